//! Builds the screen for a saved reply, for `authtui render`. The reply may come from any endpoint
//! that a login calls.

use serde_json::Value;

use super::action::{self, FormAction, IDP_FIELDS, Op};
use super::offer::Offer;
use super::registration::Registration;
use super::scim;
use super::screen::{self, Page, SignInOptions, account, recovery};
use super::state::{self, LoginState, ReplyOutcome};
use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::form::{Field, Form, Message, Path, Purpose, Submission};
use crate::http::ServerUrl;
use crate::http::{Params, Request};
use crate::oauth::OAuthError;
use crate::provider::Preview;

const CHOOSE_IDP: &str = "chooseIDP";

pub(crate) fn preview(reply: &Value) -> Result<Preview> {
    let mut state = LoginState::default();
    let page = if state::is_reply(reply) {
        login(&mut state, reply)
    } else {
        other(reply).ok_or_else(|| {
            Preview::wrong_provider("an Oracle", "`status`, `nextOp` or `authnToken`")
        })?
    };
    let server = Preview::unknown_server()?;
    Ok(Preview {
        screen: page.screen.clone(),
        host: None,
        request: Box::new(move |submission| {
            let form = page.screen.forms.get(submission.form);
            if form.is_some_and(|form| form.id == CHOOSE_IDP) {
                return Ok(choose_idp(&server, &state, &submission));
            }
            page.action(&submission)?
                .request(&server, &state.request_state, submission.body)
        }),
    })
}

fn login(state: &mut LoginState, reply: &Value) -> Page {
    let options = SignInOptions {
        forgot_password: true,
        ..SignInOptions::default()
    };
    let mut page = match state.apply_reply(&Value::Null, reply) {
        ReplyOutcome::Show => screen::page(state, &options),
        ReplyOutcome::Done(_) => screen::message_page(Message::info(t!("oracle-accepted"))),
        ReplyOutcome::ChangePassword(why) => account::change_password(&Value::Null, &why),
        ReplyOutcome::Expired(why) => {
            let mut page = screen::message_page(Message::error(why.display_text()));
            page.screen.offer(Form::restart());
            page
        }
        ReplyOutcome::Stop(error) => screen::message_page(Message::error(error.paragraph())),
    };
    allow_every_request(&mut page, &state.offer);
    page
}

/// Adds hidden forms and fields so that `render --submit` accepts every op and member that the
/// reply allows, including those that are never shown to a user.
fn allow_every_request(page: &mut Page, offer: &Offer) {
    let factors = offer.factors();
    let given_elsewhere = factors
        .iter()
        .flat_map(|factor| offer.listed_credentials(factor))
        .filter(|name| name.starts_with("fido") || name.starts_with("duo"));
    let credentials = given_elsewhere.chain(["deviceId", "preferred"]);
    let mut paths = vec![Path::key("authFactor")];
    paths.extend(credentials.map(screen::credential));
    for op in Op::ALL.into_iter().filter(|&op| offer.allows(op)) {
        if page.screen.forms.iter().all(|form| form.id != op.name()) {
            page.push(Form::new(op.name(), Purpose::Other), FormAction::Op(op));
        }
        let mut forms = page.screen.forms.iter_mut();
        let form = forms.find(|form| form.id == op.name());
        if let (Some(form), Op::CredSubmit | Op::Enrollment) = (form, op) {
            allow(form, paths.iter().cloned());
        }
    }
    if offer.ops().contains(&CHOOSE_IDP) {
        let mut form = Form::new(CHOOSE_IDP, Purpose::Other);
        let of_application = ["clientId", "authorization", "appName"];
        let names = IDP_FIELDS.into_iter().chain(of_application);
        allow(&mut form, names.map(Path::key));
        page.screen.push(form);
    }
}

/// Adds hidden fields, which are sent only if they are given a value.
fn allow(form: &mut Form, paths: impl Iterator<Item = Path>) {
    for path in paths {
        if form.fields.iter().all(|field| field.path != path) {
            form.push(Field::hidden(path, Value::Null));
        }
    }
}

/// The form that a browser would post for the first provider that matches the answers.
fn choose_idp(server: &ServerUrl, state: &LoginState, submission: &Submission) -> Request {
    let given = submission.body.expose();
    let fits = |provider: &&Value| {
        let mut keys = IDP_FIELDS.into_iter();
        keys.all(|key| given.at(key).is_null() || given.at(key) == provider.at(key))
    };
    let provider = state.offer.providers().iter().find(fits);
    let set = given.as_object().into_iter().flatten();
    let set: Params = set
        .filter_map(|(key, value)| Some((key, value.as_str()?)))
        .collect();
    let params = action::idp_params(provider.unwrap_or(&Value::Null), &state.request_state);
    Request::form(server.at(action::CHOOSE_IDP), params.with_all(&set))
}

/// Builds the page for a reply from the token endpoint or a SCIM endpoint.
fn other(reply: &Value) -> Option<Page> {
    let is_oracles = |schema: &Value| schema.as_str().is_some_and(|urn| urn.contains(":scim:"));
    let refusal = OAuthError::in_json(reply).map(|refusal| Error::from(refusal).paragraph());
    Some(
        if let Some(reason) = refusal.or_else(|| scim::refusal(reply)) {
            screen::message_page(Message::error(reason))
        } else if let Some(profile) = Registration::read(reply) {
            account::sign_up(profile)
        } else if reply.at("options").is_array() {
            recovery::options(reply.at("userName"), reply)
        } else if reply.str_at("notificationType").is_some() {
            // The reply echoes the request, so it can serve as both.
            recovery::verification(reply, reply)
        } else if let Some(token) = reply.str_at("token") {
            recovery::reset(token)
        } else if reply.str_at("access_token").is_some()
            || reply.list_at("schemas").iter().any(is_oracles)
        {
            screen::message_page(Message::info(t!("finishing")))
        } else {
            return None;
        },
    )
}
