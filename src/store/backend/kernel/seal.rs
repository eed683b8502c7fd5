//! Sealing kernel entries with AES-256-GCM, under a random key in a private file.

use std::fs;
use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use zeroize::Zeroizing;

use crate::base::cipher::Cipher;
use crate::base::file;
use crate::base::secret::random_bytes;
use crate::store::backend::interface::Bytes;
use crate::store::error::BackendError;
use crate::store::fingerprint::fingerprint;

const FILE_NAME: &str = "kernel.key";

/// The file that holds the key. It is read once, and created when the first value is sealed.
pub(crate) struct SealFile {
    /// The candidate paths, in order of preference.
    paths: Vec<PathBuf>,
    seal: OnceLock<Seal>,
}

pub(crate) struct Seal {
    /// Identifies the key without revealing it.
    pub id: String,
    cipher: Cipher,
}

impl SealFile {
    pub(crate) fn new<'a>(folders: impl Iterator<Item = &'a Path>) -> Self {
        Self {
            paths: folders.map(|folder| folder.join(FILE_NAME)).collect(),
            seal: OnceLock::new(),
        }
    }

    pub(crate) fn existing(&self) -> Option<&Seal> {
        self.seal.get().or_else(|| {
            let read = |path| Seal::new(&Zeroizing::new(fs::read(path).ok()?));
            let seal = self.paths.iter().find_map(read)?;
            Some(self.seal.get_or_init(|| seal))
        })
    }

    pub(crate) fn existing_or_new(&self) -> Result<&Seal, BackendError> {
        if let Some(seal) = self.existing() {
            return Ok(seal);
        }
        let key = Zeroizing::new(random_bytes::<32>()?);
        let mut failure = BackendError::other(format!("{FILE_NAME} cannot be read"));
        for path in &self.paths {
            if let Err(error) = create(path, key.as_slice()) {
                failure = BackendError::of_file(path, error);
            }
            // If another process created the file first, use that process's key.
            if let Some(seal) = self.existing() {
                return Ok(seal);
            }
        }
        Err(failure)
    }
}

impl Seal {
    fn new(key: &[u8]) -> Option<Self> {
        Some(Self {
            cipher: Cipher::new(key)?,
            id: fingerprint(key),
        })
    }

    /// Returns the ciphertext, tag and nonce, in that order. `name` is authenticated as associated data.
    pub(crate) fn encrypt(&self, name: &str, value: &[u8]) -> Result<Bytes, BackendError> {
        let (nonce, ciphertext) = self.cipher.encrypt(name, value)?;
        Ok([ciphertext.as_slice(), &nonce].concat().into())
    }

    pub(crate) fn decrypt(&self, name: &str, sealed: &[u8]) -> Option<Bytes> {
        let (ciphertext, nonce) = sealed.split_last_chunk()?;
        self.cipher.decrypt(name, nonce, ciphertext)
    }
}

/// Creates the key file atomically. An existing file is replaced only if it has the wrong length.
fn create(path: &Path, key: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    file::create_private_folder(folder)?;
    let mut temp = tempfile::NamedTempFile::new_in(folder)?;
    temp.write_all(key)?;
    if path
        .metadata()
        .is_ok_and(|file| file.len() != key.len() as u64)
    {
        temp.persist(path)?;
    } else {
        temp.persist_noclobber(path)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine as _};

    use super::*;

    #[test]
    fn the_stored_layout_is_ciphertext_then_nonce() {
        let seal = Seal::new(&[1; 32]).unwrap();
        let stored = BASE64_URL_SAFE_NO_PAD.decode("cbelPC9jI2djuw8kaLmszFMI-R44AgICAgICAgICAgIC");
        for sealed in [
            stored.unwrap().into(),
            seal.encrypt("name", b"value").unwrap(),
        ] {
            assert_eq!(*seal.decrypt("name", &sealed).unwrap(), b"value");
            assert!(seal.decrypt("other", &sealed).is_none());
        }
    }
}
