//! Shared fixtures for the end-to-end tests.
//!
//! A test runs authtui in a [`Sandbox`]: to completion, in the background ([`Waiting`]) or on a [`Terminal`].
//! authtui talks to the built-in [`Server`], a scripted [`Mock`] or [`Issuer`], or a third-party server from
//! `real`. `harness`, `journey` and `person` combine these for common scenarios.

mod browser;
mod certificate;
pub mod dpop;
pub mod harness;
pub mod issuer;
pub mod journey;
#[cfg(target_os = "linux")]
pub mod kernel;
#[cfg(target_os = "linux")]
mod keyring;
pub mod mock;
pub mod person;
pub mod real;
mod sandbox;
mod server;
mod system;
mod tap;
mod terminal;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

pub use browser::{Waiting, browser};
pub use certificate::Certificate;
pub use issuer::Issuer;
#[cfg(target_os = "linux")]
pub use keyring::{Bus, Keyring};
pub use mock::Mock;
pub use sandbox::{Output, Sandbox};
pub use server::Server;
pub use system::ECHO;
pub use tap::Tap;
pub use terminal::{Terminal, keys};

pub const AUTHTUI: &str = env!("CARGO_BIN_EXE_authtui");
pub const PASSWORD: &str = "demo-password";
pub const TOTP_SECRET: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

/// This timeout only turns a hang into a failure, so it is far longer than any normal wait.
const TIMEOUT: Duration = Duration::from_secs(60);

/// Compares text with `snapshots/NAME.snap`, with ports and temporary folders masked.
macro_rules! snapshot {
    ($name:expr, $text:expr) => {
        insta::with_settings!({
            snapshot_path => concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots"),
            prepend_module_to_snapshot => false,
            omit_expression => true,
            filters => vec![
                (r"(127\.0\.0\.1|localhost):\d{5}", "$1:PORT_"),
                (r"/\S*/\.tmp\w{6}", "[home]"),
            ],
        }, { insta::assert_snapshot!($name, $text) })
    };
}
pub(crate) use snapshot;

/// Polls until there is a result, or returns `None` on timeout.
pub fn eventually<T>(mut probe: impl FnMut() -> Option<T>) -> Option<T> {
    let started = Instant::now();
    loop {
        match probe() {
            None if started.elapsed() < TIMEOUT => std::thread::sleep(Duration::from_millis(10)),
            outcome => return outcome,
        }
    }
}

/// The current code for a Base32 secret.
pub fn totp(secret: &str) -> String {
    let secret = totp_rs::Secret::try_from_base32(secret).unwrap();
    let now = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap()
        .as_secs();
    totp_rs::Builder::new()
        .with_secret(secret)
        .build_noncompliant()
        .generate(now)
        .to_string()
}

/// Returns a path in the corpus of vendor responses, which is kept outside the repository.
pub fn corpus(path: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../shared/corpus")
        .join(path);
    assert!(path.exists(), "the corpus is missing: {}", path.display());
    path
}
