//! Managing the encrypted store: offering it, unlocking and locking it, and changing its key.

use std::path::Path;

use super::backend::{Backend as _, StoreKey};
use super::entry::{self, StoreEntry};
use super::error::BackendError;
use super::handle::{PROBE, Store};
use super::kind::StoreKind;
use super::writer::WRITE_TIMEOUT;
use crate::base::error::Result;
use crate::base::file;

/// The name of an empty marker file, created when the user declines the encrypted store.
const DECLINED: &str = "encrypted-declined";

impl Store {
    /// Under `auto`, offers to set the encrypted store up if no store that survives a reboot works.
    pub(crate) fn offer_encryption(&self) -> Result<()> {
        let [keyring, _, kernel] = self.backends.as_slice() else {
            return Ok(());
        };
        let is_missing = |error: BackendError| {
            matches!(error, BackendError::Absent(_)) || error.is_unreachable()
        };
        if self.encrypted.is_available() || !keyring.open().is_err_and(is_missing) {
            return Ok(());
        }
        let has_kernel = kernel.get(PROBE).is_ok();
        let declined = self.folders.state.join(DECLINED);
        let Some(prompt) = self.encrypted.prompt() else {
            return Ok(());
        };
        if has_kernel && declined.exists() {
            return Ok(());
        }
        match prompt.offer(has_kernel)? {
            Some(true) => to_error(self.encrypted.create()),
            Some(false) => {
                // If this fails, the user is asked again next time.
                let _ = file::write_private(&declined, b"");
                Ok(())
            }
            None => Ok(()),
        }
    }

    pub(crate) fn encrypted_folder(&self) -> &Path {
        self.encrypted.folder()
    }

    pub(crate) fn has_encrypted_store(&self) -> bool {
        self.encrypted.exists()
    }

    /// Checks the key, prompting for it if necessary.
    pub(crate) fn open_encrypted(&self) -> Result<()> {
        to_error(self.encrypted.open())
    }

    /// Lets later commands open the encrypted store with no key, until it is locked or the machine restarts.
    pub(crate) fn unlock_encrypted(&self) -> Result<()> {
        to_error(self.encrypted.keep_unlocked())
    }

    pub(crate) fn lock_encrypted(&self) -> Result<()> {
        to_error(self.encrypted.lock())
    }

    /// Re-encrypts every item, so that only the new key opens the store.
    ///
    /// First takes the lock of each entry of type `T`, because a refresh that began with the old key could
    /// not save its result afterwards.
    pub(crate) fn change_key<T: StoreEntry>(&self, key: &StoreKey) -> Result<()> {
        let mut names = self.indexed_names::<T>(StoreKind::Encrypted);
        names.sort();
        names.dedup();
        let lock = |name: &String| {
            let file = self.lock_file(&entry::key::<T>(name));
            file.blocking_lock(WRITE_TIMEOUT)
        };
        let _locks = names.iter().map(lock).collect::<Result<Vec<_>>>()?;
        let _writer = self.blocking_writer()?;
        to_error(self.encrypted.change_key(key))
    }
}

fn to_error(outcome: Result<(), BackendError>) -> Result<()> {
    outcome.map_err(|error| error.explain(StoreKind::Encrypted))
}
