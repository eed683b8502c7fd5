//! Text that is safe to print on a terminal.
//!
//! Text from a server could contain escape sequences or bidirectional overrides. It is sanitized once, when
//! it is converted to [`Text`], so display code needs no further checks. `html` converts markup to plain
//! text.

mod html;

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use icu_normalizer::DecomposingNormalizerBorrowed;
use serde::{Deserialize, Serialize, Serializer};

/// Text with no control or direction-override characters, apart from `\n`.
///
/// Clones share their bytes, so a long heading above many choices is held once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(from = "String")]
pub struct Text(Arc<str>);

impl Text {
    /// Cleans text that is meant literally.
    pub fn new(raw: &str) -> Self {
        let raw = raw.replace("\r\n", "\n");
        let clean: String = raw.chars().filter_map(printable).collect();
        Self(clean.trim().into())
    }

    /// Cleans text that may hold HTML. A link keeps its target: `terms (https://…)`.
    pub(crate) fn html(raw: &str) -> Self {
        if raw.contains(['<', '&']) {
            Self::new(&html::to_text(raw))
        } else {
            Self::new(raw)
        }
    }

    /// Cleans text that must stay on one line, such as a name.
    pub(crate) fn line(raw: &str) -> Self {
        Self(Self::new(raw).replace('\n', " ").into())
    }

    /// Makes a label from a wire name: `postalCode` and `POSTAL_CODE` give `Postal code`.
    pub(crate) fn from_identifier(name: &str) -> Self {
        let mut words = String::new();
        let mut previous = ' ';
        for c in name.chars() {
            let breaks = matches!(c, '_' | '-' | '.' | '/' | ' ');
            let starts_word = breaks || (c.is_uppercase() && previous.is_lowercase());
            if starts_word && !words.is_empty() && !words.ends_with(' ') {
                words.push(' ');
            }
            match (breaks, words.is_empty()) {
                (true, _) => {}
                (false, true) => words.extend(c.to_uppercase()),
                (false, false) => words.extend(c.to_lowercase()),
            }
            previous = c;
        }
        Self::line(&words)
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// Normalizes text for comparison with user input: lower case, and without Latin accents.
pub(crate) fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let letters = DecomposingNormalizerBorrowed::new_nfd().normalize_iter(text.chars());
    letters
        .filter(|c| !matches!(c, '\u{300}'..='\u{36F}'))
        .flat_map(char::to_lowercase)
        .collect()
}

/// Strips the brackets or quotes that mail and chat programs put around a pasted URL or token.
pub(crate) fn strip_quotes(pasted: &str) -> &str {
    pasted.trim().trim_matches(['<', '>', '"', '\'', '“', '”'])
}

/// Whether a character can be printed unchanged within a single line.
pub(crate) fn is_inline(c: char) -> bool {
    c != '\n' && printable(c) == Some(c)
}

fn printable(c: char) -> Option<char> {
    match c {
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\t' => Some(' '),
        '\u{061C}' | '\u{200E}' | '\u{200F}' | '\u{FEFF}' => None,
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => None,
        _ if c.is_control() => None,
        _ => Some(c),
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl From<&str> for Text {
    fn from(raw: &str) -> Self {
        Self::new(raw)
    }
}

impl From<String> for Text {
    fn from(raw: String) -> Self {
        Self::new(&raw)
    }
}

impl PartialEq<&str> for Text {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_and_direction_characters_are_removed() {
        assert_eq!(
            Text::new(" a\x1b[2J\u{9b}b\u{202e}c\x07\r\nd\te "),
            "a[2Jbc\nd e"
        );
        assert_eq!(Text::html("a&#27;b&#x202e;c"), "abc");
        assert_eq!(Text::line("dana\nquit=1"), "dana quit=1");
    }

    #[test]
    fn html_becomes_text_and_links_keep_their_target() {
        let raw = r#"<p>I accept the <a href="https://a.example/t">terms</a> &amp;
            more</p><ul><li>one</li><li><b>two</b></li></ul><script>alert("<p>")</script>"#;
        assert_eq!(
            Text::html(raw),
            "I accept the terms (https://a.example/t) & more\n- one\n- two"
        );
    }

    #[test]
    fn angle_brackets_that_are_not_markup_stay() {
        assert_eq!(
            Text::html("Dana <dana@a.example>, 1 < 2"),
            "Dana <dana@a.example>, 1 < 2"
        );
        assert_eq!(Text::html("R&D\nteam"), "R&D\nteam");
    }

    #[test]
    fn folding_drops_case_and_accents_but_not_vowel_signs() {
        assert_eq!(fold("Côte NÃO Sí हाँ"), "cote nao si हाँ");
        assert_eq!(fold("Cote NAO"), "cote nao");
    }

    #[test]
    fn wire_names_become_labels() {
        for name in ["postalCode", "POSTAL_CODE", "postal-code"] {
            assert_eq!(Text::from_identifier(name), "Postal code");
        }
    }
}
