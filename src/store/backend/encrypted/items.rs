//! The `encrypted` backend: reading and writing items, and re-encrypting them when the key changes.

use std::path::Path;
use std::sync::Arc;

use super::keys::{DataKeys, StoreKey};
use super::prompt::PassphrasePrompt;
use super::unlock::{KeyFile, KeySources};
use crate::store::backend::folder::{self, Folder};
use crate::store::backend::interface::{Backend, Bytes};
use crate::store::error::BackendError;
use crate::store::folders::StateFolders;
use crate::store::kind::StoreKind;

/// An upper bound on the bytes that age's header and tags add to an entry of ordinary size.
const OVERHEAD: usize = 1024;

pub(crate) struct Encrypted {
    key_file: KeyFile,
    items: Folder,
    /// Whether the config selects this backend. If not, it counts as absent until a key is configured or the
    /// key file exists.
    is_chosen: bool,
}

impl Encrypted {
    pub(in crate::store) fn new(
        folders: &StateFolders,
        sources: KeySources,
        is_chosen: bool,
    ) -> Self {
        let folder = folders.state.join("encrypted");
        let unlocking = folders.lock_file(StoreKind::Encrypted, "unlock");
        Self {
            items: Folder::new(folder.join("items"), "age"),
            key_file: KeyFile::new(folder, sources, unlocking),
            is_chosen,
        }
    }

    pub(crate) fn folder(&self) -> &Path {
        &self.key_file.folder
    }

    pub(crate) fn prompt(&self) -> Option<&dyn PassphrasePrompt> {
        self.key_file.sources.prompt.as_deref()
    }

    pub(crate) fn exists(&self) -> bool {
        self.key_file.exists()
    }

    pub(crate) fn is_available(&self) -> bool {
        self.is_chosen || self.key_file.sources.configured.is_some() || self.exists()
    }

    pub(crate) fn create(&self) -> Result<(), BackendError> {
        self.key_file.open_or_create().map(drop)
    }

    pub(crate) fn keep_unlocked(&self) -> Result<(), BackendError> {
        self.key_file.keep_unlocked()
    }

    pub(crate) fn lock(&self) -> Result<(), BackendError> {
        self.key_file.forget()
    }

    /// Protects the store with a new key. The data key is replaced too, so the old key and a copy of the old
    /// `key.age` cannot decrypt anything written later.
    ///
    /// If the process is killed at any step, either the old key or the new one still decrypts every item.
    pub(crate) fn change_key(&self, key: &StoreKey) -> Result<(), BackendError> {
        let new = DataKeys::generate();
        if let Some(old) = self.key_file.open()? {
            self.key_file.write(key, new.with_older(&old).into())?;
            for path in self.items.files()? {
                if let Some(value) = folder::read(&path)?.and_then(|file| old.decrypt(&file)) {
                    folder::replace(&path, &new.encrypt(&value)?)?;
                }
            }
        }
        self.key_file.forget()?;
        self.key_file.write(key, new.into())
    }

    fn keys_for_writing(&self) -> Result<Arc<DataKeys>, BackendError> {
        self.check_available()?;
        self.key_file.open_or_create()
    }

    fn check_available(&self) -> Result<(), BackendError> {
        if self.is_available() {
            Ok(())
        } else {
            Err(BackendError::Absent("no encrypted store".into()))
        }
    }
}

impl Backend for Encrypted {
    fn kind(&self) -> StoreKind {
        StoreKind::Encrypted
    }

    fn open(&self) -> Result<(), BackendError> {
        self.keys_for_writing().map(drop)
    }

    /// Needs no key if the item does not exist.
    fn get(&self, key: &str) -> Result<Option<Bytes>, BackendError> {
        let mut file = self.items.get(key)?;
        while let Some(content) = &file {
            let keys = self.key_file.open()?;
            if let Some(value) = keys.and_then(|keys| keys.decrypt(content)) {
                return Ok(Some(value));
            }
            // Readers take no lock, so the key may have been changed since the file was read.
            let latest = self.items.get(key)?;
            if latest == file {
                return Ok(Some(Bytes::default()));
            }
            file = latest;
        }
        self.check_available().map(|()| None)
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), BackendError> {
        let file = self.keys_for_writing()?.encrypt(value)?;
        self.items.set(key, &file)
    }

    fn remove(&self, key: &str) -> Result<(), BackendError> {
        self.items.remove(key)
    }

    fn reserve(&self, key: &str, size: usize) -> Result<bool, BackendError> {
        self.items.reserve(key, size + OVERHEAD)
    }

    fn release(&self, key: &str) {
        self.items.release(key);
    }
}
