//! The steps that are not server forms: a browser visit, a passkey ceremony, reading a configured
//! source, and redeeming the grant. Each takes over the front end while it runs.

use std::sync::Arc;

use super::{Flow, Turn, is_retryable, retry_form};
use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::flow::launcher::launch;
use crate::flow::{
    Alternative, BrowserRequest, Intent, Lookup, ScreenChange, ask, browser, passkey, while_busy,
};
use crate::form::{Cause, Draft, Message, Screen};
use crate::oauth::{Client, Grant, Tokens};
use crate::passkey::{Abort, Ceremony};

impl Flow<'_> {
    pub(super) async fn browse(&mut self, request: BrowserRequest) -> Result<Turn> {
        if !self.options.may_browse {
            return Err(Error::needs_input(t!("needs-browser")).hint(t!("hint-browser")));
        }
        let change = match (self.stage.screen(), &self.left) {
            (None, None) => ScreenChange::First,
            _ => ScreenChange::New,
        };
        let client = self.oauth_client()?;
        match browser::visit(self.stage.lend(), &client, request, change, launch).await {
            Ok(Some(callback)) => Ok(while_busy(
                self.stage.ui,
                self.way.journey.on_callback(callback),
            )
            .await
            .into()),
            Ok(None) => self.resume().await,
            Err(error) => Ok(Turn::Report(error)),
        }
    }

    pub(super) async fn prove(&mut self, ceremony: &Ceremony) -> Result<Turn> {
        let (client, has_browser) = (&self.options.passkeys, self.has_browser());
        match passkey::prove(self.stage.lend(), client, ceremony, has_browser).await {
            Ok(proof) => Ok(
                while_busy(self.stage.ui, self.way.journey.on_passkey(proof))
                    .await
                    .into(),
            ),
            Err(Abort::Back) => self.resume().await,
            Err(Abort::Browser) => Ok(self.use_browser().await),
            Err(Abort::Failed(error)) => Ok(Turn::Report(error)),
        }
    }

    pub(super) async fn read(&mut self, lookup: &Lookup) -> Result<Turn> {
        let ui = self.stage.lend();
        ui.suspend();
        let value = lookup.read(&self.options.sources)?;
        Ok(while_busy(ui, self.way.journey.on_secret(value))
            .await
            .into())
    }

    /// Exchanges the grant for tokens. Offers a retry on failure, so that a network error does not make
    /// the user repeat MFA.
    pub(super) async fn redeem(&mut self, grant: &Grant) -> Result<Tokens> {
        let client = self.oauth_client()?;
        let (ui, mut issued) = (self.stage.lend(), None);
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
            .ok_or_else(|| Error::other(t!("needs-browser")))
    }

    /// Returns from a browser or passkey screen to the previous screen or login method.
    async fn resume(&mut self) -> Result<Turn> {
        if let Some(name) = self.left.filter(|_| self.way.name == Alternative::BROWSER) {
            self.swap_in(name);
            self.left = None;
            return Ok(self.start().await);
        }
        match self.stage.screen() {
            Some(screen) if self.stage.cause == Cause::Poll => self.hold(screen.clone()),
            _ => self.restore(),
        }
    }
}
