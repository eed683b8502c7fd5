//! FastPass, against mocks of Okta Verify that listen on ephemeral ports.

use std::fs;
use std::sync::{Mutex, mpsc};

use serde_json::json;

use super::{TENANT, demo, login, mock_org, signed_in};
use crate::support::mock::{Mock, Reply};
use crate::support::{AUTHTUI, Sandbox, Server, TOTP_SECRET, browser, eventually, keys, totp};

/// A listener that answers the probe, and then the challenge with this status.
fn listener(status: u16) -> Mock {
    let app = Mock::start();
    app.replies("/probe", [Reply::empty(200)]);
    app.replies("/challenge", [Reply::empty(status)]);
    app
}

/// Reports the challenge to the server, as Okta Verify does when its user approves.
fn approve(server: &str, challenge: &str) {
    let request = browser().post(format!("{server}/idp/authenticators/verify"));
    let reply = request.json(&json!({"challengeRequest": challenge})).send();
    reply.unwrap().error_for_status().unwrap();
}

fn demo_with(variant: &str, apps: &[&Mock]) -> (Sandbox, Server) {
    let ports: Vec<_> = apps
        .iter()
        .filter_map(|app| app.url.rsplit(':').next())
        .collect();
    demo(&format!(
        "params = {{ demo = '{variant}', demo_ports = '{}' }}",
        ports.join(",")
    ))
}

#[test]
fn okta_verify_is_found_among_other_listeners_and_signs_in_with_no_password() {
    let (stranger, other_users, app) = (Mock::start(), listener(503), listener(200));
    let (sandbox, server) = demo_with("fastpass", &[&stranger, &other_users, &app]);
    let org = server.url.clone();
    app.on("/challenge", move |request| {
        approve(&org, request.json()["challengeRequest"].as_str().unwrap());
        Reply::empty(200)
    });
    signed_in(sandbox.run(&["login", TENANT, "--no-input"]), "fastpass");
    assert!(stranger.requests_to("/challenge").is_empty());
    let [challenge] = &app.requests_to("/challenge")[..] else {
        panic!("{:#?}", app.requests());
    };
    assert_eq!(challenge.header("origin"), Some(&*server.url));
    assert_eq!(challenge.header("cookie"), None);
}

#[cfg(unix)]
#[test]
fn okta_is_polled_while_okta_verify_waits_and_esc_cancels() {
    let app = listener(200);
    let (hold, held) = mpsc::channel::<()>();
    let held = Mutex::new(held);
    app.on("/challenge", move |_| {
        let _ = held.lock().unwrap().recv();
        Reply::empty(200)
    });
    let (sandbox, server) = demo_with("", &[&app]);
    let mut terminal = super::terminal::after_password(&sandbox, "fastpass");
    terminal.wait_for("Waiting for Okta Verify");
    eventually(|| (server.log().matches("/challenge/poll").count() > 1).then_some(())).unwrap();
    assert_eq!(app.requests_to("/challenge").len(), 1);
    terminal.press(keys::ESC).wait_for("Enter code");
    terminal.enter(&totp(TOTP_SECRET));
    terminal.exits(0);
    drop(hold);
}

#[test]
fn without_okta_verify_the_login_continues_immediately() {
    for variant in ["fastpass", "fastpass-uri"] {
        let (sandbox, server) = demo_with(variant, &[&Mock::start()]);
        signed_in(login(&sandbox, "password", &[]), "password");
        let log = server.log();
        assert_eq!(log.matches("/poll").count(), 1, "{log}");
        assert!(log.contains("/poll/cancel"), "{log}");
    }
}

#[cfg(unix)]
#[test]
fn an_okta_verify_error_is_shown_on_the_next_form() {
    let app = listener(400);
    let (sandbox, _server) = demo_with("fastpass", &[&app]);
    let terminal = sandbox.terminal(&["login", TENANT]);
    terminal
        .wait_for("did not confirm the sign-in")
        .wait_for("Username");
}

#[cfg(unix)]
#[test]
fn a_custom_uri_is_opened_once() {
    let (mut sandbox, server) = demo_with("fastpass-uri", &[]);
    sandbox.set_env("BROWSER", r#"sh -c 'echo "$0" >> opened'"#);
    let opened = || fs::read_to_string(sandbox.path("opened")).ok();
    std::thread::scope(|scope| {
        let login = scope.spawn(|| sandbox.run(&["login", TENANT, "--no-input"]));
        let uri = eventually(|| opened().filter(|uri| uri.ends_with('\n'))).unwrap();
        let prefix = "com-okta-authenticator:/deviceChallenge?challengeRequest=";
        approve(&server.url, uri.trim().strip_prefix(prefix).unwrap());
        signed_in(login.join().unwrap(), "fastpass");
    });
    assert_eq!(opened().unwrap().lines().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_failed_launch_shows_the_download_link_and_the_alternatives() {
    let (mut sandbox, _server) = demo_with("fastpass-uri", &[]);
    sandbox.set_env("BROWSER", "false");
    let terminal = sandbox.terminal_sized(AUTHTUI, &["login", TENANT], 120, 40);
    for text in [
        "did not confirm",
        "https://help.okta.com/",
        "Use the browser",
        "another device",
    ] {
        terminal.wait_for(text);
    }
}

#[test]
fn a_denial_after_a_failed_probe_suggests_that_a_managed_device_is_required() {
    let (sandbox, _server) = demo_with("fastpass", &[]);
    login(&sandbox, "denied", &[]).fails(3, "managed device");
}

#[test]
fn each_new_challenge_is_delivered_once() {
    let (app, (sandbox, org)) = (listener(200), mock_org());
    let waiting = |request: &str| {
        let port = app.url.rsplit(':').next();
        let challenge = json!({
            "challengeMethod": "LOOPBACK", "challengeRequest": request,
            "domain": "http://127.0.0.1", "ports": [port],
        });
        let poll = json!({"name": "device-challenge-poll", "href": format!("{}/poll", org.url), "refresh": 1});
        let reply = json!({"remediation": {"value": [poll]}, "authenticatorChallenge": {"value": challenge}});
        Reply::json(200, &reply)
    };
    let over = Reply::json(403, &json!({"messages": {"value": [{"message": "Over."}]}}));
    org.replies("/idp/idx/introspect", [waiting("one")]);
    org.replies(
        "/poll",
        [waiting("one"), waiting("two"), waiting("two"), over],
    );
    sandbox.run(&["login", "--no-input"]).fails(3, "Over.");
    let delivered = app.requests_to("/challenge").into_iter();
    let delivered: Vec<_> = delivered
        .map(|it| it.json()["challengeRequest"].take())
        .collect();
    assert_eq!(delivered, ["one", "two"]);
}
