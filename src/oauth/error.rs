//! OAuth error responses (RFC 6749 sections 4.1.2.1 and 5.2), and the hint to show for each.

use serde_json::Value;

use crate::base::error::Error;
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::http::{Params, Reply};

/// Request parameters whose values are redacted from an error description.
const SECRET_PARAMS: [&str; 11] = [
    "actor_token",
    "assertion",
    "client_assertion",
    "client_secret",
    "code",
    "code_verifier",
    "device_code",
    "interaction_code",
    "refresh_token",
    "subject_token",
    "token",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OAuthError {
    pub code: Text,
    pub description: Option<Text>,
}

impl OAuthError {
    pub(crate) fn in_json(body: &Value) -> Option<Self> {
        Some(Self {
            code: body.text_at("error")?,
            description: body.text_at("error_description"),
        })
    }

    pub(crate) fn in_query(query: &Params) -> Option<Self> {
        let text = |name| query.get(name).map(|value| Text::html(value.expose()));
        Some(Self {
            code: text("error")?,
            description: text("error_description"),
        })
    }

    /// Reads the OAuth error in a reply. Returns `None` for a transient status such as 5xx, whatever
    /// the body.
    pub(crate) fn in_reply(reply: &Reply) -> Option<Self> {
        let body = reply.json().ok().filter(|_| !reply.is_transient())?;
        let mut refusal = Self::in_json(body.expose())?;
        // Some servers quote the rejected value: "Invalid refresh token: ...".
        for secret in SECRET_PARAMS
            .into_iter()
            .filter_map(|name| reply.sent.get(name))
        {
            if let Some(text) = &mut refusal.description {
                *text = text.replace(secret.expose(), "[redacted]").into();
            }
        }
        Some(refusal)
    }

    /// Whether the server rejected the client's id or credentials. Signing in again cannot fix that.
    pub(crate) fn is_about_client(&self, status: u16) -> bool {
        match self.code.as_str() {
            // The standard code, then Salesforce's and GitHub's.
            "invalid_client" | "invalid_client_id" | "incorrect_client_credentials" => true,
            // Keycloak and Auth0 use these for a wrong secret. Without a 401, they are about the grant.
            "unauthorized_client" | "access_denied" => status == 401,
            // Google's error for a missing client secret.
            "invalid_request" => self
                .description
                .as_ref()
                .is_some_and(|text| text.contains("client_secret")),
            _ => false,
        }
    }

    pub(super) fn is_about_dpop(&self) -> bool {
        let mut texts = self.description.iter().chain([&self.code]);
        texts.any(|text| text.to_lowercase().contains("dpop"))
    }

    /// Whether the server says that the same request may work later.
    pub(crate) fn is_temporary(&self) -> bool {
        matches!(
            self.code.as_str(),
            "server_error" | "temporarily_unavailable" | "slow_down" | "use_dpop_nonce"
        )
    }

    /// The description, if there is one, and the code.
    pub(crate) fn reason(&self) -> String {
        match &self.description {
            Some(text) => format!("{text} ({})", self.code),
            None => self.code.to_string(),
        }
    }

    /// The error for an unsuccessful reply.
    pub(crate) fn or_unexpected(reply: &Reply) -> Error {
        Self::in_reply(reply).map_or_else(|| reply.unexpected(), Error::from)
    }
}

impl From<OAuthError> for Error {
    fn from(refusal: OAuthError) -> Self {
        let refused = Self::refused(phrase!("error-refused", reason = refusal.reason()));
        match refusal.code.as_str() {
            _ if refusal.is_about_dpop() => refused.hint(phrase!("hint-dpop")),
            "invalid_client" | "invalid_client_id" | "incorrect_client_credentials" => {
                refused.hint(phrase!("hint-client"))
            }
            "invalid_scope" => refused.hint(phrase!("hint-scopes")),
            // Keycloak's error for a user who lacks the role `offline_access`.
            "not_allowed" => refused.hint(phrase!("oauth-hint-no-offline")),
            "invalid_grant" | "expired_token" => refused.hint(phrase!("hint-sign-in-again")),
            "server_error" | "temporarily_unavailable" => {
                Self::network(refused.message()).hint(phrase!("hint-wait"))
            }
            _ => refused.hint(phrase!("hint-ask-admin")),
        }
    }
}
