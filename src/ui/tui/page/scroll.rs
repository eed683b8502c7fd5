//! Scrolls a form that is taller than the window.

use ratatui_core::text::Span;

use crate::ui::tui::block::{Anchor, Block, Gutter, Row};
use crate::ui::tui::state::Scroll;
use crate::ui::tui::styles::Styles;

/// Returns the visible rows, after scrolling as little as is needed to show the focus.
pub(crate) fn window(
    mut body: Block,
    height: usize,
    scroll: &mut Scroll,
    styles: &Styles,
) -> Block {
    let total = body.height();
    let focus = body.anchor.as_ref().filter(|_| scroll.follows_focus);
    let focus =
        focus.map(|Anchor { rows, row, .. }| [rows.end.saturating_sub(1), rows.start, *row]);
    let link = body.links.first().filter(|_| scroll.shows_link);
    let link = link.map(|rows| [rows.end.saturating_sub(1), rows.start]);
    // Later targets take priority: the field's last row, its first row, the cursor's row, then the link.
    for wanted in focus
        .into_iter()
        .flatten()
        .chain(link.into_iter().flatten())
    {
        scroll.top = scroll
            .top
            .clamp((wanted + 1).saturating_sub(height), wanted);
    }
    scroll.top = scroll.top.min(total.saturating_sub(height));
    scroll.page = height;

    let top = scroll.top;
    body.truncate(top + height);
    body.rows.drain(..top);
    body.anchor = body.anchor.and_then(|anchor| {
        let row = anchor.row.checked_sub(top).filter(|&row| row < height)?;
        Some(Anchor {
            rows: row..row + 1,
            row,
            ..anchor
        })
    });
    if top > 0 {
        mark_gutter(body.rows.first_mut(), styles.marks.above, styles);
    }
    if top + height < total {
        mark_gutter(body.rows.last_mut(), styles.marks.below, styles);
    }
    body
}

/// Draws a scroll arrow in the row's gutter, unless the gutter already has a mark.
fn mark_gutter(row: Option<&mut Row>, arrow: &'static str, styles: &Styles) {
    if let Some(row) = row.filter(|row| row.gutter == Gutter::Rail) {
        row.gutter = Gutter::Mark(Span::styled(arrow, styles.accent));
    }
}
