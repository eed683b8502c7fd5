//! Read-only access to the JSON of an IDX response.
//!
//! Any member may be missing, so accessors return null or an empty list instead of failing. Most
//! top-level members are wrapped as `{"type": ..., "value": ...}`, which `object` and `list` unwrap. A
//! form's fields are left to `ion`.

use serde_json::Value;
use url::Url;

use super::authenticator::IdxAuthenticator;
use super::kinds;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Level, Message};
use crate::http;

/// The members that describe the current authenticator. Okta splits the details between the first two,
/// and older responses use the third.
const CURRENT: [&str; 3] = [
    "currentAuthenticatorEnrollment",
    "currentAuthenticator",
    "factor",
];
/// The members that describe the authenticator being enrolled or reset, not the one that was just
/// verified.
const ENROLLING: [&str; 3] = [
    "currentAuthenticator",
    "enrollmentAuthenticator",
    "recoveryAuthenticator",
];

#[derive(Clone, Copy)]
pub(crate) struct Response<'a>(&'a Value);

impl<'a> Response<'a> {
    pub(crate) fn recognise(json: &'a Value) -> Option<Self> {
        let has_list = |name| json.at(name).at("value").is_array();
        let has_link = |name| json.at(name).str_at("href").is_some();
        let is_idx = json.str_at("stateHandle").is_some()
            || ["remediation", "messages"].into_iter().any(has_list)
            || ["successWithInteractionCode", "success", "failure"]
                .into_iter()
                .any(has_link);
        is_idx.then_some(Self(json))
    }

    /// A member that has no `{type, value}` wrapper.
    pub(crate) fn raw(self, name: &str) -> &'a Value {
        self.0.at(name)
    }

    pub(crate) fn object(self, name: &str) -> &'a Value {
        self.0.at(name).at("value")
    }

    pub(crate) fn list(self, name: &str) -> &'a [Value] {
        self.0.at(name).list_at("value")
    }

    /// The main step, then its alternatives.
    pub(crate) fn remediations(self) -> impl Iterator<Item = &'a Value> {
        let all = self.list("remediation").iter();
        all.filter(|remediation| remediation.str_at("name").is_some())
    }

    /// Resolves the `relatesTo` path of a form or an option. Real servers send paths that match
    /// nothing.
    pub(crate) fn related(self, json: &Value) -> Option<&'a Value> {
        let path = json
            .str_at("relatesTo")
            .or_else(|| json.list_at("relatesTo").first()?.as_str())?
            .trim_start_matches("$.");
        let found = match path.split_once(".value[") {
            Some((list, index)) => self
                .list(list)
                .get(index.strip_suffix(']')?.parse::<usize>().ok()?)?,
            None => self.object(path),
        };
        found.is_object().then_some(found)
    }

    /// The authenticator that a form is about.
    pub(crate) fn authenticator_for(self, remediation: &Value) -> IdxAuthenticator<'a> {
        let enrolling = self.enrolling();
        let enrolling = enrolling.filter(|_| kinds::is_enrollment(name(remediation)));
        let mut unnamed = enrolling.chain(self.current());
        let related = self.related(remediation);
        let found = related.or_else(|| unnamed.find(|json| json.is_object()));
        IdxAuthenticator(found.unwrap_or(&Value::Null))
    }

    pub(crate) fn enrolling(self) -> impl Iterator<Item = &'a Value> {
        ENROLLING.into_iter().map(move |name| self.object(name))
    }

    /// A form attached to the current authenticator: `recover`, `resend`, `poll` or `cancel`.
    pub(crate) fn action(self, name: &str) -> Option<&'a Value> {
        let mut actions = self.current().map(|json| json.at(name));
        actions.find(|action| action.str_at("href").is_some())
    }

    /// A member of the current authenticator's `contextualData`.
    pub(crate) fn context(self, name: &str) -> &'a Value {
        let mut members = self
            .current()
            .map(|json| json.at("contextualData").at(name));
        members
            .find(|member| !member.is_null())
            .unwrap_or(&Value::Null)
    }

    /// The current authenticator's masked address or device name.
    pub(crate) fn target(self) -> Option<Text> {
        self.current()
            .find_map(|json| IdxAuthenticator(json).detail())
    }

    pub(crate) fn username(self) -> Option<&'a str> {
        self.object("user").str_at("identifier")
    }

    pub(crate) fn messages(self) -> Vec<Message> {
        let mut all = messages(self.0);
        // Older responses put a login's final message under `terminal`.
        let final_message = self.object("terminal").at("message");
        all.extend(message(final_message));
        all
    }

    /// Whether the key of any top-level message contains `part`. Keys are the same in every language.
    pub(crate) fn has_message_key(self, part: &str) -> bool {
        let mut keys = self.list("messages").iter().filter_map(message_key);
        keys.any(|key| key.contains(part))
    }

    /// Where a browser goes once the login has succeeded.
    pub(crate) fn success(self) -> Option<Url> {
        let listed = self
            .remediations()
            .find(|it| name(it) == "success-redirect");
        href(listed.unwrap_or(self.raw("success")))
    }

    pub(crate) fn interaction_code(self) -> Option<&'a str> {
        let fields = self.raw("successWithInteractionCode").list_at("value");
        let field = fields
            .iter()
            .find(|field| field.at("name") == "interaction_code");
        field?.str_at("value")
    }

    pub(crate) fn host(self) -> Option<String> {
        let others = ["cancel", "successWithInteractionCode", "success", "failure"];
        let mut forms = self.remediations().chain(others.map(|name| self.raw(name)));
        forms.find_map(href).as_ref().map(http::host)
    }

    fn current(self) -> impl Iterator<Item = &'a Value> {
        CURRENT.into_iter().map(move |name| self.object(name))
    }
}

pub(crate) fn name(json: &Value) -> &str {
    json.str_at("name").unwrap_or_default()
}

pub(crate) fn has_field(form: &Value, wanted: &str) -> bool {
    let mut fields = form.list_at("value").iter();
    fields.any(|field| name(field) == wanted)
}

pub(crate) fn href(json: &Value) -> Option<Url> {
    json.str_at("href")?.parse().ok()
}

/// The messages of a response, a form or a field.
pub(crate) fn messages(holder: &Value) -> Vec<Message> {
    let listed = holder.at("messages").list_at("value");
    listed.iter().filter_map(message).collect()
}

/// Reads a message, and appends the URLs that it links to.
fn message(json: &Value) -> Option<Message> {
    let sentence = json.text_at("message").filter(|text| !is_key(text));
    let text = sentence.or_else(|| message_key(json).map(text_for_key))?;
    // Phones get a button that fixes the problem. Other clients get this fallback text.
    let fallback = json.at("deviceRemediation").at("value").at("fallback");
    let text = match fallback.at("message").text_at("message") {
        Some(how) => format!("{text}\n{how}").into(),
        None => text,
    };
    let links = json.list_at("links").iter();
    let links = links.filter_map(|link| link.str_at("url"));
    let text = links
        .fold(text.to_string(), |text, url| text + " (" + url + ")")
        .into();
    let level = match json.str_at("class") {
        Some("INFO") => Level::Info,
        Some("WARNING") => Level::Warning,
        _ => Level::Error,
    };
    Some(Message { level, text })
}

pub(crate) fn message_key(json: &Value) -> Option<&str> {
    let in_place_of_text = || json.str_at("message").filter(|text| is_key(text));
    json.at("i18n").str_at("key").or_else(in_place_of_text)
}

/// The text for a message that has only a key.
fn text_for_key(key: &str) -> Text {
    match key {
        "error.username.required" => t!("okta-username-required"),
        "error.password.required" => t!("okta-password-required"),
        "error.expired.session" | "idx.session.expired" => t!("expired"),
        "idx.error.code.no_matching_policy" => t!("okta-no-matching-policy"),
        _ => {
            tracing::debug!("Okta sent the message {} with no text", Text::line(key));
            t!("okta-unworded")
        }
    }
}

/// Whether `text` looks like a message key. Okta sends the key as the message when it has no text for
/// it.
fn is_key(text: &str) -> bool {
    let is_part = |part: &str| {
        !part.is_empty() && part.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    text.contains('.') && text.split('.').all(is_part)
}

/// The text of an error that is not an IDX response: one from OAuth, the management API or a proxy.
pub(crate) fn api_error(json: &Value) -> Option<Text> {
    // Without an error code, accept `message` only as the sole member. Other vendors' errors have it
    // too, but with other members.
    let is_lone = json.as_object().is_some_and(|members| members.len() == 1);
    let code = json.text_at("errorCode").or_else(|| json.text_at("error"));
    let summary = ["errorSummary", "error_description", "message"]
        .into_iter()
        .find_map(|key| json.text_at(key));
    let headline = match (summary, code) {
        (Some(summary), Some(code)) => format!("{summary} ({code})").into(),
        (summary, code) => code.or(summary.filter(|_| is_lone))?,
    };
    let causes = json.list_at("errorCauses").iter();
    let causes = causes.filter_map(|cause| cause.text_at("errorSummary"));
    let lines = causes.fold(headline.to_string(), |text, cause| text + "\n" + &cause);
    Some(lines.into())
}
