//! The provider for any standard OpenID Connect server.
//!
//! Its default login uses the browser. Its terminal login fills in the server's HTML forms with
//! [`PageJourney`], for which `site` defines the first request and the final redirect.

mod site;

use std::sync::Arc;

use self::site::OidcSite;
use super::pages::PageJourney;
use super::{OAuthContext, OAuthProvider, ProviderInfo};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::flow::{Journey, LoginMethod};
use crate::http::ServerUrl;
use crate::oauth::{ClientSettings, OAuthQuirks};

pub(crate) static INFO: ProviderInfo = ProviderInfo {
    name: Oidc::NAME,
    read: |keys| {
        Ok(Arc::new(Oidc {
            client: ClientSettings::read(keys)?,
        }))
    },
    reads_pages: true,
    ..ProviderInfo::STANDARD
};

/// Any standard OpenID Connect server.
#[derive(Clone, Debug)]
pub struct Oidc {
    client: ClientSettings,
}

impl Oidc {
    /// The provider for a client, which is given by its id or by [`ClientSettings`].
    pub fn new(client: impl Into<ClientSettings>) -> Self {
        Self {
            client: client.into(),
        }
    }
}

impl OAuthProvider for Oidc {
    const NAME: &'static str = "oidc";
    const DEFAULT_METHOD: LoginMethod = LoginMethod::Browser;

    fn client_settings(&self) -> &ClientSettings {
        &self.client
    }

    fn quirks(&self, url: &ServerUrl) -> OAuthQuirks {
        OAuthQuirks {
            is_generic: true,
            ..OAuthQuirks::standard(url)
        }
    }

    fn journey(&self, context: OAuthContext) -> Result<Box<dyn Journey>> {
        if context.link.is_some() {
            return Err(Error::usage(phrase!("error-link-unknown")).hint(phrase!("hint-open-link")));
        }
        Ok(Box::new(PageJourney::new(
            context.login.clone(),
            OidcSite::new(context),
        )))
    }
}
