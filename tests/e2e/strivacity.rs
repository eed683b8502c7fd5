//! Strivacity: saved replies, scripted logins, logins on a terminal, and a server that misbehaves.

mod render;
mod scripted;
#[cfg(unix)]
mod terminal;
mod wire;

use crate::support::journey::{self, NEW_PASSWORD};
use crate::support::{Sandbox, Server};

const TENANT: &str = "strivacity";

/// Starts the demo server and a sandbox whose tenant has these extra config keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    journey::demo(TENANT, keys)
}
