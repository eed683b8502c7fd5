//! authtui signs in to identity servers that describe each login step as JSON.
//!
//! `docs/architecture.md` has the map of these modules.

mod cli;
mod config;
#[cfg(feature = "demo")]
mod demo;
mod error;
mod file;
mod flow;
mod form;
mod handoff;
mod http;
mod i18n;
mod json;
mod oauth;
mod process;
mod provider;
mod record;
mod secret;
mod source;
mod terminal;
mod text;
mod trace;
mod ui;
mod vault;
mod webauthn;

fn main() -> std::process::ExitCode {
    process::become_detached().unwrap_or_else(cli::main)
}
