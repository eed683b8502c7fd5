//! Logins that begin at the org's hosted page, and the session that later logins reuse.

use serde_json::json;

use super::{TENANT, demo, login, mock_org, signed_in};
use crate::support::mock::Reply;
use crate::support::{PASSWORD, Sandbox, Server, TOTP_SECRET, journey, totp};

const HOSTED: &str = "hosted = true\nparams.demo = 'no-native'";

fn passwords_sent(server: &Server) -> usize {
    server.log().matches("/idp/idx/identify").count()
}

#[cfg(unix)]
#[test]
fn the_hosted_page_gives_the_same_forms_with_no_interaction_code() {
    for path in ["", "/oauth2/default"] {
        let demo = demo(HOSTED);
        let (sandbox, server) = &demo;
        sandbox.configure(TENANT, &format!("url = '{}{path}'", server.url));
        let output = journey::login_with_codes(&demo, TENANT, "two-factors", &[], 2);
        signed_in(output, "two-factors");
        assert!(!server.log().contains("/interact"));
        let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
        assert!(server.accepts(token.stdout.trim()));
        sandbox.run(&["logout", TENANT]).succeeds();
        server.next_message("(Your session has ended)");
    }
}

#[cfg(unix)]
#[test]
fn a_person_corrects_a_password_on_the_hosted_page() {
    let (sandbox, _server) = demo(HOSTED);
    let mut terminal = sandbox.terminal(&["login", TENANT]);
    terminal
        .wait_for("Username")
        .enter("totp@demo.test")
        .enter("wrong");
    terminal.wait_for("Authentication failed").enter(PASSWORD);
    terminal.wait_for("Enter code").enter(&totp(TOTP_SECRET));
    terminal.exits(0);
}

#[test]
fn a_script_gets_a_hint_about_the_hosted_page_but_does_not_fall_back_to_it() {
    let (sandbox, server) = demo("params.demo = 'no-native'");
    login(&sandbox, "password", &[]).fails(3, "hosted = true");
    assert!(!server.log().contains("/authorize"));
}

/// Adds the tenant `second`, on the same org, and signs in to it.
fn second(sandbox: &Sandbox, url: &str, keys: &str, account: &str) {
    let tenant = format!("provider = 'okta'\nurl = '{url}'\nclient_id = 'authtui-other'\n{keys}");
    sandbox.write_config(sandbox.config() + "\n[tenants.second]\n" + &tenant);
    signed_in(journey::login(sandbox, "second", account, &[]), account);
}

#[cfg(unix)]
#[test]
fn two_tenants_on_one_org_share_a_session_on_either_route_and_server() {
    for (first, path, keys) in [
        ("", "", ""),
        ("", "/oauth2/default", "hosted = true"),
        ("hosted = true", "/oauth2/default", ""),
    ] {
        let demo = demo(first);
        let (sandbox, server) = &demo;
        let output = journey::login_with_codes(&demo, TENANT, "totp", &[], 1);
        signed_in(output, "totp");
        second(sandbox, &format!("{}{path}", server.url), keys, "totp");
        assert_eq!(passwords_sent(server), 1, "{first} {path} {keys}");
    }
}

#[test]
fn a_session_is_not_used_for_another_account_for_a_fresh_login_or_after_logout() {
    let (sandbox, server) = demo("");
    signed_in(login(&sandbox, "password", &[]), "password");
    signed_in(login(&sandbox, "password", &["--fresh"]), "password");
    assert_eq!(passwords_sent(&server), 2);
    second(&sandbox, &server.url, "", "recovery");
    assert_eq!(passwords_sent(&server), 3);
    sandbox.run(&["logout", "second"]).succeeds();
    signed_in(login(&sandbox, "recovery", &[]), "recovery");
    assert_eq!(passwords_sent(&server), 4);
}

#[test]
fn a_page_other_than_the_sign_in_page_is_reported_with_its_cause() {
    let html = |status, body: &str| Reply::new(status, "text/html", body);
    let explained = r#"<p class="o-form-explain">The 'redirect_uri' is wrong.</p>"#;
    for (page, status, saying) in [
        (html(400, explained), 3, "The 'redirect_uri' is wrong."),
        (html(200, "<p>Guest network"), 1, "neither its sign-in page"),
        (Reply::redirect("/authorize"), 1, "redirect"),
    ] {
        let (sandbox, org) = mock_org();
        sandbox.configure("acme", "hosted = true");
        org.replies("/authorize", [page]);
        sandbox.run(&["login", "--no-input"]).fails(status, saying);
    }
}

#[test]
fn a_loop_between_the_success_link_and_the_sign_in_page_is_an_error() {
    let (sandbox, org) = mock_org();
    sandbox.configure("acme", "hosted = true");
    let page = r"<script>var stateToken = 'secret\x2Dtoken';</script>";
    org.replies("/authorize", [Reply::new(200, "text/html", page)]);
    let success = json!({"success": {"href": format!("{}/authorize", org.url)}});
    org.replies("/idp/idx/introspect", [Reply::json(200, &success)]);
    let output = sandbox.run(&["-v", "login", "--no-input"]);
    assert!(!output.stderr.contains("secret-"), "{output:#?}");
    output.fails(1, "keeps coming back");
    let sent = org.requests_to("/idp/idx/introspect").remove(0);
    assert_eq!(sent.json(), json!({"stateToken": "secret-token"}));
}

#[cfg(unix)]
#[test]
fn with_the_grant_off_alternatives_are_offered_and_the_choice_is_remembered() {
    let (sandbox, server) = demo("params.demo = 'no-native'");
    let mut terminal = sandbox.terminal(&["login", TENANT]);
    terminal
        .wait_for("Use the browser")
        .wait_for("another device");
    assert!(!server.log().contains("/authorize"));
    terminal.wait_for("Sign in here").enter("");
    terminal
        .wait_for("Username")
        .enter("password@demo.test")
        .enter(PASSWORD);
    terminal.exits(0);
    sandbox.run(&["logout", TENANT]).succeeds();
    let said = signed_in(login(&sandbox, "password", &[]), "password");
    assert!(said.contains("worked last time"), "{said}");
}

#[test]
fn logout_deletes_the_session_of_a_tenant_removed_from_the_config() {
    let (sandbox, server) = demo("");
    sandbox.configure(TENANT, &format!("url = '{}/oauth2/default'", server.url));
    signed_in(login(&sandbox, "password", &[]), "password");
    let config = sandbox.config();
    sandbox.write_config("");
    sandbox.run(&["logout", "--all"]).succeeds();
    sandbox.write_config(config);
    signed_in(login(&sandbox, "password", &[]), "password");
    assert_eq!(passwords_sent(&server), 2);
}

#[test]
fn init_and_doctor_name_the_hosted_page_when_the_grant_is_off_and_do_not_choose_it() {
    let (_home, server) = demo("");
    let sandbox = Sandbox::new();
    let args = [
        "init",
        &server.url,
        "--client-id=authtui-no-native",
        "--name=work",
        "--no-input",
    ];
    let output = sandbox.run(&args).succeeds();
    assert!((output.stdout + &output.stderr).contains("hosted = true"));
    assert!(!sandbox.config().contains("hosted"));
    assert!(sandbox.run(&["doctor"]).stdout.contains("hosted = true"));
    sandbox.configure("work", "hosted = true");
    sandbox.run(&["doctor"]).succeeds();
}
