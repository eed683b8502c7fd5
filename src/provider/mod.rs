//! The built-in providers. Each turns its server's replies into screens, and submissions into requests.
//!
//! To add a protocol, add a folder and a line in [`ALL`]. Protocol-specific names stay inside that
//! folder.
//!
//! The rest is shared. `oauth` implements `Provider` for OAuth servers, and `pages` signs in through
//! HTML forms. `page` pairs a screen with its actions, `info` describes a provider, and `detect` picks
//! one for a URL. `qr` and `saml_response` decode data that several providers receive.

pub(crate) mod detect;
mod info;
#[cfg(test)]
mod mutation;
mod oauth;
pub(crate) mod oidc;
pub(crate) mod okta;
pub(crate) mod oracle;
mod page;
pub(crate) mod pages;
mod qr;
pub(crate) mod saml;
mod saml_response;
pub(crate) mod strivacity;
pub(crate) mod wso2;

pub(crate) use info::{JsonLocation, ProviderInfo, subdomain};
use oauth::{OAuthContext, OAuthProvider};
pub(crate) use page::{Page, Preview, no_request_error};

use crate::base::word;

/// Every built-in provider, in the order in which `init` tries to recognise them.
pub(crate) static ALL: &[&ProviderInfo] = &[
    &okta::INFO,
    &strivacity::INFO,
    &wso2::INFO,
    &oracle::INFO,
    &oidc::INFO,
    &saml::INFO,
];

/// Looks up a provider by name or alias. The error is a message for the user.
pub(crate) fn named(name: &str) -> Result<&'static ProviderInfo, String> {
    let spellings = ALL.iter().flat_map(|&info| {
        let names = [&info.name].into_iter().chain(info.aliases);
        names.map(move |&name| (name, info))
    });
    word::look_up(name, spellings)
}
