//! A screen together with the answers entered so far.
//!
//! Every front end edits a [`Draft`], so all of them validate input and build a submission in the same
//! way. The draft also works out which fields are visible, and which answers to keep when the server
//! returns the same step again, as it does after a poll or a wrong password.

use std::collections::HashMap;

use serde_json::json;

use super::{
    Answer, ButtonAction, Encoding, Field, FieldId, Form, Kind, Layout, Path, Purpose, Rule,
    Screen, Submission, body, parse, size,
};
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::base::secret::SecretJson;
use crate::base::text::Text;

/// A screen, with the answers that have been given so far.
#[derive(Clone, Debug, Default)]
pub struct Draft {
    screen: Screen,
    /// The answers that were entered. A field with no entry here has its preset as its answer.
    answers: HashMap<FieldId, Answer>,
    /// The position of the folded form that the user has opened. While set, only that form is shown.
    unfolded: Option<usize>,
}

/// Identifies a field across repeated showings of one step, where its position may change.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldKey {
    form: String,
    path: Path,
    is_button: bool,
    /// The number of earlier fields with the same `form`, `path` and `is_button`.
    nth: usize,
}

/// The event that produced a new screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ScreenCause {
    /// The form at this position was submitted.
    Submit(usize),
    Poll,
    /// The client changed the screen itself, to add an error message or an action such as a retry.
    Local,
    /// The login restarted, so no answers are kept.
    Restart,
}

impl Draft {
    /// The fields to show, in order. The set can change with each answer, since fields depend on choices.
    pub fn visible_fields(&self) -> impl Iterator<Item = (FieldId, &Field)> {
        let fields = (0..self.screen.forms.len()).flat_map(|form| self.active(form));
        fields.filter(|(_, field)| !matches!(field.kind, Kind::Hidden { .. }))
    }

    pub(crate) fn new(screen: Screen) -> Result<Self> {
        size::check(&screen)?;
        Ok(Self {
            screen,
            answers: HashMap::new(),
            unfolded: None,
        })
    }

    /// The screen that is being answered.
    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    pub(crate) fn field(&self, id: FieldId) -> Option<&Field> {
        self.screen.field(id)
    }

    pub(crate) fn answer(&self, id: FieldId) -> &Answer {
        self.answers
            .get(&id)
            .or_else(|| Some(&self.field(id)?.preset))
            .unwrap_or(&Answer::Empty)
    }

    pub(crate) fn set(&mut self, id: FieldId, answer: Answer) {
        self.answers.insert(id, answer);
    }

    /// Whether an answer was entered for the field. A preset does not count.
    pub(crate) fn is_answered(&self, id: FieldId) -> bool {
        self.answers.contains_key(&id)
    }

    /// Sets the field's preset to `word`, if the field has no preset and `word` is valid for it.
    pub(crate) fn suggest(&mut self, id: FieldId, word: &str) {
        if let Some(field) = self
            .screen
            .field_mut(id)
            .filter(|field| field.preset.is_empty())
        {
            field.preset = parse::answer(field, &Answer::Empty, word).unwrap_or_default();
        }
    }

    /// Sets a field's answer from text. A choice is given by value, label or `#N`, and a checkbox as
    /// `true` or `false`.
    pub fn set_word(&mut self, id: FieldId, word: &str) -> Result<(), Text> {
        if let Some(field) = self.field(id) {
            // The first word for a multi-select replaces its preset, and later ones add to it.
            let answer =
                parse::answer(field, self.answers.get(&id).unwrap_or(&Answer::Empty), word)?;
            self.set(id, answer);
        }
        Ok(())
    }

    /// The screen's title, or that of the unfolded form.
    pub fn title(&self) -> &Text {
        let fields = self
            .unfolded
            .and_then(|form| self.screen.forms.get(form))
            .map(|form| &form.fields);
        let link = fields
            .into_iter()
            .flatten()
            .find(|field| field.action() == Some(&ButtonAction::Unfold));
        link.map_or(&self.screen.title, |link| &link.label)
    }

    /// The layout of the fields that are currently shown.
    pub(crate) fn layout(&self) -> Layout {
        let look = |id| match self.field(id).map(|field| &field.kind) {
            Some(Kind::Button(button)) => Some(button.look),
            _ => None,
        };
        let shown: Vec<_> = (0..self.screen.forms.len())
            .flat_map(|form| self.shown_fields(form))
            .collect();
        Layout::arrange(self.screen.layout.as_ref(), &shown, |left, right| {
            look(left).is_some() && look(left) == look(right)
        })
    }

    /// The form's fields whose `when` condition the current choices meet, including hidden fields.
    pub(crate) fn active(&self, form: usize) -> Vec<(FieldId, &Field)> {
        let fields = self
            .screen
            .forms
            .get(form)
            .map_or(&[][..], |form| &form.fields);
        let mut is_active: Vec<bool> = Vec::with_capacity(fields.len());
        for field in fields {
            is_active.push(field.when.is_none_or(|when| {
                let select = FieldId {
                    form,
                    field: when.field,
                };
                is_active.get(when.field) == Some(&true)
                    && self.answer(select).chosen().contains(&when.choice)
            }));
        }
        let numbered = fields
            .iter()
            .enumerate()
            .map(|(field, found)| (FieldId { form, field }, found));
        numbered
            .zip(is_active)
            .filter_map(|(field, is_active)| is_active.then_some(field))
            .collect()
    }

    /// The form that Enter and scripts submit, unless the focus is in another form.
    pub(crate) fn main_form(&self) -> Option<usize> {
        let is_main = |form: &Form| form.purpose == Purpose::Main && !form.is_folded();
        let mut forms = self.screen.forms.iter().enumerate();
        let main = forms.find(|&(at, form)| is_main(form) && self.first_button(at).is_some());
        self.unfolded
            .or(main.map(|(at, _)| at))
            .or_else(|| self.screen.form_for(Purpose::Retry))
    }

    /// The first visible button of a form.
    pub(crate) fn first_button(&self, form: usize) -> Option<FieldId> {
        self.shown_fields(form)
            .into_iter()
            .find(|&id| self.field(id).and_then(Field::action).is_some())
    }

    pub(crate) fn unfolded(&self) -> Option<usize> {
        self.unfolded
    }

    pub(crate) fn unfold(&mut self, form: Option<usize>) {
        self.unfolded = form;
    }

    /// The validation error of the field's current answer, if any.
    pub(crate) fn problem(&self, id: FieldId) -> Option<Text> {
        let field = self.field(id).filter(|field| field.is_input())?;
        let answer = self.normalized(id);
        let applies_when_empty =
            |rule: &&Rule| matches!(rule, Rule::MinChosen(_) | Rule::Repeats(_));
        match &field.kind {
            Kind::Checkbox if field.required && !answer.is_ticked() => {
                return Some(t!("problem-unticked"));
            }
            Kind::Select { .. } if field.required && answer.is_empty() => {
                return Some(t!("problem-unchosen"));
            }
            _ if field.required && answer.is_empty() => return Some(t!("problem-required")),
            // The key decoder substitutes this character for bytes that are not UTF-8.
            _ if self.is_answered(id) && answer.text().contains(char::REPLACEMENT_CHARACTER) => {
                return Some(t!("problem-encoding"));
            }
            Kind::Date if !answer.is_empty() => {
                if let Err(problem) = parse::date(answer.text()) {
                    return Some(problem);
                }
            }
            _ => {}
        }
        let mut rules = field
            .rules
            .iter()
            .filter(|rule| !answer.is_empty() || applies_when_empty(rule));
        rules
            .find(|rule| self.satisfies(id, rule) == Some(false))
            .map(Rule::wording)
    }

    /// The validation errors that prevent pressing `button`. Only the button's form is checked.
    pub fn problems(&self, button: FieldId) -> Vec<(FieldId, Text)> {
        match self.field(button).and_then(Field::action) {
            Some(ButtonAction::Submit | ButtonAction::SubmitWith(_)) => self
                .active(button.form)
                .into_iter()
                .filter_map(|(id, _)| Some((id, self.problem(id)?)))
                .collect(),
            _ => Vec::new(),
        }
    }

    /// Whether the field's answer satisfies the rule, or `None` if only the server can check it.
    pub(crate) fn satisfies(&self, id: FieldId, rule: &Rule) -> Option<bool> {
        rule.check(&self.normalized(id), |path| {
            let other = self
                .active(id.form)
                .into_iter()
                .find(|(_, field)| field.path == *path);
            other
                .map(|(other, _)| self.normalized(other))
                .unwrap_or_default()
        })
    }

    /// Builds the form's submission from the current answers, without validating them.
    pub(crate) fn submission(&self, form: usize, pressed: Option<FieldId>) -> Result<Submission> {
        let mut json = SecretJson::from(json!({}));
        let mut entries = Vec::new();
        let encoding = self.screen.forms.get(form).map(|form| form.encoding);
        for (id, field) in self.active(form) {
            if encoding == Some(Encoding::UrlEncoded) {
                let values = body::entries_of(field, &self.normalized(id), pressed == Some(id));
                entries.extend(
                    values
                        .into_iter()
                        .map(|value| (field.path.to_string(), value)),
                );
                continue;
            }
            let value = match field.action() {
                Some(ButtonAction::SubmitWith(value)) if pressed == Some(id) && field.sent => {
                    Some(value.clone())
                }
                _ => body::value_of(field, &self.normalized(id)),
            };
            if let Some(value) = value {
                body::insert(json.expose_mut(), &field.path, value)?;
            }
        }
        Ok(Submission {
            form,
            button: pressed.map(|id| id.field),
            body: json,
            entries,
        })
    }

    /// Replaces the screen. Returns true if the new screen is the same step as the old one.
    ///
    /// In that case the answers are kept, except for the secrets of a form that was submitted.
    pub(crate) fn advance(&mut self, screen: Screen, cause: ScreenCause) -> Result<bool> {
        let earlier = std::mem::replace(self, Self::new(screen)?);
        if cause == ScreenCause::Restart || !earlier.screen.is_same_step(&self.screen) {
            return Ok(false);
        }
        // A poll response does not repeat the previous error, which the user may still be reading.
        let keeps_messages =
            cause == ScreenCause::Poll && self.screen.all_messages().next().is_none();
        if keeps_messages {
            self.screen.messages.clone_from(&earlier.screen.messages);
        }
        let places: HashMap<_, _> = self.keys().into_iter().collect();
        for (key, was) in earlier.keys() {
            let (Some(&id), Some(old)) = (places.get(&key), earlier.field(was)) else {
                continue;
            };
            let Some(new) = self.screen.field_mut(id) else {
                continue;
            };
            if keeps_messages {
                new.messages.clone_from(&old.messages);
            }
            // Keep a suggestion that the user left unchanged, because the server does not send it back.
            if new.preset.is_empty() && new.is_input() && !new.is_secret() && old.kind == new.kind {
                new.preset.clone_from(&old.preset);
            }
            if !matches!(cause, ScreenCause::Submit(_)) && earlier.unfolded == Some(was.form) {
                self.unfolded = Some(id.form);
            }
            let is_used_secret = old.is_secret() && cause == ScreenCause::Submit(was.form);
            if let Some(answer) = earlier
                .answers
                .get(&was)
                .filter(|_| !is_used_secret && old.kind == new.kind)
            {
                self.answers.insert(id, answer.clone());
            }
        }
        Ok(true)
    }

    pub(crate) fn key(&self, id: FieldId) -> Option<FieldKey> {
        self.keys()
            .into_iter()
            .find_map(|(key, found)| (found == id).then_some(key))
    }

    pub(crate) fn find(&self, key: &FieldKey) -> Option<FieldId> {
        self.keys()
            .into_iter()
            .find_map(|(found, id)| (found == *key).then_some(id))
    }

    pub(crate) fn keys(&self) -> Vec<(FieldKey, FieldId)> {
        let mut seen = HashMap::new();
        let keyed = self.screen.fields().filter_map(|(id, field)| {
            let (form, is_button) = (
                &self.screen.forms.get(id.form)?.id,
                field.action().is_some(),
            );
            let nth = *seen
                .entry((form, &field.path, is_button))
                .and_modify(|nth| *nth += 1)
                .or_insert(0);
            Some((
                FieldKey {
                    form: form.clone(),
                    path: field.path.clone(),
                    is_button,
                    nth,
                },
                id,
            ))
        });
        keyed.collect()
    }

    fn normalized(&self, id: FieldId) -> Answer {
        match self.field(id) {
            Some(field) if field.is_input() => parse::normalize(&field.kind, self.answer(id)),
            _ => self.answer(id).clone(),
        }
    }

    fn shown_fields(&self, form: usize) -> Vec<FieldId> {
        if self.unfolded.is_some_and(|unfolded| unfolded != form) {
            return Vec::new();
        }
        let is_closed =
            self.unfolded.is_none() && self.screen.forms.get(form).is_some_and(Form::is_folded);
        let is_shown = |field: &Field| {
            !matches!(field.kind, Kind::Hidden { .. })
                && (field.action() == Some(&ButtonAction::Unfold)) == is_closed
        };
        self.active(form)
            .into_iter()
            .filter_map(|(id, field)| is_shown(field).then_some(id))
            .collect()
    }
}
