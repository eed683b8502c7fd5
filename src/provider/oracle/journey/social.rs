//! `chooseIDP`: the user signs in at a social or SAML provider in the browser, and the login then
//! continues in the terminal.
//!
//! Oracle posts the result to the application's custom login URL, which must be our redirect URI.

use serde_json::Value;
use url::Url;

use super::OracleJourney;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::flow::{BrowserRequest, SourceLookup, Step};
use crate::http::{Params, Request};
use crate::oauth::Endpoint;
use crate::provider::oracle::action::{CHOOSE_IDP, idp_params};
use crate::provider::oracle::encrypted;
use crate::provider::oracle::screen::social;
use crate::provider::oracle::state::ReplyOutcome;

/// A result has one of these parameters. In order, they mean a finished login, a further step, an
/// unknown user and a failure.
const RESULTS: [&str; 4] = ["authnToken", "loginCtx", "userData", "errorCtx"];

impl OracleJourney {
    pub(super) async fn choose_provider(&mut self, provider: &Value) -> Result<Step> {
        let app_name = self.settings.app_name.iter().map(|name| ("appName", name));
        let params = idp_params(provider, &self.state.request_state)
            .with("clientId", self.context.client.id.as_str())
            .with_all(&app_name.collect())
            .with("authorization", self.api.bearer().await?);
        let request = BrowserRequest::posting(self.context.url.at(CHOOSE_IDP), params);
        self.is_social = true;
        Ok(Step::Browse(
            RESULTS
                .into_iter()
                .fold(request, BrowserRequest::accepting_any),
        ))
    }

    pub(super) async fn on_provider_result(&mut self, callback: &Url) -> Result<Step> {
        let result = Params::of(callback);
        // The account used at the provider may differ from the username typed on the first form.
        self.state.username = None;
        if let Some(token) = result.get("authnToken") {
            return self.next_step(ReplyOutcome::Done(token.clone()));
        }
        if let Some((context, signature)) = result.get("loginCtx").zip(result.get("signature")) {
            let keys = self.context.client.endpoint(Endpoint::Keys).await?;
            let keys = self.api.send(Request::get(keys)).await?.json()?;
            let tenant = self.api.tenant_name().ok_or_else(unreadable)?;
            let reply = encrypted::login_context(context, signature, keys.expose(), tenant);
            let reply = reply.ok_or_else(unreadable)?;
            self.state.is_identified = true;
            let outcome = self.state.apply_reply(&Value::Null, reply.expose());
            return self.next_step(outcome);
        }
        if let Some(unknown) = result.get("userData").zip(result.get("requestState")) {
            self.unknown_user = Some((unknown.0.clone(), unknown.1.clone()));
            let source = self
                .client_settings
                .client_secret
                .clone()
                .ok_or_else(unreadable)?;
            let env = Vec::new();
            return Ok(Step::Read(SourceLookup { source, env }));
        }
        // `errorCtx` is not signed, so nothing in it is shown.
        Err(Error::other(phrase!("oracle-social-failed")))
    }

    /// Offers to create an account for the provider's user, whose details are encrypted with the
    /// client secret.
    pub(super) fn offer_account(&mut self, client_secret: &Secret) -> Result<Step> {
        let (data, request_state) = self.unknown_user.take().ok_or_else(unreadable)?;
        let secret = client_secret.expose().lines().next().unwrap_or_default();
        let user = encrypted::social_user(&data, secret).ok_or_else(unreadable)?;
        self.state.request_state = request_state;
        Ok(self.show(social::register(&user)))
    }
}

fn unreadable() -> Error {
    Error::other(phrase!("oracle-social-unreadable"))
}
