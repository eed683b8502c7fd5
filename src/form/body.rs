//! The body of a submitted form: nested JSON, or names and values in order.

use serde_json::{Map, Value};

use super::{Answer, Field, Kind, Path};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::{Secret, SecretJson};

/// Deeper paths are rejected, which bounds the recursion of all code that walks a body.
const MAX_DEPTH: usize = 32;

/// How a form's answers are encoded in the request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// As [`Submission::body`], nested by each field's path.
    Json,
    /// As [`Submission::entries`], the way a browser submits an HTML form.
    UrlEncoded,
}

/// A form's answers, ready for its provider to send.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    /// The form's position on its screen.
    pub(crate) form: usize,
    /// The position in the form of the button that was pressed. A poll has none.
    pub(crate) button: Option<usize>,
    /// Always an object. It is empty unless the form's encoding is JSON.
    pub(crate) body: SecretJson,
    /// The names and values of a URL-encoded form, in order. A name may repeat.
    pub(crate) entries: Vec<(String, Secret)>,
}

impl Submission {
    /// The position of the submitted form on its screen.
    pub fn form(&self) -> usize {
        self.form
    }

    /// The answers as a JSON object, nested by each field's dot path.
    pub fn into_json(self) -> SecretJson {
        self.body
    }

    /// The string at a top-level key of the body, or `""` if there is none.
    pub(crate) fn text(&self, key: &str) -> &str {
        self.body
            .expose()
            .get(key)
            .and_then(Value::as_str)
            .unwrap_or_default()
    }
}

/// Inserts a value at a path, creating parent objects as needed. Fails instead of overwriting a value.
pub(crate) fn insert(body: &mut Value, path: &Path, value: Value) -> Result<()> {
    let conflict = || {
        Error::other(phrase!("error-path-conflict", path = path.to_string()))
            .hint(phrase!("hint-browser"))
    };
    if path.segments().len() > MAX_DEPTH {
        return Err(
            Error::other(phrase!("error-too-deep", n = MAX_DEPTH)).hint(phrase!("hint-browser"))
        );
    }
    let mut slot = body;
    for key in path.segments() {
        if slot.is_null() {
            *slot = Map::new().into();
        }
        slot = slot
            .as_object_mut()
            .ok_or_else(conflict)?
            .entry(key)
            .or_insert(Value::Null);
    }
    merge(slot, value).ok_or_else(conflict)
}

fn merge(slot: &mut Value, value: Value) -> Option<()> {
    match (slot, value) {
        (Value::Object(members), Value::Object(more)) => more
            .into_iter()
            .try_for_each(|(key, value)| merge(members.entry(key).or_insert(Value::Null), value)),
        (slot @ Value::Null, value) => {
            *slot = value;
            Some(())
        }
        (slot, value) => (*slot == value).then_some(()),
    }
}

/// The value that a field adds to a JSON body, if any.
pub(super) fn value_of(field: &Field, answer: &Answer) -> Option<Value> {
    let mut chosen = answer
        .chosen()
        .iter()
        .filter_map(|&at| field.choices().get(at))
        .map(|choice| choice.value.clone());
    match (&field.kind, answer) {
        _ if !field.sent || field.path.is_empty() => None,
        (Kind::MultiSelect { .. }, _) => Some(chosen.collect()),
        (_, Answer::Chosen(_)) => chosen.next(),
        (_, Answer::Flag(flag)) => Some((*flag).into()),
        (_, Answer::Text(text)) if !text.is_empty() => Some(text.expose().into()),
        (Kind::Hidden { value }, _) => {
            Some(value.expose().clone()).filter(|value| !value.is_null())
        }
        _ => None,
    }
}

/// The values that a field adds to a URL-encoded body. Unlike in JSON, an empty text input is sent too.
pub(super) fn entries_of(field: &Field, answer: &Answer, is_pressed: bool) -> Vec<Secret> {
    let text = |value: &Value| Secret::from(value.as_str().unwrap_or_default());
    let own_value = |is_sent: bool| Vec::from_iter(field.value.clone().filter(|_| is_sent));
    match &field.kind {
        _ if !field.sent || field.path.is_empty() => Vec::new(),
        Kind::Hidden { value } => vec![text(value.expose())],
        Kind::Checkbox => own_value(answer.is_ticked()),
        Kind::Button(_) => own_value(is_pressed),
        Kind::Select { choices, .. } | Kind::MultiSelect { choices } => {
            (choices.iter().enumerate())
                .filter(|(at, _)| answer.chosen().contains(at))
                .map(|(_, choice)| text(&choice.value))
                .collect()
        }
        _ => vec![answer.text().into()],
    }
}
