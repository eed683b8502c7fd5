//! The error that every layer returns: its kind, what happened, and what to do next.
//!
//! An error holds [`Phrase`]s and not words. It is translated where it is shown: by the command line, on
//! a form, or by the program that uses the library.

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::base::html::{Limit, MAX_DEPTH, MAX_NODES};
use crate::base::i18n::{Language, Phrase, phrase};
use crate::base::text::Text;

/// The result of anything in authtui that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Errors sorted by what the person can do about them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Nothing more specific, such as a reply that makes no sense.
    Other,
    /// The command line or the configuration must change.
    Usage,
    /// The server understood the request and rejected it.
    Refused,
    /// A login or an answer is needed, and nobody can be asked.
    NeedsInput,
    /// The server was not reached, or is failing: the same request may work later.
    Network,
    /// The token store failed.
    Store,
    /// The person gave up.
    Cancelled,
}

/// A failure whose message and next step are safe to print.
///
/// They are shown in the language of the task that failed, unless [`Self::in_language`] picks another.
#[derive(Clone)]
pub struct Error {
    pub(crate) kind: ErrorKind,
    /// Boxed, so that a `Result` stays small.
    details: Box<Details>,
}

#[derive(Clone)]
struct Details {
    message: Phrase,
    hint: Option<Phrase>,
    language: Language,
    /// The hint in that language, which [`Error::next_step`] lends out.
    hint_text: OnceLock<Text>,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
}

impl Error {
    /// An error whose message is a whole sentence, with no secret in it.
    pub fn new(kind: ErrorKind, message: impl Into<Phrase>) -> Self {
        let details = Box::new(Details {
            message: message.into(),
            hint: None,
            language: Language::current(),
            hint_text: OnceLock::new(),
            source: None,
        });
        Self { kind, details }
    }

    pub(crate) fn other(message: impl Into<Phrase>) -> Self {
        Self::new(ErrorKind::Other, message)
    }

    pub(crate) fn usage(message: impl Into<Phrase>) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    pub(crate) fn refused(message: impl Into<Phrase>) -> Self {
        Self::new(ErrorKind::Refused, message)
    }

    pub(crate) fn needs_input(message: impl Into<Phrase>) -> Self {
        Self::new(ErrorKind::NeedsInput, message)
    }

    pub(crate) fn network(message: impl Into<Phrase>) -> Self {
        Self::new(ErrorKind::Network, message)
    }

    pub(crate) fn store(message: impl Into<Phrase>) -> Self {
        Self::new(ErrorKind::Store, message)
    }

    pub(crate) fn cancelled() -> Self {
        Self::new(ErrorKind::Cancelled, phrase!("cancelled"))
    }

    /// Adds what to do next.
    #[must_use]
    pub fn hint(mut self, hint: impl Into<Phrase>) -> Self {
        self.details.hint = Some(hint.into());
        self.details.hint_text.take();
        self
    }

    /// Adds a line to the hint.
    pub(crate) fn add_hint(self, line: impl Into<Phrase>) -> Self {
        let lines = self.hint_phrase().into_iter().chain([line.into()]);
        self.hint(Phrase::join(lines, "\n"))
    }

    /// Keeps the error that led to this one, as its [`source`](std::error::Error::source).
    #[must_use]
    pub fn caused_by(mut self, source: impl std::error::Error + Send + Sync + 'static) -> Self {
        self.details.source = Some(Arc::new(source));
        self
    }

    /// The same error, to be shown in another language. Text from a server stays as it was sent.
    #[must_use]
    pub fn in_language(mut self, language: &Language) -> Self {
        self.details.language = language.clone();
        self.details.hint_text.take();
        self
    }

    /// What the caller can do about it.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What the person should do next, if that is known.
    pub fn next_step(&self) -> Option<&str> {
        let Details {
            hint,
            language,
            hint_text,
            ..
        } = &*self.details;
        let hint = hint.as_ref()?;
        Some(hint_text.get_or_init(|| hint.in_language(language)))
    }

    /// What happened, without the hint.
    pub(crate) fn message(&self) -> Phrase {
        self.details.message.clone()
    }

    /// What to do next, not yet translated.
    pub(crate) fn hint_phrase(&self) -> Option<Phrase> {
        self.details.hint.clone()
    }

    /// The message and its hint as one paragraph.
    pub(crate) fn message_and_hint(&self) -> Phrase {
        Phrase::join([self.message()].into_iter().chain(self.hint_phrase()), " ")
    }

    /// That paragraph in words, for showing on a form.
    pub(crate) fn paragraph(&self) -> Text {
        self.message_and_hint().in_language(&self.details.language)
    }
}

impl From<Limit> for Error {
    fn from(exceeded: Limit) -> Self {
        Self::other(match exceeded {
            Limit::Time => phrase!("page-too-slow"),
            Limit::Nodes => phrase!("page-too-large", n = MAX_NODES),
            Limit::Depth => phrase!("page-too-deep", n = MAX_DEPTH),
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details {
            message, language, ..
        } = &*self.details;
        fmt::Display::fmt(&message.in_language(language), f)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.kind)
            .field("message", &self.to_string())
            .field("next_step", &self.next_step())
            .field("source", &self.details.source)
            .finish()
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.details.source.as_deref().map(|source| source as _)
    }
}
