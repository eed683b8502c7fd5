//! Saves, restores and ends the cookies that outlive a login: the device id and the org's session.
//!
//! The session cookie alone is enough to sign in. So it is stored only in
//! [`Memory`](crate::flow::Memory), with its owner's names, and is reused only when
//! [`Context::may_resume`] allows one of those names.

use super::errors;
use crate::base::error::Result;
use crate::base::secret::{Secret, random_bytes};
use crate::flow::Context;
use crate::http::{Http, Params, Request};
use crate::oauth::{Endpoint, Tokens};
use crate::provider::OAuthContext;

/// Identifies this computer, for "remember this device" and new-device checks. It survives `logout`.
const DEVICE_COOKIE: &str = "DT";
const SESSION_COOKIE: &str = "idx";
/// The key under which the session owner's names are stored, one per line: as typed, and as Okta
/// reports it.
const OWNER: &str = "idx-owner";

/// Sets the device cookie for a new login, generating it on first use.
pub(crate) fn set_device_cookie(context: &Context, http: &Http) -> Result<()> {
    let device = match context.memory.device(DEVICE_COOKIE) {
        Some(known) => known,
        // 32 hex digits, as Okta's own SDKs make them.
        None => format!("{:032x}", u128::from_be_bytes(random_bytes()?)).into(),
    };
    http.set_cookie(&context.url, DEVICE_COOKIE, &device);
    context.memory.set_device(DEVICE_COOKIE, device);
    Ok(())
}

/// Sets the saved session cookie for a new login, if that login may reuse it.
pub(crate) fn resume(context: &Context, http: &Http) {
    let Some(session) = context.memory.session(SESSION_COOKIE) else {
        return;
    };
    let owner = context.memory.session(OWNER).unwrap_or_default();
    let mut names = owner.expose().split('\n');
    if context.link.is_none() && names.any(|name| context.may_resume(Some(name))) {
        http.set_cookie(&context.url, SESSION_COOKIE, &session);
    }
}

/// Saves the cookies of a successful login.
pub(crate) fn save(context: &Context, http: &Http, user: &User) {
    let memory = &context.memory;
    let cookie = |name| http.cookie(&context.url, name);
    // The server may have replaced our device id.
    if let Some(device) = cookie(DEVICE_COOKIE) {
        memory.set_device(DEVICE_COOKIE, device);
    }
    memory.set_session(SESSION_COOKIE, cookie(SESSION_COOKIE));
    memory.set_session(OWNER, user.names(memory.session(OWNER)));
}

/// What the forms so far have revealed about the user who is signing in.
#[derive(Default)]
pub(crate) struct User {
    pub typed: Option<String>,
    /// Okta's `user.identifier`, which may be longer than what was typed.
    pub identifier: Option<String>,
    /// Whether any form was answered. If not, the saved session completed the login as its owner.
    pub has_answered: bool,
}

impl User {
    fn names(&self, saved: Option<Secret>) -> Option<Secret> {
        let names = [self.typed.as_deref(), self.identifier.as_deref()];
        let mut names: Vec<_> = names.into_iter().flatten().collect();
        names.dedup();
        let is_owner = |saved: &Secret| {
            let mut known = saved.expose().lines();
            self.typed.is_none() && known.any(|name| names.contains(&name))
        };
        match saved {
            Some(saved) if is_owner(&saved) || (names.is_empty() && !self.has_answered) => {
                Some(saved)
            }
            _ => (!names.is_empty()).then(|| names.join("\n").into()),
        }
    }
}

/// Ends the org's session. The cookie identifies the session, and the ID token authorizes the request.
pub(crate) async fn end(context: &OAuthContext, tokens: &Tokens) -> Result<()> {
    let Some((id_token, _)) = &tokens.id else {
        return Ok(());
    };
    let Some(http) = with_session(context, &context.client.http) else {
        return Ok(());
    };
    // Omit `post_logout_redirect_uri`, so that the administrator need not register one.
    let url = Params::new()
        .with("id_token_hint", id_token.clone())
        .append_to(context.client.endpoint(Endpoint::EndSession).await?);
    send(&http, Request::get(url)).await
}

/// Ends the org's session where there is no ID token, as Okta's own JavaScript SDK does.
pub(crate) async fn end_app_session(context: &Context) -> Result<()> {
    let Some(http) = with_session(context, &context.http) else {
        return Ok(());
    };
    let request = Request::delete(context.url.at_origin("/api/v1/sessions/me"));
    send(&http, request).await
}

fn with_session(context: &Context, http: &Http) -> Option<Http> {
    let session = context.memory.session(SESSION_COOKIE)?;
    let http = http.with_cookies();
    http.set_cookie(&context.url, SESSION_COOKIE, &session);
    Some(http)
}

async fn send(http: &Http, request: Request) -> Result<()> {
    let reply = http.send(request).await?;
    match reply.status {
        // 404 means that the session has ended already.
        ..400 | 404 => Ok(()),
        _ => Err(errors::from_api(&reply)),
    }
}
