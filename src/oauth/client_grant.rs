//! The client-credentials grant (RFC 6749 section 4.4): a program signs in as itself.

use super::Client;
use super::authorization::without_empty;
use super::error::OAuthError;
use super::tokens::Tokens;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::Text;

impl Client {
    /// Gets tokens for the client itself. To renew them, repeat the grant.
    pub(crate) async fn client_grant(&self) -> Result<Tokens> {
        if !self.is_confidential() {
            return Err(
                Error::usage(phrase!("error-client-public")).hint(phrase!("hint-client-public"))
            );
        }
        // The default scopes describe a user, and many servers reject them in this grant.
        let scope = if self.has_default_scope {
            ""
        } else {
            &self.scope
        };
        let params = self.params.clone().with("scope", scope);
        let params = params.with("grant_type", "client_credentials");
        let reply = self.token_request(without_empty(&params)).await?;
        if let Some(refusal) = OAuthError::in_reply(&reply) {
            return Err(explain(refusal));
        }
        let tokens = self.read_tokens(&reply, None, scope, false).await?;
        Ok(Tokens {
            user: Some(Text::line(&self.id)),
            is_client_grant: true,
            ..tokens
        })
    }
}

fn explain(refusal: OAuthError) -> Error {
    let hint = match refusal.code.as_str() {
        _ if refusal.is_about_dpop() => return refusal.into(),
        "invalid_scope" => phrase!("hint-client-scopes"),
        "invalid_grant" | "invalid_request" | "unauthorized_client" | "unsupported_grant_type" => {
            phrase!("hint-client-grant")
        }
        _ => return refusal.into(),
    };
    Error::from(refusal).hint(hint)
}
