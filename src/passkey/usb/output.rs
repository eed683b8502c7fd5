//! Reading what libfido2's tools print.

use super::tool::UsbError;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::passkey::format::{ES256, Statement};
use crate::passkey::{decode, encode};

/// The maximum length of an ECDSA signature over P-256.
const MAX_ES256_SIGNATURE: usize = 72;

/// Parses a line of `fido2-token -L` into a path and a name. An example line is
/// `/dev/hidraw3: vendor=0x1, product=0x2 (Maker Key)`.
pub(crate) fn device(line: &str) -> Option<(&str, Text)> {
    let (path, rest) = line.split_once(": vendor=")?;
    let name = rest.split_once('(')?.1.strip_suffix(')')?;
    // Card readers are listed whether or not a card is on them.
    let is_reader = path.starts_with("nfc:") || path.starts_with("pcsc:");
    let name = if name.trim().is_empty() { path } else { name };
    (!is_reader).then(|| (path, Text::line(name)))
}

/// A key's capabilities, from `fido2-token -I`. A U2F key reports none of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct KeyInfo {
    pub has_pin: bool,
    pub has_fingerprint: bool,
    /// Whether the key supports CTAP 2.1's `pinUvAuthToken`.
    pub has_pin_uv_auth_token: bool,
    pub keeps_accounts: bool,
    pub lists_accounts: bool,
    pub tries_left: Option<u8>,
    pub algorithms: Vec<String>,
}

impl KeyInfo {
    pub(crate) fn read(printed: &str) -> Self {
        let items = |label: &'static str| {
            let line = printed.lines().find_map(|line| line.strip_prefix(label));
            let items = line.into_iter().flat_map(|line| line.split(','));
            items.filter_map(|item| item.split_whitespace().next())
        };
        // An option that is off has `no` before its name.
        let has = |option| items("options:").any(|listed| listed == option);
        Self {
            has_pin: has("clientPin"),
            has_fingerprint: has("uv"),
            has_pin_uv_auth_token: has("pinUvAuthToken"),
            keeps_accounts: has("rk"),
            lists_accounts: has("credMgmt") || has("credentialMgmtPreview"),
            tries_left: items("pin retries:").find_map(|count| count.parse().ok()),
            algorithms: items("algorithms:").map(str::to_owned).collect(),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Account {
    pub credential_id: Vec<u8>,
    pub user_id: Vec<u8>,
    pub name: Text,
}

impl Account {
    /// A line of `fido2-token -L -k`: `00: CREDENTIAL Dana Scully USER es256 uvopt`, and maybe more.
    pub(crate) fn read(line: &str) -> Option<Self> {
        let words: Vec<_> = line.split(' ').collect();
        let is_algorithm = |word: &str| matches!(word, "es256" | "es384" | "rs256" | "eddsa");
        let end = words.iter().rposition(|word| is_algorithm(word))?;
        let [_, credential_id, name @ .., user_id] = words.get(..end)? else {
            return None;
        };
        let user_id = decode(user_id)?;
        // `fido2-cred` stores no display name, and the listing has no other.
        let name = match name {
            [] | ["" | "(null)"] => match str::from_utf8(&user_id) {
                Ok(readable) if !readable.contains(char::is_control) => readable.to_owned(),
                _ => encode(&user_id),
            },
            words => words.join(" "),
        };
        Some(Self {
            credential_id: decode(credential_id)?,
            user_id,
            name: Text::line(&name),
        })
    }
}

/// What `fido2-assert -G` prints.
pub(crate) struct SignedData {
    pub authenticator_data: Vec<u8>,
    pub signature: Vec<u8>,
}

impl SignedData {
    pub(crate) fn read(printed: &str) -> Option<Self> {
        let [_hash, _rp_id, data, signature, ..] = *printed.lines().collect::<Vec<_>>() else {
            return None;
        };
        Some(Self {
            authenticator_data: decode_cbor_bytes(data)?,
            signature: decode(signature)?,
        })
    }
}

/// What `fido2-cred -M` prints.
pub(crate) struct NewCredential {
    pub credential_id: Vec<u8>,
    pub authenticator_data: Vec<u8>,
    pub statement: Statement,
}

impl NewCredential {
    pub(crate) fn read(printed: &str, algorithm: i64) -> Option<Self> {
        let lines: Vec<_> = printed.lines().collect();
        let [_hash, _rp_id, format, data, id, signature, rest @ ..] = lines.as_slice() else {
            return None;
        };
        let signature = decode(signature)?;
        let certificate = match rest.first() {
            Some(line) => Some(decode(line)?),
            None => None,
        };
        let statement = match (*format, certificate) {
            ("packed", None) => Statement::Packed {
                algorithm,
                signature,
                certificate: None,
            },
            // The tool does not print the certificate's algorithm. Keep the statement only if it can be
            // ES256.
            ("packed", certificate) if signature.len() <= MAX_ES256_SIGNATURE => {
                Statement::Packed {
                    algorithm: ES256,
                    signature,
                    certificate,
                }
            }
            ("fido-u2f", Some(certificate)) => Statement::U2f {
                signature,
                certificate,
            },
            _ => Statement::None,
        };
        Some(Self {
            credential_id: decode(id)?,
            authenticator_data: decode_cbor_bytes(data)?,
            statement,
        })
    }
}

pub(crate) fn unreadable(tool: &str) -> UsbError {
    UsbError::Other(t!("usb-unreadable", tool = tool))
}

/// The tools print authenticator data as the key sent it: inside a CBOR byte string.
fn decode_cbor_bytes(line: &str) -> Option<Vec<u8>> {
    let value: ciborium::Value = ciborium::from_reader(decode(line)?.as_slice()).ok()?;
    value.into_bytes().ok()
}
