//! WSO2's authenticators.
//!
//! [`AuthMethod`] defines each authenticator's names and parameters. [`ActiveMethod`] is an authenticator
//! that has been started: it sends the code, link or push, and keeps what `answer` needs to check the
//! response.

use serde_json::{Value, json};

use super::message::message;
use super::{EXTERNAL_SERVICE, EXTERNAL_SIGN_IN, PUSH_STATUS};
use crate::demo::challenge::{ApprovalStatus, Challenge, Factor, MASKED_PHONE, masked_email};
use crate::demo::outbox::Outbox;
use crate::demo::util::{base64url, random_id};
use crate::demo::webauthn::{Ceremony, Passkey};
use crate::demo::wire::{ServerRequest, set, with_query};

/// The right answer for `AuthMethod::Custom`, an authenticator for which no client has specific support.
pub(crate) const BADGE_PIN: &str = "2468";
const MAX_SESSIONS: usize = 2;
/// The active sessions that use up the session limit: id, browser, platform, device and last access time.
const SESSIONS: [[&str; 5]; 2] = [
    ["5e551041", "Firefox", "Linux", "Other", "1767258000000"],
    ["5e551042", "Safari", "iOS", "iPhone", "1767346200000"],
];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum AuthMethod {
    Password,
    Identifier,
    Factor(Factor),
    Redirect,
    Native,
    SessionLimit,
    Service,
    Custom,
}

/// A parameter's wire name, display name, type, and whether it is confidential.
type Param = (&'static str, &'static str, &'static str, bool);
const USERNAME: Param = ("username", "Username", "STRING", false);

impl AuthMethod {
    /// `<internal name>:<connection>` as unpadded base64url.
    pub(crate) fn id(self) -> String {
        let [internal, _, idp] = self.names();
        base64url(format!("{internal}:{idp}"))
    }

    /// Describes the method as a menu option. Only the password method includes its fields, because the
    /// others must be started before they can be answered.
    pub(crate) fn entry(self) -> Value {
        match self {
            Self::Password => self.form(self.params()),
            _ => self.with_metadata(json!({}), &[]),
        }
    }

    /// The parameter that carries a factor's code.
    pub(crate) fn code_param(self) -> &'static str {
        self.params().first().map_or("", |(name, ..)| name)
    }

    /// The internal name, the display name and the connection.
    #[rustfmt::skip]
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Password => ["BasicAuthenticator", "Username & Password", "LOCAL"],
            Self::Identifier => ["IdentifierExecutor", "Identifier First", "LOCAL"],
            Self::Factor(Factor::Email) => ["email-otp-authenticator", "Email OTP", "LOCAL"],
            Self::Factor(Factor::Sms) => ["sms-otp-authenticator", "SMS OTP", "LOCAL"],
            Self::Factor(Factor::MagicLink) => ["MagicLinkAuthenticator", "Magic Link", "LOCAL"],
            Self::Factor(Factor::BackupCode) => ["backup-code-authenticator", "Backup Code", "LOCAL"],
            Self::Factor(Factor::Passkey) => ["FIDOAuthenticator", "Passkey", "LOCAL"],
            Self::Factor(push) if push.is_push() => ["push-notification-authenticator", "Push Notification", "LOCAL"],
            Self::Factor(_) => ["totp", "TOTP", "LOCAL"],
            Self::Redirect => ["OpenIDConnectAuthenticator", "openidconnect", "Partner"],
            Self::Native => ["GoogleOIDCAuthenticator", "Google", "Partner App"],
            Self::SessionLimit => ["SessionExecutor", "Active Sessions Limit", "LOCAL"],
            Self::Service => ["custom-front-desk", "Front Desk", "LOCAL"],
            Self::Custom => ["BadgeAuthenticator", "Staff Badge", "LOCAL"],
        }
    }

    #[rustfmt::skip]
    fn params(self) -> &'static [Param] {
        match self {
            Self::Password => &[USERNAME, ("password", "Password", "STRING", true)],
            Self::Identifier => &[USERNAME],
            Self::Factor(Factor::Email) => &[("OTPCode", "Code", "STRING", true)],
            Self::Factor(Factor::Sms) => &[("OTPcode", "Code", "STRING", true)],
            Self::Factor(Factor::MagicLink) => &[("mlt", "Magic Link Token", "STRING", true)],
            Self::Factor(Factor::BackupCode) => &[("BackupCode", "Backup Code", "STRING", true)],
            Self::Factor(_) => &[("token", "Token", "STRING", false)],
            Self::SessionLimit => &[
                ("promptResp", "Prompt Response", "STRING", false),
                ("promptId", "Prompt ID", "STRING", false),
                ("ActiveSessionsLimitAction", "Active Sessions Limit Action", "STRING", false),
                ("sessionsToTerminate", "Sessions to Terminate", "MULTI_VALUED", false),
            ],
            Self::Custom => &[
                ("badge.pin", "Badge PIN", "INTEGER", true),
                ("onSite", "I am on site", "BOOLEAN", false),
            ],
            Self::Redirect | Self::Native | Self::Service => &[],
        }
    }

    fn form(self, params: &[Param]) -> Value {
        let describe = |(order, (name, label, kind, confidential)): (usize, &Param)| {
            json!({
                "param": name,
                "type": kind,
                "order": order,
                "confidential": confidential,
                "displayName": label,
                "i18nKey": format!("{name}.param"),
            })
        };
        let described: Vec<_> = params.iter().enumerate().map(describe).collect();
        let required: Vec<_> = params
            .iter()
            .filter_map(|(name, _, kind, _)| (*kind != "MULTI_VALUED").then_some(*name))
            .collect();
        let metadata = json!({"promptType": "USER_PROMPT", "params": described});
        self.with_metadata(metadata, &required)
    }

    fn with_metadata(self, mut metadata: Value, required: &[&str]) -> Value {
        let [internal, name, idp] = self.names();
        if !matches!(self, Self::SessionLimit | Self::Factor(Factor::MagicLink)) {
            set(
                &mut metadata,
                "i18nKey",
                format!("authenticator.{internal}"),
            );
        }
        let mut entry = json!({"authenticatorId": self.id(), "authenticator": name, "idp": idp});
        if metadata != json!({}) {
            set(&mut entry, "metadata", metadata);
        }
        if !required.is_empty() {
            set(&mut entry, "requiredParams", required);
        }
        entry
    }
}

/// What a method needs to know about the flow that starts it.
pub(crate) struct FlowInfo<'a> {
    pub id: &'a str,
    pub user: Option<&'a str>,
    pub redirect_uri: &'a str,
}

/// A method that has been started.
pub(crate) struct ActiveMethod {
    pub method: AuthMethod,
    /// The value that the method sends as `state`, `nonce`, `requestId`, `promptId` or `pushAuthId`.
    pub handle: String,
    /// The token in a magic link, or the code or ID token of an external provider.
    pub token: String,
    /// The user that the external provider or service has authenticated.
    pub external_user: Option<String>,
    /// `None` if the method is not a factor, or the user is not yet known.
    pub challenge: Option<Challenge>,
    pub ceremony: Ceremony,
    pub approval: ApprovalStatus,
    data: Value,
}

impl ActiveMethod {
    pub(crate) fn start(
        method: AuthMethod,
        flow: &FlowInfo,
        passkeys: &[Passkey],
        outbox: &Outbox,
        request: &ServerRequest,
    ) -> Self {
        let handle = match method {
            AuthMethod::Redirect => format!("{},OIDC", random_id()),
            AuthMethod::SessionLimit => flow.id.to_owned(),
            _ => random_id(),
        };
        let (token, ceremony) = (random_id(), Ceremony::new(request));
        let redirect_uri = flow.redirect_uri;
        let challenge = match (method, flow.user) {
            (AuthMethod::Factor(Factor::MagicLink), Some(user)) => {
                let link = with_query(redirect_uri, &[("mlt", &token), ("state", &handle)]);
                Some(Challenge::new(Factor::MagicLink, user).with_link(link))
            }
            (AuthMethod::Factor(factor), Some(user)) => Some(Challenge::new(factor, user)),
            _ => None,
        };
        if let (AuthMethod::Custom, Some(user)) = (method, flow.user) {
            outbox.hint(user, &format!("The PIN of your badge is {BADGE_PIN}"));
        }
        let url = |path, key| with_query(&request.url(path), &[(key, &handle)]);
        let data = match method {
            AuthMethod::Factor(Factor::MagicLink) => json!({"state": handle}),
            AuthMethod::Factor(Factor::Passkey) => {
                json!({"challengeData": challenge_data(&handle, &ceremony, passkeys)})
            }
            AuthMethod::Factor(push) if push.is_push() => {
                json!({"statusEndpoint": url(PUSH_STATUS, "pushAuthId")})
            }
            AuthMethod::Redirect => {
                let page = url(EXTERNAL_SIGN_IN, "state");
                let page = with_query(&page, &[("redirect_uri", redirect_uri)]);
                json!({"state": handle, "redirectUrl": page})
            }
            AuthMethod::Native => {
                json!({"clientId": "partner-app", "nonce": handle, "scope": "openid"})
            }
            AuthMethod::Service => {
                json!({"endpointUrl": request.url(EXTERNAL_SERVICE), "state": handle})
            }
            AuthMethod::SessionLimit => json!({
                "promptId": handle,
                "MaxSessionCount": MAX_SESSIONS.to_string(),
                "sessions": sessions().to_string(),
            }),
            _ => Value::Null,
        };
        Self {
            method,
            handle,
            token,
            external_user: None,
            challenge: challenge.map(|challenge| challenge.sent(outbox)),
            ceremony,
            approval: ApprovalStatus::Pending,
            data,
        }
    }

    pub(crate) fn entry(&self) -> Value {
        let method = self.method;
        let driven = |kind, required| method.with_metadata(json!({"promptType": kind}), required);
        let mut entry = match method {
            AuthMethod::Factor(Factor::Passkey) => driven("INTERNAL_PROMPT", &["tokenResponse"]),
            AuthMethod::Factor(_) if self.challenge.is_none() => return method.form(&[USERNAME]),
            AuthMethod::Factor(push) if push.is_push() => driven("INTERNAL_PROMPT", &["scenario"]),
            AuthMethod::Native => driven("INTERNAL_PROMPT", &["accessToken", "idToken"]),
            AuthMethod::Service => driven("INTERNAL_PROMPT", &[]),
            AuthMethod::Redirect => driven("REDIRECTION_PROMPT", &["code", "state"]),
            _ => method.form(method.params()),
        };
        if let (Some(metadata), false) = (entry.get_mut("metadata"), self.data.is_null()) {
            set(metadata, "additionalData", self.data.clone());
        }
        entry
    }

    /// The message that says where the code was sent.
    pub(crate) fn code_sent_message(&self) -> Option<Value> {
        let challenge = self.challenge.as_ref()?;
        let (id, key, recipient) = match challenge.factor {
            Factor::Email => (
                "EmailOTPSent",
                "maskedEmail",
                masked_email(challenge.recipient()),
            ),
            Factor::Sms => ("SMSOTPSent", "maskedMobileNumber", MASKED_PHONE.to_owned()),
            _ => return None,
        };
        let text = format!("The code went to {recipient}.");
        Some(message("INFO", id, &text, Some((key, &recipient))))
    }

    /// Polls a push. Returns true only on the first poll after the phone has answered.
    pub(crate) fn poll_push(&mut self) -> bool {
        match &mut self.challenge {
            Some(push) if push.factor.is_push() && self.approval == ApprovalStatus::Pending => {
                self.approval = push.poll();
                self.approval != ApprovalStatus::Pending
            }
            _ => false,
        }
    }
}

pub(crate) fn is_active_session(id: &str) -> bool {
    SESSIONS.iter().any(|[known, ..]| *known == id)
}

fn sessions() -> Value {
    let describe = |[id, browser, platform, device, time]: [&str; 5]| {
        json!({
            "sessionId": id,
            "browser": browser,
            "platform": platform,
            "device": device,
            "lastAccessTime": time,
        })
    };
    SESSIONS.into_iter().map(describe).collect()
}

fn challenge_data(request_id: &str, ceremony: &Ceremony, passkeys: &[Passkey]) -> String {
    let mut options = json!({
        "challenge": base64url(&ceremony.challenge),
        "rpId": ceremony.rp_id,
        "extensions": {},
    });
    if !passkeys.is_empty() {
        let allow = |key: &Passkey| json!({"type": "public-key", "id": base64url(&key.id)});
        let allowed: Value = passkeys.iter().map(allow).collect();
        set(&mut options, "allowCredentials", allowed);
    }
    let data = json!({"requestId": request_id, "publicKeyCredentialRequestOptions": options});
    base64url(data.to_string())
}
