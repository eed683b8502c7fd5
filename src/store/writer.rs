//! Writing to a store, and checking beforehand that a write will succeed.
//!
//! All writes go through a [`StoreWriter`], which holds a lock shared by all processes. Some results cannot
//! be fetched again if saving them fails, so there are two checks: a test write before a login, and a
//! [`Reservation`] of space before a refresh uses up a single-use token.

use std::sync::Arc;
use std::time::Duration;

use super::backend::Backend;
use super::entry::{self, StoreEntry};
use super::error::BackendError;
use super::handle::{PROBE, Store, no_store};
use super::kind::StoreKind;
use super::lock::Lock;
use super::split;
use crate::base::error::Result;

const WRITE_LOCK: &str = "write";
/// Longer than any one call to a backend may take.
pub(super) const WRITE_TIMEOUT: Duration = Duration::from_secs(150);
/// Extra bytes to reserve, in case the new version of an entry is larger than the current one.
const HEADROOM: usize = 2048;

/// Holds the store's write lock. Two concurrent writers would mix up the parts of a split entry.
///
/// Do not hold a writer across an `await`: other tasks may block their thread while waiting for the lock.
pub(crate) struct StoreWriter<'a> {
    store: &'a Store,
    _lock: Option<Lock>,
}

/// Space reserved for the next version of an entry. Unused space is released on drop.
pub(crate) struct Reservation {
    backend: Arc<dyn Backend>,
    key: String,
}

impl Store {
    pub(crate) async fn writer(&self) -> Result<StoreWriter<'_>> {
        let lock = self.lock_file(WRITE_LOCK).lock(WRITE_TIMEOUT).await?;
        Ok(self.writer_with(Some(lock)))
    }

    /// As [`Self::writer`], for code that is not async.
    pub(crate) fn blocking_writer(&self) -> Result<StoreWriter<'_>> {
        let lock = self.lock_file(WRITE_LOCK).blocking_lock(WRITE_TIMEOUT)?;
        Ok(self.writer_with(Some(lock)))
    }

    /// Returns a writer even if taking the lock fails. This is for writes that must not be skipped: deleting
    /// a login, and saving a rotated refresh token.
    pub(crate) async fn forced_writer(&self) -> StoreWriter<'_> {
        let writer = self.writer().await;
        writer.unwrap_or_else(|_| self.writer_with(None))
    }

    /// Replaces an entry, and returns the backend used. For a read-modify-write, hold [`Self::lock`].
    pub(crate) fn save<T: StoreEntry>(&self, name: &str, entry: &T) -> Result<StoreKind> {
        let store = self.opened_for_saving()?;
        store.blocking_writer()?.save(name, entry)
    }

    /// Removes an entry, and returns whether it existed.
    pub(crate) fn remove<T: StoreEntry>(&self, name: &str) -> Result<bool> {
        self.blocking_writer()?.remove::<T>(name)
    }

    /// Locks one entry against other processes, for a read-modify-write.
    pub(crate) fn lock<T: StoreEntry>(&self, name: &str) -> Result<Lock> {
        self.lock_file(&entry::key::<T>(name))
            .blocking_lock(WRITE_TIMEOUT)
    }

    /// Tests that saving works, and returns the backend that a new login or secret will go to.
    pub(crate) fn check(&self) -> Result<StoreKind> {
        self.opened_for_saving()?.blocking_writer()?.probe()
    }

    /// Unlocks the backend that a save will use, so that no prompt is shown while the write lock is held.
    ///
    /// A locked backend that cannot prompt is dropped from the result, with a warning, if a later one works.
    /// Do not use the result to read earlier entries: those in a dropped backend would appear to be missing.
    pub(crate) fn opened_for_saving(&self) -> Result<Self> {
        let (mut absent_causes, mut unreachable) = (Vec::new(), None);
        for (index, backend) in self.backends.iter().enumerate() {
            match backend.open() {
                Ok(()) => {
                    let mut store = self.clone();
                    if let Some(cause) = unreachable {
                        tracing::warn!("{cause}");
                        store.backends.drain(..index);
                    }
                    return Ok(store);
                }
                Err(BackendError::Absent(cause)) => {
                    tracing::debug!("no {} store: {cause}", backend.kind().name());
                    absent_causes.push(cause);
                }
                Err(error) if error.is_unreachable() => {
                    unreachable.get_or_insert(error.explain(backend.kind()));
                }
                Err(error) => return Err(error.explain(backend.kind())),
            }
        }
        Err(unreachable.unwrap_or_else(|| no_store(&absent_causes)))
    }

    fn writer_with(&self, lock: Option<Lock>) -> StoreWriter<'_> {
        StoreWriter {
            store: self,
            _lock: lock,
        }
    }
}

impl StoreWriter<'_> {
    /// Saves an entry in the first available backend, and removes it from later ones. Fails if the existing
    /// entry is from a newer release.
    pub(crate) fn save<T: StoreEntry>(&self, name: &str, entry: &T) -> Result<StoreKind> {
        self.store.find::<T>(name)?;
        let kind = self.with_first_available(|backend| entry::write(backend, name, entry))?;
        let later = self.store.backends.iter().skip_while(|b| b.kind() != kind);
        for backend in later.skip(1) {
            remove_from::<T>(backend.as_ref(), name)?;
        }
        Ok(kind)
    }

    /// Replaces an entry in the backend that it was just read from.
    pub(crate) fn write_back<T: StoreEntry>(
        &self,
        kind: StoreKind,
        name: &str,
        entry: &T,
    ) -> Result<()> {
        entry::write(self.backend(kind)?.as_ref(), name, entry).map_err(|error| error.explain(kind))
    }

    /// Reserves space so that a later [`Self::write_back`] succeeds for a value as large as `entry`.
    pub(crate) fn reserve<T: StoreEntry>(
        &self,
        kind: StoreKind,
        name: &str,
        entry: &T,
    ) -> Result<Reservation> {
        let reservation = Reservation {
            backend: self.backend(kind)?.clone(),
            key: entry::key::<T>(name),
        };
        let reserved = entry::encode(entry).and_then(|present| {
            match reservation.allocate(&present, present.len() + HEADROOM) {
                Err(BackendError::Full) => reservation.allocate(&present, present.len()),
                outcome => outcome,
            }
        });
        reserved.map_err(|error| error.explain(kind))?;
        Ok(reservation)
    }

    /// Removes an entry from every backend in use, and returns whether it existed.
    pub(crate) fn remove<T: StoreEntry>(&self, name: &str) -> Result<bool> {
        let mut backends = self.store.backends.iter().rev();
        backends.try_fold(false, |was_there, backend| {
            Ok(remove_from::<T>(backend.as_ref(), name)? || was_there)
        })
    }

    /// Tests the first available backend with a real write, and returns its kind.
    pub(crate) fn probe(&self) -> Result<StoreKind> {
        self.with_first_available(probe)
    }

    /// Like [`Self::probe`], for a save that will replace the entry `name`.
    pub(crate) fn probe_for<T: StoreEntry>(&self, name: &str) -> Result<StoreKind> {
        self.with_first_available(|backend| {
            // The kernel replaces a key in place, so an entry as large as the probe already has enough space.
            let has_space = backend.kind() == StoreKind::Kernel
                && split::read(backend, &entry::key::<T>(name))?
                    .is_some_and(|present| present.len() >= probe_size(backend));
            if has_space { Ok(()) } else { probe(backend) }
        })
    }

    fn with_first_available(
        &self,
        act: impl Fn(&dyn Backend) -> Result<(), BackendError>,
    ) -> Result<StoreKind> {
        let mut absent_causes = Vec::new();
        for backend in &self.store.backends {
            match act(backend.as_ref()) {
                Ok(()) => return Ok(backend.kind()),
                Err(BackendError::Absent(cause)) => absent_causes.push(cause),
                Err(error) => return Err(error.explain(backend.kind())),
            }
        }
        Err(no_store(&absent_causes))
    }

    fn backend(&self, kind: StoreKind) -> Result<&Arc<dyn Backend>> {
        let backend = self.store.backends.iter().find(|b| b.kind() == kind);
        backend.ok_or_else(|| BackendError::other("it is not in use").explain(kind))
    }
}

impl Reservation {
    fn allocate(&self, present: &[u8], size: usize) -> Result<(), BackendError> {
        if self.backend.reserve(&self.key, size)? {
            return Ok(());
        }
        // The backend cannot reserve space, so pad the item itself. Trailing spaces are valid JSON.
        let mut padded = zeroize::Zeroizing::new(Vec::with_capacity(size));
        padded.extend_from_slice(present);
        padded.resize(size, b' ');
        split::write(self.backend.as_ref(), &self.key, &padded)
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        self.backend.release(&self.key);
    }
}

/// The size of a test write. It covers a typical entry, so that a nearly full store fails the test and not
/// the save.
fn probe_size(backend: &dyn Backend) -> usize {
    if backend.kind().is_file_based() {
        32 << 10
    } else {
        4 << 10
    }
}

fn probe(backend: &dyn Backend) -> Result<(), BackendError> {
    if backend.keeps_deleted_items()? {
        return Ok(());
    }
    split::write(backend, PROBE, &vec![b'.'; probe_size(backend)])?;
    split::remove(backend, PROBE)
}

fn remove_from<T: StoreEntry>(backend: &dyn Backend, name: &str) -> Result<bool> {
    match entry::remove::<T>(backend, name) {
        Err(BackendError::Absent(_)) => Ok(false),
        outcome => outcome.map_err(|error| error.explain(backend.kind())),
    }
}
