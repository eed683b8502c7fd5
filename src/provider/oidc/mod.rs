//! Any standard server: a login in the browser or by device code. Every provider can fall back on these.

mod browser;
mod device;

use serde_json::Value;

pub use browser::BrowserJourney;
pub use device::DeviceJourney;

use super::{Context, Preview, Provider};
use crate::config::Tenant;
use crate::error::{Error, Result};
use crate::flow::Journey;
use crate::i18n::t;
use crate::oauth::Dialect;

pub struct Oidc;

impl Provider for Oidc {
    fn dialect(&self, tenant: &Tenant) -> Dialect {
        Dialect::standard(&tenant.url)
    }

    fn journey(&self, context: Context) -> Result<Box<dyn Journey>> {
        if context.link.is_some() {
            return Err(Error::usage(t!("error-link-unknown")).hint(t!("hint-open-link")));
        }
        Ok(Box::new(BrowserJourney::new(context)))
    }

    fn preview(&self, _: &Value) -> Result<Preview> {
        Err(Error::usage("The `oidc` provider has no forms to draw.")
            .hint("Use okta, strivacity, wso2 or oracle."))
    }
}
