use std::collections::VecDeque;

use async_trait::async_trait;
use tempfile::TempDir;

use super::*;
use crate::passkey::WaitReason;
use crate::store::Store;

/// Approves everything, picks the last choice, and aborts with `Back` when it has no more PINs.
#[derive(Default)]
struct FakePrompter {
    pins: VecDeque<&'static str>,
    tries_shown: Vec<u8>,
    choices_shown: usize,
    approvals: usize,
}

impl FakePrompter {
    fn typing(pins: &[&'static str]) -> Self {
        Self {
            pins: pins.iter().copied().collect(),
            ..Self::default()
        }
    }
}

#[async_trait]
impl Prompter for FakePrompter {
    fn is_attended(&self) -> bool {
        true
    }

    async fn wait(&mut self, _: WaitReason) -> Abort {
        std::future::pending().await
    }

    async fn choose(&mut self, _: ChoiceKind, labels: Vec<Text>) -> Result<usize, Abort> {
        self.choices_shown = labels.len();
        Ok(labels.len() - 1)
    }

    async fn pin(&mut self, prompt: PinPrompt) -> Result<Secret, Abort> {
        self.tries_shown.extend(prompt.tries_left);
        self.pins.pop_front().map(Secret::from).ok_or(Abort::Back)
    }

    async fn approve_use(&mut self, _: &Text) -> Result<(), Abort> {
        self.approvals += 1;
        Ok(())
    }

    async fn approve_new(&mut self, _: &Text, _: bool) -> Result<Option<Secret>, Abort> {
        Ok(self.pins.pop_front().map(Secret::from))
    }
}

fn keyring() -> (KeyringAuthenticator, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    (
        KeyringAuthenticator::new(Store::in_folder(folder.path())),
        folder,
    )
}

fn at(site: &str) -> SigningScope {
    SigningScope {
        app_id: None,
        rp_id: site.into(),
        client_data: Vec::new(),
    }
}

fn listing(id: &[u8]) -> RequestOptions {
    RequestOptions {
        credentials: vec![id.into()],
        ..RequestOptions::default()
    }
}

async fn enrol(keyring: &KeyringAuthenticator, site: &str, pins: &[&'static str]) -> Vec<u8> {
    let (creation, mut prompter) = (CreationOptions::default(), FakePrompter::typing(pins));
    let made = keyring.create(at(site), &creation, &mut prompter).await;
    made.unwrap().credential_id
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T, Abort>, saying: &str) {
    let says = matches!(&outcome, Err(Abort::Failed(error)) if error.to_string().contains(saying));
    assert!(says, "{outcome:?}");
}

#[tokio::test]
async fn only_the_sites_own_allowed_passkeys_are_offered() {
    let (keyring, _folder) = keyring();
    let older = enrol(&keyring, "acme", &[]).await;
    let newer = enrol(&keyring, "acme", &[]).await;
    let foreign = enrol(&keyring, "bank", &[]).await;

    let mut prompter = FakePrompter::default();
    let allowed = keyring
        .get(at("acme"), &listing(&newer), &mut prompter)
        .await;
    assert_eq!(allowed.unwrap().credential_id, newer);
    assert_eq!((prompter.choices_shown, prompter.approvals), (0, 1));

    let chosen = keyring
        .get(at("acme"), &RequestOptions::default(), &mut prompter)
        .await;
    assert_eq!(chosen.unwrap().credential_id, older);
    assert_eq!((prompter.choices_shown, prompter.approvals), (2, 2));

    let stolen = keyring
        .get(at("acme"), &listing(&foreign), &mut prompter)
        .await;
    assert_refused(stolen, "no passkey for this sign-in");
}

#[tokio::test]
async fn an_excluded_passkey_is_not_enrolled_twice() {
    let (keyring, _folder) = keyring();
    let again = CreationOptions {
        request: listing(&enrol(&keyring, "acme", &[]).await),
        ..CreationOptions::default()
    };
    let outcome = keyring
        .create(at("acme"), &again, &mut FakePrompter::default())
        .await;
    assert_refused(outcome, "already has a passkey");
    assert_eq!(keyring.list().unwrap().len(), 1);
}

#[tokio::test]
async fn a_passkey_with_no_pin_never_claims_verification() {
    let (keyring, _folder) = keyring();
    let mut request = listing(&enrol(&keyring, "acme", &[]).await);
    let preferred = keyring
        .get(at("acme"), &request, &mut FakePrompter::default())
        .await;
    assert!(!format::is_verified(&preferred.unwrap().authenticator_data));

    request.verification = Verification::Required;
    let required = keyring
        .get(at("acme"), &request, &mut FakePrompter::default())
        .await;
    assert_refused(required, "this passkey has none");
}

#[tokio::test]
async fn wrong_pins_count_across_logins_until_a_correct_pin_or_lockout() {
    let (keyring, _folder) = keyring();
    let request = listing(&enrol(&keyring, "acme", &["2468"]).await);
    let sign_in = async |pins| {
        let mut prompter = FakePrompter::typing(pins);
        let outcome = keyring.get(at("acme"), &request, &mut prompter).await;
        (outcome, prompter.tries_shown)
    };
    assert_eq!(sign_in(&["0000"]).await.1, [8, 7]);
    let (outcome, shown) = sign_in(&["2468"]).await;
    assert!(format::is_verified(&outcome.unwrap().authenticator_data));
    assert_eq!(shown, [7]);

    let passkey = keyring.list().unwrap().remove(0);
    assert_eq!(passkey.tries_left(), Some(8));
    keyring.count_tries(&passkey, |_| Some(1)).unwrap();
    assert_refused(sign_in(&["0000", "2468"]).await.0, "blocked");
    assert_refused(sign_in(&["2468"]).await.0, "blocked");
}

#[test]
fn a_key_in_the_stored_format_is_decrypted_by_its_pin() {
    let (salt, nonce) = ([1; 16], [2; 12]);
    let stored = serde_json::json!({
        "salt": salt,
        "nonce": nonce,
        "ciphertext": "uS1-MuG8oajVRpS78hUhYzdVmA",
        "tries_left": 8,
    });
    let sealed: Sealed = serde_json::from_value(stored).unwrap();
    assert_eq!(*sealed.open(&"2468".into()).unwrap(), b"key");
}
