//! The result of a login.

use std::time::SystemTime;

use jiff::Timestamp;

use super::assertion::Assertion;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::oauth::{Refreshed, Tokens};

/// The proof of a login, which is stored and handed to other programs.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(
    private_interfaces,
    reason = "the hidden variants are for the built-in providers"
)]
pub enum Credential {
    /// Tokens from an OAuth server.
    #[doc(hidden)]
    OAuth(Box<Tokens>),
    /// The token of a provider that is not built on OAuth.
    Session(SessionToken),
    /// A SAML assertion, which can only be exchanged for other credentials, such as AWS keys.
    #[doc(hidden)]
    Assertion(Box<Assertion>),
}

/// A token from a protocol other than OAuth.
#[derive(Clone, Debug)]
pub struct SessionToken {
    pub(crate) value: Secret,
    pub(crate) expires_at: Timestamp,
    /// The user's name, for display.
    pub(crate) user: Option<Text>,
    pub(crate) refresh: Option<Secret>,
}

impl SessionToken {
    /// A token that is handed out until `expires_at`.
    pub fn new(value: Secret, expires_at: SystemTime) -> Self {
        Self {
            value,
            expires_at: expires_at.try_into().unwrap_or(Timestamp::MAX),
            user: None,
            refresh: None,
        }
    }

    /// Sets the user's name, for display.
    #[must_use]
    pub fn with_user(self, user: &str) -> Self {
        Self {
            user: Some(Text::line(user)),
            ..self
        }
    }

    /// Adds a refresh token. [`Provider::refresh`](crate::Provider::refresh) is then called when the
    /// token is about to expire.
    #[must_use]
    pub fn with_refresh_token(self, refresh: Secret) -> Self {
        Self {
            refresh: Some(refresh),
            ..self
        }
    }

    /// The token itself.
    pub fn secret(&self) -> &Secret {
        &self.value
    }

    /// The refresh token that [`Self::with_refresh_token`] set.
    pub fn refresh_token(&self) -> Option<&Secret> {
        self.refresh.as_ref()
    }
}

/// A session token is stored in the same record as OAuth tokens.
impl From<SessionToken> for Tokens {
    fn from(token: SessionToken) -> Self {
        Self {
            access: token.value,
            issued_at: Timestamp::now(),
            expires_at: token.expires_at,
            refresh: token.refresh,
            id: None,
            subject: None,
            user: token.user,
            scope: String::new(),
            dpop: None,
            is_client_grant: false,
        }
    }
}

/// A successful refresh that returned this token.
impl From<SessionToken> for Refreshed {
    fn from(token: SessionToken) -> Self {
        Self::Renewed(token.into())
    }
}

impl Credential {
    pub(crate) fn user_mut(&mut self) -> &mut Option<Text> {
        match self {
            Self::OAuth(tokens) => &mut tokens.user,
            Self::Session(token) => &mut token.user,
            Self::Assertion(assertion) => &mut assertion.user,
        }
    }
}

impl From<Tokens> for Credential {
    fn from(tokens: Tokens) -> Self {
        Self::OAuth(Box::new(tokens))
    }
}
