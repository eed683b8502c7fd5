//! The demo accounts, and the sign-on policy of each.
//!
//! An account is named after the journey that it demonstrates, such as `totp@demo.test`, and has that name on
//! every provider. Its policy is the list of [`PolicyStep`]s that follow the password. This file defines the
//! accounts that several providers share. Each provider lists the ones it supports and adds others.
//! [`Directory`] holds the users' mutable state while the server runs.

use std::collections::{HashMap, HashSet};

use super::challenge::Factor;
use super::password::PASSWORD;
use super::webauthn::Passkey;

#[derive(Clone, Copy)]
pub(crate) struct Account {
    journey: &'static str,
    /// One line that says what the account demonstrates.
    pub description: &'static str,
    steps: &'static [PolicyStep],
}

/// One requirement of a sign-on policy.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PolicyStep {
    /// Verify one of these factors. If there is only one, no menu is shown.
    Verify(&'static [Factor]),
    /// Like `Verify`, but skipped on a remembered device.
    VerifyNewDevice(&'static [Factor]),
    /// Enroll at least one of these factors.
    Enroll(&'static [Factor]),
    /// Enroll any of these factors, or skip the step.
    OfferEnrollment(&'static [Factor]),
    /// Enroll a passkey if the user has none. Otherwise verify one.
    Passkey,
    ChangePassword,
    OfferPasswordChange,
    /// The account is locked until its owner unlocks it.
    Unlock,
    Consent,
    Profile,
    /// The user's first login expires at this step. Later logins skip it.
    Timeout,
    /// An external provider signs the user in, in a browser.
    Federate,
    Deny,
    /// A step that only one provider implements, identified by a name that the provider defines.
    Vendor(&'static str),
}

#[rustfmt::skip]
impl Account {
    pub(super) const PASSWORD: Self = Self::new("password", "A password and nothing more", &[]);
    pub(super) const TOTP: Self = Self::new("totp", "A code from an authenticator app", &[PolicyStep::Verify(&[Factor::Totp])]);
    pub(super) const EMAIL: Self = Self::new("email", "A code by email", &[PolicyStep::Verify(&[Factor::Email])]);
    pub(super) const MAGIC_LINK: Self = Self::new("magic-link", "A link by email", &[PolicyStep::Verify(&[Factor::MagicLink])]);
    pub(super) const SMS: Self = Self::new("sms", "A code by text message", &[PolicyStep::Verify(&[Factor::Sms])]);
    pub(super) const VOICE: Self = Self::new("voice", "A code by phone call", &[PolicyStep::Verify(&[Factor::Voice])]);
    pub(super) const PUSH: Self = Self::new("push", "A push notification that approves itself", &[PolicyStep::Verify(&[Factor::Push])]);
    pub(super) const PUSH_NUMBER: Self = Self::new("push-number", "A push notification with a number to match", &[PolicyStep::Verify(&[Factor::PushNumber])]);
    pub(super) const PUSH_DENIED: Self = Self::new("push-denied", "A push notification that is refused", &[PolicyStep::Verify(&[Factor::PushDenied])]);
    pub(super) const QUESTION: Self = Self::new("question", "A security question", &[PolicyStep::Verify(&[Factor::Question])]);
    pub(super) const TWO_FACTORS: Self = Self::new("two-factors", "An authenticator app, then a code by email", &[PolicyStep::Verify(&[Factor::Totp]), PolicyStep::Verify(&[Factor::Email])]);
    pub(super) const REMEMBER: Self = Self::new("remember", "An authenticator app, until the device is remembered", &[PolicyStep::VerifyNewDevice(&[Factor::Totp])]);
    pub(super) const SKIP: Self = Self::new("skip", "An enrolment that can be skipped", &[PolicyStep::OfferEnrollment(&[Factor::Totp, Factor::Sms])]);
    pub(super) const PASSKEY: Self = Self::new("passkey", "Enrols a passkey, and asks for it from then on", &[PolicyStep::Passkey]);
    pub(super) const EXPIRED: Self = Self::new("expired", "An expired password", &[PolicyStep::ChangePassword]);
    pub(super) const EXPIRING: Self = Self::new("expiring", "A password change that can be skipped", &[PolicyStep::OfferPasswordChange]);
    pub(super) const RECOVERY: Self = Self::new("recovery", "For trying a forgotten password", &[]);
    pub(super) const LOCKED: Self = Self::new("locked", "A locked account, unlocked by email", &[PolicyStep::Unlock]);
    pub(super) const CONSENT: Self = Self::new("consent", "A request for consent", &[PolicyStep::Consent]);
    pub(super) const PROFILE: Self = Self::new("profile", "A profile to complete", &[PolicyStep::Profile]);
    pub(super) const TIMEOUT: Self = Self::new("timeout", "A login that expires the first time", &[PolicyStep::Timeout]);
    pub(super) const FEDERATED: Self = Self::new("federated", "An external provider, in the browser", &[PolicyStep::Federate]);
    pub(super) const FEDERATED_TOTP: Self = Self::new("federated-totp", "An external provider, then an authenticator app", &[PolicyStep::Federate, PolicyStep::Verify(&[Factor::Totp])]);
    pub(super) const DENIED: Self = Self::new("denied", "A refusal by policy", &[PolicyStep::Deny]);
}

impl Account {
    pub(crate) fn username(&self) -> String {
        format!("{}@demo.test", self.journey)
    }

    pub(super) const fn new(
        journey: &'static str,
        description: &'static str,
        steps: &'static [PolicyStep],
    ) -> Self {
        Self {
            journey,
            description,
            steps,
        }
    }

    pub(super) const fn menu(steps: &'static [PolicyStep]) -> Self {
        Self::new(
            "menu",
            "A choice of methods, with two authenticator apps",
            steps,
        )
    }

    pub(super) const fn enroll(steps: &'static [PolicyStep]) -> Self {
        Self::new("enroll", "A menu of factors to enrol", steps)
    }
}

/// A provider's users by lowercase name: the demo accounts, and anyone who has registered since startup.
pub(super) struct Directory(HashMap<String, User>);

impl Directory {
    pub(crate) fn new(accounts: &[Account]) -> Self {
        let users = accounts
            .iter()
            .map(|account| User::new(&account.username(), account.steps));
        Self(users.map(|user| (user.name.clone(), user)).collect())
    }

    pub(crate) fn find(&mut self, name: &str) -> Option<&mut User> {
        self.0.get_mut(&name.to_lowercase())
    }

    /// The user with this name and password.
    pub(crate) fn authenticate(&mut self, name: &str, password: &str) -> Option<&mut User> {
        self.find(name).filter(|user| user.has_password(password))
    }

    /// Changes a user's password. Does nothing if the user does not exist.
    pub(crate) fn set_password(&mut self, name: &str, password: &str) {
        if let Some(user) = self.find(name) {
            user.new_password = Some(password.to_owned());
        }
    }

    /// Returns a user's passkeys, or an empty list if the user does not exist.
    pub(crate) fn passkeys(&mut self, name: &str) -> &[Passkey] {
        self.find(name).map_or(&[], |user| &user.passkeys)
    }

    /// The user who enrolled the passkey with this credential id.
    pub(crate) fn passkey_owner(&mut self, id: &[u8]) -> Option<&mut User> {
        self.0
            .values_mut()
            .find(|user| user.passkeys.iter().any(|key| key.id == id))
    }

    /// Copies to each user any new passkeys of the user with the same name in `from`.
    pub(crate) fn copy_passkeys(&mut self, from: &Self) {
        for (name, user) in &mut self.0 {
            for key in from
                .0
                .get(name)
                .into_iter()
                .flat_map(|other| &other.passkeys)
            {
                if user.passkeys.iter().all(|known| known.id != key.id) {
                    user.passkeys.push(key.clone());
                }
            }
        }
    }

    /// Adds a user who needs only a password. Returns `None` if the name is taken.
    pub(crate) fn register(&mut self, name: &str, password: &str) -> Option<&mut User> {
        if self.find(name).is_some() {
            return None;
        }
        let user = User {
            new_password: Some(password.to_owned()),
            ..User::new(name, &[])
        };
        Some(self.0.entry(user.name.clone()).or_insert(user))
    }
}

pub(super) struct User {
    pub name: String,
    pub steps: &'static [PolicyStep],
    /// The password that the user last chose.
    pub new_password: Option<String>,
    pub locked: bool,
    pub passkeys: Vec<Passkey>,
    pub remembered_devices: HashSet<String>,
    timed_out: bool,
}

impl User {
    fn new(name: &str, steps: &'static [PolicyStep]) -> Self {
        Self {
            name: name.to_lowercase(),
            steps,
            new_password: None,
            locked: steps.contains(&PolicyStep::Unlock),
            passkeys: Vec::new(),
            remembered_devices: HashSet::new(),
            timed_out: false,
        }
    }

    /// The demo password stays valid after a password change, so that every journey can be repeated.
    pub(crate) fn has_password(&self, password: &str) -> bool {
        password == PASSWORD || self.new_password.as_deref() == Some(password)
    }

    /// Returns the steps that follow this password. Only the demo password expires, so a password that the
    /// user chose skips the password-change steps.
    pub(crate) fn steps_after(&self, password: &str) -> Vec<PolicyStep> {
        let is_password_change = |step: &PolicyStep| {
            matches!(
                step,
                PolicyStep::ChangePassword | PolicyStep::OfferPasswordChange
            )
        };
        let applies = |step: &PolicyStep| password == PASSWORD || !is_password_change(step);
        self.steps.iter().copied().filter(applies).collect()
    }

    /// Whether [`PolicyStep::Timeout`] should expire the login. Returns true on the first call only.
    pub(crate) fn times_out(&mut self) -> bool {
        !std::mem::replace(&mut self.timed_out, true)
    }
}
