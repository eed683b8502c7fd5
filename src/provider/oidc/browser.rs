//! The authorization code grant with PKCE, in the person's browser (RFC 8252).

use async_trait::async_trait;
use url::Url;

use crate::error::{Error, Result};
use crate::flow::{Errand, Journey, Step};
use crate::form::Submission;
use crate::http::Params;
use crate::i18n::t;
use crate::oauth::{Attempt, Endpoint};
use crate::provider::Context;

pub struct BrowserJourney {
    context: Context,
    attempt: Option<Attempt>,
    extra: Params,
}

impl BrowserJourney {
    pub fn new(context: Context) -> Self {
        let extra = Params::from_iter(context.fresh.then_some(("prompt", "login")));
        Self {
            context,
            attempt: None,
            extra,
        }
    }

    /// Asks for the sign-up page (Initiating User Registration via OpenID Connect).
    #[must_use]
    pub fn registering(self) -> Self {
        Self {
            extra: self.extra.with("prompt", "create"),
            ..self
        }
    }
}

#[async_trait(?Send)]
impl Journey for BrowserJourney {
    async fn start(&mut self) -> Result<Step> {
        let client = &self.context.client;
        let attempt = self.attempt.insert(Attempt::new(client)?);
        let params = attempt.authorization(client, &self.extra).await?;
        Ok(Step::Browse(Errand::authorize(
            params.onto(client.endpoint(Endpoint::Authorize).await?),
        )))
    }

    async fn submit(&mut self, _: Submission) -> Result<Step> {
        self.start().await
    }

    async fn returned(&mut self, callback: Url) -> Result<Step> {
        let Some(attempt) = &self.attempt else {
            return Ok(Step::Expired);
        };
        let response = Params::of(&callback);
        // RFC 9207: a response that names its issuer must name ours.
        let issuer = &self.context.client.metadata().await?.issuer;
        if let Some(found) = response.get("iss").filter(|found| found.expose() != issuer) {
            let message = t!(
                "error-issuer-mismatch",
                configured = issuer,
                found = found.expose()
            );
            return Err(Error::refused(message).hint(t!("hint-check-url")));
        }
        attempt.response(&response).map(Step::Granted)
    }
}
