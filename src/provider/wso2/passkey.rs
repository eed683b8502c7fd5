//! WSO2's passkey encoding: the challenge and the response are both JSON in unpadded base64url.

use serde_json::{Value, json};

use super::authenticator::StepAuthenticator;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::passkey::{Ceremony, CeremonyResponse, RequestOptions};

const CHALLENGE: &str = "challengeData";

pub(crate) fn ceremony(authenticator: &StepAuthenticator) -> Result<Ceremony> {
    let challenge = challenge(authenticator)?;
    RequestOptions::from_json(challenge.at("publicKeyCredentialRequestOptions")).map(Ceremony::Get)
}

/// The values that answer the authenticator's challenge.
pub(crate) fn values(authenticator: &StepAuthenticator, proof: &CeremonyResponse) -> Result<Value> {
    let credential = proof.to_json();
    let response = credential.at("response").as_object().into_iter().flatten();
    let response: Value = response
        .filter_map(|(name, value)| Some((name, value.as_str()?)))
        .collect();
    let wrapped = json!({
        "requestId": challenge(authenticator)?.at("requestId"),
        "credential": {
            "id": credential.at("id"),
            "type": credential.at("type"),
            "response": response,
            "clientExtensionResults": {},
        },
    });
    Ok(json!({"tokenResponse": crate::passkey::encode(wrapped.to_string().as_bytes())}))
}

fn challenge(authenticator: &StepAuthenticator) -> Result<Value> {
    authenticator
        .data(CHALLENGE)
        .and_then(crate::passkey::decode)
        .and_then(|json| serde_json::from_slice(&json).ok())
        .ok_or_else(|| Error::other(phrase!("passkey-malformed", member = CHALLENGE)))
}
