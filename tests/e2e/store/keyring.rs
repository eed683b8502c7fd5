//! A real Secret Service, with the kernel keyring as its cache and as its fallback.

use std::process::Stdio;

use super::{Harness, PASSWORD_SENT};
use crate::support::{AUTHTUI, Bus, Keyring, Output, PASSWORD, TOTP_SECRET, kernel, totp};

fn with_keyring() -> (Keyring, Harness) {
    let mut harness = Harness::new();
    (Keyring::start(&mut harness.sandbox), harness)
}

/// Counts this sandbox's kernel keys whose names begin with `start`.
fn in_kernel(harness: &Harness, start: &str) -> usize {
    let keys = kernel::keys_of(&harness.sandbox.path("")).into_iter();
    keys.filter(|(name, _)| name.starts_with(start)).count()
}

#[test]
#[ignore = "needs GNOME Keyring"]
fn a_person_signs_in_with_a_second_factor_and_the_keyring_has_the_tokens() {
    let (keyring, harness) = with_keyring();
    let mut terminal = harness.sandbox.terminal(&["login"]);
    terminal
        .wait_for("Email address")
        .enter("totp@demo.test")
        .enter(PASSWORD);
    terminal.wait_for("code").enter(&totp(TOTP_SECRET));
    terminal
        .exits(0)
        .wait_for("as totp@demo.test renews by itself · kept in the system keyring");

    let token = harness.token();
    assert!(harness.server.accepts(&token));
    assert!(keyring.items(&harness.sandbox).contains(&token));
    assert!(!terminal.transcript().contains(&token) && harness.stored_files().is_empty());

    harness.run(&["logout"]).succeeds();
    assert!(!keyring.items(&harness.sandbox).contains("login/work"));
    harness.run(&["token"]).fails(4, "Not signed in");
}

#[test]
#[ignore = "needs GNOME Keyring"]
fn fifty_processes_share_one_refresh_through_the_keyring() {
    let (_keyring, harness) = with_keyring();
    harness.give_answers(PASSWORD);
    for output in harness.run_together(50, &["token"]) {
        output.succeeds();
    }
    assert_eq!(harness.requests(PASSWORD_SENT), 1);
    for output in harness.run_together(10, &["token", "--refresh"]) {
        output.succeeds();
    }
    assert_eq!(harness.requests(PASSWORD_SENT), 1);
}

/// Now and then, GNOME Keyring aborts when a client begins by opening a session.
#[test]
#[ignore = "needs strace and GNOME Keyring"]
fn one_bus_connection_is_opened_and_its_first_call_is_read_alias() {
    let (_keyring, harness) = with_keyring();
    let mut command = harness.sandbox.command("strace");
    command.args(["-f", "-s999", "--trace=sendmsg,sendto", AUTHTUI, "status"]);
    let sent = Output::from(command.output().unwrap()).stderr;
    assert_eq!(sent.matches("Hello").count(), 1, "{sent}");
    let first = sent.lines().find(|call| call.contains("Secret.Service"));
    assert!(first.unwrap().contains("ReadAlias"), "{sent}");
}

#[test]
#[ignore = "needs GNOME Keyring"]
fn copies_of_an_item_are_all_replaced_and_all_removed() {
    let (keyring, harness) = with_keyring();
    let set = |value| {
        let args = ["secret", "set", "shared"];
        harness.sandbox.run_with_stdin(&args, value).succeeds();
    };
    set("first");
    let mut command = harness.sandbox.command("secret-tool");
    command.args(["search", "service", "authtui"]);
    let listed = Output::from(command.output().unwrap()).stderr;
    let account = listed.split("attribute.username = ").nth(1).unwrap();
    let mut copy = harness.sandbox.command("secret-tool");
    copy.args(["store", "--label=copy", "--collection=session"]);
    copy.args([
        "service",
        "authtui",
        "username",
        account.lines().next().unwrap(),
    ]);
    Output::from(copy.stdin(Stdio::null()).output().unwrap()).succeeds();

    set("second");
    assert_eq!(keyring.items(&harness.sandbox).matches("second").count(), 2);
    harness.run(&["secret", "remove", "shared"]).succeeds();
    assert_eq!(keyring.items(&harness.sandbox), "");
}

#[test]
#[ignore = "needs GNOME Keyring and the kernel keyring"]
fn a_cached_token_needs_no_call_to_the_keyring() {
    let (keyring, harness) = with_keyring();
    harness.login().succeeds();
    let renewed = harness.run(&["token", "--refresh"]).succeeds().stdout;
    keyring.freeze();
    assert_eq!(harness.token(), renewed.trim_end());
    harness.run(&["token", "--id"]).succeeds();
    harness.run(&["--help"]).succeeds();
}

#[test]
#[ignore = "needs GNOME Keyring and the kernel keyring"]
fn the_cache_may_be_lost_damaged_or_off_and_obeys_the_config() {
    let (_keyring, harness) = with_keyring();
    harness.login().succeeds();
    let (token, config) = (harness.token(), harness.sandbox.config());
    let cache = || kernel::keys_of(&harness.sandbox.path("")).remove(0).1;
    cache().invalidate().unwrap();
    assert_eq!(harness.token(), token);
    cache().update(b"{").unwrap();
    assert_eq!(harness.token(), token);
    assert!(cache().read_to_vec().unwrap().len() > token.len());

    harness.sandbox.configure("work", "scopes = ['openid']");
    harness
        .run(&["token"])
        .fails(4, "changed since you signed in");

    harness
        .sandbox
        .write_config(format!("cache = false\n{config}"));
    assert_eq!(harness.token(), token);
    assert_eq!(in_kernel(&harness, ""), 0);
}

#[test]
#[ignore = "needs GNOME Keyring"]
fn a_secret_of_60_kb_is_stored_intact() {
    let (keyring, harness) = with_keyring();
    let large = "0123456789".repeat(6000);
    harness
        .sandbox
        .run_with_stdin(&["secret", "set", "large"], &large)
        .succeeds();
    assert!(keyring.items(&harness.sandbox).contains(&large));
}

#[test]
#[ignore = "needs GNOME Keyring"]
fn every_command_reports_a_locked_keyring_before_any_request() {
    let (keyring, mut harness) = with_keyring();
    harness.sandbox.set_env("AUTHTUI_STORE", "keyring");
    harness.login().succeeds();
    harness.server.reset();
    keyring.lock(&harness.sandbox);
    let mut outputs = harness.run_together(4, &["status"]);
    outputs.extend([
        harness.login(),
        harness.run(&["logout"]),
        harness.run(&["token"]),
    ]);
    for output in outputs {
        output.fails(6, "keyring is locked");
    }
    assert_eq!(harness.server.log(), "");
    assert!(harness.stored_files().is_empty());
}

#[test]
#[ignore = "needs GNOME Keyring and the kernel keyring"]
fn a_dismissed_unlock_dialog_does_not_fall_back_to_another_store() {
    let (keyring, mut harness) = with_keyring();
    keyring.lock(&harness.sandbox);
    // The bus has no program to show the dialog, so the keyring reports it as dismissed.
    harness.sandbox.set_env("WAYLAND_DISPLAY", "none");
    let mut terminal = harness.sandbox.terminal(&["login"]);
    terminal.exits(6).wait_for("keyring is locked");
    assert_eq!(harness.server.log(), "");
    assert!(in_kernel(&harness, "") == 0 && harness.stored_files().is_empty());
}

#[test]
#[ignore = "needs GNOME Keyring"]
fn an_unresponsive_keyring_times_out_in_every_process() {
    let (keyring, harness) = with_keyring();
    keyring.freeze();
    for output in harness.run_together(20, &["token"]) {
        output.fails(6, "did not answer in 8 seconds");
    }
}

#[test]
#[ignore = "needs GNOME Keyring and the kernel keyring"]
fn auto_falls_back_from_a_locked_keyring_with_a_warning() {
    let (keyring, harness) = with_keyring();
    keyring.lock(&harness.sandbox);
    let login = harness.login().fails(0, "keyring is locked");
    assert!(login.stdout.contains("the kernel keyring"), "{login:?}");
    harness.run(&["token", "--refresh"]).succeeds();
    let token = harness.token();
    let status = harness
        .run(&["status", "--all"])
        .fails(6, "keyring is locked");
    assert!(status.stdout.contains("Signed in to work"), "{status:?}");
    let secret = harness
        .shell("echo value | authtui secret set name")
        .succeeds();
    assert!(secret.stdout.contains("the kernel keyring"));
    assert!(harness.run(&["doctor"]).stdout.contains("kernel"));
    harness.run(&["logout"]).fails(6, "keyring is locked");
    assert!(!harness.server.accepts(&token));
    assert_eq!(in_kernel(&harness, "login/"), 0);
}

#[test]
#[ignore = "needs D-Bus and the kernel keyring"]
fn with_no_secret_service_auto_uses_the_kernel_and_keyring_fails_early() {
    for has_bus in [false, true] {
        let mut harness = Harness::new();
        let _bus = has_bus.then(|| Bus::start(&harness.sandbox));
        harness.sandbox.set_env("AUTHTUI_STORE", "keyring");
        let mut terminal = harness.sandbox.terminal(&["login"]);
        terminal
            .exits(6)
            .wait_for("no keyring here")
            .wait_until("the alternative", |screen| {
                screen.replace('\n', "").contains("`kernel`")
            });
        assert_eq!(harness.server.log(), "");

        harness.sandbox.unset_env("AUTHTUI_STORE");
        assert!(
            harness
                .login()
                .succeeds()
                .stdout
                .contains("until the next reboot")
        );
        assert_eq!(in_kernel(&harness, "login/"), 1);
        assert!(harness.server.accepts(&harness.token()));
        harness.run(&["logout"]).succeeds();
        assert_eq!(in_kernel(&harness, "login/"), 0);
        assert!(harness.stored_files().is_empty());
    }
}

#[test]
#[ignore = "needs GNOME Keyring and the kernel keyring"]
fn once_status_has_seen_that_the_item_was_deleted_token_agrees() {
    let (_keyring, harness) = with_keyring();
    harness.login().succeeds();
    harness
        .shell("secret-tool clear service authtui")
        .succeeds();
    harness.run(&["status"]).fails(4, "");
    harness.run(&["token"]).fails(4, "Not signed in");
}
