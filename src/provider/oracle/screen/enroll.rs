//! The enrollment menu, and the screen after an enrollment. `challenge` builds the confirmation step.

use super::menu::{self, MenuEntry};
use super::{Page, fields, link, main, titled};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::form::{Field, Form, Kind, Purpose};
use crate::provider::oracle::action::{FormAction, Op};
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::failure::AuthFailure;
use crate::provider::oracle::offer::{Offer, device_name, names};
use crate::provider::oracle::state::LoginState;

pub(crate) fn menu(state: &LoginState) -> Page {
    let offer = &state.offer;
    let mut form = main(Op::Enrollment.name());
    let mut page = titled(t!("title-choose-enrollment"));
    if offer.is_for_recovery() {
        page.screen.title = t!("oracle-title-recovery");
        form.push(Field::text(t!("oracle-recovery-why")));
    }
    let fresh = offer.factors().into_iter().map(|factor| MenuEntry {
        fields: fields::credentials(state, &factor, &offer.listed_credentials(&factor)),
        detail: None,
        factor,
    });
    let entries = reusable(offer).chain(fresh).collect();
    let mut form = menu::of(form, entries);
    form.fields.iter_mut().for_each(prefer_first_of_each_method);
    page.push(form, FormAction::Op(Op::Enrollment));
    skip(&mut page, state);
    page
}

pub(crate) fn done(state: &LoginState) -> Page {
    let offer = &state.offer;
    // If finishing is the only option, submit it without a screen. There is nothing to decide, and
    // a success message could be wrong because nothing may have been enrolled.
    let finishing = offer.finishing_op();
    if let Some(op) = finishing.filter(|_| !offer.allows(Op::Enrollment) && state.failure.is_none())
    {
        return Page::automatic_once(Form::new(op.name(), Purpose::Other), FormAction::Op(op));
    }
    let mut page = titled(t!("oracle-title-enrolled"));
    let (op, words) = match (finishing, offer.device_name()) {
        (None, _) => {
            page.screen.title = t!("title-choose-enrollment");
            (Op::Enrollment, t!("oracle-enroll-more"))
        }
        (Some(op), Some(device)) => (op, t!("oracle-enrolled-device", device = device)),
        (Some(op), None) => (op, t!("oracle-enrolled")),
    };
    let form = main(op.name())
        .with(Field::text(words))
        .with(Field::submit(t!("continue")));
    page.push(form, FormAction::Op(op));
    if finishing.is_some() {
        link(
            &mut page,
            state,
            Op::Enrollment,
            Purpose::Other,
            t!("oracle-enroll-another"),
        );
    }
    page
}

/// Adds the Skip link. Oracle marks recovery enrollment as required but still lists the op that
/// skips it, so Skip is offered until the server rejects it.
pub(crate) fn skip(page: &mut Page, state: &LoginState) {
    let was_refused =
        state.failure.as_ref().and_then(|failure| failure.number) == Some(AuthFailure::CANNOT_SKIP);
    let Some(op) = state.offer.finishing_op().filter(|_| !was_refused) else {
        return;
    };
    let purpose = if state.offer.requires_enrollment() {
        Purpose::Other
    } else {
        Purpose::Skip
    };
    link(page, state, op, purpose, t!("skip"));
}

/// A reusable factor is listed twice: to reuse, then to enroll anew. This makes a script's `method`
/// select the first entry, which needs no code.
fn prefer_first_of_each_method(field: &mut Field) {
    let Kind::Select { choices, .. } = &mut field.kind else {
        return;
    };
    let mut seen = Vec::new();
    for choice in choices {
        choice.methods.retain(|method| !seen.contains(method));
        seen.extend(choice.methods.iter().copied());
    }
}

/// Menu entries for account recovery factors, which can be reused as second factors without a new code.
fn reusable(offer: &Offer) -> impl Iterator<Item = MenuEntry> {
    let details = offer.at("EnrolledAccountRecoveryFactorsDetails");
    let listed = names(details.at("enrolledAccRecFactorsList"));
    listed.into_iter().map(|name| {
        let device = details.at(name).list_at("enrolledDevices").first();
        MenuEntry {
            factor: Factor::named(name),
            detail: Some(match device.and_then(device_name) {
                Some(device) => t!("oracle-reuse-device", device = device),
                None => t!("oracle-reuse"),
            }),
            fields: vec![Field::hidden(
                fields::credential("accountRecoveryFactor"),
                true,
            )],
        }
    })
}
