//! Getting a SAML assertion: the cached one while it is valid, or else a new one.
//!
//! A SAML tenant gets a new assertion by signing in, which needs no input while the identity provider's
//! session is active. An OAuth tenant exchanges its tokens for one.

use super::client::Client;
use super::login::LoginOptions;
use super::record::TokenKind;
use super::stored_login::{LoginRequired, StoredRecord};
use super::token::TokenRequest;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::phrase;
use crate::flow::{Assertion, Memory, Ui};

impl Client {
    /// Returns an assertion without signing in, or else the reason why a login is needed.
    ///
    /// `refused` is an assertion that a service has rejected. It is not taken from the cache again.
    pub(crate) async fn stored_assertion(
        &self,
        refused: Option<&Assertion>,
    ) -> Result<Result<Assertion, LoginRequired>> {
        let login = self.stored_login();
        let last = login.derived::<Assertion>(&self.tenant.assertion_name())?;
        if let Some(last) = last.filter(|last| last.is_fresh() && Some(last) != refused) {
            return Ok(Ok(last));
        }
        match &self.tenant.saml_app {
            Some(app) => self.exchange(app).await,
            None => Ok(login.read()?.and(Err(LoginRequired::Expired))),
        }
    }

    /// Signs in to get an assertion, after [`Self::stored_assertion`] has found that a login is needed.
    ///
    /// If several processes start together, one signs in and the others use what it saved. The new login is
    /// returned too, unless it only renewed the assertion of an existing login.
    pub(crate) async fn assertion_by_login(
        &self,
        refused: Option<&Assertion>,
        reason: &LoginRequired,
        ui: Option<&mut dyn Ui>,
    ) -> Result<(Assertion, Option<StoredRecord>)> {
        let login = self.stored_login();
        let is_exchange = self.tenant.saml_app.is_some();
        let can_answer = ui.is_some() || self.tenant.answers.iter().next().is_some();
        if is_exchange && !can_answer {
            return Err(match reason {
                LoginRequired::Rejected(refusal) if refusal.kind == ErrorKind::Refused => {
                    Error::needs_input(refusal.message_and_hint())
                }
                reason => Error::needs_input(login.explain(reason)),
            });
        }
        let signing_in = login.lock_sign_in().await?;
        if let Ok(assertion) = self.stored_assertion(refused).await? {
            return Ok((assertion, None));
        }
        // If each process tried a wrong password in turn, the account would lock.
        if can_answer && signing_in.previous_holder_failed() {
            return Err(Error::needs_input(phrase!("error-other-login-failed")));
        }
        let options = LoginOptions {
            may_browse: ui.as_ref().is_some_and(|ui| ui.is_attended()),
            ..LoginOptions::default()
        };
        let stored = match self.login_with(ui, options).await {
            Ok(stored) => stored,
            Err(error) if can_answer => {
                signing_in.report_failure();
                return Err(error);
            }
            Err(error) if error.kind == ErrorKind::NeedsInput => {
                return Err(Error::needs_input(match reason {
                    // The session may still be active, with the provider only asking for consent again.
                    LoginRequired::Expired => login.explain(reason).then(error.message()),
                    reason => login.explain(reason),
                }));
            }
            Err(error) => return Err(error),
        };
        let is_renewal = !is_exchange && matches!(reason, LoginRequired::Expired);
        match self.stored_assertion(None).await? {
            Ok(assertion) => Ok((assertion, (!is_renewal).then_some(stored))),
            Err(LoginRequired::Rejected(refusal)) => Err(refusal),
            Err(reason) => Err(Error::needs_input(login.explain(&reason))),
        }
    }

    async fn exchange(&self, app: &str) -> Result<Result<Assertion, LoginRequired>> {
        for kind in [TokenKind::Id, TokenKind::Access] {
            let request = TokenRequest {
                kind,
                refresh: false,
            };
            if let Err(reason) = self.stored_token(request).await? {
                return Ok(Err(reason));
            }
        }
        let login = self.stored_login();
        let credential = match login.read()? {
            Ok(stored) => stored.record.credential(),
            Err(reason) => return Ok(Err(reason)),
        };
        let context = self.background_context(Memory::default());
        match self
            .tenant
            .provider
            .exchange(context, &credential, app)
            .await?
        {
            Ok(assertion) => {
                if let Err(error) = login
                    .save_derived(&self.tenant.assertion_name(), &assertion)
                    .await
                {
                    tracing::debug!("the assertion was not cached: {error}");
                }
                Ok(Ok(assertion))
            }
            Err(refusal) => Ok(Err(LoginRequired::Rejected(refusal))),
        }
    }
}
