//! Okta Identity Engine: the interaction code flow and the IDX API.
//!
//! This file routes. `transaction` follows the policy, `submit` and `enroll` judge what is posted,
//! and `view` describes the current step, with help from `verify` and `enroll`.

mod authenticator;
mod enroll;
mod ion;
mod submit;
mod transaction;
mod verify;
mod view;

use serde_json::json;

use self::ion::Message;
use self::transaction::{FASTPASS, GRANULAR_CONSENT, Stage, Transaction};
use super::accounts::{Account, Step};
use super::challenge::Factor;
use super::oauth::{self, Authorization, Endpoints, PUBLIC_CLIENT, Refusal};
use super::util::random_id;
use super::wire::{Reply, Request, text_at};
use super::{Dialect, Provider, Realm, browser};

pub const PROVIDER: Provider = Provider {
    name: "okta",
    path: "",
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: ACCOUNTS,
    dialect: || Box::<Okta>::default(),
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
        Account::menu(&[Step::Verify(&[
            Totp, SpareTotp, Email, Sms, Voice, Push, Question,
        ])]),
        Account::TWO_FACTORS,
        Account::REMEMBER,
        Account::enroll(&[Step::Enroll(&[
            Totp, Email, Sms, Voice, Push, Question, Passkey,
        ])]),
        Account::SKIP,
        Account::PASSKEY,
        Account::new(
            "fastpass",
            "Okta FastPass, or else an authenticator app",
            &[Step::Own(FASTPASS)],
        ),
        Account::EXPIRED,
        Account::EXPIRING,
        Account::RECOVERY,
        Account::LOCKED,
        Account::CONSENT,
        Account::new(
            "consent-granular",
            "Consent, scope by scope",
            &[Step::Own(GRANULAR_CONSENT)],
        ),
        Account::PROFILE,
        Account::FEDERATED,
        Account::FEDERATED_TOTP,
        Account::TIMEOUT,
        Account::DENIED,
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
    more_grants: &["interaction_code"],
    requires_pkce: true,
    always_refreshes: false,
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
const SESSION_COOKIE: &str = "idx";
const MAGIC_LINK: &str = "/email/verify";
const EXTERNAL_PROVIDER: &str = "/sso/idps/demo";
/// Where Okta Verify, or a stand-in for it, posts the `challengeRequest` that it was given.
const FASTPASS_REPORT: &str = "/idp/authenticators/verify";

#[derive(Default)]
struct Okta {
    transactions: Vec<Transaction>,
}

impl Dialect for Okta {
    fn serve(&mut self, realm: &mut Realm, request: &Request) -> Option<Reply> {
        Some(match request.route() {
            ("GET", "/.well-known/okta-organization") => {
                Reply::json(200, &json!({"id": "00odemo", "pipeline": "idx"}))
            }
            ("POST", "/oauth2/v1/interact") => self
                .interact(realm, &ORG, request)
                .unwrap_or_else(Reply::from),
            ("POST", "/oauth2/default/v1/interact") => self
                .interact(realm, &CUSTOM, request)
                .unwrap_or_else(Reply::from),
            ("GET", MAGIC_LINK) => self.open_magic_link(request),
            ("GET" | "POST", EXTERNAL_PROVIDER) => self.federate(realm, request),
            ("POST", FASTPASS_REPORT) => self.report_fastpass(request),
            ("POST", path) if let Some(action) = path.strip_prefix(IDX) => {
                self.idx(realm, request, action)
            }
            (_, path) => {
                if path == ORG.logout || path == CUSTOM.logout {
                    self.end_session(realm, request);
                }
                return oauth::serve(realm, &ORG, request)
                    .or_else(|| oauth::serve(realm, &CUSTOM, request));
            }
        })
    }
}

impl Okta {
    fn interact(
        &mut self,
        realm: &mut Realm,
        endpoints: &Endpoints,
        request: &Request,
    ) -> Result<Reply, Refusal> {
        realm.oauth.client(request)?;
        let authorization = Authorization::new(endpoints, request, request.form())?;
        if authorization.wants("no-native") {
            return Err(Refusal::new(
                "unauthorized_client",
                "The client is not authorized to use the provided grant type.",
            ));
        }
        let device = request.cookie("DT").map_or_else(random_id, str::to_owned);
        let mut transaction = Transaction::new(
            authorization,
            request.url(endpoints.token),
            &device,
            realm,
            request,
        );
        transaction.follow_link(realm, request);
        let reply = Reply::json(
            200,
            &json!({"interaction_handle": transaction.interaction_handle}),
        );
        self.transactions.push(transaction);
        Ok(reply.with_cookie("DT", &device))
    }

    fn idx(&mut self, realm: &mut Realm, request: &Request, action: &str) -> Reply {
        let Some(body) = request.json() else {
            return Reply::json(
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
                    && transaction.interaction_handle == text_at(&body, "/interactionHandle")
        }) else {
            return view::bare(&Message::EXPIRED);
        };
        let refusal = if introspecting {
            None
        } else {
            transaction.submit(realm, request, action, &body).err()
        };
        let reply = view::reply(transaction, realm, request, refusal);
        match transaction.stage {
            Stage::Done { .. } => reply.with_cookie(SESSION_COOKIE, &transaction.session),
            _ => reply,
        }
    }

    /// As at Okta, it takes both the cookie and an ID token to end a session.
    fn end_session(&mut self, realm: &Realm, request: &Request) {
        let session = request.cookie(SESSION_COOKIE);
        let session = session.filter(|_| request.query.get("id_token_hint").is_some());
        let is_named = |transaction: &mut Transaction| Some(&*transaction.session) == session;
        for ended in self.transactions.extract_if(.., is_named) {
            realm.outbox.hint(&ended.user, "Your session has ended.");
        }
    }

    fn open_magic_link(&mut self, request: &Request) -> Reply {
        match self.by_ticket(request) {
            Some(transaction) if transaction.awaits_mail() => {
                transaction.confirmed_elsewhere = true;
                browser::notice(200, "Verified. You can return to your terminal.")
            }
            _ => browser::notice(400, "This link has expired."),
        }
    }

    fn federate(&mut self, realm: &mut Realm, request: &Request) -> Reply {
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
        let result = match &transaction.stage {
            Stage::Done { code } => ("interaction_code", code.as_str()),
            _ => ("error", "interaction_required"),
        };
        Reply::redirect(&transaction.authorization.redirect(&[result]))
    }

    fn report_fastpass(&mut self, request: &Request) -> Reply {
        let body = request.json().unwrap_or_default();
        let reported = text_at(&body, "/challengeRequest");
        let asked = |transaction: &&mut Transaction| match &transaction.stage {
            Stage::FastPass { challenge } => challenge == reported,
            _ => false,
        };
        let Some(transaction) = self.transactions.iter_mut().find(asked) else {
            return Reply::text(400, "No login is waiting for that challenge.");
        };
        transaction.confirmed_elsewhere = true;
        Reply::empty(204)
    }

    fn by_ticket(&mut self, request: &Request) -> Option<&mut Transaction> {
        let ticket = request.query.get("token")?;
        self.transactions
            .iter_mut()
            .find(|transaction| transaction.ticket == ticket)
    }
}
