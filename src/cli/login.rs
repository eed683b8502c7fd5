//! `authtui login`: signs in and stores the tokens.

use super::sign_in::{self, sign_in};
use super::{Global, init, output, run_async};
use crate::config::{Config, Tenant};
use crate::error::Result;
use crate::flow::Memory;
use crate::i18n::t;
use crate::process::has_terminal;
use crate::text::Text;
use crate::trace::trace;
use crate::vault::{Absence, Stored, Vault};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    #[command(flatten)]
    options: sign_in::Options,
}

pub fn run(global: &Global, args: Args) -> anyhow::Result<()> {
    let config = global.config()?;
    if config.tenants.is_empty() && !args.options.no_input && has_terminal() {
        return init::before_first_login(&config, args.tenant, args.options);
    }
    let tenant = config.tenant(args.tenant.as_deref())?;
    let stored = run_async(|| sign_in_and_store(&config, tenant, args.options))?;
    Ok(output::line(summary(tenant, &stored))?)
}

/// A whole login: checks the store, signs in, and saves. If it fails, the stored login is untouched.
pub async fn sign_in_and_store(
    config: &Config,
    tenant: &Tenant,
    options: sign_in::Options,
) -> Result<Stored> {
    let vault = checked_vault(config, &options)?;
    let login = vault.login(tenant);
    let _signing_in = login.announce_sign_in();
    // A login from a newer version must stop us now, and not at the save.
    if let Err(absence @ Absence::Damaged) = login.read()? {
        output::note(login.explain(&absence));
    }

    // The memory is a convenience, and never worth a login.
    let recalled = vault.recall(tenant).unwrap_or_default();
    let memory = Memory::from(recalled.clone());
    let stored = sign_in(config, tenant, options, &memory)
        .await
        .and_then(|tokens| login.save(tokens));
    let remembered = memory.snapshot();
    if remembered != recalled
        && let Err(error) = vault.remember(tenant, &remembered)
    {
        trace!("nothing was remembered for the next login: {error}");
    }
    stored
}

/// Who signed in, where, and which store has the tokens.
pub fn summary(tenant: &Tenant, stored: &Stored) -> Text {
    t!(
        "signed-in-and-saved",
        host = tenant.host(),
        user = stored.record.user.as_deref().unwrap_or("?"),
        store = stored.store.describe()
    )
}

/// Nobody should pass a second factor and only then find that the tokens cannot be kept.
pub fn checked_vault(config: &Config, options: &sign_in::Options) -> Result<Vault> {
    let mut vault = if options.no_input {
        Vault::unattended(config)?
    } else {
        Vault::new(config)?
    };
    if let Some(cause) = vault.pass_over_unreachable() {
        output::note(format_args!("warning: {cause}"));
    }
    vault.check()?;
    Ok(vault)
}
