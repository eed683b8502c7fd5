//! Refreshing a stored login safely when several processes share it.
//!
//! A refresh token may be single-use, and sending one twice can revoke the login. So a refresh takes the
//! record's lock, rereads the record in case another process has just refreshed it, and reserves space for
//! the result before it sends the request. If the request fails, the old token is returned for as long as it
//! is valid. The caller supplies the request itself.

use std::time::Duration;

use jiff::SignedDuration;

use super::record::{Record, Token, TokenKind};
use super::stored_login::{LoginRequired, StoredLogin, StoredRecord};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{phrase, t};
use crate::flow::Credential;
use crate::oauth::Refreshed;
use crate::store::{Lock, StoreWriter};

/// How long to wait for another process's refresh while the current token is still valid.
const VALID_TOKEN_LOCK_TIMEOUT: Duration = Duration::from_secs(5);
/// A token that cannot be refreshed is used until this much time remains, enough for it to reach a server.
const MIN_TIME_LEFT: SignedDuration = SignedDuration::from_secs(10);

pub(crate) enum TokenOutcome {
    Ready(Token),
    /// A refresh was asked for, but there is no refresh token. The token is still valid.
    NotRenewable(Token),
    /// The refresh failed, for this reason, but the old token has not expired yet.
    StaleButValid(Token, Error),
    NeedsLogin(LoginRequired),
}

impl StoredLogin<'_> {
    /// Returns a token, calling `refresh` only if the token is close to expiry or `force` is set.
    pub(crate) async fn token<F: Future<Output = Result<Refreshed>>>(
        &self,
        kind: TokenKind,
        force: bool,
        refresh: impl FnOnce(Credential) -> F,
    ) -> Result<TokenOutcome> {
        let lock = match self.lock_file().try_lock() {
            Some(lock) => lock,
            None if force => self.lock().await?,
            None => match self.lock_or_outcome(kind).await? {
                Ok(lock) => lock,
                Err(outcome) => return Ok(outcome),
            },
        };
        let stored = match self.read()? {
            Ok(stored) => stored,
            Err(reason) => return Ok(TokenOutcome::NeedsLogin(reason)),
        };
        let old = stored.token(kind)?.clone();
        if old.is_fresh() && !force {
            return Ok(TokenOutcome::Ready(old));
        }
        if !stored.record.is_renewable() {
            return Ok(match old.is_valid_for(MIN_TIME_LEFT) {
                true if force => TokenOutcome::NotRenewable(old),
                true => TokenOutcome::Ready(old),
                false => TokenOutcome::NeedsLogin(LoginRequired::Expired),
            });
        }
        // If each process waited in turn for a server that is down, the last would wait for minutes.
        let outcome = if lock.previous_holder_failed() {
            let message = phrase!("error-other-refresh-failed", host = self.tenant.host());
            Err(Error::network(message).hint(phrase!("hint-network")))
        } else {
            self.refresh(stored, kind, refresh, &lock).await
        };
        if matches!(&outcome, Err(error) if error.kind == ErrorKind::Network) {
            lock.report_failure();
        }
        match outcome {
            Err(error) if old.is_valid() && !force => Ok(TokenOutcome::StaleButValid(old, error)),
            outcome => outcome,
        }
    }

    /// Waits for the lock. Returns `Ok(Err(outcome))` if the request can be answered without the lock.
    async fn lock_or_outcome(&self, kind: TokenKind) -> Result<Result<Lock, TokenOutcome>> {
        let old = match self.read()? {
            Ok(stored) => stored.token(kind)?.clone(),
            Err(reason) => return Ok(Err(TokenOutcome::NeedsLogin(reason))),
        };
        if old.is_fresh() {
            return Ok(Err(TokenOutcome::Ready(old)));
        }
        if old.is_valid() {
            match self.lock_file().lock(VALID_TOKEN_LOCK_TIMEOUT).await {
                Ok(lock) => return Ok(Ok(lock)),
                Err(error) if old.is_valid() => {
                    return Ok(Err(TokenOutcome::StaleButValid(old, error)));
                }
                Err(_) => {}
            }
        }
        self.lock().await.map(Ok)
    }

    async fn refresh<F: Future<Output = Result<Refreshed>>>(
        &self,
        mut stored: StoredRecord,
        kind: TokenKind,
        refresh: impl FnOnce(Credential) -> F,
        lock: &Lock,
    ) -> Result<TokenOutcome> {
        // Reserve space first: if the rotated refresh token could not be saved, the login would be lost.
        let _reservation =
            (self.store.writer().await?).reserve(stored.store, &stored.name, &stored.record)?;
        let refreshed = refresh(stored.record.credential()).await?;
        let writer = self.store.forced_writer().await;
        // `logout` stops waiting for our lock after a timeout. If it has deleted the login, do not restore
        // it.
        if let Ok(Err(reason @ LoginRequired::NotSignedIn)) = self.read() {
            return Ok(TokenOutcome::NeedsLogin(reason));
        }
        match refreshed {
            Refreshed::Renewed(tokens) => {
                stored.record = Record {
                    binding: stored.record.binding.refreshed(self.tenant),
                    traded: stored.record.traded,
                    is_session: stored.record.is_session,
                    cache_key: stored.record.cache_key,
                    ..Record::new(self.tenant, tokens.into())
                };
                let token = stored.token(kind).cloned();
                self.save_refreshed(stored, lock, &writer)?;
                // A server need not renew the ID token (OpenID Connect Core section 12.2).
                Ok(match token? {
                    token if token.is_valid() => TokenOutcome::Ready(token),
                    _ => TokenOutcome::NeedsLogin(LoginRequired::Expired),
                })
            }
            Refreshed::Untrusted { refresh, error } => {
                stored.record.refresh = Some(refresh);
                self.save_refreshed(stored, lock, &writer)?;
                Err(error)
            }
            Refreshed::Rejected(refusal) => {
                // Save the record without tokens, so that later commands report the expiry without a request.
                stored.record.clear_tokens();
                stored.record.refresh = None;
                self.write_back(&stored, lock, &writer)?;
                Ok(TokenOutcome::NeedsLogin(LoginRequired::Rejected(refusal)))
            }
        }
    }

    /// Saves the new tokens. If that fails, as when they exceed the reserved space, saves only the refresh
    /// token, which is enough to keep the login.
    fn save_refreshed(
        &self,
        mut stored: StoredRecord,
        lock: &Lock,
        writer: &StoreWriter<'_>,
    ) -> Result<()> {
        self.write_back(&stored, lock, writer).or_else(|error| {
            stored.record.clear_tokens();
            self.write_back(&stored, lock, writer).map_err(|_| error)?;
            tracing::warn!("{}", t!("warning-only-refresh-token-saved"));
            Ok(())
        })
    }
}

impl StoredRecord {
    /// A missing ID token is an error and not a reason to sign in again, since a new login would lack one
    /// too.
    pub(crate) fn token(&self, kind: TokenKind) -> Result<&Token> {
        self.record.token(kind).ok_or_else(|| {
            Error::usage(phrase!("error-no-id-token")).hint(phrase!("hint-id-token"))
        })
    }
}
