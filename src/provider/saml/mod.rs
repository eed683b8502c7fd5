//! The provider for SAML sign-in to AWS.
//!
//! The tenant's URL starts the sign-in, and `address` recognises such URLs. An Okta app link uses
//! Okta's IDX forms. Any other server's HTML pages are loaded by [`PageJourney`], with the start and
//! end defined in `site`. The login ends at the form that a browser would post to AWS, which is read
//! but never sent.

mod address;
mod site;

use std::sync::Arc;

use async_trait::async_trait;
use url::Url;

use self::address::{is_okta_app_link, starts_sign_in};
use self::site::{AwsSignIn, signed_in};
use super::info::ProviderInfo;
use super::pages::PageJourney;
use super::{okta, saml_response};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::text::strip_quotes;
use crate::flow::{Context, Credential, LoginMethod, LoginPlan, Provider};
use crate::http::ServerUrl;
use crate::oauth::Revocation;

pub(crate) static INFO: ProviderInfo = ProviderInfo {
    name: Saml::NAME,
    read: |_| Ok(Arc::new(Saml)),
    title: "SAML",
    admin_steps: |_| t!("admin-saml"),
    is_oauth: false,
    reads_pages: true,
    matches_document: |_| false,
    ..ProviderInfo::STANDARD
};

/// Parses a pasted address as a SAML tenant's URL. Returns `None` unless `named` is this provider, or
/// no provider is named and the address matches a known pattern.
pub(crate) fn recognise(pasted: &str, named: Option<&ProviderInfo>) -> Result<Option<ServerUrl>> {
    let pasted = strip_quotes(pasted);
    let has_scheme = pasted.starts_with("http://") || pasted.starts_with("https://");
    let scheme = if has_scheme { "" } else { "https://" };
    let url = ServerUrl::parse_page(&format!("{scheme}{pasted}"));
    match named {
        None => Ok(url.ok().filter(|url| starts_sign_in(url))),
        Some(info) if info.name == Saml::NAME => url.map(Some).map_err(|problem| {
            Error::usage(phrase!("init-bad-url", problem = problem)).hint(phrase!("hint-saml-url"))
        }),
        Some(_) => Ok(None),
    }
}

/// A SAML identity provider. The tenant's address is the one that starts a sign-in to AWS.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Saml;

impl Saml {
    const NAME: &str = "saml";
}

#[async_trait]
impl Provider for Saml {
    fn name(&self) -> &str {
        Self::NAME
    }

    fn ends_in_assertion(&self) -> bool {
        true
    }

    /// All the apps of an Okta org share its session.
    fn memory_url(&self, url: &ServerUrl) -> String {
        if is_okta_app_link(url) {
            url.origin().ascii_serialization()
        } else {
            url.as_str().to_owned()
        }
    }

    fn login(&self, context: Context) -> Result<LoginPlan> {
        let is_terminal = matches!(context.method, None | Some(LoginMethod::Terminal));
        if !is_terminal || context.link.is_some() {
            return Err(Error::usage(phrase!("error-saml-terminal-only"))
                .hint(phrase!("hint-saml-terminal-only")));
        }
        let start = Url::clone(&context.url);
        Ok(if is_okta_app_link(&start) {
            LoginPlan::new(okta::app_journey(context, start, |page| {
                signed_in(saml_response::in_page(page)?)
            }))
        } else {
            LoginPlan::new(PageJourney::new(context, AwsSignIn { start }))
        })
    }

    /// Ends an Okta session. Other servers can end one only through their pages, so authtui just
    /// deletes their cookies.
    async fn sign_out(&self, context: Context, _: &Credential) -> Result<Revocation> {
        if !is_okta_app_link(&context.url) {
            return Ok(Revocation::Unsupported);
        }
        okta::end_app_session(&context).await?;
        Ok(Revocation::Complete)
    }
}
