//! `authtui demo`: signs in to the built-in server.

mod serve;

use super::Global;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
    /// Run only the server, on 127.0.0.1
    Serve(serve::Args),
}

pub fn run(_: &Global, args: Args) -> anyhow::Result<()> {
    match args.command {
        Command::Serve(args) => serve::run(args),
    }
}
