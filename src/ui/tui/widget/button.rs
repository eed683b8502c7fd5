//! A button, or a link that acts as one.

use ratatui_core::style::Style;
use unicode_width::UnicodeWidthStr as _;

use super::Widget;
use crate::base::text::Text;
use crate::form::{Button, ButtonStyle};
use crate::ui::tui::block::Block;

pub(crate) fn draw(widget: &Widget<'_>, button: &Button) -> Block {
    let label = Text::line(&widget.field.label);
    if button.look == ButtonStyle::Link {
        return Block::text(&label, style(widget).underlined(), widget.width);
    }
    let servers = button
        .colors
        .and_then(|colors| widget.styles.server_colors(colors));
    let style = match (servers, widget.focus) {
        (Some(colors), Some(_)) => colors.bold().underlined(),
        (Some(colors), None) => colors,
        (None, _) => style(widget),
    };
    bracketed(&label, style, widget.width)
}

pub(crate) fn style(widget: &Widget<'_>) -> Style {
    match widget.focus {
        Some(_) => widget.styles.accent.bold().underlined(),
        None => Style::new(),
    }
}

pub(crate) fn bracketed(label: &str, style: Style, width: usize) -> Block {
    let padding = if label.width() + 4 <= width { " " } else { "" };
    Block::text(&format!("[{padding}{label}{padding}]"), style, width)
}
