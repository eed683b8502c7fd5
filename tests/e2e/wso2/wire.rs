//! Cases that need a mock instead of the demo server: TLS, exact requests and rare errors.

use std::fmt::Write as _;
use std::sync::{Arc, Mutex};

use serde_json::{Value, json};

use super::render::sample;
use super::{LOGIN, TENANT, login};
use crate::support::issuer::{SigningKey, now, tokens};
use crate::support::mock::Reply;
use crate::support::{Certificate, Mock, Sandbox};

const AUTHORIZE: &str = "/oauth2/authorize";
const AUTHN: &str = "/oauth2/authn";

/// A sandbox whose tenant has this URL and these extra config keys.
fn tenant(url: &str, keys: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write_config(format!(
        "[tenants.{TENANT}]\nprovider = 'wso2'\nurl = '{url}'\nclient_id = 'app'\n{keys}"
    ));
    sandbox
}

/// Makes the mock act as a server at `url` that approves every authorization request immediately.
fn approve(mock: &Mock, url: &str) {
    let (key, nonce) = (SigningKey::new("k"), Arc::new(Mutex::new(None)));
    mock.replies("/oauth2/jwks", [key.published()]);
    let seen = nonce.clone();
    mock.on(AUTHORIZE, move |request| {
        *seen.lock().unwrap() = request.param("nonce");
        let data = json!({"code": "c", "state": request.param("state")});
        Reply::json(
            200,
            &json!({"flowStatus": "SUCCESS_COMPLETED", "authData": data}),
        )
    });
    let issuer = format!("{url}/oauth2/token");
    mock.on("/oauth2/token", move |_| {
        let claims = json!({
            "iss": issuer, "aud": "app", "sub": "dana", "nonce": *nonce.lock().unwrap(),
            "iat": now(), "exp": now() + 3600,
        });
        Reply::json(200, &tokens(&key.sign(&claims)))
    });
}

/// A sample step, changed so that its answers are posted to the mock.
fn step(name: &str) -> Reply {
    let mut reply = sample(name);
    reply["links"][0]["href"] = AUTHN.into();
    Reply::json(200, &reply)
}

#[test]
fn a_fresh_installs_certificate_is_trusted_only_through_a_ca_file_or_a_pin() {
    let name = rcgen::CertificateParams::new(["localhost".to_owned()]).unwrap();
    let certificate = Certificate::self_signed(name);
    let mock = Mock::start_tls(certificate.server());
    let url = mock.url.replace("127.0.0.1", "localhost");
    approve(&mock, &url);
    tenant(&url, "").run(&LOGIN).fails(5, "`ca_file`");

    let sandbox = tenant(&url, "ca_file = '~/wso2carbon.pem'");
    sandbox.write("wso2carbon.pem", certificate.pem());
    sandbox.run(&LOGIN).succeeds();

    let mut pin = String::new();
    for byte in aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, certificate.der()).as_ref() {
        write!(pin, "{byte:02X}").unwrap();
    }
    let pinned = |pin: &str| tenant(&url, &format!("pin_sha256 = '{pin}'")).run(&LOGIN);
    pinned(&pin).succeeds();
    pinned(&"0".repeat(64)).fails(5, "`pin_sha256`");
}

#[test]
fn a_client_certificate_is_the_only_credential_under_mutual_tls() {
    let authority = Certificate::authority("Acme");
    let [server, client] = [(); 2].map(|()| authority.issue(Certificate::loopback()));
    let mock = Mock::start_tls(server.server_for_clients_of(&authority));
    approve(&mock, &mock.url);
    let sandbox = tenant(&mock.url, "ca_file = '~/ca.pem'");
    sandbox.write("ca.pem", authority.pem());
    sandbox.run(&LOGIN).fails(5, "certificate");

    sandbox.write("client.pem", client.pem());
    sandbox.write("client.key", client.key_pem());
    sandbox.configure(
        TENANT,
        "client_cert = '~/client.pem'\nclient_key.file = '~/client.key'",
    );
    sandbox.run(&LOGIN).succeeds();
    let request = &mock.requests_to(AUTHORIZE)[0];
    assert_eq!(request.param("client_id").as_deref(), Some("app"));
    assert_eq!(request.header("authorization"), None);
    assert_eq!(request.param("client_assertion"), None);
}

#[cfg(unix)]
#[test]
fn a_basic_secret_is_not_percent_encoded_and_never_goes_to_authn() {
    let mock = Mock::start();
    mock.replies(AUTHORIZE, [step("password-or-others")]);
    mock.replies(AUTHN, [step("wrong-password")]);
    // The issuer URL, which the console displays, is accepted as the tenant's URL.
    let url = format!("{}/oauth2/token", mock.url);
    let sandbox = tenant(&url, "client_secret.command = ['echo', 'a+b/c']");
    login(&sandbox, "dana", &[]).fails(3, "1 try is left.");
    let request = &mock.requests_to(AUTHORIZE)[0];
    assert_eq!(request.header("authorization"), Some("Basic YXBwOmErYi9j"));
    assert_eq!(request.param("client_id").as_deref(), Some("app"));
    assert_eq!(mock.requests_to(AUTHN)[0].header("authorization"), None);
}

#[test]
fn a_session_is_named_by_its_cookie_or_by_its_id_and_never_by_both() {
    for (way, cookie, id) in [
        ("cookie", Some("commonAuthId=secret-cookie"), None),
        ("session_id", None, Some("secret-isk")),
    ] {
        let mock = Mock::start();
        let key = SigningKey::new("k");
        mock.replies("/oauth2/jwks", [key.published()]);
        let sent = Arc::new(Mutex::new((None, None)));
        let (first, second) = (sent.clone(), sent.clone());
        mock.on(AUTHORIZE, move |request| {
            *first.lock().unwrap() = (request.param("state"), request.param("nonce"));
            step("password-or-others")
        });
        mock.on(AUTHN, move |_| {
            Reply::json(
                200,
                &json!({"code": "c", "state": second.lock().unwrap().0}),
            )
            .header("Set-Cookie", "commonAuthId=secret-cookie; Path=/; HttpOnly")
        });
        let issuer = format!("{}/oauth2/token", mock.url);
        mock.on("/oauth2/token", move |_| {
            let claims = json!({
                "iss": issuer, "aud": "app", "sub": "dana", "nonce": sent.lock().unwrap().1,
                "iat": now(), "exp": now() + 3600, "isk": "secret-isk",
            });
            Reply::json(200, &tokens(&key.sign(&claims)))
        });
        let sandbox = tenant(&mock.url, &format!("sso = '{way}'"));
        login(&sandbox, "dana", &[]).succeeds();
        let traced = sandbox.run(&[&LOGIN[..], &["-v"]].concat());
        let said = traced.fails(4, "(username)").stderr;
        assert!(
            !said.contains("secret-") && !said.contains("HANDLE"),
            "{said}"
        );
        let request = &mock.requests_to(AUTHORIZE)[1];
        assert_eq!(request.header("cookie"), cookie);
        assert_eq!(request.param("sessionId").as_deref(), id);
    }
}

#[test]
fn a_password_is_not_sent_to_another_origin() {
    let (mock, other) = (Mock::start(), Mock::start());
    let mut reply = sample("password-or-others");
    reply["links"][0]["href"] = format!("{}{AUTHN}", other.url).into();
    mock.replies(AUTHORIZE, [Reply::json(200, &reply)]);
    login(&tenant(&mock.url, ""), "dana", &[]).fails(1, "`trusted_origins`");
    assert_eq!(other.connections(), 0);
}

#[cfg(unix)]
#[test]
fn an_answered_push_is_confirmed_once_and_again_only_when_asked() {
    let mock = Mock::start();
    let mut push = sample("push");
    push["links"][0]["href"] = AUTHN.into();
    push["nextStep"]["authenticators"][0]["metadata"]["additionalData"]["statusEndpoint"] =
        "/status".into();
    mock.replies(AUTHORIZE, [Reply::json(200, &push)]);
    mock.replies(
        "/status",
        [Reply::json(200, &json!({"status": "COMPLETED"}))],
    );
    mock.replies(AUTHN, [Reply::empty(503), Reply::empty(503), step("totp")]);
    let sandbox = tenant(&mock.url, "");
    let requests = || [AUTHN, "/status"].map(|path| mock.requests_to(path).len());
    sandbox.run(&LOGIN).fails(5, "HTTP 503");
    assert_eq!(requests(), [1, 1]);

    let terminal = sandbox.terminal(&["login"]);
    terminal.wait_for("enter try again");
    assert_eq!(requests(), [2, 2]);
    terminal.enter("").wait_for("Enter your code");
    assert_eq!(requests(), [3, 2]);
}

#[cfg(unix)]
#[test]
fn a_wrong_code_keeps_its_form_when_the_refusal_lists_every_option_again() {
    let mock = Mock::start();
    let mut refusal = sample("menu");
    refusal["links"][0]["href"] = AUTHN.into();
    refusal["flowStatus"] = "FAIL_INCOMPLETE".into();
    mock.replies(AUTHORIZE, [step("menu")]);
    mock.replies(AUTHN, [step("totp"), Reply::json(200, &refusal)]);
    let sandbox = tenant(&mock.url, "");
    let terminal = sandbox.terminal(&["login"]);
    terminal.wait_for("Choose how to verify").enter("");
    terminal.wait_for("Enter your code").enter("000000");
    let screen = terminal.wait_for("That code is wrong").screen();
    assert!(screen.contains("Enter your code"), "{screen}");
    terminal.wait_for("Use another method");
}

#[test]
fn every_shape_of_error_is_a_sentence_with_a_remedy() {
    let fatal = |status, code: &str| {
        let body = json!({"code": code, "message": "No", "description": "Why", "traceId": "t-1"});
        Reply::json(status, &body)
    };
    let ok = |body: Value| Reply::json(200, &body);
    let completed = |data| ok(json!({"flowStatus": "SUCCESS_COMPLETED", "authData": data}));
    let page = "/oauth2_error.do?oauthErrorCode=invalid_callback&oauthErrorMsg=callback.not.match";
    let mock = Mock::start();
    let sandbox = tenant(&mock.url, "");
    for (reply, status, saying) in [
        (fatal(400, "ABA-60001"), 3, "`redirect_uri`"),
        (
            fatal(400, "ABA-60002"),
            3,
            "No. Why. (ABA-60002)\nTrace ID: t-1",
        ),
        (fatal(400, "ABA-60005"), 3, "`client_id`"),
        (fatal(501, "ABA-60006"), 3, "#APIAuth"),
        (fatal(500, "ABA-65001"), 5, "(ABA-65001)"),
        (fatal(400, "ABA-69999"), 3, "ask your administrator"),
        (
            ok(sample("false-success")),
            3,
            "PKCE is mandatory. (invalid_request)",
        ),
        (
            completed(json!({"code": "c", "state": "other"})),
            3,
            "`state`",
        ),
        (
            ok(json!({"flowStatus": "FAIL_COMPLETED"})),
            3,
            "did not succeed",
        ),
        (Reply::json(400, &json!({"code": "c"})), 1, "HTTP 400"),
        (
            Reply::new(400, "text/plain", "Invalid Request: bad object"),
            3,
            "`attestation`",
        ),
        (
            Reply::new(500, "text/html", "<h1>Oops"),
            5,
            "HTTP 500, text/html",
        ),
        (Reply::empty(400), 1, "empty body"),
        (Reply::redirect(page), 3, "`redirect_uri`"),
        (
            Reply::redirect("/login.do?sessionDataKey=k"),
            3,
            "version 7.0",
        ),
    ] {
        mock.replies(AUTHORIZE, [reply]);
        sandbox.run(&LOGIN).fails(status, saying);
    }
    assert!(mock.requests_to("/oauth2/token").is_empty());
}
