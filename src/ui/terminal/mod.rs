//! The controlling terminal: reading keys and lines, painting rows, and restoring its mode.
//!
//! The terminal is opened by name, because stdin and stdout may be another program's pipes. No query is
//! ever sent to it, so a terminal that never replies works too.
//!
//! `guard` sets the mode and restores it on every exit. `keyboard` and `lines` read input, `painter`
//! draws frames, and `notes` writes to stderr without corrupting a form. `unix` and `windows` hold the
//! system calls.

mod exit_delay;
mod guard;
#[cfg(feature = "tui")]
mod keyboard;
mod lines;
mod notes;
#[cfg_attr(not(feature = "tui"), path = "no_painter.rs")]
mod painter;
mod size;
#[cfg(feature = "tui")]
mod style;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
#[cfg(test)]
#[cfg(unix)]
mod tests;

use std::fs::File;
use std::io;

use system::Output;

pub(crate) use guard::{Signal, TerminalGuard, delay_exit};
#[cfg(feature = "tui")]
pub(crate) use keyboard::Keyboard;
pub(crate) use lines::{Line, Lines};
pub(crate) use notes::{NoteBuffer, note, note_to_user};
#[cfg(feature = "tui")]
pub(crate) use painter::Row;
pub(crate) use painter::{Frame, Painter};
pub(crate) use size::Size;
pub(crate) use system::{stop_job, takes_escape_codes};

/// The size assumed for a terminal that does not report one, such as a serial line.
const DEFAULT_SIZE: Size = Size::new(80, 24);

/// The terminal's input mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Raw mode: each key, including Ctrl+C, is delivered immediately and not echoed.
    Keys,
    /// Line-buffered input with echo.
    Lines,
    /// Line-buffered input without echo.
    HiddenLines,
}

/// The terminal device.
pub(crate) struct Tty {
    output: Output,
}

impl Tty {
    /// `None` if this process has no terminal.
    pub(crate) fn open() -> Option<Self> {
        system::open_output().ok().map(|output| Self { output })
    }

    pub(crate) fn size(&self) -> Size {
        size_of(&self.output)
    }

    pub(crate) fn reader(&self) -> io::Result<File> {
        File::open(system::INPUT)
    }

    pub(crate) fn writer(&self) -> io::Result<Output> {
        self.output.try_clone()
    }
}

fn size_of(output: &Output) -> Size {
    system::size(output)
        .filter(|size| size.width > 0 && size.height > 0)
        .unwrap_or(DEFAULT_SIZE)
}
