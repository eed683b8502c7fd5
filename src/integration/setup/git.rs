//! Registers authtui as the credential helper for a tenant's hosts, in git's global config.
//!
//! After a token works, git sends it to every helper to store, which could leak it to disk. An empty `helper`
//! value clears the list, but only of the helpers that git has read so far. So our sections must come last in
//! the file, which `git config` does not guarantee, and this module edits the file itself.

use std::path::PathBuf;

use super::config_file::ConfigFile;
use super::git_helpers::{self, Helper};
use super::{ToolSetup, helper, not_configured, path_from_env, write_error};
use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::config::{Config, TenantConfig};
use crate::http::ServerUrl;

pub(crate) struct GitSetup {
    tenant: String,
    hosts: Vec<ServerUrl>,
    helper: String,
}

impl GitSetup {
    pub(crate) fn new(config: &Config, tenant: &TenantConfig) -> Result<Self> {
        if tenant.git.hosts.is_empty() {
            return Err(not_configured(
                tenant,
                "git.hosts",
                "https://git.example.com",
            ));
        }
        let command = helper(config, &["credential", "git"], tenant, &[])?;
        Ok(Self {
            tenant: tenant.name.clone(),
            hosts: tenant.git.hosts.clone(),
            // git runs this with `sh`, on Windows too.
            helper: format!("!{}", command.for_shell()),
        })
    }

    /// Removes the tenant's helper, which re-enables the earlier ones. Returns the files that changed.
    pub(crate) fn undo(tenant: &str) -> Result<Vec<PathBuf>> {
        let path = global_config();
        let has_changed = ConfigFile::edit(&path, |file| {
            remove(file, tenant);
            Ok(())
        })?;
        Ok(Vec::from_iter(has_changed.then_some(path)))
    }

    /// Returns the other helpers that git currently runs for the tenant's hosts.
    fn other_helpers(&self) -> Result<Vec<(&ServerUrl, Helper)>> {
        let all = git_helpers::list().map_err(|cause| write_error(&self.path(), cause))?;
        let mut others = Vec::new();
        for host in &self.hosts {
            let active = git_helpers::active_for(host, &all).into_iter();
            let is_other = |helper: &Helper| !is_helper_of(&self.tenant, &helper.command);
            others.extend(active.filter(is_other).map(|helper| (host, helper)));
        }
        Ok(others)
    }
}

impl ToolSetup for GitSetup {
    fn path(&self) -> PathBuf {
        global_config()
    }

    fn text(&self) -> String {
        let mut lines = Vec::new();
        for host in &self.hosts {
            lines.push(format!("[credential {}]", quote(host.as_str())));
            let path = (host.path() != "/").then_some(("useHttpPath", "true"));
            let settings = path
                .into_iter()
                .chain([("helper", ""), ("helper", &self.helper)]);
            lines.extend(settings.map(|(key, value)| format!("\t{key} = {}", quote(value))));
        }
        lines.join("\n")
    }

    fn write(&self) -> Result<()> {
        let turned_off = self.other_helpers()?;
        ConfigFile::edit(&self.path(), |file| {
            remove(file, &self.tenant);
            file.append(&self.text());
            Ok(())
        })?;
        if let Some((host, helper)) = self.other_helpers()?.first() {
            Self::undo(&self.tenant)?;
            let message = phrase!(
                "error-git-other-helper",
                host = host.as_str(),
                helper = helper.name(),
                origin = &helper.origin
            );
            return Err(Error::other(message).hint(phrase!("hint-git-other-helper")));
        }
        for (host, helper) in turned_off {
            let (host, helper) = (host.as_str(), helper.name());
            let note = t!("setup-git-turned-off", host = host, helper = helper);
            tracing::info!("{note}");
        }
        Ok(())
    }
}

/// Returns the file that `git config --global` would write to.
fn global_config() -> PathBuf {
    let usual = path_from_env("GIT_CONFIG_GLOBAL", "~/.gitconfig");
    let other = path_from_env("XDG_CONFIG_HOME", "~/.config").join("git/config");
    let is_named = variable("GIT_CONFIG_GLOBAL").is_some();
    if is_named || usual.exists() || !other.exists() {
        usual
    } else {
        other
    }
}

/// Removes the tenant's helpers, the lines that `setup` wrote above each, and any section left empty.
fn remove(file: &mut ConfigFile, tenant: &str) {
    let is_ours = |file: &ConfigFile, at| {
        value(file, at, "helper").is_some_and(|command| is_helper_of(tenant, &command))
    };
    let is_header = |file: &ConfigFile, at| file.line(at).trim_start().starts_with('[');
    while let Some(at) = (0..file.len()).rfind(|&at| is_ours(file, at)) {
        let mut start = at;
        for (key, ours) in [("helper", ""), ("useHttpPath", "true")] {
            match start.checked_sub(1) {
                Some(above) if value(file, above, key).as_deref() == Some(ours) => start = above,
                _ => break,
            }
        }
        let next = (at + 1..file.len()).find(|&next| file.has_content(next, &['#', ';']));
        let header = start.checked_sub(1).filter(|&above| {
            let is_bare = is_header(file, above) && file.line(above).ends_with(']');
            is_bare && next.is_none_or(|next| is_header(file, next))
        });
        file.replace(header.unwrap_or(start)..at + 1, "", "");
    }
}

fn is_helper_of(tenant: &str, command: &str) -> bool {
    let words = command.strip_prefix('!').and_then(shlex::split);
    words.is_some_and(|words| {
        words
            .get(1..4)
            .is_some_and(|it| it == ["credential", "git", tenant])
    })
}

/// The value on this line, if it sets this key.
fn value(file: &ConfigFile, at: usize, key: &str) -> Option<String> {
    let (name, written) = file.line(at).split_once('=')?;
    let (mut value, mut is_quoted) = (String::new(), false);
    let mut chars = written.chars();
    while let Some(c) = chars.next() {
        match c {
            '"' => is_quoted = !is_quoted,
            '#' | ';' if !is_quoted => break,
            '\\' => value.push(chars.next()?),
            _ => value.push(c),
        }
    }
    let is_key = name.trim().eq_ignore_ascii_case(key);
    is_key.then(|| value.trim().to_owned())
}

fn quote(value: &str) -> String {
    format!("\"{}\"", value.replace('\\', r"\\").replace('"', "\\\""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_tenants_own_lines_are_removed() {
        let ours = "\thelper = \n\thelper = !/bin/authtui credential git work ; Ours.\n";
        let other = "[credential \"https://b\"]\n\thelper = !authtui credential git home\n";
        for (before, after) in [
            (format!("[credential \"https://a\"]\n{ours}{other}"), other),
            (
                format!("[credential \"https://a\"]\n{ours}\tusername = me\n"),
                "[credential \"https://a\"]\n\tusername = me\n",
            ),
        ] {
            let mut file = ConfigFile::new(&before);
            remove(&mut file, "work");
            assert_eq!(file.to_text(), after);
        }
    }
}
