//! Parses the `cause` of a failed reply, and maps its error code to what the login does next.
//!
//! Only the code is matched. The server's message is displayed and never parsed.

use serde_json::Value;

use crate::base::error::{Error, ErrorKind};
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::text::Text;

#[derive(Clone, Debug)]
pub(crate) struct AuthFailure {
    /// The number after `AUTH-`.
    pub number: Option<u16>,
    pub message: Text,
    /// The error code and the `ecId`, which an administrator needs to find the request in the logs.
    reference: Text,
}

/// What the login does after a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reaction {
    /// The answer was wrong.
    AskAgain,
    /// The request was invalid, or the code is unknown. The form stays on screen if the reply has a
    /// `requestState`; otherwise the login fails.
    Report,
    KeepPolling,
    ChangePassword,
    ChooseOtherMethod,
    Restart,
    Stop(ErrorKind),
}

impl AuthFailure {
    pub(crate) const WRONG_PASSWORD: u16 = 3001;
    pub(crate) const CANNOT_SKIP: u16 = 1016;
    pub(crate) const FEDERATED: u16 = 3012;

    pub(crate) fn in_reply(reply: &Value) -> Option<Self> {
        let causes = reply.list_at("cause");
        let code = causes.first().and_then(|cause| cause.str_at("code"));
        let mut failure = Self {
            number: code.and_then(|code| code.strip_prefix("AUTH-")?.parse().ok()),
            // Treated as plain text, not HTML, because the messages quote values in angle brackets.
            message: joined(causes.iter().map(|cause| cause.str_at("message")), "\n"),
            reference: joined([code, reply.str_at("ecId"), reply.str_at("ecid")], ", "),
        };
        if failure.message.is_empty() {
            failure.message = t!("oracle-failed");
        }
        let has_failed = match reply.str_at("status") {
            Some("success" | "pending") => false,
            Some("failed") => true,
            _ => !causes.is_empty(),
        };
        has_failed.then_some(failure)
    }

    pub(crate) fn reaction(&self) -> Reaction {
        match self.number.unwrap_or_default() {
            3001 | 3007 | 3018 | 1105 | 1026 | 1007 | 1030 | 1031 => Reaction::AskAgain,
            // Validation errors for new security questions.
            1018 | 1020..=1024 | 1037..=1042 => Reaction::AskAgain,
            1108 | 1109 => Reaction::KeepPolling,
            3004 | 3005 => Reaction::ChangePassword,
            1106 | 1002 | 1100..=1104 | 1005 | 1016 | 3012 => Reaction::ChooseOtherMethod,
            1117 | 1120 | 1036 | 1110 | 3008 | 3009 => Reaction::Restart,
            3002 | 1010 | 3003 | 3025 | 1027 | 1028 | 3024 | 3033 | 3035 | 3036 | 1013 | 1017
            | 1123 => Reaction::Stop(ErrorKind::Refused),
            1118 | 1122 => Reaction::Stop(ErrorKind::Usage),
            3006 | 3011 | 1012 | 1112 => Reaction::Stop(ErrorKind::Network),
            _ => Reaction::Report,
        }
    }

    /// The message to show on the form.
    pub(crate) fn display_text(&self) -> Text {
        match self.reaction() {
            Reaction::AskAgain | Reaction::ChangePassword => self.message.clone(),
            Reaction::ChooseOtherMethod if self.number == Some(Self::FEDERATED) => {
                format!("{} {}", self.message, t!("oracle-hint-federated")).into()
            }
            Reaction::ChooseOtherMethod => self.message.clone(),
            _ => self.with_reference(),
        }
    }

    pub(crate) fn error(&self, kind: ErrorKind) -> Error {
        let hint = match self.number.unwrap_or_default() {
            3002 | 1010 | 1027 => phrase!("oracle-hint-locked"),
            3025 => phrase!("oracle-hint-activate"),
            3035 => phrase!("oracle-hint-terms"),
            3036 => phrase!("oracle-hint-terms-locale"),
            1118 | 1122 => phrase!("oracle-hint-app"),
            Self::FEDERATED => phrase!("oracle-hint-federated"),
            _ if kind == ErrorKind::Network => phrase!("hint-wait"),
            _ => phrase!("hint-ask-admin"),
        };
        Error::new(kind, self.with_reference()).hint(hint)
    }

    pub(crate) fn refusal(&self) -> Error {
        self.error(ErrorKind::Refused)
    }

    fn with_reference(&self) -> Text {
        if self.reference.is_empty() {
            return self.message.clone();
        }
        format!("{} ({})", self.message, self.reference).into()
    }
}

fn joined<'a>(parts: impl IntoIterator<Item = Option<&'a str>>, separator: &str) -> Text {
    Vec::from_iter(parts.into_iter().flatten())
        .join(separator)
        .into()
}
