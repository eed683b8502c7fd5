//! The vault on stores that fail to order. The real stores are tried by the end-to-end tests.

mod entries;
mod logins;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use tempfile::TempDir;

use super::backend::{Backend, Bytes, Fault, Kernel};
use super::cache::Cache;
use super::{Store, Vault};

/// What an item of the Windows Credential Manager holds.
const WINDOWS_LIMIT: usize = 2560;

/// Clones share their items.
#[derive(Clone)]
struct Fake {
    store: Store,
    items: Rc<RefCell<BTreeMap<String, Vec<u8>>>>,
    /// Fails every call.
    fault: Rc<RefCell<Option<Fault>>>,
    /// How many more changes are made, before the rest are lost as if the process had been killed.
    changes_left: Rc<Cell<usize>>,
    reads: Rc<Cell<usize>>,
}

impl Fake {
    fn new(store: Store) -> Self {
        Self {
            store,
            items: Rc::default(),
            fault: Rc::default(),
            changes_left: Rc::new(Cell::new(usize::MAX)),
            reads: Rc::default(),
        }
    }

    fn fail_with(&self, fault: impl Into<Option<Fault>>) {
        self.fault.replace(fault.into());
    }

    fn overwrite_all(&self, value: &[u8]) {
        for item in self.items.borrow_mut().values_mut() {
            *item = value.to_vec();
        }
    }

    fn answer(&self) -> Result<(), Fault> {
        self.fault.borrow().clone().map_or(Ok(()), Err)
    }

    fn change(&self) -> Result<(), Fault> {
        self.answer()?;
        let left = self.changes_left.get().checked_sub(1);
        self.changes_left.set(left.ok_or(Fault::Full)?);
        Ok(())
    }
}

impl Backend for Fake {
    fn store(&self) -> Store {
        self.store
    }

    fn item_limit(&self) -> Option<usize> {
        Some(WINDOWS_LIMIT)
    }

    fn get(&self, key: &str) -> Result<Option<Bytes>, Fault> {
        self.answer()?;
        self.reads.update(|reads| reads + 1);
        Ok(self.items.borrow().get(key).cloned().map(Bytes::from))
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), Fault> {
        assert!(value.len() <= WINDOWS_LIMIT);
        self.change()?;
        self.items.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) -> Result<(), Fault> {
        self.change()?;
        self.items.borrow_mut().remove(key);
        Ok(())
    }
}

/// A vault as `auto` makes it.
struct Rig {
    vault: Vault,
    keyring: Fake,
    kernel: Fake,
    _locks: TempDir,
}

impl Rig {
    fn new() -> Self {
        let (keyring, kernel) = (Fake::new(Store::Keyring), Fake::new(Store::Kernel));
        let locks = tempfile::tempdir().unwrap();
        let vault = Vault {
            backends: vec![Box::new(keyring.clone()), Box::new(kernel.clone())],
            cache: Cache::new(Kernel::new("unit-test"), false),
            locks: locks.path().into(),
            config_mark: "config".into(),
        };
        Self {
            vault,
            keyring,
            kernel,
            _locks: locks,
        }
    }
}
