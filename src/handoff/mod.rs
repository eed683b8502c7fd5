//! What other programs expect of a credential helper, and how each is told to use ours.

mod command;
pub mod kubectl;

pub use command::Invocation;
