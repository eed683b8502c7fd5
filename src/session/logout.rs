//! Signing out: revokes and deletes every copy of a login, or returns an error that says what remains.
//!
//! Copies may be in several backends, and under names from before the config file moved. Each is revoked
//! before it is deleted, so an interrupted logout can be run again. The other order could leave a valid token
//! that can no longer be revoked.

use std::collections::BTreeSet;
use std::time::Duration;

use super::client::Client;
use super::memory::StoredMemory;
use super::record::Record;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::flow::Remembered;
use crate::oauth::Revocation;
use crate::store::{self, EntryLocation, EntryState, Store, StoreKind};

/// How long to wait for a refresh in progress. After that the logout proceeds without the lock.
const LOCK_TIMEOUT: Duration = Duration::from_secs(35);

impl Client {
    /// Revokes the stored login and deletes it. Returns whether there was one.
    ///
    /// If the server cannot revoke it, that is a warning. If a copy of it is left, that is an error.
    pub async fn logout(&self) -> Result<bool> {
        let logout = Logout {
            store: &self.store,
            name: &self.tenant.name,
            clients: std::slice::from_ref(self),
        };
        logout.run().await
    }
}

/// A logout of whatever is stored under one tenant name.
pub(crate) struct Logout<'a> {
    pub store: &'a Store,
    pub name: &'a str,
    /// The configured clients. The one with the login's server and client id is used to revoke it.
    pub clients: &'a [Client],
}

/// The tenant names under which logins are stored, whether or not the config still has them.
pub(crate) fn stored_names(store: &Store) -> BTreeSet<String> {
    let locations = store.locations::<Record>();
    let names = locations.iter().map(EntryLocation::short_name);
    names.map(str::to_owned).collect()
}

impl Logout<'_> {
    pub(crate) async fn run(&self) -> Result<bool> {
        let name = self.store.scoped_name(self.name);
        let lock = self.store.lock_file(&store::key::<Record>(&name));
        let _lock = lock.lock(LOCK_TIMEOUT).await.ok();
        self.store.cache().forget(&name);

        let mut names = self.store.former_names::<Record>(self.name);
        names.push(name);
        for name in &names {
            self.store.sealed_folder(name).clear();
        }
        let mut indexed = self.store.locations::<Record>();
        indexed.retain(|location| location.short_name() == self.name);
        let mut kinds: Vec<_> = self.store.kinds().rev().collect();
        for location in &indexed {
            if !kinds.contains(&location.store) {
                kinds.push(location.store);
            }
        }

        // Continue after an error, so that one failing backend does not leave copies in the others.
        let mut outcomes = Vec::new();
        for kind in kinds {
            let store = match self.store.only(kind) {
                Ok(store) => store,
                Err(cause) => {
                    let left = indexed.iter().filter(|location| location.store == kind);
                    outcomes
                        .extend(left.map(|location| self.handle_absent_store(location, &cause)));
                    continue;
                }
            };
            for name in &names {
                outcomes.push(self.revoke_and_delete(&store, kind, name).await);
            }
            if let Some(own) = self.clients.iter().find(|c| c.tenant.name == self.name) {
                let memory = StoredMemory::of_tenant(&store, &own.tenant);
                outcomes.push(memory.end_session().await.map(|()| false));
            }
        }
        let mut outcomes = outcomes.into_iter();
        outcomes.try_fold(false, |any, was_there| Ok(was_there? || any))
    }

    async fn revoke_and_delete(&self, store: &Store, kind: StoreKind, name: &str) -> Result<bool> {
        let found = store.find::<Record>(name)?;
        let mut session_ended = Ok(());
        if let EntryState::Valid(record, _) = &found {
            let mut clients = self.clients.iter();
            let client = clients.find(|client| record.binding.has_client_of(&client.tenant));
            let memory = match client {
                Some(client) => StoredMemory::of_tenant(store, &client.tenant),
                None => StoredMemory::of_server(store, record.binding.url()),
            };
            match client {
                Some(client) => {
                    client
                        .revoke(record, memory.read().unwrap_or_default())
                        .await
                }
                None => self.warn_of_no_client(record),
            }
            session_ended = memory.end_session().await;
            if let Some(origin) = self.unclaimed_origin(record).filter(|_| client.is_none()) {
                let shared = StoredMemory::of_server(store, &origin);
                session_ended = session_ended.and(shared.end_session().await);
            }
        }
        let was_there = !matches!(found, EntryState::Missing);
        if was_there {
            store.forced_writer().await.remove::<Record>(name)?;
        }
        store.remove_from_index::<Record>(&EntryLocation {
            store: kind,
            name: name.to_owned(),
        });
        session_ended.map(|()| was_there)
    }

    /// The record's origin, under which some providers store their session. Returns `None` if a configured
    /// tenant still stores its session there.
    fn unclaimed_origin(&self, record: &Record) -> Option<String> {
        let url = url::Url::parse(record.binding.url()).ok()?;
        let origin = url.origin().ascii_serialization();
        let mut tenants = self.clients.iter().map(|client| &client.tenant);
        let is_claimed = tenants.any(|tenant| tenant.provider.memory_url(&tenant.url) == origin);
        (!is_claimed).then_some(origin)
    }

    /// Handles an indexed login whose backend is absent. Missing files mean that the login is gone. A missing
    /// keyring may only be unreachable from this session, so that is an error.
    fn handle_absent_store(&self, location: &EntryLocation, cause: &str) -> Result<bool> {
        if location.store.is_file_based() {
            self.store.remove_from_index::<Record>(location);
            return Ok(false);
        }
        let mut paths = self.store.index_paths::<Record>(location);
        let path = paths.find(|path| path.exists()).unwrap_or_default();
        let (store, path) = (location.store.describe(), path.display().to_string());
        let message = phrase!(
            "error-logout-unreachable",
            tenant = self.name,
            store = store,
            cause = cause
        );
        Err(Error::store(message).hint(phrase!("hint-logout-unreachable", path = path)))
    }

    fn warn_of_no_client(&self, record: &Record) {
        if record.is_usable() {
            let url = record.binding.url();
            tracing::warn!("{}", t!("warning-no-client", tenant = self.name, url = url));
        }
    }
}

impl Client {
    /// Revokes a login at the server, and warns about any token that remains valid.
    async fn revoke(&self, record: &Record, remembered: Remembered) {
        let context = self.background_context(remembered.into());
        let credential = record.credential();
        let is_refresh_left = match self.tenant.provider.sign_out(context, &credential).await {
            Ok(Revocation::Complete) => return,
            Ok(Revocation::RefreshTokenOnly) => false,
            Ok(Revocation::Unsupported) => record.refresh.is_some(),
            Err(error) => return tracing::warn!("{} {error}", t!("warning-not-revoked")),
        };
        if record.access.is_valid() {
            let warning = match record.access.local_expiry() {
                Some(time) => t!("warning-token-lives-until", time = time),
                None => t!("warning-token-lives"),
            };
            tracing::warn!("{warning}");
        }
        if is_refresh_left {
            tracing::warn!("{}", t!("warning-refresh-token-lives"));
        }
    }
}
