//! One `[tenants.NAME]` table. Three keys make a tenant; the rest have defaults.

use std::collections::BTreeMap;
use std::num::NonZeroU16;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use url::Url;

use super::value::{self, words};
use super::{Answers, ServerUrl, Source, Theme, tools};
use crate::{file, http};

/// The administrator registers this once, so it must never change.
pub const DEFAULT_REDIRECT_URI: &str = "http://127.0.0.1:8765/callback";

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tenant {
    #[serde(skip)]
    pub name: String,
    pub provider: ProviderName,
    #[serde(alias = "issuer")]
    pub url: ServerUrl,
    #[serde(deserialize_with = "value::trimmed")]
    pub client_id: String,
    /// With none, the provider's defaults.
    #[serde(default, deserialize_with = "value::list")]
    pub scopes: Vec<String>,
    /// As written, since servers compare it letter by letter.
    #[serde(default = "default_redirect_uri", deserialize_with = "redirect_uri")]
    pub redirect_uri: String,
    /// Extra parameters of the authorization request.
    #[serde(default, deserialize_with = "params")]
    pub params: BTreeMap<String, String>,
    /// Whether to push the authorization request (RFC 9126). By default, if the server requires it.
    pub par: Option<bool>,

    pub ca_file: Option<PathBuf>,
    pub pin_sha256: Option<http::Pin>,
    #[serde(default, deserialize_with = "value::list")]
    pub trusted_origins: Vec<ServerUrl>,
    /// Seconds to wait for a reply.
    pub timeout: Option<NonZeroU16>,

    /// By default, whichever the keys below imply.
    pub client_auth: Option<ClientAuth>,
    pub client_secret: Option<Source>,
    /// A PEM private key, for `private_key_jwt` or to go with `client_cert`.
    pub client_key: Option<Source>,
    pub client_key_id: Option<String>,
    pub client_cert: Option<PathBuf>,

    /// Oracle: the application whose sign-on policy and terms apply, by its display name.
    pub app_name: Option<String>,
    /// Oracle: the ids of the self-registration profiles to offer. With none there is no sign-up.
    #[serde(default, deserialize_with = "value::list")]
    pub registration_profiles: Vec<String>,

    /// WSO2: the value of the `x-client-attestation` header, which only an app store's app can make.
    pub attestation: Option<Source>,
    /// WSO2: JSON with an external provider's `access_token` and `id_token`, for native federation.
    pub idp_tokens: Option<Source>,
    /// WSO2: what carries one login over to the next.
    #[serde(default)]
    pub sso: Sso,

    #[serde(default)]
    pub authenticator: Authenticator,
    #[serde(default)]
    pub answers: Answers,
    #[serde(default)]
    pub theme: Theme,
    #[serde(default)]
    pub git: tools::Git,
    #[serde(default)]
    pub docker: tools::Docker,
    #[serde(default)]
    pub aws: tools::Aws,
}

words! {
    pub enum ProviderName {
        Okta = "okta",
        Strivacity = "strivacity",
        Wso2 = "wso2" | "asgardeo",
        Oracle = "oracle",
        Oidc = "oidc",
    }
}

impl ProviderName {
    pub const ALL: [Self; 5] = [
        Self::Okta,
        Self::Strivacity,
        Self::Wso2,
        Self::Oracle,
        Self::Oidc,
    ];
}

words! {
    pub enum ClientAuth {
        None = "none",
        SecretBasic = "client_secret_basic",
        SecretPost = "client_secret_post",
        PrivateKeyJwt = "private_key_jwt",
        Tls = "tls_client_auth" | "self_signed_tls_client_auth",
    }
}

words! {
    /// Where passkeys live.
    #[derive(Default)]
    pub enum Authenticator {
        #[default]
        Usb = "usb",
        Keyring = "keyring",
    }
}

words! {
    #[derive(Default)]
    pub enum Sso {
        #[default]
        Cookie = "cookie",
        SessionId = "session_id",
        Off = "off",
    }
}

impl Tenant {
    /// The server's name as people should see it: its host, and its port if it has one.
    pub fn host(&self) -> String {
        http::host(&self.url)
    }

    pub fn timeout(&self) -> Duration {
        self.timeout.map_or(http::DEFAULT_TIMEOUT, |seconds| {
            Duration::from_secs(seconds.get().into())
        })
    }

    /// Expands `~`, and takes a relative path from the config's folder, not from wherever we run.
    pub(super) fn resolve_paths(&mut self, folder: &Path) {
        let sources = [
            &mut self.client_secret,
            &mut self.client_key,
            &mut self.attestation,
            &mut self.idp_tokens,
        ]
        .into_iter()
        .flatten();
        let sourced = sources
            .chain(self.answers.sources_mut())
            .filter_map(Source::path_mut);
        for path in [&mut self.ca_file, &mut self.client_cert]
            .into_iter()
            .flatten()
            .chain(sourced)
        {
            let written = path
                .to_str()
                .map_or(path.as_path(), |text| Path::new(text.trim()));
            *path = folder.join(file::expand_home(written));
        }
    }
}

fn default_redirect_uri() -> String {
    DEFAULT_REDIRECT_URI.to_owned()
}

fn redirect_uri<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    let text = value::trimmed(from)?;
    match Url::parse(&text) {
        Ok(url) if url.fragment().is_none() => Ok(text),
        _ => Err(D::Error::custom(format!(
            "expected an address such as {DEFAULT_REDIRECT_URI}"
        ))),
    }
}

fn params<'de, D: Deserializer<'de>>(from: D) -> Result<BTreeMap<String, String>, D::Error> {
    const OURS: [&str; 8] = [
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
        _ if OURS.contains(&name.as_str()) => Err(D::Error::custom(format!(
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
