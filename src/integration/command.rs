//! Builds and quotes authtui command lines, for another program to run or for the user to type.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::config::Config;

const NAME: &str = "authtui";

pub(crate) struct Invocation {
    pub program: String,
    pub args: Vec<String>,
}

impl Invocation {
    /// Builds `authtui WORDS`, adding `--config` if the config is not at the default path.
    pub(crate) fn new(config: &Config, words: &[&str]) -> Self {
        let mut args: Vec<String> = words.iter().map(|&word| word.to_owned()).collect();
        if let Some(path) = non_default_config(config) {
            args.extend(["--config".into(), path.display().to_string()]);
        }
        Self {
            program: NAME.into(),
            args,
        }
    }

    /// Switches to this program's full path, for the config of another program, which may have a different
    /// `PATH`.
    pub(crate) fn installed(self) -> Result<Self> {
        let program = own_path()?.display().to_string();
        let installed = Self { program, ..self };
        // `Path::display` substitutes U+FFFD for bytes that are not UTF-8.
        let is_unsafe = |c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER;
        if let Some(word) = installed.words().find(|word| word.contains(is_unsafe)) {
            return Err(unsafe_word_error(word));
        }
        Ok(installed)
    }

    /// Quotes the command for a POSIX shell.
    pub(crate) fn for_shell(&self) -> String {
        self.words().map(quote).collect::<Vec<_>>().join(" ")
    }

    /// Quotes the command for the user to type. Windows gets double quotes, because `cmd.exe` has no single
    /// quotes.
    pub(crate) fn for_person(&self) -> String {
        if !cfg!(windows) {
            return self.for_shell();
        }
        let is_plain = |c: char| c.is_ascii_alphanumeric() || r"-_./:\".contains(c);
        let words = self.words().map(|word| {
            if !word.is_empty() && word.chars().all(is_plain) {
                word.to_owned()
            } else {
                format!("\"{}\"", word.replace('"', "\"\""))
            }
        });
        Vec::from_iter(words).join(" ")
    }

    /// Quotes the command for a program that runs it with the system's shell: `sh` or `cmd.exe`.
    pub(crate) fn for_system(&self) -> Result<String> {
        if !cfg!(windows) {
            return Ok(self.for_shell());
        }
        // No way of escaping these characters works both in `cmd.exe` and in programs that split the line
        // themselves.
        match self.words().find(|word| word.contains(['"', '%'])) {
            Some(word) => Err(unsafe_word_error(word)),
            None => Ok(Vec::from_iter(self.words().map(|word| format!("\"{word}\""))).join(" ")),
        }
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        [&self.program]
            .into_iter()
            .chain(&self.args)
            .map(String::as_str)
    }
}

/// Returns the config's absolute path, or `None` if that is the default path.
pub(crate) fn non_default_config(config: &Config) -> Option<PathBuf> {
    let path = std::path::absolute(&config.path).unwrap_or_else(|_| config.path.clone());
    let usual = file::config_folder().map(|folder| folder.join("config.toml"));
    (!usual.is_ok_and(|usual| usual == path)).then_some(path)
}

/// Returns this program's path. Prefers a symlink on `PATH` to its target, which an upgrade may move.
pub(super) fn own_path() -> Result<PathBuf> {
    let target = env::current_exe()
        .map_err(|cause| Error::other(phrase!("error-own-path", cause = cause.to_string())))?;
    Ok(on_path(NAME)
        .filter(|path| is_same_file(path, &target))
        .unwrap_or(target))
}

/// Looks up an executable on `PATH`.
pub(super) fn on_path(name: &str) -> Option<PathBuf> {
    let name = format!("{name}{}", env::consts::EXE_SUFFIX);
    env::split_paths(env::var_os("PATH").as_deref().unwrap_or(OsStr::new("")))
        .map(|folder| folder.join(&name))
        .find(|path| path.is_absolute() && path.is_file())
}

pub(super) fn is_same_file(one: &Path, other: &Path) -> bool {
    matches!((fs::canonicalize(one), fs::canonicalize(other)), (Ok(one), Ok(other)) if one == other)
}

/// Builds the error for a word that cannot be written safely into another program's config.
pub(super) fn unsafe_word_error(word: &str) -> Error {
    Error::usage(phrase!(
        "error-setup-word",
        word = word.escape_debug().to_string()
    ))
    .hint(phrase!("hint-setup-word"))
}

/// Quotes a word with single quotes, which, unlike double quotes, mean the same to `sh` and Python's `shlex`.
fn quote(word: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:@+,".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''")).into()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn a_shell_reads_back_the_same_words(args in prop::collection::vec("[ -~é]{0,8}", 0..4)) {
            let command = Invocation { program: NAME.into(), args };
            let words = shlex::split(&command.for_shell()).unwrap();
            prop_assert_eq!(words, command.words().collect::<Vec<_>>());
        }
    }
}
