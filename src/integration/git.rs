//! git's credential protocol: `key=value` lines in both directions.

use std::io::{self, BufRead};

use zeroize::Zeroizing;

use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::config::{TenantConfig, Username};
use crate::http;
use crate::http::ServerUrl;
use crate::session::Token;

/// The answer to the action `capability`.
pub(crate) const CAPABILITIES: &str = "version 0\ncapability authtype";
/// Tells git to stop. Otherwise it would prompt for a password and send that to the git server.
pub(crate) const QUIT: &str = "quit=1";

const MAX_REQUEST_BYTES: u64 = 1 << 20;
/// git's limit on the length of a line, including the newline.
const MAX_LINE_BYTES: usize = 65_535;

#[derive(Default)]
pub(crate) struct GitRequest {
    protocol: String,
    host: String,
    path: String,
    username: Option<Username>,
    /// For `erase`, the credential that the server rejected.
    pub secret: Option<Secret>,
    capabilities: Vec<String>,
    challenges: Vec<String>,
}

impl GitRequest {
    pub(crate) fn read(input: impl BufRead) -> io::Result<Self> {
        let mut request = Self::default();
        for line in input.take(MAX_REQUEST_BYTES).split(b'\n') {
            let line = Zeroizing::new(line?);
            let line = String::from_utf8_lossy(line.strip_suffix(b"\r").unwrap_or(&line));
            match line.split_once('=') {
                Some((key, value)) => request.set(key, value),
                None if line.is_empty() => break,
                None => {}
            }
        }
        Ok(request)
    }

    /// Returns the requested protocol and host, for use in messages.
    pub(crate) fn address(&self) -> String {
        format!("{}://{}", self.protocol, self.host)
    }

    /// Returns the path length of the most specific match in the tenant's `git.hosts`, or `None` if none
    /// matches.
    pub(crate) fn match_length(&self, tenant: &TenantConfig) -> Option<usize> {
        let hosts = tenant.git.hosts.iter();
        hosts
            .filter(|url| self.matches_host(url) && self.matches_path(url))
            .map(|url| url.path().len())
            .max()
    }

    pub(crate) fn answer(&self, tenant: &TenantConfig, token: &Token) -> Result<Secret> {
        let value = token.value.expose();
        let expiry = token.expires_at.as_second().to_string();
        let mut pairs = if self.takes_bearer(tenant) {
            vec![
                ("capability[]", "authtype"),
                ("authtype", "Bearer"),
                ("credential", value),
                ("ephemeral", "1"),
            ]
        } else {
            let username = tenant.git.username.as_ref().or(self.username.as_ref());
            let username = username.map_or(Username::DEFAULT, Username::as_str);
            vec![("username", username), ("password", value)]
        };
        pairs.push(("password_expiry_utc", &expiry));
        let fits = |(key, value): &(&str, &str)| {
            key.len() + value.len() + "=\n".len() <= MAX_LINE_BYTES
                && !value.contains(char::is_control)
        };
        if !pairs.iter().all(fits) {
            return Err(Error::other(phrase!("error-git-token")).hint(phrase!("hint-ask-admin")));
        }
        let parts = pairs
            .iter()
            .flat_map(|&(key, value)| ["\n", key, "=", value]);
        Ok(parts.skip(1).collect::<Vec<_>>().concat().into())
    }

    fn set(&mut self, key: &str, value: &str) {
        match (key, value) {
            ("protocol", _) => self.protocol = value.to_ascii_lowercase(),
            ("host", _) => self.host = value.to_ascii_lowercase(),
            ("path", _) => self.path = value.to_owned(),
            ("username", _) => self.username = value.to_owned().try_into().ok(),
            ("password" | "credential", _) => self.secret = Some(value.into()),
            ("capability[]", "") => self.capabilities.clear(),
            ("capability[]", _) => self.capabilities.push(value.to_owned()),
            ("wwwauth[]", "") => self.challenges.clear(),
            ("wwwauth[]", _) => self.challenges.push(value.to_ascii_lowercase()),
            _ => {}
        }
    }

    /// Checks the protocol, host and port. Compares them as strings, because the `url` crate and git could
    /// parse different hosts out of a malformed URL.
    fn matches_host(&self, url: &ServerUrl) -> bool {
        let with_port = url.host_str().zip(url.port_or_known_default());
        self.protocol == url.scheme()
            && (self.host == http::host(url)
                || with_port.is_some_and(|(host, port)| self.host == format!("{host}:{port}")))
    }

    /// Checks that the requested path is under `url`. git sends the path decoded, and only if `useHttpPath`
    /// is set.
    fn matches_path(&self, url: &ServerUrl) -> bool {
        let folder = percent_encoding::percent_decode_str(url.path()).decode_utf8_lossy();
        let folder = folder.trim_matches('/');
        let rest = self.path.strip_prefix(folder);
        folder.is_empty()
            || rest.is_some_and(|rest| {
                (rest.is_empty() || rest.starts_with('/')) && !rest.split('/').any(|s| s == "..")
            })
    }

    fn takes_bearer(&self, tenant: &TenantConfig) -> bool {
        let mut schemes = self.challenges.iter().flat_map(|header| header.split(','));
        let is_offered = self.challenges.is_empty()
            || schemes.any(|part| part.split_whitespace().next() == Some("bearer"));
        self.capabilities.iter().any(|name| name == "authtype")
            && tenant.git.bearer.unwrap_or(is_offered)
    }
}

/// Honours `GIT_TERMINAL_PROMPT`, which editors and scripts use to turn off git's own prompts.
pub(crate) fn may_prompt() -> bool {
    let setting = variable("GIT_TERMINAL_PROMPT").unwrap_or_default();
    !matches!(&*setting.to_ascii_lowercase(), "0" | "false" | "no" | "off")
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use jiff::Timestamp;

    use super::*;
    use crate::config::Config;

    fn tenant(git: &str) -> TenantConfig {
        let keys = "provider = 'oidc'\nurl = 'https://id.example'\nclient_id = 'c'";
        let text = format!("[tenants.a]\n{keys}\ngit = {{ {git} }}");
        let config = Config::parse(&text, Path::new("")).unwrap();
        config.tenants["a"].clone()
    }

    fn answer(git: &str, request: &str, token: &str) -> Result<String> {
        let token = Token {
            value: token.into(),
            issued_at: Timestamp::UNIX_EPOCH,
            expires_at: Timestamp::from_second(99).unwrap(),
            dpop_key: None,
        };
        let request = GitRequest::read(request.as_bytes()).unwrap();
        Ok(request.answer(&tenant(git), &token)?.expose().to_owned())
    }

    #[test]
    fn only_a_configured_protocol_host_port_and_path_match() {
        let tenant = tenant("hosts = ['https://git.example', 'https://shared.example/a%20team']");
        for (protocol, host, path, fits) in [
            ("https", "git.example", "", true),
            ("HTTPS", "Git.Example:443", "any.git", true),
            ("http", "git.example", "", false),
            ("https", "git.example:8443", "", false),
            ("https", "git.example.other.example", "", false),
            ("https", "git.example\\@other.example", "", false),
            ("https", "git.example\rother.example", "", false),
            ("https", "", "", false),
            ("https", "shared.example", "a team/x.git", true),
            ("https", "shared.example", "a team2/x.git", false),
            ("https", "shared.example", "a team/../b/x.git", false),
            ("https", "shared.example", "", false),
        ] {
            let text = format!("protocol={protocol}\r\nhost={host}\nnew=1\npath={path}\n\nhost=x");
            let request = GitRequest::read(text.as_bytes()).unwrap();
            assert_eq!(request.match_length(&tenant).is_some(), fits, "{text:?}");
        }
    }

    #[test]
    fn bearer_is_used_only_where_git_and_the_server_take_it() {
        let password = "username=oauth2\npassword=T\npassword_expiry_utc=99";
        let bearer = "capability[]=authtype\nauthtype=Bearer\ncredential=T\nephemeral=1\npassword_expiry_utc=99";
        let (able, basic) = (
            "capability[]=authtype\n",
            "wwwauth[]=Basic realm=\"bearer\"",
        );
        for (git, request, expected) in [
            ("", String::new(), password),
            ("bearer = true", "wwwauth[]=Bearer".into(), password),
            ("", able.into(), bearer),
            ("bearer = false", able.into(), password),
            ("", format!("{able}capability[]="), password),
            ("", format!("{able}{basic}"), password),
            ("bearer = true", format!("{able}{basic}"), bearer),
            ("", format!("{able}{basic}, Bearer realm=\"x\""), bearer),
        ] {
            assert_eq!(answer(git, &request, "T").unwrap(), expected, "{request}");
        }
    }

    #[test]
    fn no_value_can_add_a_line() {
        for token in ["T\nquit=1", "T\rquit=1", "T\0", &"T".repeat(MAX_LINE_BYTES)] {
            assert!(answer("", "", token).is_err());
        }
        let first_line = |request| answer("", request, "T").unwrap().replace("\npassword", " ");
        assert!(first_line("username=dana").starts_with("username=dana "));
        assert!(first_line("username=dana\rquit=1").starts_with("username=oauth2 "));
        assert!(Username::try_from("dana\nquit=1".to_owned()).is_err());
    }
}
