//! The backends: `keyring`, `encrypted`, `kernel`, and `folder` for plain files.
//!
//! Each implements [`Backend`] from `interface`, which stores bytes under a key. Types, versions, splitting
//! and the write lock are handled by the parent module.

mod encrypted;
mod folder;
mod interface;
mod kernel;
mod keyring;

pub(crate) use encrypted::{Encrypted, KeySources, PassphrasePrompt, StoreKey};
pub(crate) use folder::Folder;
pub(crate) use interface::{Backend, Bytes};
pub(crate) use kernel::Kernel;
pub(crate) use keyring::SystemKeyring;
