//! The config keys specific to WSO2 tenants.

use serde::Deserialize;

use crate::base::setting::Keys;
use crate::base::source::Source;
use crate::base::word::words;
use crate::http::ServerUrl;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    /// The value of the `x-client-attestation` header, which only an app from an app store can generate.
    pub attestation: Option<Source>,
    /// JSON with an external provider's `access_token` and `id_token`, for native federation.
    pub idp_tokens: Option<Source>,
    /// The origin at which passkeys are registered, if it differs from the tenant's, as Asgardeo's
    /// `accounts.` host does.
    pub passkey_origin: Option<ServerUrl>,
    /// How a later login reuses the server's session.
    pub sso: Sso,
}

words! {
    #[derive(Default)]
    pub(crate) enum Sso {
        #[default]
        Cookie = "cookie",
        SessionId = "session_id",
        Off = "off",
    }
}

impl Settings {
    pub(crate) fn read(keys: &mut Keys<'_>) -> Result<Self, toml::de::Error> {
        let mut settings: Self = keys.take()?;
        let sources = settings
            .attestation
            .iter_mut()
            .chain(&mut settings.idp_tokens);
        keys.resolve(sources.filter_map(Source::path_mut));
        Ok(settings)
    }
}
