//! The tenant settings that a login was made with.
//!
//! A [`Binding`] is saved in each login's record and compared with the current config on every read. If the
//! server, client, scopes, parameters or user have changed, the login is not used. This keeps tokens from
//! being sent to a different server, or returned for a request that they were not issued for.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::tenant::Tenant;
use crate::base::source::Source;
use crate::form::Role;
use crate::store::fingerprint;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Binding {
    url: String,
    client_id: String,
    scopes: BTreeSet<String>,
    /// `None` in records from the first release, which match any parameters and username.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    request: Option<RequestSettings>,
    /// Whether the tenant was set to sign in as the client itself.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    is_machine: bool,
}

/// The settings that later releases added to the binding.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct RequestSettings {
    /// A fingerprint of the parameters that shape the tokens, such as `audience`.
    params: String,
    /// The username in lower case, if the config gave it as a literal.
    username: Option<String>,
}

impl Binding {
    pub(crate) fn of(tenant: &Tenant) -> Self {
        let mut identity = tenant.provider.identity();
        identity
            .scopes
            .extend(tenant.extra_scope().map(str::to_owned));
        let params = serde_json::to_vec(&identity.params).unwrap_or_default();
        let username = match tenant.answers.get(Role::Username.name()).last() {
            Some(Source::Literal(name)) => Some(name.expose().trim().to_lowercase()),
            _ => None,
        };
        Self {
            url: tenant.url.to_string(),
            client_id: identity.client_id,
            scopes: identity.scopes,
            request: Some(RequestSettings {
                params: fingerprint(&params),
                username,
            }),
            is_machine: tenant.is_machine(),
        }
    }

    /// Whether a login that `user` made with these settings is valid for the tenant's current config.
    pub(crate) fn matches(&self, tenant: &Tenant, user: Option<&str>) -> bool {
        let now = Self::of(tenant);
        let is_same_request = |(saved, now): (&RequestSettings, &RequestSettings)| {
            // Adding the signed-in user's name to the config, or removing the name, keeps the login valid.
            let is_same_user = now.username.is_none()
                || now.username == saved.username
                || now.username == user.map(str::to_lowercase);
            is_same_user && now.params == saved.params
        };
        let requests = self.request.as_ref().zip(now.request.as_ref());
        (&self.url, &self.client_id, &self.scopes) == (&now.url, &now.client_id, &now.scopes)
            && self.is_machine == now.is_machine
            && requests.is_none_or(is_same_request)
    }

    /// The binding to save after a refresh. Fills in `request` if the record is from the first release.
    pub(crate) fn refreshed(self, tenant: &Tenant) -> Self {
        Self {
            request: self.request.or_else(|| Self::of(tenant).request),
            ..self
        }
    }

    /// Whether the tenant has the same server and client id, and so can revoke these tokens.
    pub(crate) fn has_client_of(&self, tenant: &Tenant) -> bool {
        self.url == tenant.url.as_str() && self.client_id == tenant.provider.identity().client_id
    }

    pub(crate) fn url(&self) -> &str {
        &self.url
    }
}
