//! authtui's own messages, from the Fluent files in `locales/`.
//!
//! [`t!`] gives words at once, in the current task's [`Language`]. It is for the labels of a form and for
//! what a command prints. [`phrase!`] gives a [`Phrase`], which is translated only when it is shown.
//! Errors are made of phrases.

mod catalogue;
mod language;
mod message;
#[cfg(test)]
mod tests;

pub(crate) use unic_langid::LanguageIdentifier;

pub use self::language::Language;
pub(crate) use self::language::{Preference, parse_tag};
pub use self::message::Phrase;
use crate::base::text::Text;

/// A message by its id, as a [`Phrase`]: `phrase!("error-refused", reason = reason)`.
macro_rules! phrase {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::base::i18n::Phrase::message($id, vec![$((stringify!($name), $value.into())),*])
    };
}
pub(crate) use phrase;

/// A message by its id, as [`Text`] in the current language: `t!("sign-in-to", name = brand)`.
macro_rules! t {
    ($($message:tt)+) => {
        $crate::base::i18n::phrase!($($message)+).to_text()
    };
}
pub(crate) use t;

/// The current language, for `Accept-Language`.
pub(crate) fn language() -> LanguageIdentifier {
    Language::current().catalogue().language.clone()
}

/// Whether there are messages in the current language, built in or in the person's own files.
pub(crate) fn is_translated() -> bool {
    Language::current().catalogue().is_translated
}

pub(crate) fn built_in_tags() -> Vec<&'static str> {
    catalogue::BUILT_IN.iter().map(|(tag, _)| *tag).collect()
}

/// Errors in the user's own message files. The built-in messages are used in their place.
pub(crate) fn problems() -> Vec<Text> {
    Language::current().catalogue().problems.clone()
}
