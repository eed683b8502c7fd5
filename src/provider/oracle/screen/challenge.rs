//! The screen that verifies one factor, either to sign in or to confirm the factor's enrollment.

use std::time::Duration;

use url::Url;

use super::{Page, enroll, fields, link, main, titled};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Field, Form, Message, Method, Purpose, Wait};
use crate::http::Params;
use crate::provider::oracle::action::{FormAction, Op};
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::failure::Reaction;
use crate::provider::oracle::offer::{Offer, device_name};
use crate::provider::oracle::state::{FactorChoice, LoginState};
use crate::provider::oracle::{duo, fido};

/// The interval that Oracle's hosted sign-in page uses.
const POLL_INTERVAL: Duration = Duration::from_secs(3);
/// The server fails a push that is not answered within this time.
const PUSH_LIMIT: Duration = Duration::from_mins(2);

pub(crate) fn page(state: &LoginState, factor: &Factor) -> Page {
    let offer = &state.offer;
    let mut page = begin(offer, factor);
    let asked = fields::credentials(state, factor, &offer.credential_names(factor));
    let Some((action, button)) = submit_action(offer, factor, &asked) else {
        let reason = t!("oracle-unsupported", name = factor.label());
        page.screen.messages.push(Message::warning(reason));
        alternatives(&mut page, state);
        page.screen.offer(Form::browser());
        return page;
    };

    let mut form = main(Op::CredSubmit.name());
    form.fields.extend(qr_code(offer, t!("scan-qr")));
    form.fields
        .extend(instruction(offer, factor).map(Field::text));
    // `authFactor` is usually omitted: the `requestState` already implies it, and naming a factor
    // that sends codes would trigger another code.
    let device = match offer.devices(factor) {
        [only] if offer.listed_credentials(factor).contains(&"deviceId") => only.str_at("deviceId"),
        _ => None,
    };
    if *factor == Factor::Bypass || (device.is_some() && !factor.needs_selection()) {
        form.push(fields::auth_factor(factor));
    }
    form.fields.extend(device.map(device_id));
    form.fields.extend(asked);
    // Oracle's examples repeat `preferred` in the request that answers the challenge.
    let is_preferred = |pick: &FactorChoice| pick.is_preferred && pick.factor == *factor;
    if state.chosen.as_ref().is_some_and(is_preferred) {
        let path = fields::credential("preferred");
        form.fields.retain(|field| field.path != path);
        form.push(Field::hidden(path, true));
    }
    form.fields.extend(fields::trust(offer));
    page.push(form.with(Field::submit(button)), action);
    link(
        &mut page,
        state,
        Op::ResendCode,
        Purpose::Resend,
        t!("resend"),
    );
    alternatives(&mut page, state);
    page
}

/// The screen that polls while the user approves a push or scans a QR code with Oracle's app.
pub(crate) fn waiting(state: &LoginState, factor: &Factor) -> Page {
    let offer = &state.offer;
    let mut page = begin(offer, factor);
    if let Some(failure) = &state.failure {
        // Oracle reports a denied push and an expired push with the same generic message.
        if failure.reaction() == Reaction::AskAgain && !offer.is_enrolling() {
            let cause = Message::warning(t!("oracle-push-failed"));
            page.screen.messages.push(cause);
        }
        add_retry(&mut page, state, factor);
    } else {
        let mut form = Form::new(Op::CredSubmit.name(), Purpose::Other);
        form.fields.extend(qr_code(offer, t!("oracle-scan-qr")));
        form.push(Field::text(match offer.device_name() {
            _ if offer.is_enrolling() => t!("oracle-finish-in-app"),
            Some(device) => t!("oracle-push-sent-to", device = device),
            None => t!("push-sent"),
        }));
        // Each poll sends the checkbox's current value.
        form.fields.extend(fields::trust(offer));
        let form = page.push(form, FormAction::Op(Op::CredSubmit));
        page.screen.wait = Some(if offer.is_enrolling() {
            Wait::polling(t!("oracle-waiting-app"), form, POLL_INTERVAL)
        } else {
            Wait::polling(t!("waiting-approval"), form, POLL_INTERVAL).limit(PUSH_LIMIT)
        });
    }
    alternatives(&mut page, state);
    page
}

fn begin(offer: &Offer, factor: &Factor) -> Page {
    let mut page = titled(match factor {
        _ if offer.is_enrolling() => t!("oracle-title-set-up", method = factor.label()),
        Factor::Push => t!("title-check-phone"),
        Factor::Totp | Factor::Sms | Factor::Email | Factor::Call => t!("title-enter-code"),
        _ => factor.label(),
    });
    // A script switches to its configured method only if the screen declares a method, so always set one.
    page.screen.method = Some(factor.method().unwrap_or(Method::Other));
    page
}

/// The submit button's action and label, or `None` if the factor cannot be used in a terminal.
fn submit_action(offer: &Offer, factor: &Factor, asked: &[Field]) -> Option<(FormAction, Text)> {
    let about = offer.factor_details(factor);
    Some(match factor {
        Factor::Fido => {
            let ceremony = fido::ceremony(about.at("fidoData"), offer.is_enrolling());
            (FormAction::Passkey(ceremony), t!("continue"))
        }
        Factor::Duo => (FormAction::Duo(duo::address(about)?), t!("oracle-open-duo")),
        _ if !asked.iter().any(Field::is_typed) => return None,
        Factor::Questions if offer.is_enrolling() => {
            (FormAction::Op(Op::CredSubmit), t!("continue"))
        }
        _ => (FormAction::Op(Op::CredSubmit), t!("verify")),
    })
}

fn instruction(offer: &Offer, factor: &Factor) -> Option<Text> {
    let device = offer.device_name().or_else(|| match offer.devices(factor) {
        [only] => device_name(only),
        _ => None,
    });
    Some(match (factor, device) {
        (Factor::Totp, Some(device)) if !offer.is_enrolling() => {
            t!("oracle-code-from-app-on", device = device)
        }
        (Factor::Totp, _) => t!("code-from-app"),
        (Factor::Call, Some(device)) => t!("oracle-code-by-call-to", device = device),
        (Factor::Call, None) => t!("oracle-code-by-call"),
        (Factor::Sms | Factor::Email, Some(target)) => t!("code-sent-to", target = target),
        (Factor::Sms, None) => t!("oracle-code-by-sms"),
        (Factor::Email, None) => t!("oracle-code-by-email"),
        (Factor::Bypass, _) => t!("oracle-bypass-help"),
        (Factor::Yubico, _) => t!("oracle-yubico-help"),
        (Factor::Fido, _) => t!("oracle-passkey-help"),
        (Factor::Duo, _) => t!("oracle-duo-help"),
        _ => return None,
    })
}

/// The QR code, followed by its secret as text for users who cannot scan it.
fn qr_code(offer: &Offer, caption: Text) -> Vec<Field> {
    let Some(content) = offer.qr_code() else {
        return Vec::new();
    };
    let query = Url::parse(content)
        .map(|url| Params::of(&url))
        .unwrap_or_default();
    let key = query.get("secret").map(|key| Text::line(key.expose()));
    let key = key.map(|key| Field::text(t!("setup-key", key = key)));
    [Field::qr(caption, content.into())]
        .into_iter()
        .chain(key)
        .collect()
}

/// Adds a button to retry after a denial or a timeout. Nothing is resent automatically.
fn add_retry(page: &mut Page, state: &LoginState, factor: &Factor) {
    let (op, label) = if state.offer.is_enrolling() {
        (Op::Enrollment, t!("try-again"))
    } else {
        (Op::CredSubmit, t!("resend"))
    };
    let device = state
        .chosen
        .as_ref()
        .and_then(|pick| pick.device.as_deref());
    let mut form = main(op.name()).with(fields::auth_factor(factor));
    form.fields.extend(device.map(device_id));
    page.push(form.with(Field::submit(label)), FormAction::Op(op));
}

fn alternatives(page: &mut Page, state: &LoginState) {
    let list = if state.offer.is_enrolling() {
        Op::Enrollment
    } else {
        Op::GetBackupFactors
    };
    link(
        page,
        state,
        list,
        Purpose::OtherMethod,
        t!("use-another-method"),
    );
    enroll::skip(page, state);
    if state.chosen.is_some() && state.offer.allows(list) {
        page.push(Form::new(list.name(), Purpose::Back), FormAction::Op(list));
    }
}

fn device_id(id: &str) -> Field {
    Field::hidden(fields::credential("deviceId"), id)
}
