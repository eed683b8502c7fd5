//! The options of a select, and matching typed text to an option.

use serde::Serialize;
use serde_json::Value;

use crate::base::i18n::t;
use crate::base::text::Text;

/// One option of a list.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Choice {
    /// The value that is sent, with its JSON type.
    pub(crate) value: Value,
    pub(crate) label: Text,
    /// Distinguishes similar options, such as by a masked number or a device's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) detail: Option<Text>,
    /// The heading that the option is listed under. Adjacent options of one group share the heading.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) group: Option<Text>,
    /// The verification methods that the option selects, so that `method = "totp"` matches it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) methods: Vec<Method>,
}

impl Choice {
    /// An option that sends `value`.
    pub fn new(value: impl Into<Value>, label: Text) -> Self {
        Self {
            value: value.into(),
            label,
            detail: None,
            group: None,
            methods: Vec::new(),
        }
    }

    #[must_use]
    pub(crate) fn detail(mut self, detail: Option<Text>) -> Self {
        self.detail = detail.filter(|detail| !detail.is_empty());
        self
    }

    #[must_use]
    pub(crate) fn methods(mut self, methods: impl IntoIterator<Item = Method>) -> Self {
        self.methods.extend(methods);
        self
    }

    /// The label with its detail: `Text message (+44 XXX 12)`.
    pub fn full_label(&self) -> Text {
        match &self.detail {
            Some(detail) => format!("{} ({detail})", self.label).into(),
            None => self.label.clone(),
        }
    }

    /// The position of the choice that `wanted` names: by value, `#N` (from 0), method or label.
    pub(crate) fn find(choices: &[Self], wanted: &str) -> Option<usize> {
        let wanted = wanted.trim();
        let lower = wanted.to_lowercase();
        let is_wanted = |text: &str| text.to_lowercase() == lower;
        let by = |test: &dyn Fn(&Self) -> bool| choices.iter().position(test);
        by(&|choice| choice.value_text() == wanted)
            .or_else(|| {
                wanted
                    .strip_prefix('#')?
                    .parse()
                    .ok()
                    .filter(|&n| n < choices.len())
            })
            .or_else(|| {
                Method::named(wanted)
                    .and_then(|method| by(&|choice| choice.methods.contains(&method)))
            })
            .or_else(|| by(&|choice| is_wanted(&choice.full_label())))
            .or_else(|| by(&|choice| is_wanted(&choice.label)))
            .or_else(|| by(&|choice| choice.detail.as_deref().is_some_and(is_wanted)))
            .or_else(|| by(&|choice| is_wanted(&choice.value_text())))
    }

    /// The first few labels, for a message.
    pub(crate) fn list(choices: &[Self]) -> String {
        const LISTED: usize = 12;
        let mut labels: Vec<_> = choices
            .iter()
            .take(LISTED)
            .map(|choice| choice.full_label().to_string())
            .collect();
        labels.extend((choices.len() > LISTED).then(|| "...".to_owned()));
        labels.join(", ")
    }

    fn value_text(&self) -> String {
        self.value
            .as_str()
            .map_or_else(|| self.value.to_string(), str::to_owned)
    }
}

/// A verification method, under a name that is the same for every provider.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Method {
    Password,
    Totp,
    Email,
    Sms,
    Voice,
    Push,
    Webauthn,
    Question,
    BackupCode,
    /// A method with no common name. It cannot be requested by name.
    Other,
}

impl Method {
    pub(crate) const ALL: [Self; 9] = [
        Self::Password,
        Self::Totp,
        Self::Email,
        Self::Sms,
        Self::Voice,
        Self::Push,
        Self::Webauthn,
        Self::Question,
        Self::BackupCode,
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|method| method.name().eq_ignore_ascii_case(name.trim()))
    }

    /// The spelling of the method in `[answers]`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Password => "password",
            Self::Totp => "totp",
            Self::Email => "email",
            Self::Sms => "sms",
            Self::Voice => "voice",
            Self::Push => "push",
            Self::Webauthn => "webauthn",
            Self::Question => "question",
            Self::BackupCode => "backup-code",
            Self::Other => "other",
        }
    }

    pub(crate) fn label(self) -> Text {
        match self {
            Self::Password => t!("method-password"),
            Self::Totp => t!("method-totp"),
            Self::Email => t!("method-email"),
            Self::Sms => t!("method-sms"),
            Self::Voice => t!("method-voice"),
            Self::Push => t!("method-push"),
            Self::Webauthn => t!("method-webauthn"),
            Self::Question => t!("method-question"),
            Self::BackupCode => t!("method-backup-code"),
            Self::Other => t!("method"),
        }
    }
}
