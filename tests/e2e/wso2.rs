//! WSO2: saved replies, logins by script and on a terminal, clients, sessions and errors.

mod clients;
mod render;
mod scripted;
mod sso;
mod terminal;
mod wire;

use crate::support::{Output, PASSWORD, Sandbox, Server};

const TENANT: &str = "wso2";
const LOGIN: [&str; 3] = ["login", TENANT, "--no-input"];

/// An account whose tenant, on the built-in server, has these further keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    sandbox.configure(TENANT, "redirect_uri = 'http://127.0.0.1:0/callback'");
    sandbox.configure(TENANT, keys);
    (sandbox, server)
}

/// Signs in to the account of this journey, with these further answers.
fn login(sandbox: &Sandbox, journey: &str, answers: &[&str]) -> Output {
    let username = format!("username={journey}@demo.test");
    let mut args = [&LOGIN[..], &["--password-stdin", "--set", &username]].concat();
    args.extend(answers.iter().flat_map(|answer| ["--set", answer]));
    sandbox.run_with_stdin(&args, PASSWORD)
}

#[track_caller]
fn signed_in(output: Output, journey: &str) {
    let said = output.succeeds().stdout;
    assert!(said.contains(&format!("as {journey}@demo.test")), "{said}");
}
