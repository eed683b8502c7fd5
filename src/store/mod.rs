//! Where secrets are kept between runs.
//!
//! A [`Store`] holds typed, versioned entries, and does not know what they mean. Reading (`handle`) takes no
//! lock. Writing goes through a [`StoreWriter`], of which there is one at a time across all processes.
//!
//! An entry is encoded as JSON in `entry`, divided by `split` if it is too large for one item, and saved in a
//! `backend`: the system keyring, the kernel keyring, encrypted files or plain files. `index` records which
//! backend holds each login, and `scope` ties a login to its config file. `cache` and `sealed` keep
//! short-lived values outside the backends.

mod backend;
mod cache;
mod encryption;
mod entry;
mod error;
mod fingerprint;
mod folders;
mod handle;
mod index;
mod kind;
mod lock;
mod open;
mod scope;
mod sealed;
pub(crate) mod secrets;
mod split;
#[cfg(test)]
pub(crate) mod tests;
mod writer;

pub(crate) use backend::{PassphrasePrompt, StoreKey};
pub(crate) use entry::{EntryState, StoreEntry, damaged, key};
pub(crate) use fingerprint::fingerprint;
pub use handle::Store;
pub(crate) use index::EntryLocation;
pub(crate) use kind::{StoreChoice, StoreKind};
pub(crate) use lock::{Lock, LockFile};
pub(crate) use open::StoreOptions;
pub(crate) use sealed::SealedFolder;
pub(crate) use writer::StoreWriter;
