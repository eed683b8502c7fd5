//! The `kernel` store: keys in the Linux user keyring. The token cache is kept there too.
//!
//! The user keyring belongs to a user id, so containers that run under one id share it. Every value is
//! therefore sealed (encrypted) with a key from a file under `HOME`, which containers do not share. The key's
//! id is part of each item's name, so that two containers with the same paths do not overwrite each other's
//! items either. `ring` makes the system calls, and `seal` manages the key.

#[cfg_attr(not(target_os = "linux"), path = "no_ring.rs")]
mod ring;
mod seal;

use std::time::Duration;

use self::seal::{Seal, SealFile};
use super::interface::{Backend, Bytes};
use crate::base::cipher;
use crate::store::error::BackendError;
use crate::store::folders::StateFolders;
use crate::store::kind::StoreKind;

/// The maximum payload of a key of type `user` (`add_key(2)`).
const KEY_BYTES: usize = 32_767;
/// The cache uses at most `1 / CACHE_SHARE` of the user's quota, and leaves at least that much free.
const CACHE_SHARE: usize = 4;

pub(crate) struct Kernel {
    program: String,
    home: String,
    seal: SealFile,
}

impl Kernel {
    pub(in crate::store) fn new(program: &str, home: &str, folders: &StateFolders) -> Self {
        Self {
            program: program.to_owned(),
            home: home.to_owned(),
            seal: SealFile::new(folders.of(StoreKind::Kernel)),
        }
    }

    pub(crate) fn cached(&self, name: &str) -> Option<Bytes> {
        self.get_sealed(&cache_key(name)).ok()?
    }

    /// Caches a value, which the kernel deletes after `lifetime`. Evicts other cached values if necessary.
    pub(crate) fn cache(
        &self,
        name: &str,
        value: &[u8],
        lifetime: Duration,
    ) -> Result<(), BackendError> {
        let (name, sealed) = self.sealed(&cache_key(name), value)?;
        let (size, quota) = (name.len() + sealed.len(), ring::quota());
        let share = quota.limit / CACHE_SHARE;
        let mut cached_items = self.cached_items()?;
        let mut cache_bytes: usize = cached_items.iter().map(|(_, size)| size).sum();
        let free_for_cache =
            (quota.limit - share).saturating_sub(quota.used.saturating_sub(cache_bytes));
        let budget = share.min(free_for_cache).checked_sub(size);
        let budget = budget.ok_or(BackendError::Full)?;
        while cache_bytes > budget
            && let Some((other, size)) = cached_items.pop()
        {
            ring::remove(&other)?;
            cache_bytes -= size;
        }
        ring::add(&name, &sealed, Some(lifetime))
    }

    pub(crate) fn uncache(&self, name: &str) -> Result<(), BackendError> {
        self.remove(&cache_key(name))
    }

    /// Reads and decrypts an item, ignoring any unencrypted copy. An item that fails authentication is
    /// returned as empty bytes.
    pub(crate) fn get_sealed(&self, key: &str) -> Result<Option<Bytes>, BackendError> {
        let Some(seal) = self.seal.existing() else {
            return Ok(None);
        };
        let name = self.name(key, seal);
        let sealed = ring::get(&name)?;
        Ok(sealed.map(|sealed| seal.decrypt(&name, &sealed).unwrap_or_default()))
    }

    fn sealed(&self, key: &str, value: &[u8]) -> Result<(String, Bytes), BackendError> {
        ring::check()?;
        let seal = self.seal.existing_or_new()?;
        let name = self.name(key, seal);
        let sealed = seal.encrypt(&name, value)?;
        Ok((name, sealed))
    }

    /// The name and size of everything that this program has cached, for any home folder.
    fn cached_items(&self) -> Result<Vec<(String, usize)>, BackendError> {
        ring::list(&format!("{}:{}", self.program, cache_key("")))
    }

    fn name(&self, key: &str, seal: &Seal) -> String {
        self.unsealed_name(&format!("{key}#{}", seal.id))
    }

    /// The name under which earlier releases stored the value unencrypted. The next write replaces that item
    /// with an encrypted one.
    fn unsealed_name(&self, key: &str) -> String {
        format!("{}:{key}@{}", self.program, self.home)
    }
}

impl Backend for Kernel {
    fn kind(&self) -> StoreKind {
        StoreKind::Kernel
    }

    fn open(&self) -> Result<(), BackendError> {
        ring::check()
    }

    fn item_limit(&self) -> Option<usize> {
        Some(KEY_BYTES - cipher::OVERHEAD)
    }

    fn get(&self, key: &str) -> Result<Option<Bytes>, BackendError> {
        match self.get_sealed(key)? {
            None => ring::get(&self.unsealed_name(key)),
            found => Ok(found),
        }
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), BackendError> {
        let (name, sealed) = self.sealed(key, value)?;
        let unsealed_name = self.unsealed_name(key);
        match ring::set(&name, &sealed) {
            Err(BackendError::Full) => {}
            outcome => return outcome.and_then(|()| ring::remove(&unsealed_name)),
        }
        // The quota is used up. Evict the cache and this item's unencrypted copy, then retry.
        for (copy, _) in self.cached_items()? {
            ring::remove(&copy)?;
        }
        let unsealed = ring::get(&unsealed_name)?;
        ring::remove(&unsealed_name)?;
        let outcome = ring::set(&name, &sealed);
        if let (Err(_), Some(unsealed)) = (&outcome, unsealed) {
            ring::set(&unsealed_name, &unsealed)?;
        }
        outcome
    }

    fn remove(&self, key: &str) -> Result<(), BackendError> {
        ring::remove(&self.unsealed_name(key))?;
        let seal = self.seal.existing();
        seal.map_or(Ok(()), |seal| ring::remove(&self.name(key, seal)))
    }
}

fn cache_key(name: &str) -> String {
    format!("cache/{name}")
}
