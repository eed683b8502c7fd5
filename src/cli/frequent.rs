//! A short cut in parsing, for the commands that run before each call of another tool.
//!
//! Describing all the other commands to clap would take a tenth of their time.

use std::ffi::OsString;

use clap::{Parser, Subcommand};

use super::{Cli, Command, Global, credential, token};

#[derive(Parser)]
#[command(disable_help_subcommand = true)]
struct Line {
    #[command(flatten)]
    global: Global,
    #[command(subcommand)]
    command: Frequent,
}

#[derive(Subcommand)]
#[command(defer = true)]
enum Frequent {
    Token(token::Args),
    #[command(subcommand)]
    Credential(credential::Tool),
}

/// `None` leaves any other command to the full parser, as it does help and mistakes.
pub(super) fn parse(words: &[OsString]) -> Option<Cli> {
    let Line { global, command } = Line::try_parse_from(words).ok()?;
    let command = match command {
        Frequent::Token(args) => Command::Token(args),
        Frequent::Credential(tool) => Command::Credential(tool),
    };
    Some(Cli { global, command })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(line: &str) -> Vec<OsString> {
        line.split(' ').map(OsString::from).collect()
    }

    #[test]
    fn it_reads_what_the_full_parser_does() {
        for line in [
            "authtui token",
            "authtui -v --config a.toml token work --format kubectl --lang de",
            "authtui credential git work get --config a.toml",
            "authtui credential docker list",
        ] {
            let (short, full) = (parse(&words(line)).unwrap(), Cli::parse_from(words(line)));
            assert_eq!(format!("{short:?}"), format!("{full:?}"));
        }
    }

    #[test]
    fn it_leaves_the_rest() {
        for line in [
            "authtui login token",
            "authtui token --help",
            "authtui token --id --access",
            "authtui credential",
        ] {
            assert!(parse(&words(line)).is_none(), "{line}");
        }
    }
}
