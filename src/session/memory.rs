//! State that is saved between logins, such as the server's session cookies and the last username.
//!
//! It is stored per server, so tenants on the same server share it. The `session` part can sign a user in,
//! and `logout` clears it. The `device` part is kept after a logout.

use std::collections::BTreeMap;

use super::client::Client;
use super::tenant::Tenant;
use crate::base::error::Result;
use crate::base::secret::Secret;
use crate::flow::Remembered;
use crate::store::{EntryState, Store, StoreEntry, StoreWriter};

impl StoreEntry for Remembered {
    const KIND: &'static str = "memory";
    const VERSION: u32 = 1;
}

/// The saved state for one server.
pub(super) struct StoredMemory<'a> {
    store: &'a Store,
    name: String,
    /// The tenant's URL, if it differs from `name`. Version 0.1 stored the entry under that URL.
    former_name: Option<String>,
}

impl<'a> StoredMemory<'a> {
    pub(crate) fn of_tenant(store: &'a Store, tenant: &Tenant) -> Self {
        let (name, own) = (tenant.provider.memory_url(&tenant.url), tenant.url.as_str());
        Self {
            former_name: (name != own).then(|| own.to_owned()),
            ..Self::of_server(store, &name)
        }
    }

    pub(crate) fn of_server(store: &'a Store, url: &str) -> Self {
        Self {
            store,
            name: url.to_owned(),
            former_name: None,
        }
    }

    /// A damaged entry is treated as empty.
    pub(crate) fn read(&self) -> Result<Remembered> {
        for name in [&self.name].into_iter().chain(&self.former_name) {
            if let EntryState::Valid(remembered, _) = self.store.find(name)? {
                return Ok(remembered);
            }
        }
        Ok(Remembered::default())
    }

    /// Saves only the differences between `before` and `after`.
    ///
    /// The login worked on a copy. Writing the whole copy back would undo a logout that ran in the meantime.
    pub(crate) async fn save_changes(&self, before: &Remembered, after: &Remembered) -> Result<()> {
        if before == after {
            return Ok(());
        }
        self.change(&self.store.writer().await?, |stored| {
            apply_changes(&mut stored.device, &before.device, &after.device);
            apply_changes(&mut stored.session, &before.session, &after.session);
        })
    }

    /// Deletes the session values, which could sign a user in without a password.
    pub(crate) async fn end_session(&self) -> Result<()> {
        if self.read()?.session.is_empty() {
            return Ok(());
        }
        let writer = self.store.forced_writer().await;
        self.change(&writer, |stored| stored.session.clear())
    }

    fn change(&self, writer: &StoreWriter<'_>, edit: impl FnOnce(&mut Remembered)) -> Result<()> {
        let mut stored = self.read()?;
        edit(&mut stored);
        if stored == Remembered::default() {
            writer.remove::<Remembered>(&self.name)?;
        } else {
            writer.save(&self.name, &stored)?;
        }
        let former = self.former_name.as_ref();
        former.map_or(Ok(()), |name| writer.remove::<Remembered>(name).map(drop))
    }
}

impl Client {
    /// The user's last choice from the list named `list`. Like the last username, it is kept after `logout`.
    pub(crate) fn last_choice(&self, list: &str) -> Option<String> {
        let remembered = StoredMemory::of_tenant(&self.store, &self.tenant)
            .read()
            .ok()?;
        Some(
            remembered
                .device
                .get(&self.choice_key(list))?
                .expose()
                .to_owned(),
        )
    }

    /// This is only a convenience, so a failure is not reported.
    pub(crate) async fn remember_choice(&self, list: &str, choice: &str) {
        let mut changes = Remembered::default();
        changes.device.insert(self.choice_key(list), choice.into());
        let memory = StoredMemory::of_tenant(&self.store, &self.tenant);
        if let Err(error) = memory.save_changes(&Remembered::default(), &changes).await {
            tracing::debug!("the choice was not remembered: {error}");
        }
    }

    fn choice_key(&self, list: &str) -> String {
        format!("{list}/{}", self.tenant.name)
    }
}

type Values = BTreeMap<String, Secret>;

fn apply_changes(stored: &mut Values, before: &Values, after: &Values) {
    stored.retain(|key, _| after.contains_key(key) || !before.contains_key(key));
    for (key, value) in after {
        if before.get(key) != Some(value) {
            stored.insert(key.clone(), value.clone());
        }
    }
}
