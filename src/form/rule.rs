//! Validation rules. A rule's wording serves as both its checklist line and its error message.

use jiff::civil::Date;
use regex::RegexBuilder;
use serde::Serialize;

use super::{Answer, Path, parse};
use crate::base::i18n::t;
use crate::base::text::Text;

/// Matching time is proportional to this limit times the answer's length, whatever the pattern.
const MAX_COMPILED_PATTERN: usize = 1 << 20;
const MAX_PATTERN: usize = 1024;
/// A longer answer is not checked against the server's patterns or forbidden text, because the cost is
/// the product of the two lengths.
const MAX_SEARCHED: usize = 1024;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Rule {
    MinLength(usize),
    MaxLength(usize),
    /// Exactly this many digits.
    Digits(usize),
    /// An unanchored regex, since servers differ on anchoring. If it does not compile, only the server
    /// checks it.
    Pattern(String),
    /// At least this many characters of the class.
    Contains(Class, usize),
    /// Characters from at least this many of the four classes.
    Classes(usize),
    /// No more than this many equal characters in a row.
    MaxRepeated(usize),
    /// No more than this many digits that count up or down.
    MaxSequence(usize),
    /// None of these characters.
    Forbids(String),
    /// Must not contain any of `parts`, ignoring case. `says` is the rule's full wording.
    Excludes {
        says: Text,
        #[serde(skip)]
        parts: Vec<String>,
    },
    NotBefore(Date),
    NotAfter(Date),
    MinChosen(usize),
    MaxChosen(usize),
    /// Must equal the form's field at this path.
    Repeats(Path),
    /// Must differ from the form's field at this path.
    DiffersFrom(Path),
    /// A rule that only the server can check, such as password history.
    Note(Text),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Class {
    Lowercase,
    Uppercase,
    Digit,
    Symbol,
}

impl Class {
    pub(crate) const ALL: [Self; 4] = [Self::Lowercase, Self::Uppercase, Self::Digit, Self::Symbol];

    pub(crate) fn includes(self, c: char) -> bool {
        match self {
            Self::Lowercase => c.is_lowercase(),
            Self::Uppercase => c.is_uppercase(),
            Self::Digit => c.is_ascii_digit(),
            // Servers do not define "symbol", so accept the widest definition and let the server decide.
            Self::Symbol => !c.is_ascii_alphanumeric(),
        }
    }
}

impl Rule {
    /// Whether the answer satisfies the rule, or `None` if only the server can check it. `other` looks
    /// up the answer of another field in the form.
    pub(super) fn check(&self, answer: &Answer, other: impl Fn(&Path) -> Answer) -> Option<bool> {
        let text = answer.text();
        let count = |class: Class| text.chars().filter(|&c| class.includes(c)).count();
        Some(match self {
            Self::MinLength(least) => text.chars().count() >= *least,
            Self::MaxLength(most) => text.chars().count() <= *most,
            Self::Digits(length) => text.len() == *length && count(Class::Digit) == *length,
            Self::Pattern(_) | Self::Forbids(_) | Self::Excludes { .. }
                if text.len() > MAX_SEARCHED =>
            {
                return None;
            }
            Self::Pattern(pattern) if pattern.len() > MAX_PATTERN => return None,
            Self::Pattern(pattern) => RegexBuilder::new(pattern)
                .size_limit(MAX_COMPILED_PATTERN)
                .build()
                .ok()?
                .is_match(text),
            Self::Contains(class, least) => count(*class) >= *least,
            Self::Classes(least) => {
                Class::ALL
                    .into_iter()
                    .filter(|&class| count(class) > 0)
                    .count()
                    >= *least
            }
            Self::MaxRepeated(most) => longest_run(text, |a, b| a == b) <= *most,
            Self::MaxSequence(most) => {
                longest_run(text, counts_up).max(longest_run(text, |a, b| counts_up(b, a))) <= *most
            }
            Self::Forbids(banned) => !text.chars().any(|c| banned.contains(c)),
            Self::Excludes { parts, .. } if parts.is_empty() => return None,
            Self::Excludes { parts, .. } => {
                let lower = zeroize::Zeroizing::new(text.to_lowercase());
                !parts
                    .iter()
                    .any(|part| !part.is_empty() && lower.contains(&part.to_lowercase()))
            }
            Self::NotBefore(first) => parse::date(text).ok()? >= *first,
            Self::NotAfter(last) => parse::date(text).ok()? <= *last,
            Self::MinChosen(least) => answer.chosen().len() >= *least,
            Self::MaxChosen(most) => answer.chosen().len() <= *most,
            Self::Repeats(path) => text == other(path).text(),
            Self::DiffersFrom(path) => *answer != other(path),
            Self::Note(_) => return None,
        })
    }

    pub(crate) fn wording(&self) -> Text {
        match self {
            Self::MinLength(n) => t!("rule-min-length", n = *n),
            Self::MaxLength(n) => t!("rule-max-length", n = *n),
            Self::Digits(n) => t!("rule-digits", n = *n),
            Self::Pattern(_) => t!("rule-pattern"),
            Self::Contains(Class::Lowercase, n) => t!("rule-lowercase", n = *n),
            Self::Contains(Class::Uppercase, n) => t!("rule-uppercase", n = *n),
            Self::Contains(Class::Digit, n) => t!("rule-digit", n = *n),
            Self::Contains(Class::Symbol, n) => t!("rule-symbol", n = *n),
            Self::Classes(n) => t!("rule-classes", n = *n),
            Self::MaxRepeated(n) => t!("rule-max-repeated", n = *n),
            Self::MaxSequence(n) => t!("rule-max-sequence", n = *n),
            Self::Forbids(characters) => t!("rule-forbids", characters = characters),
            Self::NotBefore(date) => t!("rule-not-before", date = date.to_string()),
            Self::NotAfter(date) => t!("rule-not-after", date = date.to_string()),
            Self::MinChosen(n) => t!("rule-min-chosen", n = *n),
            Self::MaxChosen(n) => t!("rule-max-chosen", n = *n),
            Self::Repeats(_) => t!("rule-repeats"),
            Self::DiffersFrom(_) => t!("rule-differs"),
            Self::Excludes { says, .. } | Self::Note(says) => says.clone(),
        }
    }
}

/// The length of the longest run in which each character `follows` the previous one.
fn longest_run(text: &str, follows: impl Fn(char, char) -> bool) -> usize {
    let pairs = text.chars().zip(text.chars().skip(1));
    let runs = pairs.scan(1, |run, (before, c)| {
        *run = if follows(before, c) { *run + 1 } else { 1 };
        Some(*run)
    });
    runs.max().unwrap_or(usize::from(!text.is_empty()))
}

/// Whether `c` is the digit after `before`. 0 follows 9, as on a keyboard's top row.
fn counts_up(before: char, c: char) -> bool {
    before
        .to_digit(10)
        .zip(c.to_digit(10))
        .is_some_and(|(before, c)| (before + 1) % 10 == c)
}
