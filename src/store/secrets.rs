//! Named secrets, which the config refers to as `{ keyring = "NAME" }`.

use serde::{Deserialize, Serialize};

use super::entry::Entry;
use super::handle::Store;
use crate::base::error::Result;
use crate::base::secret::{self, Secret};
use crate::base::source::NamedSecrets;

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Named(#[serde(serialize_with = "secret::serialize")] pub Secret);

impl Entry for Named {
    const KIND: &'static str = "secret";
    const VERSION: u32 = 1;
}

impl NamedSecrets for Store {
    fn get(&self, name: &str) -> Result<Option<Secret>> {
        Ok(self.load(name)?.map(|Named(secret)| secret))
    }
}
