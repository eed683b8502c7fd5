//! Reads secrets from stdin, for flags such as `--password-stdin`.

use std::io::{self, BufRead as _, IsTerminal as _, Read as _};

use zeroize::Zeroizing;

use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::ui::plain;
use crate::ui::terminal::{Line, Tty};

/// Reads one line, without its line ending and without trimming. The rest of stdin is left for plain prompts.
///
/// If stdin is a terminal, shows a hidden prompt instead. A bare read would appear to hang and would echo the
/// secret.
pub(crate) async fn line(flag: &str, label: &str) -> Result<Secret> {
    let bytes = match Tty::open().filter(|_| io::stdin().is_terminal()) {
        Some(terminal) => plain::ask_hidden(terminal, label).await?,
        None => piped().unwrap_or_default(),
    };
    let text = str::from_utf8(&bytes).map_err(|_| Error::usage(phrase!("plain-not-utf8")))?;
    let line = text.trim_start_matches('\u{FEFF}').lines().next();
    line.filter(|line| !line.is_empty())
        .map(Secret::from)
        .ok_or_else(|| empty(flag))
}

/// Reads all of stdin, because a key may span several lines. Trailing newlines are removed.
pub(crate) fn all(command: &str) -> Result<Secret> {
    let text = file::read_bounded(io::stdin())
        .and_then(|bytes| file::decode(&Zeroizing::new(bytes)))
        .map_err(|cause| {
            let cause = cause.to_string();
            Error::usage(phrase!("error-source", source = "stdin", cause = cause))
        })?;
    match Zeroizing::new(text).trim_end_matches('\n') {
        "" => Err(empty(command)),
        value => Ok(value.into()),
    }
}

pub(crate) fn empty(flag: &str) -> Error {
    Error::usage(phrase!("error-stdin-empty", flag = flag))
}

fn piped() -> io::Result<Line> {
    let mut bytes = Zeroizing::new(Vec::with_capacity(1024));
    let mut stdin = io::stdin().lock().take(1 << 16);
    stdin.read_until(b'\n', &mut bytes)?;
    Ok(bytes)
}
