//! Tests of the output of line prompts, and of how they handle each input line.

use serde_json::{Value, json};

use super::{qr, samples, sent, setup, snapshot, theme};
use crate::flow::{Intent, ScreenChange};
use crate::form::{Draft, Screen, ScreenCause};
use crate::ui::plain::{self, Dialog, DialogStep};

/// Drives a dialog and records a transcript, as a terminal that echoed everything would show it.
pub(crate) struct Conversation {
    pub draft: Draft,
    pub intents: Vec<Intent>,
    dialog: Dialog,
    transcript: String,
    lead: Vec<String>,
}

impl Conversation {
    pub(crate) fn new(screen: Screen) -> Self {
        let mut conversation = Self {
            draft: Draft::new(screen).unwrap(),
            intents: Vec::new(),
            dialog: Dialog::new(&setup(&theme("")), true),
            transcript: String::new(),
            lead: Vec::new(),
        };
        conversation
            .dialog
            .on_screen(&conversation.draft, ScreenChange::New);
        conversation
    }

    pub(crate) fn answer(&mut self, lines: &[&str]) -> &mut Self {
        let mut lines = lines.iter();
        loop {
            let step = self.dialog.next_step(&self.draft);
            let said = self.dialog.take_lines();
            self.write(&said);
            if let DialogStep::Done(intent) = step {
                self.intents.push(intent);
            }
            let (DialogStep::Ask(prompt), Some(line)) = (step, lines.next()) else {
                return self;
            };
            if prompt.lead != self.lead {
                self.write(&prompt.lead);
                self.lead = prompt.lead;
            }
            self.write(&[prompt.question + line]);
            self.dialog.reply(&mut self.draft, line.as_bytes());
        }
    }

    fn receive(&mut self, screen: Screen, cause: ScreenCause) -> &mut Self {
        assert!(self.draft.advance(screen, cause).unwrap());
        let change = match cause {
            ScreenCause::Submit(_) => ScreenChange::Again,
            _ => ScreenChange::Updated,
        };
        self.intents.clear();
        self.dialog.on_screen(&self.draft, change);
        self.answer(&[])
    }

    fn write(&mut self, lines: &[String]) {
        for line in lines {
            self.transcript += &format!("{}\n", line.trim_end());
        }
    }

    #[track_caller]
    fn form(&self) -> String {
        sent(&self.draft, &self.intents).0
    }

    #[track_caller]
    fn body(&self) -> Value {
        sent(&self.draft, &self.intents).1
    }
}

#[test]
fn every_widget_as_prompts() {
    let theme = theme("");
    let render = |(_, screen)| plain::render(&setup(&theme), &Draft::new(screen).unwrap());
    let screens: Vec<_> = samples::all().into_iter().map(render).collect();
    snapshot("plain", &screens.join("\n\n"));
}

#[test]
fn an_invalid_answer_prints_the_error_and_repeats_the_question() {
    let mut conversation = Conversation::new(samples::profile());
    conversation.answer(&[
        "",
        "Dana",
        "Lee",
        "+45 (0) 12-34",
        "01/02/1990",
        "2020-01-01",
    ]);
    conversation.answer(&["1 Feb 1990", "4", "nor", "", "3 1", "maybe", "n", "y"]);
    snapshot("plain-problems", &conversation.transcript);
    let expected = json!({
        "account": "dana@acme.example", "name": {"given": "Dana", "family": "Lee"},
        "phone": "+451234", "born": "1990-02-01", "country": "norway",
        "topics": ["news", "events"], "terms": true, "handle": "h-1",
    });
    assert_eq!(conversation.body(), expected);
}

#[test]
fn a_refusal_asks_for_the_password_again_and_the_menu_corrects_the_username() {
    let refusal = || samples::refused(samples::sign_in(), 1, "Wrong password.");
    let mut conversation = Conversation::new(samples::sign_in());
    conversation.answer(&["dna", "one"]);
    conversation
        .receive(refusal(), ScreenCause::Submit(0))
        .answer(&["two"]);
    conversation.receive(refusal(), ScreenCause::Submit(0));
    conversation.answer(&["", "", "4", "dana", "", "", "5", "yes", " two "]);
    snapshot("plain-refusal", &conversation.transcript);
    let expected = json!({"username": "dana", "password": " two ", "remember": true});
    assert_eq!(conversation.body(), expected);
}

#[test]
fn after_a_failed_request_nothing_is_sent_until_the_person_says() {
    let mut conversation = Conversation::new(samples::sign_in());
    conversation.answer(&["dana", "pw"]);
    assert_eq!(
        conversation
            .receive(samples::sign_in(), ScreenCause::Local)
            .intents,
        []
    );
    assert_eq!(conversation.answer(&[""]).body()["password"], "pw");
}

#[test]
fn a_confirmation_that_differs_asks_for_both_again() {
    let mut conversation = Conversation::new(samples::new_password());
    conversation.answer(&["Tr0ubadoor", "Tr0ubadour", "Tr0ubadour", "Tr0ubadour"]);
    assert_eq!(conversation.body(), json!({"password": "Tr0ubadour"}));
}

#[test]
fn a_long_list_is_searchable_and_printed_only_on_request() {
    let mut conversation = Conversation::new(samples::countries());
    conversation.answer(&["guin"]);
    assert!(
        conversation
            .transcript
            .ends_with("  2. Guinea-Bissau\n  3. Guinea\n")
    );
    assert!(
        conversation
            .answer(&["*"])
            .transcript
            .ends_with("  250. Land 250\n")
    );
    assert_eq!(
        conversation.answer(&["guinea"]).body(),
        json!({"country": "guinea"})
    );
}

#[test]
fn consent_is_never_given_by_an_empty_line() {
    let mut conversation = Conversation::new(samples::consent());
    assert_eq!(conversation.answer(&[""]).intents, []);
    assert_eq!(
        conversation.answer(&["deny"]).body(),
        json!({"consent": false})
    );
}

#[test]
fn a_wait_is_announced_once_and_a_late_number_when_it_comes() {
    let mut conversation = Conversation::new(samples::push(None));
    for number in [None, Some("42"), Some("42")] {
        conversation.receive(samples::push(number), ScreenCause::Poll);
    }
    assert_eq!(
        conversation
            .transcript
            .matches("Waiting for approval")
            .count(),
        1
    );
    assert_eq!(conversation.transcript.matches("42").count(), 1);
    assert_eq!(conversation.answer(&["", "?", "2"]).form(), "other");
}

#[test]
fn the_menu_goes_back_and_leaves_a_half_answered_form() {
    let mut conversation = Conversation::new(samples::code());
    assert_eq!(conversation.answer(&["?", "Back"]).intents, [Intent::Back]);
    let mut conversation = Conversation::new(samples::sign_in());
    assert_eq!(
        conversation.answer(&["dana", "", "", "sign up"]).form(),
        "register"
    );
}

#[test]
fn a_qr_code_is_printed_on_request() {
    let mut conversation = Conversation::new(samples::enroll());
    assert!(!conversation.answer(&["?"]).transcript.contains('█'));
    let scanned = qr::scan(&conversation.answer(&["2"]).transcript);
    assert_eq!(scanned.as_deref(), Some(samples::OTPAUTH));
}

#[test]
fn any_line_can_be_a_password() {
    for password in ["?", "-", "*", " "] {
        let mut conversation = Conversation::new(samples::sign_in());
        conversation.answer(&["dana", password]);
        assert_eq!(
            sent(&conversation.draft, &conversation.intents).1["password"],
            password
        );
    }
}
