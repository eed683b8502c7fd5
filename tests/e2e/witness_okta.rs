//! Okta's SDK signs in to the built-in server, which tests that server against an independent client.

use crate::support::{Output, Sandbox, Server, TOTP_SECRET, totp};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/witnesses/okta.js");

fn sdk(sandbox: &Sandbox, args: &[&str]) -> Output {
    sandbox
        .command("node")
        .arg(SCRIPT)
        .args(args)
        .output()
        .unwrap()
        .into()
}

fn is_valid(server: &Server, tokens: &serde_json::Value) -> bool {
    let client = reqwest::blocking::Client::builder()
        .no_proxy()
        .build()
        .unwrap();
    let request = client
        .get(format!("{}/userinfo", server.url))
        .bearer_auth(tokens["access_token"].as_str().unwrap());
    request.send().unwrap().status().is_success()
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn the_sdk_signs_in_and_refreshes_on_both_issuers() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    for issuer in [server.url.clone(), format!("{}/oauth2/default", server.url)] {
        let tokens = sdk(&sandbox, &[&issuer, "password@demo.test", "--refresh"])
            .succeeds()
            .json();
        assert_eq!(tokens["email"], "password@demo.test");
        assert!(is_valid(&server, &tokens));
    }
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn the_sdk_passes_identifier_first_and_totp_then_revokes() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let login = |code: &str| {
        sdk(
            &sandbox,
            &[
                &server.url,
                "totp@demo.test",
                "--client-id=authtui-identifier-first",
                "--revoke",
                "--code",
                code,
            ],
        )
    };
    login("0").fails(1, "Invalid code");
    let tokens = login(&totp(TOTP_SECRET)).succeeds().json();
    assert_eq!(tokens["email"], "totp@demo.test");
    assert!(!is_valid(&server, &tokens));
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn the_sdk_reads_the_step_that_follows_the_password() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    for (journey, step) in [
        ("email", "challenge-authenticator"),
        ("question", "challenge-authenticator"),
        ("push", "challenge-poll"),
        ("menu", "select-authenticator-authenticate"),
        ("enroll", "select-authenticator-enroll"),
        ("passkey", "enroll-authenticator"),
        ("expired", "reenroll-authenticator"),
        ("consent", "consent"),
        ("federated", "redirect-idp"),
    ] {
        sdk(&sandbox, &[&server.url, &format!("{journey}@demo.test")])
            .fails(1, &format!("stopped at {step}"));
    }
}
