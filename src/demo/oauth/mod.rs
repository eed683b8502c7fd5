//! The standard OAuth and OpenID Connect endpoints, which each provider serves at different paths.
//!
//! A provider handles its proprietary endpoints and passes other requests to [`serve`]. To add a grant type,
//! it intercepts the token request and calls [`Oauth::client`] and [`Oauth::issue_tokens`] itself.
//!
//! [`Oauth`] holds the state. `authorize`, `device` and `token` implement the grants, `client` authenticates
//! clients, `pages` has the HTML endpoints, and `signer` signs JWTs.

mod authorize;
mod client;
mod device;
mod pages;
mod signer;
mod token;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use jsonwebtoken::DecodingKey;
use serde_json::{Value, json};

pub(crate) use authorize::{Authorization, is_loopback};
pub(crate) use client::PUBLIC_CLIENT;
pub(crate) use pages::authorization_page;
pub(crate) use signer::Signer;
pub(crate) use token::Grant;

use super::util::now;
use super::wire::{Params, ServerReply, ServerRequest, set};
use super::{Realm, browser};

/// The paths of one issuer's endpoints, and the issuer's options.
pub(crate) struct Endpoints {
    pub issuer: &'static str,
    pub authorize: &'static str,
    pub token: &'static str,
    pub jwks: &'static str,
    pub userinfo: &'static str,
    pub revoke: &'static str,
    pub logout: &'static str,
    pub par: Option<&'static str>,
    pub device: Option<&'static str>,
    /// Grant types to advertise in addition to the standard ones.
    pub extra_grants: &'static [&'static str],
    pub requires_pkce: bool,
    /// Whether to issue refresh tokens even if the scope does not ask for offline access.
    pub always_issues_refresh_token: bool,
}

/// Handles a request to one of `endpoints`. Returns `None` for any other request.
pub(crate) fn serve(
    realm: &mut Realm,
    endpoints: &Endpoints,
    request: &ServerRequest,
) -> Option<ServerReply> {
    let discovery = format!(
        "{}/.well-known/openid-configuration",
        endpoints.issuer.trim_end_matches('/')
    );
    let activation = endpoints
        .device
        .map(|device| format!("{device}{}", device::ACTIVATE));
    let oauth = &mut realm.oauth;
    let outcome = match request.route() {
        ("GET", path) if path == discovery => {
            Ok(ServerReply::json(200, &endpoints.discovery(request)))
        }
        ("GET", path) if path == endpoints.jwks => Ok(ServerReply::json(200, &oauth.signer.jwks())),
        ("POST", path) if path == endpoints.token => oauth.token(endpoints, request),
        ("POST", path) if path == endpoints.revoke => oauth.revoke(request),
        ("POST", path) if Some(path) == endpoints.par => {
            oauth.push_authorization(endpoints, request)
        }
        ("POST", path) if Some(path) == endpoints.device => {
            oauth.authorize_device(endpoints, request)
        }
        ("GET" | "POST", path) if path == endpoints.userinfo => oauth.userinfo(request),
        ("GET" | "POST", path) if path == endpoints.logout => Ok(logout(request)),
        ("GET" | "POST", path) if path == endpoints.authorize => {
            Ok(authorization_page(realm, endpoints, request))
        }
        ("GET" | "POST", path) if Some(path) == activation.as_deref() => {
            Ok(pages::activation_page(realm, request))
        }
        _ => return None,
    };
    Some(outcome.unwrap_or_else(ServerReply::from))
}

/// One provider's authorization server: the codes and tokens that it has issued and that are still unused or
/// unrevoked.
pub(crate) struct Oauth {
    pub signer: Arc<Signer>,
    /// The lifetime of access and ID tokens, in seconds.
    pub token_ttl: u64,
    /// The public key of the `private_key_jwt` client.
    pub client_key: Option<DecodingKey>,
    seen_assertions: HashSet<String>,
    pushed: HashMap<String, Expiring<Params>>,
    codes: HashMap<String, Expiring<(Authorization, Grant)>>,
    devices: HashMap<String, Expiring<device::DeviceAuthorization>>,
    access_tokens: HashMap<String, Expiring<Grant>>,
    refresh_tokens: HashMap<String, Grant>,
}

impl Oauth {
    pub(crate) fn new(signer: Arc<Signer>, token_ttl: u64) -> Self {
        Self {
            signer,
            token_ttl,
            client_key: None,
            seen_assertions: HashSet::new(),
            pushed: HashMap::new(),
            codes: HashMap::new(),
            devices: HashMap::new(),
            access_tokens: HashMap::new(),
            refresh_tokens: HashMap::new(),
        }
    }
}

/// An OAuth error (RFC 6749 §5.2).
pub(crate) struct ErrorResponse {
    pub error: &'static str,
    pub description: String,
}

impl ErrorResponse {
    pub(crate) fn new(error: &'static str, description: impl Into<String>) -> Self {
        Self {
            error,
            description: description.into(),
        }
    }
}

impl From<ErrorResponse> for ServerReply {
    fn from(ErrorResponse { error, description }: ErrorResponse) -> Self {
        let body = json!({"error": error, "error_description": description});
        match error {
            "invalid_client" => ServerReply::json(401, &body),
            "invalid_token" => ServerReply::json(401, &body)
                .with_header("www-authenticate", r#"Bearer error="invalid_token""#),
            "server_error" => ServerReply::json(500, &body),
            _ => ServerReply::json(400, &body),
        }
    }
}

impl Endpoints {
    pub(crate) fn discovery(&self, request: &ServerRequest) -> Value {
        let mut grants = vec!["authorization_code", "refresh_token"];
        grants.extend(self.device.map(|_| device::GRANT_TYPE));
        grants.extend(self.extra_grants);
        let mut document = json!({
            "issuer": request.url(self.issuer),
            "authorization_endpoint": request.url(self.authorize),
            "token_endpoint": request.url(self.token),
            "jwks_uri": request.url(self.jwks),
            "userinfo_endpoint": request.url(self.userinfo),
            "revocation_endpoint": request.url(self.revoke),
            "end_session_endpoint": request.url(self.logout),
            "response_types_supported": ["code"],
            "grant_types_supported": grants,
            "subject_types_supported": ["public"],
            "scopes_supported": ["openid", "profile", "email", "offline_access"],
            "id_token_signing_alg_values_supported": ["RS256"],
            "code_challenge_methods_supported": ["S256"],
            "token_endpoint_auth_methods_supported": [
                "none",
                "client_secret_basic",
                "client_secret_post",
                "private_key_jwt",
            ],
        });
        if let Some(par) = self.par {
            set(
                &mut document,
                "pushed_authorization_request_endpoint",
                request.url(par),
            );
        }
        if let Some(device) = self.device {
            set(
                &mut document,
                "device_authorization_endpoint",
                request.url(device),
            );
        }
        document
    }
}

/// The shared browser pages keep no session, so logout only redirects or shows a notice.
fn logout(request: &ServerRequest) -> ServerReply {
    match request.query.get("post_logout_redirect_uri") {
        Some(uri) if is_loopback(uri) => ServerReply::redirect(uri),
        _ => browser::notice(200, "You are signed out."),
    }
}

fn required<'a>(params: &'a Params, name: &str) -> Result<&'a str, ErrorResponse> {
    params.get(name).ok_or_else(|| {
        ErrorResponse::new(
            "invalid_request",
            format!("The {name} parameter is missing."),
        )
    })
}

struct Expiring<T> {
    value: T,
    until: u64,
}

impl<T> Expiring<T> {
    fn new(value: T, seconds: u64) -> Self {
        Self {
            value,
            until: now().saturating_add(seconds),
        }
    }

    fn live(&self) -> Option<&T> {
        (now() < self.until).then_some(&self.value)
    }
}
