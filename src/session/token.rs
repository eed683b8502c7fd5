//! Getting a token: from the store, by a refresh, or by a new login.

use super::client::Client;
use super::login::LoginOptions;
use super::memory::StoredMemory;
use super::record::{Token, TokenKind};
use super::refresh::TokenOutcome;
use super::stored_login::{LoginRequired, StoredRecord};
use crate::base::error::{Error, Result};
use crate::base::i18n::{Language, phrase, t};
use crate::flow::{Memory, Ui};

/// Which token is wanted.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TokenRequest {
    pub kind: TokenKind,
    /// Forces a refresh, even if the token is not close to expiry.
    pub refresh: bool,
}

/// A token, and the new login that produced it, if one was needed.
pub(crate) struct ObtainedToken {
    pub token: Token,
    pub new_login: Option<StoredRecord>,
}

impl Client {
    /// A valid access token: the stored one, a refreshed one, or one from a new login through `ui`.
    pub async fn token(&self, ui: &mut dyn Ui) -> Result<Token> {
        let request = TokenRequest::default();
        match self.stored_token(request).await? {
            Ok(token) => Ok(token),
            Err(reason) => Ok(self.token_by_login(request, &reason, Some(ui)).await?.token),
        }
    }

    /// Returns the stored token if it needs no refresh. This is the usual case, and needs no async runtime.
    pub(crate) fn fresh_token(&self, request: TokenRequest) -> Result<Option<Token>> {
        if self.tenant.provider.ends_in_assertion() {
            let message = phrase!("error-saml-no-token", tenant = &self.tenant.name);
            return Err(Error::usage(message).hint(phrase!("hint-saml-no-token")));
        }
        if request.refresh {
            return Ok(None);
        }
        self.stored_login().fresh_token(request.kind)
    }

    /// The stored token if it is fresh, else a refreshed one, else the reason why a login is needed.
    pub(crate) async fn stored_token(
        &self,
        request: TokenRequest,
    ) -> Result<Result<Token, LoginRequired>> {
        if let Some(token) = self.fresh_token(request)? {
            return Ok(Ok(token));
        }
        // Spawn the refresh as a task, so that its result is saved even if the caller drops this future.
        let task = tokio::spawn(Language::inherit(self.clone().renew(request)));
        let renewal = task.await.map_err(|error| match error.try_into_panic() {
            Ok(panic) => std::panic::resume_unwind(panic),
            Err(_) => Error::cancelled(),
        });
        Ok(match renewal?? {
            TokenOutcome::Ready(token) => Ok(token),
            TokenOutcome::NotRenewable(token) => {
                tracing::warn!("{}", t!("warning-not-renewable"));
                Ok(token)
            }
            TokenOutcome::StaleButValid(token, error) => {
                tracing::warn!("{} {error}", t!("warning-not-renewed"));
                Ok(token)
            }
            TokenOutcome::NeedsLogin(reason) => Err(reason),
        })
    }

    /// Reads the saved session only if the provider needs it, since each read may show a keyring dialog.
    fn memory_for_refresh(&self) -> Memory {
        if !self.tenant.provider.refreshes_with_session() {
            return Memory::default();
        }
        let stored = StoredMemory::of_tenant(&self.store, &self.tenant);
        Memory::from(stored.read().unwrap_or_default())
    }

    async fn renew(self, request: TokenRequest) -> Result<TokenOutcome> {
        let client = &self;
        let mut _exit_delay = None;
        let refresh = |old| {
            _exit_delay = client.delay_exit();
            async move {
                let context = client.background_context(client.memory_for_refresh());
                client.tenant.provider.refresh(context, &old).await
            }
        };
        let login = client.stored_login();
        login.token(request.kind, request.refresh, refresh).await
    }

    /// Signs in to get a token, after [`Self::stored_token`] has found that a login is needed.
    ///
    /// If several processes start together, one signs in and the others use what it saved. With no `ui`, the
    /// tenant's configured answers are used.
    pub(crate) async fn token_by_login(
        &self,
        request: TokenRequest,
        reason: &LoginRequired,
        ui: Option<&mut dyn Ui>,
    ) -> Result<ObtainedToken> {
        let login = self.stored_login();
        let needs_person = !self.tenant.is_machine() && self.tenant.answers.iter().next().is_none();
        if ui.is_none() && needs_person {
            return Err(Error::needs_input(login.explain(reason)));
        }
        let signing_in = login.lock_sign_in().await?;
        let refresh = request.refresh && matches!(reason, LoginRequired::Expired);
        if let Ok(token) = self
            .stored_token(TokenRequest { refresh, ..request })
            .await?
        {
            return Ok(ObtainedToken {
                token,
                new_login: None,
            });
        }
        // If each process tried a wrong password in turn, the account would lock.
        if signing_in.previous_holder_failed() && !self.tenant.is_machine() {
            return Err(Error::needs_input(phrase!("error-other-login-failed")));
        }
        if !matches!(reason, LoginRequired::NotSignedIn | LoginRequired::Damaged) {
            tracing::info!("{}", login.explain(reason).to_text());
        }
        let options = LoginOptions {
            may_browse: ui.as_ref().is_some_and(|ui| ui.is_attended()),
            ..LoginOptions::default()
        };
        let stored = self
            .login_with(ui, options)
            .await
            .inspect_err(|_| signing_in.report_failure())?;
        Ok(ObtainedToken {
            token: stored.token(request.kind)?.clone(),
            new_login: Some(stored),
        })
    }
}
