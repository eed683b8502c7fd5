//! The front ends, which collect the answers for a screen. None knows a provider or a step by name.
//!
//! `tui` draws forms, `plain` asks line by line, and `script` uses configured answers. `interactive` chooses
//! between the first two. Those two share `terminal` for I/O, and `wording`, `theme`, `qr` and
//! `field_tracker`.

mod field_tracker;
mod interactive;
pub(crate) mod paragraph;
pub(crate) mod plain;
mod qr;
pub(crate) mod script;
pub(crate) mod terminal;
#[cfg(test)]
mod tests;
pub(crate) mod theme;
#[cfg(feature = "tui")]
pub(crate) mod tui;
mod wording;

use std::io;

use tokio::sync::mpsc::UnboundedReceiver;

pub use self::interactive::Terminal;
pub(crate) use self::interactive::{can_draw, open};
use crate::base::error::Error;
use crate::base::i18n::phrase;
use crate::base::text::Text;
use crate::ui::theme::Theme;

/// The most bytes that one answer may have. The longest real one, a pasted address, has a few thousand.
const MAX_ANSWER: usize = 16_384;

/// The settings of a front end.
pub(crate) struct Setup<'a> {
    /// The host to display on every screen, so that the user knows who is asking.
    pub host: Text,
    /// The global theme, then the tenant's theme, which takes precedence.
    pub themes: [&'a Theme; 2],
    pub style: Style,
    /// Asides: lines from outside the login to show with the form, such as the demo's mail.
    pub asides: Option<UnboundedReceiver<Text>>,
}

/// How questions are asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// In drawn forms, where the terminal can show them.
    Drawn,
    /// Line by line, on the terminal.
    Plain,
    /// Line by line, and from stdin if that is not a terminal. This is never a default, because stdin
    /// may carry git's or Docker's credential protocol.
    PlainOrPiped,
}

/// Waits for the next aside. Never completes if the channel is absent or closed.
async fn next_aside(asides: &mut Option<UnboundedReceiver<Text>>) -> Text {
    if let Some(asides) = asides
        && let Some(aside) = asides.recv().await
    {
        return aside;
    }
    std::future::pending().await
}

/// Converts a terminal I/O error. End of input, as after a hangup, counts as cancelling.
fn terminal_failure(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => Error::cancelled(),
        _ => Error::needs_input(phrase!("error-terminal", cause = error.to_string()))
            .hint(phrase!("hint-plain"))
            .caused_by(error),
    }
}
