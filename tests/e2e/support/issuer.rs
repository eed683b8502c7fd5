//! An OpenID Connect server on a [`Mock`], which approves everything until a test overrides a part of it.

use std::ops::Deref;
use std::sync::{Arc, Mutex};

use jsonwebtoken::jwk::Jwk;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde_json::{Value, json};
use url::Url;

use super::Sandbox;
use super::mock::{Mock, Reply};

pub const DISCOVERY: &str = "/.well-known/openid-configuration";

pub struct Issuer {
    mock: Mock,
    pub key: SigningKey,
    /// The nonce of the last authorization request.
    nonce: Arc<Mutex<Option<String>>>,
}

impl Issuer {
    pub const CLIENT_ID: &str = "the-client";
    pub const USER: &str = "dana@acme.example";

    pub fn start() -> Self {
        Self::serving(Mock::start())
    }

    pub fn serving(mock: Mock) -> Self {
        let issuer = Self {
            mock,
            key: SigningKey::new("first"),
            nonce: Arc::default(),
        };
        issuer.describe(json!({}));
        issuer.authorize_device(json!({}));
        issuer.replies("/keys", [issuer.key.published()]);
        issuer.replies("/revoke", [Reply::empty(200)]);
        issuer.issue_claims(json!({}));
        let nonce = issuer.nonce.clone();
        issuer.on("/authorize", move |request| {
            *nonce.lock().unwrap() = request.param("nonce");
            let response = [
                ("code", "secret-code"),
                ("state", &request.param("state").unwrap()),
            ];
            let back = Url::parse_with_params(&request.param("redirect_uri").unwrap(), response);
            Reply::redirect(back.unwrap().as_str())
        });
        issuer
    }

    /// Creates a sandbox whose only tenant, `acme`, uses this server. `keys` is extra TOML for the tenant.
    pub fn sandbox(&self, keys: &str) -> Sandbox {
        let sandbox = Sandbox::new();
        sandbox.write_config(format!(
            "[tenants.acme]\nprovider = 'oidc'\nurl = '{}'\nclient_id = '{}'\n\
             redirect_uri = 'http://127.0.0.1:0/callback'\n",
            self.url,
            Self::CLIENT_ID
        ));
        sandbox.configure("acme", keys);
        sandbox
    }

    /// Serves the discovery document with these changes.
    pub fn describe(&self, changes: Value) {
        let url = &self.url;
        let document = json!({
            "issuer": url,
            "authorization_endpoint": format!("{url}/authorize"),
            "device_authorization_endpoint": format!("{url}/device"),
            "token_endpoint": format!("{url}/token"),
            "revocation_endpoint": format!("{url}/revoke"),
            "jwks_uri": format!("{url}/keys"),
        });
        self.replies(DISCOVERY, [Reply::json(200, &patched(document, &changes))]);
    }

    /// Answers a device authorization request with these changes.
    pub fn authorize_device(&self, changes: Value) {
        let reply = json!({
            "device_code": "secret-device-code",
            "user_code": "WDJB-MJHT",
            "verification_uri": format!("{}/activate", self.url),
            "expires_in": 600,
            "interval": 1,
        });
        self.replies("/device", [Reply::json(200, &patched(reply, &changes))]);
    }

    /// Answers token requests by calling `reply` with valid ID token claims.
    pub fn issue(&self, reply: impl Fn(Value) -> Reply + Send + Sync + 'static) {
        let (url, nonce) = (self.url.clone(), self.nonce.clone());
        self.on("/token", move |_| {
            let claims = json!({
                "iss": url, "aud": Self::CLIENT_ID, "sub": "u1", "email": Self::USER,
                "iat": now(), "exp": now() + 3600,
            });
            reply(patched(claims, &json!({"nonce": *nonce.lock().unwrap()})))
        });
    }

    /// Issues correctly signed ID tokens with these changes to their claims.
    pub fn issue_claims(&self, changes: Value) {
        let key = self.key.clone();
        self.issue(move |claims| Reply::json(200, &tokens(&key.sign(&patched(claims, &changes)))));
    }

    /// Issues token replies with these changes.
    pub fn issue_tokens(&self, changes: Value) {
        let key = self.key.clone();
        self.issue(move |claims| Reply::json(200, &patched(tokens(&key.sign(&claims)), &changes)));
    }
}

impl Deref for Issuer {
    type Target = Mock;

    fn deref(&self) -> &Mock {
        &self.mock
    }
}

#[derive(Clone)]
pub struct SigningKey {
    header: Header,
    key: EncodingKey,
}

impl SigningKey {
    pub fn new(id: &str) -> Self {
        let pair = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256);
        let pem = pair.unwrap().serialize_pem();
        let mut header = Header::new(Algorithm::ES256);
        header.kid = Some(id.to_owned());
        let key = EncodingKey::from_ec_pem(pem.as_bytes()).unwrap();
        Self { header, key }
    }

    pub fn sign(&self, claims: &Value) -> String {
        jsonwebtoken::encode(&self.header, claims, &self.key).unwrap()
    }

    pub fn jwk(&self) -> Value {
        let jwk = Jwk::from_encoding_key(&self.key, self.header.alg).unwrap();
        patched(json!(jwk), &json!({"kid": self.header.kid}))
    }

    /// A key set with only this key.
    pub fn published(&self) -> Reply {
        Reply::json(200, &json!({"keys": [self.jwk()]}))
    }
}

/// The body of a token response. Every secret that this server issues begins with `secret-`.
pub fn tokens(id_token: &str) -> Value {
    json!({
        "access_token": "secret-access", "refresh_token": "secret-refresh", "id_token": id_token,
        "token_type": "Bearer", "expires_in": 3600,
    })
}

/// The object with these members replaced. A null removes one.
pub fn patched(mut object: Value, changes: &Value) -> Value {
    let members = object.as_object_mut().unwrap();
    members.extend(changes.as_object().unwrap().clone());
    members.retain(|_, value| !value.is_null());
    object
}

pub fn now() -> i64 {
    jiff::Timestamp::now().as_second()
}
