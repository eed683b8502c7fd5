//! The steps that are not server forms: a browser visit, a passkey ceremony, reading a configured
//! source, and redeeming the grant. Each takes over the front end while it runs.

use std::sync::Arc;

use super::{Flow, Next, is_retryable, retry_form};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::flow::launcher::launch;
use crate::flow::{
    Alternative, BrowserRequest, Intent, ScreenChange, SourceLookup, ask, browser, passkey,
    while_busy,
};
use crate::form::{Draft, Message, Screen, ScreenCause};
use crate::oauth::{Client, Grant, Tokens};
use crate::passkey::{Abort, Ceremony};

impl Flow<'_> {
    pub(super) async fn browse(&mut self, request: BrowserRequest) -> Result<Next> {
        if !self.options.may_browse {
            return Err(Error::needs_input(phrase!("needs-browser")).hint(phrase!("hint-browser")));
        }
        let change = match (self.presenter.screen(), &self.previous) {
            (None, None) => ScreenChange::First,
            _ => ScreenChange::New,
        };
        let client = self.oauth_client()?;
        match browser::visit(self.presenter.lend_ui(), &client, request, change, launch).await {
            Ok(Some(callback)) => Ok(while_busy(
                self.presenter.ui,
                self.current.journey.on_callback(callback),
            )
            .await
            .into()),
            Ok(None) => self.resume().await,
            Err(error) => Ok(Next::Failed(error)),
        }
    }

    pub(super) async fn run_ceremony(&mut self, ceremony: &Ceremony) -> Result<Next> {
        let (client, has_browser) = (&self.options.passkeys, self.has_browser());
        match passkey::run_ceremony(self.presenter.lend_ui(), client, ceremony, has_browser).await {
            Ok(proof) => Ok(
                while_busy(self.presenter.ui, self.current.journey.on_passkey(proof))
                    .await
                    .into(),
            ),
            Err(Abort::Back) => self.resume().await,
            Err(Abort::Browser) => Ok(self.use_browser().await),
            Err(Abort::Failed(error)) => Ok(Next::Failed(error)),
        }
    }

    pub(super) async fn read(&mut self, lookup: &SourceLookup) -> Result<Next> {
        let ui = self.presenter.lend_ui();
        ui.suspend();
        let value = lookup.read(&self.options.sources)?;
        Ok(while_busy(ui, self.current.journey.on_secret(value))
            .await
            .into())
    }

    /// Exchanges the grant for tokens. Offers a retry on failure, so that a network error does not make
    /// the user repeat MFA.
    pub(super) async fn redeem(&mut self, grant: &Grant) -> Result<Tokens> {
        let client = self.oauth_client()?;
        let (ui, mut issued) = (self.presenter.lend_ui(), None);
        loop {
            let error = match while_busy(ui, client.redeem(grant, &mut issued)).await {
                Err(error) if is_retryable(&error) && ui.is_attended() => error,
                outcome => return outcome,
            };
            let mut screen = Screen::new(t!("finishing")).with(retry_form());
            screen.messages.push(Message::error(error.paragraph()));
            if ask(ui, &mut Draft::new(screen)?, ScreenChange::First).await? == Intent::Back {
                return Err(error);
            }
        }
    }

    fn oauth_client(&self) -> Result<Arc<Client>> {
        self.oauth
            .clone()
            .ok_or_else(|| Error::other(phrase!("needs-browser")))
    }

    /// Returns from a browser or passkey screen to the previous screen or login method.
    async fn resume(&mut self) -> Result<Next> {
        if let Some(name) = self
            .previous
            .filter(|_| self.current.name == Alternative::BROWSER)
        {
            self.swap_in(name);
            self.previous = None;
            return Ok(self.start().await);
        }
        match self.presenter.screen() {
            Some(screen) if self.presenter.cause == ScreenCause::Poll => {
                self.show_with_exits(screen.clone())
            }
            _ => self.restore(),
        }
    }
}
