//! Builds an authorization request with PKCE (RFC 7636), and validates the response.

use aws_lc_rs::digest::{SHA256, digest};
use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

use super::{Client, Endpoint, Grant, OAuthError, defaults};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::{self, Secret};
use crate::http::Params;

/// The secrets that tie a response to its request. A restarted login generates new ones.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct AuthorizationRequest {
    #[serde(serialize_with = "secret::serialize")]
    state: Secret,
    #[serde(serialize_with = "secret::serialize")]
    nonce: Secret,
    #[serde(serialize_with = "secret::serialize")]
    verifier: Secret,
    redirect_uri: String,
}

impl AuthorizationRequest {
    pub(crate) fn new(client: &Client) -> Result<Self> {
        Ok(Self {
            state: Secret::random()?,
            nonce: Secret::random()?,
            verifier: Secret::random()?,
            redirect_uri: client.redirect.uri().to_owned(),
        })
    }

    /// The request's parameters. The tenant's `params` override the provider's `extra` ones.
    pub(crate) fn params(&self, client: &Client, extra: &Params) -> Params {
        let params = Params::new()
            .with("client_id", client.id.as_str())
            .with("response_type", "code")
            .with("redirect_uri", self.redirect_uri.as_str())
            .with("scope", client.scope.as_str())
            .with("state", self.state.clone())
            .with("nonce", self.nonce.clone())
            .with_all(&challenge(&self.verifier))
            .with_all(extra)
            .with_all(&client.params);
        // Merge the `prompt` values, so that a configured one does not cancel `--fresh`.
        let prompts = [extra, &client.params].map(|params| params.get("prompt"));
        let mut words = Vec::new();
        for word in prompts
            .into_iter()
            .flatten()
            .flat_map(|prompt| prompt.expose().split_whitespace())
        {
            if !words.contains(&word) {
                words.push(word);
            }
        }
        without_empty(&params.with("prompt", words.join(" ")))
    }

    /// The parameters for the authorization endpoint. With PAR (RFC 9126), this pushes [`Self::params`]
    /// to the server and returns a reference to them.
    ///
    /// For a generic server, it also drops unsupported default scopes and adds the parameters needed to
    /// get a refresh token. So the only `prompt` that `extra` needs is `login` or `create`.
    pub(crate) async fn authorization(&self, client: &Client, extra: &Params) -> Result<Params> {
        let mut extra = extra.clone();
        if client.quirks.is_generic {
            let scope = client.requested_scope().await?;
            let prompt = extra.get("prompt").map(Secret::expose);
            let offline = defaults::offline_params(&scope, prompt, client.metadata().await?);
            // A configured `prompt` replaces the one that is chosen here.
            let is_configured = |name: &str| client.params.expose().any(|(own, _)| own == name);
            let offline: Params = offline
                .expose()
                .filter(|(name, _)| !is_configured(name))
                .collect();
            extra = extra.with_all(&offline).with("scope", scope);
        }
        let params = self.params(client, &extra.with_all(&client.dpop_params().await?));
        let is_pushed = match client.par {
            Some(configured) => configured,
            None => {
                client
                    .metadata()
                    .await?
                    .document
                    .flag_at("require_pushed_authorization_requests")
                    == Some(true)
            }
        };
        if !is_pushed {
            return Ok(params);
        }
        let request = client
            .authenticated(client.endpoint(Endpoint::Par).await?, params)
            .await?;
        let reply = client.http.send(request).await?;
        let body = reply.json()?;
        let reference = body
            .expose()
            .str_at("request_uri")
            .filter(|_| reply.is_success())
            .ok_or_else(|| OAuthError::or_unexpected(&reply))?;
        Ok(Params::new()
            .with("client_id", client.id.as_str())
            .with("request_uri", reference))
    }

    /// Turns an authorization response into a grant. Fails on a server error or a wrong `state`.
    pub(crate) fn response(&self, response: &Params) -> Result<Grant> {
        let refusal = OAuthError::in_query(response);
        // Some servers omit `state` from an error. If it is present, it must match.
        if refusal.is_none() || response.get("state").is_some() {
            self.check_state(response)?;
        }
        if let Some(refusal) = refusal {
            return Err(refusal.into());
        }
        let code = response.get("code").ok_or_else(|| {
            Error::other(phrase!("error-no-code")).hint(phrase!("hint-sign-in-again"))
        })?;
        Ok(self.grant(
            Params::new()
                .with("grant_type", "authorization_code")
                .with("code", code.clone()),
        ))
    }

    pub(crate) fn state(&self) -> &Secret {
        &self.state
    }

    pub(crate) fn check_state(&self, response: &Params) -> Result<()> {
        if response.get("state") == Some(&self.state) {
            return Ok(());
        }
        Err(Error::refused(phrase!("error-wrong-state")).hint(phrase!("hint-sign-in-again")))
    }

    /// Builds a grant by adding this request's redirect URI and PKCE verifier to the grant type and
    /// code.
    pub(crate) fn grant(&self, params: Params) -> Grant {
        let params = params
            .with("redirect_uri", self.redirect_uri.as_str())
            .with("code_verifier", self.verifier.clone());
        Grant {
            params,
            nonce: Some(self.nonce.clone()),
        }
    }
}

/// The PKCE challenge parameters for this verifier.
pub(super) fn challenge(verifier: &Secret) -> Params {
    let hash = digest(&SHA256, verifier.expose().as_bytes());
    Params::new()
        .with("code_challenge", BASE64_URL_SAFE_NO_PAD.encode(hash))
        .with("code_challenge_method", "S256")
}

/// Drops empty parameters. RFC 6749 section 3.1 says to treat them as absent, but not every server
/// does.
pub(super) fn without_empty(params: &Params) -> Params {
    let filled = params.expose().filter(|(_, value)| !value.is_empty());
    filled.collect()
}
