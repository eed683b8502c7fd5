//! The OAuth 2.0 and OpenID Connect client that the providers share.
//!
//! A provider creates an [`AuthorizationRequest`], takes the user through the server's steps, and ends
//! with a [`Grant`]. The [`Client`] redeems the grant for [`Tokens`], and later refreshes and revokes
//! them.
//!
//! Most files add one group of methods to [`Client`]. `discovery` finds the endpoints, `credentials`
//! and `dpop` authenticate requests, `tokens` calls the token endpoint, and `id_token` and `keys`
//! verify the result. `device` and `client_grant` are the other grants, and `probe` tests a client's
//! registration.

mod assurance;
mod authorization;
mod client_grant;
mod credentials;
mod defaults;
mod device;
mod discovery;
mod dpop;
mod dpop_key;
mod error;
mod id_token;
mod keys;
mod loopback;
mod metadata;
mod peer;
mod probe;
mod product;
mod settings;
mod tokens;

use parking_lot::Mutex;
use std::sync::Arc;
use std::time::Instant;

use tokio::sync::OnceCell;

pub(crate) use authorization::AuthorizationRequest;
pub(crate) use device::{DeviceLogin, DevicePoll};
pub(crate) use discovery::{Discovered, OAuthQuirks, document_addresses, find_document};
pub(crate) use dpop::DpopBinding;
pub(crate) use dpop_key::{DpopKey, ProofFor};
pub(crate) use error::OAuthError;
pub(crate) use id_token::{MAX_CLOCK_SKEW, clock_error, unverified_claims};
pub(crate) use loopback::RedirectUri;
pub(crate) use metadata::{Endpoint, Metadata};
pub(crate) use probe::ProbeResult;
pub(crate) use product::Product;
pub use settings::ClientSettings;
pub(crate) use settings::{ClientAuth, DEFAULT_REDIRECT_URI, DiscoverySettings};
pub(crate) use tokens::{Grant, Tokens};
pub use tokens::{Refreshed, Revocation};

use self::credentials::ClientCredentials;
use self::dpop::Dpop;
use crate::base::error::{ErrorKind, Result};
use crate::base::source::SourceReader;
use crate::http::{self, Http, Params};

/// One tenant's OAuth client.
pub(crate) struct Client {
    pub http: Http,
    pub id: String,
    /// The configured scopes, or else the provider's defaults, separated by spaces.
    pub scope: String,
    pub has_default_scope: bool,
    pub redirect: RedirectUri,
    /// Extra parameters of the authorization request. An empty value removes a default parameter.
    pub params: Params,
    par: Option<bool>,
    credentials: ClientCredentials,
    dpop: Dpop,
    has_certificate: bool,
    pub quirks: OAuthQuirks,
    discovery: DiscoverySettings,
    /// When the login began. Each login creates a new client.
    created: Instant,
    metadata: OnceCell<Metadata>,
    keys: Mutex<Option<Arc<keys::SigningKeys>>>,
}

impl Client {
    /// Reads the client's secret, which may run a command, but uses no network.
    pub(crate) fn new(
        settings: &ClientSettings,
        quirks: OAuthQuirks,
        http: &Http,
        sources: &SourceReader,
    ) -> Result<Self> {
        let key = settings
            .client_key
            .as_ref()
            .map(|key| sources.read(key))
            .transpose()?;
        let credentials = ClientCredentials::new(settings, key.as_ref(), sources)?;
        let mut network = http.settings().clone();
        network.origins.extend(settings.discovery.origins());
        network.trust.identity = settings
            .client_cert
            .clone()
            .zip(key)
            .map(|(certificate, key)| http::TlsIdentity { certificate, key });
        Ok(Self {
            http: Http::new(network),
            id: settings.client_id.clone(),
            scope: if settings.scopes.is_empty() {
                quirks.scope.to_owned()
            } else {
                settings.scopes.join(" ")
            },
            redirect: RedirectUri::new(&settings.redirect_uri)?,
            has_default_scope: settings.scopes.is_empty(),
            params: settings.params.iter().collect(),
            par: settings.par,
            credentials,
            dpop: Dpop::new(settings.dpop)?,
            has_certificate: settings.client_cert.is_some(),
            quirks,
            discovery: settings.discovery.clone(),
            created: Instant::now(),
            metadata: OnceCell::new(),
            keys: Mutex::default(),
        })
    }

    /// The scopes to request. Default scopes are limited to those that a generic server supports.
    /// Configured scopes are sent unchanged.
    pub(crate) async fn requested_scope(&self) -> Result<String> {
        Ok(if self.quirks.is_generic && self.has_default_scope {
            defaults::scope(&self.scope, self.metadata().await?)
        } else {
            self.scope.clone()
        })
    }

    /// Whether the client has credentials: a secret, a private key or a certificate.
    pub(crate) fn is_confidential(&self) -> bool {
        !matches!(self.credentials, ClientCredentials::Public)
    }

    /// Fetches the discovery document and signing keys while the user types.
    ///
    /// Fails only if the login is certain to fail, to save the user from completing a second factor in
    /// vain.
    pub(crate) async fn prefetch(&self) -> Result<()> {
        match self.metadata().await {
            Ok(_) => self.check_token_endpoint().await?,
            Err(error) if error.kind == ErrorKind::Usage => return Err(error),
            Err(_) => return Ok(()),
        }
        let _ = self.prefetch_keys().await;
        Ok(())
    }
}
