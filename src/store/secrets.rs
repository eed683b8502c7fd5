//! Named secrets, which the config refers to as `{ keyring = "NAME" }`.

use serde::{Deserialize, Serialize};

use super::entry::StoreEntry;
use super::handle::Store;
use crate::base::error::Result;
use crate::base::secret::{self, Secret};
use crate::base::source::NamedSecrets;

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct NamedSecret(#[serde(serialize_with = "secret::serialize")] pub Secret);

impl StoreEntry for NamedSecret {
    const KIND: &'static str = "secret";
    const VERSION: u32 = 1;
}

impl NamedSecrets for Store {
    fn get(&self, name: &str) -> Result<Option<Secret>> {
        Ok(self.load(name)?.map(|NamedSecret(secret)| secret))
    }
}
