//! Buffered HTTP requests and responses, and helpers for JSON and query strings.

use http::{HeaderMap, Method};
use serde_json::Value;
use url::form_urlencoded;

pub(crate) struct ServerRequest {
    pub method: Method,
    /// The origin that the client requested, such as `http://localhost:8080`.
    pub base: String,
    /// Not percent-decoded.
    pub path: String,
    pub query: Params,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl ServerRequest {
    /// The method and path, for a `match`.
    pub(crate) fn route(&self) -> (&str, &str) {
        (self.method.as_str(), &self.path)
    }

    /// The absolute address of a path on this server.
    pub(crate) fn url(&self, path: &str) -> String {
        format!("{}{path}", self.base)
    }

    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    pub(crate) fn bearer(&self) -> Option<&str> {
        self.header("authorization")?.strip_prefix("Bearer ")
    }

    pub(crate) fn cookie(&self, name: &str) -> Option<&str> {
        self.headers
            .get_all("cookie")
            .iter()
            .filter_map(|header| header.to_str().ok())
            .flat_map(|header| header.split(';'))
            .find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
    }

    /// Parses the body as a form. The result is empty if the request has another content type.
    pub(crate) fn form(&self) -> Params {
        if self.media_type() == "application/x-www-form-urlencoded" {
            Params::parse(&self.body)
        } else {
            Params::default()
        }
    }

    /// Parses the body as JSON. Returns `None` if it is invalid or the request has another content type.
    pub(crate) fn json(&self) -> Option<Value> {
        let declared = self.media_type().ends_with("json");
        declared.then(|| serde_json::from_slice(&self.body).ok())?
    }

    fn media_type(&self) -> &str {
        let declared = self.header("content-type").unwrap_or_default();
        declared.split(';').next().unwrap_or_default().trim()
    }
}

/// The fields of a query string or a form.
#[derive(Clone, Default)]
pub(crate) struct Params(pub Vec<(String, String)>);

impl Params {
    pub(crate) fn parse(encoded: &[u8]) -> Self {
        Self(form_urlencoded::parse(encoded).into_owned().collect())
    }

    /// A field without a value counts as absent (RFC 6749 §3.1).
    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        let (_, value) = self.0.iter().find(|(key, _)| key == name)?;
        (!value.is_empty()).then_some(value)
    }
}

/// Adds fields to the query of a URL.
pub(crate) fn with_query(url: &str, fields: &[(&str, &str)]) -> String {
    let separator = if url.contains('?') { '&' } else { '?' };
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(fields)
        .finish();
    format!("{url}{separator}{query}")
}

/// The string at a JSON pointer; empty if there is none.
pub(crate) fn text_at<'a>(body: &'a Value, pointer: &str) -> &'a str {
    body.pointer(pointer)
        .and_then(Value::as_str)
        .unwrap_or_default()
}

/// Adds a member to a JSON object.
pub(crate) fn set(object: &mut Value, key: &str, value: impl Into<Value>) {
    if let Some(members) = object.as_object_mut() {
        members.insert(key.to_owned(), value.into());
    }
}

/// Returns the JSON object with a member added.
pub(crate) fn with(mut object: Value, key: &str, value: impl Into<Value>) -> Value {
    set(&mut object, key, value);
    object
}

pub(crate) struct ServerReply {
    pub status: u16,
    pub headers: Vec<(&'static str, String)>,
    pub body: String,
}

impl ServerReply {
    pub(crate) fn empty(status: u16) -> Self {
        Self {
            status,
            headers: Vec::new(),
            body: String::new(),
        }
    }

    pub(crate) fn new(status: u16, media_type: &str, body: impl Into<String>) -> Self {
        Self {
            body: body.into(),
            ..Self::empty(status)
        }
        .with_header("content-type", media_type)
    }

    pub(crate) fn json(status: u16, body: &Value) -> Self {
        Self::new(status, "application/json", body.to_string())
    }

    pub(crate) fn text(status: u16, body: impl Into<String>) -> Self {
        Self::new(status, "text/plain; charset=utf-8", body)
    }

    pub(crate) fn redirect(location: &str) -> Self {
        Self::empty(302).with_header("location", location)
    }

    pub(crate) fn with_header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    pub(crate) fn with_cookie(self, name: &str, value: &str) -> Self {
        self.with_header("set-cookie", format!("{name}={value}; Path=/; HttpOnly"))
    }

    /// Sets a persistent cookie, which lasts 30 days.
    pub(crate) fn with_persistent_cookie(self, name: &str, value: &str) -> Self {
        self.with_cookie(name, &format!("{value}; Max-Age=2592000"))
    }
}
