//! End-to-end tests: the real binary, against the built-in server and other programs on loopback.
//!
//! They are one test binary because linking is the slow part.
//!
//! A test that needs a pseudo-terminal, a shell or file modes is marked `cfg(unix)`. One that needs
//! `/proc`, GNU's tools or Linux's keyrings is marked `cfg(target_os = "linux")`.

#![cfg(feature = "demo")]
// Helpers that only those tests use are dead code on other systems.
#![cfg_attr(
    not(target_os = "linux"),
    allow(dead_code, unused_imports, unused_macros)
)]
#![allow(
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    clippy::indexing_slicing
)]

mod support;

mod aws;
mod commands;
mod config;
mod dead_ends;
mod demo_server;
mod docs;
mod doctor;
#[cfg(target_os = "linux")]
mod examples;
mod faults;
mod init;
mod integration;
mod languages;
#[cfg(target_os = "linux")]
mod leaks;
mod library;
#[cfg(target_os = "linux")]
mod limits;
mod oauth;
mod okta;
mod oracle;
mod pages;
#[cfg(unix)]
mod passkey;
mod record;
mod scripting;
mod store;
mod strivacity;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod tour;
mod witness_oidc;
mod witness_okta;
mod witness_wso2;
mod wso2;
