//! Saving a new login, and revoking any token that `logout` would not be able to find later.

use super::client::Client;
use super::stored_login::StoredRecord;
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::flow::{Credential, Memory};

impl Client {
    /// Returns a copy of this client whose store has passed a test write. Call it before a login, so that the
    /// user does not complete a second factor and only then learn that the tokens cannot be saved.
    pub(crate) async fn with_checked_store(&self) -> Result<Self> {
        let client = self.with_store(self.store.opened_for_saving()?);
        client.stored_login().check_store().await?;
        Ok(client)
    }

    /// Stores a login, and revokes the one that it replaces. If storing fails, revokes the new login instead.
    pub(crate) async fn save(&self, credential: Credential) -> Result<StoredRecord> {
        let provider = &self.tenant.provider;
        let context = || self.background_context(Memory::default());
        let exit_delay = self.delay_exit();
        let (stored, replaced) = match self.stored_login().save(credential.clone()).await {
            Ok(saved) => saved,
            Err(error) => {
                if let Err(cause) = provider.revoke_unused(context(), &credential, None).await {
                    tracing::warn!("{} {cause}", t!("warning-unsaved-not-revoked"));
                }
                return Err(error);
            }
        };
        drop(exit_delay);
        if let Some(old) = replaced.filter(|old| old.binding.has_client_of(&self.tenant))
            && let Err(cause) = provider
                .revoke_unused(context(), &old.credential(), Some(&credential))
                .await
        {
            tracing::debug!("the replaced login was not revoked: {cause}");
        }
        Ok(stored)
    }
}
