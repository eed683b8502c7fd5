//! Rejects a screen that is far larger than any real one, so that no front end has to handle it.

use std::io::{self, Write};

use super::{Rule, Screen};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;

/// Also the limit on forms, and on messages.
const MAX_FIELDS: usize = 2_000;
const MAX_CHOICES: usize = 20_000;
/// Each pattern may take milliseconds to compile.
const MAX_PATTERNS: usize = 100;
/// The limit on the serialized screen. A small response can use one long text in many places.
const MAX_BYTES: usize = 4 << 20;

pub(super) fn check(screen: &Screen) -> Result<()> {
    let fields = || screen.fields().map(|(_, field)| field);
    let parts = [
        fields().count(),
        screen.forms.len(),
        screen.all_messages().count(),
    ];
    let choices: usize = fields().map(|field| field.choices().len()).sum();
    let patterns = fields()
        .flat_map(|field| &field.rules)
        .filter(|rule| matches!(rule, Rule::Pattern(_)));
    let excess = if parts.iter().any(|&count| count > MAX_FIELDS) {
        phrase!("error-too-many-fields", n = MAX_FIELDS)
    } else if choices > MAX_CHOICES {
        phrase!("error-too-many-choices", n = MAX_CHOICES)
    } else if patterns.count() > MAX_PATTERNS {
        phrase!("error-too-many-patterns", n = MAX_PATTERNS)
    } else if serde_json::to_writer(ByteLimit(MAX_BYTES), screen).is_err() {
        phrase!("error-screen-too-large", mib = MAX_BYTES >> 20)
    } else {
        return Ok(());
    };
    Err(Error::other(excess).hint(phrase!("hint-browser")))
}

/// A writer that discards its input, and fails once it is given more than this many bytes.
struct ByteLimit(usize);

impl Write for ByteLimit {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let left = self.0.checked_sub(bytes.len());
        self.0 = left.ok_or(io::ErrorKind::QuotaExceeded)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
