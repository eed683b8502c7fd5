//! The model of a login step that providers and front ends share. It does no I/O and names no provider.
//!
//! A provider describes a step as a [`Screen`] of [`Form`]s of [`Field`]s. A front end fills in a
//! [`Draft`] of the screen, which validates the answers, and presses a button. The draft then yields a
//! [`Submission`], as nested JSON or as the ordered entries of an HTML form.

mod body;
mod choice;
mod draft;
mod field;
mod layout;
mod parse;
mod path;
mod rule;
mod screen;
mod size;
#[cfg(test)]
mod tests;

pub use body::Submission;
pub(crate) use body::{Encoding, insert};
pub use choice::Choice;
pub(crate) use choice::Method;
pub use draft::Draft;
pub(crate) use draft::{FieldKey, ScreenCause};
pub(crate) use field::{Answer, Button, ButtonAction, ButtonStyle, Kind, When, looks_secret};
pub use field::{Field, Role};
pub use layout::FieldId;
pub(crate) use layout::Layout;
pub(crate) use path::Path;
pub(crate) use rule::{Class, Rule};
pub(crate) use screen::{Branding, Poll, Wait};
pub use screen::{Form, Level, Message, Purpose, Screen};
