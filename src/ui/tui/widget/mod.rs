//! Draws one field as a [`Block`].
//!
//! Each kind of field has a submodule. This module picks the submodule and adds the shared parts: the
//! focus mark, the label, help and messages.

mod button;
mod checkbox;
mod input;
mod passcode;
mod password;
mod qr;
mod select;
mod text;

use ratatui_core::style::Style;
use ratatui_core::text::Span;
use unicode_width::UnicodeWidthStr as _;

pub(crate) use self::qr::{QrCodes, QrPlacement};
pub(crate) use self::select::is_open_list;
pub(crate) use self::text::BULLET;
use super::block::{Block, Gutter};
use super::focus::{self, Focus};
use super::state::FormState;
use super::styles::Styles;
use crate::form::{Answer, Draft, Field, FieldId, Kind, Layout, Level, Message};
use crate::ui::terminal::Size;
use crate::ui::wording;

/// A longer label goes above its field.
const MAX_LABEL: usize = 26;
/// Labels go above their fields if placing them alongside would leave fewer cells than this for the value.
const MIN_VALUE: usize = 22;

/// The data that all widgets in a frame share.
#[derive(Clone, Copy)]
pub(crate) struct DrawContext<'a> {
    pub draft: &'a Draft,
    pub state: &'a FormState,
    pub styles: &'a Styles,
    /// The size of the terminal.
    pub size: Size,
    /// The blank rows between fields.
    pub gap: usize,
    pub qr_codes: &'a QrCodes,
    pub qr_placement: QrPlacement,
    /// The most rows that a link may take.
    pub max_link_rows: usize,
    /// The button that is not drawn.
    pub implied_button: Option<FieldId>,
    /// The width of the label column, so that the values line up.
    pub label_width: usize,
}

/// One field, with everything needed to draw it.
#[derive(Clone, Copy)]
struct Widget<'a> {
    context: &'a DrawContext<'a>,
    styles: &'a Styles,
    id: FieldId,
    field: &'a Field,
    answer: &'a Answer,
    /// `Some` if this field has the focus.
    focus: Option<&'a Focus>,
    /// The available width, excluding the gutter.
    width: usize,
}

pub(crate) fn draw(context: &DrawContext<'_>, id: FieldId, width: usize) -> Block {
    let is_drawn = Some(id) != context.implied_button && !is_superseded(context, id);
    let Some(field) = context.draft.field(id).filter(|_| is_drawn) else {
        return Block::default();
    };
    let widget = Widget {
        context,
        styles: context.styles,
        id,
        field,
        answer: context.draft.answer(id),
        focus: context.state.focus.as_ref().filter(|focus| focus.id == id),
        width,
    };
    let block = match &field.kind {
        Kind::Hidden { .. } => return Block::default(),
        Kind::Link => return text::link(&widget),
        Kind::Static => widget.with_notes(text::paragraph),
        Kind::Callout => widget.with_notes(text::callout),
        Kind::Qr { .. } => widget.with_notes(qr::draw),
        Kind::Button(button) => widget.with_notes(|widget| button::draw(widget, button)),
        Kind::Checkbox => checkbox::draw(&widget),
        _ if field.read_only => widget.labelled(text::read_only),
        Kind::Input | Kind::Phone | Kind::Date => widget.labelled(input::draw),
        Kind::Password { .. } => widget.labelled(password::draw),
        Kind::Passcode { length } => widget.labelled(|widget| passcode::draw(widget, *length)),
        Kind::Select { .. } | Kind::MultiSelect { .. } => select::draw(&widget),
    };
    match widget.focus {
        Some(_) => widget.focused(block),
        None => block,
    }
}

/// The width of the longest label that can be placed beside its field.
pub(crate) fn label_width(draft: &Draft, layout: &Layout) -> usize {
    let shown = layout.fields().into_iter();
    let has_label_beside = |field: &Field| match field.kind {
        Kind::Select { dropdown, .. } => dropdown || field.read_only,
        _ => field.is_typed(),
    };
    shown
        .filter(|&id| draft.field(id).is_some_and(has_label_beside))
        .map(|id| label(draft, id).width())
        .filter(|&width| width <= MAX_LABEL)
        .max()
        .unwrap_or(0)
}

/// Draws messages, each after its mark with a hanging indent.
pub(crate) fn messages(messages: &[Message], styles: &Styles, width: usize) -> Block {
    let mut block = Block::default();
    for Message { level, text } in messages {
        let (mark, mark_style, style) = message_style(*level, styles);
        let mark = Span::styled(format!("{mark} "), mark_style);
        block.append(Block::marked(mark, text, style, width));
    }
    block
}

/// Draws messages with their marks in the gutter.
pub(crate) fn messages_in_gutter(messages: &[Message], styles: &Styles, width: usize) -> Block {
    let mut block = Block::default();
    for Message { level, text } in messages {
        let (mark, mark_style, style) = message_style(*level, styles);
        block.append(Block::text(text, style, width).with_mark(mark, mark_style));
    }
    block
}

/// The mark for a message level, the mark's style, and the text's style.
fn message_style(level: Level, styles: &Styles) -> (&'static str, Style, Style) {
    match level {
        Level::Error => ("!", styles.error, styles.error),
        // Yellow words are hard to read on white.
        Level::Warning => ("!", styles.warning, Style::new()),
        Level::Info => ("i", styles.accent, Style::new()),
    }
}

/// The field's label without a trailing colon, which web pages add and the prompt mark replaces.
fn label(draft: &Draft, id: FieldId) -> String {
    let label = wording::label(draft, id);
    label.trim_end_matches([':', ' ']).to_owned()
}

/// Whether the field depends on a choice that the list's highlight has since moved away from.
fn is_superseded(context: &DrawContext<'_>, id: FieldId) -> bool {
    let when = context.draft.field(id).and_then(|field| field.when);
    when.zip(context.state.focus.as_ref())
        .is_some_and(|(when, focus)| {
            focus::parent(context.draft, id) == Some(focus.id)
                && focus.list.highlighted() != Some(when.choice)
        })
}

impl Widget<'_> {
    fn label(&self) -> Block {
        let label = label(self.context.draft, self.id);
        Block::text(&label, self.label_style(), self.width)
    }

    fn label_style(&self) -> Style {
        match self.focus {
            Some(_) => Style::new().bold(),
            None => Style::new(),
        }
    }

    fn narrowed(&self, by: usize) -> Self {
        Self {
            width: self.width.saturating_sub(by),
            ..*self
        }
    }

    /// The label, a prompt and the value: on one row where they fit, or else on two.
    fn labelled(&self, value: impl FnOnce(&Self) -> Block) -> Block {
        let prompt = match self.focus {
            _ if self.field.read_only => Span::raw("  "),
            Some(_) => Span::styled(self.styles.marks.prompt, self.styles.accent),
            None => Span::styled(self.styles.marks.prompt, self.styles.muted),
        };
        let mut block = self.label();
        let column = self.context.label_width.max(block.width()) + 1;
        let is_beside = block.height() == 1
            && block.width() <= MAX_LABEL
            && column + prompt.width() + MIN_VALUE <= self.width;
        let indent = if is_beside { column } else { 0 };
        let value = self.narrowed(indent + prompt.width()).with_notes(value);
        if is_beside {
            block.attach(column, value.hanging_from(prompt));
        } else {
            block.append(value.hanging_from(prompt));
        }
        block
    }

    fn with_notes(&self, control: impl FnOnce(&Self) -> Block) -> Block {
        let mut block = control(self);
        block.append(self.notes());
        block
    }

    /// The rows under the field: messages, a new password's rules, and help.
    fn notes(&self) -> Block {
        let mut block = messages(&self.messages(), self.styles, self.width);
        block.append(password::checklist(self));
        let help = self.field.help.as_deref().unwrap_or_default();
        block.append(Block::text(help, self.styles.muted, self.width));
        block
    }

    fn messages(&self) -> Vec<Message> {
        let DrawContext { state, draft, .. } = self.context;
        state.messages(draft, self.id, self.field)
    }

    /// Puts the focus mark in the gutter of each row, in the error colour if the field has an error.
    fn focused(&self, mut block: Block) -> Block {
        let rows = 0..block.height();
        match &mut block.anchor {
            Some(anchor) => anchor.rows = rows,
            None => block = block.anchored(None),
        }
        let is_refused = self
            .messages()
            .iter()
            .any(|message| message.level == Level::Error);
        let style = if is_refused {
            self.styles.error
        } else {
            self.styles.accent
        };
        block.with_gutter(&Gutter::Focus(Span::styled(self.styles.marks.focus, style)))
    }
}
