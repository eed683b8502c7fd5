//! WSO2: saved replies, logins by script and on a terminal, clients, sessions and errors.

mod clients;
mod render;
mod scripted;
mod sso;
#[cfg(unix)]
mod terminal;
mod wire;

use crate::support::journey::{self, signed_in};
use crate::support::{Output, PASSWORD, Sandbox, Server};

const TENANT: &str = "wso2";
const LOGIN: [&str; 3] = ["login", TENANT, "--no-input"];

/// Starts the demo server and a sandbox whose tenant has these extra config keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    journey::demo(TENANT, keys)
}

/// Signs in to this journey's account, with these extra answers.
fn login(sandbox: &Sandbox, journey: &str, answers: &[&str]) -> Output {
    let username = format!("username={journey}@demo.test");
    let mut args = [&LOGIN[..], &["--password-stdin", "--set", &username]].concat();
    args.extend(answers.iter().flat_map(|answer| ["--set", answer]));
    sandbox.run_with_stdin(&args, PASSWORD)
}
