//! The TOML file: finding it, reading it, and picking a tenant from it.
//!
//! Its errors are in English, since the file is what chooses the language.

mod answers;
mod diagnose;
mod edit;
mod source;
mod tenant;
#[cfg(test)]
mod tests;
mod theme;
mod tools;
mod value;

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde::Deserialize;

pub use answers::Answers;
pub use diagnose::nearest;
pub use source::Source;
pub use tenant::{Authenticator, ClientAuth, DEFAULT_REDIRECT_URI, ProviderName, Sso, Tenant};
pub use theme::{Theme, ThemeColor};
pub use tools::{Region, Registry, RoleArn, TokenKind, Username};
pub(crate) use value::words;
pub use value::{ServerUrl, Word};

use crate::error::{Error, Result};
use crate::file;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    #[serde(skip)]
    pub path: PathBuf,
    pub default_tenant: Option<String>,
    pub store: StoreChoice,
    /// Whether short-lived tokens may be cached in the kernel keyring. They may by default.
    pub cache: Option<bool>,
    #[serde(alias = "lang", deserialize_with = "value::language")]
    pub language: Option<unic_langid::LanguageIdentifier>,
    pub theme: Theme,
    pub tenants: BTreeMap<String, Tenant>,
}

value::words! {
    #[derive(Default)]
    pub enum StoreChoice {
        /// The first of `keyring` and `kernel` that works.
        #[default]
        Auto = "auto",
        Keyring = "keyring",
        Kernel = "kernel",
        File = "file",
    }
}

impl Config {
    /// The flag wins over `AUTHTUI_CONFIG`, which wins over the platform's folder.
    pub fn locate(flag: Option<&Path>) -> Result<PathBuf> {
        let named = flag
            .map(Path::to_owned)
            .or_else(|| variable("AUTHTUI_CONFIG").map(PathBuf::from));
        match named {
            Some(path) => Ok(file::expand_home(&path)),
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

    /// Reads the file, and lets `AUTHTUI_STORE` override it. A missing file has no tenants.
    pub fn load(path: &Path) -> Result<Self> {
        let text = match file::read_text(path) {
            Ok(text) => text,
            Err(error) if error.kind() == ErrorKind::NotFound => String::new(),
            Err(error) => {
                return Err(Error::usage(format!(
                    "Cannot read {}: {error}.",
                    path.display()
                )));
            }
        };
        Self::parse(&text, path)?.with_environment()
    }

    pub fn with_environment(mut self) -> Result<Self> {
        if let Some(store) = variable("AUTHTUI_STORE") {
            self.store = StoreChoice::from_word(&store)
                .map_err(|problem| Error::usage(format!("AUTHTUI_STORE: {problem}.")))?;
        }
        Ok(self)
    }

    pub fn parse(text: &str, path: &Path) -> Result<Self> {
        let mut config: Self =
            toml::from_str(text).map_err(|error| diagnose::explain(&error, text, path))?;
        config.path = path.to_owned();
        let folder = path.parent().unwrap_or(Path::new(""));
        for (name, tenant) in &mut config.tenants {
            tenant.name.clone_from(name);
            tenant.resolve_paths(folder);
        }
        Ok(config)
    }

    /// The tenant named on the command line, in `AUTHTUI_TENANT` or as `default_tenant`, or the only one.
    pub fn tenant(&self, argument: Option<&str>) -> Result<&Tenant> {
        let path = self.path.display();
        let names = || self.tenants.keys().map(String::as_str);
        let listed = || names().collect::<Vec<_>>().join(", ");
        let Some(first) = self.tenants.values().next() else {
            return Err(Error::usage(format!("No tenant is configured in {path}."))
                .hint("Add one with `authtui init`, or try `authtui demo`."));
        };
        match self.tenant_name(argument) {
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
        }
    }

    /// The name that was asked for, by any means.
    pub fn tenant_name(&self, argument: Option<&str>) -> Option<String> {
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

/// An environment variable, where empty counts as unset.
pub fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}
