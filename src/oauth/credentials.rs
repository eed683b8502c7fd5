//! Client authentication (RFC 6749 section 2.3, RFC 7523, RFC 8705).

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;
use jiff::Timestamp;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::json;
use url::Url;

use super::Client;
use super::ClientAuth;
use super::ClientSettings;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::base::source::SourceReader;
use crate::base::word::Word as _;
use crate::http::{Params, Request};

const ASSERTION_SECONDS: i64 = 120;
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

pub(super) enum ClientCredentials {
    Public,
    /// A client secret, and where to send it if the config specifies that.
    SharedSecret(Secret, Option<SecretLocation>),
    Assertion(Box<(Header, EncodingKey)>),
    /// The TLS client certificate authenticates the client.
    Tls,
}

/// Where a request carries the client secret.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SecretLocation {
    Header,
    Form,
}

impl ClientCredentials {
    pub(crate) fn new(
        settings: &ClientSettings,
        key: Option<&Secret>,
        sources: &SourceReader,
    ) -> Result<Self> {
        let method = settings.client_auth.unwrap_or(match settings {
            ClientSettings {
                client_secret: Some(_),
                ..
            } => ClientAuth::SecretBasic,
            ClientSettings {
                client_cert: Some(_),
                ..
            } => ClientAuth::Tls,
            ClientSettings {
                client_key: Some(_),
                ..
            } => ClientAuth::PrivateKeyJwt,
            _ => ClientAuth::None,
        });
        let lacks = |key: &str| {
            Error::usage(phrase!(
                "error-client-auth",
                method = method.word(),
                key = key
            ))
        };
        let secret = || {
            sources.read_line(
                settings
                    .client_secret
                    .as_ref()
                    .ok_or_else(|| lacks("client_secret"))?,
            )
        };
        if settings.client_cert.is_some() && key.is_none() {
            return Err(lacks("client_key"));
        }
        Ok(match method {
            ClientAuth::None => Self::Public,
            ClientAuth::SecretBasic => Self::SharedSecret(
                secret()?,
                settings.client_auth.and(Some(SecretLocation::Header)),
            ),
            ClientAuth::SecretPost => Self::SharedSecret(secret()?, Some(SecretLocation::Form)),
            ClientAuth::Tls => settings
                .client_cert
                .as_ref()
                .map(|_| Self::Tls)
                .ok_or_else(|| lacks("client_cert"))?,
            ClientAuth::PrivateKeyJwt => {
                let (algorithm, key) = signing_key(key.ok_or_else(|| lacks("client_key"))?)?;
                let mut header = Header::new(algorithm);
                header.kid.clone_from(&settings.client_key_id);
                Self::Assertion(Box::new((header, key)))
            }
        })
    }

    /// Builds an authenticated form POST. `preferred` is where the secret goes if the config does not
    /// say.
    pub(crate) async fn sign(
        &self,
        client: &Client,
        url: Url,
        params: Params,
        preferred: SecretLocation,
    ) -> Result<Request> {
        let with_id = |params: Params| params.with("client_id", client.id.as_str());
        Ok(match self {
            Self::Public | Self::Tls => Request::form(url, with_id(params)),
            Self::SharedSecret(secret, location)
                if location.unwrap_or(preferred) == SecretLocation::Form =>
            {
                Request::form(url, with_id(params).with("client_secret", secret.clone()))
            }
            // Omit `client_id`: next to a Basic header, Okta counts it as a second credential and
            // rejects the request.
            Self::SharedSecret(secret, _) => {
                let [id, secret] = [client.id.as_str(), secret.expose()].map(|part| {
                    Secret::from(if client.quirks.encodes_basic {
                        utf8_percent_encode(part, RESERVED).to_string()
                    } else {
                        part.to_owned()
                    })
                });
                let pair = Secret::from(format!("{}:{}", id.expose(), secret.expose()));
                Request::form(url, params).header(
                    "authorization",
                    format!("Basic {}", BASE64_STANDARD.encode(pair.expose())),
                )
            }
            Self::Assertion(signer) => {
                let (header, key) = &**signer;
                let now = Timestamp::now().as_second();
                // Use the token endpoint as the audience only if its origin is trusted. Otherwise a
                // discovery document could make us sign an assertion that is valid at another server.
                let token = client.endpoint(super::Endpoint::Token).await?;
                let audience =
                    if client.http.is_trusted(&token) && !client.quirks.audience_is_endpoint {
                        &token
                    } else {
                        &url
                    };
                let claims = json!({
                    "iss": client.id, "sub": client.id, "aud": audience, "jti": Secret::random()?.expose(),
                    "iat": now, "exp": now + ASSERTION_SECONDS,
                });
                let assertion =
                    jsonwebtoken::encode(header, &claims, key).map_err(|_| unusable_key())?;
                let params = with_id(params).with(
                    "client_assertion_type",
                    "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                );
                Request::form(url, params.with("client_assertion", assertion))
            }
        })
    }
}

impl Client {
    /// A form POST that carries the client's authentication.
    pub(crate) async fn authenticated(&self, url: Url, params: Params) -> Result<Request> {
        let is_form_only = self.may_choose_secret_location()
            && self.supports_auth_method(ClientAuth::SecretPost).await?
            && !self.supports_auth_method(ClientAuth::SecretBasic).await?;
        let location = if is_form_only {
            SecretLocation::Form
        } else {
            SecretLocation::Header
        };
        self.credentials.sign(self, url, params, location).await
    }

    /// Whether the client has a secret, and neither the config nor the provider says how to send it.
    pub(super) fn may_choose_secret_location(&self) -> bool {
        self.quirks.is_generic
            && matches!(self.credentials, ClientCredentials::SharedSecret(_, None))
    }

    /// Whether the discovery document lists this method.
    pub(super) async fn supports_auth_method(&self, method: ClientAuth) -> Result<bool> {
        let metadata = self.metadata().await?;
        Ok(metadata.lists("token_endpoint_auth_methods_supported", method.word()) == Some(true))
    }
}

/// Finds the key's algorithm by making a test signature, which also detects a bad key before the login.
fn signing_key(pem: &Secret) -> Result<(Algorithm, EncodingKey)> {
    let pem = pem.expose().as_bytes();
    let key = EncodingKey::from_rsa_pem(pem).or_else(|_| EncodingKey::from_ec_pem(pem));
    let key = key.map_err(|_| unusable_key())?;
    let signs = |&algorithm: &Algorithm| {
        jsonwebtoken::encode(&Header::new(algorithm), &json!({}), &key).is_ok()
    };
    let algorithm = [Algorithm::RS256, Algorithm::ES256, Algorithm::ES384]
        .into_iter()
        .find(signs);
    Ok((algorithm.ok_or_else(unusable_key)?, key))
}

fn unusable_key() -> Error {
    Error::usage(phrase!("error-client-key")).hint(phrase!("hint-client-key"))
}
