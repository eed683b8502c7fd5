//! Single and multiple selects, as radio buttons, checkboxes or a dropdown. Only visible choices are drawn.

use ratatui_core::style::Style;
use ratatui_core::text::{Line, Span};
use unicode_width::UnicodeWidthStr as _;

use super::{DrawContext, Widget, button, checkbox};
use crate::base::i18n::t;
use crate::form::{Choice, Field, FieldId, Kind, Role};
use crate::ui::tui::block::Block;
use crate::ui::tui::list::{List, PAGE};
use crate::ui::tui::{focus, wrap};
use crate::ui::wording;

/// The rows that a list leaves for the rest of the page in a short window.
const OTHER_ROWS: usize = 6;
/// Details get a separate column if at least this many cells remain.
const MIN_DETAIL: usize = 16;
/// How many labels are measured to position the detail column. Measuring thousands would slow each key.
const MAX_MEASURED: usize = 50;

pub(crate) fn draw(widget: &Widget<'_>) -> Block {
    let (context, choices) = (widget.context, widget.field.choices());
    if let [only] = choices
        && context
            .implied_button
            .is_some_and(|button| button.form == widget.id.form)
    {
        let style = button::style(widget);
        return widget
            .with_notes(|widget| button::bracketed(&only.full_label(), style, widget.width));
    }
    if widget.focus.is_none() && !is_open_list(context, widget.id, widget.field) {
        return widget.labelled(closed);
    }
    let mut block = if is_named_by_title(widget) {
        Block::default()
    } else {
        widget.label()
    };
    block.append(widget.with_notes(|widget| match widget.focus {
        Some(focus) => open(widget, &focus.list, page(context, widget.field)),
        None => rows(widget, 0..choices.len(), None),
    }));
    block
}

/// Whether the list shows its choices when it is not focused. A list collapses to its answer if it is
/// long, or while a field that depends on it has the focus.
pub(crate) fn is_open_list(context: &DrawContext<'_>, id: FieldId, field: &Field) -> bool {
    let focused = context.state.focus.as_ref().map(|focus| focus.id);
    matches!(
        field.kind,
        Kind::Select {
            dropdown: false,
            ..
        } | Kind::MultiSelect { .. }
    ) && field.is_input()
        && field.choices().len() <= page(context, field).max(PAGE)
        && focused.and_then(|focused| focus::answered_parent(context.draft, focused)) != Some(id)
}

/// How many choices are in view at once.
fn page(context: &DrawContext<'_>, field: &Field) -> usize {
    let is_dropdown = matches!(field.kind, Kind::Select { dropdown: true, .. });
    match context.size.height {
        // The height is unlimited and nothing can scroll, so show every choice.
        u16::MAX if !is_dropdown => field.choices().len(),
        height => usize::from(height)
            .saturating_sub(OTHER_ROWS)
            .clamp(3, PAGE),
    }
}

/// Whether the title makes the label redundant, as "Choose how to verify" does for "Method".
fn is_named_by_title(widget: &Widget<'_>) -> bool {
    let (field, draft) = (widget.field, widget.context.draft);
    let is_method_menu =
        field.role == Some(Role::Method) && field.when.is_none() && field.label == t!("method");
    field.label == *draft.title() || (is_method_menu && widget.context.implied_button.is_some())
}

fn closed(widget: &Widget<'_>) -> Block {
    let chosen = match wording::answer(widget.field, widget.answer) {
        nothing if nothing.is_empty() => t!("choose"),
        chosen => chosen,
    };
    let text = [&chosen, widget.styles.marks.dropdown].concat();
    Block::text(&text, Style::new(), widget.width)
}

fn open(widget: &Widget<'_>, list: &List, page: usize) -> Block {
    let (styles, matches) = (widget.styles, list.matches());
    let first = list
        .at()
        .saturating_sub(page / 2)
        .min(matches.len().saturating_sub(page));
    let in_view = matches.iter().copied().skip(first).take(page);
    let mut block = rows(widget, in_view, Some(list));

    let count = t!("list-position", at = list.at() + 1, total = matches.len());
    if !list.filter().is_empty() {
        let found = if matches.is_empty() {
            t!("list-no-match")
        } else {
            count
        };
        let filter = wrap::shorten(list.filter(), widget.width / 2, styles.marks.cut);
        let line = Line::from(vec![
            Span::styled("/ ", styles.accent),
            Span::raw(filter),
            Span::styled(format!("   {found}"), styles.muted),
        ]);
        block.push(line);
    } else if matches.len() > page {
        let hint = [&count, styles.marks.separator, &t!("list-filter")].concat();
        block.push(Span::styled(
            wrap::shorten(&hint, widget.width, styles.marks.cut),
            styles.muted,
        ));
    }
    block
}

/// Draws the `shown` choices. `list` is `Some` if the field has the focus.
fn rows(widget: &Widget<'_>, shown: impl Iterator<Item = usize>, list: Option<&List>) -> Block {
    let choices = widget.field.choices();
    let widths = choices
        .iter()
        .take(MAX_MEASURED)
        .map(|choice| choice.label.width());
    // One long label must not push every detail to the edge.
    let label_width = widths
        .filter(|&width| width <= widget.width / 2)
        .max()
        .unwrap_or(0);
    let mut block = Block::default();
    let mut group = None;
    for (at, choice) in shown.filter_map(|at| Some((at, choices.get(at)?))) {
        if std::mem::replace(&mut group, choice.group.as_ref()) != group
            && let Some(heading) = group
        {
            block.append(Block::text(heading, widget.styles.muted, widget.width));
        }
        let is_highlighted = list.is_some_and(|list| list.highlighted() == Some(at));
        let marks = marks(widget, at, list);
        let indent = marks.iter().map(Span::width).sum();
        let row = text(
            &widget.narrowed(indent),
            choice,
            label_width,
            is_highlighted,
        );
        let row = marks.into_iter().rev().fold(row, Block::hanging_from);
        block.append(if is_highlighted {
            row.anchored(None)
        } else {
            row
        });
    }
    block
}

/// The prefix of a choice: its radio button or checkbox, and its digit key.
fn marks(widget: &Widget<'_>, at: usize, list: Option<&List>) -> Vec<Span<'static>> {
    let styles = widget.styles;
    let is_chosen = widget.answer.chosen().contains(&at);
    let is_highlighted = list.is_some_and(|list| list.highlighted() == Some(at));
    let mut marks = match widget.field.kind {
        Kind::MultiSelect { .. } => {
            let pointer = if is_highlighted {
                styles.marks.pointer.trim_start()
            } else {
                "  "
            };
            vec![
                Span::styled(pointer, styles.accent),
                checkbox::mark(is_chosen, styles),
            ]
        }
        _ if is_highlighted => vec![Span::styled(styles.marks.chosen, styles.accent)],
        _ if is_chosen && list.is_none() => vec![Span::raw(styles.marks.chosen)],
        _ => vec![Span::styled(styles.marks.unchosen, styles.muted)],
    };
    if list.is_some_and(List::is_numbered) {
        marks.push(Span::styled(format!("{} ", at + 1), styles.muted));
    }
    marks
}

/// The label, with its detail beside it or under it.
fn text(widget: &Widget<'_>, choice: &Choice, label_width: usize, is_highlighted: bool) -> Block {
    let (styles, width) = (widget.styles, widget.width);
    let style = if is_highlighted {
        styles.accent
    } else {
        Style::new()
    };
    let label = if choice.label.is_empty() {
        " "
    } else {
        &choice.label
    };
    let mut block = Block::text(label, style, width);
    let Some(detail) = &choice.detail else {
        return block;
    };
    let column = label_width.max(block.width()) + 2;
    match width.checked_sub(column) {
        Some(room) if room >= MIN_DETAIL.min(detail.width()) => {
            block.attach(column, Block::text(detail, styles.muted, room));
        }
        _ => block.follow("  ".into(), Block::text(detail, styles.muted, width), width),
    }
    block
}
