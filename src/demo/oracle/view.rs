//! Builds the responses of the authenticate endpoint. The caller adds `requestState`.
//!
//! They omit the same details as Oracle's responses, so a client must remember those from earlier steps.

use serde_json::{Value, json};

use super::device::{Device, FactorCheck, prompt};
use super::failure::AuthFailure;
use super::login::{EnrollmentProgress, EnrollmentState, OracleLogin, OracleStage};
use crate::demo::wire::{ServerReply, ServerRequest, set, with};

const EC_ID: &str = "Demo0000000000000";
const TERMS: &str = "<p>This is a <b>demo</b>. By going on you agree to the \
    <a href=\"https://demo.test/terms\">terms</a>.</p>";

pub(crate) fn step(login: &OracleLogin, request: &ServerRequest) -> Value {
    let mut reply = json!({"status": "success", "ecId": EC_ID, "nextOp": login.ops()});
    match &login.stage {
        OracleStage::Username | OracleStage::Password => first_factor(&mut reply, login),
        OracleStage::Verify(devices, check) => {
            set(&mut reply, "scenario", "AUTHENTICATION");
            let trust = json!({"trustDurationInDays": 15});
            set(&mut reply, "trustedDeviceSettings", trust);
            if check.is_none() {
                backup_factors(&mut reply, devices, &login.user);
            }
        }
        OracleStage::Enroll(progress) => enrollment(&mut reply, progress, login),
        OracleStage::Terms => {
            let terms = json!({"statement": TERMS, "credentials": ["consent"], "locale": "en"});
            set(&mut reply, "TOU", terms);
        }
        OracleStage::SocialRegister | OracleStage::Session | OracleStage::Done => {}
    }
    if let Some(check) = login.check() {
        challenge(&mut reply, check, login, request);
    }
    reply
}

/// Builds an error response. It never repeats the form, and at the password stage it also omits `nextOp`.
pub(crate) fn failure(login: &OracleLogin, failure: AuthFailure) -> Value {
    match login.stage {
        OracleStage::Password => causes(failure),
        _ => with(causes(failure), "nextOp", login.ops()),
    }
}

impl From<AuthFailure> for ServerReply {
    fn from(failure: AuthFailure) -> Self {
        Self::json(failure.status, &causes(failure))
    }
}

fn causes(AuthFailure { code, message, .. }: AuthFailure) -> Value {
    let cause = json!({"code": format!("AUTH-{code}"), "message": message});
    json!({"status": "failed", "ecId": EC_ID, "cause": [cause]})
}

fn first_factor(reply: &mut Value, login: &OracleLogin) {
    let mut factors = Vec::new();
    if login.wants("social") {
        factors.push("IDP");
        let provider =
            json!({"idpId": "1", "idpName": "Demo Social", "idpType": "Social", "iconUrl": "null"});
        set(reply, "IDP", json!({"configuredIDPs": [provider]}));
    }
    if login.wants("identifier-first") {
        factors.push("USERNAME");
        set(reply, "USERNAME", json!({"credentials": ["username"]}));
    }
    if matches!(login.stage, OracleStage::Password) {
        factors.push("USERNAME_PASSWORD");
        let fields = json!({"credentials": ["username", "password"]});
        set(reply, "USERNAME_PASSWORD", fields);
    }
    set(reply, "nextAuthFactors", factors);
    set(
        reply,
        "keepMeSignedInEnabled",
        login.wants("keep-signed-in"),
    );
}

fn challenge(reply: &mut Value, check: &FactorCheck, login: &OracleLogin, request: &ServerRequest) {
    let factor = check.device.factor();
    if let Some(name) = check.device.name(&login.user) {
        set(reply, "displayName", name);
    }
    if check.is_pending {
        let (code, message) = match factor {
            "TOTP" => ("AUTH-1109", "The app has not been set up yet."),
            _ => ("AUTH-1108", "Push Notification approval is pending."),
        };
        set(reply, "status", "pending");
        set(reply, "cause", json!([{"code": code, "message": message}]));
    } else if let Some(object) = check.describe(request) {
        set(reply, factor, object);
    }
}

fn backup_factors(reply: &mut Value, devices: &[Device], user: &str) {
    let mut factors = Vec::new();
    for alike in devices.chunk_by(|one, other| one.factor() == other.factor()) {
        let Some(&first) = alike.first() else {
            continue;
        };
        let listed = |device: &Device| {
            Some(json!({
                "deviceId": device.id(),
                "displayName": device.name(user)?,
                "preferred": devices.first() == Some(device),
            }))
        };
        let enrolled: Vec<_> = alike.iter().filter_map(listed).collect();
        let object = if enrolled.is_empty() {
            prompt(first)
        } else if first.needs_selection() {
            json!({"credentials": ["preferred", "deviceId"], "enrolledDevices": enrolled})
        } else {
            json!({"credentials": ["otpCode", "preferred", "deviceId"], "enrolledDevices": enrolled})
        };
        factors.push(first.factor());
        set(reply, first.factor(), object);
    }
    set(reply, "nextAuthFactors", factors);
}

fn enrollment(reply: &mut Value, enrollment: &EnrollmentState, login: &OracleLogin) {
    let is_required = enrollment.is_required;
    set(reply, "scenario", "ENROLLMENT");
    if enrollment.is_recovery {
        set(reply, "accRecEnrollmentRequired", is_required);
    } else {
        set(
            reply,
            "mfaSettings",
            json!({"enrollmentRequired": is_required}),
        );
    }
    match enrollment.progress {
        EnrollmentProgress::Confirming(_) => {}
        EnrollmentProgress::Enrolled(device) => set(reply, "displayName", device.name(&login.user)),
        EnrollmentProgress::Choosing => {
            set(reply, "nextAuthFactors", names(&enrollment.available));
            for device in &enrollment.available {
                let object = match device.enrollment_fields() {
                    [] if enrollment.is_recovery && device.factor() == "EMAIL" => json!({
                        "credentials": ["recoveryEmail"],
                        "primaryEmail": login.user,
                        "primaryEmailVerified": "true",
                        "userAllowedToSetRecoveryEmail": "true",
                    }),
                    [] => continue,
                    fields => json!({"credentials": fields}),
                };
                set(reply, device.factor(), object);
            }
            if !enrollment.is_recovery && !login.recovery.is_empty() {
                set(
                    reply,
                    "EnrolledAccountRecoveryFactorsDetails",
                    reusable(login),
                );
            }
        }
    }
}

fn reusable(login: &OracleLogin) -> Value {
    let list = json!({"enrolledAccRecFactorsList": names(&login.recovery)});
    login.recovery.iter().fold(list, |details, device| {
        let object = json!({
            "credentials": ["accountRecoveryFactor"],
            "enrolledDevices": [{"displayName": device.name(&login.user)}],
        });
        with(details, device.factor(), object)
    })
}

fn names(devices: &[Device]) -> Vec<&'static str> {
    devices.iter().map(|device| device.factor()).collect()
}
