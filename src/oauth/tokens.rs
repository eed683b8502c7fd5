//! Redeems grants, and refreshes and revokes tokens.
//!
//! Grants, and refresh tokens at many servers, are single-use. So the signing keys are fetched before a
//! token request is sent, and a rotated refresh token is returned even if the rest of the reply is
//! rejected. Storage, locking and deciding when to refresh are left to `session`.

use jiff::{SignedDuration, Timestamp};
use serde_json::Value;
use url::Url;

use super::dpop::DpopBinding;
use super::{Client, Endpoint, OAuthError, Product, id_token};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::http::{Params, Reply, Request};

/// The lifetime assumed for a token whose expiry the server does not state.
const ASSUMED_LIFETIME: SignedDuration = SignedDuration::from_hours(1);

/// An authorization grant, which the token endpoint exchanges for tokens.
#[derive(Clone, Debug)]
pub(crate) struct Grant {
    pub params: Params,
    /// The nonce that the ID token must contain.
    pub nonce: Option<Secret>,
}

/// The tokens of one login. Times use the local clock, so they stay correct despite small clock skew.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tokens {
    pub access: Secret,
    pub issued_at: Timestamp,
    pub expires_at: Timestamp,
    pub refresh: Option<Secret>,
    /// The verified ID token and its expiry.
    pub id: Option<(Secret, Timestamp)>,
    /// The ID token's `sub`.
    pub subject: Option<String>,
    /// The user's display name.
    pub user: Option<Text>,
    pub scope: String,
    pub dpop: Option<DpopBinding>,
    /// Whether the tokens came from the client-credentials grant, which is repeated to renew them.
    pub is_client_grant: bool,
}

/// How much of a login the server has revoked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Revocation {
    /// All of the login's tokens are revoked.
    Complete,
    /// The login cannot be refreshed, but the access token works until it expires.
    RefreshTokenOnly,
    /// The server does not support revocation.
    Unsupported,
}

/// The result of a refresh. A new [`SessionToken`](crate::SessionToken) converts into this.
#[derive(Debug)]
#[non_exhaustive]
#[allow(
    private_interfaces,
    reason = "the hidden variants are for the built-in providers"
)]
pub enum Refreshed {
    #[doc(hidden)]
    Renewed(Tokens),
    /// The refresh token is no longer valid, so the user must sign in again.
    Rejected(Error),
    /// The reply failed validation. The server has already rotated the refresh token, so the new one
    /// must still be stored.
    #[doc(hidden)]
    Untrusted { refresh: Secret, error: Error },
}

impl Client {
    /// Exchanges a grant for tokens. A grant is single-use, so the reply is cached in `issued`, and a
    /// retry verifies that reply again instead of resending the grant.
    pub(crate) async fn redeem(&self, grant: &Grant, issued: &mut Option<Reply>) -> Result<Tokens> {
        let reply = match issued.take() {
            Some(reply) => reply,
            None => self.token_request(grant.params.clone()).await?,
        };
        let tokens = self.read_new_tokens(&reply, grant.nonce.as_ref()).await;
        *issued = Some(reply).filter(|reply| reply.is_success() && reply.json().is_ok());
        let tokens = tokens?;
        // Only an authorization request can carry `max_age` or `acr_values`, and only its grant has a
        // nonce.
        if grant.nonce.is_some() {
            let id_token = tokens.id.as_ref().map(|(verified, _)| verified);
            super::assurance::check(&self.params, id_token, self.created.elapsed())?;
        }
        Ok(tokens)
    }

    /// Refreshes the tokens. An `Err` means that the old tokens are still valid, as far as we can tell.
    pub(crate) async fn refresh(&self, old: &Tokens) -> Result<Refreshed> {
        if old.is_client_grant {
            return self.client_grant().await.map(Refreshed::Renewed);
        }
        let Some(refresh) = &old.refresh else {
            return Ok(Refreshed::Rejected(Error::needs_input(phrase!(
                "error-no-refresh-token"
            ))));
        };
        self.dpop.resume(old.dpop.as_ref());
        let reply = self
            .token_request(
                Params::new()
                    .with("grant_type", "refresh_token")
                    .with("refresh_token", refresh.clone()),
            )
            .await?;
        if let Some(refusal) = refresh_rejection(&reply) {
            return Ok(Refreshed::Rejected(refusal));
        }
        let renewed = self
            .read_tokens(&reply, None, &old.scope, true)
            .await
            .and_then(|new| new.merged_with(old));
        renewed.map(Refreshed::Renewed).or_else(|error| {
            match reply
                .json()
                .ok()
                .and_then(|body| token_at(body.expose(), "refresh_token"))
            {
                Some(refresh) => Ok(Refreshed::Untrusted { refresh, error }),
                None => Err(error),
            }
        })
    }

    /// Revokes the refresh and access tokens (RFC 7009), if the server supports that.
    pub(crate) async fn revoke(&self, tokens: &Tokens) -> Result<Revocation> {
        let Some(endpoint) = self.optional_endpoint(Endpoint::Revoke).await? else {
            return Ok(Revocation::Unsupported);
        };
        let revoke = async |token: &Secret, kind: &str| {
            let params = Params::new()
                .with("token", token.clone())
                .with("token_type_hint", kind);
            let request = self.authenticated(endpoint.clone(), params).await?;
            let reply = self.http.send(request).await?;
            match OAuthError::in_reply(&reply)
                .as_ref()
                .map(|refusal| refusal.code.as_str())
            {
                Some("unsupported_token_type") => Ok(false),
                // Google's error for an already revoked token. Revoking the refresh token revokes both.
                Some("invalid_token") if reply.status == 400 => Ok(true),
                _ if reply.is_success() => Ok(true),
                _ => Err(OAuthError::or_unexpected(&reply)),
            }
        };
        let refresh = match &tokens.refresh {
            Some(token) => revoke(token, "refresh_token").await,
            None => Ok(true),
        };
        let access = match &tokens.access {
            token if token.is_empty() => Ok(true),
            token => revoke(token, "access_token").await,
        };
        Ok(match (refresh?, access?) {
            (true, true) => Revocation::Complete,
            (true, false) => Revocation::RefreshTokenOnly,
            (false, _) => Revocation::Unsupported,
        })
    }

    /// Fetches the user's display name from the UserInfo endpoint, for when the ID token has none.
    pub(crate) async fn user_info(&self, tokens: &Tokens) -> Option<Text> {
        let endpoint = match &self.quirks.user_info {
            Some(own) => own.clone(),
            None => self.optional_endpoint(Endpoint::UserInfo).await.ok()??,
        };
        let (request, token) = (Request::get(endpoint), &tokens.access);
        let reply = if tokens.dpop.as_ref().is_some_and(|it| it.binds_access) {
            self.send_with_token(request, token).await
        } else {
            self.http.send(request.bearer(token)).await
        };
        let claims = reply.ok()?.json().ok()?;
        let claims = claims.expose();
        // OpenID Connect Core section 5.3.2: claims about another subject must not be used.
        let is_ours = |subject: &String| claims.str_at("sub") == Some(subject);
        id_token::user(claims).filter(|_| tokens.subject.as_ref().is_none_or(is_ours))
    }

    /// Fails if the token endpoint is missing or untrusted. Call this before asking the user for
    /// anything.
    pub(crate) async fn check_token_endpoint(&self) -> Result<()> {
        self.http
            .check_origin(&self.endpoint(Endpoint::Token).await?)
    }

    /// Sends a token request and returns the unparsed reply.
    pub(crate) async fn token_request(&self, params: Params) -> Result<Reply> {
        let (endpoint, params) = self.prepare_token_request(params).await?;
        self.send_grant(|| self.authenticated(endpoint.clone(), params.clone()))
            .await
    }

    /// Returns the token endpoint, and `params` plus the parameters that every token request needs.
    pub(super) async fn prepare_token_request(&self, params: Params) -> Result<(Url, Params)> {
        let endpoint = self.endpoint(Endpoint::Token).await?;
        // A grant is single-use, so detect an outage before redeeming it, not while verifying the result.
        if let Err(error) = self.prefetch_keys().await
            && error.kind == ErrorKind::Network
        {
            return Err(error);
        }
        // RFC 8707 section 2.2: without it, the token may be for another audience.
        let resource = self
            .params
            .get("resource")
            .map(|name| ("resource", name.expose()));
        let mut defaults = Params::from_iter(resource);
        if Product::of(self.metadata().await?) == Some(Product::AzureB2c) {
            defaults = defaults.with("scope", self.requested_scope().await?);
        }
        Ok((endpoint, defaults.with_all(&params)))
    }

    /// Reads the token response of a new login, as opposed to a refresh.
    pub(super) async fn read_new_tokens(
        &self,
        reply: &Reply,
        nonce: Option<&Secret>,
    ) -> Result<Tokens> {
        let scope = self.requested_scope().await?;
        let mut tokens = self.read_tokens(reply, nonce, &scope, false).await?;
        if tokens.access_is_id_token() {
            tracing::info!("{}", t!("oauth-only-id-token"));
        }
        // With no refresh token and no stated expiry, treat the token as valid until a server rejects
        // it.
        let body = reply.json()?;
        if tokens.refresh.is_none() && lifetime(body.expose(), &tokens.access).is_none() {
            tokens.expires_at = Timestamp::MAX;
        }
        Ok(tokens)
    }

    /// Parses and verifies a token response. `scope` is the requested scope, which is assumed if the
    /// response names none (RFC 6749 sections 5.1 and 6).
    pub(super) async fn read_tokens(
        &self,
        reply: &Reply,
        nonce: Option<&Secret>,
        scope: &str,
        is_refresh: bool,
    ) -> Result<Tokens> {
        let issued_at = Timestamp::now() - reply.received.elapsed();
        let body = reply.json()?;
        let body = body.expose();
        // Azure AD B2C issues no access token unless an API's scope is asked for.
        let has_access = body.str_at("access_token").is_some();
        let access = token_at(
            body,
            if has_access {
                "access_token"
            } else {
                "id_token"
            },
        );
        let access = access.filter(|_| reply.is_success());
        let access = access.ok_or_else(|| OAuthError::or_unexpected(reply))?;
        let dpop = self.dpop.binding(body.str_at("token_type"))?;
        let lifetime = lifetime(body, &access).unwrap_or(ASSUMED_LIFETIME);
        let mut tokens = Tokens {
            issued_at,
            expires_at: issued_at.checked_add(lifetime).unwrap_or(Timestamp::MAX),
            refresh: token_at(body, "refresh_token"),
            id: None,
            subject: None,
            user: None,
            scope: Text::line(body.str_at("scope").unwrap_or(scope)).to_string(),
            access,
            dpop,
            is_client_grant: false,
        };
        if let Some(id) = body.str_at("id_token").map(Secret::from) {
            if self.quirks.keys_need_token
                && let Err(error) = self.fetch_protected_keys(&tokens.access).await
            {
                // Drop the unverifiable ID token if the keys are denied, or in a refresh, which has
                // already consumed its token. A new login can be retried after an outage.
                if !has_access || !(is_refresh || error.kind == ErrorKind::Refused) {
                    return Err(error);
                }
                tracing::warn!("{error} {}", t!("oracle-id-token-dropped"));
                return Ok(tokens);
            }
            let identity = self.verify(&id, nonce, reply).await?;
            if !has_access {
                tokens.expires_at = identity.expires_at;
            }
            (tokens.id, tokens.subject, tokens.user) = (
                Some((id, identity.expires_at)),
                Some(identity.subject),
                identity.user,
            );
        }
        Ok(tokens)
    }
}

impl Tokens {
    /// Whether the server issued only an ID token, which is then used as the access token.
    fn access_is_id_token(&self) -> bool {
        self.id.as_ref().is_some_and(|(id, _)| *id == self.access)
    }

    /// Copies from `old` whatever the refresh omitted. Fails if the user changed (OpenID Connect Core
    /// section 12.2).
    fn merged_with(self, old: &Self) -> Result<Self> {
        if self
            .subject
            .as_ref()
            .zip(old.subject.as_ref())
            .is_some_and(|(new, old)| new != old)
        {
            return Err(id_token::refused("sub"));
        }
        if self.access_is_id_token() && !old.access_is_id_token() {
            return Err(
                Error::other(phrase!("oauth-no-access-token")).hint(phrase!("hint-sign-in-again"))
            );
        }
        Ok(Self {
            refresh: self.refresh.or_else(|| old.refresh.clone()),
            id: self.id.or_else(|| old.id.clone()),
            subject: self.subject.or_else(|| old.subject.clone()),
            user: old.user.clone().or(self.user),
            ..self
        })
    }
}

/// Returns the error if the server rejected the refresh token, so that a new login is needed.
///
/// RFC 6749 specifies `invalid_grant`, but servers use a dozen codes, and GitHub sends status 200. So
/// every OAuth error counts, except temporary failures and rejected client credentials.
fn refresh_rejection(reply: &Reply) -> Option<Error> {
    match OAuthError::in_reply(reply) {
        Some(refusal) if refusal.is_temporary() || refusal.is_about_client(reply.status) => None,
        Some(refusal) => Some(refusal.into()),
        // Glewlwyd sends an empty 400. A 400 with a page in the body more likely comes from a proxy.
        None if reply.status == 400 && reply.text().is_empty() => Some(Error::refused(phrase!(
            "error-refused",
            reason = reply.describe()
        ))),
        None => None,
    }
}

/// The access token's lifetime: from `expires_in`, or else from its claims if it is a JWT.
fn lifetime(body: &Value, access: &Secret) -> Option<SignedDuration> {
    let fractional = || Some(body.at("expires_in").as_f64()?.max(0.0) as i64);
    let claimed = || {
        let claims = id_token::unverified_claims(access.expose())?;
        let time = |claim| claims.expose().number_at::<i64>(claim);
        let issued = time("iat").unwrap_or_else(|| Timestamp::now().as_second());
        Some((time("exp")? - issued).max(0))
    };
    let seconds = body
        .number_at("expires_in")
        .or_else(fractional)
        .or_else(claimed);
    seconds.map(SignedDuration::from_secs)
}

/// Tokens go into headers and line-based protocols, so one with a control character is rejected.
fn token_at(body: &Value, key: &str) -> Option<Secret> {
    body.str_at(key)
        .filter(|token| token.bytes().all(|byte| matches!(byte, b' '..=b'~')))
        .map(Secret::from)
}
