//! The [`Store`] type and its read operations. Constructors are in `open`, and writes in `writer`.

use std::sync::Arc;

use super::backend::{Backend, Encrypted};
use super::cache::Cache;
use super::entry::{self, EntryState, StoreEntry};
use super::error::BackendError;
use super::folders::StateFolders;
use super::kind::StoreKind;
use super::lock::LockFile;
use super::scope::ConfigScope;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;

/// The key of an item that exists only while a write is being tested.
pub(super) const PROBE: &str = "check";

/// Where logins are kept between runs. Clones use the same connections.
#[derive(Clone)]
pub struct Store {
    /// The backends in use, in order of preference. Absent ones are skipped.
    pub(super) backends: Vec<Arc<dyn Backend>>,
    /// Also includes the unused backends, which may hold entries from an earlier `store` setting.
    pub(super) all_backends: Vec<Arc<dyn Backend>>,
    pub(super) encrypted: Arc<Encrypted>,
    pub(super) cache: Cache,
    pub(super) folders: StateFolders,
    pub(super) scope: ConfigScope,
}

impl Store {
    /// Reads an entry. A damaged entry is an error; use [`Self::find`] to handle that case.
    pub(crate) fn load<T: StoreEntry>(&self, name: &str) -> Result<Option<T>> {
        match self.find(name)? {
            EntryState::Valid(entry, _) => Ok(Some(entry)),
            EntryState::Missing => Ok(None),
            EntryState::Damaged => Err(entry::damaged::<T>(name)),
        }
    }

    /// Reads an entry, along with the backend that holds it. An entry from a newer release is an error.
    pub(crate) fn find<T: StoreEntry>(&self, name: &str) -> Result<EntryState<T>> {
        let mut absent_causes = Vec::new();
        // A save clears the backends after the one that it used, so the last copy is the newest.
        for backend in self.backends.iter().rev() {
            match entry::read(backend.as_ref(), name) {
                Ok(EntryState::Missing) => {}
                Ok(found) => return Ok(found),
                Err(BackendError::Absent(cause)) => absent_causes.insert(0, cause),
                Err(error) => return Err(error.explain(backend.kind())),
            }
        }
        if absent_causes.len() == self.backends.len() {
            return Err(no_store(&absent_causes));
        }
        Ok(EntryState::Missing)
    }

    /// The kinds of backend in use, in order of preference.
    pub(crate) fn kinds(&self) -> impl DoubleEndedIterator<Item = StoreKind> {
        self.backends.iter().map(|backend| backend.kind())
    }

    /// Restricts the store to one backend, which need not be in use. The error says why it is unavailable.
    pub(crate) fn only(&self, kind: StoreKind) -> Result<Self, String> {
        let backend = self.all_backends.iter().find(|b| b.kind() == kind);
        let backend = backend.ok_or("this program does not use it")?;
        if let Err(BackendError::Absent(cause)) = backend.get(PROBE) {
            return Err(cause);
        }
        Ok(Self {
            backends: vec![backend.clone()],
            ..self.clone()
        })
    }

    /// Drops the backends that lose their items at a reboot. Returns `None` if no backend remains.
    pub(crate) fn persistent_only(mut self) -> Option<Self> {
        self.backends.retain(|b| b.kind().survives_reboot());
        (!self.backends.is_empty()).then_some(self)
    }

    pub(crate) fn cache(&self) -> &Cache {
        &self.cache
    }

    /// The lock for `key`, shared by every process that uses this store.
    pub(crate) fn lock_file(&self, key: &str) -> LockFile {
        let best = self.kinds().next().unwrap_or(StoreKind::File);
        self.folders.lock_file(best, key)
    }
}

pub(super) fn no_store(causes: &[String]) -> Error {
    let hint = if cfg!(target_os = "linux") && causes.len() == 1 {
        phrase!("hint-store")
    } else {
        phrase!("hint-store-file")
    };
    Error::store(phrase!("error-store-none", cause = causes.join("; "))).hint(hint)
}
