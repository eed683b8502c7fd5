//! A short cut in parsing, for the lines that run before each call of another tool.
//!
//! Setting clap up would take a tenth of their time. It remains the judge: this file reads only the
//! plainest spellings, and a property test holds it to clap's reading of them.

use std::ffi::OsString;

use clap::ValueEnum;

use super::credential::Tool;
use super::{Cli, Command, Global, token};

/// `None` leaves the line to clap, as for any other command or option, help and mistakes.
pub(super) fn parse(line: &[OsString]) -> Option<Cli> {
    let mut global = Global::default();
    let mut args = token::Args::default();
    let mut format = None;
    let mut names = Vec::new();

    let mut words = line.iter().skip(1).map(|word| word.to_str());
    while let Some(word) = words.next() {
        let is_token = names.first() == Some(&"token");
        let mut value = || plain(words.next()??);
        match word? {
            "--config" if global.config.is_none() => global.config = Some(value()?.into()),
            "--format" if is_token && format.is_none() => format = Some(choice(value()?)?),
            "--id" if is_token && !(args.id || args.access) => args.id = true,
            "--access" if is_token && !(args.id || args.access) => args.access = true,
            "--ask" if is_token && !(args.ask || args.no_input) => args.ask = true,
            "--no-input" if is_token && !(args.ask || args.no_input) => args.no_input = true,
            word => names.push(plain(word)?),
        }
    }

    let command = match names.as_slice() {
        ["token", tenant @ ..] if tenant.len() <= 1 => Command::Token(token::Args {
            tenant: tenant.first().map(ToString::to_string),
            format: format.unwrap_or_default(),
            ..args
        }),
        ["credential", "git", words @ ..] if !words.is_empty() => Command::Credential(Tool::Git {
            words: words.iter().map(ToString::to_string).collect(),
        }),
        ["credential", "docker", action] => Command::Credential(Tool::Docker {
            action: choice(action)?,
        }),
        _ => return None,
    };
    Some(Cli { global, command })
}

fn plain(word: &str) -> Option<&str> {
    (!word.is_empty() && !word.starts_with('-')).then_some(word)
}

fn choice<T: ValueEnum>(word: &str) -> Option<T> {
    T::from_str(word, false).ok()
}

#[cfg(test)]
mod tests {
    use clap::Parser;
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn words(line: &str) -> Vec<OsString> {
        let line = format!("authtui {line}");
        line.split(' ').map(OsString::from).collect()
    }

    #[test]
    fn it_reads_the_lines_that_kubectl_git_and_docker_run() {
        for line in [
            "token",
            "token work --format kubectl --access --ask --config a.toml",
            "credential git work --config a.toml get",
            "credential docker get",
        ] {
            let (short, full) = (parse(&words(line)).unwrap(), Cli::parse_from(words(line)));
            assert_eq!(format!("{short:?}"), format!("{full:?}"));
        }
    }

    #[test]
    fn it_leaves_the_rest() {
        for line in [
            "login token",
            "token --help",
            "token --id --access",
            "credential",
        ] {
            assert!(parse(&words(line)).is_none(), "{line}");
        }
    }

    fn line() -> impl Strategy<Value = String> {
        let start = select(vec![
            "token",
            "credential git",
            "credential docker",
            "credential",
        ]);
        let parts = "token,git,get,help,work,,-,--,--help,--id,--access,--ask,--no-input,--refresh,\
                     --format,--format json,--format JSON,--config,--config a.toml";
        let part = select(parts.split(',').collect::<Vec<_>>());
        (start, prop::collection::vec(part, 0..5), 0..8_usize).prop_map(|(start, mut parts, at)| {
            parts.insert(usize::from(at == 0).min(parts.len()), start);
            parts.join(" ")
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 20_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn whatever_it_reads_clap_reads_the_same(line in line()) {
            if let Some(short) = parse(&words(&line)) {
                let full = Cli::try_parse_from(words(&line));
                prop_assert_eq!(format!("Ok({short:?})"), format!("{full:?}"));
            }
        }
    }
}
