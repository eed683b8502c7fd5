use std::time::Duration;

use serde_json::{Value, json};

use super::action::Action;
use super::fastpass::Challenge;
use super::passkey::Passkey;
use super::response::Response;
use super::{Okta, link, screen};
use crate::form::{Draft, Kind, Method, Role, Screen};
use crate::provider::{Page, Provider as _, mutation};
use crate::secret::SecretJson;
use crate::webauthn::{Assertion, Attestation, Ceremony, Proof};

const SIGN_IN: &str = include_str!("samples/sign-in.json");
const MENU: &str = include_str!("samples/menu.json");
const SIGN_UP: &str = include_str!("samples/sign-up.json");
const ENROLL_APP: &str = include_str!("samples/enroll-app.json");
const ENROLL_PASSKEY: &str = include_str!("samples/enroll-passkey.json");
const PUSH: &str = include_str!("samples/push.json");
const FASTPASS: &str = include_str!("samples/fastpass.json");

fn parse(sample: &str) -> Value {
    serde_json::from_str(sample).unwrap()
}

fn page(reply: &Value) -> Page<Action> {
    screen::page(Response::recognise(reply).unwrap())
}

fn step(form: Value, authenticator: Value) -> Screen {
    let reply = json!({
        "remediation": {"value": [form]},
        "currentAuthenticator": {"value": authenticator},
    });
    page(&reply).screen
}

fn passkey(sample: &str) -> Passkey {
    let page = page(&parse(sample));
    let found = (0..page.screen.forms.len()).find_map(|form| match page.action_of(form)? {
        Action::Passkey(_, passkey) => Some(passkey.clone()),
        _ => None,
    });
    found.unwrap()
}

#[test]
fn a_damaged_reply_gives_a_screen_or_an_error() {
    let samples = [
        SIGN_IN,
        MENU,
        SIGN_UP,
        ENROLL_APP,
        ENROLL_PASSKEY,
        PUSH,
        FASTPASS,
    ];
    mutation::check(&Okta, &samples.map(parse));
}

#[test]
fn only_a_password_authenticator_is_given_the_password() {
    for (name, key, secret, expected) in [
        ("identify", "", true, Some(Role::Password)),
        (
            "challenge-authenticator",
            "okta_password",
            true,
            Some(Role::Password),
        ),
        (
            "reset-authenticator",
            "okta_password",
            true,
            Some(Role::NewPassword),
        ),
        ("reset-authenticator", "google_otp", false, Some(Role::Otp)),
        (
            "challenge-authenticator",
            "rsa_token",
            false,
            Some(Role::Otp),
        ),
        ("challenge-authenticator", "nfc_pin", true, None),
        ("challenge-authenticator", "", true, None),
    ] {
        let passcode = json!({"name": "passcode", "secret": secret});
        let credentials = json!({"name": "credentials", "form": {"value": [passcode]}});
        let form = json!({"name": name, "value": [credentials]});
        let screen = step(form, json!({"key": key}));
        let (_, field) = screen.fields().find(|(_, it)| it.is_input()).unwrap();
        assert_eq!(field.role, expected, "{name} {key}");
        assert!(field.required && field.is_secret(), "{name} {key}");
    }
}

#[test]
fn a_new_password_is_checked_against_the_policy_and_the_user() {
    let mut draft = Draft::new(page(&parse(SIGN_UP)).screen).unwrap();
    let mut fields = draft.screen().fields();
    let (id, _) = fields
        .find(|(_, field)| field.role == Some(Role::NewPassword))
        .unwrap();
    drop(fields);
    for (password, problem) in [
        ("short12", Some("At least 12 characters")),
        ("long enough, but 1", Some("At least 2 digits")),
        ("12 times DANA and more", Some("No part of your username")),
        ("12 times okafor", Some("Not your last name")),
        ("12 LI FOR EXAMPLE", None),
    ] {
        draft.set(id, password.into());
        assert_eq!(draft.problem(id).as_deref(), problem, "{password}");
    }
}

#[test]
fn a_menu_entry_knows_the_methods_that_it_leads_to() {
    let screen = page(&parse(MENU)).screen;
    let (_, menu) = screen.fields().next().unwrap();
    let methods: Vec<_> = menu.choices().iter().map(|it| &it.methods[..]).collect();
    let phone = [Method::Sms, Method::Voice];
    assert_eq!(methods, [&phone[..], &phone, &[Method::Push]]);
}

#[test]
fn refresh_is_in_milliseconds() {
    let poll = page(&parse(PUSH)).screen.wait.unwrap().poll.unwrap();
    assert_eq!(poll.every, Duration::from_secs(4));
}

#[test]
fn an_app_gets_a_made_up_uri_when_the_picture_is_unreadable() {
    let screen = page(&parse(ENROLL_APP)).screen;
    let issuer = "acme%2Eokta%2Eexample";
    let uri = format!(
        "otpauth://totp/{issuer}:dana%40acme%2Eexample?secret=GEZDGNBVGY3TQOJQ&issuer={issuer}"
    );
    let (_, field) = screen.fields().next().unwrap();
    assert_eq!(
        field.kind,
        Kind::Qr {
            content: uri.into()
        }
    );
}

#[test]
fn an_assertion_goes_back_in_padded_standard_base64() {
    let passkey = passkey(SIGN_IN);
    let Ok(Ceremony::Get(request)) = &passkey.ceremony else {
        panic!("not a sign-in");
    };
    assert_eq!(request.challenge, [0xfb, 0xff]);
    let proof = Proof::Assertion(Assertion {
        credential_id: vec![1],
        client_data: vec![0xfb, 0xff],
        authenticator_data: vec![2],
        signature: vec![3],
        user_handle: Some(vec![4]),
    });
    let mut body = SecretJson::default();
    passkey.fill(&mut body, &proof).unwrap();
    let expected = json!({
        "clientData": "+/8=", "authenticatorData": "Ag==", "signatureData": "Aw==", "userHandle": "BA==",
    });
    assert_eq!(body.expose(), &json!({"credentials": expected}));
}

#[test]
fn an_enrolment_excludes_known_keys_and_sends_its_lists_as_strings() {
    let passkey = passkey(ENROLL_PASSKEY);
    let Ok(Ceremony::Create(creation)) = &passkey.ceremony else {
        panic!("not an enrolment");
    };
    assert_eq!(creation.request.credentials, [[1, 2]]);
    let proof = Proof::Attestation(Attestation {
        credential_id: vec![1],
        client_data: vec![2],
        attestation_object: vec![3],
        transport: "usb",
    });
    let mut body = SecretJson::default();
    passkey.fill(&mut body, &proof).unwrap();
    let expected = json!({
        "clientData": "Ag==", "attestation": "Aw==", "transports": "[\"usb\"]", "clientExtensions": "{}",
    });
    assert_eq!(body.expose(), &json!({"credentials": expected}));
}

#[test]
fn a_challenge_names_only_listeners_on_this_computer() {
    let listeners = |domain: &str| {
        let json = json!({
            "challengeMethod": "LOOPBACK", "challengeRequest": "r", "domain": domain,
            "httpsDomain": "https://other.example", "ports": ["40001", 40002, "70000", "1@other.example"],
        });
        let Challenge::Loopback { listeners, .. } = Challenge::read(&json) else {
            panic!("not a loopback challenge");
        };
        Vec::from_iter(listeners.into_iter().map(String::from))
    };
    let expected = ["http://localhost:40001/", "http://localhost:40002/"];
    assert_eq!(listeners("http://localhost"), expected);
    for elsewhere in [
        "http://other.example",
        "http://localhost.other.example",
        "http://localhost@other.example",
        "http://192.0.2.1",
    ] {
        assert_eq!(listeners(elsewhere), [""; 0], "{elsewhere}");
    }
}

#[test]
fn only_okta_verifys_own_scheme_is_opened() {
    let opens = |href| {
        let json = json!({"challengeMethod": "CUSTOM_URI", "href": href});
        matches!(Challenge::read(&json), Challenge::CustomUri(_))
    };
    assert!(opens(
        "com-okta-authenticator:/deviceChallenge?challengeRequest=r"
    ));
    assert!(!opens("file:///bin/sh") && !opens("https://other.example/"));
}

#[test]
fn a_mailed_link_gives_its_token() {
    for (path, expected) in [
        ("/welcome/t1", Some("activation_token")),
        ("/tokens/t1/verify", Some("activation_token")),
        ("/app?activationToken=t1", Some("activation_token")),
        (
            "/signin/reset-password/t1?fromURI=x",
            Some("recovery_token"),
        ),
        ("/app/reset?token=t1", Some("recovery_token")),
        ("/email/verify/t1", None),
        ("/app?token=t1", None),
        ("/welcome/", None),
    ] {
        let params = link::token(&format!("https://acme.example{path}").parse().unwrap());
        let found = params.as_ref().ok().and_then(|it| it.expose().next());
        assert_eq!(found, expected.map(|name| (name, "t1")), "{path}");
    }
}

#[test]
fn another_vendors_reply_is_not_taken_for_oktas() {
    for reply in [
        json!({"code": "ABA-60001", "message": "Invalid request."}),
        json!({"messages": {"global": {"text": "No."}}}),
        json!({"status": "failed", "cause": []}),
        json!([]),
    ] {
        assert!(Okta.preview(&reply).is_err(), "{reply}");
    }
}
