//! Oracle's Authentication API, for IDCS and OCI IAM identity domains.
//!
//! Each reply lists the operations (`nextOp`) and factors (`nextAuthFactors`) that may come next.
//!
//! - `offer` and `failure` parse a reply, and `state` merges it with the earlier replies.
//! - `screen` builds a screen from that state.
//! - `action`, `scim` and `registration` turn answers into requests.
//! - `journey` drives the login and `api` authenticates its calls. No other module uses the network.

mod action;
mod api;
mod duo;
mod encrypted;
mod factor;
mod failure;
mod fido;
mod info;
mod journey;
mod list;
mod offer;
mod preview;
mod registration;
mod remember_me;
mod scim;
mod screen;
mod settings;
mod state;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::journey::OracleJourney;
use self::settings::Settings;
use super::{OAuthContext, OAuthProvider, ProviderInfo};
use crate::base::error::Result;
use crate::base::setting::field_names;
use crate::flow::Journey;
use crate::http::ServerUrl;
use crate::oauth::{ClientSettings, Endpoint, OAuthQuirks};

pub(crate) static INFO: ProviderInfo = ProviderInfo {
    name: Oracle::NAME,
    read: |keys| {
        Ok(Arc::new(Oracle {
            client: ClientSettings::read(keys)?,
            settings: Settings::read(keys)?,
        }))
    },
    own_keys: field_names::<Settings>,
    preview: preview::preview,
    ..info::PRODUCT
};

/// Oracle identity domains.
#[derive(Clone, Debug)]
pub struct Oracle {
    client: ClientSettings,
    settings: Settings,
}

impl Oracle {
    /// Creates the provider from a client id or from [`ClientSettings`].
    pub fn new(client: impl Into<ClientSettings>) -> Self {
        Self {
            client: client.into(),
            settings: Settings::default(),
        }
    }
}

impl OAuthProvider for Oracle {
    const NAME: &'static str = "oracle";
    const REVOKES_ONE_LOGIN: bool = true;

    fn client_settings(&self) -> &ClientSettings {
        &self.client
    }

    fn quirks(&self, url: &ServerUrl) -> OAuthQuirks {
        let usual = [
            (Endpoint::Authorize, "/oauth2/v1/authorize"),
            (Endpoint::Token, "/oauth2/v1/token"),
            (Endpoint::Keys, "/admin/v1/SigningCert/jwk"),
            (Endpoint::Revoke, "/oauth2/v1/revoke"),
            (Endpoint::Device, "/oauth2/v1/device"),
        ];
        OAuthQuirks {
            fallback_issuer: Some("https://identity.oraclecloud.com/"),
            issuer_may_differ: true,
            fallback_endpoints: usual
                .map(|(endpoint, path)| (endpoint, url.at(path)))
                .into(),
            scope: "openid urn:opc:idm:__myscopes__ offline_access",
            encodes_basic: false,
            keys_need_token: true,
            keys_scope: api::ALL_GRANTED_SCOPES,
            // The standard UserInfo endpoint requires the `openid` scope.
            user_info: Some(url.at("/admin/v1/Me")),
            device_params: &[("response_type", "device_code")],
            ..OAuthQuirks::standard(url)
        }
    }

    fn journey(&self, context: OAuthContext) -> Result<Box<dyn Journey>> {
        let (client, settings) = (self.client.clone(), self.settings.clone());
        Ok(Box::new(OracleJourney::new(context, client, settings)?))
    }
}
