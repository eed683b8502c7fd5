//! How a login begins and ends. The forms in between are the same on every route.

use url::Url;

use super::{errors, link};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::flow::Step;
use crate::http::{Http, Params, Reply, ServerUrl};
use crate::oauth::{AuthorizationRequest, Endpoint};
use crate::provider::OAuthContext;

pub(crate) enum Route {
    /// The Interaction Code grant, which an administrator must allow.
    Interaction(OAuthLogin),
    /// The authorization code grant, by way of the org's hosted sign-in page.
    Hosted(OAuthLogin),
    /// An application's sign-in link. The login ends in a page that `finish` interprets.
    App { link: Url, finish: Finish },
}

/// Turns the page at the end of an application's login into the login's last step.
pub(crate) type Finish = Box<dyn Fn(&Reply) -> Result<Step> + Send + Sync>;

/// The starting point of a login.
pub(crate) enum StartingPoint {
    /// An interaction handle, to introspect.
    Interaction(Secret),
    /// A URL that leads to the sign-in page or, with a valid session, straight to the result.
    Page(Url),
}

/// An OAuth client and its current request.
pub(crate) struct OAuthLogin {
    context: OAuthContext,
    request: AuthorizationRequest,
    /// The token from an emailed link. It is sent only on the first start.
    link: Params,
}

impl Route {
    pub(crate) fn oauth(context: OAuthContext, is_hosted: bool) -> Result<Self> {
        let link = match &context.link {
            Some(_) if is_hosted => {
                return Err(Error::usage(phrase!("okta-hosted-no-link"))
                    .hint(phrase!("okta-hint-open-link")));
            }
            Some(link) => link::token(link)?,
            None => Params::new(),
        };
        let authorization = OAuthLogin {
            request: AuthorizationRequest::new(&context.client)?,
            context,
            link,
        };
        Ok(if is_hosted {
            Self::Hosted(authorization)
        } else {
            Self::Interaction(authorization)
        })
    }

    pub(crate) async fn open(&mut self, http: &Http) -> Result<StartingPoint> {
        Ok(match self {
            Self::Interaction(authorization) => {
                StartingPoint::Interaction(authorization.interact(http).await?)
            }
            Self::Hosted(authorization) => StartingPoint::Page(authorization.url().await?),
            Self::App { link, .. } => StartingPoint::Page(link.clone()),
        })
    }

    /// The current authorization request. The `App` route has none.
    pub(crate) fn request(&self) -> Option<&AuthorizationRequest> {
        match self {
            Self::Interaction(authorization) | Self::Hosted(authorization) => {
                Some(&authorization.request)
            }
            Self::App { .. } => None,
        }
    }

    /// Whether the login finishes by following the response's `success` link, as a browser does.
    pub(crate) fn follows_success(&self) -> bool {
        !matches!(self, Self::Interaction(_))
    }

    /// Whether a redirect to this address carries the result, and so is read but not followed.
    pub(crate) fn is_callback(&self, url: &Url) -> bool {
        matches!(self, Self::Hosted(authorization) if authorization.context.client.redirect.matches(url))
    }

    /// The last step, given a reply that is not a sign-in page.
    pub(crate) fn finish(&self, reply: &Reply) -> Result<Step> {
        match (self, reply.redirect()) {
            (Self::App { finish, .. }, _) if reply.is_success() => finish(reply),
            (Self::Hosted(authorization), Some(callback)) => {
                let response = Params::of(&callback);
                let grant = authorization.request.response(&response);
                grant.map(Step::Granted).map_err(errors::with_setting_hint)
            }
            _ if reply.is_success() => {
                Err(Error::other(phrase!("okta-not-a-sign-in-page")).hint(phrase!("hint-browser")))
            }
            _ => Err(errors::from_page(reply)),
        }
    }
}

impl OAuthLogin {
    async fn interact(&mut self, http: &Http) -> Result<Secret> {
        let client = &self.context.client;
        self.request = AuthorizationRequest::new(client)?;
        let params = self.request.params(client, &std::mem::take(&mut self.link));
        // `authenticated` adds `client_id` if needed. Okta rejects it next to a Basic header.
        let params = params
            .expose()
            .filter(|(name, _)| !matches!(*name, "response_type" | "client_id"));
        let url = oauth_url(&self.context.url, "interact");
        let request = client.authenticated(url, params.collect()).await?;
        let reply = http.send(request).await?;
        let handle = |body: SecretJson| Some(body.expose().str_at("interaction_handle")?.into());
        let handle = reply.json().ok().and_then(handle);
        handle.ok_or_else(|| errors::from_interact(&reply))
    }

    /// The address that a browser would be sent to.
    async fn url(&mut self) -> Result<Url> {
        let client = &self.context.client;
        self.request = AuthorizationRequest::new(client)?;
        let params = self.request.authorization(client, &Params::new()).await?;
        Ok(params.append_to(client.endpoint(Endpoint::Authorize).await?))
    }
}

/// The URL of an OAuth endpoint. The org server's issuer is the bare origin, so `/oauth2` is added. A
/// custom server's issuer already ends in `/oauth2/ID`.
pub(crate) fn oauth_url(issuer: &ServerUrl, name: &str) -> Url {
    let prefix = if issuer.path() == "/" { "/oauth2" } else { "" };
    issuer.at(&format!("{prefix}/v1/{name}"))
}
