//! Parses a step's `messages`. The text is often an untranslated key, which is replaced by a sentence.

use serde_json::Value;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Level, Message, Method};

/// The generic texts that the server sends for a wrong password, code or link.
const WRONG_ANSWER: [&str; 3] = ["login.fail.message", "authentication.fail.message", ""];

/// The kind of credential in the request that a message is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CredentialKind {
    Password,
    Code,
    Link,
    Other,
}

#[derive(Clone, Debug)]
pub(crate) struct Notice {
    pub level: Level,
    id: Text,
    text: Text,
    tries_left: Option<u32>,
    /// The masked address or phone number that a code was sent to.
    recipient: Option<Text>,
}

impl Notice {
    pub(crate) fn read(message: &Value) -> Option<Self> {
        let context = |key| {
            let mut entries = message.list_at("context").iter();
            entries.find(|entry| entry.str_at("key") == Some(key))
        };
        let recipient = context("maskedEmail").or_else(|| context("maskedMobileNumber"));
        let notice = Self {
            level: match message.str_at("type") {
                Some("ERROR") => Level::Error,
                Some("WARNING") => Level::Warning,
                _ => Level::Info,
            },
            id: message.text_at("messageId").unwrap_or_default(),
            text: message.text_at("message").unwrap_or_default(),
            tries_left: context("remainingAttempts").and_then(|entry| entry.number_at("value")),
            recipient: recipient.and_then(|entry| entry.text_at("value")),
        };
        let says_something = !notice.text.is_empty() || notice.recipient.is_some();
        (says_something || notice.level == Level::Error).then_some(notice)
    }

    /// A generic error, for a reply whose status reports a failure but which has no error message.
    pub(crate) fn unexplained() -> Self {
        Self {
            level: Level::Error,
            id: Text::default(),
            text: Text::default(),
            tries_left: None,
            recipient: None,
        }
    }

    /// The message to show. The server uses one key for several methods, so the wording depends on
    /// `kind`.
    pub(crate) fn message(&self, kind: CredentialKind) -> Message {
        let sentence = self.sentence(kind);
        Message {
            level: self.level,
            text: match self.tries_left {
                Some(n) => format!("{sentence} {}", t!("wso2-tries-left", n = n)).into(),
                None => sentence,
            },
        }
    }

    /// Whether this is the generic error for a wrong answer.
    pub(crate) fn is_wrong_answer(&self) -> bool {
        self.level == Level::Error && (WRONG_ANSWER.contains(&&*self.text) || self.id == "17002")
    }

    /// Whether this reports a locked account or a denied push, which the browser would not fix.
    pub(crate) fn is_locked_or_denied(&self) -> bool {
        let keys = ["user.account.locked", "error.push.user.denied.consent"];
        keys.contains(&&*self.text) || self.id == "17003"
    }

    /// The channel, if this message says that a code was sent.
    pub(crate) fn channel(&self) -> Option<Method> {
        match self.id.as_str() {
            "EmailOTPSent" => Some(Method::Email),
            "SMSOTPSent" => Some(Method::Sms),
            _ => None,
        }
    }

    pub(crate) fn wants_new_password(&self) -> bool {
        self.level == Level::Error && wants_new_password(&self.text)
    }

    fn sentence(&self, kind: CredentialKind) -> Text {
        if !is_key(&self.text) && !self.text.is_empty() {
            return self.text.clone();
        }
        match (self.text.as_str(), self.id.as_str(), &self.recipient) {
            (.., Some(target)) if self.level != Level::Error => t!("code-sent-to", target = target),
            (_, "17003", _) => t!("wso2-locked"),
            (_, id, _) if id.starts_with("EP-") || id.starts_with("SP-") => t!("wso2-not-sent"),
            (key, ..) if WRONG_ANSWER.contains(&key) => match kind {
                CredentialKind::Password => t!("wso2-wrong-password"),
                CredentialKind::Code => t!("wso2-wrong-code"),
                CredentialKind::Link => t!("wso2-link-refused"),
                CredentialKind::Other => t!("wso2-failed"),
            },
            (key, ..) => explain(key),
        }
    }
}

/// Whether an error text says that the password must be changed. WSO2 has no error code for this case.
pub(crate) fn wants_new_password(text: &str) -> bool {
    let words = text.to_lowercase().replace('.', " ");
    ["password has expired", "password expired", "password reset"]
        .iter()
        .any(|phrase| words.contains(phrase))
}

/// Whether the text is a key of the server's message bundles, such as `login.fail.message`.
pub(crate) fn is_key(text: &str) -> bool {
    let is_word = |part: &str| {
        part.starts_with(|c: char| c.is_ascii_alphabetic())
            && (part.chars()).all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
    };
    text.contains('.') && text.split('.').all(is_word)
}

/// The sentence for a message key. Keys are made of English words, so an unknown key is shown as words.
pub(crate) fn explain(key: &str) -> Text {
    match key {
        "user.account.locked" => t!("wso2-locked"),
        "resent.count.exceeded" | "error.push.resent.count.exceeded" => t!("wso2-resend-limit"),
        "no.enrolled.passkey.found" => t!("wso2-no-passkey"),
        "error.push.registered.device.not.found" => t!("wso2-no-push-device"),
        "error.push.user.denied.consent" => t!("push-denied"),
        "error.push.number.challenge.failed" => t!("wso2-push-number"),
        "error.push.authentication.failed"
        | "error.push.internal.error"
        | "error.push.token.response.failure" => t!("wso2-failed"),
        "account.confirmation.pending"
        | "email.verification.pending"
        | "email.otp.verification.pending" => t!("wso2-unconfirmed"),
        "account.pending.approval" => t!("wso2-unapproved"),
        "password.reset.pending" => t!("wso2-reset-pending"),
        "emailusername.fail.message" => t!("wso2-username-is-email"),
        "user.tenant.domain.mismatch.message" => t!("wso2-other-organization"),
        _ => {
            let words = key
                .trim_start_matches("error.")
                .trim_end_matches(".message");
            format!("{}.", Text::from_identifier(words)).into()
        }
    }
}
