//! Strivacity's native journey (the Journey Flow API).
//!
//! `state` folds each reply into what is known, `screen` and `widget` draw that, `names` holds what
//! ids may add, and `post` turns answers into a request. Only `journey` touches the network.

mod journey;
mod names;
mod post;
mod profile;
mod screen;
mod setup_code;
mod state;
#[cfg(test)]
mod tests;
mod widget;

use async_trait::async_trait;
use serde_json::Value;

use self::journey::NativeJourney;
use self::state::{State, Turn};
use super::{Context, Preview, Profile, Provider};
use crate::config::{ServerUrl, Tenant};
use crate::error::Result;
use crate::flow::Journey;
use crate::http;
use crate::oauth::{Dialect, Endpoint, Tokens};

pub struct Strivacity;

#[async_trait(?Send)]
impl Provider for Strivacity {
    fn profile(&self) -> &'static Profile {
        &profile::PROFILE
    }

    fn dialect(&self, tenant: &Tenant) -> Dialect {
        let usual = [
            (Endpoint::Authorize, "/oauth2/auth"),
            (Endpoint::Token, "/oauth2/token"),
            (Endpoint::Keys, "/.well-known/jwks.json"),
            (Endpoint::Revoke, "/oauth2/revoke"),
            (Endpoint::UserInfo, "/userinfo"),
            (Endpoint::EndSession, "/oauth2/sessions/logout"),
        ];
        Dialect {
            usual_endpoints: usual
                .map(|(endpoint, path)| (endpoint, tenant.url.at(path)))
                .into(),
            scope: "openid profile email offline",
            ..Dialect::standard(&tenant.url)
        }
    }

    fn journey(&self, context: Context) -> Result<Box<dyn Journey>> {
        Ok(Box::new(NativeJourney::new(context)?))
    }

    fn preview(&self, reply: &Value) -> Result<Preview> {
        if !state::is_reply(reply) {
            return Err(Preview::foreign(
                "a Strivacity",
                "`forms`, `messages`, `hostedUrl` or `finalizeUrl`",
            ));
        }
        let mut state = State::default();
        let (page, address) = match state.take_in(reply) {
            Turn::Finalize(url) => (screen::accepted(url.clone()), Some(url)),
            Turn::Browse(url) => (screen::hosted(), Some(url)),
            Turn::Draw => (screen::page(&state), state.hosted_url.clone()),
        };
        let server = address
            .as_ref()
            .and_then(|url| ServerUrl::parse(&url.origin().ascii_serialization()).ok())
            .map_or_else(Preview::unknown_server, Ok)?;
        Ok(Preview {
            screen: page.screen.clone(),
            host: address.as_ref().map(http::host),
            request: Box::new(move |submission| {
                Ok(page.action(&submission)?.request(&server, submission.body))
            }),
        })
    }

    async fn sign_out(&self, context: &Context, tokens: &Tokens) -> Result<()> {
        journey::sign_out(context, tokens).await
    }
}
