//! Authenticator enrollment: handles its submissions and builds its responses.

use serde_json::{Value, json};

use super::authenticator::{IdxAuthenticator, OKTA_VERIFY, PHONE};
use super::ion::{self, IdxMessage};
use super::submit::{SubmitResult, binary, passkey_error, required};
use super::transaction::{EnrollmentStage, IdxStage, Transaction};
use super::view::{CURRENT, ResponseBuilder};
use crate::demo::challenge::{ApprovalStatus, Challenge, Factor, QUESTION};
use crate::demo::util::{base64url, sha256};
use crate::demo::webauthn::{Ceremony, ES256};
use crate::demo::wire::{ServerRequest, text_at, with};
use crate::demo::{Realm, qr};

const QUESTIONS: [(&str, &str); 3] = [
    ("disliked_food", QUESTION),
    ("first_concert", "Which was the first concert you went to?"),
    ("childhood_street", "On which street did you grow up?"),
];
const CHANNELS: [(&str, &str); 3] = [("qrcode", "QRCODE"), ("email", "EMAIL"), ("sms", "SMS")];
/// Longer than the interval for a push, so that there is time to see the QR code or pick another channel.
const POLL_MILLIS: u32 = 2000;

impl Transaction {
    /// Starts an enrollment for which the client has given no details, such as a phone number or a channel.
    pub(crate) fn begin_enrollment(
        &mut self,
        authenticator: IdxAuthenticator,
        realm: &Realm,
        request: &ServerRequest,
    ) {
        let enrollment = match authenticator.factor {
            Factor::Sms | Factor::Voice => EnrollmentStage::PhoneNumber,
            Factor::Question => EnrollmentStage::Question,
            Factor::Passkey => EnrollmentStage::Passkey(Ceremony::new(request)),
            factor if factor.is_push() => {
                realm.outbox.hint(
                    &self.user,
                    "The demo phone will scan the picture in a moment.",
                );
                EnrollmentStage::Activation {
                    channel: "qrcode",
                    phone: Challenge::new(Factor::Push, &self.user),
                }
            }
            factor => {
                EnrollmentStage::Code(Challenge::enrolling(factor, &self.user).sent(&realm.outbox))
            }
        };
        self.enter(IdxStage::Enroll(authenticator, enrollment));
    }

    pub(crate) fn submit_enrollment(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        action: &str,
        body: &Value,
    ) -> SubmitResult {
        if action == "/credential/enroll" {
            return self.choose_enrollment(realm, request, body);
        }
        let IdxStage::Enroll(authenticator, enrollment) = &mut self.stage else {
            return Err(IdxMessage::NOT_ALLOWED);
        };
        let finished = match (action, &mut *enrollment) {
            ("/challenge/answer", EnrollmentStage::Code(challenge)) => {
                if !challenge.verify(required(body, "credentials", "passcode")?, &realm.outbox) {
                    return Err(IdxMessage::WRONG_CODE.on("passcode"));
                }
                true
            }
            ("/challenge/resend", EnrollmentStage::Code(challenge)) => {
                challenge.send(&realm.outbox);
                false
            }
            ("/challenge/answer", EnrollmentStage::Question) => {
                check_question(body).map(|()| true)?
            }
            ("/challenge/answer", EnrollmentStage::Passkey(ceremony)) => {
                let passkey = ceremony
                    .enroll(&binary(body, "clientData")?, &binary(body, "attestation")?)
                    .map_err(passkey_error)?;
                if let Some(user) = realm.users.find(&self.user) {
                    user.passkeys.push(passkey);
                }
                true
            }
            ("/challenge/send", &mut EnrollmentStage::Recipient { channel }) => {
                const SENT: &str =
                    "Set up Okta Verify. The demo phone will follow the link in a moment.";
                let recipient = text_at(
                    body,
                    if channel == "email" {
                        "/email"
                    } else {
                        "/phoneNumber"
                    },
                );
                match channel {
                    "email" if recipient.contains('@') => realm.outbox.mail(recipient, SENT),
                    "email" => return Err(IdxMessage::invalid("email", "Invalid email address.")),
                    _ => realm.outbox.sms(check_phone(recipient)?, SENT),
                }
                *enrollment = EnrollmentStage::Activation {
                    channel,
                    phone: Challenge::new(Factor::Push, &self.user).to(recipient),
                };
                false
            }
            ("/challenge/poll", EnrollmentStage::Activation { phone, .. }) => {
                phone.poll() == ApprovalStatus::Approved
            }
            _ => return Err(IdxMessage::NOT_ALLOWED),
        };
        if finished {
            self.enrolled.push(authenticator.key);
            if self.enrollable().is_empty() {
                self.finish_step(realm, request);
            } else {
                self.enter(IdxStage::EnrollMenu);
            }
        }
        Ok(())
    }

    fn choose_enrollment(
        &mut self,
        realm: &Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> SubmitResult {
        let authenticator = IdxAuthenticator::chosen(self.enrollable(), body)?;
        let number = text_at(body, "/authenticator/phoneNumber");
        let enrollment = match (authenticator.key, text_at(body, "/authenticator/channel")) {
            (PHONE, _) if !number.is_empty() => {
                let factor = authenticator.method(body)?.unwrap_or(authenticator.factor);
                EnrollmentStage::Code(
                    Challenge::enrolling(factor, &self.user)
                        .to(check_phone(number)?)
                        .sent(&realm.outbox),
                )
            }
            (OKTA_VERIFY, "email") => EnrollmentStage::Recipient { channel: "email" },
            (OKTA_VERIFY, "sms") => EnrollmentStage::Recipient { channel: "sms" },
            _ => {
                self.begin_enrollment(authenticator, realm, request);
                return Ok(());
            }
        };
        self.enter(IdxStage::Enroll(authenticator, enrollment));
        Ok(())
    }
}

impl ResponseBuilder<'_> {
    pub(crate) fn enroll_menu(&mut self) {
        let offered = self.transaction.enrollable();
        let option = |(index, authenticator): (usize, &IdxAuthenticator)| {
            let mut fields = vec![authenticator.id_field()];
            match authenticator.key {
                OKTA_VERIFY => fields.push(ion::choice("channel", false, CHANNELS)),
                PHONE => fields.extend([
                    authenticator.method_field(false),
                    json!({"name": "phoneNumber", "label": "Phone number", "required": false}),
                ]),
                _ => fields.push(authenticator.method_field(false)),
            }
            with(
                ion::subform(authenticator.label, &fields),
                "relatesTo",
                format!("$.authenticators.value[{index}]"),
            )
        };
        let options: Value = offered.iter().enumerate().map(option).collect();
        self.offer(
            "select-authenticator-enroll",
            "/credential/enroll",
            &[json!({
                "name": "authenticator",
                "type": "object",
                "required": true,
                "options": options,
            })],
        );
        self.set(
            "authenticators",
            ion::array(offered.iter().map(IdxAuthenticator::describe)),
        );
    }

    pub(crate) fn enrollment(
        &mut self,
        authenticator: &IdxAuthenticator,
        enrollment: &EnrollmentStage,
    ) {
        let answer =
            |fields: Value| self.form("enroll-authenticator", "/challenge/answer", &[fields]);
        let mut current = authenticator.describe();
        let (form, data) = match enrollment {
            EnrollmentStage::PhoneNumber => {
                let fields = [
                    authenticator.id_field(),
                    authenticator.method_field(true),
                    ion::text("phoneNumber", "Phone number"),
                ];
                let field = with(
                    ion::nested("authenticator", &fields),
                    "label",
                    authenticator.label,
                );
                (
                    self.form(
                        "authenticator-enrollment-data",
                        "/credential/enroll",
                        &[field],
                    ),
                    json!({}),
                )
            }
            EnrollmentStage::Code(challenge) if challenge.factor == Factor::Totp => {
                let data = json!({
                    "qrcode": qr_code(&challenge.totp_uri()),
                    "sharedSecret": challenge.totp_secret(),
                });
                (answer(ion::passcode("Enter code", false)), data)
            }
            EnrollmentStage::Code(_) => {
                current = with(current, "resend", self.resend());
                (answer(ion::passcode("Enter code", false)), json!({}))
            }
            EnrollmentStage::Question => {
                let questions: Value = QUESTIONS
                    .iter()
                    .map(|(key, text)| json!({"questionKey": key, "question": text}))
                    .collect();
                (
                    answer(question_field()),
                    json!({"questionKeys": QUESTIONS.map(|(key, _)| key), "questions": questions}),
                )
            }
            EnrollmentStage::Recipient { channel } => {
                let field = if *channel == "email" {
                    ion::text("email", "Email")
                } else {
                    ion::text("phoneNumber", "Phone Number")
                };
                (
                    self.form("enrollment-channel-data", "/challenge/send", &[field]),
                    json!({"selectedChannel": channel}),
                )
            }
            EnrollmentStage::Activation { channel, phone } => {
                let (key, value) = match *channel {
                    "email" => ("email", phone.recipient().into()),
                    "sms" => ("phoneNumber", phone.recipient().into()),
                    _ => (
                        "qrcode",
                        qr_code(&format!(
                            "oktaverify://{}/?s={}&t={}",
                            phone.recipient(),
                            self.request.base,
                            self.transaction.ticket
                        )),
                    ),
                };
                let form = with(
                    self.form("enroll-poll", "/challenge/poll", &[]),
                    "refresh",
                    POLL_MILLIS,
                );
                (form, with(json!({"selectedChannel": channel}), key, value))
            }
            EnrollmentStage::Passkey(ceremony) => {
                let fields = ion::nested(
                    "credentials",
                    &[ion::hidden("attestation"), ion::hidden("clientData")],
                );
                (
                    answer(fields),
                    json!({"activationData": activation_data(ceremony, &self.transaction.user)}),
                )
            }
        };
        self.offer_related(form, CURRENT, with(current, "contextualData", data));
        if authenticator.key == OKTA_VERIFY {
            let fields = [
                authenticator.id_field(),
                ion::choice("channel", true, CHANNELS),
            ];
            let field = with(
                with(
                    ion::subform(authenticator.label, &fields),
                    "name",
                    "authenticator",
                ),
                "type",
                "object",
            );
            self.offer("select-enrollment-channel", "/credential/enroll", &[field]);
        }
        if self.transaction.enrollable().len() > 1 {
            self.enroll_menu();
        }
    }
}

fn qr_code(text: &str) -> Value {
    json!({"method": "embedded", "href": qr::data_uri(text), "type": "image/png"})
}

fn question_field() -> Value {
    let answer = with(ion::text("answer", "Answer"), "secret", true);
    let listed = with(
        ion::choice("questionKey", true, QUESTIONS),
        "label",
        "Choose a security question",
    );
    let options = [
        ion::subform("Choose a security question", &[listed, answer.clone()]),
        ion::subform(
            "Create my own security question",
            &[
                ion::preset("questionKey", "custom"),
                ion::text("question", "Create a security question"),
                answer,
            ],
        ),
    ];
    json!({"name": "credentials", "type": "object", "required": true, "options": options})
}

/// The WebAuthn creation options. Okta omits the RP id, which defaults to the org's host.
fn activation_data(ceremony: &Ceremony, user: &str) -> Value {
    json!({
        "rp": {"name": "Demo"},
        "user": {"id": base64url(sha256(user)), "name": user, "displayName": "Dana Demo"},
        "challenge": base64url(&ceremony.challenge),
        "pubKeyCredParams": [{"type": "public-key", "alg": ES256}],
        "attestation": "direct",
        "authenticatorSelection": {"userVerification": "preferred", "requireResidentKey": false},
    })
}

fn check_question(body: &Value) -> SubmitResult {
    match required(body, "credentials", "questionKey")? {
        "custom" => drop(required(body, "credentials", "question")?),
        key if QUESTIONS.iter().any(|(listed, _)| *listed == key) => {}
        _ => {
            return Err(IdxMessage::invalid(
                "questionKey",
                "Choose one of the questions on offer.",
            ));
        }
    }
    if required(body, "credentials", "answer")?.chars().count() < 4 {
        return Err(IdxMessage::invalid(
            "answer",
            "The security question answer must be at least 4 characters in length",
        ));
    }
    Ok(())
}

/// Checks for an E.164 number, with an optional extension after an `x`.
fn check_phone(number: &str) -> Result<&str, IdxMessage> {
    let digits = number.strip_prefix('+').unwrap_or_default();
    if digits.len() >= 7
        && digits
            .chars()
            .all(|digit| digit.is_ascii_digit() || digit == 'x')
    {
        Ok(number)
    } else {
        Err(IdxMessage::invalid(
            "phoneNumber",
            "Invalid phone number. Start with + and the country code.",
        ))
    }
}
