//! Handles a posted form. A rejected submission leaves the transaction at its current step.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;

use super::authenticator::{Authenticator, OKTA_VERIFY};
use super::ion::Message;
use super::transaction::{RESET_PASSWORD, Stage, Transaction, UNLOCK};
use crate::demo::accounts::Step;
use crate::demo::challenge::{Factor, Verdict};
use crate::demo::wire::{Request, text_at};
use crate::demo::{Realm, password};

pub(crate) type Outcome = Result<(), Message>;

const BY_EMAIL: Step = Step::Verify(&[Factor::Email]);

impl Transaction {
    /// Handles a form posted to `action`, a path below `/idp/idx`.
    pub(crate) fn submit(
        &mut self,
        realm: &mut Realm,
        request: &Request,
        action: &str,
        body: &Value,
    ) -> Outcome {
        let can_skip = self.can_skip();
        match (action, &mut self.stage) {
            (_, Stage::Ended(message)) => return Err(message.clone()),
            ("/cancel", _) | ("/identify/select", Stage::SignUp) => self.restart(),
            ("/skip", _) if can_skip => self.finish_step(realm, request),

            ("/identify", Stage::Identify) => self.identify(realm, request, body)?,
            ("/challenge/answer", Stage::Password) => self.check_password(realm, request, body)?,
            ("/enroll", Stage::Identify) => self.enter(Stage::SignUp),
            ("/enroll/new", Stage::SignUp) => self.sign_up(realm, request, body)?,
            ("/recover", Stage::Identify) => self.enter(Stage::IdentifyRecovery),
            ("/recover", Stage::Password) | ("/identify", Stage::IdentifyRecovery) => {
                self.user = self.known_user(realm, body)?;
                self.todo = [BY_EMAIL, Step::Own(RESET_PASSWORD)].into();
                self.enter(Stage::Method(Authenticator::of(Factor::Email)));
            }
            ("/unlock-account", Stage::Identify) => self.enter(Stage::Unlock),
            ("/challenge", Stage::Unlock) => {
                Authenticator::chosen(vec![Authenticator::of(Factor::Email)], body)?;
                self.user = self.known_user(realm, body)?;
                self.follow([BY_EMAIL, Step::Own(UNLOCK)], realm, request);
            }

            ("/authenticators/poll" | "/challenge/poll", Stage::FastPass { .. }) => {
                if self.confirmed_elsewhere {
                    self.federated("fastpass@demo.test", realm, request);
                }
            }
            ("/authenticators/poll/cancel", Stage::FastPass { .. }) if self.user.is_empty() => {
                self.restart()
            }
            ("/authenticators/poll/cancel", Stage::FastPass { .. }) => {
                self.replace_step(Step::Verify(&[Factor::Totp]), realm, request)
            }

            ("/challenge", _) => {
                let authenticator = Authenticator::chosen(self.verifiable(), body)?;
                match authenticator.method(body)? {
                    Some(factor) => self.challenge(authenticator, factor, realm, request),
                    None => self.enter(Stage::Method(authenticator)),
                }
            }
            ("/challenge/answer", Stage::Challenge(authenticator, challenge)) => {
                let (field, refusal) = match challenge.factor {
                    Factor::Question => (
                        "answer",
                        Message::error(
                            403,
                            "authfactor.challenge.question_factor.answer_invalid",
                            "Your answer doesn't match our records. Please try again.",
                        ),
                    ),
                    _ if authenticator.key == OKTA_VERIFY => ("totp", Message::WRONG_CODE),
                    _ => ("passcode", Message::WRONG_CODE),
                };
                if !challenge.verify(required(body, "credentials", field)?, &realm.outbox) {
                    return Err(refusal.on(field));
                }
                self.finish_step(realm, request);
            }
            ("/challenge/answer", Stage::Passkey(ceremony)) => {
                let passkeys = realm
                    .users
                    .find(&self.user)
                    .map_or(&[][..], |user| &user.passkeys);
                ceremony
                    .verify(
                        passkeys,
                        &binary(body, "clientData")?,
                        &binary(body, "authenticatorData")?,
                        &binary(body, "signatureData")?,
                    )
                    .map_err(refuse_passkey)?;
                self.finish_step(realm, request);
            }
            ("/challenge/resend", Stage::Challenge(_, challenge)) => challenge.send(&realm.outbox),
            ("/challenge/resend", Stage::PushRejected(authenticator)) => {
                let (factor, authenticator) = (authenticator.factor, authenticator.clone());
                self.challenge(authenticator, factor, realm, request);
            }
            ("/challenge/poll", Stage::Challenge(authenticator, challenge))
                if challenge.factor.is_push() =>
            {
                match challenge.poll() {
                    Verdict::Pending => {}
                    Verdict::Approved => self.finish_step(realm, request),
                    Verdict::Denied => {
                        let rejected = Stage::PushRejected(authenticator.clone());
                        self.enter(rejected);
                        return Err(Message::error(
                            200,
                            "api.authn.poll.error.push_rejected",
                            "You have chosen to reject this login.",
                        ));
                    }
                }
            }
            ("/challenge/poll", Stage::Challenge(..)) => {
                if self.confirmed_elsewhere {
                    self.finish_step(realm, request);
                }
            }

            ("/challenge/answer", Stage::NewPassword { .. }) => {
                let chosen = new_password(body)?;
                if let Some(user) = realm.users.find(&self.user) {
                    user.new_password = Some(chosen.to_owned());
                }
                self.finish_step(realm, request);
            }
            ("/consent", Stage::Consent | Stage::GranularConsent) => {
                self.consent(realm, request, body)?
            }
            ("/enroll/update", Stage::Profile) => {
                required(body, "userProfile", "department")?;
                self.finish_step(realm, request);
            }
            (_, Stage::EnrollMenu | Stage::Enroll(..)) => {
                self.submit_enrollment(realm, request, action, body)?
            }
            _ => return Err(Message::NOT_ON_OFFER),
        }
        Ok(())
    }

    fn identify(&mut self, realm: &mut Realm, request: &Request, body: &Value) -> Outcome {
        let name = text_at(body, "/identifier").to_lowercase();
        if name.is_empty() {
            return Err(blank("identifier"));
        }
        if self.authorization.wants("captcha")
            && text_at(body, "/captchaVerify/captchaToken").is_empty()
        {
            return Err(Message::error(
                400,
                "idx.error.captcha",
                "The CAPTCHA could not be verified.",
            ));
        }
        self.user = name;
        self.remember_device = body.get("rememberMe") == Some(&Value::Bool(true));
        match realm.users.find(&self.user) {
            Some(user) if user.steps.first() == Some(&Step::Federate) => {
                self.follow(user.steps.to_vec(), realm, request)
            }
            _ if self.authorization.wants("identifier-first") => self.enter(Stage::Password),
            _ => self
                .check_password(realm, request, body)
                .inspect_err(|_| self.user.clear())?,
        }
        Ok(())
    }

    fn check_password(&mut self, realm: &mut Realm, request: &Request, body: &Value) -> Outcome {
        let password = required(body, "credentials", "passcode")?;
        let user = realm
            .users
            .authenticate(&self.user, password)
            .ok_or(match self.stage {
                Stage::Password => {
                    Message::error(403, "incorrectPassword", "Password is incorrect")
                }
                _ => Message::error(401, "errors.E0000004", "Authentication failed"),
            })?;
        if user.locked {
            self.notice = Some(Message::info(
                "oie.selfservice.unlock_user.locked",
                "Your account is locked. Verify your email to unlock it.",
            ));
            self.enter(Stage::Unlock);
        } else {
            self.follow(user.steps_after(password), realm, request);
        }
        Ok(())
    }

    fn sign_up(&mut self, realm: &mut Realm, request: &Request, body: &Value) -> Outcome {
        required(body, "userProfile", "firstName")?;
        required(body, "userProfile", "lastName")?;
        let email = required(body, "userProfile", "email")?;
        if !email.contains('@') {
            return Err(Message::invalid(
                "email",
                "'Email' must be in the form of an email address",
            ));
        }
        let user = realm
            .users
            .register(email, new_password(body)?)
            .ok_or_else(|| Message::invalid("email", "A user with this Email already exists"))?;
        self.user.clone_from(&user.name);
        self.follow([Step::Enroll(&[Factor::Email])], realm, request);
        Ok(())
    }

    fn consent(&mut self, realm: &mut Realm, request: &Request, body: &Value) -> Outcome {
        if !body
            .get("consent")
            .and_then(Value::as_bool)
            .ok_or_else(|| blank("consent"))?
        {
            self.enter(Stage::Ended(Message::error(
                400,
                "idx.error.code.access_denied",
                "You declined to give the application access.",
            )));
            return Ok(());
        }
        // The dots are part of the scope's name, and must not have been read as nesting.
        let answered = |scope| {
            body.get("optedScopes")
                .and_then(|scopes| scopes.get(scope))
                .is_some_and(Value::is_boolean)
        };
        if matches!(self.stage, Stage::GranularConsent)
            && !["openid", "demo.orders.read"].into_iter().all(answered)
        {
            return Err(Message::invalid(
                "optedScopes",
                "Every scope needs an answer.",
            ));
        }
        self.finish_step(realm, request);
        Ok(())
    }

    /// Returns the user that the login has identified, or else the user in the form's `identifier`.
    fn known_user(&self, realm: &mut Realm, body: &Value) -> Result<String, Message> {
        let name = if self.user.is_empty() {
            text_at(body, "/identifier")
        } else {
            &self.user
        };
        let user = realm.users.find(name).ok_or(Message::error(
            400,
            "idx.unknown.user",
            "There is no account with that username.",
        ))?;
        Ok(user.name.clone())
    }
}

/// The text of a nested field, which must not be empty.
pub(crate) fn required<'a>(
    body: &'a Value,
    parent: &str,
    field: &'static str,
) -> Result<&'a str, Message> {
    match text_at(body, &format!("/{parent}/{field}")) {
        "" => Err(blank(field)),
        text => Ok(text),
    }
}

/// Decodes a WebAuthn field. Okta's clients send these in padded standard base64.
pub(crate) fn binary(body: &Value, field: &'static str) -> Result<Vec<u8>, Message> {
    STANDARD
        .decode(required(body, "credentials", field)?)
        .map_err(|_| refuse_passkey("The credential is not in base64."))
}

pub(crate) fn refuse_passkey(reason: &'static str) -> Message {
    Message::error(
        400,
        "authfactor.webauthn.error.assertion_validation_failure",
        reason,
    )
}

fn new_password(body: &Value) -> Result<&str, Message> {
    let chosen = required(body, "credentials", "passcode")?;
    password::check(chosen).map_err(|lack| Message::invalid("passcode", lack))?;
    Ok(chosen)
}

fn blank(field: &'static str) -> Message {
    Message::invalid(field, "This field cannot be left blank")
}
