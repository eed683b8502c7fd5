//! A one-time code, with a slot for each digit.

use ratatui_core::text::{Line, Span};

use super::{Widget, input};
use crate::form::{Method, Role};
use crate::ui::tui::block::Block;

/// Most servers do not say how long their codes are, and nearly all of those codes have six digits.
const DEFAULT_SLOTS: usize = 6;
const MAX_SLOTS: usize = 12;

pub(crate) fn draw(widget: &Widget<'_>, length: Option<usize>) -> Block {
    let is_usual = widget.field.role == Some(Role::Otp)
        && widget.context.draft.screen().method != Some(Method::BackupCode);
    // The length is a guess, so add slots when the user types a longer code.
    let guess = is_usual.then(|| digits(widget.answer.text()).max(DEFAULT_SLOTS));
    length
        .or(guess)
        .and_then(|length| slots(widget, length))
        .unwrap_or_else(|| input::line(widget, None))
}

fn digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// Draws the slots. `None` if the text is not numeric or too long, or if the slots do not fit the width.
fn slots(widget: &Widget<'_>, length: usize) -> Option<Block> {
    let text = widget.answer.text();
    // Spaces and dashes are dropped when the code is sent, so they take no slot.
    let is_numeric = text.chars().all(|c| matches!(c, '0'..='9' | ' ' | '-'));
    if !is_numeric || !(digits(text).max(1)..=MAX_SLOTS).contains(&length) {
        return None;
    }
    // A long code is shown in two halves.
    let half = (length >= 6 && length.is_multiple_of(2)).then_some(length / 2);
    let column = |slot: usize| 2 * slot + usize::from(half.is_some_and(|half| slot >= half));
    if column(length) >= widget.width {
        return None;
    }
    let mut typed = text.chars().filter(char::is_ascii_digit);
    let mut line = Line::default();
    for slot in 0..length {
        line.push_span(" ".repeat(column(slot) - line.width()));
        line.push_span(match typed.next() {
            Some(digit) => Span::raw(digit.to_string()),
            None => Span::raw(widget.styles.marks.slot),
        });
    }
    let before = widget.focus.and_then(|focus| text.get(..focus.cursor));
    let cursor = column(digits(before.unwrap_or(text)));
    Some(input::with_cursor(widget, line, cursor))
}
