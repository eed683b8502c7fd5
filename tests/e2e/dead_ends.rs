//! Checks that every screen has an action or says what to do next, and shows no untranslated server key.

use std::fs;
use std::sync::LazyLock;

use regex::Regex;
use serde_json::Value;

use crate::support::{Sandbox, corpus, journey};

fn pattern(text: &str) -> Regex {
    Regex::new(text).unwrap()
}

/// The lines of a text that show a key, a constant or a placeholder in place of words.
fn raw_lines(text: &str) -> impl Iterator<Item = &str> {
    static WHOLE_LINE: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"^([a-z]+([._][A-Za-z0-9]+)+|[a-z]+([A-Z][a-z0-9]+)+|[A-Z]{5,})$")
    });
    static ANYWHERE: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"(^|\s)([A-Z]{2,}(_[A-Z]+)+|X509)\b|\{\{|\{\d\}"));
    let lines = text.lines().map(str::trim);
    lines.filter(|line| WHOLE_LINE.is_match(line) || ANYWHERE.is_match(line))
}

fn list(json: &Value) -> impl Iterator<Item = &Value> {
    json.as_array().into_iter().flatten()
}

/// The problems with a screen, which is given in the format of `render --json`.
fn problems(screen: &Value) -> Vec<String> {
    static NEXT_STEP: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"\b([Aa]sk|[Cc]ontact|[Cc]heck|[Uu]se|Wait|[Ss]et|[Ss]ign in|administrator)\b")
    });
    // A login that ends in one of these gets the hint to ask the administrator.
    static REFUSAL: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"permission|not allowed|not authorized|not enabled|denied|no longer valid")
    });
    static SAYS_RETRY: LazyLock<Regex> = LazyLock::new(|| pattern(r"[Tt]ry( \w+)? again"));

    let fields: Vec<_> = list(&screen["forms"])
        .flat_map(|form| list(&form["fields"]))
        .collect();
    let messages: Vec<_> = (fields.iter().copied().chain([screen]))
        .flat_map(|holder| list(&holder["messages"]))
        .collect();
    // Addresses and codes to copy are meant to be shown as they are.
    let worded = fields
        .iter()
        .filter(|it| it["kind"] != "link" && it["kind"] != "callout");
    let labels = worded.flat_map(|field| list(&field["choices"]).chain([*field]));
    let texts = (labels.map(|it| &it["label"]))
        .chain(messages.iter().map(|it| &it["text"]))
        .chain([&screen["title"], &screen["wait"]["label"]]);
    let raw = texts.filter_map(Value::as_str).flat_map(raw_lines);
    let mut problems: Vec<_> = raw.map(|line| format!("shows {line:?}")).collect();

    let leads_on = screen["wait"].is_object() || fields.iter().any(|it| it["kind"] == "button");
    let said = Vec::from_iter(messages.iter().filter_map(|it| it["text"].as_str())).join(" ");
    let is_failure = messages.iter().any(|it| it["level"] == "error");
    if leads_on {
        return problems;
    }
    if said.is_empty() && fields.iter().all(|it| it["kind"] != "static") {
        problems.push("ends without a word".to_owned());
    } else if is_failure && !NEXT_STEP.is_match(&said) && !REFUSAL.is_match(&said) {
        problems.push(format!("ends with no next step: {said:?}"));
    } else if is_failure && SAYS_RETRY.is_match(&said) && !NEXT_STEP.is_match(&said) {
        problems.push(format!(
            "says to try again, and does not offer to: {said:?}"
        ));
    }
    problems
}

fn walk_corpus(provider: &str, at_least: usize) {
    let sandbox = Sandbox::new();
    let files: Vec<_> = fs::read_dir(corpus(provider)).unwrap().collect();
    assert!(files.len() >= at_least);
    let mut found = Vec::new();
    for file in files {
        let path = file.unwrap().path();
        let args = [
            "render",
            "--json",
            "--provider",
            provider,
            path.to_str().unwrap(),
        ];
        let screen = sandbox.run(&args).succeeds().json();
        let name = path.file_name().unwrap().display();
        found.extend(problems(&screen).iter().map(|it| format!("{name} {it}")));
    }
    found.sort();
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

#[test]
#[ignore = "needs the corpus"]
fn no_okta_reply_in_the_corpus_is_a_dead_end() {
    walk_corpus("okta", 398);
}

#[test]
#[ignore = "needs the corpus"]
fn no_strivacity_reply_in_the_corpus_is_a_dead_end() {
    walk_corpus("strivacity", 9);
}

#[test]
#[ignore = "needs the corpus"]
fn no_wso2_reply_in_the_corpus_is_a_dead_end() {
    walk_corpus("wso2", 12);
}

#[test]
#[ignore = "needs the corpus"]
fn no_oracle_reply_in_the_corpus_is_a_dead_end() {
    walk_corpus("oracle", 48);
}

#[test]
fn every_failure_of_the_okta_demo_has_a_hint() {
    for hosted in [false, true] {
        let (sandbox, server) = journey::demo("okta", &format!("hosted = {hosted}"));
        let stale_link = format!("--link={}/welcome/stale", server.url);
        for (account, variant, answer) in [
            ("nobody", "", "--fresh"),
            ("totp", "", "--set=otp=000000"),
            ("question", "", "--set=credentials.answer=wrong"),
            ("push-denied", "", "--fresh"),
            ("locked", "", "--set=otp=000000"),
            ("timeout", "", "--fresh"),
            ("denied", "", "--fresh"),
            ("denied", "fastpass", "--fresh"),
            ("consent", "", "--set=consent=false"),
            ("profile", "", "--fresh"),
            ("enroll", "", "--set=method=push"),
            ("federated", "", "--fresh"),
            ("password", "captcha", "--fresh"),
            ("password", "", &stale_link),
        ] {
            sandbox.configure("okta", &format!("params.demo = '{variant}'"));
            let output = journey::login(&sandbox, "okta", account, &[answer]);
            let context = format!("{account} {variant}, hosted: {hosted}: {output:#?}");
            assert!(matches!(output.status, Some(2..=4)), "{context}");
            assert!(output.stderr.contains("hint:"), "{context}");
            assert_eq!(raw_lines(&output.stderr).next(), None, "{context}");
        }
    }
}
