//! Logins through the demo server's HTML pages: whole journeys, the saved session, `init` and `--record`.

use std::fs;

use crate::support::journey::{demo, login, login_with_codes, signed_in};
use crate::support::{AUTHTUI, PASSWORD, Sandbox, TOTP_SECRET, totp};

const TERMINAL: &str = "login = 'terminal'";

#[cfg(unix)]
#[test]
fn a_script_gets_through_each_kind_of_page() {
    for (journey, args, codes) in [
        ("password", &[][..], 0),
        ("email", &[], 1),
        ("expired", &[], 0),
        ("consent", &["--set=consent=true"], 0),
    ] {
        let harness = demo("oidc", TERMINAL);
        signed_in(
            login_with_codes(&harness, "oidc", journey, args, codes),
            journey,
        );
    }
}

#[cfg(unix)]
#[test]
fn enrolment_draws_the_code_and_gives_its_key() {
    let (sandbox, _server) = demo("oidc", "");
    let mut terminal = sandbox.terminal_sized(AUTHTUI, &["login", "oidc", "--terminal"], 100, 60);
    terminal
        .wait_for("Password")
        .enter("enroll@demo.test")
        .enter(PASSWORD);
    let screen = terminal.wait_for("Setup key").wait_for("Verify").screen();
    assert!(screen.contains('▀'), "{screen}");
    terminal.enter(&totp(&terminal.setup_key()));
    terminal.exits(0);
}

#[test]
fn the_session_is_reused_for_the_same_account_until_fresh_or_logout() {
    let (sandbox, server) = demo("oidc", TERMINAL);
    let passwords = || server.log().matches(" password=").count();
    signed_in(login(&sandbox, "oidc", "password", &[]), "password");
    signed_in(login(&sandbox, "oidc", "password", &[]), "password");
    assert_eq!(passwords(), 1);
    signed_in(
        login(&sandbox, "oidc", "password", &["--fresh"]),
        "password",
    );
    assert_eq!(passwords(), 2);
    signed_in(login(&sandbox, "oidc", "expired", &[]), "expired");
    assert_eq!(passwords(), 3);
    sandbox.run(&["logout", "oidc"]).succeeds();
    signed_in(login(&sandbox, "oidc", "expired", &[]), "expired");
    assert_eq!(passwords(), 4);
}

#[test]
fn a_second_tenant_shares_the_session_unless_it_was_another_account() {
    let (sandbox, _server) = demo("oidc", TERMINAL);
    let config: toml::Table = sandbox.config().parse().unwrap();
    let keys = &config["tenants"]["oidc"];
    sandbox.write_config(format!("[tenants]\nwork = {keys}\nhome = {keys}"));
    let sign_in = |tenant, journey: &str| {
        let name = format!("--set=username={journey}@demo.test");
        let args = [
            "login",
            tenant,
            "--no-input",
            "--password-stdin",
            "--set=consent=true",
            &name,
        ];
        signed_in(sandbox.run_with_stdin(&args, PASSWORD), journey);
    };
    sign_in("work", "password");
    signed_in(sandbox.run(&["login", "home", "--no-input"]), "password");
    sign_in("work", "consent");
    sandbox
        .run(&["login", "home", "--no-input"])
        .fails(4, "username");
}

#[test]
fn init_chooses_the_terminal_when_the_first_page_is_a_form() {
    let (_demo, server) = demo("oidc", "");
    let sandbox = Sandbox::new();
    let url = format!("{}/oidc", server.url);
    sandbox
        .run(&["init", &url, "--client-id=authtui", "--no-input"])
        .succeeds();
    assert!(sandbox.config().contains("login = \"terminal\""));
}

#[test]
fn recorded_pages_hold_no_secrets_and_can_be_drawn() {
    let (sandbox, _server) = demo("oidc", TERMINAL);
    sandbox.write("code", totp(TOTP_SECRET));
    signed_in(login(&sandbox, "oidc", "totp", &["--record=saved"]), "totp");
    assert_eq!(fs::read_dir(sandbox.path("saved")).unwrap().count(), 2);
    let saved = fs::read_to_string(sandbox.path("saved/002-authorize.html")).unwrap();
    assert!(
        saved.contains("value=\"REDACTED\"") && !saved.contains("demo.test"),
        "{saved}"
    );
    let drawn = sandbox.run(&["render", "--provider=oidc", "saved/002-authorize.html"]);
    assert!(drawn.succeeds().stdout.contains("Enter your code"));
}
