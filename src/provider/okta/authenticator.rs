//! Reads Okta's description of an authenticator or an enrollment, and maps it to the shared [`Method`].

use jiff::Timestamp;
use serde_json::Value;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::Method;

/// Limits on what is read from one authenticator. Every option of a menu may refer to the same
/// authenticator, so the cost of reading it is multiplied by the number of options.
const MAX_NAME: usize = 256;
const MAX_LISTED: usize = 16;

/// A view of an authenticator's JSON. An unknown authenticator is JSON null.
#[derive(Clone, Copy)]
pub(crate) struct IdxAuthenticator<'a>(pub &'a Value);

impl<'a> IdxAuthenticator<'a> {
    pub(crate) fn key(self) -> Option<&'a str> {
        short(self.0, "key")
    }

    pub(crate) fn name(self) -> Option<Text> {
        name_at(self.0, "displayName")
            .or_else(|| self.key().and_then(product).map(Text::from))
            .or_else(|| self.method().map(Method::label))
            .or_else(|| self.key().map(Text::from_identifier))
    }

    pub(crate) fn method(self) -> Option<Method> {
        self.methods().first().copied()
    }

    pub(crate) fn methods(self) -> Vec<Method> {
        let listed = self.0.list_at("methods");
        if listed.is_empty() {
            let implied = self.key().and_then(method);
            return Vec::from_iter(implied.or_else(|| method(self.kind()?)));
        }
        let names = listed
            .iter()
            .take(MAX_LISTED)
            .filter_map(|listed| listed.str_at("type").or(listed.str_at("methodType")));
        names.filter_map(method).collect()
    }

    pub(crate) fn is_password(self) -> bool {
        self.key() == Some("okta_password") || self.kind() == Some("password")
    }

    pub(crate) fn is_pin(self) -> bool {
        self.key() == Some("nfc_pin")
    }

    /// Whether a code may begin with a PIN. A PIN is reusable, so such a code must be masked.
    pub(crate) fn has_pin_in_code(self) -> bool {
        matches!(self.key(), Some("rsa_token" | "onprem_mfa"))
    }

    fn kind(self) -> Option<&'a str> {
        self.0.str_at("type").or(self.0.str_at("factorType"))
    }

    /// Whether this is an app with six-digit codes. Codes from hardware tokens and email vary in
    /// format.
    pub(crate) fn is_code_app(self) -> bool {
        matches!(self.key(), Some("google_otp" | "okta_verify"))
    }

    /// Text that distinguishes this enrollment from others of its kind: a nickname, address or device.
    pub(crate) fn detail(self) -> Option<Text> {
        let addresses = ["email", "secondaryEmail", "phoneNumber", "deviceName"]
            .map(|key| name_at(self.0.at("profile"), key));
        let parts = [name_at(self.0, "nickname")].into_iter().chain(addresses);
        let parts: Vec<_> = parts.flatten().map(|part| part.to_string()).collect();
        (!parts.is_empty()).then(|| parts.join(", ").into())
    }

    /// Describes how long enrollment can still be postponed, by the authenticator's grace period or its
    /// group's.
    pub(crate) fn grace_period(self, groups: &[Value]) -> Option<Text> {
        let joined = || self.0.list_at("groupIds").iter().take(MAX_LISTED);
        let groups = groups.iter().take(MAX_LISTED);
        let groups = groups.filter(|group| joined().any(|id| id == group.at("groupId")));
        let mut periods = [self.0].into_iter().chain(groups);
        let period = periods.find_map(|holder| holder.get("gracePeriod"))?;
        if let Some(skips) = period.number_at::<u32>("remainingSkips") {
            return Some(t!("okta-skips-left", n = skips));
        }
        let expiry: Timestamp = period.str_at("expiry")?.parse().ok()?;
        let date = expiry.strftime("%F").to_string();
        Some(t!("okta-required-from", date = date))
    }
}

fn product(key: &str) -> Option<&'static str> {
    Some(match key {
        "okta_verify" => "Okta Verify",
        "google_otp" => "Google Authenticator",
        "rsa_token" => "RSA SecurID",
        "symantec_vip" => "Symantec VIP",
        "yubikey_token" => "YubiKey",
        "duo" => "Duo Security",
        _ => return None,
    })
}

fn short<'a>(json: &'a Value, key: &str) -> Option<&'a str> {
    json.str_at(key).filter(|text| text.len() <= MAX_NAME)
}

fn name_at(json: &Value, key: &str) -> Option<Text> {
    short(json, key).and_then(|_| json.text_at(key))
}

/// Maps a `methodType` to a method. Also accepts the key or type of an authenticator that lists no
/// methods.
pub(crate) fn method(name: &str) -> Option<Method> {
    Some(match name {
        "password" | "okta_password" => Method::Password,
        "totp" | "otp" | "google_otp" => Method::Totp,
        "email" | "okta_email" => Method::Email,
        "sms" | "phone" | "phone_number" => Method::Sms,
        "voice" => Method::Voice,
        "push" => Method::Push,
        "webauthn" => Method::Webauthn,
        "security_question" => Method::Question,
        _ => return None,
    })
}
