//! Which config file a login belongs to. Tenants of the same name in two files have separate logins.
//!
//! A login's name ends in a suffix that is a hash of the file's real path. Users often move their config
//! folder into a dotfiles repository and symlink it back, which changes the real path. A login is therefore
//! also looked up under the suffixes that the file may have had before.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::fingerprint;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct ConfigScope {
    /// The file's absolute path, as it was given.
    path: PathBuf,
    /// The same path, with symlinks in its parent folders resolved.
    real_path: PathBuf,
}

impl ConfigScope {
    pub(crate) fn of_config(path: &Path) -> Self {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Self {
            real_path: real_path(&path).unwrap_or_else(|| path.clone()),
            path,
        }
    }

    pub(crate) fn suffix(&self) -> String {
        fingerprint::of_path(&self.real_path)
    }

    /// The current suffix, then the one that the file would have had before each symlink in its path existed.
    pub(crate) fn suffixes(&self) -> Vec<String> {
        let mut suffixes = vec![self.suffix()];
        if self.path != self.real_path {
            suffixes.extend(self.path.ancestors().skip(2).filter_map(|folder| {
                let rest = self.path.strip_prefix(folder).ok()?;
                Some(fingerprint::of_path(
                    &folder.canonicalize().ok()?.join(rest),
                ))
            }));
            suffixes.dedup();
        }
        suffixes
    }

    /// Whether this is the config file that `earlier` describes, even if it has since moved.
    ///
    /// If a symlink was switched from one existing folder to another, the files count as different.
    pub(crate) fn is_same_config(&self, earlier: &Self) -> bool {
        earlier.real_path == self.real_path
            || real_path(&earlier.real_path)
                .or_else(|| real_path(&earlier.path))
                .is_some_and(|path| path == self.real_path)
    }
}

/// Resolves symlinks in the parent folders only. The file itself may be a symlink whose target changes often,
/// as under Nix.
fn real_path(path: &Path) -> Option<PathBuf> {
    Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
}
