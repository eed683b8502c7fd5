//! Converts an Ion form, the JSON format in which Okta describes its inputs, into [`Field`]s.
//!
//! Ion forms nest, but a screen's fields are a flat list. So a nested form's members get a longer
//! [`Path`], and the members of an option's sub-form get a [`When`] condition that enables them while
//! that option is chosen. The descriptor decides a field's kind, and a few known names add a role or
//! rules.

use std::collections::HashSet;

use serde_json::Value;

use super::authenticator::{self, IdxAuthenticator};
use super::response::{self, Response, name};
use super::{kinds, labels, password, regions};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Answer, Choice, Field, Kind, Message, Method, Path, Role, Rule, When};

pub(crate) const HANDLE: &str = "stateHandle";
/// A longer list is drawn as a dropdown.
const MAX_RADIO_CHOICES: usize = 8;

#[derive(Default)]
pub(crate) struct Fields {
    pub fields: Vec<Field>,
    /// Messages attached to things that are not drawn: hidden fields, objects, and unchosen options.
    pub stray_messages: Vec<Message>,
    /// Hidden fields whose values the client must compute, such as a signature or a CAPTCHA token.
    pub computed: Vec<Computed>,
}

pub(crate) struct Computed {
    pub path: Path,
    pub required: bool,
}

/// Reads a form's fields. `offset` is the number of fields that will precede them, which the indexes in
/// [`When`] must include.
pub(crate) fn read(response: Response, form: &Value, offset: usize) -> Fields {
    let mut reader = FormReader {
        response,
        form_name: name(form),
        authenticator: response.authenticator_for(form),
        offset,
        read: Fields::default(),
    };
    reader.members(form.list_at("value"), &FieldScope::default());
    reader.push(Field::hidden(Path::key(HANDLE), handle(response, form)));
    reader.read
}

/// The state handle to send. The form's handle is preferred, because it can be newer than the
/// response's.
pub(crate) fn handle<'a>(response: Response<'a>, form: &'a Value) -> Option<&'a str> {
    let mut fields = form.list_at("value").iter();
    let own = fields.find(|field| name(field) == HANDLE);
    own.and_then(|field| field.at("value").as_str())
        .or(response.raw(HANDLE).as_str())
}

struct FormReader<'a> {
    response: Response<'a>,
    form_name: &'a str,
    authenticator: IdxAuthenticator<'a>,
    offset: usize,
    read: Fields,
}

/// What a field inherits from the objects and options that contain it.
#[derive(Clone, Default)]
struct FieldScope {
    path: Path,
    when: Option<When>,
    label: Option<Text>,
    /// Whether the field belongs to an option whose phone number is optional.
    has_optional_phone: bool,
}

impl FormReader<'_> {
    fn members(&mut self, members: &[Value], parent: &FieldScope) {
        // Put the accept-or-decline field last, after the items that it covers.
        let (decisions, others): (Vec<_>, Vec<_>) = members.iter().partition(|it| is_consent(it));
        for json in others.into_iter().chain(decisions) {
            if !matches!(name(json), "" | HANDLE) {
                let scope = FieldScope {
                    path: parent.path.join(name(json)),
                    ..parent.clone()
                };
                self.field(json, scope);
            }
        }
    }

    fn field(&mut self, json: &Value, mut scope: FieldScope) {
        let messages = response::messages(json);
        if let Some(members) = sub_form(json) {
            self.read.stray_messages.extend(messages);
            scope.label = json.text_at("label");
            // Add no heading for an authenticator: its label is already the title and the label of its
            // methods.
            if name(json) != "authenticator" && !members.iter().all(is_hidden) {
                let heading = scope.label.clone().map(Field::text);
                self.read
                    .fields
                    .extend(heading.map(|it| it.when(scope.when)));
            }
            return self.members(members, &scope);
        }
        let options = options(json);
        let has_sub_forms = options.iter().any(|option| sub_form(option).is_some());
        let mut field = if has_sub_forms {
            self.menu(json, &scope)
        } else if is_hidden(json) || self.is_asked_next(json, &scope) {
            self.read.stray_messages.extend(messages);
            return self.hidden(json, scope);
        } else {
            self.input(json, &scope)
        };
        field.messages = messages;
        let again = (field.role == Some(Role::NewPassword)).then(|| field.confirmation());
        let chosen = field.preset.clone();
        let select = self.push(field);
        self.read.fields.extend(again);
        // The first option with messages is the chosen one, so its messages are collected here before
        // any other option's are compared with them.
        let mut in_view = HashSet::new();
        for (choice, option) in options.iter().enumerate().filter(|_| has_sub_forms) {
            let phone = member(option, "phoneNumber");
            let scope = FieldScope {
                path: scope.path.clone(),
                when: Some(When {
                    field: select,
                    choice,
                }),
                label: option.text_at("label"),
                has_optional_phone: phone.is_object() && !is_required(phone),
            };
            let first = self.read.fields.len();
            match sub_form(option) {
                Some(members) => self.members(members, &scope),
                None => self.hidden(option, scope),
            }
            for field in self.read.fields.iter_mut().skip(first) {
                if chosen.chosen().contains(&choice) {
                    in_view.extend(field.messages.iter().map(|it| it.text.clone()));
                } else {
                    let is_unseen = |it: &mut Message| !in_view.contains(&it.text);
                    let unseen = field.messages.extract_if(.., is_unseen);
                    self.read.stray_messages.extend(unseen);
                }
            }
        }
    }

    /// Whether to leave this field to the next step, as Okta's widget does. The enrollment menu lists a
    /// phone's number and method as optional, and the next step asks for them as required.
    fn is_asked_next(&self, json: &Value, scope: &FieldScope) -> bool {
        self.form_name == "select-authenticator-enroll"
            && scope.has_optional_phone
            && matches!(name(json), "phoneNumber" | "methodType")
            && !is_required(json)
    }

    fn hidden(&mut self, json: &Value, scope: FieldScope) {
        let value = json.at("value");
        if value.is_null() && json.flag_at("visible") == Some(false) {
            self.read.computed.push(Computed {
                path: scope.path.clone(),
                required: is_required(json),
            });
        }
        self.push(Field::hidden(scope.path, value.clone()).when(scope.when));
    }

    /// A select field that chooses between sub-forms. Only the chosen sub-form's fields are sent.
    fn menu(&self, json: &Value, scope: &FieldScope) -> Field {
        let options = options(json);
        let related =
            |option| IdxAuthenticator(self.response.related(option).unwrap_or(&Value::Null));
        let has_app = options.iter().any(|option| {
            let related = related(option);
            related.is_code_app() && offered_methods(option, related).contains(&Method::Totp)
        });
        let choices = options.iter().map(|option| {
            let related = related(option);
            let mut choice = self.menu_choice(option, related);
            // A hardware token also has the method `otp`. If an app is on offer, make `totp` match only
            // the app, so that an app's code is not sent to the token.
            if has_app && related.key().is_some() && !related.is_code_app() {
                choice.methods.retain(|&method| method != Method::Totp);
            }
            choice
        });
        let label = json.text_at("label");
        let label = label.unwrap_or_else(|| labels::label(name(json), None));
        let mut field = Field::select(scope.path.clone(), label, choices.collect());
        let is_methods = name(json) == "authenticator";
        let first = (options.len() == 1 || !is_methods).then_some(0);
        // Preselect an option that has messages, because they are visible only while it is chosen.
        let chosen = options.iter().position(has_messages).or(first);
        field.preset = chosen.map_or(Answer::Empty, |at| Answer::Chosen(vec![at]));
        field
            .role(is_methods.then_some(Role::Method))
            .when(scope.when)
            .required()
            .unsent()
    }

    fn menu_choice(&self, option: &Value, related: IdxAuthenticator) -> Choice {
        let label = option.text_at("label").or_else(|| related.name());
        let label = label.unwrap_or_else(|| t!("method"));
        let value = related.key().or(member(option, "id").str_at("value"));
        // All passkey options have the same label. Only the enrollment has the key's name.
        let own_name = || related.name().filter(|name| *name != label);
        let detail = related
            .detail()
            .or_else(|| related.grace_period(self.response.list("authenticatorGroups")))
            .or_else(|| related.0.str_at("credentialId").and_then(|_| own_name()));
        Choice::new(value.unwrap_or(&label), label.clone())
            .detail(detail)
            .methods(offered_methods(option, related))
    }

    fn input(&self, json: &Value, scope: &FieldScope) -> Field {
        let label = json.text_at("label");
        let label = label.unwrap_or_else(|| labels::label(name(json), scope.label.as_ref()));
        let mut field = Field::new(scope.path.clone(), label, Kind::Input)
            .help(json.text_at("desc"))
            .when(scope.when);
        // The method is optional in a menu, but required in the follow-up step that asks for it.
        field.required = is_required(json)
            || (name(json) == "methodType" && kinds::asks_for_details(self.form_name));
        field.read_only = !is_mutable(json) && !json.at("value").is_null();
        if is_consent(json) {
            let choices = [(true, t!("accept")), (false, t!("decline"))];
            let choices = choices.map(|(value, label)| Choice::new(value, label));
            Field::select(field.path, field.label, choices.into()).required()
        } else if !options(json).is_empty() {
            select(json, field)
        } else if json.at("type") == "boolean" || json.at("value").is_boolean() {
            let preset = json.flag_at("value");
            field.kind = Kind::Checkbox;
            // With a preset, `required` only means that a value must be sent. Without one, it means
            // that the box must be ticked, as for terms of service.
            field.required &= preset.is_none();
            field.preset(preset.map_or(Answer::Empty, Answer::Flag))
        } else {
            self.text(json, field)
        }
    }

    fn text(&self, json: &Value, mut field: Field) -> Field {
        field.rules.extend(lengths(json));
        match json.at("value") {
            Value::String(preset) => field.preset = preset.as_str().into(),
            Value::Number(preset) => field.preset = preset.to_string().as_str().into(),
            _ => {}
        }
        if json.flag_at("secret") == Some(true) {
            field.kind = Kind::Password { meter: false };
        }
        let is_country =
            display(json).at("format") == "country-code" || name(json) == "countryCode";
        // Okta marks neither a username nor a passcode as required, and refuses both when empty.
        match name(json) {
            "identifier" => field.role(Role::Username).required(),
            "passcode" | "totp" => self.passcode(json, field.required()),
            "nextPasscode" if !field.is_secret() => {
                field.kind = Kind::Passcode { length: None };
                field
            }
            // Okta marks the answer to a security question as secret on some forms only.
            "answer" => {
                field.kind = Kind::Password { meter: false };
                field.label = labels::capitalized(&field.label);
                field
            }
            "phoneNumber" if !field.is_secret() => {
                field.kind = Kind::Phone;
                field.help(t!("okta-help-phone"))
            }
            "timezone" => match regions::time_zones() {
                none if none.is_empty() => field.help(t!("okta-help-time-zone")),
                zones => into_dropdown(field, zones),
            },
            _ if is_country => into_dropdown(field, regions::countries()),
            _ => field,
        }
    }

    /// Sets the kind and role of a `passcode` field. Okta uses that name for passwords, codes and PINs,
    /// and only a real password field may get the role that receives a stored password.
    fn passcode(&self, json: &Value, mut field: Field) -> Field {
        let says_password = |label: &str| label.to_lowercase().ends_with("password");
        let is_password = self.authenticator.is_password()
            || matches!(self.form_name, "identify" | "enroll-profile")
            || (self.authenticator.0.is_null()
                && field.is_secret()
                && json.str_at("label").is_some_and(says_password));
        if json.text_at("label").is_none() && (is_password || field.is_secret()) {
            field.label = t!("password");
        }
        if is_password {
            let meter = kinds::is_enrollment(self.form_name);
            field.kind = Kind::Password { meter };
            if !meter {
                return field.role(Role::Password);
            }
            field.rules.extend(password::rules(self.response));
            return field.role(Role::NewPassword);
        }
        if self.authenticator.is_pin() {
            field.label = t!("okta-pin");
            if kinds::is_enrollment(self.form_name) {
                field
                    .rules
                    .extend(lengths(self.authenticator.0.at("settings")));
            }
        }
        if self.authenticator.has_pin_in_code() {
            field.kind = Kind::Password { meter: false };
            return field.role(Role::Otp);
        }
        if field.is_secret() {
            // Any other secret is a PIN or of an unknown kind, and gets no role.
            let is_code = matches!(
                self.authenticator.method(),
                Some(Method::Totp | Method::Email)
            );
            return field.role(is_code.then_some(Role::Otp));
        }
        let length = self.authenticator.is_code_app().then_some(6);
        field.kind = Kind::Passcode { length };
        field.role(Role::Otp)
    }

    fn push(&mut self, field: Field) -> usize {
        self.read.fields.push(field);
        self.offset + self.read.fields.len() - 1
    }
}

fn is_hidden(json: &Value) -> bool {
    let value = json.at("value");
    let is_choice = !options(json).is_empty() && value.is_null();
    let is_worth_showing = json.text_at("label").is_some()
        && (value.is_string() || value.is_boolean())
        && !matches!(name(json), "id" | "methodType" | "enrollmentId");
    (json.flag_at("visible") == Some(false) && !is_consent(json))
        || value.is_object()
        || (!is_choice && !is_mutable(json) && !is_worth_showing)
}

/// Whether this is the accept-or-decline field of a consent form. Granular consent marks it hidden,
/// because Okta's widget draws buttons for it.
fn is_consent(json: &Value) -> bool {
    name(json) == "consent" && json.at("value").is_null() && options(json).is_empty()
}

fn select(json: &Value, mut field: Field) -> Field {
    let is_method = name(json) == "methodType";
    let choice = |option: &Value| {
        let value = match option.flag_at("value") {
            // A boolean field's options give "true" and "false" as strings.
            Some(flag) if json.at("type") == "boolean" => flag.into(),
            _ => option.at("value").clone(),
        };
        let label = match (name(json), value.as_str()) {
            ("methodType" | "channel", Some(value)) => {
                labels::option(value, option.text_at("label"))
            }
            _ => (option.text_at("label").or_else(|| option.text_at("value")))
                .unwrap_or_else(|| Text::line(&value.to_string())),
        };
        Choice::new(value, label).methods(method_of(option).filter(|_| is_method))
    };
    let mut choices: Vec<_> = options(json).iter().map(choice).collect();
    choices.retain(|choice| !choice.value.is_null());
    let only = (field.required && choices.len() == 1 && is_method).then_some(0);
    let preset = choices
        .iter()
        .position(|choice| choice.value == *json.at("value"));
    field.preset = preset
        .or(only)
        .map_or(Answer::Empty, |at| Answer::Chosen(vec![at]));
    field.kind = if json.at("type") == "array" {
        Kind::MultiSelect { choices }
    } else {
        let dropdown = match display(json).str_at("inputType") {
            Some(kind) => kind == "select",
            None => choices.len() > MAX_RADIO_CHOICES,
        };
        Kind::Select { choices, dropdown }
    };
    field.role(is_method.then_some(Role::Method))
}

/// Turns a text field into a dropdown of built-in choices. It still accepts unlisted values, because
/// Okta's list may be longer.
fn into_dropdown(mut field: Field, mut choices: Vec<Choice>) -> Field {
    if field.read_only {
        return field;
    }
    let preset = field.preset.text();
    if !preset.is_empty() {
        let listed = choices.iter().position(|choice| choice.value == preset);
        let position = listed.unwrap_or(choices.len());
        choices.extend(
            listed
                .is_none()
                .then(|| Choice::new(preset, Text::line(preset))),
        );
        field.preset = Answer::Chosen(vec![position]);
    }
    field.kind = Kind::Select {
        choices,
        dropdown: true,
    };
    field.rules.clear();
    field.takes_unlisted = true;
    field
}

/// The members of a field's or an option's nested form, if it has one.
fn sub_form(json: &Value) -> Option<&[Value]> {
    let forms = [json.at("form"), json.at("value").at("form")];
    let form = forms.into_iter().find(|form| form.is_object())?;
    Some(form.list_at("value"))
}

fn member<'a>(option: &'a Value, wanted: &str) -> &'a Value {
    let mut members = sub_form(option).unwrap_or_default().iter();
    let found = members.find(|member| name(member) == wanted);
    found.unwrap_or(&Value::Null)
}

/// The methods that a menu's option lists, or else those of its authenticator.
fn offered_methods(option: &Value, related: IdxAuthenticator) -> Vec<Method> {
    let method_type = member(option, "methodType");
    let listed = options(method_type).iter().chain([method_type]);
    // A FastPass-only option does not offer Okta Verify's other methods.
    let is_fastpass = listed.clone().any(|it| it.at("value") == "signed_nonce");
    match Vec::from_iter(listed.filter_map(method_of)) {
        none if none.is_empty() && !is_fastpass => related.methods(),
        listed => listed,
    }
}

fn lengths(json: &Value) -> impl Iterator<Item = Rule> {
    let length = |key| json.number_at(key).filter(|&length| length > 0);
    let min = length("minLength").map(Rule::MinLength);
    min.into_iter()
        .chain(length("maxLength").map(Rule::MaxLength))
}

/// The display hints of a profile field. Okta sends them as a single pseudo-option labelled `display`.
fn display(json: &Value) -> &Value {
    let option = json.list_at("options").first();
    let option = option.filter(|option| option.at("label") == "display");
    option.map_or(&Value::Null, |option| option.at("value").at("value"))
}

fn options(json: &Value) -> &[Value] {
    match display(json) {
        Value::Null => json.list_at("options"),
        display => display.list_at("options"),
    }
}

fn method_of(option: &Value) -> Option<Method> {
    authenticator::method(option.str_at("value")?)
}

fn has_messages(json: &Value) -> bool {
    !response::messages(json).is_empty()
        || sub_form(json).is_some_and(|members| members.iter().any(has_messages))
}

fn is_required(json: &Value) -> bool {
    json.flag_at("required") == Some(true)
}

fn is_mutable(json: &Value) -> bool {
    json.flag_at("mutable") != Some(false)
}
