//! Property tests: invariants that hold for any input.

use futures_util::FutureExt as _;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;

use super::plain::Conversation;
use super::{Harness, harness, samples, sent, setup, theme};
use crate::base::source::AnswerSources;
use crate::flow::{Intent, ScreenChange, ask};
use crate::form::{Draft, Field, Kind, Screen, ScreenCause};
use crate::ui::script::{Answers, Script};
use crate::ui::terminal::Size;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "<enter>", "<tab>", "<backtab>", "<esc>", "<up>", "<down>", "<left>", "<right>", "<home>", "<end>",
    "<pgup>", "<pgdn>", "<backspace>", "<delete>", "<ctrl+w>", "<ctrl+u>", "<ctrl+k>", "<alt+b>", "<alt+d>",
    "<ctrl+r>", "<ctrl+o>", "<ctrl+t>", "<ctrl+y>", "2", " ", "a", "7", "m", "語", "\u{301}", "👩‍👩‍👧", "\u{202e}", "\u{fe0f}", "لا",
];
const LINES: &[&str] = &[
    "",
    "?",
    "1",
    "2",
    "4",
    "9",
    "-",
    "*",
    "y",
    "1 2",
    "047113",
    "1990-01-31",
];
const CHOICES: [&str; 4] = ["North", "East", "South", "West"];

#[derive(Clone, Debug)]
enum Event {
    Key(&'static str),
    Paste(String),
    Resize(u16, u16),
    Aside(String),
    /// A poll returns the sample screen at this index.
    Poll(usize),
}

fn sample() -> impl Strategy<Value = usize> {
    0..samples::all().len()
}

fn screen(sample: usize) -> Screen {
    samples::all().swap_remove(sample).1
}

fn event() -> impl Strategy<Value = Event> {
    prop_oneof![
        20 => select(KEYS).prop_map(Event::Key),
        2 => "(?s).{0,90}".prop_map(Event::Paste),
        3 => (1..130_u16, 1..50_u16).prop_map(|(width, height)| Event::Resize(width, height)),
        1 => "(https://)?.{0,90}".prop_map(Event::Aside),
        1 => sample().prop_map(Event::Poll),
    ]
}

/// One answer, and how it is given to each front end.
#[derive(Clone, Debug)]
struct GeneratedAnswer {
    kind: Kind,
    keys: String,
    line: String,
    words: Vec<String>,
}

fn given() -> impl Strategy<Value = GeneratedAnswer> {
    let typed = |kind: Kind, pattern: &'static str| {
        pattern.prop_map(move |text| GeneratedAnswer {
            kind: kind.clone(),
            keys: text.clone(),
            line: text.clone(),
            words: vec![text],
        })
    };
    let choices = || samples::choices(&CHOICES);
    let one = (0..CHOICES.len(), any::<bool>()).prop_map(move |(at, dropdown)| GeneratedAnswer {
        kind: Kind::Select {
            choices: choices(),
            dropdown,
        },
        keys: "<down>".repeat(at),
        line: (at + 1).to_string(),
        words: vec![CHOICES[at].into()],
    });
    let several = subsequence(vec![0, 1, 2, 3], 1..=4).prop_map(move |chosen| GeneratedAnswer {
        kind: Kind::MultiSelect { choices: choices() },
        keys: (chosen.iter())
            .map(|&at| format!("<home>{} ", "<down>".repeat(at)))
            .collect(),
        line: chosen.iter().map(|at| format!("{},", at + 1)).collect(),
        words: chosen.iter().map(|&at| CHOICES[at].into()).collect(),
    });
    let tick = Just(GeneratedAnswer {
        kind: Kind::Checkbox,
        keys: " ".into(),
        line: "yes".into(),
        words: vec!["true".into()],
    });
    prop_oneof![
        typed(Kind::Input, " ?[a-zé語][a-z@. ]{0,8}"),
        typed(Kind::Password { meter: true }, "[ -;?é語]{1,12}"),
        typed(Kind::Passcode { length: Some(6) }, "[0-9]{3}[ -]?[0-9]{3}"),
        typed(Kind::Phone, r"\+[0-9]{2} \(0\) [0-9]{3}-[0-9]{3}"),
        typed(Kind::Date, "2[0-8](\\.0[1-9]\\.| March )19[0-9]{2}"),
        one,
        several,
        tick,
    ]
}

/// Answers the screen with a script. The answers go in the config, because `--set` rejects passwords.
fn scripted(screen: Screen, given: &[GeneratedAnswer]) -> (Draft, Intent) {
    let answers = given.iter().enumerate();
    let answers = answers.map(|(at, given)| (format!("group.f{at}"), given.words.clone().into()));
    let answers: AnswerSources = toml::Table::from_iter(answers).try_into().unwrap();
    let mut script = Script::new(Answers::new(&[], None, &answers, Default::default()));
    let mut draft = Draft::new(screen).unwrap();
    let intent = ask(&mut script, &mut draft, ScreenChange::First).now_or_never();
    (draft, intent.unwrap().unwrap())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_keys_at_any_size_draw_clean_text_within_the_window(
        sample in sample(),
        ascii: bool,
        size in (1..130_u16, 1..50_u16),
        events in prop::collection::vec(event(), 0..30),
    ) {
        let theme = theme(&format!("ascii = {ascii}\nlogo = 'ACME'"));
        let mut harness = Harness::new(&setup(&theme), screen(sample), size.0, size.1);
        for event in events {
            match event {
                Event::Key(key) => _ = harness.press(key),
                Event::Paste(text) => _ = harness.paste(&text),
                Event::Resize(width, height) => harness.size = Size::new(width, height),
                Event::Aside(line) => harness.aside(&line),
                Event::Poll(sample) => harness.receive(screen(sample), ScreenCause::Poll),
            }
            let (frame, Size { width, height }) = (harness.frame(), harness.size);
            prop_assert!((1..=height.into()).contains(&frame.rows.len()));
            for row in &frame.rows {
                prop_assert!(row.line.width() <= width.into(), "{}", row.line);
                prop_assert!(!row.soft_wraps || row.line.width() == usize::from(width));
                prop_assert!(row.line.to_string().chars().all(crate::base::text::is_inline));
            }
            prop_assert!(frame.cursor.is_none_or(|at| at.x < width && usize::from(at.y) < frame.rows.len()));
            for intent in harness.intents.drain(..) {
                prop_assert!(!matches!(intent, Intent::Press(button) if !harness.draft.problems(button).is_empty()));
            }
        }
    }

    #[test]
    fn no_lines_press_a_button_whose_form_has_a_problem(
        sample in sample(),
        lines in prop::collection::vec(prop_oneof![5 => select(LINES).prop_map(String::from), 1 => ".{0,12}"], 0..40),
    ) {
        let mut conversation = Conversation::new(screen(sample));
        for line in lines {
            if let Some(Intent::Press(button)) = conversation.answer(&[&line]).intents.pop() {
                prop_assert_eq!(conversation.draft.problems(button), []);
            }
        }
    }

    #[test]
    fn the_three_front_ends_make_the_same_submission(given in prop::collection::vec(given(), 1..7)) {
        let field = |(at, given): (usize, &GeneratedAnswer)| -> Field {
            samples::field(&format!("group.f{at}"), "Field", given.kind.clone()).required()
        };
        let screen = samples::screen("Form", given.iter().enumerate().map(field), "Send");
        let (mut harness, mut conversation) = (harness(screen.clone()), Conversation::new(screen.clone()));
        for given in &given {
            harness.press(&given.keys).press("<enter>");
            conversation.answer(&[&given.line]);
        }
        let (draft, intent) = scripted(screen, &given);
        let expected = sent(&draft, &[intent]);
        prop_assert_eq!(expected.1["group"].as_object().unwrap().len(), given.len());
        prop_assert_eq!(&sent(&harness.draft, &harness.intents), &expected);
        prop_assert_eq!(&sent(&conversation.draft, &conversation.intents), &expected);
    }
}
