//! Single sign-on sessions, identified by the `idx` cookie.

use std::collections::HashMap;

use super::SESSION_COOKIE;
use super::transaction::Transaction;
use crate::demo::Realm;
use crate::demo::wire::ServerRequest;

/// Usernames by session cookie.
#[derive(Default)]
pub(crate) struct Sessions(HashMap<String, String>);

impl Sessions {
    /// Records the session of a completed login, and returns its cookie.
    pub(crate) fn open<'a>(&mut self, transaction: &'a Transaction) -> &'a str {
        let Transaction { session, user, .. } = transaction;
        self.0.insert(session.clone(), user.clone());
        session
    }

    /// Completes a login from the request's session cookie. Does nothing if the login has already identified
    /// a user, or if the client demands a new login with `prompt` or `max_age`.
    pub(crate) fn resume(
        &self,
        transaction: &mut Transaction,
        realm: &mut Realm,
        request: &ServerRequest,
    ) {
        let params = &transaction.authorization.params;
        let prompt = params.get("prompt").unwrap_or_default();
        let wants_login = prompt.contains("login") || params.get("max_age") == Some("0");
        let cookie = request.cookie(SESSION_COOKIE);
        let live = cookie.and_then(|cookie| self.0.get_key_value(cookie));
        if let Some((cookie, user)) = live.filter(|_| !wants_login && transaction.user.is_empty()) {
            transaction.session.clone_from(cookie);
            transaction.user.clone_from(user);
            transaction.start_steps([], realm, request);
        }
    }

    /// Ends the session of the request's cookie. Returns false if there was no such session.
    pub(crate) fn end(&mut self, realm: &Realm, request: &ServerRequest) -> bool {
        let cookie = request.cookie(SESSION_COOKIE);
        let user = cookie.and_then(|cookie| self.0.remove(cookie));
        user.inspect(|user| realm.outbox.hint(user, "Your session has ended."))
            .is_some()
    }
}
