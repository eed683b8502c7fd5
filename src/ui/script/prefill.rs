//! Wraps an interactive front end, and fills in its forms from the configured answers.
//!
//! The user still reviews and submits each form. A source that cannot be read gives a warning instead
//! of an error, since the user can type the answer.

use async_trait::async_trait;

use super::Answers;
use super::answers::FilledField;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::t;
use crate::base::secret::Secret;
use crate::flow::{Intent, ScreenChange, Ui};
use crate::form::{ButtonAction, Draft, Field, Message, Role, ScreenCause};

pub(crate) struct Prefill<'a> {
    ui: &'a mut dyn Ui,
    answers: Answers,
    /// The user's answers from the last login, one per line, to suggest for fields with no answer.
    suggestions: Vec<(Role, Secret)>,
    /// The secret fields that were prefilled on this screen, with their values.
    secrets: Vec<(FilledField, Secret)>,
    /// The prefilled secret that the user has just submitted unchanged, if any.
    sent: Option<FilledField>,
}

impl<'a> Prefill<'a> {
    pub(crate) fn new(
        ui: &'a mut dyn Ui,
        answers: Answers,
        suggestions: Vec<(Role, Secret)>,
    ) -> Self {
        Self {
            ui,
            answers,
            suggestions,
            secrets: Vec::new(),
            sent: None,
        }
    }

    /// Fills in the main form, and returns warnings for the answers that could not be used.
    fn fill(&mut self, draft: &mut Draft) -> Vec<Message> {
        let mut warnings = Vec::new();
        let Some(form) = draft.main_form() else {
            return warnings;
        };
        let mut next = 0;
        while let Some((id, field)) = draft
            .active(form)
            .into_iter()
            .find(|(id, _)| id.field >= next)
        {
            next = id.field + 1;
            let (role, is_secret) = (field.role, field.is_secret());
            if draft.is_answered(id) {
                continue;
            }
            let suggestion = self.suggestion(field);
            if self.answers.runs_command(field) {
                self.ui.suspend();
            }
            match self.answers.fill(draft, id) {
                Ok(Some(filled)) if is_secret => {
                    self.secrets.push((filled, draft.answer(id).text().into()))
                }
                Ok(_) => {}
                // The server rejected this password in an earlier run. Explain why the field is empty.
                Err(error)
                    if error.kind == ErrorKind::Refused && !self.answers.has_sent_secret() =>
                {
                    warnings.push(Message::warning(error.message().to_text()));
                }
                // The secret was already sent, or this menu lacks the method. The user answers instead.
                Err(error) if error.kind == ErrorKind::Refused || role == Some(Role::Method) => {}
                Err(error) => warnings.push(Message::warning(error.message().to_text())),
            }
            if let Some(word) = suggestion {
                draft.suggest(id, word.expose());
            }
        }
        warnings
    }

    /// The first remembered answer that suits the field. For a list, it must be one of the choices.
    fn suggestion(&self, field: &Field) -> Option<Secret> {
        let mut suggestions = self.suggestions.iter();
        let (_, words) = suggestions.find(|(role, _)| Some(*role) == field.role)?;
        let choices = field.choices();
        let fits = |word: &&str| {
            choices.is_empty() || choices.iter().any(|choice| choice.full_label() == *word)
        };
        words.expose().lines().find(fits).map(Secret::from)
    }
}

#[async_trait]
impl Ui for Prefill<'_> {
    fn begin(&mut self, host: &str) -> Result<()> {
        self.ui.begin(host)
    }

    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        self.answers.enter(draft.screen(), change);
        let mut notes = Vec::new();
        if change != ScreenChange::Updated {
            let refused = self.sent.take().filter(|_| draft.screen().has_error());
            notes.extend(refused.map(|FilledField { key, origin, .. }| {
                Message::info(t!("answer-came-from", key = key, origin = origin))
            }));
        }
        if matches!(change, ScreenChange::First | ScreenChange::New) {
            self.secrets.clear();
            notes.extend(self.fill(draft));
        }
        if !notes.is_empty() {
            let mut screen = draft.screen().clone();
            screen.messages.extend(notes);
            draft.advance(screen, ScreenCause::Local)?;
        }
        self.ui.show(draft, change)
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        let intent = self.ui.answer(draft).await?;
        if let Intent::Press(button) = intent
            && draft.field(button).and_then(Field::action) != Some(&ButtonAction::Unfold)
        {
            self.answers.record_sent(draft, button.form);
            let sent = self.secrets.iter().find(|(filled, value)| {
                filled.id.form == button.form && draft.answer(filled.id).text() == value.expose()
            });
            self.sent = sent.map(|(filled, _)| filled.clone());
        }
        Ok(intent)
    }

    async fn busy(&mut self) -> Error {
        self.ui.busy().await
    }

    fn is_attended(&self) -> bool {
        self.ui.is_attended()
    }

    fn suspend(&mut self) {
        self.ui.suspend();
    }
}
