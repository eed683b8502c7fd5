//! Answers from flags and `[answers]`, matched to fields by role or dot path.
//!
//! `answers` looks up and reads them. `unattended` runs a whole login from them, with `menu` to choose
//! from lists, and `prefill` uses them to fill in forms for a user. `password_history` remembers a
//! rejected password between runs.

mod answers;
mod menu;
mod password_history;
mod prefill;
#[cfg(test)]
mod tests;
mod unattended;

pub(crate) use answers::Answers;
pub(crate) use password_history::{PasswordChange, PasswordHistory};
pub(crate) use prefill::Prefill;
pub use unattended::Script;
