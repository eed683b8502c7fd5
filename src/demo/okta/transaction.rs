//! The state machine of one Okta login.
//!
//! `steps` holds the policy steps that remain, and `stage` says which form the client must submit next. One
//! step can pass through several stages, such as a menu and then a challenge. `submit` advances the state,
//! and `view` turns it into a response.

use std::collections::VecDeque;

use serde_json::json;

use super::authenticator::IdxAuthenticator;
use super::ion::IdxMessage;
use super::{DEVICE_COOKIE, FASTPASS_REPORT, MAGIC_LINK};
use crate::demo::Realm;
use crate::demo::accounts::{Account, PolicyStep};
use crate::demo::challenge::{Challenge, Factor};
use crate::demo::oauth::{Authorization, Grant};
use crate::demo::util::random_id;
use crate::demo::webauthn::Ceremony;
use crate::demo::wire::{ServerRequest, with_query};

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
    pub confirmed_out_of_band: bool,
    /// Empty until somebody has been identified.
    pub user: String,
    pub stage: IdxStage,
    /// The remaining policy steps, starting with the current one.
    pub steps: VecDeque<PolicyStep>,
    /// A message for the next response only.
    pub notice: Option<IdxMessage>,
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
pub(crate) enum IdxStage {
    FastPass { challenge: String },
    Identify,
    Password,
    SignUp,
    IdentifyRecovery,
    Unlock,
    Menu,
    Method(IdxAuthenticator),
    Challenge(IdxAuthenticator, Challenge),
    PushRejected(IdxAuthenticator),
    Passkey(Ceremony),
    EnrollMenu,
    Enroll(IdxAuthenticator, EnrollmentStage),
    NewPassword { form: &'static str },
    Consent,
    GranularConsent,
    Profile,
    Federate,
    Done { code: String },
    Ended(IdxMessage),
}

/// What an enrollment is waiting for.
pub(crate) enum EnrollmentStage {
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
        request: &ServerRequest,
    ) -> Self {
        let mut transaction = Self {
            authorization,
            destination,
            interaction_handle: format!("02.id-{}", random_id()),
            state_handle: random_id(),
            session: random_id(),
            ticket: random_id(),
            confirmed_out_of_band: false,
            user: String::new(),
            stage: IdxStage::Identify,
            steps: VecDeque::new(),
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
    pub(crate) fn handle_pointer(&self) -> &'static str {
        match self.destination {
            Destination::InteractionCode { .. } => "/interactionHandle",
            Destination::Redirect | Destination::Aws => "/stateToken",
        }
    }

    /// Starts activation or password reset, if the client sent the token from an emailed link.
    pub(crate) fn follow_link(&mut self, realm: &mut Realm, request: &ServerRequest) {
        let params = &self.authorization.params;
        let step = match (params.get("activation_token"), params.get("recovery_token")) {
            (None, None) => return,
            (Some(LINK_TOKEN), None) => ACTIVATE,
            (None, Some(LINK_TOKEN)) => RESET_PASSWORD,
            _ => {
                return self.enter(IdxStage::Ended(IdxMessage::error(
                    400,
                    "idx.expired.activation.token",
                    "This link is no longer valid.",
                )));
            }
        };
        self.user = Account::RECOVERY.username();
        self.start_steps([PolicyStep::Vendor(step)], realm, request);
    }

    pub(crate) fn enter(&mut self, stage: IdxStage) {
        self.stage = stage;
        self.state_handle = random_id();
        self.ticket = random_id();
        self.confirmed_out_of_band = false;
    }

    pub(crate) fn restart(&mut self) {
        self.user.clear();
        self.steps.clear();
        self.enrolled.clear();
        self.enter(IdxStage::Identify);
    }

    /// Replaces the remaining steps, and starts the first new one.
    pub(crate) fn start_steps(
        &mut self,
        steps: impl Into<VecDeque<PolicyStep>>,
        realm: &mut Realm,
        request: &ServerRequest,
    ) {
        self.steps = steps.into();
        self.begin_step(realm, request);
    }

    pub(crate) fn finish_step(&mut self, realm: &mut Realm, request: &ServerRequest) {
        if let Some(PolicyStep::VerifyNewDevice(_)) = self.steps.pop_front()
            && self.remember_device
            && let Some(user) = realm.users.find(&self.user)
        {
            user.remembered_devices.insert(self.device.clone());
        }
        self.begin_step(realm, request);
    }

    pub(crate) fn challenge(
        &mut self,
        authenticator: IdxAuthenticator,
        factor: Factor,
        realm: &Realm,
        request: &ServerRequest,
    ) {
        self.enter(IdxStage::Menu);
        self.stage = match factor {
            Factor::Passkey => IdxStage::Passkey(Ceremony::new(request)),
            _ => {
                let link = with_query(&request.url(MAGIC_LINK), &[("token", &self.ticket)]);
                IdxStage::Challenge(
                    authenticator,
                    Challenge::new(factor, &self.user)
                        .with_link(link)
                        .sent(&realm.outbox),
                )
            }
        };
    }

    /// The authenticators that would satisfy the current step.
    pub(crate) fn verifiable(&self) -> Vec<IdxAuthenticator> {
        match self.steps.front() {
            Some(PolicyStep::Verify(factors) | PolicyStep::VerifyNewDevice(factors)) => {
                IdxAuthenticator::all(factors)
            }
            _ => Vec::new(),
        }
    }

    /// The authenticators that can still be enrolled in the current step.
    pub(crate) fn enrollable(&self) -> Vec<IdxAuthenticator> {
        let mut offered = match self.steps.front() {
            Some(PolicyStep::Enroll(factors) | PolicyStep::OfferEnrollment(factors)) => {
                IdxAuthenticator::all(factors)
            }
            _ => Vec::new(),
        };
        offered.retain(|authenticator| !self.enrolled.contains(&authenticator.key));
        offered
    }

    pub(crate) fn can_skip(&self) -> bool {
        match self.steps.front() {
            Some(PolicyStep::OfferEnrollment(_) | PolicyStep::OfferPasswordChange) => true,
            Some(PolicyStep::Enroll(_)) => !self.enrolled.is_empty(),
            _ => false,
        }
    }

    pub(crate) fn awaits_mail(&self) -> bool {
        let IdxStage::Challenge(_, challenge) = &self.stage else {
            return false;
        };
        matches!(challenge.factor, Factor::Email | Factor::MagicLink)
    }

    pub(crate) fn offers_federation(&self) -> bool {
        match self.stage {
            IdxStage::Identify => self.authorization.wants("social"),
            IdxStage::Federate => true,
            _ => false,
        }
    }

    /// Continues the login after an external provider or FastPass has authenticated `user`.
    pub(crate) fn federated(&mut self, user: &str, realm: &mut Realm, request: &ServerRequest) {
        if self.user.is_empty() {
            user.clone_into(&mut self.user);
        }
        self.finish_step(realm, request);
    }

    fn begin_step(&mut self, realm: &mut Realm, request: &ServerRequest) {
        let Some(step) = self.steps.front().copied() else {
            let code = realm.oauth.issue_code(
                &self.authorization,
                Grant::new(&self.authorization, &self.user),
            );
            return self.enter(IdxStage::Done { code });
        };
        let Some(user) = realm.users.find(&self.user) else {
            return self.enter(IdxStage::Ended(IdxMessage::EXPIRED));
        };
        let stage = match step {
            PolicyStep::VerifyNewDevice(_) if user.remembered_devices.contains(&self.device) => {
                return self.finish_step(realm, request);
            }
            PolicyStep::Verify(&[only]) | PolicyStep::VerifyNewDevice(&[only]) => {
                return self.challenge(IdxAuthenticator::of(only), only, realm, request);
            }
            PolicyStep::Verify(_) | PolicyStep::VerifyNewDevice(_) => IdxStage::Menu,
            PolicyStep::Enroll(_) | PolicyStep::OfferEnrollment(_)
                if self.enrollable().is_empty() =>
            {
                return self.finish_step(realm, request);
            }
            PolicyStep::Enroll(&[only]) => {
                return self.begin_enrollment(IdxAuthenticator::of(only), realm, request);
            }
            PolicyStep::Enroll(_) | PolicyStep::OfferEnrollment(_) => IdxStage::EnrollMenu,
            PolicyStep::Passkey => {
                let step = if user.passkeys.is_empty() {
                    PolicyStep::Enroll(&[Factor::Passkey])
                } else {
                    PolicyStep::Verify(&[Factor::Passkey])
                };
                return self.replace_step(step, realm, request);
            }
            PolicyStep::ChangePassword => IdxStage::NewPassword {
                form: "reenroll-authenticator",
            },
            PolicyStep::OfferPasswordChange => {
                self.notice = Some(IdxMessage::info(
                    "idx.password.expiring.message",
                    "When your password expires you will be locked out of your account.",
                ));
                IdxStage::NewPassword {
                    form: "reenroll-authenticator-warning",
                }
            }
            PolicyStep::Vendor(RESET_PASSWORD) => IdxStage::NewPassword {
                form: "reset-authenticator",
            },
            PolicyStep::Vendor(ACTIVATE) => IdxStage::NewPassword {
                form: "enroll-authenticator",
            },
            PolicyStep::Vendor(UNLOCK) => {
                user.locked = false;
                self.notice = Some(IdxMessage::info(
                    "oie.selfservice.unlock_user.challenge.message",
                    "Account successfully unlocked. Enter your password to continue.",
                ));
                IdxStage::Password
            }
            PolicyStep::Vendor(FASTPASS) => return self.ask_fastpass(realm, request),
            PolicyStep::Vendor(GRANULAR_CONSENT) => IdxStage::GranularConsent,
            PolicyStep::Consent => IdxStage::Consent,
            PolicyStep::Profile => IdxStage::Profile,
            PolicyStep::Federate => IdxStage::Federate,
            PolicyStep::Timeout if user.times_out() => IdxStage::Ended(IdxMessage::EXPIRED),
            PolicyStep::Deny => IdxStage::Ended(IdxMessage::error(
                403,
                "security.access_denied",
                "You do not have permission to perform the requested action.",
            )),
            PolicyStep::Timeout | PolicyStep::Unlock | PolicyStep::Vendor(_) => {
                return self.finish_step(realm, request);
            }
        };
        self.enter(stage);
    }

    pub(crate) fn replace_step(
        &mut self,
        step: PolicyStep,
        realm: &mut Realm,
        request: &ServerRequest,
    ) {
        self.steps.pop_front();
        self.steps.push_front(step);
        self.begin_step(realm, request);
    }

    fn ask_fastpass(&mut self, realm: &Realm, request: &ServerRequest) {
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
                .map_or(IdxStage::Identify, |challenge| IdxStage::FastPass {
                    challenge,
                }),
        );
    }
}
