//! `authtui render` on the sample replies in this repository.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Output, Sandbox, snapshot};

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/provider/okta/samples");

fn render(sample: &str, args: &[&str]) -> Output {
    let path = format!("{SAMPLES}/{sample}.json");
    Sandbox::new().run(&[&["render", "--provider", "okta", &path], args].concat())
}

/// Returns the request body without `stateHandle`, after asserting that the form's handle was used.
fn submit(sample: &str, form: &str, answers: &[&str]) -> Value {
    let sets = answers.iter().flat_map(|answer| ["--set", answer]);
    let args: Vec<_> = ["--submit", form].into_iter().chain(sets).collect();
    let mut body = render(sample, &args).succeeds().json()["body"].take();
    let handle = body.as_object_mut().unwrap().remove("stateHandle");
    assert_eq!(handle.unwrap(), "handle-of-form");
    body
}

#[test]
fn the_samples_draw_wide_and_narrow() {
    let samples = [
        "sign-in",
        "menu",
        "sign-up",
        "enroll-app",
        "enroll-passkey",
        "push",
        "fastpass",
    ];
    let wide = samples.map(|sample| render(sample, &[]).succeeds().stdout);
    snapshot!("okta_samples", wide.join("\n========\n"));
    let narrow = render("sign-in", &["--size", "36x40"]).succeeds().stdout;
    snapshot!("okta_sign_in_narrow", narrow.trim_end());
}

#[test]
fn no_view_shows_a_handle() {
    for file in fs::read_dir(SAMPLES).unwrap() {
        let path = file.unwrap().path();
        let sample = path.file_stem().unwrap().to_str().unwrap();
        for args in [&[][..], &["--plain"], &["--json"]] {
            let drawn = render(sample, args).succeeds().stdout;
            assert!(!drawn.contains("handle-"), "{drawn}");
        }
    }
}

#[test]
fn a_body_is_nested_and_echoes_a_preset_false() {
    let body = submit(
        "sign-in",
        "identify",
        &["username=dana", "password=@a b$!\"é "],
    );
    let expected = json!({
        "identifier": "dana", "credentials": {"passcode": "@a b$!\"é "}, "rememberMe": false,
    });
    assert_eq!(body, expected);
}

#[test]
fn only_the_chosen_options_members_are_sent_when_options_share_an_id() {
    let choose = |answers| submit("menu", "select-authenticator-authenticate", answers);
    let work = json!({"id": "aut1", "enrollmentId": "work", "methodType": "voice"});
    let answers = ["authenticator=#1", "authenticator.methodType=Voice call"];
    assert_eq!(choose(&answers), json!({"authenticator": work}));
    let push = json!({"id": "aut2", "methodType": "push"});
    assert_eq!(choose(&["method=push"]), json!({"authenticator": push}));
}

#[test]
fn repeated_objects_merge_and_a_dotted_name_stays_one_key() {
    let answers = [
        "userProfile.email=d@acme.example",
        "userProfile.team=Operations",
        "userProfile.remote=No",
        "userProfile.terms.v2=true",
        "new-password=pw",
    ];
    let profile = json!({
        "email": "d@acme.example", "login": "dana", "team": "ops", "remote": false, "terms.v2": true,
    });
    let expected = json!({"userProfile": profile, "credentials": {"passcode": "pw"}});
    assert_eq!(submit("sign-up", "enroll-profile", &answers), expected);
}

#[test]
fn forms_outside_the_remediations_and_unknown_ones_are_submitted_too() {
    let resend = json!({"authenticator": {"id": "aut2", "methodType": "push"}});
    assert_eq!(submit("push", "resend", &[]), resend);
    let cancel = json!({"reason": "USER_CANCELED", "statusCode": null});
    assert_eq!(submit("fastpass", "cancel-polling", &[]), cancel);
    let badge = submit("sign-in", "sign-in-with-badge", &["badgeNumber=007"]);
    assert_eq!(badge, json!({"badgeNumber": "007"}));
}
