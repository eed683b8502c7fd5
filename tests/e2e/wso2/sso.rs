//! Single sign-on between tenants on one server, and logout.

use super::{LOGIN, TENANT, demo, login, signed_in};
use crate::support::{Output, Sandbox, Server};

/// Configures two applications on one server, and signs in to the first.
fn two_tenants(keys: &str) -> (Sandbox, Server) {
    let (sandbox, server) = demo(keys);
    sandbox.write_config(format!(
        "{}\n[tenants.second]\nprovider = 'asgardeo'\nurl = '{}/t/demo/'\n\
         client_id = 'authtui-second'\n{keys}",
        sandbox.config(),
        server.url
    ));
    signed_in(login(&sandbox, "password", &[]), "password");
    (sandbox, server)
}

fn second(sandbox: &Sandbox, args: &[&str]) -> Output {
    sandbox.run(&[&["login", "second", "--no-input"], args].concat())
}

#[test]
fn a_second_tenant_needs_no_answer_by_cookie_or_by_session_id_unless_a_fresh_login_is_asked_for() {
    for way in ["cookie", "session_id"] {
        let (sandbox, server) = two_tenants(&format!("sso = '{way}'"));
        server.reset();
        signed_in(second(&sandbox, &[]), "password");
        assert!(!server.log().contains("authn"), "{}", server.log());
        second(&sandbox, &["--fresh"]).fails(4, "(username)");
        signed_in(second(&sandbox, &[]), "password");
    }
}

#[test]
fn sso_can_be_turned_off() {
    let (sandbox, _server) = two_tenants("sso = 'off'");
    second(&sandbox, &[]).fails(4, "(username)");
}

#[test]
fn a_session_is_not_reused_for_another_account_or_with_password_stdin() {
    let (sandbox, _server) = two_tenants("");
    second(&sandbox, &["--set", "username=totp@demo.test"]).fails(4, "(password)");
    sandbox.configure("second", "answers.username = 'totp@demo.test'");
    second(&sandbox, &[]).fails(4, "(password)");
    sandbox.configure("second", "answers.username = 'Password@demo.test'");
    signed_in(second(&sandbox, &[]), "password");
    sandbox
        .run_with_stdin(&["login", "second", "--no-input", "--password-stdin"], "no")
        .fails(3, "Wrong username or password.");
}

#[cfg(unix)]
#[test]
fn logout_ends_the_servers_session_and_a_second_logout_succeeds() {
    let (sandbox, server) = two_tenants("");
    signed_in(second(&sandbox, &[]), "password");
    let token = sandbox.run(&["token", TENANT]).succeeds().stdout;
    // A copy of the store still holds the cookie, which tests that the server really ended the session.
    let copy = |from, to| {
        let status = sandbox.command("cp").args(["-aT", from, to]).status();
        assert!(status.unwrap().success());
    };
    copy(".local", "before");
    for tenant in [TENANT, "second"] {
        assert_eq!(sandbox.run(&["logout", tenant]).succeeds().stderr, "");
        assert!(!server.accepts(token.trim()));
    }
    copy("before", ".local");
    sandbox.run(&LOGIN).fails(4, "(username)");
}

#[test]
fn a_refresh_carries_the_cookie_of_the_session_that_its_token_is_bound_to() {
    let (sandbox, server) = demo("client_id = 'authtui-bound'");
    signed_in(login(&sandbox, "password", &[]), "password");
    let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
    assert!(server.accepts(token.stdout.trim()));
}
