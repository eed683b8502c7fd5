//! The binary forms of WebAuthn Level 3, section 6: authenticator data and attestation objects.

use aws_lc_rs::digest::{SHA256, digest};
use ciborium::Value as Cbor;

/// COSE algorithm numbers.
pub(crate) const ES256: i64 = -7;
pub(crate) const EDDSA: i64 = -8;
pub(crate) const RS256: i64 = -257;

const USER_PRESENT: u8 = 0x01;
const USER_VERIFIED: u8 = 0x04;
const HAS_CREDENTIAL: u8 = 0x40;

/// The offset of the flags byte in authenticator data.
const FLAGS_AT: usize = 32;
/// The bytes of authenticator data that identify the authenticator's model.
const AAGUID: std::ops::Range<usize> = 37..53;

/// An attestation statement: evidence of which kind of authenticator created a credential.
pub(crate) enum Statement {
    None,
    Packed {
        algorithm: i64,
        signature: Vec<u8>,
        /// `None` means self attestation: the credential's own key made the signature.
        certificate: Option<Vec<u8>>,
    },
    U2f {
        signature: Vec<u8>,
        certificate: Vec<u8>,
    },
}

pub(crate) fn sha256(bytes: &[u8]) -> Vec<u8> {
    digest(&SHA256, bytes).as_ref().to_vec()
}

/// Builds authenticator data with the user-present flag set. The signature counter is 0, which means that the
/// authenticator keeps no counter.
pub(crate) fn authenticator_data(
    rp_id: &str,
    is_verified: bool,
    credential: Option<&[u8]>,
) -> Vec<u8> {
    let verified = if is_verified { USER_VERIFIED } else { 0 };
    let flags = USER_PRESENT | verified | credential.map_or(0, |_| HAS_CREDENTIAL);
    [
        &sha256(rp_id.as_bytes()),
        [flags, 0, 0, 0, 0].as_slice(),
        credential.unwrap_or_default(),
    ]
    .concat()
}

pub(crate) fn is_verified(authenticator_data: &[u8]) -> bool {
    let flags = authenticator_data.get(FLAGS_AT);
    flags.is_some_and(|flags| flags & USER_VERIFIED != 0)
}

/// Builds attested credential data for an uncompressed P-256 point, with an all-zero AAGUID.
pub(crate) fn es256_credential(id: &[u8], point: &[u8]) -> Option<Vec<u8>> {
    let (x, y) = point.strip_prefix(&[4])?.split_at_checked(32)?;
    // RFC 9053, section 7.1: an EC2 key, its algorithm, its curve and its coordinates.
    let key = map([
        (1, 2.into()),
        (3, ES256.into()),
        (-1, 1.into()),
        (-2, x.into()),
        (-3, y.into()),
    ]);
    let length = u16::try_from(id.len()).ok()?.to_be_bytes();
    Some([[0; 16].as_slice(), &length, id, &to_bytes(&key)].concat())
}

pub(crate) fn attestation_object(mut authenticator_data: Vec<u8>, statement: Statement) -> Vec<u8> {
    let chain = |certificate: Vec<u8>| ("x5c", Cbor::Array(vec![certificate.into()]));
    let (format, members) = match statement {
        Statement::None => {
            // With no attestation, zero the AAGUID so that the server does not learn the model either.
            if let Some(model) = authenticator_data.get_mut(AAGUID) {
                model.fill(0);
            }
            ("none", Vec::new())
        }
        Statement::Packed {
            algorithm,
            signature,
            certificate,
        } => {
            let mut members = vec![("alg", algorithm.into()), ("sig", signature.into())];
            members.extend(certificate.map(chain));
            ("packed", members)
        }
        Statement::U2f {
            signature,
            certificate,
        } => (
            "fido-u2f",
            vec![("sig", signature.into()), chain(certificate)],
        ),
    };
    to_bytes(&map([
        ("fmt", format.into()),
        ("attStmt", map(members)),
        ("authData", authenticator_data.into()),
    ]))
}

/// Callers list the members in CTAP's canonical order, which some servers insist on.
fn map<K: Into<Cbor>>(members: impl IntoIterator<Item = (K, Cbor)>) -> Cbor {
    let members = members.into_iter();
    Cbor::Map(members.map(|(key, value)| (key.into(), value)).collect())
}

fn to_bytes(value: &Cbor) -> Vec<u8> {
    let mut bytes = Vec::new();
    // Only the writer can fail, and writing to a `Vec` never does.
    let _ = ciborium::into_writer(value, &mut bytes);
    bytes
}
