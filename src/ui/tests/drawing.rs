//! What the drawn form looks like.

use ratatui_core::layout::Position;

use super::{HOST, Harness, harness, harness_sized, samples, setup, snapshot, theme};
use crate::form::{Field, Message, ScreenCause};
use crate::ui::terminal::Size;
use crate::ui::{Setup, plain};

/// The frame with its right edge marked, so that a snapshot shows the width.
fn framed(harness: &mut Harness) -> String {
    let (frame, width) = (harness.frame(), usize::from(harness.size.width));
    let rows = frame.rows.iter().map(|row| {
        let padding = " ".repeat(width - row.line.width());
        format!("|{}{padding}|\n", row.line)
    });
    rows.collect()
}

#[test]
fn every_widget_wide_narrow_and_at_the_smallest_size() {
    for (name, screen) in samples::all() {
        let frames = [(80, 40), (40, 40), (30, 10)]
            .map(|(width, height)| framed(&mut harness_sized(screen.clone(), width, height)));
        snapshot(name, &frames.join("\n"));
    }
}

#[test]
fn validation_errors_are_drawn_under_their_inputs() {
    let mut profile = harness_sized(samples::profile(), 60, 40);
    profile.press("<tab><tab><tab>01/02/1990<tab><tab><tab><tab><enter>");
    let frames = [
        framed(&mut profile),
        framed(harness(samples::sign_in()).press("dana<enter><enter>")),
        framed(harness(samples::code()).press("0471<enter>")),
        framed(harness(samples::new_password()).press("Troubadour<enter>")),
        framed(harness(samples::new_password()).press("Tr0ubadour&horse<enter>Tr0<enter>")),
        framed(harness(samples::methods()).press("2")),
    ];
    snapshot("problems", &frames.join("\n"));
}

#[test]
fn widgets_show_answers_as_they_are_entered() {
    let mut profile = harness_sized(samples::profile(), 60, 40);
    profile.press("Dana<enter>李<enter>+45 1234<enter>1 Feb 1990<enter><down>");
    let frames = [
        framed(&mut profile),
        framed(profile.press("<enter> <down><down> ")),
        framed(harness(samples::sign_in()).press("dana<enter>secret<ctrl+r>")),
        framed(harness(samples::methods()).press("<down><enter>")),
        framed(harness(samples::countries()).press("guinea")),
        framed(harness(samples::countries()).press("atlantis")),
        framed(harness(samples::countries()).press("<end>")),
    ];
    snapshot("answers", &frames.join("\n"));
}

#[test]
fn a_refusal_keeps_the_username_and_puts_the_cursor_in_the_emptied_password() {
    let mut harness = harness(samples::sign_in());
    harness.press("dana<enter>wrong<enter>");
    let mut screen = samples::refused(samples::sign_in(), 1, "Wrong password.");
    screen.messages = vec![Message::error("Two tries are left.".into())];
    harness.receive(screen, ScreenCause::Submit(0));
    snapshot("refusal", &framed(&mut harness));
    assert_eq!(harness.frame().cursor, Some(Position::new(13, 3)));
    assert!(!harness.press("r").text().contains("Wrong password."));
}

#[test]
fn a_refusal_is_drawn_under_the_password_wherever_the_server_attached_it() {
    let mut on_screen = samples::sign_in();
    on_screen.messages = vec![Message::error("No.".into())];
    let frames = [on_screen, samples::refused(samples::sign_in(), 1, "No.")].map(|screen| {
        let mut harness = harness(samples::sign_in());
        harness.press("dana<enter>wrong<enter>");
        harness.receive(screen, ScreenCause::Submit(0));
        harness.text()
    });
    assert_eq!(frames[0], frames[1]);
}

#[test]
fn a_name_and_a_password_take_at_most_nine_rows() {
    assert!(harness_sized(samples::sign_in(), 80, 24).frame().rows.len() <= 9);
}

#[test]
fn finished_steps_stay_as_a_trail_and_abandoned_ones_do_not() {
    let mut harness = harness(samples::sign_in());
    let mut frames = Vec::new();
    for (keys, next) in [
        ("dana<enter>secret<enter>", samples::methods()),
        ("3", samples::code()),
        ("<esc>", samples::methods()),
        ("1", samples::code()),
        ("047113<enter>", samples::new_password()),
    ] {
        harness.press(keys).receive(next, ScreenCause::Submit(0));
        frames.push(framed(&mut harness));
    }
    snapshot("trail", &frames.join("\n"));
}

#[test]
fn a_password_is_not_called_accepted_when_the_next_step_has_an_error() {
    let mut harness = harness(samples::sign_in());
    let locked = samples::refused(samples::methods(), 0, "The account is locked.");
    harness.press("dana<enter>secret<enter>");
    harness.receive(locked, ScreenCause::Submit(0));
    assert!(!harness.text().contains("accepted"));
}

#[test]
fn legal_text_shows_on_the_first_step_that_has_it_and_on_no_later_one() {
    let mut harness = harness(samples::profile());
    assert!(harness.text().contains("Copyright Acme"));
    for mut screen in [samples::code(), samples::consent()] {
        screen.branding = samples::profile().branding;
        harness.receive(screen, ScreenCause::Submit(0));
        assert!(!harness.text().contains("Copyright"));
    }
}

#[test]
fn only_a_frame_with_a_secret_in_clear_is_kept_from_the_scrollback() {
    for (name, screen) in samples::all() {
        assert_eq!(
            harness(screen).frame().shows_secret,
            name == "enroll",
            "{name}"
        );
    }
    for text in [
        "Key: GEZDGNBVGY3TQOJQ",
        "GEZD GNBV GY3T QOJQ GEZD",
        "Keep these:\n4417-9920\nab3k-77qz\n1902-8841",
    ] {
        let screen = samples::screen("Note this", [Field::text(text.into())], "Done");
        assert!(harness(screen).frame().shows_secret, "{text}");
    }
    let mut harness = harness(samples::sign_in());
    assert!(harness.press("<tab>pw<ctrl+r>").frame().shows_secret);
    assert!(!harness.press("<ctrl+r>").frame().shows_secret);
}

#[test]
fn the_help_row_names_each_effect_once_and_briefly() {
    let help = |harness: &mut Harness| harness.text().lines().last().unwrap().to_owned();
    let wordy = samples::screen("Check your email", [], "I have opened the link");
    assert_eq!(help(&mut harness(wordy)), "└ enter continue · esc back");
    let capitals = samples::screen("Verify", [], "Send By SMS »");
    assert_eq!(
        help(&mut harness(capitals)),
        "└ enter send by SMS · esc back"
    );
    let mut push = harness_sized(samples::push(None), 80, 24);
    assert_eq!(help(push.press("<tab>")).matches("send again").count(), 1);
}

#[test]
fn a_page_from_another_host_names_that_host_in_both_front_ends() {
    let mut screen = samples::sign_in();
    screen.origin = Some("sso.partner.example".into());
    let mut harness = harness(screen);
    let prompts = plain::render(&setup(&theme("")), &harness.draft);
    for text in [harness.text(), prompts] {
        assert!(
            text.contains("sso.partner.example") && !text.contains(HOST),
            "{text}"
        );
    }
}

#[test]
fn bullet_items_have_a_hanging_indent_and_no_gaps() {
    let texts = ["It may:", "- read all of your private mail", "- send"];
    let screen = samples::screen("Allow?", texts.map(|text| Field::text(text.into())), "Yes");
    let text = harness_sized(screen, 30, 20).text();
    assert!(
        text.contains("│ It may:\n│ - read all of your private\n│   mail\n│ - send\n"),
        "{text}"
    );
}

#[test]
fn a_theme_gives_a_logo_a_title_and_ascii_marks_and_the_tenants_own_wins() {
    let global = theme("title = 'Global'\nlogo = '''\n  /\\\n /--\\ cme\n'''");
    let own = theme("title = 'Acme SSO'\nascii = true");
    let setup = Setup {
        themes: [&global, &own],
        ..setup(&global)
    };
    let frames = [24, 10].map(|height| {
        framed(Harness::new(&setup, samples::new_password(), 60, height).press("Secret"))
    });
    snapshot("theme", &frames.join("\n"));
    for (name, screen) in samples::all() {
        assert!(
            Harness::new(&setup, screen, 120, 90).text().is_ascii(),
            "{name}"
        );
    }
}

#[test]
fn at_the_smallest_size_the_host_the_focus_and_the_keys_stay_in_view() {
    for (name, screen) in samples::all() {
        let mut harness = harness_sized(screen, 30, 10);
        for _ in 0..12 {
            let text = harness.press("<tab>").text();
            let is_usable = text.contains(HOST) && text.contains("▌ ") && text.contains("esc back");
            assert!(is_usable, "{name}:\n{text}");
        }
    }
}

#[test]
fn paging_reaches_both_ends_of_a_long_text() {
    let terms: Vec<_> = (1..=60).map(|n| format!("Clause {n}.")).collect();
    let terms = Field::text(terms.join("\n").into());
    let mut harness = harness_sized(samples::screen("Terms", [terms], "Accept"), 60, 12);
    let mut seen = harness.text();
    assert!(seen.contains("Clause 1.") && seen.contains("pgup/pgdn scroll"));
    for _ in 0..7 {
        seen += &harness.press("<pgdn>").text();
    }
    assert!((1..=60).all(|n| seen.contains(&format!("Clause {n}."))));
    assert!(harness.text().contains("[ Accept ]"));
    assert!(
        harness
            .press(&"<pgup>".repeat(7))
            .text()
            .contains("Clause 1.")
    );
}

#[test]
fn the_cursor_is_placed_by_cells_and_a_long_answer_scrolls_with_it() {
    let mut harness = harness_sized(samples::sign_in(), 30, 20);
    let column = |harness: &mut Harness| harness.frame().cursor.unwrap().x;
    assert_eq!(column(harness.press("日本e\u{301}")), 4 + 5);
    assert_eq!(column(harness.press("<left><left>")), 4 + 2);
    harness.press("<end>").paste(&"語".repeat(40)).press("z");
    assert!(
        harness
            .text()
            .contains(&format!("› …{}z\n", "語".repeat(11)))
    );
    assert_eq!(column(&mut harness), 4 + 24);
    harness.size = Size::new(40, 20);
    assert!(harness.press("<home>").text().contains("› 日本e\u{301}語"));
}

#[test]
fn a_long_link_is_left_whole_for_the_terminal_to_wrap() {
    let frame = harness_sized(samples::browser(), 40, 24).frame();
    let lines = frame.rows.split_inclusive(|row| !row.soft_wraps);
    let mut lines = lines.map(|rows| rows.iter().map(|row| row.line.to_string()));
    assert!(lines.any(|rows| rows.collect::<String>() == samples::address()));
}

#[test]
fn a_number_that_a_later_poll_brings_is_shown_at_once() {
    let mut harness = harness_sized(samples::push(None), 30, 10);
    harness.press("<tab><tab>");
    harness.receive(samples::push(Some("42")), ScreenCause::Poll);
    let text = harness.text();
    assert!(
        text.contains("│   42") && text.contains("▌ Use another method"),
        "{text}"
    );
}

#[test]
fn a_small_window_drops_older_asides_and_keeps_the_newest() {
    let frames = [(60, 24), (30, 10)].map(|(width, height)| {
        let mut harness = harness_sized(samples::code(), width, height);
        harness.aside("Every password is demo-password.");
        harness.aside("SMS: code 047113");
        framed(&mut harness)
    });
    snapshot("asides", &frames.join("\n"));
}
