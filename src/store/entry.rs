//! Typed entries, and the versioned JSON that they are stored as.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use super::backend::Backend;
use super::error::BackendError;
use super::kind::StoreKind;
use super::split;
use crate::base::error::Error;
use crate::base::i18n::phrase;

/// A type that can be saved in the store under a name.
pub(crate) trait StoreEntry: Serialize + DeserializeOwned {
    /// The prefix of this type's keys, which keeps its names apart from those of other types.
    const KIND: &'static str;
    /// The format version. Increase it when older releases would misread the entry. Adding an optional field
    /// that they can ignore needs no new version.
    const VERSION: u32;
}

/// The result of reading an entry.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum EntryState<T> {
    Valid(T, StoreKind),
    /// Empty, truncated, or not written by authtui. Saving replaces it.
    Damaged,
    Missing,
}

#[derive(Serialize, Deserialize)]
struct Envelope<T> {
    version: u32,
    data: T,
}

/// The only field that a later release's format is assumed to keep.
#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

pub(crate) fn key<T: StoreEntry>(name: &str) -> String {
    format!("{}/{name}", T::KIND)
}

pub(super) fn read<T: StoreEntry>(
    backend: &dyn Backend,
    name: &str,
) -> Result<EntryState<T>, BackendError> {
    let key = key::<T>(name);
    let Some(bytes) = split::read(backend, &key)? else {
        return Ok(EntryState::Missing);
    };
    if let Some(data) = decode(&bytes) {
        return Ok(EntryState::Valid(data, backend.kind()));
    }
    if serde_json::from_slice(&bytes).is_ok_and(|Versioned { version }| version > T::VERSION.into())
    {
        return Err(BackendError::Newer(key));
    }
    Ok(EntryState::Damaged)
}

pub(super) fn write<T: StoreEntry>(
    backend: &dyn Backend,
    name: &str,
    data: &T,
) -> Result<(), BackendError> {
    split::write(backend, &key::<T>(name), &encode(data)?)
}

/// Removes an entry, and returns whether it existed. Fails if the entry is from a newer release.
pub(super) fn remove<T: StoreEntry>(
    backend: &dyn Backend,
    name: &str,
) -> Result<bool, BackendError> {
    let found = read::<T>(backend, name)?;
    split::remove(backend, &key::<T>(name))?;
    Ok(!matches!(found, EntryState::Missing))
}

pub(super) fn encode<T: StoreEntry>(data: &T) -> Result<Zeroizing<Vec<u8>>, BackendError> {
    // Allocate up front, because growing the buffer would leave copies that are never zeroized.
    let mut bytes = Zeroizing::new(Vec::with_capacity(16 << 10));
    let version = T::VERSION;
    serde_json::to_writer(&mut *bytes, &Envelope { version, data }).map_err(BackendError::other)?;
    Ok(bytes)
}

pub(super) fn decode<T: StoreEntry>(bytes: &[u8]) -> Option<T> {
    let Envelope { version, data } = serde_json::from_slice(bytes).ok()?;
    (version <= T::VERSION).then_some(data)
}

pub(crate) fn damaged<T: StoreEntry>(name: &str) -> Error {
    Error::store(phrase!("error-store-damaged", name = key::<T>(name)))
}
