//! A tenant: one account's server, and how to sign in there.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::base::error::{Error, Result};
use crate::base::source::AnswerSources;
use crate::base::word::words;
use crate::flow::{LoginMethod, Provider, SaveOrigin};
use crate::http::{self, ServerUrl};

/// A server, and the provider to sign in to it with.
#[derive(Clone)]
pub struct Tenant {
    pub(crate) name: String,
    pub(crate) url: ServerUrl,
    pub(crate) provider: Arc<dyn Provider>,
    /// `None` selects the provider's default method.
    pub(crate) login: Option<LoginMethod>,
    pub(crate) ca_file: Option<PathBuf>,
    pub(crate) pin_sha256: Option<http::Pin>,
    /// The origins that may be sent answers, besides that of `url`.
    pub(crate) trusted_origins: Vec<ServerUrl>,
    /// The origins that may also be given the stored `answers`. They are trusted too.
    pub(crate) answer_origins: Vec<ServerUrl>,
    /// Saves an origin that the user agrees to trust. If `None`, that trust lasts for one login only.
    pub(crate) save_origin: Option<SaveOrigin>,
    /// How long to wait for a reply.
    pub(crate) timeout: Duration,
    pub(crate) authenticator: AuthenticatorKind,
    pub(crate) answers: AnswerSources,
    /// The SAML app whose assertions the tokens are exchanged for, if the provider supports that.
    pub(crate) saml_app: Option<String>,
}

words! {
    /// Where passkeys are kept.
    #[derive(Default)]
    pub(crate) enum AuthenticatorKind {
        #[default]
        Usb = "usb",
        Keyring = "keyring",
    }
}

impl Tenant {
    /// A tenant whose login is stored under `name`. The address must use HTTPS, or be on loopback.
    pub fn new(name: &str, url: &str, provider: impl Provider + 'static) -> Result<Self> {
        let url = ServerUrl::parse(url).map_err(Error::usage)?;
        Ok(Self::from_parts(name, url, Arc::new(provider)))
    }

    /// Signs in with this method instead of the provider's default.
    #[must_use]
    pub fn with_login_method(self, method: LoginMethod) -> Self {
        Self {
            login: Some(method),
            ..self
        }
    }

    /// Also trusts the certificate authorities in this PEM file.
    #[must_use]
    pub fn with_ca_file(self, path: impl Into<PathBuf>) -> Self {
        Self {
            ca_file: Some(path.into()),
            ..self
        }
    }

    /// Lets answers and tokens go to this origin too, as when the server hands the login to another.
    pub fn with_trusted_origin(mut self, origin: &str) -> Result<Self> {
        self.trusted_origins
            .push(ServerUrl::parse(origin).map_err(Error::usage)?);
        Ok(self)
    }

    pub(crate) fn from_parts(name: &str, url: ServerUrl, provider: Arc<dyn Provider>) -> Self {
        Self {
            name: name.to_owned(),
            url,
            provider,
            login: None,
            ca_file: None,
            pin_sha256: None,
            trusted_origins: Vec::new(),
            answer_origins: Vec::new(),
            save_origin: None,
            timeout: http::DEFAULT_TIMEOUT,
            authenticator: AuthenticatorKind::default(),
            answers: AnswerSources::default(),
            saml_app: None,
        }
    }

    /// The server's name for display: its host, and its port if the URL has one.
    pub(crate) fn host(&self) -> String {
        http::host(&self.url)
    }

    /// Whether the client signs in as itself, with no user.
    pub(crate) fn is_machine(&self) -> bool {
        self.login == Some(LoginMethod::Client)
    }

    /// Whether the tenant can get a SAML assertion, by signing in or by a token exchange.
    pub(crate) fn uses_saml(&self) -> bool {
        self.provider.ends_in_assertion() || self.saml_app.is_some()
    }

    /// The name under which the latest assertion is cached.
    pub(super) fn assertion_name(&self) -> String {
        format!("assertion {}", self.saml_app.as_deref().unwrap_or_default())
    }

    /// The scope that `saml_app` adds to the configured ones.
    pub(super) fn extra_scope(&self) -> Option<&'static str> {
        self.saml_app.as_ref()?;
        self.provider.exchange_scope(&self.url)
    }

    pub(crate) fn http_settings(&self) -> http::Settings {
        let host = self.url.host_str().map(str::to_owned);
        let origins = self
            .trusted_origins
            .iter()
            .chain(&self.answer_origins)
            .chain([&self.url]);
        http::Settings {
            origins: origins.map(|url| url.origin()).collect(),
            trust: http::TlsTrust {
                ca_file: self.ca_file.clone(),
                pin: host.zip(self.pin_sha256.clone()),
                identity: None,
            },
            timeout: self.timeout,
            observer: None,
        }
    }
}

impl fmt::Debug for Tenant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tenant")
            .field("name", &self.name)
            .field("url", &self.url.as_str())
            .field("provider", &self.provider.name())
            .finish_non_exhaustive()
    }
}
