//! Parses a `[tenants.NAME]` table: first the keys common to all tenants, then the provider's keys.

use std::num::NonZeroU16;
use std::ops::Deref;
use std::path::PathBuf;
use std::time::Duration;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use super::aws::AwsSettings;
use super::diagnose::Problem;
use super::tools;
use crate::base::setting::{self, Keys};
use crate::base::source::{AnswerSources, Source};
use crate::base::word::nearest;
use crate::flow::LoginMethod;
use crate::form::Role;
use crate::http::{self, ServerUrl};
use crate::provider::{self, ProviderInfo};
use crate::session::{AuthenticatorKind, Tenant, TokenKind};
use crate::ui::theme::Theme;

/// A [`Tenant`], with the settings that only the command line uses.
#[derive(Clone, Debug)]
pub(crate) struct TenantConfig {
    pub tenant: Tenant,
    pub info: &'static ProviderInfo,
    pub theme: Theme,
    pub git: tools::GitSettings,
    pub docker: tools::DockerSettings,
    pub aws: AwsSettings,
    /// Warnings about likely mistakes in the tenant's table.
    pub warnings: Vec<String>,
}

#[derive(Deserialize)]
struct CommonKeys {
    #[serde(deserialize_with = "provider")]
    provider: &'static ProviderInfo,
    login: Option<LoginMethod>,
    ca_file: Option<PathBuf>,
    pin_sha256: Option<http::Pin>,
    #[serde(default, deserialize_with = "setting::list")]
    trusted_origins: Vec<ServerUrl>,
    #[serde(default, deserialize_with = "setting::list")]
    answer_origins: Vec<ServerUrl>,
    /// Seconds to wait for a reply.
    timeout: Option<NonZeroU16>,
    #[serde(default)]
    authenticator: AuthenticatorKind,
    #[serde(default)]
    answers: AnswerSources,
    #[serde(default)]
    theme: Theme,
    #[serde(default)]
    git: tools::GitSettings,
    #[serde(default)]
    docker: tools::DockerSettings,
    #[serde(default)]
    aws: AwsSettings,
}

/// The `url` of an OAuth tenant: the base URL of the server's endpoints.
#[derive(Deserialize)]
struct ServerKey {
    #[serde(alias = "issuer")]
    url: ServerUrl,
}

/// The `url` of any other tenant: the page at which a login starts.
#[derive(Deserialize)]
struct PageKey {
    #[serde(deserialize_with = "page")]
    url: ServerUrl,
}

impl TenantConfig {
    pub(super) fn read(
        name: &str,
        mut keys: Keys<'_>,
        mut warnings: Vec<String>,
    ) -> Result<Self, Problem> {
        let common = keys.take::<CommonKeys>();
        let url = match &common {
            Ok(common) if !common.provider.is_oauth => keys.take().map(|PageKey { url }| url),
            _ => keys.take().map(|ServerKey { url }| url),
        };
        let provider = common
            .as_ref()
            .map_err(Clone::clone)
            .and_then(|common| (common.provider.read)(&mut keys));
        // Report unknown keys first. A misspelt key also causes a missing-key error, which is less helpful.
        let foreign_keys = foreign_keys(&keys)?;
        let (mut common, url, provider) = (common?, url?, provider?);
        warnings.extend(foreign_keys.into_iter().map(|(key, owner)| {
            let owner = owner.name;
            format!(
                "`{key}` is a key of the `{owner}` provider, so it has no effect on the tenant `{name}`."
            )
        }));
        warnings.extend(common.answers.iter().filter_map(|(key, _)| {
            let role = misspelt_role(key)?;
            Some(format!(
                "The tenant `{name}` has an answer for `{key}`. Did you mean `{role}`?"
            ))
        }));
        let url = without_discovery_path(url, common.provider);
        let okta_app = common.aws.okta_app.as_ref();
        let saml_app = okta_app
            .filter(|_| provider.exchange_scope(&url).is_some())
            .map(|app| app.id().to_owned());
        let answer_files = common.answers.sources_mut().filter_map(Source::path_mut);
        keys.resolve(answer_files.chain(&mut common.ca_file));
        if common.login == Some(LoginMethod::Client) {
            common.aws.default_to(TokenKind::Access);
        }
        let timeout = common
            .timeout
            .map(|seconds| Duration::from_secs(seconds.get().into()));
        Ok(Self {
            tenant: Tenant {
                login: common.login,
                ca_file: common.ca_file,
                pin_sha256: common.pin_sha256,
                trusted_origins: common.trusted_origins,
                answer_origins: common.answer_origins,
                timeout: timeout.unwrap_or(http::DEFAULT_TIMEOUT),
                authenticator: common.authenticator,
                answers: common.answers,
                saml_app,
                ..Tenant::from_parts(name, url, provider)
            },
            info: common.provider,
            theme: common.theme,
            git: common.git,
            docker: common.docker,
            aws: common.aws,
            warnings,
        })
    }
}

impl Deref for TenantConfig {
    type Target = Tenant;

    fn deref(&self) -> &Tenant {
        &self.tenant
    }
}

/// Returns the role that an answer's key may be a misspelling of. This is a guess, as any key may name a
/// field.
fn misspelt_role(key: &str) -> Option<&'static str> {
    let letters = |text: &str| {
        text.to_lowercase()
            .replace(|c: char| !c.is_alphabetic(), "")
    };
    let roles = Role::ALL.map(Role::name);
    // A key that contains a role's name, such as `newPassword`, `password2` or `totp`, is probably a real
    // field.
    let is_field = roles
        .iter()
        .any(|role| letters(key).contains(&letters(role)));
    nearest(key, roles).filter(|_| !is_field)
}

/// Reduces the URL of a discovery document to the tenant's URL. Any other URL is returned unchanged.
fn without_discovery_path(url: ServerUrl, provider: &ProviderInfo) -> ServerUrl {
    let Some((issuer, _)) = url.as_str().split_once("/.well-known/") else {
        return url;
    };
    let tenant = issuer.strip_suffix(provider.discovery_path);
    ServerUrl::parse(tenant.unwrap_or(issuer)).unwrap_or(url)
}

/// Returns the unread keys that belong to another provider. Fails on a key that no provider has.
fn foreign_keys(keys: &Keys<'_>) -> Result<Vec<(String, &'static ProviderInfo)>, Problem> {
    let providers = || provider::ALL.iter().copied();
    let with_owner = |(key, offset): (&str, usize)| {
        let owner = providers().find(|info| info.keys().any(|own| own == key));
        owner.map(|owner| (key.to_owned(), owner)).ok_or_else(|| {
            let mut known = keys.known();
            known.extend(providers().flat_map(ProviderInfo::keys));
            known.sort_unstable();
            known.dedup();
            Problem::UnknownKey {
                key: key.to_owned(),
                offset,
                known,
            }
        })
    };
    keys.unread().map(with_owner).collect()
}

fn page<'de, D: Deserializer<'de>>(from: D) -> Result<ServerUrl, D::Error> {
    ServerUrl::parse_page(&String::deserialize(from)?).map_err(D::Error::custom)
}

fn provider<'de, D: Deserializer<'de>>(from: D) -> Result<&'static ProviderInfo, D::Error> {
    provider::named(&String::deserialize(from)?).map_err(D::Error::custom)
}
