//! WSO2 Identity Server's app-native authentication API, for a tenant named `demo`.
//!
//! This file routes requests. `session` starts and ends logins, and `flow` is the state machine in between.
//! `answer` checks submissions, `method` defines the authenticators, and `external` simulates third parties.

mod answer;
mod error;
mod external;
mod flow;
mod message;
mod method;
mod session;

use std::collections::HashMap;

use serde_json::json;

use self::answer::Selection;
use self::error::FlowError;
use self::flow::{
    AuthFlow, CUSTOM, NATIVE, SERVICE, SESSION_LIMIT, StepOutcome, UNCONFIRMED, UNSUPPORTED,
};
use super::accounts::{Account, PolicyStep};
use super::challenge::Factor;
use super::oauth::{self, Endpoints, ErrorResponse, PUBLIC_CLIENT};
use super::wire::{ServerReply, ServerRequest};
use super::{Protocol, ProviderSpec, Realm};

pub(crate) const PROVIDER: ProviderSpec = ProviderSpec {
    name: "wso2",
    path: "/t/demo",
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: ACCOUNTS,
    protocol: || Box::<Wso2Server>::default(),
};

#[rustfmt::skip]
const ACCOUNTS: &[Account] = {
    use Factor::{BackupCode, Email, MagicLink, Passkey, Push, Sms, Totp};
    &[
        Account::PASSWORD,
        Account::TOTP,
        Account::EMAIL,
        Account::MAGIC_LINK,
        Account::SMS,
        Account::PUSH,
        Account::PUSH_DENIED,
        Account::new("backup-code", "A backup code", &[PolicyStep::Verify(&[BackupCode])]),
        Account::new("menu", "A choice of methods", &[PolicyStep::Verify(&[Totp, Email, MagicLink, Sms, Push, Passkey, BackupCode])]),
        Account::TWO_FACTORS,
        Account::new("passkey", "A passkey that was enrolled on another provider", &[PolicyStep::Verify(&[Passkey])]),
        Account::new("sessions", "Too many active sessions", &[PolicyStep::Vendor(SESSION_LIMIT)]),
        Account::new("custom", "An authenticator that no client knows", &[PolicyStep::Vendor(CUSTOM)]),
        Account::new("service", "An approval by an outside service", &[PolicyStep::Vendor(SERVICE)]),
        Account::FEDERATED,
        Account::FEDERATED_TOTP,
        Account::new("federated-native", "An external provider's tokens", &[PolicyStep::Vendor(NATIVE)]),
        Account::new("unsupported", "A method that only works in a browser", &[PolicyStep::Vendor(UNSUPPORTED)]),
        Account::new("locked", "A locked account", &[PolicyStep::Unlock]),
        Account::new("expired", "An expired password, which needs the browser", &[PolicyStep::ChangePassword]),
        Account::new("unconfirmed", "An email address that is not confirmed", &[PolicyStep::Vendor(UNCONFIRMED)]),
        Account::TIMEOUT,
        Account::DENIED,
    ]
};

const ENDPOINTS: Endpoints = Endpoints {
    issuer: "/t/demo/oauth2/token",
    authorize: "/t/demo/oauth2/authorize",
    token: "/t/demo/oauth2/token",
    jwks: "/t/demo/oauth2/jwks",
    userinfo: "/t/demo/oauth2/userinfo",
    revoke: "/t/demo/oauth2/revoke",
    logout: "/t/demo/oidc/logout",
    par: Some("/t/demo/oauth2/par"),
    device: Some("/t/demo/oauth2/device_authorize"),
    extra_grants: &[],
    requires_pkce: false,
    always_issues_refresh_token: true,
};

const AUTHN: &str = "/t/demo/oauth2/authn";
const PUSH_STATUS: &str = "/t/demo/push-auth/check-status";
const EXTERNAL_SIGN_IN: &str = "/t/demo/partner/authorize";
const EXTERNAL_TOKENS: &str = "/t/demo/partner/token";
const EXTERNAL_SERVICE: &str = "/t/demo/front-desk";

#[derive(Default)]
struct Wso2Server {
    /// By `flowId`.
    flows: HashMap<String, AuthFlow>,
    /// Usernames by the hash of their `commonAuthId` cookie.
    sessions: HashMap<String, String>,
}

impl Protocol for Wso2Server {
    fn serve(&mut self, realm: &mut Realm, request: &ServerRequest) -> Option<ServerReply> {
        let is_direct = || request.form().get("response_mode") == Some("direct");
        let outcome = match request.route() {
            ("POST", path) if path.trim_end_matches('/') == ENDPOINTS.authorize && is_direct() => {
                self.authorize(realm, request)
            }
            ("POST", path) if path == ENDPOINTS.logout && is_direct() => self.logout(request),
            ("POST", path) if path == ENDPOINTS.token && self.lacks_bound_session(request) => {
                Ok(ErrorResponse::new("invalid_grant", "Invalid token binding value.").into())
            }
            ("POST", AUTHN) => self.authn(realm, request),
            ("GET", PUSH_STATUS) => Ok(self.push_status(request)),
            ("GET" | "POST", EXTERNAL_SIGN_IN) => Ok(self.external_sign_in(realm, request)),
            ("POST", EXTERNAL_TOKENS) => Ok(self.external_tokens(realm, request)),
            ("GET", EXTERNAL_SERVICE) => Ok(self.external_service(request)),
            _ => return oauth::serve(realm, &ENDPOINTS, request),
        };
        Some(outcome.unwrap_or_else(ServerReply::from))
    }

    fn enrolls_passkeys(&self) -> bool {
        false
    }
}

impl Wso2Server {
    fn authn(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, FlowError> {
        let selection = Selection::read(request)?;
        // `report` stores the flow again only if it continues, so any fatal error ends it.
        let mut flow = self
            .flows
            .remove(&selection.flow_id)
            .ok_or(FlowError::UNKNOWN_FLOW)?;
        let progress = flow.answer(&selection, realm, request)?;
        Ok(self.report(flow, progress, realm, request))
    }

    fn report(
        &mut self,
        flow: AuthFlow,
        progress: StepOutcome,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> ServerReply {
        let failure = match progress {
            StepOutcome::Done(user) => return self.sign_in(&flow.authorization, &user, realm),
            StepOutcome::Prompt => None,
            StepOutcome::Failed(reason) => Some(reason),
        };
        let reply = ServerReply::json(200, &flow.describe(failure, request));
        self.flows.insert(flow.id.clone(), flow);
        reply
    }

    /// Reports `COMPLETED` only once for each push. An unknown id is always `PENDING`.
    fn push_status(&mut self, request: &ServerRequest) -> ServerReply {
        let answered = self
            .flow_waiting_for(request.query.get("pushAuthId"))
            .and_then(|flow| flow.prompt.as_mut())
            .is_some_and(method::ActiveMethod::poll_push);
        let status = if answered { "COMPLETED" } else { "PENDING" };
        ServerReply::json(200, &json!({"status": status}))
    }

    /// Finds the flow whose current prompt has this handle.
    fn flow_waiting_for(&mut self, handle: Option<&str>) -> Option<&mut AuthFlow> {
        let handle = handle?;
        self.flows.values_mut().find(|flow| {
            flow.prompt
                .as_ref()
                .is_some_and(|prompt| prompt.handle == handle)
        })
    }
}
