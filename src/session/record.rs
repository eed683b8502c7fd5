//! The stored form of a login, and the rules for when its tokens need a refresh.

use std::collections::BTreeMap;

use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::binding::Binding;
use super::tenant::Tenant;
use crate::base::secret::{self, Secret};
use crate::base::text::Text;
use crate::base::word::words;
use crate::flow::{Credential, SessionToken};
use crate::oauth::{DpopBinding, DpopKey, Tokens};
use crate::store::{SealedFolder, StoreEntry};

const MIN_REFRESH_MARGIN: SignedDuration = SignedDuration::from_secs(30);
const MAX_REFRESH_MARGIN: SignedDuration = SignedDuration::from_mins(5);
/// If a token's issue time is this far in the future, the clock was set back and the token counts as expired.
const MAX_CLOCK_SKEW: SignedDuration = SignedDuration::from_mins(1);

words! {
    #[derive(Default)]
    pub(crate) enum TokenKind {
        #[default]
        Access = "access",
        Id = "id",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub binding: Binding,
    pub access: Token,
    pub id: Option<Token>,
    #[serde(serialize_with = "secret::serialize")]
    pub refresh: Option<Secret>,
    pub subject: Option<String>,
    pub user: Option<Text>,
    /// What the server granted, which may be less than was asked for.
    pub scope: String,
    /// AWS keys that the first release kept here. Newer ones are in files, under `cache_key`.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub traded: BTreeMap<String, Token>,
    /// Whether `access` is a [`SessionToken`] and not an OAuth access token.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_session: bool,
    /// Whether the client signed in as itself, and so needs no refresh token.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_client_grant: bool,
    /// The key that signs each refresh.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dpop_key: Option<DpopKey>,
    /// Whether the login ended in an assertion. Then `access` has no value, and expires with the
    /// identity provider's session.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_saml: bool,
    /// The key of the files that hold derived credentials, such as assertions and AWS keys.
    #[serde(
        default,
        skip_serializing_if = "Option::is_none",
        serialize_with = "secret::serialize"
    )]
    pub cache_key: Option<Secret>,
}

impl StoreEntry for Record {
    const KIND: &'static str = "login";
    const VERSION: u32 = 1;
}

/// An access token, with its lifetime.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Token {
    #[serde(serialize_with = "secret::serialize")]
    pub(crate) value: Secret,
    pub(crate) issued_at: Timestamp,
    pub(crate) expires_at: Timestamp,
    /// The DPoP key that the token is bound to. Each request with the token needs a proof signed by this key.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) dpop_key: Option<DpopKey>,
}

impl Record {
    pub(crate) fn new(tenant: &Tenant, credential: Credential) -> Self {
        let is_session = matches!(credential, Credential::Session(_));
        let is_saml = matches!(credential, Credential::Assertion(_));
        let tokens = match credential {
            Credential::OAuth(tokens) => *tokens,
            Credential::Session(token) => token.into(),
            Credential::Assertion(assertion) => Tokens::from(SessionToken {
                value: Secret::default(),
                expires_at: assertion.session_ends_at.unwrap_or(Timestamp::MAX),
                user: assertion.user,
                refresh: None,
            }),
        };
        let token = |value, expires_at| Token {
            value,
            issued_at: tokens.issued_at,
            expires_at,
            dpop_key: None,
        };
        let bound = tokens.dpop.clone().filter(|dpop| dpop.binds_access);
        Self {
            binding: Binding::of(tenant),
            access: Token {
                dpop_key: bound.map(|dpop| dpop.key),
                ..token(tokens.access, tokens.expires_at)
            },
            id: tokens.id.map(|(value, until)| token(value, until)),
            refresh: tokens.refresh,
            subject: tokens.subject,
            user: tokens.user,
            scope: tokens.scope,
            traded: BTreeMap::new(),
            is_session,
            is_client_grant: tokens.is_client_grant,
            dpop_key: tokens.dpop.map(|dpop| dpop.key),
            is_saml,
            cache_key: None,
        }
    }

    pub(crate) fn credential(&self) -> Credential {
        if self.is_saml {
            // The record does not hold the assertion, and signing out does not need it.
            return Credential::Assertion(Box::default());
        }
        if !self.is_session {
            return self.tokens().into();
        }
        Credential::Session(SessionToken {
            value: self.access.value.clone(),
            expires_at: self.access.expires_at,
            user: self.user.clone(),
            refresh: self.refresh.clone(),
        })
    }

    pub(crate) fn tokens(&self) -> Tokens {
        Tokens {
            access: self.access.value.clone(),
            issued_at: self.access.issued_at,
            expires_at: self.access.expires_at,
            refresh: self.refresh.clone(),
            id: self.id.clone().map(|id| (id.value, id.expires_at)),
            subject: self.subject.clone(),
            user: self.user.clone(),
            scope: self.scope.clone(),
            dpop: self.dpop_key.clone().map(|key| DpopBinding {
                key,
                binds_access: self.access.dpop_key.is_some(),
            }),
            is_client_grant: self.is_client_grant,
        }
    }

    pub(crate) fn token(&self, kind: TokenKind) -> Option<&Token> {
        match kind {
            TokenKind::Access => Some(&self.access),
            TokenKind::Id => self.id.as_ref(),
        }
    }

    /// Whether the record is valid for the tenant's current config.
    pub(crate) fn matches(&self, tenant: &Tenant) -> bool {
        self.binding.matches(tenant, self.user.as_deref())
    }

    /// Whether this record is only a newer SAML assertion for the same user as `old`.
    pub(super) fn renews(&self, old: &Self, tenant: &Tenant) -> bool {
        self.is_saml && old.matches(tenant) && (self.user.is_none() || self.user == old.user)
    }

    /// Carries over the user and the derived credentials from the record that this one
    /// [renews](Self::renews).
    pub(super) fn continue_from(&mut self, old: &Self) {
        self.user.clone_from(&old.user);
        self.cache_key.clone_from(&old.cache_key);
    }

    /// Drops everything but the refresh token, so that the next request for a token is a refresh.
    pub(super) fn clear_tokens(&mut self) {
        self.traded.clear();
        self.cache_key = None;
        for token in self.id.iter_mut().chain([&mut self.access]) {
            token.value = Secret::default();
        }
    }

    /// Whether the record can provide a token without a new login, as far as can be known offline.
    pub(super) fn is_usable(&self) -> bool {
        self.is_renewable()
            || self.access.is_valid()
            || (self.is_saml && Timestamp::now() < self.access.expires_at)
    }

    pub(crate) fn is_renewable(&self) -> bool {
        self.refresh.is_some() || self.is_client_grant
    }

    /// The time until the last of the record's tokens or derived credentials expires.
    pub(super) fn time_left(&self) -> std::time::Duration {
        if self.cache_key.is_some() {
            return SealedFolder::LIFETIME;
        }
        let id_expiry = self.id.as_ref().map(|id| id.expires_at);
        let last_expiry = id_expiry.unwrap_or_default().max(self.access.expires_at);
        let left = Timestamp::now().duration_until(last_expiry);
        left.try_into().unwrap_or_default()
    }

    /// The part of the record that may be cached. It has no refresh token.
    pub(super) fn short_lived(&self) -> Self {
        Self {
            refresh: None,
            dpop_key: None,
            traded: BTreeMap::new(),
            ..self.clone()
        }
    }
}

impl Token {
    /// The token itself.
    pub fn secret(&self) -> &Secret {
        &self.value
    }

    /// When it expires, by this computer's clock. `None` if the server did not say.
    pub fn expires_at(&self) -> Option<std::time::SystemTime> {
        Some(self.expires_at)
            .filter(|&end| end != Timestamp::MAX)?
            .try_into()
            .ok()
    }

    pub(crate) fn is_valid(&self) -> bool {
        self.is_valid_for(SignedDuration::ZERO)
    }

    /// The expiry in the local time zone, or `None` if the server gave the token no lifetime.
    pub(crate) fn local_expiry(&self) -> Option<String> {
        (self.expires_at.as_second() < Timestamp::MAX.as_second()).then(|| {
            let local = self.expires_at.to_zoned_datetime(TimeZone::system());
            local.strftime("%Y-%m-%d %H:%M %Z").to_string()
        })
    }

    /// Whether the token needs no refresh yet: more than a tenth of its lifetime remains. That margin is
    /// clamped to between 30 seconds and 5 minutes.
    pub(crate) fn is_fresh(&self) -> bool {
        let lifetime = self.issued_at.duration_until(self.expires_at);
        self.is_valid_for((lifetime / 10).clamp(MIN_REFRESH_MARGIN, MAX_REFRESH_MARGIN))
    }

    /// Whether more than `margin` remains before expiry. The margin is capped at half the lifetime, or a
    /// short-lived token would need a refresh as soon as it was issued.
    pub(crate) fn is_valid_for(&self, margin: SignedDuration) -> bool {
        let now = Timestamp::now();
        let lifetime = self.issued_at.duration_until(self.expires_at);
        let margin = margin.min(lifetime / 2).max(SignedDuration::ZERO);
        !self.value.is_empty()
            && now.duration_until(self.expires_at) > margin
            && now.duration_until(self.issued_at) < MAX_CLOCK_SKEW
    }
}
