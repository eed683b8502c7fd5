//! The encrypted store's prompts, which are asked on the terminal outside any form.

use std::path::Path;

use super::LinePrompt;
use super::console::Console;
use crate::base::error::{Error, Result};
use crate::base::i18n::{Language, phrase, t};
use crate::base::process::has_terminal;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::store::PassphrasePrompt;
use crate::ui::terminal::Tty;
use crate::ui::{paragraph, terminal_failure};

pub(crate) struct TerminalPrompt;

impl PassphrasePrompt for TerminalPrompt {
    fn is_attended(&self) -> bool {
        has_terminal()
    }

    fn passphrase(&self) -> Result<Option<Secret>> {
        let Some(mut questions) = Questions::open()? else {
            return Ok(None);
        };
        questions.secret(None, &t!("store-passphrase")).map(Some)
    }

    fn new_passphrase(&self, folder: &Path) -> Result<Option<Secret>> {
        let Some(mut questions) = Questions::open()? else {
            return Ok(None);
        };
        let folder = folder.display().to_string();
        let mut lead = t!("store-choose-passphrase", folder = folder);
        loop {
            let passphrase = questions.secret(Some(&lead), &t!("store-new-passphrase"))?;
            if questions.secret(None, &t!("store-repeat-passphrase"))? == passphrase {
                return Ok(Some(passphrase));
            }
            lead = t!("store-passphrases-differ");
        }
    }

    fn offer(&self, has_kernel: bool) -> Result<Option<bool>> {
        let Some(mut questions) = Questions::open()? else {
            return Ok(None);
        };
        let lead = if has_kernel {
            t!("store-offer-or-kernel")
        } else {
            t!("store-offer")
        };
        let prompt = LinePrompt {
            lead: questions.wrapped(Some(&lead)),
            question: format!("{} [Y/n] ", t!("store-offer-question")),
            is_hidden: false,
        };
        loop {
            match questions
                .ask(&prompt)?
                .expose()
                .trim()
                .to_lowercase()
                .as_str()
            {
                "" | "y" | "yes" => return Ok(Some(true)),
                "n" | "no" => return Ok(Some(false)),
                _ => {}
            }
        }
    }
}

struct Questions {
    console: Console,
    width: usize,
}

impl Questions {
    fn open() -> Result<Option<Self>> {
        let Some(terminal) = Tty::open() else {
            return Ok(None);
        };
        let width = terminal.size().width.into();
        let console = Console::open(Some(terminal)).map_err(terminal_failure)?;
        Ok(Some(Self { console, width }))
    }

    fn wrapped(&self, text: Option<&Text>) -> Vec<String> {
        let lines = text.into_iter().flat_map(|text| text.lines());
        lines
            .flat_map(|line| paragraph::wrap(line, self.width, 0, 0))
            .collect()
    }

    /// Asks until the answer is not blank.
    fn secret(&mut self, lead: Option<&Text>, label: &Text) -> Result<Secret> {
        let prompt = LinePrompt {
            lead: self.wrapped(lead),
            question: format!("{label}: "),
            is_hidden: true,
        };
        loop {
            let answer = self.ask(&prompt)?;
            if !answer.expose().trim().is_empty() {
                return Ok(answer);
            }
        }
    }

    /// Blocks on a separate thread, because the store is synchronous and may be called inside a runtime.
    fn ask(&mut self, prompt: &LinePrompt) -> Result<Secret> {
        let console = &mut self.console;
        let question = Language::inherit(async {
            console.resume()?;
            console.ask(prompt).await
        });
        let answer = std::thread::scope(|scope| {
            let wait = || {
                let runtime = tokio::runtime::Builder::new_current_thread().build();
                runtime.map_err(terminal_failure)?.block_on(question)
            };
            let answer = scope.spawn(wait).join();
            answer.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })?;
        let text = str::from_utf8(&answer);
        text.map(Secret::from)
            .map_err(|_| Error::usage(phrase!("error-passphrase-encoding")))
    }
}
