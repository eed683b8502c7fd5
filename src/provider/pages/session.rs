//! Saves the server's session cookies, so that the next login needs no input.

use crate::base::secret::Secret;
use crate::flow::Context;
use crate::http::Http;

const COOKIES: &str = "pages/cookies";
const OWNER: &str = "pages/owner";

/// The cookies of one login attempt, and the user that they belong to.
pub(crate) struct CookieSession {
    pub http: Http,
    /// The username entered in this login, or in the login that created the session.
    pub owner: Option<Secret>,
}

impl CookieSession {
    pub(crate) fn new(context: &Context) -> Self {
        Self {
            http: context.http.with_cookies(),
            owner: None,
        }
    }

    /// Restores the saved session, or starts an empty one if the saved session may belong to
    /// another account.
    pub(crate) fn resumed(context: &Context) -> Self {
        let owner = context.memory.session(OWNER);
        let name = owner.as_ref().map(Secret::expose);
        // If the tenant has no configured username, compare with the username of its last login.
        let last = context
            .last_username()
            .filter(|_| context.username.is_none());
        let is_same_account = last
            .is_none_or(|last| name.is_some_and(|name| name.eq_ignore_ascii_case(last.expose())));
        if !(is_same_account && context.may_resume(name)) {
            return Self::new(context);
        }
        Self {
            http: context
                .http
                .with_saved_cookies(context.memory.session(COOKIES)),
            owner,
        }
    }

    pub(crate) fn save(&self, context: &Context) {
        let cookies = self.http.all_cookies();
        let owner = self.owner.clone().filter(|_| cookies.is_some());
        if let Some(owner) = &self.owner {
            context.set_last_username(owner.clone());
        }
        context.memory.set_session(OWNER, owner);
        context.memory.set_session(COOKIES, cookies);
    }
}
