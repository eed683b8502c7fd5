//! The state machine of one Okta login.
//!
//! `todo` holds the policy steps that remain, and `stage` says which form the client must submit next. One
//! step can pass through several stages, such as a menu and then a challenge. `submit` advances the state,
//! and `view` turns it into a response.

use std::collections::VecDeque;

use serde_json::json;

use super::authenticator::Authenticator;
use super::ion::Message;
use super::{DEVICE_COOKIE, FASTPASS_REPORT, MAGIC_LINK};
use crate::demo::Realm;
use crate::demo::accounts::{Account, Step};
use crate::demo::challenge::{Challenge, Factor};
use crate::demo::oauth::{Authorization, Grant};
use crate::demo::util::random_id;
use crate::demo::webauthn::Ceremony;
use crate::demo::wire::{Request, with_query};

pub(crate) const ACTIVATE: &str = "activate";
pub(crate) const FASTPASS: &str = "fastpass";
pub(crate) const GRANULAR_CONSENT: &str = "granular-consent";
pub(crate) const RESET_PASSWORD: &str = "reset-password";
pub(crate) const UNLOCK: &str = "unlock";
/// The only valid token for an activation or password reset link.
const LINK_TOKEN: &str = "demo-token";

pub(crate) struct Transaction {
    pub authorization: Authorization,
    pub destination: Destination,
    /// Identifies the login to `/introspect`. A client gets it from `/interact`, or as the sign-in page's
    /// state token.
    pub interaction_handle: String,
    /// Changes with each stage, so that a form from an earlier stage is rejected.
    pub state_handle: String,
    /// The value of the session cookie, which is set once the login is done.
    pub session: String,
    /// Identifies the current stage in links that are opened in a browser.
    pub ticket: String,
    /// Set when an emailed link or Okta Verify has completed this step. The next poll then advances the
    /// login.
    pub confirmed_elsewhere: bool,
    /// Empty until somebody has been identified.
    pub user: String,
    pub stage: Stage,
    /// The remaining policy steps, starting with the current one.
    pub todo: VecDeque<Step>,
    /// A message for the next response only.
    pub notice: Option<Message>,
    /// The keys of the authenticators enrolled during this login.
    pub enrolled: Vec<&'static str>,
    pub remember_device: bool,
    /// The value of the device cookie.
    pub device: String,
}

/// What a login ends in.
pub(crate) enum Destination {
    InteractionCode {
        token_url: String,
    },
    /// A redirect with an authorization code.
    Redirect,
    /// A form with a SAML assertion for AWS.
    Aws,
}

/// What the server is waiting for.
pub(crate) enum Stage {
    FastPass { challenge: String },
    Identify,
    Password,
    SignUp,
    IdentifyRecovery,
    Unlock,
    Menu,
    Method(Authenticator),
    Challenge(Authenticator, Challenge),
    PushRejected(Authenticator),
    Passkey(Ceremony),
    EnrollMenu,
    Enroll(Authenticator, Enrollment),
    NewPassword { form: &'static str },
    Consent,
    GranularConsent,
    Profile,
    Federate,
    Done { code: String },
    Ended(Message),
}

/// What an enrollment is waiting for.
pub(crate) enum Enrollment {
    PhoneNumber,
    Code(Challenge),
    Question,
    /// The address to which the Okta Verify link should go.
    Recipient {
        channel: &'static str,
    },
    /// Okta Verify's activation, which the simulated phone completes after a few polls.
    Activation {
        channel: &'static str,
        phone: Challenge,
    },
    Passkey(Ceremony),
}

impl Transaction {
    pub(crate) fn new(
        authorization: Authorization,
        destination: Destination,
        realm: &Realm,
        request: &Request,
    ) -> Self {
        let mut transaction = Self {
            authorization,
            destination,
            interaction_handle: format!("02.id-{}", random_id()),
            state_handle: random_id(),
            session: random_id(),
            ticket: random_id(),
            confirmed_elsewhere: false,
            user: String::new(),
            stage: Stage::Identify,
            todo: VecDeque::new(),
            notice: None,
            enrolled: Vec::new(),
            remember_device: false,
            device: (request.cookie(DEVICE_COOKIE)).map_or_else(random_id, str::to_owned),
        };
        if transaction.authorization.wants("fastpass")
            || transaction.authorization.wants("fastpass-uri")
        {
            transaction.ask_fastpass(realm, request);
        }
        transaction
    }

    /// The JSON pointer at which an `/introspect` request carries this login's `interaction_handle`.
    pub(crate) fn opened_by(&self) -> &'static str {
        match self.destination {
            Destination::InteractionCode { .. } => "/interactionHandle",
            Destination::Redirect | Destination::Aws => "/stateToken",
        }
    }

    /// Starts activation or password reset, if the client sent the token from an emailed link.
    pub(crate) fn follow_link(&mut self, realm: &mut Realm, request: &Request) {
        let params = &self.authorization.params;
        let step = match (params.get("activation_token"), params.get("recovery_token")) {
            (None, None) => return,
            (Some(LINK_TOKEN), None) => ACTIVATE,
            (None, Some(LINK_TOKEN)) => RESET_PASSWORD,
            _ => {
                return self.enter(Stage::Ended(Message::error(
                    400,
                    "idx.expired.activation.token",
                    "This link is no longer valid.",
                )));
            }
        };
        self.user = Account::RECOVERY.username();
        self.follow([Step::Own(step)], realm, request);
    }

    pub(crate) fn enter(&mut self, stage: Stage) {
        self.stage = stage;
        self.state_handle = random_id();
        self.ticket = random_id();
        self.confirmed_elsewhere = false;
    }

    pub(crate) fn restart(&mut self) {
        self.user.clear();
        self.todo.clear();
        self.enrolled.clear();
        self.enter(Stage::Identify);
    }

    /// Replaces the remaining steps, and starts the first new one.
    pub(crate) fn follow(
        &mut self,
        steps: impl Into<VecDeque<Step>>,
        realm: &mut Realm,
        request: &Request,
    ) {
        self.todo = steps.into();
        self.begin_step(realm, request);
    }

    pub(crate) fn finish_step(&mut self, realm: &mut Realm, request: &Request) {
        if let Some(Step::VerifyNewDevice(_)) = self.todo.pop_front()
            && self.remember_device
            && let Some(user) = realm.users.find(&self.user)
        {
            user.remembered_devices.insert(self.device.clone());
        }
        self.begin_step(realm, request);
    }

    pub(crate) fn challenge(
        &mut self,
        authenticator: Authenticator,
        factor: Factor,
        realm: &Realm,
        request: &Request,
    ) {
        self.enter(Stage::Menu);
        self.stage = match factor {
            Factor::Passkey => Stage::Passkey(Ceremony::new(request)),
            _ => {
                let link = with_query(&request.url(MAGIC_LINK), &[("token", &self.ticket)]);
                Stage::Challenge(
                    authenticator,
                    Challenge::new(factor, &self.user)
                        .with_link(link)
                        .sent(&realm.outbox),
                )
            }
        };
    }

    /// The authenticators that would satisfy the current step.
    pub(crate) fn verifiable(&self) -> Vec<Authenticator> {
        match self.todo.front() {
            Some(Step::Verify(factors) | Step::VerifyNewDevice(factors)) => {
                Authenticator::all(factors)
            }
            _ => Vec::new(),
        }
    }

    /// The authenticators that can still be enrolled in the current step.
    pub(crate) fn enrollable(&self) -> Vec<Authenticator> {
        let mut offered = match self.todo.front() {
            Some(Step::Enroll(factors) | Step::OfferEnrollment(factors)) => {
                Authenticator::all(factors)
            }
            _ => Vec::new(),
        };
        offered.retain(|authenticator| !self.enrolled.contains(&authenticator.key));
        offered
    }

    pub(crate) fn can_skip(&self) -> bool {
        match self.todo.front() {
            Some(Step::OfferEnrollment(_) | Step::OfferPasswordChange) => true,
            Some(Step::Enroll(_)) => !self.enrolled.is_empty(),
            _ => false,
        }
    }

    pub(crate) fn awaits_mail(&self) -> bool {
        let Stage::Challenge(_, challenge) = &self.stage else {
            return false;
        };
        matches!(challenge.factor, Factor::Email | Factor::MagicLink)
    }

    pub(crate) fn offers_federation(&self) -> bool {
        match self.stage {
            Stage::Identify => self.authorization.wants("social"),
            Stage::Federate => true,
            _ => false,
        }
    }

    /// Continues the login after an external provider or FastPass has authenticated `user`.
    pub(crate) fn federated(&mut self, user: &str, realm: &mut Realm, request: &Request) {
        if self.user.is_empty() {
            user.clone_into(&mut self.user);
        }
        self.finish_step(realm, request);
    }

    fn begin_step(&mut self, realm: &mut Realm, request: &Request) {
        let Some(step) = self.todo.front().copied() else {
            let code = realm.oauth.issue_code(
                &self.authorization,
                Grant::new(&self.authorization, &self.user),
            );
            return self.enter(Stage::Done { code });
        };
        let Some(user) = realm.users.find(&self.user) else {
            return self.enter(Stage::Ended(Message::EXPIRED));
        };
        let stage = match step {
            Step::VerifyNewDevice(_) if user.remembered_devices.contains(&self.device) => {
                return self.finish_step(realm, request);
            }
            Step::Verify(&[only]) | Step::VerifyNewDevice(&[only]) => {
                return self.challenge(Authenticator::of(only), only, realm, request);
            }
            Step::Verify(_) | Step::VerifyNewDevice(_) => Stage::Menu,
            Step::Enroll(_) | Step::OfferEnrollment(_) if self.enrollable().is_empty() => {
                return self.finish_step(realm, request);
            }
            Step::Enroll(&[only]) => {
                return self.begin_enrollment(Authenticator::of(only), realm, request);
            }
            Step::Enroll(_) | Step::OfferEnrollment(_) => Stage::EnrollMenu,
            Step::Passkey => {
                let step = if user.passkeys.is_empty() {
                    Step::Enroll(&[Factor::Passkey])
                } else {
                    Step::Verify(&[Factor::Passkey])
                };
                return self.replace_step(step, realm, request);
            }
            Step::ChangePassword => Stage::NewPassword {
                form: "reenroll-authenticator",
            },
            Step::OfferPasswordChange => {
                self.notice = Some(Message::info(
                    "idx.password.expiring.message",
                    "When your password expires you will be locked out of your account.",
                ));
                Stage::NewPassword {
                    form: "reenroll-authenticator-warning",
                }
            }
            Step::Own(RESET_PASSWORD) => Stage::NewPassword {
                form: "reset-authenticator",
            },
            Step::Own(ACTIVATE) => Stage::NewPassword {
                form: "enroll-authenticator",
            },
            Step::Own(UNLOCK) => {
                user.locked = false;
                self.notice = Some(Message::info(
                    "oie.selfservice.unlock_user.challenge.message",
                    "Account successfully unlocked. Enter your password to continue.",
                ));
                Stage::Password
            }
            Step::Own(FASTPASS) => return self.ask_fastpass(realm, request),
            Step::Own(GRANULAR_CONSENT) => Stage::GranularConsent,
            Step::Consent => Stage::Consent,
            Step::Profile => Stage::Profile,
            Step::Federate => Stage::Federate,
            Step::Timeout if user.times_out() => Stage::Ended(Message::EXPIRED),
            Step::Deny => Stage::Ended(Message::error(
                403,
                "security.access_denied",
                "You do not have permission to perform the requested action.",
            )),
            Step::Timeout | Step::Unlock | Step::Own(_) => return self.finish_step(realm, request),
        };
        self.enter(stage);
    }

    pub(crate) fn replace_step(&mut self, step: Step, realm: &mut Realm, request: &Request) {
        self.todo.pop_front();
        self.todo.push_front(step);
        self.begin_step(realm, request);
    }

    fn ask_fastpass(&mut self, realm: &Realm, request: &Request) {
        let claims = json!({
            "iss": request.base,
            "nonce": random_id(),
            "method": "signed_nonce",
            "verificationUri": request.url(FASTPASS_REPORT),
        });
        self.enter(
            realm
                .oauth
                .signer
                .sign(&claims)
                .map_or(Stage::Identify, |challenge| Stage::FastPass { challenge }),
        );
    }
}
