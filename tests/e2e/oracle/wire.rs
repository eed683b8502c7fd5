//! Exact requests, and replies that the demo server never sends, tested against a mock.

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde_json::{Value, json};

use super::TENANT;
use super::terminal_login::TerminalLogin;
use crate::support::issuer::{SigningKey, now, tokens};
use crate::support::mock::Reply;
use crate::support::{Mock, Output, PASSWORD, Sandbox};

const TOKEN: &str = "/oauth2/v1/token";
const AUTHENTICATE: &str = "/sso/v1/sdk/authenticate";

/// A tenant with no discovery document, which asks for a password and then gives these replies.
fn tenant(replies: impl IntoIterator<Item = Reply>) -> (Sandbox, Mock) {
    let (sandbox, mock) = (Sandbox::new(), Mock::start());
    sandbox.write_config(format!(
        "[tenants.{TENANT}]\nprovider = 'oracle'\nurl = '{}'\nclient_id = 'app'\nclient_secret = 's'\n\
         answers.username = 'dana@demo.test'",
        mock.url
    ));
    issue(&mock, &["Signin", "Change Password"], 3600);
    mock.replies(
        AUTHENTICATE,
        Vec::from_iter([password_step()].into_iter().chain(replies)),
    );
    (sandbox, mock)
}

fn issue(mock: &Mock, roles: &[&str], seconds: u32) {
    let claims = BASE64_URL_SAFE_NO_PAD.encode(json!({"clientAppRoles": roles}).to_string());
    let reply = json!({"access_token": format!("e30.{claims}.sig"), "expires_in": seconds});
    mock.replies(TOKEN, [Reply::json(200, &reply)]);
}

fn password_step() -> Reply {
    let step = json!({"status": "success", "requestState": "first", "nextAuthFactors": ["USERNAME_PASSWORD"]});
    Reply::json(200, &step)
}

fn done() -> Reply {
    Reply::json(200, &json!({"authnToken": "proof"}))
}

fn failed(status: u16, code: &str) -> Reply {
    let cause = json!({"code": code, "message": "It went wrong."});
    Reply::json(
        status,
        &json!({"status": "failed", "requestState": "second", "cause": [cause]}),
    )
}

fn login(sandbox: &Sandbox) -> Output {
    sandbox.run_with_stdin(&["login", "--password-stdin"], PASSWORD)
}

fn posts(mock: &Mock) -> Vec<Value> {
    let requests = mock.requests_to(AUTHENTICATE).into_iter();
    let posts = requests.filter(|request| request.method == "POST");
    posts.map(|request| request.json()).collect()
}

#[test]
fn the_applications_token_is_renewed_before_it_expires_and_the_proof_is_exchanged() {
    let (sandbox, mock) = tenant([done()]);
    issue(&mock, &[], 5);
    login(&sandbox).succeeds();
    let requests = mock.requests_to(TOKEN);
    let grants = Vec::from_iter(
        requests
            .iter()
            .filter_map(|request| request.param("grant_type")),
    );
    let bearer = "urn:ietf:params:oauth:grant-type:jwt-bearer";
    assert_eq!(grants, ["client_credentials", "client_credentials", bearer]);
    assert_eq!(requests[2].param("assertion").unwrap(), "proof");
    assert_eq!(
        requests[2].param("scope").unwrap(),
        "openid urn:opc:idm:__myscopes__ offline_access"
    );
}

#[test]
fn only_a_401_from_the_gateway_is_retried_and_only_once() {
    let gateway = Reply::new(401, "text/html", "<h1>401</h1>");
    for (reply, sent, status, saying) in [
        (gateway, 2, 3, "the Signin role"),
        (
            Reply::json(401, &json!({"detail": "No."})),
            1,
            3,
            "the Signin role",
        ),
        (failed(401, "AUTH-3001"), 1, 3, "It went wrong."),
        (failed(400, "AUTH-7777"), 1, 3, "It went wrong. (AUTH-7777)"),
        (failed(500, "AUTH-3006"), 1, 5, "It went wrong. (AUTH-3006)"),
        (failed(503, "AUTH-7777"), 1, 5, "HTTP 503"),
        (Reply::empty(429), 1, 5, "too many requests"),
        (
            Reply::json(200, &json!({"hello": 1})),
            1,
            1,
            "not part of the sign-in",
        ),
        (
            Reply::json(200, &json!({"status": "success"})),
            1,
            4,
            "did not say how to go on",
        ),
    ] {
        let (sandbox, mock) = tenant([reply]);
        login(&sandbox).fails(status, saying);
        assert_eq!(posts(&mock).len(), sent, "{saying}");
    }
}

#[cfg(unix)]
#[test]
fn a_script_switches_from_a_nonstandard_factor_to_its_configured_method() {
    let ops = ["credSubmit", "getBackupFactors"];
    let offering =
        |factors: &[&str]| Reply::json(200, &json!({"nextOp": ops, "nextAuthFactors": factors}));
    for (default, method, factor) in [
        ("YUBICO_OTP", "totp", "TOTP"),
        ("DUO_SECURITY", "push", "PUSH"),
        ("RETINA", "totp", "TOTP"),
    ] {
        let (sandbox, mock) = tenant([offering(&[default]), offering(&[default, factor]), done()]);
        let keys = format!("[answers]\nmethod = '{method}'\notp.command = ['echo', '123456']");
        sandbox.configure(TENANT, &format!("{keys}\nusername = 'dana'"));
        login(&sandbox).succeeds();
        let posts = posts(&mock);
        assert_eq!(posts[1]["op"], "getBackupFactors");
        assert_eq!(posts[2]["authFactor"], factor);
    }
}

#[cfg(unix)]
#[test]
fn a_backup_factor_can_replace_the_password_and_create_token_is_sent_automatically() {
    let (sandbox, mock) = tenant([]);
    let step = |ops: &[&str], factors: &[&str]| {
        Reply::json(200, &json!({"nextOp": ops, "nextAuthFactors": factors}))
    };
    let ops = ["credSubmit", "getBackupFactors"];
    let steps = [
        step(&["credSubmit"], &["USERNAME"]),
        step(&ops, &["USERNAME_PASSWORD"]),
        step(&ops, &["USERNAME_PASSWORD", "BYPASSCODE"]),
        step(&["createSession", "createToken"], &[]),
        done(),
    ];
    mock.replies(AUTHENTICATE, steps);
    let mut login = TerminalLogin::start(&sandbox, &[]);
    login.wait_for("dana@demo.test").enter("");
    login.capture("Enter your password");
    login.activate("Use another method");
    login.wait_for("Choose how to verify");
    login.choose(1).enter("20481632");
    login.assert_signed_in("dana", "passwordless");
    let ops = Vec::from_iter(posts(&mock).iter().map(|body| body["op"].clone()));
    assert_eq!(ops[1..], ["getBackupFactors", "credSubmit", "createToken"]);
}

#[test]
fn the_client_secret_is_not_percent_encoded_and_the_issuer_defaults_to_oracles() {
    let (sandbox, mock) = tenant([done()]);
    sandbox.configure(TENANT, "client_secret = 'a+b/c'");
    let key = SigningKey::new("SIGNING_KEY");
    mock.replies("/admin/v1/SigningCert/jwk", [key.published()]);
    let claims = json!({
        "iss": "https://identity.oraclecloud.com/", "aud": "app", "sub": "dana",
        "iat": now(), "exp": now() + 3600,
    });
    mock.replies(TOKEN, [Reply::json(200, &tokens(&key.sign(&claims)))]);
    login(&sandbox).succeeds();
    let request = &mock.requests_to(TOKEN)[0];
    assert_eq!(request.header("authorization"), Some("Basic YXBwOmErYi9j"));
}

#[test]
fn a_trust_token_goes_to_the_session_endpoint_and_its_cookie_to_the_next_login() {
    let trusting = Reply::json(
        200,
        &json!({"authnToken": "proof", "trustToken": "trusted"}),
    );
    let (sandbox, mock) = tenant([trusting, password_step(), done()]);
    let session = "/sso/v1/sdk/secure/session";
    let opened = Reply::redirect("/ui/v1/myconsole")
        .header("Set-Cookie", "session=1; Path=/")
        .header("Set-Cookie", "device=2; Path=/; Max-Age=600");
    mock.replies(session, [opened]);
    login(&sandbox).succeeds();
    login(&sandbox).succeeds();
    let [request] = &mock.requests_to(session)[..] else {
        panic!("only the login that was given a trust token opens a session");
    };
    assert_eq!(request.param("authnToken").unwrap(), "proof");
    assert_eq!(request.param("trustToken").unwrap(), "trusted");
    assert!(request.param("authorization").unwrap().starts_with("e30."));
    assert!(posts(&mock).iter().all(|body| body["trustToken"].is_null()));
    assert_eq!(
        mock.requests_to(AUTHENTICATE)[2].header("cookie"),
        Some("device=2")
    );
}

#[test]
fn a_rejected_scope_is_dropped_only_if_it_is_a_default() {
    let granted = || Reply::json(200, &json!({"access_token": "token"}));
    let refused = || Reply::json(400, &json!({"error": "invalid_scope"}));
    let (sandbox, mock) = tenant([done(), password_step(), done()]);
    mock.replies(TOKEN, [granted(), refused(), granted()]);
    let said = login(&sandbox).succeeds().stderr;
    assert!(said.contains("`offline_access`"), "{said}");
    let scope = mock.requests_to(TOKEN)[2].param("scope");
    assert_eq!(scope.unwrap(), "openid urn:opc:idm:__myscopes__");

    sandbox.configure(TENANT, "scopes = ['offline_access']");
    mock.replies(TOKEN, [granted(), refused(), granted()]);
    login(&sandbox).fails(3, "invalid_scope");
}

#[test]
fn protected_keys_are_fetched_with_the_app_token_or_the_id_token_is_dropped() {
    let (sandbox, mock) = tenant([done(), password_step(), done()]);
    let (key, keys) = (SigningKey::new("SIGNING_KEY"), "/admin/v1/SigningCert/jwk");
    let own = || Reply::json(200, &json!({"access_token": "own"}));
    let claims = json!({
        "iss": "https://identity.oraclecloud.com/", "aud": "app", "sub": "dana",
        "iat": now(), "exp": now() + 3600,
    });
    let issued = || Reply::json(200, &tokens(&key.sign(&claims)));
    mock.replies(TOKEN, [own(), issued(), own()]);
    mock.replies(keys, [Reply::empty(401), key.published()]);
    login(&sandbox).succeeds();
    assert_eq!(
        mock.requests_to(keys)[1].header("authorization"),
        Some("Bearer own")
    );
    sandbox.run(&["token", "--id"]).succeeds();

    mock.replies(TOKEN, [own(), issued(), own()]);
    mock.replies(keys, [Reply::empty(401)]);
    let said = login(&sandbox).succeeds().stderr;
    assert!(said.contains("signing keys"), "{said}");
    assert_ne!(sandbox.run(&["token", "--id"]).status, Some(0));
}

#[test]
fn without_the_change_password_role_a_script_is_told_to_use_the_browser() {
    let (sandbox, mock) = tenant([failed(401, "AUTH-3005")]);
    issue(&mock, &["Signin"], 3600);
    sandbox.configure(TENANT, "[answers]\nusername = 'dana'\nnew-password = 'new'");
    login(&sandbox)
        .fails(4, "Change Password role")
        .fails(4, "--browser");
    assert!(
        mock.requests_to("/admin/v1/MePasswordMustChanger")
            .is_empty()
    );
}

#[cfg(unix)]
#[test]
fn without_the_change_password_role_enter_opens_the_browser() {
    let (sandbox, mock) = tenant([failed(401, "AUTH-3005")]);
    issue(&mock, &["Signin"], 3600);
    sandbox.configure(TENANT, "redirect_uri = 'http://127.0.0.1:0/callback'");
    let login = TerminalLogin::start(&sandbox, &[]);
    login.wait_for("Password").enter(PASSWORD);
    login
        .wait_for("Change Password role")
        .wait_for("Try it here anyway")
        .enter("");
    login.wait_for("Waiting for the browser");
}

#[cfg(unix)]
#[test]
fn excess_roles_are_reported_and_a_server_error_keeps_the_form_and_request_state() {
    let (sandbox, mock) = tenant([failed(500, "AUTH-3006"), done()]);
    issue(&mock, &["Signin", "Identity Domain Administrator"], 3600);
    let mut login = TerminalLogin::start(&sandbox, &[]);
    login.capture("Administrator").enter(PASSWORD);
    login.capture("It went wrong.").enter("");
    login.assert_signed_in("dana", "server_fault");
    assert_eq!(posts(&mock)[1]["requestState"], "second");
}

#[cfg(unix)]
#[test]
fn the_sign_in_after_a_password_change_is_not_repeated_after_an_outage() {
    let (sandbox, mock) = tenant([failed(401, "AUTH-3004"), Reply::empty(503), done()]);
    mock.replies("/admin/v1/MePasswordMustChanger", [Reply::empty(204)]);
    let answers = "[answers]\nusername = 'dana'\nnew-password.command = ['echo', 'new']";
    sandbox.configure(TENANT, answers);
    login(&sandbox).fails(5, "HTTP 503");
    let password = |body: &Value| body["credentials"]["password"].clone();
    let sent = Vec::from_iter(posts(&mock).iter().map(password));
    assert_eq!(sent, [PASSWORD, "new"]);
}
