//! Backend errors, and the message and hint that the user sees for each.

use std::fmt::Display;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::kind::StoreKind;
use crate::base::error::Error;
use crate::base::i18n::phrase;

#[derive(Clone, Debug)]
pub(crate) enum BackendError {
    /// This machine or session has no such store.
    Absent(String),
    /// The keyring is locked, and this session cannot prompt the user to unlock it.
    #[cfg_attr(not(target_os = "linux"), allow(dead_code))]
    Locked,
    /// The Keychain needs a dialog, which this session cannot show.
    #[cfg(target_os = "macos")]
    NoDesktop,
    /// The user was asked to unlock the keyring or to allow access, and declined.
    Declined,
    TimedOut(Duration),
    /// The encrypted store has no key configured, and no user is present to enter one.
    NoKey,
    /// The key does not open the encrypted store in this folder.
    WrongKey(PathBuf),
    Full,
    /// The entry with this key is from a later release.
    Newer(String),
    File(PathBuf, Arc<io::Error>),
    Other(String),
    /// A failure that already has its message, such as a cancelled prompt.
    Explained(Error),
}

impl BackendError {
    pub(crate) fn other(cause: impl Display) -> Self {
        Self::Other(cause.to_string())
    }

    pub(crate) fn of_file(path: &Path, error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Self::Full,
            _ => Self::File(path.to_owned(), error.into()),
        }
    }

    /// Whether the store exists, but cannot be opened from this session. That is common over SSH.
    pub(crate) fn is_unreachable(&self) -> bool {
        match self {
            Self::Locked | Self::TimedOut(_) | Self::NoKey => true,
            #[cfg(target_os = "macos")]
            Self::NoDesktop => true,
            _ => false,
        }
    }

    pub(crate) fn explain(self, store: StoreKind) -> Error {
        let (message, hint) = match self {
            Self::Explained(error) => return error,
            Self::Locked => (phrase!("error-store-locked"), phrase!("hint-store-unlock")),
            #[cfg(target_os = "macos")]
            Self::NoDesktop => (
                phrase!("error-keychain-no-desktop"),
                phrase!("hint-keychain"),
            ),
            Self::Declined => (
                phrase!("error-store-declined"),
                phrase!("hint-store-unlock"),
            ),
            Self::TimedOut(waited) => (
                phrase!("error-store-silent", seconds = waited.as_secs()),
                phrase!("hint-store-unlock"),
            ),
            Self::NoKey => (phrase!("error-store-no-key"), phrase!("hint-store-no-key")),
            Self::WrongKey(folder) => (
                phrase!("error-store-wrong-key"),
                phrase!(
                    "hint-store-wrong-key",
                    folder = folder.display().to_string()
                ),
            ),
            Self::Full if store == StoreKind::Kernel => (
                phrase!("error-store-full", store = store.name()),
                phrase!("hint-kernel-full"),
            ),
            Self::Full => (
                phrase!("error-store-full", store = store.name()),
                phrase!("hint-store-full"),
            ),
            Self::Newer(key) => (
                phrase!("error-store-newer", name = key),
                phrase!("hint-upgrade"),
            ),
            Self::File(path, source) => {
                let cause = format!("{}: {source}", path.display());
                return Self::Other(cause).explain(store).caused_by(source);
            }
            Self::Absent(cause) | Self::Other(cause) => (
                phrase!("error-store", store = store.name(), cause = cause),
                phrase!("hint-store-other"),
            ),
        };
        Error::store(message).hint(hint)
    }
}

impl From<Error> for BackendError {
    fn from(error: Error) -> Self {
        Self::Explained(error)
    }
}
