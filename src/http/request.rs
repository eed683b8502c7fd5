//! An HTTP request as plain data, so that a provider can build one without sending it.

use encoding_rs::{Encoding, UTF_8};
use reqwest::Method;
use reqwest::header::{HeaderName, HeaderValue};
use serde_json::{Value, json};
use url::{Url, form_urlencoded};

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::{Secret, SecretJson};

/// An HTTP request. It does not implement `Debug`, because even the URL may contain a secret.
#[derive(Clone)]
pub struct Request {
    pub(crate) method: Method,
    pub(crate) url: Url,
    headers: Params,
    body: Body,
    /// The encoding of a form body.
    encoding: &'static Encoding,
}

#[derive(Clone)]
enum Body {
    Empty,
    Form(Params),
    Json(SecretJson),
}

impl Request {
    /// A DELETE request.
    pub fn delete(url: Url) -> Self {
        Self {
            method: Method::DELETE,
            ..Self::get(url)
        }
    }

    /// A GET request that accepts JSON.
    pub fn get(url: Url) -> Self {
        Self {
            method: Method::GET,
            url,
            headers: Params::new(),
            body: Body::Empty,
            encoding: UTF_8,
        }
        .header("accept", "application/json")
    }

    pub(crate) fn form(url: Url, params: Params) -> Self {
        Self::post(url, Body::Form(params))
            .header("content-type", "application/x-www-form-urlencoded")
    }

    /// A POST request with a JSON body.
    pub fn json(url: Url, body: impl Into<SecretJson>) -> Self {
        Self::post(url, Body::Json(body.into())).header("content-type", "application/json")
    }

    /// Sets the form body's character encoding, which should be that of the page containing the form.
    #[must_use]
    pub(crate) fn encoded_as(self, encoding: &'static Encoding) -> Self {
        Self { encoding, ..self }
    }

    /// Sets a header, replacing any earlier value. `name` must be in lower case.
    #[must_use]
    pub fn header(mut self, name: &str, value: impl Into<Secret>) -> Self {
        self.headers = self.headers.with(name, value);
        self
    }

    #[must_use]
    pub(crate) fn bearer(self, token: &Secret) -> Self {
        self.header("authorization", format!("Bearer {}", token.expose()))
    }

    /// The method, URL and body, including secrets, as `render --submit` prints them.
    pub(crate) fn expose(&self) -> Value {
        let body = match &self.body {
            Body::Empty => Value::Null,
            Body::Form(params) => params.to_json(),
            Body::Json(json) => json.expose().clone(),
        };
        json!({"method": self.method.as_str(), "url": self.url, "body": body})
    }

    pub(crate) fn form_params(&self) -> Params {
        match &self.body {
            Body::Form(params) => params.clone(),
            Body::Empty | Body::Json(_) => Params::new(),
        }
    }

    pub(super) fn build(self) -> Result<reqwest::Request> {
        let mut request = reqwest::Request::new(self.method, self.url);
        for (name, value) in self.headers.expose() {
            let (Ok(header), Ok(mut value)) =
                (HeaderName::try_from(name), HeaderValue::try_from(value))
            else {
                return Err(Error::other(phrase!("error-header", name = name))
                    .hint(phrase!("hint-ask-admin")));
            };
            value.set_sensitive(true);
            request.headers_mut().insert(header, value);
        }
        *request.body_mut() = match &self.body {
            Body::Empty => None,
            Body::Form(params) => Some(params.encode(self.encoding).into()),
            Body::Json(json) => Some(json.expose().to_string().into()),
        };
        Ok(request)
    }

    fn post(url: Url, body: Body) -> Self {
        Self {
            method: Method::POST,
            body,
            ..Self::get(url)
        }
    }
}

/// Name-value pairs for a form body or a query string.
///
/// [`Self::with`] replaces an existing name, as OAuth requires. Collecting from an iterator keeps
/// repeated names, as HTML forms require.
#[derive(Clone, Debug, Default)]
pub(crate) struct Params(Vec<(String, Secret)>);

impl Params {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    /// Parses a URL's query. If a name is repeated, [`Self::get`] returns its last value.
    pub(crate) fn of(url: &Url) -> Self {
        url.query_pairs().collect()
    }

    #[must_use]
    pub(crate) fn with(mut self, name: &str, value: impl Into<Secret>) -> Self {
        self.0.retain(|(known, _)| known != name);
        self.0.push((name.to_owned(), value.into()));
        self
    }

    #[must_use]
    pub(crate) fn with_all(self, more: &Self) -> Self {
        more.expose()
            .fold(self, |params, (name, value)| params.with(name, value))
    }

    /// The value of this name, unless it is missing or empty.
    pub(crate) fn get(&self, name: &str) -> Option<&Secret> {
        self.0
            .iter()
            .rev()
            .find(|(known, _)| known == name)
            .map(|(_, value)| value)
            .filter(|value| !value.is_empty())
    }

    /// Appends these parameters to the query of `url`.
    pub(crate) fn append_to(&self, mut url: Url) -> Url {
        url.query_pairs_mut().extend_pairs(self.expose());
        url
    }

    /// As `application/x-www-form-urlencoded`.
    pub(crate) fn encode(&self, encoding: &'static Encoding) -> String {
        form_urlencoded::Serializer::new(String::new())
            .encoding_override(Some(&|text| encoding.encode(text).0))
            .extend_pairs(self.expose())
            .finish()
    }

    /// Converts to a JSON object. The values of a repeated name become an array.
    fn to_json(&self) -> Value {
        let mut members = serde_json::Map::new();
        for (name, value) in self.expose() {
            match members.entry(name).or_insert(Value::Null) {
                first @ Value::Null => *first = value.into(),
                Value::Array(values) => values.push(value.into()),
                second => *second = json!([second.take(), value]),
            }
        }
        members.into()
    }

    pub(crate) fn expose(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0
            .iter()
            .map(|(name, value)| (name.as_str(), value.expose()))
    }
}

impl<K: AsRef<str>, V: AsRef<str>> FromIterator<(K, V)> for Params {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        Self(
            pairs
                .into_iter()
                .map(|(name, value)| (name.as_ref().to_owned(), value.as_ref().into()))
                .collect(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_cannot_add_a_header_or_a_parameter() {
        let url = Url::parse("https://id.example").unwrap();
        let handle = Secret::from("handle\r\nx-admin: 1");
        let refusal = Request::get(url.clone())
            .bearer(&handle)
            .build()
            .unwrap_err();
        assert!(
            refusal.to_string().contains("authorization")
                && !refusal.to_string().contains("handle")
        );

        let form = Request::form(url, Params::new().with("code", "1&admin=1\n"))
            .build()
            .unwrap();
        assert_eq!(
            form.body().unwrap().as_bytes().unwrap(),
            b"code=1%26admin%3D1%0A"
        );
    }
}
