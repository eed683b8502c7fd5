//! The state machine of one Oracle login.
//!
//! Each request names an `op`. [`OracleLogin::ops`] lists the ops that the current [`OracleStage`] allows,
//! and [`OracleLogin::apply_op`] applies one. When a stage is complete, the next step of the user's policy
//! sets the new stage. `device` checks the factors, and `view` builds the responses.

use std::collections::VecDeque;

use super::call::ApiCall;
use super::device::{Device, FactorCheck};
use super::failure::AuthFailure;
use crate::demo::accounts::PolicyStep;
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

pub(crate) struct OracleLogin {
    app: String,
    pub user: String,
    steps: VecDeque<PolicyStep>,
    pub stage: OracleStage,
    /// The devices enrolled for account recovery, which can be reused as second factors.
    pub recovery: Vec<Device>,
    pub keeps_signed_in: bool,
    pub trusts_device: bool,
    /// Invalidates the client's access token after this request, to simulate expiry during a login.
    pub expires_app_token: bool,
    is_trusted: bool,
    /// Oracle can report recovery enrollment as required and still allow the client to skip it.
    may_skip_recovery: bool,
}

pub(crate) enum OracleStage {
    Username,
    Password,
    /// The user's devices, and the verification in progress. `None` shows the list of backup factors.
    Verify(Vec<Device>, Option<FactorCheck>),
    Enroll(EnrollmentState),
    Terms,
    /// The user signed in at a social provider, but has no account here yet.
    SocialRegister,
    /// Only `createSession` ends the login.
    Session,
    Done,
}

pub(crate) struct EnrollmentState {
    /// The devices that can still be enrolled.
    pub available: Vec<Device>,
    pub is_required: bool,
    pub is_recovery: bool,
    pub progress: EnrollmentProgress,
}

pub(crate) enum EnrollmentProgress {
    Choosing,
    Confirming(FactorCheck),
    Enrolled(Device),
}

impl OracleLogin {
    pub(crate) fn new(app: &str) -> Result<Self, AuthFailure> {
        let is_known = |word: &str| VARIANTS.contains(&word) || word.starts_with("port=");
        if !app.split_whitespace().all(is_known) {
            return Err(AuthFailure::BAD_APP);
        }
        let mut login = Self {
            app: app.to_owned(),
            user: String::new(),
            steps: VecDeque::new(),
            stage: OracleStage::Password,
            recovery: Vec::new(),
            keeps_signed_in: false,
            trusts_device: false,
            expires_app_token: false,
            is_trusted: false,
            may_skip_recovery: false,
        };
        if login.wants("identifier-first") {
            login.stage = OracleStage::Username;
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
            OracleStage::Username | OracleStage::Password if self.wants("social") => {
                vec!["credSubmit", "chooseIDP"]
            }
            OracleStage::Verify(devices, _) if devices.len() > 1 => {
                vec!["credSubmit", "getBackupFactors"]
            }
            OracleStage::Username | OracleStage::Password | OracleStage::Verify(..) => {
                vec!["credSubmit"]
            }
            OracleStage::Enroll(EnrollmentState {
                is_required: true,
                is_recovery: false,
                ..
            }) => vec!["enrollment"],
            OracleStage::Enroll(_) => vec!["createToken", "createSession", "enrollment"],
            OracleStage::Terms => vec!["acceptTOU"],
            OracleStage::SocialRegister => vec!["socialRegister"],
            OracleStage::Session => vec!["createSession"],
            OracleStage::Done => Vec::new(),
        };
        if let Some(check) = self.check() {
            ops.extend((!ops.contains(&"credSubmit")).then_some("credSubmit"));
            ops.extend(check.device.gets_codes().then_some("resendCode"));
        }
        ops
    }

    /// The verification or enrollment in progress, if any.
    pub(crate) fn check(&self) -> Option<&FactorCheck> {
        match &self.stage {
            OracleStage::Verify(_, check) => check.as_ref(),
            OracleStage::Enroll(EnrollmentState {
                progress: EnrollmentProgress::Confirming(check),
                ..
            }) => Some(check),
            _ => None,
        }
    }

    /// Signs in with a `kmsiToken` ("keep me signed in"). It replaces the password, but not later steps.
    pub(crate) fn resume(&mut self, call: &mut ApiCall, user: &str) -> Result<(), AuthFailure> {
        self.keeps_signed_in = true;
        self.start_policy(call, user, "")
    }

    /// Applies the request's `op`.
    pub(crate) fn apply_op(&mut self, call: &mut ApiCall) -> Result<(), AuthFailure> {
        let op = text_at(call.body, "/op");
        if !self.ops().contains(&op) {
            return Err(AuthFailure::BAD_OP);
        }
        let switches = !text_at(call.body, "/authFactor").is_empty();
        match (&mut self.stage, op) {
            (OracleStage::Username, "credSubmit") if call.credential("username").is_empty() => {
                return Err(AuthFailure::MISSING);
            }
            (OracleStage::Username, "credSubmit") => self.stage = OracleStage::Password,
            (OracleStage::Password, "credSubmit") => return self.password(call),
            (OracleStage::Verify(devices, check), "getBackupFactors") => {
                *check = None;
                // The client can answer these factors directly from the list, so send their hints now.
                let is_answerable = |device: &&Device| {
                    !device.needs_selection() && **device != Device::Common(Factor::SpareTotp)
                };
                for &device in devices.iter().filter(is_answerable) {
                    FactorCheck::verifying(device, &self.user, call);
                }
            }
            (OracleStage::Verify(_, Some(check)), "resendCode") => check.send(call),
            (OracleStage::Verify(devices, current), "credSubmit") => {
                let check = match current {
                    Some(check) if !switches => check,
                    _ => {
                        let device = named_device(call, devices)?;
                        let check =
                            current.insert(FactorCheck::verifying(device, &self.user, call));
                        if device.needs_selection() {
                            return Ok(());
                        }
                        check
                    }
                };
                let trusts = call.opts_in("/trustedDevice", "/trustedDeviceDisplayName")?;
                if check.verify_answer(call)? {
                    self.trusts_device |= trusts;
                    return self.advance(call);
                }
            }
            (OracleStage::Enroll(enrollment), "createToken")
                if enrollment.is_required && !self.may_skip_recovery =>
            {
                return Err(AuthFailure::CANNOT_SKIP);
            }
            (OracleStage::Enroll(_), "createToken") => return self.advance(call),
            (OracleStage::Enroll(enrollment), "enrollment") if !switches => {
                enrollment.progress = EnrollmentProgress::Choosing;
            }
            (OracleStage::Enroll(enrollment), "enrollment") => {
                if call.is_set("/credentials/accountRecoveryFactor") {
                    enrollment.complete(named_device(call, &self.recovery)?);
                } else {
                    let check = FactorCheck::enrolling(
                        named_device(call, &enrollment.available)?,
                        &self.user,
                        call,
                    )?;
                    enrollment.progress = EnrollmentProgress::Confirming(check);
                }
            }
            (OracleStage::Enroll(enrollment), "credSubmit" | "resendCode") => {
                let EnrollmentProgress::Confirming(check) = &mut enrollment.progress else {
                    return Err(AuthFailure::BAD_OP);
                };
                let device = check.device;
                if op == "resendCode" {
                    check.send(call);
                } else if check.verify_answer(call)? {
                    self.recovery
                        .extend(enrollment.is_recovery.then_some(device));
                    enrollment.complete(device);
                }
            }
            (OracleStage::Terms, _) if call.is_set("/credentials/consent") => {
                return self.advance(call);
            }
            (OracleStage::Terms, _) => return Err(AuthFailure::TERMS_REFUSED),
            (OracleStage::SocialRegister, _) => {
                let given = |name| text_at(call.body, name);
                let needed = [
                    "/socialSCIMAttrs/familyName",
                    "/userMappingAttr",
                    "/callbackUrl",
                ];
                if given("/socialSCIMAttrs/email") != self.user
                    || needed.iter().any(|name| given(name).is_empty())
                {
                    return Err(AuthFailure::MISSING);
                }
                call.realm.users.register(&self.user, &random_id());
                self.stage = OracleStage::Done;
            }
            _ => return Err(AuthFailure::WRONG_ENDPOINT),
        }
        Ok(())
    }

    fn password(&mut self, call: &mut ApiCall) -> Result<(), AuthFailure> {
        let (name, password) = (call.credential("username"), call.credential("password"));
        let users = &mut call.realm.users;
        if users
            .find(name)
            .is_some_and(|user| user.steps.contains(&PolicyStep::Federate))
        {
            return Err(AuthFailure::FEDERATED);
        }
        users
            .authenticate(name, password)
            .ok_or(AuthFailure::WRONG_PASSWORD)?;
        self.keeps_signed_in = self.wants("keep-signed-in")
            && call.opts_in("/keepMeSignedIn", "/kmsiDeviceDisplayName")?;
        self.start_policy(call, name, password)
    }

    /// Starts the policy of a user who has passed the first factor.
    pub(crate) fn start_policy(
        &mut self,
        call: &mut ApiCall,
        name: &str,
        password: &str,
    ) -> Result<(), AuthFailure> {
        let user = call.realm.users.find(name).ok_or(AuthFailure::BAD_TOKEN)?;
        if user.locked {
            // Self-registered users have no policy, and are locked only until they activate the account.
            return Err(match user.steps {
                [] => AuthFailure::NOT_ACTIVATED,
                _ => AuthFailure::LOCKED,
            });
        }
        self.user.clone_from(&user.name);
        self.steps = user.steps_after(password).into();
        let device = call.request.cookie(TRUST_COOKIE);
        self.is_trusted = device.is_some_and(|device| user.remembered_devices.contains(device));
        self.advance(call)
    }

    /// Advances to the next step of the policy.
    fn advance(&mut self, call: &mut ApiCall) -> Result<(), AuthFailure> {
        use Factor::{Email, Passkey, Push, Question, Sms, Totp, Voice};
        let common = |factors: &[Factor]| factors.iter().copied().map(Device::Common).collect();
        let enroll = |available: Vec<Device>, is_required, is_recovery| {
            OracleStage::Enroll(EnrollmentState {
                available,
                is_required,
                is_recovery,
                progress: EnrollmentProgress::Choosing,
            })
        };
        self.stage = loop {
            let user = call
                .realm
                .users
                .find(&self.user)
                .ok_or(AuthFailure::STALE)?;
            let devices: Vec<Device> = match self.steps.pop_front() {
                None => break OracleStage::Done,
                Some(PolicyStep::VerifyNewDevice(_)) if self.is_trusted => continue,
                Some(PolicyStep::Verify(factors) | PolicyStep::VerifyNewDevice(factors)) => {
                    common(factors)
                }
                Some(PolicyStep::Vendor(YUBIKEY)) => vec![Device::Yubikey],
                Some(PolicyStep::Vendor(DUO)) => vec![Device::Duo],
                Some(PolicyStep::Passkey) if user.passkeys.is_empty() => {
                    break enroll(common(&[Passkey]), true, false);
                }
                Some(PolicyStep::Passkey) => common(&[Passkey]),
                Some(PolicyStep::Enroll(factors)) => break enroll(common(factors), true, false),
                Some(PolicyStep::OfferEnrollment(factors)) => {
                    break enroll(common(factors), false, false);
                }
                Some(PolicyStep::Vendor(ENROLL)) => {
                    let mut available = common(&[Totp, Push, Sms, Voice, Email, Question, Passkey]);
                    available.extend([Device::Yubikey, Device::Duo]);
                    break enroll(available, true, false);
                }
                Some(PolicyStep::Vendor(SESSION_ONLY)) => break OracleStage::Session,
                Some(PolicyStep::Vendor(name @ (RECOVERY_ENROLL | RECOVERY_OFFER))) => {
                    self.may_skip_recovery = name == RECOVERY_OFFER;
                    break enroll(common(&[Email, Sms, Question]), true, true);
                }
                Some(PolicyStep::Vendor(RENEWAL)) => {
                    self.expires_app_token = true;
                    continue;
                }
                Some(PolicyStep::Consent) => break OracleStage::Terms,
                Some(PolicyStep::ChangePassword) => return Err(AuthFailure::PASSWORD_EXPIRED),
                Some(PolicyStep::Timeout) if user.times_out() => return Err(AuthFailure::STALE),
                Some(PolicyStep::Deny) => return Err(AuthFailure::DENIED),
                Some(_) => continue,
            };
            // The client need not select the default factor: its code or push is sent immediately.
            let default = devices.first();
            let check = default.map(|&device| FactorCheck::verifying(device, &self.user, call));
            break OracleStage::Verify(devices, check);
        };
        Ok(())
    }
}

impl EnrollmentState {
    fn complete(&mut self, device: Device) {
        self.available.retain(|available| *available != device);
        self.is_required = false;
        self.progress = EnrollmentProgress::Enrolled(device);
    }
}

/// Finds the device that the request's `authFactor` and `deviceId` select.
fn named_device(call: &ApiCall, devices: &[Device]) -> Result<Device, AuthFailure> {
    let id = call.credential("deviceId");
    let fits = |device: &Device| {
        device.factor() == text_at(call.body, "/authFactor") && (id.is_empty() || id == device.id())
    };
    let found = devices.iter().copied().find(fits);
    found.ok_or(AuthFailure::BAD_FACTOR)
}
