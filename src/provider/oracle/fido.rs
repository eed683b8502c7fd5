//! Converts between Oracle's passkey (FIDO) messages and standard WebAuthn JSON.

use serde_json::{Map, Value, json};

use crate::base::error::Result;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::passkey::{Ceremony, CeremonyResponse, CreationOptions, RequestOptions};

/// Converts `fidoData` to standard WebAuthn options and parses them.
pub(crate) fn ceremony(data: &Value, is_enrolling: bool) -> Result<Ceremony> {
    let data = &members(data);
    // Oracle's client uses these strings as raw bytes, without base64-decoding them.
    let bytes = |key| {
        data.str_at(key)
            .map(|text| crate::passkey::encode(text.as_bytes()))
    };
    let verification = data.at("authSelectionUserVerification");
    if !is_enrolling {
        let options = json!({
            "challenge": bytes("challenge"),
            "rpId": data.at("rpId"),
            "allowCredentials": parsed(data.at("allowCredentials")),
            "userVerification": verification,
            "timeout": data.at("timeout"),
        });
        return RequestOptions::from_json(&options).map(Ceremony::Get);
    }
    let resident_key = data.str_at("authSelectionResidentKey");
    let options = json!({
        "challenge": bytes("challenge"),
        "rp": {"id": data.at("rpId")},
        "user": {"id": bytes("userId"), "name": data.at("userName")},
        "pubKeyCredParams": parsed(data.at("publicKeyAlgorithms")),
        "excludeCredentials": parsed(data.at("excludeCredentials")),
        "authenticatorSelection": {
            "userVerification": verification,
            "residentKey": resident_key.map(str::to_lowercase),
            "requireResidentKey": data.at("authSelectionRequireResidentKey"),
        },
        "attestation": data.at("attestation"),
        "timeout": data.at("timeout"),
    });
    CreationOptions::from_json(&options).map(Ceremony::Create)
}

/// The `credentials` for an assertion or attestation, which Oracle expects as JSON inside a string.
pub(crate) fn credentials(proof: &CeremonyResponse) -> SecretJson {
    json!({"fidoAssertion": proof.to_json().to_string()}).into()
}

/// Normalizes `fidoData` to an object. Oracle's sample app reads a list of name-value pairs, while
/// its README shows an object. Older servers send the list as a JSON string inside a second
/// `fidoData`.
fn members(data: &Value) -> Value {
    let member = |pair: &Value| Some((pair.str_at("name")?.to_owned(), pair.at("value").clone()));
    match parsed(data.get("fidoData").unwrap_or(data)) {
        Value::Array(pairs) => Map::from_iter(pairs.iter().filter_map(member)).into(),
        object => object,
    }
}

/// Parses a string that contains JSON. Any other value is returned unchanged.
fn parsed(value: &Value) -> Value {
    let inner = value.as_str().map(serde_json::from_str);
    inner.and_then(Result::ok).unwrap_or_else(|| value.clone())
}
