//! The authorization code grant, with authtui loading the server's pages instead of a browser.

use std::sync::Arc;

use async_trait::async_trait;
use url::Url;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::flow::{Journey as _, Step};
use crate::http::{Http, Request};
use crate::oauth::{Client, Endpoint};
use crate::provider::oauth::{BrowserJourney, OAuthContext};
use crate::provider::pages::{Navigation, Site};

/// Makes the same request as a browser login, and checks the response in the same way.
pub(crate) struct OidcSite {
    client: Arc<Client>,
    browser: BrowserJourney,
    /// The HTTP client that loads the pages and holds their cookies.
    http: Http,
}

impl OidcSite {
    pub(crate) fn new(mut context: OAuthContext) -> Self {
        // A fresh login has no cookies, so the server needs no `prompt=login`.
        context.login.fresh = false;
        Self {
            client: context.client.clone(),
            http: context.http.clone(),
            browser: BrowserJourney::new(context),
        }
    }

    /// Gets a second grant from Keycloak to keep its session alive.
    ///
    /// Keycloak ends a new session whose first grant is for `offline_access`, so the next login would
    /// ask for the password again. A second grant prevents that, and needs no input from the user.
    async fn second_keycloak_grant(&mut self) -> Option<Step> {
        let endpoint = self.client.endpoint(Endpoint::Authorize).await.ok()?;
        self.http.cookie(&endpoint, "KEYCLOAK_IDENTITY")?;
        let scope = self.client.requested_scope().await.ok()?;
        scope.split(' ').find(|scope| *scope == "offline_access")?;
        let url = self.start().await.ok()?;
        let reply = self
            .http
            .send(Request::get(url).header("accept", "text/html"))
            .await
            .ok()?;
        let callback = reply
            .redirect()
            .filter(|url| self.client.redirect.matches(url))?;
        self.browser.on_callback(callback).await.ok()
    }
}

#[async_trait]
impl Site for OidcSite {
    async fn start(&mut self) -> Result<Url> {
        match self.browser.start().await? {
            Step::Browse(request) => Ok(request.into_url()),
            _ => Err(Error::other(phrase!("needs-browser"))),
        }
    }

    fn is_end(&self, to: &Navigation) -> bool {
        self.client.redirect.matches(&to.url)
    }

    async fn finish(&mut self, Navigation { mut url, fields }: Navigation) -> Result<Step> {
        url.set_query(None);
        let granted = self.browser.on_callback(fields.append_to(url)).await?;
        Ok(self.second_keycloak_grant().await.unwrap_or(granted))
    }

    fn use_client(&mut self, http: &Http) {
        self.http = http.clone();
    }

    fn has_browser_login(&self) -> bool {
        true
    }
}
