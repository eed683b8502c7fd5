//! Configures kubectl, git, Docker and the AWS tools to get their credentials from authtui.
//!
//! Each tool's module implements [`ToolSetup`]. Its edit is idempotent and preserves the rest of the file.
//! Each also has an `undo`, which needs only the tenant's name, so that it works after the tenant has been
//! removed.
//!
//! `config_file` does line edits and backups, `tree` and `yaml` edit JSON and YAML, and `git_helpers` asks
//! git which helpers it runs.

mod aws;
mod config_file;
mod docker;
mod git;
mod git_helpers;
mod kubectl;
mod tree;
mod yaml;

use std::path::{Path, PathBuf};

pub(crate) use aws::{AwsSetup, Profile};
pub(crate) use docker::DockerSetup;
pub(crate) use git::GitSetup;
pub(crate) use kubectl::KubectlSetup;
pub(super) use tree::parse as parse_yaml;

use super::Invocation;
use super::command::unsafe_word_error;
use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};

pub(crate) trait ToolSetup {
    /// The tool's configuration file.
    fn path(&self) -> PathBuf;

    /// The text to add to that file.
    fn text(&self) -> String;

    /// Makes the change to the file.
    fn write(&self) -> Result<()>;

    /// Problems in the current environment that would stop the setup from working.
    fn warnings(&self) -> Vec<Text> {
        Vec::new()
    }

    /// A step that the user must still take, if any.
    fn next_step(&self) -> Option<Text> {
        None
    }
}

/// Builds `authtui COMMAND TENANT OPTIONS`, for the tool to run.
fn helper(
    config: &Config,
    command: &[&str],
    tenant: &TenantConfig,
    options: &[&str],
) -> Result<Invocation> {
    // Such a name would be parsed as an option.
    if tenant.name.starts_with('-') {
        return Err(unsafe_word_error(&tenant.name));
    }
    Invocation::new(config, &[command, &[&tenant.name], options].concat()).installed()
}

/// Returns the path in the environment variable `name`, or else the default, with `~` expanded.
fn path_from_env(name: &str, usual: &str) -> PathBuf {
    file::expand_home(Path::new(variable(name).as_deref().unwrap_or(usual)))
}

fn not_configured(tenant: &TenantConfig, key: &str, example: &str) -> Error {
    Error::usage(phrase!(
        "error-setup-empty",
        tenant = &tenant.name,
        key = key
    ))
    .hint(phrase!(
        "hint-setup-empty",
        example = format!("{key} = [\"{example}\"]")
    ))
}

fn write_error(path: &Path, cause: impl ToString) -> Error {
    let (path, cause) = (path.display().to_string(), cause.to_string());
    Error::other(phrase!("error-setup-write", path = path, cause = cause))
        .hint(phrase!("hint-setup-by-hand"))
}
