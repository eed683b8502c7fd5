//! macOS and Windows: the Keychain and the Credential Manager.

use std::sync::Arc;

use keyring_core::{CredentialStore, Entry, Error};

use crate::base::env::variable;
use crate::store::backend::interface::Bytes;
use crate::store::error::BackendError;

/// `CRED_MAX_CREDENTIAL_BLOB_SIZE`.
pub(crate) const ITEM_LIMIT: Option<usize> = if cfg!(windows) { Some(2560) } else { None };
/// By default Windows copies items to the user's other machines, where a single-use refresh token would be
/// used twice.
const MODIFIERS: &[(&str, &str)] = if cfg!(windows) {
    &[("persistence", "Local")]
} else {
    &[]
};

/// The Keychain may ask for permission on any access. The Credential Manager never asks.
pub(crate) fn may_show_dialog() -> bool {
    cfg!(target_os = "macos") && variable("SSH_CONNECTION").is_none()
}

pub(crate) struct Connection {
    store: Arc<CredentialStore>,
    program: String,
}

impl Connection {
    pub(crate) fn open(program: String, _may_unlock: bool) -> Result<Self, BackendError> {
        let store = store()?;
        Ok(Self { store, program })
    }

    /// These platforms have no unlock call, so a test write checks that the keyring is usable.
    pub(crate) fn unlock(&self) -> Result<(), BackendError> {
        // The value is too short to be split, and no entry has this name.
        self.set("unlock", b".")?;
        self.remove("unlock")
    }

    pub(crate) fn has_recycle_bin(&self) -> bool {
        false
    }

    pub(crate) fn get(&self, account: &str) -> Result<Option<Bytes>, BackendError> {
        self.call(account, |entry| entry.get_secret().map(Bytes::from))
    }

    pub(crate) fn set(&self, account: &str, value: &[u8]) -> Result<(), BackendError> {
        self.call(account, |entry| entry.set_secret(value))?
            .ok_or_else(|| BackendError::other("the item went away as it was written"))
    }

    pub(crate) fn remove(&self, account: &str) -> Result<(), BackendError> {
        self.call(account, Entry::delete_credential).map(drop)
    }

    /// `None` if there is no such item.
    fn call<T>(
        &self,
        account: &str,
        act: impl FnOnce(&Entry) -> keyring_core::Result<T>,
    ) -> Result<Option<T>, BackendError> {
        let modifiers = MODIFIERS.iter().copied().collect();
        let entry = self.store.build(&self.program, account, Some(&modifiers));
        match entry.and_then(|entry| act(&entry)) {
            Ok(value) => Ok(Some(value)),
            Err(Error::NoEntry) => Ok(None),
            Err(error) => Err(backend_error(error)),
        }
    }
}

#[cfg(target_os = "macos")]
fn backend_error(error: Error) -> BackendError {
    const INTERACTION_NOT_ALLOWED: i32 = -25308;
    const USER_CANCELED: i32 = -128;
    let status = match &error {
        Error::PlatformFailure(cause) => cause.downcast_ref::<security_framework::base::Error>(),
        _ => None,
    };
    match status.map(|status| status.code()) {
        Some(INTERACTION_NOT_ALLOWED) => BackendError::NoDesktop,
        Some(USER_CANCELED) => BackendError::Declined,
        _ => BackendError::other(error),
    }
}

#[cfg(not(target_os = "macos"))]
fn backend_error(error: Error) -> BackendError {
    match error {
        // The crate returns this variant only for `ERROR_NO_SUCH_LOGON_SESSION`.
        Error::NoStorageAccess(_) => BackendError::Absent(
            "Windows gives no Credential Manager to a network logon, such as SSH with a key".into(),
        ),
        error => BackendError::other(error),
    }
}

#[cfg(target_os = "macos")]
fn store() -> Result<Arc<CredentialStore>, BackendError> {
    Ok(apple_native_keyring_store::keychain::Store::new().map_err(BackendError::other)?)
}

#[cfg(windows)]
fn store() -> Result<Arc<CredentialStore>, BackendError> {
    Ok(windows_native_keyring_store::Store::new().map_err(BackendError::other)?)
}

#[cfg(not(any(target_os = "macos", windows)))]
fn store() -> Result<Arc<CredentialStore>, BackendError> {
    Err(BackendError::Absent(
        "no keyring is known on this system".into(),
    ))
}
