//! The authorization code grant: the request, the browser launcher, the loopback listener and the
//! response.

use std::fs;
use std::net::{TcpListener, TcpStream};

use aws_lc_rs::digest::{SHA256, digest};
use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde_json::json;
use url::Url;

use super::{assert_signed_out, login};
use crate::support::issuer::{DISCOVERY, now};
use crate::support::{Issuer, Output, Sandbox, Waiting, browser, eventually};

fn param(url: &Url, name: &str) -> String {
    let found = url.query_pairs().find(|(known, _)| known == name);
    found.map(|(_, value)| value.into()).unwrap_or_default()
}

/// Starts a login and calls its redirect URI with this query. `STATE` is replaced by the login's
/// `state`.
fn call_redirect_uri(sandbox: &Sandbox, query: &str) -> (Output, reqwest::blocking::Response) {
    let mut login = Waiting::start(sandbox, &["login"]);
    let link = login.link();
    let query = query.replace("STATE", &param(&link, "state"));
    let page = browser()
        .get(format!("{}?{query}", param(&link, "redirect_uri")))
        .send();
    (login.finish(), page.unwrap())
}

/// Installs a fake browser that records its arguments, and then runs until the sandbox is deleted.
pub fn install_browser(sandbox: &mut Sandbox, arguments: &str) {
    let script =
        "echo \"$@\" > opening; mv opening opened; while [ -e opened ]; do sleep 0.1; done";
    let script = sandbox.write("my browser.sh", script);
    let (missing, script) = (sandbox.path("not-installed"), script.display());
    sandbox.set_env(
        "BROWSER",
        &format!("{}:sh '{script}' {arguments}", missing.display()),
    );
}

#[test]
fn a_browser_login_needs_no_terminal_and_uses_pkce() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("params = { audience = 'a&b c' }");
    assert!(login(&sandbox).succeeds().stdout.contains(Issuer::USER));
    assert_eq!(sandbox.run(&["token"]).succeeds().stdout, "secret-access\n");

    let [asked, redeemed] = ["/authorize", "/token"].map(|path| issuer.requests_to(path).remove(0));
    let verifier = redeemed.param("code_verifier").unwrap();
    let challenge = BASE64_URL_SAFE_NO_PAD.encode(digest(&SHA256, verifier.as_bytes()));
    assert!((43..=128).contains(&verifier.len()));
    assert_eq!(asked.param("code_challenge"), Some(challenge));
    assert_eq!(asked.param("code_challenge_method").unwrap(), "S256");
    assert_eq!(asked.param("audience").unwrap(), "a&b c");
    assert_eq!(asked.param("redirect_uri"), redeemed.param("redirect_uri"));
}

#[test]
fn each_login_has_its_own_state_nonce_and_challenge() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    let [one, other] = [(); 2].map(|()| Waiting::start(&sandbox, &["login"]).link());
    for name in ["state", "nonce", "code_challenge"] {
        assert_ne!(param(&one, name), param(&other, name), "{name}");
    }
}

#[test]
fn the_prompt_parameter_combines_flags_scopes_and_params() {
    let issuer = Issuer::start();
    issuer.describe(json!({"claims_parameter_supported": false}));
    for (keys, flags, prompt) in [
        ("", &[][..], "consent"),
        ("scopes = 'openid'", &[], ""),
        ("", &["--fresh"], "login consent"),
        ("params.prompt = ''", &[], ""),
        (
            "params.prompt = 'select_account'",
            &["--fresh"],
            "login select_account",
        ),
        (
            "params.prompt = 'consent login'",
            &["--fresh"],
            "login consent",
        ),
        ("", &["--register"], "create"),
    ] {
        let sandbox = issuer.sandbox(keys);
        let link = Waiting::start(&sandbox, &[&["login"], flags].concat()).link();
        assert_eq!(param(&link, "prompt"), prompt, "{keys} {flags:?}");
    }
}

#[test]
fn discovery_and_keys_are_fetched_once_before_the_callback() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    let mut login = Waiting::start(&sandbox, &["login"]);
    let link = login.link();
    assert!(eventually(|| issuer.requests_to("/keys").pop()).is_some());
    browser().get(link).send().unwrap();
    login.finish().succeeds();
    let paths: Vec<_> = issuer
        .requests()
        .into_iter()
        .map(|request| request.path)
        .collect();
    assert_eq!(paths, [DISCOVERY, "/keys", "/authorize", "/token"]);
}

#[test]
fn with_no_browser_the_link_is_printed_and_the_device_login_offered() {
    let issuer = Issuer::start();
    assert!(
        login(&issuer.sandbox(""))
            .succeeds()
            .stderr
            .contains("--device")
    );
    issuer.describe(json!({"device_authorization_endpoint": null}));
    assert!(
        !login(&issuer.sandbox(""))
            .succeeds()
            .stderr
            .contains("--device")
    );
}

#[cfg(unix)]
#[test]
fn the_first_browser_that_starts_gets_the_link_and_is_not_waited_for() {
    let issuer = Issuer::start();
    for (arguments, before) in [("", ""), ("--new-tab=%s", "--new-tab=")] {
        let mut sandbox = issuer.sandbox("");
        install_browser(&mut sandbox, arguments);
        let mut login = Waiting::start(&sandbox, &["login"]);
        let link = login.link();
        let opened = eventually(|| fs::read_to_string(sandbox.path("opened")).ok());
        assert_eq!(opened, Some(format!("{before}{link}\n")));
        browser().get(link).send().unwrap();
        assert!(!login.finish().succeeds().stderr.contains("--device"));
    }
}

#[test]
fn no_input_waits_for_a_browser_only_if_one_was_asked_for() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    sandbox.run(&["login", "--no-input"]).fails(4, "--browser");
    Waiting::browse(&sandbox, &["login", "--no-input", "--browser"]).succeeds();
}

#[test]
fn a_port_in_use_is_reported_immediately() {
    let (issuer, holder) = (Issuer::start(), TcpListener::bind("127.0.0.1:0").unwrap());
    let address = holder.local_addr().unwrap();
    let sandbox = issuer.sandbox(&format!("redirect_uri = 'http://{address}/callback'"));
    sandbox
        .run(&["login"])
        .fails(1, &format!("port {}", address.port()));
}

#[test]
fn a_redirect_uri_that_cannot_be_listened_on_is_named() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("redirect_uri = 'com.acme.app:/done'");
    sandbox
        .run(&["login"])
        .fails(2, "cannot come back to com.acme.app:/done");
}

#[test]
fn stray_requests_and_silent_connections_do_not_end_the_wait() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    let mut login = Waiting::start(&sandbox, &["login"]);
    let link = login.link();
    let back = Url::parse(&param(&link, "redirect_uri")).unwrap();
    let _spare = TcpStream::connect(("127.0.0.1", back.port().unwrap())).unwrap();
    for stray in [
        "/favicon.ico",
        "/callback",
        "/callback-not?code=1",
        "/authtui/continue",
    ] {
        let reply = browser().get(back.join(stray).unwrap()).send().unwrap();
        assert_eq!(reply.status(), 404, "{stray}");
    }
    browser().get(link).send().unwrap();
    login.finish().succeeds();
}

#[test]
fn a_callback_with_the_wrong_state_is_rejected_and_the_login_continues() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    let mut login = Waiting::start(&sandbox, &["login"]);
    let link = login.link();
    for query in [
        "code=1&state=other",
        "code=1",
        "code=1&state=",
        "error=access_denied&state=other",
        "error=x&error_description=forged",
    ] {
        let stray = format!("{}?{query}", param(&link, "redirect_uri"));
        assert_eq!(browser().get(stray).send().unwrap().status(), 400);
    }
    assert!(issuer.requests_to("/token").is_empty());
    assert_signed_out(&sandbox);
    browser().get(link).send().unwrap();
    assert!(!login.finish().succeeds().stderr.contains("forged"));
}

#[test]
fn a_login_older_than_max_age_fails_and_a_weaker_acr_warns() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("params = { max_age = 300, acr_values = 'gold silver' }");
    login(&sandbox).fails(3, "does not say when");
    issuer.issue_claims(json!({"auth_time": now() - 900}));
    login(&sandbox).fails(3, "`max_age` is 300");
    assert_signed_out(&sandbox);
    issuer.issue_claims(json!({"auth_time": now() - 100, "acr": "bronze"}));
    login(&sandbox).fails(0, "bronze");
    issuer.issue_claims(json!({"auth_time": now(), "acr": "silver"}));
    assert!(!login(&sandbox).succeeds().stderr.contains("warning"));
    issuer.issue_claims(json!({"auth_time": now() - 900}));
    sandbox.run(&["token", "--refresh"]).succeeds();
}

#[test]
fn iss_must_match_and_is_required_if_the_server_advertises_it() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    call_redirect_uri(&sandbox, "code=1&state=STATE&iss=other")
        .0
        .fails(3, "calls itself other");
    call_redirect_uri(&sandbox, "error=server_error&state=STATE&iss=other")
        .0
        .fails(3, "calls itself other");
    issuer.describe(json!({"authorization_response_iss_parameter_supported": true}));
    call_redirect_uri(&sandbox, "code=1&state=STATE")
        .0
        .fails(3, "`iss`");
    assert!(issuer.requests_to("/token").is_empty());
}

#[test]
fn an_error_is_sanitised_for_the_terminal_and_not_echoed_to_the_browser() {
    let issuer = Issuer::start();
    let query = "state=STATE&error=access_denied&error_description=%3Cb%3ENot%3C/b%3E%1B%07+you";
    let (login, page) = call_redirect_uri(&issuer.sandbox(""), query);
    login.fails(3, "Not you (access_denied)");
    assert_eq!(page.headers()["content-type"], "text/plain; charset=utf-8");
    assert_eq!(
        page.text().unwrap(),
        "You can close this page and go back to the terminal.\n"
    );
}
