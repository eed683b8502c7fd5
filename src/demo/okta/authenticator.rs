//! Factors as Okta groups them: an authenticator has one or more methods.

use serde_json::{Value, json};

use super::ion::{self, IdxMessage};
use crate::demo::challenge::{Factor, MASKED_PHONE, QUESTION, masked_email};
use crate::demo::wire::{text_at, with};

pub(crate) const PHONE: &str = "phone_number";
pub(crate) const OKTA_VERIFY: &str = "okta_verify";

#[derive(Clone)]
pub(crate) struct IdxAuthenticator {
    pub key: &'static str,
    pub label: &'static str,
    kind: &'static str,
    /// The factor that this authenticator was created from, which is its default method.
    pub factor: Factor,
    pub methods: Vec<Factor>,
}

impl IdxAuthenticator {
    pub(crate) fn of(factor: Factor) -> Self {
        let (key, kind, label) = match factor {
            Factor::Totp | Factor::SpareTotp | Factor::BackupCode => {
                ("google_otp", "app", "Google Authenticator")
            }
            Factor::Email | Factor::MagicLink => ("okta_email", "email", "Email"),
            Factor::Sms | Factor::Voice => (PHONE, "phone", "Phone"),
            Factor::Push | Factor::PushNumber | Factor::PushDenied => {
                (OKTA_VERIFY, "app", "Okta Verify")
            }
            Factor::Question => (
                "security_question",
                "security_question",
                "Security Question",
            ),
            Factor::Passkey => ("webauthn", "security_key", "Security Key or Biometric"),
        };
        // Okta Verify can always show a code, for when the phone is offline.
        let methods = if factor.is_push() {
            vec![factor, Factor::Totp]
        } else {
            vec![factor]
        };
        Self {
            key,
            label,
            kind,
            factor,
            methods,
        }
    }

    /// Returns the authenticators for these factors. SMS and voice calls share one phone authenticator.
    pub(crate) fn all(factors: &[Factor]) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for authenticator in factors.iter().copied().map(Self::of) {
            match all
                .iter_mut()
                .find(|known| known.key == PHONE && authenticator.key == PHONE)
            {
                Some(phone) => phone.methods.push(authenticator.factor),
                None => all.push(authenticator),
            }
        }
        all
    }

    /// Finds the offered authenticator that the body's `authenticator` object selects.
    pub(crate) fn chosen(offered: Vec<Self>, body: &Value) -> Result<Self, IdxMessage> {
        let enrollment = text_at(body, "/authenticator/enrollmentId");
        offered
            .into_iter()
            .find(|one| {
                one.id() == text_at(body, "/authenticator/id")
                    && (enrollment.is_empty() || enrollment == one.enrollment_id())
            })
            .ok_or_else(|| {
                IdxMessage::invalid(
                    "authenticator",
                    "Choose one of the authenticators on offer.",
                )
            })
    }

    /// Returns the method that the body selects, or `None` if it selects none and there are several.
    pub(crate) fn method(&self, body: &Value) -> Result<Option<Factor>, IdxMessage> {
        match text_at(body, "/authenticator/methodType") {
            "" => Ok((self.methods.len() == 1).then_some(self.factor)),
            name => match self
                .methods
                .iter()
                .find(|factor| self.method_type(**factor).0 == name)
            {
                Some(factor) => Ok(Some(*factor)),
                None => Err(IdxMessage::invalid(
                    "methodType",
                    "The authenticator has no such method.",
                )),
            },
        }
    }

    pub(crate) fn id_field(&self) -> Value {
        ion::preset("id", &self.id())
    }

    pub(crate) fn method_field(&self, required: bool) -> Value {
        match self.methods.as_slice() {
            [only] if !required => with(
                ion::preset("methodType", self.method_type(*only).0),
                "required",
                false,
            ),
            methods => ion::choice(
                "methodType",
                required,
                methods.iter().map(|factor| self.method_type(*factor)),
            ),
        }
    }

    pub(crate) fn enrollment_id(&self) -> String {
        let number = if self.factor == Factor::SpareTotp {
            2
        } else {
            1
        };
        format!("enr-{}-{number}", self.key)
    }

    pub(crate) fn describe(&self) -> Value {
        let methods: Value = self
            .methods
            .iter()
            .map(|factor| json!({"type": self.method_type(*factor).0}))
            .collect();
        json!({
            "type": self.kind,
            "key": self.key,
            "id": self.id(),
            "displayName": self.label,
            "methods": methods,
        })
    }

    /// Describes the user's enrollment of this authenticator.
    pub(crate) fn describe_enrollment(&self, user: &str) -> Value {
        let profile = match self.factor {
            Factor::Email | Factor::MagicLink => json!({"email": masked_email(user)}),
            Factor::Sms | Factor::Voice => json!({"phoneNumber": MASKED_PHONE}),
            Factor::Question => json!({"questionKey": "disliked_food", "question": QUESTION}),
            Factor::SpareTotp => json!({"deviceName": "Spare tablet"}),
            Factor::Passkey => json!({}),
            _ => json!({"deviceName": "Work phone"}),
        };
        with(
            with(self.describe(), "id", self.enrollment_id()),
            "profile",
            profile,
        )
    }

    fn id(&self) -> String {
        format!("aut-{}", self.key)
    }

    /// The wire name of a method, and its label.
    fn method_type(&self, factor: Factor) -> (&'static str, &'static str) {
        match factor {
            Factor::Totp if self.key == OKTA_VERIFY => ("totp", "Enter a code"),
            Factor::Totp | Factor::SpareTotp | Factor::BackupCode => ("otp", "Enter a code"),
            Factor::Email | Factor::MagicLink => ("email", "Email"),
            Factor::Sms => ("sms", "SMS"),
            Factor::Voice => ("voice", "Voice call"),
            Factor::Push | Factor::PushNumber | Factor::PushDenied => {
                ("push", "Get a push notification")
            }
            Factor::Question => ("security_question", "Security Question"),
            Factor::Passkey => ("webauthn", "Security Key or Biometric"),
        }
    }
}
