//! Verifying an ID token (OpenID Connect Core section 3.1.3.7).

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use jiff::{SignedDuration, Timestamp};
use jsonwebtoken::AlgorithmFamily;
use serde_json::Value;

use super::Client;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::base::text::Text;
use crate::http::Reply;

/// The clock skew that is tolerated.
pub(crate) const MAX_CLOCK_SKEW: SignedDuration = SignedDuration::from_mins(2);

pub(super) struct VerifiedIdToken {
    pub subject: String,
    pub user: Option<Text>,
    pub expires_at: Timestamp,
}

impl Client {
    pub(super) async fn verify(
        &self,
        token: &Secret,
        nonce: Option<&Secret>,
        reply: &Reply,
    ) -> Result<VerifiedIdToken> {
        // `jsonwebtoken` rejects `alg: none`. Reject HMAC too, because a published key is not secret.
        let header = jsonwebtoken::decode_header(token.expose()).map_err(|_| unreadable(token))?;
        if header.alg.family() == AlgorithmFamily::Hmac {
            return Err(signed_with_secret(&format!("{:?}", header.alg)));
        }
        let claims = self
            .verify_signature(token, &header)
            .await?
            .ok_or_else(|| refused("signature"))?;
        let metadata = self.metadata().await?;
        let issuer = claims.str_at("iss").ok_or_else(|| refused("iss"))?;
        if !metadata.is_issuer_of_tenant(issuer, claims.str_at("tid")) {
            let message = phrase!(
                "error-id-issuer",
                expected = &metadata.issuer,
                found = issuer
            );
            return Err(Error::refused(message).hint(phrase!("hint-check-url")));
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
        Ok(VerifiedIdToken {
            expires_at: check_times(&claims, reply.clock_offset())?,
            subject: claims
                .str_at("sub")
                .ok_or_else(|| refused("sub"))?
                .to_owned(),
            user: user(&claims),
        })
    }
}

/// A JWT's claims, unchecked. Base no decision on them unless the token has been verified.
pub(crate) fn unverified_claims(token: &str) -> Option<SecretJson> {
    let payload = BASE64_URL_SAFE_NO_PAD.decode(token.split('.').nth(1)?);
    serde_json::from_slice(&payload.ok()?).ok()
}

/// A display name for the user, from the first suitable claim.
pub(super) fn user(claims: &Value) -> Option<Text> {
    [
        "preferred_username",
        "email",
        "upn",
        "unique_name",
        "cognito:username",
        "username",
        "userName",
        "login",
        "name",
        "nickname",
    ]
    .into_iter()
    .find_map(|claim| claims.str_at(claim))
    // Azure AD B2C has only this list.
    .or_else(|| claims.list_at("emails").first()?.as_str())
    .map(Text::line)
}

pub(super) fn refused(check: &str) -> Error {
    Error::refused(phrase!("error-id-token", check = check)).hint(phrase!("hint-ask-admin"))
}

/// The error for a server that signs ID tokens with an HMAC, such as HS256.
pub(super) fn signed_with_secret(algorithm: &str) -> Error {
    Error::refused(phrase!("oauth-id-token-hmac", algorithm = algorithm))
        .hint(phrase!("oauth-hint-hmac"))
}

fn unreadable(token: &Secret) -> Error {
    // RFC 7516 section 9: an encrypted token has five parts, and a signed one three.
    if token.expose().split('.').count() == 5 {
        return Error::refused(phrase!("oauth-id-token-encrypted"))
            .hint(phrase!("oauth-hint-encrypted"));
    }
    refused("alg")
}

/// The error for a local clock that is this far behind the server's.
pub(crate) fn clock_error(offset: SignedDuration) -> Error {
    let minutes = format!(
        "{:#}",
        SignedDuration::from_mins((offset.as_secs().saturating_abs() + 30) / 60)
    );
    let message = if offset.is_positive() {
        phrase!("error-clock-behind", offset = minutes)
    } else {
        phrase!("error-clock-ahead", offset = minutes)
    };
    Error::other(message).hint(phrase!("hint-clock"))
}

/// Returns the expiry in local clock time. If only our clock makes the token invalid, the error
/// blames the clock.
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
    let lag = early_by.unwrap_or_default().max(SignedDuration::ZERO);
    let early_by = early_by.filter(|early_by| *early_by > MAX_CLOCK_SKEW);
    let wrong_clock = offset.filter(|offset| offset.abs() > MAX_CLOCK_SKEW);
    match early_by {
        Some(early_by) => Err(clock_error(wrong_clock.unwrap_or(early_by))),
        None if now.duration_since(expires_at) > MAX_CLOCK_SKEW => {
            Err(wrong_clock.map_or_else(|| refused("exp").hint(phrase!("hint-clock")), clock_error))
        }
        // If our clock is slightly behind, the token would appear to last longer than it does.
        None => Ok(expires_at.checked_sub(lag).unwrap_or(expires_at)),
    }
}
