//! Builds the screen for a response with no further step: why the login ended, and what the user can
//! do.

use super::response::Response;
use super::{fastpass, guidance};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Field, Form, Message, Purpose, Screen};

/// Substrings of the message keys of errors that a retry cannot fix.
const FINAL_ERROR_KEYS: [&str; 10] = [
    "denied",
    "assigned",
    "no_matching_policy",
    "not.allowed",
    "permissions",
    "E0000035",
    "activating",
    "activation.token",
    "password.token",
    "unlock_user.failed",
];

/// Whether only an administrator can change this outcome.
pub(crate) fn is_final(response: Response) -> bool {
    !response.raw("failure").is_null()
        || FINAL_ERROR_KEYS
            .into_iter()
            .any(|part| response.has_message_key(part))
}

/// Adds an explanation and recovery options to a screen that already has the response's messages.
pub(crate) fn describe(response: Response, screen: &mut Screen) {
    if response.interaction_code().is_some() {
        screen.messages.push(Message::info(t!("okta-accepted")));
        return;
    }
    if let Some(fields) = guidance::magic_link_code(response) {
        let form = Form::new("otp", Purpose::Other);
        screen.push(Form { fields, ..form });
    }
    let enrollment = device_enrollment(response);
    let is_about_device = !enrollment.is_empty() || response.has_message_key("device_assurance");
    screen.messages.extend(enrollment);
    let has_no_message = screen.messages.is_empty();
    if has_no_message {
        let has_succeeded = response.success().is_some();
        let reason = if has_succeeded {
            t!("okta-no-tokens")
        } else {
            t!("okta-no-way-on")
        };
        screen.messages.push(Message::error(reason));
    }
    if has_no_message || is_about_device {
        screen.push(try_again());
        screen.offer(Form::browser());
    } else if screen.has_error() && !is_final(response) {
        screen.push(try_again());
    }
}

/// Adds a FastPass failure message and a download link, and offers the ways to sign in without
/// FastPass.
pub(crate) fn explain_fastpass(screen: &mut Screen, problem: Text, download: Text) {
    if screen.messages.iter().all(|it| it.text != download) {
        screen.messages.push(Message::warning(problem));
        screen.messages.push(Message::info(download));
    }
    if screen.is_ending() {
        screen.push(try_again());
    }
    screen.offer(Form::browser());
}

fn try_again() -> Form {
    Form::new("restart", Purpose::Restart).with(Field::submit(t!("try-again")))
}

/// Explains that the device must be managed or registered. Okta sends only the device manager's
/// details, with no message.
fn device_enrollment(response: Response) -> Vec<Message> {
    let device = response.object("deviceEnrollment");
    if !device.is_object() {
        return Vec::new();
    }
    let demand = |manager: Text| Message::error(t!("okta-enroll-device", manager = manager));
    let (demand, how) = match device.text_at("vendor") {
        Some(manager) => {
            let link = device.text_at("enrollmentLink");
            let how = link.map(|link| t!("okta-enroll-device-at", link = link));
            (demand(manager), vec![how])
        }
        None => {
            let org = device.text_at("signInUrl");
            let add = org.map(|org| t!("okta-add-account", org = org));
            let install = fastpass::download();
            (demand("Okta Verify".into()), vec![Some(install), add])
        }
    };
    let how = how.into_iter().flatten().map(Message::info);
    [demand].into_iter().chain(how).collect()
}
