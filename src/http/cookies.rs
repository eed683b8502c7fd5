//! One login's cookie jar (RFC 6265), from which the persistent cookies can be saved.

use parking_lot::Mutex;

use cookie_store::{Cookie, CookieStore};
use url::Url;

use crate::base::secret::Secret;

#[derive(Default)]
pub(super) struct Jar(Mutex<CookieStore>);

impl Jar {
    /// Loads cookies that were saved earlier, dropping expired ones. Invalid text gives an empty jar.
    pub(super) fn load(saved: &Secret) -> Self {
        let store = cookie_store::serde::json::load(saved.expose().as_bytes());
        Self(store.unwrap_or_default().into())
    }

    /// Stores the cookie from a `Set-Cookie` header that `url` sent.
    pub(super) fn set(&self, url: &Url, header: &str) {
        // Like a browser, ignore an invalid cookie instead of failing the request.
        let _ = self.0.lock().parse(header, url);
    }

    pub(super) fn get(&self, url: &Url, name: &str) -> Option<Secret> {
        let store = self.0.lock();
        let mut cookies = store.get_request_values(url);
        cookies.find_map(|(known, value)| (known == name).then(|| value.into()))
    }

    /// The `Cookie` header of a request to `url`.
    pub(super) fn header(&self, url: &Url) -> Option<Secret> {
        let store = self.0.lock();
        let pairs = store
            .get_request_values(url)
            .map(|(name, value)| format!("{name}={value}"));
        Some(Secret::from(pairs.collect::<Vec<_>>().join("; "))).filter(|header| !header.is_empty())
    }

    /// Serializes the persistent cookies, if there are any.
    pub(super) fn persistent(&self) -> Option<Secret> {
        self.serialize(|cookie| cookie.is_persistent())
    }

    /// Serializes every cookie, including session cookies.
    pub(super) fn all(&self) -> Option<Secret> {
        self.serialize(|_| true)
    }

    fn serialize(&self, is_kept: impl Fn(&Cookie<'_>) -> bool) -> Option<Secret> {
        let store = self.0.lock();
        let kept: Vec<_> = store
            .iter_unexpired()
            .filter(|cookie| is_kept(cookie))
            .collect();
        let saved = serde_json::to_string(&kept).ok()?;
        (!kept.is_empty()).then(|| saved.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_persistent_cookies_are_saved_and_they_keep_their_scope() {
        let url = |text| Url::parse(text).unwrap();
        let server = url("https://id.example/flow/init");
        let jar = Jar::default();
        jar.set(&server, "session=1");
        assert_eq!(jar.persistent(), None);
        jar.set(&server, "device=2; Max-Age=3600; Path=/flow");
        jar.set(&server, "revoked=3; Max-Age=3600");
        jar.set(&server, "revoked=; Max-Age=0");

        let jar = Jar::load(&jar.persistent().unwrap());
        assert_eq!(jar.header(&server), Some("device=2".into()));
        assert_eq!(jar.header(&url("https://id.example/other")), None);
        assert_eq!(jar.header(&url("https://other.example/flow")), None);
        assert_eq!(Jar::load(&"cut sho".into()).header(&server), None);
    }
}
