//! A copy of short-lived entries in the kernel keyring, which is read in microseconds where the Secret
//! Service takes tens of milliseconds.
//!
//! The cache is only an optimization. When it is absent, full or damaged, the store is read instead.

use std::sync::Arc;
use std::time::Duration;

use super::backend::Kernel;
use super::entry::{self, StoreEntry};

#[derive(Clone)]
pub(crate) struct Cache {
    kernel: Arc<Kernel>,
    is_on: bool,
}

impl Cache {
    pub(super) fn new(kernel: Arc<Kernel>, is_on: bool) -> Self {
        Self { kernel, is_on }
    }

    pub(crate) fn is_on(&self) -> bool {
        self.is_on
    }

    pub(crate) fn get<T: StoreEntry>(&self, name: &str) -> Option<T> {
        let bytes = self.is_on.then(|| self.kernel.cached(name))??;
        entry::decode(&bytes)
    }

    /// Returns whether the entry was cached. The kernel deletes it after `lifetime`.
    pub(crate) fn put(&self, name: &str, entry: &impl StoreEntry, lifetime: Duration) -> bool {
        self.forget(name);
        self.is_on
            && !lifetime.is_zero()
            && entry::encode(entry)
                .and_then(|bytes| self.kernel.cache(name, &bytes, lifetime))
                .inspect_err(|error| tracing::debug!("the tokens were not cached: {error:?}"))
                .is_ok()
    }

    /// Deletes the entry even if the cache is off, since it may have been on in an earlier run.
    pub(crate) fn forget(&self, name: &str) {
        if let Err(error) = self.kernel.uncache(name) {
            tracing::debug!("the cache was not cleared: {error:?}");
        }
    }
}
