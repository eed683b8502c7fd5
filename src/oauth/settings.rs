//! The settings of an OAuth client: its id, credentials, scopes and endpoint overrides.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use url::Url;

use super::metadata::Endpoint;
use crate::base::secret::Secret;
use crate::base::setting::{self, Keys};
use crate::base::source::Source;
use crate::base::word::words;
use crate::http;

/// Administrators register this URI at their servers, so it must never change.
pub(crate) const DEFAULT_REDIRECT_URI: &str = "http://127.0.0.1:8765/callback";

/// The settings that every provider built on OAuth has. Their names are the config's keys.
#[derive(Clone, Debug, Deserialize)]
pub struct ClientSettings {
    #[serde(deserialize_with = "setting::trimmed")]
    pub(crate) client_id: String,
    /// If empty, the provider's default scopes are used.
    #[serde(default, deserialize_with = "setting::list")]
    pub(crate) scopes: Vec<String>,
    /// Kept exactly as written, because servers compare it as a string.
    #[serde(default = "default_redirect_uri", deserialize_with = "redirect_uri")]
    pub(crate) redirect_uri: String,
    /// Extra parameters of the authorization request. An empty value removes a default parameter.
    #[serde(default, deserialize_with = "params")]
    pub(crate) params: BTreeMap<String, String>,
    /// Whether to push the authorization request (RFC 9126). By default, if the server requires it.
    pub(crate) par: Option<bool>,
    /// Whether to bind tokens to a key (RFC 9449). By default, if the server requires it.
    pub(crate) dpop: Option<bool>,

    /// If unset, inferred from which of the credentials below are set.
    pub(crate) client_auth: Option<ClientAuth>,
    pub(crate) client_secret: Option<Source>,
    /// A PEM private key, for `private_key_jwt` or to go with `client_cert`.
    pub(crate) client_key: Option<Source>,
    pub(crate) client_key_id: Option<String>,
    pub(crate) client_cert: Option<PathBuf>,

    #[serde(skip)]
    pub(crate) discovery: DiscoverySettings,
}

/// The settings that override or replace discovery. Their names are the config's keys.
#[derive(Clone, Debug, Default, Deserialize)]
pub(crate) struct DiscoverySettings {
    /// The URL of the discovery document, if it is not at the well-known path under the tenant's URL.
    pub discovery_url: Option<EndpointUrl>,
    /// The exact issuer, if it differs from the tenant's URL.
    pub expected_issuer: Option<String>,
    pub authorization_endpoint: Option<EndpointUrl>,
    pub token_endpoint: Option<EndpointUrl>,
    pub device_authorization_endpoint: Option<EndpointUrl>,
    pub revocation_endpoint: Option<EndpointUrl>,
    pub userinfo_endpoint: Option<EndpointUrl>,
    pub jwks_uri: Option<EndpointUrl>,
}

impl DiscoverySettings {
    /// The endpoints that are set.
    pub(super) fn endpoints(&self) -> impl Iterator<Item = (Endpoint, &Url)> {
        [
            (Endpoint::Authorize, &self.authorization_endpoint),
            (Endpoint::Token, &self.token_endpoint),
            (Endpoint::Device, &self.device_authorization_endpoint),
            (Endpoint::Revoke, &self.revocation_endpoint),
            (Endpoint::UserInfo, &self.userinfo_endpoint),
            (Endpoint::Keys, &self.jwks_uri),
        ]
        .into_iter()
        .filter_map(|(endpoint, url)| Some((endpoint, &url.as_ref()?.0)))
    }

    /// The origins of these URLs. The user configured them, so they are trusted like the tenant's
    /// `url`.
    pub(super) fn origins(&self) -> impl Iterator<Item = url::Origin> {
        let document = self.discovery_url.iter().map(|url| &url.0);
        let endpoints = self.endpoints().map(|(_, url)| url);
        endpoints.chain(document).map(Url::origin)
    }
}

/// An HTTPS URL, or an HTTP one on loopback. Its query and any trailing slash are kept.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct EndpointUrl(pub(super) Url);

impl TryFrom<String> for EndpointUrl {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let url = Url::parse(text.trim())
            .map_err(|_| "expected a whole address, which starts with https://")?;
        if !http::is_secure(&url) {
            return Err("the address must use https; plain http is only for loopback");
        }
        if url.password().is_some() || !url.username().is_empty() || url.fragment().is_some() {
            return Err("the address must have no user name or fragment");
        }
        Ok(Self(url))
    }
}

words! {
    pub(crate) enum ClientAuth {
        None = "none",
        SecretBasic = "client_secret_basic",
        SecretPost = "client_secret_post",
        PrivateKeyJwt = "private_key_jwt",
        Tls = "tls_client_auth" | "self_signed_tls_client_auth",
    }
}

/// Converts a client id into a public client with default settings.
impl<T: Into<String>> From<T> for ClientSettings {
    fn from(client_id: T) -> Self {
        Self::new(client_id)
    }
}

impl ClientSettings {
    /// A public client with the default redirect URI and the provider's default scopes.
    pub fn new(client_id: impl Into<String>) -> Self {
        Self {
            client_id: client_id.into(),
            scopes: Vec::new(),
            redirect_uri: default_redirect_uri(),
            params: BTreeMap::new(),
            par: None,
            dpop: None,
            client_auth: None,
            client_secret: None,
            client_key: None,
            client_key_id: None,
            client_cert: None,
            discovery: DiscoverySettings::default(),
        }
    }

    /// Asks for these scopes, in place of the provider's defaults.
    #[must_use]
    pub fn with_scopes(self, scopes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            scopes: scopes.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// Sets the client's registered redirect URI. The default is `http://127.0.0.1:8765/callback`.
    #[must_use]
    pub fn with_redirect_uri(self, uri: impl Into<String>) -> Self {
        Self {
            redirect_uri: uri.into(),
            ..self
        }
    }

    /// Makes it a confidential client with this secret.
    #[must_use]
    pub fn with_secret(self, secret: impl Into<Secret>) -> Self {
        Self {
            client_secret: Some(Source::Literal(secret.into())),
            ..self
        }
    }

    pub(crate) fn read(keys: &mut Keys<'_>) -> Result<Self, toml::de::Error> {
        let mut settings: Self = keys.take()?;
        settings.discovery = keys.take()?;
        let sources = settings
            .client_secret
            .iter_mut()
            .chain(&mut settings.client_key);
        keys.resolve(
            sources
                .filter_map(Source::path_mut)
                .chain(&mut settings.client_cert),
        );
        Ok(settings)
    }
}

fn default_redirect_uri() -> String {
    DEFAULT_REDIRECT_URI.to_owned()
}

fn redirect_uri<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    let text = setting::trimmed(from)?;
    match Url::parse(&text) {
        Ok(url) if url.fragment().is_none() => Ok(text),
        _ => Err(D::Error::custom(format!(
            "expected an address such as {DEFAULT_REDIRECT_URI}"
        ))),
    }
}

fn params<'de, D: Deserializer<'de>>(from: D) -> Result<BTreeMap<String, String>, D::Error> {
    const RESERVED_PARAMS: [&str; 8] = [
        "client_id",
        "code_challenge",
        "code_challenge_method",
        "nonce",
        "redirect_uri",
        "response_type",
        "scope",
        "state",
    ];
    let read = |(name, value): (String, toml::Value)| match value {
        _ if RESERVED_PARAMS.contains(&name.as_str()) => Err(D::Error::custom(format!(
            "`{name}` is set by authtui itself"
        ))),
        toml::Value::String(text) => Ok((name, text)),
        toml::Value::Integer(_) | toml::Value::Boolean(_) => Ok((name, value.to_string())),
        _ => Err(D::Error::custom(format!("`{name}` must be a string"))),
    };
    toml::Table::deserialize(from)?
        .into_iter()
        .map(read)
        .collect()
}
