//! A copy of a login's short-lived tokens in the kernel keyring, which is read in microseconds where
//! the Secret Service takes tens of milliseconds.
//!
//! It is only ever a shortcut: when it is absent, full or damaged, the store is read instead.

use jiff::Timestamp;

use super::backend::{Backend as _, Kernel};
use super::entry;
use super::record::Record;
use crate::trace::trace;

pub struct Cache {
    kernel: Kernel,
    is_on: bool,
}

impl Cache {
    pub fn new(kernel: Kernel, is_on: bool) -> Self {
        Self { kernel, is_on }
    }

    pub fn get(&self, name: &str) -> Option<Record> {
        let bytes = self.is_on.then(|| self.kernel.get(&key(name)))?.ok()??;
        entry::decode(&bytes)
    }

    pub fn put(&self, name: &str, record: &Record) {
        let id_expiry = record.id.as_ref().map(|id| id.expires_at);
        let last_expiry = id_expiry.unwrap_or_default().max(record.access.expires_at);
        let left = Timestamp::now().duration_until(last_expiry);
        let (true, Ok(lifetime)) = (self.is_on, left.try_into()) else {
            return self.forget(name);
        };
        let put = entry::encode(&record.short_lived())
            .and_then(|bytes| self.kernel.set_for(&key(name), &bytes, lifetime));
        if let Err(fault) = put {
            trace!("the tokens were not cached: {fault:?}");
        }
    }

    /// Also when the cache is off, since it may have been on.
    pub fn forget(&self, name: &str) {
        if let Err(fault) = self.kernel.remove(&key(name)) {
            trace!("the cache was not cleared: {fault:?}");
        }
    }
}

fn key(name: &str) -> String {
    format!("cache/{name}")
}
