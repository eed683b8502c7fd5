//! The trait that every backend implements.

use zeroize::Zeroizing;

use crate::store::error::BackendError;
use crate::store::kind::StoreKind;

pub(crate) type Bytes = Zeroizing<Vec<u8>>;

pub(crate) trait Backend: Send + Sync {
    fn kind(&self) -> StoreKind;

    /// Prepares for a write. This may prompt the user to unlock the store.
    fn open(&self) -> Result<(), BackendError>;

    /// An item that cannot be read back intact is returned as empty bytes, which callers treat as damaged.
    fn get(&self, key: &str) -> Result<Option<Bytes>, BackendError>;

    /// Replaces the item atomically.
    fn set(&self, key: &str, value: &[u8]) -> Result<(), BackendError>;

    /// Succeeds if there is no such item.
    fn remove(&self, key: &str) -> Result<(), BackendError>;

    /// The maximum size of one item in bytes, if it is small enough for an entry to exceed it.
    fn item_limit(&self) -> Option<usize> {
        None
    }

    /// Reserves space for the next `set` of this key. Returns false if the backend cannot reserve space.
    fn reserve(&self, _key: &str, _size: usize) -> Result<bool, BackendError> {
        Ok(false)
    }

    /// Frees the reserved space, unless a `set` has used it.
    fn release(&self, _key: &str) {}

    /// Whether deleted items go to a recycle bin, where test writes would pile up.
    fn keeps_deleted_items(&self) -> Result<bool, BackendError> {
        Ok(false)
    }

    /// Returns `NAME/SUFFIX` for each item whose key is `KIND/NAME/SUFFIX`. The result is empty if the
    /// backend cannot list its items.
    fn list(&self, _kind: &str, _mark: &str) -> Vec<String> {
        Vec::new()
    }
}
