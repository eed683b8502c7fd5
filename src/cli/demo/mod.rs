//! `authtui demo`: signs in to the built-in server.
//!
//! `tour` runs the server and a login in one process, and `accounts` offers the accounts to sign in with.
//! `serve` runs only the server. The server itself is in `crate::demo`.

mod accounts;
mod serve;
mod tour;

use super::Global;

#[derive(Debug, clap::Args)]
#[command(args_conflicts_with_subcommands = true)]
pub(crate) struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    tour: tour::Args,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
    /// Run only the server, on 127.0.0.1
    Serve(serve::Args),
}

pub(crate) fn run(global: &Global, args: Args) -> anyhow::Result<()> {
    match args.command {
        Some(Command::Serve(args)) => serve::run(args),
        None => tour::run(global, args.tour),
    }
}
