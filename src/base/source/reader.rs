//! Reading a configured [`Source`]. Callers do so only when the value is needed.

use std::sync::Arc;
use std::time::Duration;

use super::command;
use super::location::Source;
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::base::secret::Secret;

/// Looks up the secrets that the config refers to as `{ keyring = "NAME" }`.
pub(crate) trait NamedSecrets: Send + Sync {
    fn get(&self, name: &str) -> Result<Option<Secret>>;
}

/// Reads sources. The default reader has no store, so its `keyring` lookups fail.
#[derive(Clone, Default)]
pub(crate) struct SourceReader {
    secrets: Option<Arc<dyn NamedSecrets>>,
    timeout: Option<Duration>,
}

impl SourceReader {
    pub(crate) fn new(secrets: impl NamedSecrets + 'static) -> Self {
        Self {
            secrets: Some(Arc::new(secrets)),
            timeout: None,
        }
    }

    /// Limits how long a command may take. By default there is no limit, since it may be prompting the user.
    #[must_use]
    pub(crate) fn with_timeout(mut self, timeout: Duration) -> Self {
        self.timeout = Some(timeout);
        self
    }

    /// The first line, without its line break. Password managers such as `pass` keep notes below it.
    pub(crate) fn read_line(&self, source: &Source) -> Result<Secret> {
        let whole = self.read(source)?;
        match whole.expose().lines().next() {
            Some(line) if !line.is_empty() => Ok(line.into()),
            _ => Err(
                Error::usage(phrase!("error-source-empty", source = source.to_string()))
                    .hint(phrase!("hint-source")),
            ),
        }
    }

    /// Reads the whole value, as needed for a PEM key or a JSON object.
    pub(crate) fn read(&self, source: &Source) -> Result<Secret> {
        self.read_with(source, &[])
    }

    /// As [`Self::read`], with extra environment variables for a command.
    pub(crate) fn read_with(&self, source: &Source, env: &[(&str, &str)]) -> Result<Secret> {
        let value = match source {
            Source::Literal(value) => Ok(value.clone()),
            Source::Env(name) => {
                std::env::var(name)
                    .map(Secret::from)
                    .map_err(|error| match error {
                        std::env::VarError::NotPresent => error.to_string(),
                        // This error's own message would quote the value.
                        std::env::VarError::NotUnicode(_) => "not valid Unicode".to_owned(),
                    })
            }
            Source::File(path) => file::read_text(path)
                .map(Secret::from)
                .map_err(|error| error.to_string()),
            Source::Command(words) => {
                command::run(words, env, self.timeout).map_err(|error| error.to_string())
            }
            Source::Keyring(name) => return self.named(name),
        };
        value.map_err(|cause| {
            Error::usage(phrase!(
                "error-source",
                source = source.to_string(),
                cause = cause
            ))
            .hint(phrase!("hint-source"))
        })
    }

    fn named(&self, name: &str) -> Result<Secret> {
        let found = self.secrets.as_ref().map(|secrets| secrets.get(name));
        found.transpose()?.flatten().ok_or_else(|| {
            let command = format!("authtui secret set {name}");
            Error::usage(phrase!("error-no-secret", name = name))
                .hint(phrase!("hint-run", command = command))
        })
    }
}
