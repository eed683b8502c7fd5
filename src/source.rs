//! Reading a configured [`Source`]. Callers do so only when the value is needed.

use std::path::Path;
use std::process::{Command, Stdio};

use zeroize::Zeroizing;

use crate::config::Source;
use crate::error::{Error, Result};
use crate::file;
use crate::i18n::t;
use crate::secret::Secret;
use crate::vault;

/// The first line, without its line break: `pass` and its like keep notes on the lines below.
pub fn read_line(source: &Source) -> Result<Secret> {
    let whole = read(source)?;
    match whole.expose().lines().next() {
        Some(line) if !line.is_empty() => Ok(line.into()),
        _ => Err(
            Error::usage(t!("error-source-empty", source = source.to_string()))
                .hint(t!("hint-source")),
        ),
    }
}

/// All of it, as for a PEM key or a JSON object.
pub fn read(source: &Source) -> Result<Secret> {
    read_with(source, &[])
}

/// As [`read`], with extra environment variables for a command.
pub fn read_with(source: &Source, env: &[(&str, &str)]) -> Result<Secret> {
    let value = match source {
        Source::Literal(value) => Ok(value.clone()),
        Source::Env(name) => std::env::var(name)
            .map(Secret::from)
            .map_err(|error| match error {
                std::env::VarError::NotPresent => error.to_string(),
                // This one would quote the value.
                std::env::VarError::NotUnicode(_) => "not valid Unicode".to_owned(),
            }),
        Source::File(path) => file::read_text(path)
            .map(Secret::from)
            .map_err(|error| error.to_string()),
        Source::Command(words) => run(words, env).map_err(|error| error.to_string()),
        Source::Keyring(name) => return vault::secrets::read(name),
    };
    value.map_err(|cause| {
        Error::usage(t!(
            "error-source",
            source = source.to_string(),
            cause = cause
        ))
        .hint(t!("hint-source"))
    })
}

/// The command keeps stderr and the terminal, to ask for a passphrase, but not stdin, which may be git's.
fn run(words: &[String], env: &[(&str, &str)]) -> std::io::Result<Secret> {
    let (program, args) = words
        .split_first()
        .ok_or(std::io::ErrorKind::InvalidInput)?;
    let mut command = Command::new(file::expand_home(Path::new(program)));
    let mut child = command
        .args(args)
        .envs(env.iter().copied())
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .spawn()?;
    let output = child.stdout.take().map(file::read_bounded).transpose();
    let status = child.wait()?;
    let output = Zeroizing::new(output?.unwrap_or_default());
    if !status.success() {
        return Err(std::io::Error::other(status.to_string()));
    }
    Ok(file::decode(&output)?.into())
}
