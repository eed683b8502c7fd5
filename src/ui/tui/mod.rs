//! Forms drawn inline on the terminal.
//!
//! A key becomes an [`KeyAction`], an action changes the [`FormState`] and the draft, and a [`View`] draws
//! both as a frame. Only this file touches the terminal.
//!
//! `state` handles input with `focus`, `editor`, `list` and `paste`. `page` draws the frame: `layout`
//! arranges the output of `widget`, and `help` and `trail` add the key help and the finished steps.

mod action;
mod block;
mod editor;
mod focus;
mod help;
mod layout;
mod list;
mod page;
mod paste;
mod secrets;
mod state;
mod styles;
#[cfg(test)]
mod test_harness;
mod trail;
mod widget;
mod wrap;

use std::collections::VecDeque;
use std::time::Duration;

use async_trait::async_trait;
use tokio::sync::mpsc::UnboundedReceiver;
use tokio::time::{Instant, sleep_until};

use self::action::KeyAction;
use self::editor::Edit;
use self::page::{Activity, View};
use self::state::FormState;
#[cfg(test)]
pub(crate) use self::test_harness::Harness;
use super::{Setup, next_aside, terminal_failure};
use crate::base::error::{Error, Result};
use crate::base::text::Text;
use crate::flow::{Intent, ScreenChange, Ui};
use crate::form::{Draft, Kind};
use crate::ui::terminal::{self, Keyboard, Mode, Signal, Size, TerminalGuard, Tty};

/// A request that completes sooner than this shows no spinner.
const SPINNER_DELAY: Duration = Duration::from_millis(150);

/// Renders a screen's first frame as plain text. If `height` is `None`, the height is unlimited.
pub(crate) fn render(setup: &Setup<'_>, draft: &Draft, width: u16, height: Option<u16>) -> String {
    let mut state = FormState::default();
    state.on_screen(draft, ScreenChange::First);
    let size = Size::new(width, height.unwrap_or(u16::MAX));
    let activity = Activity::Asking(Duration::ZERO);
    View::new(setup)
        .draw(draft, &mut state, activity, size)
        .text()
}

pub(crate) struct Tui {
    terminal: Tty,
    /// Opened on first use, and closed while another program has the terminal.
    raw_terminal: Option<RawTerminal>,
    is_suspended: bool,
    asides: Option<UnboundedReceiver<Text>>,
    view: View,
    state: FormState,
    /// Input that has not been handled yet, such as keys typed while a request is in flight.
    typed: VecDeque<KeyAction>,
    /// The form as it was last shown or submitted, which stays visible while a request is in flight.
    sent: Draft,
    shown_at: Instant,
}

struct RawTerminal {
    keyboard: Keyboard,
    guard: TerminalGuard,
}

impl Tui {
    pub(crate) fn new(terminal: Tty, setup: Setup<'_>) -> Self {
        Self {
            terminal,
            raw_terminal: None,
            is_suspended: false,
            view: View::new(&setup),
            asides: setup.asides,
            state: FormState::default(),
            typed: VecDeque::new(),
            sent: Draft::default(),
            shown_at: Instant::now(),
        }
    }

    fn draw(&mut self, draft: Option<&Draft>, activity: Activity) -> Result<()> {
        let (draft, size) = (draft.unwrap_or(&self.sent), self.terminal.size());
        let frame = self.view.draw(draft, &mut self.state, activity, size);
        let raw_terminal = RawTerminal::resume(&mut self.raw_terminal, &self.terminal)?;
        raw_terminal
            .guard
            .paint(frame, size)
            .map_err(terminal_failure)
    }

    /// Prints the screen's links above the form, where they can extend into the scrollback.
    fn print_links(&mut self, draft: &Draft) -> Result<()> {
        let guard = &RawTerminal::resume(&mut self.raw_terminal, &self.terminal)?.guard;
        let shown = draft.layout().fields().into_iter();
        shown
            .filter_map(|id| draft.field(id).filter(|field| field.kind == Kind::Link))
            .try_for_each(|link| guard.leave(&link.label))
            .map_err(terminal_failure)
    }

    fn copy_link(&mut self, draft: &Draft) -> Result<()> {
        let guard = &RawTerminal::resume(&mut self.raw_terminal, &self.terminal)?.guard;
        state::copyable(draft).map_or(Ok(()), |link| guard.copy(link).map_err(terminal_failure))
    }

    /// Waits for an event that may require a redraw: a key, a signal, an aside or the tick.
    async fn wait(&mut self, tick: Option<Instant>) -> Result<()> {
        let RawTerminal { keyboard, guard } =
            RawTerminal::resume(&mut self.raw_terminal, &self.terminal)?;
        let events = tokio::select! {
            biased;
            signal = guard.signal() => match signal {
                Signal::Interrupt => return Err(Error::cancelled()),
                Signal::Redraw => return Ok(()),
            },
            events = keyboard.read() => events.map_err(terminal_failure)?,
            aside = next_aside(&mut self.asides) => {
                self.view.add_aside(aside);
                return Ok(());
            }
            () = sleep_until(tick.unwrap_or_else(Instant::now)), if tick.is_some() => return Ok(()),
        };
        for action in events.into_iter().filter_map(KeyAction::of) {
            match (action, &self.raw_terminal) {
                (KeyAction::Quit, _) => return Err(Error::cancelled()),
                (KeyAction::Stop, _) => {
                    self.raw_terminal = None;
                    terminal::stop_job();
                }
                (KeyAction::Repaint, Some(raw_terminal)) => {
                    raw_terminal.guard.erase().map_err(terminal_failure)?;
                }
                (action, _) => self.typed.push_back(action),
            }
        }
        Ok(())
    }

    async fn spin(&mut self) -> Result<std::convert::Infallible> {
        let spinner_at = Instant::now() + SPINNER_DELAY;
        loop {
            let spinning = Instant::now().checked_duration_since(spinner_at);
            let activity = match spinning {
                Some(elapsed) => Activity::Busy(elapsed),
                None => Activity::Asking(self.shown_at.elapsed()),
            };
            if spinning.is_some() || !self.sent.screen().forms.is_empty() {
                self.draw(None, activity)?;
            }
            let tick = spinning.map_or(spinner_at, |_| Instant::now() + page::TICK);
            self.wait(Some(tick)).await?;
        }
    }

    /// Discards typed-ahead input that cannot have been meant for this screen.
    fn discard_stale_input(&mut self, draft: &Draft) {
        let screen = draft.screen();
        let asks = screen.fields().any(|(_, field)| field.is_input());
        if screen.has_error() || !(asks || draft.screen().auto_submits()) {
            self.typed.clear();
        }
        // A repeated Enter or Esc was meant for the previous screen, and must not answer this one.
        while matches!(self.typed.front(), Some(KeyAction::Enter | KeyAction::Back)) {
            self.typed.pop_front();
        }
        // If a list came instead of the expected code field, the code's first digit must not pick a choice.
        let is_digit =
            |action: &&KeyAction| matches!(action, KeyAction::Edit(Edit::Type('0'..='9')));
        let is_at_list = self
            .state
            .focus
            .as_ref()
            .is_some_and(|focus| focus.list.is_numbered());
        if is_at_list && self.typed.iter().take_while(is_digit).count() > 1 {
            self.typed.clear();
        }
    }
}

#[async_trait]
impl Ui for Tui {
    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        self.state.on_screen(draft, change);
        if change != ScreenChange::Updated {
            self.shown_at = Instant::now();
        }
        if change != ScreenChange::Updated || draft.screen().has_error() {
            self.discard_stale_input(draft);
        }
        self.is_suspended = false;
        self.sent = draft.clone();
        self.draw(None, Activity::Asking(self.shown_at.elapsed()))
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        loop {
            let is_for_next_screen =
                |action: &mut KeyAction| action.is_typing() && draft.screen().auto_submits();
            let is_due = self
                .typed
                .front_mut()
                .is_some_and(|action| !is_for_next_screen(action));
            if is_due && let Some(action) = self.typed.pop_front() {
                match action {
                    KeyAction::Enlarge if self.state.hides_link => self.print_links(draft)?,
                    KeyAction::Copy => self.copy_link(draft)?,
                    _ => {}
                }
                if let Some(intent) = self.state.apply(draft, action) {
                    self.sent = draft.clone();
                    self.view.age_asides();
                    return Ok(intent);
                }
                continue;
            }
            self.draw(Some(draft), Activity::Asking(self.shown_at.elapsed()))?;
            let is_waiting = draft.screen().wait.is_some();
            self.wait(is_waiting.then(|| Instant::now() + page::TICK))
                .await?;
        }
    }

    async fn busy(&mut self) -> Error {
        if self.is_suspended {
            return std::future::pending().await;
        }
        let Err(error) = self.spin().await;
        error
    }

    fn is_attended(&self) -> bool {
        true
    }

    fn suspend(&mut self) {
        (self.raw_terminal, self.is_suspended) = (None, true);
    }
}

impl RawTerminal {
    fn resume<'a>(slot: &'a mut Option<Self>, terminal: &Tty) -> Result<&'a mut Self> {
        let raw_terminal = match slot.take() {
            Some(raw_terminal) => raw_terminal,
            None => Self {
                guard: TerminalGuard::take(terminal, Mode::Keys).map_err(terminal_failure)?,
                keyboard: Keyboard::open(terminal).map_err(terminal_failure)?,
            },
        };
        Ok(slot.insert(raw_terminal))
    }
}
