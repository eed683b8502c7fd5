//! The top-level `--help`, which opens with how to start and lists the commands in groups.

use std::fmt::Write as _;

use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue};

/// Each group's heading and commands. A command that is in no group is listed in the last one.
const GROUPS: [(&str, &[&str]); 4] = [
    ("Every day", &["login", "token", "status", "logout", "exec"]),
    ("Other tools", &["setup", "aws", "credential"]),
    (
        "Settings",
        &["init", "tenant", "secret", "passkey", "store", "doctor"],
    ),
    ("More", &[]),
];

const START: [(&str, &str); 3] = [
    ("authtui init URL", "Add your server"),
    ("authtui login", "Sign in"),
    ("authtui token", "Print a valid token"),
];

/// Other tools' names for our commands. clap's suggestions go by spelling, so it misses these or guesses
/// wrong.
const SYNONYMS: [(&str, &[&str]); 5] = [
    (
        "login",
        &[
            "signin",
            "sign-in",
            "log-in",
            "logon",
            "auth",
            "authenticate",
        ],
    ),
    (
        "logout",
        &["signout", "sign-out", "log-out", "logoff", "revoke"],
    ),
    ("status", &["whoami", "info", "list"]),
    ("init", &["configure", "config", "add"]),
    ("token", &["get-token", "print-access-token", "refresh"]),
];

/// Adds a suggestion to an unknown-command error if the command is in [`SYNONYMS`].
pub(crate) fn with_likely_command(mut error: clap::Error) -> clap::Error {
    let typed = error
        .get(ContextKind::InvalidSubcommand)
        .map(ToString::to_string);
    let typed = typed.unwrap_or_default().to_lowercase();
    if let Some((ours, _)) = SYNONYMS
        .iter()
        .find(|(_, others)| others.contains(&typed.as_str()))
    {
        error.insert(
            ContextKind::SuggestedSubcommand,
            ContextValue::String(format!("authtui {ours}")),
        );
    }
    error
}

/// Gives the command a help template, since clap lists all subcommands under one heading.
pub(crate) fn with_groups(command: clap::Command) -> clap::Command {
    let styles = command.get_styles();
    let (header, literal) = (styles.get_header(), styles.get_literal());
    let mut template = StyledStr::new();
    let mut section = |heading: &str, rows: Vec<(&str, String)>, width: usize| {
        let _ = write!(template, "\n\n{header}{heading}:{header:#}");
        for (name, about) in rows {
            let _ = write!(template, "\n  {literal}{name:width$}{literal:#}  {about}");
        }
    };
    section(
        "Start here",
        START.map(|(line, about)| (line, about.to_owned())).into(),
        16,
    );

    let is_grouped = |name: &str| GROUPS.iter().any(|(_, names)| names.contains(&name));
    for (heading, names) in GROUPS {
        let members: Vec<_> = match names {
            [] => command
                .get_subcommands()
                .filter(|each| !is_grouped(each.get_name()))
                .collect(),
            _ => names
                .iter()
                .filter_map(|name| command.find_subcommand(name))
                .collect(),
        };
        let rows = members.into_iter().map(|each| {
            let about = each.get_about().map(ToString::to_string);
            (each.get_name(), about.unwrap_or_default())
        });
        section(heading, rows.collect(), 11);
    }
    let template = format!(
        "{{about}}{}\n\n{{usage-heading}} {{usage}}\n\n{header}Options:{header:#}\n{{options}}{{after-help}}",
        template.ansi()
    );
    command.help_template(template)
}
