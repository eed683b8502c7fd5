//! Okta's web SSO exchange: trades a native app's tokens for a one-time token that signs in to a SAML
//! app.

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::flow::Assertion;
use crate::http::{Params, Request};
use crate::oauth::{OAuthError, Tokens};
use crate::provider::oauth::OAuthContext;
use crate::provider::saml_response;

/// Gets a SAML assertion for `app`. The inner error is one that a new login may fix, such as an expired
/// Okta session.
pub(crate) async fn assertion(
    context: &OAuthContext,
    tokens: &Tokens,
    app: &str,
) -> Result<Result<Assertion>> {
    let Some((id_token, _)) = &tokens.id else {
        return Err(Error::usage(phrase!("error-no-id-token")).hint(phrase!("hint-id-token")));
    };
    let params = Params::new()
        .with(
            "grant_type",
            "urn:ietf:params:oauth:grant-type:token-exchange",
        )
        .with("actor_token", tokens.access.clone())
        .with(
            "actor_token_type",
            "urn:ietf:params:oauth:token-type:access_token",
        )
        .with("subject_token", id_token.clone())
        .with(
            "subject_token_type",
            "urn:ietf:params:oauth:token-type:id_token",
        )
        .with(
            "requested_token_type",
            "urn:okta:oauth:token-type:web_sso_token",
        )
        .with("audience", format!("urn:okta:apps:{app}"));
    let client = &context.client;
    let reply = client.token_request(params).await?;
    if let Some(refusal) = OAuthError::in_reply(&reply) {
        let is_stale = refusal.code == "invalid_grant";
        let error = Error::from(refusal).hint(phrase!("hint-web-sso"));
        return if is_stale { Ok(Err(error)) } else { Err(error) };
    }
    let body = reply.json()?;
    let token = body
        .expose()
        .str_at("access_token")
        .ok_or_else(|| reply.unexpected())?;

    let sign_in = Request::form(
        context.url.at_origin("/login/token/sso"),
        Params::new().with("token", token),
    );
    let http = context.http.with_cookies();
    let page = http
        .follow(sign_in.header("accept", "text/html"), |_| false)
        .await?;
    if page.is_transient() {
        return Err(page.unexpected());
    }
    let missing =
        || Error::refused(phrase!("error-saml-no-assertion")).hint(phrase!("hint-web-sso"));
    saml_response::in_page(&page)?.ok_or_else(missing).map(Ok)
}
