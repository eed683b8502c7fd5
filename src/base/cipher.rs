//! Authenticated encryption with AES-256-GCM and random nonces.
//!
//! The nonce is returned apart from the ciphertext, because each stored format puts it in a different place.

use aws_lc_rs::aead::{self, AES_256_GCM, Aad, LessSafeKey, UnboundKey};
use zeroize::Zeroizing;

use super::error::{Error, Result};
use super::secret::random_bytes;

const TAG_LEN: usize = 16;
/// The bytes that the nonce and the tag add to a stored value.
pub(crate) const OVERHEAD: usize = aead::NONCE_LEN + TAG_LEN;

pub(crate) type Nonce = [u8; aead::NONCE_LEN];

pub(crate) struct Cipher(LessSafeKey);

impl Cipher {
    /// Returns `None` unless the key is 32 bytes long.
    pub(crate) fn new(key: &[u8]) -> Option<Self> {
        let key = UnboundKey::new(&AES_256_GCM, key).ok()?;
        Some(Self(LessSafeKey::new(key)))
    }

    /// Returns a new nonce, and the ciphertext followed by its tag. `aad` is authenticated but not stored.
    pub(crate) fn encrypt(&self, aad: &str, plaintext: &[u8]) -> Result<(Nonce, Vec<u8>)> {
        let nonce: Nonce = random_bytes()?;
        // Allocate up front, because growing the buffer would leave a copy that is never zeroized.
        let mut buffer = Zeroizing::new(Vec::with_capacity(plaintext.len() + TAG_LEN));
        buffer.extend_from_slice(plaintext);
        let unique = aead::Nonce::assume_unique_for_key(nonce);
        self.0
            .seal_in_place_append_tag(unique, Aad::from(aad), &mut *buffer)
            .map_err(|_| Error::other("The value could not be encrypted."))?;
        Ok((nonce, std::mem::take(&mut *buffer)))
    }

    /// Returns `None` if the key, `aad` or nonce is wrong, or the ciphertext was altered.
    pub(crate) fn decrypt(
        &self,
        aad: &str,
        nonce: &Nonce,
        ciphertext: &[u8],
    ) -> Option<Zeroizing<Vec<u8>>> {
        let mut buffer = Zeroizing::new(ciphertext.to_vec());
        let nonce = aead::Nonce::assume_unique_for_key(*nonce);
        let plaintext = self.0.open_in_place(nonce, Aad::from(aad), &mut buffer);
        let length = plaintext.ok()?.len();
        buffer.truncate(length);
        Some(buffer)
    }
}
