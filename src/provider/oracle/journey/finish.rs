//! The end of a login: exchanging the `authnToken` for OAuth tokens, and registering a trusted device.

use super::OracleJourney;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::flow::Step;
use crate::http::{Params, Reply, Request};
use crate::oauth::{AuthorizationRequest, Endpoint, Grant, OAuthError};
use crate::provider::oracle::action::SESSION;
use crate::provider::oracle::failure::AuthFailure;

const JWT_BEARER: &str = "urn:ietf:params:oauth:grant-type:jwt-bearer";
/// Default scopes that the application may not be allowed. Each set is dropped in turn until the
/// token request is accepted.
const SCOPE_FALLBACKS: [&[&str]; 3] = [
    &["offline_access"],
    &["openid"],
    &["offline_access", "openid"],
];

impl OracleJourney {
    /// Exchanges the `authnToken` for OAuth tokens.
    pub(super) async fn exchange(&mut self, authn_token: &Secret) -> Result<Step> {
        let client = self.context.client.clone();
        if self.issued.is_none() {
            self.issued = Some(self.request_tokens(authn_token).await?);
        }
        let grant = grant(authn_token, &client.scope);
        let tokens = client.redeem(&grant, &mut self.issued).await?;
        if let Err(error) = self.trust_device(authn_token).await {
            tracing::warn!("{} {error}", t!("oracle-not-trusted"));
        }
        Ok(Step::SignedIn(tokens.into()))
    }

    /// Requests tokens, and retries with fewer scopes if a default scope is rejected. Otherwise the
    /// user could pass a second factor and then fail on a scope that they never configured.
    async fn request_tokens(&self, authn_token: &Secret) -> Result<Reply> {
        let client = &self.context.client;
        let request = |scope: &str| client.token_request(grant(authn_token, scope).params);
        let first = request(&client.scope).await?;
        if !refuses_scope(&first) || !self.client_settings.scopes.is_empty() {
            return Ok(first);
        }
        for dropped in SCOPE_FALLBACKS {
            let kept = (client.scope.split(' ')).filter(|scope| !dropped.contains(scope));
            let reply = request(&Vec::from_iter(kept).join(" ")).await?;
            if reply.is_success() {
                tracing::warn!(
                    "{}",
                    t!("oracle-scopes-dropped", scopes = dropped.join(" "))
                );
            }
            if !refuses_scope(&reply) {
                return Ok(reply);
            }
        }
        Ok(first)
    }

    /// Posts the `trustToken` to the session endpoint and saves the resulting cookies for later
    /// logins. Oracle's sample app uses the same endpoint.
    async fn trust_device(&mut self, authn_token: &Secret) -> Result<()> {
        let username = self.state.username.as_deref();
        let Some(trust_token) = self.remember_me.take_trust_token(username) else {
            return Ok(());
        };
        let params = Params::new()
            .with("authnToken", authn_token.clone())
            .with("trustToken", trust_token);
        self.open_session(params).await?;
        let cookies = self.api.http().persistent_cookies();
        self.remember_me.save_device_cookies(cookies);
        Ok(())
    }

    /// Finishes a login that does not offer `createToken` the way a browser would: opens a session,
    /// then requests an authorization code with the session's cookies.
    pub(super) async fn create_session(&mut self) -> Result<Step> {
        let params = Params::new().with("requestState", self.state.request_state.clone());
        self.open_session(params).await?;
        let (client, http) = (&self.context.client, self.api.http());
        let attempt = AuthorizationRequest::new(client)?;
        let params = attempt.authorization(client, &Params::new()).await?;
        let request = Request::get(params.append_to(client.endpoint(Endpoint::Authorize).await?));
        let is_end = |url: &_| client.redirect.matches(url) || !http.is_trusted(url);
        let reply = http.follow(request, is_end).await?;
        match reply.redirect().filter(|url| client.redirect.matches(url)) {
            Some(callback) => attempt.response(&Params::of(&callback)).map(Step::Granted),
            None if reply.is_transient() => Err(reply.unexpected()),
            None => Ok(Step::Stuck(
                Error::refused(phrase!("oracle-error-no-code"))
                    .hint(phrase!("oracle-hint-code-grant")),
            )),
        }
    }

    /// Posts to the session endpoint to get its cookies. The redirect to a browser page is not followed.
    async fn open_session(&mut self, params: Params) -> Result<()> {
        let params = params.with("authorization", self.api.bearer().await?);
        let request = Request::form(self.context.url.at(SESSION), params);
        let reply = self.api.http().send(request).await?;
        let failure = (reply.json().ok()).and_then(|body| AuthFailure::in_reply(body.expose()));
        match failure {
            Some(failure) if !reply.is_transient() => Err(failure.refusal()),
            _ if reply.status >= 400 => Err(reply.unexpected()),
            _ => Ok(()),
        }
    }
}

fn grant(authn_token: &Secret, scope: &str) -> Grant {
    let params = Params::new()
        .with("grant_type", JWT_BEARER)
        .with("assertion", authn_token.clone())
        .with("scope", scope);
    Grant {
        params,
        nonce: None,
    }
}

/// Includes `unauthorized_client`, which an application without the Refresh Token grant may get.
fn refuses_scope(reply: &Reply) -> bool {
    OAuthError::in_reply(reply)
        .is_some_and(|refusal| matches!(&*refusal.code, "invalid_scope" | "unauthorized_client"))
}
