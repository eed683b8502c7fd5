//! Records of every size, in every real store, for a user with an ordinary quota.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::strategy::ValueTree as _;
use proptest::test_runner::TestRunner;

use super::rotating::{RotatingHarness, finish};
use super::unprivileged::NOBODY;
use crate::support::{Keyring, Output, eventually, kernel};

/// Size limits to test around: a Windows item, `KEYCTL_UPDATE` and a disk block, half the kernel's quota, the
/// whole quota, a kernel key, and a chunk of an age file.
const LIMITS: [usize; 6] = [2560, 4096, 10_000, 20_000, 32_767, 65_536];
const TENANTS: [&str; 2] = ["acme", "other"];

/// Signs in, refreshes and signs out at random, with tokens near each limit up to `largest`.
///
/// "Store is full" errors are allowed only if `can_fill` is set. Even then, no login may be lost, and no
/// unsaved token may stay valid.
pub fn run_random_operations(harness: &RotatingHarness, largest: usize, can_fill: bool) {
    harness.add_tenants(["other"]);
    let limits = Vec::from_iter(LIMITS.into_iter().filter(|limit| *limit <= largest));
    // The rest of a record takes about 450 bytes, so these fall on both sides of the limit.
    let size = (proptest::sample::select(limits), 0..900_usize).prop_map(|(limit, by)| limit - by);
    let step = (proptest::sample::select(&TENANTS[..]), size, 0..8);
    let steps = proptest::collection::vec(step, 40).new_tree(&mut TestRunner::deterministic());

    let mut signed_in = BTreeSet::new();
    for (tenant, size, dice) in steps.unwrap().current() {
        harness.state().size = size;
        let is_full = |output: &Output| {
            can_fill && output.status == Some(6) && output.stderr.contains("store is full")
        };
        if !signed_in.contains(tenant) {
            let login = harness.login(tenant);
            if !is_full(&login) {
                login.succeeds();
                signed_in.insert(tenant);
            }
        } else if dice == 0 {
            harness.run(&["logout", tenant]).succeeds();
            signed_in.remove(tenant);
        } else {
            let printed = harness.run(&["token", tenant, "--refresh"]).succeeds();
            assert_eq!(printed.stdout.trim_end().len(), size);
            if !(can_fill && printed.stderr.contains("Only the refresh token was saved")) {
                assert!(harness.run(&["token", tenant]).succeeds().stdout == printed.stdout);
            }
        }
        let state = harness.state();
        assert_eq!((state.live.len(), state.replays), (signed_in.len(), 0));
    }
    assert!(harness.state().refreshes > 15);
    harness.run(&["logout", "--all"]).succeeds();
    assert!(harness.state().live.is_empty());
}

/// A sandbox under an unused user id, which therefore has a separate kernel quota.
pub fn unprivileged(store: &str) -> RotatingHarness {
    let mut harness = RotatingHarness::new(store);
    harness.sandbox.switch_to_unused_user(&harness.issuer.url);
    harness
}

fn kernel_bytes(harness: &RotatingHarness) -> usize {
    let listed = harness
        .shell("grep \"^ *$(id -u):\" /proc/key-users")
        .stdout;
    let quota = listed.split_whitespace().last().unwrap();
    quota.split('/').next().unwrap().parse().unwrap()
}

#[test]
#[ignore = "needs root, to become another user"]
fn the_file_and_encrypted_stores_hold_records_of_every_size() {
    for store in ["file", "encrypted"] {
        run_random_operations(&unprivileged(store), usize::MAX, false);
    }
}

#[test]
#[ignore = "needs root, to become another user, and the kernel keyring"]
fn the_kernel_holds_records_up_to_the_quota_and_loses_no_login_when_full() {
    run_random_operations(&unprivileged("kernel"), 4096, false);
    let harness = unprivileged("kernel");
    run_random_operations(&harness, 32_767, true);
    // Only the remembered state is left.
    eventually(|| (kernel_bytes(&harness) < 500).then_some(())).expect("the quota is given back");
}

#[test]
#[ignore = "needs root, for a large kernel quota"]
fn with_a_large_quota_the_kernel_holds_records_of_every_size() {
    let harness = RotatingHarness::new("kernel");
    run_random_operations(&harness, usize::MAX, false);
    let keys = kernel::keys_of(&harness.sandbox.path(""));
    assert!(keys.iter().all(|(name, _)| name.starts_with("memory/")));
}

#[test]
#[ignore = "needs root, to become another user, and GNOME Keyring"]
fn gnome_keyring_holds_records_of_every_size() {
    let mut harness = RotatingHarness::new("keyring");
    harness.sandbox.switch_user(NOBODY);
    let config = format!("cache = false\n{}", harness.sandbox.config());
    harness.sandbox.write_config(config);
    let keyring = Keyring::start(&mut harness.sandbox);
    run_random_operations(&harness, usize::MAX, false);
    assert!(!keyring.items(&harness.sandbox).contains("login/"));
}

#[test]
#[ignore = "needs root, to become another user, and the kernel keyring"]
fn a_login_that_does_not_fit_is_revoked_and_a_large_one_can_be_replaced() {
    let harness = unprivileged("kernel");
    harness.add_tenants(["other"]);
    harness.state().size = 12_000;
    harness.login("acme").succeeds();
    harness.login("other").fails(6, "`kernel` store is full");
    assert_eq!(harness.state().live.len(), 1);

    harness.state().size = 17_000;
    harness.assert_refresh_works();
    harness.login("acme").succeeds();
    harness.assert_refresh_works();
    harness.run(&["logout", "--all"]).succeeds();
}

#[test]
#[ignore = "needs root, to become another user, GNOME Keyring and keyctl"]
fn the_cache_uses_a_quarter_of_the_quota_and_is_evicted_when_space_is_needed() {
    let mut harness = RotatingHarness::new("keyring");
    let names = Vec::from_iter((0..8).map(|index| format!("t{index}")));
    harness.add_tenants(&names);
    // D-Bus accepts only users that have a name, and no other test uses this user's kernel keyring.
    let games = harness.shell("id -u games").succeeds().stdout;
    harness.sandbox.switch_user(games.trim().parse().unwrap());
    let _keyring = Keyring::start(&mut harness.sandbox);
    harness.shell("keyctl clear @u").succeeds();
    harness.state().size = 1000;
    for name in &names {
        harness.login(name).succeeds();
    }
    let cached = || {
        harness
            .shell("keyctl show @u")
            .stdout
            .matches("cache/")
            .count()
    };
    assert!(cached() >= 2);
    eventually(|| (kernel_bytes(&harness) < 5200).then_some(())).unwrap();

    let large =
        "head -c 18000 /dev/zero | tr '\\0' x | AUTHTUI_STORE=kernel authtui secret set large";
    harness.shell(large).succeeds();
    harness.run(&["token", "t0"]).succeeds();
    assert_eq!(cached(), 0);
    harness.shell("keyctl clear @u").succeeds();
}

#[test]
#[ignore = "needs root, to mount a small disk"]
fn disk_space_is_reserved_before_the_refresh_token_is_sent() {
    for store in ["file", "encrypted"] {
        let mut harness = RotatingHarness::new(store);
        let disk = Disk::mount(&harness);
        harness.sandbox.set_env("XDG_STATE_HOME", &disk.0);
        harness.state().size = 7000;
        harness.login("acme").succeeds();
        let fill = "cat /dev/zero >>disk/ballast";

        harness.shell(&format!("{fill}; truncate -s -4096 disk/ballast"));
        harness
            .run(&["token", "--refresh"])
            .fails(6, "store is full");
        assert_eq!(harness.state().refreshes, 0);

        harness.shell("rm disk/ballast");
        let refresh = harness.start_held(&["token", "--refresh"]);
        harness.shell(fill);
        harness.release();
        assert_eq!(finish(refresh).succeeds().stderr, "");
        harness.shell("rm disk/ballast");
        harness.assert_refresh_works();
    }
}

/// A file system of 256 KiB, at `disk` in the sandbox.
struct Disk(String);

impl Disk {
    fn mount(harness: &RotatingHarness) -> Self {
        harness
            .shell("mkdir disk && mount -t tmpfs -o size=256k tmpfs disk")
            .succeeds();
        Self(harness.sandbox.path("disk").display().to_string())
    }
}

impl Drop for Disk {
    fn drop(&mut self) {
        let _ = std::process::Command::new("umount").arg(&self.0).status();
    }
}
