//! The adapters. Each turns its server's replies into screens, and submissions into requests.
//!
//! A provider's own words stop here. A new protocol is a folder and a line in [`named`].

pub mod detect;
#[cfg(test)]
mod mutation;
pub mod oidc;
mod okta;
mod oracle;
mod page;
mod profile;
mod strivacity;
mod wso2;

use std::rc::Rc;

use async_trait::async_trait;
use serde_json::Value;
use url::Url;

pub use page::{Page, Preview, sends_nothing};
pub use profile::{Place, Profile, subdomain};

use crate::config::{ProviderName, Tenant};
use crate::error::Result;
use crate::flow::{Journey, Memory};
use crate::oauth::{Client, Dialect, Tokens};

pub fn named(name: ProviderName) -> &'static dyn Provider {
    match name {
        ProviderName::Okta => &okta::Okta,

        ProviderName::Strivacity => &strivacity::Strivacity,

        ProviderName::Wso2 => &wso2::Wso2,

        ProviderName::Oracle => &oracle::Oracle,

        ProviderName::Oidc => &oidc::Oidc,
    }
}

#[async_trait(?Send)]
pub trait Provider {
    fn profile(&self) -> &'static Profile {
        &Profile::STANDARD
    }

    fn dialect(&self, tenant: &Tenant) -> Dialect;

    /// A login with forms. It refuses a `link` of a kind that it cannot follow.
    fn journey(&self, context: Context) -> Result<Box<dyn Journey>>;

    /// Draws a saved reply, as the journey would. Any reply of the protocol will do, an error too.
    fn preview(&self, reply: &Value) -> Result<Preview>;

    /// Ends the server's own login, where there is a way to. Tokens are revoked apart from this.
    async fn sign_out(&self, _context: &Context, _tokens: &Tokens) -> Result<()> {
        Ok(())
    }
}

/// What a journey has to work with.
#[derive(Clone)]
pub struct Context {
    pub tenant: Rc<Tenant>,
    pub client: Rc<Client>,
    pub memory: Memory,
    /// A mailed link to begin at. Only the first start follows it.
    pub link: Option<Url>,
    /// Asks for the password even if the server or the memory would sign us straight in.
    pub fresh: bool,
    /// The command line holds answers, so it means a login with them and not an earlier one resumed.
    pub has_arguments: bool,
}

impl Context {
    pub fn new(
        tenant: &Tenant,
        memory: Memory,
        observer: Option<crate::http::Observer>,
    ) -> Result<Self> {
        let client = Client::new(tenant, named(tenant.provider).dialect(tenant), observer)?;
        Ok(Self {
            tenant: Rc::new(tenant.clone()),
            client: Rc::new(client),
            memory,
            link: None,
            fresh: false,
            has_arguments: false,
        })
    }
}
