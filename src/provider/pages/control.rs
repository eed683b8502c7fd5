//! Converts a form's controls to fields, and infers each field's kind, label and role.
//!
//! A role decides where a stored password or code is filled in, so it is assigned only when the
//! markup leaves no doubt. Hidden controls and honeypot inputs become hidden fields that keep their
//! values.

use scraper::ElementRef;

use super::content::Item;
use super::document::{HtmlDocument, is_disabled};
use super::element::{Element as _, control_type, is_input_control, one_line};
use super::vocabulary::{Words, is_listed};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Answer, Choice, Field, Kind, Path, Role};

const USERNAME_NAMES: &str = "username user userid login loginfmt email identifier account uid";
const NOT_THE_PASSWORD: &str =
    "new confirm confirmation repeat again retype passcode code otp totp pin token answer";

/// The visible controls of one form, each with the text beside it.
pub(crate) struct Controls<'a, 'd> {
    document: &'d HtmlDocument<'a>,
    items: &'d [Item<'a>],
    visible: Vec<(ElementRef<'a>, Option<&'d Text>)>,
    /// The visible controls that are named and editable.
    inputs: Vec<ElementRef<'a>>,
}

impl<'a, 'd> Controls<'a, 'd> {
    /// Collects the controls of `form`, or the controls outside every form if `form` is `None`.
    pub(crate) fn of(
        document: &'d HtmlDocument<'a>,
        items: &'d [Item<'a>],
        form: Option<usize>,
    ) -> Self {
        let visible = items.iter().filter_map(|item| match item {
            Item::Input(control, nearby) if document.owner(*control) == form => {
                Some((*control, nearby.as_ref()))
            }
            _ => None,
        });
        let visible: Vec<_> = visible.collect();
        let inputs = (visible.iter().map(|&(control, _)| control))
            .filter(|&control| !is_read_only(control) && control.non_blank_attr("name").is_some())
            .collect();
        let mut controls = Self {
            document,
            items,
            visible,
            inputs,
        };
        let honeypots: Vec<_> = (controls.visible.iter())
            .filter_map(|&(control, nearby)| {
                (nearby.is_none() && controls.is_honeypot(control)).then_some(control)
            })
            .collect();
        controls
            .visible
            .retain(|(control, _)| !honeypots.contains(control));
        controls
            .inputs
            .retain(|control| !honeypots.contains(control));
        controls
    }

    /// The controls that the user can fill in.
    pub(crate) fn inputs(&self) -> impl Iterator<Item = ElementRef<'a>> {
        self.inputs.iter().copied()
    }

    /// The field for a visible or hidden control. Returns `None` for buttons and for controls that
    /// add nothing to the form.
    pub(crate) fn field(&self, control: ElementRef<'a>) -> Option<Field> {
        let Some(&(_, nearby)) = self.visible.iter().find(|(known, _)| *known == control) else {
            return self.tiles(control).or_else(|| hidden_field(control));
        };
        let name = control.non_blank_attr("name");
        let value = control.attr("value").unwrap_or_default();
        let role = self.role(control);
        let label = self.label(control, nearby, role);
        let mut field =
            Field::new(name.map(Path::key).unwrap_or_default(), label, Kind::Input).role(role);
        match &*control_type(control) {
            "file" => return None,
            "password" => {
                field.kind = Kind::Password {
                    meter: role == Some(Role::NewPassword)
                        && self.passwords().next() == Some(control),
                }
            }
            "checkbox" => {
                (field.kind, field.preset) = (Kind::Checkbox, Answer::Flag(control.has("checked")));
                field.value = Some(control.attr("value").unwrap_or("on").into());
            }
            "radio" => field = self.radio_group(control)?,
            "select" => field = select(control, field),
            "textarea" => field.preset = control.text().collect::<String>().as_str().into(),
            _ if role == Some(Role::Otp) => field.kind = Kind::Passcode { length: None },
            "date" => (field.kind, field.preset) = (Kind::Date, value.into()),
            _ => field.preset = value.into(),
        }
        field.read_only = is_read_only(control);
        if name.is_none() && !field.read_only {
            return None;
        }
        // A field with a role is always required: an empty password would count as a failed attempt.
        field.required |= role.is_some()
            || self.document.is_starred(control)
            || control.has("required")
            || control.has_word("aria-required", "true");
        field.sent = !is_disabled(control);
        field.has_unknown_role = role.is_none();
        Some(field)
    }

    /// The control's role, only if it is certain, because stored secrets are filled in by role.
    pub(crate) fn role(&self, control: ElementRef<'a>) -> Option<Role> {
        let kind = control_type(control);
        if is_read_only(control) || !(kind == "password" || is_text(control)) {
            return None;
        }
        let completes = |token| control.has_word("autocomplete", token);
        let names = Words::of(
            ["name", "id"]
                .into_iter()
                .filter_map(|name| control.attr(name)),
        );
        if completes("one-time-code") || control.has_word("name", "otp totp") {
            Some(Role::Otp)
        } else if kind != "password" {
            let texts: Vec<_> = self.inputs().filter(|&other| is_text(other)).collect();
            let is_beside_password =
                self.passwords().count() == 1 && !names.has("code otp pin token");
            let is_likely = is_beside_password || names.has(USERNAME_NAMES) || completes("email");
            (completes("username") || (texts == [control] && is_likely)).then_some(Role::Username)
        } else if completes("new-password") {
            Some(Role::NewPassword)
        } else {
            let label = self.document.own_label(control);
            let is_other =
                names.has(NOT_THE_PASSWORD) || Words::of(label.as_deref()).has(NOT_THE_PASSWORD);
            let is_lone = self.passwords().count() == 1 && !is_other;
            (completes("current-password") || is_lone).then_some(Role::Password)
        }
    }

    pub(crate) fn passwords(&self) -> impl Iterator<Item = ElementRef<'a>> {
        self.inputs()
            .filter(|&control| control_type(control) == "password")
    }

    /// Whether the control is a honeypot for bots that a stylesheet hides: an unlabelled, optional
    /// text input that is prefilled or out of the tab order.
    fn is_honeypot(&self, control: ElementRef<'a>) -> bool {
        let is_only_text = self.inputs().filter(|&other| is_text(other)).count() == 1;
        let is_username = is_only_text
            && (self.passwords().count() == 1 || control.has_word("name", USERNAME_NAMES));
        is_text(control)
            && (control.non_blank_attr("value").is_some() || control.attr("tabindex") == Some("-1"))
            && !(is_username || is_read_only(control) || control.has("required"))
            && !control.has_word("autocomplete", "username one-time-code")
            && self.document.own_label(control).is_none()
    }

    fn label(&self, control: ElementRef<'a>, nearby: Option<&Text>, role: Option<Role>) -> Text {
        let found = self.document.own_label(control).or_else(|| nearby.cloned());
        match (found, role) {
            (Some(label), _) => {
                // Strip these marks, because the front end adds its own for optional and required fields.
                let label = label.trim_end_matches([':', '*', ' ']);
                label.trim_end_matches("(optional)").into()
            }
            (None, Some(Role::Username)) => t!("username"),
            (None, Some(Role::Password)) => t!("password"),
            (None, Some(Role::NewPassword)) => t!("new-password"),
            (None, Some(Role::Otp)) => t!("code"),
            (None, _) => Text::from_identifier(control.attr("name").unwrap_or_default()),
        }
    }

    /// One field for all radio buttons with the same name. Returns `None` for all but the first button.
    fn radio_group(&self, first: ElementRef<'a>) -> Option<Field> {
        let name = first.non_blank_attr("name")?;
        let is_member = |radio: ElementRef<'_>| {
            control_type(radio) == "radio" && radio.attr("name") == Some(name)
        };
        let radios: Vec<_> = self
            .visible
            .iter()
            .filter(|(radio, _)| is_member(*radio))
            .collect();
        if radios.first()?.0 != first {
            return None;
        }
        let choices = radios.iter().map(|&&(radio, nearby)| {
            let value = radio.attr("value").unwrap_or("on");
            let label = self.document.own_label(radio).or_else(|| nearby.cloned());
            Choice::new(value, label.unwrap_or_else(|| one_line(value)))
        });
        let fieldset = first.parents().find(|parent| parent.tag() == "fieldset");
        let legend = fieldset.and_then(|fieldset| {
            fieldset
                .child_elements()
                .find(|child| child.tag() == "legend")
        });
        let label = legend.map_or_else(|| t!("page-choose"), |legend| legend.label());
        let checked = radios.iter().rposition(|(radio, _)| radio.has("checked"));
        Some(Field::select(Path::key(name), label, choices.collect()).preset(chosen(checked)))
    }

    /// A select field made from the tiles that set this hidden input, if there are any.
    fn tiles(&self, hidden: ElementRef<'a>) -> Option<Field> {
        let name = hidden.non_blank_attr("name")?;
        let tiles = self.items.iter().filter_map(|item| match item {
            Item::Tile {
                field,
                value,
                label,
            } if *field == name => Some(Choice::new(*value, label.clone())),
            _ => None,
        });
        let choices: Vec<_> = tiles.collect();
        let current = choices
            .iter()
            .position(|choice| choice.value.as_str() == hidden.attr("value"));
        let preset = chosen(current.or(Some(0)));
        (!choices.is_empty())
            .then(|| Field::select(Path::key(name), t!("page-choose"), choices).preset(preset))
    }
}

/// A hidden field that submits an invisible control's default value.
fn hidden_field(control: ElementRef<'_>) -> Option<Field> {
    let name = control
        .non_blank_attr("name")
        .filter(|_| !is_disabled(control))?;
    let value = match &*control_type(control) {
        "checkbox" | "radio" => control
            .has("checked")
            .then(|| control.attr("value").unwrap_or("on").to_owned())?,
        "select" => {
            let options: Vec<_> = options(control).collect();
            option_value(
                *options
                    .iter()
                    .rfind(|option| option.has("selected"))
                    .or(options.first())?,
            )
        }
        "textarea" => control.text().collect(),
        kind if kind == "hidden" || is_input_control(control) => {
            control.attr("value").unwrap_or_default().to_owned()
        }
        _ => return None,
    };
    Some(Field::hidden(Path::key(name), value))
}

fn select(control: ElementRef<'_>, field: Field) -> Field {
    let options: Vec<_> = options(control).collect();
    let choices = options.iter().map(|&option| {
        let label = option
            .non_blank_attr("label")
            .map_or_else(|| option.label(), one_line);
        Choice::new(option_value(option), label)
    });
    let choices = choices.collect();
    let mut selected = (options.iter().enumerate())
        .filter_map(|(at, option)| option.has("selected").then_some(at));
    let (kind, preset) = if control.has("multiple") {
        (
            Kind::MultiSelect { choices },
            Answer::Chosen(selected.collect()),
        )
    } else {
        let first = (!options.is_empty()).then_some(0);
        (
            Kind::Select {
                choices,
                dropdown: true,
            },
            chosen(selected.next_back().or(first)),
        )
    };
    Field {
        kind,
        preset,
        ..field
    }
}

fn options(select: ElementRef<'_>) -> impl Iterator<Item = ElementRef<'_>> {
    (select.descendent_elements())
        .filter(|&option| option.tag() == "option" && !option.has("disabled"))
}

fn option_value(option: ElementRef<'_>) -> String {
    option
        .attr("value")
        .map_or_else(|| option.label().to_string(), str::to_owned)
}

fn chosen(position: Option<usize>) -> Answer {
    position
        .map(|at| Answer::Chosen(vec![at]))
        .unwrap_or_default()
}

pub(crate) fn is_text(control: ElementRef<'_>) -> bool {
    !is_listed(
        &control_type(control),
        "password checkbox radio select textarea file date search",
    )
}

fn is_read_only(control: ElementRef<'_>) -> bool {
    control.has("readonly") || is_disabled(control)
}
