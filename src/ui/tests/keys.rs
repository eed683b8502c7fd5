//! What keys do in the drawn form.

use serde_json::{Value, json};

use super::{Harness, harness, samples, sent};
use crate::flow::Intent;
use crate::form::{Field, FieldId, Kind, Path, Role, ScreenCause};

const USERNAME: FieldId = FieldId { form: 0, field: 0 };

#[track_caller]
fn body(harness: &Harness) -> Value {
    sent(&harness.draft, &harness.intents).1
}

#[track_caller]
fn form(harness: &Harness) -> String {
    sent(&harness.draft, &harness.intents).0
}

#[test]
fn enter_alone_signs_in() {
    let mut harness = harness(samples::sign_in());
    harness.press("dana<enter>@a b$!\"é <enter>");
    let expected = json!({"username": "dana", "password": "@a b$!\"é "});
    assert_eq!(body(&harness), expected);
}

#[test]
fn readline_keys_edit_by_grapheme_and_word() {
    for (keys, expected) in [
        ("<ctrl+a>X<ctrl+e>Y", "Xone two.threeY"),
        ("<home><ctrl+f><ctrl+f><ctrl+b>X", "oXne two.three"),
        ("<alt+b><alt+b>X<alt+f>Y", "one XtwoY.three"),
        ("<ctrl+left>X<home><ctrl+right>Y", "oneY two.Xthree"),
        ("<ctrl+w>", "one "),
        ("<alt+backspace>", "one two."),
        ("<home><alt+d><ctrl+d><delete>", "wo.three"),
        ("<left><ctrl+u>", "e"),
        ("<alt+b><ctrl+k>", "one two."),
        ("<ctrl+h><backspace>", "one two.thr"),
        ("e\u{301}👩‍👩‍👧<backspace><backspace>", "one two.three"),
        ("<ctrl+g><ctrl+t><alt+x>", "one two.three"),
    ] {
        let mut harness = harness(samples::sign_in());
        harness.press("one two.three").press(keys);
        assert_eq!(harness.draft.answer(USERNAME).text(), expected, "{keys}");
    }
}

#[test]
fn a_pasted_line_break_neither_joins_the_value_nor_moves_on() {
    let mut harness = harness(samples::sign_in());
    harness
        .paste("dana\r\n")
        .press("!<enter>")
        .paste(" pw\t \r\n");
    assert_eq!(harness.intents, []);
    let expected = json!({"username": "dana!", "password": " pw\t "});
    assert_eq!(body(harness.press("<enter>")), expected);
}

#[test]
fn a_second_pasted_line_goes_to_the_password_or_nowhere() {
    for pasted in ["dana\r\nhunter2\r\n", "\ndana\rhunter2", "dana\thunter2"] {
        let mut harness = harness(samples::sign_in());
        assert!(!harness.paste(pasted).text().contains("hunter2"));
        let expected = json!({"username": "dana", "password": "hunter2"});
        assert_eq!(body(harness.press("<enter>")), expected, "{pasted:?}");
    }
    for screen in [samples::profile(), samples::code(), samples::countries()] {
        let text = harness(screen).paste("dana\nhunter2").text();
        assert!(
            !text.contains("hunter2") && text.contains("left out"),
            "{text}"
        );
    }
}

#[test]
fn a_digit_chooses_from_a_short_list_and_filters_a_long_one() {
    assert_eq!(
        body(harness(samples::methods()).press("3")),
        json!({"method": "email"})
    );
    let expected = json!({"method": "phone", "channel": "call"});
    assert_eq!(body(harness(samples::methods()).press("22")), expected);
    assert_eq!(harness(samples::methods()).press("70").intents, []);
    let mut countries = harness(samples::countries());
    assert_eq!(body(countries.press("250<enter>"))["country"], 250);
}

#[test]
fn esc_leaves_a_follow_up_question_before_it_leaves_the_step() {
    let mut harness = harness(samples::methods());
    assert_eq!(harness.press("2<esc>").intents, []);
    assert!(!harness.press("<down>").text().contains("Send by"));
    assert_eq!(harness.press("<esc>").intents, [Intent::Back]);
}

#[test]
fn a_menu_of_one_is_a_button() {
    let only = Field::select(Path::key("by"), "By".into(), samples::choices(&["Email"]));
    let mut harness = harness(samples::screen("Verify", [only.required()], "Next"));
    let text = harness.text();
    assert!(
        text.contains("▌ [ Email ]") && !text.contains("Next"),
        "{text}"
    );
    assert_eq!(body(harness.press("<enter>")), json!({"by": "email"}));
}

#[test]
fn a_code_of_unknown_length_has_six_slots_and_takes_more_digits() {
    let code = samples::field("code", "Code", Kind::Passcode { length: None });
    let mut harness = harness(samples::screen("Code", [code.role(Role::Otp)], "Verify"));
    assert!(harness.press("04").text().contains("0 4 ·  · · ·"));
    assert_eq!(
        body(harness.press("711399<enter>")),
        json!({"code": "04711399"})
    );
}

#[test]
fn a_code_may_be_pasted_with_spaces_and_keeps_its_zeros() {
    let mut harness = harness(samples::code());
    assert!(harness.paste("047 - 113").text().contains("0 4 7  1 1 3"));
    assert_eq!(body(harness.press("<enter>")), json!({"code": "047113"}));
}

#[test]
fn a_paste_past_the_limit_is_refused_whole() {
    let mut harness = harness(samples::sign_in());
    let text = harness.press("dana").paste(&"x".repeat(20_000)).text();
    assert!(text.contains("! At most 16384 characters"), "{text}");
    assert_eq!(harness.draft.answer(USERNAME).text(), "dana");
}

#[test]
fn a_revealed_password_is_hidden_again_on_leaving_and_on_sending() {
    for keys in ["<ctrl+r>", "<tab>", "<enter>"] {
        let mut harness = harness(samples::sign_in());
        assert!(
            !harness
                .press("dana<enter>hunter2")
                .text()
                .contains("hunter2")
        );
        assert!(harness.press("<ctrl+r>").text().contains("hunter2"));
        assert!(!harness.press(keys).text().contains("hunter2"), "{keys}");
    }
}

#[test]
fn a_validation_error_blocks_submitting_and_clears_on_the_next_key() {
    let mut harness = harness(samples::code());
    assert!(
        harness
            .press("12<enter>")
            .text()
            .contains("! Exactly 6 digits")
    );
    assert_eq!(harness.intents, []);
    assert!(!harness.press("3").text().contains('!'));
}

#[test]
fn a_validation_error_does_not_block_another_forms_link() {
    let mut harness = harness(samples::code());
    assert_eq!(form(harness.press("12<tab><tab><enter>")), "resend");
}

#[test]
fn typing_replaces_a_remembered_username_and_an_arrow_keeps_it() {
    for (keys, expected) in [("lee", "lee"), ("<right>h", "danah")] {
        let mut screen = samples::sign_in();
        screen.forms[0].fields[0].preset = "dana".into();
        let mut harness = harness(screen);
        harness.press("<backtab>").press(keys);
        assert_eq!(harness.draft.answer(USERNAME).text(), expected);
    }
}

#[test]
fn a_list_is_narrowed_by_typing_and_esc_clears_that_before_it_goes_back() {
    for (keys, expected) in [
        ("in<enter>", json!("india")),
        ("GUINEA<enter>", json!("guinea")),
        ("nowhere<enter><esc><down><enter>", json!("guinea-bissau")),
        ("<pgdn><pgdn><up><enter>", json!(20)),
    ] {
        let mut harness = harness(samples::countries());
        assert_eq!(body(harness.press(keys))["country"], expected, "{keys}");
    }
    let mut harness = harness(samples::countries());
    assert_eq!(harness.press("in<esc><esc>").intents, [Intent::Back]);
}

#[test]
fn a_choice_brings_up_the_field_that_depends_on_it() {
    let mut harness = harness(samples::methods());
    harness.press("<down><enter><down><enter>");
    assert_eq!(
        body(&harness),
        json!({"method": "phone", "channel": "call"})
    );
}

#[test]
fn during_a_push_enter_sends_nothing_and_letters_are_shortcuts() {
    assert_eq!(harness(samples::push(None)).press("<enter> x").intents, []);
    assert_eq!(form(harness(samples::push(None)).press("r")), "resend");
    assert_eq!(form(harness(samples::push(None)).press("m")), "other");
    assert_eq!(harness(samples::code()).press("<tab>rm").intents, []);
}

#[test]
fn arrows_choose_between_buttons_on_one_row() {
    let mut harness = harness(samples::consent());
    assert_eq!(
        body(harness.press("<right><enter>")),
        json!({"consent": false})
    );
}

#[test]
fn a_poll_leaves_the_text_and_the_cursor_alone() {
    let mut harness = harness(samples::code());
    harness.press("04713<left>");
    let mut polled = samples::code();
    polled.forms[0].fields.remove(0);
    harness.receive(polled, ScreenCause::Poll);
    assert_eq!(body(harness.press("9<enter>")), json!({"code": "047193"}));
}
