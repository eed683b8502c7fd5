//! Containers: new namespaces under one user id, with the key calls allowed or forbidden.

use super::rotating::RotatingHarness;
use crate::support::{Output, kernel};

/// Runs a script in new namespaces, with `volume` mounted as the home folder.
///
/// There is no user namespace, as in a Kubernetes pod, so every container has the same kernel keyring.
fn in_container(harness: &RotatingHarness, volume: &str, script: &str) -> Output {
    let script = format!("mount --bind {volume} \"$HOME\" && cd \"$HOME\" && {script}");
    let mut unshare = harness.sandbox.command("unshare");
    unshare.args([
        "--mount", "--pid", "--ipc", "--uts", "--fork", "sh", "-c", &script,
    ]);
    unshare.output().unwrap().into()
}

const LOGIN: &str = "authtui login --device --no-input";

#[test]
#[ignore = "needs root, for namespaces, and the kernel keyring"]
fn two_containers_with_one_user_id_do_not_share_a_login() {
    let harness = RotatingHarness::new("auto");
    harness
        .shell("for volume in a b; do mkdir $volume; cp -r .config $volume; done")
        .succeeds();
    in_container(&harness, "a", LOGIN).succeeds();
    in_container(&harness, "b", "authtui token --refresh").fails(4, "Not signed in");
    let keys = kernel::keys_of(&harness.sandbox.path(""));
    assert!(!keys.is_empty());
    for (_, key) in keys {
        assert!(!String::from_utf8_lossy(&key.read_to_vec().unwrap()).contains("secret-"));
    }

    in_container(&harness, "b", &format!("{LOGIN} && authtui logout --all")).succeeds();
    in_container(&harness, "a", "authtui token --refresh").succeeds();
    let state = harness.state();
    assert_eq!((state.refreshes, state.live.len()), (1, 1));
}

#[test]
#[ignore = "needs root, for namespaces, and strace"]
fn with_keyctl_forbidden_auto_needs_an_encryption_key() {
    let mut harness = RotatingHarness::new("auto");
    harness.shell("mkdir a && cp -r .config a").succeeds();
    // What Docker's default seccomp profile does.
    let forbid = "strace -f -qq -o/dev/null --inject=keyctl,add_key,request_key:error=EPERM";
    let run = |harness: &RotatingHarness, command: &str| {
        in_container(harness, "a", &format!("{forbid} {command}"))
    };
    run(&harness, LOGIN).fails(6, "AUTHTUI_STORE_KEY");
    assert!(harness.issuer.requests().is_empty());

    harness.sandbox.set_env("AUTHTUI_STORE_KEY", "a passphrase");
    assert!(
        run(&harness, LOGIN)
            .succeeds()
            .stdout
            .contains("an encrypted file")
    );
    run(&harness, "authtui token --refresh").succeeds();
    assert_eq!(harness.shell("grep -r secret- a").stdout, "");
    run(&harness, "authtui store unlock").fails(6, "Operation not permitted");
    run(&harness, "authtui logout").succeeds();
    assert!(harness.state().live.is_empty());
}
