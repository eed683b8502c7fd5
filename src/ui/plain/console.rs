//! The I/O of line prompts, on the terminal or on stderr and stdin.

use std::io::{self, IsTerminal as _, Write};

use tokio::sync::mpsc::UnboundedReceiver;

use super::LinePrompt;
use crate::base::error::{Error, Result};
use crate::base::text::Text;
use crate::ui::terminal::{Line, Lines, Mode, NoteBuffer, Signal, TerminalGuard, Tty};
use crate::ui::{next_aside, terminal_failure};

pub(crate) struct Console {
    pub(super) asides: Option<UnboundedReceiver<Text>>,
    terminal: Option<Tty>,
    guard: Option<TerminalGuard>,
    input: Lines,
    output: Box<dyn Write + Send>,
    /// The last prompt. If it is asked again, its lead is not repeated.
    prompt: LinePrompt,
    /// The cursor is at the end of that prompt's question.
    is_open: bool,
    /// Holds back trace output while the question is open.
    note_buffer: Option<NoteBuffer>,
    has_written: bool,
}

impl Console {
    /// Opens the console. If `terminal` is `None`, it reads stdin and prompts on stderr.
    pub(crate) fn open(terminal: Option<Tty>) -> io::Result<Self> {
        let (input, output): (_, Box<dyn Write + Send>) = match &terminal {
            Some(terminal) => (Lines::of_terminal(terminal)?, Box::new(terminal.writer()?)),
            None => (Lines::of_stdin()?, Box::new(io::stderr())),
        };
        Ok(Self {
            asides: None,
            terminal,
            guard: None,
            input,
            output,
            prompt: LinePrompt::default(),
            is_open: false,
            note_buffer: None,
            has_written: false,
        })
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.terminal.is_some()
    }

    /// Takes the terminal and turns echo off. Echo is on only at non-secret prompts, which hides typing
    /// ahead.
    pub(crate) fn resume(&mut self) -> Result<()> {
        if let (Some(terminal), None) = (&self.terminal, &self.guard) {
            self.guard =
                Some(TerminalGuard::take(terminal, Mode::HiddenLines).map_err(terminal_failure)?);
        }
        Ok(())
    }

    pub(crate) fn suspend(&mut self) {
        // Ignore errors, because this also runs after the terminal has hung up.
        let _ = self.end_question();
        self.input.cancel();
        self.guard = None;
    }

    pub(crate) fn begin_paragraph(&mut self) -> Result<()> {
        self.prompt = LinePrompt::default();
        self.say(self.has_written.then(String::new))
    }

    pub(crate) fn say(&mut self, lines: impl IntoIterator<Item = String>) -> Result<()> {
        for line in lines {
            self.end_question()?;
            self.write(&(line + "\n"))?;
        }
        Ok(())
    }

    /// Prints the prompt and reads a line. A prompt that is still open from a cancelled call is not
    /// reprinted.
    pub(crate) async fn ask(&mut self, prompt: &LinePrompt) -> Result<Line> {
        if *prompt != self.prompt {
            self.end_question()?;
            self.say(prompt.lead.iter().cloned())?;
            self.prompt = prompt.clone();
        }
        loop {
            if !self.is_open {
                self.echo(!prompt.is_hidden)?;
                self.write(&prompt.question)?;
                self.is_open = !prompt.question.is_empty();
                let shares_stderr = !self.is_terminal() || io::stderr().is_terminal();
                self.note_buffer = (self.is_open && shares_stderr).then(NoteBuffer::begin);
            }
            let line = tokio::select! {
                biased;
                event = interruption(self.guard.as_ref(), &mut self.asides) => {
                    self.say([event?.to_string()])?;
                    continue;
                }
                line = self.input.read() => line.map_err(terminal_failure)?,
            };
            // An echoed Enter has already ended the row.
            self.is_open &= prompt.is_hidden || !self.is_terminal();
            self.end_question()?;
            return Ok(line);
        }
    }

    /// Prints asides without reading input. Returns only if the user cancels or the terminal fails.
    pub(crate) async fn idle(&mut self) -> Error {
        loop {
            let aside = interruption(self.guard.as_ref(), &mut self.asides).await;
            if let Err(error) = aside.and_then(|aside| self.say([aside.to_string()])) {
                return error;
            }
        }
    }

    fn end_question(&mut self) -> Result<()> {
        if std::mem::take(&mut self.is_open) {
            self.write("\n")?;
        }
        self.note_buffer = None;
        self.echo(false)
    }

    fn echo(&self, is_on: bool) -> Result<()> {
        let mode = if is_on {
            Mode::Lines
        } else {
            Mode::HiddenLines
        };
        let switched = self
            .guard
            .as_ref()
            .map_or(Ok(()), |guard| guard.switch(mode));
        switched.map_err(terminal_failure)
    }

    fn write(&mut self, text: &str) -> Result<()> {
        self.has_written = true;
        let written = self.output.write_all(text.as_bytes());
        written.map_err(terminal_failure)
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        self.suspend();
    }
}

/// Waits for the next aside. Fails with `Cancelled` on Ctrl+C.
async fn interruption(
    guard: Option<&TerminalGuard>,
    asides: &mut Option<UnboundedReceiver<Text>>,
) -> Result<Text> {
    let Some(guard) = guard else {
        return Ok(next_aside(asides).await);
    };
    loop {
        tokio::select! {
            signal = guard.signal() => if signal == Signal::Interrupt {
                return Err(Error::cancelled());
            },
            aside = next_aside(asides) => return Ok(aside),
        }
    }
}
