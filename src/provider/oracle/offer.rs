//! Parses one reply from the authenticate endpoint: the operations and factors that it offers.

use serde_json::Value;

use super::action::Op;
use super::factor::Factor;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;

/// The most entries read from any list in a reply, far more than a real server sends. A menu's size
/// is the product of factors, devices and fields, so each must be bounded.
pub(crate) const MAX_LIST_LEN: usize = 32;
/// The members of a factor's object that hold a challenge for the user to answer.
const CHALLENGES: [&str; 4] = ["qrCode", "questions", "fidoData", "authnDetails"];

#[derive(Clone, Debug, Default)]
pub(crate) struct Offer(SecretJson);

impl Offer {
    pub(crate) fn new(reply: &Value) -> Self {
        Self(reply.clone().into())
    }

    pub(crate) fn at(&self, key: &str) -> &Value {
        self.0.expose().at(key)
    }

    pub(crate) fn ops(&self) -> Vec<&str> {
        names(self.at("nextOp"))
    }

    pub(crate) fn allows(&self, op: Op) -> bool {
        match *self.ops() {
            [] => op == Op::CredSubmit && !self.factors().is_empty(),
            ref ops => ops.contains(&op.name()),
        }
    }

    /// The op that finishes or skips an enrollment. `createToken` is preferred because it needs
    /// fewer grant types than `createSession`.
    pub(crate) fn finishing_op(&self) -> Option<Op> {
        let mut ops = [Op::CreateToken, Op::CreateSession].into_iter();
        ops.find(|&op| self.allows(op))
    }

    /// The factors in `nextAuthFactors`. After a factor is chosen the list is often missing, so
    /// this falls back to the factor objects in the reply.
    pub(crate) fn factors(&self) -> Vec<Factor> {
        let mut names = names(self.at("nextAuthFactors"));
        if names.is_empty() {
            let members = self.0.expose().as_object().into_iter().flatten();
            let objects = members
                .filter(|(key, member)| member.is_object() && !key.contains(char::is_lowercase));
            names.extend(objects.map(|(key, _)| key.as_str()).take(MAX_LIST_LEN));
        }
        // The terms of use have a separate op, and "keep me signed in" is not a factor that a user
        // can choose.
        names.retain(|name| !matches!(*name, "TOU" | "KMSI"));
        names.into_iter().map(Factor::named).collect()
    }

    /// Merges in what an error reply adds: more ops, a different question or a new challenge.
    pub(crate) fn merge_error_reply(&mut self, refusal: &Self) {
        let mut ops = self.ops();
        ops.extend(self.allows(Op::CredSubmit).then_some(Op::CredSubmit.name()));
        ops.extend(refusal.ops());
        let ops = Value::from(ops);
        let ops = Value::from(names(&ops));
        let factors = self.factors();
        let Some(members) = self.0.expose_mut().as_object_mut() else {
            return;
        };
        members.insert("nextOp".to_owned(), ops);
        for factor in factors {
            let Some(Value::Object(about)) = members.get_mut(factor.name()) else {
                continue;
            };
            for key in CHALLENGES {
                if let Some(fresh) = refusal.factor_details(&factor).get(key) {
                    about.insert(key.to_owned(), fresh.clone());
                }
            }
        }
    }

    /// The factor's object, or null.
    pub(crate) fn factor_details(&self, factor: &Factor) -> &Value {
        self.at(factor.name())
    }

    /// The names in the factor's `credentials`.
    pub(crate) fn listed_credentials(&self, factor: &Factor) -> Vec<&str> {
        names(self.factor_details(factor).at("credentials"))
    }

    /// The listed credential names, or the factor's defaults if none are listed. A password is
    /// always sent with a username.
    pub(crate) fn credential_names(&self, factor: &Factor) -> Vec<&str> {
        let (listed, usual) = (
            self.listed_credentials(factor),
            factor.default_credentials(),
        );
        let lacks_one = usual.iter().any(|name| !listed.contains(name));
        if listed.is_empty() || (*factor == Factor::Password && lacks_one) {
            usual.to_vec()
        } else {
            listed
        }
    }

    /// The social and SAML providers.
    pub(crate) fn providers(&self) -> &[Value] {
        let listed = self.factor_details(&Factor::Idp).list_at("configuredIDPs");
        listed.get(..MAX_LIST_LEN).unwrap_or(listed)
    }

    pub(crate) fn devices(&self, factor: &Factor) -> &[Value] {
        let devices = self.factor_details(factor).list_at("enrolledDevices");
        devices.get(..MAX_LIST_LEN).unwrap_or(devices)
    }

    /// Whether the factor's object asks for a response to a challenge, rather than for a device or
    /// a phone number.
    pub(crate) fn is_challenge(&self, factor: &Factor) -> bool {
        let has = |key| !self.factor_details(factor).at(key).is_null();
        self.listed_credentials(factor).contains(&"otpCode") || CHALLENGES.into_iter().any(has)
    }

    /// Whether the user must select a device before answering this factor.
    pub(crate) fn asks_for_device(&self, factor: &Factor) -> bool {
        self.listed_credentials(factor).contains(&"deviceId")
            && match self.devices(factor).len() {
                0 => false,
                1 => factor.needs_selection() && !self.is_challenge(factor),
                _ => true,
            }
    }

    /// The enrollment QR code's content. The code for Oracle's app can arrive under `PUSH` even
    /// when `TOTP` was requested.
    pub(crate) fn qr_code(&self) -> Option<&str> {
        [Factor::Totp, Factor::Push]
            .iter()
            .chain(&self.factors())
            .find_map(|factor| self.factor_details(factor).at("qrCode").str_at("content"))
    }

    /// The name of the device, or the masked address, that this step uses.
    pub(crate) fn device_name(&self) -> Option<Text> {
        device_name(self.0.expose())
    }

    /// Inferred from the offered ops and the QR code, because older servers omit `scenario`.
    pub(crate) fn is_enrolling(&self) -> bool {
        (self.allows(Op::Enrollment) || self.finishing_op().is_some() || self.qr_code().is_some())
            && !self.allows(Op::GetBackupFactors)
    }

    pub(crate) fn requires_enrollment(&self) -> bool {
        !self.is_for_recovery()
            && self.at("mfaSettings").flag_at("enrollmentRequired") == Some(true)
    }

    pub(crate) fn is_for_recovery(&self) -> bool {
        self.0.expose().flag_at("accRecEnrollmentRequired") == Some(true)
    }
}

pub(crate) fn device_name(device: &Value) -> Option<Text> {
    Some(Text::line(device.str_at("displayName")?)).filter(|name| !name.is_empty())
}

/// The distinct strings of a list.
pub(crate) fn names(list: &Value) -> Vec<&str> {
    let items = list.as_array().into_iter().flatten().take(MAX_LIST_LEN);
    let mut names = Vec::new();
    for name in items.filter_map(Value::as_str) {
        if !name.is_empty() && !names.contains(&name) {
            names.push(name);
        }
    }
    names
}
