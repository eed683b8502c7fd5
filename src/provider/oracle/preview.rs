//! Drawing a saved reply, from any of the endpoints that a login calls.

use serde_json::Value;

use super::action::{Action, Op};
use super::registration::Registration;
use super::scim;
use super::screen::{self, Extras, Page, account, recovery};
use super::state::{self, State, Turn};
use crate::error::{Error, Result};
use crate::form::{Form, Message, Purpose};
use crate::i18n::t;
use crate::json::Lenient as _;
use crate::oauth::Refusal;
use crate::provider::Preview;

pub fn preview(reply: &Value) -> Result<Preview> {
    let mut state = State::default();
    let page = if state::is_reply(reply) {
        login(&mut state, reply)
    } else {
        other(reply)
            .ok_or_else(|| Preview::foreign("an Oracle", "`status`, `nextOp` or `authnToken`"))?
    };
    let server = Preview::unknown_server()?;
    Ok(Preview {
        screen: page.screen.clone(),
        host: None,
        request: Box::new(move |submission| {
            page.action(&submission)?
                .request(&server, &state.handle, submission.body)
        }),
    })
}

fn login(state: &mut State, reply: &Value) -> Page {
    let extras = Extras {
        forgot_password: true,
        ..Extras::default()
    };
    let mut page = match state.take_in(&Value::Null, reply) {
        Turn::Draw => screen::page(state, &extras),
        Turn::Done(_) => screen::saying(Message::info(t!("finishing"))),
        Turn::ChangePassword(why) => account::change_password(&Value::Null, &why),
        Turn::Expired(why) => {
            let mut page = screen::saying(Message::error(why.wording()));
            page.screen.offer(Form::restart());
            page
        }
        Turn::Stop(error) => screen::saying(Message::error(error.paragraph())),
    };
    // `render --submit` takes any op that is allowed, even one that a person would have no use for.
    for op in Op::ALL.into_iter().filter(|&op| state.offer.allows(op)) {
        if page.screen.forms.iter().all(|form| form.id != op.name()) {
            page.push(Form::new(op.name(), Purpose::Other), Action::Op(op));
        }
    }
    page
}

/// A reply of the token endpoint or of a SCIM one.
fn other(reply: &Value) -> Option<Page> {
    let is_oracles = |schema: &Value| schema.as_str().is_some_and(|urn| urn.contains(":scim:"));
    let refusal = Refusal::in_json(reply).map(|refusal| Error::from(refusal).paragraph());
    Some(
        if let Some(reason) = refusal.or_else(|| scim::refusal(reply)) {
            screen::saying(Message::error(reason))
        } else if let Some(profile) = Registration::read(reply) {
            account::sign_up(profile)
        } else if reply.at("options").is_array() {
            recovery::options(reply.at("userName"), reply)
        } else if reply.str_at("notificationType").is_some() {
            // It echoes the request.
            recovery::proof(reply, reply)
        } else if let Some(token) = reply.str_at("token") {
            recovery::reset(token)
        } else if reply.str_at("access_token").is_some()
            || reply.list_at("schemas").iter().any(is_oracles)
        {
            screen::saying(Message::info(t!("finishing")))
        } else {
            return None;
        },
    )
}
