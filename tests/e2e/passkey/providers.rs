//! Enrolling a passkey and signing in with it, on each provider of the built-in server.

use super::virtual_key::UsbPort;
use super::{PIN, save};
use crate::support::{PASSWORD, Sandbox, Server, Terminal, keys};

/// One login: the tenant, and text from each screen to confirm with Enter before and after the ceremony.
type Scenario = (
    &'static str,
    &'static [&'static str],
    &'static [&'static str],
);

const ENROLMENTS: [Scenario; 3] = [
    ("okta", &["security key ready"], &[]),
    ("strivacity", &["Create a passkey"], &[]),
    (
        "oracle",
        &["Set up a way", "security key ready"],
        &["is set up"],
    ),
];

/// WSO2 cannot enrol, so the server accepts passkeys there that were enrolled with the other providers.
const SIGN_INS: [Scenario; 4] = [
    ("okta", &["security key ready"], &[]),
    ("strivacity", &["Sign in with a passkey"], &[]),
    ("oracle", &["security key ready"], &[]),
    ("wso2", &["Sign in with your passkey"], &[]),
];

struct Demo {
    sandbox: Sandbox,
    account: &'static str,
    _server: Server,
}

impl Demo {
    fn start(account: &'static str, authenticator: &str) -> Self {
        let sandbox = Sandbox::new();
        let server = Server::start_with(&sandbox, &["--localhost"]);
        for (tenant, ..) in SIGN_INS {
            sandbox.configure(tenant, &format!("authenticator = '{authenticator}'"));
        }
        Self {
            sandbox,
            account,
            _server: server,
        }
    }

    /// Runs a login up to the start of the ceremony.
    #[track_caller]
    fn begin(&self, (tenant, before, _): Scenario) -> Terminal {
        let username = format!("username={}", self.account);
        let args = ["login", tenant, "--fresh", "--set", &username];
        let terminal = self.sandbox.terminal(&args);
        if tenant == "strivacity" {
            confirm_screens(&terminal, &[self.account]);
        }
        terminal.wait_for("▌ Password").enter(PASSWORD);
        confirm_screens(&terminal, before);
        terminal
    }

    #[track_caller]
    fn login(&self, scenario: Scenario, ceremony: impl Fn(&Terminal)) {
        let mut terminal = self.begin(scenario);
        ceremony(&terminal);
        confirm_screens(&terminal, scenario.2);
        terminal.exits(0).wait_for(&format!("as {}", self.account));
    }
}

#[track_caller]
fn confirm_screens(terminal: &Terminal, screens: &[&str]) {
    for screen in screens {
        terminal.wait_for(screen).press(keys::ENTER);
    }
}

#[test]
fn a_keyring_passkey_is_enrolled_outlives_logout_and_signs_in() {
    for (enrolment, sign_in) in ENROLMENTS.into_iter().zip(SIGN_INS) {
        let demo = Demo::start("passkey@demo.test", "keyring");
        demo.login(enrolment, |terminal| save(terminal, ""));
        demo.sandbox.run(&["logout", "--all"]).succeeds();
        for scenario in [sign_in, SIGN_INS[3]] {
            demo.login(scenario, |terminal| {
                confirm_screens(terminal, &["Use your passkey"])
            });
        }
    }
}

#[test]
#[ignore = "needs fido2-tools, and Python's fido2 in tests/witnesses/.venv"]
fn one_security_key_is_enrolled_and_signs_in_everywhere() {
    let mut demo = Demo::start("passkey@demo.test", "usb");
    let key = UsbPort::new(&mut demo.sandbox).plug_in("ctap2.1");
    for scenario in ENROLMENTS.into_iter().chain(SIGN_INS) {
        demo.login(scenario, |terminal| {
            terminal.wait_for("PIN for").enter(PIN);
            key.touch(terminal);
        });
    }
}

#[test]
fn strivacity_takes_a_passkey_through_its_security_key_widgets() {
    let demo = Demo::start("security-key@demo.test", "keyring");
    demo.login(("strivacity", &["Add a security key"], &[]), |terminal| {
        save(terminal, PIN)
    });
    demo.login(
        ("strivacity", &["Use your security key"], &[]),
        |terminal| {
            terminal.wait_for("PIN for").enter(PIN);
        },
    );
}

#[test]
fn a_passkey_on_the_first_form_needs_no_username_or_password() {
    let demo = Demo::start("passkey@demo.test", "keyring");
    demo.login(ENROLMENTS[1], |terminal| save(terminal, ""));
    demo.sandbox
        .configure("strivacity", "params.demo = 'passkey'");
    let mut terminal = demo.sandbox.terminal(&["login", "strivacity", "--fresh"]);
    terminal.activate("Sign in with a passkey");
    confirm_screens(&terminal, &["Use your passkey"]);
    terminal.exits(0).wait_for("as passkey@demo.test");
}

#[test]
fn after_a_failed_ceremony_another_method_can_be_chosen() {
    let mut demo = Demo::start("passkey@demo.test", "usb");
    demo.sandbox.set_env("PATH", "/nonexistent");
    let terminal = demo.begin(ENROLMENTS[2]);
    terminal
        .wait_for("libfido2's tools")
        .wait_for("Use the browser");
    terminal.activate("Use another method");
    terminal.wait_for("Set up a way");
}

#[test]
fn wso2_presents_the_configured_origin_and_the_site_must_still_belong_to_it() {
    let demo = Demo::start("passkey@demo.test", "keyring");
    demo.login(ENROLMENTS[1], |terminal| save(terminal, ""));
    demo.sandbox
        .configure("wso2", "passkey_origin = 'https://accounts.acme.example'");
    demo.begin(SIGN_INS[3]).wait_for("accounts.acme.example");

    // Another port on the same host passes the client's check, but the server rejects that origin.
    demo.sandbox
        .configure("wso2", "passkey_origin = 'http://localhost:1'");
    let terminal = demo.begin(SIGN_INS[3]);
    confirm_screens(&terminal, &["Use your passkey"]);
    terminal.wait_for("The sign-in did not succeed.");
}
