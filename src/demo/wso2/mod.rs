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
use self::error::Fatal;
use self::flow::{
    CUSTOM, Flow, NATIVE, Progress, SERVICE, SESSION_LIMIT, UNCONFIRMED, UNSUPPORTED,
};
use super::accounts::{Account, Step};
use super::challenge::Factor;
use super::oauth::{self, Endpoints, PUBLIC_CLIENT, Refusal};
use super::wire::{Reply, Request};
use super::{Dialect, Provider, Realm};

pub(crate) const PROVIDER: Provider = Provider {
    name: "wso2",
    path: "/t/demo",
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: ACCOUNTS,
    dialect: || Box::<Wso2>::default(),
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
        Account::new("backup-code", "A backup code", &[Step::Verify(&[BackupCode])]),
        Account::new("menu", "A choice of methods", &[Step::Verify(&[Totp, Email, MagicLink, Sms, Push, Passkey, BackupCode])]),
        Account::TWO_FACTORS,
        Account::new("passkey", "A passkey that was enrolled on another provider", &[Step::Verify(&[Passkey])]),
        Account::new("sessions", "Too many active sessions", &[Step::Own(SESSION_LIMIT)]),
        Account::new("custom", "An authenticator that no client knows", &[Step::Own(CUSTOM)]),
        Account::new("service", "An approval by an outside service", &[Step::Own(SERVICE)]),
        Account::FEDERATED,
        Account::FEDERATED_TOTP,
        Account::new("federated-native", "An external provider's tokens", &[Step::Own(NATIVE)]),
        Account::new("unsupported", "A method that only works in a browser", &[Step::Own(UNSUPPORTED)]),
        Account::new("locked", "A locked account", &[Step::Unlock]),
        Account::new("expired", "An expired password, which needs the browser", &[Step::ChangePassword]),
        Account::new("unconfirmed", "An email address that is not confirmed", &[Step::Own(UNCONFIRMED)]),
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
    more_grants: &[],
    requires_pkce: false,
    always_refreshes: true,
};

const AUTHN: &str = "/t/demo/oauth2/authn";
const PUSH_STATUS: &str = "/t/demo/push-auth/check-status";
const EXTERNAL_SIGN_IN: &str = "/t/demo/partner/authorize";
const EXTERNAL_TOKENS: &str = "/t/demo/partner/token";
const EXTERNAL_SERVICE: &str = "/t/demo/front-desk";

#[derive(Default)]
struct Wso2 {
    /// By `flowId`.
    flows: HashMap<String, Flow>,
    /// Usernames by the hash of their `commonAuthId` cookie.
    sessions: HashMap<String, String>,
}

impl Dialect for Wso2 {
    fn serve(&mut self, realm: &mut Realm, request: &Request) -> Option<Reply> {
        let is_direct = || request.form().get("response_mode") == Some("direct");
        let outcome = match request.route() {
            ("POST", path) if path.trim_end_matches('/') == ENDPOINTS.authorize && is_direct() => {
                self.authorize(realm, request)
            }
            ("POST", path) if path == ENDPOINTS.logout && is_direct() => self.logout(request),
            ("POST", path) if path == ENDPOINTS.token && self.lacks_bound_session(request) => {
                Ok(Refusal::new("invalid_grant", "Invalid token binding value.").into())
            }
            ("POST", AUTHN) => self.authn(realm, request),
            ("GET", PUSH_STATUS) => Ok(self.push_status(request)),
            ("GET" | "POST", EXTERNAL_SIGN_IN) => Ok(self.external_sign_in(realm, request)),
            ("POST", EXTERNAL_TOKENS) => Ok(self.external_tokens(realm, request)),
            ("GET", EXTERNAL_SERVICE) => Ok(self.external_service(request)),
            _ => return oauth::serve(realm, &ENDPOINTS, request),
        };
        Some(outcome.unwrap_or_else(Reply::from))
    }

    fn enrolls_passkeys(&self) -> bool {
        false
    }
}

impl Wso2 {
    fn authn(&mut self, realm: &mut Realm, request: &Request) -> Result<Reply, Fatal> {
        let selection = Selection::read(request)?;
        // `report` stores the flow again only if it continues, so any fatal error ends it.
        let mut flow = self
            .flows
            .remove(&selection.flow_id)
            .ok_or(Fatal::UNKNOWN_FLOW)?;
        let progress = flow.answer(&selection, realm, request)?;
        Ok(self.report(flow, progress, realm, request))
    }

    fn report(
        &mut self,
        flow: Flow,
        progress: Progress,
        realm: &mut Realm,
        request: &Request,
    ) -> Reply {
        let failure = match progress {
            Progress::Done(user) => return self.sign_in(&flow.authorization, &user, realm),
            Progress::Prompt => None,
            Progress::Failed(reason) => Some(reason),
        };
        let reply = Reply::json(200, &flow.describe(failure, request));
        self.flows.insert(flow.id.clone(), flow);
        reply
    }

    /// Reports `COMPLETED` only once for each push. An unknown id is always `PENDING`.
    fn push_status(&mut self, request: &Request) -> Reply {
        let answered = self
            .flow_waiting_for(request.query.get("pushAuthId"))
            .and_then(|flow| flow.prompt.as_mut())
            .is_some_and(method::Prompt::poll_push);
        let status = if answered { "COMPLETED" } else { "PENDING" };
        Reply::json(200, &json!({"status": status}))
    }

    /// Finds the flow whose current prompt has this handle.
    fn flow_waiting_for(&mut self, handle: Option<&str>) -> Option<&mut Flow> {
        let handle = handle?;
        self.flows.values_mut().find(|flow| {
            flow.prompt
                .as_ref()
                .is_some_and(|prompt| prompt.handle == handle)
        })
    }
}
