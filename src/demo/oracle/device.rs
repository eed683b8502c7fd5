//! Oracle's second factors, which its API calls devices.
//!
//! [`Device`] maps each factor to its wire names. [`FactorCheck`] is one verification or enrollment in
//! progress: it sends the code or push, describes the input that it expects, and checks the answer. `login`
//! decides which device is used.

use std::collections::HashSet;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::BASE;
use super::call::ApiCall;
use super::failure::AuthFailure;
use crate::demo::challenge::{
    ApprovalStatus, Challenge, Factor, MASKED_PHONE, QUESTION, masked_email,
};
use crate::demo::qr;
use crate::demo::util::{base64url, from_base64url, hex, random_id, sha256};
use crate::demo::webauthn::{Ceremony, ES256};
use crate::demo::wire::{ServerReply, ServerRequest, text_at, with_query};

pub(crate) const DUO_PAGE: &str = "/duo";
/// The redirect URI that an administrator would have configured in Duo.
const DUO_REDIRECT: &str = "http://127.0.0.1:8765/callback";
const YUBICO_OTP: &str = "ccccccbdefghijklnrtuvcbdefghijklnrtuvcbdefgh";

pub(crate) const QUESTION_ID: &str = "LeastLikedFood";
const QUESTIONS: [(&str, &str); 4] = [
    (QUESTION_ID, QUESTION),
    ("FirstStreet", "On which street did you first live?"),
    ("FirstConcert", "Whose concert did you first go to?"),
    ("FirstTeacher", "What was your first teacher called?"),
];
const QUESTIONS_TO_SET_UP: usize = 2;
const MIN_ANSWER_LENGTH: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Device {
    Common(Factor),
    Yubikey,
    Duo,
}

impl Device {
    /// The device's `authFactor` value.
    pub(crate) fn factor(self) -> &'static str {
        match self {
            Self::Common(Factor::Totp | Factor::SpareTotp) => "TOTP",
            Self::Common(Factor::Email | Factor::MagicLink) => "EMAIL",
            Self::Common(Factor::Sms) => "SMS",
            Self::Common(Factor::Voice) => "PHONE_CALL",
            Self::Common(Factor::Push | Factor::PushNumber | Factor::PushDenied) => "PUSH",
            Self::Common(Factor::Question) => "SECURITY_QUESTIONS",
            Self::Common(Factor::BackupCode) => "BYPASSCODE",
            Self::Common(Factor::Passkey) => "FIDO_AUTHENTICATOR",
            Self::Yubikey => "YUBICO_OTP",
            Self::Duo => "DUO_SECURITY",
        }
    }

    pub(crate) fn name(self, user: &str) -> Option<String> {
        let name = match self {
            Self::Common(Factor::Question | Factor::BackupCode) => return None,
            Self::Common(Factor::Email) => return Some(masked_email(user)),
            Self::Common(Factor::Sms | Factor::Voice) => MASKED_PHONE,
            Self::Common(Factor::SpareTotp) => "Dana's tablet",
            Self::Common(Factor::Passkey) | Self::Yubikey => "Dana's key",
            Self::Common(_) | Self::Duo => "Dana's phone",
        };
        Some(name.to_owned())
    }

    pub(crate) fn id(self) -> String {
        let name = self.name("").unwrap_or_default();
        hex(&sha256(name + self.factor())).split_off(32)
    }

    pub(crate) fn gets_codes(self) -> bool {
        matches!(self.factor(), "SMS" | "EMAIL" | "PHONE_CALL")
    }

    /// Whether the client must select the device in a separate request before it can answer.
    pub(crate) fn needs_selection(self) -> bool {
        self.gets_codes()
            || matches!(
                self.factor(),
                "PUSH" | "FIDO_AUTHENTICATOR" | "DUO_SECURITY"
            )
    }

    /// The `credentials` fields of the device's `enrollment` request.
    pub(crate) fn enrollment_fields(self) -> &'static [&'static str] {
        match self.factor() {
            "TOTP" => &["offlineTotp"],
            "SMS" => &["phoneNumber", "countryCode"],
            "PHONE_CALL" => &["phoneNumber", "landLine"],
            "YUBICO_OTP" => &["serialNumber", "publicId", "privateId", "secretKey"],
            _ => &[],
        }
    }
}

/// A verification or enrollment of one device, in progress.
pub(crate) struct FactorCheck {
    pub device: Device,
    user: String,
    is_new: bool,
    expected: ExpectedAnswer,
    /// True while the user's phone has yet to answer.
    pub is_pending: bool,
}

/// The answer that a [`FactorCheck`] expects.
enum ExpectedAnswer {
    Typed(Challenge),
    /// Oracle's mobile app reports directly to the server, so the client polls.
    Polled(Challenge),
    NewQuestions,
    Yubico,
    /// The ceremony, its challenge as sent on the wire, and the ids of the user's credentials.
    Fido(Ceremony, String, Vec<Vec<u8>>),
    /// The `state` of the Duo request.
    Duo(String),
}

impl FactorCheck {
    pub(crate) fn verifying(device: Device, user: &str, call: &mut ApiCall) -> Self {
        let mut check = Self::new(device, user, false, call);
        check.send(call);
        if let ExpectedAnswer::Polled(push) = &mut check.expected {
            // The response that announces a push counts as its first poll.
            check.is_pending = push.poll() == ApprovalStatus::Pending;
        }
        check
    }

    pub(crate) fn enrolling(
        device: Device,
        user: &str,
        call: &mut ApiCall,
    ) -> Result<Self, AuthFailure> {
        let mut check = Self::new(device, user, true, call);
        let lacks = |name: &&str| call.credential(name).is_empty();
        match device {
            Device::Common(Factor::Totp) if call.is_set("/credentials/offlineTotp") => {
                check.expected = ExpectedAnswer::Typed(Challenge::enrolling(Factor::Totp, user));
            }
            Device::Common(Factor::Totp) => {
                check.expected = ExpectedAnswer::Polled(Challenge::new(Factor::Push, user));
            }
            Device::Common(factor @ (Factor::Sms | Factor::Voice)) => {
                let number = ["countryCode", "phoneNumber"].map(|name| call.credential(name));
                let number = number.concat();
                let digits = number.strip_prefix('+').unwrap_or_default();
                if digits.len() < 8 || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                    return Err(AuthFailure::BAD_PHONE);
                }
                check.expected = ExpectedAnswer::Typed(Challenge::new(factor, user).to(&number));
            }
            Device::Common(Factor::Email) if !lacks(&"recoveryEmail") => {
                let address = call.credential("recoveryEmail");
                check.expected =
                    ExpectedAnswer::Typed(Challenge::new(Factor::Email, user).to(address));
            }
            Device::Common(Factor::Question) => check.expected = ExpectedAnswer::NewQuestions,
            Device::Common(Factor::Passkey) => check_origin(call)?,
            Device::Yubikey if device.enrollment_fields().iter().any(lacks) => {
                return Err(AuthFailure::MISSING);
            }
            _ => {}
        }
        check.send(call);
        Ok(check)
    }

    fn new(device: Device, user: &str, is_new: bool, call: &mut ApiCall) -> Self {
        let expected = match device {
            Device::Common(Factor::Passkey) => {
                // Oracle's client uses the challenge string's bytes without decoding them.
                let (mut ceremony, challenge) = (Ceremony::new(call.request), random_id());
                ceremony.challenge = challenge.clone().into_bytes();
                let owner = call.realm.users.find(user);
                let passkeys = owner.iter().flat_map(|owner| &owner.passkeys);
                let ids = passkeys.map(|passkey| passkey.id.clone()).collect();
                ExpectedAnswer::Fido(ceremony, challenge, ids)
            }
            Device::Common(push) if push.is_push() => {
                ExpectedAnswer::Polled(Challenge::new(push, user))
            }
            Device::Common(factor) => ExpectedAnswer::Typed(Challenge::new(factor, user)),
            Device::Yubikey => ExpectedAnswer::Yubico,
            Device::Duo => ExpectedAnswer::Duo(random_id()),
        };
        Self {
            device,
            user: user.to_owned(),
            is_new,
            expected,
            is_pending: false,
        }
    }

    pub(crate) fn send(&mut self, call: &ApiCall) {
        let outbox = &call.realm.outbox;
        match &mut self.expected {
            ExpectedAnswer::Typed(challenge) | ExpectedAnswer::Polled(challenge) => {
                challenge.send(outbox)
            }
            ExpectedAnswer::Yubico => {
                outbox.hint(&self.user, &format!("Your key types code {YUBICO_OTP}"))
            }
            _ => {}
        }
    }

    /// Checks the request's answer. Returns true if the factor is verified, and false while the phone has yet
    /// to answer. A wrong answer is an error.
    pub(crate) fn verify_answer(&mut self, call: &mut ApiCall) -> Result<bool, AuthFailure> {
        let (is_right, failure) = match &mut self.expected {
            ExpectedAnswer::Polled(push) => {
                let approval = push.poll();
                self.is_pending = approval == ApprovalStatus::Pending;
                if self.is_pending {
                    return Ok(false);
                }
                (approval == ApprovalStatus::Approved, AuthFailure::FAILED)
            }
            ExpectedAnswer::Typed(challenge) => {
                let (field, failure) = match challenge.factor {
                    Factor::Question
                        if call.credential("questions/0/questionId") != QUESTION_ID =>
                    {
                        return Err(AuthFailure::MISSING);
                    }
                    Factor::Question => ("questions/0/answer", AuthFailure::WRONG_ANSWER),
                    Factor::BackupCode => ("bypassCode", AuthFailure::WRONG_CODE),
                    _ => ("otpCode", AuthFailure::WRONG_CODE),
                };
                let answer = call.credential(field);
                (challenge.verify(answer, &call.realm.outbox), failure)
            }
            ExpectedAnswer::NewQuestions => return check_questions(call).map(|()| true),
            ExpectedAnswer::Yubico => (
                call.credential("otpCode") == YUBICO_OTP,
                AuthFailure::WRONG_CODE,
            ),
            ExpectedAnswer::Fido(ceremony, ..) => {
                check_origin(call)?;
                return check_passkey(ceremony, &self.user, self.is_new, call).map(|()| true);
            }
            ExpectedAnswer::Duo(state) => (
                call.credential("duoSecurityAuthzState") == state
                    && call.credential("duoSecurityAuthzCode") == duo_code(state),
                AuthFailure::FAILED,
            ),
        };
        is_right.then_some(true).ok_or(failure)
    }

    /// Builds the response member that is named after the factor, such as `TOTP`.
    pub(crate) fn describe(&self, request: &ServerRequest) -> Option<Value> {
        let qr_code = |content: &str| json!({"content": content, "imageType": "image/png", "imageData": qr::png_base64(content)});
        Some(match &self.expected {
            ExpectedAnswer::Polled(_) if self.is_new => {
                let link = format!("oraclemobileauthenticator://totp/{}?issuer=Demo", self.user);
                json!({"qrCode": qr_code(&link)})
            }
            ExpectedAnswer::Polled(_) => return None,
            ExpectedAnswer::Typed(app) if self.is_new && app.factor == Factor::Totp => {
                json!({"credentials": ["otpCode"], "qrCode": qr_code(&app.totp_uri())})
            }
            ExpectedAnswer::Typed(_) | ExpectedAnswer::Yubico => prompt(self.device),
            ExpectedAnswer::NewQuestions => json!({
                "credentials": ["questionId", "answer", "hint"],
                "secQuesSettings": {
                    "numQuestionsToSetup": QUESTIONS_TO_SET_UP.to_string(),
                    "minAnswerLength": MIN_ANSWER_LENGTH.to_string(),
                    "numQuestionsToAns": "1",
                    "maxFieldLength": "100",
                },
                "questions": QUESTIONS.map(|(id, text)| json!({"questionId": id, "text": text})),
            }),
            ExpectedAnswer::Fido(ceremony, challenge, ids) => {
                let listed = |id| json!({"type": "public-key", "id": STANDARD.encode(id)});
                let known: Vec<_> = ids.iter().map(listed).collect();
                let mut options = vec![
                    ("challenge", json!(challenge)),
                    ("rpId", json!(ceremony.rp_id)),
                    ("timeout", json!(60_000)),
                    ("authSelectionUserVerification", json!("PREFERRED")),
                ];
                if self.is_new {
                    options.extend([
                        ("rpName", json!("Demo")),
                        ("userId", json!(hex(&sha256(&self.user)).split_off(32))),
                        ("userName", json!(self.user)),
                        ("attestation", json!("NONE")),
                        (
                            "publicKeyAlgorithms",
                            json!([{"alg": ES256, "type": "public-key"}]),
                        ),
                        ("excludeCredentials", json!(known)),
                    ]);
                } else {
                    options.push(("allowCredentials", json!(known)));
                }
                let pair = |(name, value)| json!({"name": name, "value": value});
                let options: Vec<_> = options.into_iter().map(pair).collect();
                json!({"credentials": ["fidoAssertion"], "fidoData": options})
            }
            ExpectedAnswer::Duo(state) => {
                let page = request.url(&format!("{BASE}{DUO_PAGE}"));
                json!({
                    "credentials": ["duoSecurityAuthzCode", "duoSecurityAuthzState"],
                    "authnDetails": {"duoSecurityAuthzRequest": with_query(&page, &[("state", state)])},
                })
            }
        })
    }
}

/// Builds the response member for a factor whose answer is typed.
pub(crate) fn prompt(device: Device) -> Value {
    match device {
        Device::Common(Factor::Question) => json!({
            "credentials": ["questionId", "answer"],
            "questions": [{"questionId": QUESTION_ID, "text": QUESTION, "hint": "green"}],
        }),
        Device::Common(Factor::BackupCode) => json!({"credentials": ["bypassCode"]}),
        _ => json!({"credentials": ["otpCode"]}),
    }
}

/// Simulates Duo's page, with a user who approves immediately.
pub(crate) fn duo_page(request: &ServerRequest) -> ServerReply {
    let state = request.query.get("state").unwrap_or_default();
    let result = [("duo_code", &*duo_code(state)), ("state", state)];
    ServerReply::redirect(&with_query(DUO_REDIRECT, &result))
}

fn duo_code(state: &str) -> String {
    base64url(sha256(state))
}

fn check_origin(call: &ApiCall) -> Result<(), AuthFailure> {
    let is_ours = text_at(call.body, "/origin") == call.request.base;
    is_ours.then_some(()).ok_or(AuthFailure::MISSING)
}

fn check_passkey(
    ceremony: &Ceremony,
    user: &str,
    is_new: bool,
    call: &mut ApiCall,
) -> Result<(), AuthFailure> {
    let credential: Value =
        serde_json::from_str(call.credential("fidoAssertion")).map_err(|_| AuthFailure::MISSING)?;
    let part = |name| from_base64url(text_at(&credential, &format!("/response/{name}")));
    let part = |name| part(name).unwrap_or_default();
    let passkeys = &mut call
        .realm
        .users
        .find(user)
        .ok_or(AuthFailure::STALE)?
        .passkeys;
    let client_data = part("clientDataJSON");
    let outcome = if is_new {
        let enrolled = ceremony.enroll(&client_data, &part("attestationObject"));
        enrolled.map(|passkey| passkeys.push(passkey))
    } else {
        let data = part("authenticatorData");
        ceremony.verify(passkeys, &client_data, &data, &part("signature"))
    };
    outcome.map_err(|message| AuthFailure {
        message,
        ..AuthFailure::FAILED
    })
}

fn check_questions(call: &ApiCall) -> Result<(), AuthFailure> {
    let list = call.body.pointer("/credentials/questions");
    let list = list.and_then(Value::as_array).ok_or(AuthFailure::MISSING)?;
    let all = |name| list.iter().map(move |entry| text_at(entry, name));
    let repeats = |name| all(name).collect::<HashSet<_>>().len() < list.len();
    let is_unknown = |id| QUESTIONS.iter().all(|(known, _)| *known != id);
    let is_short = |answer: &str| answer.chars().count() < MIN_ANSWER_LENGTH;
    let hint_is_answer = |(answer, hint)| answer == hint;
    let (code, message) = if list.len() != QUESTIONS_TO_SET_UP {
        (1022, "Set up two questions.")
    } else if all("/questionId").any(is_unknown) {
        (1018, "That question is not on offer.")
    } else if repeats("/questionId") {
        (1024, "Choose different questions.")
    } else if all("/answer").any(is_short) {
        (1021, "An answer is too short.")
    } else if repeats("/answer") {
        (1020, "Give each question an answer of its own.")
    } else if all("/answer").zip(all("/hint")).any(hint_is_answer) {
        (1023, "A hint must differ from its answer.")
    } else {
        return Ok(());
    };
    Err(AuthFailure::new(400, code, message))
}
