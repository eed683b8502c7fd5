//! The unsaved tenant that `init` builds, and the detection of its server from a pasted address.

use std::path::PathBuf;

use toml_edit::{InlineTable, Value};
use url::Url;

use super::Args;
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};
use crate::http::ServerUrl;
use crate::http::{self, Http};
use crate::oauth::{self, DEFAULT_REDIRECT_URI};
use crate::provider::detect::{self, Detected};
use crate::provider::{ProviderInfo, saml};

/// Host name labels that describe the service rather than its owner, and so make poor tenant names.
const GENERIC_LABELS: [&str; 10] = [
    "accounts", "api", "auth", "id", "identity", "idp", "login", "signin", "sso", "www",
];

/// The server that was detected at a pasted address.
#[derive(Clone)]
pub(crate) struct DetectedServer {
    pub provider: &'static ProviderInfo,
    pub url: ServerUrl,
    pub discovery_url: Option<Url>,
    pub ca_file: Option<PathBuf>,
    /// Why detection failed, if the address was accepted only because the user named the provider.
    pub detection_error: Option<Error>,
}

/// Detects the server at a pasted address. If `provider` is given, a failed detection is not an error.
pub(crate) async fn locate(
    pasted: &str,
    provider: Option<&'static ProviderInfo>,
    ca_file: Option<PathBuf>,
) -> Result<DetectedServer> {
    // Make the path absolute, because the config resolves relative paths against its own directory.
    let ca_file = ca_file.map(|path| std::path::absolute(file::expand_home(&path)).unwrap_or(path));
    if let Some(url) = saml::recognise(pasted, provider)? {
        return Ok(DetectedServer {
            provider: &saml::INFO,
            url,
            discovery_url: None,
            ca_file,
            detection_error: None,
        });
    }
    let (likeliest, other) = detect::parse_pasted(pasted)?;
    let connect = |url: &ServerUrl| {
        let mut settings = http::Settings::for_server(url);
        settings.trust.ca_file.clone_from(&ca_file);
        Http::new(settings)
    };
    let mut detected = detect::detect(&connect(&likeliest), &likeliest, pasted).await;
    if let (Err(_), Some(other)) = (&detected, other) {
        detected = detect::detect(&connect(&other), &other, pasted)
            .await
            .or(detected);
    }
    let (detected, detection_error) = match (detected, provider) {
        (Ok(detected), Some(provider)) => (detected.with_provider(provider)?, None),
        (Err(detection_error), Some(provider)) => (
            Detected {
                provider,
                url: likeliest,
                discovery_url: None,
            },
            Some(detection_error),
        ),
        (detected, None) => (detected?, None),
    };
    Ok(DetectedServer {
        provider: detected.provider,
        url: detected.url,
        discovery_url: detected.discovery_url,
        ca_file,
        detection_error,
    })
}

#[derive(Clone)]
pub(crate) struct Proposal {
    pub server: DetectedServer,
    pub name: Option<String>,
    pub client_id: String,
    pub secret: Option<Secret>,
    redirect_uri: Option<String>,
    scopes: Option<String>,
    pub skips_check: bool,
    /// The URL that was first detected. It differs from `server.url` if the tenant moved to the issuer's
    /// origin.
    first_url: ServerUrl,
    /// Extra config keys that verification found to be necessary.
    extra_keys: Vec<(&'static str, Value)>,
    /// Messages for the user about those keys and about anything that could not be verified.
    pub notes: Vec<Text>,
}

impl Proposal {
    pub(crate) fn new(server: DetectedServer, args: &Args, secret: Option<Secret>) -> Self {
        Self {
            first_url: server.url.clone(),
            server,
            name: args
                .name
                .as_deref()
                .map(|name| name.trim().to_owned())
                .filter(|name| !name.is_empty()),
            client_id: args
                .client_id
                .as_deref()
                .unwrap_or_default()
                .trim()
                .to_owned(),
            secret,
            redirect_uri: args.redirect_uri.clone(),
            scopes: args.scopes.clone(),
            skips_check: args.no_check,
            extra_keys: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub(crate) fn set(&mut self, key: &'static str, value: impl Into<Value>) {
        self.extra_keys.push((key, value.into()));
    }

    pub(crate) fn note(&mut self, note: Text) {
        self.notes.push(note);
    }

    /// Returns a copy that points at another issuer. Keeps the discovery URL's query, which selects the
    /// document.
    pub(crate) fn moved_to(&self, issuer: ServerUrl) -> Self {
        let query = self.server.discovery_url.as_ref().and_then(Url::query);
        let [mut document, _] = oauth::document_addresses(&issuer);
        document.set_query(query);
        let mut moved = self.clone();
        moved.server.discovery_url = query.and(Some(document));
        moved.server.url = issuer;
        moved
    }

    /// Returns the config with this tenant added, and the tenant itself, without writing or storing anything.
    pub(crate) fn preview(&self, config: &Config) -> Result<(Config, TenantConfig)> {
        let name = self.name(config)?;
        let mut settings = self.settings(&secret_name(&name));
        settings.extend(
            self.secret
                .iter()
                .map(|secret| ("client_secret", secret.expose().into())),
        );
        let config = config.with_tenant(&name, &settings)?.config;
        let tenant = config.tenant(Some(&name))?.clone();
        Ok((config, tenant))
    }

    fn is_at_server(&self, tenant: &TenantConfig) -> bool {
        tenant.url == self.server.url || tenant.url == self.first_url
    }

    pub(crate) fn lacks_client_id(&self) -> bool {
        self.server.provider.is_oauth && self.client_id.is_empty()
    }

    pub(crate) fn lacks_secret(&self) -> bool {
        self.server.provider.needs_secret && self.secret.is_none()
    }

    pub(crate) fn is_complete(&self) -> bool {
        !self.lacks_client_id() && !self.lacks_secret()
    }

    pub(crate) fn headline(&self) -> Text {
        t!(
            "init-found",
            product = self.server.provider.title,
            url = self.server.url.as_str()
        )
    }

    /// Describes what the administrator must set up on the server.
    pub(crate) fn admin_steps(&self) -> Text {
        let redirect_uri = self.redirect_uri.as_deref().unwrap_or(DEFAULT_REDIRECT_URI);
        format!(
            "{}\n{}",
            t!("init-admin"),
            (self.server.provider.admin_steps)(redirect_uri)
        )
        .into()
    }

    pub(crate) fn instructions(&self) -> String {
        if !self.server.provider.is_oauth {
            return self.headline().to_string();
        }
        format!("{}\n{}", self.headline(), self.admin_steps())
    }

    /// Returns the requested tenant name, or else a suggested one. Fails if a tenant of another server has
    /// the name.
    pub(crate) fn name(&self, config: &Config) -> Result<String> {
        let Some(name) = &self.name else {
            return Ok(self.suggested_name(config));
        };
        match config.tenants.get(name) {
            Some(other) if !self.is_at_server(other) => {
                Err(Error::usage(phrase!("init-name-taken", name = name))
                    .hint(phrase!("init-other-name")))
            }
            _ => Ok(name.clone()),
        }
    }

    /// Suggests a tenant name. If a tenant already has this address, returns its name, so that running `init`
    /// again updates that tenant.
    pub(crate) fn suggested_name(&self, config: &Config) -> String {
        let known = config
            .tenants
            .values()
            .filter(|tenant| self.is_at_server(tenant));
        let likeliest = known.min_by_key(|tenant| {
            let is_other_client = tenant.provider.identity().client_id != self.client_id;
            (
                is_other_client,
                config.default_tenant.as_ref() != Some(&tenant.name),
            )
        });
        if let Some(tenant) = likeliest {
            return tenant.name.clone();
        }
        let stem = owner(&self.first_url).unwrap_or(self.server.provider.name);
        let numbered = (2..).map(|n| format!("{stem}-{n}"));
        let mut names = [stem.to_owned()].into_iter().chain(numbered);
        names
            .find(|name| !config.tenants.contains_key(name))
            .unwrap_or_default()
    }

    /// Returns the config keys to write. A client secret appears only as a reference to the store.
    pub(crate) fn settings(&self, secret_name: &str) -> Vec<(&'static str, Value)> {
        let DetectedServer {
            provider,
            url,
            discovery_url,
            ca_file,
            ..
        } = &self.server;
        // A login page's URL keeps its trailing slash, which `ServerUrl::as_str` would drop.
        let address = if provider.is_oauth {
            url.as_str()
        } else {
            Url::as_str(url)
        };
        let has_secret = self.secret.is_some() || self.server.provider.needs_secret;
        let settings = [
            ("provider", Some(provider.name.into())),
            ("url", Some(address.into())),
            (
                "client_id",
                provider.is_oauth.then(|| self.client_id.as_str().into()),
            ),
            (
                "client_secret",
                has_secret.then(|| InlineTable::from_iter([("keyring", secret_name)]).into()),
            ),
            (
                "discovery_url",
                discovery_url.as_ref().map(|url| url.as_str().into()),
            ),
            ("scopes", self.scopes.as_ref().map(Value::from)),
            ("redirect_uri", self.redirect_uri.as_ref().map(Value::from)),
            (
                "ca_file",
                ca_file
                    .as_ref()
                    .map(|path| path.display().to_string().into()),
            ),
        ];
        settings
            .into_iter()
            .filter_map(|(key, value)| Some((key, value?)))
            .chain(self.extra_keys.iter().cloned())
            .collect()
    }
}

/// The name under which a tenant's client secret is stored.
pub(crate) fn secret_name(tenant: &str) -> String {
    format!("{tenant}-client-secret")
}

/// Guesses the server's owner: `acme` for `login.acme.example` or `api.vendor.example/t/acme`.
fn owner(url: &ServerUrl) -> Option<&str> {
    let by_path = url
        .path()
        .strip_prefix("/t/")
        .and_then(|rest| rest.split('/').next());
    let host = url.domain().filter(|_| !http::is_loopback(url));
    by_path.or_else(|| {
        host?
            .split('.')
            .find(|label| !GENERIC_LABELS.contains(label))
    })
}
