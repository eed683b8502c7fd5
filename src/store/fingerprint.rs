//! The short hashes in the names of items and files.

use std::path::{Path, PathBuf};

/// A 16-digit hex hash. It is part of stored names, so it must never change between releases.
pub(crate) fn fingerprint(bytes: &[u8]) -> String {
    let digest = aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, bytes);
    let first = digest.as_ref().first_chunk().copied().unwrap_or_default();
    format!("{:016x}", u64::from_be_bytes(first))
}

/// Hashes a path, ignoring doubled and trailing slashes.
pub(super) fn of_path(path: &Path) -> String {
    let plain: PathBuf = path.components().collect();
    fingerprint(plain.as_os_str().as_encoded_bytes())
}

/// Turns a key into a file name: a readable part that is valid on every file system, then a hash that makes
/// it unique.
pub(super) fn file_name(key: &str, extension: &str) -> String {
    let plain = |c: char| if c.is_ascii_alphanumeric() { c } else { '-' };
    let readable: String = key.chars().take(60).map(plain).collect();
    format!("{readable}.{}.{extension}", fingerprint(key.as_bytes()))
}
