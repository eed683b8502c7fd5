//! Steps that are no form of the server's, and borrow the front end: browser, passkey, source, grant.

use super::{Flow, Turn, may_pass, retry_form};
use crate::error::{Error, Result};
use crate::flow::launcher::launch;
use crate::flow::{Arrival, Errand, Intent, Lookup, Step, ask, browser, passkey, while_busy};
use crate::form::{Cause, Draft, Message, Screen};
use crate::i18n::t;
use crate::oauth::{Grant, Tokens};
use crate::webauthn::{Ceremony, Halt};

impl Flow<'_> {
    /// Hands this login to the browser if the journey can, and otherwise begins anew there.
    pub(super) async fn use_browser(&mut self) -> Turn {
        if let Some(errand) = self.journey.hand_off() {
            return Turn::Take(Step::Browse(errand));
        }
        if let Some(fallback) = self.options.fallback.take() {
            self.left = Some(std::mem::replace(&mut self.journey, fallback));
            // Somebody else may sign in there.
            (self.username, self.method) = (None, None);
        }
        self.start().await
    }

    pub(super) async fn browse(&mut self, errand: Errand) -> Result<Turn> {
        if !self.options.may_browse {
            return Err(Error::needs_input(t!("needs-browser")).hint(t!("hint-browser")));
        }
        let arrival = match (self.stage.screen(), &self.left) {
            (None, None) => Arrival::First,
            _ => Arrival::New,
        };
        match browser::visit(self.stage.lend(), self.client, errand, arrival, launch).await {
            Ok(Some(callback)) => Ok(while_busy(self.stage.ui, self.journey.returned(callback))
                .await
                .into()),
            Ok(None) => self.resume().await,
            Err(error) => Ok(Turn::Report(error)),
        }
    }

    pub(super) async fn prove(&mut self, ceremony: &Ceremony) -> Result<Turn> {
        let (client, has_browser) = (&self.options.passkeys, self.options.fallback.is_some());
        match passkey::prove(self.stage.lend(), client, ceremony, has_browser).await {
            Ok(proof) => Ok(while_busy(self.stage.ui, self.journey.proved(proof))
                .await
                .into()),
            Err(Halt::Back) => self.resume().await,
            Err(Halt::Browser) => Ok(self.use_browser().await),
            Err(Halt::Failed(error)) => Ok(Turn::Report(error)),
        }
    }

    pub(super) async fn read(&mut self, lookup: &Lookup) -> Result<Turn> {
        let ui = self.stage.lend();
        ui.suspend();
        let value = lookup.read()?;
        Ok(while_busy(ui, self.journey.supplied(value)).await.into())
    }

    /// Trades the grant for tokens. Nobody should have to pass MFA again over one lost packet.
    pub(super) async fn redeem(&mut self, grant: &Grant) -> Result<Tokens> {
        let (ui, mut issued) = (self.stage.lend(), None);
        loop {
            let error = match while_busy(ui, self.client.redeem(grant, &mut issued)).await {
                Err(error) if may_pass(&error) && ui.is_attended() => error,
                outcome => return outcome,
            };
            let mut screen = Screen::new(t!("finishing")).with(retry_form());
            screen.messages.push(Message::error(error.paragraph()));
            if ask(ui, &mut Draft::new(screen)?, Arrival::First).await? == Intent::Back {
                return Err(error);
            }
        }
    }

    /// Goes back from a browser's or a passkey's screen to where the person was before.
    async fn resume(&mut self) -> Result<Turn> {
        if let Some(journey) = self.left.take() {
            self.options.fallback = Some(std::mem::replace(&mut self.journey, journey));
            return Ok(self.start().await);
        }
        match self.stage.screen() {
            Some(screen) if self.stage.cause == Cause::Poll => self.hold(screen.clone()),
            _ => self.restore(),
        }
    }
}
