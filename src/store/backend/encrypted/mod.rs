//! The `encrypted` store: an [age](https://age-encryption.org/v1) file for each item.
//!
//! Items are encrypted to a random *data key*. The data key is in `key.age`, encrypted to the user's key,
//! which is a passphrase or an age identity. A passphrase's slow derivation therefore runs once and not for
//! each item, and the `age` program can read every file.
//!
//! `items` implements the backend, `keys` does the cryptography, `unlock` manages `key.age`, and `prompt` is
//! the trait through which the user is asked for a passphrase.

mod items;
mod keys;
mod prompt;
mod unlock;

pub(crate) use items::Encrypted;
pub(crate) use keys::StoreKey;
pub(crate) use prompt::PassphrasePrompt;
pub(crate) use unlock::KeySources;
