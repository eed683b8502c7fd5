//! Works out a tenant's URL and provider from an address that the user pasted.
//!
//! The address may be an admin console, a login page or a bare host. A vendor's domain is recognised
//! without the network. Otherwise this searches the address and its parent paths for a discovery
//! document, and picks the first provider that recognises the document.

use std::collections::BTreeSet;

use serde_json::Value;
use url::Url;

use super::{ALL, ProviderInfo, oidc};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::strip_quotes;
use crate::http::{self, Http, Request, ServerUrl};
use crate::oauth::{self, Discovered, Endpoint, Metadata};

/// Path segments beyond this depth are dropped before the parent paths are tried.
const MAX_DEPTH: usize = 6;
/// The issuer paths of ADFS, Dex and GitHub, for when only the host is pasted.
const COMMON_ISSUER_PATHS: [&str; 3] = ["/adfs", "/dex", "/login/oauth"];
/// Query parameters that select a discovery document at Microsoft: app-specific keys, and a B2C policy.
const DOCUMENT_PARAMS: [&str; 2] = ["appid", "p"];

#[derive(Clone, Debug)]
pub(crate) struct Detected {
    pub provider: &'static ProviderInfo,
    pub url: ServerUrl,
    /// The discovery document's URL, if it cannot be derived from `url`.
    pub discovery_url: Option<Url>,
}

impl Detected {
    /// The same server with a different provider, adjusting the URL to that provider's convention.
    pub(crate) fn with_provider(self, provider: &'static ProviderInfo) -> Result<Self> {
        let issuer = self.url.at(self.provider.discovery_path);
        Self::from_issuer(provider, &issuer, self.discovery_url)
    }

    fn from_issuer(
        provider: &'static ProviderInfo,
        issuer: &Url,
        discovery_url: Option<Url>,
    ) -> Result<Self> {
        let issuer = issuer.as_str();
        let url = issuer
            .strip_suffix(provider.discovery_path)
            .unwrap_or(issuer);
        Ok(Self {
            provider,
            url: ServerUrl::parse(url).map_err(Error::usage)?,
            discovery_url,
        })
    }
}

/// Parses a pasted address, which may lack a scheme or be a discovery URL. For a loopback host with no
/// scheme, also returns the plain HTTP URL as a second candidate.
pub(crate) fn parse_pasted(pasted: &str) -> Result<(ServerUrl, Option<ServerUrl>)> {
    let text = strip_quotes(pasted);
    let text = text.split(['?', '#']).next().unwrap_or_default();
    let text = text.split("/.well-known/").next().unwrap_or_default();
    let unusable = |problem: String| {
        Error::usage(phrase!("init-bad-url", problem = problem)).hint(phrase!("init-url-help"))
    };
    if text.contains("://") {
        return Ok((ServerUrl::parse(text).map_err(unusable)?, None));
    }
    let secure = ServerUrl::parse(&format!("https://{text}")).map_err(unusable)?;
    Ok((secure, ServerUrl::parse(&format!("http://{text}")).ok()))
}

/// Detects the server at `address`, which is one of the URLs that [`parse_pasted`] returned for `pasted`.
pub(crate) async fn detect(http: &Http, address: &ServerUrl, pasted: &str) -> Result<Detected> {
    if let Some(detected) = by_address(address) {
        return Ok(detected);
    }
    let (base, metadata, found_at) = find_document(http, address, pasted).await?;
    let leads_to_document =
        |issuer: &ServerUrl| oauth::document_addresses(issuer).contains(&found_at);
    // Prefer the document's issuer. An RFC 8414 URL ends in the issuer's path, which parsing dropped.
    let issuer = ServerUrl::parse(&metadata.issuer)
        .ok()
        .filter(leads_to_document)
        .unwrap_or(base);
    let discovery_url = (!leads_to_document(&issuer)).then(|| found_at.clone());
    let provider = identify_provider(http, address, &metadata.document).await?;
    Detected::from_issuer(provider, &issuer, discovery_url)
}

/// Recognises a vendor's own domain, with no network.
fn by_address(url: &Url) -> Option<Detected> {
    ALL.iter().copied().find_map(|provider| {
        let url = ServerUrl::parse(&(provider.hosted_tenant)(url)?).ok()?;
        Some(Detected {
            provider,
            url,
            discovery_url: None,
        })
    })
}

/// Returns the first document that has a token endpoint, with the issuer that was tried and the
/// document's URL.
async fn find_document(
    http: &Http,
    address: &ServerUrl,
    pasted: &str,
) -> Result<(ServerUrl, Metadata, Url)> {
    let pasted = strip_quotes(pasted);
    let (pasted, fragment) = pasted.split_once('#').unwrap_or((pasted, ""));
    let (pasted, query) = pasted.split_once('?').unwrap_or((pasted, ""));
    let with_params = |mut url: Url| {
        for (name, value) in url::form_urlencoded::parse(query.as_bytes()) {
            if DOCUMENT_PARAMS.contains(&name.as_ref()) {
                url.query_pairs_mut().append_pair(&name, &value);
            }
        }
        url
    };
    // If a document's URL was pasted, try that exact URL first.
    let exact = pasted.split_once("/.well-known/").map(|(_, name)| {
        let document = address.at(&format!("/.well-known/{}", name.trim_end_matches('/')));
        (address.clone(), with_params(document), Vec::new())
    });
    let issuers = keycloak_realm(address, fragment)
        .into_iter()
        .chain(candidate_issuers(address));
    let usual = issuers.map(|issuer| {
        let [openid, oauth] = oauth::document_addresses(&issuer);
        (issuer, with_params(openid), vec![oauth])
    });
    for (issuer, first, others) in exact.into_iter().chain(usual) {
        if let Discovered::Document(metadata, found_at) =
            oauth::find_document(http, first, &others).await?
            && metadata.has(Endpoint::Token.key())
        {
            return Ok((issuer, metadata, found_at));
        }
    }
    Err(
        Error::usage(phrase!("init-not-found", host = http::host(address)))
            .hint(phrase!("init-paste-issuer")),
    )
}

/// The realm that Keycloak's admin console shows at `/admin/master/console/#/REALM/clients`.
fn keycloak_realm(address: &ServerUrl, fragment: &str) -> Option<ServerUrl> {
    let (root, console) = address.as_str().split_once("/admin/")?;
    let own_realm = console.strip_suffix("/console")?;
    let shown = fragment.split('/').find(|segment| !segment.is_empty());
    ServerUrl::parse(&format!("{root}/realms/{}", shown.unwrap_or(own_realm))).ok()
}

/// The address, then each of its parent paths, then the common issuer paths on its host.
fn candidate_issuers(address: &ServerUrl) -> Vec<ServerUrl> {
    let suffixes: BTreeSet<_> = ALL.iter().map(|info| info.discovery_path).collect();
    // Microsoft's endpoints are under `/oauth2/v2.0`, and their issuer at `/v2.0`.
    let path = address.path().replacen("/oauth2/v2.0/", "/v2.0/", 1);
    let segments: Vec<_> = path
        .split('/')
        .filter(|segment| !segment.is_empty())
        .take(MAX_DEPTH)
        .collect();
    let parents = (0..=segments.len()).rev().map(|depth| {
        let kept = segments.iter().take(depth);
        kept.flat_map(|segment| ["/", segment]).collect::<String>()
    });
    parents
        .flat_map(|parent| {
            suffixes
                .iter()
                .map(move |suffix| format!("{parent}{suffix}"))
        })
        .chain(COMMON_ISSUER_PATHS.map(str::to_owned))
        .filter_map(|path| ServerUrl::parse(address.at_origin(&path).as_str()).ok())
        .collect()
}

/// The provider that recognises this discovery document, or else generic OpenID Connect.
pub(crate) async fn identify_provider(
    http: &Http,
    server: &ServerUrl,
    document: &Value,
) -> Result<&'static ProviderInfo> {
    for provider in ALL.iter().copied() {
        let is_match = match provider.required_path {
            _ if !(provider.matches_document)(document) => false,
            Some(path) => {
                let request = Request::json(server.at_origin(path), serde_json::json!({}));
                let reply = http.send(request).await?;
                // An HTML reply comes from a site that serves its front page for every path, not from
                // the API.
                !matches!(reply.status, 404 | 405) && !reply.text().trim_start().starts_with('<')
            }
            None => true,
        };
        if is_match {
            return Ok(provider);
        }
    }
    Ok(&oidc::INFO)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pasted_vendor_urls_are_normalised_to_the_tenant_url() {
        for (pasted, expected) in [
            ("acme.okta.com", "okta https://acme.okta.com"),
            (
                " <https://acme-admin.okta.com/admin/dashboard?x=1> ",
                "okta https://acme.okta.com",
            ),
            (
                "https://acme.oktapreview.com/oauth2/v1/authorize",
                "okta https://acme.oktapreview.com",
            ),
            (
                "acme.okta.com/oauth2/default/.well-known/openid-configuration",
                "okta https://acme.okta.com/oauth2/default",
            ),
            (
                "https://console.eu.asgardeo.io/t/acme/app/applications",
                "wso2 https://api.eu.asgardeo.io/t/acme",
            ),
            (
                "https://api.asgardeo.io/t/acme/oauth2/token",
                "wso2 https://api.asgardeo.io/t/acme",
            ),
            (
                "https://idcs-1a.identity.oraclecloud.com:443/ui/v1/adminconsole",
                "oracle https://idcs-1a.identity.oraclecloud.com",
            ),
            (
                "https://acme.strivacity.com/oauth2/auth",
                "strivacity https://acme.strivacity.com",
            ),
        ] {
            let Detected { provider, url, .. } =
                by_address(&parse_pasted(pasted).unwrap().0).unwrap();
            assert_eq!(format!("{} {url}", provider.name), expected);
        }
        assert!(by_address(&parse_pasted("acme.notokta.com").unwrap().0).is_none());
    }

    #[test]
    fn plain_http_is_tried_only_on_loopback() {
        assert!(parse_pasted("localhost:9443").unwrap().1.is_some());
        assert!(parse_pasted("id.example").unwrap().1.is_none());
        assert!(parse_pasted("http://id.example").is_err());
    }
}
