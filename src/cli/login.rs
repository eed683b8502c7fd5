//! `authtui login`: signs in and stores the tokens.

use super::sign_in::{self, sign_in};
use super::{Global, block_on, output};
use crate::flow::Memory;
use crate::i18n::t;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    #[command(flatten)]
    options: sign_in::Options,
}

pub fn run(global: &Global, args: Args) -> anyhow::Result<()> {
    let config = global.config()?;
    let tenant = config.tenant(args.tenant.as_deref())?;
    let tokens =
        block_on(async { Ok(sign_in(&config, tenant, args.options, &Memory::default()).await?) })?;
    Ok(output::line(t!(
        "signed-in-as",
        host = tenant.host(),
        user = tokens.user.unwrap_or_default()
    ))?)
}
