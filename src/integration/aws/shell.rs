//! Exports AWS keys as environment variables, to a child process or as a script for a shell to evaluate.

use std::path::Path;
use std::process::Command;

use super::keys::AwsKeys;
use crate::base::env::variable;
use crate::base::secret::Secret;
use crate::base::word::{Word as _, words};
use crate::config::Region;

/// saml2aws sets this old name for the session token, and botocore prefers it to the new one.
const LEGACY_TOKEN: &str = "AWS_SECURITY_TOKEN";

words! {
    #[allow(clippy::enum_variant_names, reason = "PowerShell is its name")]
    pub(crate) enum Shell {
        Posix = "sh" | "bash" | "zsh" | "posix",
        Fish = "fish",
        PowerShell = "powershell" | "pwsh",
    }
}

impl Shell {
    /// Detects the user's shell from `SHELL`.
    pub(crate) fn detect() -> Self {
        let usual = if cfg!(windows) {
            Self::PowerShell
        } else {
            Self::Posix
        };
        variable("SHELL").map_or(usual, |path| {
            let name = Path::new(&path).file_stem().unwrap_or_default();
            Self::from_word(&name.to_string_lossy()).unwrap_or(Self::Posix)
        })
    }

    fn set(self, name: &str, value: &str) -> String {
        match self {
            Self::Posix => format!("export {name}='{}'", value.replace('\'', r"'\''")),
            Self::Fish => {
                let value = value.replace('\\', r"\\").replace('\'', r"\'");
                format!("set -gx {name} '{value}';")
            }
            Self::PowerShell => {
                // PowerShell also treats curly single quotes as quotes. Each is escaped by doubling it.
                let copies = |c| {
                    if matches!(c, '\'' | '\u{2018}'..='\u{201B}') {
                        2
                    } else {
                        1
                    }
                };
                let value = value
                    .chars()
                    .flat_map(|c| std::iter::repeat_n(c, copies(c)));
                format!("$Env:{name} = '{}'", String::from_iter(value))
            }
        }
    }

    fn unset(self, name: &str) -> String {
        match self {
            Self::Posix => format!("unset {name}"),
            Self::Fish => format!("set -e {name};"),
            Self::PowerShell => format!("$Env:{name} = $null"),
        }
    }
}

/// The changes to the environment that make AWS's tools use a set of keys. `None` removes a variable.
pub(crate) struct Environment(Vec<(&'static str, Option<Secret>)>);

impl Environment {
    /// The tenant's region is set only if the environment names none.
    pub(crate) fn new(keys: &AwsKeys, region: Option<&Region>) -> Self {
        const REGION_NAMES: [&str; 2] = ["AWS_REGION", "AWS_DEFAULT_REGION"];
        let keys = keys.credentials.clone();
        let mut changes = vec![
            ("AWS_ACCESS_KEY_ID", Some(keys.access_key_id)),
            ("AWS_SECRET_ACCESS_KEY", Some(keys.secret_access_key)),
            ("AWS_SESSION_TOKEN", Some(keys.session_token)),
            (
                "AWS_CREDENTIAL_EXPIRATION",
                Some(format!("{:.0}", keys.expiration).into()),
            ),
        ];
        if let Some(region) = region
            && REGION_NAMES
                .into_iter()
                .all(|name| variable(name).is_none())
        {
            changes.extend(REGION_NAMES.map(|name| (name, Some(region.to_string().into()))));
        }
        if variable(LEGACY_TOKEN).is_some() {
            changes.push((LEGACY_TOKEN, None));
        }
        Self(changes)
    }

    pub(crate) fn apply(&self, command: &mut Command) {
        for (name, value) in &self.0 {
            match value {
                Some(value) => command.env(name, value.expose()),
                None => command.env_remove(name),
            };
        }
    }

    pub(crate) fn script(&self, shell: Shell) -> Secret {
        let lines = self.0.iter().map(|(name, value)| match value {
            Some(value) => shell.set(name, value.expose()),
            None => shell.unset(name),
        });
        Vec::from_iter(lines).join("\n").into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shell_gets_its_own_quoting() {
        let set = |shell: Shell| shell.set("K", r"a'b\$(c)’");
        assert_eq!(set(Shell::Posix), r"export K='a'\''b\$(c)’'");
        assert_eq!(set(Shell::Fish), r"set -gx K 'a\'b\\$(c)’';");
        assert_eq!(set(Shell::PowerShell), r"$Env:K = 'a''b\$(c)’’'");
    }
}
