//! The state machine of line prompts, which decides what to print and ask next. It does no I/O.
//!
//! The main form's questions are asked in order, and answering the last one submits the form. All other
//! actions are in a [`Menu`], which opens automatically only when the user has to make a decision.

use std::collections::HashSet;

use super::LinePrompt;
use super::menu::{self, Menu, MenuEntry};
use super::narrator::{self, Narrator};
use super::question::{self, InvalidInput};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::flow::{Intent, ScreenChange};
use crate::form::{ButtonAction, Draft, Field, FieldId, Kind, Rule};
use crate::ui::field_tracker::FieldTracker;
use crate::ui::{MAX_ANSWER, Setup};

pub(crate) enum DialogStep {
    Ask(LinePrompt),
    /// Read nothing until the screen changes.
    Wait,
    Done(Intent),
}

pub(crate) struct Dialog {
    narrator: Narrator,
    is_attended: bool,
    is_first: bool,
    field_tracker: FieldTracker,
    progress: ScreenProgress,
}

/// The user's progress on one screen.
#[derive(Default)]
struct ScreenProgress {
    /// The fields that need not be asked.
    settled: HashSet<FieldId>,
    /// A field that was picked from the menu.
    changing: Option<FieldId>,
    /// The button to press once its form has no more questions.
    button: Option<FieldId>,
    is_menu_open: bool,
    is_leaving: bool,
    was_line_empty: bool,
}

/// What the next line is for.
#[derive(Clone, Copy)]
enum InputTarget {
    Field(FieldId),
    Menu,
    Wait,
    Done(Intent),
}

impl Dialog {
    pub(crate) fn new(setup: &Setup<'_>, is_attended: bool) -> Self {
        Self {
            narrator: Narrator::new(setup),
            is_attended,
            is_first: true,
            field_tracker: FieldTracker::default(),
            progress: ScreenProgress::default(),
        }
    }

    pub(crate) fn on_screen(&mut self, draft: &Draft, change: ScreenChange) {
        let moves = self.field_tracker.follow(draft);
        if change == ScreenChange::Updated {
            let moved = |id| moves.get(&id).copied();
            let progress = &mut self.progress;
            progress.settled = progress.settled.drain().filter_map(moved).collect();
            progress.changing = progress.changing.and_then(moved);
            progress.button = progress.button.and_then(moved);
            return self.narrator.print_changes(draft);
        }
        self.progress = ScreenProgress::default();
        if change == ScreenChange::Again {
            self.narrator.print_changes(draft);
            return self.settle_after_refusal(draft);
        }
        self.is_first = change == ScreenChange::First;
        self.narrator.begin(draft, self.is_first);
        self.settle_prefilled(draft);
        if !draft.screen().auto_submits() {
            self.print_options(draft);
        }
    }

    /// Takes the lines to print before the next prompt.
    pub(crate) fn take_lines(&mut self) -> Vec<String> {
        self.narrator.take_lines()
    }

    pub(crate) fn next_step(&mut self, draft: &Draft) -> DialogStep {
        match self.input_target(draft) {
            InputTarget::Done(Intent::Press(button)) if self.reopen_problems(draft, button) => {
                self.next_step(draft)
            }
            InputTarget::Done(intent) => {
                if let Intent::Press(button) = intent {
                    self.narrator.press(draft, button);
                }
                (self.progress.button, self.progress.is_leaving) = (None, false);
                DialogStep::Done(intent)
            }
            InputTarget::Field(id) => draft.field(id).map_or(DialogStep::Wait, |field| {
                DialogStep::Ask(question::prompt(draft, id, field))
            }),
            InputTarget::Menu => {
                DialogStep::Ask(self.menu(draft).prompt(&self.menu_default(draft)))
            }
            // The next line belongs to the next screen if it is piped, or if this screen submits itself.
            InputTarget::Wait if !self.is_attended || draft.screen().auto_submits() => {
                DialogStep::Wait
            }
            InputTarget::Wait => DialogStep::Ask(LinePrompt::default()),
        }
    }

    pub(crate) fn reply(&mut self, draft: &mut Draft, line: &[u8]) {
        let line = match str::from_utf8(line) {
            _ if line.len() > MAX_ANSWER => {
                return self
                    .narrator
                    .print_error(Rule::MaxLength(MAX_ANSWER).wording());
            }
            Ok(line) => line.trim_start_matches('\u{FEFF}'),
            Err(_) => return self.narrator.print_error(t!("plain-not-utf8")),
        };
        let input_target = self.input_target(draft);
        let is_at_password =
            matches!(input_target, InputTarget::Field(id) if is_password(draft, id));
        // Any text can be a password, so at a password prompt two empty lines open the menu. With only
        // one, a stray Enter would make the user type the password at the menu, which echoes.
        let opens_menu = if is_at_password {
            line.is_empty() && self.progress.was_line_empty
        } else {
            line == menu::KEY
        };
        match input_target {
            _ if opens_menu => self.progress.is_menu_open = !self.menu(draft).is_empty(),
            InputTarget::Field(id) => self.answer(draft, id, line),
            InputTarget::Menu => self.pick(draft, line.trim()),
            InputTarget::Wait | InputTarget::Done(_) => {}
        }
        self.progress.was_line_empty = is_at_password && line.is_empty();
        self.narrator.print_changes(draft);
    }

    /// Whether to keep waiting after the pipe ends, because the step can finish elsewhere, as in a browser.
    pub(crate) fn may_wait(&self, draft: &Draft) -> bool {
        let is_needed = |(_, field): (_, &Field)| field.is_input() && field.required;
        let screen = draft.screen();
        !self.is_attended && screen.wait.is_some() && !screen.fields().any(is_needed)
    }

    /// All the output and prompts of the screen, as if each question were answered.
    pub(crate) fn preview(mut self, draft: &Draft) -> Vec<String> {
        let questions = self.questions(draft);
        for &id in &questions {
            let prompt = draft
                .field(id)
                .map(|field| question::prompt(draft, id, field));
            self.narrator
                .say(prompt.into_iter().flat_map(LinePrompt::lines));
        }
        self.progress.settled.extend(&questions);
        match (default_button(draft), self.next_step(draft)) {
            (Some(button), _) if !questions.is_empty() => self.narrator.press(draft, button),
            (_, DialogStep::Ask(prompt)) => self.narrator.say(prompt.lines()),
            _ => {}
        }
        self.take_lines()
    }

    fn input_target(&self, draft: &Draft) -> InputTarget {
        let progress = &self.progress;
        if progress.is_leaving {
            return InputTarget::Done(Intent::Back);
        }
        let next = || self.questions(draft).into_iter().next();
        let is_ready = || !progress.settled.is_empty() && default_button(draft).is_some();
        match (progress.changing.or_else(next), progress.button) {
            _ if progress.is_menu_open => InputTarget::Menu,
            (Some(id), _) => InputTarget::Field(id),
            (None, Some(button)) => InputTarget::Done(Intent::Press(button)),
            (None, None) if draft.screen().wait.is_some() && !is_ready() => InputTarget::Wait,
            (None, None) => InputTarget::Menu,
        }
    }

    /// The fields still to be asked. As in the drawn form, an optional checkbox is skipped.
    fn questions(&self, draft: &Draft) -> Vec<FieldId> {
        let form = match self.progress.button {
            Some(button) if !sends(draft, button) => None,
            Some(button) => Some(button.form),
            None => draft.main_form(),
        };
        let is_due =
            |field: &Field| field.is_input() && (field.required || field.kind != Kind::Checkbox);
        let mut shown = draft.layout().fields();
        shown.retain(|id| Some(id.form) == form && !self.progress.settled.contains(id));
        shown.retain(|&id| draft.field(id).is_some_and(is_due));
        shown
    }

    fn menu(&self, draft: &Draft) -> Menu {
        let questions: HashSet<_> = self.questions(draft).into_iter().collect();
        let form = self
            .progress
            .button
            .map(|button| button.form)
            .or(draft.main_form());
        let may_change = |id: FieldId| {
            let has_no_button = || draft.first_button(id.form).is_none();
            !questions.contains(&id) && (Some(id.form) == form || has_no_button())
        };
        Menu::new(draft, may_change, self.is_first)
    }

    /// What an empty line at the menu does.
    fn menu_default(&self, draft: &Draft) -> Text {
        let usual = default_button(draft).and_then(|button| draft.field(button));
        match usual {
            _ if self.progress.is_menu_open => t!("plain-none"),
            Some(button) => Text::line(&button.label),
            None => Text::default(),
        }
    }

    fn answer(&mut self, draft: &mut Draft, id: FieldId, line: &str) {
        let before = draft.answer(id).clone();
        let problem = match question::answer(draft, id, line) {
            Ok(()) => draft.problem(id),
            Err(InvalidInput::Problem(problem)) => Some(problem),
            Err(InvalidInput::Ambiguous(lines)) => return self.narrator.say(lines),
        };
        if let Some(problem) = problem {
            // The typo may be in the password or in its confirmation, so ask for both again.
            if let Some(original) = repeated_by(draft, id) {
                draft.set(original, "".into());
                self.progress.settled.remove(&original);
                self.progress.settled.remove(&id);
                self.progress.changing = None;
            }
            draft.set(id, before);
            return self.narrator.print_error(problem);
        }
        self.progress.settled.insert(id);
        // The answer to the last question also sends the form.
        if self.progress.changing.take().is_none() && self.questions(draft).is_empty() {
            self.progress.button = self.progress.button.or_else(|| default_button(draft));
        }
    }

    fn pick(&mut self, draft: &Draft, word: &str) {
        let entry = match self.menu(draft).find(word) {
            Some(entry) => entry,
            None if word.is_empty() && self.progress.is_menu_open => {
                return self.progress.is_menu_open = false;
            }
            None => match default_button(draft).filter(|_| word.is_empty()) {
                Some(button) => MenuEntry::Press(button),
                None => return self.narrator.print_error(t!("plain-no-such-choice")),
            },
        };
        (self.progress.is_menu_open, self.progress.changing) = (false, None);
        match entry {
            MenuEntry::Press(button) => self.progress.button = Some(button),
            MenuEntry::Change(id) => self.progress.changing = Some(id),
            MenuEntry::Back => self.progress.is_leaving = true,
            MenuEntry::ShowQr(id) => self.narrator.qr_code(draft, id),
        }
    }

    /// Returns to the first invalid field that prevents pressing `button`. Returns false if there is none.
    fn reopen_problems(&mut self, draft: &Draft, button: FieldId) -> bool {
        self.progress.changing = draft
            .problems(button)
            .into_iter()
            .next()
            .map(|(id, problem)| {
                self.narrator.print_error(problem);
                id
            });
        self.progress.changing.is_some()
    }

    /// Prints the fields that flags or the config have answered, instead of asking for them.
    fn settle_prefilled(&mut self, draft: &Draft) {
        for id in self.questions(draft) {
            if let Some(field) = draft.field(id).filter(|_| draft.is_answered(id)) {
                self.narrator.say([narrator::statement(draft, id, field)]);
                self.progress.settled.insert(id);
            }
        }
        // A user is still asked to confirm the form. Piped input has no line for that, so submit directly.
        if !self.is_attended
            && !self.progress.settled.is_empty()
            && self.questions(draft).is_empty()
        {
            self.progress.button = default_button(draft);
        }
    }

    /// After a rejection, asks again only for the fields that were rejected or cleared. If there are
    /// none, asks for every field.
    fn settle_after_refusal(&mut self, draft: &Draft) {
        let is_open = |id: &FieldId| {
            draft.field(*id).is_some_and(|field| {
                field.has_error()
                    || (draft.answer(*id).is_empty() && (field.required || field.is_secret()))
            })
        };
        let (open, settled): (HashSet<_>, _) = self.questions(draft).into_iter().partition(is_open);
        if !open.is_empty() {
            self.progress.settled = settled;
        }
        // List the options again, since they now include correcting the username.
        if !self.progress.settled.is_empty() {
            self.print_options(draft);
        }
    }

    /// Prints the menu's entries, unless the menu is about to open anyway.
    fn print_options(&mut self, draft: &Draft) {
        let (usual, asks_password) = match self.input_target(draft) {
            // An empty line answers an optional password, so nothing opens the menu there.
            InputTarget::Field(id) if is_password(draft, id) && draft.problem(id).is_none() => {
                return;
            }
            InputTarget::Field(id) => (default_button(draft), is_password(draft, id)),
            InputTarget::Wait => (None, false),
            InputTarget::Menu | InputTarget::Done(_) => return,
        };
        let hint = self.menu(draft).hint(usual, asks_password);
        self.narrator.say(hint);
    }
}

/// Whether the field is a password. During a wait, a masked field takes a pasted link instead.
fn is_password(draft: &Draft, id: FieldId) -> bool {
    let is_masked = |field: &Field| matches!(field.kind, Kind::Password { .. });
    draft.screen().wait.is_none() && draft.field(id).is_some_and(is_masked)
}

/// The button that completing the main form presses. Allow, Deny and Close must be chosen explicitly.
fn default_button(draft: &Draft) -> Option<FieldId> {
    let button = draft.first_button(draft.main_form()?)?;
    (*draft.field(button)?.action()? == ButtonAction::Submit).then_some(button)
}

fn sends(draft: &Draft, button: FieldId) -> bool {
    let action = draft.field(button).and_then(Field::action);
    matches!(
        action,
        Some(ButtonAction::Submit | ButtonAction::SubmitWith(_))
    )
}

/// The field that the confirmation field `id` repeats.
fn repeated_by(draft: &Draft, id: FieldId) -> Option<FieldId> {
    let rules = &draft.field(id)?.rules;
    let is_repeated = |field: &Field| rules.contains(&Rule::Repeats(field.path.clone()));
    let mut fields = draft.active(id.form).into_iter();
    fields.find_map(|(other, field)| is_repeated(field).then_some(other))
}
