//! Finds a server's endpoints (OpenID Connect Discovery, RFC 8414).
//!
//! An endpoint set in the config comes first, then the discovery document, then the provider's built-in
//! default from [`OAuthQuirks`]. The document is fetched once per client, and its issuer is checked
//! before any of its endpoints is used.

use serde_json::json;
use url::Url;

use super::Client;
use super::metadata::{Endpoint, Metadata};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::http::{self, Http, Reply, ServerUrl};

const OPENID_DOCUMENT: &str = "/.well-known/openid-configuration";
const OAUTH_DOCUMENT: &str = "/.well-known/oauth-authorization-server";

/// How one provider's OAuth differs from the standard's.
#[derive(Clone, Debug)]
pub(crate) struct OAuthQuirks {
    /// Whether the product is unknown, so that its discovery document decides the defaults.
    pub is_generic: bool,
    /// Whether the discovery document varies by client, so that its URL takes a `client_id`.
    pub discovers_by_client: bool,
    /// The address under which `/.well-known/openid-configuration` lives.
    pub issuer: ServerUrl,
    /// Whether the discovery document may name a different issuer than `issuer`.
    pub issuer_may_differ: bool,
    /// The issuer name that all of the product's tenants share. Used when there is no document.
    pub fallback_issuer: Option<&'static str>,
    /// Fallback endpoints, for when the document is missing or omits one.
    pub fallback_endpoints: Vec<(Endpoint, Url)>,
    /// The default scopes, for a tenant that configures none.
    pub scope: &'static str,
    /// Whether Basic credentials are percent-encoded first, as RFC 6749 section 2.3.1 says.
    pub encodes_basic: bool,
    /// Whether a client assertion's audience is the endpoint being called, instead of the token
    /// endpoint.
    pub audience_is_endpoint: bool,
    /// Whether fetching the signing keys requires an access token.
    pub keys_need_token: bool,
    /// The scope of the client-credentials token that is used to fetch protected signing keys.
    pub keys_scope: &'static str,
    /// Overrides the document's `userinfo_endpoint`.
    pub user_info: Option<Url>,
    /// Added to a device authorization request.
    pub device_params: &'static [(&'static str, &'static str)],
}

impl OAuthQuirks {
    pub(crate) fn standard(issuer: &ServerUrl) -> Self {
        Self {
            issuer: issuer.clone(),
            issuer_may_differ: false,
            is_generic: false,
            discovers_by_client: false,
            fallback_issuer: None,
            fallback_endpoints: Vec::new(),
            scope: "openid profile email offline_access",
            encodes_basic: true,
            audience_is_endpoint: false,
            keys_need_token: false,
            keys_scope: "",
            user_info: None,
            device_params: &[],
        }
    }
}

/// The possible URLs of an issuer's discovery document, most likely first.
pub(crate) fn document_addresses(issuer: &ServerUrl) -> [Url; 2] {
    // RFC 8414 section 3.1: here the well-known part goes before the issuer's path.
    let path = issuer.path().trim_end_matches('/');
    [
        issuer.at(OPENID_DOCUMENT),
        issuer.at_origin(&format!("{OAUTH_DOCUMENT}{path}")),
    ]
}

/// What a search for a discovery document found.
pub(crate) enum Discovered {
    /// The document, and the URL that was requested (before any redirect).
    Document(Metadata, Url),
    /// No document was found. Holds the reply from the first URL.
    Missing(Box<Reply>),
}

/// Tries each URL in turn. An outage at `first` is an error, because it does not show that the document
/// is missing.
pub(crate) async fn find_document(http: &Http, first: Url, others: &[Url]) -> Result<Discovered> {
    let mut found = fetch_document(http, first).await?;
    for address in others {
        // GitHub's OpenID document has only keys, and its endpoints are in the OAuth one.
        if matches!(&found, Discovered::Document(metadata, _) if metadata.has(Endpoint::Token.key()))
        {
            break;
        }
        if let Ok(next @ Discovered::Document(..)) = fetch_document(http, address.clone()).await {
            found = next;
        }
    }
    Ok(found)
}

async fn fetch_document(http: &Http, address: Url) -> Result<Discovered> {
    let reply = http.fetch(address.clone()).await?;
    if reply.is_transient() {
        return Err(reply.unexpected());
    }
    let document = reply.json().ok().filter(|_| reply.is_success());
    let metadata = document.and_then(|document| Metadata::from_document(document.expose().clone()));
    Ok(match metadata {
        Some(metadata) => Discovered::Document(metadata, address),
        None => Discovered::Missing(reply.into()),
    })
}

impl Client {
    /// The discovery document, fetched once.
    pub(crate) async fn metadata(&self) -> Result<&Metadata> {
        self.metadata.get_or_try_init(|| self.discover()).await
    }

    pub(crate) async fn endpoint(&self, endpoint: Endpoint) -> Result<Url> {
        self.optional_endpoint(endpoint).await?.ok_or_else(|| {
            let message = phrase!(
                "error-no-endpoint",
                host = http::host(&self.quirks.issuer),
                endpoint = endpoint.key()
            );
            Error::usage(message).hint(phrase!("hint-ask-admin"))
        })
    }

    pub(crate) async fn optional_endpoint(&self, endpoint: Endpoint) -> Result<Option<Url>> {
        let document = &self.metadata().await?.document;
        // RFC 8705 section 5: a client with a certificate uses the aliases where there are any.
        let alias = document
            .at("mtls_endpoint_aliases")
            .str_at(endpoint.key())
            .filter(|_| self.has_certificate);
        let listed = alias
            .or_else(|| document.str_at(endpoint.key()))
            .and_then(|url| url.parse().ok());
        let fallback = || {
            self.quirks
                .fallback_endpoints
                .iter()
                .find(|(known, _)| *known == endpoint)
        };
        Ok(listed.or_else(|| Some(fallback()?.1.clone())))
    }

    /// Whether the server advertises the device grant. False until discovery has run.
    pub(crate) fn offers_device_login(&self) -> bool {
        let document = self.metadata.get().map(|metadata| &metadata.document);
        document.is_some_and(|document| document.str_at(Endpoint::Device.key()).is_some())
    }

    async fn discover(&self) -> Result<Metadata> {
        let metadata = self.unchecked_metadata().await?;
        if self.is_expected_issuer(&metadata) {
            return Ok(metadata);
        }
        let expected = self.discovery.expected_issuer.as_deref();
        let message = phrase!(
            "error-issuer-mismatch",
            configured = expected.unwrap_or(self.quirks.issuer.as_str()),
            found = &metadata.issuer
        );
        let hint = phrase!("oauth-hint-issuer", url = self.quirks.issuer.as_str());
        Err(Error::usage(message).hint(hint))
    }

    pub(crate) fn is_expected_issuer(&self, metadata: &Metadata) -> bool {
        match &self.discovery.expected_issuer {
            Some(expected) => metadata.issuer == *expected,
            None if self.quirks.issuer_may_differ || !metadata.is_published() => true,
            None => metadata.is_at(&self.quirks.issuer),
        }
    }

    /// The metadata, without the issuer check. Do not send anything to its endpoints.
    pub(crate) async fn unchecked_metadata(&self) -> Result<Metadata> {
        let mut metadata = match self.locate_document().await? {
            Discovered::Document(metadata, _) => metadata,
            Discovered::Missing(reply) if self.needs_document(&reply) => {
                return Err(reply.unexpected());
            }
            Discovered::Missing(_) => {
                let named = self.discovery.expected_issuer.as_deref();
                let issuer = named.or(self.quirks.fallback_issuer);
                Metadata {
                    issuer: issuer.unwrap_or(self.quirks.issuer.as_str()).to_owned(),
                    document: json!({}),
                }
            }
        };
        for (endpoint, url) in self.discovery.endpoints() {
            metadata.set_endpoint(endpoint, url);
        }
        Ok(metadata)
    }

    async fn locate_document(&self) -> Result<Discovered> {
        if let Some(configured) = &self.discovery.discovery_url {
            return fetch_document(&self.http, configured.0.clone()).await;
        }
        let [openid, oauth] = document_addresses(&self.quirks.issuer);
        if self.quirks.discovers_by_client {
            // This URL rejects an unknown client. Fall back to the plain one, because the login itself
            // reports that problem more clearly.
            let mut for_client = openid.clone();
            for_client
                .query_pairs_mut()
                .append_pair("client_id", &self.id);
            find_document(&self.http, for_client, &[openid]).await
        } else if self.quirks.fallback_endpoints.is_empty() {
            find_document(&self.http, openid, &[oauth]).await
        } else {
            fetch_document(&self.http, openid).await
        }
    }

    /// Whether a missing discovery document is fatal. `reply` is what the server sent instead.
    fn needs_document(&self, reply: &Reply) -> bool {
        let has_fallback_endpoints =
            matches!(reply.status, 401 | 403 | 404) && !self.quirks.fallback_endpoints.is_empty();
        let has_endpoints = has_fallback_endpoints || self.discovery.token_endpoint.is_some();
        self.discovery.discovery_url.is_some() || !has_endpoints
    }
}
