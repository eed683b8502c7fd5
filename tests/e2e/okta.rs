//! Okta logins.
//!
//! `render` and `corpus` use saved replies. `scripted`, `terminal`, `hosted` and `fastpass` mostly sign
//! in to the built-in server. `wire` uses a mock, to check requests and to send unusual replies.

mod corpus;
mod fastpass;
mod hosted;
mod render;
mod scripted;
#[cfg(unix)]
mod terminal;
mod wire;

use serde_json::json;

use crate::support::journey::{self, NEW_PASSWORD, signed_in};
use crate::support::mock::Reply;
use crate::support::{Issuer, Output, Sandbox, Server};

const TENANT: &str = "okta";

/// The built-in server, and a sandbox whose Okta tenant has these extra config keys.
fn demo(keys: &str) -> (Sandbox, Server) {
    journey::demo(TENANT, keys)
}

/// A mock org whose IDX replies the test supplies, and a sandbox with that org as its only tenant.
fn mock_org() -> (Sandbox, Issuer) {
    let org = Issuer::start();
    let handle = json!({"interaction_handle": "secret-interaction"});
    org.replies("/oauth2/v1/interact", [Reply::json(200, &handle)]);
    org.issue_tokens(json!({"id_token": null}));
    (org.sandbox("provider = 'okta'"), org)
}

/// Signs in as this journey's demo user with `--no-input`. A one-time code is read from a file when it
/// appears.
fn login(sandbox: &Sandbox, journey: &str, args: &[&str]) -> Output {
    journey::login(sandbox, TENANT, journey, args)
}
