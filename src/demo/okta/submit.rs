//! Handles a posted form. A rejected submission leaves the transaction at its current step.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;

use super::authenticator::{IdxAuthenticator, OKTA_VERIFY};
use super::ion::IdxMessage;
use super::transaction::{IdxStage, RESET_PASSWORD, Transaction, UNLOCK};
use crate::demo::accounts::PolicyStep;
use crate::demo::challenge::{ApprovalStatus, Factor};
use crate::demo::wire::{ServerRequest, text_at};
use crate::demo::{Realm, password};

pub(crate) type SubmitResult = Result<(), IdxMessage>;

const BY_EMAIL: PolicyStep = PolicyStep::Verify(&[Factor::Email]);

impl Transaction {
    /// Handles a form posted to `action`, a path below `/idp/idx`.
    pub(crate) fn submit(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        action: &str,
        body: &Value,
    ) -> SubmitResult {
        let can_skip = self.can_skip();
        match (action, &mut self.stage) {
            (_, IdxStage::Ended(message)) => return Err(message.clone()),
            ("/cancel", _) | ("/identify/select", IdxStage::SignUp) => self.restart(),
            ("/skip", _) if can_skip => self.finish_step(realm, request),

            ("/identify", IdxStage::Identify) => self.identify(realm, request, body)?,
            ("/challenge/answer", IdxStage::Password) => {
                self.check_password(realm, request, body)?
            }
            ("/enroll", IdxStage::Identify) => self.enter(IdxStage::SignUp),
            ("/enroll/new", IdxStage::SignUp) => self.sign_up(realm, request, body)?,
            ("/recover", IdxStage::Identify) => self.enter(IdxStage::IdentifyRecovery),
            ("/recover", IdxStage::Password) | ("/identify", IdxStage::IdentifyRecovery) => {
                self.user = self.known_user(realm, body)?;
                self.steps = [BY_EMAIL, PolicyStep::Vendor(RESET_PASSWORD)].into();
                self.enter(IdxStage::Method(IdxAuthenticator::of(Factor::Email)));
            }
            ("/unlock-account", IdxStage::Identify) => self.enter(IdxStage::Unlock),
            ("/challenge", IdxStage::Unlock) => {
                IdxAuthenticator::chosen(vec![IdxAuthenticator::of(Factor::Email)], body)?;
                self.user = self.known_user(realm, body)?;
                self.start_steps([BY_EMAIL, PolicyStep::Vendor(UNLOCK)], realm, request);
            }

            ("/authenticators/poll" | "/challenge/poll", IdxStage::FastPass { .. }) => {
                if self.confirmed_out_of_band {
                    self.federated("fastpass@demo.test", realm, request);
                }
            }
            ("/authenticators/poll/cancel", IdxStage::FastPass { .. }) if self.user.is_empty() => {
                self.restart()
            }
            ("/authenticators/poll/cancel", IdxStage::FastPass { .. }) => {
                self.replace_step(PolicyStep::Verify(&[Factor::Totp]), realm, request)
            }

            ("/challenge", _) => {
                let authenticator = IdxAuthenticator::chosen(self.verifiable(), body)?;
                match authenticator.method(body)? {
                    Some(factor) => self.challenge(authenticator, factor, realm, request),
                    None => self.enter(IdxStage::Method(authenticator)),
                }
            }
            ("/challenge/answer", IdxStage::Challenge(authenticator, challenge)) => {
                let (field, error) = match challenge.factor {
                    Factor::Question => (
                        "answer",
                        IdxMessage::error(
                            403,
                            "authfactor.challenge.question_factor.answer_invalid",
                            "Your answer doesn't match our records. Please try again.",
                        ),
                    ),
                    _ if authenticator.key == OKTA_VERIFY => ("totp", IdxMessage::WRONG_CODE),
                    _ => ("passcode", IdxMessage::WRONG_CODE),
                };
                if !challenge.verify(required(body, "credentials", field)?, &realm.outbox) {
                    return Err(error.on(field));
                }
                self.finish_step(realm, request);
            }
            ("/challenge/answer", IdxStage::Passkey(ceremony)) => {
                let passkeys = realm.users.passkeys(&self.user);
                ceremony
                    .verify(
                        passkeys,
                        &binary(body, "clientData")?,
                        &binary(body, "authenticatorData")?,
                        &binary(body, "signatureData")?,
                    )
                    .map_err(passkey_error)?;
                self.finish_step(realm, request);
            }
            ("/challenge/resend", IdxStage::Challenge(_, challenge)) => {
                challenge.send(&realm.outbox)
            }
            ("/challenge/resend", IdxStage::PushRejected(authenticator)) => {
                let (factor, authenticator) = (authenticator.factor, authenticator.clone());
                self.challenge(authenticator, factor, realm, request);
            }
            ("/challenge/poll", IdxStage::Challenge(authenticator, challenge))
                if challenge.factor.is_push() =>
            {
                match challenge.poll() {
                    ApprovalStatus::Pending => {}
                    ApprovalStatus::Approved => self.finish_step(realm, request),
                    ApprovalStatus::Denied => {
                        let rejected = IdxStage::PushRejected(authenticator.clone());
                        self.enter(rejected);
                        return Err(IdxMessage::error(
                            200,
                            "api.authn.poll.error.push_rejected",
                            "You have chosen to reject this login.",
                        ));
                    }
                }
            }
            ("/challenge/poll", IdxStage::Challenge(..)) => {
                if self.confirmed_out_of_band {
                    self.finish_step(realm, request);
                }
            }

            ("/challenge/answer", IdxStage::NewPassword { .. }) => {
                let chosen = new_password(body)?;
                realm.users.set_password(&self.user, chosen);
                self.finish_step(realm, request);
            }
            ("/consent", IdxStage::Consent | IdxStage::GranularConsent) => {
                self.consent(realm, request, body)?
            }
            ("/enroll/update", IdxStage::Profile) => {
                required(body, "userProfile", "department")?;
                self.finish_step(realm, request);
            }
            (_, IdxStage::EnrollMenu | IdxStage::Enroll(..)) => {
                self.submit_enrollment(realm, request, action, body)?
            }
            _ => return Err(IdxMessage::NOT_ALLOWED),
        }
        Ok(())
    }

    fn identify(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> SubmitResult {
        let name = text_at(body, "/identifier").to_lowercase();
        if name.is_empty() {
            return Err(blank("identifier"));
        }
        if self.authorization.wants("captcha")
            && text_at(body, "/captchaVerify/captchaToken").is_empty()
        {
            return Err(IdxMessage::error(
                400,
                "idx.error.captcha",
                "The CAPTCHA could not be verified.",
            ));
        }
        self.user = name;
        self.remember_device = body.get("rememberMe") == Some(&Value::Bool(true));
        match realm.users.find(&self.user) {
            Some(user) if user.steps.first() == Some(&PolicyStep::Federate) => {
                self.start_steps(user.steps.to_vec(), realm, request)
            }
            _ if self.authorization.wants("identifier-first") => self.enter(IdxStage::Password),
            _ => self
                .check_password(realm, request, body)
                .inspect_err(|_| self.user.clear())?,
        }
        Ok(())
    }

    fn check_password(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> SubmitResult {
        let password = required(body, "credentials", "passcode")?;
        let user = realm
            .users
            .authenticate(&self.user, password)
            .ok_or(match self.stage {
                IdxStage::Password => {
                    IdxMessage::error(403, "incorrectPassword", "Password is incorrect")
                }
                _ => IdxMessage::error(401, "errors.E0000004", "Authentication failed"),
            })?;
        if user.locked {
            self.notice = Some(IdxMessage::info(
                "oie.selfservice.unlock_user.locked",
                "Your account is locked. Verify your email to unlock it.",
            ));
            self.enter(IdxStage::Unlock);
        } else {
            self.start_steps(user.steps_after(password), realm, request);
        }
        Ok(())
    }

    fn sign_up(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> SubmitResult {
        required(body, "userProfile", "firstName")?;
        required(body, "userProfile", "lastName")?;
        let email = required(body, "userProfile", "email")?;
        if !email.contains('@') {
            return Err(IdxMessage::invalid(
                "email",
                "'Email' must be in the form of an email address",
            ));
        }
        let user = realm
            .users
            .register(email, new_password(body)?)
            .ok_or_else(|| IdxMessage::invalid("email", "A user with this Email already exists"))?;
        self.user.clone_from(&user.name);
        self.start_steps([PolicyStep::Enroll(&[Factor::Email])], realm, request);
        Ok(())
    }

    fn consent(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> SubmitResult {
        if !body
            .get("consent")
            .and_then(Value::as_bool)
            .ok_or_else(|| blank("consent"))?
        {
            self.enter(IdxStage::Ended(IdxMessage::error(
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
        if matches!(self.stage, IdxStage::GranularConsent)
            && !["openid", "demo.orders.read"].into_iter().all(answered)
        {
            return Err(IdxMessage::invalid(
                "optedScopes",
                "Every scope needs an answer.",
            ));
        }
        self.finish_step(realm, request);
        Ok(())
    }

    /// Returns the user that the login has identified, or else the user in the form's `identifier`.
    fn known_user(&self, realm: &mut Realm, body: &Value) -> Result<String, IdxMessage> {
        let name = if self.user.is_empty() {
            text_at(body, "/identifier")
        } else {
            &self.user
        };
        let user = realm.users.find(name).ok_or(IdxMessage::error(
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
) -> Result<&'a str, IdxMessage> {
    match text_at(body, &format!("/{parent}/{field}")) {
        "" => Err(blank(field)),
        text => Ok(text),
    }
}

/// Decodes a WebAuthn field. Okta's clients send these in padded standard base64.
pub(crate) fn binary(body: &Value, field: &'static str) -> Result<Vec<u8>, IdxMessage> {
    STANDARD
        .decode(required(body, "credentials", field)?)
        .map_err(|_| passkey_error("The credential is not in base64."))
}

pub(crate) fn passkey_error(reason: &'static str) -> IdxMessage {
    IdxMessage::error(
        400,
        "authfactor.webauthn.error.assertion_validation_failure",
        reason,
    )
}

fn new_password(body: &Value) -> Result<&str, IdxMessage> {
    let chosen = required(body, "credentials", "passcode")?;
    password::check(chosen).map_err(|lack| IdxMessage::invalid("passcode", lack))?;
    Ok(chosen)
}

fn blank(field: &'static str) -> IdxMessage {
    IdxMessage::invalid(field, "This field cannot be left blank")
}
