//! `authtui doctor`: finds out why a login would fail, without asking for a password.
//!
//! `checks` runs the checks, and `report` collects the results and formats them as text or JSON. The report's
//! wording is not translated, because it is meant to be sent to an administrator or maintainer.

mod checks;
mod report;

use super::exit::SilentExit;
use super::printer::Printer;
use super::{Global, block_on, output};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    let report =
        block_on(async || Ok(checks::run_all(global.config(), args.tenant.as_deref()).await))?;
    if args.json {
        output::json(&report)?;
    } else {
        output::line(report.render(Printer::for_stdout()))?;
    }
    report
        .first_failure()
        .map_or(Ok(()), |kind| Err(SilentExit::from(kind).into()))
}
