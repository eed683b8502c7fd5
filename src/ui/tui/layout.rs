//! Arranges widgets vertically, and side by side where the width allows.

use ratatui_core::text::Span;

use super::block::{Block, GUTTER, Gutter};
use super::widget::{self, DrawContext};
use crate::form::{Button, ButtonStyle, Kind, Layout};

/// Columns that would be narrower than this are stacked instead.
const MIN_COLUMN: usize = 26;

/// The category of a part of the form, which decides whether a blank row separates it from the next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Text,
    Bullets,
    Link,
    /// Inputs of one row each.
    Inputs,
    List,
    Actions,
    Mixed,
}

pub(crate) fn draw(context: &DrawContext<'_>, layout: &Layout, width: usize) -> Block {
    match layout {
        Layout::Field(id) => widget::draw(context, *id, width),
        Layout::Horizontal(items) if items.iter().all(|item| is_phrase(context, item)) => {
            flow(context, items, width)
        }
        Layout::Horizontal(items)
            if width / items.len().max(1) >= MIN_COLUMN && !holds_wide(context, layout) =>
        {
            columns(context, items, width)
        }
        Layout::Horizontal(items) | Layout::Vertical(items) => stack(context, items, width),
    }
}

fn stack(context: &DrawContext<'_>, items: &[Layout], width: usize) -> Block {
    // Unless the server has arranged them, buttons and the links after them share a row.
    let shares_row = |left: &Layout, right: &Layout| {
        context.draft.screen().layout.is_none()
            && [left, right]
                .iter()
                .all(|item| group(context, item) == Group::Actions)
    };
    let mut block = Block::default();
    let mut above = None;
    for run in items.chunk_by(shares_row) {
        let (part, group) = match run {
            [item] => (draw(context, item, width), group(context, item)),
            _ => (flow(context, run, width), Group::Actions),
        };
        if part.height() == 0 {
            continue;
        }
        let gap = match (above.replace(group), group) {
            (Some(Group::Text | Group::Bullets), Group::Link | Group::Bullets)
            | (Some(Group::Inputs), Group::Inputs)
            | (Some(Group::Actions), Group::Actions) => 0,
            _ => context.gap,
        };
        block.append_after(gap, part);
    }
    block
}

fn columns(context: &DrawContext<'_>, items: &[Layout], width: usize) -> Block {
    let each = (width + GUTTER) / items.len().max(1);
    let mut columns = items.iter().map(|item| {
        let label_width = widget::label_width(context.draft, item);
        draw(
            &DrawContext {
                label_width,
                ..*context
            },
            item,
            each - GUTTER - 1,
        )
    });
    let mut block = columns.next().unwrap_or_default();
    for (nth, mut column) in (1..).zip(columns) {
        // Only the first column has the rail. The other columns' gutters show only the focus mark.
        for row in column
            .rows
            .iter_mut()
            .filter(|row| row.gutter == Gutter::Rail)
        {
            row.gutter = Gutter::Mark(" ".into());
        }
        block.attach(nth * each - GUTTER, column.draw_gutters(context.styles));
    }
    block
}

/// Lays items out inline, each at its natural width, wrapping onto more rows as needed.
fn flow(context: &DrawContext<'_>, items: &[Layout], width: usize) -> Block {
    let (styles, mut block) = (context.styles, Block::default());
    let mut follows_link = false;
    for id in items.iter().flat_map(Layout::fields) {
        let item = widget::draw(context, id, width);
        let kind = context.draft.field(id).map(|field| &field.kind);
        let is_link = matches!(
            kind,
            Some(Kind::Button(Button {
                look: ButtonStyle::Link,
                ..
            }))
        );
        // The three separators have the same width, so nothing shifts as the focus moves.
        let separator = if item.anchor.is_some() {
            Span::styled(styles.marks.pointer, styles.accent)
        } else if follows_link && is_link {
            Span::styled(styles.marks.separator, styles.muted)
        } else {
            Span::raw("   ")
        };
        block.follow(separator, item, width);
        follows_link = is_link;
    }
    block
}

fn group(context: &DrawContext<'_>, item: &Layout) -> Group {
    let id = match item {
        Layout::Field(id) => *id,
        Layout::Horizontal(items) | Layout::Vertical(items) => {
            let groups: Vec<_> = items.iter().map(|item| group(context, item)).collect();
            let is_phrases = items.iter().all(|item| is_phrase(context, item));
            return match groups.first() {
                _ if is_phrases && groups.contains(&Group::Actions) => Group::Actions,
                Some(Group::Inputs) if groups.iter().all(|&group| group == Group::Inputs) => {
                    Group::Inputs
                }
                _ => Group::Mixed,
            };
        }
    };
    match context.draft.field(id).map(|field| (&field.kind, field)) {
        Some((Kind::Static, field)) if field.label.starts_with(widget::BULLET) => Group::Bullets,
        Some((Kind::Static, _)) => Group::Text,
        Some((Kind::Link, _)) => Group::Link,
        Some((Kind::Button(_), _)) => Group::Actions,
        Some((Kind::Callout | Kind::Qr { .. }, _)) | None => Group::Mixed,
        Some((_, field)) if widget::is_open_list(context, id, field) => Group::List,
        Some(_) => Group::Inputs,
    }
}

fn is_phrase(context: &DrawContext<'_>, item: &Layout) -> bool {
    let Layout::Field(id) = item else {
        return false;
    };
    let kind = context.draft.field(*id).map(|field| &field.kind);
    matches!(kind, Some(Kind::Static | Kind::Button(_)))
}

/// Whether the layout contains a link or a QR code, which is unusable if a narrow column breaks it.
fn holds_wide(context: &DrawContext<'_>, layout: &Layout) -> bool {
    let fields = layout.fields().into_iter();
    fields
        .filter_map(|id| context.draft.field(id))
        .any(|field| matches!(field.kind, Kind::Link | Kind::Qr { .. }))
}
