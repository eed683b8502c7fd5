//! Encrypted files, for short-lived secrets that are too many or too large for a keyring.
//!
//! The kernel keyring allows a user 20,000 bytes, and one SAML assertion can be larger. So only a random key
//! is saved in the store, and the values go to files that are unreadable once that key is deleted.

use std::path::PathBuf;
use std::time::Duration;
use std::{fs, io};

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde::Serialize;
use serde::de::DeserializeOwned;
use zeroize::Zeroizing;

use super::fingerprint::fingerprint;
use super::handle::Store;
use crate::base::cipher::Cipher;
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::base::secret::Secret;

/// A folder with a file for each value: a nonce, then JSON encrypted with AES-256-GCM.
///
/// Keys must come from [`Secret::random`].
pub(crate) struct SealedFolder(PathBuf);

impl Store {
    /// The folder of encrypted files that belongs to the entry `name`.
    pub(crate) fn sealed_folder(&self, name: &str) -> SealedFolder {
        let folder = self.folders.state.join("sealed");
        SealedFolder(folder.join(fingerprint(name.as_bytes())))
    }
}

impl SealedFolder {
    /// Older files are deleted. This is the maximum lifetime of AWS keys, and no value here is valid for
    /// longer.
    pub(crate) const LIFETIME: Duration = Duration::from_hours(12);

    /// The value, unless it is missing, damaged or sealed under another key.
    pub(crate) fn get<T: DeserializeOwned>(&self, key: &Secret, name: &str) -> Option<T> {
        let bytes = fs::read(self.path(name)).ok()?;
        let (nonce, ciphertext) = bytes.split_first_chunk()?;
        serde_json::from_slice(&cipher(key)?.decrypt(name, nonce, ciphertext)?).ok()
    }

    /// Replaces the value atomically.
    pub(crate) fn put(&self, key: &Secret, name: &str, value: &impl Serialize) -> Result<()> {
        self.remove_expired();
        seal(key, name, value)
            .ok_or_else(|| io::Error::from(io::ErrorKind::InvalidData))
            .and_then(|bytes| file::write_private(&self.path(name), &bytes))
            .map_err(|cause| {
                let path = self.0.display().to_string();
                let message = phrase!("error-cache-write", path = path, cause = cause.to_string());
                Error::store(message)
                    .hint(phrase!("hint-cache-write"))
                    .caused_by(cause)
            })
    }

    /// Deletes the files. A failure is harmless, because they are unreadable once their key is deleted.
    pub(crate) fn clear(&self) {
        let _ = fs::remove_dir_all(&self.0);
    }

    fn remove_expired(&self) {
        for entry in fs::read_dir(&self.0).into_iter().flatten().flatten() {
            let written = entry.metadata().and_then(|file| file.modified());
            if written.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > Self::LIFETIME)) {
                let _ = fs::remove_file(entry.path());
            }
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.join(fingerprint(name.as_bytes()))
    }
}

/// The name is authenticated as associated data, so that one AWS role's file cannot be used as another's.
fn seal(key: &Secret, name: &str, value: &impl Serialize) -> Option<Vec<u8>> {
    let mut bytes = Zeroizing::new(Vec::with_capacity(16 << 10));
    serde_json::to_writer(&mut *bytes, value).ok()?;
    let (nonce, ciphertext) = cipher(key)?.encrypt(name, &bytes).ok()?;
    Some([nonce.as_slice(), &ciphertext].concat())
}

fn cipher(key: &Secret) -> Option<Cipher> {
    let key = Zeroizing::new(BASE64_URL_SAFE_NO_PAD.decode(key.expose()).ok()?);
    Cipher::new(&key)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_layout_is_nonce_then_ciphertext() {
        let home = tempfile::tempdir().unwrap();
        let folder = SealedFolder(home.path().into());
        let stored = BASE64_URL_SAFE_NO_PAD.decode("AgICAgICAgICAgICM-TfomfgZ7dW_cWWRVO8Or52");
        fs::write(folder.path("name"), stored.unwrap()).unwrap();
        let key = BASE64_URL_SAFE_NO_PAD.encode([1; 32]).into();
        assert_eq!(folder.get::<u8>(&key, "name"), Some(42));
    }

    #[test]
    fn a_value_decrypts_only_if_intact_and_with_the_same_key_and_name() {
        let home = tempfile::tempdir().unwrap();
        let folder = SealedFolder(home.path().join("sealed"));
        let key = Secret::random().unwrap();
        let get = |key: &Secret, name| folder.get::<String>(key, name);
        folder.put(&key, "dev", &"hunter2").unwrap();
        assert_eq!(get(&key, "dev").unwrap(), "hunter2");
        assert_eq!(get(&Secret::random().unwrap(), "dev"), None);

        let bytes = fs::read(folder.path("dev")).unwrap();
        assert!(!String::from_utf8_lossy(&bytes).contains("hunter2"));
        fs::write(folder.path("admin"), &bytes).unwrap();
        assert_eq!(get(&key, "admin"), None);
        for length in 0..bytes.len() {
            fs::write(folder.path("dev"), &bytes[..length]).unwrap();
            assert_eq!(get(&key, "dev"), None);
        }
    }
}
