//! `authtui demo serve`: runs only the built-in server.

#[derive(Debug, clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> anyhow::Result<()> {
    anyhow::bail!("This build has no server yet.")
}
