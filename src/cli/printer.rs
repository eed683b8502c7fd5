//! Formats messages for a terminal, with word wrapping and a coloured label.
//!
//! Text that goes to a pipe or a file is never wrapped or coloured, since programs read it.

use std::io::{self, IsTerminal as _};
use std::sync::atomic::{AtomicBool, Ordering};

use clap::builder::styling::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr as _;

use crate::base::env::variable;
use crate::ui::paragraph;
use crate::ui::terminal::takes_escape_codes;

/// Longer lines are hard to read, however wide the window is.
const MAX_WIDTH: usize = 100;
/// If fewer columns than this remain beside a label, continuation lines get only a small indent.
const MIN_TEXT_WIDTH: usize = 24;

static IS_PLAIN: AtomicBool = AtomicBool::new(false);
static IS_ASCII: AtomicBool = AtomicBool::new(false);

/// Turns off colours and marks for the rest of the process, for screen readers.
pub(crate) fn use_plain() {
    IS_PLAIN.store(true, Ordering::Relaxed);
}

/// Draws marks with ASCII characters from now on.
pub(crate) fn use_ascii() {
    IS_ASCII.store(true, Ordering::Relaxed);
}

/// The kind of a message, which determines its label and colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Neutral,
    Success,
    /// A continuation of the previous message.
    Detail,
    /// Reports that something, such as a login, does not exist.
    Absent,
    Hint,
    Warning,
    Error,
}

impl Tone {
    /// Returns the prefix that a message has both on a terminal and in a pipe.
    pub(crate) fn prefix(self) -> &'static str {
        match self {
            Self::Hint => "hint: ",
            Self::Warning => "warning: ",
            Self::Error => "error: ",
            Self::Neutral | Self::Success | Self::Detail | Self::Absent => "",
        }
    }

    fn style(self) -> Style {
        match self {
            Self::Success => AnsiColor::Green.on_default(),
            Self::Hint => AnsiColor::Cyan.on_default(),
            Self::Warning => AnsiColor::Yellow.on_default().bold(),
            Self::Error => AnsiColor::Red.on_default().bold(),
            Self::Detail | Self::Absent => Style::new().dimmed(),
            Self::Neutral => Style::new(),
        }
    }
}

/// How text is laid out on one terminal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Printer {
    width: usize,
    has_color: bool,
    marks: MarkStyle,
}

#[derive(Clone, Copy, Debug)]
enum MarkStyle {
    Unicode,
    Ascii,
    None,
}

impl Printer {
    /// `None` if stdout is not a terminal.
    pub(crate) fn for_stdout() -> Option<Self> {
        let size = || terminal_size::terminal_size_of(io::stdout());
        io::stdout()
            .is_terminal()
            .then(|| Self::new(size().map(|(width, _)| width.0)))
    }

    /// `None` if stderr is not a terminal.
    pub(crate) fn for_stderr() -> Option<Self> {
        let size = || terminal_size::terminal_size_of(io::stderr());
        io::stderr()
            .is_terminal()
            .then(|| Self::new(size().map(|(width, _)| width.0)))
    }

    fn new(width: Option<u16>) -> Self {
        let is_plain = IS_PLAIN.load(Ordering::Relaxed) || !takes_escape_codes();
        Self {
            width: width.map_or(80, usize::from).min(MAX_WIDTH),
            has_color: !is_plain && variable("NO_COLOR").is_none(),
            marks: match (is_plain, IS_ASCII.load(Ordering::Relaxed)) {
                (true, _) => MarkStyle::None,
                (false, true) => MarkStyle::Ascii,
                (false, false) => MarkStyle::Unicode,
            },
        }
    }

    /// Formats a message with the label for its tone.
    pub(crate) fn message(self, tone: Tone, text: &str) -> String {
        let label = match (tone, self.marks) {
            (Tone::Success, MarkStyle::Unicode) => "✓ ",
            (Tone::Success, MarkStyle::Ascii) => "+ ",
            (Tone::Absent, MarkStyle::Unicode) => "○ ",
            (Tone::Absent, MarkStyle::Ascii) => "- ",
            (Tone::Detail, _) => "  ",
            _ => tone.prefix(),
        };
        self.labelled(tone, label, text)
    }

    /// Returns the separator between details on one line.
    pub(crate) fn separator(self) -> &'static str {
        match self.marks {
            MarkStyle::Unicode => " · ",
            MarkStyle::Ascii | MarkStyle::None => ", ",
        }
    }

    /// Formats text after a label in the tone's colour. Continuation lines are indented to the label's width.
    pub(crate) fn labelled(self, tone: Tone, label: &str, text: &str) -> String {
        let indent = match label.width() {
            wide if wide + MIN_TEXT_WIDTH > self.width => 2.min(wide),
            wide => wide,
        };
        let mut lines = Vec::new();
        let mut first_indent = label.width();
        for line in text.split('\n') {
            lines.extend(paragraph::wrap(line, self.width, first_indent, indent));
            first_indent = indent;
        }
        let body = lines.iter().map(|line| self.emphasize_code(line));
        let body = Vec::from_iter(body).join(&format!("\n{:indent$}", ""));
        match tone {
            Tone::Detail => format!("{label}{}", self.paint(tone.style(), &body)),
            _ => format!("{}{body}", self.paint(tone.style(), label)),
        }
    }

    /// Makes text between backticks bold, because it is what the user will type.
    fn emphasize_code(self, line: &str) -> String {
        if !line.matches('`').count().is_multiple_of(2) {
            return line.to_owned();
        }
        let parts = line.split('`').zip([false, true].into_iter().cycle());
        let paint = |(part, is_code): (&str, bool)| match is_code {
            true => format!("`{}`", self.paint(Style::new().bold(), part)),
            false => part.to_owned(),
        };
        parts.map(paint).collect()
    }

    fn paint(self, style: Style, text: &str) -> String {
        if self.has_color && !text.is_empty() {
            format!("{style}{text}{style:#}")
        } else {
            text.to_owned()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printer(width: usize) -> Printer {
        Printer {
            width,
            has_color: false,
            marks: MarkStyle::Unicode,
        }
    }

    #[test]
    fn a_message_wraps_at_spaces_and_aligns_after_its_label() {
        assert_eq!(
            printer(36).message(
                Tone::Error,
                "The server refused the client that the config names."
            ),
            "error: The server refused the client\n       that the config names."
        );
    }

    #[test]
    fn commands_and_addresses_stay_whole() {
        let text = "Run `authtui login work` or open https://id.example/a/very/long/address now.";
        assert_eq!(
            printer(20).message(Tone::Hint, text),
            "hint: Run\n  `authtui login work`\n  or open\n  https://id.example/a/very/long/address\n  now."
        );
    }

    #[test]
    fn a_list_item_gets_a_hanging_indent() {
        assert_eq!(
            printer(24).message(
                Tone::Neutral,
                "Ask for:\n1. A native application with PKCE\n  - and a redirect that is exact"
            ),
            "Ask for:\n1. A native application\n   with PKCE\n  - and a redirect that\n    is exact"
        );
    }

    #[test]
    fn only_the_label_is_coloured() {
        let colored = Printer {
            has_color: true,
            ..printer(80)
        };
        assert_eq!(
            colored.message(Tone::Success, "Done"),
            "\x1b[32m✓ \x1b[0mDone"
        );
    }
}
