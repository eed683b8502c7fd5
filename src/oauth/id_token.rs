//! Verifying an ID token (OpenID Connect Core section 3.1.3.7).

use std::rc::Rc;

use jiff::{SignedDuration, Timestamp};
use jsonwebtoken::jwk::Jwk;
use jsonwebtoken::{AlgorithmFamily, DecodingKey, Header, Validation};
use serde::Deserialize as _;
use serde_json::Value;

use super::{Client, Endpoint};
use crate::error::{Error, Result};
use crate::http::Reply;
use crate::i18n::t;
use crate::json::Lenient as _;
use crate::secret::Secret;
use crate::text::Text;

/// How far two honest clocks may differ.
pub const LEEWAY: SignedDuration = SignedDuration::from_mins(2);

pub(super) struct Identity {
    pub subject: String,
    pub user: Option<Text>,
    pub expires_at: Timestamp,
}

/// A server's signing keys, less those of a kind that we do not know.
pub(super) struct Keys(Vec<(Option<String>, DecodingKey)>);

impl Keys {
    fn read(document: &Value) -> Self {
        let signing = document
            .list_at("keys")
            .iter()
            .filter(|key| key.str_at("use").is_none_or(|usage| usage == "sig"));
        let keys = signing.filter_map(|key| Jwk::deserialize(key).ok());
        Self(
            keys.filter_map(|key| {
                Some((key.common.key_id.clone(), DecodingKey::from_jwk(&key).ok()?))
            })
            .collect(),
        )
    }

    /// The claims, if one of these keys signed them. Nothing else is checked here.
    fn open(&self, token: &Secret, header: &Header) -> Option<Value> {
        let mut signature_only = Validation::new(header.alg);
        signature_only.required_spec_claims.clear();
        (signature_only.validate_exp, signature_only.validate_aud) = (false, false);
        // A published key is no secret, so it must never be taken as an HMAC key.
        let mut keys = self.0.iter().filter(|(id, key)| {
            key.family() != AlgorithmFamily::Hmac && (header.kid.is_none() || *id == header.kid)
        });
        keys.find_map(|(_, key)| {
            Some(
                jsonwebtoken::decode(token.expose(), key, &signature_only)
                    .ok()?
                    .claims,
            )
        })
    }
}

impl Client {
    pub(super) async fn verify(
        &self,
        token: &Secret,
        nonce: Option<&Secret>,
        reply: &Reply,
    ) -> Result<Identity> {
        let header = jsonwebtoken::decode_header(token.expose()).map_err(|_| refused("alg"))?;
        let claims = match self.keys().await?.open(token, &header) {
            Some(claims) => claims,
            // The server may have rotated its keys since we fetched them.
            None => self
                .fetch_keys()
                .await?
                .open(token, &header)
                .ok_or_else(|| refused("signature"))?,
        };
        let metadata = self.metadata().await?;
        let issuer = claims.str_at("iss").unwrap_or_default();
        // With no discovery document, nothing says whether the issuer ends in a slash.
        let is_undocumented = metadata.document.at("issuer").is_null();
        if issuer != metadata.issuer
            && !(is_undocumented && issuer.strip_suffix('/') == Some(&metadata.issuer))
        {
            let message = t!(
                "error-id-issuer",
                expected = &metadata.issuer,
                found = issuer
            );
            return Err(Error::refused(message).hint(t!("hint-check-url")));
        }
        let is_us = |value: &Value| value.as_str() == Some(&self.id);
        if !(is_us(claims.at("aud")) || claims.list_at("aud").iter().any(is_us)) {
            return Err(refused("aud"));
        }
        if !(claims.at("azp").is_null() || is_us(claims.at("azp"))) {
            return Err(refused("azp"));
        }
        if nonce.is_some_and(|nonce| claims.str_at("nonce") != Some(nonce.expose())) {
            return Err(refused("nonce"));
        }
        Ok(Identity {
            expires_at: check_times(&claims, reply.clock_offset())?,
            subject: claims
                .str_at("sub")
                .ok_or_else(|| refused("sub"))?
                .to_owned(),
            user: user(&claims),
        })
    }

    pub(super) async fn keys(&self) -> Result<Rc<Keys>> {
        let known = self.keys.borrow().clone();
        match known {
            Some(keys) => Ok(keys),
            None => self.fetch_keys().await,
        }
    }

    async fn fetch_keys(&self) -> Result<Rc<Keys>> {
        let reply = self
            .http
            .fetch(self.endpoint(Endpoint::Keys).await?)
            .await?;
        if !reply.is_success() {
            return Err(reply.unexpected());
        }
        let keys = Rc::new(Keys::read(reply.json()?.expose()));
        self.keys.replace(Some(keys.clone()));
        Ok(keys)
    }
}

/// The name that the person would know themselves by.
pub(super) fn user(claims: &Value) -> Option<Text> {
    ["preferred_username", "email", "username", "name"]
        .into_iter()
        .find_map(|claim| claims.str_at(claim))
        .map(Text::line)
}

pub(super) fn refused(check: &str) -> Error {
    Error::refused(t!("error-id-token", check = check)).hint(t!("hint-ask-admin"))
}

/// The error for a local clock that is this far behind the server's.
pub fn clock_error(offset: SignedDuration) -> Error {
    let minutes = format!(
        "{:#}",
        SignedDuration::from_mins((offset.as_secs().saturating_abs() + 30) / 60)
    );
    let message = if offset.is_positive() {
        t!("error-clock-behind", offset = minutes)
    } else {
        t!("error-clock-ahead", offset = minutes)
    };
    Error::other(message).hint(t!("hint-clock"))
}

/// Gives the expiry. A token that is untimely only by our clock blames the clock, not the server.
fn check_times(claims: &Value, offset: Option<SignedDuration>) -> Result<Timestamp> {
    let time = |claim| {
        Timestamp::from_duration(
            SignedDuration::try_from_secs_f64(claims.at(claim).as_f64()?).ok()?,
        )
        .ok()
    };
    let now = Timestamp::now();
    let expires_at = time("exp").ok_or_else(|| refused("exp"))?;
    let early_by = [time("iat"), time("nbf")]
        .into_iter()
        .flatten()
        .max()
        .map(|start| start.duration_since(now));
    let early_by = early_by.filter(|early_by| *early_by > LEEWAY);
    let wrong_clock = offset.filter(|offset| offset.abs() > LEEWAY);
    match early_by {
        Some(early_by) => Err(clock_error(wrong_clock.unwrap_or(early_by))),
        None if now.duration_since(expires_at) > LEEWAY => {
            Err(wrong_clock.map_or_else(|| refused("exp"), clock_error))
        }
        None => Ok(expires_at),
    }
}
