//! Repairs copy-and-paste damage and TOML surprises in config values, before they are deserialized.
//!
//! Values pasted from mail or chat pick up invisible characters, quotes and brackets, and TOML reads an
//! unquoted answer as a number. A setting is repaired if its meaning is clear, and rejected otherwise. A
//! secret is never changed, because any character may be part of it; a suspicious one only gets a warning.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::diagnose::Problem;
use crate::base::setting::CURLY_QUOTES;
use crate::base::text::is_inline;

/// The keys under which a plain value is a secret or an answer.
const LITERALS: [&str; 6] = [
    "answers",
    "attestation",
    "client_key",
    "client_secret",
    "idp_tokens",
    "store_key",
];
const PATHS: [&str; 3] = ["ca_file", "client_cert", "file"];
const WRAPPERS: [(char, char); 4] = [('<', '>'), ('"', '"'), ('\'', '\''), ('`', '`')];

/// A warning about a value that is used unchanged but is probably a mistake.
#[derive(Clone, Debug)]
pub(crate) struct ValueWarning {
    /// The value's byte offset in the file.
    pub offset: usize,
    pub text: String,
}

/// Cleans every value of a table that was parsed from `source`.
pub(super) fn table(table: &mut DeTable<'_>, source: &str) -> Result<Vec<ValueWarning>, Problem> {
    let mut cleaner = Cleaner {
        source,
        keys: Vec::new(),
        warnings: Vec::new(),
    };
    cleaner.table(table)?;
    Ok(cleaner.warnings)
}

struct Cleaner<'a> {
    source: &'a str,
    /// The path of keys from the root to the current value.
    keys: Vec<String>,
    warnings: Vec<ValueWarning>,
}

/// A problem with a value, and a hint for fixing it.
type Rejection = (&'static str, &'static str);

impl Cleaner<'_> {
    fn table(&mut self, table: &mut DeTable<'_>) -> Result<(), Problem> {
        for (key, value) in table.iter_mut() {
            // Skip two top-level keys: a theme may hold any text, and each tenant is cleaned separately.
            if !matches!(key.get_ref().as_ref(), "theme" | "tenants") || !self.keys.is_empty() {
                self.keys.push(key.to_string());
                self.value(value)?;
                self.keys.pop();
            }
        }
        Ok(())
    }

    fn value(&mut self, value: &mut Spanned<DeValue<'_>>) -> Result<(), Problem> {
        let span = value.span();
        let written = self.source.get(span.clone()).unwrap_or_default();
        let outcome = match value.get_mut() {
            DeValue::Table(table) => return self.table(table),
            DeValue::Array(items) => return items.iter_mut().try_for_each(|it| self.value(it)),
            DeValue::String(text) if is_tidy(text) => return Ok(()),
            DeValue::String(text) if self.is_literal() => {
                if let Some(flaw) = suspicious(text, written) {
                    let text = format!("`{}` {flaw}. It is used as written", self.key());
                    let offset = span.start;
                    self.warnings.push(ValueWarning { offset, text });
                }
                return Ok(());
            }
            DeValue::String(text) => self.setting(text, written),
            _ if !self.is_under(&LITERALS) && !self.is_under(&["client_id", "params"]) => {
                return Ok(());
            }
            _ if self
                .source
                .get(span.end..)
                .is_some_and(|it| it.starts_with('#')) =>
            {
                Err((
                    "without quotes, `#` starts a comment",
                    "Put the value in quotes.",
                ))
            }
            DeValue::Boolean(_) => return Ok(()),
            // Keep the source text. Parsed as a number, `+4912345`, `1_000` and `1.10` would each lose a
            // character.
            _ => Ok(written.to_owned()),
        };
        let cleaned = outcome.map_err(|(problem, hint)| Problem::Custom {
            offset: span.start,
            problem: format!("`{}`: {problem}", self.key()),
            hint: hint.to_owned(),
        })?;
        *value.get_mut() = DeValue::String(cleaned.into());
        Ok(())
    }

    fn setting(&self, text: &str, written: &str) -> Result<String, Rejection> {
        let is_path = self.ends_in(&PATHS);
        if is_path && has_escape(text, written) {
            return Err((
                "a backslash starts an escape in double quotes",
                "Put the path in single quotes: 'C:\\like\\this'.",
            ));
        }
        let plain = |c: char| {
            if c.is_whitespace() && !is_path {
                ' '
            } else {
                c
            }
        };
        let visible = text.chars().map(plain).filter(|&c| !is_invisible(c));
        let visible: String = visible.collect();
        let text = strip_wrapper(visible.trim());
        let is_quoted = |word: &str| word.starts_with(CURLY_QUOTES) || word.ends_with(CURLY_QUOTES);
        let is_free_text = is_path || self.is_under(&["params", "app_name", "default_tenant"]);
        if is_quoted(text) || (!is_free_text && text.contains(CURLY_QUOTES)) {
            Err((
                "the value holds curly quotes",
                "Remove them, and keep the straight quotes around the value.",
            ))
        } else if !is_free_text && text.contains(['‐', '‑', '–', '—', '−', '…']) {
            Err((
                "the value holds a typographic dash or an ellipsis",
                "Copy it again from plain text, or type its hyphens.",
            ))
        } else if !is_free_text && (text.contains("](") || text.contains(['"', '`', '<', '>'])) {
            Err((
                "the value holds quotes, brackets or a Markdown link",
                "Keep only the value itself.",
            ))
        } else {
            Ok(text.to_owned())
        }
    }

    fn is_literal(&self) -> bool {
        self.is_under(&LITERALS) && !self.ends_in(&["env", "file", "keyring"])
    }

    fn is_under(&self, keys: &[&str]) -> bool {
        self.keys.iter().any(|key| keys.contains(&key.as_str()))
    }

    fn ends_in(&self, keys: &[&str]) -> bool {
        let last = self.keys.last();
        last.is_some_and(|key| keys.contains(&key.as_str()))
    }

    fn key(&self) -> String {
        self.keys.join(".")
    }
}

/// Whether the text is like most names and URLs: visible ASCII, with no quotes or brackets to question.
///
/// Such text skips the rules in [`Cleaner::setting`] and [`suspicious`], which are slow in a long config. A new
/// rule about an ASCII character must also exclude that character here.
fn is_tidy(text: &str) -> bool {
    let is_ordinary = |byte: u8| {
        byte.is_ascii_graphic() && !matches!(byte, b'"' | b'\'' | b'`' | b'<' | b'>' | b']')
    };
    text.bytes().all(is_ordinary)
}

/// Returns the reason why a literal secret or answer looks like a mistake, if it does.
fn suspicious(text: &str, written: &str) -> Option<&'static str> {
    // Allow the zero-width joiner and non-joiner, which occur in ordinary Persian and Hindi words.
    let is_paste_artifact = |c: char| match c {
        '\u{200C}' | '\u{200D}' | '\n' | '\r' | '\t' => false,
        _ => c == '\u{A0}' || is_invisible(c),
    };
    if text.starts_with(CURLY_QUOTES) && text.ends_with(CURLY_QUOTES) {
        Some("has curly quotes around it")
    } else if has_escape(text, written) && !text.starts_with("-----BEGIN") {
        Some("has a backslash, which starts an escape unless it is in single quotes")
    } else if text.contains(is_paste_artifact) {
        Some("holds an invisible character or a no-break space")
    } else {
        None
    }
}

/// Whether a backslash has become a control character, as in `"C:\temp"` or `"ACME\nina"`.
fn has_escape(text: &str, written: &str) -> bool {
    written.contains('\\') && text.contains(char::is_control)
}

fn is_invisible(c: char) -> bool {
    !is_inline(c) || matches!(c, '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}')
}

/// Strips the brackets or quotes that mail, chat and Windows' "Copy as path" put around a value.
fn strip_wrapper(text: &str) -> &str {
    let inside = |(open, close): (char, char)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        (!inside.contains([open, close])).then_some(inside.trim())
    };
    WRAPPERS.into_iter().find_map(inside).unwrap_or(text)
}
