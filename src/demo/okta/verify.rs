//! Builds the responses that ask for a second factor.

use serde_json::{Value, json};

use super::authenticator::{IdxAuthenticator, OKTA_VERIFY};
use super::ion;
use super::view::{CURRENT, ENROLLED, ResponseBuilder};
use crate::demo::challenge::{Challenge, Factor, QUESTION};
use crate::demo::util::base64url;
use crate::demo::webauthn::Ceremony;
use crate::demo::wire::{set, with, with_query};

const POLL_MILLIS: u32 = 1000;

impl ResponseBuilder<'_> {
    /// Returns the `authenticator` field of a menu, and adds the enrollments that its options refer to.
    pub(crate) fn menu_field(&mut self, offered: &[IdxAuthenticator]) -> Value {
        let option = |(index, one): (usize, &IdxAuthenticator)| {
            let fields = [
                one.id_field(),
                one.method_field(false),
                ion::preset("enrollmentId", &one.enrollment_id()),
            ];
            with(
                ion::subform(one.label, &fields),
                "relatesTo",
                format!("$.authenticatorEnrollments.value[{index}]"),
            )
        };
        let user = &self.transaction.user;
        let describe = |one: &IdxAuthenticator| {
            if user.is_empty() {
                one.describe()
            } else {
                one.describe_enrollment(user)
            }
        };
        self.set(
            "authenticatorEnrollments",
            ion::array(offered.iter().map(describe)),
        );
        json!({
            "name": "authenticator",
            "type": "object",
            "options": Value::from_iter(offered.iter().enumerate().map(option)),
        })
    }

    pub(crate) fn challenge(&mut self, authenticator: &IdxAuthenticator, challenge: &Challenge) {
        let mut subject = authenticator.describe_enrollment(&self.transaction.user);
        let field = if challenge.factor == Factor::Question {
            set(
                &mut subject,
                "contextualData",
                json!({"enrolledQuestion": {"questionKey": "disliked_food", "question": QUESTION}}),
            );
            ion::nested(
                "credentials",
                &[
                    ion::preset("questionKey", "disliked_food"),
                    ion::text("answer", "Answer"),
                ],
            )
        } else if authenticator.key == OKTA_VERIFY {
            set(&mut subject, "methods", json!([{"type": "totp"}]));
            ion::nested(
                "credentials",
                &[ion::text("totp", "Enter code from Okta Verify app")],
            )
        } else {
            ion::passcode("Enter code", false)
        };
        match challenge.factor {
            Factor::Email | Factor::MagicLink => {
                set(&mut subject, "resend", self.resend());
                set(&mut subject, "poll", self.poll("poll", "/challenge/poll"));
                set(
                    &mut subject,
                    "contextualData",
                    json!({"useEmailMagicLink": true}),
                );
            }
            Factor::Sms | Factor::Voice => {
                set(&mut subject, "resend", self.resend());
                set(
                    &mut subject,
                    "methods",
                    json!([
                        {"type": if challenge.factor == Factor::Sms { "sms" } else { "voice" }},
                    ]),
                );
            }
            _ => {}
        }
        self.offer_related(
            self.form("challenge-authenticator", "/challenge/answer", &[field]),
            ENROLLED,
            subject,
        );
    }

    pub(crate) fn push(&mut self, authenticator: &IdxAuthenticator, challenge: &Challenge) {
        let mut subject = with(
            authenticator.describe(),
            "methods",
            json!([{"type": "push"}]),
        );
        set(&mut subject, "resend", self.resend());
        if let Some(number) = challenge.number() {
            set(
                &mut subject,
                "contextualData",
                json!({"correctAnswer": number}),
            );
        }
        self.offer_related(
            self.poll("challenge-poll", "/challenge/poll"),
            CURRENT,
            subject,
        );
    }

    pub(crate) fn passkey(&mut self, ceremony: &Ceremony) {
        let key = IdxAuthenticator::of(Factor::Passkey).describe();
        let enrollments = self
            .passkeys
            .iter()
            .map(|passkey| with(key.clone(), "credentialId", base64url(&passkey.id)));
        self.set("authenticatorEnrollments", ion::array(enrollments));
        let fields = ion::nested(
            "credentials",
            &["authenticatorData", "clientData", "signatureData"].map(ion::hidden),
        );
        let data = json!({
            "challengeData": {
                "challenge": base64url(&ceremony.challenge),
                "userVerification": "preferred",
            },
        });
        self.offer_related(
            self.form("challenge-authenticator", "/challenge/answer", &[fields]),
            CURRENT,
            with(key, "contextualData", data),
        );
    }

    /// Adds a FastPass challenge. It lists only the ports in the client's `demo_ports` parameter, so that the
    /// client never probes an unrelated local service.
    pub(crate) fn fastpass(&mut self, challenge: &str) {
        let authorization = &self.transaction.authorization;
        let cancel = self.form("cancel-polling", "/authenticators/poll/cancel", &[]);
        let details = if authorization.wants("fastpass-uri") {
            let href = with_query(
                "com-okta-authenticator:/deviceChallenge",
                &[("challengeRequest", challenge)],
            );
            json!({"challengeMethod": "CUSTOM_URI", "href": href, "cancel": cancel})
        } else {
            let ports: Value = authorization
                .params
                .get("demo_ports")
                .into_iter()
                .flat_map(|ports| ports.split(','))
                .collect();
            json!({
                "challengeMethod": "LOOPBACK",
                "challengeRequest": challenge,
                "domain": "http://localhost",
                "ports": ports,
                "probeTimeoutMillis": 3000,
                "cancel": cancel,
            })
        };
        if self.transaction.user.is_empty() {
            self.forms.push(with(
                self.poll("device-challenge-poll", "/authenticators/poll"),
                "relatesTo",
                "authenticatorChallenge",
            ));
            self.set("authenticatorChallenge", ion::object(details));
        } else {
            let mut subject = with(
                IdxAuthenticator::of(Factor::Push).describe(),
                "methods",
                json!([{"type": "signed_nonce"}]),
            );
            set(
                &mut subject,
                "contextualData",
                json!({"challenge": ion::object(details)}),
            );
            self.offer_related(
                self.poll("challenge-poll", "/challenge/poll"),
                CURRENT,
                with(subject, "cancel", cancel),
            );
        }
    }

    pub(crate) fn resend(&self) -> Value {
        self.form("resend", "/challenge/resend", &[])
    }

    fn poll(&self, name: &str, action: &str) -> Value {
        with(self.form(name, action, &[]), "refresh", POLL_MILLIS)
    }
}
