//! Printing that cannot panic. Results go to stdout; everything else goes to stderr.

use std::fmt::Display;
use std::io::{self, Write as _};

/// Prints a result and a newline.
pub fn line(result: impl Display) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    writeln!(stdout, "{result}")?;
    stdout.flush()
}

/// Prints a result as indented JSON.
pub fn json(result: &impl serde::Serialize) -> io::Result<()> {
    line(serde_json::to_string_pretty(result)?)
}

/// Tells the person something that is not the result.
pub fn note(message: impl Display) {
    // With stderr gone there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{message}");
}

/// Tells of a failure that the command gets by in spite of.
pub fn warning(consequence: &str, cause: &dyn std::error::Error) {
    note(format_args!("warning: {consequence} {cause}"));
}
