//! Okta's WebAuthn format: options come in `contextualData`, and the result goes in a form's hidden
//! fields.

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;
use serde_json::{Value, json};

use super::ion::Computed;
use super::response::Response;
use crate::base::error::Result;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::form::{self, Path};
use crate::passkey::{Ceremony, CeremonyResponse, CreationOptions, RequestOptions};

#[derive(Clone)]
pub(crate) struct PasskeyForm {
    /// An error in the options is reported only when the passkey is used, so other methods stay
    /// available.
    pub ceremony: Result<Ceremony>,
    /// The result fields that the form lists. No others are sent.
    wanted: Vec<Path>,
}

impl PasskeyForm {
    /// Returns the ceremony that fills these hidden fields, or `None` if they are not WebAuthn fields.
    pub(crate) fn of(response: Response, form: &Value, computed: &[Computed]) -> Option<Self> {
        let wants = |name| computed.iter().any(|field| field.path.name() == name);
        let enrolled = response.list("authenticatorEnrollments").iter();
        let enrolled: Value = enrolled
            .filter(|enrollment| {
                enrollment.at("key") == "webauthn" || enrollment.at("type") == "security_key"
            })
            .filter_map(|enrollment| Some(json!({"id": enrollment.str_at("credentialId")?})))
            .collect();
        let ceremony = if wants("attestation") {
            let options = response.context("activationData");
            CreationOptions::from_json(&with(options, "excludeCredentials", enrolled))
                .map(Ceremony::Create)
        } else if wants("authenticatorData") {
            // Before the user is identified, the challenge is a top-level member and any of the site's
            // passkeys is accepted.
            let candidates = [
                response.authenticator_for(form).0.at("challengeData"),
                response.context("challengeData"),
                response
                    .object("webauthnAutofillUIChallenge")
                    .at("challengeData"),
            ];
            let options = candidates.into_iter().find(|options| options.is_object());
            let options = options.unwrap_or(&Value::Null);
            RequestOptions::from_json(&with(options, "allowCredentials", enrolled))
                .map(Ceremony::Get)
        } else {
            return None;
        };
        let wanted = computed.iter().map(|field| field.path.clone()).collect();
        Some(Self { ceremony, wanted })
    }

    pub(crate) fn fill(&self, body: &mut SecretJson, proof: &CeremonyResponse) -> Result<()> {
        for path in &self.wanted {
            if let Some(value) = member(proof, path.name()) {
                form::insert(body.expose_mut(), path, value.into())?;
            }
        }
        Ok(())
    }
}

/// Encodes one result field. Although options arrive in base64url, results use padded standard base64,
/// and JSON values are sent as strings.
fn member(proof: &CeremonyResponse, name: &str) -> Option<String> {
    let bytes = match (proof, name) {
        (CeremonyResponse::Assertion(proof), "clientData") => &proof.client_data,
        (CeremonyResponse::Assertion(proof), "authenticatorData") => &proof.authenticator_data,
        (CeremonyResponse::Assertion(proof), "signatureData") => &proof.signature,
        (CeremonyResponse::Assertion(proof), "userHandle") => proof.user_handle.as_ref()?,
        (CeremonyResponse::Attestation(proof), "clientData") => &proof.client_data,
        (CeremonyResponse::Attestation(proof), "attestation") => &proof.attestation_object,
        (CeremonyResponse::Attestation(proof), "transports") => {
            return Some(json!([proof.transport]).to_string());
        }
        (_, "clientExtensions") => return Some("{}".to_owned()),
        _ => return None,
    };
    Some(BASE64_STANDARD.encode(bytes))
}

/// Adds the user's enrollments to the options as the credential list `list`, which Okta omits.
fn with(options: &Value, list: &str, enrolled: Value) -> Value {
    let mut options = options.as_object().cloned().unwrap_or_default();
    options.entry(list).or_insert(enrolled);
    options.into()
}
