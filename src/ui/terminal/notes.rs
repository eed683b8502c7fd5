//! Writes messages to stderr at any time, without corrupting a form or a prompt.

use std::fmt::Display;
use std::io::{self, IsTerminal as _, Write as _};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Tty;
use super::guard::write_stderr;

/// The buffered notes. `Some` while a [`NoteBuffer`] exists.
static BUFFERED: Mutex<Option<String>> = Mutex::new(None);

/// Buffers notes until dropped. Used while the cursor is at the end of a prompt.
pub(crate) struct NoteBuffer(());

/// Writes a line with a single write, because concurrent commands may share stderr.
pub(crate) fn note(line: impl Display) {
    let line = format!("{line}\n");
    match &mut *buffered() {
        Some(lines) => *lines += &line,
        None => write_stderr(&line),
    }
}

/// Writes a note that the user must act on, such as a number to match. The AWS CLI and other callers
/// capture stderr, so if stderr is redirected the note also goes directly to the terminal.
pub(crate) fn note_to_user(line: impl Display) {
    note(&line);
    if !io::stderr().is_terminal()
        && let Some(Ok(mut terminal)) = Tty::open().map(|terminal| terminal.writer())
    {
        // The note is already on stderr, so a failure to write this copy is ignored.
        let _ = terminal.write_all(format!("{line}\n").as_bytes());
    }
}

impl NoteBuffer {
    pub(crate) fn begin() -> Self {
        buffered().get_or_insert_default();
        Self(())
    }
}

impl Drop for NoteBuffer {
    fn drop(&mut self) {
        if let Some(lines) = buffered().take() {
            write_stderr(&lines);
        }
    }
}

fn buffered() -> MutexGuard<'static, Option<String>> {
    BUFFERED.lock().unwrap_or_else(PoisonError::into_inner)
}
