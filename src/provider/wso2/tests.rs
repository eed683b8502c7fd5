use serde_json::{Value, json};
use url::Url;

use super::authenticator::StepAuthenticator;
use super::stage::FlowStage;
use super::{INFO, action, magic_link, passkey, screen};
use crate::base::error::ErrorKind;
use crate::form::{Form, Kind, Purpose, Screen};
use crate::http::Params;
use crate::passkey::{AssertionResponse, CeremonyResponse};
use crate::provider::mutation;

fn samples() -> serde_json::Map<String, Value> {
    serde_json::from_str(include_str!("samples.json")).unwrap()
}

fn stage(name: &str) -> FlowStage {
    let authn = Url::parse("https://id.acme.example/oauth2/authn").unwrap();
    FlowStage::read(&samples()[name], &authn)
}

fn asking(name: &str) -> StepAuthenticator {
    stage(name).current.unwrap()
}

fn screen(stage: &FlowStage) -> Screen {
    screen::stage(stage, &screen::ScreenContext::default()).screen
}

#[test]
fn damaged_replies_give_a_screen_or_a_cause() {
    mutation::check(&INFO, &samples().into_values().collect::<Vec<_>>());
}

#[test]
fn a_failure_that_lists_no_authenticator_keeps_the_form_and_its_alternatives() {
    let before = stage("password-or-others");
    let after = stage("lost-options").merged_with(&before, &before.options[0]);
    assert_eq!(screen(&after).forms, screen(&before).forms);
    assert!(screen(&after).summary().contains("locked"));
}

#[test]
fn a_started_option_has_a_way_back_to_the_others_and_the_next_step_has_none() {
    let menu = stage("menu");
    let has_menu = |reply| {
        let screen = screen(&stage(reply).merged_with(&menu, &menu.options[0]));
        screen.form_for(Purpose::OtherMethod).is_some()
    };
    assert!(has_menu("totp"));
    assert!(!has_menu("sessions"));
}

#[test]
fn a_method_that_is_not_set_up_leads_back_to_the_other_options() {
    let before = stage("password-or-others");
    let after = stage("no-passkey").merged_with(&before, &before.options[1]);
    assert_eq!(
        screen(&after).forms,
        screen(&before).with(Form::browser()).forms
    );
}

#[test]
fn a_parameter_is_masked_by_either_spelling_or_by_its_name_when_undescribed() {
    let params = json!([
        {"param": "a", "confidential": true},
        {"param": "b", "isConfidential": true},
        {"param": "passport", "confidential": false},
    ]);
    let reply = json!({"nextStep": {"authenticators": [{
        "authenticatorId": "?",
        "requiredParams": ["apiSecret", "city"],
        "metadata": {"promptType": "USER_PROMPT", "params": params},
    }]}});
    let screen = (INFO.preview)(&reply).unwrap().screen;
    let masked: Vec<_> = screen
        .fields()
        .filter(|(_, field)| matches!(field.kind, Kind::Password { .. }))
        .map(|(_, field)| field.path.to_string())
        .collect();
    assert_eq!(masked, ["a", "b", "apiSecret"]);
}

#[test]
fn a_magic_link_is_taken_whole_or_as_its_token_but_not_from_another_login() {
    let token = |pasted| magic_link::token(&asking("magic-link"), pasted).ok();
    for pasted in [
        "http://127.0.0.1:8765/callback?mlt=1-2&state=HANDLE-2",
        " <127.0.0.1:8765/callback?state=HANDLE-2&mlt=1%2D2#top> ",
        "1-2",
    ] {
        assert_eq!(token(pasted), Some("1-2".into()), "{pasted}");
    }
    for pasted in ["x?mlt=1-2&state=other", "x?state=HANDLE-2", "https://x/"] {
        assert_eq!(token(pasted), None, "{pasted}");
    }
}

#[test]
fn an_external_providers_callback_must_carry_the_state_that_it_was_given() {
    let values = |query| {
        let url = Url::parse(&format!("http://127.0.0.1/?{query}")).unwrap();
        action::from_callback(&asking("redirect"), &Params::of(&url)).map_err(|error| error.kind)
    };
    assert_eq!(
        values("code=c&state=HANDLE-2%2COIDC&extra=1"),
        Ok(json!({"code": "c", "state": "HANDLE-2,OIDC"}))
    );
    assert_eq!(values("code=c&state=other"), Err(ErrorKind::Refused));
    assert_eq!(values("code=c"), Err(ErrorKind::Refused));
}

#[test]
fn an_assertion_goes_back_as_json_in_unpadded_base64url() {
    let proof = CeremonyResponse::Assertion(AssertionResponse {
        credential_id: vec![0xfb, 0xff],
        client_data: b"{}".into(),
        authenticator_data: vec![1],
        signature: vec![0xff; 3],
        user_handle: None,
    });
    let values = passkey::values(&asking("passkey"), &proof).unwrap();
    let sent = values["tokenResponse"].as_str().unwrap();
    assert!(!sent.contains(['+', '/', '=', '{']), "{sent}");
    let expected = json!({"requestId": "r-1", "credential": {
        "id": "-_8",
        "type": "public-key",
        "response": {"clientDataJSON": "e30", "authenticatorData": "AQ", "signature": "____"},
        "clientExtensionResults": {},
    }});
    let unwrapped: Value = serde_json::from_slice(&crate::passkey::decode(sent).unwrap()).unwrap();
    assert_eq!(unwrapped, expected);
}

/// A reply that lists these authenticators, by internal name, and has one message.
fn reply(status: &str, names: &[&str], kind: &str, id: &str, message: &str) -> FlowStage {
    let entry = |name: &&str| {
        let params: &[&str] = match *name {
            "BasicAuthenticator" => &["username", "password"],
            "MagicLinkAuthenticator" => &["mlt"],
            _ => &["token"],
        };
        json!({
            "authenticatorId": crate::passkey::encode(format!("{name}:LOCAL").as_bytes()),
            "requiredParams": params,
            "metadata": {"promptType": "USER_PROMPT"},
        })
    };
    let body = json!({"flowStatus": status, "nextStep": {
        "authenticators": Value::from_iter(names.iter().map(entry)),
        "messages": [{"type": kind, "messageId": id, "message": message}],
    }});
    FlowStage::read(&body, &Url::parse("https://id.acme.example/").unwrap())
}

fn offering(names: &[&str]) -> FlowStage {
    reply("INCOMPLETE", names, "INFO", "", "")
}

fn refusing(names: &[&str], message: &str) -> FlowStage {
    reply("FAIL_INCOMPLETE", names, "ERROR", "ABA-60003", message)
}

#[test]
fn a_failed_link_is_not_a_wrong_password_and_the_other_options_stay() {
    let before = offering(&["BasicAuthenticator", "MagicLinkAuthenticator"]);
    let after = refusing(&["BasicAuthenticator"], "login.fail.message");
    let after = screen(&after.merged_with(&before, &before.options[1]));
    assert_eq!(after.summary(), "That link is wrong or has expired.");
    assert_eq!(after.forms, screen(&before).forms);
}

#[test]
fn a_message_that_is_left_over_from_an_earlier_step_is_not_shown() {
    let before = offering(&["BasicAuthenticator"]);
    for (kind, id) in [("ERROR", "17002"), ("INFO", "EmailOTPSent")] {
        let next = reply("INCOMPLETE", &["totp"], kind, id, "Of the last step.");
        let next = screen(&next.merged_with(&before, &before.options[0]));
        assert_eq!(next.messages, []);
    }
}

#[test]
fn a_step_that_needs_the_hosted_pages_is_explained_and_offers_the_browser() {
    let before = offering(&["BasicAuthenticator"]);
    for (after, saying) in [
        (
            refusing(&[], "Password has expired"),
            "changes a password only",
        ),
        (
            refusing(&[], "password.reset.pending"),
            "changes a password only",
        ),
        (offering(&[]), "cannot describe to an app"),
    ] {
        let after = screen(&after.merged_with(&before, &before.options[0]));
        assert!(after.summary().contains(saying), "{}", after.summary());
        assert_eq!(after.form_for(Purpose::Main), None);
        assert!(after.form_for(Purpose::Browser).is_some());
    }
    assert!(screen(&stage("totp")).form_for(Purpose::Browser).is_some());
}

#[test]
fn message_keys_are_shown_as_sentences() {
    for (key, saying) in [
        ("email.verification.pending", "not confirmed yet"),
        ("error.push.registered.device.not.found", "has no phone"),
        ("error.device.not.trusted.message", "Device not trusted."),
    ] {
        let step = screen(&refusing(&["BasicAuthenticator"], key));
        assert!(step.form_for(Purpose::Browser).is_some());
        let fatal = (INFO.preview)(&json!({"code": "ABA-60002", "message": key}));
        for said in [step.summary(), fatal.unwrap().screen.summary()] {
            assert!(said.contains(saying) && !said.contains(key), "{said}");
        }
    }
}
