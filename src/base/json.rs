//! Reading JSON in which any member may be missing, null or of an unexpected type.
//!
//! Vendors send `"required": "false"` and ports as strings. A strict parser would reject a whole screen
//! because of one such member, so providers read replies through [`Lenient`] instead.

use serde_json::Value;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::{Text, is_inline};

/// Bounds the recursion of everything that walks a reply.
const MAX_DEPTH: usize = 64;
/// Two bytes of JSON can take forty times as much memory once parsed, so a byte limit is not enough.
const MAX_VALUES: usize = 200_000;

/// Refuses a reply that is too deep or has too many values, before a parser spends memory on it.
pub(crate) fn check_size(text: &str) -> Result<()> {
    // Other input cannot nest, and the parser gives a better error if it is invalid.
    if !text
        .trim_start_matches('\u{FEFF}')
        .trim_start()
        .starts_with(['{', '['])
    {
        return Ok(());
    }
    let refuse = |why| Err(Error::other(why).hint(phrase!("hint-browser")));
    let (mut depth, mut values, mut is_quoted) = (0_usize, 0, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'\\' => _ = bytes.next(),
            _ if is_quoted => {}
            b'{' | b'[' => (depth, values) = (depth + 1, values + 1),
            b'}' | b']' => depth = depth.saturating_sub(1),
            b',' => values += 1,
            _ => {}
        }
        if depth > MAX_DEPTH {
            return refuse(phrase!("error-too-deep", n = MAX_DEPTH));
        }
        if values > MAX_VALUES {
            return refuse(phrase!("error-too-many-values", n = MAX_VALUES));
        }
    }
    Ok(())
}

/// Escapes the characters in JSON text that a terminal would interpret. JSON requires escapes only up to
/// U+001F.
pub(crate) fn escape_controls(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if c == '\n' || is_inline(c) {
            escaped.push(c);
        } else {
            escaped.push_str(&format!("\\u{:04x}", u32::from(c)));
        }
    }
    escaped
}

pub(crate) trait Lenient {
    /// The member, or null.
    fn at(&self, key: &str) -> &Value;

    /// The member, if it is a non-empty string.
    fn str_at(&self, key: &str) -> Option<&str> {
        self.at(key).as_str().filter(|text| !text.is_empty())
    }

    /// The member as display text, with any HTML converted. Returns `None` if the result is empty.
    fn text_at(&self, key: &str) -> Option<Text> {
        Some(Text::html(self.str_at(key)?)).filter(|text| !text.is_empty())
    }

    /// The member as a boolean, also when it is `"true"` or `"false"`.
    fn flag_at(&self, key: &str) -> Option<bool> {
        self.at(key)
            .as_bool()
            .or_else(|| self.str_at(key)?.parse().ok())
    }

    /// The member as a whole number that fits `T`, also when it is `8.0` or in a string.
    fn number_at<T: TryFrom<u64>>(&self, key: &str) -> Option<T> {
        let written = match self.at(key) {
            Value::Number(number) => &number.to_string(),
            Value::String(text) => text.trim(),
            _ => return None,
        };
        let whole: u64 = written.strip_suffix(".0").unwrap_or(written).parse().ok()?;
        whole.try_into().ok()
    }

    /// The member's items, or an empty slice if it is not an array.
    fn list_at(&self, key: &str) -> &[Value] {
        self.at(key).as_array().map_or(&[], Vec::as_slice)
    }
}

impl Lenient for Value {
    fn at(&self, key: &str) -> &Value {
        self.get(key).unwrap_or(&Value::Null)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn escaped_json_means_the_same_and_holds_no_control_character() {
        let value = json!({"a\u{9B}": "\u{1B}\u{7F}\u{202E}\u{2028}\n"});
        let escaped = escape_controls(&value.to_string());
        assert!(escaped.bytes().all(|byte| byte.is_ascii_graphic()));
        assert_eq!(serde_json::from_str::<Value>(&escaped).unwrap(), value);
    }

    #[test]
    fn a_whole_number_is_read_however_it_is_written() {
        let read = |value| json!({ "n": value }).number_at::<u8>("n");
        assert_eq!([json!(8), json!(8.0), json!(" 8")].map(read), [Some(8); 3]);
        assert_eq!([json!(8.5), json!(-8), json!(256)].map(read), [None; 3]);
    }
}
