//! An index of the stored logins and the backends that hold them. It contains no secrets.
//!
//! Without the index, `logout` could not tell an empty keyring from one that this session cannot reach, nor
//! find a login whose tenant was renamed. Each login has a small index file, so updates need no lock and a
//! damaged file affects no other login.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::entry::StoreEntry;
use super::fingerprint::file_name;
use super::handle::Store;
use super::kind::StoreKind;
use super::scope::ConfigScope;
use crate::base::file;

/// Where an entry is stored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct EntryLocation {
    pub store: StoreKind,
    /// The entry's full name, from [`Store::scoped_name`].
    pub name: String,
}

#[derive(Serialize, Deserialize)]
struct IndexFile {
    name: String,
    config: ConfigScope,
}

impl EntryLocation {
    /// The name as it was given to [`Store::scoped_name`].
    pub(crate) fn short_name(&self) -> &str {
        self.name.rsplit_once('/').map_or("", |(name, _)| name)
    }
}

impl Store {
    /// The full name of an entry that belongs to this store's config file.
    pub(crate) fn scoped_name(&self, name: &str) -> String {
        format!("{name}/{}", self.scope.suffix())
    }

    /// The full names that the entry may have been saved under before the config file moved.
    pub(crate) fn former_names<T: StoreEntry>(&self, name: &str) -> Vec<String> {
        let guessed = self.scope.suffixes().into_iter();
        let indexed = self.locations::<T>().into_iter();
        let mut names: Vec<_> = indexed
            .filter(|location| location.short_name() == name)
            .map(|location| location.name)
            .chain(guessed.map(|suffix| format!("{name}/{suffix}")))
            .filter(|former| *former != self.scoped_name(name))
            .collect();
        names.sort();
        names.dedup();
        names
    }

    /// The entries of this config file that are known to be stored, in any kind of store.
    pub(crate) fn locations<T: StoreEntry>(&self) -> Vec<EntryLocation> {
        let mut locations = Vec::new();
        for store in StoreKind::ALL {
            let indexed = self.read_index::<T>(store);
            let indexed = indexed.filter(|file| self.scope.is_same_config(&file.config));
            locations.extend(indexed.map(|IndexFile { name, .. }| EntryLocation { store, name }));
        }
        // Releases without the index saved files that can be found only by listing the folder.
        for backend in &self.all_backends {
            for suffix in self.scope.suffixes() {
                let names = backend.list(T::KIND, &suffix).into_iter();
                let store = backend.kind();
                locations.extend(names.map(|name| EntryLocation { store, name }));
            }
        }
        locations
    }

    /// The names of the entries in one store, whichever config file they belong to.
    pub(super) fn indexed_names<T: StoreEntry>(&self, store: StoreKind) -> Vec<String> {
        self.read_index::<T>(store).map(|file| file.name).collect()
    }

    /// A failure is only logged, because a login that is missing from the index is still usable.
    pub(crate) fn add_to_index<T: StoreEntry>(&self, location: &EntryLocation) {
        let Ok(content) = serde_json::to_vec(&IndexFile {
            name: location.name.clone(),
            config: self.scope.clone(),
        }) else {
            return;
        };
        let is_listed = self.index_paths::<T>(location).any(|path| {
            fs::read(&path).is_ok_and(|present| present == content)
                || file::write_private(&path, &content).is_ok()
        });
        if !is_listed {
            tracing::debug!("the index of logins cannot be written");
        }
    }

    pub(crate) fn remove_from_index<T: StoreEntry>(&self, location: &EntryLocation) {
        for path in self.index_paths::<T>(location) {
            // A stale index file only costs an extra lookup in that backend.
            let _ = fs::remove_file(path);
        }
    }

    /// The paths where the entry's index file may be.
    pub(crate) fn index_paths<T: StoreEntry>(
        &self,
        location: &EntryLocation,
    ) -> impl Iterator<Item = PathBuf> {
        let name = file_name(&location.name, "json");
        self.index_folders::<T>(location.store)
            .map(move |folder| folder.join(&name))
    }

    fn read_index<T: StoreEntry>(&self, store: StoreKind) -> impl Iterator<Item = IndexFile> {
        self.index_folders::<T>(store)
            .flat_map(|folder| fs::read_dir(folder).into_iter().flatten())
            .filter_map(|file| read(&file.ok()?.path()))
    }

    fn index_folders<T: StoreEntry>(&self, store: StoreKind) -> impl Iterator<Item = PathBuf> {
        let name = format!("{}-{}", store.name(), T::KIND);
        self.folders
            .of(store)
            .map(move |folder| folder.join("index").join(&name))
    }
}

fn read(path: &Path) -> Option<IndexFile> {
    serde_json::from_str(&file::read_text(path).ok()?).ok()
}
