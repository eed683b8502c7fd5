//! Updating the stored password after it was changed during a login.

use super::client::Client;
use crate::base::i18n::t;
use crate::base::source::{Source, SourceReader};
use crate::form::Role;
use crate::store::secrets::NamedSecret;
use crate::ui::script::PasswordChange;

impl Client {
    /// Updates a `keyring` source. For any other source, warns the user to update it.
    pub(super) fn store_changed_password(&self, change: PasswordChange, sources: &SourceReader) {
        let configured = |role: Role| self.tenant.answers.get(role.name()).last();
        let Some(source) = configured(Role::Password) else {
            return;
        };
        // The user may have signed in to a different account, or created one, with the same tenant.
        let is_same_account = match (configured(Role::Username), &change.username) {
            (Some(source), Some(sent)) => sources.read_line(source).is_ok_and(|name| {
                name.expose()
                    .trim()
                    .eq_ignore_ascii_case(sent.expose().trim())
            }),
            _ => change.follows_stored,
        };
        let name = source.to_string();
        match source {
            Source::Keyring(item) if is_same_account => {
                match self.store.save(item, &NamedSecret(change.password)) {
                    Ok(_) => tracing::info!("{}", t!("password-updated", source = name)),
                    Err(error) => {
                        tracing::warn!("{} {error}", t!("password-not-updated", source = name))
                    }
                }
            }
            _ if is_same_account || configured(Role::Username).is_none() => {
                tracing::warn!("{}", t!("password-not-updated", source = name));
            }
            _ => {}
        }
    }
}
