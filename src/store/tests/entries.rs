use std::time::Duration;

use super::{BackendError, Harness, StoreKind};
use crate::store::secrets::NamedSecret;
use crate::store::{EntryState, Store};

const SIZES: [usize; 4] = [10, 2600, 6000, 20_000];

fn save(store: &Store, text: &str) -> crate::base::error::Result<StoreKind> {
    store.save("name", &NamedSecret(text.into()))
}

fn load(store: &Store) -> Option<String> {
    let found = store.load("name").unwrap();
    found.map(|NamedSecret(secret)| secret.expose().to_owned())
}

fn absent() -> BackendError {
    BackendError::Absent("not here".into())
}

#[test]
fn a_value_of_any_size_round_trips_and_removal_leaves_no_parts() {
    let Harness { store, keyring, .. } = &Harness::new();
    for size in (2530..2545).chain(SIZES) {
        let text = "é".repeat(size / 2) + &"x".repeat(size % 2);
        save(store, &text).unwrap();
        assert_eq!(load(store), Some(text));
    }
    assert!(store.remove::<NamedSecret>("name").unwrap());
    assert!(keyring.items.lock().is_empty());
}

#[test]
fn a_save_that_stops_at_any_point_leaves_the_old_value_or_the_new() {
    for (old, new) in SIZES
        .into_iter()
        .flat_map(|old| SIZES.map(|new| (old, new)))
    {
        let (old, new) = ("o".repeat(old), "n".repeat(new));
        for changes in 0.. {
            let Harness { store, keyring, .. } = &Harness::new();
            save(store, &old).unwrap();
            *keyring.changes_left.lock() = changes;
            let is_finished = save(store, &new).is_ok();
            let found = load(store).unwrap();
            assert!(found == new || (found == old && !is_finished));

            *keyring.changes_left.lock() = usize::MAX;
            store.remove::<NamedSecret>("name").unwrap();
            assert!(keyring.items.lock().is_empty(), "parts were left behind");
            if is_finished {
                break;
            }
        }
    }
}

#[test]
fn a_missing_or_altered_part_reads_as_damaged_until_the_next_save() {
    let Harness { store, keyring, .. } = &Harness::new();
    let text = "x".repeat(6000);
    for replacement in [None, Some(vec![b'y'; 2560])] {
        save(store, &text).unwrap();
        let mut items = keyring.items.lock();
        let second_part = items.keys().nth(1).unwrap().clone();
        match replacement {
            Some(bytes) => items.insert(second_part, bytes),
            None => items.remove(&second_part),
        };
        drop(items);
        assert!(matches!(
            store.find::<NamedSecret>("name"),
            Ok(EntryState::Damaged)
        ));
    }
    save(store, &text).unwrap();
    assert_eq!(load(store), Some(text));
}

#[test]
fn an_entry_from_a_newer_release_is_neither_read_nor_replaced_nor_removed() {
    let Harness { store, keyring, .. } = &Harness::new();
    save(store, "old").unwrap();
    keyring.overwrite_all(br#"{"version":2,"layout":"unknown"}"#);
    let before = keyring.items.lock().clone();
    for error in [
        store.load::<NamedSecret>("name").err(),
        save(store, "new").err(),
        store.remove::<NamedSecret>("name").err(),
    ] {
        assert!(error.unwrap().to_string().contains("newer authtui"));
    }
    assert_eq!(*keyring.items.lock(), before);
}

#[test]
fn auto_uses_the_first_available_backend_and_keeps_one_copy() {
    let harness = Harness::new();
    assert_eq!(save(&harness.store, "desktop").unwrap(), StoreKind::Keyring);

    harness.keyring.fail_with(absent());
    assert_eq!(harness.store.check().unwrap(), StoreKind::Kernel);
    assert_eq!(save(&harness.store, "ssh").unwrap(), StoreKind::Kernel);

    harness.keyring.fail_with(None);
    assert_eq!(load(&harness.store).unwrap(), "ssh");
    assert_eq!(
        save(&harness.store, "desktop again").unwrap(),
        StoreKind::Keyring
    );
    assert!(harness.kernel.items.lock().is_empty());
}

#[test]
fn with_no_store_the_check_names_the_alternative() {
    let harness = Harness::new();
    harness.keyring.fail_with(absent());
    harness.kernel.fail_with(absent());
    let error = harness.store.check().unwrap_err();
    assert!(error.next_step().unwrap().contains("AUTHTUI_STORE=file"));
}

#[test]
fn an_unreachable_keyring_is_never_taken_for_an_empty_one() {
    for error in [
        BackendError::Locked,
        BackendError::TimedOut(Duration::from_secs(8)),
    ] {
        let harness = Harness::new();
        harness.keyring.fail_with(error);
        assert!(harness.store.load::<NamedSecret>("name").is_err());
        assert_eq!(harness.store.check().unwrap(), StoreKind::Kernel);
    }
}

#[test]
fn a_refusal_to_unlock_puts_nothing_in_another_store() {
    let harness = Harness::new();
    harness.keyring.fail_with(BackendError::Declined);
    assert!(
        save(&harness.store, "x")
            .unwrap_err()
            .to_string()
            .contains("locked")
    );
    assert!(harness.kernel.items.lock().is_empty());
}
