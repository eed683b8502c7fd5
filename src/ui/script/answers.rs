//! Looks up the answer for a field in the command-line flags and the config.
//!
//! An answer is keyed by a role or a dot path, and its source is read only when a form needs it. A
//! password or code that has been sent is not sent again, because retries can lock the account. The
//! config's answers are withheld from third-party servers.

use super::menu;
use super::password_history::PasswordHistory;
use crate::base::error::{Error, Result};
use crate::base::i18n::{Phrase, phrase};
use crate::base::secret::Secret;
use crate::base::source::{AnswerSources, Source, SourceReader};
use crate::base::text::Text;
use crate::flow::ScreenChange;
use crate::form::{Choice, Draft, Field, FieldId, Role, Screen};

#[derive(Default)]
pub(crate) struct Answers {
    /// Among entries of equal precedence, the first that matches a field is used.
    entries: Vec<AnswerEntry>,
    /// The secrets that have already been sent. Sending one again could lock the account.
    sent_secrets: Vec<Secret>,
    reader: SourceReader,
    /// The current screen's host, if that host must not receive the config's answers.
    third_party: Option<Text>,
    history: PasswordHistory,
}

struct AnswerEntry {
    key: String,
    sources: Vec<Source>,
    /// The flag that supplied the answer, or `None` for the config.
    flag: Option<&'static str>,
}

/// A field that was filled in, with the key and the source of its answer.
#[derive(Clone)]
pub(super) struct FilledField {
    pub id: FieldId,
    pub key: String,
    pub origin: String,
}

impl Answers {
    pub(super) fn add(&mut self, key: &str, value: Secret) {
        let source = Source::Literal(value);
        match self.entries.iter_mut().find(|entry| entry.key == key) {
            Some(entry) => entry.sources.push(source),
            None => self.entries.push(AnswerEntry {
                key: key.to_owned(),
                sources: vec![source],
                flag: None,
            }),
        }
    }

    /// Collects the answers. Flags take precedence over the config.
    pub(crate) fn new(
        set: &[(String, String)],
        password: Option<Secret>,
        configured: &AnswerSources,
        reader: SourceReader,
    ) -> Self {
        let mut entries: Vec<AnswerEntry> = Vec::new();
        for (key, value) in set {
            let source = Source::Literal(value.as_str().into());
            match entries.iter_mut().find(|entry| entry.key == *key) {
                Some(entry) => entry.sources.push(source),
                None => entries.push(AnswerEntry {
                    key: key.clone(),
                    sources: vec![source],
                    flag: Some("--set"),
                }),
            }
        }
        entries.extend(password.map(|password| AnswerEntry {
            key: Role::Password.name().to_owned(),
            sources: vec![Source::Literal(password)],
            flag: Some("--password-stdin"),
        }));
        entries.extend(configured.iter().map(|(key, sources)| AnswerEntry {
            key: key.to_owned(),
            sources: sources.to_vec(),
            flag: None,
        }));
        Self {
            entries,
            sent_secrets: Vec::new(),
            third_party: None,
            reader,
            history: PasswordHistory::default(),
        }
    }

    /// Records the server's response to the last answers, and which host would receive the next answers.
    pub(super) fn enter(&mut self, screen: &Screen, change: ScreenChange) {
        self.history.shown(screen, change);
        self.third_party =
            (screen.is_third_party).then(|| screen.origin.clone().unwrap_or_default());
    }

    /// Adds a hint to a missing-answer error if the config's answers were withheld from this host.
    pub(super) fn explain(&self, missing: Error) -> Error {
        let has_stored = self.entries.iter().any(|entry| entry.flag.is_none());
        match self.third_party.as_ref().filter(|_| has_stored) {
            Some(host) => missing.hint(phrase!("hint-third-party", host = host)),
            None => missing,
        }
    }

    /// The entries that may answer the current screen. Flags always may, since they were given for this
    /// login.
    fn usable(&self) -> impl Iterator<Item = &AnswerEntry> {
        (self.entries.iter()).filter(|entry| entry.flag.is_some() || self.third_party.is_none())
    }

    /// Sets the history that remembers a rejected stored password between runs.
    #[must_use]
    pub(crate) fn with_history(self, history: PasswordHistory) -> Self {
        Self { history, ..self }
    }

    /// Whether the command line, and not the config, answers this role.
    pub(super) fn has_flag_for(&self, role: Role) -> bool {
        let mut flags = self.entries.iter().filter(|entry| entry.flag.is_some());
        flags.any(|entry| entry.key == role.name())
    }

    /// Fails if the answer for a method menu matches several of its choices.
    pub(super) fn check_unambiguous(&self, menu: &Field) -> Result<()> {
        let Some(word) = self.word_for(menu)? else {
            return Ok(());
        };
        let Some(named) = menu::ambiguous(menu.choices(), word.expose()) else {
            return Ok(());
        };
        let message = phrase!(
            "error-method-ambiguous",
            method = word.expose(),
            choices = Choice::list(&named)
        );
        Err(Error::needs_input(message).hint(phrase!("hint-method-ambiguous")))
    }

    pub(super) fn has(&self, role: Role) -> bool {
        self.usable().any(|entry| entry.key == role.name())
    }

    /// The answer for a role, independent of any field.
    pub(super) fn word(&self, role: Role) -> Result<Option<Secret>> {
        let entry = self.usable().find(|entry| entry.key == role.name());
        entry
            .and_then(|entry| entry.sources.last())
            .map(|source| self.reader.read_line(source))
            .transpose()
    }

    /// The labels of the buttons to press, from the `submit` answer.
    pub(super) fn button_labels(&self) -> Result<Vec<Secret>> {
        let entry = self.usable().find(|entry| entry.key == "submit");
        let sources = entry.into_iter().flat_map(|entry| &entry.sources);
        sources
            .map(|source| self.reader.read_line(source))
            .collect()
    }

    /// Whether answering this field runs a command, which may need the terminal.
    pub(super) fn runs_command(&self, field: &Field) -> bool {
        self.entry(field).is_some_and(|entry| {
            entry
                .sources
                .iter()
                .any(|source| matches!(source, Source::Command(_)))
        })
    }

    /// The answer for a field as text, without filling the field in. Used for menus and for buttons
    /// with a value.
    pub(super) fn word_for(&self, field: &Field) -> Result<Option<Secret>> {
        self.entry(field)
            .and_then(|entry| entry.sources.last())
            .map(|source| self.reader.read_line(source))
            .transpose()
    }

    /// Fills in one field, if it has an answer. Fails with `Refused` if that secret was already sent.
    pub(super) fn fill(&self, draft: &mut Draft, id: FieldId) -> Result<Option<FilledField>> {
        let Some(field) = draft.field(id).filter(|field| field.is_input()).cloned() else {
            return Ok(None);
        };
        let Some(entry) = self.entry(&field) else {
            return Ok(None);
        };
        let is_password = matches!(field.role, Some(Role::Password | Role::NewPassword));
        if is_password && entry.flag == Some("--set") {
            return Err(Self::password_in_arguments(&entry.key));
        }
        // A confirmation field reuses the value just read, so that a password command runs only once.
        let original = draft.active(id.form).into_iter().find(|&(other, earlier)| {
            other.field < id.field
                && earlier.is_secret()
                && earlier.matches_key(&entry.key)
                && draft.is_answered(other)
        });
        let original = original.map(|(other, _)| other);
        // A password change asks for the old password again. The server just accepted it, so it may be
        // resent.
        let is_change = field.role == Some(Role::Password)
            && draft
                .active(id.form)
                .iter()
                .any(|(_, other)| other.role == Some(Role::NewPassword));
        let mut origin = String::new();
        for source in &entry.sources {
            origin = entry.flag.map_or_else(|| source.to_string(), str::to_owned);
            let word = match original {
                Some(other) => draft.answer(other).text().into(),
                None => self.reader.read_line(source)?,
            };
            if field.is_secret() && !is_change && self.sent_secrets.contains(&word) {
                let spent = phrase!("error-answer-spent", key = &entry.key, origin = origin);
                // The screen's messages may explain why the server asks again, such as an expired login.
                let reasons = draft
                    .screen()
                    .all_messages()
                    .map(|message| message.text.clone().into());
                let lines = Phrase::join(reasons.chain([spent]), "\n");
                return Err(Error::refused(lines).hint(phrase!("hint-terminal")));
            }
            let is_stored = field.role == Some(Role::Password) && entry.flag.is_none();
            if is_stored && self.history.was_refused(&word, draft, id.form) {
                let refused = phrase!("error-password-refused-before", origin = origin);
                return Err(Error::refused(refused).hint(phrase!("hint-password-refused-before")));
            }
            draft.set_word(id, word.expose()).map_err(|problem| {
                Error::needs_input(phrase!(
                    "error-answer-unfit",
                    key = &entry.key,
                    origin = &origin,
                    problem = problem
                ))
            })?;
        }
        Ok(Some(FilledField {
            id,
            key: entry.key.clone(),
            origin,
        }))
    }

    /// Whether any password or code has been sent in this run.
    pub(super) fn has_sent_secret(&self) -> bool {
        !self.sent_secrets.is_empty()
    }

    /// Records the secrets of a form that is about to be sent.
    pub(super) fn record_sent(&mut self, draft: &Draft, form: usize) {
        // A password for a third-party server is unrelated to the stored password.
        if self.third_party.is_none() {
            self.history.sending(draft, form);
        }
        let secrets = draft
            .active(form)
            .into_iter()
            .filter(|(_, field)| field.is_secret() && field.role != Some(Role::NewPassword));
        self.sent_secrets
            .extend(secrets.map(|(id, _)| draft.answer(id).text().into()));
    }

    /// The error for a password in the arguments, which other users and the shell's history could read.
    pub(crate) fn password_in_arguments(key: &str) -> Error {
        let hint = match Role::named(key) {
            Some(Role::NewPassword) => phrase!("hint-set-new-password"),
            _ => phrase!("hint-set-password"),
        };
        Error::usage(phrase!("error-set-password", key = key)).hint(hint)
    }

    /// The entry that answers a field. Flags win over the config, and within each a dot path wins over
    /// a role.
    fn entry(&self, field: &Field) -> Option<&AnswerEntry> {
        let fitting = self
            .usable()
            .filter(|entry| match (Role::named(&entry.key), field.role) {
                // A new password whose path is `password` must not be given the old one.
                (Some(asked), Some(role)) => asked == role,
                (Some(_), None) if field.has_unknown_role && entry.flag != Some("--set") => false,
                _ => field.matches_key(&entry.key),
            });
        fitting.min_by_key(|entry| (entry.flag.is_none(), Role::named(&entry.key).is_some()))
    }
}
