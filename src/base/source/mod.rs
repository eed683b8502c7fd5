//! Sources: where the config says that a value comes from, such as a command, a file or the keyring.
//!
//! `location` parses one source, and `answers` parses a table of them. `reader` fetches a value when it is
//! needed, and uses `command` to run programs.

mod answers;
mod command;
mod location;
mod reader;

pub(crate) use answers::AnswerSources;
pub(crate) use location::Source;
pub(crate) use reader::{NamedSecrets, SourceReader};
