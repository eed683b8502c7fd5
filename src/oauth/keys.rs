//! A server's signing keys (RFC 7517). They are cached, and fetched again if a signature does not
//! verify.

use std::sync::Arc;

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use jsonwebtoken::{DecodingKey, Header, Validation};
use serde_json::Value;

use super::{Client, Endpoint};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::http::{Params, Reply, Request};

/// The server's signing keys, excluding those of unsupported types.
pub(super) struct SigningKeys(Vec<SigningKey>);

struct SigningKey {
    id: Option<String>,
    /// RFC 8725 section 3.1: a key that names an algorithm must not be used with another.
    algorithm: Option<String>,
    public: DecodingKey,
}

impl Client {
    /// The token's claims, if one of the server's keys signed them. Nothing else is checked here.
    pub(super) async fn verify_signature(
        &self,
        token: &Secret,
        header: &Header,
    ) -> Result<Option<Value>> {
        Ok(match self.keys().await?.verify_signature(token, header) {
            None => self.fetch_keys().await?.verify_signature(token, header),
            claims => claims,
        })
    }

    async fn keys(&self) -> Result<Arc<SigningKeys>> {
        let known = self.keys.lock().clone();
        match known {
            Some(keys) => Ok(keys),
            None => self.fetch_keys().await,
        }
    }

    /// Prefetches the keys, unless that requires a token that we do not have yet.
    pub(super) async fn prefetch_keys(&self) -> Result<()> {
        if self.quirks.keys_need_token {
            return Ok(());
        }
        self.keys().await.map(drop)
    }

    /// Fetches keys that require authentication. Tries the user's access token, then a
    /// client-credentials token. Tokens are sent only to a trusted origin.
    pub(super) async fn fetch_protected_keys(&self, access: &Secret) -> Result<()> {
        let request = Request::get(self.endpoint(Endpoint::Keys).await?);
        let is_refused = |reply: &Reply| matches!(reply.status, 401 | 403);
        let mut reply = self.http.send(request.clone().bearer(access)).await?;
        if is_refused(&reply) && self.is_confidential() {
            let grant = Params::new()
                .with("grant_type", "client_credentials")
                .with("scope", self.quirks.keys_scope);
            let issued = self.token_request(grant).await?.json()?;
            if let Some(own) = issued.expose().str_at("access_token") {
                reply = self.http.send(request.bearer(&own.into())).await?;
            }
        }
        if is_refused(&reply) {
            return Err(Error::refused(phrase!("oracle-keys-refused")));
        }
        self.cache_keys(&reply).map(drop)
    }

    async fn fetch_keys(&self) -> Result<Arc<SigningKeys>> {
        let endpoint = self.endpoint(Endpoint::Keys).await?;
        self.cache_keys(&self.http.fetch(endpoint).await?)
    }

    fn cache_keys(&self, reply: &Reply) -> Result<Arc<SigningKeys>> {
        if !reply.is_success() {
            return Err(reply.unexpected());
        }
        let keys = Arc::new(SigningKeys::read(reply.json()?.expose()));
        *self.keys.lock() = Some(keys.clone());
        Ok(keys)
    }
}

impl SigningKeys {
    fn read(document: &Value) -> Self {
        Self(
            document
                .list_at("keys")
                .iter()
                .filter_map(SigningKey::read)
                .collect(),
        )
    }

    fn verify_signature(&self, token: &Secret, header: &Header) -> Option<Value> {
        let mut signature_only = Validation::new(header.alg);
        signature_only.required_spec_claims.clear();
        (signature_only.validate_exp, signature_only.validate_aud) = (false, false);
        let mut keys = self.0.iter().filter(|key| key.can_verify(header));
        let decoded = keys.find_map(|key| {
            jsonwebtoken::decode(token.expose(), &key.public, &signature_only).ok()
        });
        Some(decoded?.claims)
    }
}

impl SigningKey {
    /// Reads only the required members, so that an unexpected value elsewhere does not discard the key.
    fn read(jwk: &Value) -> Option<Self> {
        if jwk.str_at("use").is_some_and(|usage| usage != "sig") {
            return None;
        }
        let public = match jwk.str_at("kty")? {
            "RSA" => DecodingKey::from_rsa_raw_components(&integer(jwk, "n")?, &integer(jwk, "e")?),
            "EC" => DecodingKey::from_ec_components(jwk.str_at("x")?, jwk.str_at("y")?).ok()?,
            "OKP" => DecodingKey::from_ed_components(jwk.str_at("x")?).ok()?,
            _ => return None,
        };
        Some(Self {
            id: jwk.str_at("kid").map(str::to_owned),
            algorithm: jwk.str_at("alg").map(str::to_owned),
            public,
        })
    }

    fn can_verify(&self, header: &Header) -> bool {
        let is_named = self.id.is_none() || header.kid.is_none() || self.id == header.kid;
        let is_used = |name: &str| name.parse().ok() == Some(header.alg);
        is_named && self.algorithm.as_deref().is_none_or(is_used)
    }
}

/// Decodes an RSA integer. Java servers may add a leading zero byte (RFC 7518 section 6.3.1.1), and
/// some servers pad the base64.
fn integer(jwk: &Value, member: &str) -> Option<Vec<u8>> {
    let bytes = BASE64_URL_SAFE_NO_PAD.decode(jwk.str_at(member)?.trim_end_matches('='));
    Some(
        bytes
            .ok()?
            .into_iter()
            .skip_while(|&byte| byte == 0)
            .collect(),
    )
}
