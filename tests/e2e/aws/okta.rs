//! Okta's two ways to get an assertion, the app link and the web SSO exchange, against the demo server.

use super::mocks::{CREDENTIAL, keys_with, mock_sts, sts_error};
use crate::support::harness::Harness;
use crate::support::{Mock, Output, PASSWORD, Sandbox, Server, TOTP_SECRET, totp};

const LINK: &str = "/home/amazon_aws/0oademoaws/272";

/// Sets up the demo's tenants, plus a tenant `work` that `init` creates from the app's link. Also returns the
/// STS.
fn org() -> (Harness, Mock) {
    let mut sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let sts = mock_sts(&mut sandbox);
    sandbox
        .run(&["init", &format!("{}{LINK}", server.url), "--name=work"])
        .succeeds();
    sandbox.set_env("AUTHTUI_TENANT", "work");
    (Harness { server, sandbox }, sts)
}

fn login(harness: &Harness, tenant: &str, user: &str, more: &[&str]) -> Output {
    let user = format!("--set=username={user}@demo.test");
    let args = ["login", tenant, "--no-input", "--password-stdin", &user];
    harness
        .sandbox
        .run_with_stdin(&[&args, more].concat(), PASSWORD)
}

#[test]
fn an_app_link_takes_a_second_factor_once_and_logout_ends_the_session() {
    let (harness, sts) = org();
    let code = format!("--set=otp={}", totp(TOTP_SECRET));
    login(&harness, "work", "totp", &[&code]).succeeds();
    harness.server.reset();
    sts.replies(
        "/",
        [sts_error("ExpiredTokenException", ""), keys_with("id", "t")],
    );
    harness.run(CREDENTIAL).succeeds();
    assert_eq!((sts.requests().len(), harness.requests("/idp/idx")), (2, 0));

    harness.run(&["logout"]).succeeds();
    assert_eq!(harness.requests("DELETE"), 1);
    harness.run(CREDENTIAL).fails(4, "authtui login work");
    login(&harness, "work", "no-roles", &[]).fails(3, "no AWS role");
}

#[test]
fn an_app_link_uses_the_session_of_another_tenant_of_the_org() {
    let (harness, _sts) = org();
    login(&harness, "okta", "roles", &[]).succeeds();
    let roles = harness.run(&["aws", "roles", "--json"]).succeeds().json();
    assert_eq!(roles.as_array().unwrap().len(), 4);
}

#[test]
fn the_web_sso_exchange_asks_for_its_scope_and_leaves_the_tokens_usable() {
    let (mut harness, sts) = org();
    harness.sandbox.set_env("AUTHTUI_TENANT", "okta");
    let url = harness.server.url.clone();
    harness.sandbox.configure("okta", &format!("url = '{url}'"));
    login(&harness, "okta", "password", &[]).succeeds();
    harness
        .sandbox
        .configure("okta", &format!("aws.okta_app = '{url}{LINK}'"));
    harness.run(CREDENTIAL).fails(4, "authtui login okta");

    login(&harness, "okta", "password", &[]).succeeds();
    assert_eq!(
        harness.run(CREDENTIAL).succeeds().json()["AccessKeyId"],
        "Developer"
    );
    assert_eq!(
        sts.requests()[0].param("Action").unwrap(),
        "AssumeRoleWithSAML"
    );
    harness.run(&["aws", "env", "--refresh"]).succeeds();
    assert_eq!(harness.requests("/login/token/sso"), 1);
    assert!(harness.server.accepts(&harness.token()));

    harness
        .sandbox
        .configure("okta", &format!("url = '{url}/oauth2/default'"));
    harness.run(CREDENTIAL).fails(2, "org authorization server");
}
