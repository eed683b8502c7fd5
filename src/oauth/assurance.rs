//! Checks that a login is as recent as `max_age` requires, and warns if it does not meet `acr_values`
//! (OpenID Connect Core section 3.1.3.7, steps 12 and 13).

use std::time::Duration;

use super::id_token::unverified_claims;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::http::Params;

/// Both times come from the server, so this allows only for rounding and clock skew within a cluster.
const LEEWAY_SECONDS: f64 = 10.0;

/// Checks the verified ID token of a new login. `elapsed` is the time since the login began.
pub(super) fn check(params: &Params, id_token: Option<&Secret>, elapsed: Duration) -> Result<()> {
    let Some(claims) = id_token.map(Secret::expose).and_then(unverified_claims) else {
        return Ok(());
    };
    let claims = claims.expose();
    let param = |name| params.get(name).map(|value| value.expose().trim());
    if let Some(seconds) = param("max_age").and_then(|text| text.parse::<u32>().ok()) {
        let refused = |message| Err(Error::refused(message).hint(phrase!("hint-max-age")));
        let [issued, signed_in] = ["iat", "auth_time"].map(|claim| claims.at(claim).as_f64());
        let (Some(issued), Some(signed_in)) = (issued, signed_in) else {
            return refused(phrase!("error-no-auth-time"));
        };
        let age_when_asked = issued - signed_in - elapsed.as_secs_f64();
        if age_when_asked > f64::from(seconds) + LEEWAY_SECONDS {
            return refused(phrase!("error-max-age", seconds = seconds.to_string()));
        }
    }
    if let Some(wanted) = param("acr_values") {
        match claims.str_at("acr") {
            Some(found) if wanted.split_whitespace().any(|level| level == found) => {}
            Some(found) => tracing::warn!("{}", t!("warning-acr", wanted = wanted, found = found)),
            None => tracing::warn!("{}", t!("warning-no-acr", wanted = wanted)),
        }
    }
    Ok(())
}
