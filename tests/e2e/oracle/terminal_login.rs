//! An interactive login that collects its screens into one snapshot.

use std::ops::Deref;

use super::TENANT;
use crate::support::{AUTHTUI, PASSWORD, Sandbox, Terminal, keys, snapshot};

pub struct TerminalLogin {
    terminal: Terminal,
    screens: Vec<String>,
}

impl TerminalLogin {
    pub fn start(sandbox: &Sandbox, args: &[&str]) -> Self {
        let args = [&["login", TENANT], args].concat();
        Self {
            terminal: sandbox.terminal_sized(AUTHTUI, &args, 72, 60),
            screens: Vec::new(),
        }
    }

    /// Starts a login as this journey's account and enters the password.
    #[track_caller]
    pub fn past_password(sandbox: &Sandbox, journey: &str) -> Self {
        let login = Self::start(
            sandbox,
            &["--set", &format!("username={journey}@demo.test")],
        );
        login.wait_for("Password").enter(PASSWORD);
        login
    }

    /// Waits for these words and adds the screen to the snapshot, without the key help and without
    /// rows that are animated or random.
    #[track_caller]
    pub fn capture(&mut self, words: &str) -> &Terminal {
        let is_whole = |screen: &str| {
            screen
                .lines()
                .last()
                .is_some_and(|keys| keys.contains("esc "))
        };
        self.wait_until(words, |screen| screen.contains(words) && is_whole(screen));
        let screen = self.screen();
        let is_steady = |row: &&str| {
            let marks = ["esc ", "Waiting for", "Setup key", "█", "▀", "▄"];
            !row.is_empty() && marks.iter().all(|mark| !row.contains(mark))
        };
        self.screens
            .push(Vec::from_iter(screen.lines().filter(is_steady)).join("\n"));
        self
    }

    /// Chooses the entry at this position of the list that has the focus.
    pub fn choose(&self, position: usize) -> &Terminal {
        self.press(&keys::DOWN.repeat(position)).press(keys::ENTER)
    }

    /// Asserts which user signed in and that no password was shown, then checks the snapshot.
    #[track_caller]
    pub fn assert_signed_in(mut self, journey: &str, name: &str) {
        self.terminal
            .exits(0)
            .wait_for(&format!("as {journey}@demo.test"));
        for password in [PASSWORD, super::NEW_PASSWORD] {
            assert!(!self.transcript().contains(password));
        }
        snapshot!(format!("oracle_{name}"), self.screens.join("\n\n====\n"));
    }
}

impl Deref for TerminalLogin {
    type Target = Terminal;

    fn deref(&self) -> &Terminal {
        &self.terminal
    }
}
