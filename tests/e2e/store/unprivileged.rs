//! The stores as an ordinary user sees them. Root has a large kernel quota and can read any folder.

use std::fs;
use std::os::unix::fs::PermissionsExt as _;

use super::Harness;
use crate::support::{Keyring, PASSWORD};

/// The user `nobody`. D-Bus accepts only users that have a name.
pub const NOBODY: u32 = 65_534;
const LOGIN: &str = "authtui login --no-input";

/// A sandbox under an unused user id, which therefore has a separate kernel quota.
struct UnprivilegedHarness(Harness);

impl UnprivilegedHarness {
    fn new(store: &str) -> Self {
        let mut harness = Harness::new();
        harness.sandbox.set_env("AUTHTUI_STORE", store);
        harness.give_answers(PASSWORD);
        harness.sandbox.switch_to_unused_user(&harness.server.url);
        Self(harness)
    }
}

impl Drop for UnprivilegedHarness {
    fn drop(&mut self) {
        self.0.shell("keyctl clear @u");
    }
}

#[test]
#[ignore = "needs root, to become another user, and keyctl"]
fn a_small_kernel_quota_lasts_through_many_logins_and_says_when_it_is_full() {
    let UnprivilegedHarness(harness) = &UnprivilegedHarness::new("auto");
    let round = format!("{LOGIN} && authtui token --refresh");
    for _ in 0..10 {
        harness
            .shell(&format!("{round} && {round} && authtui logout"))
            .succeeds();
    }
    harness.shell(LOGIN).succeeds();
    harness
        .shell("head -c 30000 /dev/zero | tr '\\0' x | authtui secret set large")
        .fails(6, "`kernel` store is full");

    harness
        .shell("head -c 14000 /dev/zero | keyctl padd user ballast @u")
        .succeeds();
    harness.server.reset();
    harness.shell(LOGIN).fails(6, "`kernel` store is full");
    assert_eq!(harness.server.log(), "");
    harness
        .shell("authtui token && authtui token --refresh")
        .succeeds();
}

#[test]
#[ignore = "needs root, to become another user"]
fn the_error_names_a_folder_that_cannot_be_written_or_read() {
    let UnprivilegedHarness(harness) = &UnprivilegedHarness::new("file");
    harness.shell(LOGIN).succeeds();
    harness.server.reset();
    let folder = harness.sandbox.path(".local/state/authtui/store");
    for (mode, command) in [
        (0o500, LOGIN),
        (0o500, "authtui token --refresh"),
        (0, "authtui status"),
    ] {
        fs::set_permissions(&folder, fs::Permissions::from_mode(mode)).unwrap();
        harness.shell(command).fails(6, "authtui/store");
    }
    assert_eq!(harness.server.log(), "");
}

#[test]
#[ignore = "needs root, to become another user, and GNOME Keyring"]
fn an_absent_locked_or_unresponsive_keyring_is_reported_before_any_request() {
    let mut harness = Harness::new();
    harness.give_answers(PASSWORD);
    // Turn the cache off, because other tests share this user's kernel keyring.
    let config = format!(
        "store = 'keyring'\ncache = false\n{}",
        harness.sandbox.config()
    );
    harness.sandbox.write_config(config);
    harness.sandbox.unset_env("AUTHTUI_STORE");
    harness.sandbox.switch_user(NOBODY);
    let fails = |harness: &Harness, cause| {
        harness.server.reset();
        harness.shell(LOGIN).fails(6, cause);
        assert_eq!(harness.server.log(), "");
    };
    fails(&harness, "no keyring here");

    let keyring = Keyring::start(&mut harness.sandbox);
    harness
        .shell(&format!("{LOGIN} && authtui token --refresh"))
        .succeeds();
    keyring.lock(&harness.sandbox);
    fails(&harness, "keyring is locked");
    keyring.freeze();
    fails(&harness, "did not answer in 8 seconds");
}
