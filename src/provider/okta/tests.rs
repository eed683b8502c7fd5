//! Tests of how IDX responses become screens and requests. They use no network.

use std::time::Duration;

use serde_json::{Value, json};

use super::action::IdxAction;
use super::fastpass::Challenge;
use super::passkey::PasskeyForm;
use super::response::Response;
use super::{INFO, link, screen};
use crate::base::secret::SecretJson;
use crate::form::{Choice, Draft, FieldId, Kind, Method, Purpose, Role, Screen};
use crate::passkey::{AssertionResponse, AttestationResponse, Ceremony, CeremonyResponse};
use crate::provider::{Page, mutation};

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

fn page(reply: &Value) -> Page<IdxAction> {
    screen::page(Response::recognise(reply).unwrap())
}

fn step(form: Value, authenticator: Value) -> Screen {
    let reply = json!({
        "remediation": {"value": [form]},
        "currentAuthenticator": {"value": authenticator},
    });
    page(&reply).screen
}

fn passkey(sample: &str) -> PasskeyForm {
    let page = page(&parse(sample));
    let found = (0..page.screen.forms.len()).find_map(|form| match page.action_of(form)? {
        IdxAction::Passkey(_, passkey) => Some(passkey.clone()),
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
    mutation::check(&INFO, &samples.map(parse));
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
        let is_masked = matches!(field.kind, Kind::Password { .. });
        assert_eq!(is_masked, key != "google_otp", "{name} {key}");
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
fn a_menu_entry_lists_its_methods() {
    let screen = page(&parse(MENU)).screen;
    let (_, menu) = screen.fields().next().unwrap();
    let methods: Vec<_> = menu.choices().iter().map(|it| &it.methods[..]).collect();
    let phone = [Method::Sms, Method::Voice];
    assert_eq!(methods, [&phone[..], &phone, &[Method::Push]]);
}

#[test]
fn a_push_is_polled_at_oktas_interval_with_a_long_time_limit() {
    let wait = page(&parse(PUSH)).screen.wait.unwrap();
    assert_eq!(wait.poll.unwrap().every, Duration::from_secs(4));
    assert!(wait.limit > Some(Duration::from_hours(1)));
}

#[test]
fn an_otpauth_uri_is_built_when_the_qr_image_is_unreadable() {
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
    let proof = CeremonyResponse::Assertion(AssertionResponse {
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
fn an_enrollment_excludes_known_keys_and_sends_its_lists_as_strings() {
    let passkey = passkey(ENROLL_PASSKEY);
    let Ok(Ceremony::Create(creation)) = &passkey.ceremony else {
        panic!("not an enrolment");
    };
    assert_eq!(creation.request.credentials, [[1, 2]]);
    let proof = CeremonyResponse::Attestation(AttestationResponse {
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
fn another_vendors_reply_is_rejected() {
    for reply in [
        json!({"code": "ABA-60001", "message": "Invalid request."}),
        json!({"messages": {"global": {"text": "No."}}}),
        json!({"status": "failed", "cause": []}),
        json!([]),
    ] {
        assert!((INFO.preview)(&reply).is_err(), "{reply}");
    }
}

fn texts(screen: &Screen) -> Vec<&str> {
    let labels = screen.fields().map(|(_, field)| field.label.as_str());
    labels.filter(|label| !label.is_empty()).collect()
}

fn credentials_form(name: &str, field: Value) -> Value {
    json!({"name": name, "value": [{"name": "credentials", "form": {"value": [field]}}]})
}

/// The choices of a menu that has an option for each authenticator, with the method given beside it.
fn menu(entries: &[(Value, &str)], groups: Value) -> Vec<Choice> {
    let options = entries.iter().enumerate().map(|(at, (_, method))| {
        let form = json!({"value": [{"name": "methodType", "value": method, "mutable": false}]});
        json!({"label": "Option", "form": form, "relatesTo": format!("$.authenticators.value[{at}]")})
    });
    let field = json!({"name": "authenticator", "options": Vec::from_iter(options)});
    let reply = json!({
        "remediation": {"value": [{"name": "select-authenticator-enroll", "value": [field]}]},
        "authenticators": {"value": Vec::from_iter(entries.iter().map(|(json, _)| json))},
        "authenticatorGroups": {"value": groups},
    });
    page(&reply).screen.forms[0].fields[0].choices().to_vec()
}

#[test]
fn totp_prefers_an_app_to_a_hardware_token_and_never_matches_fastpass() {
    let token = (json!({"key": "yubikey_token"}), "otp");
    let verify = json!({"key": "okta_verify", "methods": [{"type": "totp"}]});
    let app = (json!({"key": "google_otp"}), "otp");
    let entries = [token, (verify, "signed_nonce"), app];
    let find = |entries| Choice::find(&menu(entries, Value::Null), "totp");
    assert_eq!((find(&entries), find(&entries[..2])), (Some(2), Some(0)));
}

#[test]
fn a_menu_entry_shows_its_name_address_or_grace_period() {
    let entries = [
        (
            json!({"displayName": "Blue key", "credentialId": "AQ"}),
            "webauthn",
        ),
        (
            json!({"profile": {"email": "a***", "secondaryEmail": "b***"}}),
            "email",
        ),
        (json!({"groupIds": ["g"]}), "sms"),
    ];
    let groups = json!([{"groupId": "g", "gracePeriod": {"remainingSkips": 1}}]);
    let choices = menu(&entries, groups);
    let details = Vec::from_iter(choices.iter().filter_map(|it| it.detail.as_deref()));
    assert_eq!(
        details,
        ["Blue key", "a***, b***", "can be skipped once more"]
    );
}

#[test]
fn a_password_field_is_recognised_without_relates_to() {
    let passcode = |label| json!({"name": "passcode", "label": label, "secret": true});
    let role = |name, label, mut reply: Value| {
        reply["remediation"] = json!({"value": [credentials_form(name, passcode(label))]});
        page(&reply).screen.fields().find_map(|(_, it)| it.role)
    };
    let recovering = json!({
        "currentAuthenticatorEnrollment": {"value": {"key": "okta_email"}},
        "recoveryAuthenticator": {"value": {"type": "password"}},
    });
    let old = json!({"factor": {"value": {"factorType": "password"}}});
    assert_eq!(
        role("reset-authenticator", "Neu", recovering),
        Some(Role::NewPassword)
    );
    assert_eq!(
        role("challenge-factor", "Kennwort", old),
        Some(Role::Password)
    );
    assert_eq!(
        role("challenge-authenticator", "Password", json!({})),
        Some(Role::Password)
    );
    assert_eq!(role("challenge-authenticator", "PIN", json!({})), None);
}

#[test]
fn a_code_or_pin_is_asked_for_in_a_whole_sentence() {
    for (key, sentence) in [
        ("okta_email", "Enter the code sent to your email address."),
        ("phone_number", "Enter the code sent to your phone."),
        ("nfc_pin", "Choose a PIN for your card."),
    ] {
        let form = credentials_form("enroll-authenticator", json!({"name": "passcode"}));
        assert_eq!(texts(&step(form, json!({"key": key})))[0], sentence);
    }
}

#[test]
fn an_objects_label_becomes_a_heading() {
    let address = json!({"name": "a", "label": "Address", "form": {"value": [{"name": "city"}]}});
    let screen = step(json!({"name": "new-step", "value": [address]}), Value::Null);
    assert_eq!(texts(&screen), ["Address", "City", "Continue"]);
}

#[test]
fn the_method_is_required_in_an_enrollment_data_step() {
    let method = json!({"name": "methodType", "required": false, "options": [{"value": "email"}]});
    let screen = step(
        credentials_form("authenticator-enrollment-data", method),
        Value::Null,
    );
    let field = &screen.forms[0].fields[0];
    assert!(field.required && field.preset.chosen() == [0]);
}

#[test]
fn a_message_that_every_option_has_is_shown_once() {
    let answer = json!({"name": "answer", "messages": {"value": [{"message": "Too short."}]}});
    let option = json!({"label": "Question", "form": {"value": [answer]}});
    let field = json!({"name": "credentials", "options": [option, option]});
    let screen = step(
        json!({"name": "enroll-authenticator", "value": [field]}),
        Value::Null,
    );
    assert!(screen.messages.is_empty());
    assert_eq!(screen.all_messages().count(), 2);
}

#[test]
fn an_external_password_change_shows_its_link_and_offers_skip_first() {
    let mut change = credentials_form(
        "reenroll-custom-password-expiry-warning",
        json!({"name": "passcode"}),
    );
    change["customExpiredPasswordName"] = "IT portal".into();
    change["customExpiredPasswordURL"] = "https://it.example/".into();
    let screen = page(&json!({"remediation": {"value": [change, {"name": "skip"}]}})).screen;
    assert_eq!(
        texts(&screen)[1..],
        ["https://it.example/", "Skip", "Start over"]
    );
    assert!(screen.summary().ends_with("https://it.example/"));
}

#[test]
fn a_final_response_shows_its_message_its_code_and_the_requesting_client() {
    let reply = json!({
        "stateHandle": "h",
        "terminal": {"value": {"message": {"message": "Go back.", "class": "INFO"}}},
        "currentAuthenticator": {"value": {"contextualData": {"otp": "042"}}},
        "client": {"value": {"os": "Linux", "location": {"city": "Oslo"}}},
    });
    let screen = page(&reply).screen;
    assert_eq!(screen.summary(), "Go back.");
    assert_eq!(texts(&screen), ["042", "Requested from: Linux, Oslo"]);
}

#[test]
fn a_form_with_a_captcha_asks_for_nothing_and_offers_the_browser() {
    let token = json!({"name": "captchaToken", "required": true, "visible": false});
    let fields =
        json!([{"name": "identifier"}, {"name": "captchaVerify", "form": {"value": [token]}}]);
    let screen = step(json!({"name": "identify", "value": fields}), Value::Null);
    assert!(screen.fields().all(|(_, field)| !field.is_input()));
    assert!(screen.form_for(Purpose::Browser).is_some());
}

#[test]
fn oktas_constants_become_words() {
    let options = ["qrcode", "samedevice", "email", "new_way"]
        .map(|value| json!({"value": value, "label": value.to_uppercase()}));
    let channel = json!({"name": "channel", "options": options});
    let verify = json!({"key": "okta_verify", "displayName": "", "methods": [{"type": "push"}]});
    let screen = step(
        credentials_form("select-enrollment-channel", channel),
        verify,
    );
    let labels = screen.fields().flat_map(|(_, field)| field.choices());
    assert_eq!(
        Vec::from_iter(labels.map(|choice| choice.label.as_str())),
        [
            "QR code",
            "Okta Verify on this computer",
            "Email",
            "New way"
        ]
    );
    assert_eq!(screen.title, "Set up Okta Verify");
}

#[test]
fn a_country_is_picked_from_a_list_that_keeps_oktas_preset_and_takes_any_code() {
    let country = json!({"name": "countryCode", "value": "XK"});
    let mut draft = Draft::new(step(
        credentials_form("profile-update", country),
        Value::Null,
    ))
    .unwrap();
    let id = FieldId { form: 0, field: 0 };
    assert!(draft.field(id).unwrap().choices().len() > 240);
    let sent = |draft: &Draft| draft.submission(0, None).unwrap().body.expose().clone();
    assert_eq!(sent(&draft)["credentials"]["countryCode"], "XK");
    for (word, code) in [("Denmark", "DK"), ("gb", "GB"), ("ZZ", "ZZ")] {
        draft.set_word(id, word).unwrap();
        assert_eq!(sent(&draft)["credentials"]["countryCode"], code);
    }
}

#[test]
fn a_phone_number_is_left_to_the_step_that_requires_it() {
    let phone = json!([
        {"name": "id", "value": "aut1", "mutable": false},
        {"name": "methodType", "options": [{"value": "sms"}, {"value": "voice"}]},
        {"name": "phoneNumber", "required": false},
    ]);
    let field =
        json!({"name": "authenticator", "options": [{"label": "Phone", "form": {"value": phone}}]});
    let menu = json!({"name": "select-authenticator-enroll", "value": [field]});
    let screen = step(menu, Value::Null);
    assert_eq!(texts(&screen), ["Method", "Continue"]);
}
