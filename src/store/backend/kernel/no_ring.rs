//! In place of `ring` on systems other than Linux, which have no kernel keyring.

use std::time::Duration;

use crate::store::backend::interface::Bytes;
use crate::store::error::BackendError;

pub(crate) struct Quota {
    pub used: usize,
    pub limit: usize,
}

pub(crate) fn check() -> Result<(), BackendError> {
    absent()
}

pub(crate) fn get(_: &str) -> Result<Option<Bytes>, BackendError> {
    absent()
}

pub(crate) fn set(_: &str, _: &[u8]) -> Result<(), BackendError> {
    absent()
}

pub(crate) fn add(_: &str, _: &[u8], _: Option<Duration>) -> Result<(), BackendError> {
    absent()
}

pub(crate) fn remove(_: &str) -> Result<(), BackendError> {
    absent()
}

pub(crate) fn list(_: &str) -> Result<Vec<(String, usize)>, BackendError> {
    absent()
}

pub(crate) fn quota() -> Quota {
    Quota { used: 0, limit: 0 }
}

fn absent<T>() -> Result<T, BackendError> {
    Err(BackendError::Absent(
        "only Linux has a kernel keyring".into(),
    ))
}
