//! The provider for Okta Identity Engine and its IDX API.
//!
//! Each IDX response lists "remediations": forms that can be posted to continue the login. The first is
//! the main step and the rest are alternatives.
//!
//! - `journey` makes the requests, on a `route` that begins with the Interaction Code grant or at a
//!   `hosted` page. `session` saves cookies between logins.
//! - `response` reads a reply, and `screen`, `ion` and `ending` turn it into a screen.
//! - `labels` and `guidance` add the wording that Okta leaves to clients.
//! - `action` turns answers into a request, with help from `passkey` and `fastpass`.

mod action;
mod authenticator;
mod ending;
mod errors;
mod fastpass;
mod guidance;
mod hosted;
mod info;
mod ion;
mod journey;
mod kinds;
mod labels;
mod link;
mod passkey;
mod password;
mod post;
mod qr;
mod regions;
mod response;
mod route;
mod screen;
mod session;
#[cfg(test)]
mod tests;
mod web_sso;

use std::sync::Arc;

use async_trait::async_trait;
use serde::Deserialize;
use serde_json::Value;
use url::Url;

use self::journey::IdxJourney;
use self::response::Response;
use self::route::{Route, oauth_url};
pub(crate) use self::session::end_app_session;
use super::{OAuthContext, OAuthProvider, Preview, ProviderInfo};
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::base::setting::field_names;
use crate::flow::{Alternative, Assertion, Context, Journey, Step};
use crate::http::{Reply, ServerUrl};
use crate::oauth::{ClientSettings, Endpoint, OAuthQuirks, Tokens};

pub(crate) static INFO: ProviderInfo = ProviderInfo {
    name: Okta::NAME,
    read: |keys| {
        Ok(Arc::new(Okta {
            client: ClientSettings::read(keys)?,
            settings: keys.take()?,
        }))
    },
    own_keys: field_names::<Settings>,
    preview,
    ..info::PRODUCT
};

/// Okta Identity Engine.
#[derive(Clone, Debug)]
pub struct Okta {
    client: ClientSettings,
    settings: Settings,
}

impl Okta {
    /// The provider for a client, which is given by its id or by [`ClientSettings`].
    pub fn new(client: impl Into<ClientSettings>) -> Self {
        Self {
            client: client.into(),
            settings: Settings::default(),
        }
    }
}

/// The keys that only an Okta tenant has.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
struct Settings {
    /// Begins at the org's hosted sign-in page, which needs no Interaction Code grant.
    hosted: bool,
}

#[async_trait]
impl OAuthProvider for Okta {
    const NAME: &'static str = "okta";
    const REVOKES_ONE_LOGIN: bool = true;
    const SESSION_SPANS_ORIGIN: bool = true;

    fn client_settings(&self) -> &ClientSettings {
        &self.client
    }

    fn quirks(&self, url: &ServerUrl) -> OAuthQuirks {
        let usual = [
            (Endpoint::Authorize, "authorize"),
            (Endpoint::Token, "token"),
            (Endpoint::Keys, "keys"),
            (Endpoint::Revoke, "revoke"),
            (Endpoint::UserInfo, "userinfo"),
            (Endpoint::EndSession, "logout"),
        ];
        OAuthQuirks {
            fallback_endpoints: usual
                .map(|(endpoint, name)| (endpoint, oauth_url(url, name)))
                .into(),
            audience_is_endpoint: true,
            // With a custom domain, each app has its own choice of issuer.
            discovers_by_client: true,
            ..OAuthQuirks::standard(url)
        }
    }

    fn journey(&self, context: OAuthContext) -> Result<Box<dyn Journey>> {
        oauth_journey(context, self.settings.hosted)
    }

    fn alternatives(&self, context: &OAuthContext) -> Vec<Alternative> {
        let hosted = oauth_journey(context.clone(), true).ok();
        let hosted = hosted.filter(|_| !self.settings.hosted);
        Vec::from_iter(hosted.map(|it| Alternative::custom("hosted", t!("okta-use-hosted"), it)))
    }

    /// Only the org authorization server supports the web SSO exchange. Custom servers do not.
    fn assertion_scope(&self, url: &ServerUrl) -> Option<&'static str> {
        (url.path() == "/").then_some("okta.apps.sso")
    }

    async fn assertion(
        &self,
        context: &OAuthContext,
        tokens: &Tokens,
        app: &str,
    ) -> Result<Result<Assertion>> {
        web_sso::assertion(context, tokens, app).await
    }

    async fn end_session(&self, context: &OAuthContext, tokens: &Tokens) -> Result<()> {
        session::end(context, tokens).await
    }
}

fn oauth_journey(context: OAuthContext, is_hosted: bool) -> Result<Box<dyn Journey>> {
    let (login, http) = (context.login.clone(), context.client.http.clone());
    let route = Route::oauth(context, is_hosted)?;
    Ok(Box::new(IdxJourney::new(login, http, route)))
}

/// A login to one of the org's applications, such as AWS, starting from the application's link.
///
/// It needs no input while the org's session is valid. `finish` receives the final page, such as the
/// SAML form that a browser would post, and returns the login's last step.
pub(crate) fn app_journey(
    context: Context,
    link: Url,
    finish: impl Fn(&Reply) -> Result<Step> + Send + Sync + 'static,
) -> impl Journey {
    let (http, finish) = (context.http.clone(), Box::new(finish));
    IdxJourney::new(context, http, Route::App { link, finish })
}

fn preview(reply: &Value) -> Result<Preview> {
    let response = Response::recognise(reply);
    let page = response
        .map(screen::page)
        .or_else(|| response::api_error(reply).map(screen::error_page))
        .ok_or_else(|| {
            Preview::wrong_provider(
                "an Okta",
                "`remediation`, `messages`, `stateHandle` or error",
            )
        })?;
    Ok(Preview {
        screen: page.screen.clone(),
        host: response.and_then(Response::host),
        request: Box::new(move |submission| page.action(&submission)?.request(submission.body)),
    })
}
