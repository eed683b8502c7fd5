//! The system calls for the user keyring (`keyrings(7)`).

use std::io;
use std::time::Duration;

use linux_keyutils::{
    Key, KeyError, KeyPermissionsBuilder, KeyRing, KeyRingIdentifier, Permission,
};
use rustix::io::Errno;

use crate::store::backend::interface::Bytes;
use crate::store::error::BackendError;

/// The default of `kernel.keys.maxbytes`.
const DEFAULT_QUOTA: usize = 20_000;

/// How many bytes this user's keys use in total, and the limit on that.
pub(crate) struct Quota {
    pub used: usize,
    pub limit: usize,
}

pub(crate) fn check() -> Result<(), BackendError> {
    ring(KeyRingIdentifier::User).map(drop)
}

pub(crate) fn get(name: &str) -> Result<Option<Bytes>, BackendError> {
    let Some(key) = search(name)? else {
        return Ok(None);
    };
    // Zeroizing costs time in proportion to the buffer, so start empty. `read` returns the size needed.
    let mut value = Bytes::default();
    while let Some(size) = none_if_missing(key.read(&mut *value))? {
        if size <= value.len() {
            value.truncate(size);
            return Ok(Some(value));
        }
        value = vec![0; size].into();
    }
    Ok(None)
}

pub(crate) fn set(name: &str, value: &[u8]) -> Result<(), BackendError> {
    if search(name)?.is_none() {
        return add(name, value, None);
    }
    // `add_key` replaces the value in place, so the old and new values need not fit the quota together.
    // `KEYCTL_UPDATE` does so too, but accepts at most 4,096 bytes.
    ring(KeyRingIdentifier::User)?.add_key(name, value)?;
    Ok(())
}

/// Creates the key in the thread's keyring and links it into the user keyring last, so that other processes
/// never see it without its permissions and timeout.
pub(crate) fn add(
    name: &str,
    value: &[u8],
    lifetime: Option<Duration>,
) -> Result<(), BackendError> {
    // By default a key is readable only from sessions linked to the user keyring, and cron's is not.
    let permissions = KeyPermissionsBuilder::builder()
        .posessor(Permission::ALL)
        .user(Permission::ALL);
    // A timeout of 0 means none.
    let seconds = lifetime.map_or(0, |lifetime| lifetime.as_secs().clamp(1, i32::MAX as u64));
    let user = ring(KeyRingIdentifier::User)?;
    let own = ring(KeyRingIdentifier::Thread)?;
    let key = own.add_key(name, value)?;
    let linked = key
        .set_perms(permissions.build())
        .and_then(|()| key.set_timeout(seconds as usize))
        .and_then(|()| user.link_key(key));
    own.unlink_key(key)?;
    Ok(linked?)
}

pub(crate) fn remove(name: &str) -> Result<(), BackendError> {
    let Some(key) = search(name)? else {
        return Ok(());
    };
    // An invalidated key counts against the quota until it is garbage-collected, but shrinking a key frees
    // quota at once. Move the key to the thread's keyring first, so that no reader sees it shrunk.
    let holder = ring(KeyRingIdentifier::Thread).ok();
    if holder.is_some_and(|own| own.link_key(key).is_ok()) {
        none_if_missing(ring(KeyRingIdentifier::User)?.unlink_key(key))?;
    }
    none_if_missing(key.update(&[0]).and_then(|()| key.invalidate()))?;
    Ok(())
}

/// Lists the keys whose names start with `prefix`, with the bytes of quota that each uses.
pub(crate) fn list(prefix: &str) -> Result<Vec<(String, usize)>, BackendError> {
    let describe = |key: Key| {
        let name = key.metadata().ok()?.get_description().to_owned();
        let name = Some(name).filter(|name| name.starts_with(prefix))?;
        let size = name.len() + key.read(&mut [0; 0]).ok()?;
        Some((name, size))
    };
    let links = ring(KeyRingIdentifier::User)?.get_links(1 << 16)?;
    let keys = links.iter().filter_map(|link| link.as_key());
    Ok(keys.filter_map(describe).collect())
}

pub(crate) fn quota() -> Quota {
    // A line is "UID: USAGE KEYS/INSTANTIATED KEYS/MAX_KEYS BYTES/MAX_BYTES".
    let start = format!("{}:", rustix::process::getuid().as_raw());
    let read = |line: &str| {
        let fields = line.trim_start().strip_prefix(&start)?;
        let (used, limit) = fields.split_whitespace().next_back()?.split_once('/')?;
        Some(Quota {
            used: used.parse().ok()?,
            limit: limit.parse().ok()?,
        })
    };
    let users = std::fs::read_to_string("/proc/key-users").unwrap_or_default();
    users.lines().find_map(read).unwrap_or(Quota {
        used: 0,
        limit: DEFAULT_QUOTA,
    })
}

fn search(name: &str) -> Result<Option<Key>, BackendError> {
    none_if_missing(ring(KeyRingIdentifier::User)?.search(name))
}

/// Containers commonly forbid the system calls, and some kernels lack them.
fn ring(which: KeyRingIdentifier) -> Result<KeyRing, BackendError> {
    KeyRing::from_special_id(which, true).map_err(|error| match error {
        KeyError::QuotaExceeded => BackendError::Full,
        _ => BackendError::Absent(format!("no kernel keyring: {}", to_io_error(error))),
    })
}

fn none_if_missing<T>(outcome: Result<T, KeyError>) -> Result<Option<T>, BackendError> {
    use KeyError::{KeyDoesNotExist, KeyExpired, KeyRevoked, MissingFileOrDirectory};
    match outcome {
        Ok(found) => Ok(Some(found)),
        Err(KeyDoesNotExist | KeyExpired | KeyRevoked | MissingFileOrDirectory) => Ok(None),
        Err(error) => Err(error.into()),
    }
}

/// Converts to an OS error for its description, since `KeyError` displays only the variant's name.
fn to_io_error(error: KeyError) -> io::Error {
    let errno = match error {
        KeyError::Unknown(code) => return io::Error::from_raw_os_error(code),
        KeyError::AccessDenied => Errno::ACCESS,
        KeyError::PermissionDenied => Errno::PERM,
        KeyError::OutOfMemory => Errno::NOMEM,
        KeyError::OperationNotSupported => Errno::NOTSUP,
        KeyError::KeyExpired => Errno::KEYEXPIRED,
        KeyError::KeyRevoked => Errno::KEYREVOKED,
        KeyError::KeyRejected => Errno::KEYREJECTED,
        KeyError::KeyDoesNotExist | KeyError::KeyringDoesNotExist => Errno::NOKEY,
        _ => Errno::INVAL,
    };
    errno.into()
}

impl From<KeyError> for BackendError {
    fn from(error: KeyError) -> Self {
        match error {
            KeyError::QuotaExceeded => Self::Full,
            _ => Self::other(to_io_error(error)),
        }
    }
}
