//! Oracle: saved replies, scripted logins, logins on a terminal, and a server that misbehaves.

mod account;
mod render;
mod scripted;
mod terminal;
mod visit;
mod wire;

use crate::support::{Output, Sandbox, Server};

const TENANT: &str = "oracle";
const NEW_PASSWORD: &str = "Tr0ubadour";

/// An account whose tenant, on the built-in server, has these further keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    sandbox.configure(TENANT, "redirect_uri = 'http://127.0.0.1:0/callback'");
    sandbox.configure(TENANT, keys);
    (sandbox, server)
}

#[track_caller]
fn signed_in(output: Output, journey: &str) {
    let said = output.succeeds().stdout;
    assert!(said.contains(&format!("as {journey}@demo.test")), "{said}");
}
