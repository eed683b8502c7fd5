//! Read-only widgets: a paragraph, a number to match, a link, and a field that cannot be edited.

use ratatui_core::style::Style;
use ratatui_core::text::Span;
use unicode_width::UnicodeWidthStr as _;

use super::Widget;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::Message;
use crate::ui::tui::block::{Block, GUTTER};
use crate::ui::tui::secrets;
use crate::ui::wording;

/// The prefix of a list item after HTML has been converted to text.
pub(crate) const BULLET: &str = "- ";

pub(crate) fn paragraph(widget: &Widget<'_>) -> Block {
    let text = secrets::with_grouped_keys(&widget.field.label, widget.width);
    let mut block = Block::default();
    for line in text.lines() {
        block.append(match line.strip_prefix(BULLET) {
            Some(item) => Block::marked(BULLET.into(), item, Style::new(), widget.width),
            None if line.is_empty() => Block::from_iter([""]),
            None => Block::text(line, Style::new(), widget.width),
        });
    }
    block
}

pub(crate) fn callout(widget: &Widget<'_>) -> Block {
    let label = secrets::with_grouped_keys(&widget.field.label, widget.width);
    let style = widget.styles.accent.bold();
    let padded = format!("  {label}  ");
    if padded.width() <= widget.width && !label.contains('\n') {
        Block::from_iter([Span::styled(padded, style.reversed())])
    } else {
        Block::text(&label, style, widget.width)
    }
}

/// Draws a link. A link that wraps has no gutter, because the gutter would be copied with it. Like a QR
/// code, a link is shown whole or not at all.
pub(crate) fn link(widget: &Widget<'_>) -> Block {
    let (address, style) = (Text::line(&widget.field.label), Style::new().underlined());
    let width = usize::from(widget.context.size.width);
    let mut block = if address.width() + GUTTER <= width {
        Block::text(&address, style, width)
    } else {
        // No underline, because several underlined rows would dominate the screen.
        Block::soft_wrapped(&address, Style::new(), width)
    };
    if block.height() > widget.context.max_link_rows {
        let note = Message::info(t!("link-hidden", key = "ctrl+o"));
        block = super::messages_in_gutter(&[note], widget.styles, widget.width);
    }
    block.links.push(0..block.height());
    block
}

pub(crate) fn read_only(widget: &Widget<'_>) -> Block {
    let value = wording::answer(widget.field, widget.answer);
    Block::text(
        &secrets::with_grouped_keys(&value, widget.width),
        Style::new(),
        widget.width,
    )
}
