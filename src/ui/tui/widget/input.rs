//! A single-line input: text, a phone number or a date.

use ratatui_core::style::Style;
use ratatui_core::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation as _;
use unicode_width::UnicodeWidthStr as _;

use super::Widget;
use crate::base::i18n::t;
use crate::base::text;
use crate::form::Kind;
use crate::ui::tui::block::Block;

pub(crate) fn draw(widget: &Widget<'_>) -> Block {
    if widget.field.kind == Kind::Date && widget.answer.is_empty() {
        let hint = Span::styled(t!("date-format").to_string(), widget.styles.muted);
        return with_cursor(widget, hint.into(), 0);
    }
    line(widget, None)
}

/// The answer, or a mask for each of its graphemes, scrolled sideways to show the cursor.
pub(crate) fn line(widget: &Widget<'_>, mask: Option<&str>) -> Block {
    let (text, styles) = (widget.answer.text(), widget.styles);
    let cursor = text.floor_char_boundary(widget.focus.map_or(0, |focus| focus.cursor));
    let (before, after) = text.split_at(cursor);
    // The last cell is reserved for the cursor or the truncation mark.
    let room = widget.width.saturating_sub(1);
    let cut = styles.marks.cut;
    let mut left = fitting(before.graphemes(true).rev(), mask, room, cut);
    left.reverse();
    let left = left.concat();
    let room = widget.width.saturating_sub(left.width());
    let right = fitting(after.graphemes(true), mask, room, cut).concat();

    let style = match widget.focus {
        Some(focus) if focus.is_selected => Style::new().reversed(),
        _ => Style::new(),
    };
    let column = left.width();
    with_cursor(widget, Span::styled(left + &right, style).into(), column)
}

pub(crate) fn with_cursor(widget: &Widget<'_>, line: Line<'static>, column: usize) -> Block {
    let block = Block::from_iter([line]);
    match widget.focus {
        Some(_) => block.anchored(Some(column)),
        None => block,
    }
}

/// The graphemes to display, up to `room` cells, ending in `cut` if some do not fit.
fn fitting<'a>(
    graphemes: impl Iterator<Item = &'a str>,
    mask: Option<&'a str>,
    room: usize,
    cut: &'a str,
) -> Vec<&'a str> {
    let (mut shown, mut used) = (Vec::new(), 0);
    for grapheme in graphemes {
        // Presets come from the server and pastes can contain anything, so unsafe characters are replaced.
        let is_safe = grapheme.chars().all(text::is_inline) && grapheme.width() > 0;
        let cell = mask.unwrap_or(if is_safe { grapheme } else { "?" });
        if used + cell.width() > room {
            while used + cut.width() > room
                && let Some(last) = shown.pop()
            {
                used -= str::width(last);
            }
            shown.push(cut);
            break;
        }
        used += cell.width();
        shown.push(cell);
    }
    shown
}
