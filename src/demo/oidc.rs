//! A generic OpenID Connect server, whose login steps are HTML pages.

use std::collections::{HashMap, VecDeque};

use super::accounts::{Account, PolicyStep};
use super::challenge::{Challenge, Factor};
use super::oauth::{self, Authorization, Endpoints, Grant, PUBLIC_CLIENT};
use super::util::random_id;
use super::wire::{Params, ServerReply, ServerRequest};
use super::{Protocol, ProviderSpec, Realm, browser, qr};

pub(crate) const PROVIDER: ProviderSpec = ProviderSpec {
    name: "oidc",
    path: "/oidc",
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: &[
        Account::PASSWORD,
        Account::TOTP,
        Account::EMAIL,
        Account::new(
            "enroll",
            "Setting up an authenticator app",
            &[PolicyStep::Enroll(&[Factor::Totp])],
        ),
        Account::EXPIRED,
        Account::CONSENT,
    ],
    protocol: || Box::<OidcServer>::default(),
};

const ENDPOINTS: Endpoints = Endpoints {
    issuer: "/oidc",
    authorize: "/oidc/authorize",
    token: "/oidc/token",
    jwks: "/oidc/jwks",
    userinfo: "/oidc/userinfo",
    revoke: "/oidc/revoke",
    logout: "/oidc/logout",
    par: Some("/oidc/par"),
    device: Some("/oidc/device"),
    extra_grants: &[],
    requires_pkce: true,
    always_issues_refresh_token: false,
};

const STEP_PATH: &str = "/oidc/step";
const SESSION_COOKIE: &str = "oidc_session";

#[derive(Default)]
struct OidcServer {
    /// Logins that have passed the password step, keyed by the hidden `login` field of their forms.
    logins: HashMap<String, PageLogin>,
    /// Usernames by session cookie.
    sessions: HashMap<String, String>,
}

struct PageLogin {
    authorization: Authorization,
    user: String,
    steps: VecDeque<PolicyStep>,
    /// The current step's challenge, created when its page is first shown.
    challenge: Option<Challenge>,
}

impl Protocol for OidcServer {
    fn serve(&mut self, realm: &mut Realm, request: &ServerRequest) -> Option<ServerReply> {
        match request.route() {
            ("GET" | "POST", path) if path == ENDPOINTS.authorize => {
                Some(self.authorize(realm, request))
            }
            ("POST", STEP_PATH) => Some(self.answer(realm, &request.form())),
            _ => oauth::serve(realm, &ENDPOINTS, request),
        }
    }
}

impl OidcServer {
    fn authorize(&mut self, realm: &mut Realm, request: &ServerRequest) -> ServerReply {
        let authorization =
            match realm
                .oauth
                .peek_authorization(&ENDPOINTS, request, &request.query)
            {
                Ok(authorization) => authorization,
                Err(error) => return error.into(),
            };
        let forces_login = authorization
            .params
            .get("prompt")
            .is_some_and(|prompt| prompt.contains("login"));
        let session = request
            .cookie(SESSION_COOKIE)
            .and_then(|cookie| self.sessions.get(cookie));
        let (user, steps) = match session.filter(|_| !forces_login) {
            Some(user) => (user.clone(), Vec::new()),
            None => match browser::sign_in(realm, request, "Sign in to Demo") {
                Ok(user) => {
                    let form = request.form();
                    let password = form.get("password").unwrap_or_default();
                    let steps = realm
                        .users
                        .find(&user)
                        .map(|user| user.steps_after(password));
                    (user, steps.unwrap_or_default())
                }
                Err(page) => return page,
            },
        };
        realm.oauth.consume_pushed(&request.query);
        let login = PageLogin {
            authorization,
            user,
            steps: steps.into(),
            challenge: None,
        };
        self.show_next_step(realm, login, None)
    }

    fn answer(&mut self, realm: &mut Realm, form: &Params) -> ServerReply {
        let field = |name| form.get(name).unwrap_or_default();
        let Some(mut login) = self.logins.remove(field("login")) else {
            return browser::notice(400, "This page has expired.");
        };
        let error = match (&login.challenge, login.steps.front()) {
            (Some(challenge), _) if !challenge.verify(field("code"), &realm.outbox) => {
                Some("That code is not right.")
            }
            (_, Some(PolicyStep::Consent)) if field("decision") != "allow" => {
                return ServerReply::redirect(
                    &login.authorization.redirect(&[("error", "access_denied")]),
                );
            }
            (_, Some(PolicyStep::ChangePassword)) if field("new").len() < 8 => {
                Some("Use at least 8 characters.")
            }
            (_, Some(PolicyStep::ChangePassword)) if field("new") != field("again") => {
                Some("The passwords differ.")
            }
            (_, Some(PolicyStep::ChangePassword)) => {
                realm.users.set_password(&login.user, field("new"));
                None
            }
            _ => None,
        };
        if error.is_none() {
            login.steps.pop_front();
            login.challenge = None;
        }
        self.show_next_step(realm, login, error)
    }

    /// Shows the next step. If none remains, starts a session and redirects with an authorization code.
    fn show_next_step(
        &mut self,
        realm: &mut Realm,
        mut login: PageLogin,
        error: Option<&str>,
    ) -> ServerReply {
        let Some((title, fields)) = login.page(realm) else {
            let PageLogin {
                authorization,
                user,
                ..
            } = login;
            let code = realm
                .oauth
                .issue_code(&authorization, Grant::new(&authorization, &user));
            let cookie = random_id();
            self.sessions.insert(cookie.clone(), user);
            return ServerReply::redirect(&authorization.redirect(&[("code", &code)]))
                .with_cookie(SESSION_COOKIE, &cookie);
        };
        let handle = random_id();
        let alert = error
            .map(|text| format!("<p role=alert>{text}</p>\n"))
            .unwrap_or_default();
        let form = format!(
            "{alert}<form method=post action={STEP_PATH}>\n\
             <input type=hidden name=login value={handle}>\n{fields}\n</form>"
        );
        self.logins.insert(handle, login);
        browser::page(200, title, &form)
    }
}

impl PageLogin {
    /// The title and the form's content for the current step, if there is one.
    fn page(&mut self, realm: &Realm) -> Option<(&'static str, String)> {
        const CODE: &str = "<p><label>Code <input name=code autocomplete=one-time-code required></label>\n\
                            <p><button>Verify</button>";
        Some(match *self.steps.front()? {
            PolicyStep::Verify(factors) => {
                let factor = *factors.first()?;
                let send = || Challenge::new(factor, &self.user).sent(&realm.outbox);
                self.challenge.get_or_insert_with(send);
                let source = if factor == Factor::Totp { "your authenticator app" } else { "our email" };
                ("Enter your code", format!("<p>Enter the code from {source}.\n{CODE}"))
            }
            PolicyStep::Enroll(_) => {
                let enrol = || Challenge::enrolling(Factor::Totp, &self.user).sent(&realm.outbox);
                let picture = qr::data_uri(&self.challenge.get_or_insert_with(enrol).totp_uri())?;
                let fields = format!("<p>Scan this code with your app.\n<p><img alt='QR code' src='{picture}'>\n{CODE}");
                ("Set up an authenticator app", fields)
            }
            PolicyStep::ChangePassword => (
                "Your password has expired",
                "<p><label>New password <input name=new type=password autocomplete=new-password></label>\n\
                 <p><label>Confirm password <input name=again type=password autocomplete=new-password></label>\n\
                 <p><button>Change password</button>"
                    .to_owned(),
            ),
            _ => (
                "Allow authtui to use your account?",
                "<ul><li>See your name and email address<li>Stay signed in</ul>\n\
                 <p><button name=decision value=deny>Deny</button> <button name=decision value=allow>Allow</button>"
                    .to_owned(),
            ),
        })
    }
}
