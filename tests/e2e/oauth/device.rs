//! The device grant.

use serde_json::json;

use super::assert_signed_out;
use crate::support::Issuer;
use crate::support::issuer::tokens;
use crate::support::mock::Reply;

const LOGIN: &[&str] = &["login", "--device", "-v"];

fn refusal(code: &str) -> Reply {
    Reply::json(400, &json!({"error": code}))
}

#[test]
fn the_code_is_shown_once_and_polling_survives_an_outage() {
    let issuer = Issuer::start();
    let outage = Reply::new(502, "text/html", "<h1>Bad gateway</h1>");
    let approved = Reply::json(200, &tokens(""));
    issuer.replies(
        "/token",
        [refusal("authorization_pending"), outage, approved],
    );
    let sandbox = issuer.sandbox("");
    let said = sandbox.run(LOGIN).succeeds().stderr;
    assert_eq!(said.matches("WDJB-MJHT").count(), 1, "{said}");
    assert!(
        said.contains(&format!("{}/activate", issuer.url)) && !said.contains("secret-"),
        "{said}"
    );
    assert_eq!(issuer.requests_to("/device").len(), 1);
    assert_eq!(sandbox.run(&["token"]).succeeds().stdout, "secret-access\n");
}

#[test]
fn a_denial_or_an_expiry_is_reported_without_requesting_a_new_code() {
    for code in ["access_denied", "expired_token"] {
        let issuer = Issuer::start();
        issuer.replies("/token", [refusal(code)]);
        let sandbox = issuer.sandbox("");
        sandbox.run(LOGIN).fails(3, code);
        assert_eq!(issuer.requests_to("/device").len(), 1);
        assert_signed_out(&sandbox);
    }
}

#[test]
fn slow_down_delays_the_next_poll_and_the_wait_ends_when_the_code_expires() {
    let issuer = Issuer::start();
    issuer.authorize_device(json!({"expires_in": 4}));
    issuer.replies("/token", [Reply::json(429, &json!({"error": "slow_down"}))]);
    issuer
        .sandbox("")
        .run(LOGIN)
        .fails(1, "No answer came in time");
    assert_eq!(issuer.requests_to("/token").len(), 1);
}

#[test]
fn a_server_or_client_without_the_device_grant_is_reported() {
    let issuer = Issuer::start();
    issuer.replies("/device", [refusal("unauthorized_client")]);
    issuer
        .sandbox("")
        .run(LOGIN)
        .fails(3, "unauthorized_client");
    issuer.describe(json!({"device_authorization_endpoint": null}));
    issuer
        .sandbox("")
        .run(LOGIN)
        .fails(2, "device_authorization_endpoint");
}

#[test]
fn the_link_with_the_code_in_it_is_shown_as_text() {
    let issuer = Issuer::start();
    let complete = format!("{}/activate?code=WDJB-MJHT", issuer.url);
    issuer.authorize_device(json!({"verification_uri_complete": complete}));
    let said = issuer.sandbox("").run(LOGIN).succeeds().stderr;
    assert!(said.lines().any(|line| line.trim() == complete), "{said}");
}

#[test]
fn the_secret_goes_in_the_form_unless_the_server_refuses_it_there() {
    let issuer = Issuer::start();
    let methods = ["client_secret_basic", "client_secret_post"];
    issuer.describe(json!({"token_endpoint_auth_methods_supported": methods}));
    let sandbox = issuer.sandbox("client_secret = 'secret-1'");
    sandbox.run(LOGIN).succeeds();
    let [start, poll] = ["/device", "/token"].map(|path| issuer.requests_to(path).remove(0));
    assert_eq!(start.param("client_id").unwrap(), Issuer::CLIENT_ID);
    assert_eq!(start.param("client_secret").unwrap(), "secret-1");
    assert!(start.param("code_challenge").is_some() && poll.param("code_verifier").is_some());

    let codes = json!({"device_code": "d", "user_code": "U", "verification_uri": issuer.url, "interval": 1});
    issuer.replies(
        "/device",
        [refusal("invalid_client"), Reply::json(200, &codes)],
    );
    sandbox.run(LOGIN).succeeds();
    let poll = issuer.requests_to("/token").remove(1);
    assert!(poll.header("authorization").is_some() && poll.param("client_secret").is_none());
}
