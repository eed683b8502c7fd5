//! Wraps and truncates text. Widths are in terminal cells, and text breaks only between graphemes.

use unicode_segmentation::UnicodeSegmentation as _;
use unicode_width::UnicodeWidthStr as _;

/// Wraps at newlines and spaces. A word is broken only if it is wider than a row.
pub(crate) fn words(text: &str, width: usize) -> Vec<&str> {
    let mut rows = Vec::new();
    for mut rest in text.lines() {
        loop {
            let (head, tail) = split(rest, width);
            let at_space = head
                .rfind(' ')
                .filter(|&at| at > 0 && !tail.is_empty() && !tail.starts_with(' '));
            let (row, tail) = rest.split_at(at_space.unwrap_or(head.len()));
            rows.push(row.trim_end_matches(' '));
            rest = tail.trim_start_matches(' ');
            if rest.is_empty() {
                break;
            }
        }
    }
    rows
}

/// Wraps at exactly `width` cells, ignoring word boundaries.
pub(crate) fn cells(mut text: &str, width: usize) -> Vec<&str> {
    let mut rows = Vec::new();
    while !text.is_empty() {
        let (row, rest) = split(text, width);
        rows.push(row);
        text = rest;
    }
    rows
}

/// Truncates the text to `width`, ending it with `mark` if anything was removed.
pub(crate) fn shorten(text: &str, width: usize, mark: &str) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    [fitting(text, width.saturating_sub(mark.width())), mark].concat()
}

/// The longest prefix of the text that fits in `width`.
pub(crate) fn fitting(text: &str, width: usize) -> &str {
    let mut used = 0;
    let overflow = text.grapheme_indices(true).find(|(_, grapheme)| {
        used += grapheme.width();
        used > width
    });
    overflow.map_or(text, |(at, _)| text.split_at(at).0)
}

/// Splits the text at `width`. Always takes at least one grapheme, so that callers' loops end.
fn split(text: &str, width: usize) -> (&str, &str) {
    let least = text.graphemes(true).next().map_or(0, str::len);
    text.split_at(fitting(text, width).len().max(least))
}
