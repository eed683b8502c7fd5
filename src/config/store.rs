//! Opens the store that the config and the environment select, and builds clients that use it.

use std::sync::Arc;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use crate::base::env::variable;
use crate::base::error::Result;
use crate::base::file;
use crate::base::source::Source;
use crate::session::Client;
use crate::store::{PassphrasePrompt, Store, StoreOptions};
use crate::ui::plain::TerminalPrompt;
use crate::ui::terminal;

use super::{Config, TenantConfig};

impl Config {
    /// Opens the configured store. It prompts to be unlocked only if `may_prompt` is set.
    pub(crate) fn store(&self, may_prompt: bool) -> Result<Store> {
        let prompt = || Arc::new(TerminalPrompt) as Arc<dyn PassphrasePrompt>;
        Store::open(StoreOptions {
            choice: self.store,
            cache: self.cache != Some(false),
            may_prompt,
            config_path: Some(self.path.clone()),
            key: self.store_key(),
            prompt: may_prompt.then(prompt),
        })
    }

    /// A client for one of the tenants, with the configured store.
    pub(crate) fn client(&self, tenant: &TenantConfig, may_prompt: bool) -> Result<Client> {
        let mut tenant = tenant.tenant.clone();
        let (path, name) = (self.path.clone(), tenant.name.clone());
        // Reload the file, which may have changed while the user was signing in.
        tenant.save_origin = Some(Arc::new(move |origin| {
            Self::load(&path)?
                .with_trusted(&name, origin)?
                .write()
                .map(drop)
        }));
        let client = Client::new(tenant, self.store(may_prompt)?);
        Ok(client.for_program(may_prompt, || Box::new(terminal::delay_exit())))
    }

    /// Where the encrypted store's key comes from. `AUTHTUI_STORE_KEY` wins over `store_key`.
    pub(crate) fn store_key(&self) -> Option<Source> {
        if let Some(key) = variable("AUTHTUI_STORE_KEY") {
            return Some(Source::Literal(key.into()));
        }
        let mut source = self.store_key.clone()?;
        if let (Some(path), Some(folder)) = (source.path_mut(), self.path.parent()) {
            *path = folder.join(file::expand_home(path));
        }
        Some(source)
    }
}

pub(super) fn key_source<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Source>, D::Error> {
    match Source::deserialize(from)? {
        Source::Keyring(_) => Err(D::Error::custom(
            "the store cannot hold its own key; use `command`, `env` or `file`",
        )),
        source => Ok(Some(source)),
    }
}
