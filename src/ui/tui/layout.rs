//! Arranging widgets: down the page, and across it where there is room.

use super::block::Block;
use super::widget::{self, Context};
use crate::form::{Kind, Layout};

/// A column of inputs that would be narrower than this is stacked instead.
const MIN_COLUMN: usize = 26;

pub fn draw(context: &Context<'_>, layout: &Layout, width: usize) -> Block {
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

fn stack(context: &Context<'_>, items: &[Layout], width: usize) -> Block {
    let mut block = Block::default();
    let mut above = None;
    for item in items {
        let kind = kind(context, item);
        let belongs_to_above = matches!(
            (above, kind),
            (Some(&Kind::Static), Some(Kind::Link)) | (Some(&Kind::Checkbox), Some(Kind::Checkbox))
        );
        let gap = if belongs_to_above { 0 } else { context.gap };
        block.append_after(gap, draw(context, item, width));
        above = kind;
    }
    block
}

fn columns(context: &Context<'_>, items: &[Layout], width: usize) -> Block {
    let each = width / items.len().max(1);
    let mut block = Block::default();
    for (nth, item) in items.iter().enumerate() {
        block.attach(nth * each, draw(context, item, each - 1));
    }
    block
}

/// Sets items out like words: each as wide as it needs, on as many rows as they need.
fn flow(context: &Context<'_>, items: &[Layout], width: usize) -> Block {
    let (mut block, mut row) = (Block::default(), Block::default());
    for item in items.iter().map(|item| draw(context, item, width)) {
        let column = row.width() + 1;
        if row.height() == 1 && item.height() == 1 && column + item.width() <= width {
            row.attach(column, item);
        } else {
            block.append(std::mem::replace(&mut row, item));
        }
    }
    block.append(row);
    block
}

fn kind<'a>(context: &Context<'a>, item: &Layout) -> Option<&'a Kind> {
    match item {
        Layout::Field(id) => context.draft.field(*id).map(|field| &field.kind),
        Layout::Vertical(_) | Layout::Horizontal(_) => None,
    }
}

fn is_phrase(context: &Context<'_>, item: &Layout) -> bool {
    matches!(kind(context, item), Some(Kind::Static | Kind::Button(_)))
}

/// Whether it holds something that is useless once a column has cut it up.
fn holds_wide(context: &Context<'_>, layout: &Layout) -> bool {
    let fields = layout.fields().into_iter();
    fields
        .filter_map(|id| context.draft.field(id))
        .any(|field| matches!(field.kind, Kind::Link | Kind::Qr { .. }))
}
