//! Single sign-on: reusing the server's session in later logins, and ending it at logout.
//!
//! The server identifies a session by its cookie, or by the ID token's `isk` claim sent as
//! `sessionId`. Either value is enough to sign in, so they are stored only in
//! [`Memory`](crate::flow::Memory).

use super::failure::FailureCause;
use super::reply::ReplyKind;
use super::settings::Sso;
use super::{AUTHN, base};
use crate::base::error::Result;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::flow::Context;
use crate::http::{Params, Request};
use crate::oauth::{Endpoint, Tokens, unverified_claims};
use crate::provider::OAuthContext;

pub(crate) const COOKIE: &str = "commonAuthId";
pub(crate) const SESSION_ID: &str = "sessionId";
const OWNER: &str = "owner";

/// The value that identifies a saved session. Only one is sent, because a stale cookie would
/// override a valid session id.
pub(crate) enum SavedSession {
    Cookie(Secret),
    SessionId(Secret),
}

pub(crate) fn saved_session(context: &OAuthContext, sso: Sso) -> Option<SavedSession> {
    let memory = &context.memory;
    let by_id = || memory.session(SESSION_ID).map(SavedSession::SessionId);
    let saved_session = match sso {
        Sso::Cookie => memory
            .session(COOKIE)
            .map(SavedSession::Cookie)
            .or_else(by_id),
        Sso::SessionId => by_id(),
        Sso::Off => None,
    };
    let owner = memory.session(OWNER);
    saved_session.filter(|_| context.may_resume(owner.as_ref().map(Secret::expose)))
}

/// Saves the session that a login has just opened, replacing any earlier one.
pub(crate) fn remember(
    context: &OAuthContext,
    cookie: Option<Secret>,
    owner: Option<Secret>,
    tokens: &Tokens,
) {
    let owner = owner.or_else(|| tokens.user.as_deref().map(Secret::from));
    for (name, value) in [
        (COOKIE, cookie),
        (SESSION_ID, session_id(tokens)),
        (OWNER, owner),
    ] {
        context.memory.set_session(name, value);
    }
}

/// Saves the session cookie that the tenant's new tokens are bound to. A per-tenant copy is needed
/// because another tenant's login can replace the shared cookie.
pub(crate) fn bind(context: &Context) {
    let cookie = context.memory.session(COOKIE);
    context.memory.set_session(&binding_key(context), cookie);
}

/// The cookie to send with a refresh. An application that validates token binding requires the
/// cookie of the session that issued the token.
pub(crate) fn bound_cookie(context: &Context) -> Option<(&'static str, Secret)> {
    let own = context.memory.session(&binding_key(context));
    Some((COOKIE, own.or_else(|| context.memory.session(COOKIE))?))
}

fn binding_key(context: &Context) -> String {
    format!("bound-session/{}", context.tenant)
}

pub(crate) async fn sign_out(context: &OAuthContext, tokens: &Tokens) -> Result<()> {
    // Identify the session by the ID token, because the saved cookie could be from a later login.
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
    match ReplyKind::read(&reply, &base(&context.url).at(AUTHN))? {
        // The session has already ended, or it was created by a browser login.
        ReplyKind::Failed(failure)
            if matches!(
                failure.cause,
                FailureCause::NoSession | FailureCause::NotEnabled
            ) =>
        {
            Ok(())
        }
        ReplyKind::Failed(failure) => Err(failure.into()),
        _ => Err(reply.unexpected()),
    }
}

/// Reads the ID token's `isk` claim. The token has already been verified.
fn session_id(tokens: &Tokens) -> Option<Secret> {
    let (token, _) = tokens.id.as_ref()?;
    let claims = unverified_claims(token.expose())?;
    claims.expose().str_at("isk").map(Secret::from)
}
