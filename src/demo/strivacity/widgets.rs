//! Builders for the parts of a screen: forms, widgets and the layout.

use serde_json::{Value, json};

use crate::demo::password;
use crate::demo::wire::{set, with};

pub(crate) struct JourneyScreen {
    name: &'static str,
    forms: Vec<ScreenForm>,
}

struct ScreenForm {
    id: &'static str,
    /// The layout puts the widgets of a row side by side.
    rows: Vec<Vec<Value>>,
}

impl JourneyScreen {
    /// Creates a screen with a main form of the same id, whose first widget is the title.
    pub(crate) fn new(name: &'static str, title: &str) -> Self {
        Self::with_main_form(name, name, title)
    }

    pub(crate) fn with_main_form(name: &'static str, form: &'static str, title: &str) -> Self {
        Self {
            name,
            forms: Vec::new(),
        }
        .form(form)
        .widget(text("section-title", title))
    }

    /// Starts another form.
    pub(crate) fn form(mut self, id: &'static str) -> Self {
        self.forms.push(ScreenForm {
            id,
            rows: Vec::new(),
        });
        self
    }

    pub(crate) fn row(mut self, widgets: impl Into<Vec<Value>>) -> Self {
        if let Some(form) = self.forms.last_mut() {
            form.rows.push(widgets.into());
        }
        self
    }

    pub(crate) fn widget(self, widget: Value) -> Self {
        self.row([widget])
    }

    pub(crate) fn button(self, label: &str) -> Self {
        let render = json!({
            "type": "button",
            "textColor": "#ffffff",
            "bgColor": "#5d21ab",
            "hint": {"variant": "primary"},
        });
        self.widget(with(link(label), "render", render))
    }

    /// Adds a form that contains only a link.
    pub(crate) fn action(self, form: &'static str, label: &str) -> Self {
        self.form(form).widget(link(label))
    }

    pub(crate) fn when(self, condition: bool, add: impl FnOnce(Self) -> Self) -> Self {
        if condition { add(self) } else { self }
    }

    /// The widgets of a form, if the screen has it.
    pub(crate) fn widgets(&self, form: &str) -> Option<Vec<Value>> {
        self.forms
            .iter()
            .find(|known| known.id == form)
            .map(|form| form.rows.concat())
    }

    pub(crate) fn state(&self, minimal: bool) -> Value {
        let describe = |form: &ScreenForm| {
            let mut widgets = form.rows.concat();
            if minimal {
                for widget in widgets.iter_mut().filter_map(Value::as_object_mut) {
                    widget.remove("render");
                }
            }
            json!({"type": "form", "id": form.id, "widgets": widgets})
        };
        let mut state = json!({
            "screen": self.name,
            "forms": Value::from_iter(self.forms.iter().map(describe)),
        });
        if !minimal {
            let items: Value = self.forms.iter().flat_map(ScreenForm::layout).collect();
            set(
                &mut state,
                "layout",
                json!({"type": "vertical", "items": items}),
            );
            set(&mut state, "branding", branding());
        }
        state
    }
}

impl ScreenForm {
    fn layout(&self) -> impl Iterator<Item = Value> {
        let leaf = |widget: &Value| {
            json!({
                "type": "widget",
                "formId": self.id,
                "widgetId": widget.get("id"),
            })
        };
        self.rows.iter().map(move |row| match row.as_slice() {
            [only] => leaf(only),
            several => {
                json!({"type": "horizontal", "items": Value::from_iter(several.iter().map(leaf))})
            }
        })
    }
}

fn branding() -> Value {
    json!({
        "brandName": "Demo",
        "logoUrl": null,
        "copyright": "© Demo",
        "privacyPolicyUrl": "https://demo.test/privacy",
        "siteTermUrl": "https://demo.test/terms",
        "styling": {},
    })
}

pub(crate) fn text(id: &str, value: &str) -> Value {
    json!({"type": "static", "id": id, "value": value, "render": {"type": "text"}})
}

pub(crate) fn html(id: &str, value: &str) -> Value {
    with(text(id, value), "render", json!({"type": "html"}))
}

pub(crate) fn link(label: &str) -> Value {
    json!({"type": "submit", "id": "submit", "label": label, "render": {"type": "link"}})
}

pub(crate) fn close() -> Value {
    json!({"type": "close", "id": "close", "label": "Close", "render": {"type": "button"}})
}

/// A widget of any type that takes a value.
pub(crate) fn field(kind: &str, id: &str, label: &str, required: bool) -> Value {
    json!({
        "type": kind,
        "id": id,
        "label": label,
        "value": null,
        "readonly": false,
        "validator": {"required": required},
    })
}

pub(crate) fn email(id: &str) -> Value {
    let input = with(
        field("input", id, "Email address", true),
        "inputmode",
        "email",
    );
    with(
        input,
        "validator",
        json!({"required": true, "regex": r"^[^@\s]+@[^@\s]+$"}),
    )
}

pub(crate) fn checkbox(id: &str, label: &str, required: bool) -> Value {
    let render = json!({"type": "checkboxShown", "labelType": "text"});
    with(
        with(field("checkbox", id, label, required), "value", false),
        "render",
        render,
    )
}

/// A hidden checkbox for consent that submitting the form implies. The client must send it as checked.
pub(crate) fn implied_consent(id: &str) -> Value {
    let label = r#"By continuing you accept the <a href="https://demo.test/terms">terms</a>."#;
    with(
        checkbox(id, label, true),
        "render",
        json!({"type": "checkboxHidden", "labelType": "html"}),
    )
}

pub(crate) fn secret(id: &str, label: &str) -> Value {
    json!({"type": "password", "id": id, "label": label, "qualityIndicator": false})
}

pub(crate) fn new_password(label: &str) -> Value {
    let rules = json!({
        "minLength": password::MIN_LENGTH,
        "mustContain": ["LOWERCASE", "UPPERCASE", "NUMERIC"],
    });
    with(
        with(secret("password", label), "qualityIndicator", true),
        "validator",
        rules,
    )
}

pub(crate) fn passcode(id: &str) -> Value {
    json!({"type": "passcode", "id": id, "label": "Passcode", "validator": {"length": 6}})
}

pub(crate) fn select(id: &str, label: &str, style: &str, options: Value) -> Value {
    with(
        with(field("select", id, label, true), "options", options),
        "render",
        json!({"type": style}),
    )
}

pub(crate) fn multi_select(
    id: &str,
    label: &str,
    (least, most): (usize, usize),
    options: Value,
) -> Value {
    let rules = json!({"minSelectable": least, "maxSelectable": most});
    with(
        json!({"type": "multiSelect", "id": id, "label": label, "value": [], "validator": rules}),
        "options",
        options,
    )
}

/// Options, from pairs of value and label.
pub(crate) fn items<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Value {
    pairs
        .into_iter()
        .map(|(value, label)| json!({"type": "item", "value": value, "label": label}))
        .collect()
}
