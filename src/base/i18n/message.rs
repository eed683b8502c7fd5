//! Messages that have not been put into a language yet.
//!
//! The code that detects a failure builds a [`Phrase`] from a message id and its arguments. The words
//! are looked up only where the failure is shown, in the language that is wanted there.

use std::borrow::Cow;
use std::sync::Arc;

use fluent_bundle::{FluentArgs, FluentValue};

use super::language::Language;
use crate::base::text::Text;

/// A message that can be shown in any [`Language`]. One made from a string reads the same in all.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase(Arc<Content>);

#[derive(Debug, PartialEq)]
enum Content {
    Message {
        id: &'static str,
        arguments: Vec<(&'static str, Argument)>,
    },
    /// Text with no translation, such as a server's own message.
    Literal(Text),
    Joined {
        parts: Vec<Phrase>,
        separator: &'static str,
    },
}

/// The value of one of a message's variables.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Argument {
    /// Numbers stay numbers, because they select plural forms.
    Number(f64),
    String(String),
    Phrase(Phrase),
}

impl Phrase {
    /// Use [`phrase!`](super::phrase), which lets a test check that the id exists.
    pub(crate) fn message(id: &'static str, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self(Arc::new(Content::Message { id, arguments }))
    }

    /// Several whole sentences, one after another.
    pub(crate) fn join(parts: impl IntoIterator<Item = Self>, separator: &'static str) -> Self {
        let parts = parts.into_iter().collect();
        Self(Arc::new(Content::Joined { parts, separator }))
    }

    /// This sentence, a space, and the next.
    pub(crate) fn then(self, next: impl Into<Self>) -> Self {
        Self::join([self, next.into()], " ")
    }

    /// This text, with more on the next line.
    pub(crate) fn then_line(self, next: impl Into<Self>) -> Self {
        Self::join([self, next.into()], "\n")
    }

    /// The words in the current task's language.
    pub(crate) fn to_text(&self) -> Text {
        self.in_language(&Language::current())
    }

    pub(crate) fn in_language(&self, language: &Language) -> Text {
        match &*self.0 {
            Content::Message { id, arguments } => {
                let arguments: FluentArgs<'_> = (arguments.iter())
                    .map(|(name, argument)| (*name, argument.in_language(language)))
                    .collect();
                language.catalogue().format(id, &arguments)
            }
            Content::Literal(text) => text.clone(),
            Content::Joined { parts, separator } => {
                let parts = parts.iter().map(|part| part.in_language(language));
                let parts: Vec<_> = parts.map(|part| part.to_string()).collect();
                parts.join(separator).into()
            }
        }
    }
}

impl Argument {
    fn in_language(&self, language: &Language) -> FluentValue<'static> {
        match self {
            Self::Number(number) => number.into(),
            Self::String(string) => string.clone().into(),
            Self::Phrase(phrase) => phrase.in_language(language).to_string().into(),
        }
    }
}

impl<T: Into<Text>> From<T> for Phrase {
    fn from(text: T) -> Self {
        Self(Arc::new(Content::Literal(text.into())))
    }
}

impl From<Phrase> for Argument {
    fn from(phrase: Phrase) -> Self {
        Self::Phrase(phrase)
    }
}

macro_rules! arguments_from {
    (numbers: $($number:ty),+; strings: $($string:ty),+) => {
        $(impl From<$number> for Argument {
            fn from(number: $number) -> Self {
                Self::Number(number as f64)
            }
        })+
        $(impl From<$string> for Argument {
            fn from(string: $string) -> Self {
                Self::String(string.to_string())
            }
        })+
    };
}

arguments_from! {
    numbers: u8, u16, u32, u64, usize, i32, i64;
    strings: &str, &String, String, Cow<'_, str>, &Text, Text
}
