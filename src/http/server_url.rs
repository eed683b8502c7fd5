//! A validated server URL.

use std::fmt;
use std::ops::Deref;

use serde::Deserialize;
use url::Url;

use crate::http;

/// A URL that is safe to send credentials to: HTTPS, or plain HTTP on loopback. It is displayed without
/// a trailing slash.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct ServerUrl(Url);

impl ServerUrl {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let url = parse_secure(text.trim().trim_end_matches('/'))?;
        if has_user(&url) || url.query().is_some() || url.fragment().is_some() {
            return Err("the address must have no user name, query or fragment".into());
        }
        Ok(Self(url))
    }

    /// Parses the URL of a single page. Unlike [`Self::parse`], this keeps the query and any trailing
    /// slash.
    pub(crate) fn parse_page(text: &str) -> Result<Self, String> {
        let mut url = parse_secure(text.trim())?;
        if has_user(&url) {
            return Err("the address must have no user name".into());
        }
        url.set_fragment(None);
        Ok(Self(url))
    }

    /// Appends `path` to this URL's path. (`Url::join` would replace it.)
    pub(crate) fn at(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_query(None);
        url.set_path(&format!("{}{path}", self.0.path().trim_end_matches('/')));
        url
    }

    /// The URL of an absolute path on the same origin.
    pub(crate) fn at_origin(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_query(None);
        url.set_path(path);
        url
    }

    pub(crate) fn as_str(&self) -> &str {
        self.0.as_str().trim_end_matches('/')
    }
}

fn parse_secure(text: &str) -> Result<Url, String> {
    if !text.contains("://") {
        return Err("the address must start with https://".into());
    }
    let url = Url::parse(text).map_err(|error| format!("this is not an address: {error}"))?;
    if !http::is_secure(&url) {
        return Err("the address must use https; plain http is only for loopback".into());
    }
    Ok(url)
}

fn has_user(url: &Url) -> bool {
    url.password().is_some() || !url.username().is_empty()
}

impl TryFrom<String> for ServerUrl {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Self::parse(&text)
    }
}

impl Deref for ServerUrl {
    type Target = Url;

    fn deref(&self) -> &Url {
        &self.0
    }
}

impl fmt::Display for ServerUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
