//! WSO2 Identity Server and Asgardeo: the authorization code flow with `response_mode=direct`.
//!
//! - `reply` classifies each response as a step, a result, a push status or an error (`failure`).
//! - `stage` tracks the current step, with its `authenticator`s, their `param`s and its messages
//!   (`notice`).
//! - `screen` builds the screen for a step, and `action` turns its answers into a request.
//! - `journey` drives the login, and `sso` saves and ends the server's session.
//! - `magic_link`, `passkey` and `session_limit` each handle one special authenticator.

mod action;
mod authenticator;
mod failure;
mod info;
mod journey;
mod magic_link;
mod notice;
mod param;
mod passkey;
mod reply;
mod screen;
mod session_limit;
mod settings;
mod sso;
mod stage;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use async_trait::async_trait;
use serde_json::Value;

use self::journey::DirectJourney;
use self::reply::ReplyKind;
use self::settings::Settings;
use super::oauth::CookieLookup;
use super::{OAuthContext, OAuthProvider, Page, Preview, ProviderInfo, no_request_error};
use crate::base::error::Result;
use crate::base::setting::field_names;
use crate::flow::Journey;
use crate::http;
use crate::http::ServerUrl;
use crate::oauth::{ClientSettings, Endpoint, OAuthQuirks, Tokens};

const AUTHN: &str = "/oauth2/authn";
/// The token endpoint is also the issuer.
const ISSUER: &str = "/oauth2/token";
const ENDPOINTS: [(Endpoint, &str); 8] = [
    (Endpoint::Authorize, "/oauth2/authorize"),
    (Endpoint::Token, ISSUER),
    (Endpoint::Keys, "/oauth2/jwks"),
    (Endpoint::Revoke, "/oauth2/revoke"),
    (Endpoint::Device, "/oauth2/device_authorize"),
    (Endpoint::Par, "/oauth2/par"),
    (Endpoint::UserInfo, "/oauth2/userinfo"),
    (Endpoint::EndSession, "/oidc/logout"),
];

pub(crate) static INFO: ProviderInfo = ProviderInfo {
    name: Wso2::NAME,
    aliases: &["asgardeo"],
    read: |keys| {
        Ok(Arc::new(Wso2 {
            client: ClientSettings::read(keys)?,
            settings: Settings::read(keys)?,
        }))
    },
    own_keys: field_names::<Settings>,
    preview,
    ..info::PRODUCT
};

/// WSO2 Identity Server and Asgardeo.
#[derive(Clone, Debug)]
pub struct Wso2 {
    client: ClientSettings,
    settings: Settings,
}

impl Wso2 {
    /// Creates the provider from a client id or from [`ClientSettings`].
    pub fn new(client: impl Into<ClientSettings>) -> Self {
        Self {
            client: client.into(),
            settings: Settings::default(),
        }
    }
}

#[async_trait]
impl OAuthProvider for Wso2 {
    const NAME: &'static str = "wso2";
    const REFRESH_COOKIE: Option<CookieLookup> = Some(sso::bound_cookie);

    fn client_settings(&self) -> &ClientSettings {
        &self.client
    }

    fn quirks(&self, url: &ServerUrl) -> OAuthQuirks {
        let base = base(url);
        let issuer = ServerUrl::parse(base.at(ISSUER).as_str());
        OAuthQuirks {
            // FAPI mode, a custom entity id or a parent organization can each change the issuer.
            issuer_may_differ: true,
            fallback_endpoints: ENDPOINTS
                .map(|(endpoint, path)| (endpoint, base.at(path)))
                .into(),
            // Refresh tokens depend on the application's grant types, so no scope is needed for them.
            scope: "openid profile email",
            encodes_basic: false,
            ..OAuthQuirks::standard(issuer.as_ref().unwrap_or(&base))
        }
    }

    fn journey(&self, context: OAuthContext) -> Result<Box<dyn Journey>> {
        Ok(Box::new(DirectJourney::new(context, self.settings.clone())))
    }

    fn passkey_origin(&self) -> Option<&ServerUrl> {
        self.settings.passkey_origin.as_ref()
    }

    async fn end_session(&self, context: &OAuthContext, tokens: &Tokens) -> Result<()> {
        sso::sign_out(context, tokens).await
    }
}

/// The base URL of every endpoint. The issuer URL is accepted too, because the console displays it.
fn base(url: &ServerUrl) -> ServerUrl {
    let shorter = url.as_str().strip_suffix(ISSUER);
    shorter
        .and_then(|base| ServerUrl::parse(base).ok())
        .unwrap_or_else(|| url.clone())
}

fn preview(reply: &Value) -> Result<Preview> {
    let unknown = Preview::unknown_server()?;
    let answer = ReplyKind::of(reply, &unknown.at(AUTHN))
        .ok_or_else(|| Preview::wrong_provider("a WSO2", "`flowStatus`, `nextStep` or `code`"))?;
    let (page, stage) = match answer {
        ReplyKind::Stage(stage) => (
            screen::stage(&stage, &screen::ScreenContext::default()),
            Some(stage),
        ),
        ReplyKind::Completed(_) => (Page::new(screen::completed()), None),
        ReplyKind::PushStatus { is_answered } => {
            (Page::new(screen::push_status(is_answered)), None)
        }
        ReplyKind::Failed(failure) => (Page::new(failure.screen()), None),
    };
    Ok(Preview {
        screen: page.screen.clone(),
        host: stage
            .as_ref()
            .filter(|stage| stage.endpoint.origin() != unknown.origin())
            .map(|stage| http::host(&stage.endpoint)),
        request: Box::new(move |submission| {
            let stage = stage.as_ref().ok_or_else(no_request_error)?;
            page.action(&submission)?.request(stage, &submission)
        }),
    })
}
