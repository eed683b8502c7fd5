//! Default scopes and parameters for a server that is known only by its discovery document.
//!
//! The aim is to get a refresh token and an ID token that names the user, without sending anything that
//! the server would reject or triggering an unnecessary consent page.

use super::metadata::{Endpoint, Metadata};
use super::product::Product;
use crate::http::Params;

const OFFLINE_ACCESS: &str = "offline_access";

/// Keeps the `wanted` scopes that the server supports. Many servers reject a login over one unknown
/// scope.
pub(crate) fn scope(wanted: &str, metadata: &Metadata) -> String {
    let product = Product::of(metadata);
    let is_openid = metadata.has(Endpoint::Keys.key());
    let is_supported = |scope: &&str| match (*scope, product) {
        ("openid", _) if metadata.has("id_token_signing_alg_values_supported") => true,
        (OFFLINE_ACCESS, Some(Product::AzureB2c)) | (_, Some(Product::Hydra)) => true,
        _ => metadata
            .lists("scopes_supported", scope)
            .unwrap_or(is_openid),
    };
    let scopes: Vec<_> = wanted.split(' ').filter(is_supported).collect();
    scopes.join(" ")
}

/// The authorization request parameters that make the server issue a refresh token.
///
/// `prompt` is the value that the login needs anyway: `login`, `create` or none.
pub(crate) fn offline_params(scope: &str, prompt: Option<&str>, metadata: &Metadata) -> Params {
    let is_offline = scope.split(' ').any(|scope| scope == OFFLINE_ACCESS);
    let is_google = Product::of(metadata) == Some(Product::Google);
    let needs_consent = is_google || (is_offline && requires_consent_prompt(metadata));
    let prompt = match prompt {
        Some("login") if is_google => Some("select_account consent"),
        Some("login") if needs_consent => Some("login consent"),
        None if needs_consent => Some("consent"),
        _ => prompt,
    };
    // `access_type` is Google's way to request offline access. Other servers must ignore it (RFC 6749
    // section 3.1).
    let lacks_scope = metadata.lists("scopes_supported", OFFLINE_ACCESS) == Some(false);
    let access_type = (is_google || (lacks_scope && !is_offline)).then_some("offline");
    [("prompt", prompt), ("access_type", access_type)]
        .into_iter()
        .filter_map(|(name, value)| Some((name, value?)))
        .collect()
}

/// Guesses whether the server ignores `offline_access` without `prompt=consent` (OpenID Connect Core
/// section 11).
///
/// Discovery has no field for this. Servers that follow the rule also implement and advertise Core's
/// optional features, so those serve as the signal. Other servers must not be sent the prompt: Entra ID
/// would block every user who is not allowed to consent, even after an administrator has consented.
fn requires_consent_prompt(metadata: &Metadata) -> bool {
    let describes_core =
        metadata.has("claims_parameter_supported") || metadata.has("acr_values_supported");
    describes_core
        && metadata.lists("prompt_values_supported", "consent") != Some(false)
        && Product::of(metadata) != Some(Product::Keycloak)
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    const WANTED: &str = "openid profile email offline_access";

    fn metadata(document: Value) -> Metadata {
        let issuer = String::new();
        Metadata { issuer, document }
    }

    #[test]
    fn only_scopes_that_the_server_has_are_asked_for() {
        let listing = |scopes: Value, authorize: &str| json!({"scopes_supported": scopes, "authorization_endpoint": authorize});
        for (document, expected) in [
            (json!({"jwks_uri": "/keys"}), WANTED),
            (json!({}), ""),
            (
                listing(json!(["email", "openid", "api"]), "/a"),
                "openid email",
            ),
            (listing(json!(["repo"]), "/a"), ""),
            (
                json!({"scopes_supported": ["api"], "id_token_signing_alg_values_supported": ["RS256"]}),
                "openid",
            ),
            (
                listing(json!(["openid"]), "/t/B2C_1_in/authorize"),
                "openid offline_access",
            ),
            (
                listing(json!(["openid", "offline"]), "/oauth2/auth"),
                WANTED,
            ),
        ] {
            assert_eq!(
                scope(WANTED, &metadata(document.clone())),
                expected,
                "{document}"
            );
        }
    }
}
