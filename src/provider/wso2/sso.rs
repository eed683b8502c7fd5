//! Carrying one login over to the next on the same server, and ending it.
//!
//! The server knows a session by its cookie, or by the ID token's `isk` claim sent as `sessionId`.
//! Either signs somebody in by itself, so they are kept only in [`Memory`](crate::flow::Memory).

use super::failure::Cause;
use super::reply::Answer;
use super::{AUTHN, base};
use crate::config::Sso;
use crate::error::Result;
use crate::form::Role;
use crate::http::{Params, Request};
use crate::json::Lenient as _;
use crate::oauth::{Endpoint, Tokens, unverified_claims};
use crate::provider::Context;
use crate::secret::Secret;
use crate::source;

pub const COOKIE: &str = "commonAuthId";
pub const SESSION_ID: &str = "sessionId";
const OWNER: &str = "owner";

/// What to show the server. Never both: a stale cookie would hide a good id.
pub enum Ticket {
    Cookie(Secret),
    SessionId(Secret),
}

pub fn ticket(context: &Context) -> Option<Ticket> {
    let memory = &context.memory;
    let by_id = || memory.session(SESSION_ID).map(Ticket::SessionId);
    let ticket = match context.tenant.sso {
        _ if context.fresh || context.has_arguments => None,
        Sso::Cookie => memory.session(COOKIE).map(Ticket::Cookie).or_else(by_id),
        Sso::SessionId => by_id(),
        Sso::Off => None,
    };
    ticket.filter(|_| !names_somebody_else(context))
}

/// Keeps the session that a login has just opened, in place of any other.
pub fn remember(context: &Context, cookie: Option<Secret>, owner: Option<Secret>, tokens: &Tokens) {
    if context.tenant.sso == Sso::Off {
        return;
    }
    let owner = owner.or_else(|| tokens.user.as_deref().map(Secret::from));
    for (name, value) in [
        (COOKIE, cookie),
        (SESSION_ID, session_id(tokens)),
        (OWNER, owner),
    ] {
        context.memory.set_session(name, value);
    }
}

pub async fn sign_out(context: &Context, tokens: &Tokens) -> Result<()> {
    // The token names its own session. Our cookie could be that of a later login.
    let Some((hint, _)) = &tokens.id else {
        return Ok(());
    };
    let client = &context.client;
    let params = Params::new()
        .with("response_mode", "direct")
        .with("client_id", client.id.as_str())
        .with("id_token_hint", hint.clone());
    let request = Request::form(client.endpoint(Endpoint::EndSession).await?, params);
    let reply = client.http.send(request).await?;
    if reply.is_success() {
        return Ok(());
    }
    match Answer::read(&reply, &base(&context.tenant).at(AUTHN))? {
        // The session has ended already, or it is a browser's.
        Answer::Failed(failure)
            if matches!(failure.cause, Cause::NoSession | Cause::NotEnabled) =>
        {
            Ok(())
        }
        Answer::Failed(failure) => Err(failure.into()),
        _ => Err(reply.unexpected()),
    }
}

/// Two tenant entries may be two accounts on one server, and the server would not notice.
fn names_somebody_else(context: &Context) -> bool {
    let Some(username) = context.tenant.answers.get(Role::Username.name()).last() else {
        return false;
    };
    let names = source::read_line(username)
        .ok()
        .zip(context.memory.session(OWNER));
    names.is_none_or(|(wanted, owner)| !wanted.expose().eq_ignore_ascii_case(owner.expose()))
}

/// The ID token has been verified by now.
fn session_id(tokens: &Tokens) -> Option<Secret> {
    let (token, _) = tokens.id.as_ref()?;
    let claims = unverified_claims(token.expose())?;
    claims.expose().str_at("isk").map(Secret::from)
}
