//! The relying party's checks from WebAuthn Level 2 §7.1 and §7.2, for ES256 keys.
//!
//! This module works on raw bytes. Each provider decodes its wire format first.

use aws_lc_rs::signature::{ECDSA_P256_SHA256_ASN1, UnparsedPublicKey};
use ciborium::Value as Cbor;

use super::util::{base64url, random_bytes, sha256};
use super::wire::{ServerRequest, text_at};

/// The COSE identifier of the only supported algorithm.
pub(crate) const ES256: i64 = -7;

const USER_PRESENT: u8 = 0x01;
const HAS_CREDENTIAL: u8 = 0x40;
/// The DER bytes before a P-256 point in a certificate: the curve's OID and a bit string header.
const P256_KEY_MARK: &[u8] = b"\x2a\x86\x48\xce\x3d\x03\x01\x07\x03\x42\x00";

/// Why a credential was rejected, as a sentence for the user.
type Reason = &'static str;
const MALFORMED: Reason = "The authenticator's reply is malformed.";

#[derive(Clone)]
pub(crate) struct Passkey {
    pub id: Vec<u8>,
    /// An uncompressed P-256 point.
    public_key: Vec<u8>,
}

/// One WebAuthn enrollment or sign-in that the server has requested.
#[derive(Clone)]
pub(crate) struct Ceremony {
    pub challenge: Vec<u8>,
    pub rp_id: String,
    origin: String,
}

impl Ceremony {
    pub(crate) fn new(request: &ServerRequest) -> Self {
        let host = request.base.trim_start_matches("http://");
        Self {
            challenge: random_bytes::<32>().to_vec(),
            rp_id: host.split(':').next().unwrap_or(host).to_owned(),
            origin: request.base.clone(),
        }
    }

    /// Checks an attestation and returns the new credential.
    pub(crate) fn enroll(&self, client_data: &[u8], attestation: &[u8]) -> Result<Passkey, Reason> {
        let attestation: Cbor = ciborium::from_reader(attestation).map_err(|_| MALFORMED)?;
        let data = bytes(&attestation, "authData")?;
        let (flags, attested) = self.check("webauthn.create", client_data, data)?;
        if flags & HAS_CREDENTIAL == 0 {
            return Err(MALFORMED);
        }
        let passkey = read_credential(attested)?;
        match member(&attestation, "fmt")?.as_text() {
            Some("none") => {}
            Some("packed") => {
                let statement = member(&attestation, "attStmt")?;
                let key = match member(statement, "x5c") {
                    Ok(chain) => certified_key(chain).ok_or(MALFORMED)?,
                    Err(_) => &passkey.public_key,
                };
                check_signature(key, data, client_data, bytes(statement, "sig")?)?;
            }
            _ => return Err("The attestation format is not supported."),
        }
        Ok(passkey)
    }

    /// Checks an assertion by any of these credentials.
    pub(crate) fn verify(
        &self,
        passkeys: &[Passkey],
        client_data: &[u8],
        data: &[u8],
        signature: &[u8],
    ) -> Result<(), Reason> {
        self.check("webauthn.get", client_data, data)?;
        let signed_by = |passkey: &Passkey| {
            check_signature(&passkey.public_key, data, client_data, signature).is_ok()
        };
        passkeys
            .iter()
            .any(signed_by)
            .then_some(())
            .ok_or("No passkey of this account made that signature.")
    }

    /// Runs the checks that both ceremonies share. Returns the flags, and the authenticator data after the
    /// signature counter.
    fn check<'a>(
        &self,
        kind: &str,
        client_data: &[u8],
        data: &'a [u8],
    ) -> Result<(u8, &'a [u8]), Reason> {
        let client = serde_json::from_slice(client_data).map_err(|_| MALFORMED)?;
        let (rp_id_hash, rest) = data.split_at_checked(32).ok_or(MALFORMED)?;
        let (&[flags, ..], rest) = rest.split_first_chunk::<5>().ok_or(MALFORMED)?;
        let checks = [
            (
                text_at(&client, "/type") == kind,
                "The client data is for another ceremony.",
            ),
            (
                text_at(&client, "/challenge") == base64url(&self.challenge),
                "The challenge does not match.",
            ),
            (
                text_at(&client, "/origin") == self.origin,
                "The origin does not match.",
            ),
            (
                rp_id_hash == sha256(&self.rp_id),
                "The relying party id does not match.",
            ),
            (flags & USER_PRESENT != 0, "The user was not present."),
        ];
        match checks.into_iter().find(|(passed, _)| !passed) {
            Some((_, reason)) => Err(reason),
            None => Ok((flags, rest)),
        }
    }
}

/// Attested credential data (§6.5.1): an AAGUID, a length, the id, and a COSE key.
fn read_credential(attested: &[u8]) -> Result<Passkey, Reason> {
    let (&[.., high, low], rest) = attested.split_first_chunk::<18>().ok_or(MALFORMED)?;
    let (id, key) = rest
        .split_at_checked(u16::from_be_bytes([high, low]).into())
        .ok_or(MALFORMED)?;
    let key: Cbor = ciborium::from_reader(key).map_err(|_| MALFORMED)?;
    if *member(&key, 3)? != Cbor::from(ES256) {
        return Err("Only ES256 keys are supported.");
    }
    Ok(Passkey {
        id: id.to_vec(),
        public_key: [&[4], bytes(&key, -2)?, bytes(&key, -3)?].concat(),
    })
}

/// Extracts the public key from an attestation certificate. The demo trusts every manufacturer, so it does
/// not validate the certificate.
fn certified_key(chain: &Cbor) -> Option<&[u8]> {
    let certificate = chain.as_array()?.first()?.as_bytes()?;
    certificate
        .windows(P256_KEY_MARK.len() + 65)
        .find_map(|window| window.strip_prefix(P256_KEY_MARK))
}

fn check_signature(
    key: &[u8],
    data: &[u8],
    client_data: &[u8],
    signature: &[u8],
) -> Result<(), Reason> {
    UnparsedPublicKey::new(&ECDSA_P256_SHA256_ASN1, key)
        .verify(&[data, &sha256(client_data)].concat(), signature)
        .map_err(|_| "The signature is wrong.")
}

fn member(map: &Cbor, key: impl Into<Cbor>) -> Result<&Cbor, Reason> {
    let key = key.into();
    let mut members = map.as_map().ok_or(MALFORMED)?.iter();
    members
        .find_map(|(name, value)| (*name == key).then_some(value))
        .ok_or(MALFORMED)
}

fn bytes(map: &Cbor, key: impl Into<Cbor>) -> Result<&[u8], Reason> {
    member(map, key)?
        .as_bytes()
        .map(Vec::as_slice)
        .ok_or(MALFORMED)
}
