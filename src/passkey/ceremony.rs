//! The requests that a server makes of an authenticator, and the responses (WebAuthn Level 3, section 5).

use std::time::Duration;

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde_json::{Value, json};

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::text::Text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Ceremony {
    /// Sign in.
    Get(RequestOptions),
    /// Enrol.
    Create(CreationOptions),
}

impl Ceremony {
    pub(crate) fn request(&self) -> &RequestOptions {
        match self {
            Self::Get(request) | Self::Create(CreationOptions { request, .. }) => request,
        }
    }

    /// The server's timeout, clamped to a reasonable range as section 15.1 allows.
    pub(crate) fn time_limit(&self) -> Duration {
        let asked = self.request().timeout.filter(|limit| !limit.is_zero());
        asked
            .unwrap_or(Duration::from_mins(5))
            .clamp(Duration::from_secs(15), Duration::from_mins(10))
    }
}

/// The options of a sign-in. An enrolment has these options too.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RequestOptions {
    pub challenge: Vec<u8>,
    /// `None` means the tenant's host.
    pub rp_id: Option<String>,
    /// The URL that identifies the site to a key enrolled through U2F (the `appid` extension).
    pub app_id: Option<String>,
    /// The credentials to allow when signing in, or to exclude when enrolling.
    pub credentials: Vec<Vec<u8>>,
    pub verification: Verification,
    pub timeout: Option<Duration>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct CreationOptions {
    pub request: RequestOptions,
    pub user_id: Vec<u8>,
    pub user_name: Text,
    /// COSE algorithm numbers, in order of preference.
    pub algorithms: Vec<i64>,
    /// Whether the credential must be discoverable, that is, usable without an allow list.
    pub discoverable: bool,
    /// Whether the server asked for the authenticator's attestation.
    pub wants_attestation: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Verification {
    Required,
    #[default]
    Preferred,
    Discouraged,
}

impl Verification {
    pub(crate) fn named(name: Option<&str>) -> Self {
        match name.map(str::to_ascii_lowercase).as_deref() {
            Some("required") => Self::Required,
            Some("discouraged") => Self::Discouraged,
            _ => Self::Preferred,
        }
    }
}

impl RequestOptions {
    /// Reads `PublicKeyCredentialRequestOptions`, with its binary members in base64url.
    pub(crate) fn from_json(options: &Value) -> Result<Self> {
        Self::read(options, options.str_at("rpId"), "allowCredentials", options)
    }

    fn read(options: &Value, rp_id: Option<&str>, list: &str, selection: &Value) -> Result<Self> {
        Ok(Self {
            challenge: bytes(options.at("challenge"), "challenge")?,
            rp_id: rp_id.map(str::to_owned),
            app_id: options.at("extensions").str_at("appid").map(str::to_owned),
            credentials: options
                .list_at(list)
                .iter()
                .map(|listed| bytes(listed.at("id"), list))
                .collect::<Result<_>>()?,
            verification: Verification::named(selection.str_at("userVerification")),
            timeout: options.number_at("timeout").map(Duration::from_millis),
        })
    }
}

impl CreationOptions {
    /// Reads `PublicKeyCredentialCreationOptions`, with its binary members in base64url.
    pub(crate) fn from_json(options: &Value) -> Result<Self> {
        let selection = options.at("authenticatorSelection");
        Ok(Self {
            request: RequestOptions::read(
                options,
                options.at("rp").str_at("id"),
                "excludeCredentials",
                selection,
            )?,
            user_id: bytes(options.at("user").at("id"), "user.id")?,
            user_name: Text::line(options.at("user").str_at("name").unwrap_or_default()),
            algorithms: options
                .list_at("pubKeyCredParams")
                .iter()
                .filter_map(|wanted| wanted.at("alg").as_i64())
                .collect(),
            discoverable: selection.flag_at("requireResidentKey") == Some(true)
                || matches!(
                    selection.str_at("residentKey"),
                    Some("required" | "preferred")
                ),
            wants_attestation: options
                .str_at("attestation")
                .is_some_and(|wanted| !wanted.eq_ignore_ascii_case("none")),
        })
    }
}

/// The result of a ceremony, to be sent to the server.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CeremonyResponse {
    Assertion(AssertionResponse),
    Attestation(AttestationResponse),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AssertionResponse {
    pub credential_id: Vec<u8>,
    pub client_data: Vec<u8>,
    pub authenticator_data: Vec<u8>,
    pub signature: Vec<u8>,
    pub user_handle: Option<Vec<u8>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AttestationResponse {
    pub credential_id: Vec<u8>,
    pub client_data: Vec<u8>,
    pub attestation_object: Vec<u8>,
    /// `usb`, or `internal` for the keyring.
    pub transport: &'static str,
}

impl CeremonyResponse {
    /// The `PublicKeyCredential` as a browser serialises it, with binary members in base64url.
    pub(crate) fn to_json(&self) -> Value {
        match self {
            Self::Assertion(proof) => json!({
                "id": encode(&proof.credential_id),
                "rawId": encode(&proof.credential_id),
                "type": "public-key",
                "response": {
                    "clientDataJSON": encode(&proof.client_data),
                    "authenticatorData": encode(&proof.authenticator_data),
                    "signature": encode(&proof.signature),
                    "userHandle": proof.user_handle.as_deref().map(encode),
                },
            }),
            Self::Attestation(proof) => json!({
                "id": encode(&proof.credential_id),
                "rawId": encode(&proof.credential_id),
                "type": "public-key",
                "authenticatorAttachment": if proof.transport == "internal" { "platform" } else { "cross-platform" },
                "response": {
                    "clientDataJSON": encode(&proof.client_data),
                    "attestationObject": encode(&proof.attestation_object),
                    "transports": [proof.transport],
                },
            }),
        }
    }
}

/// Unpadded base64url.
pub(crate) fn encode(bytes: &[u8]) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(bytes)
}

/// Decodes either base64 alphabet, padded or not.
pub(crate) fn decode(text: &str) -> Option<Vec<u8>> {
    use base64::engine::{GeneralPurpose, general_purpose::NO_PAD};
    // Browsers ignore stray bits in the last character, and servers rely on it.
    let lenient = GeneralPurpose::new(
        &base64::alphabet::URL_SAFE,
        NO_PAD.with_decode_allow_trailing_bits(true),
    );
    lenient
        .decode(
            text.trim_end_matches('=')
                .replace('+', "-")
                .replace('/', "_"),
        )
        .ok()
}

fn bytes(value: &Value, member: &str) -> Result<Vec<u8>> {
    value
        .as_str()
        .and_then(decode)
        .filter(|bytes| !bytes.is_empty())
        .ok_or_else(|| malformed(member))
}

pub(super) fn malformed(member: &str) -> Error {
    Error::other(phrase!("passkey-malformed", member = member)).hint(phrase!("hint-passkey-other"))
}
