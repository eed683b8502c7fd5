//! `authtui login`: signs in and stores the tokens.

use super::printer::Printer;
use super::sign_in::{self, sign_in};
use super::{Global, init, output, run_async, summary};
use crate::base::i18n::t;
use crate::base::process::has_terminal;
use crate::config::{Config, TenantConfig};
use crate::session::LoginRequired;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    #[command(flatten)]
    options: sign_in::Options,
}

pub(crate) fn run(global: &Global, args: Args) -> anyhow::Result<()> {
    // The first login may create the file that `AUTHTUI_CONFIG` names. A missing `--config` file is more
    // likely a typo, so that is an error.
    let config = match global.config {
        Some(_) => global.config()?,
        None => global.config_or_new()?,
    };
    if config.tenants.is_empty() && !args.options.no_input && has_terminal() {
        return init::before_first_login(&config, args.tenant, args.options);
    }
    let tenant = config.tenant(args.tenant.as_deref())?;
    let is_interactive = !args.options.no_input && Printer::for_stderr().is_some();
    let before = is_interactive.then(|| state(&config, tenant)).flatten();
    if matches!(before, Some(Ok(()))) {
        output::note(t!("already-signed-in", tenant = &tenant.name));
    }
    let stored = run_async(|| sign_in(&config, tenant, args.options))?;
    summary::print(tenant, &stored)?;
    if matches!(before, Some(Err(LoginRequired::NotSignedIn))) {
        summary::suggest_next_steps(&config, tenant, &stored);
    }
    Ok(())
}

/// Returns whether the tenant is signed in, or `None` if the store is unreadable. The login reports that
/// error.
fn state(config: &Config, tenant: &TenantConfig) -> Option<Result<(), LoginRequired>> {
    let client = config.client(tenant, false).ok()?;
    let state = client.stored_login().read_usable().ok()?;
    Some(state.map(drop))
}
