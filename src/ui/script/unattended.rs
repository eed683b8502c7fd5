//! Runs a login with no user present.
//!
//! On each screen the script presses a button that `submit` names, switches to the configured method,
//! or fills in and submits the main form. It skips an optional step that it cannot answer, and
//! otherwise fails with an error that names the missing answer. If the server rejects an answer, the
//! login ends without a retry.

use std::collections::HashSet;

use async_trait::async_trait;

use super::Answers;
use super::answers::FilledField;
use super::menu;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::flow::{Intent, ScreenChange, Ui};
use crate::form::{
    Answer, ButtonAction, Choice, Draft, Field, FieldId, Kind, Level, Method, Purpose, Role,
};
use crate::ui::terminal;

/// Answers a login with no user present. A field with no answer gives an error that names the field.
///
/// A script serves one login, since it never sends the same password or code twice.
#[derive(Default)]
pub struct Script {
    answers: Answers,
    /// The fields that were filled in on the last submitted form.
    sent: Option<Vec<FilledField>>,
    has_switched_method: bool,
    /// Whether a menu has offered the configured method.
    has_used_method: bool,
    /// Whether the last button was one that skips a step.
    has_skipped: bool,
    /// The screen needs no answer, so it is not examined again after each poll.
    is_waiting: bool,
    announced: HashSet<Text>,
    /// The indexes of the `submit` labels that have been used. Each label presses one button.
    used_labels: HashSet<usize>,
}

impl Script {
    /// Adds the answer for a role, such as `username`, `password`, `otp` or `method`, or for a field's dot path.
    #[must_use]
    pub fn with(mut self, key: &str, answer: impl Into<Secret>) -> Self {
        self.answers.add(key, answer.into());
        self
    }

    pub(crate) fn new(answers: Answers) -> Self {
        Self {
            answers,
            ..Self::default()
        }
    }

    /// The button to press, or `None` to wait.
    fn decide(&mut self, draft: &mut Draft) -> Result<Option<FieldId>> {
        if let Some(button) = self.named_button(draft)? {
            let filled = self.fill(draft, button.form, false)?;
            if !draft.problems(button).is_empty() {
                // Called for its error, which names the missing answer.
                self.button(draft, button.form, &filled)?;
            }
            self.answers.record_sent(draft, button.form);
            self.sent = Some(filled);
            return Ok(Some(button));
        }
        if let Some(switch) = self.other_method(draft)? {
            self.has_switched_method = true;
            return Ok(Some(switch));
        }
        let is_waiting = draft.screen().wait.is_some();
        let skip = draft
            .screen()
            .form_for(Purpose::Skip)
            .and_then(|form| draft.first_button(form))
            .filter(|_| !self.has_skipped);
        // Nobody can scan the QR code, so no configured code can match and no wait can finish.
        if needs_scanning(draft) {
            let unseen =
                || Error::needs_input(phrase!("error-needs-scan")).hint(phrase!("hint-terminal"));
            return skip.map(Some).ok_or_else(unseen);
        }
        let Some(form) = draft.main_form() else {
            let close = draft
                .screen()
                .fields()
                .find(|(_, field)| field.action() == Some(&ButtonAction::Close));
            return match skip.or(close.map(|(id, _)| id)) {
                _ if is_waiting => Ok(None),
                Some(button) => Ok(Some(button)),
                None if draft.screen().has_error() => Err(Error::refused(draft.screen().summary())),
                None => {
                    Err(Error::needs_input(draft.screen().summary()).hint(phrase!("hint-terminal")))
                }
            };
        };
        let filled = self.fill(draft, form, skip.is_some())?;
        match self.button(draft, form, &filled) {
            Ok(_) if is_waiting && filled.is_empty() => Ok(None),
            // Prefer Skip to a form that is only a button, such as "Create a passkey".
            Ok(button)
                if skip.is_some() && filled.is_empty() && is_ordinary_submit(draft, button) =>
            {
                Ok(skip)
            }
            Ok(button) => {
                // Print warnings before continuing, such as one about an imminent lockout.
                let messages = draft.screen().messages.iter();
                let warnings = messages.filter(|message| message.level == Level::Warning);
                warnings.for_each(|warning| self.say(&warning.text));
                self.answers.record_sent(draft, form);
                self.sent = Some(filled);
                Ok(Some(button))
            }
            // Skip an optional step that lacks an answer, such as an early password change.
            Err(missing) => skip.map(Some).ok_or_else(|| self.answers.explain(missing)),
        }
    }

    /// The button on this screen that `submit` names, if there is one.
    fn named_button(&mut self, draft: &Draft) -> Result<Option<FieldId>> {
        let shown = draft.layout().fields();
        for (at, label) in self.answers.button_labels()?.iter().enumerate() {
            let label = label.expose().trim().to_lowercase();
            let is_named =
                |field: &Field| field.action().is_some() && field.label.to_lowercase() == label;
            let button = shown
                .iter()
                .find(|&&id| draft.field(id).is_some_and(is_named));
            if button.is_some() && self.used_labels.insert(at) {
                return Ok(button.copied());
            }
        }
        Ok(None)
    }

    /// The button that switches to the configured method, if the server started with a different one.
    /// Prefers a button for that method to the button that opens the method menu.
    fn other_method(&self, draft: &Draft) -> Result<Option<FieldId>> {
        let screen = draft.screen();
        let menu = screen
            .form_for(Purpose::OtherMethod)
            .and_then(|form| draft.first_button(form))
            .filter(|_| screen.method.is_some());
        let shortcuts: Vec<_> = screen
            .fields()
            .filter(|(_, field)| field.role == Some(Role::Method) && field.action().is_some())
            .filter(|(id, _)| Some(id.form) != draft.main_form())
            .collect();
        if self.has_switched_method || (menu.is_none() && shortcuts.is_empty()) {
            return Ok(None);
        }
        let Some(wanted) = self.answers.word(Role::Method)? else {
            return Ok(None);
        };
        let method = Method::named(wanted.expose());
        let shortcut = shortcuts
            .into_iter()
            .find_map(|(id, field)| field.is_pressed_by(wanted.expose()).then_some(id));
        // On a password step, a known method means the second factor, so do not switch yet. Any other
        // name may be an external identity provider's button.
        let has_password =
            screen.method == Some(Method::Password) && self.answers.has(Role::Password);
        Ok(match method {
            Some(_) if method == screen.method || has_password => None,
            None if has_password => shortcut,
            _ => shortcut.or(menu),
        })
    }

    fn fill(
        &mut self,
        draft: &mut Draft,
        form: usize,
        is_optional: bool,
    ) -> Result<Vec<FilledField>> {
        let mut filled = Vec::new();
        let mut next = 0;
        // A choice can activate more fields, so the active fields are recomputed each time.
        while let Some((id, field)) = draft
            .active(form)
            .into_iter()
            .find(|(id, _)| id.field >= next)
        {
            next = id.field + 1;
            let is_menu = field.role == Some(Role::Method);
            if is_menu && field.is_input() {
                // The config's `method` says how to verify, and must not begin an enrolment.
                if is_optional && (self.has_used_method || !self.answers.has_flag_for(Role::Method))
                {
                    continue;
                }
                self.answers.check_unambiguous(field)?;
            }
            let may_assume_app = self.has_used_method || !self.answers.has(Role::Method);
            let fallback = menu::obvious(field, |role| self.answers.has(role), may_assume_app)
                .filter(|_| !is_optional && draft.answer(id).is_empty());
            match (self.answers.fill(draft, id), fallback) {
                (Ok(Some(answer)), _) => {
                    self.has_switched_method |= is_menu;
                    self.has_used_method |= is_menu;
                    filled.push(answer);
                }
                // Take the obvious choice, since the configured method may be offered only at a later step.
                (Ok(None), Some(choice)) => draft.set(id, Answer::Chosen(vec![choice])),
                (Err(_), Some(choice)) if is_menu => draft.set(id, Answer::Chosen(vec![choice])),
                (Err(_), None) if is_menu && is_optional => {}
                (outcome, _) => drop(outcome?),
            }
        }
        Ok(filled)
    }

    /// The button to press, or an error if the form is incomplete. Consent requires an explicit answer.
    fn button(&self, draft: &Draft, form: usize, filled: &[FilledField]) -> Result<FieldId> {
        let fields = draft.active(form);
        for &(id, field) in fields.iter().filter(|(_, field)| field.is_input()) {
            match (
                draft.problem(id),
                filled.iter().find(|filled| filled.id == id),
            ) {
                (Some(problem), Some(FilledField { key, origin, .. })) => {
                    return Err(Error::needs_input(phrase!(
                        "error-answer-unfit",
                        key = key,
                        origin = origin,
                        problem = problem
                    )));
                }
                (Some(_), None) => return Err(missing(field)),
                (None, _) => {}
            }
        }
        let mut undecided = None;
        for (id, field) in fields {
            match field.action() {
                Some(ButtonAction::Submit) if field.role == Some(Role::Consent) => {
                    let word = self.answers.word(Role::Consent)?;
                    let is_yes = |word: &str| {
                        ["true", "yes"]
                            .iter()
                            .any(|yes| word.eq_ignore_ascii_case(yes))
                    };
                    if word.is_some_and(|word| is_yes(word.expose())) {
                        return Ok(id);
                    }
                    let question = phrase!(
                        "error-consent-missing",
                        label = &field.label,
                        question = draft.screen().summary()
                    );
                    return Err(Error::needs_input(question).hint(phrase!("hint-consent")));
                }
                Some(ButtonAction::SubmitWith(_)) => {
                    if self
                        .answers
                        .word_for(field)?
                        .is_some_and(|word| field.is_pressed_by(word.expose()))
                    {
                        return Ok(id);
                    }
                    undecided = undecided.or(Some(field));
                }
                Some(ButtonAction::Submit | ButtonAction::Close) if undecided.is_none() => {
                    return Ok(id);
                }
                _ => {}
            }
        }
        Err(undecided.map_or_else(|| Error::needs_input(draft.screen().summary()), missing))
    }

    /// Prints what the user must do elsewhere, such as open a link or match a number. No line is repeated.
    fn announce(&mut self, draft: &Draft) {
        let fields = draft.screen().fields().map(|(_, field)| field);
        let lines = fields
            .filter(|field| matches!(field.kind, Kind::Static | Kind::Link | Kind::Callout))
            .map(|field| &field.label);
        let messages = draft.screen().messages.iter().map(|message| &message.text);
        let wait = draft.screen().wait.as_ref().map(|wait| &wait.label);
        for line in messages.chain(lines).chain(wait) {
            self.say(line);
        }
    }

    fn say(&mut self, line: &Text) {
        if self.announced.insert(line.clone()) {
            terminal::note_to_user(line);
        }
    }

    fn refusal(&self, draft: &Draft) -> Error {
        let refusal = Error::refused(draft.screen().summary());
        let sent = self
            .sent
            .iter()
            .flatten()
            .map(|FilledField { key, origin, .. }| format!("{key} ({origin})"));
        match sent.collect::<Vec<_>>().join(", ") {
            answers if answers.is_empty() => refusal.hint(phrase!("hint-terminal")),
            answers => refusal.hint(phrase!("hint-answers-sent", answers = answers)),
        }
    }
}

#[async_trait]
impl Ui for Script {
    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        self.answers.enter(draft.screen(), change);
        let has_error = draft.screen().has_error();
        // If the step comes back after Skip, it has to be answered after all.
        self.has_skipped &= change == ScreenChange::Again;
        let is_refused = match change {
            ScreenChange::Again if self.has_skipped => has_error,
            ScreenChange::First => false,
            // A form with no inputs, such as "send a push", may return the same step with a wait. That
            // is not a rejection.
            ScreenChange::Again => {
                has_error
                    || draft.screen().wait.is_none()
                    || self.sent.iter().flatten().next().is_some()
            }
            ScreenChange::New | ScreenChange::Updated => has_error && draft.unfolded().is_none(),
        };
        if is_refused {
            return Err(self.refusal(draft));
        }
        self.is_waiting &= change == ScreenChange::Updated;
        Ok(())
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        if !self.is_waiting
            && let Some(button) = self.decide(draft)?
        {
            let form = draft.screen().forms.get(button.form);
            self.has_skipped = form.is_some_and(|form| form.purpose == Purpose::Skip);
            return Ok(Intent::Press(button));
        }
        (self.is_waiting, self.sent) = (true, None);
        let poll = draft.screen().wait.as_ref().and_then(|wait| wait.poll);
        if poll.is_none_or(|poll| !poll.every.is_zero()) {
            self.announce(draft);
        }
        std::future::pending().await
    }

    fn is_attended(&self) -> bool {
        false
    }
}

/// Whether the screen has a QR code, and no link that could be printed in its place.
fn needs_scanning(draft: &Draft) -> bool {
    let kinds = || draft.screen().fields().map(|(_, field)| &field.kind);
    kinds().any(|kind| matches!(kind, Kind::Qr { .. })) && kinds().all(|kind| *kind != Kind::Link)
}

/// Whether the button is an ordinary submit button, as opposed to one that an answer selects.
fn is_ordinary_submit(draft: &Draft, button: FieldId) -> bool {
    let field = draft.field(button);
    field.is_some_and(|field| field.action() == Some(&ButtonAction::Submit) && field.role.is_none())
}

fn missing(field: &Field) -> Error {
    let key = field
        .role
        .filter(|&role| role != Role::Consent || field.path.is_empty())
        .map_or_else(|| field.path.to_string(), |role| role.name().to_owned());
    let mut message = phrase!("error-answer-missing", label = &field.label, key = &key);
    if !field.choices().is_empty() {
        message = message.then(phrase!(
            "choices-are",
            choices = Choice::list(field.choices())
        ));
    }
    let hint = match field.role {
        Some(Role::Password) => phrase!("hint-set-password"),
        Some(Role::NewPassword) => phrase!("hint-set-new-password"),
        _ => phrase!("hint-set", key = key),
    };
    Error::needs_input(message).hint(hint)
}
