//! Which field has the keyboard focus, and where the focus moves next.

use super::list::List;
use crate::form::{ButtonAction, Draft, Field, FieldId, Kind, Role};

/// The focused field, with editing state that is discarded when the focus moves.
#[derive(Debug)]
pub(crate) struct Focus {
    pub id: FieldId,
    /// A byte offset into a typed answer.
    pub cursor: usize,
    /// The whole text is selected, so that typing replaces it.
    pub is_selected: bool,
    pub is_revealed: bool,
    pub list: List,
}

impl Focus {
    pub(crate) fn on(draft: &Draft, id: FieldId) -> Option<Self> {
        let (field, answer) = (draft.field(id)?, draft.answer(id));
        Some(Self {
            id,
            cursor: answer.text().len(),
            // A remembered username is only a guess, so typing replaces it.
            is_selected: field.role == Some(Role::Username)
                && !draft.is_answered(id)
                && !answer.text().is_empty(),
            is_revealed: false,
            list: List::new(field.choices(), answer),
        })
    }
}

/// The fields that can take the focus, in reading order.
pub(crate) fn stops(draft: &Draft) -> Vec<(FieldId, &Field)> {
    let implied = implied_button(draft);
    let shown = draft.layout().fields().into_iter();
    shown
        .filter(|&id| Some(id) != implied)
        .filter_map(|id| Some((id, draft.field(id)?)))
        .filter(|(_, field)| field.is_input() || field.action().is_some())
        .collect()
}

/// The submit button to hide, if any. A form of only lists needs no button, because choosing submits
/// it. On a screen that waits for a link to be opened, a button would look like the way to continue.
pub(crate) fn implied_button(draft: &Draft) -> Option<FieldId> {
    let form = draft.main_form()?;
    let fields = draft.active(form);
    let is_menu = |field: &Field| {
        matches!(&field.kind, Kind::Select { choices, .. } if !choices.is_empty())
            && (field.required || field.role == Some(Role::Method))
    };
    let is_fallback =
        draft.screen().wait.is_some() && fields.iter().any(|(_, field)| field.kind == Kind::Link);
    let needs_no_button = |field: &Field| is_menu(field) || (is_fallback && field.is_typed());
    let mut inputs = fields
        .iter()
        .filter(|(_, field)| field.is_input())
        .peekable();
    if inputs.peek().is_none() || !inputs.all(|(_, field)| needs_no_button(field)) {
        return None;
    }
    let button = draft.first_button(form)?;
    (draft.field(button)?.action() == Some(&ButtonAction::Submit)).then_some(button)
}

/// The list whose choice made this field active.
pub(crate) fn parent(draft: &Draft, id: FieldId) -> Option<FieldId> {
    let parent = FieldId {
        field: draft.field(id)?.when?.field,
        ..id
    };
    draft.field(parent)?.is_input().then_some(parent)
}

/// Like [`parent`], but only if the choice was entered and is not just the server's default.
pub(crate) fn answered_parent(draft: &Draft, id: FieldId) -> Option<FieldId> {
    parent(draft, id).filter(|&parent| draft.is_answered(parent))
}

/// The field to focus first: one that the server rejected, or else the first unanswered input.
pub(crate) fn first(draft: &Draft) -> Option<FieldId> {
    let stops = stops(draft);
    let main = draft.main_form();
    let inputs = || {
        let is_main = |id: FieldId| main.is_none_or(|form| form == id.form);
        stops
            .iter()
            .filter(move |(id, field)| field.is_input() && is_main(*id))
    };
    let input = (stops.iter())
        .find(|(_, field)| field.is_input() && field.has_error())
        .or_else(|| inputs().find(|(id, field)| is_open(draft, *id, field)))
        .or_else(|| inputs().rfind(|(_, field)| field.is_typed()))
        .or_else(|| inputs().find(|(_, field)| field.kind != Kind::Checkbox));
    // During a wait, a stray Enter must not resend a push or switch to another method.
    let any = stops.first().filter(|_| draft.screen().wait.is_none());
    input
        .map(|(id, _)| *id)
        .or_else(|| draft.first_button(main?))
        .or(any.map(|(id, _)| *id))
}

/// What Enter does when the focused field is valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EnterTarget {
    Focus(FieldId),
    Press(FieldId),
}

pub(crate) fn enter_target(draft: &Draft, from: FieldId) -> Option<EnterTarget> {
    if draft.field(from)?.action().is_some() {
        return Some(EnterTarget::Press(from));
    }
    // Stop at a field that this choice has just revealed, even if the field has a preset.
    let follows = |field: &Field| field.when.is_some_and(|when| when.field == from.field);
    let next = stops(draft)
        .into_iter()
        .skip_while(|(id, _)| *id != from)
        .skip(1)
        .filter(|(id, field)| id.form == from.form && field.is_input())
        .find(|(id, field)| is_open(draft, *id, field) || follows(field));
    if let Some((id, _)) = next {
        return Some(EnterTarget::Focus(id));
    }
    let button =
        (draft.first_button(from.form)).or_else(|| draft.first_button(draft.main_form()?))?;
    Some(match draft.field(button)?.action()? {
        ButtonAction::Submit => EnterTarget::Press(button),
        // Allow, Deny and Close must be pressed explicitly.
        _ => EnterTarget::Focus(button),
    })
}

/// Whether the input still needs an answer.
fn is_open(draft: &Draft, id: FieldId, field: &Field) -> bool {
    let answer = draft.answer(id);
    match field.kind {
        Kind::Checkbox => field.required && !answer.is_ticked(),
        _ if field.is_typed() => answer.is_empty(),
        _ => answer.is_empty() && (field.required || draft.problem(id).is_some()),
    }
}
