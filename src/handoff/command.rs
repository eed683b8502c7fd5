//! A command line of ours, for another program to run or a person to type.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use crate::config::Config;
use crate::file;

pub struct Invocation {
    pub program: String,
    pub args: Vec<String>,
}

impl Invocation {
    /// `authtui WORDS`, with `--config` if the file would not be found without it.
    pub fn new(config: &Config, words: &[&str]) -> Self {
        let mut args: Vec<String> = words.iter().map(|&word| word.to_owned()).collect();
        if let Some(path) = unusual_config(config) {
            args.extend(["--config".into(), path.display().to_string()]);
        }
        Self {
            program: "authtui".into(),
            args,
        }
    }

    /// As a POSIX shell reads it.
    pub fn for_shell(&self) -> String {
        self.words().map(quote).collect::<Vec<_>>().join(" ")
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        [&self.program]
            .into_iter()
            .chain(&self.args)
            .map(String::as_str)
    }
}

/// The config's full path, unless it is where authtui looks with no flag or variable.
pub fn unusual_config(config: &Config) -> Option<PathBuf> {
    let path = std::path::absolute(&config.path).unwrap_or_else(|_| config.path.clone());
    let usual = file::config_folder().map(|folder| folder.join("config.toml"));
    (!usual.is_ok_and(|usual| usual == path)).then_some(path)
}

/// Single quotes mean the same to `sh` and to Python's `shlex`, which double quotes do not.
fn quote(word: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:@+,".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''")).into()
    }
}
