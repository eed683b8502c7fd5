//! The client-credentials grant (`login = "client"`).

use serde_json::json;

use crate::support::mock::Reply;
use crate::support::{Issuer, Sandbox};

const KEYS: &str =
    "login = 'client'\nclient_secret = 'secret-s'\ngit.hosts = 'https://git.example'";

fn token(value: &str, seconds: u32) -> Reply {
    let body = json!({"access_token": value, "token_type": "Bearer", "expires_in": seconds});
    Reply::json(200, &body)
}

fn git(sandbox: &Sandbox, action: &str) -> String {
    let request = "protocol=https\nhost=git.example\n\n";
    let output = sandbox.run_with_stdin(&["credential", "git", action], request);
    output.succeeds().stdout
}

#[test]
fn every_tool_gets_and_renews_a_token_without_a_login() {
    let issuer = Issuer::start();
    let tokens = ["first", "second", "third"].map(|value| token(value, 3600));
    issuer.replies("/token", tokens);
    let sandbox = issuer.sandbox(&format!("{KEYS}\nparams.audience = 'api'"));
    let first = sandbox.run(&["token"]).succeeds();
    assert_eq!((&*first.stdout, &*first.stderr), ("first\n", ""));
    let kubectl = sandbox.run(&["token", "--format=kubectl"]).succeeds();
    assert_eq!(kubectl.json()["status"]["token"], "first");
    assert_eq!(sandbox.run(&["token", "--refresh"]).stdout, "second\n");
    git(&sandbox, "erase");
    let status = sandbox.run(&["status", "--json"]).succeeds().json();
    assert_eq!(status["tenants"][0]["renewable"], true);
    assert!(git(&sandbox, "get").contains("password=third\n"));

    for request in issuer.requests_to("/token") {
        let sent = ["grant_type", "audience", "scope"].map(|name| request.param(name));
        let expected = [Some("client_credentials"), Some("api"), None];
        assert_eq!(sent.each_ref().map(Option::as_deref), expected);
    }
}

#[test]
fn a_stored_user_login_is_not_used_after_switching_to_the_client_grant() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    super::login(&sandbox).succeeds();
    sandbox.configure("acme", KEYS);
    issuer.replies("/token", [token("machine", 3600)]);
    assert_eq!(sandbox.run(&["token"]).succeeds().stdout, "machine\n");
}

#[test]
fn a_client_that_may_not_use_the_grant_is_told_what_to_change() {
    let issuer = Issuer::start();
    let public = issuer.sandbox("login = 'client'");
    public.run(&["token"]).fails(2, "`client_secret`");
    for (error, saying) in [
        ("unauthorized_client", "client-credentials grant"),
        ("invalid_scope", "`scopes`"),
    ] {
        issuer.replies("/token", [Reply::json(400, &json!({"error": error}))]);
        let sandbox = issuer.sandbox(KEYS);
        sandbox.run(&["token"]).fails(3, saying);
        assert_eq!(sandbox.run(&["doctor"]).status, Some(3));
    }
}
