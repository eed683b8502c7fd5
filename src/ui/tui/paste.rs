//! Splits pasted text into lines, so that a username and a password copied together stay separate.

use crate::base::secret::Secret;
use crate::form::{Field, Kind, Role};

/// The non-empty lines, without control characters. Tabs are kept, since a password may contain one.
pub(crate) fn lines(text: &str, field: &Field) -> Vec<Secret> {
    let is_masked = matches!(field.kind, Kind::Password { .. });
    // A mail client may have wrapped a long link, so join its lines. Link fields are masked and have no role.
    if is_masked && field.role.is_none() && text.contains("://") {
        return vec![without_controls(text)];
    }
    // A row copied from a spreadsheet has a tab between the name and the password.
    let splits_at_tab = field.role == Some(Role::Username);
    text.split(|c| {
        matches!(c, '\r' | '\n' | '\u{2028}' | '\u{2029}') || (c == '\t' && splits_at_tab)
    })
    .map(without_controls)
    .filter(|line| !line.is_empty())
    .collect()
}

fn without_controls(text: &str) -> Secret {
    // Growing the string would leave copies of it behind.
    let mut kept = String::with_capacity(text.len());
    kept.extend(text.chars().filter(|&c| c == '\t' || !c.is_control()));
    kept.into()
}
