//! The server's RS256 signing key, generated at startup.

use aws_lc_rs::error::Unspecified;
use aws_lc_rs::rand::SystemRandom;
use aws_lc_rs::rsa::{KeyPair, KeySize, PublicKeyComponents};
use aws_lc_rs::signature::{KeyPair as _, RSA_PKCS1_SHA256};
use serde_json::{Value, json};

use super::ErrorResponse;
use crate::demo::util::{base64url, random_id};

pub(crate) struct Signer {
    key: KeyPair,
    kid: String,
}

impl Signer {
    pub(crate) fn generate() -> Result<Self, Unspecified> {
        Ok(Self {
            key: KeyPair::generate(KeySize::Rsa2048)?,
            kid: random_id(),
        })
    }

    /// The claims as a signed JWT.
    pub(crate) fn sign(&self, claims: &Value) -> Result<String, ErrorResponse> {
        let header = json!({"alg": "RS256", "typ": "JWT", "kid": self.kid});
        let message = format!(
            "{}.{}",
            base64url(header.to_string()),
            base64url(claims.to_string())
        );
        Ok(format!(
            "{message}.{}",
            base64url(self.signature(&message)?)
        ))
    }

    pub(crate) fn signature(&self, message: &str) -> Result<Vec<u8>, ErrorResponse> {
        let mut signature = vec![0; self.key.public_modulus_len()];
        self.key
            .sign(
                &RSA_PKCS1_SHA256,
                &SystemRandom::new(),
                message.as_bytes(),
                &mut signature,
            )
            .map_err(|_| ErrorResponse::new("server_error", "The token could not be signed."))?;
        Ok(signature)
    }

    pub(crate) fn jwks(&self) -> Value {
        let PublicKeyComponents::<Vec<u8>> { n, e } = self.key.public_key().into();
        json!({
            "keys": [
                {
                    "kty": "RSA",
                    "alg": "RS256",
                    "use": "sig",
                    "kid": self.kid,
                    "n": base64url(n),
                    "e": base64url(e),
                },
            ],
        })
    }
}
