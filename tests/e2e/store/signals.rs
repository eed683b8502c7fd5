//! Signals, and a second process, in the middle of a login, a refresh and a logout.

use std::io::{BufRead as _, BufReader};
use std::os::unix::process::ExitStatusExt as _;
use std::process::Child;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use super::rotating::{LOGIN, RotatingHarness, finish};
use crate::support::Output;

const REFRESH: &[&str] = &["token", "--refresh"];
const CATCHABLE_SIGNALS: [Signal; 3] = [Signal::INT, Signal::TERM, Signal::HUP];

fn send(child: &Child, signal: Signal) {
    kill_process(Pid::from_child(child), signal).unwrap();
}

/// Starts a command, and returns once it reports that it is waiting for another process.
fn start_waiting(harness: &RotatingHarness, args: &[&str]) -> Child {
    let mut child = harness.start(args);
    let mut said = String::new();
    let mut stderr = BufReader::new(child.stderr.as_mut().unwrap());
    stderr.read_line(&mut said).unwrap();
    assert!(said.contains("Waiting for another"), "{said}");
    child
}

#[test]
fn a_signal_during_a_refresh_takes_effect_once_the_new_token_is_saved() {
    let harness = RotatingHarness::signed_in("file");
    for signal in CATCHABLE_SIGNALS {
        let refresh = harness.start_held(REFRESH);
        send(&refresh, signal);
        // Long enough for the program to exit if it did not delay the signal.
        std::thread::sleep(Duration::from_millis(300));
        harness.release();
        let ended = refresh.wait_with_output().unwrap();
        assert_eq!(ended.status.signal(), Some(signal.as_raw()));
        assert!(ended.stdout.is_empty());
        harness.assert_refresh_works();
    }
}

#[test]
fn a_signal_is_not_delayed_indefinitely_if_the_server_never_replies() {
    let harness = RotatingHarness::signed_in("file");
    harness.sandbox.configure("acme", "timeout = 600");
    let mut refresh = harness.start_held(REFRESH);
    send(&refresh, Signal::INT);
    assert_eq!(refresh.wait().unwrap().signal(), Some(Signal::INT.as_raw()));
    // The server sends a held reply after a minute. Had the program waited, it would have saved that token.
    harness.release();
    assert!(harness.run(&["token"]).stdout.contains("secret-access-1-"));
}

#[cfg(target_os = "linux")]
#[test]
fn under_nohup_a_hangup_is_still_ignored() {
    let harness = RotatingHarness::signed_in("file");
    let mut nohup = harness.sandbox.command("nohup");
    let refresh = harness.hold(|| nohup.arg("authtui").args(REFRESH).spawn().unwrap());
    send(&refresh, Signal::HUP);
    harness.release();
    assert!(
        finish(refresh)
            .succeeds()
            .stdout
            .contains("secret-access-2-")
    );
}

#[test]
fn an_interrupted_login_keeps_the_old_one_and_an_interrupted_logout_can_be_repeated() {
    let harness = RotatingHarness::signed_in("file");
    let mut login = harness.start_held(LOGIN);
    send(&login, Signal::KILL);
    login.wait().unwrap();
    harness.release();
    harness.assert_refresh_works();

    for signal in CATCHABLE_SIGNALS.into_iter().chain([Signal::KILL]) {
        let mut logout = harness.start_held(&["logout"]);
        send(&logout, signal);
        assert!(!logout.wait().unwrap().success());
        harness.release();
    }
    assert_eq!(
        harness.run(&["logout"]).succeeds().stdout,
        "Signed out of acme.\n"
    );
    let revoked = harness.issuer.requests_to("/revoke");
    assert!(revoked.last().unwrap().body.contains("secret-access"));
}

#[test]
fn a_logout_waits_for_a_refresh_and_revokes_its_result() {
    let harness = RotatingHarness::signed_in("encrypted");
    let refresh = harness.start_held(REFRESH);
    let logout = start_waiting(&harness, &["logout"]);
    harness.release();
    finish(refresh).succeeds();
    finish(logout).succeeds();
    assert!(harness.state().live.is_empty());
    harness.run(&["token"]).fails(4, "Not signed in");
}

#[test]
fn a_refresh_that_waited_for_a_logout_sends_nothing() {
    let harness = RotatingHarness::signed_in("file");
    let logout = harness.start_held(&["logout"]);
    let refresh = start_waiting(&harness, REFRESH);
    harness.release();
    finish(logout).succeeds();
    finish(refresh).fails(4, "Not signed in");
    assert_eq!(harness.state().replays, 0);
}

#[test]
fn a_login_in_progress_blocks_neither_the_old_token_nor_a_logout() {
    let harness = RotatingHarness::signed_in("file");
    let login = harness.start_held(LOGIN);
    assert!(harness.run(&["token"]).stdout.contains("secret-access-1-"));
    let logout = harness.start_held(&["logout"]);
    harness.release();
    finish(logout).succeeds();
    finish(login).succeeds();
    assert_eq!(harness.state().live.len(), 1);
    harness.assert_refresh_works();
}

#[test]
fn a_change_of_key_waits_for_a_refresh() {
    let mut harness = RotatingHarness::signed_in("encrypted");
    let key = harness.shell("authtui store generate-key | tee key").stdout;
    let refresh = harness.start_held(REFRESH);
    let mut change = harness.sandbox.command("sh");
    let change = change.args(["-c", "authtui store change-key <key 2>said"]);
    let change = change.spawn().unwrap();
    harness.shell("until grep -qs 'Waiting\\|Make sure' said; do sleep 0.1; done");
    harness.release();
    finish(refresh).succeeds();
    finish(change).succeeds();
    harness.sandbox.set_env("AUTHTUI_STORE_KEY", &key);
    harness.assert_refresh_works();
}

#[test]
#[ignore = "needs the kernel keyring"]
fn shells_with_different_state_folders_share_one_lock() {
    let mut harness = RotatingHarness::signed_in("kernel");
    let mut use_folder = |name: &str| {
        let folder = harness.sandbox.path(name);
        harness
            .sandbox
            .set_env("XDG_STATE_HOME", folder.to_str().unwrap());
        harness.sandbox.command("authtui")
    };
    let (mut first, mut second) = (use_folder("one"), use_folder("two"));
    let first = harness.hold(|| first.args(REFRESH).spawn().unwrap());
    let mut second = second.args(REFRESH).spawn().unwrap();
    let stderr = BufReader::new(second.stderr.as_mut().unwrap());
    assert!(stderr.lines().next().unwrap().unwrap().contains("Waiting"));
    harness.release();
    finish(first).succeeds();
    finish(second).succeeds();
    harness.assert_refresh_works();
}

#[test]
fn a_state_folder_that_is_a_link_to_the_default_one_is_locked_once() {
    let mut harness = RotatingHarness::new("auto");
    harness.sandbox.set_env(
        "AUTHTUI_STORE_KEY",
        harness.run(&["store", "generate-key"]).stdout.trim(),
    );
    harness
        .shell("mkdir -p .local/state && ln -s .local/state link")
        .succeeds();
    let link = harness.sandbox.path("link");
    harness
        .sandbox
        .set_env("XDG_STATE_HOME", link.to_str().unwrap());
    assert!(
        harness
            .run(LOGIN)
            .succeeds()
            .stdout
            .contains("an encrypted file")
    );
    harness.assert_refresh_works();
}

#[test]
fn a_client_secret_command_that_hangs_is_stopped() {
    let harness = RotatingHarness::signed_in("file");
    let config = harness.sandbox.config();
    let hangs = "timeout = 1\nclient_secret.command = ['sh', '-c', 'sleep 600; true']";
    harness.sandbox.configure("acme", hangs);
    harness.run(REFRESH).fails(2, "did not finish in 1 second");
    harness.sandbox.write_config(config);
    harness.assert_refresh_works();
}

/// Every call that changes a file or takes a lock, and every call that sends a request.
const STEPS: &str =
    "flock write ftruncate fsync rename renameat renameat2 unlink unlinkat writev sendto";

/// Runs a command once for each of its [`STEPS`], with the signal arriving there. `check` follows each run.
pub fn signal_at_each_step(
    harness: &RotatingHarness,
    signal: &str,
    command: &str,
    mut check: impl FnMut(),
) {
    let mut signalled = 0;
    for call in STEPS.split(' ') {
        for count in 1.. {
            let inject = format!("--inject=?{call}:signal={signal}:when={count}");
            let run: Output = harness.shell(&format!(
                "strace -o trace --trace=?{call} {inject} {command}"
            ));
            let trace = std::fs::read_to_string(harness.sandbox.path("trace")).unwrap();
            check();
            if !trace.contains(&format!("SIG{signal}")) {
                run.succeeds();
                break;
            }
            signalled += 1;
        }
    }
    assert!(signalled >= 5, "only {signalled} steps");
}

#[test]
#[ignore = "needs strace"]
fn ctrl_c_at_any_step_of_a_refresh_keeps_the_login() {
    for store in ["file", "encrypted"] {
        let harness = RotatingHarness::signed_in(store);
        signal_at_each_step(&harness, "INT", "authtui token --refresh", || {
            harness.assert_refresh_works()
        });
    }
}

#[test]
#[ignore = "needs strace"]
fn a_logout_that_is_killed_at_any_step_leaves_no_live_token_once_it_is_repeated() {
    let harness = RotatingHarness::signed_in("file");
    signal_at_each_step(&harness, "KILL", "authtui logout", || {
        harness.run(&["logout"]).succeeds();
        assert!(harness.state().live.is_empty());
        harness.shell("grep -r secret- .local").fails(1, "");
        harness.run(LOGIN).succeeds();
    });
}
