//! `authtui demo`: a newcomer gets in with nothing but what is on the screen.

use regex::Regex;

use crate::support::{AUTHTUI, Output, Sandbox, Terminal};

/// Waits until the screen matches, and gives the first group.
fn read(terminal: &Terminal, pattern: &str) -> String {
    let regex = Regex::new(pattern).unwrap();
    terminal.wait_until(pattern, |screen| regex.is_match(screen));
    regex.captures(&terminal.screen()).unwrap()[1].to_owned()
}

fn sign_in(terminal: &mut Terminal) -> String {
    let (user, password) = (
        read(terminal, r"Try (\S+@\S+) "),
        read(terminal, r"the password (\S+),"),
    );
    terminal.wait_for("esc quit").enter(&user);
    terminal.wait_for("Password").enter(&password);
    terminal.enter(&read(terminal, r"shows code (\d{6})"));
    terminal.exits(0).screen()
}

#[test]
fn the_screen_tells_all_that_is_needed_on_every_provider() {
    for provider in ["okta", "strivacity", "wso2", "oracle"] {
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
fn it_completes_with_a_broken_config_and_no_store_at_all() {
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
fn it_completes_for_a_user_with_no_home() {
    let mut sandbox = Sandbox::new();
    sandbox.hand_to(2_999_999);
    sandbox.unset_env("HOME");
    let demo =
        "echo demo-password | authtui demo --password-stdin --set username=password@demo.test";
    let output = Output::from(sandbox.command("sh").args(["-c", demo]).output().unwrap());
    let said = output.fails(0, "in memory only").stderr;
    assert!(said.contains("Set HOME"), "{said}");
}
