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
    BIOMETRICS, CLOSE, HOSTED, JourneySession, JourneyStage, KeyKind, PASSKEY_OFFER, SECURITY_KEY,
    UNKNOWN_WIDGET, WIDGETS,
};
use super::accounts::{Account, PolicyStep};
use super::challenge::Factor;
use super::oauth::{self, Authorization, Endpoints, ErrorResponse, Grant, PUBLIC_CLIENT};
use super::util::random_id;
use super::wire::{ServerReply, ServerRequest, with, with_query};
use super::{Protocol, ProviderSpec, Realm, browser};

pub(crate) const PROVIDER: ProviderSpec = ProviderSpec {
    name: "strivacity",
    path: ENDPOINTS.issuer,
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: ACCOUNTS,
    protocol: || Box::<StrivacityServer>::default(),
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
        Account::menu(&[PolicyStep::Verify(&[
            Totp, SpareTotp, Email, MagicLink, Sms, Voice,
        ])]),
        Account::TWO_FACTORS,
        Account::REMEMBER,
        Account::enroll(&[PolicyStep::Enroll(&[Totp, Email, Sms, Passkey])]),
        Account::SKIP,
        Account::PASSKEY,
        Account::new(
            "passkey-offer",
            "A passkey enrolment that can be skipped",
            &[PolicyStep::Vendor(PASSKEY_OFFER)],
        ),
        Account::new(
            "biometrics",
            "The device's fingerprint reader, which needs the browser",
            &[PolicyStep::Vendor(BIOMETRICS)],
        ),
        Account::new(
            "security-key",
            "Enrols a security key, then asks for it",
            &[PolicyStep::Vendor(SECURITY_KEY)],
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
            &[PolicyStep::Vendor(WIDGETS)],
        ),
        Account::new(
            "unknown-widget",
            "A widget that needs the browser",
            &[PolicyStep::Vendor(UNKNOWN_WIDGET)],
        ),
        Account::new(
            "hosted",
            "A login that ends in the browser",
            &[PolicyStep::Vendor(HOSTED)],
        ),
        Account::FEDERATED,
        Account::FEDERATED_TOTP,
        Account::new(
            "close",
            "A journey that ends with no tokens",
            &[PolicyStep::Vendor(CLOSE)],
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
    extra_grants: &[],
    requires_pkce: true,
    always_issues_refresh_token: false,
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
const REMEMBER_ME_COOKIE: &str = "sty_kept";
const DEVICE_COOKIE: &str = "sty_device";

#[derive(Default)]
struct StrivacityServer {
    sessions: Vec<JourneySession>,
    entry_links: EntryLinks,
}

/// The user and first step of each emailed link, by the link's `challenge` parameter.
type EntryLinks = HashMap<String, (String, PolicyStep)>;

impl Protocol for StrivacityServer {
    fn serve(&mut self, realm: &mut Realm, request: &ServerRequest) -> Option<ServerReply> {
        Some(match request.route() {
            // Only the SDKs send `sdk`, so a request without it comes from a browser.
            ("GET", AUTHORIZE) if request.query.get("sdk").is_some() => {
                self.authorize(realm, request)
            }
            ("GET", AUTHORIZE) if request.query.get("demo") == Some("no-login-page") => {
                self.authorize(realm, request)
            }
            ("GET", LOGIN) => self.with_ticket(request, |session| {
                ServerReply::redirect(&session.start_url())
            }),
            ("GET", LOGOUT) => {
                self.sessions
                    .retain(|session| !session.is_remembered_by(request));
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
                self.enter(realm, request).unwrap_or_else(ServerReply::from)
            }
            _ => return oauth::serve(realm, &ENDPOINTS, request),
        })
    }
}

impl StrivacityServer {
    fn authorize(&mut self, realm: &mut Realm, request: &ServerRequest) -> ServerReply {
        let authorization = match realm
            .oauth
            .authorization(&ENDPOINTS, request, &request.query)
        {
            Ok(authorization) => authorization,
            Err(ErrorResponse { error, description }) => {
                let fields = [("error", error), ("error_description", &description)];
                return ServerReply::redirect(&with_query(&request.url(ERROR_PAGE), &fields));
            }
        };
        let mut session = JourneySession::new(authorization, request);
        if session.authorization.wants("no-native") {
            let why = "The client does not use the Journey Flow API.";
            return session.result(&[("error", "unauthorized_client"), ("error_description", why)]);
        }
        let remember_me = self
            .sessions
            .iter()
            .find(|remember_me| remember_me.is_remembered_by(request));
        let signed_in = match remember_me {
            _ if session.authorization.wants("signed-in") => Some(Account::PASSWORD.username()),
            Some(remember_me) if session.authorization.params.get("prompt").is_none() => {
                Some(remember_me.user.clone())
            }
            _ => None,
        };
        if let Some(user) = signed_in {
            session.user = user;
            return session.result(&[("code", &issue_code(&session, realm))]);
        }
        if session.authorization.params.get("prompt") == Some("create") {
            session.stage = JourneyStage::Register;
        }
        self.start(session, request)
    }

    /// Starts a session from an emailed link. The session has no PKCE challenge, so it never ends in a code.
    fn enter(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, ErrorResponse> {
        let field = |name| request.query.get(name).unwrap_or_default();
        if !field("client_id").starts_with(PUBLIC_CLIENT) {
            return Err(ErrorResponse::new(
                "clientMismatch",
                "The link belongs to another client.",
            ));
        }
        if !oauth::is_loopback(field("redirect_uri")) {
            return Err(ErrorResponse::new(
                "invalidRedirectUri",
                "The redirect_uri is not registered.",
            ));
        }
        let Some((user, step)) = self.entry_links.remove(field("challenge")) else {
            return Ok(ServerReply::json(
                400,
                &json!({"errorKey": "magicLinkExpired"}),
            ));
        };
        let authorization = Authorization {
            issuer: request.url(ENDPOINTS.issuer),
            client_id: field("client_id").to_owned(),
            redirect_uri: field("redirect_uri").to_owned(),
            scope: String::new(),
            params: request.query.clone(),
        };
        let mut session = JourneySession::new(authorization, request);
        session.user = user;
        session.start_steps([step, PolicyStep::Vendor(CLOSE)], realm, request);
        Ok(self.start(session, request))
    }

    fn start(&mut self, session: JourneySession, request: &ServerRequest) -> ServerReply {
        let reply =
            if session.authorization.wants("no-login-page") && request.query.get("sdk").is_none() {
                ServerReply::redirect(&session.start_url())
            } else if session.authorization.wants("location") {
                ServerReply::redirect(&session.link(LOGIN, request))
            } else {
                ServerReply::text(200, session.start_url())
            };
        let reply = reply
            .with_cookie(SESSION_COOKIE, &session.cookie)
            .with_persistent_cookie(DEVICE_COOKIE, &session.device);
        self.sessions.push(session);
        reply
    }

    /// Handles the posted form, if any, and returns the current screen.
    fn step(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        form: Option<&str>,
    ) -> ServerReply {
        let Some(session) = self
            .sessions
            .iter_mut()
            .find(|session| Some(session.id.as_str()) == request.bearer())
        else {
            return ServerReply::empty(401);
        };
        let outcome = form.map_or(Ok(()), |form| {
            session.submit(&mut self.entry_links, realm, request, form)
        });
        let hosted_url = with_query(
            &session.link(HOSTED_PAGE, request),
            &[("redirect_uri", &session.authorization.redirect_uri)],
        );
        let (status, state) = match (&session.stage, outcome) {
            (JourneyStage::Expired, _) => return ServerReply::empty(403),
            (_, Err(rejection)) => (rejection.status, json!({"messages": rejection.messages})),
            (JourneyStage::Finished | JourneyStage::Denied, _) => {
                (200, json!({"finalizeUrl": session.link(FINALIZE, request)}))
            }
            (_, Ok(())) => (
                200,
                session
                    .screen(realm)
                    .map_or_else(|| json!({}), |screen| screen.state(session.is_minimal())),
            ),
        };
        ServerReply::json(status, &with(state, "hostedUrl", hosted_url))
            .with_header("x-event-id", random_id())
    }

    fn open_magic_link(&mut self, request: &ServerRequest) -> ServerReply {
        let awaited = self
            .sessions
            .iter_mut()
            .find_map(|session| match &mut session.stage {
                JourneyStage::MagicLink { token, opened }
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
        request: &ServerRequest,
        answer: impl FnOnce(&mut JourneySession) -> ServerReply,
    ) -> ServerReply {
        let named = |session: &&mut JourneySession| {
            Some(session.ticket.as_str()) == request.query.get("challenge")
        };
        match self.sessions.iter_mut().find(named) {
            Some(session) if !matches!(session.stage, JourneyStage::Expired) => answer(session),
            _ => browser::notice(403, "This login has expired."),
        }
    }
}

fn finalize(
    session: &mut JourneySession,
    realm: &mut Realm,
    request: &ServerRequest,
) -> ServerReply {
    let refuse = |why| session.result(&[("error", "access_denied"), ("error_description", why)]);
    let reply = match session.stage {
        _ if request.cookie(SESSION_COOKIE) != Some(&session.cookie) => {
            return refuse("The session cookie is missing.");
        }
        JourneyStage::Finished => session.result(&[("code", &issue_code(session, realm))]),
        JourneyStage::Denied => {
            let reply = refuse("You are not allowed to use this application.");
            session.remember_me = None;
            reply
        }
        _ => return refuse("The journey is not finished."),
    };
    session.stage = JourneyStage::Expired;
    match &session.remember_me {
        Some(cookie) => reply.with_persistent_cookie(REMEMBER_ME_COOKIE, cookie),
        None => reply,
    }
}

/// Handles the hosted page. If the current step needs a browser, completes that step and redirects back to
/// the native client. Otherwise completes the whole login.
fn hosted(session: &mut JourneySession, realm: &mut Realm, request: &ServerRequest) -> ServerReply {
    let user = match browser::sign_in(realm, request, "Continue to Demo") {
        Ok(user) => user,
        Err(page) => return page,
    };
    if session.user.is_empty() {
        session.user = user;
    }
    if matches!(
        session.stage,
        JourneyStage::Federate
            | JourneyStage::UnknownWidget
            | JourneyStage::Assert(KeyKind::Biometrics, _)
    ) {
        // The SDKs disagree on whether the session id changes here, so this one step changes it. A client can
        // only get the new id if the user pastes the URL back.
        if matches!(session.stage, JourneyStage::UnknownWidget) {
            session.id = random_id();
        }
        session.finish_step(realm, request);
        return ServerReply::redirect(&session.start_url());
    }
    session.stage = JourneyStage::Expired;
    ServerReply::redirect(
        &session
            .authorization
            .redirect(&[("code", &issue_code(session, realm))]),
    )
}

fn issue_code(session: &JourneySession, realm: &mut Realm) -> String {
    let mut grant = Grant::new(&session.authorization, &session.user);
    grant.claims.insert(
        "aud".to_owned(),
        Value::from([session.authorization.client_id.as_str()]),
    );
    realm.oauth.issue_code(&session.authorization, grant)
}
