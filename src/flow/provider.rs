//! The [`Provider`] trait, which a login protocol implements, and the types that it receives and returns.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use async_trait::async_trait;
use url::{Origin, Url};

use super::assertion::Assertion;
use super::credential::Credential;
use super::journey::Journey;
use super::memory::Memory;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::base::source::{Source, SourceReader};
use crate::base::text::Text;
use crate::base::word::{Word as _, words};
use crate::form::Role;
use crate::http::{Http, Reply, Request, ServerUrl};
use crate::oauth::{self, Refreshed, Revocation};

/// A login protocol, with the settings of one client.
#[async_trait]
#[allow(
    private_interfaces,
    reason = "the hidden methods are for the built-in providers"
)]
pub trait Provider: Send + Sync {
    /// The protocol's name in lower case, such as `okta`.
    fn name(&self) -> &str;

    /// The settings that a stored login is tied to. If they change, the user must sign in again.
    fn identity(&self) -> ClientIdentity {
        ClientIdentity::default()
    }

    /// The URL under which sessions and device cookies are stored. Tenants with the same URL share them.
    #[doc(hidden)]
    fn memory_url(&self, url: &ServerUrl) -> String {
        url.as_str().to_owned()
    }

    /// The WebAuthn origin, if the config sets one that differs from the tenant's.
    #[doc(hidden)]
    fn passkey_origin(&self) -> Option<&ServerUrl> {
        None
    }

    /// Prepares a login without using the network. Fails if the requested method or link is not supported.
    fn login(&self, context: Context) -> Result<LoginPlan>;

    /// Whether [`Self::refresh`] needs the session that the login saved.
    fn refreshes_with_session(&self) -> bool {
        false
    }

    /// Renews a credential that is about to expire. By default a new login is needed.
    async fn refresh(&self, _context: Context, _old: &Credential) -> Result<Refreshed> {
        Ok(Refreshed::Rejected(Error::needs_input(phrase!(
            "error-no-refresh-token"
        ))))
    }

    /// Whether a login produces a SAML assertion instead of a token.
    fn ends_in_assertion(&self) -> bool {
        false
    }

    /// The scope that [`Self::exchange`] needs, or `None` if the server at `url` has no such exchange.
    #[doc(hidden)]
    fn exchange_scope(&self, _url: &ServerUrl) -> Option<&'static str> {
        None
    }

    /// Exchanges a credential for an assertion for one of the server's SAML apps.
    ///
    /// The inner error is a rejection that a new login may fix.
    #[doc(hidden)]
    async fn exchange(
        &self,
        _context: Context,
        _credential: &Credential,
        _app: &str,
    ) -> Result<Result<Assertion>> {
        Err(Error::usage(phrase!("error-web-sso-provider")))
    }

    /// Revokes a credential and ends the server's session, where the protocol can.
    async fn sign_out(&self, _context: Context, _credential: &Credential) -> Result<Revocation> {
        Ok(Revocation::Unsupported)
    }

    /// Revokes a credential that is not stored, because it was replaced or could not be saved.
    ///
    /// `kept` is the newer credential that replaced it, if any. An implementation must not do anything
    /// that could also invalidate `kept`.
    #[doc(hidden)]
    async fn revoke_unused(
        &self,
        context: Context,
        unused: &Credential,
        kept: Option<&Credential>,
    ) -> Result<()> {
        match kept {
            Some(_) => Ok(()),
            None => self.sign_out(context, unused).await.map(drop),
        }
    }
}

/// The client that a login was made for, and the access that it requested.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClientIdentity {
    /// The id under which the server knows the client.
    pub client_id: String,
    /// The configured scopes, without the provider's defaults, so that changing a default signs nobody out.
    pub scopes: BTreeSet<String>,
    /// Any other settings that affect what the tokens are valid for, such as an audience.
    pub params: BTreeMap<String, String>,
}

words! {
    /// A way to sign in.
    #[non_exhaustive]
    pub enum LoginMethod {
        /// With forms in the terminal.
        Terminal = "terminal",
        /// In a browser, which then returns to the redirect URI.
        Browser = "browser",
        /// On another device, with a code.
        Device = "device",
        /// As the client itself, with no user: the client-credentials grant.
        Client = "client" | "client_credentials",
    }
}

/// The journey that a provider has chosen for a login, and what the flow needs to run it.
pub struct LoginPlan {
    pub(crate) journey: Box<dyn Journey>,
    /// The method that the journey uses.
    pub(crate) method: LoginMethod,
    /// Whether `method` is the one that the provider uses when none is requested.
    pub(crate) is_default: bool,
    /// The other login methods to offer, in this order, when the journey cannot continue.
    pub(crate) alternatives: Vec<Alternative>,
    /// Redeems the journey's grant, and receives the browser's callback.
    pub(crate) oauth: Option<Arc<oauth::Client>>,
}

impl LoginPlan {
    /// A login in the terminal, whose journey ends in a credential.
    pub fn new(journey: impl Journey + 'static) -> Self {
        Self {
            journey: Box::new(journey),
            method: LoginMethod::Terminal,
            is_default: true,
            alternatives: Vec::new(),
            oauth: None,
        }
    }
}

/// Another login method that the user can switch to. Switching starts a new login.
pub(crate) struct Alternative {
    /// Unique within the plan. The name is stored between logins, so it must not change.
    pub(super) name: &'static str,
    pub(super) label: Text,
    pub(super) method: LoginMethod,
    pub(super) journey: Box<dyn Journey>,
}

impl Alternative {
    pub(super) const BROWSER: &str = "browser";

    /// An alternative for a [`LoginMethod`], with the name and label that all providers share.
    pub(crate) fn standard(method: LoginMethod, journey: Box<dyn Journey>) -> Self {
        let label = match method {
            LoginMethod::Browser => t!("use-browser"),
            LoginMethod::Device => t!("use-device"),
            _ => t!("use-terminal"),
        };
        Self {
            name: method.word(),
            label,
            method,
            journey,
        }
    }

    /// A provider-specific second way to start a terminal login. It reaches the same steps as the
    /// default, so it is offered only when the default is rejected before the first screen.
    pub(crate) fn custom(name: &'static str, label: Text, journey: Box<dyn Journey>) -> Self {
        Self {
            name,
            label,
            method: LoginMethod::Terminal,
            journey,
        }
    }
}

/// The tenant's address, its HTTP client and the login options, which are passed to a provider.
#[derive(Clone)]
pub struct Context {
    /// The tenant's name.
    pub(crate) tenant: String,
    pub(crate) url: ServerUrl,
    /// Has the tenant's TLS settings, and reaches only its trusted origins.
    pub(crate) http: Http,
    pub(crate) sources: SourceReader,
    pub(crate) memory: Memory,
    /// The method that the command line or the config asks for.
    pub(crate) method: Option<LoginMethod>,
    /// A scope to request in addition to the configured scopes.
    pub(crate) extra_scope: Option<&'static str>,
    /// An emailed link to start the login from. A restart does not follow the link again.
    pub(crate) link: Option<Url>,
    /// Asks for the password even if a saved session could sign in without it.
    pub(crate) fresh: bool,
    /// Creates an account.
    pub(crate) register: bool,
    /// Whether answers were given for this login only, such as on the command line.
    pub(crate) has_arguments: bool,
    /// The source of the username in the tenant's answers.
    pub(crate) username: Option<Source>,
    /// Whether a user is present to answer prompts.
    pub(crate) is_attended: bool,
    /// The origins that may receive the tenant's answers, in addition to the origin of `url`.
    pub(crate) answer_origins: Vec<Origin>,
    pub(crate) save_origin: Option<SaveOrigin>,
}

/// Saves an origin as trusted in the tenant's configuration, for later logins.
pub(crate) type SaveOrigin = Arc<dyn Fn(&str) -> Result<()> + Send + Sync>;

impl Context {
    /// The tenant's URL with `path` appended. The path must begin with a slash.
    pub fn url(&self, path: &str) -> Url {
        self.url.at(path)
    }

    /// Sends a request with the tenant's TLS and proxy settings. Only the tenant's trusted origins are
    /// allowed, and redirects are not followed. An HTTP error status is returned as a reply, not as an
    /// error.
    pub async fn send(&self, request: Request) -> Result<Reply> {
        self.http.send(request).await
    }

    /// The username of this tenant's last login.
    pub(crate) fn last_username(&self) -> Option<Secret> {
        self.memory.device(&self.username_key())
    }

    pub(crate) fn set_last_username(&self, name: Secret) {
        self.memory.set_device(&self.username_key(), name);
    }

    fn username_key(&self) -> String {
        format!("{}/{}", Role::Username.name(), self.tenant)
    }

    /// Whether this login may reuse a session that an earlier login saved for `owner`.
    ///
    /// The owner must match the configured username, because two tenants may be different accounts on
    /// one server. Answers on the command line always force a new login that uses them.
    pub(crate) fn may_resume(&self, owner: Option<&str>) -> bool {
        let is_owner = |username| {
            owner.is_some_and(|owner| {
                let wanted = self.sources.read_line(username);
                wanted.is_ok_and(|wanted| wanted.expose().eq_ignore_ascii_case(owner))
            })
        };
        !self.fresh && !self.has_arguments && self.username.as_ref().is_none_or(is_owner)
    }
}
