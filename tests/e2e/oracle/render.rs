//! `authtui render` on saved replies: our samples and the vendor's corpus.

use std::fs;

use serde_json::{Map, Value, json};

use crate::support::{Output, Sandbox, corpus, snapshot};

const HANDLE: &str = "HANDLE+/~";

fn samples() -> Map<String, Value> {
    serde_json::from_str(include_str!("../../../src/provider/oracle/samples.json")).unwrap()
}

fn render(reply: &Value, args: &[&str]) -> Output {
    let args = [&["render", "--provider", "oracle", "-"], args].concat();
    Sandbox::new().run_with_stdin(&args, reply.to_string())
}

fn submit(sample: &str, form: &str, answers: &[&str]) -> Value {
    let sets = answers.iter().flat_map(|answer| ["--set", answer]);
    let args: Vec<_> = ["--submit", form].into_iter().chain(sets).collect();
    render(&samples()[sample], &args).succeeds().json()
}

#[test]
fn every_sample_draws() {
    let drawn = samples().into_iter().map(|(name, reply)| {
        let screen = render(&reply, &["--size", "60"]).succeeds().stdout;
        format!("==== {name}\n{screen}")
    });
    snapshot!("oracle_replies", Vec::from_iter(drawn).join("\n"));
}

#[test]
fn another_protocols_reply_is_refused() {
    render(&json!({"flowStatus": "INCOMPLETE"}), &[]).fails(1, "not an Oracle reply");
}

#[test]
fn each_op_makes_the_documented_body() {
    let device = "authtui (linux)";
    let cases: [(&str, &str, &[&str], Value); 16] = [
        (
            "sign-in",
            "credSubmit",
            &["username=dana", "password= p ", "keepMeSignedIn=true"],
            json!({
                "credentials": {"username": "dana", "password": " p "},
                "keepMeSignedIn": true, "kmsiDeviceDisplayName": device,
            }),
        ),
        (
            "username-or-passkey",
            "credSubmit",
            &["username=dana"],
            json!({
                "authFactor": "USERNAME", "credentials": {"username": "dana"},
            }),
        ),
        (
            "code",
            "credSubmit",
            &["otp=007 123", "trustedDevice=true"],
            json!({
                "credentials": {"otpCode": "007123"}, "trustedDevice": true, "trustedDeviceDisplayName": device,
            }),
        ),
        ("code", "resendCode", &[], json!({})),
        (
            "code",
            "credSubmit",
            &["authFactor=SMS", "credentials.deviceId=s1", "otp=1"],
            json!({"authFactor": "SMS", "credentials": {"deviceId": "s1", "otpCode": "1"}}),
        ),
        (
            "passkey",
            "credSubmit",
            &["credentials.fidoAssertion={}"],
            json!({"credentials": {"fidoAssertion": "{}"}, "origin": "https://tenant.invalid"}),
        ),
        (
            "backups",
            "credSubmit",
            &["method=Tablet", "otp=1", "credentials.preferred=true"],
            json!({
                "authFactor": "TOTP", "credentials": {"deviceId": "t2", "otpCode": "1", "preferred": true},
            }),
        ),
        (
            "backups",
            "credSubmit",
            &["authFactor=SMS"],
            json!({
                "authFactor": "SMS", "credentials": {"deviceId": "s1"},
            }),
        ),
        (
            "backups",
            "credSubmit",
            &[
                "method=question",
                "credentials.questions.0.answer=Elm",
                "credentials.questions.1.answer=U2",
            ],
            json!({
                "authFactor": "SECURITY_QUESTIONS",
                "credentials": {"questions": [{"questionId": "Street", "answer": "Elm"}, {"questionId": "Band", "answer": "U2"}]},
            }),
        ),
        ("push", "credSubmit", &[], json!({})),
        (
            "unknown-factor",
            "credSubmit",
            &["credentials.cellValue=B4"],
            json!({"credentials": {"cellValue": "B4"}}),
        ),
        (
            "enrolment",
            "enrollment",
            &["method=totp"],
            json!({
                "authFactor": "TOTP", "credentials": {"offlineTotp": true},
            }),
        ),
        (
            "enrolment",
            "enrollment",
            &[
                "method=sms",
                "credentials.countryCode=0044",
                "credentials.phoneNumber=7700 900123",
            ],
            json!({
                "authFactor": "SMS", "credentials": {"countryCode": "+44", "phoneNumber": "7700900123"},
            }),
        ),
        (
            "enrolment",
            "enrollment",
            &["method=email"],
            json!({
                "authFactor": "EMAIL", "credentials": {"accountRecoveryFactor": true},
            }),
        ),
        (
            "enrolment",
            "enrollment",
            &["method=webauthn"],
            json!({
                "authFactor": "FIDO_AUTHENTICATOR", "origin": "https://tenant.invalid",
            }),
        ),
        (
            "terms",
            "acceptTOU",
            &["credentials.consent=false"],
            json!({"credentials": {"consent": false}}),
        ),
    ];
    for (sample, op, answers, mut body) in cases {
        (body["op"], body["requestState"]) = (op.into(), HANDLE.into());
        let url = "https://tenant.invalid/sso/v1/sdk/authenticate";
        let expected = json!({"method": "POST", "url": url, "body": body});
        assert_eq!(submit(sample, op, answers), expected, "{sample}");
    }
}

#[test]
fn choosing_a_provider_makes_the_browsers_form_post() {
    let mut reply = samples()["sign-in"].clone();
    let social = json!({"idpName": "Orbit", "idpType": "Social", "idpId": "i2"});
    let listed = reply["IDP"]["configuredIDPs"].as_array_mut().unwrap();
    listed.push(social);
    let args = ["--submit=chooseIDP", "--set=idpId=i2", "--set=clientId=c"];
    let expected = json!({
        "method": "POST",
        "url": "https://tenant.invalid/sso/v1/sdk/secure/idp",
        "body": {"idpName": "Orbit", "idpType": "Social", "idpId": "i2", "clientId": "c", "requestState": HANDLE},
    });
    assert_eq!(render(&reply, &args).succeeds().json(), expected);
    let first = json!({"idpName": "Acme SAML", "idpType": "Saml", "requestState": HANDLE});
    assert_eq!(submit("sign-in", "chooseIDP", &[])["body"], first);
}

#[test]
fn a_sign_up_form_makes_a_scim_user() {
    let enterprise = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";
    let team = format!("{enterprise}.department=Ops");
    let answers = [
        "username=d@acme.example",
        "name.familyName=Scully",
        &team,
        "new-password=p",
        "consent=true",
    ];
    let request = submit("sign-up", "Me", &answers);
    assert_eq!(request["url"], "https://tenant.invalid/admin/v1/Me");
    let expected = json!({
        "schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", enterprise],
        "emails": [{"value": "d@acme.example", "type": "work", "primary": true}],
        "name": {"familyName": "Scully"},
        "password": "p",
        enterprise: {"department": "Ops"},
        "urn:ietf:params:scim:schemas:oracle:idcs:extension:selfRegistration:User": {
            "selfRegistrationProfile": {"value": "p1"},
            "consentGranted": true,
        },
    });
    assert_eq!(request["body"], expected);
}

#[test]
#[ignore = "needs the corpus"]
fn every_reply_in_the_corpus_draws_without_its_secrets_and_submits_each_of_its_ops() {
    let files: Vec<_> = fs::read_dir(corpus("oracle")).unwrap().collect();
    assert!(files.len() >= 48);
    for path in files.into_iter().map(|file| file.unwrap().path()) {
        let reply: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        for args in [&["--size", "200"][..], &["--plain"], &["--json"]] {
            let drawn = render(&reply, args).succeeds().stdout;
            assert!(
                !drawn.trim().is_empty() && !drawn.contains("cannot be done"),
                "{path:?}: {drawn}"
            );
            for secret in ["requestState", "authnToken", "trustToken"] {
                let is_shown = reply[secret]
                    .as_str()
                    .is_some_and(|text| drawn.contains(text));
                assert!(!is_shown, "{path:?}: {drawn}");
            }
            if reply["status"] == "failed" {
                let message = reply["cause"][0]["message"].as_str().unwrap();
                assert!(
                    drawn.contains(message.get(..15).unwrap()),
                    "{path:?}: {drawn}"
                );
            }
        }
        let ops = reply["nextOp"].as_array().into_iter().flatten();
        for op in ops.filter(|op| *op != "createSession" && *op != "chooseIDP") {
            let request = render(&reply, &["--submit", op.as_str().unwrap()])
                .succeeds()
                .json();
            assert_eq!(&request["body"]["op"], op, "{path:?}");
            assert_eq!(
                request["body"]["requestState"], reply["requestState"],
                "{path:?}"
            );
        }
    }
}
