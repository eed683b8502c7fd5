//! Oracle's authentication factors, and the facts about each that replies do not include.

use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::Method;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Factor {
    Password,
    Username,
    Idp,
    Totp,
    Sms,
    Email,
    Call,
    Push,
    Questions,
    Bypass,
    Yubico,
    Fido,
    Duo,
    Unknown(String),
}

impl Factor {
    const KNOWN: [Self; 13] = [
        Self::Password,
        Self::Username,
        Self::Idp,
        Self::Totp,
        Self::Sms,
        Self::Email,
        Self::Call,
        Self::Push,
        Self::Questions,
        Self::Bypass,
        Self::Yubico,
        Self::Fido,
        Self::Duo,
    ];

    pub(crate) fn named(name: &str) -> Self {
        let known = Self::KNOWN.into_iter().find(|known| known.name() == name);
        known.unwrap_or_else(|| Self::Unknown(name.to_owned()))
    }

    /// The `authFactor` value, which is also the key of the factor's object in a reply.
    pub(crate) fn name(&self) -> &str {
        match self {
            Self::Password => "USERNAME_PASSWORD",
            Self::Username => "USERNAME",
            Self::Idp => "IDP",
            Self::Totp => "TOTP",
            Self::Sms => "SMS",
            Self::Email => "EMAIL",
            Self::Call => "PHONE_CALL",
            Self::Push => "PUSH",
            Self::Questions => "SECURITY_QUESTIONS",
            Self::Bypass => "BYPASSCODE",
            Self::Yubico => "YUBICO_OTP",
            Self::Fido => "FIDO_AUTHENTICATOR",
            Self::Duo => "DUO_SECURITY",
            Self::Unknown(name) => name,
        }
    }

    pub(crate) fn method(&self) -> Option<Method> {
        Some(match self {
            Self::Password => Method::Password,
            Self::Totp => Method::Totp,
            Self::Sms => Method::Sms,
            Self::Email => Method::Email,
            Self::Call => Method::Voice,
            Self::Push => Method::Push,
            Self::Questions => Method::Question,
            Self::Bypass => Method::BackupCode,
            Self::Fido => Method::Webauthn,
            Self::Username | Self::Idp | Self::Yubico | Self::Duo | Self::Unknown(_) => {
                return None;
            }
        })
    }

    pub(crate) fn label(&self) -> Text {
        match (self, self.method()) {
            (Self::Bypass, _) => t!("oracle-bypass-code"),
            (Self::Yubico, _) => "Yubico OTP".into(),
            (Self::Duo, _) => "Duo Security".into(),
            (_, Some(method)) => method.label(),
            (_, None) => Text::from_identifier(self.name()),
        }
    }

    /// Whether this factor identifies the user, and so can be the first step of a login.
    pub(crate) fn identifies(&self) -> bool {
        matches!(self, Self::Password | Self::Username | Self::Idp)
    }

    pub(crate) fn sends_codes(&self) -> bool {
        matches!(self, Self::Sms | Self::Email | Self::Call)
    }

    /// Whether the factor must be selected in a separate request before it can be answered.
    pub(crate) fn needs_selection(&self) -> bool {
        self.sends_codes() || matches!(self, Self::Push | Self::Fido | Self::Duo)
    }

    /// The default credential names, for a reply that lists the factor but omits the factor's object.
    pub(crate) fn default_credentials(&self) -> &'static [&'static str] {
        match self {
            Self::Password => &["username", "password"],
            Self::Username => &["username"],
            Self::Totp | Self::Sms | Self::Email | Self::Call | Self::Yubico => &["otpCode"],
            Self::Bypass => &["bypassCode"],
            _ => &[],
        }
    }
}
