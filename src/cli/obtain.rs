//! Getting a token for a command that hands one on, with a form on the terminal if a login is needed.

use super::{hints, run_async, sign_in, summary};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{Phrase, phrase, t};
use crate::config::{Config, TenantConfig};
use crate::integration::Invocation;
use crate::session::{ObtainedToken, Token, TokenKind, TokenRequest};

#[derive(Clone, Copy)]
pub(crate) struct Need {
    pub kind: TokenKind,
    /// Refreshes a token that is not due.
    pub refresh: bool,
    /// Whether a form may be shown, if there is a terminal.
    pub may_ask: bool,
}

impl Need {
    pub(crate) fn of(kind: TokenKind) -> Self {
        Self {
            kind,
            refresh: false,
            may_ask: true,
        }
    }
}

/// A token for a program that sends it as it is, and so cannot use one that is bound to a key.
pub(crate) fn token(config: &Config, tenant: &TenantConfig, need: Need) -> Result<Token> {
    let token = any_token(config, tenant, need)?;
    if token.dpop_key.is_some() {
        return Err(Error::usage(phrase!("error-dpop-bound")).hint(phrase!("hint-dpop-bound")));
    }
    Ok(token)
}

pub(crate) fn warn_if_bound(token: &Token) {
    if token.dpop_key.is_some() {
        tracing::warn!("{}", t!("warning-dpop-bound"));
    }
}

/// The stored token if it is fresh, else a refreshed one, else one from a new login.
pub(crate) fn any_token(config: &Config, tenant: &TenantConfig, need: Need) -> Result<Token> {
    let client = config.client(tenant, need.may_ask)?;
    let request = TokenRequest {
        kind: need.kind,
        refresh: need.refresh,
    };
    if let Some(token) = client.fresh_token(request)? {
        return Ok(token);
    }
    run_async(async || {
        let reason = match client.stored_token(request).await? {
            Ok(token) => return Ok(token),
            Err(reason) => reason,
        };
        let mut options = sign_in::Options {
            no_input: !need.may_ask,
            ..sign_in::Options::default()
        };
        let mut ui = options.open_ui(config, tenant)?;
        let obtained = client
            .token_by_login(request, &reason, sign_in::borrow(&mut ui))
            .await;
        drop(ui);
        let ObtainedToken { token, new_login } = obtained.map_err(|error| match error.kind {
            ErrorKind::NeedsInput => error.hint(login_hint(config, tenant)),
            _ => error,
        })?;
        if let Some(stored) = new_login.filter(|_| !tenant.is_machine()) {
            summary::note(tenant, &stored);
        }
        Ok(token)
    })
    .map_err(|error| hints::name_tenant(error, config, tenant))
}

/// Names the command that signs in to this tenant.
pub(crate) fn login_hint(config: &Config, tenant: &TenantConfig) -> Phrase {
    let command = Invocation::new(config, &["login", &tenant.name]);
    phrase!("hint-run", command = command.for_person())
}
