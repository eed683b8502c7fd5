//! Strivacity: saved replies, scripted logins, logins on a terminal, and a server that misbehaves.

mod render;
mod scripted;
mod typed;
mod wire;

use crate::support::{Sandbox, Server};

const TENANT: &str = "strivacity";
const NEW_PASSWORD: &str = "Tr0ubadour";

/// An account whose tenant, on the built-in server, has these further keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    sandbox.configure(TENANT, "redirect_uri = 'http://127.0.0.1:0/callback'");
    sandbox.configure(TENANT, keys);
    (sandbox, server)
}
