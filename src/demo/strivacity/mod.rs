//! Strivacity's Journey Flow API.
//!
//! This file routes requests. `session` is the state machine of a login. `submit` handles a posted form after
//! `validate` has checked it. `screens` and `profile` build each step's screen from the parts in `widgets`.

mod profile;
mod screens;
mod session;
mod submit;
mod validate;
mod widgets;

use std::collections::HashMap;

use serde_json::{Value, json};

use self::session::{
    BIOMETRICS, CLOSE, HOSTED, KeyKind, PASSKEY_OFFER, SECURITY_KEY, Session, Stage,
    UNKNOWN_WIDGET, WIDGETS,
};
use super::accounts::{Account, Step};
use super::challenge::Factor;
use super::oauth::{self, Authorization, Endpoints, Grant, PUBLIC_CLIENT, Refusal};
use super::util::random_id;
use super::wire::{Reply, Request, with, with_query};
use super::{Dialect, Provider, Realm, browser};

pub(crate) const PROVIDER: Provider = Provider {
    name: "strivacity",
    path: ENDPOINTS.issuer,
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: ACCOUNTS,
    dialect: || Box::<Strivacity>::default(),
};

const ACCOUNTS: &[Account] = {
    use Factor::{Email, MagicLink, Passkey, Sms, SpareTotp, Totp, Voice};
    &[
        Account::PASSWORD,
        Account::TOTP,
        Account::EMAIL,
        Account::MAGIC_LINK,
        Account::SMS,
        Account::VOICE,
        Account::menu(&[Step::Verify(&[
            Totp, SpareTotp, Email, MagicLink, Sms, Voice,
        ])]),
        Account::TWO_FACTORS,
        Account::REMEMBER,
        Account::enroll(&[Step::Enroll(&[Totp, Email, Sms, Passkey])]),
        Account::SKIP,
        Account::PASSKEY,
        Account::new(
            "passkey-offer",
            "A passkey enrolment that can be skipped",
            &[Step::Own(PASSKEY_OFFER)],
        ),
        Account::new(
            "biometrics",
            "The device's fingerprint reader, which needs the browser",
            &[Step::Own(BIOMETRICS)],
        ),
        Account::new(
            "security-key",
            "Enrols a security key, then asks for it",
            &[Step::Own(SECURITY_KEY)],
        ),
        Account::EXPIRED,
        Account::EXPIRING,
        Account::RECOVERY,
        Account::LOCKED,
        Account::CONSENT,
        Account::PROFILE,
        Account::new(
            "widgets",
            "Every widget and validator",
            &[Step::Own(WIDGETS)],
        ),
        Account::new(
            "unknown-widget",
            "A widget that needs the browser",
            &[Step::Own(UNKNOWN_WIDGET)],
        ),
        Account::new(
            "hosted",
            "A login that ends in the browser",
            &[Step::Own(HOSTED)],
        ),
        Account::FEDERATED,
        Account::FEDERATED_TOTP,
        Account::new(
            "close",
            "A journey that ends with no tokens",
            &[Step::Own(CLOSE)],
        ),
        Account::TIMEOUT,
        Account::DENIED,
    ]
};

const ENDPOINTS: Endpoints = Endpoints {
    issuer: "/strivacity/",
    authorize: AUTHORIZE,
    token: "/strivacity/oauth2/token",
    jwks: "/strivacity/.well-known/jwks.json",
    userinfo: "/strivacity/userinfo",
    revoke: "/strivacity/oauth2/revoke",
    logout: LOGOUT,
    par: None,
    device: None,
    more_grants: &[],
    requires_pkce: true,
    always_refreshes: false,
};

const AUTHORIZE: &str = "/strivacity/oauth2/auth";
const LOGOUT: &str = "/strivacity/oauth2/sessions/logout";
/// The intermediate redirect in the older style of authorization, which the `location` variant selects.
const LOGIN: &str = "/provider/login";
const ERROR_PAGE: &str = "/oauth2/error";
const HOSTED_PAGE: &str = "/provider/flow";
const MAGIC_LINK: &str = "/provider/magic-link";
const FINALIZE: &str = "/provider/oauth2/v1/finish";
/// The client's Entry URL, which mailed links point to.
const ENTRY_URL: &str = "/strivacity/entry";
const FORM: &str = "/flow/api/v1/form/";
const SESSION_COOKIE: &str = "sty_session";
const KEPT_COOKIE: &str = "sty_kept";
const DEVICE_COOKIE: &str = "sty_device";

#[derive(Default)]
struct Strivacity {
    sessions: Vec<Session>,
    entries: Entries,
}

/// The user and first step of each emailed link, by the link's `challenge` parameter.
type Entries = HashMap<String, (String, Step)>;

impl Dialect for Strivacity {
    fn serve(&mut self, realm: &mut Realm, request: &Request) -> Option<Reply> {
        Some(match request.route() {
            // Only the SDKs send `sdk`, so a request without it comes from a browser.
            ("GET", AUTHORIZE) if request.query.get("sdk").is_some() => {
                self.authorize(realm, request)
            }
            ("GET", AUTHORIZE) if request.query.get("demo") == Some("no-login-page") => {
                self.authorize(realm, request)
            }
            ("GET", LOGIN) => {
                self.with_ticket(request, |session| Reply::redirect(&session.start_url()))
            }
            ("GET", LOGOUT) => {
                self.sessions.retain(|session| !session.is_kept_by(request));
                return oauth::serve(realm, &ENDPOINTS, request);
            }
            ("GET", ERROR_PAGE) => browser::notice(200, "The request could not be completed."),
            ("POST", "/flow/api/v1/init") => self.step(realm, request, None),
            ("POST", path) if let Some(form) = path.strip_prefix(FORM) => {
                self.step(realm, request, Some(form))
            }
            ("GET", FINALIZE) => {
                self.with_ticket(request, |session| finalize(session, realm, request))
            }
            ("GET" | "POST", HOSTED_PAGE) => {
                self.with_ticket(request, |session| hosted(session, realm, request))
            }
            ("GET", MAGIC_LINK) => self.open_magic_link(request),
            ("GET", ENTRY_URL) => {
                browser::notice(200, "Give this page's address to authtui login --link.")
            }
            ("GET", "/provider/flow/entry") => {
                self.enter(realm, request).unwrap_or_else(Reply::from)
            }
            _ => return oauth::serve(realm, &ENDPOINTS, request),
        })
    }
}

impl Strivacity {
    fn authorize(&mut self, realm: &mut Realm, request: &Request) -> Reply {
        let authorization = match realm
            .oauth
            .authorization(&ENDPOINTS, request, &request.query)
        {
            Ok(authorization) => authorization,
            Err(Refusal { error, description }) => {
                let fields = [("error", error), ("error_description", &description)];
                return Reply::redirect(&with_query(&request.url(ERROR_PAGE), &fields));
            }
        };
        let mut session = Session::new(authorization, request);
        if session.authorization.wants("no-native") {
            let why = "The client does not use the Journey Flow API.";
            return session.result(&[("error", "unauthorized_client"), ("error_description", why)]);
        }
        let kept = self.sessions.iter().find(|kept| kept.is_kept_by(request));
        let signed_in = match kept {
            _ if session.authorization.wants("signed-in") => Some(Account::PASSWORD.username()),
            Some(kept) if session.authorization.params.get("prompt").is_none() => {
                Some(kept.user.clone())
            }
            _ => None,
        };
        if let Some(user) = signed_in {
            session.user = user;
            return session.result(&[("code", &issue_code(&session, realm))]);
        }
        if session.authorization.params.get("prompt") == Some("create") {
            session.stage = Stage::Register;
        }
        self.start(session, request)
    }

    /// Starts a session from an emailed link. The session has no PKCE challenge, so it never ends in a code.
    fn enter(&mut self, realm: &mut Realm, request: &Request) -> Result<Reply, Refusal> {
        let field = |name| request.query.get(name).unwrap_or_default();
        if !field("client_id").starts_with(PUBLIC_CLIENT) {
            return Err(Refusal::new(
                "clientMismatch",
                "The link belongs to another client.",
            ));
        }
        if !oauth::is_loopback(field("redirect_uri")) {
            return Err(Refusal::new(
                "invalidRedirectUri",
                "The redirect_uri is not registered.",
            ));
        }
        let Some((user, step)) = self.entries.remove(field("challenge")) else {
            return Ok(Reply::json(400, &json!({"errorKey": "magicLinkExpired"})));
        };
        let authorization = Authorization {
            issuer: request.url(ENDPOINTS.issuer),
            client_id: field("client_id").to_owned(),
            redirect_uri: field("redirect_uri").to_owned(),
            scope: String::new(),
            params: request.query.clone(),
        };
        let mut session = Session::new(authorization, request);
        session.user = user;
        session.follow([step, Step::Own(CLOSE)], realm, request);
        Ok(self.start(session, request))
    }

    fn start(&mut self, session: Session, request: &Request) -> Reply {
        let reply =
            if session.authorization.wants("no-login-page") && request.query.get("sdk").is_none() {
                Reply::redirect(&session.start_url())
            } else if session.authorization.wants("location") {
                Reply::redirect(&session.link(LOGIN, request))
            } else {
                Reply::text(200, session.start_url())
            };
        let reply = reply
            .with_cookie(SESSION_COOKIE, &session.cookie)
            .with_lasting_cookie(DEVICE_COOKIE, &session.device);
        self.sessions.push(session);
        reply
    }

    /// Handles the posted form, if any, and returns the current screen.
    fn step(&mut self, realm: &mut Realm, request: &Request, form: Option<&str>) -> Reply {
        let Some(session) = self
            .sessions
            .iter_mut()
            .find(|session| Some(session.id.as_str()) == request.bearer())
        else {
            return Reply::empty(401);
        };
        let outcome = form.map_or(Ok(()), |form| {
            session.submit(&mut self.entries, realm, request, form)
        });
        let hosted_url = with_query(
            &session.link(HOSTED_PAGE, request),
            &[("redirect_uri", &session.authorization.redirect_uri)],
        );
        let (status, state) = match (&session.stage, outcome) {
            (Stage::Expired, _) => return Reply::empty(403),
            (_, Err(rejection)) => (rejection.status, json!({"messages": rejection.messages})),
            (Stage::Finished | Stage::Denied, _) => {
                (200, json!({"finalizeUrl": session.link(FINALIZE, request)}))
            }
            (_, Ok(())) => (
                200,
                session
                    .screen(realm)
                    .map_or_else(|| json!({}), |screen| screen.state(session.is_minimal())),
            ),
        };
        Reply::json(status, &with(state, "hostedUrl", hosted_url))
            .with_header("x-event-id", random_id())
    }

    fn open_magic_link(&mut self, request: &Request) -> Reply {
        let awaited = self
            .sessions
            .iter_mut()
            .find_map(|session| match &mut session.stage {
                Stage::MagicLink { token, opened }
                    if Some(token.as_str()) == request.query.get("token") =>
                {
                    Some(opened)
                }
                _ => None,
            });
        let Some(opened) = awaited else {
            return browser::notice(400, "This link has expired.");
        };
        *opened = true;
        browser::notice(200, "Verified. You can return to your terminal.")
    }

    fn with_ticket(
        &mut self,
        request: &Request,
        answer: impl FnOnce(&mut Session) -> Reply,
    ) -> Reply {
        let named = |session: &&mut Session| {
            Some(session.ticket.as_str()) == request.query.get("challenge")
        };
        match self.sessions.iter_mut().find(named) {
            Some(session) if !matches!(session.stage, Stage::Expired) => answer(session),
            _ => browser::notice(403, "This login has expired."),
        }
    }
}

fn finalize(session: &mut Session, realm: &mut Realm, request: &Request) -> Reply {
    let refuse = |why| session.result(&[("error", "access_denied"), ("error_description", why)]);
    let reply = match session.stage {
        _ if request.cookie(SESSION_COOKIE) != Some(&session.cookie) => {
            return refuse("The session cookie is missing.");
        }
        Stage::Finished => session.result(&[("code", &issue_code(session, realm))]),
        Stage::Denied => {
            let reply = refuse("You are not allowed to use this application.");
            session.kept = None;
            reply
        }
        _ => return refuse("The journey is not finished."),
    };
    session.stage = Stage::Expired;
    match &session.kept {
        Some(cookie) => reply.with_lasting_cookie(KEPT_COOKIE, cookie),
        None => reply,
    }
}

/// Handles the hosted page. If the current step needs a browser, completes that step and redirects back to
/// the native client. Otherwise completes the whole login.
fn hosted(session: &mut Session, realm: &mut Realm, request: &Request) -> Reply {
    let user = match browser::sign_in(realm, request, "Continue to Demo") {
        Ok(user) => user,
        Err(page) => return page,
    };
    if session.user.is_empty() {
        session.user = user;
    }
    if matches!(
        session.stage,
        Stage::Federate | Stage::UnknownWidget | Stage::Assert(KeyKind::Biometrics, _)
    ) {
        // The SDKs disagree on whether the session id changes here, so this one step changes it. A client can
        // only get the new id if the user pastes the URL back.
        if matches!(session.stage, Stage::UnknownWidget) {
            session.id = random_id();
        }
        session.finish_step(realm, request);
        return Reply::redirect(&session.start_url());
    }
    session.stage = Stage::Expired;
    Reply::redirect(
        &session
            .authorization
            .redirect(&[("code", &issue_code(session, realm))]),
    )
}

fn issue_code(session: &Session, realm: &mut Realm) -> String {
    let mut grant = Grant::new(&session.authorization, &session.user);
    grant.claims.insert(
        "aud".to_owned(),
        Value::from([session.authorization.client_id.as_str()]),
    );
    realm.oauth.issue_code(&session.authorization, grant)
}
