//! The [`Source`] type and its config syntax. `SourceReader` fetches the value.

use std::fmt;
use std::path::PathBuf;

use serde::Deserialize;
use toml::Value;

use crate::base::secret::Secret;
use crate::base::word::nearest;

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Value")]
pub(crate) enum Source {
    Literal(Secret),
    /// A program and its arguments, run without a shell.
    Command(Vec<String>),
    Env(String),
    File(PathBuf),
    Keyring(String),
}

impl Source {
    pub(super) const KEYS: [&str; 4] = ["command", "env", "file", "keyring"];

    pub(crate) fn path_mut(&mut self) -> Option<&mut PathBuf> {
        if let Self::File(path) = self {
            Some(path)
        } else {
            None
        }
    }

    fn from_entry(key: &str, value: Value) -> Result<Self, String> {
        match (key, value) {
            ("command", value) => {
                let words = match value {
                    Value::String(line) => shlex::split(&line),
                    other => other.try_into().ok(),
                };
                let words = words.filter(|words: &Vec<String>| !words.is_empty());
                words.map(Self::Command).ok_or_else(|| {
                    r#"`command` must be a list such as ["pass", "show", "acme"]"#.into()
                })
            }
            ("env", Value::String(name)) => Ok(Self::Env(name.trim().to_owned())),
            ("file", Value::String(path)) => Ok(Self::File(path.into())),
            ("keyring", Value::String(name)) => Ok(Self::Keyring(name.trim().to_owned())),
            _ if Self::KEYS.contains(&key) => Err(format!("`{key}` must be a string")),
            _ => Err(match nearest(key, Self::KEYS) {
                Some(near) => format!("unknown key `{key}`; the nearest is `{near}`"),
                None => format!("unknown key `{key}`; expected command, env, file or keyring"),
            }),
        }
    }
}

impl TryFrom<Value> for Source {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let expected = || {
            "expected a string, or a table with one of command, env, file and keyring".to_owned()
        };
        match value {
            Value::String(text) => Ok(Self::Literal(text.into())),
            Value::Integer(_) | Value::Boolean(_) => Ok(Self::Literal(value.to_string().into())),
            Value::Datetime(date) => Ok(Self::Literal(date.to_string().into())),
            Value::Table(table) if table.len() == 1 => {
                let (key, value) = table.into_iter().next().ok_or_else(expected)?;
                Self::from_entry(&key, value)
            }
            _ => Err(expected()),
        }
    }
}

/// Names the source as the config does, without its value or a command's arguments.
impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Literal(_) => f.write_str("config"),
            Self::Command(words) => {
                write!(f, "command `{}`", words.first().map_or("", String::as_str))
            }
            Self::Env(name) => write!(f, "env `{name}`"),
            Self::File(path) => write!(f, "file `{}`", path.display()),
            Self::Keyring(name) => write!(f, "keyring `{name}`"),
        }
    }
}
