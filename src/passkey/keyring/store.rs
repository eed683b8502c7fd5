//! Storing passkeys. They are in an entry separate from any login, so `logout` does not delete them.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::seal::StoredKey;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::Text;
use crate::store::{Store, StoreEntry};

/// A keyring cannot be listed, so all passkeys share one entry.
const NAME: &str = "all";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Passkey {
    /// The credential id, in base64url.
    pub id: String,
    pub rp_id: String,
    pub user_name: Text,
    pub created: Timestamp,
    /// In base64url.
    pub(super) user_id: String,
    pub(super) key: StoredKey,
}

impl Passkey {
    /// How many PIN attempts remain, or `None` if it has no PIN.
    pub(crate) fn tries_left(&self) -> Option<u8> {
        match &self.key {
            StoredKey::Bare(_) => None,
            StoredKey::Sealed(sealed) => Some(sealed.tries_left),
        }
    }
}

#[derive(Default, Serialize, Deserialize)]
struct Passkeys(Vec<Passkey>);

impl StoreEntry for Passkeys {
    const KIND: &'static str = "passkeys";
    const VERSION: u32 = 1;
}

pub(crate) struct KeyringAuthenticator {
    /// `None` if the configured store loses its items at a reboot.
    store: Option<Store>,
}

impl KeyringAuthenticator {
    pub(crate) fn new(store: Store) -> Self {
        Self {
            store: store.persistent_only(),
        }
    }

    /// All passkeys, oldest first.
    pub(crate) fn list(&self) -> Result<Vec<Passkey>> {
        // The store's own hint may suggest the `kernel` store, which would lose passkeys at a reboot.
        let advise = |error: Error| error.hint(phrase!("hint-passkey-store"));
        let stored = self.store()?.load(NAME).map_err(advise)?;
        let Passkeys(all) = stored.unwrap_or_default();
        Ok(all)
    }

    pub(crate) fn remove(&self, id: &str) -> Result<()> {
        self.change(|all| all.retain(|passkey| passkey.id != id))
    }

    /// Edits the list under a lock that excludes other processes.
    pub(super) fn change<T>(&self, edit: impl FnOnce(&mut Vec<Passkey>) -> T) -> Result<T> {
        let store = self.store()?;
        let _lock = store.lock::<Passkeys>(NAME)?;
        let mut all = self.list()?;
        let outcome = edit(&mut all);
        if all.is_empty() {
            store.remove::<Passkeys>(NAME)?;
        } else {
            store.save(NAME, &Passkeys(all))?;
        }
        Ok(outcome)
    }

    fn store(&self) -> Result<&Store> {
        let refusal =
            || Error::store(phrase!("passkey-store-forgets")).hint(phrase!("hint-passkey-store"));
        self.store.as_ref().ok_or_else(refusal)
    }
}
