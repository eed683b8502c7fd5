//! A small identity server that imitates one product's quirks.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;
use serde_json::{Value, json};
use url::Url;

use crate::support::Mock;
use crate::support::issuer::{SigningKey, now, patched, tokens};
use crate::support::mock::{Reply, Request};

pub const CLIENT_ID: &str = "the-client";
pub const CLIENT_SECRET: &str = "secret-of-client";
pub const USER: &str = "dana@acme.example";

/// One product's behaviour. In strings, `HERE` is replaced by the server's origin and `THERE` by its
/// second origin.
#[derive(Clone)]
pub struct Quirks {
    /// The address that the user passes to `init`.
    pub pasted: &'static str,
    pub discovery: &'static str,
    pub issuer: &'static str,
    pub authorize: &'static str,
    /// The base URL of the other endpoints.
    pub api: &'static str,
    /// Changes to the discovery document, the ID token and the token reply. A null removes a member.
    pub document: Value,
    pub claims: Value,
    pub reply: Value,
    /// The accepted scopes, or `None` to accept all.
    pub scopes: Option<&'static str>,
    /// The accepted values of `prompt`.
    pub prompts: &'static [&'static str],
    /// What the authorization request must hold for a refresh token to be issued.
    pub offline: &'static [(&'static str, &'static str)],
    pub secret: SecretLocation,
    pub unknown_client: UnknownClient,
    /// The status and error for a wrong client id or secret at the token endpoint.
    pub bad_client: (u16, &'static str),
    /// The status and error for an expired or revoked refresh token.
    pub invalid_refresh_token: (u16, &'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub enum SecretLocation {
    Nowhere,
    Anywhere,
    Form,
}

/// How the authorization endpoint answers a client id that it does not know.
#[derive(Clone, Copy)]
pub enum UnknownClient {
    Status(u16),
    Redirect(&'static str),
}

impl Default for Quirks {
    fn default() -> Self {
        Self {
            pasted: "HERE",
            discovery: "HERE/.well-known/openid-configuration",
            issuer: "HERE",
            authorize: "HERE/authorize",
            api: "HERE",
            document: json!({}),
            claims: json!({}),
            reply: json!({}),
            scopes: None,
            prompts: &["login"],
            offline: &[("scope", "offline_access")],
            secret: SecretLocation::Nowhere,
            unknown_client: UnknownClient::Status(400),
            bad_client: (401, "invalid_client"),
            invalid_refresh_token: (400, "invalid_grant"),
        }
    }
}

pub struct Server {
    pub state: Arc<ServerState>,
    _origins: [Mock; 2],
}

pub struct ServerState {
    quirks: Quirks,
    origins: [String; 2],
    key: SigningKey,
    /// The last authorization request that was approved.
    approved: Mutex<Option<Request>>,
    pub has_ended_grant: AtomicBool,
    pub revoked: Mutex<Vec<String>>,
}

impl Server {
    pub fn start(quirks: &Quirks) -> Self {
        let origins = [Mock::start(), Mock::start()];
        let state = Arc::new(ServerState {
            quirks: quirks.clone(),
            origins: origins.each_ref().map(|mock| mock.url.clone()),
            key: SigningKey::new("only"),
            approved: Mutex::default(),
            has_ended_grant: AtomicBool::new(false),
            revoked: Mutex::default(),
        });
        for mock in &origins {
            let (state, origin) = (state.clone(), mock.url.clone());
            mock.on(Mock::ANY, move |request| state.serve(&origin, request));
        }
        Self {
            state,
            _origins: origins,
        }
    }
}

impl ServerState {
    pub fn fill(&self, text: &str) -> String {
        let [here, there] = &self.origins;
        text.replace("THERE", there).replace("HERE", here)
    }

    fn serve(&self, origin: &str, request: &Request) -> Reply {
        let address = format!("{origin}{}", request.path);
        let is_at = |place: &str| {
            let place = self.fill(place);
            let (path, query) = place.split_once('?').unwrap_or((&place, ""));
            address == path && request.query.starts_with(query)
        };
        match address.strip_prefix(&self.fill(self.quirks.api)) {
            _ if is_at(self.quirks.discovery) => self.document(),
            _ if is_at(self.quirks.authorize) => self.authorize(request),
            Some("/token") => self.token(request),
            Some("/keys" | "/jwks") => self.key.published(),
            Some("/userinfo") => Reply::json(200, &json!({"sub": "u1", "email": USER})),
            Some("/revoke") => {
                self.revoked.lock().unwrap().extend(request.param("token"));
                Reply::empty(200)
            }
            _ => Reply::new(404, "text/html", "<h1>Not found</h1>"),
        }
    }

    fn document(&self) -> Reply {
        let Quirks {
            issuer,
            authorize,
            api,
            document,
            ..
        } = &self.quirks;
        let usual = json!({
            "issuer": issuer,
            "authorization_endpoint": authorize,
            "token_endpoint": format!("{api}/token"),
            "revocation_endpoint": format!("{api}/revoke"),
            "userinfo_endpoint": format!("{api}/userinfo"),
            "jwks_uri": format!("{api}/keys"),
            "scopes_supported": ["openid", "profile", "email", "offline_access"],
            "token_endpoint_auth_methods_supported": ["client_secret_basic", "client_secret_post"],
        });
        Reply::new(
            200,
            "application/json",
            self.fill(&patched(usual, document).to_string()),
        )
    }

    fn authorize(&self, request: &Request) -> Reply {
        let param = |name| request.param(name).unwrap_or_default();
        if param("client_id") != CLIENT_ID {
            return match self.quirks.unknown_client {
                UnknownClient::Status(status) => {
                    Reply::new(status, "text/html", "<h1>Sign in</h1>")
                }
                UnknownClient::Redirect(page) => Reply::redirect(page),
            };
        }
        let has_scope = |scope| self.quirks.scopes.is_none_or(|all| has_word(all, scope));
        let prompt = request.param("prompt");
        let outcome = if !param("scope").split_whitespace().all(has_scope) {
            ("error", "invalid_scope")
        } else if prompt.is_some_and(|prompt| !self.quirks.prompts.contains(&prompt.as_str())) {
            ("error", "invalid_request")
        } else {
            *self.approved.lock().unwrap() = Some(request.clone());
            ("code", "secret-code")
        };
        let back = Url::parse_with_params(
            &param("redirect_uri"),
            [outcome, ("state", &param("state"))],
        );
        Reply::redirect(back.unwrap().as_str())
    }

    fn token(&self, request: &Request) -> Reply {
        let refusal = |(status, code): (u16, &str)| Reply::json(status, &json!({"error": code}));
        if !self.is_client(request) {
            return refusal(self.quirks.bad_client);
        }
        if request.param("refresh_token").is_some() {
            if self.has_ended_grant.load(Ordering::SeqCst) {
                return refusal(self.quirks.invalid_refresh_token);
            }
        } else if request.param("code").as_deref() != Some("secret-code") {
            return refusal((400, "invalid_grant"));
        }
        let approved = self.approved.lock().unwrap().clone().unwrap();
        let claims = json!({
            "iss": self.quirks.issuer, "aud": CLIENT_ID, "sub": "u1", "email": USER,
            "iat": now(), "exp": now() + 3600, "nonce": approved.param("nonce"),
        });
        let claims = self.fill(&patched(claims, &self.quirks.claims).to_string());
        let mut reply = tokens(&self.key.sign(&serde_json::from_str(&claims).unwrap()));
        let was_asked = |(name, word): &(&str, &str)| {
            approved
                .param(name)
                .is_some_and(|value| has_word(&value, word))
        };
        if !self.quirks.offline.iter().all(was_asked) {
            reply["refresh_token"] = Value::Null;
        }
        Reply::json(200, &patched(reply, &self.quirks.reply))
    }

    fn is_client(&self, request: &Request) -> bool {
        let has = |name, value| request.param(name).as_deref() == Some(value);
        let in_form = has("client_id", CLIENT_ID) && has("client_secret", CLIENT_SECRET);
        let basic = format!(
            "Basic {}",
            BASE64_STANDARD.encode(format!("{CLIENT_ID}:{CLIENT_SECRET}"))
        );
        match self.quirks.secret {
            SecretLocation::Nowhere => has("client_id", CLIENT_ID),
            SecretLocation::Anywhere => in_form || request.header("authorization") == Some(&basic),
            SecretLocation::Form => in_form,
        }
    }
}

fn has_word(words: &str, word: &str) -> bool {
    words.split(' ').any(|found| found == word)
}
