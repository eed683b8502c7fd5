//! Values that are kept between logins to the same server. `session` saves them in the store.

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::secret::{self, Secret};

/// A shared handle: clones see each other's changes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Memory(Arc<Mutex<Remembered>>);

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Remembered {
    /// Values that survive `logout`, such as a device cookie or the last username.
    #[serde(serialize_with = "secret::serialize")]
    pub device: BTreeMap<String, Secret>,
    /// Values that can sign a user in, such as a single sign-on cookie. `logout` deletes them.
    #[serde(serialize_with = "secret::serialize")]
    pub session: BTreeMap<String, Secret>,
}

impl Memory {
    pub(crate) fn device(&self, key: &str) -> Option<Secret> {
        self.0.lock().device.get(key).cloned()
    }

    pub(crate) fn set_device(&self, key: &str, value: Secret) {
        self.0.lock().device.insert(key.to_owned(), value);
    }

    pub(crate) fn forget_device(&self, key: &str) {
        self.0.lock().device.remove(key);
    }

    pub(crate) fn session(&self, key: &str) -> Option<Secret> {
        self.0.lock().session.get(key).cloned()
    }

    /// Sets a session value, or removes it if `value` is `None`.
    pub(crate) fn set_session(&self, key: &str, value: Option<Secret>) {
        let session = &mut self.0.lock().session;
        match value {
            Some(value) => session.insert(key.to_owned(), value),
            None => session.remove(key),
        };
    }

    pub(crate) fn snapshot(&self) -> Remembered {
        self.0.lock().clone()
    }
}

impl From<Remembered> for Memory {
    fn from(remembered: Remembered) -> Self {
        Self(Arc::new(Mutex::new(remembered)))
    }
}
