//! Tests of the store against fake backends that fail on demand. End-to-end tests cover the real keyrings.

mod encrypted;
mod entries;
mod properties;

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;

use tempfile::TempDir;

use super::backend::{Backend, Bytes};
use super::error::BackendError;
use super::{Store, StoreKind};

/// The size limit of an item in the Windows Credential Manager.
const WINDOWS_LIMIT: usize = 2560;

/// An in-memory backend. Clones share their items.
#[derive(Clone)]
pub(crate) struct FakeBackend {
    store: StoreKind,
    pub items: Arc<Mutex<BTreeMap<String, Vec<u8>>>>,
    /// If set, every call fails with this error.
    error: Arc<Mutex<Option<BackendError>>>,
    /// How many more writes or removals succeed. Later ones fail, as if the process had been killed.
    pub changes_left: Arc<Mutex<usize>>,
    pub reads: Arc<Mutex<usize>>,
}

impl FakeBackend {
    fn new(store: StoreKind) -> Self {
        Self {
            store,
            items: Arc::default(),
            error: Arc::default(),
            changes_left: Arc::new(Mutex::new(usize::MAX)),
            reads: Arc::default(),
        }
    }

    fn fail_with(&self, error: impl Into<Option<BackendError>>) {
        *self.error.lock() = error.into();
    }

    fn overwrite_all(&self, value: &[u8]) {
        for item in self.items.lock().values_mut() {
            *item = value.to_vec();
        }
    }

    fn answer(&self) -> Result<(), BackendError> {
        self.error.lock().clone().map_or(Ok(()), Err)
    }

    fn change(&self) -> Result<(), BackendError> {
        self.answer()?;
        let left = self.changes_left.lock().checked_sub(1);
        *self.changes_left.lock() = left.ok_or_else(|| BackendError::other("killed"))?;
        Ok(())
    }
}

impl Backend for FakeBackend {
    fn kind(&self) -> StoreKind {
        self.store
    }

    fn open(&self) -> Result<(), BackendError> {
        self.answer()
    }

    fn item_limit(&self) -> Option<usize> {
        Some(WINDOWS_LIMIT)
    }

    fn get(&self, key: &str) -> Result<Option<Bytes>, BackendError> {
        self.answer()?;
        *self.reads.lock() += 1;
        Ok(self.items.lock().get(key).cloned().map(Bytes::from))
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), BackendError> {
        assert!(value.len() <= WINDOWS_LIMIT);
        self.change()?;
        self.items.lock().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) -> Result<(), BackendError> {
        self.change()?;
        self.items.lock().remove(key);
        Ok(())
    }
}

/// A store with a fake system keyring and a fake kernel keyring, in the order that `auto` uses.
pub(crate) struct Harness {
    pub store: Store,
    pub keyring: FakeBackend,
    kernel: FakeBackend,
    _locks: TempDir,
}

impl Harness {
    pub(crate) fn new() -> Self {
        let (keyring, kernel) = (
            FakeBackend::new(StoreKind::Keyring),
            FakeBackend::new(StoreKind::Kernel),
        );
        let locks = tempfile::tempdir().unwrap();
        let mut store = Store::in_folder(locks.path());
        store.backends = vec![Arc::new(keyring.clone()), Arc::new(kernel.clone())];
        store.all_backends.clone_from(&store.backends);
        Self {
            store,
            keyring,
            kernel,
            _locks: locks,
        }
    }
}
