//! `authtui secret`, and `keyring` sources in the config.

use super::Harness;
use crate::support::PASSWORD;

fn harness() -> Harness {
    let harness = Harness::new();
    let answers = "answers = { username = 'password@demo.test', password.keyring = 'acme' }";
    harness.sandbox.configure("work", answers);
    harness
}

#[test]
fn a_piped_secret_answers_logins_until_it_is_removed() {
    let harness = harness();
    let set = |value: &str| {
        harness
            .sandbox
            .run_with_stdin(&["secret", "set", "acme"], value)
    };
    set("\n").fails(2, "stdin");
    let said = set(&format!("{PASSWORD}\r\n")).succeeds().stdout;
    assert!(said.starts_with("Saved `acme` in a private file"), "{said}");
    harness.run(&["login", "--no-input"]).succeeds();
    harness.run(&["secret", "remove", "acme"]).succeeds();
    harness
        .run(&["login", "--no-input"])
        .fails(2, "authtui secret set acme");
}

#[cfg(unix)]
#[test]
fn a_typed_secret_is_never_shown() {
    let harness = harness();
    let mut terminal = harness.sandbox.terminal(&["secret", "set", "acme"]);
    terminal.wait_for("Secret").enter(PASSWORD);
    assert!(!terminal.exits(0).transcript().contains(PASSWORD));
    harness.run(&["login", "--no-input"]).succeeds();
}
