//! Splitting values that are too large for one item of a backend.
//!
//! A large value is saved as numbered parts in one of two slots, and the main item holds a pointer to that
//! slot. A write fills the unused slot first and updates the pointer last, so an interrupted write leaves
//! either the old value or the new one intact.

use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use super::backend::{Backend, Bytes};
use super::error::BackendError;
use super::fingerprint::fingerprint;

/// What the item holds in place of a large value.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Pointer {
    slot: Slot,
    parts: usize,
    fingerprint: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Slot {
    A,
    B,
}

/// If a part is missing or altered, returns empty bytes, which callers treat as damaged.
pub(crate) fn read(backend: &dyn Backend, key: &str) -> Result<Option<Bytes>, BackendError> {
    let mut item = backend.get(key)?;
    while let Some(pointer) = pointer_in(item.as_ref()) {
        if let Some(value) = gather(backend, key, &pointer)? {
            return Ok(Some(value));
        }
        // Readers take no lock, so a writer may have replaced the value since the pointer was read.
        let latest = backend.get(key)?;
        if latest == item {
            return Ok(Some(Bytes::default()));
        }
        item = latest;
    }
    Ok(item)
}

pub(crate) fn write(backend: &dyn Backend, key: &str, value: &[u8]) -> Result<(), BackendError> {
    let Some(limit) = backend.item_limit() else {
        return backend.set(key, value);
    };
    if value.len() <= limit {
        backend.set(key, value)?;
        return clear_both(backend, key);
    }
    let (slot, other) = match pointer_in(backend.get(key)?.as_ref()) {
        Some(Pointer { slot: Slot::A, .. }) => (Slot::B, Slot::A),
        _ => (Slot::A, Slot::B),
    };
    let pointer = Pointer {
        slot,
        parts: value.len().div_ceil(limit),
        fingerprint: fingerprint(value),
    };
    clear(backend, key, slot)?;
    let pointer = serde_json::to_vec(&pointer).map_err(BackendError::other)?;
    let written = (value.chunks(limit).enumerate())
        .try_for_each(|(index, chunk)| backend.set(&part(key, slot, index), chunk))
        .and_then(|()| backend.set(key, &pointer));
    match written {
        Ok(()) => clear(backend, key, other),
        // Remove the parts that did fit, or they would keep the store full.
        Err(BackendError::Full) => clear(backend, key, slot).and(written),
        Err(_) => written,
    }
}

pub(crate) fn remove(backend: &dyn Backend, key: &str) -> Result<(), BackendError> {
    backend.remove(key)?;
    backend
        .item_limit()
        .map_or(Ok(()), |_| clear_both(backend, key))
}

fn pointer_in(item: Option<&Bytes>) -> Option<Pointer> {
    serde_json::from_slice(item?).ok()
}

fn gather(
    backend: &dyn Backend,
    key: &str,
    pointer: &Pointer,
) -> Result<Option<Bytes>, BackendError> {
    let mut parts = Zeroizing::new(Vec::new());
    for index in 0..pointer.parts {
        match backend.get(&part(key, pointer.slot, index))? {
            Some(mut bytes) => parts.push(std::mem::take(&mut *bytes)),
            None => return Ok(None),
        }
    }
    let value = Zeroizing::new(parts.concat());
    Ok((fingerprint(&value) == pointer.fingerprint).then_some(value))
}

fn clear_both(backend: &dyn Backend, key: &str) -> Result<(), BackendError> {
    clear(backend, key, Slot::A)?;
    clear(backend, key, Slot::B)
}

/// Removes the last part first, so that any parts left by an interruption are still numbered from 0.
fn clear(backend: &dyn Backend, key: &str, slot: Slot) -> Result<(), BackendError> {
    let mut count = 0;
    while backend.get(&part(key, slot, count))?.is_some() {
        count += 1;
    }
    (0..count)
        .rev()
        .try_for_each(|index| backend.remove(&part(key, slot, index)))
}

fn part(key: &str, slot: Slot, index: usize) -> String {
    format!("part-{slot:?}{index}/{key}")
}
