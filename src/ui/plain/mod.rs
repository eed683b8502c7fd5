//! Line prompts, for screen readers, limited consoles and pipes.
//!
//! Output is append-only and contains no escape codes. A [`Dialog`] decides what to print and ask,
//! using `narrator` for a screen's text, `question` for its inputs and `menu` for other actions. A
//! [`Console`] does the I/O. `passphrase` uses a console for the encrypted store's prompts.

mod console;
mod dialog;
mod menu;
mod narrator;
mod passphrase;
mod question;

use async_trait::async_trait;

pub(crate) use self::console::Console;
pub(super) use self::dialog::{Dialog, DialogStep};
pub(crate) use self::passphrase::TerminalPrompt;
use super::{Setup, terminal_failure};
use crate::base::error::{Error, ErrorKind, Result};
use crate::flow::{Intent, ScreenChange, Ui};
use crate::form::Draft;
use crate::ui::terminal::{Line, Tty};

/// A request for one line.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LinePrompt {
    /// Lines to print first, such as the choices. They are not repeated when the question is asked again.
    pub lead: Vec<String>,
    /// The text before the cursor.
    pub question: String,
    pub is_hidden: bool,
}

impl LinePrompt {
    fn lines(self) -> impl Iterator<Item = String> {
        let question = self.question.trim_end().to_owned();
        self.lead.into_iter().chain([question])
    }
}

/// Renders a screen's text and prompts, with no answers.
pub(crate) fn render(setup: &Setup<'_>, draft: &Draft) -> String {
    let mut dialog = Dialog::new(setup, true);
    dialog.on_screen(draft, ScreenChange::First);
    dialog.preview(draft).join("\n")
}

/// Asks for one secret, outside any form.
pub(crate) async fn ask_hidden(terminal: Tty, label: &str) -> Result<Line> {
    let mut console = Console::open(Some(terminal)).map_err(terminal_failure)?;
    console.resume()?;
    let prompt = LinePrompt {
        lead: Vec::new(),
        question: format!("{label}: "),
        is_hidden: true,
    };
    console.ask(&prompt).await
}

pub(crate) struct Plain {
    console: Console,
    dialog: Dialog,
}

impl Plain {
    pub(crate) fn new(mut console: Console, setup: Setup<'_>) -> Self {
        let dialog = Dialog::new(&setup, console.is_terminal());
        console.asides = setup.asides;
        Self { console, dialog }
    }
}

#[async_trait]
impl Ui for Plain {
    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        self.console.resume()?;
        if matches!(change, ScreenChange::First | ScreenChange::New) {
            self.console.begin_paragraph()?;
        }
        self.dialog.on_screen(draft, change);
        self.console.say(self.dialog.take_lines())
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        loop {
            let step = self.dialog.next_step(draft);
            self.console.say(self.dialog.take_lines())?;
            let prompt = match step {
                DialogStep::Done(intent) => return Ok(intent),
                DialogStep::Ask(prompt) => prompt,
                DialogStep::Wait => return Err(self.console.idle().await),
            };
            match self.console.ask(&prompt).await {
                Ok(line) => self.dialog.reply(draft, &line),
                // If the pipe has ended, keep waiting for a step that can finish elsewhere.
                Err(error) if error.kind == ErrorKind::Cancelled && self.dialog.may_wait(draft) => {
                    return Err(self.console.idle().await);
                }
                Err(error) => return Err(error),
            }
        }
    }

    async fn busy(&mut self) -> Error {
        self.console.idle().await
    }

    fn is_attended(&self) -> bool {
        self.console.is_terminal()
    }

    fn suspend(&mut self) {
        self.console.suspend();
    }
}
