//! The start and end of a login: the authorization request, the code, single sign-on and logout.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::error::FlowError;
use super::flow::{AuthFlow, StepOutcome};
use super::{ENDPOINTS, Wso2Server};
use crate::demo::Realm;
use crate::demo::oauth::{Authorization, ErrorResponse, Grant};
use crate::demo::util::{hex, random_id, sha256, unverified_claims};
use crate::demo::wire::{ServerReply, ServerRequest, set, text_at, with_query};

const COOKIE: &str = "commonAuthId";
const ERROR_PAGE: &str = "/t/demo/authenticationendpoint/oauth2_error.do";
/// The client attestation that the `attested` variant accepts in place of one from an app store.
const ATTESTATION: &str = "demo-attestation";

impl Wso2Server {
    pub(super) fn authorize(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, FlowError> {
        let form = request.form();
        let names: HashSet<_> = form.0.iter().map(|(name, _)| name).collect();
        if names.len() < form.0.len() {
            return Ok(ServerReply::empty(400));
        }
        let authorization = match realm.oauth.authorization(&ENDPOINTS, request, &form) {
            Ok(authorization) => authorization,
            Err(oauth_error) => return refuse(&oauth_error, request),
        };
        realm
            .oauth
            .client(request)
            .map_err(|_| FlowError::UNAUTHORIZED)?;
        let wants = |variant| authorization.wants(variant);
        if wants("attested") && request.header("x-client-attestation") != Some(ATTESTATION) {
            return Err(FlowError::UNAUTHORIZED
                .with_description("The client attestation is missing or wrong."));
        }
        if wants("no-native") {
            return Err(FlowError::NOT_ENABLED);
        }
        if wants("par") && form.get("request_uri").is_none() {
            let oauth_error = ErrorResponse::new("invalid_request", "PAR request is mandatory.");
            return Ok(error_page(&oauth_error, request));
        }
        if wants("false-success") {
            let error =
                json!({"error": "login_required", "error_description": "Authentication required"});
            return Ok(completed(&authorization, error));
        }

        let session = session_key(request, authorization.params.get("sessionId"))
            .filter(|_| authorization.params.get("prompt") != Some("login"))
            .and_then(|key| self.sessions.get_key_value(&key));
        Ok(match session {
            Some((key, user)) => code(&authorization, user, key, realm),
            None => {
                let flow = AuthFlow::new(authorization, realm, request);
                self.report(flow, StepOutcome::Prompt, realm, request)
            }
        })
    }

    pub(super) fn sign_in(
        &mut self,
        authorization: &Authorization,
        user: &str,
        realm: &mut Realm,
    ) -> ServerReply {
        let cookie = random_id();
        let key = hex(&sha256(&cookie));
        let reply = code(authorization, user, &key, realm);
        self.sessions.insert(key, user.to_owned());
        reply.with_cookie(COOKIE, &cookie)
    }

    /// Whether to reject a refresh by the client `authtui-bound`, whose tokens are bound to the session
    /// cookie, because the request has no valid session.
    pub(super) fn lacks_bound_session(&self, request: &ServerRequest) -> bool {
        let form = request.form();
        form.get("client_id") == Some("authtui-bound")
            && form.get("grant_type") == Some("refresh_token")
            && session_key(request, None).is_none_or(|key| !self.sessions.contains_key(&key))
    }

    pub(super) fn logout(&mut self, request: &ServerRequest) -> Result<ServerReply, FlowError> {
        let claims = request
            .form()
            .get("id_token_hint")
            .and_then(unverified_claims);
        let hinted = claims.as_ref().map(|claims| text_at(claims, "/isk"));
        session_key(request, hinted)
            .and_then(|key| self.sessions.remove(&key))
            .map(|_| ServerReply::empty(200))
            .ok_or(FlowError::INVALID_LOGOUT)
    }
}

/// Identifies the session by its cookie, or else by `named`. Even a stale cookie takes precedence.
fn session_key(request: &ServerRequest, named: Option<&str>) -> Option<String> {
    let by_cookie = request.cookie(COOKIE).map(|cookie| hex(&sha256(cookie)));
    by_cookie.or(named.map(str::to_owned))
}

fn code(
    authorization: &Authorization,
    user: &str,
    session_key: &str,
    realm: &mut Realm,
) -> ServerReply {
    let mut grant = Grant::new(authorization, user);
    grant.id_claims.insert("isk".into(), session_key.into());
    let code = realm.oauth.issue_code(authorization, grant);
    completed(
        authorization,
        json!({"code": code, "session_state": random_id()}),
    )
}

/// Builds the final response. WSO2 reports any redirect parameters as a success, even an OAuth error.
fn completed(authorization: &Authorization, mut data: Value) -> ServerReply {
    if let Some(state) = authorization.params.get("state") {
        set(&mut data, "state", state);
    }
    if !authorization.wants("flat") {
        data = json!({"flowStatus": "SUCCESS_COMPLETED", "authData": data});
    }
    ServerReply::json(200, &data)
}

fn refuse(oauth_error: &ErrorResponse, request: &ServerRequest) -> Result<ServerReply, FlowError> {
    let ErrorResponse { error, description } = oauth_error;
    match *error {
        "invalid_client" => Ok(ServerReply::json(
            400,
            &json!({"error": "Bad Request", "error_description": description}),
        )),
        "invalid_request_uri" => Ok(error_page(oauth_error, request)),
        _ => Err(FlowError::INVALID_REQUEST.with_description(format!("{error} - {description}"))),
    }
}

fn error_page(oauth_error: &ErrorResponse, request: &ServerRequest) -> ServerReply {
    let fields = [
        ("oauthErrorCode", oauth_error.error),
        ("oauthErrorMsg", &oauth_error.description),
    ];
    ServerReply::redirect(&with_query(&request.url(ERROR_PAGE), &fields))
}
