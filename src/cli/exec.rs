//! `authtui exec`: runs a command with a token, or AWS keys, in its environment.

use std::ffi::OsString;
use std::io;
use std::process::Command;

use super::exit::SilentExit;
use super::obtain::{self, Need};
use super::printer::Tone;
use super::{Global, aws, output};
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::config::Config;
use crate::session::{Token, TokenKind};

#[derive(Debug, clap::Args)]
#[command(mut_group("KeyOptions", |options| options.requires("aws")))]
pub(crate) struct Args {
    #[command(flatten)]
    target: aws::TenantOptions,
    /// Pass the ID token, not the access token
    #[arg(long)]
    id: bool,
    /// Pass AWS keys, and no token
    #[arg(long, conflicts_with = "id")]
    aws: bool,
    #[command(flatten)]
    keys: aws::KeyOptions,
    /// The command and its arguments
    #[arg(last = true, required = true, value_name = "CMD")]
    command: Vec<OsString>,
}

pub(crate) fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    let config = global.config()?;
    let mut words = args.command.iter();
    let mut command = Command::new(words.next().cloned().unwrap_or_default());
    command.args(words);
    if args.aws {
        let access = aws::AwsAccess::new(&config, &args.target)?;
        access.environment(&args.keys)?.apply(&mut command);
    } else {
        command.env("AUTHTUI_TOKEN", token(&config, args)?.value.expose());
    }
    global.core_limit.restore()?;
    let status = replace_process(&mut command).unwrap_or_else(|cause| {
        let program = Text::line(&command.get_program().to_string_lossy());
        let message = t!(
            "error-cannot-run",
            program = program,
            cause = cause.to_string()
        );
        output::message(Tone::Error, message);
        // The same exit statuses as POSIX shells and `env`.
        match cause.kind() {
            io::ErrorKind::NotFound => 127,
            _ => 126,
        }
    });
    Err(SilentExit(status).into())
}

fn token(config: &Config, args: &Args) -> Result<Token> {
    let tenant = config.tenant(args.target.tenant.as_deref())?;
    let kind = if args.id {
        TokenKind::Id
    } else {
        TokenKind::Access
    };
    let need = Need {
        may_ask: !args.target.no_input,
        ..Need::of(kind)
    };
    obtain::any_token(config, tenant, need).inspect(obtain::warn_if_bound)
}

/// Replaces this process with the command, which then receives signals and sets the exit status directly.
#[cfg(unix)]
fn replace_process(command: &mut Command) -> io::Result<u8> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
fn replace_process(command: &mut Command) -> io::Result<u8> {
    let code = command.status()?.code();
    Ok(code.and_then(|code| code.try_into().ok()).unwrap_or(1))
}
