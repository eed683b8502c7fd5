//! The `keyring` store: the operating system's credential store.
//!
//! The platform code is in `secret_service` for Linux, and in `native` for other systems. Its calls block
//! with no timeout, so this module runs each on a thread that can be abandoned.

#[cfg_attr(target_os = "linux", path = "secret_service.rs")]
#[cfg_attr(not(target_os = "linux"), path = "native.rs")]
mod system;

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use parking_lot::Mutex;

use self::system::Connection;
use super::interface::{Backend, Bytes};
use crate::base::i18n::t;
use crate::base::process::has_terminal;
use crate::store::error::BackendError;
use crate::store::kind::StoreKind;

const TIMEOUT: Duration = Duration::from_secs(8);
/// Long enough for the user to find a dialog and type a password into it.
const DIALOG_TIMEOUT: Duration = Duration::from_secs(120);
/// A call that takes longer than this is probably showing a dialog.
const NOTICE_DELAY: Duration = Duration::from_millis(1500);

pub(crate) struct SystemKeyring {
    /// What other programs, such as Seahorse, show as the owner of the items.
    program: String,
    home: String,
    may_prompt: bool,
    /// Errors are cached too, so that a command waits for a locked or unresponsive keyring only once.
    connection: Mutex<Option<Result<Arc<Connection>, BackendError>>>,
}

impl SystemKeyring {
    pub(crate) fn new(program: &str, home: &str, may_prompt: bool) -> Self {
        Self {
            program: program.to_owned(),
            home: home.to_owned(),
            may_prompt,
            connection: Mutex::default(),
        }
    }

    fn call<T: Send + 'static>(
        &self,
        act: impl FnOnce(&Connection) -> Result<T, BackendError> + Send + 'static,
    ) -> Result<T, BackendError> {
        let may_show_dialog = self.may_prompt && system::may_show_dialog();
        let mut connection = self.connection.lock();
        let open = connection
            .get_or_insert_with(|| {
                tracing::debug!("opening the system keyring");
                let (program, may_unlock) =
                    (self.program.clone(), may_show_dialog && has_terminal());
                run(false, move || Connection::open(program, may_unlock)).map(Arc::new)
            })
            .clone()?;
        let outcome = run(may_show_dialog, move || match act(&open) {
            Err(BackendError::Locked) if may_show_dialog => Err(BackendError::Declined),
            outcome => outcome,
        });
        if let Err(
            error @ (BackendError::TimedOut(_) | BackendError::Locked | BackendError::Declined),
        ) = &outcome
        {
            *connection = Some(Err(error.clone()));
        }
        outcome
    }

    fn account(&self, key: &str) -> String {
        format!("{key}@{}", self.home)
    }
}

impl Backend for SystemKeyring {
    fn kind(&self) -> StoreKind {
        StoreKind::Keyring
    }

    fn open(&self) -> Result<(), BackendError> {
        self.call(Connection::unlock)
    }

    fn item_limit(&self) -> Option<usize> {
        system::ITEM_LIMIT
    }

    fn get(&self, key: &str) -> Result<Option<Bytes>, BackendError> {
        let account = self.account(key);
        self.call(move |open| open.get(&account))
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), BackendError> {
        let (account, value) = (self.account(key), Bytes::from(value.to_vec()));
        self.call(move |open| open.set(&account, &value))
    }

    fn remove(&self, key: &str) -> Result<(), BackendError> {
        let account = self.account(key);
        self.call(move |open| open.remove(&account))
    }

    fn keeps_deleted_items(&self) -> Result<bool, BackendError> {
        self.call(|open| Ok(open.has_recycle_bin()))
    }
}

fn run<T: Send + 'static>(
    may_show_dialog: bool,
    work: impl FnOnce() -> Result<T, BackendError> + Send + 'static,
) -> Result<T, BackendError> {
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new()
        .spawn(move || drop(sender.send(work())))
        .map_err(BackendError::other)?;
    let timeout = if may_show_dialog {
        DIALOG_TIMEOUT
    } else {
        TIMEOUT
    };
    let mut outcome = receiver.recv_timeout(NOTICE_DELAY);
    if matches!(outcome, Err(RecvTimeoutError::Timeout)) {
        if may_show_dialog {
            tracing::info!("{}", t!("waiting-for-keyring"));
        }
        outcome = receiver.recv_timeout(timeout - NOTICE_DELAY);
    }
    outcome.map_err(|error| match error {
        RecvTimeoutError::Timeout => BackendError::TimedOut(timeout),
        RecvTimeoutError::Disconnected => BackendError::other("its library crashed"),
    })?
}
