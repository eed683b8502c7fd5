//! Magic links. WSO2 accepts a link only in the flow that requested it, so that flow is saved for a
//! later `login --link`.

use serde::{Deserialize, Serialize};
use url::Url;

use super::authenticator::StepAuthenticator;
use super::param::LINK_TOKEN;
use super::stage::FlowStage;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::{self, Secret, SecretJson};
use crate::base::text::strip_quotes;
use crate::http::Params;
use crate::oauth::AuthorizationRequest;
use crate::provider::OAuthContext;

/// Extracts the token from pasted text: a whole link, with or without its scheme, or the bare token.
pub(crate) fn token(authenticator: &StepAuthenticator, pasted: &str) -> Result<Secret> {
    let pasted = strip_quotes(pasted);
    let query = match pasted.split_once('?') {
        Some((_, query)) => query.split('#').next().unwrap_or_default(),
        None if pasted.contains("://") => "",
        None => return Ok(pasted.into()),
    };
    let link: Params = url::form_urlencoded::parse(query.as_bytes()).collect();
    let states = link.get("state").zip(authenticator.data("state"));
    let is_ours = states.is_none_or(|(found, expected)| found.expose() == expected);
    let token = link.get(LINK_TOKEN).filter(|_| is_ours);
    token
        .cloned()
        .ok_or_else(|| Error::other(phrase!("wso2-wrong-link")).hint(phrase!("hint-open-link")))
}

/// A login that is waiting for its magic link. It is as sensitive as a session and is stored the
/// same way.
#[derive(Serialize, Deserialize)]
pub(crate) struct PendingLogin {
    pub attempt: AuthorizationRequest,
    #[serde(serialize_with = "secret::serialize")]
    pub username: Option<Secret>,
    /// The reply that asked for the link.
    #[serde(serialize_with = "secret::serialize")]
    pub reply: SecretJson,
}

impl PendingLogin {
    pub(crate) fn save(&self, context: &OAuthContext) {
        let json = serde_json::to_string(self).ok().map(Secret::from);
        context.memory.set_session(&key(context), json);
    }

    pub(crate) fn delete(context: &OAuthContext) {
        context.memory.set_session(&key(context), None);
    }

    pub(crate) fn load(context: &OAuthContext) -> Result<Self> {
        let json = context.memory.session(&key(context));
        json.and_then(|json| serde_json::from_str(json.expose()).ok())
            .ok_or_else(|| {
                Error::usage(phrase!("error-link-unknown")).hint(phrase!("wso2-hint-link"))
            })
    }

    pub(crate) fn stage(&self, authn: &Url) -> FlowStage {
        FlowStage::read(self.reply.expose(), authn)
    }
}

/// The key includes the tenant: `Memory` is shared per server, but a code is valid for only one client.
fn key(context: &OAuthContext) -> String {
    format!("magic-link/{}", context.tenant)
}
