//! The user's key (a passphrase or an age identity), and the data keys that it protects.

// `age` prefers its post-quantum keys. X25519 keys are quicker, and every installed `age` program reads
// them. Their public half, which a quantum attack would need, is never stored or shown.
#![allow(deprecated)]

use age::secrecy::{ExposeSecret as _, SecretString};
use age::{DecryptError, pq, scrypt, x25519};
use zeroize::Zeroizing;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::store::backend::interface::Bytes;
use crate::store::error::BackendError;

/// scrypt's N is 2^17 (128 MiB), as OWASP advises. It is fixed because `age` would otherwise calibrate it by
/// timing, which depends on the machine's load.
const WORK_FACTOR: u8 = 17;
/// The highest work factor accepted from a key file: 4 GiB of memory.
const MAX_WORK_FACTOR: u8 = 22;

/// The user's key, which decrypts the key file.
pub(crate) enum StoreKey {
    Passphrase(Secret),
    Classic(x25519::Identity),
    PostQuantum(Box<pq::Identity>),
}

/// The keys that items are encrypted to. `older` is empty except during a key change.
pub(crate) struct DataKeys {
    current: x25519::Identity,
    older: Vec<x25519::Identity>,
}

impl StoreKey {
    /// A new random key, as text.
    pub(crate) fn generate() -> Secret {
        let key = x25519::Identity::generate().to_string();
        key.expose_secret().into()
    }

    /// Parses an age secret key, alone or in the file that `age-keygen` writes. Any other text is a
    /// passphrase. Only its first line is used, because `pass` keeps notes on the lines below.
    pub(crate) fn parse(text: &Secret) -> Result<Self> {
        let text = text.expose();
        let mut lines = text.lines().map(str::trim);
        let first = lines.find(|line| !line.is_empty() && !line.starts_with('#'));
        let problem = match (first, text.lines().next()) {
            (Some(key), _) if key.starts_with("AGE-SECRET-KEY-") => {
                let post_quantum = |_| key.parse().map(|key| Self::PostQuantum(Box::new(key)));
                match key.parse().map(Self::Classic).or_else(post_quantum) {
                    Ok(key) => return Ok(key),
                    Err(_) => phrase!("error-store-key-malformed"),
                }
            }
            (Some(key), _) if is_unusable_key(key) => phrase!("error-store-key-kind"),
            (_, Some(line)) if !line.trim().is_empty() => return Ok(Self::Passphrase(line.into())),
            _ => phrase!("error-store-key-empty"),
        };
        Err(Error::store(problem).hint(phrase!("hint-store-key")))
    }

    /// Encrypts the data keys, giving the content of the key file.
    pub(super) fn wrap(&self, keys: &DataKeys) -> Result<Vec<u8>, BackendError> {
        let text = keys.to_text();
        let wrapped = match self {
            Self::Passphrase(passphrase) => {
                let mut recipient = scrypt::Recipient::new(SecretString::from(passphrase.expose()));
                recipient.set_work_factor(WORK_FACTOR);
                age::encrypt(&recipient, &text)
            }
            Self::Classic(key) => age::encrypt(&key.to_public(), &text),
            Self::PostQuantum(key) => age::encrypt(&key.to_public(), &text),
        };
        wrapped.map_err(BackendError::other)
    }

    /// Decrypts the key file. Returns `None` if this is the wrong key.
    pub(super) fn unwrap(&self, key_file: &[u8]) -> Result<Option<DataKeys>, DecryptError> {
        let opened = match self {
            Self::Passphrase(passphrase) => {
                let mut identity = scrypt::Identity::new(SecretString::from(passphrase.expose()));
                identity.set_max_work_factor(MAX_WORK_FACTOR);
                age::decrypt(&identity, key_file)
            }
            Self::Classic(key) => age::decrypt(key, key_file),
            Self::PostQuantum(key) => age::decrypt(key.as_ref(), key_file),
        };
        match opened.map(Zeroizing::new) {
            Ok(text) => DataKeys::from_text(&text)
                .map(Some)
                .ok_or(DecryptError::UnknownFormat),
            Err(DecryptError::DecryptionFailed | DecryptError::NoMatchingKeys) => Ok(None),
            Err(error) => Err(error),
        }
    }
}

/// Whether the line starts a key of an unsupported kind. Such a line is public or the same for everybody, so
/// it must not be taken for a passphrase.
fn is_unusable_key(line: &str) -> bool {
    line.starts_with("-----BEGIN ")
        || line.starts_with("AGE-PLUGIN-")
        || line.starts_with("age-encryption.org/")
        || line.parse::<x25519::Recipient>().is_ok()
        || line.parse::<pq::Recipient>().is_ok()
}

impl DataKeys {
    pub(crate) fn generate() -> Self {
        Self {
            current: x25519::Identity::generate(),
            older: Vec::new(),
        }
    }

    /// Returns a copy that can also decrypt items encrypted to `older`.
    pub(crate) fn with_older(&self, older: &Self) -> Self {
        Self {
            current: self.current.clone(),
            older: older.all().cloned().collect(),
        }
    }

    /// Reads an age identity file: a key on each line.
    pub(crate) fn from_text(text: &[u8]) -> Option<Self> {
        let lines = str::from_utf8(text).ok()?.lines();
        let mut keys = lines.map(|line| line.parse().ok());
        Some(Self {
            current: keys.next()??,
            older: keys.collect::<Option<_>>()?,
        })
    }

    pub(crate) fn to_text(&self) -> Bytes {
        let mut text = Zeroizing::new(Vec::with_capacity(1024));
        for key in self.all() {
            text.extend_from_slice(key.to_string().expose_secret().as_bytes());
            text.push(b'\n');
        }
        text
    }

    pub(crate) fn encrypt(&self, value: &[u8]) -> Result<Vec<u8>, BackendError> {
        age::encrypt(&self.current.to_public(), value).map_err(BackendError::other)
    }

    pub(crate) fn decrypt(&self, file: &[u8]) -> Option<Bytes> {
        let mut keys = self.all();
        keys.find_map(|key| age::decrypt(key, file).ok().map(Bytes::from))
    }

    fn all(&self) -> impl Iterator<Item = &x25519::Identity> {
        std::iter::once(&self.current).chain(&self.older)
    }
}
