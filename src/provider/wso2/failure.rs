//! Parses the errors that end a flow, and maps each to a cause and a suggested fix.
//!
//! WSO2 reports them in several formats: JSON with an `ABA-` code, an OAuth error (even inside a
//! `SUCCESS_COMPLETED` reply), a redirect to an error page, plain text, or a `FAIL_COMPLETED` step.
//! Errors after which the step can be retried are handled in `notice`.

use serde_json::Value;

use super::notice;
use super::stage::FlowStage;
use crate::base::error::{Error, ErrorKind};
use crate::base::i18n::{Phrase, phrase, t};
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Field, Form, Message, Purpose, Screen};
use crate::http::{Params, Reply};
use crate::oauth::OAuthError;

const ATTESTATION_FAULT: &str = "Invalid Request:";

#[derive(Debug)]
pub(crate) struct FlowFailure {
    pub cause: FailureCause,
    /// The server's message, followed by its error code.
    reason: Text,
    trace: Option<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FailureCause {
    /// The flow has expired or is unknown to the server.
    Expired,
    /// Too many wrong codes were entered, or too many codes were sent.
    Exhausted,
    /// The password must be changed, which the API cannot do.
    PasswordExpired,
    /// An authenticator in the login flow does not support the API.
    Unsupported,
    /// App-native authentication is off for the application.
    NotEnabled,
    /// The server redirected to a web page, as releases before 7.0 do.
    WebOnly,
    /// The client's secret or attestation was rejected.
    Unauthorized,
    UnknownClient,
    /// The redirect URI or the grant type is not registered for the application.
    Application,
    Scopes,
    NeedsPar,
    /// A logout found no session to end.
    NoSession,
    /// An internal server error.
    Server,
    Other,
}

impl FlowFailure {
    /// Parses `{"code", "message", "description", "traceId"}`, or an OAuth error.
    pub(crate) fn in_json(body: &Value) -> Option<Self> {
        if let Some(refusal) = OAuthError::in_json(body) {
            // Here `error` is an HTTP reason phrase.
            let otherwise = match refusal.code.as_str() {
                "Bad Request" => FailureCause::UnknownClient,
                _ => FailureCause::Other,
            };
            return Some(Self::oauth(refusal, otherwise));
        }
        let code = body
            .text_at("code")
            .or_else(|| Some(body.number_at::<u64>("code")?.to_string().into()))?;
        let mut words: Vec<_> = ["message", "description"]
            .into_iter()
            .filter_map(|key| Some(sentence(&body.text_at(key)?)))
            .collect();
        words.dedup();
        // A `code` with no message is an authorization code, unless it looks like an error code.
        if words.is_empty() && !code.starts_with("ABA-") && code != "401" {
            return None;
        }
        Some(Self {
            cause: match FailureCause::of_code(&code) {
                FailureCause::Other if words.iter().any(|it| notice::wants_new_password(it)) => {
                    FailureCause::PasswordExpired
                }
                cause => cause,
            },
            reason: format!("{} ({code})", words.join(" ")).into(),
            trace: body.text_at("traceId"),
        })
    }

    /// Parses an OAuth error in the `authData` of a `SUCCESS_COMPLETED` reply.
    pub(crate) fn in_auth_data(data: &Value) -> Option<Self> {
        Some(Self::oauth(
            OAuthError::in_json(data)?,
            FailureCause::Unsupported,
        ))
    }

    /// Parses a response that is not JSON: a redirect to a web page, or a plain-text attestation error.
    pub(crate) fn in_non_json(reply: &Reply) -> Option<Self> {
        let Some(page) = reply.redirect() else {
            let line = reply.text().lines().next()?;
            return line
                .starts_with(ATTESTATION_FAULT)
                .then(|| Self::new(FailureCause::Unauthorized, format!("{line:.200}").into()));
        };
        let query = Params::of(&page);
        let text = |name| query.get(name).map(|value| Text::html(value.expose()));
        let on_page = text("oauthErrorCode").map(|code| OAuthError {
            code,
            description: text("oauthErrorMsg"),
        });
        Some(match on_page.or_else(|| OAuthError::in_query(&query)) {
            Some(refusal) => Self::oauth(refusal, FailureCause::Application),
            None => Self::new(FailureCause::WebOnly, reply.describe().to_text()),
        })
    }

    /// The failure for a step with the status `FAIL_COMPLETED`.
    pub(crate) fn of_stage(stage: &FlowStage) -> Self {
        let mut screen = Screen::new(t!("wso2-failed"));
        screen.messages = stage.messages();
        Self::new(FailureCause::Other, screen.summary())
    }

    /// Whether the browser may succeed where the API has failed.
    pub(crate) fn browser_may_help(&self) -> bool {
        matches!(
            self.cause,
            FailureCause::Unsupported
                | FailureCause::NotEnabled
                | FailureCause::WebOnly
                | FailureCause::PasswordExpired
        )
    }

    /// Whether the error has a WSO2 code or trace id, and so did not come from a gateway.
    pub(crate) fn is_from_wso2(&self) -> bool {
        matches!(self.cause, FailureCause::Server | FailureCause::Unsupported)
            || self.trace.is_some()
    }

    /// A screen that shows the failure and offers a restart, and the browser if that could help.
    pub(crate) fn screen(&self) -> Screen {
        let mut screen = Screen::new(t!("sign-in"));
        screen.messages = vec![
            Message::error(self.message().to_text()),
            Message::info(self.hint().to_text()),
        ];
        if self.browser_may_help() {
            screen.push(Form::browser());
        }
        screen.with(Form::new("restart", Purpose::Restart).with(Field::submit(t!("start-over"))))
    }

    fn new(cause: FailureCause, reason: Text) -> Self {
        Self {
            cause,
            reason,
            trace: None,
        }
    }

    fn oauth(OAuthError { code, description }: OAuthError, otherwise: FailureCause) -> Self {
        let description = description.as_deref().map(sentence).unwrap_or_default();
        let mut words = description.split(|c: char| !c.is_alphanumeric());
        let cause = match code.as_str() {
            _ if words.any(|word| word == "PAR") => FailureCause::NeedsPar,
            "invalid_client" => FailureCause::UnknownClient,
            "invalid_scope" => FailureCause::Scopes,
            "invalid_request" | "invalid_callback" | "unauthorized_client" => {
                FailureCause::Application
            }
            "access_denied" | "invalid_request_uri" => FailureCause::Other,
            "server_error" | "temporarily_unavailable" => FailureCause::Server,
            _ => otherwise,
        };
        Self::new(cause, format!("{description} ({code})").into())
    }

    fn message(&self) -> Phrase {
        let refused = phrase!("error-refused", reason = &self.reason);
        match &self.trace {
            Some(trace) => refused.then_line(phrase!("wso2-trace", id = trace)),
            None => refused,
        }
    }

    fn hint(&self) -> Phrase {
        match self.cause {
            FailureCause::Expired | FailureCause::Exhausted | FailureCause::NoSession => {
                phrase!("hint-sign-in-again")
            }
            FailureCause::PasswordExpired => phrase!("wso2-new-password"),
            FailureCause::Unsupported => phrase!("wso2-hint-unsupported"),
            FailureCause::NotEnabled | FailureCause::WebOnly => phrase!("wso2-hint-not-enabled"),
            FailureCause::Unauthorized => phrase!("wso2-hint-unauthorized"),
            FailureCause::UnknownClient => phrase!("wso2-hint-client"),
            FailureCause::Application => phrase!("wso2-hint-application"),
            FailureCause::Scopes => phrase!("hint-scopes"),
            FailureCause::NeedsPar => phrase!("wso2-hint-par"),
            FailureCause::Server => phrase!("hint-wait"),
            FailureCause::Other => phrase!("hint-ask-admin"),
        }
    }
}

impl FailureCause {
    fn of_code(code: &str) -> Self {
        match code {
            "ABA-60001" => Self::Application,
            "ABA-60005" | "ABA-60011" => Self::UnknownClient,
            "ABA-60006" => Self::Unsupported,
            "ABA-60007" => Self::NotEnabled,
            "ABA-60008" | "ABA-60009" => Self::Expired,
            "ABA-60010" => Self::NoSession,
            "ABA-60013" | "ABA-60014" => Self::Exhausted,
            "401" => Self::Unauthorized,
            _ if code.starts_with("ABA-65") => Self::Server,
            _ => Self::Other,
        }
    }
}

impl From<FlowFailure> for Error {
    fn from(failure: FlowFailure) -> Self {
        let kind = match failure.cause {
            FailureCause::Server => ErrorKind::Network,
            _ => ErrorKind::Refused,
        };
        Self::new(kind, failure.message()).hint(failure.hint())
    }
}

fn sentence(text: &str) -> String {
    if notice::is_key(text) {
        return notice::explain(text).to_string();
    }
    let stop = if text.ends_with(char::is_alphanumeric) {
        "."
    } else {
        ""
    };
    format!("{text}{stop}")
}
