use age::secrecy::ExposeSecret as _;

use crate::base::error::ErrorKind;
use crate::store::secrets::NamedSecret;
use crate::store::{EntryState, Store, StoreKey};

fn load(store: &Store) -> Result<Option<String>, ErrorKind> {
    let found = store.load("name").map_err(|error| error.kind)?;
    Ok(found.map(|NamedSecret(secret)| secret.expose().to_owned()))
}

#[test]
fn a_key_is_found_in_the_file_that_age_keygen_writes() {
    let key = StoreKey::generate();
    let file = format!(
        "# created: today\r\n# public key: age1\r\n {}\r\n",
        key.expose()
    );
    let parsed = StoreKey::parse(&file.into());
    assert!(matches!(parsed, Ok(StoreKey::Classic(_))));
    let parsed = StoreKey::parse(&"# not a comment\nnotes".into());
    assert!(matches!(parsed, Ok(StoreKey::Passphrase(p)) if p.expose() == "# not a comment"));
}

#[test]
fn text_that_was_meant_as_a_key_never_becomes_a_passphrase() {
    let public = age::pq::Identity::generate().to_public().to_string();
    let cut_short = format!("{:.40}", StoreKey::generate().expose());
    for text in [
        &public,
        &cut_short,
        "-----BEGIN OPENSSH PRIVATE KEY-----\nabc",
        " \n",
        "",
    ] {
        assert!(StoreKey::parse(&text.into()).is_err(), "{text}");
    }
}

#[test]
fn after_a_change_of_key_the_old_key_file_opens_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let old = StoreKey::generate();
    let new = age::pq::Identity::generate().to_string();
    let open = |key: &str| Store::encrypted(folder.path(), key);
    let running = open(old.expose());
    running.save("name", &NamedSecret("value".into())).unwrap();
    let key_file = running.encrypted_folder().join("key.age");
    let old_key_file = std::fs::read(&key_file).unwrap();

    let new_key = StoreKey::parse(&new.expose_secret().into()).unwrap();
    open(old.expose())
        .change_key::<NamedSecret>(&new_key)
        .unwrap();
    assert_eq!(load(&open(new.expose_secret())), Ok(Some("value".into())));
    assert_eq!(load(&running), Err(ErrorKind::Store));
    assert!(running.save("other", &NamedSecret("lost".into())).is_err());

    std::fs::write(key_file, old_key_file).unwrap();
    assert!(matches!(
        running.find::<NamedSecret>("name"),
        Ok(EntryState::Damaged)
    ));
}

#[test]
fn another_program_has_its_own_folders() {
    let store = Store::auto("my-cli").unwrap();
    assert!(store.encrypted_folder().ends_with("my-cli/encrypted"));
    for name in ["", "../other", "a b"] {
        assert!(Store::auto(name).is_err());
    }
}
