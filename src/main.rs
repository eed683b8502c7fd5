//! authtui signs in to identity servers that describe each login step as JSON.
//!
//! `docs/architecture.md` has the map of these modules.

#![allow(dead_code, unused_imports, unused_macros)]

mod cli;
#[cfg(feature = "demo")]
mod demo;
mod error;
mod file;
mod i18n;
mod secret;
mod text;
mod trace;

fn main() -> std::process::ExitCode {
    cli::main()
}
