//! Checks that the source follows the rules in `docs/architecture.md`.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing)]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

/// The folders of `src/`, lowest layer first. A folder imports only from the layers before its own.
const LAYERS: &[&[&str]] = &[
    &["base", "demo"],
    &["form", "http", "store"],
    &["oauth", "passkey"],
    &["flow"],
    &["provider", "ui"],
    &["session"],
    &["config"],
    &["integration"],
    &["cli"],
];

fn layer(folder: &str) -> usize {
    let position = LAYERS.iter().position(|layer| layer.contains(&folder));
    position.unwrap_or_else(|| panic!("src/{folder} has no layer"))
}

/// A source file without its comments and tests.
struct SourceFile {
    /// The path below `src/`, with forward slashes.
    path: String,
    code: String,
}

impl SourceFile {
    fn folder(&self) -> &str {
        self.path.split('/').next().unwrap()
    }
}

fn source_files() -> Vec<SourceFile> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let test_module = Regex::new(r"#\[cfg\((all\()?test.*\n(pub\S* )?mod \w+ \{").unwrap();
    let is_test_only = |path: &Path| {
        path.iter()
            .any(|part| part.to_str().unwrap().starts_with("test"))
    };
    let mut files = Vec::new();
    for path in paths_under(&root) {
        let relative = path.strip_prefix(&root).unwrap();
        if path.extension().is_some_and(|extension| extension == "rs") && !is_test_only(relative) {
            let text = fs::read_to_string(&path).unwrap();
            let lines = test_module.split(&text).next().unwrap().lines();
            let code = lines.filter(|line| !line.trim_start().starts_with("//"));
            files.push(SourceFile {
                path: relative.to_str().unwrap().replace('\\', "/"),
                code: Vec::from_iter(code).join("\n"),
            });
        }
    }
    assert!(files.len() > 100);
    files
}

fn paths_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| paths_under(&entry.unwrap().path()))
            .collect(),
        Err(_) => vec![path.to_owned()],
    }
}

#[test]
fn only_the_crate_roots_are_outside_a_folder() {
    let files = source_files();
    let loose = files
        .iter()
        .map(|file| file.path.as_str())
        .filter(|path| !path.contains('/'));
    assert_eq!(BTreeSet::from_iter(loose), ["lib.rs", "main.rs"].into());
}

#[test]
fn a_folder_imports_only_from_lower_layers() {
    let import = Regex::new(r"\bcrate::(\w+|\{)").unwrap();
    let mut upward = BTreeSet::new();
    for file in source_files().iter().filter(|file| file.path.contains('/')) {
        for found in import.captures_iter(&file.code) {
            let target = &found[1];
            let is_lower = LAYERS[..layer(file.folder())].concat().contains(&target);
            let is_allowed = is_lower && (target != "demo" || file.folder() == "cli");
            if target != file.folder() && !is_allowed {
                upward.insert(format!("{} imports {target}", file.path));
            }
        }
    }
    assert!(upward.is_empty(), "{upward:#?}");
}

#[test]
fn the_modules_of_a_folder_have_no_import_cycle() {
    let import = Regex::new(r"\bsuper::(\w+|\{[^;]*\})").unwrap();
    let mut imports = BTreeMap::new();
    for file in source_files() {
        let module = file.path.trim_end_matches(".rs").trim_end_matches("/mod");
        let Some((parent, _)) = module.rsplit_once('/') else {
            continue;
        };
        let found = import.captures_iter(&file.code);
        let siblings: BTreeSet<_> = found
            .flat_map(|found| {
                Vec::from_iter(
                    found[1]
                        .split([',', '{', '}'])
                        .map(|name| format!("{parent}/{}", name.trim())),
                )
            })
            .collect();
        imports.insert(module.to_owned(), siblings);
    }
    // Repeatedly remove modules that import no remaining module. Any module that remains is part of an import
    // cycle or depends on one.
    while let Some(leaf) = imports.keys().find(|module| {
        !imports[*module]
            .iter()
            .any(|other| imports.contains_key(other))
    }) {
        imports.remove(&leaf.clone());
    }
    assert!(imports.is_empty(), "{:#?}", imports.keys());
}

#[test]
fn the_library_reads_no_authtui_variable_and_only_the_front_ends_print() {
    let variable = Regex::new(r#"var\w*\("AUTHTUI_"#).unwrap();
    let printing = Regex::new(r"io::std(out|err)\(\)").unwrap();
    for file in source_files().iter().filter(|file| file.path.contains('/')) {
        if layer(file.folder()) < layer("config") {
            assert!(!variable.is_match(&file.code), "{}", file.path);
            assert!(
                file.folder() == "ui" || !printing.is_match(&file.code),
                "{}",
                file.path
            );
        }
    }
}
