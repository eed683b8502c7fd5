//! Detects secrets that a screen shows in clear text, so that they can be kept out of the scrollback.
//!
//! Servers send setup keys and recovery codes as ordinary text, so they are recognized by their format.

use unicode_width::UnicodeWidthStr as _;

use crate::form::{Draft, Kind};

/// The shortest key that authenticator apps are given: 80 bits, in base32 characters.
const MIN_KEY: usize = 16;
const GROUP: usize = 4;
const MIN_RECOVERY_CODE: usize = 8;
/// With fewer code-like words than this, the words may be reference numbers.
const MIN_RECOVERY_CODES: usize = 3;

/// Whether the screen displays a secret that came from the server.
pub(crate) fn are_shown(draft: &Draft) -> bool {
    let fields = || draft.screen().fields().map(|(_, field)| field);
    let texts = || {
        fields().filter_map(|field| match field.kind {
            Kind::Static | Kind::Callout => Some(field.label.as_str()),
            _ => field.read_only.then(|| field.preset.text()),
        })
    };
    // The QR code of a device login only repeats the public address beside it.
    let is_public = |content: &str| {
        content.starts_with("http")
            && fields().any(|link| link.kind == Kind::Link && content.starts_with(&*link.label))
    };
    let words = texts().flat_map(str::split_whitespace);
    fields()
        .any(|field| matches!(&field.kind, Kind::Qr { content } if !is_public(content.expose())))
        || texts().any(has_key)
        || words.filter(|word| is_recovery_code(word)).count() >= MIN_RECOVERY_CODES
}

/// The text, with each setup key in groups of four. Authenticator apps ignore the spaces.
///
/// A key that would not fit in `width` after the preceding words starts a new line.
pub(crate) fn with_grouped_keys(text: &str, width: usize) -> String {
    let mut grouped = String::with_capacity(text.len());
    for piece in text.split_inclusive(char::is_whitespace) {
        let (word, space) = piece.split_at(piece.trim_end().len());
        if !is_key(word) {
            grouped.push_str(piece);
            continue;
        }
        let groups: Vec<_> = word
            .as_bytes()
            .chunks(GROUP)
            .map(String::from_utf8_lossy)
            .collect();
        let key = groups.join(" ");
        let before = grouped.rsplit('\n').next().unwrap_or_default().width();
        if before > 0 && before + key.len() > width {
            grouped.push('\n');
        }
        grouped.extend([&key, space]);
    }
    grouped
}

/// Whether the text contains a setup key, in one piece or in groups.
fn has_key(text: &str) -> bool {
    let words: Vec<_> = text.split_whitespace().collect();
    let is_group = |word: &&str| word.len() == GROUP && is_base32(word);
    let is_grouped_key = |groups: &[&str]| groups.iter().all(is_group);
    words
        .iter()
        .any(|word| is_key(word) || word.starts_with("otpauth://"))
        || words.windows(MIN_KEY / GROUP).any(is_grouped_key)
}

fn is_key(word: &str) -> bool {
    let key = word.trim_end_matches('=');
    key.len() >= MIN_KEY && is_base32(key)
}

fn is_base32(word: &str) -> bool {
    word.bytes()
        .all(|byte| matches!(byte, b'A'..=b'Z' | b'2'..=b'7'))
}

fn is_recovery_code(word: &str) -> bool {
    word.len() >= MIN_RECOVERY_CODE
        && word
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        && word.bytes().any(|byte| byte.is_ascii_digit())
}
