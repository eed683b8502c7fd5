//! Runs the drawn form without a terminal, for tests: keys in, frame out.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

use super::action::KeyAction;
use super::page::{Activity, View};
use super::state::FormState;
use crate::flow::{Intent, ScreenChange};
use crate::form::{Draft, Screen, ScreenCause};
use crate::ui::Setup;
use crate::ui::terminal::{Frame, Size};

pub(crate) struct Harness {
    pub draft: Draft,
    pub size: Size,
    /// The intents that the keys have produced.
    pub intents: Vec<Intent>,
    view: View,
    state: FormState,
}

impl Harness {
    pub(crate) fn new(setup: &Setup<'_>, screen: Screen, width: u16, height: u16) -> Self {
        let mut harness = Self {
            draft: Draft::new(screen).unwrap(),
            size: Size::new(width, height),
            intents: Vec::new(),
            view: View::new(setup),
            state: FormState::default(),
        };
        harness.state.on_screen(&harness.draft, ScreenChange::New);
        harness
    }

    /// Types characters, and keys that are named in angle brackets: `dana<tab><ctrl+a>`.
    pub(crate) fn press(&mut self, mut keys: &str) -> &mut Self {
        while let Some(first) = keys.chars().next() {
            let named = keys.strip_prefix('<').and_then(|rest| rest.split_once('>'));
            let (name, rest) = named.unwrap_or_else(|| keys.split_at(first.len_utf8()));
            self.send(Event::Key(key(name)));
            keys = rest;
        }
        self
    }

    pub(crate) fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.to_owned()));
        self
    }

    pub(crate) fn aside(&mut self, line: &str) {
        self.view.add_aside(line.into());
    }

    /// Shows the server's next screen, as the flow would.
    pub(crate) fn receive(&mut self, screen: Screen, cause: ScreenCause) {
        let change = match (self.draft.advance(screen, cause).unwrap(), cause) {
            (false, _) => ScreenChange::New,
            (true, ScreenCause::Submit(_)) => ScreenChange::Again,
            (true, _) => ScreenChange::Updated,
        };
        self.state.on_screen(&self.draft, change);
    }

    pub(crate) fn frame(&mut self) -> Frame {
        let activity = Activity::Asking(Duration::from_secs(8));
        self.view
            .draw(&self.draft, &mut self.state, activity, self.size)
    }

    pub(crate) fn text(&mut self) -> String {
        self.frame().text()
    }

    fn send(&mut self, event: Event) {
        // Draw first, because paging uses the height of the last frame.
        self.frame();
        let intent =
            KeyAction::of(event).and_then(|action| self.state.apply(&mut self.draft, action));
        self.intents.extend(intent);
    }
}

fn key(name: &str) -> KeyEvent {
    let (modifiers, name) = match name.split_once('+') {
        Some(("ctrl", name)) => (KeyModifiers::CONTROL, name),
        Some(("alt", name)) => (KeyModifiers::ALT, name),
        _ => (KeyModifiers::NONE, name),
    };
    let code = match name {
        "enter" => KeyCode::Enter,
        "tab" => KeyCode::Tab,
        "backtab" => KeyCode::BackTab,
        "esc" => KeyCode::Esc,
        "up" => KeyCode::Up,
        "down" => KeyCode::Down,
        "left" => KeyCode::Left,
        "right" => KeyCode::Right,
        "home" => KeyCode::Home,
        "end" => KeyCode::End,
        "pgup" => KeyCode::PageUp,
        "pgdn" => KeyCode::PageDown,
        "backspace" => KeyCode::Backspace,
        "delete" => KeyCode::Delete,
        character => KeyCode::Char(character.parse().unwrap()),
    };
    KeyEvent::new(code, modifiers)
}
