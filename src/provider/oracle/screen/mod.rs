//! Builds the screen for the current login state. Oracle sends no titles or labels, so they are ours.
//!
//! [`page`] dispatches on the stage to `sign_in`, `menu`, `challenge` and `enroll`, which share the
//! inputs in `fields`. The journey calls `account`, `recovery` and `social` for the steps outside
//! that loop. A form's id is its op or its SCIM resource, and a field's path is its location in the
//! request body.

pub(crate) mod account;
mod challenge;
mod enroll;
mod fields;
mod menu;
pub(crate) mod recovery;
mod sign_in;
pub(crate) mod social;

use serde_json::Value;

pub(crate) use self::fields::credential;
pub(crate) use self::sign_in::SignInOptions;
use super::action::{FormAction, Op};
use super::failure::{AuthFailure, Reaction};
use super::state::{LoginStage, LoginState};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{self, ButtonStyle, Field, Form, Message, Purpose, Role, Screen};

pub(crate) type Page = crate::provider::Page<FormAction>;

pub(crate) fn page(state: &LoginState, options: &SignInOptions) -> Page {
    let mut page = match &state.stage {
        LoginStage::SignIn => sign_in::page(state, options),
        LoginStage::Menu => menu::page(state),
        LoginStage::Challenge(factor) => challenge::page(state, factor),
        LoginStage::Waiting(factor) => challenge::waiting(state, factor),
        LoginStage::EnrollmentMenu => enroll::menu(state),
        LoginStage::Enrolled => enroll::done(state),
        LoginStage::Terms => terms(state),
        LoginStage::Unknown if state.offer.allows(Op::SocialRegister) => {
            social::register(&Value::Null)
        }
        LoginStage::Unknown => unknown(state),
    };
    if state.was_resent {
        page.screen
            .messages
            .push(Message::info(t!("oracle-resent")));
    }
    if let Some(failure) = &state.failure {
        report(&mut page.screen, failure);
    }
    page
}

/// A page with one message and no forms.
pub(crate) fn message_page(message: Message) -> Page {
    let mut page = titled(t!("sign-in"));
    page.screen.messages.push(message);
    page
}

/// Shows an error under the field that `is_about` selects, if exactly one matches and it is always
/// visible. Otherwise the error goes at the top of the screen.
pub(crate) fn show_error(screen: &mut Screen, text: Text, is_about: impl Fn(&Field) -> bool) {
    let fields = screen
        .forms
        .iter_mut()
        .take(1)
        .flat_map(|form| &mut form.fields);
    let blamed: Vec<_> = fields
        .filter(|field| field.sent && is_about(field))
        .collect();
    match <[_; 1]>::try_from(blamed) {
        Ok([field]) if field.when.is_none() => field.messages.push(Message::error(text)),
        _ => screen.messages.push(Message::error(text)),
    }
}

fn report(screen: &mut Screen, failure: &AuthFailure) {
    // A rejected Skip is only a warning: no answer was wrong, and the form still has to be filled in.
    if failure.number == Some(AuthFailure::CANNOT_SKIP) {
        return screen
            .messages
            .push(Message::warning(failure.display_text()));
    }
    let reaction = failure.reaction();
    show_error(screen, failure.display_text(), |field| {
        reaction == Reaction::AskAgain && field.is_secret()
    });
    let is_stuck =
        reaction == Reaction::ChooseOtherMethod && screen.form_for(Purpose::OtherMethod).is_none();
    if is_stuck || reaction == Reaction::Report {
        screen.offer(Form::browser());
    }
}

fn terms(state: &LoginState) -> Page {
    let button = |label, consents: bool| {
        let action = form::ButtonAction::SubmitWith(consents.into());
        let mut button = Field::button(label, ButtonStyle::Button, action);
        button.path = fields::credential("consent");
        button.role(Role::Consent)
    };
    let mut form = main(Op::AcceptTerms.name());
    let statement = state.offer.at("TOU").text_at("statement");
    form.fields.extend(statement.map(Field::text));
    form.push(button(t!("accept"), true));
    form.push(button(t!("decline"), false));
    let mut page = titled(t!("oracle-title-terms"));
    page.push(form, FormAction::Op(Op::AcceptTerms));
    page
}

fn unknown(state: &LoginState) -> Page {
    let mut page = titled(t!("sign-in"));
    if state.failure.is_none() {
        let ops = state.offer.ops().into_iter().map(Text::from_identifier);
        let ops = Vec::from_iter(ops.map(|op| op.to_string())).join(", ");
        page.screen.messages.push(Message::warning(match &*ops {
            "" => t!("oracle-no-step"),
            name => t!("oracle-unsupported", name = Text::line(name)),
        }));
    }
    link(
        &mut page,
        state,
        Op::GetBackupFactors,
        Purpose::OtherMethod,
        t!("use-another-method"),
    );
    page.screen.offer(Form::restart());
    page.screen.offer(Form::browser());
    page
}

fn titled(title: Text) -> Page {
    Page::new(Screen::new(title))
}

fn main(id: &str) -> Form {
    Form::new(id, Purpose::Main)
}

/// Adds a link for an op that takes no answers, if the server allows it now.
fn link(page: &mut Page, state: &LoginState, op: Op, purpose: Purpose, label: Text) {
    if state.offer.allows(op) {
        page.push(Form::link(op.name(), purpose, label), FormAction::Op(op));
    }
}
