//! Getting a token by whatever means it takes, for every command that hands one on.

use super::{login, output, run_async, sign_in};
use crate::config::{Config, Tenant};
use crate::error::{Error, ErrorKind, Result};
use crate::flow::Memory;
use crate::handoff::Invocation;
use crate::i18n::t;
use crate::process::has_terminal;
use crate::provider::Context;
use crate::text::Text;
use crate::vault::{Absence, Login, Renewal, Token, TokenKind, Vault};

#[derive(Clone, Copy)]
pub struct Need {
    pub kind: TokenKind,
    /// Refreshes a token that is not due.
    pub refresh: bool,
    /// Whether a form may be shown, if there is a terminal.
    pub may_ask: bool,
}

impl Need {
    pub fn of(kind: TokenKind) -> Self {
        Self {
            kind,
            refresh: false,
            may_ask: true,
        }
    }

    pub fn vault(self, config: &Config) -> Result<Vault> {
        if self.may_ask {
            Vault::new(config)
        } else {
            Vault::unattended(config)
        }
    }
}

/// The stored token if it is fresh, else a refreshed one, else one from a new login.
pub fn token(config: &Config, tenant: &Tenant, need: Need) -> Result<Token> {
    let vault = need.vault(config)?;
    let login = vault.login(tenant);
    let absence = match stored(&login, tenant, need)? {
        Ok(token) => return Ok(token),
        Err(absence) => absence,
    };
    let can_ask = need.may_ask && has_terminal();
    let needs_login = |why: Text| Error::needs_input(why).hint(login_hint(config, tenant));
    if !can_ask && tenant.answers.iter().next().is_none() {
        return Err(needs_login(login.explain(&absence)));
    }

    // Of several commands that start together, one signs in, and the others use what it saved.
    let signing_in = login.wait_to_sign_in()?;
    let need = Need {
        refresh: need.refresh && matches!(absence, Absence::Expired),
        ..need
    };
    if let Ok(token) = stored(&login, tenant, need)? {
        return Ok(token);
    }
    // Were each to try a wrong password in turn, the account would lock.
    if signing_in.follows_failure() {
        return Err(needs_login(t!("error-other-login-failed")));
    }
    if !matches!(absence, Absence::Never | Absence::Damaged) {
        output::note(login.explain(&absence));
    }
    let options = sign_in::Options {
        no_input: !can_ask,
        ..sign_in::Options::default()
    };
    match run_async(|| login::sign_in_and_store(config, tenant, options)) {
        Ok(stored) => {
            output::note(login::summary(tenant, &stored));
            stored.token(need.kind).cloned()
        }
        Err(error) => {
            signing_in.report_failure();
            Err(match error.kind {
                ErrorKind::NeedsInput => needs_login(error.message),
                _ => error,
            })
        }
    }
}

/// Names the command that signs in to this tenant.
pub fn login_hint(config: &Config, tenant: &Tenant) -> Text {
    let command = Invocation::new(config, &["login", &tenant.name]);
    t!("hint-run", command = command.for_shell())
}

fn stored(login: &Login<'_>, tenant: &Tenant, need: Need) -> Result<Result<Token, Absence>> {
    let renewal = login.token(need.kind, need.refresh, |tokens| {
        let context = Context::new(tenant, Memory::default(), None)?;
        run_async(|| context.client.refresh(tokens))
    })?;
    Ok(match renewal {
        Renewal::Ready(token) => Ok(token),
        Renewal::Lapsing(token, error) => {
            output::warning(&t!("warning-not-renewed"), &error);
            Ok(token)
        }
        Renewal::NeedsLogin(absence) => Err(absence),
    })
}
