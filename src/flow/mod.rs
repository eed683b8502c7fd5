//! The one loop behind every login: show, wait or poll, submit, go back, restart, finish.
//!
//! It stands between a [`Journey`], which speaks a provider's protocol, and a [`Ui`], which gets
//! answers from a person or a script. It knows neither's business.

mod browser;
mod engine;
mod journey;
mod launcher;
mod memory;
mod pace;
mod passkey;
#[cfg(test)]
pub mod rehearsal;
mod stage;
#[cfg(test)]
mod tests;
mod ui;

pub use engine::{Flow, Options, Outcome};
pub use journey::{Errand, Journey, Lookup, Step};
pub use launcher::launch;
pub use memory::{Memory, Remembered};
pub use ui::{Arrival, Intent, Ui, ask, while_busy};
