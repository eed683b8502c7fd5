//! Turns a config parse error into a message with the file, the line number, the key and a fix.
//!
//! Messages never quote the line or its value, which may be a secret. serde's errors have no structure, so
//! the common ones are recognised by their text and reworded.

use std::path::Path;

use toml::de::{DeTable, DeValue};

use super::Config;
use crate::base::error::Error;
use crate::base::setting::{CURLY_QUOTES, field_names};
use crate::base::word::nearest;

/// The reason why a config file failed to load.
pub(super) enum Problem {
    Toml(toml::de::Error),
    /// A tenant has a key that no provider reads.
    UnknownKey {
        key: String,
        offset: usize,
        known: Vec<&'static str>,
    },
    /// A problem whose message and hint are already written.
    Custom {
        offset: usize,
        problem: String,
        hint: String,
    },
}

impl From<toml::de::Error> for Problem {
    fn from(error: toml::de::Error) -> Self {
        Self::Toml(error)
    }
}

pub(super) fn explain(problem: &Problem, text: &str, path: &Path) -> Error {
    let offset = match problem {
        Problem::Toml(error) => error.span().map_or(0, |span| span.start),
        Problem::UnknownKey { offset, .. } | Problem::Custom { offset, .. } => *offset,
    };
    let number = line_number(text, offset);
    let line = text
        .lines()
        .nth(number - 1)
        .unwrap_or_default()
        .trim_matches([' ', '\t']);
    let (problem, hint) = match problem {
        Problem::Toml(error) => describe(error, text, line),
        Problem::UnknownKey { key, known, .. } => unknown_key(key, known),
        Problem::Custom { problem, hint, .. } => (problem.clone(), Some(hint.clone())),
    };
    let error = Error::usage(format!("{}, line {number}: {problem}.", path.display()));
    error.hint(hint.unwrap_or_else(|| "config.example.toml shows every key.".to_owned()))
}

pub(super) fn line_number(text: &str, offset: usize) -> usize {
    let before = text.bytes().take(offset);
    before.filter(|&byte| byte == b'\n').count() + 1
}

/// Refuses `[tenants.acme.com]`, which TOML reads as a table `com` inside the tenant `acme`.
pub(super) fn check_name(name: &str, table: &DeTable<'_>) -> Result<(), Problem> {
    for (key, value) in table {
        let DeValue::Table(inner) = value.get_ref() else {
            continue;
        };
        if matches!(key.get_ref().as_ref(), "answers" | "params") {
            continue;
        }
        let name = format!("{name}.{key}");
        if inner.contains_key("provider") {
            return Err(Problem::Custom {
                offset: key.span().start,
                problem: "a tenant's name that holds a dot needs quotes".to_owned(),
                hint: format!("Write [tenants.\"{name}\"]."),
            });
        }
        check_name(&name, inner)?;
    }
    Ok(())
}

/// Builds the error for an explicitly named config file that does not exist.
pub(super) fn missing_file(path: &Path) -> Error {
    let folder = std::path::absolute(path).ok();
    let folder = folder.and_then(|path| path.parent()?.read_dir().ok());
    let names = folder.into_iter().flatten().flatten();
    let names: Vec<_> = names
        .filter_map(|it| it.file_name().into_string().ok())
        .collect();
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let near = nearest(&name, names.iter().map(String::as_str)).filter(|near| *near != name);
    let hint = match near {
        Some(near) => format!("Did you mean {}?", path.with_file_name(near).display()),
        None => format!(
            "Check the path, or create the file with `authtui init --config {}`.",
            path.display()
        ),
    };
    Error::usage(format!("The config {} does not exist.", path.display())).hint(hint)
}

/// Returns the message and hint for an unknown key.
fn unknown_key(key: &str, known: &[&str]) -> (String, Option<String>) {
    let hint = match nearest(key, known.iter().copied()) {
        // A top-level key that is appended to the file ends up in the last table.
        _ if field_names::<Config>().contains(&key) => {
            "It belongs at the top of the file, above the first [table].".to_owned()
        }
        Some(near) => format!("Did you mean `{near}`?"),
        None => format!("The keys here are: {}.", known.join(", ")),
    };
    (format!("unknown key `{key}`"), Some(hint))
}

/// Returns the message and hint for a parser error on this line.
fn describe(error: &toml::de::Error, text: &str, line: &str) -> (String, Option<String>) {
    let key = line
        .split_once('=')
        .map(|(key, _)| key.trim())
        .filter(|key| is_key(key));
    let message = without_values(error.message());
    let is_syntax = text.parse::<toml::Table>().is_err();

    if let Some(rest) = message.strip_prefix("unknown field ") {
        // serde says: unknown field `x`, expected one of `a`, `b`
        let mut names = rest.split('`').skip(1).step_by(2);
        let unknown = names.next().unwrap_or_default();
        unknown_key(unknown, &names.collect::<Vec<_>>())
    } else if let Some(missing) = message.strip_prefix("missing field ") {
        let hint = "A tenant needs `provider`, `url` and `client_id`.";
        let is_of_tenant = hint.contains(missing);
        (
            format!("the key {missing} is missing"),
            is_of_tenant.then(|| hint.to_owned()),
        )
    } else {
        let (problem, hint) = match is_syntax.then(|| common_mistake(line)).flatten() {
            Some((problem, hint)) => (problem, Some(hint.to_owned())),
            None => (message.as_str(), None),
        };
        (
            key.map_or_else(|| problem.to_owned(), |key| format!("`{key}`: {problem}")),
            hint,
        )
    }
}

/// Recognises syntax errors caused by word processors, chat programs, Windows paths and missing quotes.
fn common_mistake(line: &str) -> Option<(&'static str, &'static str)> {
    if line.contains(CURLY_QUOTES) {
        Some((
            "curly quotes are not TOML",
            "Retype them as straight quotes: \"like this\".",
        ))
    } else if line.contains(|c: char| {
        matches!(c, '\u{200B}' | '\u{FEFF}') || (c.is_whitespace() && !c.is_ascii())
    }) {
        Some((
            "there is a no-break or invisible space",
            "Retype the line with plain spaces.",
        ))
    } else if line.starts_with("```") {
        Some((
            "a Markdown fence is not TOML",
            "Delete the lines of backticks.",
        ))
    } else if line.contains(":\\") {
        Some((
            "a backslash starts an escape in double quotes",
            "Put the path in single quotes: 'C:\\like\\this'.",
        ))
    } else if line
        .split_once('=')
        .is_some_and(|(_, value)| is_bare(value.trim()))
    {
        Some((
            "a string needs quotes",
            "Write the value in straight quotes: \"like this\".",
        ))
    } else {
        None
    }
}

/// Whether a value is unquoted text, which TOML cannot read as a number or anything else.
fn is_bare(value: &str) -> bool {
    let is_delimited = value.is_empty() || value.starts_with(['"', '\'', '[', '{']);
    !is_delimited && format!("key = {value}").parse::<toml::Table>().is_err()
}

fn is_key(text: &str) -> bool {
    !text.is_empty()
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_-.\"".contains(c))
}

/// Rewords a serde error so that it omits the offending value, which may be a misplaced secret.
fn without_values(message: &str) -> String {
    let message = message.trim_end_matches(['.', '\n']);
    match message
        .strip_prefix("invalid type: ")
        .and_then(|rest| rest.rsplit_once(", expected "))
    {
        Some((_, "a sequence")) => "expected a list".to_owned(),
        Some((_, expected)) if expected == "a map" || expected.starts_with("struct ") => {
            "expected a table".to_owned()
        }
        Some((_, "a string")) => "expected a string, in quotes".to_owned(),
        Some((_, "a boolean")) => "expected true or false, with no quotes".to_owned(),
        Some((_, "a nonzero u16")) => "expected a whole number, with no quotes".to_owned(),
        Some((_, expected)) => format!("expected {expected}"),
        None if message.ends_with("a nonzero u16") => {
            "expected a number from 1 to 65535".to_owned()
        }
        None if message == "duplicate field `url`" => {
            "`url` and `issuer` are one key: keep one of them".to_owned()
        }
        None => message.to_owned(),
    }
}
