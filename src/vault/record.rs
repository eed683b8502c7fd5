//! What is stored of a login, and when a token in it is too old to hand out.

use std::collections::{BTreeMap, BTreeSet};

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::Entry;
use crate::config::{Tenant, TokenKind};
use crate::oauth::Tokens;
use crate::secret::Secret;
use crate::text::Text;

const LEAST_MARGIN: SignedDuration = SignedDuration::from_secs(30);
const GREATEST_MARGIN: SignedDuration = SignedDuration::from_mins(5);
/// How far the clock may be put back before what we know of a token's age counts for nothing.
const CLOCK_SLACK: SignedDuration = SignedDuration::from_mins(1);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub binding: Binding,
    pub access: Token,
    pub id: Option<Token>,
    pub refresh: Option<Secret>,
    pub subject: Option<String>,
    pub user: Option<Text>,
    /// What the server granted, which may be less than was asked for.
    pub scope: String,
    /// What the tokens were traded for, such as AWS keys. Being here, they end with the login.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub traded: BTreeMap<String, Token>,
}

impl Entry for Record {
    const KIND: &'static str = "login";
    const VERSION: u32 = 1;
}

/// The tenant as it was at the login. Tokens are never used with, or sent to, any other.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Binding {
    url: String,
    client_id: String,
    scopes: BTreeSet<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Token {
    pub value: Secret,
    pub issued_at: Timestamp,
    pub expires_at: Timestamp,
}

impl Record {
    pub fn new(tenant: &Tenant, tokens: Tokens) -> Self {
        let token = |value, expires_at| Token {
            value,
            issued_at: tokens.issued_at,
            expires_at,
        };
        Self {
            binding: Binding::of(tenant),
            access: token(tokens.access, tokens.expires_at),
            id: tokens.id.map(|(value, until)| token(value, until)),
            refresh: tokens.refresh,
            subject: tokens.subject,
            user: tokens.user,
            scope: tokens.scope,
            traded: BTreeMap::new(),
        }
    }

    pub fn tokens(&self) -> Tokens {
        Tokens {
            access: self.access.value.clone(),
            issued_at: self.access.issued_at,
            expires_at: self.access.expires_at,
            refresh: self.refresh.clone(),
            id: self.id.clone().map(|id| (id.value, id.expires_at)),
            subject: self.subject.clone(),
            user: self.user.clone(),
            scope: self.scope.clone(),
        }
    }

    pub fn token(&self, kind: TokenKind) -> Option<&Token> {
        match kind {
            TokenKind::Access => Some(&self.access),
            TokenKind::Id => self.id.as_ref(),
        }
    }

    /// Whether a token can be had from it without a new login, so far as we can tell offline.
    pub fn is_alive(&self) -> bool {
        self.refresh.is_some() || self.access.is_valid()
    }

    /// The part that may be cached.
    pub(super) fn short_lived(&self) -> Self {
        Self {
            refresh: None,
            traded: BTreeMap::new(),
            ..self.clone()
        }
    }
}

impl Binding {
    pub fn of(tenant: &Tenant) -> Self {
        Self {
            url: tenant.url.to_string(),
            client_id: tenant.client_id.clone(),
            scopes: tenant.scopes.iter().cloned().collect(),
        }
    }

    /// Whether the tenant is still the client that may revoke these tokens, whatever its scopes.
    pub fn has_client_of(&self, tenant: &Tenant) -> bool {
        self.url == tenant.url.as_str() && self.client_id == tenant.client_id
    }
}

impl Token {
    pub fn is_valid(&self) -> bool {
        self.outlasts(SignedDuration::ZERO)
    }

    /// Whether it is too early to refresh it: a tenth of its life is left, within bounds.
    pub fn is_fresh(&self) -> bool {
        let lifetime = self.issued_at.duration_until(self.expires_at);
        self.outlasts((lifetime / 10).clamp(LEAST_MARGIN, GREATEST_MARGIN))
    }

    /// Whether this much time is left. Half its life will do, or a short-lived token would be due at birth.
    pub fn outlasts(&self, margin: SignedDuration) -> bool {
        let now = Timestamp::now();
        let lifetime = self.issued_at.duration_until(self.expires_at);
        let margin = margin.min(lifetime / 2).max(SignedDuration::ZERO);
        !self.value.is_empty()
            && now.duration_until(self.expires_at) > margin
            && now.duration_until(self.issued_at) < CLOCK_SLACK
    }
}
