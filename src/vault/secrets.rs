//! Named secrets: what `{ keyring = "NAME" }` in the config stands for.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Entry, Vault};
use crate::config::{Config, StoreChoice};
use crate::error::{Error, Result};
use crate::i18n::t;
use crate::secret::Secret;

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct Named(pub Secret);

impl Entry for Named {
    const KIND: &'static str = "secret";
    const VERSION: u32 = 1;
}

/// A source is read deep inside a login, far from the config that names the store.
static STORE: OnceLock<StoreChoice> = OnceLock::new();

/// Says which store [`read`] looks in. Only the first call counts.
pub fn configure(config: &Config) {
    STORE.get_or_init(|| config.store);
}

pub fn read(name: &str) -> Result<Secret> {
    let store = STORE.get().copied().unwrap_or_default();
    let found = Vault::open(store, &Config::default(), true)?.load(name)?;
    found.map(|Named(secret)| secret).ok_or_else(|| {
        let command = format!("authtui secret set {name}");
        Error::usage(t!("error-no-secret", name = name)).hint(t!("hint-run", command = command))
    })
}
