//! A private key as it is stored: unencrypted, or encrypted with a key derived from a PIN.

use std::num::NonZeroU32;

use aws_lc_rs::pbkdf2::{self, PBKDF2_HMAC_SHA256};
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use crate::base::cipher::{Cipher, Nonce};
use crate::base::secret::{self, Secret, random_bytes};
use crate::passkey::{decode, encode};

/// The same number of PIN attempts as a security key allows.
pub(crate) const MAX_TRIES: u8 = 8;
/// OWASP's figure for PBKDF2 with SHA-256. Changing it needs a new version of the entry.
const ROUNDS: NonZeroU32 = NonZeroU32::MIN.saturating_add(600_000 - 1);

/// A PKCS #8 document.
pub(crate) type Pkcs8 = Zeroizing<Vec<u8>>;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum StoredKey {
    Bare(#[serde(serialize_with = "secret::serialize")] Secret),
    Sealed(Sealed),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Sealed {
    salt: [u8; 16],
    nonce: Nonce,
    #[serde(serialize_with = "secret::serialize")]
    ciphertext: Secret,
    pub tries_left: u8,
}

impl StoredKey {
    pub(crate) fn new(document: &[u8], pin: Option<&Secret>) -> Option<Self> {
        let Some(pin) = pin else {
            return Some(Self::Bare(encode(document).into()));
        };
        let salt = random_bytes().ok()?;
        let (nonce, ciphertext) = cipher(pin, &salt)?.encrypt("", document).ok()?;
        Some(Self::Sealed(Sealed {
            salt,
            nonce,
            ciphertext: encode(&ciphertext).into(),
            tries_left: MAX_TRIES,
        }))
    }
}

impl Sealed {
    /// `None` if the PIN is wrong.
    pub(crate) fn open(&self, pin: &Secret) -> Option<Pkcs8> {
        let ciphertext = decode(self.ciphertext.expose())?;
        cipher(pin, &self.salt)?.decrypt("", &self.nonce, &ciphertext)
    }
}

fn cipher(pin: &Secret, salt: &[u8]) -> Option<Cipher> {
    let mut key = Zeroizing::new([0; 32]);
    let pin = pin.expose().as_bytes();
    pbkdf2::derive(PBKDF2_HMAC_SHA256, ROUNDS, salt, pin, key.as_mut_slice());
    Cipher::new(key.as_slice())
}
