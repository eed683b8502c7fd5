//! Constructors for [`Store`]. They open nothing: each backend is opened on first use.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::backend::{
    Backend, Encrypted, Folder, Kernel, KeySources, PassphrasePrompt, SystemKeyring,
};
use super::cache::Cache;
use super::fingerprint;
use super::folders::StateFolders;
use super::handle::Store;
use super::kind::{StoreChoice, StoreKind};
use super::scope::ConfigScope;
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::base::source::Source;

/// The name under which the `authtui` program keeps its items and files.
const PROGRAM: &str = "authtui";

#[derive(Default)]
pub(crate) struct StoreOptions {
    pub choice: StoreChoice,
    /// Whether the kernel keyring may hold short-lived tokens, and keep the encrypted store unlocked.
    pub cache: bool,
    /// Whether the system keyring may show a dialog, if the session can display one.
    pub may_prompt: bool,
    /// The config file. Tenants of the same name in different files have separate logins.
    pub config_path: Option<PathBuf>,
    /// The key of the encrypted store.
    pub key: Option<Source>,
    /// Prompts for the encrypted store's passphrase if `key` is not set.
    pub prompt: Option<Arc<dyn PassphrasePrompt>>,
}

impl Store {
    /// The system keyring or, where there is none, the Linux kernel keyring. It never uses plain text.
    ///
    /// `program` names the items, and the folder for locks. It may have letters, digits, `-` and `_`.
    pub fn auto(program: &str) -> Result<Self> {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
        if program.is_empty() || !program.chars().all(is_allowed) {
            return Err(Error::usage(phrase!("error-store-name", name = program)));
        }
        let options = StoreOptions {
            cache: true,
            may_prompt: true,
            ..StoreOptions::default()
        };
        Ok(Self::new(program, folders(program)?, options))
    }

    /// Files in this folder that only their owner can read. They are **not encrypted**.
    pub fn in_folder(folder: impl AsRef<Path>) -> Self {
        Self::of_files(folder.as_ref(), StoreChoice::File, None)
    }

    /// Files in this folder, encrypted with [age](https://age-encryption.org).
    ///
    /// `key` is an age secret key (`AGE-SECRET-KEY-...`) or a passphrase. A passphrase is slow to use by
    /// design: about half a second, once for each `Store`.
    pub fn encrypted(folder: impl AsRef<Path>, key: &str) -> Self {
        let key = Source::Literal(key.into());
        Self::of_files(folder.as_ref(), StoreChoice::Encrypted, Some(key))
    }

    /// The store of the `authtui` program.
    pub(crate) fn open(options: StoreOptions) -> Result<Self> {
        Ok(Self::new(PROGRAM, folders(PROGRAM)?, options))
    }

    fn of_files(folder: &Path, choice: StoreChoice, key: Option<Source>) -> Self {
        let options = StoreOptions {
            choice,
            key,
            ..StoreOptions::default()
        };
        let mut store = Self::new(PROGRAM, StateFolders::new(folder.into(), None), options);
        store.all_backends.clone_from(&store.backends);
        store
    }

    fn new(program: &str, folders: StateFolders, options: StoreOptions) -> Self {
        // Keyrings belong to the user id, which several home folders can share.
        let home = fingerprint::of_path(&std::env::home_dir().unwrap_or_default());
        let kernel = Arc::new(Kernel::new(program, &home, &folders));
        let sources = KeySources {
            configured: options.key,
            prompt: options.prompt,
            kernel: kernel.clone(),
            may_cache: options.cache,
        };
        let is_chosen = options.choice == StoreChoice::Encrypted;
        let encrypted = Arc::new(Encrypted::new(&folders, sources, is_chosen));
        let all_backends: Vec<Arc<dyn Backend>> = vec![
            Arc::new(SystemKeyring::new(program, &home, options.may_prompt)),
            encrypted.clone(),
            kernel.clone(),
            Arc::new(Folder::new(folders.state.join("store"), "json")),
        ];
        let kinds = options.choice.kinds();
        let mut backends = all_backends.clone();
        backends.retain(|backend| kinds.contains(&backend.kind()));
        let scope = options.config_path.as_deref().map(ConfigScope::of_config);
        Self {
            backends,
            all_backends,
            encrypted,
            cache: Cache::new(kernel, options.cache && kinds.contains(&StoreKind::Keyring)),
            folders,
            scope: scope.unwrap_or_default(),
        }
    }
}

fn folders(program: &str) -> Result<StateFolders> {
    let state = file::state_folder().map_err(|cause| {
        Error::store(phrase!("error-no-home", cause = cause.to_string()))
            .hint(phrase!("hint-no-home"))
            .caused_by(cause)
    })?;
    let home = std::env::home_dir().filter(|_| cfg!(unix));
    let default = home.map(|home| home.join(".local/state").join(program));
    Ok(StateFolders::new(state.with_file_name(program), default))
}
