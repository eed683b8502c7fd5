//! Oracle's Authentication API for IDCS and OCI IAM identity domains.
//!
//! This file routes requests and issues tokens. `login` is the state machine of a login, `device` implements
//! the factors, and `view` builds the responses. `session` has the browser endpoints and `admin` has the SCIM
//! endpoints.

mod admin;
mod call;
mod device;
mod failure;
mod login;
mod session;
mod view;

use std::collections::{HashMap, HashSet};

use serde_json::{Value, json};

use self::admin::Admin;
use self::call::ApiCall;
use self::failure::AuthFailure;
use self::login::{
    DUO, ENROLL, OracleLogin, OracleStage, RECOVERY_ENROLL, RECOVERY_OFFER, RENEWAL, SESSION_ONLY,
    YUBIKEY,
};
use super::accounts::{Account, PolicyStep};
use super::challenge::Factor;
use super::oauth::{self, Endpoints, ErrorResponse, Grant};
use super::util::{now, random_id};
use super::wire::{ServerReply, ServerRequest, set, text_at};
use super::{Protocol, ProviderSpec, Realm, browser};

pub(crate) const PROVIDER: ProviderSpec = ProviderSpec {
    name: "oracle",
    path: BASE,
    client_id: CLIENT,
    settings: "client_secret = \"demo-secret\"\nregistration_profiles = [\"customers\"]\n",
    accounts: ACCOUNTS,
    protocol: || Box::<OracleServer>::default(),
};

#[rustfmt::skip]
const ACCOUNTS: &[Account] = {
    use Factor::{BackupCode, Email, Push, Question, Sms, SpareTotp, Totp, Voice};
    &[
        Account::PASSWORD,
        Account::TOTP,
        Account::EMAIL,
        Account::SMS,
        Account::VOICE,
        Account::PUSH,
        Account::PUSH_DENIED,
        Account::QUESTION,
        Account::new("yubikey", "A Yubico OTP", &[PolicyStep::Vendor(YUBIKEY)]),
        Account::new("duo", "Duo, in the browser", &[PolicyStep::Vendor(DUO)]),
        Account::menu(&[PolicyStep::Verify(&[Totp, SpareTotp, Email, Sms, Voice, Push, Question, BackupCode])]),
        Account::TWO_FACTORS,
        Account::REMEMBER,
        Account::enroll(&[PolicyStep::Vendor(ENROLL)]),
        Account::SKIP,
        Account::new("recovery-enroll", "A recovery method to enrol, then to reuse", &[PolicyStep::Vendor(RECOVERY_ENROLL), PolicyStep::Enroll(&[Factor::Totp, Email, Sms])]),
        Account::new("recovery-offer", "A recovery method that can be skipped", &[PolicyStep::Vendor(RECOVERY_OFFER)]),
        Account::new("session", "A login that ends in a session, not a token", &[PolicyStep::Vendor(SESSION_ONLY)]),
        Account::PASSKEY,
        Account::EXPIRED,
        Account::RECOVERY,
        Account::LOCKED,
        Account::CONSENT,
        Account::FEDERATED,
        Account::TIMEOUT,
        Account::new("renewal", "The client's own token dies before the code is sent", &[PolicyStep::Vendor(RENEWAL), PolicyStep::Verify(&[Totp])]),
        Account::DENIED,
    ]
};

const BASE: &str = "/oracle";
/// This API needs a confidential client, and this is the only client that has a secret.
const CLIENT: &str = "authtui-secret";
const TENANT_NAME: &str = "idcs-demo";
const JWT_BEARER: &str = "urn:ietf:params:oauth:grant-type:jwt-bearer";

const ENDPOINTS: Endpoints = Endpoints {
    // Oracle uses one issuer for all tenants, which differs from the tenant's URL.
    issuer: "/oracle-identity/",
    authorize: "/oracle/oauth2/v1/authorize",
    token: "/oracle/oauth2/v1/token",
    jwks: "/oracle/admin/v1/SigningCert/jwk",
    userinfo: "/oracle/oauth2/v1/userinfo",
    revoke: "/oracle/oauth2/v1/revoke",
    logout: "/oracle/oauth2/v1/userlogout",
    par: None,
    device: Some("/oracle/oauth2/v1/device"),
    extra_grants: &["client_credentials", JWT_BEARER],
    requires_pkce: false,
    always_issues_refresh_token: false,
};

#[derive(Default)]
struct OracleServer {
    /// Access tokens from the client credentials grant. Every call to this API needs one.
    app_tokens: HashSet<String>,
    /// Logins in progress, by their latest `requestState`.
    logins: HashMap<String, OracleLogin>,
    /// Usernames by `authnToken`.
    authn_tokens: HashMap<String, String>,
    /// Usernames by `kmsiToken`.
    kmsi_tokens: HashMap<String, String>,
    /// Usernames by `trustToken`.
    trust_tokens: HashMap<String, String>,
    /// Usernames by session cookie.
    sessions: HashMap<String, String>,
    admin: Admin,
}

impl Protocol for OracleServer {
    fn serve(&mut self, realm: &mut Realm, request: &ServerRequest) -> Option<ServerReply> {
        let path = request.path.strip_prefix(BASE)?;
        let form = request.form();
        let is_app = request
            .bearer()
            .is_some_and(|token| self.app_tokens.contains(token));
        let user = realm.oauth.bearer_grant(request).map(|grant| &grant.user);
        Some(match (request.method.as_str(), path) {
            ("GET", "/.well-known/openid-configuration") => {
                ServerReply::json(200, &ENDPOINTS.discovery(request))
            }
            ("POST", "/oauth2/v1/token") => match form.get("grant_type") {
                Some("client_credentials") => self.app_token(realm, request),
                Some(JWT_BEARER) => self.exchange(realm, request),
                _ => return oauth::serve(realm, &ENDPOINTS, request),
            }
            .map_or_else(ServerReply::from, |tokens| ServerReply::json(200, &tokens)),
            ("POST", "/oauth2/v1/device") if form.get("response_type") != Some("device_code") => {
                ErrorResponse::new("invalid_request", "The response_type must be device_code.")
                    .into()
            }
            ("GET", device::DUO_PAGE) => device::duo_page(request),
            ("GET", _) if path.starts_with("/ui/") => {
                browser::notice(200, "Give this link to authtui login --link.")
            }
            ("GET", "/admin/v1/SigningCert/jwk") if is_app || user.is_some() => {
                ServerReply::json(200, &realm.oauth.signer.jwks())
            }
            ("GET", "/admin/v1/Me") if user.is_some() => {
                ServerReply::json(200, &json!({"userName": user}))
            }
            ("GET", "/oauth2/v1/authorize") if let Some(reply) = self.authorize(realm, request) => {
                reply
            }
            ("POST", "/sso/v1/sdk/secure/session") => self
                .create_session(realm, request)
                .unwrap_or_else(ServerReply::from),
            ("POST", "/sso/v1/sdk/secure/idp") => self
                .choose_provider(request)
                .unwrap_or_else(ServerReply::from),
            ("GET" | "POST", session::PROVIDER_PAGE) => self
                .provider_page(realm, request)
                .unwrap_or_else(ServerReply::from),
            _ if path.starts_with("/oauth2/") => return oauth::serve(realm, &ENDPOINTS, request),
            // At Oracle this error comes from a gateway, so it is not JSON.
            _ if !is_app => browser::notice(401, "401 Authorization Required"),
            ("GET", "/sso/v1/sdk/authenticate") if request.header("content-type").is_none() => {
                ServerReply::empty(415)
            }
            ("GET", "/sso/v1/sdk/authenticate") => {
                match OracleLogin::new(request.query.get("appName").unwrap_or_default()) {
                    Ok(login) => self.answer(realm, request, login, Ok(())),
                    Err(failure) => failure.into(),
                }
            }
            ("POST", "/sso/v1/sdk/authenticate") => {
                self.step(realm, request).unwrap_or_else(ServerReply::from)
            }
            _ => {
                let resource = path.strip_prefix("/admin/v1/")?;
                self.admin.serve(realm, request, resource)?
            }
        })
    }
}

impl OracleServer {
    fn app_token(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<Value, ErrorResponse> {
        const LIFETIME: u64 = 3600;
        confidential_client(realm, request)?;
        let token = realm.oauth.signer.sign(&json!({
            "sub": CLIENT,
            "jti": random_id(),
            "exp": now() + LIFETIME,
            "user.tenant.name": TENANT_NAME,
            "clientAppRoles": ["Signin", "Change Password", "Forgot Password", "Reset Password", "Self Registration"],
        }))?;
        self.app_tokens.insert(token.clone());
        Ok(json!({"access_token": token, "token_type": "Bearer", "expires_in": LIFETIME}))
    }

    fn exchange(&self, realm: &mut Realm, request: &ServerRequest) -> Result<Value, ErrorResponse> {
        confidential_client(realm, request)?;
        let form = request.form();
        let user = form
            .get("assertion")
            .and_then(|token| self.authn_tokens.get(token))
            .ok_or_else(|| ErrorResponse::new("invalid_grant", "The assertion is invalid."))?;
        let scope = form.get("scope").unwrap_or_default();
        let grant = Grant::direct(&request.url(ENDPOINTS.issuer), CLIENT, scope, user);
        realm.oauth.issue_tokens(grant)
    }

    fn step(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, AuthFailure> {
        let body = &request.json().ok_or(AuthFailure::BAD_JSON)?;
        let mut call = ApiCall {
            realm,
            request,
            body,
        };
        let (login, outcome) = if text_at(body, "/authFactor") == "KMSI" {
            // A `kmsiToken` rotates, so remove it on use.
            let user = self.kmsi_tokens.remove(text_at(body, "/kmsiToken"));
            let mut login = OracleLogin::new(text_at(body, "/appName"))?;
            let outcome = login.resume(&mut call, &user.ok_or(AuthFailure::BAD_TOKEN)?);
            (login, outcome)
        } else {
            let login = self.logins.remove(text_at(body, "/requestState"));
            let mut login = login.ok_or(AuthFailure::STALE)?;
            let outcome = login.apply_op(&mut call);
            (login, outcome)
        };
        Ok(self.answer(realm, request, login, outcome))
    }

    /// Builds the response to a step. If the login continues, stores it under a new `requestState`.
    fn answer(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        mut login: OracleLogin,
        outcome: Result<(), AuthFailure>,
    ) -> ServerReply {
        if std::mem::take(&mut login.expires_app_token) {
            self.app_tokens.remove(request.bearer().unwrap_or_default());
        }
        let (status, mut body) = match outcome {
            Err(failure) if failure.is_final => return failure.into(),
            Err(failure) => (failure.status, view::failure(&login, failure)),
            Ok(()) if matches!(login.stage, OracleStage::Done) => {
                return ServerReply::json(200, &self.finish(realm, login));
            }
            Ok(()) => (200, view::step(&login, request)),
        };
        // Real values contain these three characters, which a client could encode incorrectly.
        let state = format!("{}+/~", random_id());
        set(&mut body, "requestState", state.as_str());
        self.logins.insert(state, login);
        ServerReply::json(status, &body)
    }

    fn finish(&mut self, realm: &mut Realm, login: OracleLogin) -> Value {
        let issue = |holders: &mut HashMap<String, String>| {
            let token = random_id();
            holders.insert(token.clone(), login.user.clone());
            token
        };
        let claims = json!({"sub": login.user, "tok_type": "IT", "jti": random_id()});
        let token = realm
            .oauth
            .signer
            .sign(&claims)
            .unwrap_or_else(|_| random_id());
        self.authn_tokens.insert(token.clone(), login.user.clone());
        let mut body = json!({"status": "success", "authnToken": token});
        if login.keeps_signed_in {
            set(&mut body, "kmsiToken", issue(&mut self.kmsi_tokens));
        }
        if login.trusts_device {
            set(&mut body, "trustToken", issue(&mut self.trust_tokens));
        }
        body
    }
}

fn confidential_client(realm: &mut Realm, request: &ServerRequest) -> Result<(), ErrorResponse> {
    if realm.oauth.client(request)? == CLIENT {
        return Ok(());
    }
    let description = "Only a confidential application may use this grant.";
    Err(ErrorResponse::new("unauthorized_client", description))
}
