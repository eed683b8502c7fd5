//! Strivacity's native journey (the Journey Flow API).
//!
//! Each reply describes a screen as forms made of widgets.
//!
//! - `state` merges each reply with the earlier replies.
//! - `screen` and `widget` build a screen from that state, helped by `hints`, `picture` and `setup_code`.
//! - `names` infers titles, roles and methods from well-known ids.
//! - `action` turns answers into a request.
//! - `journey` makes every network call, and `browser` wraps it for `--browser`.

mod action;
mod browser;
mod hints;
mod info;
mod journey;
mod names;
mod picture;
mod screen;
mod setup_code;
mod state;
#[cfg(test)]
mod tests;
mod widget;

use std::sync::Arc;

use async_trait::async_trait;
use serde_json::Value;

use self::browser::BrowserOrNative;
use self::journey::StrivacityJourney;
use self::state::{ReplyOutcome, StepState};
use super::oauth::BrowserJourney;
use super::{OAuthContext, OAuthProvider, Preview, ProviderInfo};
use crate::base::error::Result;
use crate::flow::Journey;
use crate::form::Form;
use crate::http;
use crate::http::ServerUrl;
use crate::oauth::{ClientSettings, Endpoint, OAuthQuirks, Tokens};

pub(crate) static INFO: ProviderInfo = ProviderInfo {
    name: Strivacity::NAME,
    read: |keys| {
        Ok(Arc::new(Strivacity {
            client: ClientSettings::read(keys)?,
        }))
    },
    preview,
    ..info::PRODUCT
};

/// Strivacity's native journey.
#[derive(Clone, Debug)]
pub struct Strivacity {
    client: ClientSettings,
}

impl Strivacity {
    /// Creates the provider from a client id or from [`ClientSettings`].
    pub fn new(client: impl Into<ClientSettings>) -> Self {
        Self {
            client: client.into(),
        }
    }
}

#[async_trait]
impl OAuthProvider for Strivacity {
    const NAME: &'static str = "strivacity";
    const REVOKES_ONE_LOGIN: bool = true;

    fn client_settings(&self) -> &ClientSettings {
        &self.client
    }

    fn quirks(&self, url: &ServerUrl) -> OAuthQuirks {
        let usual = [
            (Endpoint::Authorize, "/oauth2/auth"),
            (Endpoint::Token, "/oauth2/token"),
            (Endpoint::Keys, "/.well-known/jwks.json"),
            (Endpoint::Revoke, "/oauth2/revoke"),
            (Endpoint::UserInfo, "/userinfo"),
            (Endpoint::EndSession, "/oauth2/sessions/logout"),
        ];
        OAuthQuirks {
            fallback_endpoints: usual
                .map(|(endpoint, path)| (endpoint, url.at(path)))
                .into(),
            scope: "openid profile email offline",
            ..OAuthQuirks::standard(url)
        }
    }

    fn journey(&self, context: OAuthContext) -> Result<Box<dyn Journey>> {
        Ok(Box::new(StrivacityJourney::new(context)?))
    }

    fn browser_journey(&self, context: OAuthContext, browser: BrowserJourney) -> Box<dyn Journey> {
        Box::new(BrowserOrNative::new(context, browser))
    }

    async fn end_session(&self, context: &OAuthContext, tokens: &Tokens) -> Result<()> {
        journey::sign_out(context, tokens).await
    }
}

fn preview(reply: &Value) -> Result<Preview> {
    if !state::is_reply(reply) {
        return Err(Preview::wrong_provider(
            "a Strivacity",
            "`forms`, `messages`, `hostedUrl` or `finalizeUrl`",
        ));
    }
    let mut state = StepState::default();
    let (mut page, address) = match state.apply_reply(reply) {
        ReplyOutcome::Finalize(url) => (screen::accepted(url.clone()), Some(url)),
        ReplyOutcome::Browse(url) => (screen::hosted(), Some(url)),
        ReplyOutcome::Show => (screen::page(&state), state.hosted_url.clone()),
    };
    // In a login, an error-only reply is shown on the previous form. A saved reply has no previous
    // form, so offer a restart instead.
    if page.screen.is_ending() && page.screen.has_error() {
        page.screen.offer(Form::restart());
    }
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
