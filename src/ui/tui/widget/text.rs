//! What is only read: a paragraph, a number to match, a link, and a field that cannot be changed.

use ratatui::style::Style;
use unicode_width::UnicodeWidthStr as _;

use super::Widget;
use crate::text::Text;
use crate::ui::tui::block::Block;
use crate::ui::wording;

pub fn paragraph(widget: &Widget<'_>) -> Block {
    Block::text(&widget.field.label, Style::new(), widget.width)
}

pub fn callout(widget: &Widget<'_>) -> Block {
    let (label, style) = (&widget.field.label, Style::new().bold());
    let boxed = format!("[  {label}  ]");
    match widget.width.checked_sub(boxed.width()) {
        Some(spare) => Block::text(&boxed, style.reversed(), widget.width)
            .hanging_from(" ".repeat((spare / 2).min(8)).into()),
        None => Block::text(label, style, widget.width),
    }
}

/// A link that needs more than a row has no gutter, which would be copied with it.
pub fn link(widget: &Widget<'_>) -> Block {
    let (address, style) = (Text::line(&widget.field.label), Style::new().underlined());
    let width = usize::from(widget.context.size.width);
    if address.width() + super::GUTTER <= width {
        Block::marked("  ".into(), &address, style, width)
    } else {
        Block::running_on(&address, style, width)
    }
}

pub fn read_only(widget: &Widget<'_>) -> Block {
    let value = wording::answer(widget.field, widget.answer);
    Block::text(&value, Style::new().italic(), widget.width)
}
