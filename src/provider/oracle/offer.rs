//! Reading one reply of the authenticate endpoint: which ops and factors it offers.

use serde_json::Value;

use super::action::Op;
use super::factor::Factor;
use crate::json::Lenient as _;
use crate::secret::SecretJson;
use crate::text::Text;

/// Factors, devices and fields multiply on a menu, so each list is cut off far above any real one.
pub const LONGEST_LIST: usize = 32;

#[derive(Clone, Debug, Default)]
pub struct Offer(SecretJson);

impl Offer {
    pub fn new(reply: &Value) -> Self {
        Self(reply.clone().into())
    }

    pub fn at(&self, key: &str) -> &Value {
        self.0.expose().at(key)
    }

    pub fn ops(&self) -> Vec<&str> {
        names(self.at("nextOp"))
    }

    pub fn allows(&self, op: Op) -> bool {
        match *self.ops() {
            [] => op == Op::CredSubmit && !self.factors().is_empty(),
            ref ops => ops.contains(&op.name()),
        }
    }

    /// The listed factors. Once one is chosen there is often no list, and only its object.
    pub fn factors(&self) -> Vec<Factor> {
        let mut names = names(self.at("nextAuthFactors"));
        if names.is_empty() {
            let members = self.0.expose().as_object().into_iter().flatten();
            let objects = members.filter(|(key, member)| {
                member.is_object() && *key != "TOU" && !key.contains(char::is_lowercase)
            });
            names.extend(objects.map(|(key, _)| key.as_str()).take(LONGEST_LIST));
        }
        names.into_iter().map(Factor::named).collect()
    }

    /// The factor's object, or null.
    pub fn about(&self, factor: &Factor) -> &Value {
        self.at(factor.name())
    }

    /// The names in the factor's `credentials`.
    pub fn listed(&self, factor: &Factor) -> Vec<&str> {
        names(self.about(factor).at("credentials"))
    }

    /// The same, or the usual ones if there are none.
    pub fn wanted(&self, factor: &Factor) -> Vec<&str> {
        let listed = self.listed(factor);
        if listed.is_empty() {
            factor.usual_credentials().to_vec()
        } else {
            listed
        }
    }

    pub fn devices(&self, factor: &Factor) -> &[Value] {
        let devices = self.about(factor).list_at("enrolledDevices");
        devices.get(..LONGEST_LIST).unwrap_or(devices)
    }

    /// Whether the factor's object asks for its proof, and not for a device or a phone number.
    pub fn is_challenge(&self, factor: &Factor) -> bool {
        let has = |key| !self.about(factor).at(key).is_null();
        self.listed(factor).contains(&"otpCode")
            || ["qrCode", "questions", "fidoData", "authnDetails"]
                .into_iter()
                .any(has)
    }

    /// Whether a device has to be named before the factor can be proved.
    pub fn asks_for_device(&self, factor: &Factor) -> bool {
        self.listed(factor).contains(&"deviceId")
            && match self.devices(factor).len() {
                0 => false,
                1 => factor.needs_pick() && !self.is_challenge(factor),
                _ => true,
            }
    }

    /// The code for Oracle's own app may come under `PUSH` when `TOTP` was asked for.
    pub fn qr_code(&self) -> Option<&str> {
        [Factor::Totp, Factor::Push]
            .iter()
            .chain(&self.factors())
            .find_map(|factor| self.about(factor).at("qrCode").str_at("content"))
    }

    /// The device or masked address in use.
    pub fn device_name(&self) -> Option<Text> {
        device_name(self.0.expose())
    }

    /// `scenario` would say so, but older servers leave it out.
    pub fn is_enrolling(&self) -> bool {
        (self.allows(Op::Enrollment) || self.allows(Op::CreateToken) || self.qr_code().is_some())
            && !self.allows(Op::GetBackupFactors)
    }

    pub fn requires_enrollment(&self) -> bool {
        self.is_for_recovery() || self.at("mfaSettings").flag_at("enrollmentRequired") == Some(true)
    }

    pub fn is_for_recovery(&self) -> bool {
        self.0.expose().flag_at("accRecEnrollmentRequired") == Some(true)
    }
}

pub fn device_name(device: &Value) -> Option<Text> {
    Some(Text::line(device.str_at("displayName")?)).filter(|name| !name.is_empty())
}

/// The distinct strings of a list.
pub fn names(list: &Value) -> Vec<&str> {
    let items = list.as_array().into_iter().flatten().take(LONGEST_LIST);
    let mut names = Vec::new();
    for name in items.filter_map(Value::as_str) {
        if !name.is_empty() && !names.contains(&name) {
            names.push(name);
        }
    }
    names
}
