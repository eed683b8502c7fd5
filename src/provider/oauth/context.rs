//! The context that an OAuth provider's journey is given.

use std::ops::Deref;
use std::sync::Arc;

use crate::flow::Context;
use crate::oauth::Client;

/// The login's [`Context`], and the OAuth client that is made from the provider's settings.
#[derive(Clone)]
pub(crate) struct OAuthContext {
    pub login: Context,
    pub client: Arc<Client>,
}

impl Deref for OAuthContext {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.login
    }
}
