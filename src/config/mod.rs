//! The TOML file: finding it, reading it, and picking a tenant from it.
//!
//! Its errors are in English, since the file is what chooses the language.

mod aws;
mod clean;
mod diagnose;
mod edit;
mod store;
mod tenant;
#[cfg(test)]
mod tests;
mod tools;

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use serde::Deserialize;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

pub(crate) use aws::{AwsSettings, KeyDuration, OktaApp, PrincipalArn, Region, RoleArn};
pub(crate) use tenant::TenantConfig;
pub(crate) use tools::{Registry, Username, with_scheme};

use self::clean::ValueWarning;
use self::diagnose::Problem;
use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::setting::{self, Keys};
use crate::base::source::Source;
use crate::base::word::{Word as _, nearest};
use crate::base::{file, user_file};
use crate::store::StoreChoice;
use crate::ui::theme::Theme;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Config {
    #[serde(skip)]
    pub path: PathBuf,
    /// Whether there is no file at `path` yet.
    #[serde(skip)]
    pub is_missing: bool,
    pub default_tenant: Option<String>,
    pub store: StoreChoice,
    /// The key of the encrypted store.
    #[serde(deserialize_with = "store::key_source")]
    pub store_key: Option<Source>,
    /// Whether short-lived tokens may be cached in the kernel keyring. They may by default.
    pub cache: Option<bool>,
    #[serde(alias = "lang", deserialize_with = "setting::language")]
    pub language: Option<unic_langid::LanguageIdentifier>,
    pub theme: Theme,
    /// What is probably a mistake among the keys above.
    #[serde(skip)]
    pub warnings: Vec<String>,
    /// Set once the warnings have been given, since a command may pick its tenant several times.
    #[serde(skip)]
    pub warned: OnceLock<()>,
    /// serde only checks that this is a table of tables; `TenantConfig::read` reads them.
    #[serde(deserialize_with = "unread_tables")]
    pub tenants: BTreeMap<String, TenantConfig>,
}

impl Config {
    /// The flag wins over `AUTHTUI_CONFIG`, which wins over the platform's folder.
    pub(crate) fn locate(flag: Option<&Path>) -> Result<PathBuf> {
        match named_file(flag) {
            Some(path) => Ok(path),
            None => file::config_folder()
                .map(|folder| folder.join("config.toml"))
                .map_err(|error| {
                    Error::usage(format!(
                        "There is no folder for the configuration: {error}."
                    ))
                    .hint("Name a file with --config.")
                }),
        }
    }

    /// Fails if the flag or `AUTHTUI_CONFIG` names a file that is not there.
    pub(crate) fn check_exists(&self, flag: Option<&Path>) -> Result<()> {
        match named_file(flag) {
            Some(path) if self.is_missing => Err(diagnose::missing_file(&path)),
            _ => Ok(()),
        }
    }

    /// Fails if other users can change the file, which says where passwords go and what commands run.
    pub(crate) fn check_private(&self) -> Result<()> {
        let Some(open) = user_file::writable_by_others(&self.path) else {
            return Ok(());
        };
        let open = open.display();
        Err(Error::usage(format!(
            "Other users can write to {open}, and so can redirect your password or run commands as you."
        ))
        .hint(format!("Make sure that you own it, and run `chmod go-w {open}`.")))
    }

    /// Reads the file, and lets `AUTHTUI_STORE` override it. A missing file has no tenants.
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let text = match file::read_text(path) {
            Ok(text) => Some(text),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => {
                return Err(Error::usage(format!(
                    "Cannot read {}: {error}.",
                    path.display()
                )));
            }
        };
        let mut config = Self::parse(text.as_deref().unwrap_or_default(), path)?;
        config.is_missing = text.is_none();
        config.with_environment()
    }

    pub(crate) fn with_environment(mut self) -> Result<Self> {
        if let Some(store) = variable("AUTHTUI_STORE") {
            self.store = StoreChoice::from_word(&store)
                .map_err(|problem| Error::usage(format!("AUTHTUI_STORE: {problem}.")))?;
        }
        Ok(self)
    }

    pub(crate) fn parse(text: &str, path: &Path) -> Result<Self> {
        Self::read(text, path).map_err(|problem| diagnose::explain(&problem, text, path))
    }

    fn read(text: &str, path: &Path) -> Result<Self, Problem> {
        let mut document = DeTable::parse(text)?;
        let mut tenants = BTreeMap::new();
        let clean = |table: &mut DeTable<'_>| -> Result<Vec<String>, Problem> {
            let describe = |ValueWarning {
                                offset,
                                text: doubt,
                            }| {
                let line = diagnose::line_number(text, offset);
                format!("{}, line {line}: {doubt}.", path.display())
            };
            Ok(clean::table(table, text)?
                .into_iter()
                .map(describe)
                .collect())
        };
        let warnings = clean(document.get_mut())?;
        let folder = path.parent().unwrap_or(Path::new(""));
        if let Some(DeValue::Table(tables)) =
            document.get_mut().get_mut("tenants").map(Spanned::get_mut)
        {
            for (name, mut value) in std::mem::take(tables) {
                let span = value.span();
                let DeValue::Table(table) = value.get_mut() else {
                    // Put it back, for serde to report below.
                    tables.insert(name, value);
                    continue;
                };
                diagnose::check_name(name.get_ref(), table)?;
                let warnings = clean(table)?;
                let keys = Keys::new(Spanned::new(span, std::mem::take(table)), folder);
                let tenant = TenantConfig::read(name.get_ref(), keys, warnings)?;
                tenants.insert(name.to_string(), tenant);
            }
        }
        let top_level = Self::deserialize(toml::Deserializer::from(document))?;
        Ok(Self {
            path: path.to_owned(),
            tenants,
            warnings,
            ..top_level
        })
    }

    /// The tenant named on the command line, in `AUTHTUI_TENANT` or as `default_tenant`, or the only one.
    pub(crate) fn tenant(&self, argument: Option<&str>) -> Result<&TenantConfig> {
        let path = self.path.display();
        let names = || self.tenants.keys().map(String::as_str);
        let listed = || names().collect::<Vec<_>>().join(", ");
        let Some(first) = self.tenants.values().next() else {
            return Err(Error::usage(format!("No tenant is configured in {path}."))
                .hint("Add one with `authtui init`, or try `authtui demo`."));
        };
        let chosen = match self.tenant_name(argument) {
            Some(name) => self.tenants.get(&name).ok_or_else(|| {
                Error::usage(format!("There is no tenant `{name}` in {path}.")).hint(match nearest(
                    &name,
                    names(),
                ) {
                    Some(near) => format!("Did you mean `{near}`?"),
                    None => format!("Its tenants are: {}.", listed()),
                })
            }),
            None if self.tenants.len() == 1 => Ok(first),
            None => Err(
                Error::usage(format!("{path} has several tenants: {}.", listed()))
                    .hint("Name one, or set `default_tenant` or AUTHTUI_TENANT."),
            ),
        }?;
        self.warned.get_or_init(|| self.warn(chosen));
        Ok(chosen)
    }

    fn warn(&self, tenant: &TenantConfig) {
        if let Err(error) = self.check_private() {
            tracing::warn!("{}", error.paragraph());
        }
        for warning in self.warnings.iter().chain(&tenant.warnings) {
            tracing::warn!("{warning}");
        }
    }

    /// The name that was asked for, by any means.
    pub(crate) fn tenant_name(&self, argument: Option<&str>) -> Option<String> {
        let name = argument
            .map(str::to_owned)
            .or_else(|| variable("AUTHTUI_TENANT"));
        Some(
            name.or_else(|| self.default_tenant.clone())?
                .trim()
                .to_owned(),
        )
    }
}

fn named_file(flag: Option<&Path>) -> Option<PathBuf> {
    let flag = flag.map(Path::to_owned);
    let path = flag.or_else(|| variable("AUTHTUI_CONFIG").map(PathBuf::from))?;
    Some(file::expand_home(&path))
}

fn unread_tables<'de, D: serde::Deserializer<'de>>(
    from: D,
) -> Result<BTreeMap<String, TenantConfig>, D::Error> {
    BTreeMap::<String, toml::Table>::deserialize(from).map(|_| BTreeMap::new())
}
