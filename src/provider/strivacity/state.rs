//! The state of the current step, accumulated across replies.
//!
//! A reply can be partial. For a rejected answer the server sends only messages, so the forms and
//! branding of earlier replies are kept.

use serde_json::Value;
use url::Url;

use crate::base::i18n::{Phrase, phrase};
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;
use crate::form::Message;

#[derive(Clone, Default)]
pub(crate) struct StepState {
    /// The last reply that had forms.
    pub view: SecretJson,
    pub branding: Value,
    /// The URL at which a browser can continue this login. Its query is as secret as the session id.
    pub hosted_url: Option<Url>,
    /// The messages of the last reply only.
    pub notes: Vec<ServerMessage>,
}

/// What the journey must do after a reply.
pub(crate) enum ReplyOutcome {
    Finalize(Url),
    Browse(Url),
    Show,
}

#[derive(Clone)]
pub(crate) struct ServerMessage {
    /// The ids of the form and widget that the message is about. The widget may not be on the screen.
    pub about: Option<(String, String)>,
    pub message: Message,
}

impl StepState {
    /// Merges a reply into the state, checking its members in the same order as all of Strivacity's SDKs.
    pub(crate) fn apply_reply(&mut self, reply: &Value) -> ReplyOutcome {
        let url = |key| reply.str_at(key).and_then(|url| Url::parse(url).ok());
        if let Some(url) = url("finalizeUrl") {
            return ReplyOutcome::Finalize(url);
        }
        let hosted_url = url("hostedUrl");
        self.hosted_url = hosted_url.clone().or(self.hosted_url.take());
        self.notes = notes(reply);
        if reply.at("branding").is_object() {
            self.branding = reply.at("branding").clone();
        }
        if !reply.list_at("forms").is_empty() {
            self.view = reply.clone().into();
            return ReplyOutcome::Show;
        }
        // If a form is showing, `"messages": {}` only clears its messages.
        let is_partial = reply.at("messages").is_object() && self.has_forms();
        match hosted_url {
            Some(url) if self.notes.is_empty() && !is_partial => ReplyOutcome::Browse(url),
            _ => ReplyOutcome::Show,
        }
    }

    pub(crate) fn forms(&self) -> SecretJson {
        self.view.expose().at("forms").clone().into()
    }

    /// Whether this is the first step of an ordinary sign-in.
    pub(crate) fn is_identification(&self) -> bool {
        self.view.expose().at("screen") == "identification"
    }

    pub(crate) fn has_forms(&self) -> bool {
        !self.view.expose().is_null()
    }
}

/// Whether the JSON has any member of a screen state or of an error.
pub(crate) fn is_reply(json: &Value) -> bool {
    let has = |key, fits: fn(&Value) -> bool| {
        json.get(key)
            .is_some_and(|member| member.is_null() || fits(member))
    };
    ["screen", "hostedUrl", "finalizeUrl"]
        .into_iter()
        .any(|key| has(key, Value::is_string))
        || has("forms", Value::is_array)
        || has("layout", Value::is_object)
        || has("branding", Value::is_object)
        || has("messages", |messages| members(messages).next().is_none())
        || !notes(json).is_empty()
}

/// The message for an error body, which is either an OAuth error or a bare `errorKey`.
pub(crate) fn refusal(body: &Value) -> Option<Phrase> {
    let code = body.text_at("errorKey").or_else(|| body.text_at("error"))?;
    let reason = match (body.text_at("error_description"), code.as_str()) {
        (Some(description), _) => format!("{description} ({code})"),
        (None, "magicLinkExpired") => return Some(phrase!("strivacity-link-expired")),
        (None, "clientMismatch") => return Some(phrase!("strivacity-link-other-client")),
        (None, "invalidRedirectUri") => return Some(phrase!("strivacity-redirect-unknown")),
        (None, key) => format!("{}.", Text::from_identifier(key)),
    };
    Some(phrase!("error-refused", reason = reason))
}

fn notes(reply: &Value) -> Vec<ServerMessage> {
    let global = |message| ServerMessage {
        about: None,
        message,
    };
    let refusal = refusal(reply).map(|refusal| Message::error(refusal.to_text()));
    let mut notes = Vec::from_iter(refusal.map(global));
    for (form, member) in members(reply.at("messages")) {
        notes.extend(message(member).map(global));
        notes.extend(members(member).filter_map(|(widget, member)| {
            Some(ServerMessage {
                about: Some((form.clone(), widget.clone())),
                message: message(member)?,
            })
        }));
    }
    notes
}

fn message(json: &Value) -> Option<Message> {
    let text = json.text_at("text")?;
    let level = json.str_at("type").map(str::to_ascii_lowercase);
    Some(match level.as_deref() {
        Some("error") | None => Message::error(text),
        Some("warning" | "warn") => Message::warning(text),
        Some(_) => Message::info(text),
    })
}

fn members(json: &Value) -> impl Iterator<Item = (&String, &Value)> {
    json.as_object().into_iter().flatten()
}
