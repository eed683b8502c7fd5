//! `store = "encrypted"`, and the `store` command.

use super::rotating::{LOGIN, RotatingHarness};
use super::signals::signal_at_each_step;
use crate::support::{Terminal, keys};

const PASSPHRASE: &str = "correct horse";
const FOLDER: &str = ".local/state/authtui/encrypted";
const ATTENDED_LOGIN: &[&str] = &["login", "--device"];

fn without_key(store: &str) -> RotatingHarness {
    let mut harness = RotatingHarness::new(store);
    harness.sandbox.unset_env("AUTHTUI_STORE_KEY");
    harness
}

fn choose(terminal: &Terminal, passphrase: &str) {
    terminal.wait_for("New passphrase:").enter(passphrase);
    terminal.wait_for("Repeat it:").enter(passphrase);
}

fn checksums(harness: &RotatingHarness) -> String {
    let script = format!("find {FOLDER} -type f | sort | xargs sha256sum");
    harness.shell(&script).succeeds().stdout
}

#[test]
fn nothing_is_readable_and_a_wrong_or_missing_key_changes_nothing() {
    let mut harness = RotatingHarness::signed_in("encrypted");
    harness
        .shell("echo secret-value | authtui secret set app")
        .succeeds();
    harness.assert_refresh_works();
    assert_eq!(
        harness
            .shell("grep -r 'secret-[var]\\|AGE-SECRET' .local")
            .stdout,
        ""
    );
    assert_eq!(
        harness.shell("find .local/state/authtui -perm /077").stdout,
        ""
    );

    let (before, requests) = (checksums(&harness), harness.issuer.requests().len());
    let other = harness.run(&["store", "generate-key"]).stdout;
    for (key, cause) in [
        (&*other, "is wrong"),
        (PASSPHRASE, "is wrong"),
        ("", "needs its key"),
    ] {
        harness.sandbox.set_env("AUTHTUI_STORE_KEY", key);
        for args in [
            LOGIN,
            &["token"],
            &["status"],
            &["logout"],
            &["secret", "remove", "app"],
        ] {
            harness.run(args).fails(6, cause);
        }
        harness
            .shell("echo new | authtui store change-key")
            .fails(6, cause);
    }
    assert_eq!(
        (checksums(&harness), harness.issuer.requests().len()),
        (before, requests)
    );
}

#[test]
fn the_key_can_come_from_the_config_and_be_changed_without_signing_out() {
    let harness = without_key("encrypted");
    let config = harness.sandbox.config();
    let set_source = |source| {
        harness
            .sandbox
            .write_config(format!("store_key = {source}\n{config}"))
    };
    harness
        .shell("authtui store generate-key >.config/authtui/key")
        .succeeds();
    set_source("{ file = 'key' }");
    harness.run(LOGIN).succeeds();

    harness
        .shell("echo 'a passphrase' | authtui store change-key")
        .fails(0, "gives the new key");
    harness.run(&["token"]).fails(6, "is wrong");
    set_source("{ command = ['echo', 'a passphrase'] }");
    harness.assert_refresh_works();
    set_source("{ command = ['echo', 'another'] }");
    harness.run(&["token"]).fails(6, "is wrong");
    set_source("{ env = 'UNSET' }");
    harness.run(&["token"]).fails(6, "UNSET");
    set_source("{ keyring = 'key' }");
    harness.run(&["token"]).fails(2, "its own key");
}

#[test]
fn a_damaged_item_is_replaced_and_a_damaged_key_file_is_reported() {
    let harness = RotatingHarness::signed_in("encrypted");
    harness
        .shell(&format!("truncate -s -1 {FOLDER}/items/login-*"))
        .succeeds();
    harness.run(&["token"]).fails(4, "is damaged");
    harness.run(LOGIN).succeeds();
    harness
        .shell(&format!("truncate -s 30 {FOLDER}/key.age"))
        .succeeds();
    harness.run(LOGIN).fails(6, "key.age is damaged");
    harness.shell(&format!("rm -r {FOLDER}")).succeeds();
    harness.run(LOGIN).succeeds();
    harness.run(&["token"]).succeeds();
}

#[test]
fn with_the_cache_off_the_passphrase_is_asked_each_time_and_never_shown() {
    let harness = without_key("encrypted");
    harness
        .sandbox
        .write_config(format!("cache = false\n{}", harness.sandbox.config()));
    let mut login = harness.sandbox.terminal(ATTENDED_LOGIN);
    login.wait_for("New passphrase:").enter("one");
    login.wait_for("Repeat it:").enter("two");
    login.wait_until("a second try", |screen| {
        screen.matches("New passphrase:").count() == 2
    });
    login.enter(PASSPHRASE);
    login.wait_until("a second try", |screen| {
        screen.matches("Repeat it:").count() == 2
    });
    login.enter(PASSPHRASE);
    assert!(!login.exits(0).transcript().contains(PASSPHRASE));

    for (typed, status) in [("wrong\r", 6), (keys::CTRL_C, 130), ("correct horse\r", 0)] {
        let mut token = harness.sandbox.terminal(&["token"]);
        token.wait_for("Passphrase for").press(typed);
        assert_eq!(
            token.exits(status).screen().contains("secret-access"),
            status == 0
        );
    }
    harness
        .sandbox
        .terminal(&["token", "--no-input"])
        .exits(6)
        .wait_for("needs its key");
}

#[test]
#[ignore = "needs the kernel keyring"]
fn auto_offers_the_store_and_the_passphrase_is_typed_once() {
    let harness = without_key("auto");
    let mut login = harness.sandbox.terminal(ATTENDED_LOGIN);
    login.wait_for("Use an encrypted file? [Y/n]").enter("");
    choose(&login, PASSPHRASE);
    login.exits(0).wait_for("encrypted");
    harness.assert_refresh_works();
    assert_eq!(
        harness.run(&["status", "--json"]).json()["tenants"][0]["store"],
        "encrypted"
    );

    // As after a reboot.
    harness.run(&["store", "lock"]).succeeds();
    harness.run(&["token"]).fails(6, "authtui store unlock");
    let three = ["-c", "for _ in 1 2 3; do authtui token & done; wait"];
    let mut tokens = harness.sandbox.terminal_sized("sh", &three, 80, 24);
    tokens.wait_for("Passphrase for").enter(PASSPHRASE);
    assert_eq!(tokens.exits(0).screen().matches("secret-access").count(), 3);

    let mut change = harness.sandbox.terminal(&["store", "change-key"]);
    choose(&change, "another");
    change.exits(0);
    harness.assert_refresh_works();
    harness.run(&["store", "lock"]).succeeds();
    let mut unlock = harness.sandbox.terminal(&["store", "unlock"]);
    unlock.wait_for("Passphrase for").enter("another");
    unlock.exits(0);
    harness.assert_refresh_works();
    harness
        .shell("AUTHTUI_STORE_KEY=wrong authtui token")
        .fails(6, "is wrong");
}

#[test]
#[ignore = "needs the kernel keyring"]
fn an_offer_that_was_declined_is_not_repeated() {
    let harness = without_key("auto");
    let mut login = harness.sandbox.terminal(ATTENDED_LOGIN);
    login.wait_for("[Y/n]").enter("n");
    login.exits(0).wait_for("reboot");
    harness.sandbox.terminal(ATTENDED_LOGIN).exits(0);
    assert_eq!(harness.shell("grep -r secret- .local").stdout, "");
}

#[test]
#[ignore = "needs strace"]
fn a_change_of_key_that_is_killed_at_any_step_leaves_one_key_that_opens_everything() {
    let mut harness = without_key("encrypted");
    harness.sandbox.write_config(format!(
        "store_key.file = '~/key'\n{}",
        harness.sandbox.config()
    ));
    harness.sandbox.set_env("NEW", "authtui store generate-key");
    harness
        .shell("$NEW >key; $NEW >new; echo value | authtui secret set app")
        .succeeds();
    harness
        .sandbox
        .configure("acme", "client_secret.keyring = 'app'");
    harness.run(LOGIN).succeeds();
    signal_at_each_step(&harness, "KILL", "authtui store change-key <new", || {
        harness
            .shell("authtui status || { mv new key && $NEW >new; }")
            .succeeds();
        harness.assert_refresh_works();
    });
}

#[test]
#[ignore = "needs the age program"]
fn the_age_program_makes_the_key_and_reads_the_files() {
    let mut harness = without_key("encrypted");
    let key = harness.shell("age-keygen | tee key").succeeds().stdout;
    harness.sandbox.set_env("AUTHTUI_STORE_KEY", &key);
    harness.run(LOGIN).succeeds();
    let script = format!("age -d -i key {FOLDER}/key.age | age -d -i - {FOLDER}/items/login-*");
    let record = harness.shell(&script).succeeds().json();
    assert_eq!(record["data"]["refresh"], "secret-refresh-1");
}
