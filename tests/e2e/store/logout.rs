//! `logout` revokes and deletes the login, or reports what remains.

use serde_json::json;

use super::Harness;
use super::rotating::{LOGIN, RotatingHarness};
#[cfg(target_os = "linux")]
use super::sizes::unprivileged;
#[cfg(target_os = "linux")]
use crate::support::Keyring;
use crate::support::mock::Reply;

fn assert_nothing_is_left(harness: &RotatingHarness) {
    assert!(harness.state().live.is_empty());
    assert_eq!(harness.shell("grep -r secret- .local").stdout, "");
}

#[cfg(unix)]
#[test]
fn the_login_of_a_renamed_tenant_is_found_and_ended() {
    for (args, has_index) in [
        (["logout", "--all"], true),
        (["logout", "acme"], true),
        (["logout", "--all"], false),
    ] {
        let harness = RotatingHarness::signed_in("file");
        if !has_index {
            harness.shell("rm -r .local/state/authtui/index").succeeds();
        }
        let renamed = harness.sandbox.config().replace("acme", "renamed");
        harness.sandbox.write_config(renamed);
        assert!(
            harness
                .run(&args)
                .succeeds()
                .stdout
                .contains("Signed out of acme.")
        );
        assert_nothing_is_left(&harness);
    }
}

#[cfg(unix)]
#[test]
fn tokens_whose_client_has_left_the_config_are_deleted_with_a_warning() {
    let harness = RotatingHarness::signed_in("file");
    harness.sandbox.configure("acme", "client_id = 'another'");
    harness.run(&["logout"]).fails(0, "deleted but not revoked");
    assert!(harness.issuer.requests_to("/revoke").is_empty());
    assert_eq!(harness.shell("grep -r secret- .local").stdout, "");
}

#[cfg(unix)]
#[test]
fn a_login_in_a_store_that_is_no_longer_configured_is_ended() {
    let mut harness = RotatingHarness::signed_in("encrypted");
    harness.sandbox.set_env("AUTHTUI_STORE", "file");
    harness.run(LOGIN).succeeds();
    harness.sandbox.set_env("AUTHTUI_STORE", "encrypted");
    harness.run(&["logout"]).succeeds();
    assert_nothing_is_left(&harness);
}

#[test]
fn logout_leaves_the_logins_of_another_config_alone() {
    let harness = RotatingHarness::signed_in("file");
    harness
        .sandbox
        .write("other.toml", harness.sandbox.config());
    harness
        .run(&["logout", "--all", "--config=other.toml"])
        .succeeds();
    harness
        .run(&["logout", "--all", "--config=typo.toml"])
        .fails(2, "typo.toml");
    harness.assert_refresh_works();
}

#[test]
fn if_the_server_cannot_revoke_logout_warns_with_the_expiry_time() {
    let harness = RotatingHarness::signed_in("file");
    harness
        .issuer
        .describe(json!({"revocation_endpoint": null}));
    let logout = harness.run(&["logout"]).fails(0, "works until 20");
    assert!(logout.stderr.contains("cannot revoke the refresh token"));

    harness.issuer.describe(json!({}));
    harness.run(LOGIN).succeeds();
    let unsupported = Reply::json(400, &json!({"error": "unsupported_token_type"}));
    harness
        .issuer
        .replies("/revoke", [Reply::empty(200), unsupported]);
    let logout = harness.run(&["logout"]).fails(0, "works until 20");
    assert!(!logout.stderr.contains("refresh token"));
}

#[test]
fn a_first_revocation_that_ends_both_tokens_causes_no_warning() {
    let harness = RotatingHarness::signed_in("file");
    let dead = Reply::json(400, &json!({"error": "invalid_token"}));
    harness.issuer.replies("/revoke", [Reply::empty(200), dead]);
    assert_eq!(harness.run(&["logout"]).succeeds().stderr, "");
}

#[test]
fn a_new_login_revokes_the_old_one_unless_that_could_revoke_both() {
    let harness = Harness::signed_in();
    let first = harness.token();
    harness.login().succeeds();
    assert!(!harness.server.accepts(&first) && harness.server.accepts(&harness.token()));
    harness.run(&["token", "--refresh"]).succeeds();

    // On an unknown server, revoking may end all of a user's logins, so only another user's login is revoked.
    let unknown = RotatingHarness::new("file");
    for (subject, is_revoked) in [("dana", false), ("dana", false), ("kim", true)] {
        let key = unknown.issuer.key.clone();
        let access = format!("secret-{}", unknown.issuer.requests().len());
        unknown.issuer.issue(move |mut claims| {
            claims["sub"] = subject.into();
            let id = key.sign(&claims);
            Reply::json(
                200,
                &json!({"access_token": access, "refresh_token": access, "id_token": id}),
            )
        });
        unknown.run(LOGIN).succeeds();
        assert_eq!(
            !unknown.issuer.requests_to("/revoke").is_empty(),
            is_revoked
        );
    }
}

#[test]
fn a_file_of_5_mib_is_damaged_and_blocks_nothing() {
    let harness = Harness::signed_in();
    let damage = || {
        for path in harness.stored_files() {
            std::fs::write(path, vec![b'x'; 5 << 20]).unwrap();
        }
    };
    damage();
    harness.run(&["token"]).fails(4, "is damaged");
    harness.login().succeeds();
    assert!(harness.server.accepts(&harness.token()));
    damage();
    harness.run(&["logout"]).succeeds();
    harness.run(&["token"]).fails(4, "Not signed in");
}

#[cfg(unix)]
#[test]
fn a_login_that_cannot_be_read_hides_no_other() {
    let harness = RotatingHarness::new("file");
    harness.add_tenants(["other"]);
    harness.login("acme").succeeds();
    harness.login("other").succeeds();
    harness.shell("echo '{\"version\":99}' | tee .local/state/authtui/store/login-acme-*");
    let status = harness
        .run(&["status", "--all", "--json"])
        .fails(6, "newer authtui")
        .json();
    assert_eq!(status["tenants"][0]["reason"], "store-error");
    assert_eq!(status["tenants"][1]["signed_in"], true);
    let logout = harness
        .run(&["logout", "--all"])
        .fails(6, "still be signed in to acme");
    assert_eq!(logout.stdout, "Signed out of other.\n");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs GNOME Keyring"]
fn without_the_bus_logout_reports_that_the_login_remains() {
    let mut harness = RotatingHarness::new("auto");
    let _keyring = Keyring::start(&mut harness.sandbox);
    harness.run(LOGIN).succeeds();
    assert_eq!(harness.shell("grep -r secret- .local/state").stdout, "");
    let no_bus = "DBUS_SESSION_BUS_ADDRESS=unix:path=none authtui logout";
    harness.shell(no_bus).fails(6, "is in the system keyring");
    harness.run(&["logout"]).succeeds();
    assert_nothing_is_left(&harness);
    harness.shell(no_bus).succeeds();
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs root, to become another user, and the kernel keyring"]
fn a_state_folder_that_cannot_be_written_does_not_stop_a_logout() {
    for (store, damage, status) in [
        ("kernel", "chmod -R a-w .", 0),
        ("kernel", "rm -r locks && chmod -R a-w .", 0),
        ("file", "chmod -R a-w . && chmod u+w store", 0),
        // The file cannot be deleted, but its tokens are revoked.
        ("file", "chmod -R a-w .", 6),
    ] {
        let harness = unprivileged(store);
        harness.run(LOGIN).succeeds();
        harness
            .shell(&format!("cd .local/state/authtui && {damage}"))
            .succeeds();
        harness.run(&["logout"]).fails(status, "");
        assert!(harness.state().live.is_empty());
        if status == 0 {
            harness.run(&["status"]).fails(4, "");
        }
    }
}
