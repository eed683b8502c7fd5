//! Titles, button labels and purposes for the step and field names that authtui knows.
//!
//! An unknown name gets generic wording, and its form still works.

use serde_json::Value;

use super::authenticator;
use super::kinds::is_enrollment;
use super::response::{Response, has_field, name};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Method, Purpose};

pub(crate) fn purpose(name: &str, is_first: bool) -> Purpose {
    match name {
        "skip" => Purpose::Skip,
        "resend" => Purpose::Resend,
        "select-enroll-profile" => Purpose::Register,
        "select-identify" => Purpose::Back,
        // This step sends an email and ends the login, so a script must not submit it by default.
        "request-activation-email" => Purpose::Other,
        _ if is_first => Purpose::Main,
        "select-authenticator-authenticate" => Purpose::OtherMethod,
        _ => Purpose::Other,
    }
}

pub(crate) fn sign_in_title(response: Response) -> Text {
    let app = response.object("app").text_at("label");
    app.map_or_else(|| t!("sign-in"), |app| t!("sign-in-to", name = app))
}

pub(crate) fn title(response: Response, step: &Value) -> Text {
    let authenticator = response.authenticator_for(step);
    let display_name = authenticator
        .name()
        .unwrap_or_else(|| t!("okta-authenticator"));
    let is_named = authenticator.name().is_some();
    let mut offered = response.remediations().map(name);
    let offers_enrollment = offered.any(|name| name == "select-authenticator-enroll");
    let custom = response.object("uiDisplay").text_at("label");
    match (name(step), authenticator.method()) {
        ("identify-recovery", _) => t!("title-reset-password"),
        ("unlock-account" | "select-authenticator-unlock-account", _) => t!("okta-title-unlock"),
        ("select-authenticator-authenticate" | "select-factor", _) => t!("title-choose-method"),
        ("select-authenticator-enroll", _) => t!("title-choose-enrollment"),
        ("enroll-profile", _) => custom.unwrap_or_else(|| t!("title-sign-up")),
        ("profile-update", _) => custom.unwrap_or_else(|| t!("okta-title-profile")),
        ("consent" | "admin-consent" | "granular-consent", _) => t!("okta-title-consent"),
        ("email-challenge-consent", _) => t!("okta-title-was-it-you"),
        ("user-code", _) => t!("okta-title-activate-device"),
        ("device-challenge-poll", _) => t!("okta-title-fastpass"),
        ("reenroll-authenticator" | "reenroll-custom-password-expiry", Some(Method::Password)) => {
            t!("okta-title-expired")
        }
        (name, Some(Method::Password)) if name.ends_with("-warning") => t!("okta-title-expiring"),
        (name, Some(Method::Password)) if is_enrollment(name) => t!("title-new-password"),
        (name, _) if is_enrollment(name) => t!("title-set-up", method = display_name),
        ("challenge-authenticator", Some(Method::Password)) => t!("title-enter-password"),
        ("challenge-authenticator", Some(Method::Email)) => t!("title-check-email"),
        ("challenge-authenticator", Some(Method::Sms | Method::Voice)) => t!("title-enter-code"),
        ("challenge-poll", Some(Method::Push)) => t!("title-check-phone"),
        ("redirect-idp", _) if is_named && offers_enrollment => {
            t!("title-set-up", method = display_name)
        }
        ("identify", _) => sign_in_title(response),
        _ if is_named => t!("okta-title-verify-with", method = display_name),
        _ => sign_in_title(response),
    }
}

/// The label of the main step's submit button.
pub(crate) fn button(response: Response, form: &Value) -> Text {
    let custom = response.object("uiDisplay").text_at("buttonLabel");
    match name(form) {
        "identify" if has_field(form, "credentials") => t!("sign-in"),
        "challenge-authenticator" => t!("verify"),
        "enroll-profile" => custom.unwrap_or_else(|| t!("sign-up")),
        "profile-update" => custom.unwrap_or_else(|| t!("continue")),
        _ => known_link(response, form).unwrap_or_else(|| t!("continue")),
    }
}

/// The label of the link to an alternative step.
pub(crate) fn link(response: Response, form: &Value) -> Text {
    match name(form) {
        "select-authenticator-authenticate" => t!("use-another-method"),
        "select-authenticator-enroll" => t!("okta-set-up-another"),
        "select-enrollment-channel" => t!("okta-set-up-another-way"),
        "identify" => t!("okta-sign-in-username"),
        other => known_link(response, form).unwrap_or_else(|| Text::from_identifier(other)),
    }
}

fn known_link(response: Response, form: &Value) -> Option<Text> {
    let idp = form.at("idp").text_at("name");
    let idp = idp.or_else(|| form.text_at("type").map(humanize));
    Some(match name(form) {
        // Okta calls its smart card identity provider "X509 Authentication".
        _ if idp.as_ref().is_some_and(|idp| idp.starts_with("X509")) => t!("okta-use-smart-card"),
        _ if let Some(idp) = idp => t!("continue-with", name = idp),
        "skip" => t!("skip"),
        "resend" => t!("resend"),
        "recover" if response.authenticator_for(form).is_pin() => t!("okta-forgot-pin"),
        "recover" => t!("forgot-password"),
        "select-enroll-profile" => t!("sign-up"),
        "select-identify" => t!("okta-back-to-sign-in"),
        "unlock-account" => t!("okta-unlock"),
        "request-activation-email" => t!("okta-request-activation"),
        "launch-authenticator" => t!("okta-sign-in-fastpass"),
        "launch-nfc-authenticator" => t!("okta-sign-in-nfc"),
        "launch-webauthn-authenticator"
        | "launch-passkeys-authenticator"
        | "challenge-webauthn-autofillui-authenticator" => t!("okta-sign-in-passkey"),
        "enroll-webauthn-residentkey" => t!("okta-set-up-passkey"),
        _ => return None,
    })
}

/// The label for a field that has none. `around` is the label of the enclosing object.
pub(crate) fn label(field: &str, around: Option<&Text>) -> Text {
    match field {
        "methodType" => around.cloned().unwrap_or_else(|| t!("method")),
        "authenticator" | "factorId" | "factorProfileId" => t!("method"),
        "channel" => t!("okta-channel"),
        "credentials" | "questionKey" => t!("question"),
        "identifier" => t!("username"),
        "passcode" | "totp" => t!("code"),
        "phoneNumber" => t!("phone-number"),
        "email" => t!("email"),
        "answer" => t!("answer"),
        "consent" => t!("okta-consent"),
        other => Text::from_identifier(other),
    }
}

/// The label of a verification method or an enrollment channel. Okta often sends only a constant, such
/// as `QRCODE`.
pub(crate) fn option(value: &str, label: Option<Text>) -> Text {
    let is_constant = |label: &Text| {
        label.eq_ignore_ascii_case(value) && !matches!(label.as_str(), "SMS" | "Email")
    };
    if let Some(label) = label.filter(|label| !is_constant(label)) {
        return capitalized(&label);
    }
    match value {
        "qrcode" => t!("okta-channel-qr"),
        "samedevice" => t!("okta-channel-this-computer"),
        "devicebootstrap" => t!("okta-channel-other-device"),
        "signed_nonce" => "Okta FastPass".into(),
        _ => {
            authenticator::method(value).map_or_else(|| Text::from_identifier(value), Method::label)
        }
    }
}

/// Turns a constant such as `FIREFOX` into a word. Short ones such as `OIDC` are kept as abbreviations.
pub(crate) fn humanize(text: Text) -> Text {
    let is_constant = text.len() > 5 && text.chars().all(|c| c.is_ascii_uppercase() || c == '_');
    if is_constant {
        capitalized(&text.to_lowercase().replace('_', " "))
    } else {
        text
    }
}

pub(crate) fn capitalized(text: &str) -> Text {
    let mut letters = text.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect::<String>().into()
}
