//! `authtui logout`: revokes and deletes a login, and reports any part of that which failed.

use super::printer::Tone;
use super::{Global, output, run_async};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::config::Config;
use crate::session::{self, Client, Logout};
use crate::store::Store;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    /// Sign out of every tenant, including those that were renamed or removed from the config
    #[arg(long, conflicts_with = "tenant")]
    all: bool,
}

impl Args {
    pub(super) fn of(tenant: &str) -> Self {
        Self {
            tenant: Some(tenant.to_owned()),
            all: false,
        }
    }
}

pub(crate) fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    let config = global.config()?;
    let store = config.store(true)?;
    let names = tenant_names(&config, &store, args)?;
    let clients: Vec<_> = (config.tenants.values())
        .map(|tenant| Client::new(tenant.tenant.clone(), store.clone()))
        .collect();
    // Try every tenant before reporting errors, so that one failure does not leave the others signed in.
    let sign_out = |name: &String| {
        let logout = Logout {
            store: &store,
            name,
            clients: &clients,
        };
        run_async(|| logout.run())
    };
    let outcomes: Vec<_> = names.iter().map(sign_out).collect();

    let mut failures = Vec::new();
    for (name, outcome) in names.iter().zip(outcomes) {
        match outcome {
            Ok(true) => output::success(t!("signed-out", tenant = name))?,
            Ok(false) => output::outcome(Tone::Absent, t!("not-signed-in", tenant = name))?,
            Err(error) => {
                output::note(t!("logout-incomplete", tenant = name));
                failures.push(error);
            }
        }
    }
    Ok(failures.into_iter().next().map_or(Ok(()), Err)?)
}

fn tenant_names(config: &Config, store: &Store, args: &Args) -> Result<Vec<String>> {
    let mut names = session::stored_names(store);
    if !args.all {
        let name = match &args.tenant {
            Some(name) if names.contains(name) => name,
            named => &config.tenant(named.as_deref())?.name,
        };
        return Ok(vec![name.clone()]);
    }
    names.extend(config.tenants.keys().cloned());
    if names.is_empty() {
        // A mistyped `--config` must not look like a successful logout.
        let path = config.path.display().to_string();
        return Err(Error::usage(phrase!(
            "error-logout-no-tenants",
            path = path
        )));
    }
    Ok(names.into_iter().collect())
}
