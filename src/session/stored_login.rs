//! Reading and writing one tenant's stored login, which many processes may use at once.
//!
//! There are two locks. The record lock is held briefly, for a refresh or a save. The sign-in lock is held
//! for a whole login, while the user types, and blocks only processes that would start another login. Reading
//! takes no lock. A login in the system keyring is also copied to the cache, and this module keeps that copy
//! and the index up to date. Refreshing is in `refresh`.

use std::time::Duration;

use super::record::{Record, Token, TokenKind};
use super::tenant::Tenant;
use crate::base::error::{Error, Result};
use crate::base::i18n::{Phrase, phrase};
use crate::base::secret::Secret;
use crate::flow::Credential;
use crate::store::{
    self, EntryLocation, EntryState, Lock, LockFile, SealedFolder, Store, StoreKey, StoreKind,
    StoreWriter,
};

const SIGN_IN_TIMEOUT: Duration = Duration::from_secs(600);

pub(crate) struct StoredLogin<'a> {
    pub(super) store: &'a Store,
    pub(super) tenant: &'a Tenant,
    name: String,
}

/// A record, and where in the store it is.
#[derive(Debug)]
pub(crate) struct StoredRecord {
    pub record: Record,
    pub store: StoreKind,
    /// The name in the store, which may be from before the config file moved.
    pub(super) name: String,
}

/// Why a login is needed.
#[derive(Clone, Debug)]
pub(crate) enum LoginRequired {
    NotSignedIn,
    TenantChanged,
    Damaged,
    Expired,
    /// The server rejected the refresh token.
    Rejected(Error),
}

impl<'a> StoredLogin<'a> {
    pub(super) fn new(store: &'a Store, tenant: &'a Tenant) -> Self {
        Self {
            store,
            tenant,
            name: store.scoped_name(&tenant.name),
        }
    }

    /// Returns the token if it needs no refresh, trying the cache first. Never waits for a lock.
    pub(crate) fn fresh_token(&self, kind: TokenKind) -> Result<Option<Token>> {
        let fresh = |record: &Record| record.token(kind).filter(|token| token.is_fresh()).cloned();
        if let Some(token) = self.cached().as_ref().and_then(fresh) {
            return Ok(Some(token));
        }
        let Ok(stored) = self.read()? else {
            return Ok(None);
        };
        let token = fresh(&stored.record);
        if token.is_some() && stored.store == StoreKind::Keyring {
            self.refill_cache(kind);
        }
        Ok(token)
    }

    /// Reads the record from the store, even if its tokens have expired.
    pub(crate) fn read(&self) -> Result<Result<StoredRecord, LoginRequired>> {
        let (found, name) = self.find()?;
        let reason = match found {
            EntryState::Valid(record, store) if record.matches(self.tenant) => {
                return Ok(Ok(StoredRecord {
                    record,
                    store,
                    name,
                }));
            }
            EntryState::Valid(..) => LoginRequired::TenantChanged,
            EntryState::Damaged => LoginRequired::Damaged,
            EntryState::Missing => LoginRequired::NotSignedIn,
        };
        // Another program may have deleted the item. Clear the cache so that all commands see it as gone.
        if self.store.cache().is_on() {
            self.store.cache().forget(&self.name);
        }
        Ok(Err(reason))
    }

    /// Like [`Self::read`], but reports a record that can no longer provide a token as expired.
    pub(crate) fn read_usable(&self) -> Result<Result<StoredRecord, LoginRequired>> {
        Ok(match self.read()? {
            Ok(stored) if !stored.record.is_usable() => Err(LoginRequired::Expired),
            outcome => outcome,
        })
    }

    /// Tests that [`Self::save`] will work.
    pub(crate) async fn check_store(&self) -> Result<StoreKind> {
        self.store.writer().await?.probe_for::<Record>(&self.name)
    }

    /// Stores a new login, and also returns the one that it replaced.
    pub(crate) async fn save(
        &self,
        credential: Credential,
    ) -> Result<(StoredRecord, Option<Record>)> {
        let lock = self.lock().await?;
        let writer = self.store.writer().await?;
        let (old, old_name) = self.find()?;
        let mut record = Record::new(self.tenant, credential.clone());
        match &old {
            EntryState::Valid(old, _) if record.renews(old, self.tenant) => {
                record.continue_from(old)
            }
            _ => self.sealed_folder().clear(),
        }
        if let Credential::Assertion(assertion) = &credential {
            let key = record.cache_key.get_or_insert(Secret::random()?);
            self.sealed_folder()
                .put(key, &self.tenant.assertion_name(), assertion)?;
        }
        self.store.cache().forget(&self.name);
        let stored = StoredRecord {
            store: writer.save(&self.name, &record)?,
            record,
            name: self.name.clone(),
        };
        self.store.add_to_index::<Record>(&stored.location());
        self.cache(&stored, TokenKind::Access, &lock);
        let EntryState::Valid(old, store) = old else {
            return Ok((stored, None));
        };
        if old_name != self.name && writer.remove::<Record>(&old_name).is_ok() {
            let name = old_name;
            self.store
                .remove_from_index::<Record>(&EntryLocation { store, name });
        }
        Ok((stored, Some(old)))
    }

    /// Drops a token, so that the next request for it causes a refresh.
    ///
    /// If `refused` is given and differs from the stored token, another process has already refreshed the
    /// token, and it is kept.
    pub(crate) fn discard(&self, kind: TokenKind, refused: Option<&Secret>) -> Result<()> {
        self.change(|record| {
            let token = match kind {
                TokenKind::Access => Some(&mut record.access),
                TokenKind::Id => record.id.as_mut(),
            };
            if let Some(token) = token
                && refused.is_none_or(|refused| token.value == *refused)
            {
                token.value = Secret::default();
            }
        })
    }

    /// Reads AWS keys that the first release kept in the record itself, even if they have expired.
    pub(crate) fn legacy_derived(&self, name: &str) -> Result<Option<Token>> {
        let stored = self.read()?.ok();
        Ok(stored.and_then(|mut stored| stored.record.traded.remove(name)))
    }

    /// Takes the sign-in lock, waiting for any login in progress to finish.
    pub(crate) async fn lock_sign_in(&self) -> Result<Lock> {
        self.sign_in_lock_file().lock(SIGN_IN_TIMEOUT).await
    }

    /// Takes the sign-in lock if it is free, so that other processes wait for this login.
    pub(crate) fn try_lock_sign_in(&self) -> Option<Lock> {
        self.sign_in_lock_file().try_lock()
    }

    pub(crate) fn explain(&self, reason: &LoginRequired) -> Phrase {
        let tenant = &self.tenant.name;
        match reason {
            LoginRequired::NotSignedIn => phrase!("not-signed-in", tenant = tenant),
            LoginRequired::TenantChanged => phrase!("error-tenant-changed", tenant = tenant),
            LoginRequired::Damaged => store::damaged::<Record>(tenant).message(),
            LoginRequired::Expired => phrase!("error-sign-in-expired", tenant = tenant),
            LoginRequired::Rejected(refusal) => self
                .explain(&LoginRequired::Expired)
                .then(refusal.message()),
        }
    }

    /// Edits the record under its lock. Blocks the thread while waiting for locks.
    fn change(&self, edit: impl FnOnce(&mut Record)) -> Result<()> {
        let lock = self.lock_file().blocking_lock(self.lock_timeout())?;
        let Ok(mut stored) = self.read()? else {
            return Ok(());
        };
        let before = stored.record.clone();
        edit(&mut stored.record);
        if stored.record == before {
            return Ok(());
        }
        self.write_back(&stored, &lock, &self.store.blocking_writer()?)
    }

    /// Writes the record to the backend that it was read from. It is not moved to a preferred backend,
    /// because the SSH session that saved it may be unable to reach any other.
    pub(super) fn write_back(
        &self,
        stored: &StoredRecord,
        lock: &Lock,
        writer: &StoreWriter<'_>,
    ) -> Result<()> {
        self.store.cache().forget(&self.name);
        writer.write_back(stored.store, &stored.name, &stored.record)?;
        self.store.add_to_index::<Record>(&stored.location());
        self.cache(stored, TokenKind::Access, lock);
        Ok(())
    }

    pub(super) async fn lock(&self) -> Result<Lock> {
        self.lock_file().lock(self.lock_timeout()).await
    }

    pub(super) fn lock_file(&self) -> LockFile {
        self.store.lock_file(&store::key::<Record>(&self.name))
    }

    /// The part of the record that is in the cache.
    pub(super) fn cached(&self) -> Option<Record> {
        let cached = self.store.cache().get::<Record>(&self.name);
        cached.filter(|record| record.matches(self.tenant))
    }

    pub(super) fn sealed_folder(&self) -> SealedFolder {
        self.store.sealed_folder(&self.name)
    }

    /// The record, and the name that it is stored under.
    fn find(&self) -> Result<(EntryState<Record>, String)> {
        let found = self.store.find(&self.name)?;
        if matches!(found, EntryState::Missing) {
            for name in self.store.former_names::<Record>(&self.tenant.name) {
                if let found @ EntryState::Valid(..) = self.store.find(&name)? {
                    return Ok((found, name));
                }
            }
        }
        Ok((found, self.name.clone()))
    }

    /// Copies the record to the cache. Rereads it under the lock, to avoid caching a login that `logout` has
    /// just deleted.
    pub(super) fn refill_cache(&self, wanted: TokenKind) {
        if !self.store.cache().is_on() {
            // The cache may have been on in an earlier run.
            self.store.cache().forget(&self.name);
        } else if let Some(lock) = self.lock_file().try_lock()
            && let Ok(Ok(stored)) = self.read()
        {
            self.store.add_to_index::<Record>(&stored.location());
            self.cache(&stored, wanted, &lock);
        }
    }

    /// Caches the short-lived part of the record. If both tokens do not fit, caches only the `wanted` one.
    fn cache(&self, stored: &StoredRecord, wanted: TokenKind, _: &Lock) {
        let cache = self.store.cache();
        if stored.store != StoreKind::Keyring || !cache.is_on() {
            return;
        }
        let mut record = stored.record.short_lived();
        if !cache.put(&self.name, &record, record.time_left()) {
            match wanted {
                TokenKind::Access => record.id = None,
                TokenKind::Id => record.access.value = Secret::default(),
            }
            cache.put(&self.name, &record, record.time_left());
        }
    }

    /// Long enough for all the requests of another process's refresh.
    fn lock_timeout(&self) -> Duration {
        self.tenant.timeout * 4
    }

    fn sign_in_lock_file(&self) -> LockFile {
        self.store.lock_file(&format!("sign-in/{}", self.name))
    }
}

impl StoredRecord {
    fn location(&self) -> EntryLocation {
        EntryLocation {
            store: self.store,
            name: self.name.clone(),
        }
    }
}

/// Changes the key of the encrypted store, once no login in it is being refreshed.
pub(crate) fn change_store_key(store: &Store, key: &StoreKey) -> Result<()> {
    store.change_key::<Record>(key)
}
