//! Builders for the parts of an IDX response, in Okta's Ion JSON format: fields, options and messages.

use std::borrow::Cow;

use serde_json::{Value, json};

use crate::demo::wire::{set, with};

pub(crate) fn array(items: impl IntoIterator<Item = Value>) -> Value {
    json!({"type": "array", "value": Value::from_iter(items)})
}

pub(crate) fn object(value: Value) -> Value {
    with(json!({"type": "object"}), "value", value)
}

pub(crate) fn text(name: &str, label: &str) -> Value {
    json!({"name": name, "label": label, "required": true})
}

pub(crate) fn preset(name: &str, value: &str) -> Value {
    json!({"name": name, "required": true, "value": value, "mutable": false})
}

/// A hidden field, whose value the client computes.
pub(crate) fn hidden(name: &str) -> Value {
    json!({"name": name, "required": true, "visible": false})
}

/// A field whose options are these pairs of value and label.
pub(crate) fn choice<'a>(
    name: &str,
    required: bool,
    options: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Value {
    let options: Value = options
        .into_iter()
        .map(|(value, label)| json!({"label": label, "value": value}))
        .collect();
    json!({"name": name, "type": "string", "required": required, "options": options})
}

pub(crate) fn nested(name: &str, fields: &[Value]) -> Value {
    json!({"name": name, "type": "object", "required": true, "form": {"value": fields}})
}

/// An option that has a nested form.
pub(crate) fn subform(label: &str, fields: &[Value]) -> Value {
    json!({"label": label, "value": {"form": {"value": fields}}})
}

/// As at Okta, `required` is on `credentials` and not on the field inside.
pub(crate) fn passcode(label: &str, secret: bool) -> Value {
    let field = json!({"name": "passcode", "label": label});
    nested(
        "credentials",
        &[if secret {
            with(field, "secret", true)
        } else {
            field
        }],
    )
}

/// An error or informational message, and the HTTP status of the response that carries it.
#[derive(Clone)]
pub(crate) struct IdxMessage {
    pub status: u16,
    class: &'static str,
    key: &'static str,
    text: Cow<'static, str>,
    /// The field that the message is about, or `None` for the whole form.
    field: Option<&'static str>,
}

impl IdxMessage {
    pub(crate) const EXPIRED: Self =
        Self::error(401, "idx.session.expired", "The session has expired.");
    pub(crate) const NOT_ALLOWED: Self = Self::error(
        400,
        "E0000079",
        "This operation is not allowed in the current authentication state.",
    );
    pub(crate) const WRONG_CODE: Self = Self::error(
        403,
        "api.authn.error.PASSCODE_INVALID",
        "Invalid code. Try again.",
    );

    pub(crate) const fn error(status: u16, key: &'static str, text: &'static str) -> Self {
        Self {
            status,
            class: "ERROR",
            key,
            text: Cow::Borrowed(text),
            field: None,
        }
    }

    pub(crate) const fn info(key: &'static str, text: &'static str) -> Self {
        Self {
            status: 200,
            class: "INFO",
            key,
            text: Cow::Borrowed(text),
            field: None,
        }
    }

    pub(crate) fn invalid(field: &'static str, text: impl Into<Cow<'static, str>>) -> Self {
        Self {
            status: 400,
            class: "ERROR",
            key: "errors.E0000001",
            text: text.into(),
            field: Some(field),
        }
    }

    pub(crate) fn on(self, field: &'static str) -> Self {
        Self {
            field: Some(field),
            ..self
        }
    }

    /// Attaches the message to its field in the main form, or else to the top level of the response.
    pub(crate) fn attach(&self, response: &mut Value) {
        let messages =
            array([json!({"message": self.text, "i18n": {"key": self.key}, "class": self.class})]);
        let fields = response.pointer_mut("/remediation/value/0/value");
        match self
            .field
            .zip(fields)
            .and_then(|(name, fields)| find_field(fields, name))
        {
            Some(field) => set(field, "messages", messages),
            None => set(response, "messages", messages),
        }
    }
}

fn find_field<'a>(fields: &'a mut Value, name: &str) -> Option<&'a mut Value> {
    fields.as_array_mut()?.iter_mut().find_map(|field| {
        if field.get("name").is_some_and(|own| own == name) {
            Some(field)
        } else {
            find_field(field.pointer_mut("/form/value")?, name)
        }
    })
}
