//! Prints a command's final error and chooses the exit status.

use std::fmt;
use std::process::ExitCode;

use super::output;
use super::printer::Tone;
use crate::base::error::{Error, ErrorKind};
use crate::base::text::Text;

pub(crate) const STATUSES: &str = "Exit status: 0 done; 1 other; 2 usage or config; 3 the server refused; \
    4 a login or an answer is needed and cannot be asked for; 5 network or TLS; 6 token store; 130 cancelled.";

/// An error that sets the exit status and prints nothing, for a command that has already reported the
/// outcome.
#[derive(Debug)]
pub(crate) struct SilentExit(pub u8);

impl From<ErrorKind> for SilentExit {
    fn from(kind: ErrorKind) -> Self {
        Self(status(kind))
    }
}

impl fmt::Display for SilentExit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "exit status {}", self.0)
    }
}

impl std::error::Error for SilentExit {}

pub(crate) fn report(outcome: anyhow::Result<()>) -> ExitCode {
    let Err(error) = outcome else {
        return ExitCode::SUCCESS;
    };
    if let Some(SilentExit(status)) = error.downcast_ref() {
        return ExitCode::from(*status);
    }
    let known = error.downcast_ref::<Error>();
    let kind = known.map_or(ErrorKind::Other, |error| error.kind);
    match kind {
        ErrorKind::Cancelled => output::note(&error),
        // `Error`'s message already includes the cause and is safe to print, so skip its source chain.
        _ if known.is_some() => output::message(Tone::Error, &error),
        _ => output::message(Tone::Error, Text::from(format!("{error:#}"))),
    }
    if let Some(hint) = known.and_then(Error::next_step) {
        output::hint(hint);
    }
    ExitCode::from(status(kind))
}

fn status(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::Other => 1,
        ErrorKind::Usage => 2,
        ErrorKind::Refused => 3,
        ErrorKind::NeedsInput => 4,
        ErrorKind::Network => 5,
        ErrorKind::Store => 6,
        ErrorKind::Cancelled => 130,
    }
}
