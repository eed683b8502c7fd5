//! A checkbox with its label beside it.

use ratatui_core::text::Span;

use super::Widget;
use crate::ui::tui::block::Block;
use crate::ui::tui::styles::Styles;

pub(crate) fn draw(widget: &Widget<'_>) -> Block {
    let mut mark = mark(widget.answer.is_ticked(), widget.styles);
    if widget.field.read_only {
        mark.style = widget.styles.muted;
    }
    let label = match widget.field.label.as_str() {
        "" => " ",
        label => label,
    };
    // Indent the notes to the label, so that the checkboxes stand out in their column.
    let label = |widget: &Widget<'_>| Block::text(label, widget.label_style(), widget.width);
    widget
        .narrowed(mark.width())
        .with_notes(label)
        .hanging_from(mark)
}

pub(crate) fn mark(is_ticked: bool, styles: &Styles) -> Span<'static> {
    if is_ticked {
        Span::styled(styles.marks.ticked, styles.success)
    } else {
        Span::raw(styles.marks.unticked)
    }
}
