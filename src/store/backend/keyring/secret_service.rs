//! Linux: the Secret Service on the session bus, such as GNOME Keyring, KWallet or KeePassXC.
//!
//! Items are named as the `keyring` crates name them. Those crates are not used here because they open the
//! connection themselves, and [`warm_up`] must be the first call on it.

use std::collections::HashMap;

use secret_service::blocking::{Collection, Item, SecretService};
use secret_service::{EncryptionType, Error};
use zbus::{Connection as Bus, block_on};

use crate::base::env::variable;
use crate::store::backend::interface::Bytes;
use crate::store::error::BackendError;

const BUS_NAME: &str = "org.freedesktop.secrets";
pub(crate) const ITEM_LIMIT: Option<usize> = None;
const CONTENT_TYPE: &str = "application/octet-stream";

/// A dialog may ask to unlock the keyring or, in KeePassXC, to approve reading or deleting an item.
pub(crate) fn may_show_dialog() -> bool {
    variable("DISPLAY").is_some() || variable("WAYLAND_DISPLAY").is_some()
}

pub(crate) struct Connection {
    service: SecretService<'static>,
    bus: Bus,
    program: String,
}

impl Connection {
    pub(crate) fn open(program: String, may_unlock: bool) -> Result<Self, BackendError> {
        let bus = block_on(Bus::session())
            .map_err(|_| BackendError::Absent("no D-Bus session".into()))?;
        warm_up(&bus, &program);
        let service = SecretService::connect_with_existing(EncryptionType::Dh, bus.clone())
            .map_err(connect_error)?;
        let collection = service.get_default_collection().map_err(connect_error)?;
        if collection.is_locked()? {
            if is_open_wallet(&bus, &collection.get_label().unwrap_or_default()) {
                collection.unlock()?;
            } else if !may_unlock {
                // An unlock would wait on a dialog that nobody can see.
                return Err(BackendError::Locked);
            }
        }
        drop(collection);
        Ok(Self {
            service,
            bus,
            program,
        })
    }

    pub(crate) fn unlock(&self) -> Result<(), BackendError> {
        self.unlocked_collection().map(drop)
    }

    /// Detects KeePassXC, which has a recycle bin and by default also asks before each deletion.
    pub(crate) fn has_recycle_bin(&self) -> bool {
        let call = self.bus.call_method(
            Some("org.freedesktop.DBus"),
            "/org/freedesktop/DBus",
            Some("org.freedesktop.DBus"),
            "NameHasOwner",
            &"org.keepassxc.KeePassXC.MainWindow",
        );
        is_true(call)
    }

    pub(crate) fn get(&self, account: &str) -> Result<Option<Bytes>, BackendError> {
        let secret = self.find(account)?.first().map(Item::get_secret);
        Ok(secret.transpose()?.map(Bytes::from))
    }

    pub(crate) fn set(&self, account: &str, value: &[u8]) -> Result<(), BackendError> {
        let items = self.find(account)?;
        if items.is_empty() {
            return self.create(account, value);
        }
        Ok(items
            .iter()
            .try_for_each(|item| item.set_secret(value, CONTENT_TYPE))?)
    }

    pub(crate) fn remove(&self, account: &str) -> Result<(), BackendError> {
        Ok(self.find(account)?.iter().try_for_each(Item::delete)?)
    }

    /// Finds and unlocks the account's item, and any copies of it in other collections.
    fn find(&self, account: &str) -> Result<Vec<Item<'_>>, BackendError> {
        let mut found = self.service.search_items(self.attributes(account))?;
        if !found.locked.is_empty() {
            self.service.unlock_all(&Vec::from_iter(&found.locked))?;
        }
        found.unlocked.append(&mut found.locked);
        Ok(found.unlocked)
    }

    fn create(&self, account: &str, value: &[u8]) -> Result<(), BackendError> {
        let label = format!("keyring:{account}@{}", self.program);
        let collection = self.unlocked_collection()?;
        collection.create_item(&label, self.attributes(account), value, true, CONTENT_TYPE)?;
        Ok(())
    }

    fn unlocked_collection(&self) -> Result<Collection<'_>, BackendError> {
        let collection = self.service.get_default_collection()?;
        if collection.is_locked()? {
            collection.unlock()?;
        }
        Ok(collection)
    }

    fn attributes<'a>(&'a self, account: &'a str) -> HashMap<&'a str, &'a str> {
        HashMap::from([("service", self.program.as_str()), ("username", account)])
    }
}

/// Makes a harmless call and waits for the reply, to work around a race in GNOME Keyring.
///
/// The daemon registers a new client concurrently with serving that client's first call. If the call opens a
/// session before registration ends, the daemon aborts, which locks every program's secrets.
fn warm_up(bus: &Bus, program: &str) {
    // Errors are ignored, because the next call reports the same problem.
    let _ = block_on(bus.call_method(
        Some(BUS_NAME),
        "/org/freedesktop/secrets",
        Some("org.freedesktop.Secret.Service"),
        "ReadAlias",
        &program,
    ));
}

/// Whether KWallet already has this wallet open, in which case unlocking it shows no dialog.
///
/// Through the Secret Service, KWallet reports a wallet as locked until some client unlocks it, even if it
/// was opened at the desktop login. Only KWallet's native interface gives the real state.
fn is_open_wallet(bus: &Bus, label: &str) -> bool {
    let paths = ["/modules/kwalletd5", "/modules/kwalletd6", "/ksecretd"];
    paths.into_iter().any(|path| {
        is_true(bus.call_method(
            Some(BUS_NAME),
            path,
            Some("org.kde.KWallet"),
            "isOpen",
            &label,
        ))
    })
}

fn is_true(call: impl Future<Output = zbus::Result<zbus::Message>>) -> bool {
    block_on(call).is_ok_and(|reply| reply.body().deserialize().unwrap_or(false))
}

/// Classifies an error from connecting. Only here does a missing service count as `Absent`: a service that
/// disappears later may hold a login, so it must not be skipped.
fn connect_error(error: Error) -> BackendError {
    use zbus::fdo::Error::{NameHasNoOwner, ServiceUnknown};
    let absent = || BackendError::Absent("no Secret Service on the session bus".into());
    match error {
        Error::NoResult => BackendError::Absent("the Secret Service has no default keyring".into()),
        Error::Unavailable => absent(),
        Error::Zbus(error) => match error.into() {
            ServiceUnknown(_) | NameHasNoOwner(_) => absent(),
            error => BackendError::other(error),
        },
        error => error.into(),
    }
}

impl From<Error> for BackendError {
    fn from(error: Error) -> Self {
        match error {
            Error::Locked | Error::Prompt => Self::Locked,
            error => Self::other(error),
        }
    }
}
