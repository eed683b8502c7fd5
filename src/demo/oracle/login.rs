//! The state machine of one Oracle login.
//!
//! Each request names an `op`. [`Login::ops`] lists the ops that the current [`Stage`] allows, and
//! [`Login::act`] applies one. When a stage is complete, the next step of the user's policy sets the new
//! stage. `device` checks the factors, and `view` builds the responses.

use std::collections::VecDeque;

use super::device::{Check, Device};
use super::failure::Failure;
use super::turn::Turn;
use crate::demo::accounts::Step;
use crate::demo::challenge::Factor;
use crate::demo::util::random_id;
use crate::demo::wire::text_at;

/// Marks a device as trusted, so that its second factor is skipped.
pub(crate) const TRUST_COOKIE: &str = "ORA_DEMO_TRUST";

pub(crate) const YUBIKEY: &str = "yubikey";
pub(crate) const DUO: &str = "duo";
pub(crate) const ENROLL: &str = "enroll";
pub(crate) const RECOVERY_ENROLL: &str = "recovery-enroll";
pub(crate) const RECOVERY_OFFER: &str = "recovery-offer";
pub(crate) const SESSION_ONLY: &str = "session-only";
pub(crate) const RENEWAL: &str = "renewal";

/// The login variants, which a client selects with words in `appName`. Each simulates an application with a
/// different sign-on policy.
const VARIANTS: [&str; 3] = ["identifier-first", "social", "keep-signed-in"];

pub(crate) struct Login {
    app: String,
    pub user: String,
    steps: VecDeque<Step>,
    pub stage: Stage,
    /// The devices enrolled for account recovery, which can be reused as second factors.
    pub recovery: Vec<Device>,
    pub keeps_signed_in: bool,
    pub trusts_device: bool,
    /// Invalidates the client's access token after this request, to simulate expiry during a login.
    pub outlives_app_token: bool,
    is_trusted: bool,
    /// Oracle can report recovery enrollment as required and still allow the client to skip it.
    may_skip_recovery: bool,
}

pub(crate) enum Stage {
    Username,
    Password,
    /// The user's devices, and the verification in progress. `None` shows the list of backup factors.
    Verify(Vec<Device>, Option<Check>),
    Enroll(Enrollment),
    Terms,
    /// The user signed in at a social provider, but has no account here yet.
    SocialRegister,
    /// Only `createSession` ends the login.
    Session,
    Done,
}

pub(crate) struct Enrollment {
    /// The devices that can still be enrolled.
    pub open: Vec<Device>,
    pub is_required: bool,
    pub is_recovery: bool,
    pub progress: Progress,
}

pub(crate) enum Progress {
    Choosing,
    Confirming(Check),
    Enrolled(Device),
}

impl Login {
    pub(crate) fn new(app: &str) -> Result<Self, Failure> {
        let is_known = |word: &str| VARIANTS.contains(&word) || word.starts_with("port=");
        if !app.split_whitespace().all(is_known) {
            return Err(Failure::BAD_APP);
        }
        let mut login = Self {
            app: app.to_owned(),
            user: String::new(),
            steps: VecDeque::new(),
            stage: Stage::Password,
            recovery: Vec::new(),
            keeps_signed_in: false,
            trusts_device: false,
            outlives_app_token: false,
            is_trusted: false,
            may_skip_recovery: false,
        };
        if login.wants("identifier-first") {
            login.stage = Stage::Username;
        }
        Ok(login)
    }

    pub(crate) fn wants(&self, variant: &str) -> bool {
        self.app.split_whitespace().any(|word| word == variant)
    }

    /// The port of the application's custom login URL, if `appName` contains `port=N`.
    pub(crate) fn port(&self) -> Option<u16> {
        let mut words = self.app.split_whitespace();
        words.find_map(|word| word.strip_prefix("port=")?.parse().ok())
    }

    /// The ops that the current stage allows, sent as `nextOp`.
    pub(crate) fn ops(&self) -> Vec<&'static str> {
        let mut ops = match &self.stage {
            Stage::Username | Stage::Password if self.wants("social") => {
                vec!["credSubmit", "chooseIDP"]
            }
            Stage::Verify(devices, _) if devices.len() > 1 => {
                vec!["credSubmit", "getBackupFactors"]
            }
            Stage::Username | Stage::Password | Stage::Verify(..) => vec!["credSubmit"],
            Stage::Enroll(Enrollment {
                is_required: true,
                is_recovery: false,
                ..
            }) => vec!["enrollment"],
            Stage::Enroll(_) => vec!["createToken", "createSession", "enrollment"],
            Stage::Terms => vec!["acceptTOU"],
            Stage::SocialRegister => vec!["socialRegister"],
            Stage::Session => vec!["createSession"],
            Stage::Done => Vec::new(),
        };
        if let Some(check) = self.check() {
            ops.extend((!ops.contains(&"credSubmit")).then_some("credSubmit"));
            ops.extend(check.device.gets_codes().then_some("resendCode"));
        }
        ops
    }

    /// The verification or enrollment in progress, if any.
    pub(crate) fn check(&self) -> Option<&Check> {
        match &self.stage {
            Stage::Verify(_, check) => check.as_ref(),
            Stage::Enroll(Enrollment {
                progress: Progress::Confirming(check),
                ..
            }) => Some(check),
            _ => None,
        }
    }

    /// Signs in with a `kmsiToken` ("keep me signed in"). It replaces the password, but not later steps.
    pub(crate) fn resume(&mut self, turn: &mut Turn, user: &str) -> Result<(), Failure> {
        self.keeps_signed_in = true;
        self.admit(turn, user, "")
    }

    /// Applies the request's `op`.
    pub(crate) fn act(&mut self, turn: &mut Turn) -> Result<(), Failure> {
        let op = text_at(turn.body, "/op");
        if !self.ops().contains(&op) {
            return Err(Failure::BAD_OP);
        }
        let switches = !text_at(turn.body, "/authFactor").is_empty();
        match (&mut self.stage, op) {
            (Stage::Username, "credSubmit") if turn.credential("username").is_empty() => {
                return Err(Failure::MISSING);
            }
            (Stage::Username, "credSubmit") => self.stage = Stage::Password,
            (Stage::Password, "credSubmit") => return self.password(turn),
            (Stage::Verify(devices, check), "getBackupFactors") => {
                *check = None;
                // The client can answer these factors directly from the list, so send their hints now.
                let is_at_hand = |device: &&Device| {
                    !device.needs_pick() && **device != Device::Common(Factor::SpareTotp)
                };
                for &device in devices.iter().filter(is_at_hand) {
                    Check::verifying(device, &self.user, turn);
                }
            }
            (Stage::Verify(_, Some(check)), "resendCode") => check.send(turn),
            (Stage::Verify(devices, current), "credSubmit") => {
                let check = match current {
                    Some(check) if !switches => check,
                    _ => {
                        let device = named_device(turn, devices)?;
                        let check = current.insert(Check::verifying(device, &self.user, turn));
                        if device.needs_pick() {
                            return Ok(());
                        }
                        check
                    }
                };
                let trusts = turn.opts_in("/trustedDevice", "/trustedDeviceDisplayName")?;
                if check.judge(turn)? {
                    self.trusts_device |= trusts;
                    return self.advance(turn);
                }
            }
            (Stage::Enroll(enrollment), "createToken")
                if enrollment.is_required && !self.may_skip_recovery =>
            {
                return Err(Failure::CANNOT_SKIP);
            }
            (Stage::Enroll(_), "createToken") => return self.advance(turn),
            (Stage::Enroll(enrollment), "enrollment") if !switches => {
                enrollment.progress = Progress::Choosing;
            }
            (Stage::Enroll(enrollment), "enrollment") => {
                if turn.is_set("/credentials/accountRecoveryFactor") {
                    enrollment.complete(named_device(turn, &self.recovery)?);
                } else {
                    let check =
                        Check::enrolling(named_device(turn, &enrollment.open)?, &self.user, turn)?;
                    enrollment.progress = Progress::Confirming(check);
                }
            }
            (Stage::Enroll(enrollment), "credSubmit" | "resendCode") => {
                let Progress::Confirming(check) = &mut enrollment.progress else {
                    return Err(Failure::BAD_OP);
                };
                let device = check.device;
                if op == "resendCode" {
                    check.send(turn);
                } else if check.judge(turn)? {
                    self.recovery
                        .extend(enrollment.is_recovery.then_some(device));
                    enrollment.complete(device);
                }
            }
            (Stage::Terms, _) if turn.is_set("/credentials/consent") => return self.advance(turn),
            (Stage::Terms, _) => return Err(Failure::TERMS_REFUSED),
            (Stage::SocialRegister, _) => {
                let given = |name| text_at(turn.body, name);
                let needed = [
                    "/socialSCIMAttrs/familyName",
                    "/userMappingAttr",
                    "/callbackUrl",
                ];
                if given("/socialSCIMAttrs/email") != self.user
                    || needed.iter().any(|name| given(name).is_empty())
                {
                    return Err(Failure::MISSING);
                }
                turn.realm.users.register(&self.user, &random_id());
                self.stage = Stage::Done;
            }
            _ => return Err(Failure::WRONG_ENDPOINT),
        }
        Ok(())
    }

    fn password(&mut self, turn: &mut Turn) -> Result<(), Failure> {
        let (name, password) = (turn.credential("username"), turn.credential("password"));
        let users = &mut turn.realm.users;
        if users
            .find(name)
            .is_some_and(|user| user.steps.contains(&Step::Federate))
        {
            return Err(Failure::FEDERATED);
        }
        users
            .authenticate(name, password)
            .ok_or(Failure::WRONG_PASSWORD)?;
        self.keeps_signed_in = self.wants("keep-signed-in")
            && turn.opts_in("/keepMeSignedIn", "/kmsiDeviceDisplayName")?;
        self.admit(turn, name, password)
    }

    /// Starts the policy of a user who has passed the first factor.
    pub(crate) fn admit(
        &mut self,
        turn: &mut Turn,
        name: &str,
        password: &str,
    ) -> Result<(), Failure> {
        let user = turn.realm.users.find(name).ok_or(Failure::BAD_TOKEN)?;
        if user.locked {
            // Self-registered users have no policy, and are locked only until they activate the account.
            return Err(match user.steps {
                [] => Failure::NOT_ACTIVATED,
                _ => Failure::LOCKED,
            });
        }
        self.user.clone_from(&user.name);
        self.steps = user.steps_after(password).into();
        let device = turn.request.cookie(TRUST_COOKIE);
        self.is_trusted = device.is_some_and(|device| user.remembered_devices.contains(device));
        self.advance(turn)
    }

    /// Advances to the next step of the policy.
    fn advance(&mut self, turn: &mut Turn) -> Result<(), Failure> {
        use Factor::{Email, Passkey, Push, Question, Sms, Totp, Voice};
        let common = |factors: &[Factor]| factors.iter().copied().map(Device::Common).collect();
        let enroll = |open: Vec<Device>, is_required, is_recovery| {
            Stage::Enroll(Enrollment {
                open,
                is_required,
                is_recovery,
                progress: Progress::Choosing,
            })
        };
        self.stage = loop {
            let user = turn.realm.users.find(&self.user).ok_or(Failure::STALE)?;
            let devices: Vec<Device> = match self.steps.pop_front() {
                None => break Stage::Done,
                Some(Step::VerifyNewDevice(_)) if self.is_trusted => continue,
                Some(Step::Verify(factors) | Step::VerifyNewDevice(factors)) => common(factors),
                Some(Step::Own(YUBIKEY)) => vec![Device::Yubikey],
                Some(Step::Own(DUO)) => vec![Device::Duo],
                Some(Step::Passkey) if user.passkeys.is_empty() => {
                    break enroll(common(&[Passkey]), true, false);
                }
                Some(Step::Passkey) => common(&[Passkey]),
                Some(Step::Enroll(factors)) => break enroll(common(factors), true, false),
                Some(Step::OfferEnrollment(factors)) => {
                    break enroll(common(factors), false, false);
                }
                Some(Step::Own(ENROLL)) => {
                    let mut open = common(&[Totp, Push, Sms, Voice, Email, Question, Passkey]);
                    open.extend([Device::Yubikey, Device::Duo]);
                    break enroll(open, true, false);
                }
                Some(Step::Own(SESSION_ONLY)) => break Stage::Session,
                Some(Step::Own(name @ (RECOVERY_ENROLL | RECOVERY_OFFER))) => {
                    self.may_skip_recovery = name == RECOVERY_OFFER;
                    break enroll(common(&[Email, Sms, Question]), true, true);
                }
                Some(Step::Own(RENEWAL)) => {
                    self.outlives_app_token = true;
                    continue;
                }
                Some(Step::Consent) => break Stage::Terms,
                Some(Step::ChangePassword) => return Err(Failure::PASSWORD_EXPIRED),
                Some(Step::Timeout) if user.times_out() => return Err(Failure::STALE),
                Some(Step::Deny) => return Err(Failure::DENIED),
                Some(_) => continue,
            };
            // The client need not select the default factor: its code or push is sent immediately.
            let default = devices.first();
            let check = default.map(|&device| Check::verifying(device, &self.user, turn));
            break Stage::Verify(devices, check);
        };
        Ok(())
    }
}

impl Enrollment {
    fn complete(&mut self, device: Device) {
        self.open.retain(|open| *open != device);
        self.is_required = false;
        self.progress = Progress::Enrolled(device);
    }
}

/// Finds the device that the request's `authFactor` and `deviceId` select.
fn named_device(turn: &Turn, devices: &[Device]) -> Result<Device, Failure> {
    let id = turn.credential("deviceId");
    let fits = |device: &Device| {
        device.factor() == text_at(turn.body, "/authFactor") && (id.is_empty() || id == device.id())
    };
    let found = devices.iter().copied().find(fits);
    found.ok_or(Failure::BAD_FACTOR)
}
