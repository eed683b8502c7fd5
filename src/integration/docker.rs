//! Docker's credential protocol, which Podman, skopeo and Helm speak too.

use std::ffi::OsStr;
use std::path::Path;

use serde_json::{Value, json};

use crate::base::secret::SecretJson;
use crate::config::{Registry, TenantConfig, Username};
use crate::session::Token;

/// The executable that Docker runs for the credential helper named `authtui`.
pub(crate) const PROGRAM: &str = "docker-credential-authtui";
/// Docker continues without credentials after exactly this message, and fails after any other.
pub(crate) const NOT_FOUND: &str = "credentials not found in native keychain";

/// Returns true if this process was started as `docker-credential-authtui`.
pub(crate) fn is_program(started_as: &OsStr) -> bool {
    Path::new(started_as).file_stem() == Some(OsStr::new(PROGRAM))
}

pub(crate) struct DockerRequest {
    /// The registry's address, exactly as Docker sent it.
    pub address: String,
    registry: Option<Registry>,
}

impl DockerRequest {
    /// Parses the input of `get` and `erase`.
    pub(crate) fn for_address(input: &str) -> Self {
        Self {
            address: input.trim().to_owned(),
            registry: input.to_owned().try_into().ok(),
        }
    }

    /// Parses the input of `store`.
    pub(crate) fn for_credentials(input: &str) -> Self {
        let input: SecretJson = serde_json::from_str(input).unwrap_or_default();
        let address = input.expose().get("ServerURL").and_then(Value::as_str);
        Self::for_address(address.unwrap_or_default())
    }

    pub(crate) fn is_for(&self, tenant: &TenantConfig) -> bool {
        let is_listed = |registry| tenant.docker.registries.contains(registry);
        self.registry.as_ref().is_some_and(is_listed)
    }

    pub(crate) fn answer(&self, tenant: &TenantConfig, token: &Token) -> Value {
        json!({"ServerURL": self.address, "Username": username(tenant), "Secret": token.value.expose()})
    }
}

/// Builds the response to `list`, which maps each registry to its username.
pub(crate) fn list<'a>(tenants: impl Iterator<Item = &'a TenantConfig>) -> Value {
    let entries = |tenant: &'a TenantConfig| {
        let registries = tenant.docker.registries.iter();
        registries.map(|registry| (key(registry), username(tenant)))
    };
    tenants.flat_map(entries).collect()
}

/// Returns the key that Docker's config uses for a registry.
pub(super) fn key(registry: &Registry) -> &str {
    match registry.as_str() {
        Registry::DOCKER_HUB => "https://index.docker.io/v1/",
        host => host,
    }
}

fn username(tenant: &TenantConfig) -> &str {
    let username = tenant.docker.username.as_ref();
    username.map_or(Username::DEFAULT, Username::as_str)
}
