//! The [`Journey`] trait, which runs one login for a provider, and the steps that it returns.

use async_trait::async_trait;
use url::Url;

use super::credential::Credential;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::base::source::{Source, SourceReader};
use crate::form::{Screen, Submission};
use crate::http::Params;
use crate::oauth::{Grant, Tokens};
use crate::passkey::{Ceremony, CeremonyResponse};

/// One provider's side of a login. Calls never overlap.
///
/// A wrong password is not an error: return [`Step::Show`] with a message. After an error of kind
/// `Network` or `Other`, the user sees the last screen again and may resubmit it. A journey must
/// therefore keep that screen's state until it has a new screen, and send at most one request that
/// carries an answer per call. If a second such request is needed, return a screen that submits itself.
#[async_trait]
#[allow(
    private_interfaces,
    reason = "the hidden methods are for the built-in providers"
)]
pub trait Journey: Send {
    /// Starts or restarts the login, discarding any earlier state.
    async fn start(&mut self) -> Result<Step>;

    /// Submits a form of the last screen, after a button press or for a poll.
    async fn submit(&mut self, submission: Submission) -> Result<Step>;

    /// Whether the server is known to allow this journey. Only then is it offered as an alternative.
    #[doc(hidden)]
    fn is_available(&self) -> bool {
        true
    }

    /// Whether `--register` was passed on to the server, so that the first screen is the sign-up form.
    #[doc(hidden)]
    fn began_at_sign_up(&self) -> bool {
        false
    }

    /// The request with which a browser can continue this login. If `None`, "Use the browser" starts a
    /// new one.
    #[doc(hidden)]
    fn hand_off(&self) -> Option<BrowserRequest> {
        None
    }

    /// The `state` of an emailed link to the redirect URI, if opening that link completes the last screen.
    #[doc(hidden)]
    fn awaited_link(&self) -> Option<Secret> {
        None
    }

    /// Continues after [`Step::Browse`] or the awaited link, with the URL that the browser returned to.
    #[doc(hidden)]
    async fn on_callback(&mut self, _callback: Url) -> Result<Step> {
        Err(Error::other(phrase!("needs-browser")))
    }

    /// Continues after [`Step::Passkey`].
    #[doc(hidden)]
    async fn on_passkey(&mut self, _proof: CeremonyResponse) -> Result<Step> {
        Err(Error::other(phrase!("needs-browser")))
    }

    /// Continues after [`Step::Read`], with the value that was read.
    #[doc(hidden)]
    async fn on_secret(&mut self, _value: Secret) -> Result<Step> {
        Err(Error::other(phrase!("needs-browser")))
    }

    /// Called with the verified tokens after the grant in [`Step::Granted`] has been redeemed.
    #[doc(hidden)]
    fn finished(&self, _tokens: &Tokens) {}
}

/// What comes next in a login.
#[derive(Debug)]
#[non_exhaustive]
#[allow(
    private_interfaces,
    reason = "the hidden variants are for the built-in providers"
)]
pub enum Step {
    /// A screen to answer.
    Show(Screen),
    /// The login has expired on the server, so the flow restarts it.
    Expired,
    /// The journey cannot continue. A user may restart or choose another method; a script gets the error.
    Stuck(Error),
    /// The login continues in a browser, which then returns to the redirect URI.
    #[doc(hidden)]
    Browse(BrowserRequest),
    #[doc(hidden)]
    Passkey(Ceremony),
    /// Asks the flow to read a source. The flow does so because a command may need the terminal.
    #[doc(hidden)]
    Read(SourceLookup),
    /// Asks the flow to redeem a grant. The flow can retry that without resending any answer.
    #[doc(hidden)]
    Granted(Grant),
    /// The login has succeeded.
    SignedIn(Credential),
}

/// A configured source, with the variables to set if it is a command.
#[derive(Debug)]
pub(crate) struct SourceLookup {
    pub source: Source,
    pub env: Vec<(&'static str, Secret)>,
}

impl SourceLookup {
    pub(crate) fn read(&self, sources: &SourceReader) -> Result<Secret> {
        let env = self.env.iter().map(|(name, value)| (*name, value.expose()));
        sources.read_with(&self.source, &env.collect::<Vec<_>>())
    }
}

/// A request for the browser to make, and how to recognize its callback.
pub(crate) struct BrowserRequest {
    pub(super) url: Url,
    pub(super) holds_handle: bool,
    /// Query parameters with their expected values. Any one match shows that a callback belongs to this
    /// login.
    expected: Vec<(&'static str, Secret)>,
    /// Parameters that are accepted with any value, because the journey does not rely on the value.
    unchecked: Vec<&'static str>,
    /// The form that the browser must POST to the URL. If `None`, the browser only opens the URL.
    pub(super) form: Option<Params>,
}

impl BrowserRequest {
    /// An authorization request, which holds nothing secret. Its callback must echo its `state`.
    pub(crate) fn authorize(url: Url) -> Self {
        let state = Params::of(&url).get("state").cloned();
        Self {
            url,
            holds_handle: false,
            expected: Vec::from_iter(state.map(|state| ("state", state))),
            unchecked: Vec::new(),
            form: None,
        }
    }

    /// The URL, for a journey that visits it without a browser.
    pub(crate) fn into_url(self) -> Url {
        self.url
    }

    /// A URL that continues a login in progress. It contains the login's handle, so it is secret.
    pub(crate) fn hand_off(url: Url) -> Self {
        Self {
            holds_handle: true,
            ..Self::authorize(url)
        }
    }

    /// A form for the browser to POST. This works only with a browser on this computer.
    pub(crate) fn posting(url: Url, form: Params) -> Self {
        Self {
            form: Some(form),
            ..Self::hand_off(url)
        }
    }

    /// Also accepts a callback with any value for this parameter. Any program could forge such a callback.
    #[must_use]
    pub(crate) fn accepting_any(mut self, name: &'static str) -> Self {
        self.unchecked.push(name);
        self
    }

    /// Also accepts a callback with this parameter and value, for a value that is not in the request URL.
    #[must_use]
    pub(crate) fn expecting(mut self, name: &'static str, value: &Secret) -> Self {
        self.expected.push((name, value.clone()));
        self
    }

    /// Whether the URL looks like a callback. A hand-off's callback has no fixed parameters, so any will do.
    pub(super) fn is_answered_by(&self, callback: &Url) -> bool {
        let is_result = |name: &str| {
            matches!(name, "code" | "error" | "state") || self.unchecked.contains(&name)
        };
        let mut pairs = callback.query_pairs();
        pairs.any(|(name, _)| self.holds_handle || is_result(&name))
    }

    /// Whether a request to the listener belongs to this login. Any local program or web page can send one.
    ///
    /// With no expected value to compare, the server must validate the result. An `error` callback is
    /// then ignored, so that a forged error cannot end the login.
    pub(super) fn owns(&self, callback: &Url) -> bool {
        let query = Params::of(callback);
        let has = |name: &str| query.get(name).is_some();
        if self.unchecked.iter().any(|name| has(name)) && !has("code") && !has("error") {
            return true;
        }
        if self.expected.is_empty() && self.unchecked.is_empty() {
            return self.is_answered_by(callback) && query.get("error").is_none();
        }
        let mut expected = self.expected.iter();
        expected.any(|(name, value)| query.get(name) == Some(value))
    }
}

impl std::fmt::Debug for BrowserRequest {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("BrowserRequest")
            .field(&self.url.host_str())
            .finish()
    }
}
