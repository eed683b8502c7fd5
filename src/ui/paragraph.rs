//! Wraps text that is printed line by line, such as a message or a prompt's introduction.
//!
//! A word is never broken, since the terminal wraps an overlong line itself. Drawn forms need rows that
//! never exceed the width, and use `tui::wrap` instead.

use unicode_width::UnicodeWidthStr as _;

/// Wraps a paragraph at spaces. A long URL or command is never split, so that it can be copied.
///
/// The first line begins at column `start` and the others at `indent`. An indented paragraph or a list item
/// gets a hanging indent.
pub(crate) fn wrap(paragraph: &str, width: usize, start: usize, indent: usize) -> Vec<String> {
    let text = paragraph.trim_start_matches([' ', '-']);
    let (number, rest) = text.split_once(". ").unwrap_or_default();
    let text = if number.parse::<u8>().is_ok() {
        rest
    } else {
        text
    };
    let hanging = paragraph.len() - text.len();

    let mut line = paragraph.strip_suffix(text).unwrap_or_default().to_owned();
    let (mut lines, mut column, mut is_empty) = (Vec::new(), start, true);
    for word in words(text) {
        if !is_empty && column + line.width() + word.trim_end().width() > width {
            lines.push(line.trim_end().to_owned());
            (line, column) = (" ".repeat(hanging), indent);
        }
        line += word;
        is_empty = false;
    }
    lines.push(line.trim_end().to_owned());
    lines
}

/// Splits text into words, each with its trailing space. Text between backticks counts as one word.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let has_pairs = text.matches('`').count().is_multiple_of(2);
    let mut is_code = false;
    text.split_inclusive(move |c| {
        is_code ^= c == '`' && has_pairs;
        c == ' ' && !is_code
    })
}
