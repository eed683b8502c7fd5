use std::time::Duration;

use super::{Fault, Rig, Store};
use crate::vault::secrets::Named;
use crate::vault::{Found, Vault};

const SIZES: [usize; 4] = [10, 2600, 6000, 20_000];

fn save(vault: &Vault, text: &str) -> crate::error::Result<Store> {
    vault.save("name", &Named(text.into()))
}

fn load(vault: &Vault) -> Option<String> {
    let found = vault.load("name").unwrap();
    found.map(|Named(secret)| secret.expose().to_owned())
}

fn absent() -> Fault {
    Fault::Absent("not here".into())
}

#[test]
fn a_value_of_any_size_comes_back_whole_and_is_removed_whole() {
    let Rig { vault, keyring, .. } = &Rig::new();
    for size in (2530..2545).chain(SIZES) {
        let text = "é".repeat(size / 2) + &"x".repeat(size % 2);
        save(vault, &text).unwrap();
        assert_eq!(load(vault), Some(text));
    }
    assert!(vault.remove::<Named>("name").unwrap());
    assert!(keyring.items.borrow().is_empty());
}

#[test]
fn a_save_that_stops_at_any_point_leaves_the_old_value_or_the_new() {
    for (old, new) in SIZES
        .into_iter()
        .flat_map(|old| SIZES.map(|new| (old, new)))
    {
        let (old, new) = ("o".repeat(old), "n".repeat(new));
        for changes in 0.. {
            let Rig { vault, keyring, .. } = &Rig::new();
            save(vault, &old).unwrap();
            keyring.changes_left.set(changes);
            let is_finished = save(vault, &new).is_ok();
            let found = load(vault).unwrap();
            assert!(found == new || (found == old && !is_finished));

            keyring.changes_left.set(usize::MAX);
            vault.remove::<Named>("name").unwrap();
            assert!(keyring.items.borrow().is_empty(), "parts were left behind");
            if is_finished {
                break;
            }
        }
    }
}

#[test]
fn a_missing_or_altered_part_is_damage_that_a_save_mends() {
    let Rig { vault, keyring, .. } = &Rig::new();
    let text = "x".repeat(6000);
    for replacement in [None, Some(vec![b'y'; 2560])] {
        save(vault, &text).unwrap();
        let mut items = keyring.items.borrow_mut();
        let second_part = items.keys().nth(1).unwrap().clone();
        match replacement {
            Some(bytes) => items.insert(second_part, bytes),
            None => items.remove(&second_part),
        };
        drop(items);
        assert!(matches!(vault.find::<Named>("name"), Ok(Found::Damaged)));
    }
    save(vault, &text).unwrap();
    assert_eq!(load(vault), Some(text));
}

#[test]
fn an_entry_from_a_newer_release_is_neither_read_nor_replaced_nor_removed() {
    let Rig { vault, keyring, .. } = &Rig::new();
    save(vault, "old").unwrap();
    keyring.overwrite_all(br#"{"version":2,"layout":"unknown"}"#);
    let before = keyring.items.borrow().clone();
    for error in [
        vault.load::<Named>("name").err(),
        save(vault, "new").err(),
        vault.remove::<Named>("name").err(),
    ] {
        assert!(error.unwrap().message.contains("newer authtui"));
    }
    assert_eq!(*keyring.items.borrow(), before);
}

#[test]
fn auto_takes_the_first_store_that_is_there_and_keeps_one_copy() {
    let rig = Rig::new();
    assert_eq!(save(&rig.vault, "desktop").unwrap(), Store::Keyring);

    rig.keyring.fail_with(absent());
    assert_eq!(rig.vault.check().unwrap(), Store::Kernel);
    assert_eq!(save(&rig.vault, "ssh").unwrap(), Store::Kernel);

    rig.keyring.fail_with(None);
    assert_eq!(load(&rig.vault).unwrap(), "ssh");
    assert_eq!(save(&rig.vault, "desktop again").unwrap(), Store::Keyring);
    assert!(rig.kernel.items.borrow().is_empty());
}

#[test]
fn with_no_store_the_check_names_the_alternative() {
    let rig = Rig::new();
    rig.keyring.fail_with(absent());
    rig.kernel.fail_with(absent());
    let error = rig.vault.check().unwrap_err();
    assert!(error.hint.unwrap().contains("AUTHTUI_STORE=file"));
}

#[test]
fn an_unreachable_keyring_is_never_taken_for_an_empty_one() {
    for fault in [Fault::Locked, Fault::Silent(Duration::from_secs(8))] {
        let mut rig = Rig::new();
        rig.keyring.fail_with(fault);
        assert!(rig.vault.load::<Named>("name").is_err());
        assert!(rig.vault.pass_over_unreachable().is_some());
        assert_eq!(rig.vault.check().unwrap(), Store::Kernel);
    }
}

#[test]
fn a_refusal_to_unlock_puts_nothing_in_another_store() {
    let mut rig = Rig::new();
    rig.keyring.fail_with(Fault::Declined);
    assert!(rig.vault.pass_over_unreachable().is_none());
    assert!(
        save(&rig.vault, "x")
            .unwrap_err()
            .message
            .contains("locked")
    );
    assert!(rig.kernel.items.borrow().is_empty());
}
