//! `authenticator = "keyring"`, and the `passkey` command.

use serde_json::{Value, json};

use super::site::{BEGIN, MockSite, credential_list};
use super::{PIN, save, verify_with_fido2};
#[cfg(target_os = "linux")]
use crate::support::Keyring;
use crate::support::keys;

fn enrol(site: &MockSite, pin: &str) -> Value {
    let terminal = site.enrol(json!({"attestation": "direct"}));
    save(&terminal, pin);
    site.credential(&terminal)
}

fn list(site: &MockSite) -> Value {
    let listed = site.sandbox.run(&["passkey", "list", "--json"]);
    listed.succeeds().json()
}

#[test]
#[ignore = "needs Python's fido2 in tests/witnesses/.venv"]
fn yubicos_library_accepts_a_passkey_and_sees_verification_only_with_a_pin() {
    let site = MockSite::start("keyring");
    for (pin, prompt) in [("", "Sign in as dana"), (PIN, "PIN for dana")] {
        let made = enrol(&site, pin);
        let terminal = site.sign_in(json!({"allowCredentials": credential_list(&made)}));
        terminal.wait_for(prompt).enter(pin);
        let signed = site.credential(&terminal);

        let has_pin = !pin.is_empty();
        let expected =
            json!({"format": "none", "names_model": false, "verified": [has_pin, has_pin]});
        assert_eq!(
            verify_with_fido2(&site, "preferred", &made, &signed)
                .succeeds()
                .json(),
            expected
        );
        let strict = verify_with_fido2(&site, "required", &made, &signed);
        assert_eq!(strict.status == Some(0), has_pin, "{strict:#?}");
    }
}

#[test]
fn a_server_that_requires_verification_gets_a_passkey_with_a_pin() {
    let site = MockSite::start("keyring");
    let terminal = site.enrol(json!({"authenticatorSelection": {"userVerification": "required"}}));
    terminal.wait_for("New PIN").enter("");
    terminal.wait_for("This field is required.");
    save(&terminal, PIN);
    site.credential(&terminal);

    site.sign_in(json!({}))
        .wait_for("8 tries left.")
        .enter("0000")
        .wait_for("Wrong PIN.");
    assert_eq!(list(&site)[0]["pin_tries_left"], 7);
}

#[test]
fn nothing_is_saved_or_signed_without_a_key_press() {
    let site = MockSite::start("keyring");
    let terminal = site.enrol(json!({}));
    terminal
        .wait_for("Save a passkey")
        .press(keys::ESC)
        .wait_for(BEGIN);
    assert_eq!(list(&site), json!([]));

    enrol(&site, "");
    site.ask_to_sign_in(json!({}));
    let script = site.sandbox.run(&["login", "--no-input"]);
    script.fails(4, "needs a person at the terminal");
}

#[test]
fn a_request_that_cannot_be_met_is_a_message_on_the_form() {
    let site = MockSite::start("keyring");
    let made = enrol(&site, "");
    for (options, message) in [
        (json!({"challenge": 7}), "no usable `challenge`"),
        (json!({"user": null}), "no usable `user.id`"),
        (
            json!({"rp": {"id": "bank.example"}}),
            "bank.example, which is another site",
        ),
        (json!({"pubKeyCredParams": [{"alg": -257}]}), "(-257)"),
        (
            json!({"excludeCredentials": credential_list(&made)}),
            "already has a passkey",
        ),
    ] {
        site.assert_refused(&site.enrol(options), message);
    }
    for (options, message) in [
        (
            json!({"allowCredentials": [{}]}),
            "no usable `allowCredentials`",
        ),
        (
            json!({"allowCredentials": [{"id": "AQ"}]}),
            "has no passkey",
        ),
        (
            json!({"userVerification": "required"}),
            "this passkey has none",
        ),
    ] {
        site.assert_refused(&site.sign_in(options), message);
    }
}

#[test]
fn passkeys_are_listed_and_removed_by_id() {
    let site = MockSite::start("keyring");
    let passkey = |args: &[&str]| site.sandbox.run(&[&["passkey"], args].concat());
    let [bare, sealed] = ["", PIN].map(|pin| enrol(&site, pin)["id"].take());

    let table = passkey(&["list"]).succeeds().stdout;
    let row = r"\S{8}  localhost  dana  \d{4}-\d\d-\d\d \d\d:\d\d";
    let rows = regex::Regex::new(&format!("^{row}  no PIN\n{row}  PIN\n$")).unwrap();
    assert!(rows.is_match(&table), "{table}");

    let short: String = bare.as_str().unwrap().chars().take(8).collect();
    passkey(&["remove", ""]).fails(2, "authtui passkey list");
    passkey(&["remove", &short]).succeeds();
    passkey(&["remove", &short]).fails(2, "No passkey has the id");
    assert_eq!(list(&site)[0]["id"], sealed);
    passkey(&["remove", sealed.as_str().unwrap()]).succeeds();
    assert!(passkey(&["list"]).succeeds().stderr.contains("No passkeys"));
}

#[test]
#[ignore = "needs the kernel keyring"]
fn passkeys_are_not_saved_in_a_store_that_a_reboot_clears() {
    let mut site = MockSite::start("keyring");
    // With no session bus, and the encrypted store declined, `auto` keeps tokens in the kernel.
    site.sandbox
        .write(".local/state/authtui/encrypted-declined", "");
    for store in ["kernel", "auto"] {
        site.sandbox.set_env("AUTHTUI_STORE", store);
        site.assert_refused(&site.enrol(json!({})), "Passkeys need a `store` that lasts");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs dbus and gnome-keyring"]
fn the_system_keyring_holds_a_passkey() {
    let mut site = MockSite::start("keyring");
    let keyring = Keyring::start(&mut site.sandbox);
    let made = enrol(&site, "");
    assert!(keyring.items(&site.sandbox).contains("passkeys"));
    let terminal = site.sign_in(json!({}));
    terminal.wait_for("Sign in as dana").press(keys::ENTER);
    assert_eq!(site.credential(&terminal)["id"], made["id"]);
}

#[test]
fn plain_prompts_accept_approval_from_a_terminal_but_not_a_pipe() {
    let site = MockSite::start("keyring");
    let made = enrol(&site, "");
    site.ask_to_sign_in(json!({}));
    let piped = site.sandbox.run_with_stdin(&["login", "--plain"], "\n\n\n");
    piped.fails(4, "needs a person at the terminal");

    let terminal = site.sandbox.terminal(&["login", "--plain"]);
    terminal.wait_for(&format!("[{BEGIN}]")).enter("");
    terminal.wait_for("[Sign in]").enter("");
    assert_eq!(terminal.screen().matches(". Back").count(), 1);
    assert_eq!(site.credential(&terminal)["id"], made["id"]);
}
