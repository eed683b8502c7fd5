//! The state machine of one Strivacity login.
//!
//! `steps` holds the policy steps that remain, and `stage` says which screen the client sees. One step can
//! pass through several stages, such as a menu and then a passcode. `submit` advances the state, and
//! `screens` turns it into a response.

use std::collections::VecDeque;

use super::{DEVICE_COOKIE, MAGIC_LINK, REMEMBER_ME_COOKIE};
use crate::demo::Realm;
use crate::demo::accounts::PolicyStep;
use crate::demo::challenge::{Challenge, Factor};
use crate::demo::oauth::Authorization;
use crate::demo::util::random_id;
use crate::demo::webauthn::Ceremony;
use crate::demo::wire::{ServerReply, ServerRequest, with_query};

pub(crate) const BIOMETRICS: &str = "biometrics";
pub(crate) const PASSKEY_OFFER: &str = "passkey-offer";
pub(crate) const CLOSE: &str = "close";
pub(crate) const HOSTED: &str = "hosted";
pub(crate) const SECURITY_KEY: &str = "security-key";
pub(crate) const UNKNOWN_WIDGET: &str = "unknown-widget";
pub(crate) const WIDGETS: &str = "widgets";
pub(crate) const UNLOCK: &str = "unlock";

pub(crate) struct JourneySession {
    pub authorization: Authorization,
    /// The bearer token of the flow API.
    pub id: String,
    /// Identifies the session in URLs.
    pub ticket: String,
    pub cookie: String,
    pub device: String,
    /// The "keep me logged in" cookie, if the user asked for it. It is sent only when the journey finishes.
    pub remember_me: Option<String>,
    /// Empty until somebody has been identified.
    pub user: String,
    pub stage: JourneyStage,
    /// The remaining policy steps, starting with the current one.
    pub steps: VecDeque<PolicyStep>,
    /// The factors that the user has selected but not yet enrolled.
    pub picked: VecDeque<Factor>,
    /// The ceremony for signing in with a discoverable passkey, before any user is identified.
    pub passkey_ceremony: Ceremony,
}

/// What the server is waiting for.
pub(crate) enum JourneyStage {
    Identify,
    Password,
    Register,
    Forgotten,
    Menu,
    Passcode(Challenge),
    MagicLink {
        token: String,
        opened: bool,
    },
    Assert(KeyKind, Ceremony),
    EnrollMenu,
    EnrollTarget(Factor),
    EnrollPasscode(Challenge),
    EnrollKey(KeyKind, Ceremony),
    NewPassword,
    Consent,
    Profile,
    Widgets,
    UnknownWidget,
    /// One step happens in the browser, and then the journey returns to the native client.
    Federate,
    /// The rest of the journey is in the browser.
    Hosted,
    /// A final message with a `close` widget.
    Result(&'static str),
    Finished,
    Denied,
    Expired,
}

/// The kinds of WebAuthn credential. They are verified in the same way, but use different widgets.
#[derive(Clone, Copy)]
pub(crate) enum KeyKind {
    Passkey,
    SecurityKey,
    Biometrics,
}

impl JourneySession {
    pub(crate) fn new(authorization: Authorization, request: &ServerRequest) -> Self {
        Self {
            authorization,
            id: random_id(),
            ticket: random_id(),
            cookie: random_id(),
            device: request
                .cookie(DEVICE_COOKIE)
                .map_or_else(random_id, str::to_owned),
            remember_me: None,
            user: String::new(),
            stage: JourneyStage::Identify,
            steps: VecDeque::new(),
            picked: VecDeque::new(),
            passkey_ceremony: Ceremony::new(request),
        }
    }

    pub(crate) fn is_minimal(&self) -> bool {
        self.authorization
            .params
            .get("sdk")
            .is_some_and(|sdk| sdk.ends_with("-minimal"))
    }

    pub(crate) fn is_remembered_by(&self, request: &ServerRequest) -> bool {
        self.remember_me.is_some()
            && self.remember_me.as_deref() == request.cookie(REMEMBER_ME_COOKIE)
    }

    pub(crate) fn link(&self, path: &str, request: &ServerRequest) -> String {
        with_query(&request.url(path), &[("challenge", &self.ticket)])
    }

    /// The redirect URI with a `session_id`, which tells the client to call `init`.
    pub(crate) fn start_url(&self) -> String {
        with_query(
            &self.authorization.redirect_uri,
            &[("session_id", &self.id), ("short_app_id", "demo")],
        )
    }

    /// Returns the redirect URI with `fields` as the response body, or as a redirect in the `location`
    /// variant.
    pub(crate) fn result(&self, fields: &[(&str, &str)]) -> ServerReply {
        let url = self.authorization.redirect(fields);
        if self.authorization.wants("location") {
            ServerReply::redirect(&url)
        } else {
            ServerReply::text(200, url)
        }
    }

    /// The factors that the current step offers to verify or enroll.
    pub(crate) fn factors(&self) -> &'static [Factor] {
        match self.steps.front() {
            Some(
                PolicyStep::Verify(factors)
                | PolicyStep::VerifyNewDevice(factors)
                | PolicyStep::Enroll(factors)
                | PolicyStep::OfferEnrollment(factors),
            ) => factors,
            _ => &[],
        }
    }

    pub(crate) fn can_skip(&self) -> bool {
        matches!(
            self.steps.front(),
            Some(
                PolicyStep::OfferEnrollment(_)
                    | PolicyStep::OfferPasswordChange
                    | PolicyStep::Vendor(PASSKEY_OFFER)
            )
        )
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
        self.steps.pop_front();
        self.begin_step(realm, request);
    }

    pub(crate) fn challenge(&mut self, factor: Factor, realm: &Realm, request: &ServerRequest) {
        let challenge = Challenge::new(factor, &self.user);
        self.stage = match factor {
            Factor::MagicLink => {
                let token = random_id();
                challenge
                    .with_link(with_query(&request.url(MAGIC_LINK), &[("token", &token)]))
                    .send(&realm.outbox);
                JourneyStage::MagicLink {
                    token,
                    opened: false,
                }
            }
            _ => JourneyStage::Passcode(challenge.sent(&realm.outbox)),
        };
    }

    /// Starts enrolling the next selected factor, or finishes the step if none remains.
    pub(crate) fn enroll_next(&mut self, realm: &mut Realm, request: &ServerRequest) {
        self.stage = match self.picked.pop_front() {
            None => return self.finish_step(realm, request),
            Some(Factor::Totp) => JourneyStage::EnrollPasscode(
                Challenge::enrolling(Factor::Totp, &self.user).sent(&realm.outbox),
            ),
            Some(Factor::Passkey) => {
                JourneyStage::EnrollKey(KeyKind::SecurityKey, Ceremony::new(request))
            }
            Some(factor) => JourneyStage::EnrollTarget(factor),
        };
    }

    pub(crate) fn begin_step(&mut self, realm: &mut Realm, request: &ServerRequest) {
        let (Some(step), Some(user)) = (self.steps.front().copied(), realm.users.find(&self.user))
        else {
            self.stage = JourneyStage::Finished;
            return;
        };
        let enroll_or_assert = |key| {
            let stage = if user.passkeys.is_empty() {
                JourneyStage::EnrollKey
            } else {
                JourneyStage::Assert
            };
            stage(key, Ceremony::new(request))
        };
        self.stage = match step {
            PolicyStep::VerifyNewDevice(_) if user.remembered_devices.contains(&self.device) => {
                return self.finish_step(realm, request);
            }
            PolicyStep::Verify(&[only]) | PolicyStep::VerifyNewDevice(&[only]) => {
                return self.challenge(only, realm, request);
            }
            PolicyStep::Verify(_) | PolicyStep::VerifyNewDevice(_) => JourneyStage::Menu,
            PolicyStep::Enroll(_) | PolicyStep::OfferEnrollment(_) => JourneyStage::EnrollMenu,
            PolicyStep::Passkey => enroll_or_assert(KeyKind::Passkey),
            PolicyStep::Vendor(PASSKEY_OFFER) => {
                JourneyStage::EnrollKey(KeyKind::Passkey, Ceremony::new(request))
            }
            PolicyStep::Vendor(BIOMETRICS) => {
                JourneyStage::Assert(KeyKind::Biometrics, Ceremony::new(request))
            }
            PolicyStep::Vendor(SECURITY_KEY) => enroll_or_assert(KeyKind::SecurityKey),
            PolicyStep::ChangePassword | PolicyStep::OfferPasswordChange => {
                JourneyStage::NewPassword
            }
            PolicyStep::Consent => JourneyStage::Consent,
            PolicyStep::Profile => JourneyStage::Profile,
            PolicyStep::Federate => JourneyStage::Federate,
            PolicyStep::Deny => JourneyStage::Denied,
            PolicyStep::Timeout if user.times_out() => JourneyStage::Expired,
            PolicyStep::Vendor(WIDGETS) => JourneyStage::Widgets,
            PolicyStep::Vendor(UNKNOWN_WIDGET) => JourneyStage::UnknownWidget,
            PolicyStep::Vendor(HOSTED) => JourneyStage::Hosted,
            PolicyStep::Vendor(CLOSE) => JourneyStage::Result("Your account has been updated."),
            PolicyStep::Vendor(UNLOCK) => {
                user.locked = false;
                JourneyStage::Result("Your account is unlocked. You can sign in now.")
            }
            PolicyStep::Timeout | PolicyStep::Unlock | PolicyStep::Vendor(_) => {
                return self.finish_step(realm, request);
            }
        };
    }
}
