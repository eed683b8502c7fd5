//! Decrypting the data keys in `key.age`, with as few prompts and key derivations as possible.
//!
//! Once a passphrase has decrypted the file, the data keys are cached in the kernel keyring. They are stored
//! with an HMAC of the key file, keyed by the configured passphrase if there is one. The cached keys are
//! therefore ignored after a key change, and a wrong configured passphrase is rejected even while the store
//! is unlocked.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use aws_lc_rs::hmac;
use parking_lot::Mutex;

use super::keys::{DataKeys, StoreKey};
use super::prompt::PassphrasePrompt;
use crate::base::error::{Error, ErrorKind};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::base::source::{Source, SourceReader};
use crate::store::backend::folder;
use crate::store::backend::interface::{Backend as _, Bytes};
use crate::store::backend::kernel::Kernel;
use crate::store::error::BackendError;
use crate::store::fingerprint;
use crate::store::lock::LockFile;

/// How long to wait while another command asks for the passphrase.
const UNLOCK_TIMEOUT: Duration = Duration::from_secs(600);
/// How long a `store_key` command may take when no user is present to answer its prompts.
const COMMAND_TIMEOUT: Duration = Duration::from_secs(30);
const CHECK_LEN: usize = 32;

/// Where the key can come from.
pub(crate) struct KeySources {
    pub configured: Option<Source>,
    pub prompt: Option<Arc<dyn PassphrasePrompt>>,
    pub kernel: Arc<Kernel>,
    /// Whether the kernel keyring may keep the store unlocked.
    pub may_cache: bool,
}

pub(crate) struct KeyFile {
    pub folder: PathBuf,
    pub sources: KeySources,
    /// Serializes unlocking across processes, so that only the first one prompts or derives the key.
    unlocking: LockFile,
    /// The key file's content when it was last read, and the result of decrypting it.
    opened: Mutex<Option<(Bytes, UnlockResult)>>,
}

type UnlockResult = Result<Arc<DataKeys>, BackendError>;

impl KeyFile {
    pub(crate) fn new(folder: PathBuf, sources: KeySources, unlocking: LockFile) -> Self {
        Self {
            folder,
            sources,
            unlocking,
            opened: Mutex::default(),
        }
    }

    pub(crate) fn exists(&self) -> bool {
        self.path().try_exists().unwrap_or(true)
    }

    /// The data keys, or `None` if the store has not been created.
    pub(crate) fn open(&self) -> Result<Option<Arc<DataKeys>>, BackendError> {
        let mut opened = self.opened.lock();
        // Another process may have changed the key, so the file is read each time.
        let Some(content) = folder::read(&self.path())? else {
            return Ok(None);
        };
        if let Some((_, outcome)) = opened.as_ref().filter(|(known, _)| *known == content) {
            return outcome.clone().map(Some);
        }
        let outcome = self.unlock(&content).map(Arc::new);
        // A wrong key or a cancelled prompt is cached too, so that one command prompts only once.
        let is_final = match &outcome {
            Ok(_) | Err(BackendError::WrongKey(_)) => true,
            Err(BackendError::Explained(error)) => error.kind == ErrorKind::Cancelled,
            Err(_) => false,
        };
        *opened = is_final.then(|| (content, outcome.clone()));
        outcome.map(Some)
    }

    /// Returns the data keys, creating the store first if it does not exist.
    pub(crate) fn open_or_create(&self) -> UnlockResult {
        loop {
            if let Some(keys) = self.open()? {
                return Ok(keys);
            }
            let _lock = self.unlocking.blocking_lock(UNLOCK_TIMEOUT)?;
            if !self.exists() {
                let key = match self.configured_key()? {
                    Some(key) => key,
                    None => self.ask(|prompt| prompt.new_passphrase(&self.folder))?,
                };
                let keys = Arc::new(DataKeys::generate());
                return self.write(&key, keys.clone()).map(|()| keys);
            }
        }
    }

    pub(crate) fn write(&self, key: &StoreKey, keys: Arc<DataKeys>) -> Result<(), BackendError> {
        let content = Bytes::from(key.wrap(&keys)?);
        folder::replace(&self.path(), &content)?;
        match (key, &self.sources.configured) {
            (_, None) => self.try_to_cache_keys(&content, None, &keys),
            (StoreKey::Passphrase(passphrase), _) => {
                self.try_to_cache_keys(&content, Some(passphrase), &keys);
            }
            _ => {}
        }
        *self.opened.lock() = Some((content, Ok(keys)));
        Ok(())
    }

    /// Caches the data keys in the kernel keyring, so that later commands need no key.
    pub(crate) fn keep_unlocked(&self) -> Result<(), BackendError> {
        let refusal = |cause| Error::store(cause).hint(phrase!("hint-store-key-each-time"));
        if !self.sources.may_cache {
            return Err(refusal(phrase!("error-store-cache-off")).into());
        }
        if let Err(BackendError::Absent(cause)) = self.sources.kernel.open() {
            return Err(refusal(phrase!("error-store-stays-locked", cause = cause)).into());
        }
        let keys = self.open_or_create()?;
        let content = folder::read(&self.path())?.unwrap_or_default();
        self.cache_keys(&content, None, &keys)
    }

    pub(crate) fn forget(&self) -> Result<(), BackendError> {
        [true, false].into_iter().try_for_each(|is_configured| {
            match self.sources.kernel.remove(&self.kernel_key(is_configured)) {
                Err(BackendError::Absent(_)) => Ok(()),
                outcome => outcome,
            }
        })
    }

    fn unlock(&self, content: &[u8]) -> Result<DataKeys, BackendError> {
        let configured = self.configured_key()?;
        let passphrase = match &configured {
            Some(StoreKey::Passphrase(passphrase)) => Some(passphrase),
            Some(key) => return self.unwrap(key, content),
            None => None,
        };
        if let Some(keys) = self.read_cached(content, passphrase) {
            return Ok(keys);
        }
        if configured.is_none() && !self.is_attended() {
            return Err(BackendError::NoKey);
        }
        let _lock = self.unlocking.blocking_lock(UNLOCK_TIMEOUT).ok();
        if let Some(keys) = self.read_cached(content, passphrase) {
            return Ok(keys);
        }
        let keys = match &configured {
            Some(key) => self.unwrap(key, content)?,
            None => self.unwrap(&self.ask(|prompt| prompt.passphrase())?, content)?,
        };
        self.try_to_cache_keys(content, passphrase, &keys);
        Ok(keys)
    }

    fn unwrap(&self, key: &StoreKey, content: &[u8]) -> Result<DataKeys, BackendError> {
        let damaged = |_| {
            let message = phrase!("error-store-key-file", path = display(&self.path()));
            Error::store(message).hint(phrase!(
                "hint-store-key-file",
                folder = display(&self.folder)
            ))
        };
        let keys = key.unwrap(content).map_err(damaged)?;
        keys.ok_or_else(|| BackendError::WrongKey(self.folder.clone()))
    }

    fn configured_key(&self) -> Result<Option<StoreKey>, BackendError> {
        let Some(source) = &self.sources.configured else {
            return Ok(None);
        };
        let mut reader = SourceReader::default();
        if matches!(source, Source::Command(_)) && !self.is_attended() {
            reader = reader.with_timeout(COMMAND_TIMEOUT);
        }
        let text = reader.read(source).map_err(|error| {
            Error::store(error.message()).hint(phrase!("hint-store-key-source"))
        })?;
        Ok(Some(StoreKey::parse(&text)?))
    }

    fn is_attended(&self) -> bool {
        let prompt = self.sources.prompt.as_ref();
        prompt.is_some_and(|prompt| prompt.is_attended())
    }

    fn ask(
        &self,
        question: impl FnOnce(&dyn PassphrasePrompt) -> Result<Option<Secret>, Error>,
    ) -> Result<StoreKey, BackendError> {
        let answer = self.sources.prompt.as_deref().map(question).transpose()?;
        Ok(StoreKey::parse(
            &answer.flatten().ok_or(BackendError::NoKey)?,
        )?)
    }

    fn read_cached(&self, content: &[u8], passphrase: Option<&Secret>) -> Option<DataKeys> {
        let kernel = self.sources.may_cache.then_some(&self.sources.kernel)?;
        let item = kernel.get_sealed(&self.kernel_key(passphrase.is_some()));
        let item = item.ok()??;
        let (check, keys) = item.split_at_checked(CHECK_LEN)?;
        hmac::verify(&check_key(passphrase), content, check).ok()?;
        DataKeys::from_text(keys)
    }

    fn try_to_cache_keys(&self, content: &[u8], passphrase: Option<&Secret>, keys: &DataKeys) {
        if self.sources.may_cache
            && let Err(error) = self.cache_keys(content, passphrase, keys)
        {
            tracing::debug!("the encrypted store will not stay unlocked: {error:?}");
        }
    }

    fn cache_keys(
        &self,
        content: &[u8],
        passphrase: Option<&Secret>,
        keys: &DataKeys,
    ) -> Result<(), BackendError> {
        let check = hmac::sign(&check_key(passphrase), content);
        let item = Bytes::from([check.as_ref(), &keys.to_text()].concat());
        let key = self.kernel_key(passphrase.is_some());
        self.sources.kernel.set(&key, &item)
    }

    /// The name of the cached data keys. Those from a configured passphrase have a separate name, so that
    /// they unlock the store only for commands that are given the same passphrase.
    fn kernel_key(&self, is_configured: bool) -> String {
        let way = if is_configured { "configured" } else { "typed" };
        format!("unlocked/{way}/{}", fingerprint::of_path(&self.folder))
    }

    fn path(&self) -> PathBuf {
        self.folder.join("key.age")
    }
}

fn check_key(passphrase: Option<&Secret>) -> hmac::Key {
    let passphrase = passphrase.map_or("", Secret::expose);
    hmac::Key::new(hmac::HMAC_SHA256, passphrase.as_bytes())
}

fn display(path: &Path) -> String {
    path.display().to_string()
}
