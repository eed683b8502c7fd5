//! The OAuth 2.0 and OpenID Connect that every provider shares.
//!
//! An adapter begins an [`Attempt`], gets the person through the server's steps, and ends with a
//! [`Grant`]. The [`Client`] redeems that for [`Tokens`], and later refreshes and revokes them.

mod attempt;
mod credentials;
mod device;
mod discovery;
mod id_token;
mod keys;
mod loopback;
mod refusal;
mod tokens;

use std::cell::RefCell;
use std::rc::Rc;

use tokio::sync::OnceCell;
use url::Url;

pub use attempt::Attempt;
pub use device::{DeviceLogin, DevicePoll};
pub use discovery::{Dialect, Endpoint, Metadata};
pub use id_token::{LEEWAY, clock_error, unverified_claims};
pub use loopback::Redirect;
pub use refusal::Refusal;
pub use tokens::{Grant, Refreshed, Tokens};

use self::credentials::Credentials;
use crate::config::Tenant;
use crate::error::{ErrorKind, Result};
use crate::http::{self, Http, Params, Request};
use crate::source;

/// One tenant's OAuth client.
pub struct Client {
    pub http: Http,
    pub id: String,
    /// Space-separated, as the wire has it.
    pub scope: String,
    pub redirect: Redirect,
    params: Params,
    par: Option<bool>,
    credentials: Credentials,
    has_certificate: bool,
    dialect: Dialect,
    metadata: OnceCell<Metadata>,
    keys: RefCell<Option<Rc<keys::Keys>>>,
}

impl Client {
    /// Reads the client's secret, which may run a command, but uses no network.
    pub fn new(
        tenant: &Tenant,
        dialect: Dialect,
        observer: Option<http::Observer>,
    ) -> Result<Self> {
        let key = tenant.client_key.as_ref().map(source::read).transpose()?;
        let credentials = Credentials::new(tenant, key.as_ref())?;
        let trust = http::Trust {
            ca_file: tenant.ca_file.clone(),
            pin: tenant
                .url
                .host_str()
                .map(str::to_owned)
                .zip(tenant.pin_sha256.clone()),
            identity: tenant
                .client_cert
                .clone()
                .zip(key)
                .map(|(certificate, key)| http::Identity { certificate, key }),
        };
        let origins = tenant
            .trusted_origins
            .iter()
            .chain([&tenant.url])
            .map(|url| url.origin())
            .collect();
        Ok(Self {
            http: Http::new(http::Settings {
                origins,
                trust,
                timeout: tenant.timeout(),
                observer,
            }),
            id: tenant.client_id.clone(),
            scope: if tenant.scopes.is_empty() {
                dialect.scope.to_owned()
            } else {
                tenant.scopes.join(" ")
            },
            redirect: Redirect::new(&tenant.redirect_uri)?,
            params: tenant
                .params
                .iter()
                .filter(|(_, value)| !value.is_empty())
                .collect(),
            par: tenant.par,
            credentials,
            has_certificate: tenant.client_cert.is_some(),
            dialect,
            metadata: OnceCell::new(),
            keys: RefCell::default(),
        })
    }

    /// A form POST that carries the client's authentication.
    pub async fn authenticated(&self, url: Url, params: Params) -> Result<Request> {
        self.credentials.sign(self, url, params).await
    }

    /// Whether the client can prove who it is.
    pub fn is_confidential(&self) -> bool {
        !matches!(self.credentials, Credentials::Public)
    }

    /// Fetches what the end of a login will need, while the person types.
    ///
    /// It fails only if the login is sure to, so that nobody passes a second factor for nothing.
    pub async fn prefetch(&self) -> Result<()> {
        match self.metadata().await {
            Ok(_) => self.check_token_endpoint().await?,
            Err(error) if error.kind == ErrorKind::Usage => return Err(error),
            Err(_) => return Ok(()),
        }
        let _ = self.prefetch_keys().await;
        Ok(())
    }
}
