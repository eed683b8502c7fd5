//! Duo's Universal Prompt: the URL to open in the browser, and the callback that Duo redirects to.

use serde_json::{Value, json};
use url::Url;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::flow::BrowserRequest;
use crate::http::Params;
use crate::oauth::{OAuthError, unverified_claims};

const CODE: &str = "duoSecurityAuthzCode";
const STATE: &str = "duoSecurityAuthzState";

/// The Universal Prompt's URL. Returns `None` for Duo version 2, which only runs in an iframe.
pub(crate) fn address(factor: &Value) -> Option<Url> {
    let address = factor.at("authnDetails").str_at("duoSecurityAuthzRequest");
    address?.parse().ok()
}

/// Expects the callback to echo the URL's `state`, which is either in the query or inside the
/// signed `request` JWT.
pub(crate) fn browser_request(address: Url) -> BrowserRequest {
    let query = Params::of(&address);
    let signed = query
        .get("request")
        .and_then(|jwt| unverified_claims(jwt.expose()));
    let signed = signed.and_then(|claims| Some(claims.expose().str_at("state")?.into()));
    let request = BrowserRequest::hand_off(address);
    match signed.or_else(|| query.get("state").cloned()) {
        Some(state) => request.expecting("state", &state).expecting(STATE, &state),
        None => request,
    }
}

/// Reads the `credentials` from a callback, accepting both Duo's parameter names and the names in
/// Oracle's guide.
///
/// After an error the form stays on screen, so that the user can retry or choose another method.
pub(crate) fn credentials(factor: &Value, callback: &Url) -> Result<SecretJson> {
    let query = Params::of(callback);
    let first = |names: &[&str]| names.iter().find_map(|name| query.get(name));
    let (code, state) = (first(&["duo_code", "code", CODE]), first(&["state", STATE]));
    let (Some(code), Some(state)) = (code, state) else {
        let refusal = OAuthError::in_query(&query).map(|refusal| Error::from(refusal).message());
        return Err(Error::other(
            refusal.unwrap_or_else(|| phrase!("error-no-code")),
        ));
    };
    let asked = address(factor).as_ref().map(Params::of).unwrap_or_default();
    if asked.get("state").is_some_and(|ours| ours != state) {
        return Err(Error::other(phrase!("error-wrong-state")));
    }
    Ok(json!({CODE: code.expose(), STATE: state.expose()}).into())
}
