//! Okta: saved replies, scripted logins, logins on a terminal, FastPass, and a server that misbehaves.

mod corpus;
mod fastpass;
mod render;
mod scripted;
mod terminal;
mod wire;

use serde_json::json;

use crate::support::mock::Reply;
use crate::support::{Issuer, Output, PASSWORD, Sandbox, Server};

const TENANT: &str = "okta";
const NEW_PASSWORD: &str = "Tr0ubadour";

/// An account whose tenant, on the built-in server, has these further keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    sandbox.configure(TENANT, "redirect_uri = 'http://127.0.0.1:0/callback'");
    sandbox.configure(TENANT, keys);
    (sandbox, server)
}

/// An org whose IDX replies are the test's to give, and an account whose only tenant it is.
fn mock_org() -> (Sandbox, Issuer) {
    let org = Issuer::start();
    let handle = json!({"interaction_handle": "secret-interaction"});
    org.replies("/oauth2/v1/interact", [Reply::json(200, &handle)]);
    org.issue_tokens(json!({"id_token": null}));
    (org.sandbox("provider = 'okta'"), org)
}

/// Signs in to the account of this journey with `--no-input`. The code comes from a file, once there is one.
fn login(sandbox: &Sandbox, journey: &str, args: &[&str]) -> Output {
    let answers = format!(
        "[answers]
        username = '{journey}@demo.test'
        password.command = ['echo', '{PASSWORD}']
        new-password.command = ['echo', '{NEW_PASSWORD}']
        otp.command = ['timeout', '60', 'sh', '-c', 'until [ -s code ]; do sleep .02; done; cat code; rm code']"
    );
    sandbox.configure(TENANT, &answers);
    sandbox.run(&[&["login", TENANT, "--no-input"], args].concat())
}

#[track_caller]
fn signed_in(output: Output, journey: &str) -> String {
    let Output { stdout, stderr, .. } = output.succeeds();
    let said = stdout + &stderr;
    assert!(said.contains(&format!("as {journey}@demo.test")), "{said}");
    said
}
