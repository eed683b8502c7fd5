//! Handles a posted form. A rejected submission leaves the session at its current step.

use serde_json::{Value, json};

use super::screens::{self, EXTERNAL, FORGOTTEN, OTHER_METHOD, REGISTER, RESEND, RESET, SKIP};
use super::session::{JourneySession, JourneyStage, KeyKind, UNLOCK};
use super::{ENTRY_URL, EntryLinks, validate};
use crate::demo::accounts::PolicyStep;
use crate::demo::challenge::{Challenge, Factor};
use crate::demo::util::{from_base64url, random_id};
use crate::demo::webauthn::Ceremony;
use crate::demo::wire::{ServerRequest, text_at, with_query};
use crate::demo::{Realm, password};

/// A response that has error messages and no forms.
pub(crate) struct Rejection {
    pub status: u16,
    pub messages: Value,
}

impl Rejection {
    fn global(text: &str) -> Self {
        Self {
            status: 400,
            messages: json!({"global": error(text)}),
        }
    }

    fn field(form: &str, widget: &str, text: &str) -> Self {
        Self {
            status: 400,
            messages: json!({form: {widget: error(text)}}),
        }
    }
}

fn error(text: &str) -> Value {
    json!({"type": "error", "text": text})
}

impl JourneySession {
    pub(crate) fn submit(
        &mut self,
        entry_links: &mut EntryLinks,
        realm: &mut Realm,
        request: &ServerRequest,
        form: &str,
    ) -> Result<(), Rejection> {
        let body = &self.validated(realm, request, form)?;
        match (form, &mut self.stage) {
            (RESET, _) => {
                self.user.clear();
                self.steps.clear();
                self.stage = JourneyStage::Identify;
            }
            (REGISTER, _) => self.stage = JourneyStage::Register,
            (FORGOTTEN, _) => self.stage = JourneyStage::Forgotten,
            (EXTERNAL, _) => self.stage = JourneyStage::Federate,
            (OTHER_METHOD, _) => self.begin_step(realm, request),
            (SKIP, _) => self.finish_step(realm, request),
            (
                RESEND,
                JourneyStage::Passcode(challenge) | JourneyStage::EnrollPasscode(challenge),
            ) => challenge.send(&realm.outbox),
            (RESEND, _) => self.challenge(Factor::MagicLink, realm, request),

            ("passkey", JourneyStage::Identify) => {
                self.user = asserted_user(KeyKind::Passkey, &self.passkey_ceremony, realm, body)?;
                self.stage = JourneyStage::Finished;
            }
            (_, JourneyStage::Identify) => {
                self.user = text_at(body, "/identifier").to_lowercase();
                match realm.users.find(&self.user) {
                    Some(user) if user.steps.first() == Some(&PolicyStep::Federate) => {
                        self.start_steps(user.steps.to_vec(), realm, request)
                    }
                    _ => self.stage = JourneyStage::Password,
                }
            }
            (_, JourneyStage::Password) => {
                let password = text_at(body, "/password");
                self.remember_me =
                    (body.get("keepMeLoggedIn") == Some(&Value::Bool(true))).then(random_id);
                match realm.users.authenticate(&self.user, password) {
                    None => {
                        return Err(Rejection::field(
                            form,
                            "password",
                            "Wrong email address or password.",
                        ));
                    }
                    Some(user) if user.locked => {
                        self.mail_entry(
                            PolicyStep::Vendor(UNLOCK),
                            "unlock your account",
                            entry_links,
                            realm,
                            request,
                        );
                        return Err(Rejection::global(
                            "Your account is locked. We have emailed you a link to unlock it.",
                        ));
                    }
                    Some(user) => self.start_steps(user.steps_after(password), realm, request),
                }
            }
            (_, JourneyStage::Register) => {
                let user = realm
                    .users
                    .register(text_at(body, "/email"), new_password(form, body)?)
                    .ok_or_else(|| {
                        Rejection::field(form, "email", "That email address is taken.")
                    })?;
                self.user.clone_from(&user.name);
                self.start_steps([PolicyStep::Verify(&[Factor::Email])], realm, request);
            }
            ("forgottenPasswordPhone", _) if realm.users.find(&self.user).is_some() => {
                self.start_steps(
                    [
                        PolicyStep::Verify(&[Factor::Sms]),
                        PolicyStep::ChangePassword,
                    ],
                    realm,
                    request,
                );
            }
            (_, JourneyStage::Forgotten) => {
                self.mail_entry(
                    PolicyStep::ChangePassword,
                    "reset your password",
                    entry_links,
                    realm,
                    request,
                );
                self.stage = JourneyStage::Result("If the account exists, we have sent it a link.");
            }

            (_, JourneyStage::Menu) => {
                let chosen = |factor: &&Factor| screens::method(**factor).0 == text_at(body, "/id");
                if let Some(factor) = self.factors().iter().find(chosen) {
                    self.challenge(*factor, realm, request);
                }
            }
            (_, JourneyStage::Passcode(challenge)) => {
                check_passcode(challenge, realm, form, body)?;
                if body.get("rememberDevice") == Some(&Value::Bool(true))
                    && let Some(user) = realm.users.find(&self.user)
                {
                    user.remembered_devices.insert(self.device.clone());
                }
                self.finish_step(realm, request);
            }
            (_, JourneyStage::MagicLink { opened: false, .. }) => {
                return Err(Rejection::global("The link has not been opened yet."));
            }
            (_, JourneyStage::Assert(key, ceremony)) => {
                if asserted_user(*key, ceremony, realm, body)? != self.user {
                    return Err(Rejection::global("That key belongs to another account."));
                }
                self.finish_step(realm, request);
            }

            (_, JourneyStage::EnrollMenu) => {
                let picked = body
                    .get("optional")
                    .and_then(Value::as_array)
                    .map_or(&[][..], Vec::as_slice);
                let is_picked =
                    |factor: &Factor| picked.contains(&screens::enrollment(*factor).0.into());
                self.picked = self.factors().iter().copied().filter(is_picked).collect();
                self.enroll_next(realm, request);
            }
            (_, JourneyStage::EnrollTarget(factor)) => {
                let factor = if text_at(body, "/method") == "voice" {
                    Factor::Voice
                } else {
                    *factor
                };
                let challenge =
                    Challenge::enrolling(factor, &self.user).to(text_at(body, "/target"));
                self.stage = JourneyStage::EnrollPasscode(challenge.sent(&realm.outbox));
            }
            (_, JourneyStage::EnrollPasscode(challenge)) => {
                check_passcode(challenge, realm, form, body)?;
                self.enroll_next(realm, request);
            }
            (_, JourneyStage::EnrollKey(key, ceremony)) => {
                let part = |name| binary(body, key.enrollment().id, name);
                let passkey = ceremony
                    .enroll(
                        &part("response/clientDataJSON")?,
                        &part("response/attestationObject")?,
                    )
                    .map_err(Rejection::global)?;
                if let Some(user) = realm.users.find(&self.user) {
                    user.passkeys.push(passkey);
                }
                self.enroll_next(realm, request);
            }

            (_, JourneyStage::NewPassword) => {
                let chosen = new_password(form, body)?;
                realm.users.set_password(&self.user, chosen);
                self.finish_step(realm, request);
            }
            (
                _,
                JourneyStage::MagicLink { .. }
                | JourneyStage::Consent
                | JourneyStage::Profile
                | JourneyStage::Widgets,
            ) => self.finish_step(realm, request),
            _ => return Err(Rejection::global("This step cannot be completed here.")),
        }
        Ok(())
    }

    /// Returns the posted body, if the form is on the current screen and every widget's validator passes.
    fn validated(
        &self,
        realm: &mut Realm,
        request: &ServerRequest,
        form: &str,
    ) -> Result<Value, Rejection> {
        let widgets = self
            .screen(realm)
            .and_then(|screen| screen.widgets(form))
            .ok_or_else(|| Rejection::global("That form is not on this screen."))?;
        let body = request
            .json()
            .filter(Value::is_object)
            .ok_or_else(|| Rejection::global("The body must be a JSON object."))?;
        let errors: Vec<_> = widgets
            .iter()
            .filter_map(|widget| {
                Some((
                    text_at(widget, "/id"),
                    error(validate::validation_error(widget, &body)?),
                ))
            })
            .collect();
        if errors.is_empty() {
            Ok(body)
        } else {
            Err(Rejection {
                status: 400,
                messages: json!({form: Value::from_iter(errors)}),
            })
        }
    }

    /// Mails a link that starts a new journey at this step, if the user exists.
    fn mail_entry(
        &self,
        step: PolicyStep,
        purpose: &str,
        entry_links: &mut EntryLinks,
        realm: &mut Realm,
        request: &ServerRequest,
    ) {
        if realm.users.find(&self.user).is_some() {
            let challenge = random_id();
            let link = with_query(&request.url(ENTRY_URL), &[("challenge", &challenge)]);
            realm
                .outbox
                .mail(&self.user, &format!("To {purpose}, open {link}"));
            entry_links.insert(challenge, (self.user.clone(), step));
        }
    }
}

/// Checks a passcode. The status for a wrong credential is undocumented, so a wrong passcode returns 200 and
/// a wrong password returns 400.
fn check_passcode(
    challenge: &Challenge,
    realm: &Realm,
    form: &str,
    body: &Value,
) -> Result<(), Rejection> {
    if challenge.verify(text_at(body, "/passcode"), &realm.outbox) {
        Ok(())
    } else {
        Err(Rejection {
            status: 200,
            ..Rejection::field(form, "passcode", "Wrong passcode.")
        })
    }
}

fn new_password<'a>(form: &str, body: &'a Value) -> Result<&'a str, Rejection> {
    let chosen = text_at(body, "/password");
    password::check(chosen).map_err(|lack| Rejection::field(form, "password", &lack))?;
    if chosen != text_at(body, "/passwordConfirmation") {
        return Err(Rejection::field(
            form,
            "passwordConfirmation",
            "The passwords do not match.",
        ));
    }
    Ok(chosen)
}

/// The owner of the credential that signed a posted assertion.
fn asserted_user(
    key: KeyKind,
    ceremony: &Ceremony,
    realm: &mut Realm,
    body: &Value,
) -> Result<String, Rejection> {
    let part = |name| binary(body, key.login().id, name);
    let user = realm
        .users
        .passkey_owner(&part("rawId")?)
        .ok_or_else(|| Rejection::global("That key is not enrolled."))?;
    ceremony
        .verify(
            &user.passkeys,
            &part("response/clientDataJSON")?,
            &part("response/authenticatorData")?,
            &part("response/signature")?,
        )
        .map_err(Rejection::global)?;
    Ok(user.name.clone())
}

fn binary(body: &Value, widget: &str, part: &str) -> Result<Vec<u8>, Rejection> {
    from_base64url(text_at(body, &format!("/{widget}/{part}")))
        .ok_or_else(|| Rejection::global("The credential is not in unpadded base64url."))
}
