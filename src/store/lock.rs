//! File locks, which exclude both other processes and other tasks of this process.
//!
//! The operating system releases a lock when its holder exits, even after a crash. Waiting is done by
//! polling, so the same code serves async and blocking callers. A holder can also mark its work as failed, so
//! that the waiting processes do not each repeat it.

use std::fs::{File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::{phrase, t};

const RETRY_INTERVAL: Duration = Duration::from_millis(10);
/// After this long, the user is told that another process holds the lock.
const NOTICE_DELAY: Duration = Duration::from_secs(2);

/// A lock that has not been taken yet.
///
/// It may consist of one file in each of several folders, so that it excludes a process that uses any one of
/// them. Files that cannot be opened or created are skipped.
pub(crate) struct LockFile(Vec<PathBuf>);

/// Held until dropped.
pub(crate) struct Lock {
    files: Vec<File>,
    has_waited: bool,
}

/// The state of one attempt to take a lock. The caller sleeps between polls, async or blocking.
struct Waiter {
    lock: Lock,
    /// How many of the lock's files have been locked so far.
    held: usize,
    started: Instant,
    has_notified: bool,
}

impl LockFile {
    pub(super) fn new(paths: impl IntoIterator<Item = PathBuf>) -> Self {
        Self(paths.into_iter().collect())
    }

    /// The lock, if it is free.
    pub(crate) fn try_lock(&self) -> Option<Lock> {
        self.blocking_lock(Duration::ZERO).ok()
    }

    pub(crate) async fn lock(&self, timeout: Duration) -> Result<Lock> {
        let mut waiter = self.open()?;
        while !self.poll(&mut waiter, timeout)? {
            tokio::time::sleep(RETRY_INTERVAL).await;
        }
        Ok(waiter.lock)
    }

    /// Blocks the thread, so it must not be used for a lock that a task holds across an `await`.
    pub(crate) fn blocking_lock(&self, timeout: Duration) -> Result<Lock> {
        let mut waiter = self.open()?;
        while !self.poll(&mut waiter, timeout)? {
            std::thread::sleep(RETRY_INTERVAL);
        }
        Ok(waiter.lock)
    }

    fn open(&self) -> Result<Waiter> {
        let (mut files, mut failure) = (Vec::new(), None);
        let mut opened: Vec<&Path> = Vec::new();
        for path in &self.0 {
            match open(path) {
                // With symlinks, two paths may name one file, and locking it twice would deadlock.
                Ok(_) if opened.iter().any(|other| is_same_file(path, other)) => {}
                Ok(file) => {
                    files.push(file);
                    opened.push(path);
                }
                Err(cause) => failure = Some(cause),
            }
        }
        if let Some(cause) = failure.filter(|_| files.is_empty()) {
            return Err(self.unusable(&cause));
        }
        Ok(Waiter {
            lock: Lock {
                files,
                has_waited: false,
            },
            held: 0,
            started: Instant::now(),
            has_notified: false,
        })
    }

    /// Tries to take each lock file without blocking. Returns true once all are held.
    fn poll(&self, waiter: &mut Waiter, timeout: Duration) -> Result<bool> {
        while let Some(file) = waiter.lock.files.get(waiter.held) {
            match file.try_lock() {
                Ok(()) => waiter.held += 1,
                Err(TryLockError::Error(cause)) => return Err(self.unusable(&cause)),
                Err(TryLockError::WouldBlock) => {
                    return waiter.keep_waiting(timeout).map(|()| false);
                }
            }
        }
        if !waiter.lock.has_waited && waiter.lock.is_marked_failed() {
            waiter.lock.mark_failed(false);
        }
        Ok(true)
    }

    fn unusable(&self, cause: &io::Error) -> Error {
        let path = self.0.last().map(|path| path.display().to_string());
        let (path, cause) = (path.unwrap_or_default(), cause.to_string());
        Error::store(phrase!("error-lock", path = path, cause = cause)).hint(phrase!("hint-lock"))
    }
}

impl Waiter {
    fn keep_waiting(&mut self, timeout: Duration) -> Result<()> {
        let waited = self.started.elapsed();
        if waited >= timeout {
            let message = phrase!("error-lock-held", seconds = timeout.as_secs());
            return Err(Error::store(message).hint(phrase!("hint-lock-held")));
        }
        self.lock.has_waited = true;
        if waited >= NOTICE_DELAY && !std::mem::replace(&mut self.has_notified, true) {
            tracing::info!("{}", t!("waiting-for-other"));
        }
        Ok(())
    }
}

impl Lock {
    /// Releases the lock and marks the work as failed, so that waiting processes do not each retry it.
    pub(crate) fn report_failure(self) {
        self.mark_failed(true);
    }

    /// Whether this lock was waited for and its previous holder called [`Self::report_failure`].
    pub(crate) fn previous_holder_failed(&self) -> bool {
        self.has_waited && self.is_marked_failed()
    }

    /// A nonzero file length marks a failure. If the length cannot be set, waiting processes repeat the work.
    fn mark_failed(&self, has_failed: bool) {
        for file in &self.files {
            let _ = file.set_len(has_failed.into());
        }
    }

    fn is_marked_failed(&self) -> bool {
        let is_marked = |file: &File| file.metadata().is_ok_and(|file| file.len() > 0);
        self.files.iter().any(is_marked)
    }
}

impl Drop for Lock {
    /// Closing a file does not release its lock while a copy is open. A child process has such a copy between
    /// `fork` and `exec`, so the lock would seem held whenever another thread was starting a program.
    fn drop(&mut self) {
        for file in &self.files {
            // If this fails, closing the file still releases the lock.
            let _ = file.unlock();
        }
    }
}

fn open(path: &Path) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(false);
    // A file that can only be read can still be locked.
    let existing = options.open(path).or_else(|_| File::open(path));
    existing.or_else(|_| {
        file::create_private_folder(path.parent().unwrap_or(path))?;
        options.open(path)
    })
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt as _;
        path.metadata().map(|file| (file.dev(), file.ino())).ok()
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| path.canonicalize().ok();
    identity(one) == identity(other)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_lock_is_free_while_a_copy_of_its_file_is_open() {
        let folder = tempfile::tempdir().unwrap();
        let file = LockFile::new([folder.path().join("lock")]);
        let lock = file.try_lock().unwrap();
        let _copy = lock.files[0].try_clone().unwrap();
        assert!(file.try_lock().is_none());
        drop(lock);
        assert!(file.try_lock().is_some());
    }
}
