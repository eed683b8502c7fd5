//! A menu of factors, where selecting an entry reveals that entry's fields.

use serde_json::Value;

use super::{Page, fields, main, titled};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Choice, Field, Form, Path, Role, When};
use crate::provider::oracle::action::{FormAction, Op};
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::offer::device_name;
use crate::provider::oracle::state::LoginState;

pub(crate) struct MenuEntry {
    pub factor: Factor,
    pub detail: Option<Text>,
    pub fields: Vec<Field>,
}

/// The user's backup factors.
pub(crate) fn page(state: &LoginState) -> Page {
    let mut page = titled(t!("title-choose-method"));
    page.push(
        form(state, &state.factors()),
        FormAction::Op(Op::CredSubmit),
    );
    page
}

/// A menu with an entry for each enrolled device of these factors.
pub(crate) fn form(state: &LoginState, factors: &[Factor]) -> Form {
    let mut entries = Vec::new();
    for factor in factors.iter().filter(|factor| **factor != Factor::Idp) {
        let devices = match state.offer.devices(factor) {
            [] => &[Value::Null],
            devices => devices,
        };
        entries.extend(devices.iter().map(|device| entry(state, factor, device)));
    }
    of(main(Op::CredSubmit.name()), entries)
}

/// Adds the menu, its entries' fields and a button to a form.
pub(crate) fn of(mut form: Form, entries: Vec<MenuEntry>) -> Form {
    let choice = |MenuEntry { factor, detail, .. }: &MenuEntry| {
        Choice::new(factor.name(), factor.label())
            .detail(detail.clone())
            .methods(factor.method())
    };
    let choices = entries.iter().map(choice).collect();
    let select = Field::select(Path::key("authFactor"), t!("method"), choices);
    let field = form.push(select.role(Role::Method).required());
    for (choice, entry) in entries.into_iter().enumerate() {
        let own = entry.fields.into_iter();
        form.fields
            .extend(own.map(|own| own.when(When { field, choice })));
    }
    form.with(Field::submit(t!("continue")))
}

fn entry(state: &LoginState, factor: &Factor, device: &Value) -> MenuEntry {
    let offer = &state.offer;
    let id = device.str_at("deviceId");
    let mut wanted = offer.credential_names(factor);
    // A factor that sends a code is selected first and answered on the next screen. The exception
    // is when the server asks for `otpCode` without listing a device: that code has already been
    // sent.
    let is_pick = factor.needs_selection()
        && (id.is_some() || !offer.listed_credentials(factor).contains(&"otpCode"));
    wanted.retain(|name| !is_pick || *name != "otpCode");
    let mut fields = Vec::from_iter(id.map(|id| Field::hidden(fields::credential("deviceId"), id)));
    fields.extend(fields::credentials(state, factor, &wanted));
    fields.extend(match factor {
        Factor::Password => fields::keep_signed_in(state),
        _ => fields::trust(offer).filter(|_| !is_pick),
    });
    MenuEntry {
        factor: factor.clone(),
        detail: device_name(device),
        fields,
    }
}
