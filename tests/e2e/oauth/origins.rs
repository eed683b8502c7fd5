//! Which origins may receive a grant, and which links may be opened.

use serde_json::json;

use super::browser::install_browser;
use super::{behind_tls, login};
use crate::support::mock::Reply;
use crate::support::{Issuer, Mock};

/// The same server, by an address that does not count as loopback.
fn off_loopback(server: &Mock) -> String {
    server.url.replace("127.0.0.1", "[::ffff:127.0.0.1]")
}

#[test]
fn a_token_endpoint_on_another_origin_is_refused_before_the_login_unless_it_is_trusted() {
    let (issuer, other) = (Issuer::start(), Mock::start());
    issuer.describe(json!({"token_endpoint": format!("{}/token", other.url)}));
    other.replies(
        "/token",
        [Reply::json(200, &json!({"access_token": "secret-other"}))],
    );
    let sandbox = issuer.sandbox("");
    login(&sandbox).fails(1, &format!("another origin, {}", other.url));
    sandbox
        .run(&["login", "--device"])
        .fails(1, "`trusted_origins`");
    assert_eq!(
        (other.connections(), issuer.requests_to("/authorize").len()),
        (0, 0)
    );

    sandbox.configure("acme", &format!("trusted_origins = ['{}']", other.url));
    login(&sandbox).succeeds();
}

#[test]
fn a_terminal_login_fails_early_if_the_token_endpoint_is_untrusted() {
    let (issuer, other) = (Issuer::start(), Mock::start());
    // The server never gets as far as its first form.
    issuer.on(Mock::ANY, |_| {
        loop {
            std::thread::park()
        }
    });
    let sandbox = issuer.sandbox("provider = 'okta'\ntimeout = 600");
    issuer.describe(json!({"token_endpoint": other.url}));
    login(&sandbox).fails(1, "`trusted_origins`");
    assert_eq!(other.connections(), 0);
}

#[test]
fn a_grant_follows_no_redirect() {
    let (issuer, other) = (Issuer::start(), Mock::start());
    for target in [format!("{}/token", other.url), "/token".into()] {
        issuer.replies("/token", [Reply::empty(307).header("Location", &target)]);
        login(&issuer.sandbox("")).fails(1, "HTTP 307");
    }
    assert_eq!(
        (other.connections(), issuer.requests_to("/token").len()),
        (0, 2)
    );
}

#[test]
fn plain_http_off_loopback_is_refused_from_the_config_and_from_the_server() {
    let (issuer, other) = (Issuer::start(), Mock::start());
    let plain = off_loopback(&other);
    issuer
        .sandbox(&format!("url = '{plain}'"))
        .run(&["login"])
        .fails(2, "must use https");
    for endpoint in ["token_endpoint", "jwks_uri"] {
        issuer.describe(json!({endpoint: plain}));
        login(&issuer.sandbox("")).fails(1, "without HTTPS");
    }
    assert_eq!(other.connections(), 0);
}

#[test]
fn an_https_server_cannot_take_its_keys_from_plain_loopback() {
    let ((issuer, sandbox), other) = (behind_tls(), Mock::start());
    other.replies("/keys", [issuer.key.published()]);
    issuer.replies("/keys", [Reply::redirect(&format!("{}/keys", other.url))]);
    login(&sandbox).fails(1, "another origin");
    assert_eq!(other.connections(), 0);
}

#[test]
fn a_link_that_is_not_for_the_web_is_neither_opened_nor_shown() {
    let issuer = Issuer::start();
    let mut sandbox = issuer.sandbox("");
    install_browser(&mut sandbox, "");
    let file = format!("file://{}", sandbox.config_path().display());
    for link in [
        &file,
        "javascript:void(0)",
        "acme-app:open",
        &off_loopback(&issuer),
    ] {
        issuer.describe(json!({"authorization_endpoint": link}));
        issuer.authorize_device(json!({"verification_uri_complete": link}));
        for flag in ["--browser", "--device"] {
            let refused = sandbox
                .run(&["login", flag])
                .fails(1, "not an HTTPS address");
            assert!(!refused.stderr.contains(link));
        }
    }
    assert!(!sandbox.path("opened").exists());
}
