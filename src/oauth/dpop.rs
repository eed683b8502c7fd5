//! Sends DPoP proofs (RFC 9449) to the authorization server.
//!
//! With `dpop = true`, proofs are sent from the start. With no setting, the first token request has no
//! proof, and is repeated with one if the error suggests that the server requires it. The key is stored
//! with the tokens and reused for every refresh. `dpop_key` creates the proofs.

use parking_lot::Mutex;

use super::Client;
use super::dpop_key::{DpopKey, ProofFor};
use super::error::OAuthError;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::http::{Params, Reply, Request};

/// A server may ask for a proof, then for a nonce, and then rotate that nonce.
const MAX_RETRIES: usize = 3;
const ALGORITHMS: &str = "dpop_signing_alg_values_supported";

/// The key that a login's tokens are bound to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DpopBinding {
    /// Signs every refresh request.
    pub key: DpopKey,
    /// False if the server bound only the refresh token, and issued an ordinary bearer access token.
    pub binds_access: bool,
}

pub(super) struct Dpop {
    /// The `dpop` setting. Without one, the server decides.
    setting: Option<bool>,
    /// Proofs are sent only when this is set.
    key: Mutex<Option<DpopKey>>,
    nonce: Mutex<Option<String>>,
}

impl Dpop {
    pub(crate) fn new(setting: Option<bool>) -> Result<Self> {
        let key = (setting == Some(true)).then(DpopKey::generate);
        Ok(Self {
            setting,
            key: Mutex::new(key.transpose()?),
            nonce: Mutex::default(),
        })
    }

    /// Reuses the key of a stored login.
    pub(crate) fn resume(&self, binding: Option<&DpopBinding>) {
        if let Some(binding) = binding {
            *self.key.lock() = Some(binding.key.clone());
        }
    }

    /// The binding of tokens issued with this `token_type`. Fails on an unsupported type.
    pub(crate) fn binding(&self, token_type: Option<&str>) -> Result<Option<DpopBinding>> {
        let token_type = token_type.unwrap_or("Bearer");
        let binds_access = token_type.eq_ignore_ascii_case("DPoP");
        let key = self.key.lock().clone();
        if !(token_type.eq_ignore_ascii_case("Bearer") || (binds_access && key.is_some())) {
            let message = phrase!("error-token-type", kind = format!("{token_type:.20}"));
            return Err(Error::other(message).hint(phrase!("hint-ask-admin")));
        }
        if self.setting == Some(true) && !binds_access {
            tracing::warn!("{}", t!("warning-dpop-ignored"));
        }
        Ok(key.map(|key| DpopBinding { key, binds_access }))
    }

    fn sign(&self, request: Request, token: Option<&Secret>) -> Result<Request> {
        let (key, nonce) = (self.key.lock().clone(), self.nonce.lock().clone());
        let Some(key) = key else {
            return Ok(request);
        };
        let proof = key.proof(ProofFor {
            method: request.method.as_str(),
            url: &request.url,
            token,
            nonce: nonce.as_deref(),
        })?;
        Ok(request.header("dpop", proof))
    }

    /// Stores the reply's nonce. Returns true if the request was rejected because it lacked that nonce.
    fn store_nonce(&self, reply: &Reply) -> bool {
        let Some(nonce) = reply.header("dpop-nonce") else {
            return false;
        };
        let is_new = self.nonce.lock().replace(nonce.into()).as_deref() != Some(nonce);
        let challenge = reply.header("www-authenticate").unwrap_or_default();
        let is_demanded = challenge.contains("use_dpop_nonce")
            || OAuthError::in_reply(reply).is_some_and(|it| it.code == "use_dpop_nonce");
        is_new && is_demanded
    }
}

impl Client {
    /// Sends a token request, and retries with a proof or a nonce if the server requires one.
    ///
    /// Such a rejection does not consume the grant. `build` is called for each attempt, because a
    /// client assertion is single-use.
    pub(crate) async fn send_grant<F>(&self, build: impl Fn() -> F) -> Result<Reply>
    where
        F: Future<Output = Result<Request>>,
    {
        let reply = self.send_with_proof(&build, None).await?;
        if self.dpop.setting.is_some() || self.dpop.key.lock().is_some() {
            return Ok(reply);
        }
        if !self.may_require_proof(&reply).await {
            return Ok(reply);
        }
        tracing::debug!("the server may require DPoP, so the request is repeated with a proof");
        *self.dpop.key.lock() = Some(DpopKey::generate()?);
        let second = self.send_with_proof(&build, None).await?;
        let refusal = |reply| OAuthError::in_reply(reply).map(|it| it.code);
        if refusal(&second).is_none_or(|code| code != "invalid_grant") {
            return Ok(second);
        }
        // The proof did not help, or the first attempt consumed the grant. The first reply has the real
        // cause.
        *self.dpop.key.lock() = None;
        Ok(reply)
    }

    /// Sends a request that carries a bound access token.
    pub(super) async fn send_with_token(&self, request: Request, token: &Secret) -> Result<Reply> {
        let request = request.header("authorization", format!("DPoP {}", token.expose()));
        let build = || std::future::ready(Ok(request.clone()));
        self.send_with_proof(&build, Some(token)).await
    }

    /// Parameters that also bind the authorization code to our key, if the server supports DPoP
    /// (section 10).
    pub(super) async fn dpop_params(&self) -> Result<Params> {
        let key = self.dpop.key.lock().clone();
        Ok(match key {
            Some(key) if self.metadata().await?.has(ALGORITHMS) => {
                Params::new().with("dpop_jkt", key.thumbprint()?)
            }
            _ => Params::new(),
        })
    }

    /// Sends a request, with a proof if DPoP is in use.
    pub(super) async fn send_with_proof<F>(
        &self,
        build: &impl Fn() -> F,
        token: Option<&Secret>,
    ) -> Result<Reply>
    where
        F: Future<Output = Result<Request>>,
    {
        let mut retries = 0..MAX_RETRIES;
        loop {
            let request = self.dpop.sign(build().await?, token)?;
            let reply = self.http.send(request).await?;
            let needs_nonce = self.dpop.store_nonce(&reply) && self.dpop.key.lock().is_some();
            if !needs_nonce || retries.next().is_none() {
                return Ok(reply);
            }
        }
    }

    /// Whether an error may mean that a proof is missing. The RFC defines no code for that.
    ///
    /// Okta and Keycloak mention DPoP in the error. `oidc-provider` says only `invalid_grant`, which
    /// counts here except in a refresh, where it means that the refresh token is invalid.
    async fn may_require_proof(&self, reply: &Reply) -> bool {
        let Some(refusal) = OAuthError::in_reply(reply) else {
            return false;
        };
        let is_unexplained =
            refusal.code == "invalid_grant" && reply.sent.get("refresh_token").is_none();
        let has_dpop = |metadata: &super::Metadata| metadata.has(ALGORITHMS);
        refusal.is_about_dpop() || (is_unexplained && self.metadata().await.is_ok_and(has_dpop))
    }
}
