//! Okta Identity Engine's IDX API. A login starts with the Interaction Code grant or at the hosted page.
//!
//! This file routes requests. `transaction` is the state machine of a login, `submit` handles posted forms,
//! and `view` builds the response for the current step from the parts in `ion` and `authenticator`. `verify`
//! builds the second-factor responses, and `enroll` covers enrollment. `hosted` and `aws` serve the browser
//! entry points, and `session` tracks single sign-on.

mod authenticator;
mod aws;
mod enroll;
mod hosted;
mod ion;
mod session;
mod submit;
mod transaction;
mod verify;
mod view;

use std::collections::HashMap;

use serde_json::json;

use self::ion::IdxMessage;
use self::session::Sessions;
use self::transaction::{Destination, FASTPASS, GRANULAR_CONSENT, IdxStage, Transaction};
use super::accounts::{Account, PolicyStep};
use super::challenge::Factor;
use super::oauth::{self, Authorization, Endpoints, ErrorResponse, PUBLIC_CLIENT};
use super::wire::{ServerReply, ServerRequest, text_at};
use super::{Protocol, ProviderSpec, Realm, browser};

pub(crate) const PROVIDER: ProviderSpec = ProviderSpec {
    name: "okta",
    path: "",
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: ACCOUNTS,
    protocol: || Box::<OktaServer>::default(),
};

const ACCOUNTS: &[Account] = {
    use Factor::{Email, Passkey, Push, Question, Sms, SpareTotp, Totp, Voice};
    &[
        Account::PASSWORD,
        Account::TOTP,
        Account::EMAIL,
        Account::MAGIC_LINK,
        Account::SMS,
        Account::VOICE,
        Account::PUSH,
        Account::PUSH_NUMBER,
        Account::PUSH_DENIED,
        Account::QUESTION,
        Account::menu(&[PolicyStep::Verify(&[
            Totp, SpareTotp, Email, Sms, Voice, Push, Question,
        ])]),
        Account::TWO_FACTORS,
        Account::REMEMBER,
        Account::enroll(&[PolicyStep::Enroll(&[
            Totp, Email, Sms, Voice, Push, Question, Passkey,
        ])]),
        Account::SKIP,
        Account::PASSKEY,
        Account::new(
            "fastpass",
            "Okta FastPass, or else an authenticator app",
            &[PolicyStep::Vendor(FASTPASS)],
        ),
        Account::EXPIRED,
        Account::EXPIRING,
        Account::RECOVERY,
        Account::LOCKED,
        Account::CONSENT,
        Account::new(
            "consent-granular",
            "Consent, scope by scope",
            &[PolicyStep::Vendor(GRANULAR_CONSENT)],
        ),
        Account::PROFILE,
        Account::FEDERATED,
        Account::FEDERATED_TOTP,
        Account::TIMEOUT,
        Account::DENIED,
        Account::new("roles", "Several AWS roles, in two accounts", &[]),
        Account::new("no-roles", "No AWS role", &[]),
    ]
};

const ORG: Endpoints = Endpoints {
    issuer: "",
    authorize: "/oauth2/v1/authorize",
    token: "/oauth2/v1/token",
    jwks: "/oauth2/v1/keys",
    userinfo: "/oauth2/v1/userinfo",
    revoke: "/oauth2/v1/revoke",
    logout: "/oauth2/v1/logout",
    par: Some("/oauth2/v1/par"),
    device: Some("/oauth2/v1/device/authorize"),
    extra_grants: &["interaction_code"],
    requires_pkce: true,
    always_issues_refresh_token: false,
};

const CUSTOM: Endpoints = Endpoints {
    issuer: "/oauth2/default",
    authorize: "/oauth2/default/v1/authorize",
    token: "/oauth2/default/v1/token",
    jwks: "/oauth2/default/v1/keys",
    userinfo: "/oauth2/default/v1/userinfo",
    revoke: "/oauth2/default/v1/revoke",
    logout: "/oauth2/default/v1/logout",
    par: Some("/oauth2/default/v1/par"),
    device: Some("/oauth2/default/v1/device/authorize"),
    ..ORG
};

const IDX: &str = "/idp/idx";
const DEVICE_COOKIE: &str = "DT";
const SESSION_COOKIE: &str = "idx";
const MAGIC_LINK: &str = "/email/verify";
const EXTERNAL_PROVIDER: &str = "/sso/idps/demo";
/// Where Okta Verify, or a mock of it, posts the `challengeRequest` that it received.
const FASTPASS_REPORT: &str = "/idp/authenticators/verify";

#[derive(Default)]
struct OktaServer {
    transactions: Vec<Transaction>,
    sessions: Sessions,
    /// Usernames by unused web SSO token.
    web_sso_tokens: HashMap<String, String>,
}

impl Protocol for OktaServer {
    fn serve(&mut self, realm: &mut Realm, request: &ServerRequest) -> Option<ServerReply> {
        Some(match request.route() {
            ("GET", "/.well-known/okta-organization") => {
                ServerReply::json(200, &json!({"id": "00odemo", "pipeline": "idx"}))
            }
            ("POST", "/oauth2/v1/interact") => self
                .interact(realm, &ORG, request)
                .unwrap_or_else(ServerReply::from),
            ("POST", "/oauth2/default/v1/interact") => self
                .interact(realm, &CUSTOM, request)
                .unwrap_or_else(ServerReply::from),
            ("GET", path) if path == ORG.authorize => self.authorize(realm, &ORG, request),
            ("GET", path) if path == CUSTOM.authorize => self.authorize(realm, &CUSTOM, request),
            ("GET", hosted::SUCCESS) => self.follow_success(request),
            ("GET" | "POST", path) if aws::is_app_link(path) => self.open_app(realm, request),
            ("POST", path)
                if path == ORG.token
                    && request.form().get("grant_type") == Some(aws::TOKEN_EXCHANGE) =>
            {
                self.exchange(realm, request)
                    .unwrap_or_else(ServerReply::from)
            }
            ("GET" | "POST", aws::WEB_SSO) => self.redeem_web_sso(request),
            ("DELETE", "/api/v1/sessions/me") => {
                ServerReply::empty(if self.sessions.end(realm, request) {
                    204
                } else {
                    404
                })
            }
            ("GET", MAGIC_LINK) => self.open_magic_link(request),
            ("GET" | "POST", EXTERNAL_PROVIDER) => self.federate(realm, request),
            ("POST", FASTPASS_REPORT) => self.report_fastpass(request),
            ("POST", path) if let Some(action) = path.strip_prefix(IDX) => {
                self.idx(realm, request, action)
            }
            (_, path) => {
                // As at Okta, ending a session requires both the cookie and an ID token.
                let is_logout = path == ORG.logout || path == CUSTOM.logout;
                if is_logout && request.query.get("id_token_hint").is_some() {
                    self.sessions.end(realm, request);
                }
                return oauth::serve(realm, &ORG, request)
                    .or_else(|| oauth::serve(realm, &CUSTOM, request));
            }
        })
    }
}

impl OktaServer {
    fn interact(
        &mut self,
        realm: &mut Realm,
        endpoints: &Endpoints,
        request: &ServerRequest,
    ) -> Result<ServerReply, ErrorResponse> {
        let mut params = request.form();
        if request.header("authorization").is_some() && params.get("client_id").is_some() {
            return Err(ErrorResponse::new(
                "invalid_request",
                "Cannot supply multiple client credentials.",
            ));
        }
        let client_id = realm.oauth.client(request)?;
        params.0.push(("client_id".to_owned(), client_id));
        let authorization = Authorization::new(endpoints, request, params)?;
        if authorization.wants("no-native") {
            return Err(ErrorResponse::new(
                "unauthorized_client",
                "The client is not authorized to use the provided grant type.",
            ));
        }
        let token_url = request.url(endpoints.token);
        let destination = Destination::InteractionCode { token_url };
        let mut transaction = Transaction::new(authorization, destination, realm, request);
        transaction.follow_link(realm, request);
        let reply = ServerReply::json(
            200,
            &json!({"interaction_handle": transaction.interaction_handle}),
        )
        .with_cookie(DEVICE_COOKIE, &transaction.device);
        self.transactions.push(transaction);
        Ok(reply)
    }

    fn idx(&mut self, realm: &mut Realm, request: &ServerRequest, action: &str) -> ServerReply {
        let Some(body) = request.json() else {
            return ServerReply::json(
                400,
                &json!({
                    "errorCode": "E0000003",
                    "errorSummary": "The request body was not well-formed.",
                    "errorCauses": [],
                }),
            );
        };
        let introspecting = action == "/introspect";
        let state_handle = text_at(
            &body,
            if introspecting {
                "/stateToken"
            } else {
                "/stateHandle"
            },
        );
        let Some(transaction) = self.transactions.iter_mut().find(|transaction| {
            transaction.state_handle == state_handle
                || introspecting
                    && transaction.interaction_handle
                        == text_at(&body, transaction.handle_pointer())
        }) else {
            return view::message_only(&IdxMessage::EXPIRED);
        };
        let error = if introspecting {
            self.sessions.resume(transaction, realm, request);
            None
        } else {
            transaction.submit(realm, request, action, &body).err()
        };
        let reply = view::reply(transaction, realm, request, error);
        match (&transaction.stage, &transaction.destination) {
            (IdxStage::Done { .. }, Destination::InteractionCode { .. }) => {
                reply.with_cookie(SESSION_COOKIE, self.sessions.open(transaction))
            }
            _ => reply,
        }
    }

    fn open_magic_link(&mut self, request: &ServerRequest) -> ServerReply {
        match self.by_ticket(request) {
            Some(transaction) if transaction.awaits_mail() => {
                transaction.confirmed_out_of_band = true;
                browser::notice(200, "Verified. You can return to your terminal.")
            }
            _ => browser::notice(400, "This link has expired."),
        }
    }

    fn federate(&mut self, realm: &mut Realm, request: &ServerRequest) -> ServerReply {
        let Some(transaction) = self
            .by_ticket(request)
            .filter(|transaction| transaction.offers_federation())
        else {
            return browser::notice(400, "This link has expired.");
        };
        match browser::sign_in(realm, request, "Sign in to the external provider") {
            Ok(user) => transaction.federated(&user, realm, request),
            Err(page) => return page,
        }
        let result = match (&transaction.stage, &transaction.destination) {
            (IdxStage::Done { .. }, Destination::Aws) => {
                return aws::saml_form(&transaction.user, request);
            }
            (_, Destination::Aws) => return browser::notice(400, "This account needs a terminal."),
            (IdxStage::Done { code }, Destination::Redirect) => ("code", code.as_str()),
            (IdxStage::Done { code }, _) => ("interaction_code", code.as_str()),
            _ => ("error", "interaction_required"),
        };
        ServerReply::redirect(&transaction.authorization.redirect(&[result]))
    }

    fn report_fastpass(&mut self, request: &ServerRequest) -> ServerReply {
        let body = request.json().unwrap_or_default();
        let reported = text_at(&body, "/challengeRequest");
        let asked = |transaction: &&mut Transaction| match &transaction.stage {
            IdxStage::FastPass { challenge } => challenge == reported,
            _ => false,
        };
        let Some(transaction) = self.transactions.iter_mut().find(asked) else {
            return ServerReply::text(400, "No login is waiting for that challenge.");
        };
        transaction.confirmed_out_of_band = true;
        ServerReply::empty(204)
    }

    fn by_ticket(&mut self, request: &ServerRequest) -> Option<&mut Transaction> {
        let ticket = request.query.get("token")?;
        self.transactions
            .iter_mut()
            .find(|transaction| transaction.ticket == ticket)
    }
}
