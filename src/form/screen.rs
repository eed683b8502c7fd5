//! One step of a login: its forms, its messages, and any wait for an event outside the terminal.

use std::mem::discriminant;
use std::time::Duration;

use serde::Serialize;

use super::{ButtonAction, ButtonStyle, Encoding, Field, FieldId, Kind, Layout, Method};
use crate::base::i18n::t;
use crate::base::text::Text;

/// One step of a login, as the server describes it.
///
/// A screen with no button and no wait is final, and its messages tell success from failure.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Screen {
    pub(crate) title: Text,
    /// The host that receives this screen's answers, shown in the header. `None` means the tenant's host.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) origin: Option<Text>,
    /// Whether `origin` is a server that must not be given the tenant's stored answers.
    #[serde(skip)]
    pub(crate) is_third_party: bool,
    /// Distinguishes steps that have the same inputs, such as the login forms of two realms.
    #[serde(skip)]
    pub(crate) serial: u32,
    pub(crate) messages: Vec<Message>,
    /// The step's main form comes first, followed by alternatives such as "Forgot password?".
    pub(crate) forms: Vec<Form>,
    /// If `None`, fields are drawn in order, and adjacent buttons share a row.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) layout: Option<Layout>,
    pub(crate) branding: Branding,
    /// The verification method that this step uses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) method: Option<Method>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) wait: Option<Wait>,
}

impl Screen {
    /// Adds a message, such as the reason why the last answer was refused.
    #[must_use]
    pub fn with_message(mut self, message: Message) -> Self {
        self.messages.push(message);
        self
    }

    /// A screen with no form yet.
    pub fn new(title: Text) -> Self {
        Self {
            title,
            ..Self::default()
        }
    }

    /// Adds a form, and returns its position.
    pub(crate) fn push(&mut self, form: Form) -> usize {
        self.forms.push(form);
        self.forms.len() - 1
    }

    /// Adds a form.
    #[must_use]
    pub fn with(mut self, form: Form) -> Self {
        self.forms.push(form);
        self
    }

    /// Adds a form, unless the screen already has a form with the same purpose.
    pub(crate) fn offer(&mut self, form: Form) {
        if self.form_for(form.purpose).is_none() {
            self.forms.push(form);
        }
    }

    pub(crate) fn field(&self, id: FieldId) -> Option<&Field> {
        self.forms.get(id.form)?.fields.get(id.field)
    }

    pub(crate) fn field_mut(&mut self, id: FieldId) -> Option<&mut Field> {
        self.forms.get_mut(id.form)?.fields.get_mut(id.field)
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = (FieldId, &Field)> {
        self.forms
            .iter()
            .enumerate()
            .flat_map(|(form, Form { fields, .. })| {
                fields
                    .iter()
                    .enumerate()
                    .map(move |(field, found)| (FieldId { form, field }, found))
            })
    }

    /// The position of the first form with this purpose.
    pub(crate) fn form_for(&self, purpose: Purpose) -> Option<usize> {
        self.forms.iter().position(|form| form.purpose == purpose)
    }

    /// The screen-level messages, followed by the messages of each field.
    pub fn all_messages(&self) -> impl Iterator<Item = &Message> {
        self.messages
            .iter()
            .chain(self.fields().flat_map(|(_, field)| &field.messages))
    }

    pub(crate) fn has_error(&self) -> bool {
        self.all_messages()
            .any(|message| message.level == Level::Error)
    }

    /// Removes every message, so that a screen can be shown again with newer ones.
    pub(crate) fn clear_messages(&mut self) {
        self.messages.clear();
        for field in self.forms.iter_mut().flat_map(|form| &mut form.fields) {
            field.messages.clear();
        }
    }

    pub(crate) fn is_ending(&self) -> bool {
        self.wait.is_none() && self.fields().all(|(_, field)| field.action().is_none())
    }

    /// Whether two screens are the same step: they have the same inputs and the same `serial`.
    pub(crate) fn is_same_step(&self, other: &Self) -> bool {
        self.serial == other.serial && self.has_same_inputs(other)
    }

    /// Whether the two screens have the same origin and method, and their first forms the same id and inputs.
    pub(crate) fn has_same_inputs(&self, other: &Self) -> bool {
        fn questions(screen: &Screen) -> Option<impl PartialEq> {
            let form = screen.forms.first()?;
            let inputs = form.fields.iter().filter(|field| field.is_input());
            let inputs: Vec<_> = inputs
                .map(|field| (field.path.clone(), discriminant(&field.kind), field.role))
                .collect();
            Some((
                form.id.clone(),
                screen.origin.clone(),
                screen.method,
                inputs,
            ))
        }
        questions(self) == questions(other)
    }

    /// Whether the screen has no inputs and submits itself immediately.
    pub(crate) fn auto_submits(&self) -> bool {
        let poll = self.wait.as_ref().and_then(|wait| wait.poll);
        poll.is_some_and(|poll| poll.every.is_zero())
            && !self.fields().any(|(_, field)| field.is_input())
    }

    /// The screen's messages, or else its title and text, for use in an error message.
    pub(crate) fn summary(&self) -> Text {
        let mut lines: Vec<&str> = self
            .all_messages()
            .map(|message| message.text.as_str())
            .collect();
        if lines.is_empty() {
            let texts = self
                .fields()
                .filter(|(_, field)| matches!(field.kind, Kind::Static | Kind::Link));
            lines.push(&self.title);
            lines.extend(texts.map(|(_, field)| field.label.as_str()));
        }
        lines.join("\n").into()
    }
}

/// Fields that are submitted together.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Form {
    /// The server's name for the form. It need not be unique.
    pub(crate) id: String,
    pub(crate) purpose: Purpose,
    pub(crate) fields: Vec<Field>,
    #[serde(skip)]
    pub(crate) encoding: Encoding,
}

impl Form {
    /// An empty form. `id` is the server's name for the form.
    pub fn new(id: &str, purpose: Purpose) -> Self {
        Self {
            id: id.to_owned(),
            purpose,
            fields: Vec::new(),
            encoding: Encoding::Json,
        }
    }

    /// A form that is only a link.
    pub(crate) fn link(id: &str, purpose: Purpose, label: Text) -> Self {
        Self::new(id, purpose).with(Field::button(
            label,
            ButtonStyle::Link,
            ButtonAction::Submit,
        ))
    }

    /// A link that restarts the login.
    pub(crate) fn restart() -> Self {
        Self::link("restart", Purpose::Restart, t!("start-over"))
    }

    /// A link that switches to a browser login.
    pub(crate) fn browser() -> Self {
        Self::link("browser", Purpose::Browser, t!("use-browser"))
    }

    /// Adds a field, and returns its position.
    pub(crate) fn push(&mut self, field: Field) -> usize {
        self.fields.push(field);
        self.fields.len() - 1
    }

    /// Adds a field.
    #[must_use]
    pub fn with(mut self, field: Field) -> Self {
        self.fields.push(field);
        self
    }

    /// Collapses the form behind a link, so that an alternative does not crowd the main form.
    #[must_use]
    pub(crate) fn folded(self, label: Text) -> Self {
        self.with(Field::button(
            label,
            ButtonStyle::Link,
            ButtonAction::Unfold,
        ))
    }

    pub(crate) fn is_folded(&self) -> bool {
        self.fields
            .iter()
            .rev()
            .any(|field| field.action() == Some(&ButtonAction::Unfold))
    }
}

/// What a form is for, so that key bindings and scripts can find it without knowing its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Purpose {
    /// Answers the step. Enter and scripts submit the first form with this purpose.
    Main,
    /// Switches to another verification method.
    OtherMethod,
    /// Sends a code or a push again.
    Resend,
    /// Skips an optional step.
    Skip,
    /// Begins a sign-up.
    Register,
    /// Goes back a step. Esc submits this form, so it needs no button.
    Back,
    /// Any other action, or a form that is only polled.
    Other,
    /// Restarts the login. The login flow handles this, and the provider gets no submission.
    Restart,
    /// Switches to a browser login. The login flow handles this.
    Browser,
    /// Switches to the login method that the form's id names. The login flow adds and handles this form.
    Alternative,
    /// Resumes a wait that failed or timed out. The login flow adds and handles this form.
    Retry,
}

/// A message from the server about a screen or a field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Message {
    /// The severity.
    pub level: Level,
    /// The text to show.
    pub text: Text,
}

/// The severity of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Level {
    /// Information only.
    Info,
    /// Something may need attention.
    Warning,
    /// An answer was refused, or a step failed.
    Error,
}

impl Message {
    /// A message that only informs.
    pub fn info(text: Text) -> Self {
        Self {
            level: Level::Info,
            text,
        }
    }

    /// A warning.
    pub fn warning(text: Text) -> Self {
        Self {
            level: Level::Warning,
            text,
        }
    }

    /// The reason why an answer was refused.
    pub fn error(text: Text) -> Self {
        Self {
            level: Level::Error,
            text,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Branding {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub copyright: Option<Text>,
    /// Policy links, as label and address.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub links: Vec<(Text, Text)>,
}

/// The step can be completed outside the terminal, such as by approving a push notification.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Wait {
    pub label: Text,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub poll: Option<Poll>,
    /// How long the step stays valid after it is first shown, if known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<Duration>,
}

/// Tells the flow to submit a form, without validation, at an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Poll {
    pub form: usize,
    /// The interval. Zero makes the first poll immediate.
    pub every: Duration,
    /// The request carries a credential or consumes an approval, so it is never retried automatically.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_once: bool,
}

impl Wait {
    pub(crate) fn new(label: Text) -> Self {
        Self {
            label,
            poll: None,
            limit: None,
        }
    }

    pub(crate) fn polling(label: Text, form: usize, every: Duration) -> Self {
        Self {
            label,
            poll: Some(Poll {
                form,
                every,
                is_once: false,
            }),
            limit: None,
        }
    }

    /// A wait that submits the form immediately, and is retried only at the user's request.
    pub(crate) fn sending(label: Text, form: usize) -> Self {
        Self {
            poll: Some(Poll {
                form,
                every: Duration::ZERO,
                is_once: true,
            }),
            ..Self::new(label)
        }
    }

    #[must_use]
    pub(crate) fn limit(mut self, limit: Duration) -> Self {
        self.limit = Some(limit);
        self
    }
}
