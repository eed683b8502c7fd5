//! Infers titles, form purposes, field roles and methods from Strivacity's well-known ids.
//!
//! All of this is optional: a screen with unknown ids is still drawn and can be submitted.

use serde_json::Value;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Choice, Field, Form, Kind, Method, Path, Purpose, Role, Rule};

pub(crate) fn is_title(widget: &Value) -> bool {
    widget.at("type") == "static"
        && matches!(widget.str_at("id"), Some("section-title" | "sectionTitle"))
}

pub(crate) fn is_enrollment(form: &str) -> bool {
    form.starts_with("mfaEnroll")
}

/// The default title for a screen without a title widget.
pub(crate) fn title(screen: Option<&str>) -> Text {
    match screen {
        None | Some("identification") => t!("sign-in"),
        Some("password") => t!("title-enter-password"),
        Some("registration") => t!("title-sign-up"),
        Some("passwordReset" | "passwordEnroll") => t!("title-new-password"),
        Some("mfaMethod") => t!("title-choose-method"),
        Some("mfaEnrollStart") => t!("title-choose-enrollment"),
        Some("mfaPasscode" | "mfaEnrollChallenge") => t!("title-enter-code"),
        Some(other) => Text::from_identifier(other),
    }
}

/// The purpose of a known secondary form, such as "resend" or "skip". Returns `None` for any other form.
pub(crate) fn side_purpose(form: &str) -> Option<Purpose> {
    match form.split_once('/') {
        Some(("additionalActions", "registration")) => Some(Purpose::Register),
        Some(("additionalActions", "resend")) => Some(Purpose::Resend),
        Some(("additionalActions", "selectDifferentMethod")) => Some(Purpose::OtherMethod),
        Some(("additionalActions", "skip")) => Some(Purpose::Skip),
        Some(("additionalActions" | "externalLoginProvider", _)) => Some(Purpose::Other),
        _ => (form == "reset").then_some(Purpose::Back),
    }
}

/// Assigns the roles that depend on the form's id or on its other fields.
pub(crate) fn assign_roles(form: &mut Form) {
    let has = |name: &str| form.fields.iter().any(|field| field.path.name() == name);
    let is_confirmed = form.fields.iter().any(|field| confirmed(field).is_some());
    let sets_password = is_confirmed
        || matches!(
            &*form.id,
            "registration" | "passwordReset" | "passwordEnroll"
        );
    let username = match &*form.id {
        "registration" if has("userName") => "userName",
        "registration" => "email",
        _ => "identifier",
    };
    let paths: Vec<_> = form.fields.iter().map(|field| field.path.clone()).collect();
    for field in &mut form.fields {
        let name = field.path.name();
        match &mut field.kind {
            Kind::Input | Kind::Phone if name == username => field.role = Some(Role::Username),
            Kind::Password { meter } => {
                let is_old = matches!(&*form.id, "password" | "identifier")
                    || ["current", "old"].iter().any(|word| name.starts_with(word));
                // Every password field has the API's default length limits, so those do not
                // indicate a password policy.
                let is_policy =
                    |rule: &Rule| !matches!(rule, Rule::MinLength(1) | Rule::MaxLength(_));
                let is_new =
                    !is_old && (sets_password || *meter || field.rules.iter().any(is_policy));
                // A role from the widget's hints takes precedence.
                field.role.get_or_insert(if is_new {
                    Role::NewPassword
                } else {
                    Role::Password
                });
                if let Some(first) = confirmed(field).filter(|first| paths.contains(first)) {
                    field.rules = vec![Rule::Repeats(first)];
                }
            }
            Kind::Select { choices, .. } if form.id == "mfaMethod" && name == "id" => {
                (field.role, field.required) = (Some(Role::Method), true);
                tag_methods(choices);
            }
            // Enrollment menus get no role, so that a script's `method` does not start an optional
            // enrollment.
            Kind::Select { choices, .. } | Kind::MultiSelect { choices }
                if is_enrollment(&form.id) =>
            {
                tag_methods(choices);
            }
            _ => {}
        }
    }
}

/// The verification method that a screen asks for, given its main form and the JSON of all its forms.
pub(crate) fn method(main: &Form, forms: &[Value]) -> Option<Method> {
    let has = |role| main.fields.iter().any(|field| field.role == Some(role));
    if has(Role::Password) {
        return Some(Method::Password);
    }
    if !has(Role::Otp) {
        return None;
    }
    let sent_to = forms
        .iter()
        .flat_map(|form| form.list_at("widgets"))
        .find(|widget| widget.at("id") == "we-sent-a-passcode-to");
    match sent_to {
        Some(widget) if widget.str_at("value")?.contains('@') => Some(Method::Email),
        Some(_) => Some(Method::Sms),
        // A code with no resend link must come from an authenticator app.
        None => forms
            .iter()
            .all(|form| form.at("id") != "additionalActions/resend")
            .then_some(Method::Totp),
    }
}

/// For a password confirmation field, the path of the field that it repeats.
fn confirmed(field: &Field) -> Option<Path> {
    let path = field.path.to_string();
    let first = path.strip_suffix("Confirmation")?;
    matches!(field.kind, Kind::Password { .. }).then(|| Path::dotted(first))
}

fn tag_methods(choices: &mut [Choice]) {
    for choice in &mut *choices {
        let value = choice.value.as_str().unwrap_or_default();
        choice.methods = match value.rsplit('/').next().unwrap_or_default() {
            "password" => vec![Method::Password],
            "softToken" => vec![Method::Totp],
            "email" => vec![Method::Email],
            "phone" => vec![Method::Sms, Method::Voice],
            "voice" => vec![Method::Voice],
            "publicKey" | "passkey" | "webAuthnSecurityKey" | "webAuthnDeviceBiometrics" => {
                vec![Method::Webauthn]
            }
            "magicLink" => vec![channel(choice).unwrap_or(Method::Email)],
            "passcode" if value.contains('/') => vec![channel(choice).unwrap_or(Method::Totp)],
            "passcode" => Vec::from_iter(channel(choice)),
            _ => Vec::new(),
        };
        // An option without a label would show its wire value.
        if let Some(method) = choice.methods.first().filter(|_| choice.label == value) {
            choice.label = method.label();
        }
    }
    // If a code and a magic link use the same channel, `method` selects the code, because a script
    // cannot open a link.
    let is_link =
        |choice: &Choice| (choice.value.as_str()).is_some_and(|it| it.ends_with("magicLink"));
    let codes = choices.iter().filter(|choice| !is_link(choice));
    let by_code = Vec::from_iter(codes.flat_map(|choice| choice.methods.clone()));
    for link in choices.iter_mut().filter(|choice| is_link(choice)) {
        link.methods.retain(|method| !by_code.contains(method));
    }
}

/// Guesses the delivery channel from the label and group, because the value is `passcode` for an
/// app, email and SMS alike.
fn channel(choice: &Choice) -> Option<Method> {
    let group = choice.group.as_deref().unwrap_or_default();
    let wording = format!("{group:.200} {}", choice.label).to_lowercase();
    let says = |words: &[&str]| words.iter().any(|word| wording.contains(word));
    let has_number = wording.contains(['+', '*', '•']) && wording.contains(char::is_numeric);
    if says(&["authenticator"]) {
        None
    } else if says(&["@", "mail"]) {
        Some(Method::Email)
    } else {
        (has_number || says(&["sms", "text"])).then_some(Method::Sms)
    }
}
