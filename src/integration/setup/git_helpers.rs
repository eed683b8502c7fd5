//! Works out which credential helpers git runs for a host. Runs `git config`, so that includes are followed.

use std::process::{Command, Stdio};

use percent_encoding::percent_decode_str;
use url::Url;

use crate::base::i18n::t;
use crate::base::text::Text;

#[derive(Clone)]
pub(crate) struct Helper {
    /// The helper's command. An empty one disables all earlier helpers.
    pub command: String,
    /// The file that sets it.
    pub origin: String,
    /// The URL pattern that the helper applies to, or empty for all URLs.
    pattern: String,
}

impl Helper {
    /// Returns the command without its arguments, because an inline helper may contain a password.
    pub(crate) fn name(&self) -> &str {
        self.command.split_whitespace().next().unwrap_or_default()
    }
}

/// Every `credential.helper` setting, in the order in which git reads them.
pub(crate) fn list() -> Result<Vec<Helper>, Text> {
    let output = Command::new("git")
        .args(["config", "--null", "--show-origin", "--get-regexp"])
        .arg(r"^credential\.(.*\.)?helper$")
        .stdin(Stdio::null())
        .output()
        .map_err(|cause| t!("setup-no-git", cause = cause.to_string()))?;
    // 1 means that nothing matched.
    if !matches!(output.status.code(), Some(0 | 1)) {
        return Err(Text::new(&String::from_utf8_lossy(&output.stderr)));
    }
    let listing = String::from_utf8_lossy(&output.stdout);
    let fields: Vec<_> = listing.split('\0').collect();
    let helper = |[origin, setting]: &[&str; 2]| {
        let (key, command) = setting.split_once('\n')?;
        let pattern = key.strip_prefix("credential.")?.strip_suffix("helper")?;
        Some(Helper {
            command: command.to_owned(),
            origin: origin
                .trim_start_matches("file:")
                .trim_end_matches(':')
                .into(),
            pattern: pattern.trim_end_matches('.').to_owned(),
        })
    };
    Ok(fields.as_chunks().0.iter().filter_map(helper).collect())
}

/// The helpers that git runs for some repository at or under `host`.
pub(crate) fn active_for(host: &Url, all: &[Helper]) -> Vec<Helper> {
    let mut active = Vec::new();
    for helper in all.iter().filter(|it| overlaps(&it.pattern, host)) {
        match helper.command.as_str() {
            "" => active.clear(),
            _ => active.push(helper.clone()),
        }
    }
    active
}

/// Returns true if `pattern` matches any repository at or under `host`. As in gitcredentials(7), any part of
/// a pattern may be omitted, and `*` matches one label of the host name.
fn overlaps(pattern: &str, host: &Url) -> bool {
    let (scheme, rest) = pattern.split_once("://").unwrap_or(("", pattern));
    if !scheme.is_empty() && !scheme.eq_ignore_ascii_case(host.scheme()) {
        return false;
    }
    let Ok(pattern) = Url::parse(&format!("{}://{rest}", host.scheme())) else {
        return rest.is_empty();
    };
    let [wanted, found] = [&pattern, host].map(|url| {
        let name = percent_decode_str(url.host_str().unwrap_or_default()).decode_utf8_lossy();
        Vec::from_iter(name.split('.').map(str::to_owned))
    });
    let is_same_label = |(wanted, found): (&String, &String)| wanted == "*" || wanted == found;
    let [one, other] = [&pattern, host].map(|url| format!("{}/", url.path().trim_end_matches('/')));
    wanted.len() == found.len()
        && wanted.iter().zip(&found).all(is_same_label)
        && pattern.port() == host.port()
        && (one.starts_with(&other) || other.starts_with(&one))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_counts_if_any_repository_of_the_host_matches_it() {
        let host = "https://git.acme.example/team".parse().unwrap();
        for (pattern, expected) in [
            ("", true),
            ("https://", true),
            ("git.acme.example", true),
            ("https://me@*.ACME.example:443/team/app.git", true),
            ("http://git.acme.example", false),
            ("https://git.acme.example:8443", false),
            ("https://git.acme.example/teams", false),
            ("https://*.example", false),
        ] {
            assert_eq!(overlaps(pattern, &host), expected, "{pattern}");
        }
    }
}
