use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_bundle::FluentArgs;
use regex::Regex;

use super::catalogue::{BUILT_IN, Catalogue};
use super::{Language, parse_tag, t};

/// Each message's id and the variables it uses.
fn messages(source: &str) -> BTreeMap<String, BTreeSet<String>> {
    let entry = Regex::new(r"(?m)^([a-z][a-z0-9-]*) *=(.*(?:\n[ }].*)*)").unwrap();
    let variable = Regex::new(r"\$[a-z_]+").unwrap();
    let mut messages = BTreeMap::new();
    for found in entry.captures_iter(source) {
        let variables = variable
            .find_iter(&found[2])
            .map(|name| name.as_str().to_owned());
        let earlier = messages.insert(found[1].to_owned(), variables.collect());
        assert!(earlier.is_none(), "{} is defined twice", &found[1]);
    }
    messages
}

fn source_under(folder: &Path) -> String {
    let read = |path: &Path| {
        if path.is_dir() {
            source_under(path)
        } else {
            fs::read_to_string(path).unwrap()
        }
    };
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .filter(|path| !path.ends_with("i18n"))
        .map(|path| read(&path))
        .collect()
}

#[test]
fn english_has_the_messages_that_the_code_uses_and_no_others() {
    let source = source_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let call = Regex::new(r#"[^a-z_](?:t|phrase)!\(\s*"([^"]+)""#).unwrap();
    let used: BTreeSet<_> = call
        .captures_iter(&source)
        .map(|found| found[1].to_owned())
        .collect();
    let defined: BTreeSet<_> = messages(BUILT_IN[0].1).into_keys().collect();
    let unmatched: Vec<_> = used.symmetric_difference(&defined).collect();
    assert!(unmatched.is_empty(), "{unmatched:?}");
}

#[test]
fn every_translation_has_an_english_message_with_the_same_variables() {
    let english = messages(BUILT_IN[0].1);
    for (tag, source) in BUILT_IN {
        assert!(
            fluent_bundle::FluentResource::try_new((*source).to_owned()).is_ok(),
            "{tag} does not parse"
        );
        let translated = messages(source);
        for id in translated.keys() {
            assert_eq!(translated.get(id), english.get(id), "{tag}: {id}");
        }
    }
}

#[test]
fn a_dropped_file_adds_a_language_and_english_fills_its_gaps() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("fr.ftl"),
        "sign-in = Se connecter\nnot fluent\nback = { $unknown }",
    )
    .unwrap();
    let catalogue = Catalogue::load(parse_tag("fr_CH.UTF-8"), Some(folder.path()));
    assert_eq!(catalogue.language.to_string(), "fr-CH");
    assert_eq!(
        catalogue.format("sign-in", &FluentArgs::new()),
        "Se connecter"
    );
    assert_eq!(catalogue.format("back", &FluentArgs::new()), "Back");
    assert!(catalogue.problems[0].ends_with("fr.ftl: line 2 is not valid Fluent."));
}

#[tokio::test]
async fn tasks_that_run_together_each_have_their_own_language() {
    let label = async |tag| {
        let work = async {
            tokio::task::yield_now().await;
            t!("back")
        };
        Language::new(tag).unwrap().scope(work).await
    };
    let (german, italian) = tokio::join!(label("de"), label("it"));
    assert_eq!(
        [german, italian, t!("back")],
        ["Zurück", "Indietro", "Back"]
    );
}
