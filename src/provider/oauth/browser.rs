//! The authorization code grant with PKCE, in the user's browser (RFC 8252).

use async_trait::async_trait;
use url::Url;

use super::context::OAuthContext;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::flow::{BrowserRequest, Journey, Step};
use crate::form::Submission;
use crate::http::Params;
use crate::oauth::{AuthorizationRequest, Endpoint, Metadata};

pub(crate) struct BrowserJourney {
    context: OAuthContext,
    auth_request: Option<AuthorizationRequest>,
    extra: Params,
}

impl BrowserJourney {
    pub(crate) fn new(context: OAuthContext) -> Self {
        let extra = Params::from_iter(context.fresh.then_some(("prompt", "login")));
        Self {
            context,
            auth_request: None,
            extra,
        }
    }

    /// Asks for the sign-up page (Initiating User Registration via OpenID Connect).
    #[must_use]
    pub(crate) fn registering(self) -> Self {
        Self {
            extra: self.extra.with("prompt", "create"),
            ..self
        }
    }
}

#[async_trait]
impl Journey for BrowserJourney {
    async fn start(&mut self) -> Result<Step> {
        let client = &self.context.client;
        client.check_token_endpoint().await?;
        let auth_request = self.auth_request.insert(AuthorizationRequest::new(client)?);
        let params = auth_request.authorization(client, &self.extra).await?;
        let url = params.append_to(client.endpoint(Endpoint::Authorize).await?);
        let request = BrowserRequest::authorize(url).expecting("state", auth_request.state());
        Ok(Step::Browse(request))
    }

    async fn submit(&mut self, _: Submission) -> Result<Step> {
        self.start().await
    }

    async fn on_callback(&mut self, callback: Url) -> Result<Step> {
        let Some(auth_request) = &self.auth_request else {
            return Ok(Step::Expired);
        };
        let response = Params::of(&callback);
        check_issuer(self.context.client.metadata().await?, &response)?;
        auth_request.response(&response).map(Step::Granted)
    }
}

/// Checks the `iss` parameter (RFC 9207). No response may name another issuer, not even an error. A
/// response with a code must include `iss` if the server advertises support for it.
fn check_issuer(metadata: &Metadata, response: &Params) -> Result<()> {
    let promise = metadata
        .document
        .flag_at("authorization_response_iss_parameter_supported");
    let message = match response.get("iss").map(Secret::expose) {
        Some(found) if !metadata.is_issuer(found) => {
            phrase!(
                "error-issuer-mismatch",
                configured = &metadata.issuer,
                found = found
            )
        }
        None if promise == Some(true) && response.get("code").is_some() => {
            phrase!("error-no-issuer")
        }
        _ => return Ok(()),
    };
    Err(Error::refused(message).hint(phrase!("hint-check-url")))
}
