//! The key bindings. A key combination that is not listed here does nothing.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::editor::{Edit, Motion};
use crate::base::secret::Secret;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum KeyAction {
    Edit(Edit),
    /// Text as the terminal delivered it, line breaks included.
    Paste(Secret),
    Enter,
    Next,
    Previous,
    Up,
    Down,
    PageUp,
    PageDown,
    Back,
    /// Shows or hides the password.
    Reveal,
    /// Shows a QR code or a link that does not fit in the form.
    Enlarge,
    /// Swaps the dark and light modules of a QR code.
    Invert,
    /// Puts the link on the clipboard.
    Copy,
    Repaint,
    /// Suspends the job (Ctrl+Z).
    Stop,
    Quit,
}

impl KeyAction {
    pub(crate) fn of(event: Event) -> Option<Self> {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => Self::of_key(key),
            Event::Paste(text) => Some(Self::Paste(text.into())),
            _ => None,
        }
    }

    /// Whether the action enters or edits text.
    pub(crate) fn is_typing(&self) -> bool {
        matches!(self, Self::Edit(_) | Self::Paste(_))
    }

    fn of_key(key: KeyEvent) -> Option<Self> {
        use KeyCode::{Backspace, Char, Delete, End, Home, Left, Right};
        const NONE: KeyModifiers = KeyModifiers::NONE;
        const CTRL: KeyModifiers = KeyModifiers::CONTROL;
        const ALT: KeyModifiers = KeyModifiers::ALT;
        /// How Windows reports AltGr, which types characters such as `@`.
        const ALT_GR: KeyModifiers = CTRL.union(ALT);

        let go = |motion| Self::Edit(Edit::Move(motion));
        let delete = |motion| Self::Edit(Edit::Delete(motion));
        Some(match (key.modifiers - KeyModifiers::SHIFT, key.code) {
            (NONE | ALT_GR, Char(c)) if !c.is_control() => Self::Edit(Edit::Type(c)),
            (NONE, Left) | (CTRL, Char('b')) => go(Motion::Left),
            (NONE, Right) | (CTRL, Char('f')) => go(Motion::Right),
            (CTRL | ALT, Left) | (ALT, Char('b')) => go(Motion::WordLeft),
            (CTRL | ALT, Right) | (ALT, Char('f')) => go(Motion::WordRight),
            (_, Home) | (CTRL, Char('a')) => go(Motion::Start),
            (_, End) | (CTRL, Char('e')) => go(Motion::End),
            (NONE, Backspace) | (CTRL, Char('h')) => delete(Motion::Left),
            (NONE, Delete) | (CTRL, Char('d')) => delete(Motion::Right),
            (CTRL | ALT, Backspace) => delete(Motion::WordLeft),
            (CTRL, Char('w')) => delete(Motion::SpaceLeft),
            (CTRL | ALT, Delete) | (ALT, Char('d')) => delete(Motion::WordRight),
            (CTRL, Char('u')) => delete(Motion::Start),
            (CTRL, Char('k')) => delete(Motion::End),
            (_, KeyCode::Enter) | (CTRL, Char('j')) => Self::Enter,
            (_, KeyCode::Tab) => Self::Next,
            (_, KeyCode::BackTab) => Self::Previous,
            (_, KeyCode::Up) | (CTRL, Char('p')) => Self::Up,
            (_, KeyCode::Down) | (CTRL, Char('n')) => Self::Down,
            (_, KeyCode::PageUp) => Self::PageUp,
            (_, KeyCode::PageDown) => Self::PageDown,
            (_, KeyCode::Esc) => Self::Back,
            (CTRL, Char('r')) => Self::Reveal,
            (CTRL, Char('o')) => Self::Enlarge,
            (CTRL, Char('t')) => Self::Invert,
            (CTRL, Char('y')) => Self::Copy,
            (CTRL, Char('l')) => Self::Repaint,
            (CTRL, Char('z')) => Self::Stop,
            (CTRL, Char('c')) => Self::Quit,
            _ => return None,
        })
    }
}
