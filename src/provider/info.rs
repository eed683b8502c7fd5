//! Static facts about a provider, used outside a login: by the config, `render`, `init`, `doctor` and
//! `--record`.

use std::sync::Arc;

use serde_json::Value;
use url::Url;

use super::page::Preview;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::setting::{Keys, field_names};
use crate::base::text::Text;
use crate::flow::Provider;
use crate::oauth::{ClientSettings, DiscoverySettings};

#[derive(Debug)]
pub(crate) struct ProviderInfo {
    /// The value of `provider` in the config.
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// Builds the provider from its keys in a tenant's table.
    pub read: fn(&mut Keys<'_>) -> Result<Arc<dyn Provider>, toml::de::Error>,
    /// Whether the provider is an OAuth client with a `client_id`. If not, `url` is the page that
    /// starts a login.
    pub is_oauth: bool,
    /// The keys that only this provider has.
    pub own_keys: fn() -> &'static [&'static str],
    /// Turns a saved reply into a screen, as the journey would. Accepts any of the protocol's replies,
    /// including errors.
    pub preview: fn(&Value) -> Result<Preview>,
    /// Whether the steps are HTML pages. If so, `render` and `--record` handle HTML instead of JSON.
    pub reads_pages: bool,
    /// The product's name.
    pub title: &'static str,
    /// Setup instructions for the administrator, given the redirect URI to register.
    pub admin_steps: fn(&str) -> Text,
    /// Whether the terminal login requires a client secret.
    pub needs_secret: bool,
    /// The tenant's address, given any address on the vendor's own domains, such as the admin console's.
    pub hosted_tenant: fn(&Url) -> Option<String>,
    /// The path between the tenant's URL and `/.well-known`.
    pub discovery_path: &'static str,
    /// Whether a discovery document looks like this product's.
    pub matches_document: fn(&Value) -> bool,
    /// A path that must also exist on the server. Tells this product from others with a similar
    /// document.
    pub required_path: Option<&'static str>,
    /// Whether the string at this location in a reply describes the form, so that `--record` may keep
    /// it.
    pub describes_form: fn(&JsonLocation<'_>) -> bool,
}

impl ProviderInfo {
    /// Defaults for a generic server. Each provider overrides what differs.
    pub(crate) const STANDARD: Self = Self {
        name: "",
        aliases: &[],
        read: |_| {
            Err(serde::de::Error::custom(
                "this provider cannot be configured",
            ))
        },
        is_oauth: true,
        own_keys: || &[],
        preview: |_| Err(Error::usage(phrase!("page-not-html"))),
        reads_pages: false,
        title: "OpenID Connect",
        admin_steps: |redirect| crate::base::i18n::t!("admin-oidc", redirect = redirect),
        needs_secret: false,
        hosted_tenant: |_| None,
        discovery_path: "",
        matches_document: |_| true,
        required_path: None,
        describes_form: |_| false,
    };

    /// Every key that this provider reads from a tenant's table.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &'static str> {
        let oauth = [
            field_names::<ClientSettings>(),
            field_names::<DiscoverySettings>(),
        ];
        oauth
            .into_iter()
            .flatten()
            .filter(|_| self.is_oauth)
            .chain((self.own_keys)())
            .copied()
    }
}

/// The location of a string in a JSON reply.
pub(crate) struct JsonLocation<'a> {
    /// The object keys from the root to the string. Array indexes are omitted.
    pub path: &'a [String],
    /// The innermost object that contains the string.
    pub parent: &'a Value,
}

impl JsonLocation<'_> {
    /// Whether the path ends in any of these space-separated dotted paths.
    pub(crate) fn is(&self, endings: &str) -> bool {
        endings.split_whitespace().any(|ending| {
            let mut keys = self.path.iter().rev();
            ending
                .rsplit('.')
                .all(|wanted| keys.next().is_some_and(|key| key == wanted))
        })
    }

    /// Whether any of these space-separated keys is on the path.
    pub(crate) fn is_under(&self, keys: &str) -> bool {
        keys.split_whitespace()
            .any(|wanted| self.path.iter().any(|key| key == wanted))
    }
}

/// The part of a host before one of these domains: `acme` of `acme.okta.com`.
pub(crate) fn subdomain<'a>(url: &'a Url, domains: &[&str]) -> Option<&'a str> {
    domains
        .iter()
        .find_map(|domain| url.host_str()?.strip_suffix(domain)?.strip_suffix('.'))
}
