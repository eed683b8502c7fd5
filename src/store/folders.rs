//! The folders for a store's support files: locks, the index, and the key that seals kernel entries.
//!
//! The keyrings are per user and ignore `XDG_STATE_HOME`, so their support files must not depend on it
//! either, or two shells could take different locks. They go in the default state folder under `HOME`. The
//! configured state folder is the fallback, for a home folder that is read-only.

use std::path::{Path, PathBuf};

use super::fingerprint::file_name;
use super::kind::StoreKind;
use super::lock::LockFile;

#[derive(Clone)]
pub(super) struct StateFolders {
    /// The default state folder, if another is configured.
    default: Option<PathBuf>,
    pub state: PathBuf,
}

impl StateFolders {
    pub(crate) fn new(state: PathBuf, default: Option<PathBuf>) -> Self {
        Self {
            default: default.filter(|default| *default != state),
            state,
        }
    }

    /// The folders that hold this backend's support files, in order of preference.
    pub(crate) fn of(&self, store: StoreKind) -> impl Iterator<Item = &Path> {
        let default = self.default.as_deref().filter(|_| !store.is_file_based());
        default.into_iter().chain([self.state.as_path()])
    }

    pub(crate) fn lock_file(&self, store: StoreKind, key: &str) -> LockFile {
        let name = file_name(key, "lock");
        LockFile::new(
            self.of(store)
                .map(|folder| folder.join("locks").join(&name)),
        )
    }
}
