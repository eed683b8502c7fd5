//! The elements of a form: text, inputs and buttons.

use serde::Serialize;
use serde_json::Value;

use super::{Choice, Level, Message, Path, Rule};
use crate::base::i18n::t;
use crate::base::secret::{Secret, SecretJson};
use crate::base::text::Text;

/// Describes one element of a form. The user's answer is held separately, in a [`Draft`](super::Draft).
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Field {
    /// Empty for a field that has no value, such as text and most buttons.
    #[serde(skip_serializing_if = "Path::is_empty")]
    pub(crate) path: Path,
    #[serde(skip_serializing_if = "str::is_empty")]
    pub(crate) label: Text,
    #[serde(flatten)]
    pub(crate) kind: Kind,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) role: Option<Role>,
    /// The field's name is not a reliable guide to its role, so a field named `password` does not
    /// receive the configured password.
    #[serde(skip)]
    pub(crate) has_unknown_role: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) help: Option<Text>,
    /// The answer must not be empty. A required checkbox must be ticked.
    pub(crate) required: bool,
    pub(crate) read_only: bool,
    /// False for a field that is left out of the body, such as a password confirmation.
    pub(crate) sent: bool,
    /// The select's list may be incomplete, so a scripted answer that is not listed is sent unchanged.
    #[serde(skip)]
    pub(crate) takes_unlisted: bool,
    #[serde(skip)]
    pub(crate) preset: Answer,
    /// What a ticked checkbox or a pressed button sends in a URL-encoded body.
    #[serde(skip)]
    pub(crate) value: Option<Secret>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) rules: Vec<Rule>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) messages: Vec<Message>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) when: Option<When>,
}

/// The type of a field, which determines its widget.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Kind {
    /// The label is text to read.
    Static,
    /// The label is short and highlighted, such as a number to match or a code to type on another device.
    Callout,
    /// The label is a URL, drawn so that it can be copied in one piece.
    Link,
    /// A code to scan. The label is its caption.
    Qr {
        #[serde(skip)]
        content: Secret,
    },
    /// Never drawn. The value is sent back to the server, unless it is null.
    Hidden {
        #[serde(skip)]
        value: SecretJson,
    },
    Input,
    /// Masked, and sent exactly as typed.
    Password {
        meter: bool,
    },
    /// A one-time code. It stays text, so leading zeros survive.
    Passcode {
        length: Option<usize>,
    },
    Phone,
    /// Sent as `YYYY-MM-DD`.
    Date,
    Checkbox,
    Select {
        choices: Vec<Choice>,
        dropdown: bool,
    },
    MultiSelect {
        choices: Vec<Choice>,
    },
    Button(Button),
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Button {
    pub look: ButtonStyle,
    pub action: ButtonAction,
    /// The server's text and background colours, as `[red, green, blue]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub colors: Option<([u8; 3], [u8; 3])>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ButtonStyle {
    Button,
    Link,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ButtonAction {
    Submit,
    /// Submits the form with this value at the button's path, as for Allow and Deny on one form.
    SubmitWith(Value),
    /// Shown in place of a folded form. Pressing the button reveals the form's other fields.
    Unfold,
    /// Exits the login without sending a request.
    Close,
}

/// What a field is for, whatever the server calls it. Scripts answer by role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    /// The name of the account.
    Username,
    /// The current password.
    Password,
    /// A password that is being set.
    NewPassword,
    /// A one-time code.
    Otp,
    /// The verification method, where there is a choice.
    Method,
    /// The button that agrees, on a form that asks only yes or no.
    Consent,
}

impl Role {
    pub(crate) const ALL: [Self; 6] = [
        Self::Username,
        Self::Password,
        Self::NewPassword,
        Self::Otp,
        Self::Method,
        Self::Consent,
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.name() == name)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Username => "username",
            Self::Password => "password",
            Self::NewPassword => "new-password",
            Self::Otp => "otp",
            Self::Method => "method",
            Self::Consent => "consent",
        }
    }
}

/// A condition: the field is active only while an earlier select in its form has this choice selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct When {
    pub field: usize,
    pub choice: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Answer {
    /// Not answered, and so left out of the body. An unanswered checkbox differs from an unticked one.
    #[default]
    Empty,
    Text(Secret),
    Flag(bool),
    /// Indexes into the field's choices. A single select has one.
    Chosen(Vec<usize>),
}

impl Answer {
    /// The typed text, or `""` for other kinds of answer.
    pub(crate) fn text(&self) -> &str {
        if let Self::Text(text) = self {
            text.expose()
        } else {
            ""
        }
    }

    pub(crate) fn chosen(&self) -> &[usize] {
        if let Self::Chosen(positions) = self {
            positions
        } else {
            &[]
        }
    }

    pub(crate) fn is_ticked(&self) -> bool {
        *self == Self::Flag(true)
    }

    pub(crate) fn is_empty(&self) -> bool {
        !matches!(self, Self::Flag(_)) && self.text().is_empty() && self.chosen().is_empty()
    }
}

impl From<&str> for Answer {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl Field {
    pub(crate) fn new(path: Path, label: Text, kind: Kind) -> Self {
        Self {
            path,
            label,
            kind,
            role: None,
            has_unknown_role: false,
            help: None,
            required: false,
            read_only: false,
            sent: true,
            takes_unlisted: false,
            preset: Answer::Empty,
            value: None,
            rules: Vec::new(),
            messages: Vec::new(),
            when: None,
        }
    }

    /// A line of text, at a dot path in the submitted JSON.
    pub fn input(path: &str, label: Text) -> Self {
        Self::new(Path::dotted(path), label, Kind::Input)
    }

    /// A masked field, whose answer is sent exactly as it was typed.
    pub fn password(path: &str, label: Text) -> Self {
        Self::new(Path::dotted(path), label, Kind::Password { meter: false })
    }

    /// A one-time code.
    pub fn passcode(path: &str, label: Text) -> Self {
        Self::new(Path::dotted(path), label, Kind::Passcode { length: None })
    }

    /// A checkbox, which is sent as `true` or `false`.
    pub fn checkbox(path: &str, label: Text) -> Self {
        Self::new(Path::dotted(path), label, Kind::Checkbox)
    }

    /// A list from which one option is chosen.
    pub fn one_of(path: &str, label: Text, choices: Vec<Choice>) -> Self {
        Self::select(Path::dotted(path), label, choices)
    }

    /// The text to display: an input's label, a button's caption, or the content of a text field.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Whether the field can be pressed. That includes buttons that are drawn as links.
    pub fn is_button(&self) -> bool {
        self.action().is_some()
    }

    /// The content of the QR code, if the field is one.
    pub fn qr_content(&self) -> Option<&Secret> {
        match &self.kind {
            Kind::Qr { content } => Some(content),
            _ => None,
        }
    }

    /// Text to read.
    pub fn text(text: Text) -> Self {
        Self::new(Path::default(), text, Kind::Static)
    }

    pub(crate) fn callout(text: Text) -> Self {
        Self::new(Path::default(), text, Kind::Callout)
    }

    pub(crate) fn link(address: &str) -> Self {
        Self::new(Path::default(), Text::line(address), Kind::Link)
    }

    /// A QR code to scan.
    pub fn qr(caption: Text, content: Secret) -> Self {
        Self::new(Path::default(), caption, Kind::Qr { content })
    }

    pub(crate) fn hidden(path: Path, value: impl Into<Value>) -> Self {
        Self::new(
            path,
            Text::default(),
            Kind::Hidden {
                value: value.into().into(),
            },
        )
    }

    pub(crate) fn select(path: Path, label: Text, choices: Vec<Choice>) -> Self {
        Self::new(
            path,
            label,
            Kind::Select {
                choices,
                dropdown: false,
            },
        )
    }

    pub(crate) fn button(label: Text, look: ButtonStyle, action: ButtonAction) -> Self {
        Self::new(
            Path::default(),
            label,
            Kind::Button(Button {
                look,
                action,
                colors: None,
            }),
        )
    }

    /// A button that submits its form.
    pub fn submit(label: Text) -> Self {
        Self::button(label, ButtonStyle::Button, ButtonAction::Submit)
    }

    /// Creates the field in which this new password is typed again. The confirmation is never sent.
    #[must_use]
    pub(crate) fn confirmation(&self) -> Self {
        let mut again = Self::new(
            self.path.join("confirm"),
            t!("confirm-password"),
            Kind::Password { meter: false },
        );
        (again.role, again.required, again.when) = (self.role, self.required, self.when);
        again.rule(Rule::Repeats(self.path.clone())).unsent()
    }

    /// Sets the field's role, so that a script can answer it.
    #[must_use]
    pub fn role(mut self, role: impl Into<Option<Role>>) -> Self {
        self.role = role.into();
        self
    }

    /// Adds a line of explanation.
    #[must_use]
    pub fn help(mut self, help: impl Into<Option<Text>>) -> Self {
        self.help = help.into().filter(|help| !help.is_empty());
        self
    }

    /// Makes an empty answer invalid.
    #[must_use]
    pub fn required(mut self) -> Self {
        self.required = true;
        self
    }

    #[must_use]
    pub(crate) fn unsent(mut self) -> Self {
        self.sent = false;
        self
    }

    /// Sets the initial answer. Preset text may come from the server, so front ends sanitize it when drawing.
    #[must_use]
    pub(crate) fn preset(mut self, preset: impl Into<Answer>) -> Self {
        self.preset = preset.into();
        self
    }

    #[must_use]
    pub(crate) fn rule(mut self, rule: Rule) -> Self {
        self.rules.push(rule);
        self
    }

    #[must_use]
    pub(crate) fn when(mut self, when: impl Into<Option<When>>) -> Self {
        self.when = when.into();
        self
    }

    /// Whether the field is answered by typing a line of text.
    pub(crate) fn is_typed(&self) -> bool {
        matches!(
            self.kind,
            Kind::Input | Kind::Password { .. } | Kind::Passcode { .. } | Kind::Phone | Kind::Date
        )
    }

    /// Whether the user can answer the field.
    pub fn is_input(&self) -> bool {
        let is_picked = matches!(
            self.kind,
            Kind::Checkbox | Kind::Select { .. } | Kind::MultiSelect { .. }
        );
        (is_picked || self.is_typed()) && !self.read_only
    }

    /// Whether the answer is a password or a one-time code, which is cleared once it has been submitted.
    pub fn is_secret(&self) -> bool {
        matches!(self.kind, Kind::Password { .. } | Kind::Passcode { .. })
    }

    /// Whether the server has attached an error message to the field.
    pub(crate) fn has_error(&self) -> bool {
        let mut messages = self.messages.iter();
        messages.any(|message| message.level == Level::Error)
    }

    /// The options of a list. Other fields have none.
    pub fn choices(&self) -> &[Choice] {
        match &self.kind {
            Kind::Select { choices, .. } | Kind::MultiSelect { choices } => choices,
            _ => &[],
        }
    }

    pub(crate) fn action(&self) -> Option<&ButtonAction> {
        if let Kind::Button(button) = &self.kind {
            Some(&button.action)
        } else {
            None
        }
    }

    /// Whether the field is a `SubmitWith` button whose value or label matches `word`.
    pub(crate) fn is_pressed_by(&self, word: &str) -> bool {
        let Some(ButtonAction::SubmitWith(value)) = self.action() else {
            return false;
        };
        Choice::find(&[Choice::new(value.clone(), self.label.clone())], word).is_some()
    }

    /// Whether `key`, from `--set` or `[answers]`, is the field's role or dot path.
    pub(crate) fn matches_key(&self, key: &str) -> bool {
        self.role.is_some_and(|role| role.name() == key)
            || (!self.path.is_empty() && self.path.to_string() == key)
    }
}

/// Guesses from a field's wire name whether to mask it, for servers that do not say.
pub(crate) fn looks_secret(name: &str) -> bool {
    let words = Text::from_identifier(name).to_lowercase();
    let within = ["password", "passphrase", "passcode", "secret", "token"];
    within.into_iter().any(|part| words.contains(part))
        || (words.split(' ')).any(|word| matches!(word, "pass" | "pin" | "key"))
}
