//! Random saves, replacements and removals, compared with a map. The end-to-end tests do the same to
//! the real keyrings.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Harness, WINDOWS_LIMIT};
use crate::store::secrets::NamedSecret;
use crate::store::{Store, StoreKey};

/// Sizes near a limit: of a Windows item, two of them, a disk block, and a chunk of an age file.
fn sizes() -> impl Strategy<Value = usize> {
    let limits = vec![64, WINDOWS_LIMIT, 2 * WINDOWS_LIMIT, 4096, 1 << 16];
    (proptest::sample::select(limits), 0..64_usize).prop_map(|(limit, by)| limit + 8 - by)
}

/// A name, the size to save or `None` to remove, and whether space is reserved first.
fn steps() -> impl Strategy<Value = Vec<(&'static str, Option<usize>, bool)>> {
    let name = proptest::sample::select(vec!["a/b", "a-b", "é"]);
    let size = proptest::option::weighted(0.8, sizes());
    proptest::collection::vec((name, size, any::<bool>()), 1..8)
}

proptest! {
    #![proptest_config(Config {
        cases: 12,
        rng_seed: RngSeed::Fixed(11),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_store_behaves_like_a_map(steps in steps()) {
        let (harness, folder) = (Harness::new(), tempfile::tempdir().unwrap());
        let encrypted = Store::encrypted(folder.path(), StoreKey::generate().expose());
        for store in [harness.store.clone(), Store::in_folder(folder.path()), encrypted] {
            let mut expected = BTreeMap::<&str, String>::new();
            for (turn, &(name, size, is_reserved)) in steps.iter().enumerate() {
                let kind = store.kinds().next().unwrap();
                let _reservation = expected.get(name).filter(|_| is_reserved).map(|present| {
                    let writer = store.blocking_writer().unwrap();
                    writer.reserve(kind, name, &NamedSecret(present.as_str().into())).unwrap()
                });
                if let Some(size) = size {
                    let value = turn.to_string().repeat(size);
                    store.save(name, &NamedSecret(value.as_str().into())).unwrap();
                    expected.insert(name, value);
                } else {
                    let was_there = store.remove::<NamedSecret>(name).unwrap();
                    prop_assert_eq!(was_there, expected.remove(name).is_some());
                }
                let found = store.load::<NamedSecret>(name).unwrap();
                prop_assert_eq!(found.is_some(), size.is_some());
            }
            for (name, value) in expected {
                let NamedSecret(found) = store.load(name).unwrap().unwrap();
                prop_assert!(found.expose() == value);
            }
        }
    }
}
