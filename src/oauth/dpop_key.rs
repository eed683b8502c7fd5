//! The key that DPoP binds tokens to, and the proofs that it signs (RFC 9449 section 4).

use aws_lc_rs::digest::{SHA256, digest};
use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair};
use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use jiff::Timestamp;
use jsonwebtoken::jwk::{Jwk, ThumbprintHash};
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde::{Deserialize, Serialize};
use serde_json::Map;
use url::Url;
use zeroize::Zeroizing;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::{self, Secret};

const ALGORITHM: Algorithm = Algorithm::ES256;

/// A P-256 private key, as PKCS #8 in base64url. Each login generates a new one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct DpopKey(#[serde(serialize_with = "secret::serialize")] Secret);

/// The request that a proof is valid for.
#[derive(Clone, Copy)]
pub(crate) struct ProofFor<'a> {
    pub method: &'a str,
    pub url: &'a Url,
    /// The access token that the request carries, if it is to a resource server.
    pub token: Option<&'a Secret>,
    /// The last `DPoP-Nonce` that this server sent.
    pub nonce: Option<&'a str>,
}

impl DpopKey {
    pub(super) fn generate() -> Result<Self> {
        let pair = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING);
        let document = pair.and_then(|pair| pair.to_pkcs8v1()).map_err(unusable)?;
        Ok(Self(BASE64_URL_SAFE_NO_PAD.encode(document).into()))
    }

    /// The value of a `DPoP` header.
    pub(crate) fn proof(&self, request: ProofFor<'_>) -> Result<Secret> {
        let (key, public) = self.decode()?;
        let mut header = Header::new(ALGORITHM);
        (header.typ, header.jwk) = (Some("dpop+jwt".into()), Some(public));

        let target = request.url.origin().ascii_serialization() + request.url.path();
        let mut claims = Map::new();
        claims.insert("jti".into(), Secret::random()?.expose().into());
        claims.insert("htm".into(), request.method.into());
        claims.insert("htu".into(), target.into());
        claims.insert("iat".into(), Timestamp::now().as_second().into());
        if let Some(token) = request.token {
            let hash = digest(&SHA256, token.expose().as_bytes());
            claims.insert("ath".into(), BASE64_URL_SAFE_NO_PAD.encode(hash).into());
        }
        if let Some(nonce) = request.nonce {
            claims.insert("nonce".into(), nonce.into());
        }
        let proof = jsonwebtoken::encode(&header, &claims, &key);
        proof.map(Secret::from).map_err(unusable)
    }

    /// The public key's fingerprint (RFC 7638).
    pub(super) fn thumbprint(&self) -> Result<String> {
        let (_, public) = self.decode()?;
        public.thumbprint(ThumbprintHash::SHA256).map_err(unusable)
    }

    fn decode(&self) -> Result<(EncodingKey, Jwk)> {
        let document = BASE64_URL_SAFE_NO_PAD.decode(self.0.expose());
        let key = EncodingKey::from_ec_der(&Zeroizing::new(document.map_err(unusable)?));
        let public = Jwk::from_encoding_key(&key, ALGORITHM).map_err(unusable)?;
        Ok((key, public))
    }
}

fn unusable<E>(_: E) -> Error {
    Error::other(phrase!("error-dpop-key")).hint(phrase!("hint-sign-in-again"))
}
