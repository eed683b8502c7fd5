//! Building blocks for every other layer. Nothing here imports from the rest of the crate.
//!
//! `error` and `i18n` provide errors and translated messages. `secret` and `text` are the string types for
//! values that must be hidden and values that are safe to show, and `cipher` encrypts stored secrets. `json`
//! and `html` parse server replies within limits. `setting`, `word` and `source` read config values. `file`,
//! `user_file`, `env` and `process` wrap the operating system.

pub(crate) mod cipher;
pub(crate) mod env;
pub(crate) mod error;
pub(crate) mod file;
pub(crate) mod html;
pub(crate) mod i18n;
pub(crate) mod json;
pub(crate) mod process;
pub(crate) mod secret;
pub(crate) mod setting;
pub(crate) mod source;
pub(crate) mod text;
pub(crate) mod user_file;
pub(crate) mod word;
