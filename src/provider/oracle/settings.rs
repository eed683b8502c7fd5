//! The config keys specific to Oracle tenants.

use serde::Deserialize;

use crate::base::setting::{self, Keys};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    /// The display name of the application whose sign-on policy and terms of use apply.
    pub app_name: Option<String>,
    /// The ids of the self-registration profiles to offer. If empty, sign-up is not offered.
    #[serde(deserialize_with = "setting::list")]
    pub registration_profiles: Vec<String>,
    /// Whether the application's custom login URL is the redirect URI. If so, a social or SAML
    /// login can continue in the terminal after the browser step.
    pub continue_social: bool,
}

impl Settings {
    pub(crate) fn read(keys: &mut Keys<'_>) -> Result<Self, toml::de::Error> {
        keys.take()
    }
}
