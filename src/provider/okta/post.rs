//! Where a form is sent, and with which media type.

use serde_json::Value;
use url::Url;

use super::response::href;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::http::Request;

const ION: &str = "application/ion+json; okta-version=1.0.0";
const JSON: &str = "application/json; okta-version=1.0.0";

/// A form's URL and media type. A form without a URL is still drawn, and fails when it is submitted.
#[derive(Clone)]
pub(crate) struct IdxPost {
    url: Option<Url>,
    media_type: String,
}

impl IdxPost {
    pub(crate) fn of(form: &Value) -> Self {
        // Okta sometimes sends a bare word or a regular expression in `accepts`, instead of a media
        // type.
        let is_json = |accepts: &&str| {
            let is_plain = |c: char| c.is_ascii_alphanumeric() || "/+.;=- ".contains(c);
            accepts.starts_with("application/")
                && accepts.contains("json")
                && accepts.chars().all(is_plain)
        };
        let accepts = form.str_at("accepts").filter(is_json);
        Self {
            url: href(form),
            media_type: accepts.unwrap_or(JSON).to_owned(),
        }
    }

    /// The request that returns a login's current step. `org` is any URL on the org's origin.
    pub(crate) fn introspect(org: &Url) -> Self {
        Self {
            url: org.join("/idp/idx/introspect").ok(),
            media_type: ION.to_owned(),
        }
    }

    pub(crate) fn request(&self, body: SecretJson) -> Result<Request> {
        let nowhere = || Error::other(phrase!("okta-no-address")).hint(phrase!("hint-browser"));
        Ok(Request::json(self.url.clone().ok_or_else(nowhere)?, body)
            .header("content-type", self.media_type.as_str())
            .header("accept", ION))
    }
}
