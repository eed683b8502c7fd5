//! The state of the drawn form, and how each key changes it.
//!
//! This covers the focus, scrolling, and validation errors; the answers are in the [`Draft`].
//! [`FormState::apply`] handles a key and returns an [`Intent`] once the user submits or goes back.
//! [`FormState::on_screen`] resets the state for a new screen, or carries it over after a poll. This module
//! does no drawing and no I/O.

use std::collections::{HashMap, HashSet};

use super::action::KeyAction;
use super::editor::{Edit, Motion};
use super::focus::{self, EnterTarget, Focus};
use super::trail::Trail;
use super::{paste, secrets};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::flow::{Intent, ScreenChange};
use crate::form::{
    Answer, Branding, Draft, Field, FieldId, Kind, Level, Message, Purpose, Role, Rule,
};
use crate::ui::MAX_ANSWER;
use crate::ui::field_tracker::FieldTracker;

/// Letters that press a form's button, on a screen with no inputs.
const SHORTCUTS: [(char, Purpose); 2] = [('r', Purpose::Resend), ('m', Purpose::OtherMethod)];

#[derive(Debug, Default)]
pub(crate) struct FormState {
    pub focus: Option<Focus>,
    pub scroll: Scroll,
    /// Going back from this screen quits.
    pub is_first: bool,
    /// The QR code fills the whole frame.
    pub is_enlarged: bool,
    /// A link was too tall to fit in the last frame.
    pub hides_link: bool,
    pub is_qr_inverted: bool,
    /// Feedback for a key that has no other visible effect, such as copying a link.
    pub notice: Option<Text>,
    pub trail: Trail,
    /// The legal text that an earlier step showed, which is not repeated on this step.
    pub seen_branding: Branding,
    branding: Branding,
    /// The screen displays a secret, such as a setup key or recovery codes.
    has_secret: bool,
    /// The field under which screen-level errors are drawn.
    refused: Option<FieldId>,
    /// Local validation errors. Each is kept until its field changes.
    problems: HashMap<FieldId, Text>,
    /// The fields that were edited since the server's response, whose server errors are hidden.
    changed: HashSet<FieldId>,
    field_tracker: FieldTracker,
}

/// The scroll position. The drawing code clamps it, because only that code knows the heights.
#[derive(Debug, Default)]
pub(crate) struct Scroll {
    pub top: usize,
    /// The number of rows that were visible in the last frame.
    pub page: usize,
    pub follows_focus: bool,
    /// Keeps the link in view until the first key, because the user must open it before typing.
    pub shows_link: bool,
}

impl FormState {
    pub(crate) fn on_screen(&mut self, draft: &Draft, change: ScreenChange) {
        let mut earlier = std::mem::take(self);
        let moves = earlier.field_tracker.follow(draft);
        (self.field_tracker, self.trail) = (earlier.field_tracker, earlier.trail);
        self.is_qr_inverted = earlier.is_qr_inverted;
        self.has_secret = secrets::are_shown(draft);
        self.trail.on_screen(draft, change);
        self.branding = draft.screen().branding.clone();
        self.seen_branding = match change {
            ScreenChange::First => Branding::default(),
            ScreenChange::New if earlier.branding != Branding::default() => earlier.branding,
            _ => earlier.seen_branding,
        };
        self.is_first = match change {
            ScreenChange::First => true,
            ScreenChange::New => false,
            ScreenChange::Again | ScreenChange::Updated => earlier.is_first,
        };
        self.scroll.shows_link = matches!(change, ScreenChange::First | ScreenChange::New);
        if change == ScreenChange::Updated {
            let moved = |id| moves.get(&id).copied();
            let problems = earlier.problems.into_iter();
            self.problems = problems
                .filter_map(|(id, problem)| Some((moved(id)?, problem)))
                .collect();
            self.changed = earlier.changed.into_iter().filter_map(moved).collect();
            self.focus = earlier.focus.and_then(|mut focus| {
                focus.id = moved(focus.id)?;
                let stops = focus::stops(draft);
                let (_, field) = stops.iter().find(|(id, _)| *id == focus.id)?;
                focus.list.refresh(field.choices());
                Some(focus)
            });
            (self.scroll, self.is_enlarged) = (earlier.scroll, earlier.is_enlarged);
            (self.refused, self.notice) = (earlier.refused.and_then(moved), earlier.notice);
        }
        if self.focus.is_none() {
            self.focus = focus::first(draft).and_then(|id| Focus::on(draft, id));
            // A screen with no inputs is meant to be read, so it starts at the top.
            self.scroll.follows_focus = self.focused(draft).is_some_and(Field::is_input);
        }
        // Some servers attach an error to its field and others to the screen. Draw both under the field.
        let is_at_input = self.focused(draft).is_some_and(Field::is_input);
        let focused = self.focus.as_ref().map(|focus| focus.id);
        let refused = self.refused.or(focused.filter(|_| is_at_input));
        self.refused = refused.filter(|_| first_error(draft).is_some());
    }

    pub(crate) fn apply(&mut self, draft: &mut Draft, action: KeyAction) -> Option<Intent> {
        self.notice = None;
        let intent = self.act(draft, action)?;
        self.trail.leave(draft, intent);
        Some(intent)
    }

    fn act(&mut self, draft: &mut Draft, action: KeyAction) -> Option<Intent> {
        let is_about_qr = matches!(action, KeyAction::Invert | KeyAction::Copy);
        if !is_about_qr && std::mem::take(&mut self.is_enlarged) && !action.is_typing() {
            return None;
        }
        let page = self.scroll.page.saturating_sub(1).max(1).cast_signed();
        if !is_about_qr {
            (self.scroll.follows_focus, self.scroll.shows_link) = (true, false);
        }
        match action {
            KeyAction::Edit(edit) => return self.edit(draft, &edit),
            KeyAction::Enter => return self.enter(draft),
            KeyAction::Paste(text) => self.paste(draft, text.expose()),
            KeyAction::Back => match self.back_to(draft) {
                Some(id) => self.focus = Focus::on(draft, id),
                None => return Some(Intent::Back),
            },
            KeyAction::Next => self.tab(draft, 1),
            KeyAction::Previous => self.tab(draft, -1),
            KeyAction::Down => self.arrow(draft, 1),
            KeyAction::Up => self.arrow(draft, -1),
            KeyAction::PageDown => self.turn_page(page),
            KeyAction::PageUp => self.turn_page(-page),
            KeyAction::Reveal => {
                if let Some(focus) = &mut self.focus {
                    focus.is_revealed = !focus.is_revealed;
                }
            }
            KeyAction::Enlarge => {
                let mut fields = draft.screen().fields();
                self.is_enlarged = fields.any(|(_, field)| matches!(field.kind, Kind::Qr { .. }));
            }
            KeyAction::Invert => self.is_qr_inverted = !self.is_qr_inverted,
            KeyAction::Copy => self.notice = copyable(draft).map(|_| t!("link-copied")),
            KeyAction::Repaint | KeyAction::Stop | KeyAction::Quit => {}
        }
        None
    }

    pub(crate) fn focused<'a>(&self, draft: &'a Draft) -> Option<&'a Field> {
        draft.field(self.focus.as_ref()?.id)
    }

    /// Whether the frame holds something that must not reach the scrollback.
    pub(crate) fn shows_secret(&self, draft: &Draft) -> bool {
        let is_masked = |field: &Field| matches!(field.kind, Kind::Password { .. });
        let is_revealed = self.focus.as_ref().is_some_and(|focus| focus.is_revealed);
        self.has_secret || (is_revealed && self.focused(draft).is_some_and(is_masked))
    }

    /// The field that Esc focuses, or `None` if Esc leaves the screen. Esc clears a list's filter, or
    /// moves from a dependent field back to the list that revealed it.
    pub(crate) fn back_to(&self, draft: &Draft) -> Option<FieldId> {
        let focus = self.focus.as_ref()?;
        if focus.list.filter().is_empty() {
            self.focused(draft).filter(|field| field.is_input())?;
            focus::answered_parent(draft, focus.id)
        } else {
            Some(focus.id)
        }
    }

    /// Splits the screen-level messages into those above the form and those under the rejected field.
    pub(crate) fn screen_messages<'a>(&self, draft: &'a Draft) -> (&'a [Message], &'a [Message]) {
        let messages = &draft.screen().messages;
        let refusal = self.refused.and_then(|_| first_error(draft));
        messages.split_at(refusal.unwrap_or(messages.len()))
    }

    /// The messages to draw under a field.
    pub(crate) fn messages(&self, draft: &Draft, id: FieldId, field: &Field) -> Vec<Message> {
        let problem = self.problems.get(&id).cloned().map(Message::error);
        let is_stale = problem.is_some() || self.changed.contains(&id);
        let servers = field.messages.iter();
        let servers = servers.filter(|message| !(is_stale && message.level == Level::Error));
        let mut messages: Vec<_> = problem.into_iter().chain(servers.cloned()).collect();
        if self.refused == Some(id) {
            let (_, refusal) = self.screen_messages(draft);
            messages.retain(|message| !refusal.contains(message));
            messages.extend_from_slice(refusal);
        }
        messages
    }

    /// Pastes the first line. A second line may be a password, so it goes to the password field or is
    /// dropped.
    fn paste(&mut self, draft: &mut Draft, text: &str) {
        let Some(field) = self.focused(draft).filter(|field| field.is_input()) else {
            return;
        };
        let is_username = field.role == Some(Role::Username);
        let mut lines = paste::lines(text, field).into_iter();
        if let Some(first) = lines.next() {
            self.edit(draft, &Edit::Paste(first));
        }
        let is_password = |id: &FieldId| {
            let role = draft
                .field(*id)
                .filter(|field| field.is_secret())
                .and_then(|field| field.role);
            is_username && role == Some(Role::Password)
        };
        if let Some(password) = self.neighbour(draft, 1).filter(is_password)
            && let Some(second) = lines.next()
        {
            self.set(draft, password, Answer::Empty);
            self.leave_for(draft, password);
            self.edit(draft, &Edit::Paste(second));
        }
        if lines.next().is_some() {
            self.notice = Some(t!("paste-cut"));
        }
    }

    fn edit(&mut self, draft: &mut Draft, edit: &Edit) -> Option<Intent> {
        let Some(field) = self.focused(draft).filter(|field| field.is_input()) else {
            return self.edit_at_button(draft, edit);
        };
        let focus = self.focus.as_mut()?;
        let (id, answer) = (focus.id, draft.answer(focus.id));
        let answer = match &field.kind {
            Kind::Checkbox if *edit == Edit::Type(' ') => Answer::Flag(!answer.is_ticked()),
            Kind::Checkbox => return None,
            Kind::Select { .. } | Kind::MultiSelect { .. } => match edit {
                Edit::Type(digit) if focus.list.go_to_number(*digit) => {
                    if matches!(field.kind, Kind::Select { .. }) {
                        return self.enter(draft);
                    }
                    focus.list.edit(field, answer, &Edit::Type(' '))?
                }
                _ => focus.list.edit(field, answer, edit)?,
            },
            _ => {
                let replaces = std::mem::take(&mut focus.is_selected)
                    && matches!(edit, Edit::Type(_) | Edit::Paste(_));
                let text = if replaces { "" } else { answer.text() };
                let (text, cursor) = edit.apply(text, focus.cursor);
                if text.expose().len() > MAX_ANSWER.max(answer.text().len()) {
                    let problem = Rule::MaxLength(MAX_ANSWER).wording();
                    self.problems.insert(id, problem);
                    return None;
                }
                focus.cursor = cursor;
                if text.expose() == answer.text() {
                    return None;
                }
                Answer::Text(text)
            }
        };
        self.set(draft, id, answer);
        None
    }

    fn edit_at_button(&mut self, draft: &Draft, edit: &Edit) -> Option<Intent> {
        match edit {
            Edit::Move(Motion::Left) => self.cycle(draft, -1),
            Edit::Move(Motion::Right) => self.cycle(draft, 1),
            Edit::Type(' ') => return self.press(draft, self.focus.as_ref()?.id),
            Edit::Type(typed) => {
                let (_, button) = shortcuts(draft).into_iter().find(|(key, _)| key == typed)?;
                return self.press(draft, button);
            }
            _ => {}
        }
        None
    }

    fn set(&mut self, draft: &mut Draft, id: FieldId, answer: Answer) {
        draft.set(id, answer);
        self.problems.remove(&id);
        self.changed.insert(id);
        // Correcting a password also clears the error on its confirmation.
        self.problems.retain(|&id, _| draft.problem(id).is_some());
    }

    fn enter(&mut self, draft: &mut Draft) -> Option<Intent> {
        let focus = self.focus.as_ref()?;
        let id = focus.id;
        if let Kind::Select { choices, .. } = &draft.field(id)?.kind
            && !choices.is_empty()
        {
            self.set(draft, id, Answer::Chosen(vec![focus.list.highlighted()?]));
        }
        if let Some(problem) = draft.problem(id) {
            self.problems.insert(id, problem);
            return None;
        }
        match focus::enter_target(draft, id)? {
            EnterTarget::Focus(next) => self.focus = Focus::on(draft, next),
            EnterTarget::Press(button) => return self.press(draft, button),
        }
        None
    }

    fn press(&mut self, draft: &Draft, button: FieldId) -> Option<Intent> {
        self.problems = draft.problems(button).into_iter().collect();
        if self.problems.is_empty() {
            if let Some(focus) = &mut self.focus {
                focus.is_revealed = false;
            }
            return Some(Intent::Press(button));
        }
        let mut stops = focus::stops(draft).into_iter();
        let (first, _) = stops.find(|(id, _)| self.problems.contains_key(id))?;
        self.focus = Focus::on(draft, first);
        None
    }

    /// Moves the focus. If the user has moved a select's highlight, that choice becomes the answer first.
    fn tab(&mut self, draft: &mut Draft, step: isize) {
        if let Some(Kind::Select { .. }) = self.focused(draft).map(|field| &field.kind)
            && let Some(focus) = &self.focus
            && let Some(choice) = focus.list.moved_to()
        {
            self.set(draft, focus.id, Answer::Chosen(vec![choice]));
        }
        self.cycle(draft, step);
    }

    /// Focuses the next or previous field, wrapping around at either end.
    fn cycle(&mut self, draft: &Draft, step: isize) {
        let stops = focus::stops(draft);
        let end = if step > 0 {
            stops.first()
        } else {
            stops.last()
        };
        if let Some(next) = self.neighbour(draft, step).or(end.map(|(id, _)| *id)) {
            self.leave_for(draft, next);
        }
    }

    /// Handles Up or Down: moves within a list, then between fields, and scrolls past the last field.
    fn arrow(&mut self, draft: &Draft, step: isize) {
        match self.focus.as_mut().map(|focus| focus.list.step(step)) {
            Some(true) => {}
            None if step > 0 && !focus::stops(draft).is_empty() => self.cycle(draft, step),
            _ => match self.neighbour(draft, step) {
                Some(next) => self.leave_for(draft, next),
                None => self.scroll_by(step),
            },
        }
    }

    fn turn_page(&mut self, rows: isize) {
        let focus = self.focus.as_mut();
        if !focus.is_some_and(|focus| focus.list.turn_page(rows.signum())) {
            self.scroll_by(rows);
        }
    }

    fn scroll_by(&mut self, rows: isize) {
        self.scroll.top = self.scroll.top.saturating_add_signed(rows);
        self.scroll.follows_focus = false;
    }

    fn neighbour(&self, draft: &Draft, step: isize) -> Option<FieldId> {
        let (stops, from) = (focus::stops(draft), self.focus.as_ref()?.id);
        let at = stops.iter().position(|(id, _)| *id == from)?;
        stops.get(at.checked_add_signed(step)?).map(|(id, _)| *id)
    }

    /// Moves the focus to `next`. Validates the field that loses the focus, unless that field is empty.
    fn leave_for(&mut self, draft: &Draft, next: FieldId) {
        if let Some(Focus { id, .. }) = self.focus
            && !draft.answer(id).is_empty()
            && let Some(problem) = draft.problem(id)
        {
            self.problems.insert(id, problem);
        }
        self.focus = Focus::on(draft, next);
    }
}

fn first_error(draft: &Draft) -> Option<usize> {
    let mut messages = draft.screen().messages.iter();
    messages.position(|message| message.level == Level::Error)
}

/// The text that the copy key copies: the longest link, which is the hardest to type, or else the
/// content of the QR code.
pub(crate) fn copyable(draft: &Draft) -> Option<&str> {
    let shown = draft.layout().fields();
    let fields = || shown.iter().filter_map(|&id| draft.field(id));
    let links = fields().filter(|field| field.kind == Kind::Link);
    let link = links.max_by_key(|link| link.label.len());
    link.map(|link| link.label.as_str()).or_else(|| {
        fields().find_map(|field| match &field.kind {
            Kind::Qr { content } => Some(content.expose()),
            _ => None,
        })
    })
}

/// The shortcut letters that work on this screen, each with its button.
pub(crate) fn shortcuts(draft: &Draft) -> Vec<(char, FieldId)> {
    if focus::stops(draft)
        .iter()
        .any(|(_, field)| field.is_input())
    {
        return Vec::new();
    }
    let button = |purpose| draft.first_button(draft.screen().form_for(purpose)?);
    SHORTCUTS
        .into_iter()
        .filter_map(|(key, purpose)| Some((key, button(purpose)?)))
        .collect()
}
