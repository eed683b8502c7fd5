//! `authtui demo`: a new user can sign in using only what is on the screen.

use regex::Regex;

use crate::support::{AUTHTUI, Output, PASSWORD, Sandbox, Terminal};

/// Waits until the screen matches the pattern, and returns the first capture group.
fn read(terminal: &Terminal, pattern: &str) -> String {
    let regex = Regex::new(pattern).unwrap();
    terminal.wait_until(pattern, |screen| regex.is_match(screen));
    regex.captures(&terminal.screen()).unwrap()[1].to_owned()
}

fn sign_in(terminal: &mut Terminal) -> String {
    terminal.wait_for("totp@demo.test").enter("");
    let password = read(terminal, r"the password (\S+),");
    let is_form = |screen: &str| screen.contains("› totp@demo.test") && screen.contains("esc quit");
    if !terminal
        .wait_until("the first form", is_form)
        .screen()
        .contains("▌ Password")
    {
        terminal.enter("");
    }
    terminal.wait_for("▌ Password").enter(&password);
    let code = read(terminal, r"shows code (\d{6})");
    terminal.wait_until("the old hint to go", |screen| !screen.contains(&password));
    terminal.enter(&code);
    terminal.exits(0).screen()
}

#[test]
fn the_screen_shows_every_needed_answer_on_every_provider() {
    for provider in ["okta", "strivacity", "wso2", "oracle", "oidc"] {
        let sandbox = Sandbox::new();
        let screen = sign_in(&mut sandbox.terminal_sized(AUTHTUI, &["demo", provider], 160, 30));
        assert!(screen.contains("as totp@demo.test"), "{screen}");

        let command = screen.split('`').nth(1).unwrap();
        let token = sandbox
            .command("sh")
            .args(["-c", command])
            .output()
            .unwrap();
        assert!(
            token.status.success() && token.stdout.len() > 16,
            "{token:?}"
        );
    }
}

#[test]
fn the_picker_fits_the_usual_window_and_typing_finds_an_account() {
    let sandbox = Sandbox::new();
    let mut terminal = sandbox.terminal(&["demo"]);
    terminal.wait_for("esc quit");
    assert!(terminal.history().starts_with("┌ Try a pretend Okta"));
    terminal.enter("password@demo.test").enter(PASSWORD);
    terminal.exits(0).wait_for("as password@demo.test");
}

#[test]
fn plain_mode_lists_the_accounts_and_asks_only_the_logins_questions() {
    let lines = format!("password@demo.test\n{PASSWORD}\n");
    let output = Sandbox::new().run_with_stdin(&["demo", "--plain"], lines);
    assert!(output.succeeds().stderr.contains("  push@demo.test"));
}

#[test]
fn the_server_alone_says_how_to_sign_in_to_it() {
    let sandbox = Sandbox::new();
    let args = ["demo", "serve", "--write-config", "my demo.toml"];
    let server = sandbox.terminal_sized(AUTHTUI, &args, 200, 24);
    let command = read(&server, r"(authtui --config .* login okta)");
    let login = sandbox.terminal_sized("sh", &["-c", &command], 80, 24);
    login.wait_for("Username");
}

#[test]
fn the_demo_completes_with_a_broken_config_and_no_store() {
    let mut sandbox = Sandbox::new();
    sandbox.write_config("not toml");
    sandbox.set_env("AUTHTUI_STORE", "keyring");
    sandbox.set_env(
        "DBUS_SESSION_BUS_ADDRESS",
        &format!("unix:path={}", sandbox.path("no-bus").display()),
    );
    let screen = sign_in(&mut sandbox.terminal(&["demo"]));
    assert!(screen.contains("in memory only"), "{screen}");
}

#[test]
#[ignore = "needs root, to become another user"]
fn the_demo_completes_for_a_user_with_no_home() {
    let mut sandbox = Sandbox::new();
    sandbox.switch_user(2_999_999);
    sandbox.unset_env("HOME");
    let demo =
        "echo demo-password | authtui demo --password-stdin --set username=password@demo.test";
    let output = Output::from(sandbox.command("sh").args(["-c", demo]).output().unwrap());
    let said = output.fails(0, "in memory only").stderr;
    assert!(said.contains("Set `HOME`"), "{said}");
}
