//! The `file` store: a private file for each item. The encrypted store keeps its files the same way.
//!
//! A value is written to a temporary file with a fixed name, which is then renamed over the item. Reserving
//! space fills the temporary file with zeros ahead of time, so that the real write needs no new disk blocks.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write as _};
use std::path::{Path, PathBuf};

use super::interface::{Backend, Bytes};
use crate::base::file;
use crate::store::error::BackendError;
use crate::store::fingerprint::file_name;
use crate::store::kind::StoreKind;

/// A larger file is not read, and counts as damaged.
const MAX_BYTES: usize = 4 << 20;

pub(crate) struct Folder {
    path: PathBuf,
    extension: &'static str,
}

impl Folder {
    pub(crate) fn new(path: PathBuf, extension: &'static str) -> Self {
        Self { path, extension }
    }

    /// The files of all items.
    pub(super) fn files(&self) -> Result<Vec<PathBuf>, BackendError> {
        let is_item = |path: &PathBuf| path.extension().is_some_and(|end| end == self.extension);
        let listed = none_if_missing(self.all_files());
        let mut files = listed
            .map_err(|error| BackendError::of_file(&self.path, error))?
            .unwrap_or_default();
        files.retain(is_item);
        Ok(files)
    }

    fn all_files(&self) -> io::Result<Vec<PathBuf>> {
        let files = fs::read_dir(&self.path)?;
        files.map(|file| Ok(file?.path())).collect()
    }

    fn file(&self, key: &str) -> PathBuf {
        self.path.join(file_name(key, self.extension))
    }

    /// Deletes temporary files from earlier releases. Those had random names, so a killed writer could leave
    /// one behind with tokens in it.
    fn remove_old_temp_files(&self) {
        for path in self.all_files().unwrap_or_default() {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with(".authtui-") {
                // A failure is ignored, because the next removal tries again.
                let _ = fs::remove_file(&path);
            }
        }
    }
}

impl Backend for Folder {
    fn kind(&self) -> StoreKind {
        StoreKind::File
    }

    fn open(&self) -> Result<(), BackendError> {
        Ok(())
    }

    fn get(&self, key: &str) -> Result<Option<Bytes>, BackendError> {
        read(&self.file(key))
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), BackendError> {
        replace(&self.file(key), value)
    }

    fn remove(&self, key: &str) -> Result<(), BackendError> {
        self.remove_old_temp_files();
        self.release(key);
        let path = self.file(key);
        // On a read-only file system, even removing a file that is not there fails.
        if matches!(none_if_missing(path.symlink_metadata()), Ok(None)) {
            return Ok(());
        }
        let removed = none_if_missing(fs::remove_file(&path));
        removed
            .map(drop)
            .map_err(|error| BackendError::of_file(&path, error))
    }

    fn reserve(&self, key: &str, size: usize) -> Result<bool, BackendError> {
        write_temp(&self.file(key), &vec![0; size]).map(|_| true)
    }

    fn release(&self, key: &str) {
        // If this fails, the next write reuses the temporary file.
        let _ = fs::remove_file(temp_path(&self.file(key)));
    }

    /// File names replace every character but letters and digits with `-`. To recover a name, this tries each
    /// common separator until the hash in the file name matches.
    fn list(&self, kind: &str, suffix: &str) -> Vec<String> {
        let name_of = |path: PathBuf| {
            let (readable, _) = path.file_name()?.to_str()?.split_once('.')?;
            let name = readable.strip_prefix(kind)?.strip_prefix('-')?;
            let name = name.strip_suffix(suffix)?.strip_suffix('-')?;
            ["-", "_", ".", " "]
                .map(|separator| format!("{}/{suffix}", name.replace('-', separator)))
                .into_iter()
                .find(|name| self.file(&format!("{kind}/{name}")) == path)
        };
        let files = self.files().unwrap_or_default();
        files.into_iter().filter_map(name_of).collect()
    }
}

pub(super) fn read(path: &Path) -> Result<Option<Bytes>, BackendError> {
    let is_oversized = || {
        path.metadata()
            .is_ok_and(|file| file.len() > MAX_BYTES as u64)
    };
    match none_if_missing(File::open(path).and_then(file::read_bounded)) {
        Ok(bytes) => Ok(bytes.map(Bytes::from)),
        Err(_) if is_oversized() => Ok(Some(Bytes::default())),
        Err(error) => Err(BackendError::of_file(path, error)),
    }
}

/// Replaces a file atomically: a reader sees the old content or the new, even after a power cut.
pub(super) fn replace(path: &Path, content: &[u8]) -> Result<(), BackendError> {
    if content.len() > MAX_BYTES {
        return Err(BackendError::other("an entry cannot be larger than 4 MiB"));
    }
    let temp = write_temp(path, content)?;
    fs::rename(temp, path).map_err(|error| BackendError::of_file(path, error))?;
    if let Some(folder) = path.parent() {
        // Windows and some network file systems cannot sync a folder.
        let _ = File::open(folder).and_then(|folder| folder.sync_all());
    }
    Ok(())
}

fn write_temp(path: &Path, content: &[u8]) -> Result<PathBuf, BackendError> {
    let (temp, folder) = (temp_path(path), path.parent().unwrap_or(path));
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(false);
    let written = file::create_private_folder(folder).and_then(|()| {
        let mut file = options.open(&temp)?;
        file.write_all(content)?;
        file.set_len(content.len() as u64)?;
        file.sync_all()
    });
    match written {
        Ok(()) => Ok(temp),
        Err(error) => {
            let _ = fs::remove_file(temp);
            Err(BackendError::of_file(folder, error))
        }
    }
}

fn temp_path(path: &Path) -> PathBuf {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    path.with_file_name(format!(".{name}.draft"))
}

fn none_if_missing<T>(outcome: io::Result<T>) -> io::Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        outcome => outcome.map(Some),
    }
}
