//! WSO2 Identity Server and Asgardeo: the code flow with `response_mode=direct`.
//!
//! `reply` sorts what the server sends, `stage` follows a step and its options, `draw` makes the
//! screen, `act` makes the request, and `journey` orders the calls.

mod act;
mod authenticator;
mod draw;
mod failure;
mod journey;
mod magic_link;
mod notice;
mod param;
mod passkey;
mod profile;
mod reply;
mod session_limit;
mod sso;
mod stage;
#[cfg(test)]
mod tests;

use async_trait::async_trait;
use serde_json::Value;

use self::journey::DirectJourney;
use self::reply::Answer;
use super::{Context, Page, Preview, Profile, Provider, sends_nothing};
use crate::config::{ServerUrl, Tenant};
use crate::error::Result;
use crate::flow::Journey;
use crate::http;
use crate::oauth::{Dialect, Endpoint, Tokens};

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

pub struct Wso2;

#[async_trait(?Send)]
impl Provider for Wso2 {
    fn profile(&self) -> &'static Profile {
        &profile::PROFILE
    }

    fn dialect(&self, tenant: &Tenant) -> Dialect {
        let base = base(tenant);
        let issuer = ServerUrl::parse(base.at(ISSUER).as_str());
        Dialect {
            // FAPI mode, an entity id or a parent organization can each change it.
            issuer_may_differ: true,
            usual_endpoints: ENDPOINTS
                .map(|(endpoint, path)| (endpoint, base.at(path)))
                .into(),
            // The application's grant types, not a scope, decide on refresh tokens.
            scope: "openid profile email",
            encodes_basic: false,
            ..Dialect::standard(issuer.as_ref().unwrap_or(&base))
        }
    }

    fn journey(&self, context: Context) -> Result<Box<dyn Journey>> {
        Ok(Box::new(DirectJourney::new(context)))
    }

    fn preview(&self, reply: &Value) -> Result<Preview> {
        let unknown = Preview::unknown_server()?;
        let answer = Answer::of(reply, &unknown.at(AUTHN))
            .ok_or_else(|| Preview::foreign("a WSO2", "`flowStatus`, `nextStep` or `code`"))?;
        let (page, stage) = match answer {
            Answer::Stage(stage) => (draw::stage(&stage, &draw::Setting::default()), Some(stage)),
            Answer::Completed(_) => (Page::new(draw::completed()), None),
            Answer::PushStatus { is_answered } => (Page::new(draw::push_status(is_answered)), None),
            Answer::Failed(failure) => (Page::new(failure.screen()), None),
        };
        Ok(Preview {
            screen: page.screen.clone(),
            host: stage
                .as_ref()
                .filter(|stage| stage.endpoint.origin() != unknown.origin())
                .map(|stage| http::host(&stage.endpoint)),
            request: Box::new(move |submission| {
                let stage = stage.as_ref().ok_or_else(sends_nothing)?;
                page.action(&submission)?.request(stage, &submission)
            }),
        })
    }

    async fn sign_out(&self, context: &Context, tokens: &Tokens) -> Result<()> {
        sso::sign_out(context, tokens).await
    }
}

/// What every endpoint lies under. The console shows the issuer, so people give that too.
fn base(tenant: &Tenant) -> ServerUrl {
    let shorter = tenant.url.as_str().strip_suffix(ISSUER);
    shorter
        .and_then(|base| ServerUrl::parse(base).ok())
        .unwrap_or_else(|| tenant.url.clone())
}
