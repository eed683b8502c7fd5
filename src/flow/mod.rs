//! The loop that runs every login: show, wait or poll, submit, go back, restart, finish.
//!
//! The loop connects a [`Journey`], which speaks a provider's protocol, to a [`Ui`], which gets answers
//! from a user or a script. It depends on no particular protocol or front end.
//!
//! `provider`, `journey` and `ui` define the traits, and `credential` the result. `engine` is the loop.
//! It uses `presenter` for the current screen, `poll_schedule` for timing, and `browser` and `passkey` for
//! steps that are not forms. `memory` holds values that are kept between logins.

mod account_change;
mod assertion;
mod browser;
mod credential;
mod engine;
mod journey;
mod launcher;
mod memory;
mod passkey;
mod poll_schedule;
mod presenter;
mod provider;
#[cfg(test)]
pub(crate) mod test_support;
#[cfg(test)]
mod tests;
mod ui;

pub(crate) use account_change::AccountChange;
pub(crate) use assertion::Assertion;
pub use credential::{Credential, SessionToken};
pub(crate) use engine::{Flow, FlowOptions, FlowOutcome};
pub(crate) use journey::{BrowserRequest, SourceLookup};
pub use journey::{Journey, Step};
pub(crate) use launcher::{launch_watched, open_privately};
pub(crate) use memory::{Memory, Remembered};
pub(crate) use provider::{Alternative, SaveOrigin};
pub use provider::{ClientIdentity, Context, LoginMethod, LoginPlan, Provider};
pub use ui::{Intent, ScreenChange, Ui};
pub(crate) use ui::{ask, while_busy};
