//! The protocol-specific part of a login through HTML pages: where it starts and how it ends.

use async_trait::async_trait;
use url::Url;

use crate::base::error::Result;
use crate::flow::Step;
use crate::http::{Http, Params, Request};

/// The protocol around the pages, such as OpenID Connect or SAML.
#[async_trait]
pub(crate) trait Site: Send {
    /// Begins a new attempt, and returns the first URL to fetch.
    async fn start(&mut self) -> Result<Url>;

    /// Whether this request carries the login's result. If so, it goes to `finish` instead of being sent.
    fn is_end(&self, to: &Navigation) -> bool;

    /// Extracts a grant or a credential from the request that `is_end` accepted.
    async fn finish(&mut self, at: Navigation) -> Result<Step>;

    /// Called with each new attempt's HTTP client, which holds that attempt's cookies.
    fn use_client(&mut self, _http: &Http) {}

    /// Whether the same login can be done in a real browser.
    fn has_browser_login(&self) -> bool {
        false
    }
}

/// A redirect that is about to be followed, or a form that is about to be posted.
pub(crate) struct Navigation {
    pub url: Url,
    /// The URL's query parameters, followed by the form's entries.
    pub fields: Params,
}

impl From<&Request> for Navigation {
    fn from(request: &Request) -> Self {
        let (query, form) = (Params::of(&request.url), request.form_params());
        Self {
            url: request.url.clone(),
            fields: query.expose().chain(form.expose()).collect(),
        }
    }
}
