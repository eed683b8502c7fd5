//! The `keyring` store: the operating system's own.
//!
//! Its calls block with no time limit, so each runs on a thread that we can walk away from.

#[cfg_attr(target_os = "linux", path = "secret_service.rs")]
#[cfg_attr(not(target_os = "linux"), path = "native.rs")]
mod system;

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use keyring_core::{CredentialStore, Entry, Error};

use super::{Backend, Bytes, Fault, SERVICE, Store};
use crate::process::has_terminal;
use crate::trace::trace;

const DEADLINE: Duration = Duration::from_secs(8);
/// Time for a person to find the dialog and type a password into it.
const PROMPT_DEADLINE: Duration = Duration::from_secs(120);

pub struct Keyring {
    home: String,
    may_prompt: bool,
    /// A fault stays here, so that one command waits for a silent keyring only once.
    connection: RefCell<Option<Result<Connection, Fault>>>,
}

#[derive(Clone)]
struct Connection {
    store: Arc<CredentialStore>,
    /// Whether a call may bring up a dialog.
    prompts: bool,
}

impl Keyring {
    pub fn new(home: &str, may_prompt: bool) -> Self {
        Self {
            home: home.to_owned(),
            may_prompt,
            connection: RefCell::default(),
        }
    }

    /// `None` if there is no such item.
    fn call<T: Send + 'static>(
        &self,
        key: &str,
        act: impl FnOnce(&Entry) -> keyring_core::Result<T> + Send + 'static,
    ) -> Result<Option<T>, Fault> {
        let mut connection = self.connection.borrow_mut();
        let Connection { store, prompts } = connection
            .get_or_insert_with(|| {
                trace!("opening the system keyring");
                let is_attended = self.may_prompt && has_terminal() && system::has_display();
                within(DEADLINE, move || system::connect(is_attended))
            })
            .clone()?;
        let account = format!("{key}@{}", self.home);
        let deadline = if prompts { PROMPT_DEADLINE } else { DEADLINE };
        let outcome = within(deadline, move || {
            let modifiers: HashMap<_, _> = system::MODIFIERS.iter().copied().collect();
            let entry = store.build(SERVICE, &account, Some(&modifiers));
            match entry.and_then(|entry| act(&entry)) {
                Ok(value) => Ok(Some(value)),
                Err(Error::NoEntry) => Ok(None),
                Err(Error::NoStorageAccess(_)) if prompts => Err(Fault::Declined),
                Err(Error::NoStorageAccess(_)) => Err(Fault::Locked),
                Err(error) => Err(Fault::other(error)),
            }
        });
        if let Err(fault @ (Fault::Silent(_) | Fault::Locked | Fault::Declined)) = &outcome {
            *connection = Some(Err(fault.clone()));
        }
        outcome
    }
}

impl Backend for Keyring {
    fn store(&self) -> Store {
        Store::Keyring
    }

    fn item_limit(&self) -> Option<usize> {
        system::ITEM_LIMIT
    }

    fn get(&self, key: &str) -> Result<Option<Bytes>, Fault> {
        self.call(key, |entry| entry.get_secret().map(Bytes::from))
    }

    fn set(&self, key: &str, value: &[u8]) -> Result<(), Fault> {
        let value = Bytes::from(value.to_vec());
        self.call(key, move |entry| entry.set_secret(&value))?
            .ok_or_else(|| Fault::other("the item went away as it was written"))
    }

    fn remove(&self, key: &str) -> Result<(), Fault> {
        self.call(key, Entry::delete_credential).map(drop)
    }
}

fn within<T: Send + 'static>(
    deadline: Duration,
    work: impl FnOnce() -> Result<T, Fault> + Send + 'static,
) -> Result<T, Fault> {
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new()
        .spawn(move || drop(sender.send(work())))
        .map_err(Fault::other)?;
    receiver
        .recv_timeout(deadline)
        .map_err(|error| match error {
            RecvTimeoutError::Timeout => Fault::Silent(deadline),
            RecvTimeoutError::Disconnected => Fault::other("its library crashed"),
        })?
}
