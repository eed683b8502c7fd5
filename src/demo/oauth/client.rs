//! The registered OAuth clients, and client authentication.
//!
//! `authtui` is a public client. `authtui-secret` has the secret `demo-secret`, and `authtui-jwt` signs with
//! a key that was posted to `/_demo/client-key`. Any other `authtui-VARIANT` is a public client whose name
//! selects a variant of the login.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jsonwebtoken::Validation;
use serde_json::Value;

use super::{ErrorResponse, Oauth};
use crate::demo::wire::{Params, ServerRequest, text_at};

pub(crate) const PUBLIC_CLIENT: &str = "authtui";
const SECRET_CLIENT: &str = "authtui-secret";
const JWT_CLIENT: &str = "authtui-jwt";
const SECRET: &str = "demo-secret";
const ASSERTION_TYPE: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";

impl Oauth {
    /// Authenticates the client of a form request (RFC 6749 §2.3, RFC 7523 §2.2) and returns its id.
    pub(crate) fn client(&mut self, request: &ServerRequest) -> Result<String, ErrorResponse> {
        let form = request.form();
        let basic = basic_credentials(request);
        let (basic_id, basic_secret) = match &basic {
            // Okta's SDK sends a public client's id alone, with no colon.
            Some(pair) => pair
                .split_once(':')
                .map_or((Some(pair.as_str()), None), |(id, secret)| {
                    (Some(id), Some(secret))
                }),
            None => (None, None),
        };
        let assertion = form.get("client_assertion");
        let id = basic_id
            .or(form.get("client_id"))
            .or(assertion.map(|_| JWT_CLIENT))
            .unwrap_or_default();
        check_known(id)?;
        if form.get("client_id").is_some_and(|named| named != id) {
            return Err(invalid_client("The request names two clients."));
        }
        match (id, basic_secret, form.get("client_secret"), assertion) {
            (SECRET_CLIENT, Some(SECRET), None, None)
            | (SECRET_CLIENT, None, Some(SECRET), None) => {}
            (JWT_CLIENT, None, None, Some(assertion)) => {
                self.check_assertion(assertion, &form, request)?
            }
            (_, None | Some(""), None, None) if !matches!(id, SECRET_CLIENT | JWT_CLIENT) => {}
            _ => return Err(invalid_client("Client authentication failed.")),
        }
        Ok(id.to_owned())
    }

    fn check_assertion(
        &mut self,
        assertion: &str,
        form: &Params,
        request: &ServerRequest,
    ) -> Result<(), ErrorResponse> {
        if form.get("client_assertion_type") != Some(ASSERTION_TYPE) {
            return Err(invalid_client(
                "The client_assertion_type is not supported.",
            ));
        }
        let key = self
            .client_key
            .as_ref()
            .ok_or_else(|| invalid_client("The client has no registered key."))?;
        let mut rules = Validation::new_for_family(key.family());
        rules.set_issuer(&[JWT_CLIENT]);
        rules.set_required_spec_claims(&["iss", "sub", "aud", "exp"]);
        rules.sub = Some(JWT_CLIENT.to_owned());
        // The audience may be the issuer or an endpoint, so any URL on this server is accepted below.
        rules.validate_aud = false;
        let claims = jsonwebtoken::decode::<Value>(assertion, key, &rules)
            .map_err(|cause| invalid_client(&format!("The client assertion is invalid: {cause}.")))?
            .claims;
        let for_us = |pointer| text_at(&claims, pointer).starts_with(&request.base);
        if !for_us("/aud") && !for_us("/aud/0") {
            return Err(invalid_client(
                "The client assertion is meant for another server.",
            ));
        }
        let id = text_at(&claims, "/jti");
        if id.is_empty() || !self.seen_assertions.insert(id.to_owned()) {
            return Err(invalid_client(
                "The client assertion needs a jti that has not been used.",
            ));
        }
        Ok(())
    }
}

pub(crate) fn check_known(id: &str) -> Result<(), ErrorResponse> {
    if id == PUBLIC_CLIENT || variant(id).is_some() {
        Ok(())
    } else {
        Err(invalid_client("There is no client with that client_id."))
    }
}

pub(crate) fn variant(id: &str) -> Option<&str> {
    id.strip_prefix(PUBLIC_CLIENT)?.strip_prefix('-')
}

fn basic_credentials(request: &ServerRequest) -> Option<String> {
    let encoded = request.header("authorization")?.strip_prefix("Basic ")?;
    String::from_utf8(STANDARD.decode(encoded).ok()?).ok()
}

fn invalid_client(description: &str) -> ErrorResponse {
    ErrorResponse::new("invalid_client", description)
}
