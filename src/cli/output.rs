//! Printing that cannot panic. Results go to stdout; everything else goes to stderr.

use std::fmt::Display;
use std::io::{self, StdoutLock, Write as _};

use super::printer::{Printer, Tone};
use crate::base::json::escape_controls;
use crate::ui::terminal;

/// Prints a result and a newline.
pub(crate) fn line(result: impl Display) -> io::Result<()> {
    print(|stdout| writeln!(stdout, "{result}"))
}

/// Prints a result with no added newline.
pub(crate) fn bytes(result: &[u8]) -> io::Result<()> {
    print(|stdout| stdout.write_all(result))
}

/// Prints a result as indented JSON.
pub(crate) fn json(result: &impl serde::Serialize) -> io::Result<()> {
    line(escape_controls(&serde_json::to_string_pretty(result)?))
}

/// Prints a result as JSON on one line.
pub(crate) fn json_line(result: &impl serde::Serialize) -> io::Result<()> {
    line(escape_controls(&serde_json::to_string(result)?))
}

/// Prints a result that is a sentence. On a terminal it is wrapped and gets the mark for `tone`.
pub(crate) fn outcome(tone: Tone, result: impl Display) -> io::Result<()> {
    match Printer::for_stdout() {
        Some(printer) => line(printer.message(tone, &result.to_string())),
        None => line(result),
    }
}

/// Prints a success message on stdout.
pub(crate) fn success(result: impl Display) -> io::Result<()> {
    outcome(Tone::Success, result)
}

/// Writes a message on stderr.
pub(crate) fn message(tone: Tone, text: impl Display) {
    match Printer::for_stderr() {
        Some(printer) => terminal::note(printer.message(tone, &text.to_string())),
        None => terminal::note(format_args!("{}{text}", tone.prefix())),
    }
}

pub(crate) fn note(text: impl Display) {
    message(Tone::Neutral, text);
}

/// Prints a suggested next step on stderr.
pub(crate) fn hint(text: impl Display) {
    message(Tone::Hint, text);
}

/// Writes to stdout. Ignores a broken pipe, as with `head`, so that the command keeps its own exit status.
fn print(write: impl FnOnce(&mut StdoutLock<'_>) -> io::Result<()>) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        Err(error) => Err(io::Error::other(format!(
            "Cannot write to stdout: {error}."
        ))),
        Ok(()) => Ok(()),
    }
}
