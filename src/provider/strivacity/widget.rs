//! Converts one widget to form fields.
//!
//! Every member except `type` may be missing, and replies in minimal mode have no `render`.

use jiff::civil::Date;
use serde_json::Value;

use super::hints::InputHint;
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{
    Answer, Button, ButtonAction, ButtonStyle, Choice, Class, Field, Kind, Path, Role, Rule,
};
use crate::passkey::{Ceremony, CreationOptions, RequestOptions};

/// A larger `length` is implausible, so it is ignored and validation is left to the server.
const MAX_DIGITS: usize = 64;

/// Returns `None` if a terminal cannot show the widget. `look` is the default style for a button.
pub(crate) fn fields(widget: &Value, look: ButtonStyle) -> Option<Vec<Field>> {
    let field = match widget.str_at("type")? {
        "static" => {
            let text = rich_text(widget, "value", "type");
            return Some(Vec::from_iter(text.map(Field::text)));
        }
        // Submitting the form implies consent, so only the label is shown.
        "checkbox" if widget.at("render").at("type") == "checkboxHidden" => {
            let label = rich_text(widget, "label", "labelType").map(Field::text);
            let mut consent = Field::hidden(Path::dotted(widget.str_at("id")?), true);
            consent.sent = !is_read_only(widget);
            return Some(label.into_iter().chain([consent]).collect());
        }
        "submit" => button(widget, look, ButtonAction::Submit, t!("continue")),
        "close" => button(widget, look, ButtonAction::Close, t!("close")),
        _ if ceremony(widget).is_some() => {
            widget.str_at("id")?;
            let label = match widget.str_at("authenticatorType") {
                Some("securityKey") => t!("strivacity-security-key"),
                _ => t!("method-webauthn"),
            };
            button(widget, ButtonStyle::Button, ButtonAction::Submit, label)
        }
        kind => input(kind, widget)?,
    };
    Some(vec![field])
}

/// The ceremony of a WebAuthn widget.
pub(crate) fn ceremony(widget: &Value) -> Option<Result<Ceremony>> {
    match widget.str_at("type")? {
        "passkeyLogin" | "webauthnLogin" => {
            Some(RequestOptions::from_json(widget.at("assertionOptions")).map(Ceremony::Get))
        }
        "passkeyEnroll" | "webauthnEnroll" => {
            Some(CreationOptions::from_json(widget.at("enrollOptions")).map(Ceremony::Create))
        }
        _ => None,
    }
}

/// Whether the widget needs the device's fingerprint or face reader, which only a browser can use.
pub(crate) fn needs_biometrics(widget: &Value) -> bool {
    widget.at("authenticatorType") == "deviceBiometrics"
}

fn input(kind: &str, widget: &Value) -> Option<Field> {
    let (path, validator) = (Path::dotted(widget.str_at("id")?), widget.at("validator"));
    let label = rich_text(widget, "label", "labelType");
    let label = label.unwrap_or_else(|| Text::from_identifier(path.name()));
    let contents = InputHint::all_of(widget);
    let role = contents.iter().find_map(|content| content.role());
    // Servers older than the `passcode` widget ask for a code with an `input`.
    let is_code = path.name() == "passcode" || role == Some(Role::Otp);
    let is_password = matches!(role, Some(Role::Password | Role::NewPassword));
    let passcode = Kind::Passcode {
        length: limit(validator, "length").filter(|&length| length <= MAX_DIGITS),
    };
    let kind = match kind {
        "passcode" => passcode,
        "input" if is_code => passcode,
        "input" if is_password => Kind::Password { meter: false },
        "input" if contents.contains(&InputHint::Phone) => Kind::Phone,
        "input" => Kind::Input,
        "password" => Kind::Password {
            meter: widget.flag_at("qualityIndicator") == Some(true),
        },
        "phone" => Kind::Phone,
        "date" => Kind::Date,
        "checkbox" => Kind::Checkbox,
        "select" => Kind::Select {
            choices: choices(widget, None),
            dropdown: widget.at("render").at("type") == "dropdown",
        },
        "multiSelect" => Kind::MultiSelect {
            choices: choices(widget, None),
        },
        _ => return None,
    };
    let mut field = Field::new(path, label, kind);
    field.required = validator.flag_at("required").unwrap_or(field.is_secret());
    field.read_only = is_read_only(widget);
    field.sent = !field.read_only;
    field.preset = preset(&field, widget);
    field.rules = rules(&field.kind, validator);
    field.role = match field.kind {
        Kind::Passcode { .. } => Some(Role::Otp),
        Kind::Password { .. } => role.filter(|_| is_password),
        Kind::Input | Kind::Phone => role.filter(|&role| role == Role::Username),
        _ => None,
    };
    let hinted = contents.iter().find_map(|it| it.help(&field.label));
    let hinted = hinted.filter(|_| field.kind == Kind::Input && field.is_input());
    Some(field.help(widget.text_at("placeholder").or(hinted)))
}

fn is_read_only(widget: &Value) -> bool {
    widget.flag_at("readonly") == Some(true)
}

/// Reads a text member, which is HTML unless `render` marks it as plain text.
fn rich_text(widget: &Value, key: &str, style: &str) -> Option<Text> {
    if widget.at("render").at(style) == "text" {
        Some(Text::new(widget.str_at(key)?)).filter(|text| !text.is_empty())
    } else {
        widget.text_at(key)
    }
}

fn preset(field: &Field, widget: &Value) -> Answer {
    let value = widget.at("value");
    match &field.kind {
        Kind::Checkbox => Answer::Flag(widget.flag_at("value") == Some(true)),
        Kind::Select { choices, .. } | Kind::MultiSelect { choices } => {
            // One release of the JavaScript SDK calls the member `values`.
            let picked = [value, widget.at("values")].into_iter().flat_map(|value| {
                value
                    .as_array()
                    .map_or(std::slice::from_ref(value), Vec::as_slice)
            });
            let picked: std::collections::HashSet<_> = picked.collect();
            let is_multiple = matches!(field.kind, Kind::MultiSelect { .. });
            let positions = (0..).zip(choices);
            let chosen =
                positions.filter_map(|(at, choice)| picked.contains(&choice.value).then_some(at));
            Answer::Chosen(
                chosen
                    .take(if is_multiple { usize::MAX } else { 1 })
                    .collect(),
            )
        }
        _ if field.is_secret() => Answer::Empty,
        _ => match value {
            Value::String(text) => text.as_str().into(),
            Value::Number(number) => number.to_string().as_str().into(),
            _ => Answer::Empty,
        },
    }
}

fn choices(parent: &Value, group: Option<&Text>) -> Vec<Choice> {
    let of = |option: &Value| {
        let (label, value) = (option.text_at("label"), option.at("value"));
        if option.at("options").is_array() {
            return choices(option, label.as_ref().or(group));
        }
        let spelt = match value {
            Value::String(text) => Text::line(text),
            Value::Number(_) | Value::Bool(_) => value.to_string().into(),
            _ => return Vec::new(),
        };
        vec![Choice {
            group: group.cloned(),
            ..Choice::new(value.clone(), label.unwrap_or(spelt))
        }]
    };
    parent.list_at("options").iter().flat_map(of).collect()
}

fn rules(kind: &Kind, validator: &Value) -> Vec<Rule> {
    let limit = |key, rule: fn(usize) -> Rule| limit(validator, key).map(rule);
    let text = |key, rule: fn(String) -> Rule| validator.str_at(key).map(|text| rule(text.into()));
    let date =
        |key, rule: fn(Date) -> Rule| validator.str_at(key)?.get(..10)?.parse().ok().map(rule);
    let classes = validator.list_at("mustContain").iter().map(|class| {
        let class = match class.as_str()? {
            "LOWERCASE" => Class::Lowercase,
            "UPPERCASE" => Class::Uppercase,
            "NUMERIC" => Class::Digit,
            "SPECIAL" => Class::Symbol,
            _ => return None,
        };
        Some(Rule::Contains(class, 1))
    });
    let rules = match kind {
        Kind::Passcode {
            length: Some(length),
        } => vec![Some(Rule::Digits(*length))],
        Kind::Checkbox | Kind::Select { .. } => Vec::new(),
        Kind::MultiSelect { .. } => vec![
            limit("minSelectable", Rule::MinChosen),
            limit("maxSelectable", Rule::MaxChosen),
        ],
        Kind::Date => vec![
            date("notBefore", Rule::NotBefore),
            date("notAfter", Rule::NotAfter),
        ],
        _ => [
            limit("minLength", Rule::MinLength),
            limit("maxLength", Rule::MaxLength),
        ]
        .into_iter()
        .chain(classes)
        .chain([
            limit("maxRepeatedCharacters", Rule::MaxRepeated),
            limit("maxNumericCharacterSequences", Rule::MaxSequence),
            text("restrictedCharacters", Rule::Forbids),
            text("regex", Rule::Pattern).or_else(|| text("regexp", Rule::Pattern)),
        ])
        .collect(),
    };
    rules.into_iter().flatten().collect()
}

/// Reads a limit. Zero would reject every answer, so it is taken to mean no limit.
fn limit(validator: &Value, key: &str) -> Option<usize> {
    validator.number_at(key).filter(|&limit| limit > 0)
}

fn button(widget: &Value, look: ButtonStyle, action: ButtonAction, label: Text) -> Field {
    let render = widget.at("render");
    let look = match render.str_at("type") {
        Some("link") => ButtonStyle::Link,
        Some(_) => ButtonStyle::Button,
        None => look,
    };
    let button = Button {
        look,
        action,
        colors: color(render, "textColor").zip(color(render, "bgColor")),
    };
    let label = widget.text_at("label").unwrap_or(label);
    Field::new(Path::default(), label, Kind::Button(button))
}

/// `#rgb` or `#rrggbb`.
fn color(render: &Value, key: &str) -> Option<[u8; 3]> {
    let digits = render.str_at(key)?.trim().strip_prefix('#')?.chars();
    let digits = digits.map(|digit| u8::try_from(digit.to_digit(16)?).ok());
    match *digits.collect::<Option<Vec<_>>>()? {
        [r, g, b] => Some([r, g, b].map(|digit| digit * 0x11)),
        [r1, r0, g1, g0, b1, b0] => Some([r1 << 4 | r0, g1 << 4 | g0, b1 << 4 | b0]),
        _ => None,
    }
}
