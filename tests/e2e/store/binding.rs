//! Which changes to the config end a login, and which must not.

use serde_json::json;

use super::Harness;
use super::rotating::{LOGIN, RotatingHarness};

const CHANGED: &str = "changed since you signed in";

#[test]
fn changing_a_parameter_that_affects_the_token_invalidates_the_login() {
    let harness = RotatingHarness::new("file");
    harness.sandbox.configure("acme", "params.audience = 'one'");
    harness.run(LOGIN).succeeds();
    harness.assert_refresh_works();
    for params in [
        "{ audience = 'two' }",
        "{ audience = 'one', organization = 'x' }",
        "{}",
    ] {
        harness
            .sandbox
            .configure("acme", &format!("params = {params}"));
        harness.run(&["token"]).fails(4, CHANGED);
    }
    harness
        .sandbox
        .configure("acme", "params = { audience = 'one', ui_locales = 'de' }");
    harness.assert_refresh_works();
}

#[test]
fn naming_another_user_ends_the_login_and_naming_the_same_one_does_not() {
    let harness = Harness::signed_in();
    let status_as = |name: &str| {
        harness
            .sandbox
            .configure("work", &format!("answers.username = '{name}'"));
        harness.run(&["status"])
    };
    status_as("Password@demo.test").succeeds();
    assert!(
        status_as("totp@demo.test")
            .fails(4, "")
            .stdout
            .contains(CHANGED)
    );

    // A username on the command line overrides the config's, and the resulting login is still valid.
    harness.login().succeeds();
    harness.run(&["token", "--refresh"]).succeeds();
    status_as("totp@demo.test").succeeds();
}

#[cfg(unix)]
#[test]
fn a_config_folder_that_is_moved_and_linked_back_keeps_its_logins() {
    for has_index in [true, false] {
        let harness = RotatingHarness::signed_in("file");
        if !has_index {
            harness.shell("rm -r .local/state/authtui/index").succeeds();
        }
        harness
            .shell("mv .config/authtui dotfiles && ln -s ../dotfiles .config/authtui")
            .succeeds();
        harness.assert_refresh_works();
        harness
            .run(&["token", "--config=dotfiles/config.toml"])
            .succeeds();
        harness
            .shell("mv dotfiles moved && ln -sfn ../moved .config/authtui")
            .succeeds();
        harness.assert_refresh_works();
        harness.run(&["logout"]).succeeds();
        assert!(harness.state().live.is_empty());
        assert_eq!(harness.shell("grep -r secret- .local").stdout, "");
    }
}

#[cfg(unix)]
#[test]
fn a_link_that_switches_between_two_config_folders_switches_logins() {
    let harness = RotatingHarness::new("file");
    let switch = |to: &str| {
        harness
            .shell(&format!("ln -sfn ../{to} .config/authtui"))
            .succeeds()
    };
    harness
        .shell("mv .config/authtui one && cp -r one two")
        .succeeds();
    switch("one");
    harness.run(LOGIN).succeeds();
    switch("two");
    harness.run(&["token"]).fails(4, "Not signed in");
    harness.run(&["logout", "--all"]).succeeds();
    switch("one");
    harness.assert_refresh_works();
}

#[test]
fn a_token_with_no_lifetime_and_no_refresh_token_is_kept() {
    let harness = RotatingHarness::new("file");
    harness
        .issuer
        .issue_tokens(json!({"expires_in": null, "refresh_token": null, "id_token": null}));
    harness.run(LOGIN).succeeds();
    assert!(
        harness
            .run(&["status"])
            .succeeds()
            .stdout
            .contains("no expiry time")
    );
    let forced = harness
        .run(&["token", "--refresh"])
        .fails(0, "cannot be refreshed");
    assert_eq!(forced.stdout, "secret-access\n");
}
