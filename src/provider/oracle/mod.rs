//! Oracle's Authentication API, for IDCS and OCI IAM identity domains.
//!
//! `offer` and `failure` read a reply, `state` folds it into what is known, and `screen` draws that.
//! `action`, `scim` and `registration` turn answers into requests. Only `journey` and `api` use the network.

mod action;
mod api;
mod duo;
mod factor;
mod failure;
mod fido;
mod journey;
mod keepsakes;
mod offer;
mod preview;
mod profile;
mod registration;
mod scim;
mod screen;
mod state;
#[cfg(test)]
mod tests;

use serde_json::Value;

use self::journey::NativeJourney;
use super::{Context, Preview, Profile, Provider};
use crate::config::Tenant;
use crate::error::Result;
use crate::flow::Journey;
use crate::oauth::{Dialect, Endpoint};

pub struct Oracle;

impl Provider for Oracle {
    fn profile(&self) -> &'static Profile {
        &profile::PROFILE
    }

    fn dialect(&self, tenant: &Tenant) -> Dialect {
        let usual = [
            (Endpoint::Authorize, "/oauth2/v1/authorize"),
            (Endpoint::Token, "/oauth2/v1/token"),
            (Endpoint::Keys, "/admin/v1/SigningCert/jwk"),
            (Endpoint::Revoke, "/oauth2/v1/revoke"),
            (Endpoint::Device, "/oauth2/v1/device"),
        ];
        Dialect {
            usual_issuer: Some("https://identity.oraclecloud.com/"),
            issuer_may_differ: true,
            usual_endpoints: usual
                .map(|(endpoint, path)| (endpoint, tenant.url.at(path)))
                .into(),
            scope: "urn:opc:idm:__myscopes__ offline_access",
            encodes_basic: false,
            guards_keys: true,
            // The standard endpoint wants the scope `openid`.
            user_info: Some(tenant.url.at("/admin/v1/Me")),
            device_params: &[("response_type", "device_code")],
            ..Dialect::standard(&tenant.url)
        }
    }

    fn journey(&self, context: Context) -> Result<Box<dyn Journey>> {
        Ok(Box::new(NativeJourney::new(context)?))
    }

    fn preview(&self, reply: &Value) -> Result<Preview> {
        preview::preview(reply)
    }
}
