use serde_json::{Value, json};

use super::INFO;
use super::action::FormAction;
use super::screen;
use super::state::{ReplyOutcome, StepState};
use crate::form::{Draft, FieldId, Kind, Level, Method, Purpose, Role, Screen};
use crate::passkey::Ceremony;
use crate::provider::mutation;

const HOSTED: &str = "https://id.acme.example/provider/flow?challenge=HANDLE";

fn widgets() -> Value {
    serde_json::from_str(include_str!("samples/widgets.json")).unwrap()
}

fn passkeys() -> Value {
    serde_json::from_str(include_str!("samples/passkeys.json")).unwrap()
}

fn step(form: &str, widgets: Value) -> Value {
    let mut widgets = widgets.as_array().unwrap().clone();
    widgets.push(json!({"type": "submit", "id": "submit", "label": "Go"}));
    json!({"screen": form, "hostedUrl": HOSTED, "forms": [{"id": form, "widgets": widgets}]})
}

fn menu() -> Value {
    let options = [
        ("1/passcode", "Pixel 9"),
        ("2/passcode", "d***@acme.example"),
        ("2/magicLink", "Send a link"),
        ("3/passcode", "+44 *** 12"),
        ("3/voice", "+44 *** 12"),
        ("4/publicKey", "YubiKey"),
    ]
    .map(|(value, label)| json!({"type": "item", "value": value, "label": label}));
    step(
        "mfaMethod",
        json!([{"type": "select", "id": "id", "options": options}]),
    )
}

fn enrolment(text: &str) -> Value {
    let widgets = json!([
        {"type": "static", "id": "key", "value": text},
        {"type": "passcode", "id": "passcode"},
    ]);
    step("mfaEnrollChallenge", widgets)
}

fn draw(reply: &Value) -> Screen {
    (INFO.preview)(reply).unwrap().screen
}

fn find(screen: &Screen, name: &str) -> FieldId {
    let mut fields = screen.fields();
    let found = fields.find(|(_, field)| field.path.to_string() == name || field.label == name);
    found.unwrap().0
}

#[test]
fn any_mutation_of_a_reply_gives_a_screen_or_an_error() {
    let refusal = json!({"hostedUrl": HOSTED, "messages": widgets()["messages"]});
    let samples = [
        widgets(),
        passkeys(),
        menu(),
        enrolment("Key: GEZD GNBV GY3T QOJQ"),
        refusal,
        json!({"finalizeUrl": "https://id.acme.example/finish", "screen": null}),
    ];
    mutation::check(&INFO, &samples);
}

#[test]
fn every_validator_is_checked_before_sending() {
    let cases = [
        ("attributes.name.nick", "", "This field is required."),
        ("attributes.name.nick", "ab", "At least 3 characters"),
        (
            "attributes.name.nick",
            "abcdefghijklm",
            "At most 12 characters",
        ),
        (
            "attributes.name.nick",
            "ab1",
            "This is not in the expected format.",
        ),
        ("attributes.name.nick", "abc", ""),
        ("attributes.phone", "", ""),
        ("local.phrase", "Ab1!", "At least 8 characters"),
        ("local.phrase", "abcdef1!", "An uppercase letter"),
        ("local.phrase", "ABCDEF1!", "A lowercase letter"),
        ("local.phrase", "Abcdefg!", "A digit"),
        ("local.phrase", "Abcdefg1", "A symbol"),
        (
            "local.phrase",
            "Abbbcd1!",
            "At most 2 equal characters in a row",
        ),
        ("local.phrase", "Abc4321!", "At most 3 digits in sequence"),
        ("local.phrase", "Abcdef1<", "None of these: <>"),
        ("local.phrase", "Abbc123!", ""),
        ("local.pin", "012", "Exactly 4 digits"),
        ("attributes.born", "1899-12-31", "Not before 1900-01-01"),
        ("attributes.born", "2021-01-01", "Not after 2020-12-31"),
        ("attributes.born", "2020-12-31", ""),
    ];
    let mut draft = Draft::new(draw(&widgets())).unwrap();
    for (path, answer, problem) in cases {
        let id = find(draft.screen(), path);
        draft.set(id, answer.into());
        assert_eq!(draft.problem(id).unwrap_or_default(), problem, "{answer}");
    }
    let topics = find(draft.screen(), "attributes.topics");
    for (pick, problem) in [("a", "Choose at least 1."), ("b", ""), ("c", "")] {
        assert_eq!(draft.problem(topics).unwrap_or_default(), problem);
        draft.set_word(topics, pick).unwrap();
    }
    assert_eq!(draft.problem(topics).unwrap(), "Choose at most 2.");
}

#[test]
fn enter_presses_the_steps_own_submit_button_wherever_the_reply_lists_it() {
    for (reply, label) in [(widgets(), "Save"), (passkeys(), "Next")] {
        let draft = Draft::new(draw(&reply)).unwrap();
        let button = draft.first_button(draft.main_form().unwrap()).unwrap();
        assert_eq!(draft.field(button).unwrap().label, label);
    }
}

#[test]
fn a_partial_reply_keeps_the_form_and_replaces_its_messages() {
    let mut state = StepState::default();
    state.apply_reply(&widgets());
    let messages = json!({"customerInput": {
        "local.pin": {"type": "error", "text": "Wrong PIN."},
        "absent": {"type": "info", "text": "Two tries left."},
    }});
    let outcome =
        state.apply_reply(&json!({"hostedUrl": HOSTED, "forms": null, "messages": messages}));
    assert!(matches!(outcome, ReplyOutcome::Show));

    let screen = screen::page(&state).screen;
    assert_eq!(screen.summary(), "Two tries left.\nWrong PIN.");
    assert_eq!(screen.messages[0].level, Level::Info);
    let pin = screen.field(find(&screen, "local.pin")).unwrap();
    assert_eq!(pin.messages[0].text, "Wrong PIN.");
    assert_eq!(screen.branding.name.unwrap(), "Acme");
}

#[test]
fn only_a_bare_hosted_url_sends_the_login_to_the_browser() {
    let mut state = StepState::default();
    assert!(matches!(state.apply_reply(&widgets()), ReplyOutcome::Show));
    let wiped = json!({"hostedUrl": HOSTED, "messages": {}});
    assert!(matches!(state.apply_reply(&wiped), ReplyOutcome::Show));
    let bare = json!({"hostedUrl": HOSTED, "messages": null});
    assert!(matches!(state.apply_reply(&bare), ReplyOutcome::Browse(_)));
    let done = json!({"hostedUrl": HOSTED, "finalizeUrl": HOSTED});
    assert!(matches!(
        state.apply_reply(&done),
        ReplyOutcome::Finalize(_)
    ));
}

#[test]
fn an_unsupported_widget_offers_the_browser() {
    let offers = |reply: &Value| draw(reply).form_for(Purpose::Browser).is_some();
    assert!(!offers(&widgets()));
    let mut missing = widgets();
    missing["layout"]["items"][0]["widgetId"] = "absent".into();
    assert!(offers(&missing));

    let captcha = step("identifier", json!([{"type": "captcha"}]));
    assert!(offers(&captcha));
    let draft = Draft::new(draw(&captcha)).unwrap();
    assert_eq!(draft.main_form(), None, "a script must not send it");
    assert!(draft.screen().summary().contains("Captcha"));
}

#[test]
fn passwords_get_their_roles_from_the_whole_form() {
    let roles = |form, ids: &[&str]| {
        let boxes = ids.iter().map(|id| json!({"type": "password", "id": id}));
        let screen = draw(&step(form, boxes.collect()));
        Vec::from_iter(screen.fields().filter_map(|(_, field)| field.role))
    };
    let (old, new) = (Role::Password, Role::NewPassword);
    assert_eq!(roles("password", &["password"]), [old]);
    assert_eq!(roles("stepUp", &["password"]), [old]);
    assert_eq!(roles("passwordEnroll", &["password"]), [new]);
    let change = ["currentPassword", "password", "passwordConfirmation"];
    assert_eq!(roles("change", &change), [old, new, new]);
}

#[test]
fn a_menus_choices_name_their_methods() {
    use Method::{Email, Sms, Totp, Voice, Webauthn};
    let screen = draw(&menu());
    let select = screen.field(find(&screen, "id")).unwrap();
    assert_eq!(select.role, Some(Role::Method));
    let methods = select.choices().iter().map(|choice| &choice.methods[..]);
    // The magic link gets no method, because the code before it already has `Email`.
    assert_eq!(
        Vec::from_iter(methods),
        [&[Totp][..], &[Email], &[], &[Sms], &[Voice], &[Webauthn]]
    );
}

#[test]
fn an_authenticator_key_is_shown_as_a_qr_code() {
    let scanned = |reply: &Value| {
        draw(reply)
            .fields()
            .find_map(|(_, field)| match &field.kind {
                Kind::Qr { content } => Some(content.expose().to_owned()),
                _ => None,
            })
    };
    let link = r#"<a href="otpauth://totp/Acme?secret=GEZDGNBV&amp;digits=8">Add</a>"#;
    assert_eq!(
        scanned(&enrolment(link)).unwrap(),
        "otpauth://totp/Acme?secret=GEZDGNBV&digits=8"
    );
    let spaced = scanned(&enrolment("Your key: GEZD GNBV GY3T QOJQ.")).unwrap();
    assert!(spaced.contains("?secret=GEZDGNBVGY3TQOJQ&"), "{spaced}");
    let shout = json!([{"type": "static", "id": "note", "value": "INCOMPREHENSIBLE"}]);
    assert_eq!(scanned(&step("genericResult", shout)), None);
}

#[test]
fn each_webauthn_button_names_its_ceremony_and_where_the_credential_goes() {
    let mut state = StepState::default();
    state.apply_reply(&passkeys());
    let page = screen::page(&state);
    let draft = Draft::new(page.screen.clone()).unwrap();
    let press = |label| {
        let button = find(&page.screen, label);
        let mut submission = draft.submission(button.form, Some(button)).unwrap();
        let Ok(FormAction::Post(post)) = page.action(&submission) else {
            panic!("{label} posts nothing");
        };
        let key = post.take_pressed(&mut submission.body)?;
        let asked = match &key.ceremony {
            Ok(Ceremony::Get(request)) => json!({"get": request.challenge}),
            Ok(Ceremony::Create(creation)) => json!({"create": creation.request.challenge}),
            Err(_) => json!("malformed"),
        };
        Some(json!([asked, key.path(), submission.body.expose()]))
    };
    assert_eq!(press("Next"), None);
    let expected = [
        (
            "Use a passkey",
            json!([{"get": [1, 2, 3]}, ["passkey"], {}]),
        ),
        ("Use your key", json!([{"get": [4, 5]}, ["assertion"], {}])),
        (
            "Create a passkey",
            json!([{"create": [9]}, ["credentialData"], {"target": "Laptop"}]),
        ),
        ("Add a key", json!(["malformed", ["credentialData"], {}])),
    ];
    for (label, outcome) in expected {
        assert_eq!(press(label), Some(outcome));
    }
}

#[test]
fn other_json_is_not_taken_for_a_reply() {
    let others = [
        json!({}),
        json!([]),
        json!({"forms": "none"}),
        json!({"messages": {"type": "array", "value": [{"message": "No."}]}}),
    ];
    for other in others {
        assert!((INFO.preview)(&other).is_err(), "{other}");
    }
}

#[test]
fn length_limits_alone_do_not_give_the_new_password_role() {
    for (form, least) in [("identifier", 8), ("stepUp", 1)] {
        let validator = json!({"minLength": least, "maxLength": 256});
        let widget = json!({"type": "password", "id": "password", "validator": validator});
        let screen = draw(&step(form, json!([widget])));
        assert_eq!(
            screen.forms[0].fields[0].role,
            Some(Role::Password),
            "{form}"
        );
    }
}

#[test]
fn the_last_reply_says_that_the_sign_in_was_accepted() {
    let screen = draw(&json!({"finalizeUrl": "https://id.acme.example/finish"}));
    assert_eq!(screen.summary(), "Strivacity has accepted the sign-in.");
}

#[test]
fn a_layout_that_names_a_missing_widget_says_which() {
    let mut reply = step("identifier", json!([]));
    reply["layout"] = json!({"formId": "identifier", "widgetId": "captcha"});
    assert!(draw(&reply).summary().ends_with("needs a browser: Captcha"));
}

#[test]
fn an_inputs_hints_pick_its_kind_role_and_help() {
    let read = |mut widget: Value| {
        (widget["type"], widget["id"]) = ("input".into(), "local.value".into());
        let field = draw(&step("customerInput", json!([widget]))).forms[0].fields[0].clone();
        (field.kind, field.role, field.help.unwrap_or_default())
    };
    let hint = |name| json!({"render": {"autocompleteHint": name}});
    let (code, masked) = (
        Kind::Passcode { length: None },
        Kind::Password { meter: false },
    );
    for (widget, kind, role, help) in [
        (hint("username"), Kind::Input, Some(Role::Username), ""),
        (hint("one-time-code"), code.clone(), Some(Role::Otp), ""),
        (hint("smsOTPCode"), code, Some(Role::Otp), ""),
        (hint("new-password"), masked, Some(Role::NewPassword), ""),
        (hint("nickname"), Kind::Input, None, ""),
        (json!({"inputmode": "tel"}), Kind::Phone, None, ""),
        (
            json!({"inputmode": "numeric"}),
            Kind::Input,
            None,
            "A number.",
        ),
        (
            json!({"inputmode": "email"}),
            Kind::Input,
            None,
            "An email address.",
        ),
        (
            json!({"inputmode": "email", "label": "E-mail"}),
            Kind::Input,
            None,
            "",
        ),
    ] {
        assert_eq!(read(widget), (kind, role, help.into()));
    }
}

#[test]
fn the_browser_is_offered_for_biometrics_but_not_for_a_security_key() {
    let asking = |kind| {
        let widget = json!({"type": "webauthnLogin", "id": "assertion", "authenticatorType": kind});
        draw(&json!({"hostedUrl": HOSTED, "forms": [{"id": "mfa", "widgets": [widget]}]}))
    };
    let (reader, key) = (asking("deviceBiometrics"), asking("securityKey"));
    assert!(reader.form_for(Purpose::Browser).is_some());
    assert!(reader.summary().contains("fingerprint"));
    assert_eq!(key.form_for(Purpose::Browser), None);
    assert_eq!(key.forms[0].fields[0].label, "Security key");
}

#[test]
fn an_image_is_drawn_as_a_qr_code_or_else_the_browser_is_offered() {
    let service = "https://qr.example/?data=otpauth%3A%2F%2Ftotp%2FAcme%3Fsecret%3DGEZDGNBV";
    let screen = draw(&enrolment(&format!("<img src='{service}'>")));
    assert!(matches!(screen.forms[0].fields[0].kind, Kind::Qr { .. }));
    assert!(
        screen.forms[0].fields[1]
            .label
            .starts_with("Setup key: GEZD")
    );
    assert_eq!(screen.form_for(Purpose::Browser), None);

    for (html, is_offered) in [
        ("<IMG src='https://cdn.example/qr.png'>", true),
        (
            "<img alt='QR code' src='data:image/svg+xml;base64,AAAA'>",
            true,
        ),
        ("<img alt='' src='https://cdn.example/logo.png'>", false),
    ] {
        let screen = draw(&enrolment(html));
        assert_eq!(
            screen.form_for(Purpose::Browser).is_some(),
            is_offered,
            "{html}"
        );
        assert_eq!(screen.form_for(Purpose::Main), Some(0));
    }
}

#[test]
fn an_error_key_is_shown_as_a_sentence() {
    for (key, words) in [
        ("clientMismatch", "another application"),
        ("invalidRedirectUri", "allowed callback URLs"),
        ("someNewFailure", "Some new failure."),
    ] {
        let said = draw(&json!({"errorKey": key})).summary();
        assert!(said.contains(words) && !said.contains(key), "{said}");
    }
}
