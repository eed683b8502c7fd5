use jiff::civil::date;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::*;

const fn id(form: usize, field: usize) -> FieldId {
    FieldId { form, field }
}

fn field(path: &str, kind: Kind) -> Field {
    Field::new(Path::dotted(path), "Label".into(), kind)
}

fn password(path: &str) -> Field {
    field(path, Kind::Password { meter: false })
}

fn form(fields: impl IntoIterator<Item = Field>) -> Form {
    fields
        .into_iter()
        .fold(Form::new("form", Purpose::Main), Form::with)
        .with(Field::submit("Go".into()))
}

fn draft(fields: impl IntoIterator<Item = Field>) -> Draft {
    Draft::new(Screen::default().with(form(fields))).unwrap()
}

fn choices(values: &[&str]) -> Vec<Choice> {
    values
        .iter()
        .map(|value| Choice::new(*value, value.to_uppercase().into()))
        .collect()
}

fn body(draft: &Draft) -> Value {
    draft.submission(0, None).unwrap().body.expose().clone()
}

fn problem(field: Field, typed: &str) -> Option<String> {
    let mut draft = draft([field]);
    draft.set_word(id(0, 0), typed).unwrap();
    draft.problem(id(0, 0)).map(|problem| problem.to_string())
}

fn sent(kind: Kind, typed: &str) -> Value {
    let mut draft = draft([field("x", kind)]);
    draft.set_word(id(0, 0), typed).unwrap();
    body(&draft)["x"].clone()
}

#[test]
fn paths_nest_presets_are_echoed_and_untouched_fields_are_left_out() {
    let mut draft = draft([
        field("address.city", Kind::Input),
        Field::hidden(Path::dotted("address.verified"), false),
        Field::hidden(Path::key("scopes").join("okta.users.read"), true),
        field("nickname", Kind::Input),
        field("remember", Kind::Checkbox),
        field(
            "tags",
            Kind::MultiSelect {
                choices: choices(&["a"]),
            },
        ),
    ]);
    draft.set_word(id(0, 0), " Oslo ").unwrap();
    let expected = json!({"address": {"city": "Oslo", "verified": false}, "scopes": {"okta.users.read": true}, "tags": []});
    assert_eq!(body(&draft), expected);
}

#[test]
fn only_the_chosen_options_fields_are_sent() {
    let when = |choice| When { field: 0, choice };
    let mut draft = draft([
        Field::select(Path::key("via"), "Via".into(), choices(&["mail", "phone"])).unsent(),
        Field::hidden(Path::dotted("via.id"), "m1").when(when(0)),
        Field::hidden(Path::dotted("via.id"), "p1").when(when(1)),
        field("via.number", Kind::Phone).required().when(when(1)),
    ]);
    draft.set_word(id(0, 0), "#1").unwrap();
    assert_eq!(draft.problems(id(0, 4)).len(), 1);
    draft.set_word(id(0, 3), "+1 555 0100").unwrap();
    assert_eq!(
        body(&draft),
        json!({"via": {"id": "p1", "number": "+15550100"}})
    );
    draft.set_word(id(0, 0), "MAIL").unwrap();
    assert_eq!(body(&draft), json!({"via": {"id": "m1"}}));
}

#[test]
fn typed_text_is_normalized_but_a_password_is_not() {
    let code = || Kind::Passcode { length: None };
    assert_eq!(sent(code(), " 012 3-45"), "012345");
    assert_eq!(sent(code(), "०१२\u{200b}３４５"), "012345");
    assert_eq!(sent(Kind::Phone, "\u{202a}+45 12 34\u{202c}"), "+451234");
    assert_eq!(sent(code(), "ab-cd 12 "), "ab-cd 12");
    assert_eq!(sent(Kind::Phone, "+44 (0)20 7946-0000"), "+442079460000");
    assert_eq!(sent(Kind::Phone, "(555) 010.0199 x12"), "5550100199x12");
    assert_eq!(
        sent(Kind::Password { meter: false }, "@a b$!\"é "),
        "@a b$!\"é "
    );
}

#[test]
fn dates_are_read_in_the_usual_spellings_and_never_guessed() {
    for typed in [
        "2024-03-25",
        "2024/3/25",
        "25.03.2024",
        "3/25/2024",
        "25 Mar 2024",
        "March 25th, 2024",
        "20240325",
        "25 de mar. de 2024",
        "२५/३/२०२४",
    ] {
        assert_eq!(sent(Kind::Date, typed), "2024-03-25", "{typed}");
    }
    assert_eq!(sent(Kind::Date, "July 4, 2024"), "2024-07-04");
    let problem = |typed| problem(field("x", Kind::Date), typed);
    assert_eq!(
        problem("01/02/2024").unwrap(),
        "Do you mean 2024-02-01 or 2024-01-02? Type it that way."
    );
    assert_eq!(problem("02/02/2024"), None);
    assert!(problem("2023-02-29").is_some() && problem("1/2/24").is_some());
}

#[test]
fn each_rule_passes_at_its_bound_and_fails_past_it() {
    let excludes = Rule::Excludes {
        says: "Not your name".into(),
        parts: vec!["Dana".into()],
    };
    for (rule, good, bad, wording) in [
        (Rule::MinLength(3), "äöü", "äö", "At least 3 characters"),
        (Rule::MaxLength(2), "äö", "abc", "At most 2 characters"),
        (Rule::Digits(3), "012", "01a", "Exactly 3 digits"),
        (
            Rule::Pattern("^a+$".into()),
            "aa",
            "ab",
            "This is not in the expected format.",
        ),
        (
            Rule::Contains(Class::Uppercase, 1),
            "aÉ",
            "aé",
            "An uppercase letter",
        ),
        (
            Rule::Contains(Class::Digit, 2),
            "1a2",
            "1a",
            "At least 2 digits",
        ),
        (
            Rule::Classes(3),
            "aA1",
            "aA",
            "3 of these: lowercase, uppercase, digit, symbol",
        ),
        (
            Rule::MaxRepeated(2),
            "aabaa",
            "abbb",
            "At most 2 equal characters in a row",
        ),
        (
            Rule::MaxSequence(3),
            "123a321",
            "x0987",
            "At most 3 digits in sequence",
        ),
        (Rule::Forbids("<>".into()), "ab", "a>", "None of these: <>"),
        (excludes, "dan", "xDANAx", "Not your name"),
        (
            Rule::NotBefore(date(2020, 1, 2)),
            "2020-01-02",
            "2020-01-01",
            "Not before 2020-01-02",
        ),
        (
            Rule::NotAfter(date(2020, 1, 2)),
            "2020-01-02",
            "2020-01-03",
            "Not after 2020-01-02",
        ),
    ] {
        assert_eq!(
            problem(password("x").rule(rule.clone()), good),
            None,
            "{rule:?}"
        );
        assert_eq!(
            problem(password("x").rule(rule), bad).as_deref(),
            Some(wording)
        );
    }
}

#[test]
fn an_unsupported_or_too_costly_pattern_is_left_to_the_server() {
    for pattern in ["(?=b)", "((a{999}){999}){999}"] {
        assert_eq!(
            problem(
                field("x", Kind::Input).rule(Rule::Pattern(pattern.into())),
                "c"
            ),
            None
        );
    }
}

#[test]
fn a_confirmation_must_match_and_is_not_sent() {
    let mut draft = draft([password("new"), password("new").confirmation()]);
    draft.set(id(0, 0), "secret".into());
    assert_eq!(draft.problem(id(0, 1)).unwrap(), "The two do not match.");
    draft.set(id(0, 1), "secret".into());
    assert_eq!(
        (draft.problem(id(0, 1)), body(&draft)),
        (None, json!({"new": "secret"}))
    );
}

#[test]
fn a_refusal_keeps_the_username_and_a_poll_keeps_everything() {
    let fields = || [field("user", Kind::Input), password("pass")];
    let mut draft = draft(fields());
    let again = draft.screen().clone();
    draft.set(id(0, 0), "dana".into());
    draft.set(id(0, 1), "half-typed".into());
    let failed = Screen {
        messages: vec![Message::error("Wrong".into())],
        ..again.clone()
    };
    assert!(draft.advance(failed, ScreenCause::Local).unwrap());

    let shifted = Screen::default().with(form(
        [Field::callout("47".into())].into_iter().chain(fields()),
    ));
    assert!(draft.advance(shifted, ScreenCause::Poll).unwrap());
    assert_eq!(body(&draft), json!({"user": "dana", "pass": "half-typed"}));
    assert!(draft.screen().has_error());

    assert!(draft.advance(again, ScreenCause::Submit(0)).unwrap());
    assert_eq!(body(&draft), json!({"user": "dana"}));
    assert!(!draft.screen().has_error());
}

#[test]
fn a_folded_form_is_a_link_until_it_takes_over_the_screen() {
    let menu =
        form([Field::select(Path::key("m"), "M".into(), choices(&["a"]))]).folded("Other".into());
    let mut draft = Draft::new(
        Screen::new("Code".into())
            .with(form([password("x")]))
            .with(menu),
    )
    .unwrap();
    assert_eq!(draft.layout().fields(), [id(0, 0), id(0, 1), id(1, 2)]);
    draft.unfold(Some(1));
    assert_eq!(draft.layout().fields(), [id(1, 0), id(1, 1)]);
    assert_eq!(
        (draft.title().as_str(), draft.main_form()),
        ("Other", Some(1))
    );
}

#[test]
fn a_layout_cannot_lose_repeat_or_invent_a_field() {
    let mut screen = Screen::default().with(form([password("a"), password("b")]));
    screen.layout = Some(Layout::Horizontal(
        [id(0, 1), id(0, 1), id(7, 7)].map(Layout::Field).into(),
    ));
    assert_eq!(
        Draft::new(screen).unwrap().layout().fields(),
        [id(0, 1), id(0, 0), id(0, 2)]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn paths_nest_without_loss_or_are_refused_as_a_conflict(paths in prop::collection::vec("[abc](\\.[abc]){0,2}", 1..6)) {
        let draft = draft(paths.iter().zip(0..).map(|(path, n)| Field::hidden(Path::dotted(path), n)));
        let covers = |a: &String, b: &String| format!("{b}.").starts_with(&format!("{a}."));
        let collides = paths.iter().enumerate().any(|(at, a)| paths[..at].iter().any(|b| covers(a, b) || covers(b, a)));
        prop_assert_eq!(draft.submission(0, None).is_err(), collides);
        if !collides {
            for (path, n) in paths.iter().zip(0..) {
                prop_assert_eq!(body(&draft).pointer(&format!("/{}", path.replace('.', "/"))).cloned(), Some(json!(n)));
            }
        }
    }
}

#[test]
fn a_name_looks_secret_by_its_words_and_not_by_letters_inside_them() {
    let secret = ["userpassword", "accessToken", "badge.pin", "API_KEY"];
    assert_eq!(secret.map(super::looks_secret), [true; 4]);
    let plain = ["shippingAddress", "passportNumber", "keyboard"];
    assert_eq!(plain.map(super::looks_secret), [false; 3]);
}
