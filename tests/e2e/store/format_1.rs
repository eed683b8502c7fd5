//! Data from the first release is still readable. `tests/fixtures/format-1/README.md` describes the data.

use std::fs;
use std::path::Path;

use aws_lc_rs::digest::{SHA256, digest};
use serde_json::Value;

use super::rotating::RotatingHarness;
#[cfg(target_os = "linux")]
use crate::support::{Keyring, kernel};

const FIXTURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/format-1");
const OLD_HOME: &str = "/tmp/authtui-format-1";
const OLD_URLS: [&str; 2] = [
    "http://localhost:18311/strivacity",
    "http://127.0.0.1:18312",
];

fn hash(text: &str) -> String {
    let digest = digest(&SHA256, text.as_bytes());
    digest.as_ref()[..8]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

fn config_suffix(home: &str) -> String {
    hash(&format!("{home}/.config/authtui/config.toml"))
}

fn file_name(key: &str) -> String {
    let readable = key.replace(|c: char| !c.is_ascii_alphanumeric(), "-");
    format!("{readable:.60}.{}.json", hash(key))
}

/// The fixture, with its paths and URLs rewritten for a sandbox and its server.
struct RelocatedFixture {
    harness: RotatingHarness,
    home: String,
}

impl RelocatedFixture {
    fn new(store: &str) -> Self {
        let harness = RotatingHarness::new(store);
        let home = harness
            .sandbox
            .path("")
            .components()
            .as_path()
            .display()
            .to_string();
        let fixture = Self { harness, home };
        fixture
            .harness
            .sandbox
            .write_config(fixture.read("config.toml"));
        fixture
    }

    fn relocated(&self, text: &str) -> String {
        let text = text.replace(&config_suffix(OLD_HOME), &config_suffix(&self.home));
        let url = &self.harness.issuer.url;
        text.replace(OLD_URLS[0], url).replace(OLD_URLS[1], url)
    }

    /// This fails if the naming rules above are not the ones that the fixture was written with.
    fn read(&self, path: &str) -> String {
        self.relocated(&fs::read_to_string(Path::new(FIXTURE).join(path)).expect(path))
    }

    /// The key and value of each item in the file store.
    fn items(&self) -> [(String, String); 4] {
        let login = format!("login/work/{}", config_suffix(OLD_HOME));
        let memory = format!("memory/{}", OLD_URLS[0]);
        [&*login, &memory, "passkeys/all", "secret/app"].map(|key| {
            let value = self.read(&format!("store/{}", file_name(key)));
            (self.relocated(key), value)
        })
    }

    fn assert_all_readable(&self) {
        let harness = &self.harness;
        let record: Value = self.items()[0].1.parse().unwrap();
        let refresh = record["data"]["refresh"].as_str().unwrap();
        harness.state().live.insert(refresh.into());
        let status = harness.run(&["status", "work"]).succeeds();
        assert!(status.stdout.contains("passkey@demo.test"));

        let secret = "client_secret.keyring = 'app'\nclient_auth = 'client_secret_post'";
        harness.sandbox.configure("work", secret);
        for _ in 0..2 {
            harness.run(&["token", "work", "--refresh"]).succeeds();
        }
        assert_eq!(harness.state().refreshes, 2);
        let sent = harness.issuer.requests_to("/token")[0].param("client_secret");
        assert_eq!(sent.as_deref(), Some("stored-secret"));

        let passkeys = harness
            .run(&["passkey", "list", "--json"])
            .succeeds()
            .json();
        assert_eq!(passkeys[0]["pin_tries_left"], 8);

        harness.run(&["logout", "work"]).succeeds();
        assert!(harness.state().live.is_empty());
    }
}

#[test]
fn a_login_in_the_file_store_is_read_and_refreshed() {
    let fixture = RelocatedFixture::new("file");
    let sandbox = &fixture.harness.sandbox;
    let paths = fixture.items().map(|(key, value)| {
        sandbox.write(
            &format!(".local/state/authtui/store/{}", file_name(&key)),
            value,
        )
    });
    fixture.assert_all_readable();
    // Logout has read the remembered state, and saved it without the session.
    let memory = fs::read_to_string(&paths[1]).unwrap();
    assert!(memory.contains("passkey@demo.test") && !memory.contains("sty_device"));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs GNOME Keyring"]
fn a_login_in_the_system_keyring_is_read_and_refreshed() {
    let mut fixture = RelocatedFixture::new("keyring");
    let keyring = Keyring::start(&mut fixture.harness.sandbox);
    fixture.harness.sandbox.set_env("AUTHTUI_STORE", "keyring");
    for (key, value) in fixture.items() {
        fixture.harness.sandbox.write("value", value);
        let account = format!("{key}@{}", hash(&fixture.home));
        let store =
            format!("secret-tool store --label=old service authtui username {account} <value");
        fixture.harness.shell(&store).succeeds();
    }
    fixture.assert_all_readable();
    let left = keyring.items(&fixture.harness.sandbox);
    assert!(left.contains("username/work") && !left.contains("sty_device"));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs keyctl, and root for a large kernel quota"]
fn a_split_kernel_record_is_read_and_encrypted_by_its_next_refresh() {
    let fixture = RelocatedFixture::new("kernel");
    let harness = &fixture.harness;
    let key = format!("login/large/{}", config_suffix(OLD_HOME));
    let keys = [format!("part-A0/{key}"), format!("part-A1/{key}"), key];
    let path = |key: &String| format!("kernel/{}@{}", key.replace('/', "+"), hash(OLD_HOME));
    let [first, second, pointer] = keys.each_ref().map(|key| fixture.read(&path(key)));

    // The pointer holds a hash of the whole record, which changed when the server's URL was rewritten.
    let whole = format!("{first}{second}");
    let old_hash = hash(&whole.replace(&harness.issuer.url, OLD_URLS[1]));
    assert!(pointer.contains(&old_hash));
    let pointer = pointer.replace(&old_hash, &hash(&whole));
    for (key, value) in keys.iter().zip([first, second, pointer]) {
        harness.sandbox.write("value", value);
        let name = format!("authtui:{}@{}", fixture.relocated(key), hash(&fixture.home));
        let add =
            format!("key=$(keyctl padd user {name} @s <value); keyctl setperm $key 0x3f3f0000");
        harness
            .sandbox
            .write("add", format!("{add}; keyctl link $key @u"));
        harness.shell("keyctl session - sh -e add").succeeds();
    }

    // A record from that release does not say which audience it was for.
    harness
        .sandbox
        .configure("large", "params.audience = 'second'");
    harness.state().live.insert("refresh-of-large".into());
    harness.state().size = 33_000;
    for _ in 0..2 {
        let token = harness
            .run(&["token", "large", "--refresh"])
            .succeeds()
            .stdout;
        assert!(harness.run(&["token", "large"]).stdout == token);
    }
    for (name, key) in kernel::keys_of(&harness.sandbox.path("")) {
        let value = key.read_to_vec().unwrap();
        assert!(
            name.contains('#') && str::from_utf8(&value).is_err(),
            "{name}"
        );
    }
}
