//! The command line: a file per command, which wires the other modules together.

#[cfg(feature = "demo")]
mod demo;
mod exit;
mod output;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Context as _;
use clap::{Parser, Subcommand};

use crate::i18n::{self, LanguageIdentifier};
use crate::trace;

/// Sign in to Okta, Strivacity, WSO2/Asgardeo and Oracle from the terminal, and hand the tokens to your tools.
#[derive(Debug, Parser)]
#[command(name = "authtui", version)]
struct Cli {
    #[command(flatten)]
    global: Global,
    #[command(subcommand)]
    command: Command,
}

/// The options that every command takes.
#[derive(Debug, Default, clap::Args)]
#[command(next_help_heading = "Global options")]
struct Global {
    /// The configuration file [env: AUTHTUI_CONFIG]
    #[arg(long, global = true, value_name = "FILE")]
    config: Option<PathBuf>,
    /// The language of forms and messages, such as de or pt-BR
    #[arg(long, global = true, value_name = "TAG", value_parser = language)]
    lang: Option<LanguageIdentifier>,
    /// Trace requests on stderr, without their secrets
    #[arg(short, long, global = true)]
    verbose: bool,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Try authtui against its built-in server
    #[cfg(feature = "demo")]
    Demo(demo::Args),
}

pub fn main() -> ExitCode {
    let Cli { global, command } = Cli::parse();
    if global.verbose {
        trace::enable();
    }
    exit::report(run(&global, command))
}

fn run(global: &Global, command: Command) -> anyhow::Result<()> {
    match command {
        #[cfg(feature = "demo")]
        Command::Demo(args) => demo::run(global, args),
    }
}

/// Runs the part of a command that needs the network. Commands that need none never start a runtime.
fn block_on<T>(work: impl Future<Output = anyhow::Result<T>>) -> anyhow::Result<T> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build();
    let runtime = runtime.context("The async runtime did not start")?;
    let outcome = runtime.block_on(work);
    // A blocked read of the terminal or of DNS must not hold up the exit.
    runtime.shutdown_background();
    outcome
}

fn language(tag: &str) -> Result<LanguageIdentifier, &'static str> {
    i18n::parse_tag(tag).ok_or("expected a language tag, such as de or pt-BR")
}
