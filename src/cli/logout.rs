//! `authtui logout`: deletes a login here, then ends it at the server if that can be reached.

use std::time::Duration;

use super::{Global, output, run_async};
use crate::config::Tenant;
use crate::error::{Error, Result};
use crate::flow::Remembered;
use crate::i18n::t;
use crate::oauth::Tokens;
use crate::provider::{self, Context};
use crate::vault::Vault;

/// For each of revoking and signing out.
const SERVER_PATIENCE: Duration = Duration::from_secs(5);

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    /// Sign out of every tenant in the config
    #[arg(long, conflicts_with = "tenant")]
    all: bool,
}

pub fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    let config = global.config()?;
    let tenants = if args.all {
        config.tenants.values().collect()
    } else {
        vec![config.tenant(args.tenant.as_deref())?]
    };
    let vault = Vault::new(&config)?;
    // One tenant's trouble must not leave the others signed in.
    let outcomes: Vec<_> = tenants
        .into_iter()
        .map(|tenant| (&tenant.name, sign_out(&vault, tenant)))
        .collect();
    for (tenant, outcome) in &outcomes {
        match outcome {
            Ok(true) => output::line(t!("signed-out", tenant = *tenant))?,
            Ok(false) => output::line(t!("not-signed-in", tenant = *tenant))?,
            Err(_) => {}
        }
    }
    let failure = outcomes.into_iter().find_map(|(_, outcome)| outcome.err());
    Ok(failure.map_or(Ok(()), Err)?)
}

/// Says whether there was a login.
fn sign_out(vault: &Vault, tenant: &Tenant) -> Result<bool> {
    let mut logins = Vec::new();
    let deleted = vault.login(tenant).delete(|tokens| logins.push(tokens));
    let remembered = vault.end_session(tenant);
    for tokens in &logins {
        let remembered = remembered.clone().unwrap_or_default();
        if let Err(error) = run_async(|| tell_server(tenant, remembered, tokens)) {
            output::warning(&t!("warning-not-revoked"), &error);
        }
    }
    deleted.and_then(|was_there| remembered.map(|_| was_there))
}

async fn tell_server(tenant: &Tenant, remembered: Remembered, tokens: &Tokens) -> Result<()> {
    let context = Context::new(tenant, remembered.into(), None)?;
    let provider = provider::named(tenant.provider);
    let revoked = promptly(tenant, context.client.revoke(tokens)).await;
    let signed_out = promptly(tenant, provider.sign_out(&context, tokens)).await;
    revoked.and(signed_out)
}

async fn promptly(tenant: &Tenant, request: impl Future<Output = Result<()>>) -> Result<()> {
    tokio::time::timeout(SERVER_PATIENCE, request)
        .await
        .map_err(|_| Error::network(t!("error-timeout", host = tenant.host())))?
}
