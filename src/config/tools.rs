//! A tenant's `git` and `docker` tables.

use serde::Deserialize;

use crate::base::setting;
use crate::http::{self, ServerUrl};
use crate::session::TokenKind;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct GitSettings {
    #[serde(deserialize_with = "setting::list")]
    pub hosts: Vec<ServerUrl>,
    pub username: Option<Username>,
    pub token: TokenKind,
    /// Whether to send the token as `Bearer` if git supports that. The default is yes, unless the server
    /// offers only other schemes.
    pub bearer: Option<bool>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct DockerSettings {
    #[serde(alias = "hosts", deserialize_with = "setting::list")]
    pub registries: Vec<Registry>,
    pub username: Option<Username>,
    pub token: TokenKind,
}

/// The username to send when a token is used as a password.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Username(String);

impl Username {
    /// GitLab requires this name. Most other servers ignore the username.
    pub(crate) const DEFAULT: &str = "oauth2";

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for Username {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let name = text.trim();
        // In HTTP Basic a colon would start the password (RFC 7617 section 2).
        if name.is_empty() || name.contains(|c: char| c.is_control() || c == ':') {
            return Err("expected a name on one line, with no colon");
        }
        Ok(Self(name.to_owned()))
    }
}

/// A container registry's host and port. Docker gives it either bare or as a URL.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Registry(String);

impl Registry {
    pub(crate) const DOCKER_HUB: &str = "docker.io";

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for Registry {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let url = ServerUrl::parse(&with_scheme(text.trim()))?;
        let host = http::host(&url);
        Ok(Self(match host.as_str() {
            "index.docker.io" | "registry-1.docker.io" => Self::DOCKER_HUB.to_owned(),
            _ => host,
        }))
    }
}

/// Prefixes `https://` to an address that has no scheme.
pub(crate) fn with_scheme(address: &str) -> String {
    if address.contains("://") {
        address.to_owned()
    } else {
        format!("https://{address}")
    }
}
