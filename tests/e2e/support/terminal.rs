//! Runs a program on a pseudo-terminal with a terminal emulator, so that tests can type keys and read the
//! screen.

use std::io::{Read as _, Write};
use std::num::NonZeroU16;
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize};
use regex::Regex;

use super::eventually;

pub mod keys {
    pub const ENTER: &str = "\r";
    pub const TAB: &str = "\t";
    pub const BACK_TAB: &str = "\x1b[Z";
    pub const ESC: &str = "\x1b";
    pub const DOWN: &str = "\x1b[B";
    pub const CTRL_C: &str = "\x03";
}

pub struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    emulator: Arc<Mutex<vt100::Parser<Connection>>>,
    reader: JoinHandle<()>,
}

/// The parts of the screen that indicate the focus.
#[derive(PartialEq)]
struct Focus {
    /// The label of the focused button or link.
    button: String,
    /// The number and text of each row that has the focus marker.
    rows: Vec<(u16, String)>,
}

/// The connection between the emulator and the program.
struct Connection {
    to_program: Box<dyn Write + Send>,
    received: Vec<u8>,
}

impl vt100::Callbacks for Connection {
    /// Answers the cursor query, as a real terminal does.
    fn unhandled_csi(
        &mut self,
        screen: &mut vt100::Screen,
        _: Option<u8>,
        _: Option<u8>,
        params: &[&[u16]],
        c: char,
    ) {
        if c == 'n' && params == [[6]] {
            let (row, column) = screen.cursor_position();
            let _ = self
                .to_program
                .write_all(format!("\x1b[{};{}R", row + 1, column + 1).as_bytes());
        }
    }
}

impl Terminal {
    pub(super) fn spawn(command: CommandBuilder, width: u16, height: u16) -> Self {
        let size = PtySize {
            rows: height,
            cols: width,
            ..PtySize::default()
        };
        let pty = portable_pty::native_pty_system().openpty(size).unwrap();
        let child = pty.slave.spawn_command(command).unwrap();
        let connection = Connection {
            to_program: pty.master.take_writer().unwrap(),
            received: Vec::new(),
        };
        let parser =
            vt100::Parser::new_with_callbacks(cells(height), cells(width), 1000, connection);
        let emulator = Arc::new(Mutex::new(parser));
        let (mut from_program, shared) = (pty.master.try_clone_reader().unwrap(), emulator.clone());
        let reader = std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(count @ 1..) = from_program.read(&mut buffer) {
                let mut emulator = shared.lock().unwrap();
                emulator.callbacks_mut().received.extend(&buffer[..count]);
                emulator.process(&buffer[..count]);
            }
        });
        Self {
            child,
            master: pty.master,
            emulator,
            reader,
        }
    }

    pub fn press(&self, keys: &str) -> &Self {
        self.press_bytes(keys.as_bytes())
    }

    pub fn press_bytes(&self, bytes: &[u8]) -> &Self {
        self.emulator
            .lock()
            .unwrap()
            .callbacks_mut()
            .to_program
            .write_all(bytes)
            .unwrap();
        self
    }

    /// Types the text, then Enter.
    pub fn enter(&self, text: &str) -> &Self {
        self.press(&format!("{text}{}", keys::ENTER))
    }

    pub fn paste(&self, text: &str) -> &Self {
        self.press(&format!("\x1b[200~{text}\x1b[201~"))
    }

    /// Tabs to the button or link whose label has this text, and presses it.
    #[track_caller]
    pub fn activate(&self, label: &str) -> &Self {
        self.wait_for(label).wait_for("· esc ");
        for _ in 0..30 {
            let before = self.focus();
            if before.button.contains(label) {
                return self.press(keys::ENTER);
            }
            self.press(keys::TAB)
                .wait_until("the focus to move", |screen| {
                    screen.contains("· esc ") && self.focus() != before
                });
        }
        panic!("no button {label:?} on:\n{}", self.screen());
    }

    fn focus(&self) -> Focus {
        self.inspect(|screen| {
            let (height, width) = screen.size();
            let cells = (0..height.get())
                .flat_map(|y| (0..width.get()).filter_map(move |x| screen.cell(y, x)));
            let button = cells.filter(|cell| cell.bold() && cell.underline());
            let marked = (0..)
                .zip(screen.rows(0, width.get()))
                .filter(|(_, row)| row.contains('▌'));
            Focus {
                button: button.map(|cell| cell.contents()).collect(),
                rows: marked.collect(),
            }
        })
    }

    /// The setup key on the screen, without the spaces between its groups.
    #[track_caller]
    pub fn setup_key(&self) -> String {
        // The key may wrap, with the rail before it and a QR code beside it.
        let groups = Regex::new(r"\b[A-Z2-7]{4}([\s│█▀▄]+[A-Z2-7]{2,4}\b){3,}").unwrap();
        self.wait_until("a setup key", |screen| groups.is_match(screen));
        let screen = self.screen();
        let key = groups.find(&screen).unwrap().as_str();
        key.chars().filter(char::is_ascii_alphanumeric).collect()
    }

    pub fn resize(&self, width: u16, height: u16) {
        self.emulator
            .lock()
            .unwrap()
            .set_size(cells(height), cells(width));
        self.master
            .resize(PtySize {
                rows: height,
                cols: width,
                ..PtySize::default()
            })
            .unwrap();
    }

    /// Waits for the text, which may be wrapped at any of its spaces.
    #[track_caller]
    pub fn wait_for(&self, text: &str) -> &Self {
        let unwrapped = |screen: &str| Vec::from_iter(screen.lines().map(str::trim)).join(" ");
        self.wait_until(text, |screen| {
            screen.contains(text) || unwrapped(screen).contains(text)
        })
    }

    #[track_caller]
    pub fn wait_until(&self, what: &str, holds: impl Fn(&str) -> bool) -> &Self {
        let seen = eventually(|| {
            let ended = self.reader.is_finished();
            let seen = holds(&self.screen());
            (seen || ended).then_some(seen)
        });
        assert!(
            seen == Some(true),
            "waited for {what:?}, and the screen is:\n{}",
            self.screen()
        );
        self
    }

    /// Waits for the program to end, and asserts its status.
    #[track_caller]
    pub fn exits(&mut self, expected: u32) -> &Self {
        let status = eventually(|| self.child.try_wait().unwrap()).map(|status| status.exit_code());
        if status.is_some() {
            eventually(|| self.reader.is_finished().then_some(()));
        }
        assert_eq!(status, Some(expected), "the screen is:\n{}", self.screen());
        self
    }

    /// The visible rows, without trailing blanks.
    pub fn screen(&self) -> String {
        self.inspect(|screen| {
            let rows = screen
                .rows(0, screen.size().1.get())
                .map(|row| row.trim_end().to_owned());
            rows.collect::<Vec<_>>().join("\n").trim_end().to_owned()
        })
    }

    /// The exit status, once the program has exited and all of its output has been read.
    pub fn status(&mut self) -> Option<u32> {
        let status = self.child.try_wait().unwrap()?;
        self.reader.is_finished().then(|| status.exit_code())
    }

    /// The scrollback followed by the screen. Rows may be repeated.
    pub fn history(&self) -> String {
        let mut screen = self.inspect(Clone::clone);
        let height = screen.size().0.get().into();
        screen.set_scrollback(usize::MAX);
        let offsets = (0..=screen.scrollback()).rev().step_by(height).chain([0]);
        let pages = offsets.map(|offset| {
            screen.set_scrollback(offset);
            screen.contents()
        });
        pages.collect::<Vec<_>>().join("\n")
    }

    /// Gives access to the emulator's screen, to check the cursor, colours or modes.
    pub fn inspect<T>(&self, look: impl FnOnce(&vt100::Screen) -> T) -> T {
        look(self.emulator.lock().unwrap().screen())
    }

    /// Every byte that the program has written.
    pub fn transcript(&self) -> String {
        String::from_utf8_lossy(&self.emulator.lock().unwrap().callbacks().received).into()
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            let _ = self.child.kill();
        }
    }
}

fn cells(count: u16) -> NonZeroU16 {
    NonZeroU16::new(count).unwrap()
}
