//! Sends requests with the application's access token, which every call to Oracle's API needs.
//!
//! The token comes from the client credentials grant and is renewed shortly before it expires. Its
//! claims list the application's roles, which decide whether password recovery and password change
//! are offered, and whether to warn that the application has more roles than a login needs.

use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};

use super::offer::names;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::http::{Http, Params, Reply, Request};
use crate::oauth::{Client, Endpoint, OAuthError, unverified_claims};

/// Requests every scope that the application's roles grant.
pub(crate) const ALL_GRANTED_SCOPES: &str = "urn:opc:idm:__myscopes__";
const RENEWAL_MARGIN: SignedDuration = SignedDuration::from_secs(30);

pub(crate) const FORGOT_PASSWORD: &str = "Forgot Password";
pub(crate) const CHANGE_PASSWORD: &str = "Change Password";
/// The roles that a login client needs, and the roles that every client has.
const EXPECTED_ROLES: [&str; 10] = [
    "Signin",
    "Self Registration",
    "Verify Email",
    FORGOT_PASSWORD,
    "Reset Password",
    CHANGE_PASSWORD,
    "Me",
    "Authenticated Client",
    "Global Viewer",
    "Cross Tenant",
];

pub(crate) struct Api {
    client: Arc<Client>,
    /// Holds the trusted-device cookies.
    http: Http,
    token: Option<AppToken>,
}

struct AppToken {
    bearer: Secret,
    renew_at: Timestamp,
    /// Empty if the token has no `clientAppRoles` claim.
    roles: Vec<Text>,
    tenant_name: Option<String>,
}

impl Api {
    pub(crate) fn new(client: Arc<Client>, device_cookies: Option<Secret>) -> Self {
        Self {
            http: client.http.with_saved_cookies(device_cookies),
            client,
            token: None,
        }
    }

    pub(crate) async fn send(&mut self, request: Request) -> Result<Reply> {
        for _ in 0..2 {
            let bearer = self.bearer().await?;
            let reply = self.http.send(request.clone().bearer(&bearer)).await?;
            // A 401 about the user has a JSON body. Any other 401 comes from the gateway, which did
            // not forward the request, so a retry does not count as a second password attempt.
            if reply.status != 401 || reply.json().is_ok() {
                return Ok(reply);
            }
            self.forget_token();
        }
        Err(Error::refused(phrase!("oracle-error-app-token")).hint(phrase!("oracle-hint-roles")))
    }

    pub(crate) fn http(&self) -> &Http {
        &self.http
    }

    pub(crate) fn tenant_name(&self) -> Option<&str> {
        self.token.as_ref()?.tenant_name.as_deref()
    }

    pub(crate) fn forget_token(&mut self) {
        self.token = None;
    }

    /// Returns false only if the token lists roles and `name` is not among them.
    pub(crate) fn may_have_role(&self, name: &str) -> bool {
        self.roles().is_empty() || self.roles().iter().any(|role| *role == name)
    }

    /// The roles that a login does not need. They are a risk, because anyone who can read the
    /// client secret can use them.
    pub(crate) fn excess_roles(&self) -> Vec<&str> {
        let roles = self.roles().iter().map(Text::as_str);
        roles
            .filter(|role| !EXPECTED_ROLES.contains(role))
            .collect()
    }

    fn roles(&self) -> &[Text] {
        self.token.as_ref().map_or(&[], |token| &token.roles)
    }

    pub(crate) async fn bearer(&mut self) -> Result<Secret> {
        let token = match self.token.take() {
            Some(token) if Timestamp::now() < token.renew_at => token,
            _ => self.fetch_token().await?,
        };
        Ok(self.token.insert(token).bearer.clone())
    }

    async fn fetch_token(&self) -> Result<AppToken> {
        let client = &self.client;
        let params = Params::new()
            .with("grant_type", "client_credentials")
            .with("scope", ALL_GRANTED_SCOPES);
        let endpoint = client.endpoint(Endpoint::Token).await?;
        let request = client.authenticated(endpoint, params).await?;
        let reply = client.http.send(request).await?;
        let body = reply.json()?;
        let body = body.expose();
        let Some(bearer) = body.str_at("access_token").filter(|_| reply.is_success()) else {
            return Err(match OAuthError::in_reply(&reply) {
                Some(refusal) if refusal.code == "invalid_client" => refusal.into(),
                Some(refusal) => Error::from(refusal).hint(phrase!("oracle-hint-roles")),
                None => reply.unexpected(),
            });
        };
        let lifetime = body.number_at("expires_in").map(SignedDuration::from_secs);
        let renew_at = lifetime
            .and_then(|lifetime| Timestamp::now().checked_add(lifetime - RENEWAL_MARGIN).ok());
        // The claims need no verification: they only affect a warning, which links are shown, and a
        // decryption key that is not secret.
        let claims = unverified_claims(bearer).unwrap_or_default();
        let roles = names(claims.expose().at("clientAppRoles"));
        Ok(AppToken {
            bearer: bearer.into(),
            renew_at: renew_at.unwrap_or(Timestamp::MAX),
            roles: roles.into_iter().map(Text::line).collect(),
            tenant_name: claims
                .expose()
                .str_at("user.tenant.name")
                .map(str::to_owned),
        })
    }
}
