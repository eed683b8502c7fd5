//! The default authenticator, through libfido2's real tools.

use base64::Engine as _;
use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD};
use serde_json::{Value, json};

use super::site::{BEGIN, MockSite, credential_list};
use super::virtual_key::{UsbPort, VirtualKey};
use super::{PIN, verify_with_fido2};
use crate::support::{Terminal, keys};

fn site() -> (MockSite, UsbPort) {
    let mut site = MockSite::start("usb");
    let port = UsbPort::new(&mut site.sandbox);
    (site, port)
}

fn enrol(site: &MockSite, key: &VirtualKey, options: Value) -> Value {
    let terminal = site.enrol(options);
    terminal.wait_for("PIN for Virtual Key").enter(PIN);
    key.touch(&terminal);
    site.credential(&terminal)
}

#[test]
fn without_the_tools_the_form_says_how_to_get_them() {
    let mut site = MockSite::start("usb");
    site.sandbox.set_env("PATH", "/nonexistent");
    let terminal = site.sign_in(json!({}));
    site.assert_refused(&terminal, "Install `fido2-tools`");
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn yubicos_library_accepts_every_kind_of_key() {
    for (model, verification, attestation, asks_pin, format, is_verified) in [
        ("u2f", "preferred", "direct", false, "fido-u2f", false),
        ("ctap2.0", "required", "direct", true, "packed", true),
        ("ctap2.1", "required", "none", true, "none", true),
        ("ctap2.1", "discouraged", "direct", false, "packed", false),
        ("secretive", "required", "direct", true, "packed", true),
        ("fingerprint", "required", "direct", false, "packed", true),
    ] {
        let (site, port) = site();
        let key = port.plug_in(model);
        let finish = |terminal: Terminal| {
            if asks_pin {
                terminal.wait_for("8 tries left.").enter(PIN);
            }
            key.touch(&terminal);
            site.credential(&terminal)
        };
        let made = finish(site.enrol(json!({
            "authenticatorSelection": {"userVerification": verification},
            "attestation": attestation,
        })));
        let signed = finish(site.sign_in(json!({
            "allowCredentials": credential_list(&made),
            "userVerification": verification,
        })));
        let expected = json!({
            "format": format,
            "names_model": format == "packed",
            "verified": [is_verified, is_verified],
        });
        let verdict = verify_with_fido2(&site, verification, &made, &signed).succeeds();
        assert_eq!(verdict.json(), expected, "{model}");
    }
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn each_wrong_pin_costs_one_try_and_none_is_shown() {
    let (site, port) = site();
    let _key = port.plug_in("ctap2.1");
    let terminal = site.enrol(json!({}));
    terminal.wait_for("8 tries left.").enter("wrong-one");
    terminal.wait_for("7 tries left.").wait_for("Wrong PIN.");
    terminal.enter("wrong-two");
    terminal.wait_for("6 tries left.").enter("wrong-three");
    site.assert_refused(&terminal, "takes no more PINs for now. Plug it in anew");
    terminal.press(keys::ENTER).wait_for("5 tries left.");
    assert!(!terminal.transcript().contains("wrong-"));
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn the_pin_is_requested_if_the_key_requires_it_and_the_server_does_not() {
    let (site, port) = site();
    let key = port.plug_in("ctap2.0");
    let selection = json!({"authenticatorSelection": {"userVerification": "discouraged"}});
    assert_eq!(
        enrol(&site, &key, selection)["response"]["transports"][0],
        "usb"
    );
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn with_no_allow_list_the_person_chooses_among_the_keys_accounts() {
    let (site, port) = site();
    let key = port.plug_in("ctap2.1");
    let [_, made] = [("ZGFuYQ", "dana"), ("Zm94", "fox")].map(|(id, name)| {
        let options = json!({
            "user": {"id": id, "name": name},
            "authenticatorSelection": {"residentKey": "required"},
        });
        enrol(&site, &key, options)
    });
    let terminal = site.sign_in(json!({}));
    terminal.wait_for("PIN for").enter(PIN);
    terminal
        .wait_for("fox")
        .press(keys::DOWN)
        .press(keys::ENTER);
    key.touch(&terminal);
    let signed = site.credential(&terminal);
    assert_eq!(signed["response"]["userHandle"], "Zm94");
    verify_with_fido2(&site, "required", &made, &signed).succeeds();
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn a_key_that_does_not_fit_the_request_is_refused_before_any_touch() {
    let (site, port) = site();
    let key = port.plug_in("u2f");
    let terminal = site.enrol(json!({}));
    key.touch(&terminal);
    let known = credential_list(&site.credential(&terminal));

    for (options, message) in [
        (json!({"excludeCredentials": known}), "is already set up"),
        (json!({"pubKeyCredParams": [{"alg": -37}]}), "(-37)"),
    ] {
        site.assert_refused(&site.enrol(options), message);
    }
    let verified = json!({"allowCredentials": known, "userVerification": "required"});
    for (options, message) in [
        (
            json!({"allowCredentials": [{"id": "AQ"}]}),
            "has no passkey",
        ),
        (verified, "needs a PIN or a fingerprint"),
        (json!({}), "cannot list its accounts"),
    ] {
        site.assert_refused(&site.sign_in(options), message);
    }
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn a_key_may_be_plugged_in_late_and_pulled_out_early() {
    let (site, port) = site();
    let terminal = site.enrol(json!({}));
    terminal.wait_for("Insert your security key");
    terminal.wait_for("Use the browser");
    let key = port.plug_in("u2f");
    key.wait_until("blinking");
    drop(key);
    site.assert_refused(&terminal, "was unplugged");

    let key = port.plug_in("u2f");
    terminal.press(keys::ENTER);
    key.touch(&terminal);
    assert_eq!(site.credential(&terminal)["type"], "public-key");
}

#[test]
#[ignore = "needs fido2-tools"]
fn a_key_that_cannot_be_opened_shows_the_fix_and_offers_the_browser() {
    let (site, port) = site();
    std::fs::write(port.0.join("shut"), "").unwrap();
    let terminal = site.sign_in(json!({}));
    terminal.wait_for("cannot be opened").wait_for("udev");
    terminal.activate("Use the browser");
    terminal.wait_for("Waiting for the browser");
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn going_back_or_quitting_cancels_the_request_to_the_key() {
    let (site, port) = site();
    let key = port.plug_in("fingerprint");
    let mut terminal = site.enrol(json!({}));
    terminal.wait_for("Put your finger");
    key.wait_until("blinking");
    terminal.press(keys::ESC);
    key.wait_until("abandoned");

    terminal.wait_for(BEGIN).press(keys::ENTER);
    key.wait_until("blinking");
    terminal.press(keys::CTRL_C);
    terminal.exits(130);
    key.wait_until("abandoned");
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn a_script_is_told_of_a_missing_key_and_never_tries_a_pin() {
    let (site, port) = site();
    let script = || site.sandbox.run(&["login", "--no-input"]);
    site.ask_to_sign_in(json!({}));
    script().fails(4, "No security key was found.");
    let _key = port.plug_in("ctap2.1");
    script().fails(4, "needs a person");
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn with_two_keys_enrolment_asks_which_and_sign_in_finds_it() {
    let (site, port) = site();
    let (_other, key) = (port.plug_in("fingerprint"), port.plug_in("u2f"));
    let terminal = site.enrol(json!({}));
    terminal.wait_for("Choose a security key");
    terminal.press(keys::DOWN).press(keys::ENTER);
    key.touch(&terminal);
    let made = site.credential(&terminal);

    let terminal = site.sign_in(json!({"allowCredentials": credential_list(&made)}));
    key.touch(&terminal);
    assert_eq!(site.credential(&terminal)["id"], made["id"]);
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn a_script_signs_in_with_a_touch() {
    let (site, port) = site();
    let key = port.plug_in("ctap2.1");
    let made = enrol(&site, &key, json!({}));
    site.ask_to_sign_in(json!({"allowCredentials": credential_list(&made)}));
    let said = std::thread::scope(|scope| {
        let script = scope.spawn(|| site.sandbox.run(&["login", "--no-input"]));
        key.touch_without_prompt();
        script.join().unwrap().stderr
    });
    assert!(said.contains("Received"), "{said}");
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn a_key_enrolled_through_u2f_is_found_by_the_sites_own_app_id() {
    let (site, port) = site();
    let key = port.plug_in("u2f");
    let hash = BASE64_STANDARD.encode([0; 32]);
    let input = site.sandbox.write(
        "input",
        format!("{hash}\n{}\ndana\nZGFuYQ==\n", site.origin),
    );
    let mut tool = site.sandbox.command("fido2-cred");
    let tool = tool
        .args(["-M", "-u", "-i"])
        .arg(input)
        .arg(port.0.join("u2f"));
    let enrolling = tool.spawn().unwrap();
    key.touch_without_prompt();
    let made = String::from_utf8(enrolling.wait_with_output().unwrap().stdout).unwrap();
    let id = BASE64_STANDARD
        .decode(made.lines().nth(4).unwrap())
        .unwrap();
    let made = json!({"id": BASE64_URL_SAFE_NO_PAD.encode(id)});

    let options =
        json!({"allowCredentials": credential_list(&made), "extensions": {"appid": site.origin}});
    let terminal = site.sign_in(options);
    key.touch(&terminal);
    assert_eq!(site.credential(&terminal)["id"], made["id"]);
}
