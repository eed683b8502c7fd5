//! Okta Identity Engine: the interaction code flow and the IDX API.
//!
//! `response` reads a reply, `screen` and `ion` draw its forms, `names` and `guidance` add the wording
//! that Okta leaves to clients, and `action` turns answers into a request. Only `journey` and
//! `fastpass` touch the network.

mod action;
mod authenticator;
mod fastpass;
mod guidance;
mod ion;
mod journey;
mod link;
mod names;
mod passkey;
mod password;
mod profile;
mod qr;
mod response;
mod screen;
#[cfg(test)]
mod tests;

use async_trait::async_trait;
use serde_json::Value;
use url::Url;

use self::journey::IdxJourney;
use self::response::Response;
use super::{Context, Preview, Profile, Provider};
use crate::config::{ServerUrl, Tenant};
use crate::error::Result;
use crate::flow::Journey;
use crate::oauth::{Dialect, Endpoint, Tokens};

pub struct Okta;

#[async_trait(?Send)]
impl Provider for Okta {
    fn profile(&self) -> &'static Profile {
        &profile::PROFILE
    }

    fn dialect(&self, tenant: &Tenant) -> Dialect {
        let usual = [
            (Endpoint::Authorize, "authorize"),
            (Endpoint::Token, "token"),
            (Endpoint::Keys, "keys"),
            (Endpoint::Revoke, "revoke"),
            (Endpoint::UserInfo, "userinfo"),
            (Endpoint::EndSession, "logout"),
        ];
        Dialect {
            usual_endpoints: usual
                .map(|(endpoint, name)| (endpoint, oauth_url(&tenant.url, name)))
                .into(),
            asserts_to_endpoint: true,
            ..Dialect::standard(&tenant.url)
        }
    }

    fn journey(&self, context: Context) -> Result<Box<dyn Journey>> {
        Ok(Box::new(IdxJourney::new(context)?))
    }

    fn preview(&self, reply: &Value) -> Result<Preview> {
        let response = Response::recognise(reply);
        let page = response
            .map(screen::page)
            .or_else(|| response::api_error(reply).map(screen::refusal))
            .ok_or_else(|| {
                Preview::foreign(
                    "an Okta",
                    "`remediation`, `messages`, `stateHandle` or error",
                )
            })?;
        Ok(Preview {
            screen: page.screen.clone(),
            host: response.and_then(Response::host),
            request: Box::new(move |submission| page.action(&submission)?.request(submission.body)),
        })
    }

    async fn sign_out(&self, context: &Context, tokens: &Tokens) -> Result<()> {
        journey::sign_out(context, tokens).await
    }
}

/// The org server's issuer is the bare origin, and a custom server's already holds `/oauth2/ID`.
fn oauth_url(issuer: &ServerUrl, name: &str) -> Url {
    let prefix = if issuer.path() == "/" { "/oauth2" } else { "" };
    issuer.at(&format!("{prefix}/v1/{name}"))
}
