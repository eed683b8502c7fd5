//! Changes the terminal's mode, and restores it however the program ends.
//!
//! A [`TerminalGuard`] restores the mode and erases the painted frame when it is dropped. A panic hook
//! and a signal handler do the same. The state is global because those two, and trace output that must
//! be printed above the frame, all need access to it.

use std::io::{self, IsTerminal as _, Write as _};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use tokio::sync::Notify;

use super::exit_delay::{self, ExitDelay};
use super::system::{self, Output, Settings};
use super::{Frame, Mode, Painter, Size, Tty, size_of};

const BRACKETED_PASTE_ON: &str = "\x1b[?2004h";
const BRACKETED_PASTE_OFF: &str = "\x1b[?2004l";

static GUARD_STATE: Mutex<Option<GuardState>> = Mutex::new(None);
static SIGNALLED: Notify = Notify::const_new();

/// Keeps the terminal in a [`Mode`]. Dropping the guard erases the frame and restores the original mode.
pub(crate) struct TerminalGuard(());

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signal {
    Interrupt,
    Redraw,
}

struct GuardState {
    output: Output,
    original: Settings,
    mode: Mode,
    painter: Painter,
    is_interrupted: bool,
}

impl TerminalGuard {
    pub(crate) fn take(terminal: &Tty, mode: Mode) -> io::Result<Self> {
        install_exit_handlers()?;
        let output = terminal.writer()?;
        let mut state = GuardState {
            original: Settings::read(&output)?,
            output,
            mode,
            painter: Painter::default(),
            is_interrupted: false,
        };
        let mut slot = lock();
        state.enter()?;
        *slot = Some(state);
        Ok(Self(()))
    }

    /// Switches between line input with and without echo.
    pub(crate) fn switch(&self, mode: Mode) -> io::Result<()> {
        lock().as_mut().map_or(Ok(()), |state| {
            state.mode = mode;
            state.enter()
        })
    }

    /// Paints a frame that was laid out for `size`. If the window has been resized since, the next
    /// frame is repainted in full.
    pub(crate) fn paint(&self, frame: Frame, size: Size) -> io::Result<()> {
        lock()
            .as_mut()
            .map_or(Ok(()), |state| state.paint(frame, size))
    }

    /// Erases the frame, so that the next frame is painted in full.
    pub(crate) fn erase(&self) -> io::Result<()> {
        lock()
            .as_mut()
            .map_or(Ok(()), |state| state.erase().map(drop))
    }

    /// Erases the frame and prints a permanent line in its place. The next frame is painted below that line.
    pub(crate) fn leave(&self, line: &str) -> io::Result<()> {
        lock().as_mut().map_or(Ok(()), |state| {
            state.erase()?;
            writeln!(state.output, "{line}")
        })
    }

    /// Asks the terminal to put the text on the clipboard (OSC 52), which also works over SSH. A
    /// terminal that does not allow this ignores the request silently.
    pub(crate) fn copy(&self, text: &str) -> io::Result<()> {
        let code = format!("\x1b]52;c;{}\x07", STANDARD.encode(text));
        lock()
            .as_mut()
            .map_or(Ok(()), |state| state.output.write_all(code.as_bytes()))
    }

    pub(crate) async fn signal(&self) -> Signal {
        SIGNALLED.notified().await;
        match &*lock() {
            Some(state) if state.is_interrupted => Signal::Interrupt,
            _ => Signal::Redraw,
        }
    }
}

impl Drop for TerminalGuard {
    fn drop(&mut self) {
        release_and(|| ());
    }
}

/// Writes complete lines to stderr. If a form is displayed, they appear above it.
pub(super) fn write_stderr(lines: &str) {
    let mut stderr = io::stderr();
    let mut state = lock();
    let state = state.as_mut().filter(|_| stderr.is_terminal());
    let covered = state.and_then(|state| Some((state.erase().ok()?, state)));
    // If stderr or the terminal is closed, there is nowhere to report the error.
    let _ = stderr.write_all(lines.as_bytes());
    if let Some((frame, state)) = covered.filter(|(frame, _)| !frame.rows.is_empty()) {
        let _ = state.paint(frame, size_of(&state.output));
    }
}

impl GuardState {
    fn enter(&mut self) -> io::Result<()> {
        self.original.apply(&self.output, self.mode)?;
        if self.mode == Mode::Keys {
            self.output.write_all(BRACKETED_PASTE_ON.as_bytes())?;
        }
        Ok(())
    }

    fn paint(&mut self, frame: Frame, size: Size) -> io::Result<()> {
        let codes = self.painter.paint(frame, size);
        self.output.write_all(codes.as_bytes())
    }

    fn erase(&mut self) -> io::Result<Frame> {
        let (codes, frame) = self.painter.erase(size_of(&self.output));
        self.output.write_all(codes.as_bytes())?;
        Ok(frame)
    }

    /// Restores the terminal. Every step is tried even if an earlier one fails, as happens after a hangup.
    fn release(mut self) {
        if self.mode == Mode::Keys {
            let _ = self.erase();
            let _ = self.output.write_all(BRACKETED_PASTE_OFF.as_bytes());
        }
        let _ = self.original.restore(&self.output);
    }
}

fn lock() -> MutexGuard<'static, Option<GuardState>> {
    GUARD_STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

fn install_exit_handlers() -> io::Result<()> {
    static GUARDED: Once = Once::new();
    let mut outcome = Ok(());
    GUARDED.call_once(|| {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            // Waiting for the lock would deadlock if the panicking thread holds it.
            if let Some(state) = GUARD_STATE.try_lock().ok().and_then(|mut slot| slot.take()) {
                state.release();
            }
            report(panic);
        }));
        outcome = system::watch_signals();
    });
    outcome
}

/// Delays any exit caused by a signal until the returned value is dropped, for up to a few seconds.
pub(crate) fn delay_exit() -> ExitDelay {
    if let Err(error) = install_exit_handlers() {
        tracing::debug!("signals cannot be delayed: {error}");
    }
    ExitDelay::begin()
}

/// Exits for a signal, after waiting for any [`ExitDelay`] and restoring the terminal.
pub(super) fn exit_with(exit: impl FnOnce()) {
    exit_delay::wait();
    release_and(exit);
}

/// Restores the terminal and runs `then` under the lock, so that no thread can take the terminal between.
fn release_and(then: impl FnOnce()) {
    let mut slot = lock();
    if let Some(state) = slot.take() {
        state.release();
    }
    then();
}

/// Forwards an interrupt to the guard's owner. Returns false if there is no guard, or if an earlier
/// interrupt has not ended it.
pub(super) fn interrupted() -> bool {
    let is_first = |state: &mut GuardState| !std::mem::replace(&mut state.is_interrupted, true);
    let is_passed_on = lock().as_mut().is_some_and(is_first);
    SIGNALLED.notify_one();
    is_passed_on
}

#[cfg(unix)]
pub(super) fn resized() {
    SIGNALLED.notify_one();
}

/// Handles SIGCONT. While the job was stopped, the shell may have reset the mode and overwritten the frame.
#[cfg(unix)]
pub(super) fn resumed() {
    if let Some(state) = &mut *lock()
        && !state.original.is_applied(&state.output, state.mode)
    {
        state.painter = Painter::default();
        let _ = state.enter();
        SIGNALLED.notify_one();
    }
}
