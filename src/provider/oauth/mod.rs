//! The shared parts of every provider that is built on OAuth.
//!
//! Such a provider implements [`OAuthProvider`], which describes its server and its terminal login. A
//! blanket impl of [`Provider`] adds refresh, revocation and the standard logins in `browser`, `device`
//! and `client`. The protocol itself is in `crate::oauth`.

mod browser;
mod client;
mod context;
mod device;

use std::time::Duration;

use async_trait::async_trait;

pub(crate) use self::browser::BrowserJourney;
use self::client::ClientJourney;
pub(crate) use self::context::OAuthContext;
use self::device::DeviceJourney;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::flow::{
    Alternative, Assertion, ClientIdentity, Context, Credential, Journey, LoginMethod, LoginPlan,
    Provider,
};
use crate::http::{self, ServerUrl};
use crate::oauth::{Client, ClientSettings, OAuthQuirks, Refreshed, Revocation, Tokens};

/// The time limit for revoking the tokens, and separately for ending the session.
const SIGN_OUT_TIMEOUT: Duration = Duration::from_secs(5);
/// Parameters that affect only how a login looks, and not the tokens that it issues.
const DISPLAY_PARAMS: [&str; 4] = ["claims_locales", "display", "prompt", "ui_locales"];

/// Looks up a saved cookie, and returns its name and value.
pub(crate) type CookieLookup = fn(&Context) -> Option<(&'static str, Secret)>;

#[async_trait]
pub(crate) trait OAuthProvider: Send + Sync {
    const NAME: &'static str;
    /// How to sign in when neither the command line nor the config says.
    const DEFAULT_METHOD: LoginMethod = LoginMethod::Terminal;
    /// Whether revoking a refresh token leaves the user's other logins valid. Google and some versions
    /// of Keycloak revoke all of the user's tokens for the client.
    const REVOKES_ONE_LOGIN: bool = false;
    /// Whether all issuers on one origin share a session.
    const SESSION_SPANS_ORIGIN: bool = false;

    /// Finds a saved cookie that the server may require on a refresh.
    const REFRESH_COOKIE: Option<CookieLookup> = None;

    fn client_settings(&self) -> &ClientSettings;

    fn quirks(&self, url: &ServerUrl) -> OAuthQuirks;

    /// Creates the terminal login. Fails if `context.link` is a kind of link that the provider cannot
    /// handle.
    fn journey(&self, context: OAuthContext) -> Result<Box<dyn Journey>>;

    /// Provider-specific alternative logins, which are offered before the browser and the device grant.
    fn alternatives(&self, _context: &OAuthContext) -> Vec<Alternative> {
        Vec::new()
    }

    /// Wraps the browser login. Override this if the server may hand the login back to the terminal.
    fn browser_journey(&self, _context: OAuthContext, browser: BrowserJourney) -> Box<dyn Journey> {
        Box::new(browser)
    }

    /// See [`Provider::passkey_origin`].
    fn passkey_origin(&self) -> Option<&ServerUrl> {
        None
    }

    /// As [`Provider::exchange_scope`].
    fn assertion_scope(&self, _url: &ServerUrl) -> Option<&'static str> {
        None
    }

    /// As [`Provider::exchange`].
    async fn assertion(
        &self,
        _context: &OAuthContext,
        _tokens: &Tokens,
        _app: &str,
    ) -> Result<Result<Assertion>> {
        Err(Error::usage(phrase!("error-web-sso-provider")))
    }

    /// Ends the user's session at the server, if the server supports that. Tokens are revoked
    /// separately.
    async fn end_session(&self, _context: &OAuthContext, _tokens: &Tokens) -> Result<()> {
        Ok(())
    }
}

#[async_trait]
#[allow(private_interfaces, reason = "as on the trait")]
impl<P: OAuthProvider> Provider for P {
    fn name(&self) -> &str {
        P::NAME
    }

    fn identity(&self) -> ClientIdentity {
        let settings = self.client_settings();
        let mut params = settings.params.clone();
        params.retain(|name, _| !DISPLAY_PARAMS.contains(&name.as_str()));
        ClientIdentity {
            params,
            client_id: settings.client_id.clone(),
            scopes: settings.scopes.iter().cloned().collect(),
        }
    }

    fn memory_url(&self, url: &ServerUrl) -> String {
        if P::SESSION_SPANS_ORIGIN {
            url.origin().ascii_serialization()
        } else {
            url.as_str().to_owned()
        }
    }

    fn passkey_origin(&self) -> Option<&ServerUrl> {
        OAuthProvider::passkey_origin(self)
    }

    fn login(&self, context: Context) -> Result<LoginPlan> {
        let context = connect(self, context)?;
        let method = match context.link {
            Some(_) => LoginMethod::Terminal,
            None => context.method.unwrap_or(P::DEFAULT_METHOD),
        };
        let oauth = Some(context.client.clone());
        let browser = BrowserJourney::new(context.clone());
        let device = DeviceJourney::new(context.clone());
        let mut alternatives = Vec::new();
        let journey: Box<dyn Journey> = match method {
            LoginMethod::Terminal => {
                alternatives = self.alternatives(&context);
                alternatives.extend([
                    Alternative::standard(
                        LoginMethod::Browser,
                        self.browser_journey(context.clone(), browser),
                    ),
                    Alternative::standard(LoginMethod::Device, Box::new(device)),
                ]);
                self.journey(context)?
            }
            LoginMethod::Browser if context.register => {
                self.browser_journey(context, browser.registering())
            }
            LoginMethod::Browser => self.browser_journey(context, browser),
            LoginMethod::Client => Box::new(ClientJourney(context)),
            LoginMethod::Device => Box::new(device),
        };
        Ok(LoginPlan {
            journey,
            method,
            is_default: method == P::DEFAULT_METHOD,
            alternatives,
            oauth,
        })
    }

    fn refreshes_with_session(&self) -> bool {
        P::REFRESH_COOKIE.is_some()
    }

    async fn refresh(&self, context: Context, old: &Credential) -> Result<Refreshed> {
        let Credential::OAuth(tokens) = old else {
            return Ok(Refreshed::Rejected(Error::needs_input(phrase!(
                "error-no-refresh-token"
            ))));
        };
        let mut client = new_client(self, &context)?;
        if let Some((name, value)) = P::REFRESH_COOKIE.and_then(|find| find(&context)) {
            client.http = client.http.with_cookies();
            client.http.set_cookie(&context.url, name, &value);
        }
        client.refresh(tokens).await
    }

    fn exchange_scope(&self, url: &ServerUrl) -> Option<&'static str> {
        self.assertion_scope(url)
    }

    async fn exchange(
        &self,
        context: Context,
        credential: &Credential,
        app: &str,
    ) -> Result<Result<Assertion>> {
        let Credential::OAuth(tokens) = credential else {
            return Err(Error::usage(phrase!("error-web-sso-provider")));
        };
        self.assertion(&connect(self, context)?, tokens, app).await
    }

    async fn sign_out(&self, context: Context, credential: &Credential) -> Result<Revocation> {
        let Credential::OAuth(tokens) = credential else {
            return Ok(Revocation::Unsupported);
        };
        let context = connect(self, context)?;
        let revoked = with_timeout(&context, context.client.revoke(tokens)).await;
        let ended = with_timeout(&context, self.end_session(&context, tokens)).await;
        revoked.and_then(|revocation| ended.map(|()| revocation))
    }

    async fn revoke_unused(
        &self,
        context: Context,
        unused: &Credential,
        kept: Option<&Credential>,
    ) -> Result<()> {
        let Credential::OAuth(unused) = unused else {
            return Ok(());
        };
        if let Some(Credential::OAuth(kept)) = kept {
            let subjects = unused.subject.as_ref().zip(kept.subject.as_ref());
            let is_other_user = subjects.is_some_and(|(old, new)| old != new);
            // WSO2 hands out the same tokens again while they are valid.
            let is_reissued = unused.access == kept.access
                || (unused.refresh.is_some() && unused.refresh == kept.refresh);
            if is_reissued || !(is_other_user || P::REVOKES_ONE_LOGIN) {
                return Ok(());
            }
        }
        let context = connect(self, context)?;
        let revoked = with_timeout(&context, context.client.revoke(unused)).await;
        revoked.map(drop)
    }
}

fn connect(provider: &impl OAuthProvider, login: Context) -> Result<OAuthContext> {
    let client = new_client(provider, &login)?.into();
    Ok(OAuthContext { login, client })
}

/// Creates the OAuth client. This reads the client secret, but does not use the network.
fn new_client(provider: &impl OAuthProvider, login: &Context) -> Result<Client> {
    let quirks = provider.quirks(&login.url);
    let mut client = Client::new(
        provider.client_settings(),
        quirks,
        &login.http,
        &login.sources,
    )?;
    if let Some(extra) = login.extra_scope
        && !client.scope.split(' ').any(|scope| scope == extra)
    {
        client.scope = format!("{} {extra}", client.scope);
    }
    Ok(client)
}

async fn with_timeout<T>(context: &Context, request: impl Future<Output = Result<T>>) -> Result<T> {
    tokio::time::timeout(SIGN_OUT_TIMEOUT, request)
        .await
        .map_err(|_| Error::network(phrase!("error-timeout", host = http::host(&context.url))))?
}
