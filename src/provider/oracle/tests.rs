use serde_json::{Value, json};

use super::failure::{AuthFailure, Reaction};
use super::scim::{EmailLink, Resource};
use super::screen::{self, SignInOptions};
use super::state::{LoginStage, LoginState};
use super::{INFO, duo, fido};
use crate::base::error::ErrorKind;
use crate::form::{Draft, Kind, Purpose, Role, Screen};
use crate::passkey::{Ceremony, Verification};
use crate::provider::mutation;
use crate::provider::oracle::factor::Factor;

fn samples() -> serde_json::Map<String, Value> {
    serde_json::from_str(include_str!("samples.json")).unwrap()
}

fn sample(name: &str) -> Value {
    samples()[name].clone()
}

fn failed(code: u16) -> Value {
    let cause = json!({"code": format!("AUTH-{code}"), "message": "No."});
    json!({"status": "failed", "requestState": "newer", "cause": [cause]})
}

/// The state after these exchanges, each a request body and its reply.
fn after<const N: usize>(exchanges: [(Value, Value); N]) -> LoginState {
    let mut state = LoginState::default();
    for (sent, reply) in exchanges {
        state.apply_reply(&sent, &reply);
    }
    state
}

fn draw(state: &LoginState) -> Screen {
    screen::page(state, &SignInOptions::default()).screen
}

/// What the first form sends if nothing is answered.
fn body(state: &LoginState) -> Value {
    let submission = Draft::new(draw(state)).unwrap().submission(0, None);
    submission.unwrap().body.expose().clone()
}

fn pick(factor: &str) -> Value {
    json!({"op": "credSubmit", "authFactor": factor, "credentials": {"deviceId": "d1"}})
}

#[test]
fn any_mutation_of_a_reply_gives_a_screen_or_an_error() {
    mutation::check(&INFO, &Vec::from_iter(samples().values().cloned()));
}

#[test]
fn each_error_code_has_its_reaction() {
    let groups: [(Reaction, &[u16]); 9] = [
        (
            Reaction::AskAgain,
            &[
                3001, 3007, 3018, 1105, 1026, 1007, 1030, 1031, 1020, 1021, 1041, 1042, 1023, 1024,
                1022, 1037, 1040, 1038, 1018, 1039,
            ],
        ),
        (Reaction::KeepPolling, &[1108, 1109]),
        (Reaction::ChangePassword, &[3004, 3005]),
        (
            Reaction::ChooseOtherMethod,
            &[1106, 1002, 1100, 1101, 1102, 1103, 1104, 1005, 1016, 3012],
        ),
        (Reaction::Restart, &[1117, 1120, 1036, 1110, 3008, 3009]),
        (
            Reaction::Stop(ErrorKind::Refused),
            &[
                3002, 1010, 3003, 3025, 1027, 1028, 3024, 3033, 3035, 3036, 1013, 1017, 1123,
            ],
        ),
        (Reaction::Stop(ErrorKind::Usage), &[1118, 1122]),
        (
            Reaction::Stop(ErrorKind::Network),
            &[3006, 3011, 1012, 1112],
        ),
        (
            Reaction::Report,
            &[1001, 1111, 1033, 1121, 1115, 1116, 1119, 3021, 3022, 9999],
        ),
    ];
    for (reaction, codes) in groups {
        for &code in codes {
            let failure = AuthFailure::in_reply(&failed(code)).unwrap();
            assert_eq!(failure.reaction(), reaction, "{code}");
        }
    }
}

#[test]
fn an_error_keeps_the_form_and_updates_request_state_even_if_it_lists_every_factor() {
    let mut listing = sample("backups");
    for (key, value) in failed(1105).as_object().unwrap() {
        listing[key] = value.clone();
    }
    for refusal in [failed(1105), listing.clone()] {
        let state = after([(Value::Null, sample("code")), (json!({}), refusal)]);
        assert_eq!(state.stage, LoginStage::Challenge(Factor::Sms));
        assert_eq!(state.request_state.expose(), "newer");
        assert!(draw(&state).has_error());
    }
    // The exception is a code that tells the user to choose another factor.
    listing["cause"] = failed(1106)["cause"].clone();
    let state = after([(Value::Null, sample("code")), (json!({}), listing)]);
    assert_eq!(state.stage, LoginStage::Menu);
}

#[test]
fn an_error_reply_can_replace_the_question_and_offer_backup_factors() {
    let asking = |id| json!({"questions": [{"questionId": id, "text": id}]});
    let first = json!({"status": "success", "SECURITY_QUESTIONS": asking("Street")});
    let mut refusal = failed(1026);
    refusal["SECURITY_QUESTIONS"] = asking("Band");
    refusal["nextOp"] = json!(["getBackupFactors"]);
    let state = after([(Value::Null, first), (json!({}), refusal)]);
    let asked = &body(&state)["credentials"]["questions"]["0"];
    assert_eq!(asked["questionId"], "Band");
    assert!(draw(&state).form_for(Purpose::OtherMethod).is_some());
}

#[test]
fn preferred_is_sent_again_with_the_backup_factors_code() {
    let mut preferring = pick("SMS");
    preferring["credentials"]["preferred"] = true.into();
    for (sent, expected) in [(preferring, json!(true)), (pick("SMS"), Value::Null)] {
        let state = after([(Value::Null, sample("backups")), (sent, sample("code"))]);
        assert_eq!(body(&state)["credentials"]["preferred"], expected);
    }
}

#[test]
fn a_password_step_always_asks_for_both_fields_and_never_offers_kmsi() {
    for listed in [json!(["password"]), json!(["username", "a-password"])] {
        let reply = json!({
            "nextAuthFactors": ["KMSI", "USERNAME_PASSWORD"],
            "USERNAME_PASSWORD": {"credentials": listed},
        });
        let screen = draw(&after([(Value::Null, reply)]));
        let inputs = screen.fields().filter(|(_, field)| field.is_input());
        let paths = Vec::from_iter(inputs.map(|(_, field)| field.path.to_string()));
        assert_eq!(paths, ["credentials.username", "credentials.password"]);
    }
}

#[test]
fn a_duo_callback_accepts_both_parameter_names_and_requires_our_state() {
    let address = "https://duo.example/?state=ours";
    let factor = json!({"authnDetails": {"duoSecurityAuthzRequest": address}});
    let read = |query| {
        let callback = format!("http://127.0.0.1/?{query}").parse().unwrap();
        duo::credentials(&factor, &callback)
    };
    let expected = json!({"duoSecurityAuthzCode": "c", "duoSecurityAuthzState": "ours"});
    for query in [
        "duo_code=c&state=ours",
        "duoSecurityAuthzCode=c&duoSecurityAuthzState=ours",
    ] {
        assert_eq!(read(query).unwrap().expose(), &expected);
    }
    let refusal = read("duo_code=c&state=theirs").unwrap_err();
    assert!(refusal.to_string().contains("`state`"));
}

#[test]
fn the_chosen_factor_is_kept_whether_the_reply_lists_no_factors_or_all() {
    let bare = json!({"status": "success", "nextOp": ["credSubmit", "resendCode"]});
    for reply in [bare, sample("backups")] {
        let state = after([(Value::Null, sample("backups")), (pick("SMS"), reply)]);
        assert_eq!(state.stage, LoginStage::Challenge(Factor::Sms));
        let screen = draw(&state);
        assert!(
            screen
                .fields()
                .any(|(_, field)| field.role == Some(Role::Otp))
        );
    }
}

#[test]
fn the_qr_code_stays_through_polls_that_leave_it_out() {
    let state = after([
        (Value::Null, sample("new-oracle-app")),
        (json!({}), sample("push")),
    ]);
    let screen = draw(&state);
    assert!(
        screen
            .fields()
            .any(|(_, field)| matches!(field.kind, Kind::Qr { .. }))
    );
    assert!(screen.wait.is_some());
}

#[test]
fn a_failed_push_is_not_polled_and_is_sent_again_to_the_same_device_only_when_asked() {
    let state = after([
        (Value::Null, sample("backups")),
        (pick("PUSH"), sample("push")),
        (json!({}), sample("push")),
        (json!({}), failed(1007)),
    ]);
    let screen = draw(&state);
    assert!(screen.wait.is_none() && screen.has_error());
    let expected = json!({"authFactor": "PUSH", "credentials": {"deviceId": "d1"}});
    assert_eq!(body(&state), expected);
}

#[test]
fn username_and_idp_factors_are_not_offered_once_the_user_is_identified() {
    let named = json!({"authFactor": "USERNAME", "credentials": {"username": "dana"}});
    let offering = |factors: Value| {
        let reply =
            json!({"status": "success", "nextOp": ["credSubmit"], "nextAuthFactors": factors});
        after([(named.clone(), reply)])
    };
    let passwordless = offering(json!(["USERNAME", "IDP", "EMAIL"]));
    assert_eq!(passwordless.stage, LoginStage::Challenge(Factor::Email));

    let mut draft = Draft::new(draw(&offering(json!([
        "USERNAME",
        "PUSH",
        "USERNAME_PASSWORD"
    ]))))
    .unwrap();
    let (menu, select) = draft.active(0)[0];
    assert_eq!(select.choices().len(), 2);
    draft.set_word(menu, "password").unwrap();
    let body = draft.submission(0, None).unwrap().body;
    assert_eq!(body.expose()["credentials"], json!({"username": "dana"}));
}

#[test]
fn a_script_may_skip_only_an_enrolment_that_is_optional() {
    let mut reply = sample("enrolment");
    for is_required in [true, false] {
        reply["mfaSettings"]["enrollmentRequired"] = is_required.into();
        let screen = (INFO.preview)(&reply).unwrap().screen;
        assert_eq!(screen.form_for(Purpose::Skip).is_none(), is_required);
    }
}

#[test]
fn new_questions_are_checked_before_they_are_sent() {
    let screen = (INFO.preview)(&sample("new-questions")).unwrap().screen;
    for (path, word, problem) in [
        (
            "1.questionId",
            "Street",
            "This must differ from the earlier answer.",
        ),
        (
            "1.answer",
            "Birch",
            "This must differ from the earlier answer.",
        ),
        (
            "0.hint",
            "Birch",
            "This must differ from the earlier answer.",
        ),
        ("1.answer", "U2", "At least 4 characters"),
        ("1.hint", "far too long a hint", "At most 10 characters"),
    ] {
        let mut draft = Draft::new(screen.clone()).unwrap();
        let id = |path| {
            let path = format!("credentials.questions.{path}");
            screen
                .fields()
                .find(|(_, field)| field.matches_key(&path))
                .unwrap()
                .0
        };
        draft.set_word(id("0.answer"), "Birch").unwrap();
        draft.set_word(id(path), word).unwrap();
        assert_eq!(draft.problem(id(path)).unwrap(), problem, "{path}");
    }
}

#[test]
fn passkey_options_are_read_in_each_of_their_shapes() {
    let pairs = sample("passkey")["FIDO_AUTHENTICATOR"]["fidoData"].clone();
    let member = |pair: &Value| {
        (
            pair["name"].as_str().unwrap().to_owned(),
            pair["value"].clone(),
        )
    };
    let object: Value = pairs.as_array().unwrap().iter().map(member).collect();
    for data in [json!({"fidoData": pairs.to_string()}), object, pairs] {
        let Ok(Ceremony::Get(request)) = fido::ceremony(&data, false) else {
            panic!("no request in {data}");
        };
        assert_eq!(request.challenge, b"abc");
        assert_eq!(request.credentials, [[0xFB, 0xFF]]);
        assert_eq!(request.verification, Verification::Required);
        let Ok(Ceremony::Create(creation)) = fido::ceremony(&data, true) else {
            panic!("no creation in {data}");
        };
        assert_eq!(
            (creation.user_id, creation.algorithms),
            (b"u1".to_vec(), vec![-7])
        );
    }
    assert!(fido::ceremony(&json!({}), false).is_err());
}

#[test]
fn a_links_token_is_decoded_once_and_keeps_its_plus_signs() {
    let read = |link: &str| EmailLink::read(&format!("https://a.example/{link}").parse().unwrap());
    for (page, resource) in [
        ("ui/v1/resetpwd", Resource::CheckToken),
        ("ui/v1/activation", Resource::Activate),
        ("Verify.html", Resource::VerifyEmail),
        ("selfreg", Resource::VerifyEmail),
    ] {
        let link = read(&format!("{page}?x=1&token=a+b%2Bc%252F=")).unwrap();
        assert_eq!(
            (link.resource, link.token.expose()),
            (resource, "a+b+c%2F=")
        );
    }
    assert!(read("ui/v1/resetpwd?token=").is_err() && read("other?token=a").is_err());
}
