//! The console on Windows.

use std::fs::File;
use std::io::{self, Write};

use crossterm_winapi::{Console, ConsoleMode, Handle, ScreenBuffer};

use super::size::Size;
use super::{Mode, guard};

pub(crate) const INPUT: &str = "CONIN$";

const ENABLE_PROCESSED_INPUT: u32 = 1;
const ENABLE_LINE_INPUT: u32 = 2;
const ENABLE_ECHO_INPUT: u32 = 4;
const ENABLE_VIRTUAL_TERMINAL_PROCESSING: u32 = 4;

/// Writes complete UTF-8 characters as UTF-16. The console would decode raw bytes in its code page.
pub(crate) struct Output(Console);

pub(crate) fn open_output() -> io::Result<Output> {
    Handle::current_out_handle().map(|handle| Output(handle.into()))
}

impl Output {
    pub(crate) fn try_clone(&self) -> io::Result<Self> {
        Ok(Self(self.0.clone()))
    }
}

impl Write for Output {
    fn write(&mut self, text: &[u8]) -> io::Result<usize> {
        self.0.write_char_buffer(text)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Unlike `IsTerminal`, this is false for the pipes that MSYS and Cygwin use as terminals.
pub(crate) fn stdin_is_console() -> bool {
    Handle::input_handle().is_ok_and(|handle| ConsoleMode::from(handle).mode().is_ok())
}

/// The console's original input mode.
pub(crate) struct Settings(u32);

impl Settings {
    pub(crate) fn read(_: &Output) -> io::Result<Self> {
        input()?.mode().map(Self)
    }

    pub(crate) fn apply(&self, _: &Output, mode: Mode) -> io::Result<()> {
        let off = match mode {
            Mode::Keys => ENABLE_PROCESSED_INPUT | ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT,
            Mode::Lines => 0,
            Mode::HiddenLines => ENABLE_ECHO_INPUT,
        };
        input()?.set_mode(self.0 & !off)
    }

    pub(crate) fn restore(&self, _: &Output) -> io::Result<()> {
        input()?.set_mode(self.0)
    }
}

fn input() -> io::Result<ConsoleMode> {
    Handle::current_in_handle().map(ConsoleMode::from)
}

pub(crate) fn size(_: &Output) -> Option<Size> {
    // These are the distances between the window's edges, so each is one less than the size.
    let window = ScreenBuffer::current().ok()?.info().ok()?.terminal_size();
    let cells = |distance: i16| u16::try_from(distance).ok().map(|cells| cells + 1);
    Some(Size::new(cells(window.width)?, cells(window.height)?))
}

/// Does nothing. A console handle is signalled on every key, not on a full line, so the read must block.
pub(crate) fn wait_for_input(_: &File) {}

pub(crate) fn takes_escape_codes() -> bool {
    std::env::var_os("TERM").is_none_or(|name| name != "dumb")
        && interprets_escape_codes().unwrap_or(false)
}

/// Turns escape codes on, and checks that they work.
///
/// The legacy console rejects the mode. Wine's console accepts it but prints the codes as text, which
/// is detected by writing an invisible code and checking whether the cursor moved.
fn interprets_escape_codes() -> io::Result<bool> {
    let mode = ConsoleMode::from(Handle::current_out_handle()?);
    mode.set_mode(mode.mode()? | ENABLE_VIRTUAL_TERMINAL_PROCESSING)?;

    let cursor = || io::Result::Ok(ScreenBuffer::current()?.info()?.cursor_pos());
    let mut output = open_output()?;
    let before = cursor()?;
    output.write_all(b"\x1b[m")?;
    let is_interpreted = cursor()? == before;
    if !is_interpreted {
        output.write_all(b"\x08\x08\x08   \x08\x08\x08")?;
    }
    Ok(is_interpreted)
}

/// Windows has no job control.
pub(crate) fn stop_job() {}

/// Handles Ctrl+C at a line prompt, where it arrives as a signal instead of a key.
pub(crate) fn watch_signals() -> io::Result<()> {
    let mut presses = tokio::signal::windows::ctrl_c()?;
    tokio::spawn(async move {
        while presses.recv().await.is_some() {
            if !guard::interrupted() {
                guard::exit_with(|| std::process::exit(130));
            }
        }
    });
    Ok(())
}
