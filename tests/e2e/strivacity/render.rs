//! `authtui render` on saved replies: our samples and the vendor's corpus.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Output, Sandbox, corpus, snapshot};

const WIDGETS: &str = include_str!("../../../src/provider/strivacity/samples/widgets.json");
const PASSKEYS: &str = include_str!("../../../src/provider/strivacity/samples/passkeys.json");

fn render(reply: &str, args: &[&str]) -> Output {
    let args = [&["render", "--provider", "strivacity", "-"], args].concat();
    Sandbox::new().run_with_stdin(&args, reply)
}

fn submit(reply: &str, form: &str, answers: &[&str]) -> Value {
    let sets = answers.iter().flat_map(|answer| ["--set", answer]);
    let args: Vec<_> = ["--submit", form].into_iter().chain(sets).collect();
    render(reply, &args).succeeds().json()
}

#[test]
fn every_widget_draws_wide_and_narrow() {
    for width in [80, 36] {
        let drawn = render(WIDGETS, &["--size", &format!("{width}x80")]).succeeds();
        snapshot!(
            format!("strivacity_widgets_{width}"),
            drawn.stdout.trim_end()
        );
    }
    snapshot!(
        "strivacity_passkeys",
        render(PASSKEYS, &[]).succeeds().stdout
    );
}

#[test]
fn a_body_is_nested_and_typed() {
    let answers = [
        "attributes.name.nick=dana",
        "attributes.phone=+15550100",
        "local.pin=0042",
        "attributes.born=1990-02-03",
        "attributes.country=Finland",
        "attributes.topics=Art",
        "attributes.topics=#2",
        "consents.news=true",
    ];
    let expected = json!({
        "method": "POST",
        "url": "https://id.acme.example/flow/api/v1/form/customerInput",
        "body": {
            "attributes": {
                "name": {"nick": "dana"},
                "phone": "+15550100",
                "born": "1990-02-03",
                "country": "fi",
                "topics": ["a", "c"],
            },
            "local": {"pin": "0042"},
            "consents": {"news": true, "terms": true},
        },
    });
    assert_eq!(submit(WIDGETS, "customerInput", &answers), expected);
}

#[test]
fn an_untouched_form_sends_its_presets_and_nothing_empty_or_read_only() {
    let expected = json!({
        "attributes": {"country": "pt", "topics": []},
        "consents": {"news": false, "terms": true},
    });
    assert_eq!(submit(WIDGETS, "customerInput", &[])["body"], expected);
}

#[test]
fn a_link_posts_only_its_own_form_with_the_slash_unescaped() {
    let request = submit(WIDGETS, "additionalActions/skip", &[]);
    let url = "https://id.acme.example/flow/api/v1/form/additionalActions/skip";
    assert_eq!(request, json!({"method": "POST", "url": url, "body": {}}));
}

/// The user-visible strings in a reply.
fn wording(json: &Value) -> Vec<&str> {
    let own = ["label", "text", "value", "copyright"].map(|key| json[key].as_str());
    let inner: Vec<_> = match json {
        Value::Array(items) => items.iter().collect(),
        Value::Object(members) => members.values().collect(),
        _ => Vec::new(),
    };
    let inner = inner.into_iter().flat_map(wording);
    own.into_iter().flatten().chain(inner).collect()
}

#[test]
#[ignore = "needs the corpus"]
fn every_reply_in_the_corpus_draws_with_its_wording_and_without_its_handle() {
    let files: Vec<_> = fs::read_dir(corpus("strivacity")).unwrap().collect();
    assert!(files.len() >= 9);
    for file in files {
        let reply = fs::read_to_string(file.unwrap().path()).unwrap();
        let json: Value = serde_json::from_str(&reply).unwrap();
        for args in [&[][..], &["--plain"], &["--json"]] {
            let drawn = render(&reply, args).succeeds().stdout;
            assert!(!drawn.trim().is_empty(), "nothing for {reply}");
            for words in wording(&json) {
                assert!(drawn.contains(words), "no {words:?} in\n{drawn}");
            }
            for address in [&json["hostedUrl"], &json["finalizeUrl"]] {
                let shown = address.as_str().is_some_and(|url| drawn.contains(url));
                assert!(!shown && !drawn.contains("challenge"), "{drawn}");
            }
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_corpus_forms_make_the_bodies_that_the_api_documents() {
    let read = |name| fs::read_to_string(corpus("strivacity").join(name)).unwrap();
    let identify = read("ios-identification-with-layout-and-branding.json");
    let request = submit(&identify, "identifier", &["username=dana"]);
    assert_eq!(request["body"], json!({"identifier": "dana"}));
    let password = read("js-password-with-checkbox.json");
    let request = submit(&password, "password", &["password= a é"]);
    let expected = json!({"password": " a é", "keepMeLoggedIn": false});
    assert_eq!(request["body"], expected);
}
