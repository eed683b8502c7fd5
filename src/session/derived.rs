//! Credentials derived from a login, such as SAML assertions and AWS keys.
//!
//! The values are kept in encrypted files. The key is part of the login's record, so deleting the login makes
//! them unreadable.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::record::TokenKind;
use super::stored_login::StoredLogin;
use crate::base::error::Result;
use crate::base::secret::Secret;
use crate::store::StoreKind;

impl StoredLogin<'_> {
    /// Reads a value saved by [`Self::save_derived`], without checking its age. The backend is not read if
    /// the login is cached.
    pub(crate) fn derived<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>> {
        let key = self.cache_key()?;
        Ok(key.and_then(|key| self.sealed_folder().get(&key, name)))
    }

    /// Saves a value for as long as the login exists. Does nothing if the login is already gone.
    pub(crate) async fn save_derived(
        &self,
        name: &str,
        value: &(impl Serialize + Sync),
    ) -> Result<()> {
        let lock = self.lock().await?;
        let Ok(mut stored) = self.read()? else {
            return Ok(());
        };
        let key = match stored.record.cache_key.clone() {
            Some(key) => key,
            None => {
                let key = stored.record.cache_key.insert(Secret::random()?).clone();
                self.write_back(&stored, &lock, &self.store.writer().await?)?;
                key
            }
        };
        self.sealed_folder().put(&key, name, value)
    }

    fn cache_key(&self) -> Result<Option<Secret>> {
        if let Some(record) = self.cached() {
            return Ok(record.cache_key);
        }
        let Ok(stored) = self.read()? else {
            return Ok(None);
        };
        if stored.store == StoreKind::Keyring {
            self.refill_cache(TokenKind::Access);
        }
        Ok(stored.record.cache_key)
    }
}
