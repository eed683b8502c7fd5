//! The instructions for a step: where a code was sent, a number to match, a QR code to scan.
//!
//! Okta sends only the data, and leaves the wording to its clients.

use serde_json::Value;

use super::fastpass::{self, Challenge};
use super::response::{self, Response, name};
use super::{kinds, labels, password, qr};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Field, Method};

/// The instructions to show above the main step's fields.
pub(crate) fn for_step(response: Response, step: &Value) -> Vec<Field> {
    let mut fields = requested(response, step);
    match name(step) {
        name if name.ends_with("poll") && Challenge::descriptor(response).is_some() => {
            fields.push(Field::text(t!("okta-fastpass-prompt")));
        }
        "identify" | "enroll-profile" => {}
        "redirect-idp" | "redirect-idverify" | "piv-idp" => {
            fields.push(Field::text(t!("okta-browser-step")));
        }
        "enroll-poll" => fields.extend(activation(response)),
        "authenticator-verification-data" | "authenticator-enrollment-data" => {
            let sentence = |target: Text| match response.authenticator_for(step).method() {
                Some(Method::Email | Method::Sms | Method::Voice) => {
                    t!("okta-code-will-go-to", target = target)
                }
                _ => target,
            };
            fields.extend(response.target().map(sentence).map(Field::text));
        }
        name if name.ends_with("poll") || response::has_field(step, "credentials") => {
            fields.extend(challenge(response, step));
        }
        _ => {}
    }
    fields
}

/// Lists the scopes and request details of a consent form.
fn requested(response: Response, step: &Value) -> Vec<Field> {
    let scopes = step.list_at("scopes").iter().filter_map(|scope| {
        let label = scope.text_at("label").or_else(|| scope.text_at("name"))?;
        Some(match scope.text_at("desc") {
            Some(description) => format!("- {label} ({description})"),
            None => format!("- {label}"),
        })
    });
    let facts = step.list_at("requestInfo").iter().filter_map(|fact| {
        Some(format!(
            "{}: {}",
            fact.text_at("label")?,
            labels::humanize(fact.text_at("value")?)
        ))
    });
    let asks_for_scopes = !step.list_at("scopes").is_empty() || name(step) == "granular-consent";
    let app = response.object("app").text_at("label");
    let heading = app
        .filter(|_| asks_for_scopes)
        .map(|app| t!("okta-app-asks", app = app).to_string());
    let lines: Vec<_> = heading.into_iter().chain(scopes).chain(facts).collect();
    Vec::from_iter((!lines.is_empty()).then(|| Field::text(lines.join("\n").into())))
}

fn challenge(response: Response, step: &Value) -> Vec<Field> {
    let authenticator = response.authenticator_for(step);
    if let Some(secret) = response.context("sharedSecret").as_str() {
        return vec![
            Field::qr(t!("scan-qr"), qr::for_app(response, secret)),
            Field::text(t!("setup-key", key = secret)),
        ];
    }
    if let Some(number) = scalar(response.context("correctAnswer")) {
        return vec![Field::text(t!("push-number")), Field::callout(number)];
    }
    let target = response.target();
    let is_polled = step.get("refresh").is_some();
    let sentence = match authenticator.method() {
        _ if is_polled => (authenticator.method() == Some(Method::Push)).then(|| t!("push-sent")),
        Some(Method::Password) => password_note(response, step),
        Some(Method::Email) => Some(match (target, has_magic_link(response)) {
            (Some(target), true) => t!("okta-code-or-link", target = target),
            (Some(target), false) => t!("code-sent-to", target = target),
            (None, true) => t!("okta-code-or-link-by-email"),
            (None, false) => t!("okta-code-by-email"),
        }),
        Some(Method::Sms | Method::Voice) => Some(match target {
            Some(target) => t!("code-sent-to", target = target),
            None => t!("okta-code-by-phone"),
        }),
        Some(Method::Question) => {
            let asked = [
                response.context("enrolledQuestion"),
                authenticator.0.at("profile"),
            ];
            asked.iter().find_map(|holder| holder.text_at("question"))
        }
        _ if authenticator.is_pin() && kinds::is_enrollment(name(step)) => {
            Some(t!("okta-choose-pin"))
        }
        _ if authenticator.is_pin() => Some(t!("okta-enter-pin")),
        _ if authenticator.is_code_app() => Some(match target {
            Some(device) => t!("okta-code-from-device", device = device),
            None => t!("code-from-app"),
        }),
        _ => None,
    };
    Vec::from_iter(sentence.map(Field::text))
}

pub(crate) fn has_magic_link(response: Response) -> bool {
    let said = response.context("useEmailMagicLink").as_bool();
    said.unwrap_or(response.action("poll").is_some())
}

fn password_note(response: Response, step: &Value) -> Option<Text> {
    let days = password::settings(response).number_at::<u32>("daysToExpiry");
    match days.filter(|_| name(step).ends_with("-warning")) {
        Some(days) => Some(t!("okta-expires-in", n = days)),
        None => Some(t!("okta-account", user = response.username()?)),
    }
}

/// Instructions for adding this account to Okta Verify through the chosen channel.
fn activation(response: Response) -> Vec<Field> {
    let context = |key| response.context(key);
    let sent_to = |key| scalar(context(key)).map(|target| t!("okta-link-sent", target = target));
    let mut fields = Vec::new();
    let picture = context("qrcode").str_at("href");
    match context("selectedChannel").as_str() {
        Some(channel @ ("email" | "sms")) => {
            let address = if channel == "sms" {
                "phoneNumber"
            } else {
                "email"
            };
            fields.push(Field::text(t!("okta-install-on-phone")));
            fields.extend(sent_to(address).map(Field::text));
        }
        Some("samedevice") => {
            let same = context("samedevice");
            let org = same.text_at("orgUrl");
            fields.push(Field::text(t!("okta-install-here")));
            fields.push(Field::link(fastpass::download_link(same)));
            fields.extend(org.map(|org| Field::text(t!("okta-add-account", org = org))));
            if let Some(link) = same.str_at("setupOVUrl") {
                fields.extend([Field::text(t!("okta-open-app")), Field::link(link)]);
            }
        }
        Some("devicebootstrap") => {
            let devices = context("devicebootstrap").at("enrolledDevices");
            let device = scalar(devices.get(0).unwrap_or(devices));
            let device = device.map(|device| t!("okta-add-from-device", device = device));
            fields.push(Field::text(t!("okta-install-on-new-device")));
            fields.extend(device.map(Field::text));
        }
        _ => fields.extend(picture.map(|picture| match qr::decode(picture) {
            Some(content) => Field::qr(t!("okta-install-and-scan"), content),
            None => Field::text(t!("okta-qr-unreadable")),
        })),
    }
    if let Some(link) = context("setupNfcUrl").as_str() {
        fields.extend([Field::text(t!("browser-open")), Field::link(link)]);
    }
    fields
}

/// Instructions that replace the form when the password must be changed on another site.
pub(crate) fn for_external_password(response: Response, step: &Value, address: &str) -> Vec<Field> {
    let site = step.text_at("customExpiredPasswordName");
    let site = site.unwrap_or_else(|| Text::line(address));
    let note = password_note(response, step).map(Field::text);
    let way = Field::text(t!("okta-change-elsewhere", site = site));
    note.into_iter()
        .chain([way, Field::link(address)])
        .collect()
}

/// The code that Okta returns when an emailed link is opened outside its login, followed by the browser
/// and location that started that login.
pub(crate) fn magic_link_code(response: Response) -> Option<Vec<Field>> {
    let code = Field::callout(scalar(response.context("otp"))?);
    let client = response.object("client");
    let browser = client.text_at("browser").map(labels::humanize);
    let place = ["city", "state", "country"].map(|key| client.at("location").text_at(key));
    let facts = [browser, client.text_at("os")].into_iter().chain(place);
    let facts: Vec<_> = facts.flatten().map(|fact| fact.to_string()).collect();
    let asker = (!facts.is_empty()).then(|| t!("okta-asked-from", client = facts.join(", ")));
    Some([code].into_iter().chain(asker.map(Field::text)).collect())
}

fn scalar(value: &Value) -> Option<Text> {
    match value {
        Value::String(text) => Some(Text::line(text)).filter(|text| !text.is_empty()),
        Value::Number(number) => Some(number.to_string().into()),
        _ => None,
    }
}
