//! Authorization requests, direct or pushed (RFC 9126), and authorization codes.

use serde_json::json;
use url::Url;

use super::{Endpoints, ErrorResponse, Expiring, Grant, Oauth, client, required};
use crate::demo::util::{base64url, random_id, sha256};
use crate::demo::wire::{Params, ServerReply, ServerRequest, with_query};

const CODE_TTL: u64 = 60;
const PUSHED_TTL: u64 = 60;

/// A validated authorization request.
#[derive(Clone)]
pub(crate) struct Authorization {
    pub issuer: String,
    pub client_id: String,
    pub redirect_uri: String,
    pub scope: String,
    pub params: Params,
}

impl Authorization {
    /// Checks the client, the redirect URI and PKCE; the response type is left to the caller.
    pub(crate) fn new(
        endpoints: &Endpoints,
        request: &ServerRequest,
        params: Params,
    ) -> Result<Self, ErrorResponse> {
        let client_id = required(&params, "client_id")?;
        client::check_known(client_id)?;
        let redirect_uri = required(&params, "redirect_uri")?;
        if !is_loopback(redirect_uri) {
            return Err(ErrorResponse::new(
                "invalid_request",
                "The redirect_uri is not registered for this client.",
            ));
        }
        if endpoints.requires_pkce || params.get("code_challenge").is_some() {
            required(&params, "code_challenge")?;
            if params.get("code_challenge_method") != Some("S256") {
                return Err(ErrorResponse::new(
                    "invalid_request",
                    "The code_challenge_method must be S256.",
                ));
            }
        }
        Ok(Self {
            issuer: request.url(endpoints.issuer),
            client_id: client_id.to_owned(),
            redirect_uri: redirect_uri.to_owned(),
            scope: required(&params, "scope")?.to_owned(),
            params,
        })
    }

    /// Whether the client asked for this variant of the login, either with the client id `authtui-VARIANT` or
    /// in the space-separated `demo` parameter.
    pub(crate) fn wants(&self, variant: &str) -> bool {
        let mut words = self.params.get("demo").unwrap_or_default().split(' ');
        client::variant(&self.client_id) == Some(variant) || words.any(|word| word == variant)
    }

    /// The redirect URI with these fields and the client's `state`.
    pub(crate) fn redirect(&self, fields: &[(&str, &str)]) -> String {
        let mut fields = fields.to_vec();
        fields.extend(self.params.get("state").map(|state| ("state", state)));
        with_query(&self.redirect_uri, &fields)
    }

    /// Checks the PKCE verifier against the challenge (RFC 7636 §4.6).
    pub(super) fn accepts_verifier(&self, verifier: Option<&str>) -> bool {
        let well_formed = verifier.is_none_or(|verifier| (43..=128).contains(&verifier.len()));
        let hashed = verifier.map(|verifier| base64url(sha256(verifier)));
        well_formed && hashed.as_deref() == self.params.get("code_challenge")
    }
}

impl Oauth {
    /// Validates an authorization request. If it refers to a pushed request, consumes that request.
    pub(crate) fn authorization(
        &mut self,
        endpoints: &Endpoints,
        request: &ServerRequest,
        params: &Params,
    ) -> Result<Authorization, ErrorResponse> {
        let authorization = self.peek_authorization(endpoints, request, params);
        self.consume_pushed(params);
        authorization
    }

    /// Like [`Self::authorization`], but keeps the pushed request, for a page that will be requested again.
    pub(crate) fn peek_authorization(
        &self,
        endpoints: &Endpoints,
        request: &ServerRequest,
        params: &Params,
    ) -> Result<Authorization, ErrorResponse> {
        let params = match params.get("request_uri") {
            None => params,
            Some(uri) => self
                .pushed
                .get(uri)
                .and_then(Expiring::live)
                .filter(|pushed| pushed.get("client_id") == params.get("client_id"))
                .ok_or_else(|| {
                    ErrorResponse::new(
                        "invalid_request_uri",
                        "The request_uri is unknown, used or expired.",
                    )
                })?,
        };
        if required(params, "response_type")? != "code" {
            return Err(ErrorResponse::new(
                "unsupported_response_type",
                "The response_type must be code.",
            ));
        }
        Authorization::new(endpoints, request, params.clone())
    }

    pub(crate) fn consume_pushed(&mut self, params: &Params) {
        self.pushed
            .remove(params.get("request_uri").unwrap_or_default());
    }

    /// Issues a single-use authorization code, bound to the request's PKCE challenge.
    pub(crate) fn issue_code(&mut self, authorization: &Authorization, grant: Grant) -> String {
        let code = random_id();
        self.codes.insert(
            code.clone(),
            Expiring::new((authorization.clone(), grant), CODE_TTL),
        );
        code
    }

    pub(super) fn push_authorization(
        &mut self,
        endpoints: &Endpoints,
        request: &ServerRequest,
    ) -> Result<ServerReply, ErrorResponse> {
        let mut params = request.form();
        params
            .0
            .push(("client_id".to_owned(), self.client(request)?));
        self.peek_authorization(endpoints, request, &params)?;
        let uri = format!("urn:ietf:params:oauth:par:request_uri:{}", random_id());
        self.pushed
            .insert(uri.clone(), Expiring::new(params, PUSHED_TTL));
        Ok(ServerReply::json(
            201,
            &json!({"request_uri": uri, "expires_in": PUSHED_TTL}),
        ))
    }
}

/// Whether a redirect URI is allowed. Any client may use any loopback address and port (RFC 8252 §7.3).
pub(crate) fn is_loopback(uri: &str) -> bool {
    Url::parse(uri)
        .is_ok_and(|url| matches!(url.host_str(), Some("127.0.0.1" | "localhost" | "[::1]")))
}
