//! `authtui render` on saved replies: our samples and the vendor's corpus.

use std::fs;

use serde_json::{Map, Value, json};

use crate::support::{Output, Sandbox, corpus, snapshot};

fn samples() -> Map<String, Value> {
    serde_json::from_str(include_str!("../../../src/provider/wso2/samples.json")).unwrap()
}

pub fn sample(name: &str) -> Value {
    samples()[name].clone()
}

fn render(reply: &Value, args: &[&str]) -> Output {
    let args = [&["render", "--provider", "wso2", "-"], args].concat();
    Sandbox::new().run_with_stdin(&args, reply.to_string())
}

/// The request that the reply's nth authenticator makes with these answers.
fn submit(reply: &Value, nth: usize, answers: &[&str]) -> Value {
    let id = &reply["nextStep"]["authenticators"][nth]["authenticatorId"];
    let mut args = vec!["--submit", id.as_str().unwrap()];
    args.extend(answers.iter().flat_map(|answer| ["--set", answer]));
    let request = render(reply, &args).succeeds().json();
    assert_eq!(request["body"]["flowId"], reply["flowId"]);
    assert_eq!(
        request["body"]["selectedAuthenticator"]["authenticatorId"],
        *id
    );
    request
}

fn params(reply: &Value, answers: &[&str]) -> Value {
    submit(reply, 0, answers)["body"]["selectedAuthenticator"]["params"].clone()
}

#[test]
fn every_kind_of_reply_draws() {
    let draw = |(name, reply): (String, Value)| {
        let drawn = render(&reply, &["--size", "64x40"]).succeeds().stdout;
        format!("==== {name}\n{}\n\n", drawn.trim_end())
    };
    let drawn: String = samples().into_iter().map(draw).collect();
    assert!(!drawn.contains("HANDLE"), "{drawn}");
    snapshot!("wso2_replies", drawn);
}

#[test]
fn a_resend_is_a_parameter_of_its_authenticator() {
    let sent = params(&sample("email"), &["resendCode=true"]);
    assert_eq!(sent, json!({"resendCode": "true"}));
}

#[cfg(unix)]
#[test]
fn values_are_sent_as_strings_with_unnested_names() {
    let answers = [
        "badge.pin=0042",
        "onSite=true",
        "doors=a, b",
        "costCentre=7",
    ];
    assert_eq!(
        params(&sample("unknown"), &answers),
        json!({"badge.pin": "0042", "onSite": "true", "doors": ["a", "b"], "costCentre": "7"})
    );
    assert_eq!(
        params(&sample("totp"), &["otp=012345"]),
        json!({"token": "012345"})
    );
    let expected = json!({
        "promptResp": "yes",
        "promptId": "HANDLE",
        "ActiveSessionsLimitAction": "terminateActiveSessionsAction",
        "sessionsToTerminate": ["s-2"],
    });
    assert_eq!(
        params(&sample("sessions"), &["sessionsToTerminate=#1"]),
        expected
    );
}

#[test]
fn choosing_an_option_sends_only_its_id() {
    let expected = json!({
        "method": "POST",
        "url": "https://id.acme.example/t/acme/oauth2/authn",
        "body": {
            "flowId": "HANDLE",
            "selectedAuthenticator": {"authenticatorId": "RklET0F1dGhlbnRpY2F0b3I6TE9DQUw"},
        },
    });
    assert_eq!(submit(&sample("password-or-others"), 1, &[]), expected);
}

#[test]
fn another_protocols_reply_is_refused() {
    render(&json!({"stateHandle": "s"}), &[]).fails(1, "not a WSO2 reply");
}

#[test]
#[ignore = "needs the corpus"]
fn every_reply_in_the_corpus_draws_without_its_handle_and_each_authenticator_can_be_submitted() {
    let files: Vec<_> = fs::read_dir(corpus("wso2")).unwrap().collect();
    assert!(files.len() >= 12);
    for file in files {
        let reply: Value =
            serde_json::from_slice(&fs::read(file.unwrap().path()).unwrap()).unwrap();
        for args in [&[][..], &["--json"]] {
            let drawn = render(&reply, args).succeeds().stdout;
            assert!(!drawn.trim().is_empty(), "nothing for {reply}");
            for secret in [&reply["flowId"], &reply["authData"]["code"]] {
                assert!(
                    !secret.as_str().is_some_and(|text| drawn.contains(text)),
                    "{drawn}"
                );
            }
        }
        let authenticators = reply["nextStep"]["authenticators"].as_array();
        for nth in 0..authenticators.map_or(0, Vec::len) {
            submit(&reply, nth, &[]);
        }
    }
}
