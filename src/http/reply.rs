//! A fully read HTTP response. Error statuses are included, because servers put the next form in a 4xx
//! body.

use std::time::Instant;

use jiff::{SignedDuration, Timestamp};
use reqwest::header::HeaderMap;
use serde_json::Value;
use url::Url;
use zeroize::Zeroizing;

use super::Params;
use crate::base::error::Error;
use crate::base::i18n::{Phrase, phrase};
use crate::base::secret::SecretJson;

/// A server's whole reply to one request.
pub struct Reply {
    pub(crate) url: Url,
    pub(crate) status: u16,
    /// The form parameters of the request. Used to redact secrets that the server quotes in an error.
    pub(crate) sent: Params,
    pub(crate) received: Instant,
    pub(super) headers: HeaderMap,
    pub(super) body: Zeroizing<Vec<u8>>,
}

impl Reply {
    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    pub(crate) fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    /// Whether the status says that the same request may work later.
    pub(crate) fn is_transient(&self) -> bool {
        matches!(self.status, 407 | 408 | 429 | 500..)
    }

    /// The value of a header.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// The `Content-Type` without its parameters, in lower case.
    pub(crate) fn media_type(&self) -> Option<String> {
        let media_type = self.header("content-type")?.split(';').next()?;
        Some(media_type.trim().to_ascii_lowercase())
    }

    pub(crate) fn charset(&self) -> Option<&str> {
        crate::base::html::charset_of(self.header("content-type")?)
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.body
    }

    /// Whether the reply has a body that a browser would show as a page.
    pub(crate) fn is_html(&self) -> bool {
        !self.body.is_empty()
            && self
                .media_type()
                .is_none_or(|media_type| media_type.contains("html"))
    }

    /// The body, or an empty string if it is not UTF-8.
    pub fn text(&self) -> &str {
        str::from_utf8(&self.body).unwrap_or_default()
    }

    /// Parses the body as a JSON object, ignoring the media type and status.
    ///
    /// Fails with [`Self::unexpected`] if the body is anything else.
    pub fn json(&self) -> Result<SecretJson, Error> {
        let parsed = serde_json::from_str(self.text().trim_start_matches('\u{FEFF}')).ok();
        parsed
            .filter(Value::is_object)
            .map(SecretJson::from)
            .ok_or_else(|| self.unexpected())
    }

    /// The target URL, if this is a redirect.
    pub(crate) fn redirect(&self) -> Option<Url> {
        let location = self
            .header("location")
            .filter(|_| (300..400).contains(&self.status))?;
        self.url.join(location).ok()
    }

    /// How far the server's clock is ahead of ours.
    pub(crate) fn clock_offset(&self) -> Option<SignedDuration> {
        let date = jiff::fmt::rfc2822::DateTimeParser::new()
            .parse_timestamp(self.header("date")?)
            .ok()?;
        Some(date.duration_since(Timestamp::now()))
    }

    /// The error for a reply that the protocol does not expect. It never quotes the body.
    pub fn unexpected(&self) -> Error {
        let (host, reply) = (super::host(&self.url), self.describe());
        let retry_after = self
            .header("retry-after")
            .and_then(|value| value.parse::<usize>().ok());
        let wait = match retry_after {
            Some(seconds) => phrase!("hint-wait-seconds", seconds = seconds),
            None => phrase!("hint-wait"),
        };
        match self.status {
            407 => super::failure::proxy_refused(&self.url),
            429 => Error::network(phrase!("error-rate-limit", host = host)).hint(wait),
            _ if self.is_transient() => {
                Error::network(phrase!("error-server", host = host, reply = reply)).hint(wait)
            }
            _ => Error::other(phrase!(
                "error-unexpected-reply",
                host = host,
                reply = reply
            ))
            .hint(phrase!("hint-check-url")),
        }
    }

    /// The status and media type: `HTTP 502, text/html`.
    pub(crate) fn describe(&self) -> Phrase {
        let status = Phrase::from(format!("HTTP {}", self.status));
        let content = match self.media_type() {
            _ if self.body.is_empty() => Some(phrase!("empty-body")),
            media_type => media_type.map(|media_type| format!("{media_type:.60}").into()),
        };
        Phrase::join([status].into_iter().chain(content), ", ")
    }
}
