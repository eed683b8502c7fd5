//! Passkeys and security keys, from the key press to the server's check of the signature.
//!
//! `site` is a mock server that requests any ceremony, and `virtual_key` emulates a USB key. `keyring` and
//! `usb` test the two authenticators, and `providers` runs them against the built-in server.

mod keyring;
mod providers;
mod site;
mod usb;
mod virtual_key;

use std::io::Write as _;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use self::site::{CHALLENGE, MockSite};
use crate::support::{Output, Terminal};

/// The PIN for saved passkeys. The virtual key has the same one.
const PIN: &str = "2468";
const WITNESSES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/witnesses");

/// A command that runs a script from `tests/witnesses` in that folder's virtual environment.
fn python(script: &str) -> Command {
    let python = Path::new(WITNESSES).join(".venv/bin/python");
    assert!(python.exists(), "`.ci/run` makes {}", python.display());
    let mut command = Command::new(python);
    command.arg(Path::new(WITNESSES).join(script));
    command.stdin(Stdio::piped()).stdout(Stdio::piped());
    command
}

/// Verifies an enrolment and the following sign-in with Yubico's `fido2` library.
fn verify_with_fido2(site: &MockSite, verification: &str, made: &Value, signed: &Value) -> Output {
    let mut verify_with_fido2 = python("relying_party.py");
    verify_with_fido2.args([&site.origin, verification, CHALLENGE]);
    let mut verify_with_fido2 = verify_with_fido2.stderr(Stdio::piped()).spawn().unwrap();
    write!(
        verify_with_fido2.stdin.take().unwrap(),
        "{}",
        json!([made, signed])
    )
    .unwrap();
    verify_with_fido2.wait_with_output().unwrap().into()
}

/// Accepts the prompt to save a passkey. An empty `pin` saves it without a PIN.
fn save(terminal: &Terminal, pin: &str) {
    terminal.wait_for("New PIN").enter(pin).enter(pin);
}
