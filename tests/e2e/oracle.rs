//! Oracle: saved replies, scripted logins, logins on a terminal, and a server that misbehaves.

#[cfg(unix)]
mod account;
mod render;
mod scripted;
#[cfg(unix)]
mod social;
#[cfg(unix)]
mod terminal;
mod terminal_login;
mod wire;

use crate::support::journey::{self, NEW_PASSWORD, signed_in};
use crate::support::{Sandbox, Server};

const TENANT: &str = "oracle";

/// Starts the demo server and a sandbox whose tenant has these extra config keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    journey::demo(TENANT, keys)
}
