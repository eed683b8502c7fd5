//! How the encrypted store prompts the user. The store never uses the terminal directly.

use std::path::Path;

use crate::base::error::Result;
use crate::base::secret::Secret;

/// Each prompt returns `None` if no user is present to answer it.
pub(crate) trait PassphrasePrompt: Send + Sync {
    /// Whether a user is present to answer prompts.
    fn is_attended(&self) -> bool;

    /// Asks for the passphrase of the existing store.
    fn passphrase(&self) -> Result<Option<Secret>>;

    /// Asks the user to choose a passphrase for a new store in `folder`.
    fn new_passphrase(&self, folder: &Path) -> Result<Option<Secret>>;

    /// Asks whether to set the store up. `has_kernel` is true if the kernel keyring is available instead.
    fn offer(&self, has_kernel: bool) -> Result<Option<bool>>;
}
