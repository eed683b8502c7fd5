//! Linux: the Secret Service on the session bus, such as GNOME Keyring, KWallet or KeePassXC.

use secret_service::blocking::SecretService;
use secret_service::{EncryptionType, Error};

use super::{Connection, Fault};
use crate::config::variable;

pub const ITEM_LIMIT: Option<usize> = None;
pub const MODIFIERS: &[(&str, &str)] = &[];

pub fn has_display() -> bool {
    variable("DISPLAY").is_some() || variable("WAYLAND_DISPLAY").is_some()
}

pub fn connect(is_attended: bool) -> Result<Connection, Fault> {
    let is_locked = is_locked()?;
    if is_locked && !is_attended {
        return Err(Fault::Locked);
    }
    Ok(Connection {
        store: zbus_secret_service_keyring_store::Store::new().map_err(Fault::other)?,
        prompts: is_locked,
    })
}

/// The keyring crate would ask for an unlock whether or not anybody can see the dialog, and it reports
/// a missing service as it does a broken one. So we look first. No secret crosses this plain session.
fn is_locked() -> Result<bool, Fault> {
    let bus = zbus::blocking::Connection::session()
        .map_err(|_| Fault::Absent("no D-Bus session".into()))?;
    let service = SecretService::connect_with_existing(EncryptionType::Plain, bus.clone())
        // A service need not offer plain sessions.
        .or_else(|_| SecretService::connect_with_existing(EncryptionType::Dh, bus))
        .map_err(fault)?;
    let collection = service.get_default_collection().map_err(fault)?;
    collection.is_locked().map_err(fault)
}

fn fault(error: Error) -> Fault {
    use zbus::fdo::Error::{NameHasNoOwner, ServiceUnknown};
    let absent = || Fault::Absent("no Secret Service on the session bus".into());
    match error {
        Error::NoResult => Fault::Absent("the Secret Service has no default keyring".into()),
        Error::Unavailable => absent(),
        Error::Zbus(error) => match error.into() {
            ServiceUnknown(_) | NameHasNoOwner(_) => absent(),
            error => Fault::other(error),
        },
        error => Fault::other(error),
    }
}
