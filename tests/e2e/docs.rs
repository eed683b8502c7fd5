//! Checks that the docs' links resolve and that every command is documented.

use std::fs;
use std::path::Path;

use regex::Regex;

use crate::support::Sandbox;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Each page's folder and text.
fn pages() -> Vec<(&'static str, String)> {
    let mut pages = Vec::new();
    for folder in ["", "docs", "docs/providers"] {
        for entry in fs::read_dir(Path::new(ROOT).join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension == "md") {
                pages.push((folder, fs::read_to_string(path).unwrap()));
            }
        }
    }
    pages
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let link = Regex::new(r"\]\(([^):#]*)(?:#([^)]+))?\)").unwrap();
    for (folder, page) in pages() {
        for found in link.captures_iter(&page) {
            let path = Path::new(ROOT).join(folder).join(&found[1]);
            assert!(path.exists(), "{}", &found[0]);
            let Some(anchor) = found.get(2) else { continue };
            let target = if found[1].is_empty() {
                page.clone()
            } else {
                fs::read_to_string(path).unwrap()
            };
            let mut headings = target
                .lines()
                .filter_map(|line| line.trim_start_matches('#').strip_prefix(' '));
            let slug = |heading: &str| {
                heading
                    .to_lowercase()
                    .replace(['`', ',', '\''], "")
                    .replace(' ', "-")
            };
            assert!(
                headings.any(|heading| slug(heading) == anchor.as_str()),
                "{}",
                &found[0]
            );
        }
    }
}

#[test]
fn every_command_is_in_the_table() {
    let table = include_str!("../../docs/commands.md");
    let help = Sandbox::new().run(&["--help"]).succeeds().stdout;
    let commands = Regex::new(r"(?m)^  ([a-z]+)  ").unwrap();
    let commands: Vec<_> = commands
        .captures_iter(&help)
        .map(|found| found[1].to_owned())
        .collect();
    assert!(commands.len() > 10, "{help}");
    for command in commands.iter().filter(|command| *command != "help") {
        assert!(table.contains(&format!("`{command}")), "{command}");
    }
}
