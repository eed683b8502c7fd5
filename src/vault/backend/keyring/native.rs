//! macOS and Windows: the Keychain and the Credential Manager, which are always there.

use std::sync::Arc;

use keyring_core::CredentialStore;

use super::{Connection, Fault};
use crate::config::variable;

/// `CRED_MAX_CREDENTIAL_BLOB_SIZE`.
pub const ITEM_LIMIT: Option<usize> = if cfg!(windows) { Some(2560) } else { None };
/// Windows would carry items to the user's other machines, where a single-use token gets spent twice.
pub const MODIFIERS: &[(&str, &str)] = if cfg!(windows) {
    &[("persistence", "Local")]
} else {
    &[]
};

pub fn has_display() -> bool {
    variable("SSH_CONNECTION").is_none()
}

pub fn connect(is_attended: bool) -> Result<Connection, Fault> {
    Ok(Connection {
        store: store()?,
        // The Keychain may ask for permission on any access.
        prompts: is_attended && cfg!(target_os = "macos"),
    })
}

#[cfg(target_os = "macos")]
fn store() -> Result<Arc<CredentialStore>, Fault> {
    Ok(apple_native_keyring_store::keychain::Store::new().map_err(Fault::other)?)
}

#[cfg(windows)]
fn store() -> Result<Arc<CredentialStore>, Fault> {
    Ok(windows_native_keyring_store::Store::new().map_err(Fault::other)?)
}

#[cfg(not(any(target_os = "macos", windows)))]
fn store() -> Result<Arc<CredentialStore>, Fault> {
    Err(Fault::Absent("no keyring is known on this system".into()))
}
