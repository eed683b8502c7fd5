//! `--browser` logins, for both Strivacity client types.
//!
//! A client that uses the hosted pages gets an ordinary browser login. A Journey Flow client has no
//! login page at the authorization endpoint: the browser is redirected straight back with a
//! `session_id`, and the app is expected to draw the forms. In that case the login continues in the
//! terminal.

use async_trait::async_trait;
use url::Url;

use super::journey::StrivacityJourney;
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::flow::{BrowserRequest, Journey, Step};
use crate::form::{Form, Message, Submission};
use crate::http::Params;
use crate::passkey::CeremonyResponse;
use crate::provider::OAuthContext;
use crate::provider::oauth::BrowserJourney;

pub(crate) struct BrowserOrNative {
    context: OAuthContext,
    journey: Box<dyn Journey>,
    is_native: bool,
}

impl BrowserOrNative {
    pub(crate) fn new(context: OAuthContext, browser: BrowserJourney) -> Self {
        Self {
            context,
            journey: Box::new(browser),
            is_native: false,
        }
    }

    /// Starts a new native login instead of adopting the browser's `session_id`. That callback has
    /// no `state`, so any local program could have sent it, and the session's cookies are in the
    /// browser.
    async fn start_native(&mut self) -> Result<Step> {
        self.journey = Box::new(StrivacityJourney::new(self.context.clone())?);
        self.is_native = true;
        let mut step = self.journey.start().await?;
        if let Step::Show(screen) = &mut step {
            let why = Message::info(t!("strivacity-browser-returned"));
            screen.messages.push(why);
            if self.journey.hand_off().is_some() {
                screen.offer(Form::browser());
            }
        }
        Ok(step)
    }
}

#[async_trait]
impl Journey for BrowserOrNative {
    async fn start(&mut self) -> Result<Step> {
        Ok(match self.journey.start().await? {
            Step::Browse(request) if !self.is_native => {
                Step::Browse(request.accepting_any("session_id"))
            }
            step => step,
        })
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        self.journey.submit(submission).await
    }

    fn hand_off(&self) -> Option<BrowserRequest> {
        self.journey.hand_off()
    }

    async fn on_callback(&mut self, callback: Url) -> Result<Step> {
        let query = Params::of(&callback);
        let has = |name| query.get(name).is_some();
        if !self.is_native && has("session_id") && !has("code") {
            return self.start_native().await;
        }
        self.journey.on_callback(callback).await
    }

    async fn on_passkey(&mut self, proof: CeremonyResponse) -> Result<Step> {
        self.journey.on_passkey(proof).await
    }
}
