//! Edits the config file while preserving its comments, layout and encoding.
//!
//! Each edit rereads the file, changes it with `toml_edit`, and checks that the result still loads. Nothing
//! is saved until the caller calls `write` on the result, so an edit can also serve as a preview.

use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use toml_edit::{Decor, DocumentMut, Item, RawString, Table, TableLike, Value};

use super::Config;
use crate::base::error::{Error, Result};
use crate::base::{file, user_file};

/// An edit that has been validated but not yet written.
pub(crate) struct PendingEdit<'a> {
    path: &'a Path,
    content: Vec<u8>,
    /// The config as it will be after the edit.
    pub config: Config,
}

impl Config {
    /// Adds a tenant, or sets these keys on an existing one. A key may be dotted, like `git.hosts`.
    pub(crate) fn with_tenant(
        &self,
        name: &str,
        settings: &[(&str, Value)],
    ) -> Result<PendingEdit<'_>> {
        self.edit(|document| self.set_tenant(document, name, settings))
    }

    pub(crate) fn without_tenant(&self, name: &str) -> Result<PendingEdit<'_>> {
        self.edit(|document| {
            let tenants = document.get_mut("tenants")?.as_table_like_mut()?;
            let removed = tenants.remove(name)?;
            if self.default_tenant.as_deref().map(str::trim) == Some(name) {
                let (key, _) = document.remove_entry("default_tenant")?;
                let comments = detached_comments(key.leaf_decor());
                document.decor_mut().set_prefix(comments);
            }
            if let Some(table) = removed.as_table() {
                keep_comments(document, table);
            }
            Some(())
        })
    }

    /// Adds an origin to a tenant's `trusted_origins`.
    pub(super) fn with_trusted(&self, name: &str, origin: &str) -> Result<PendingEdit<'_>> {
        let known = self.tenant(Some(name))?.trusted_origins.iter();
        let origins = Value::from_iter(known.map(|url| url.as_str()).chain([origin]));
        self.with_tenant(name, &[("trusted_origins", origins)])
    }

    pub(crate) fn with_default(&self, name: &str) -> Result<PendingEdit<'_>> {
        self.edit(|document| set(document.as_table_mut(), "default_tenant", name.into()))
    }

    /// Applies `change` to the file's current content. `change` returns `None` if the file no longer has the
    /// structure that it had when it was loaded.
    fn edit(&self, change: impl FnOnce(&mut DocumentMut) -> Option<()>) -> Result<PendingEdit<'_>> {
        let path = &self.path;
        let old = match File::open(path).and_then(file::read_bounded) {
            Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
            outcome => outcome.map_err(|error| cannot_change(path, error))?,
        };
        let text = file::decode(&old).map_err(|error| cannot_change(path, error))?;
        let stale = || cannot_change(path, "it has just been changed by something else");
        let mut document: DocumentMut = text.parse().map_err(|_| stale())?;
        change(&mut document).ok_or_else(stale)?;
        let text = document.to_string();
        let config = Self::parse(&text, path)?.with_environment()?;
        let content = file::encode_like(&old, &text);
        Ok(PendingEdit {
            path,
            content,
            config,
        })
    }

    fn set_tenant(
        &self,
        document: &mut DocumentMut,
        name: &str,
        settings: &[(&str, Value)],
    ) -> Option<()> {
        let is_blank = document.to_string().trim().is_empty();
        // `toml_edit` would put a new table above the file's trailing comments, which would then seem to
        // describe it.
        let last_comments = document
            .trailing()
            .as_str()
            .unwrap_or_default()
            .trim_end()
            .to_owned();
        // When adding a second tenant, make the first the default, so that commands without a name keep
        // working.
        if let (None, 1, Some(only)) = (
            &self.default_tenant,
            self.tenants.len(),
            self.tenants.keys().next(),
        ) && only != name
        {
            document.insert("default_tenant", only.into());
        }

        let mut parent = Table::new();
        parent.set_implicit(true);
        let mut table = Table::new();
        if !self.tenants.contains_key(name) && !is_blank {
            document.set_trailing("");
            let gap = if last_comments.is_empty() {
                "\n"
            } else {
                "\n\n"
            };
            table
                .decor_mut()
                .set_prefix(format!("{last_comments}{gap}"));
        }
        let tenants = child(document.as_table_mut(), "tenants", parent)?;
        let tenant = child(tenants, name, table)?;
        for (key, value) in settings {
            set(tenant, key, value.clone())?;
        }
        Some(())
    }
}

impl PendingEdit<'_> {
    /// Backs up the unedited file, and returns the backup's path.
    pub(crate) fn back_up(&self) -> Result<PathBuf> {
        user_file::back_up(self.path).map_err(|error| cannot_change(self.path, error))
    }

    /// Writes the file, and loads it again.
    pub(crate) fn write(self) -> Result<Config> {
        user_file::write(self.path, &self.content)
            .map_err(|error| cannot_change(self.path, error))?;
        Config::load(self.path)
    }
}

/// Sets a key, keeping the alias that the file already uses for it and any comment after its value.
fn set(table: &mut dyn TableLike, key: &str, mut value: Value) -> Option<()> {
    if let Some((first, rest)) = key.split_once('.') {
        let mut dotted = Table::new();
        dotted.set_dotted(true);
        return set(child(table, first, dotted)?, rest, value);
    }
    let key = match key {
        "url" if table.contains_key("issuer") => "issuer",
        "registries" if table.contains_key("hosts") => "hosts",
        _ => key,
    };
    if let Some(present) = table.get_mut(key).and_then(Item::as_value_mut) {
        *value.decor_mut() = present.decor().clone();
        *present = value;
    } else {
        table.insert(key, value.into());
    }
    Some(())
}

/// Returns the comments above an item that are separated from it by a blank line, and so do not describe it.
fn detached_comments(decor: &Decor) -> String {
    match prefix(decor).rsplit_once("\n\n") {
        Some((comments, _)) if comments.contains('#') => format!("{comments}\n"),
        _ => String::new(),
    }
}

/// Preserves a removed table's detached comments by attaching them to the next table or the end of the file.
fn keep_comments(document: &mut DocumentMut, removed: &Table) {
    let comments = detached_comments(removed.decor());
    let mut headers = Vec::new();
    collect_headers(document.as_table(), &mut Vec::new(), &mut headers);
    let later = headers
        .into_iter()
        .filter(|(at, _)| Some(*at) > removed.position());
    let next = later.min().and_then(|(_, keys)| {
        let root = document.as_table_mut();
        keys.iter()
            .try_fold(root, |table, key| table.get_mut(key)?.as_table_mut())
    });
    if let Some(next) = next {
        let joined = comments + prefix(next.decor());
        next.decor_mut().set_prefix(joined);
    } else {
        let joined = comments + document.trailing().as_str().unwrap_or_default();
        document.set_trailing(joined);
    }
}

/// Collects the position and key path of every `[table]` header.
fn collect_headers(table: &Table, keys: &mut Vec<String>, found: &mut Vec<(isize, Vec<String>)>) {
    let position = table.position().filter(|_| !table.is_implicit());
    found.extend(position.map(|at| (at, keys.clone())));
    for (key, item) in table {
        if let Some(inner) = item.as_table() {
            keys.push(key.to_owned());
            collect_headers(inner, keys, found);
            keys.pop();
        }
    }
}

fn prefix(decor: &Decor) -> &str {
    decor
        .prefix()
        .and_then(RawString::as_str)
        .unwrap_or_default()
}

fn child<'a>(
    parent: &'a mut dyn TableLike,
    key: &str,
    new: Table,
) -> Option<&'a mut dyn TableLike> {
    if !parent.contains_key(key) {
        parent.insert(key, Item::Table(new));
    }
    parent.get_mut(key)?.as_table_like_mut()
}

fn cannot_change(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::usage(format!("Cannot change {}: {cause}.", path.display()))
        .hint("Name another file with --config.")
}
