//! Chooses the interactive front end: drawn forms where possible, or else line prompts.

use std::io::{self, IsTerminal as _};

use async_trait::async_trait;

use super::plain::{Console, Plain};
use super::terminal::{self, Tty};
use super::theme::Theme;
use super::{Setup, Style, terminal_failure};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::flow::{Intent, ScreenChange, Ui};
use crate::form::Draft;

/// Opens an interactive front end. Returns `None` if there is no way to prompt the user.
pub(crate) fn open(setup: Setup<'_>) -> Result<Option<Box<dyn Ui>>> {
    let tty = match Tty::open() {
        _ if setup.style == Style::PlainOrPiped && !io::stdin().is_terminal() => None,
        #[cfg(feature = "tui")]
        Some(tty) if can_draw(setup.style) => {
            return Ok(Some(Box::new(super::tui::Tui::new(tty, setup))));
        }
        Some(tty) => Some(tty),
        // Stdin may be a terminal that this process does not control, where a password could not be hidden.
        None => return Ok(None),
    };
    let console = Console::open(tty).map_err(terminal_failure)?;
    Ok(Some(Box::new(Plain::new(console, setup))))
}

/// Whether [`open`] gives drawn forms.
pub(crate) fn can_draw(style: Style) -> bool {
    style == Style::Drawn && terminal::takes_escape_codes() && Tty::open().is_some()
}

/// Prompts the user on the process's controlling terminal, even if stdin and stdout are redirected.
///
/// The terminal is not touched until a prompt is needed. With no terminal, a stored token is still
/// returned, and a prompt gives an error of kind [`NeedsInput`](crate::ErrorKind::NeedsInput).
pub struct Terminal {
    style: Style,
    front_end: Option<Box<dyn Ui>>,
}

impl Terminal {
    /// Draws forms. Falls back to line prompts if the terminal cannot show them or the `tui` feature is off.
    pub fn open() -> Result<Self> {
        Self::for_host(Style::Drawn, "")
    }

    /// Asks line by line, with no escape codes. Reads the answers from stdin if that is a pipe.
    pub fn plain() -> Result<Self> {
        Self::for_host(Style::PlainOrPiped, "")
    }

    fn for_host(style: Style, host: &str) -> Result<Self> {
        let front_end = open(Setup {
            host: host.into(),
            themes: [&Theme::default(); 2],
            style,
            asides: None,
        })?;
        Ok(Self { style, front_end })
    }

    fn front_end(&mut self) -> Result<&mut Box<dyn Ui>> {
        self.front_end
            .as_mut()
            .ok_or_else(|| Error::needs_input(phrase!("error-no-terminal")))
    }
}

#[async_trait]
impl Ui for Terminal {
    fn begin(&mut self, host: &str) -> Result<()> {
        *self = Self::for_host(self.style, host)?;
        Ok(())
    }

    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        self.front_end()?.show(draft, change)
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        self.front_end()?.answer(draft).await
    }

    async fn busy(&mut self) -> Error {
        match &mut self.front_end {
            Some(front_end) => front_end.busy().await,
            None => std::future::pending().await,
        }
    }

    fn is_attended(&self) -> bool {
        self.front_end
            .as_ref()
            .is_some_and(|front_end| front_end.is_attended())
    }

    fn suspend(&mut self) {
        if let Some(front_end) = &mut self.front_end {
            front_end.suspend();
        }
    }
}
