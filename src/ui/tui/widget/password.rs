//! A masked line, and for a new password a live checklist of its rules.

use ratatui_core::style::Style;
use ratatui_core::text::Span;

use super::{Widget, input};
use crate::ui::tui::block::Block;
use crate::ui::wording;

pub(crate) fn draw(widget: &Widget<'_>) -> Block {
    let is_revealed = widget.focus.is_some_and(|focus| focus.is_revealed);
    input::line(widget, (!is_revealed).then_some(widget.styles.marks.mask))
}

pub(crate) fn checklist(widget: &Widget<'_>) -> Block {
    let (styles, password) = (widget.styles, widget.answer.text());
    let mut block = Block::default();
    for rule in wording::checklist(widget.field) {
        let mark = match widget.context.draft.satisfies(widget.id, rule) {
            None => Span::styled("- ", styles.muted),
            Some(true) if !password.is_empty() => Span::styled(styles.marks.met, styles.success),
            Some(_) => Span::styled(styles.marks.unmet, styles.muted),
        };
        block.append(Block::marked(
            mark,
            &rule.wording(),
            Style::new(),
            widget.width,
        ));
    }
    block
}
