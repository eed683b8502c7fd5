//! Checks whether a server accepts the client, without signing in. Used by `init` and `doctor`.
//!
//! Many servers show their login page for any client id, and check the id only after the password. So
//! each probe is repeated with a made-up client id as a control. A success counts only if the control
//! gets a different result.

use url::Url;

use super::Client;
use super::authorization::AuthorizationRequest;
use super::error::OAuthError;
use super::id_token::signed_with_secret;
use super::metadata::Endpoint;
use crate::base::error::{Error, Result};
use crate::base::i18n::{Phrase, phrase, t};
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::http::{Params, Reply, Request};

/// The control's client id, worded to explain itself in the server's log.
const MADE_UP_CLIENT: &str = "no-such-client-authtui-check";

/// The result of probing a client. Rejections with no variant here are returned as ordinary errors.
#[derive(Debug)]
pub(crate) enum ProbeResult {
    /// The server validated the request that begins a login, and accepted it.
    Accepted,
    /// The server knows the client id, but checks the rest of the request only after the password.
    KnownClient,
    /// Inconclusive: the server gives the same answer for a made-up client id.
    Inconclusive,
    /// The token endpoint does not accept the client's id and credentials.
    BadCredentials(Error),
    BadScope(Error),
}

impl ProbeResult {
    /// Fails if the client was rejected. Otherwise returns a note on what could not be checked, if
    /// anything.
    pub(crate) fn into_warning(self, client_id: &str) -> Result<Option<Text>> {
        match self {
            Self::Accepted => Ok(None),
            Self::KnownClient => Ok(Some(t!("oauth-client-known", id = client_id))),
            Self::Inconclusive => Ok(Some(t!("oauth-client-unknown", id = client_id))),
            Self::BadCredentials(error) | Self::BadScope(error) => Err(error),
        }
    }
}

/// What a browser would get for an authorization request.
enum AuthorizeOutcome {
    Page,
    /// An "access denied" page. Ambiguous: firewalls send one to non-browsers, and some servers send
    /// one for a wrong client.
    Forbidden(Error),
    Refused(Error),
    BadScope(Error),
}

impl Client {
    /// Sends an authorization request, then a token request with a made-up code.
    pub(crate) async fn probe_browser_login(&self) -> Result<ProbeResult> {
        self.check_token_endpoint().await?;
        self.check_signing_algorithms().await?;
        let auth_request = AuthorizationRequest::new(self)?;
        let params = auth_request.authorization(self, &Params::new()).await?;
        let forbidden = match self.open_login_page(&params).await? {
            AuthorizeOutcome::Page => None,
            AuthorizeOutcome::Forbidden(error) => Some(error),
            AuthorizeOutcome::Refused(error) => return Err(error),
            AuthorizeOutcome::BadScope(error) => return Ok(ProbeResult::BadScope(error)),
        };

        let code = Params::new()
            .with("grant_type", "authorization_code")
            .with("code", Secret::random()?);
        let grant = auth_request.grant(code).params;
        let own = self.token_request(grant.clone()).await?;
        if own.is_transient() {
            return Err(own.unexpected());
        }
        if let Some(refusal) = OAuthError::in_reply(&own).filter(|e| e.is_about_client(own.status))
        {
            return Ok(ProbeResult::BadCredentials(self.credentials_error(refusal)));
        }

        let control = params.with("client_id", MADE_UP_CLIENT);
        let control = self.open_login_page(&control).await;
        if forbidden.is_none()
            && matches!(
                control,
                Ok(AuthorizeOutcome::Refused(_) | AuthorizeOutcome::Forbidden(_))
            )
        {
            return Ok(ProbeResult::Accepted);
        }
        let endpoint = self.endpoint(Endpoint::Token).await?;
        let control = Request::form(endpoint, grant.with("client_id", MADE_UP_CLIENT));
        let code = |reply: &Reply| OAuthError::in_reply(reply).map(|refusal| refusal.code);
        match self.http.send(control).await.ok().as_ref().and_then(code) {
            Some(control) if code(&own).is_some_and(|own| own != control) => {
                Ok(ProbeResult::KnownClient)
            }
            _ => forbidden.map_or(Ok(ProbeResult::Inconclusive), Err),
        }
    }

    /// Asks for a device code and polls once, since some servers check the client only then.
    pub(crate) async fn probe_device_login(&self) -> Result<ProbeResult> {
        self.check_signing_algorithms().await?;
        let mut login = self.begin_device_login().await?;
        self.poll_device_login(&mut login).await?;
        let control = Params::new()
            .with("client_id", MADE_UP_CLIENT)
            .with("scope", self.requested_scope().await?);
        let control = Request::form(self.endpoint(Endpoint::Device).await?, control);
        let control = self.http.send(control).await?;
        let has_code = control
            .json()
            .is_ok_and(|body| body.expose().str_at("device_code").is_some());
        Ok(if has_code {
            ProbeResult::Inconclusive
        } else {
            ProbeResult::Accepted
        })
    }

    /// Fails if every ID token would be signed with a shared secret.
    async fn check_signing_algorithms(&self) -> Result<()> {
        let document = &self.metadata().await?.document;
        let listed = document.list_at("id_token_signing_alg_values_supported");
        let names: Vec<_> = listed.iter().filter_map(|name| name.as_str()).collect();
        let is_openid = self
            .requested_scope()
            .await?
            .split(' ')
            .any(|scope| scope == "openid");
        match names.first() {
            Some(name) if is_openid && names.iter().all(|name| name.starts_with("HS")) => {
                Err(signed_with_secret(&Text::line(name)))
            }
            _ => Ok(()),
        }
    }

    /// Follows the authorization request like a browser with no session, stopping at any untrusted
    /// origin.
    async fn open_login_page(&self, params: &Params) -> Result<AuthorizeOutcome> {
        let address = params.append_to(self.endpoint(Endpoint::Authorize).await?);
        // In a browser login only the browser contacts this origin, so it need not be trusted.
        if !self.http.is_trusted(&address) {
            return Ok(AuthorizeOutcome::Page);
        }
        let is_end = |next: &Url| {
            self.redirect.matches(next) || !self.http.is_trusted(next) || is_error_page(next)
        };
        let browser = self.http.with_cookies();
        let page =
            Request::get(address).header("accept", "text/html,application/xhtml+xml,*/*;q=0.8");
        let reply = browser.follow(page, is_end).await?;
        let next = reply.redirect();
        let in_query = next
            .as_ref()
            .and_then(|next| OAuthError::in_query(&Params::of(next)));
        let refused = |reason: Phrase| {
            let hint = phrase!("oauth-hint-registration", redirect = self.redirect.uri());
            Error::refused(phrase!(
                "oauth-client-refused",
                id = &self.id,
                reason = reason
            ))
            .hint(hint)
        };
        Ok(
            match (in_query.or_else(|| OAuthError::in_reply(&reply)), next) {
                (Some(refusal), _) if refusal.is_temporary() => return Err(refusal.into()),
                (Some(refusal), _) if refusal.code == "invalid_scope" => {
                    AuthorizeOutcome::BadScope(refusal.into())
                }
                // Caused by a configured `prompt=none`. A browser with a session would not get this
                // error.
                (Some(refusal), _) if refusal.code == "login_required" => AuthorizeOutcome::Page,
                (Some(refusal), _) => AuthorizeOutcome::Refused(refused(refusal.reason().into())),
                (None, Some(next)) if is_error_page(&next) => {
                    AuthorizeOutcome::Refused(refused(phrase!("oauth-error-page")))
                }
                (None, _) => match reply.status {
                    _ if reply.is_transient() => return Err(reply.unexpected()),
                    // A Kerberos challenge, which a browser would answer or ignore.
                    401 if reply.header("www-authenticate").is_some() => AuthorizeOutcome::Page,
                    401 | 403 | 406 if !reply.text().is_empty() => {
                        AuthorizeOutcome::Forbidden(refused(reply.describe()))
                    }
                    400.. => AuthorizeOutcome::Refused(refused(reply.describe())),
                    _ => AuthorizeOutcome::Page,
                },
            },
        )
    }

    fn credentials_error(&self, refusal: OAuthError) -> Error {
        let message = phrase!(
            "oauth-client-refused",
            id = &self.id,
            reason = refusal.reason()
        );
        Error::refused(message).hint(if self.is_confidential() {
            phrase!("oauth-hint-id-and-secret")
        } else {
            phrase!("oauth-hint-id-or-no-secret")
        })
    }
}

/// Google and Cognito redirect to their own error page when they cannot use the redirect URI.
fn is_error_page(url: &Url) -> bool {
    url.path().ends_with("/error") || url.query_pairs().any(|(name, _)| name == "error")
}
