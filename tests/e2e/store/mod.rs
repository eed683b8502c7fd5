//! Stored logins: the commands that use them, races between those commands, and each real backend.
//!
//! Tests use one of two fixtures. `Harness` runs the built-in server. `rotating` is a mock server with
//! single-use refresh tokens, for tests that need to control token sizes or the timing of replies.

mod binding;
mod commands;
#[cfg(target_os = "linux")]
mod containers;
#[cfg(target_os = "linux")]
mod encrypted;
#[cfg(target_os = "linux")]
mod faults;
mod format_1;
#[cfg(target_os = "linux")]
mod keepassxc;
#[cfg(target_os = "linux")]
mod keyring;
mod logout;
mod refresh;
mod rotating;
mod secrets;
#[cfg(unix)]
mod signals;
#[cfg(target_os = "linux")]
mod sizes;
#[cfg(target_os = "linux")]
mod unprivileged;

use crate::support::harness::{Harness, LOGIN, PASSWORD_SENT, REFRESH};
