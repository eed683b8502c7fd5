//! The state machine of one Strivacity login.
//!
//! `todo` holds the policy steps that remain, and `stage` says which screen the client sees. One step can
//! pass through several stages, such as a menu and then a passcode. `submit` advances the state, and
//! `screens` turns it into a response.

use std::collections::VecDeque;

use super::{DEVICE_COOKIE, KEPT_COOKIE, MAGIC_LINK};
use crate::demo::Realm;
use crate::demo::accounts::Step;
use crate::demo::challenge::{Challenge, Factor};
use crate::demo::oauth::Authorization;
use crate::demo::util::random_id;
use crate::demo::webauthn::Ceremony;
use crate::demo::wire::{Reply, Request, with_query};

pub(crate) const BIOMETRICS: &str = "biometrics";
pub(crate) const PASSKEY_OFFER: &str = "passkey-offer";
pub(crate) const CLOSE: &str = "close";
pub(crate) const HOSTED: &str = "hosted";
pub(crate) const SECURITY_KEY: &str = "security-key";
pub(crate) const UNKNOWN_WIDGET: &str = "unknown-widget";
pub(crate) const WIDGETS: &str = "widgets";
pub(crate) const UNLOCK: &str = "unlock";

pub(crate) struct Session {
    pub authorization: Authorization,
    /// The bearer token of the flow API.
    pub id: String,
    /// Identifies the session in URLs.
    pub ticket: String,
    pub cookie: String,
    pub device: String,
    /// The "keep me logged in" cookie, if the user asked for it. It is sent only when the journey finishes.
    pub kept: Option<String>,
    /// Empty until somebody has been identified.
    pub user: String,
    pub stage: Stage,
    /// The remaining policy steps, starting with the current one.
    pub todo: VecDeque<Step>,
    /// The factors that the user has selected but not yet enrolled.
    pub picked: VecDeque<Factor>,
    /// The ceremony for signing in with a discoverable passkey, before any user is identified.
    pub discovery: Ceremony,
}

/// What the server is waiting for.
pub(crate) enum Stage {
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

impl Session {
    pub(crate) fn new(authorization: Authorization, request: &Request) -> Self {
        Self {
            authorization,
            id: random_id(),
            ticket: random_id(),
            cookie: random_id(),
            device: request
                .cookie(DEVICE_COOKIE)
                .map_or_else(random_id, str::to_owned),
            kept: None,
            user: String::new(),
            stage: Stage::Identify,
            todo: VecDeque::new(),
            picked: VecDeque::new(),
            discovery: Ceremony::new(request),
        }
    }

    pub(crate) fn is_minimal(&self) -> bool {
        self.authorization
            .params
            .get("sdk")
            .is_some_and(|sdk| sdk.ends_with("-minimal"))
    }

    pub(crate) fn is_kept_by(&self, request: &Request) -> bool {
        self.kept.is_some() && self.kept.as_deref() == request.cookie(KEPT_COOKIE)
    }

    pub(crate) fn link(&self, path: &str, request: &Request) -> String {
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
    pub(crate) fn result(&self, fields: &[(&str, &str)]) -> Reply {
        let url = self.authorization.redirect(fields);
        if self.authorization.wants("location") {
            Reply::redirect(&url)
        } else {
            Reply::text(200, url)
        }
    }

    /// The factors that the current step offers to verify or enroll.
    pub(crate) fn factors(&self) -> &'static [Factor] {
        match self.todo.front() {
            Some(
                Step::Verify(factors)
                | Step::VerifyNewDevice(factors)
                | Step::Enroll(factors)
                | Step::OfferEnrollment(factors),
            ) => factors,
            _ => &[],
        }
    }

    pub(crate) fn can_skip(&self) -> bool {
        matches!(
            self.todo.front(),
            Some(Step::OfferEnrollment(_) | Step::OfferPasswordChange | Step::Own(PASSKEY_OFFER))
        )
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
        self.todo.pop_front();
        self.begin_step(realm, request);
    }

    pub(crate) fn challenge(&mut self, factor: Factor, realm: &Realm, request: &Request) {
        let challenge = Challenge::new(factor, &self.user);
        self.stage = match factor {
            Factor::MagicLink => {
                let token = random_id();
                challenge
                    .with_link(with_query(&request.url(MAGIC_LINK), &[("token", &token)]))
                    .send(&realm.outbox);
                Stage::MagicLink {
                    token,
                    opened: false,
                }
            }
            _ => Stage::Passcode(challenge.sent(&realm.outbox)),
        };
    }

    /// Starts enrolling the next selected factor, or finishes the step if none remains.
    pub(crate) fn enroll_next(&mut self, realm: &mut Realm, request: &Request) {
        self.stage = match self.picked.pop_front() {
            None => return self.finish_step(realm, request),
            Some(Factor::Totp) => Stage::EnrollPasscode(
                Challenge::enrolling(Factor::Totp, &self.user).sent(&realm.outbox),
            ),
            Some(Factor::Passkey) => Stage::EnrollKey(KeyKind::SecurityKey, Ceremony::new(request)),
            Some(factor) => Stage::EnrollTarget(factor),
        };
    }

    pub(crate) fn begin_step(&mut self, realm: &mut Realm, request: &Request) {
        let (Some(step), Some(user)) = (self.todo.front().copied(), realm.users.find(&self.user))
        else {
            self.stage = Stage::Finished;
            return;
        };
        let enroll_or_assert = |key| {
            let stage = if user.passkeys.is_empty() {
                Stage::EnrollKey
            } else {
                Stage::Assert
            };
            stage(key, Ceremony::new(request))
        };
        self.stage = match step {
            Step::VerifyNewDevice(_) if user.remembered_devices.contains(&self.device) => {
                return self.finish_step(realm, request);
            }
            Step::Verify(&[only]) | Step::VerifyNewDevice(&[only]) => {
                return self.challenge(only, realm, request);
            }
            Step::Verify(_) | Step::VerifyNewDevice(_) => Stage::Menu,
            Step::Enroll(_) | Step::OfferEnrollment(_) => Stage::EnrollMenu,
            Step::Passkey => enroll_or_assert(KeyKind::Passkey),
            Step::Own(PASSKEY_OFFER) => Stage::EnrollKey(KeyKind::Passkey, Ceremony::new(request)),
            Step::Own(BIOMETRICS) => Stage::Assert(KeyKind::Biometrics, Ceremony::new(request)),
            Step::Own(SECURITY_KEY) => enroll_or_assert(KeyKind::SecurityKey),
            Step::ChangePassword | Step::OfferPasswordChange => Stage::NewPassword,
            Step::Consent => Stage::Consent,
            Step::Profile => Stage::Profile,
            Step::Federate => Stage::Federate,
            Step::Deny => Stage::Denied,
            Step::Timeout if user.times_out() => Stage::Expired,
            Step::Own(WIDGETS) => Stage::Widgets,
            Step::Own(UNKNOWN_WIDGET) => Stage::UnknownWidget,
            Step::Own(HOSTED) => Stage::Hosted,
            Step::Own(CLOSE) => Stage::Result("Your account has been updated."),
            Step::Own(UNLOCK) => {
                user.locked = false;
                Stage::Result("Your account is unlocked. You can sign in now.")
            }
            Step::Timeout | Step::Unlock | Step::Own(_) => return self.finish_step(realm, request),
        };
    }
}
