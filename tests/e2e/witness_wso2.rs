//! WSO2's SDK signs in to the built-in server, which tests that server against an independent client.

use crate::support::{Output, Sandbox, Server, TOTP_SECRET, totp};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/witnesses/wso2.js");

fn sdk(sandbox: &Sandbox, server: &Server, args: &[&str]) -> Output {
    let mut node = sandbox.command("node");
    node.arg(SCRIPT).arg(format!("{}/t/demo", server.url));
    node.args(args).output().unwrap().into()
}

/// The email address of the user that the printed access token belongs to.
fn owner(server: &Server, login: Output) -> serde_json::Value {
    let tokens = login.succeeds().json();
    let client = reqwest::blocking::Client::builder().no_proxy().build();
    let request = client
        .unwrap()
        .get(format!("{}/userinfo", server.url))
        .bearer_auth(tokens["access_token"].as_str().unwrap());
    request.send().unwrap().json::<serde_json::Value>().unwrap()["email"].take()
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn the_sdk_signs_in_as_a_public_and_as_a_confidential_client() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let user = "password@demo.test";
    assert_eq!(owner(&server, sdk(&sandbox, &server, &[user])), user);

    let confidential = |secret| {
        let args = [
            user,
            "--client-id=authtui-secret",
            "--client-secret",
            secret,
        ];
        sdk(&sandbox, &server, &args)
    };
    confidential("wrong").fails(1, "Unauthorized");
    assert_eq!(owner(&server, confidential("demo-secret")), user);
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn the_sdk_passes_a_second_factor() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let login = |code: &str| sdk(&sandbox, &server, &["totp@demo.test", "--code", code]);
    login("0").fails(1, "login.fail.message");
    assert_eq!(owner(&server, login(&totp(TOTP_SECRET))), "totp@demo.test");
}
