//! Terminal modes and signals on Unix.

use std::fs::File;
use std::io;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::process::{Signal, kill_current_process_group};
use rustix::termios::{LocalModes, OptionalActions, Termios, tcgetattr, tcgetwinsize, tcsetattr};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGWINCH};
use signal_hook::iterator::Signals;

use super::size::Size;
use super::{Mode, guard};

pub(crate) const INPUT: &str = "/dev/tty";

pub(crate) type Output = File;

pub(crate) fn open_output() -> io::Result<Output> {
    File::options().read(true).write(true).open("/dev/tty")
}

/// The terminal's original settings.
pub(crate) struct Settings(Termios);

impl Settings {
    pub(crate) fn read(terminal: &File) -> io::Result<Self> {
        Ok(Self(tcgetattr(terminal)?))
    }

    pub(crate) fn apply(&self, terminal: &File, mode: Mode) -> io::Result<()> {
        set(terminal, &self.changed_for(mode))
    }

    pub(crate) fn is_applied(&self, terminal: &File, mode: Mode) -> bool {
        tcgetattr(terminal).is_ok_and(|now| now.local_modes == self.changed_for(mode).local_modes)
    }

    pub(crate) fn restore(&self, terminal: &File) -> io::Result<()> {
        set(terminal, &self.0)
    }

    fn changed_for(&self, mode: Mode) -> Termios {
        let mut settings = self.0.clone();
        match mode {
            Mode::Keys => {
                settings.make_raw();
                // Another program in the pipeline may still write lines here.
                settings.output_modes = self.0.output_modes;
            }
            Mode::Lines => {}
            Mode::HiddenLines => settings.local_modes -= LocalModes::ECHO | LocalModes::ECHONL,
        }
        settings
    }
}

/// Applies the settings immediately, without discarding input that was typed ahead.
fn set(terminal: &File, settings: &Termios) -> io::Result<()> {
    Ok(tcsetattr(terminal, OptionalActions::Now, settings)?)
}

pub(crate) fn size(terminal: &File) -> Option<Size> {
    let size = tcgetwinsize(terminal).ok()?;
    Some(Size::new(size.ws_col, size.ws_row))
}

/// Blocks until input is available. Returns immediately on systems that cannot poll a terminal.
pub(crate) fn wait_for_input(terminal: &File) {
    while poll(&mut [PollFd::new(terminal, PollFlags::IN)], None) == Err(Errno::INTR) {}
}

pub(crate) fn takes_escape_codes() -> bool {
    std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// Suspends the process group, as Ctrl+Z does outside raw mode. Returns when the job is resumed.
pub(crate) fn stop_job() {
    // Without job control nothing is stopped, and the form reappears immediately.
    let _ = kill_current_process_group(Signal::TSTP);
}

/// Handles signals on a dedicated thread, so that they are handled even while the login blocks.
pub(crate) fn watch_signals() -> io::Result<()> {
    let ignored = ignored_signals().unwrap_or_default();
    let fatal = [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter();
    let fatal = fatal.filter(|signal| ignored & (1 << (signal - 1)) == 0);
    let mut signals = Signals::new(fatal.chain([SIGWINCH, SIGCONT]))?;
    let watch = move || {
        for signal in &mut signals {
            match signal {
                SIGWINCH => guard::resized(),
                SIGCONT => guard::resumed(),
                SIGINT if guard::interrupted() => {}
                _ => guard::exit_with(|| {
                    let _ = signal_hook::low_level::emulate_default_handler(signal);
                }),
            }
        }
    };
    std::thread::Builder::new().spawn(watch).map(drop)
}

/// A bit mask of the signals that this process ignores, such as under `nohup`. Available only on Linux.
fn ignored_signals() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status
        .lines()
        .find_map(|line| line.strip_prefix("SigIgn:"))?;
    u64::from_str_radix(mask.trim(), 16).ok()
}
