//! Saves that are killed part way, and stores that are full.

use std::fs::{self, File};

use super::{Harness, LOGIN};
use crate::support::{AUTHTUI, Keyring, Output, PASSWORD, kernel};

/// Runs authtui once for each time that it makes one of these system calls, and kills it at that call.
/// `check` runs after every run, and `stdin` names a file. Returns the number of kills.
fn kill_at_each(
    harness: &Harness,
    calls: &[&str],
    args: &[&str],
    stdin: &str,
    check: impl Fn(),
) -> usize {
    let is_killed_at = |call: &str, count: usize| {
        let mut command = harness.sandbox.command("strace");
        command.args([
            "-qq",
            "-o/dev/null",
            &format!("--inject=?{call}:signal=KILL:when={count}"),
        ]);
        command.arg(AUTHTUI).args(args);
        command.stdin(File::open(harness.sandbox.path(stdin)).unwrap());
        let output = Output::from(command.output().unwrap());
        check();
        output.status.is_none() || output.succeeds().status.is_none()
    };
    let kills = |call| (1..).take_while(|&count| is_killed_at(call, count)).count();
    calls.iter().copied().map(kills).sum()
}

#[test]
#[ignore = "needs strace"]
fn a_login_that_is_killed_at_any_change_to_a_file_leaves_a_whole_record() {
    let harness = Harness::signed_in();
    harness.sandbox.write("password", PASSWORD);
    let calls = [
        "flock",
        "write",
        "fsync",
        "rename",
        "renameat",
        "renameat2",
        "unlink",
        "unlinkat",
    ];
    let check = || assert!(harness.server.accepts(&harness.token()));
    assert!(kill_at_each(&harness, &calls, LOGIN, "password", check) >= 8);

    harness.run(&["logout"]).succeeds();
    for path in harness.stored_files() {
        assert!(!fs::read_to_string(path).unwrap().contains("refresh"));
    }
}

#[test]
#[ignore = "needs strace, and root for a large kernel quota"]
fn a_save_over_several_kernel_keys_that_is_killed_at_any_call_leaves_a_whole_value() {
    let mut harness = Harness::new();
    harness.sandbox.set_env("AUTHTUI_STORE", "kernel");
    // Only the first line is the password. The rest spreads the value over two keys.
    let value = |filler: &str| format!("{PASSWORD}\n{}", filler.repeat(40_000));
    harness.sandbox.write("new", value("n"));
    let answers = "answers = { username = 'password@demo.test', password.keyring = 'large' }";
    harness.sandbox.configure("work", answers);
    let set = ["secret", "set", "large"];
    let set_old = || drop(harness.sandbox.run_with_stdin(&set, value("o")).succeeds());
    set_old();
    let check = || {
        harness.run(&["login", "--no-input"]).succeeds();
        set_old();
    };
    assert!(kill_at_each(&harness, &["add_key", "keyctl"], &set, "new", check) >= 20);

    harness.run(&["secret", "remove", "large"]).succeeds();
    let keys = kernel::keys_of(&harness.sandbox.path(""));
    assert!(keys.iter().all(|(name, _)| !name.contains("large")));
}

#[test]
#[ignore = "needs strace"]
fn a_full_disk_stops_a_login_or_refresh_before_any_request() {
    let harness = Harness::signed_in();
    harness.give_answers(PASSWORD);
    for args in [["login", "--no-input"], ["token", "--refresh"]] {
        let mut command = harness.sandbox.command("strace");
        command.args(["-qq", "-o/dev/null", "--inject=fsync:error=ENOSPC", AUTHTUI]);
        Output::from(command.args(args).output().unwrap()).fails(6, "`file` store is full");
    }
    assert_eq!(harness.server.log(), "");
    harness.run(&["token", "--refresh"]).succeeds();
}

#[test]
#[ignore = "needs strace and GNOME Keyring"]
fn where_the_kernel_keyring_is_forbidden_the_system_keyring_is_enough() {
    let mut harness = Harness::new();
    harness.give_answers(PASSWORD);
    harness.sandbox.unset_env("AUTHTUI_STORE");
    // As in a container with the usual seccomp profile.
    let run = |harness: &Harness, args: &[&str]| {
        let mut command = harness.sandbox.command("strace");
        command.args([
            "-qq",
            "-o/dev/null",
            "--inject=keyctl,add_key:error=EPERM",
            AUTHTUI,
        ]);
        Output::from(command.args(args).output().unwrap())
    };
    run(&harness, &["login", "--no-input"]).fails(6, "AUTHTUI_STORE=file");
    assert_eq!(harness.server.log(), "");

    let _keyring = Keyring::start(&mut harness.sandbox);
    for args in [&["token"][..], &["token", "--refresh"], &["logout"]] {
        run(&harness, args).succeeds();
    }
}

#[test]
#[ignore = "needs strace and GNOME Keyring"]
fn a_full_cache_causes_no_error() {
    let mut harness = Harness::new();
    let _keyring = Keyring::start(&mut harness.sandbox);
    harness.login().succeeds();
    let old = harness.token();
    let full = "strace -qq -o/dev/null --inject=add_key:error=EDQUOT authtui";
    let new = harness
        .shell(&format!("{full} token --refresh"))
        .succeeds()
        .stdout;
    assert_ne!(new.trim_end(), old);
    assert_eq!(
        harness.shell(&format!("{full} token")).succeeds().stdout,
        new
    );
}
