//! A property test for JSON providers: any corrupted reply must give a screen or an error, and never a
//! panic.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::{Value, json};

use super::{Preview, ProviderInfo};
use crate::base::error::Error;
use crate::form::{Answer, Draft};

const CASES: u32 = 1_000;

/// Mutates the samples with a fixed seed, then draws, answers and submits each result.
pub(crate) fn check(provider: &ProviderInfo, samples: &[Value]) {
    for sample in samples {
        let outcome = (provider.preview)(sample).map(drop);
        assert!(outcome.is_ok(), "{outcome:?} for the sample {sample:#}");
    }
    let mut runner = TestRunner::new(ProptestConfig {
        cases: CASES,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    });
    let drawn = Cell::new(0);
    let cases = (
        any::<Index>(),
        prop::collection::vec((any::<Index>(), mutation()), 1..6),
    );
    let outcome = runner.run(&cases, |(sample, mutations)| {
        let mut reply = sample.get(samples).clone();
        for (place, mutation) in &mutations {
            mutation.apply(&mut reply, place);
        }
        match (provider.preview)(&reply).and_then(exercise) {
            Ok(()) => drawn.set(drawn.get() + 1),
            Err(error) => assert!(!error.to_string().is_empty(), "no cause for {reply}"),
        }
        Ok(())
    });
    outcome.unwrap();
    // A provider that rejected every unusual reply would pass the check above, but be useless.
    assert!(drawn.get() > CASES / 2, "only {} were drawn", drawn.get());
}

/// Lays out, fills in and submits a screen, as a front end would.
fn exercise(preview: Preview) -> Result<(), Error> {
    let mut draft = Draft::new(preview.screen)?;
    let described = serde_json::to_string(&draft.screen().summary()).unwrap();
    assert!(!described.contains("\\u001b"), "an escape in {described}");
    for id in draft.layout().fields() {
        let field = draft.field(id).expect("the layout names only fields");
        let answer = match field.choices().len() {
            0 if field.is_typed() => Answer::from("Ab1 é"),
            0 => continue,
            count => Answer::Chosen(vec![count - 1]),
        };
        draft.set(id, answer);
    }
    let screen = draft.screen();
    if let Some(poll) = screen.wait.as_ref().and_then(|wait| wait.poll) {
        assert!(poll.form < screen.forms.len(), "it polls no form");
    }
    for form in 0..screen.forms.len() {
        let button = draft.first_button(form);
        button.map(|button| draft.problems(button));
        // Errors are allowed here: conflicting paths, or a form with no request, affect only that form.
        let _ = draft.submission(form, button).and_then(&preview.request);
    }
    Ok(())
}

#[derive(Clone, Debug)]
enum Mutation {
    Remove,
    Replace(Value),
    /// Replaces the value with another part of the reply, which gives plausible but wrong data.
    Graft(Index),
    Wrap,
    /// Doubles an array or a string.
    Repeat,
}

fn mutation() -> impl Strategy<Value = Mutation> {
    let odd = json!([
        null, true, false, 0, -1, 1.5, u64::MAX, [], [null], [[]], {}, {"": {}},
        "", " ", ".", "a..b", "/", "../..", "#0", "true", "-1", "99999999999999999999",
        "\u{1b}[2J\u{202e}\r\n\0", "é漢👩‍👩‍👧", "<a href='", "<b>&#27;&", "(((", "%", "0000-00-00",
        "https://other.invalid/", "javascript:void(0)", "data:image/png;base64,AAAA", "otpauth://",
        "x".repeat(5_000), "a.".repeat(50),
    ]);
    prop_oneof![
        2 => Just(Mutation::Remove),
        4 => select(odd.as_array().unwrap().clone()).prop_map(Mutation::Replace),
        2 => any::<Index>().prop_map(Mutation::Graft),
        1 => Just(Mutation::Wrap),
        1 => Just(Mutation::Repeat),
    ]
}

impl Mutation {
    fn apply(&self, reply: &mut Value, place: &Index) {
        let pointers = pointers(reply);
        let pointer = place.get(&pointers);
        let old = reply.pointer(pointer).unwrap();
        let new = match (self, old) {
            (Self::Remove, _) => return remove(reply, pointer),
            (Self::Replace(value), _) => value.clone(),
            (Self::Graft(from), _) => reply
                .pointer(from.get::<String>(&pointers))
                .unwrap()
                .clone(),
            (Self::Wrap, _) => json!([old]),
            (Self::Repeat, Value::Array(items)) => items.iter().chain(items).cloned().collect(),
            (Self::Repeat, Value::String(text)) => text.repeat(2).into(),
            (Self::Repeat, _) => return,
        };
        *reply.pointer_mut(pointer).unwrap() = new;
    }
}

/// The JSON pointer (RFC 6901) of the value and of everything in it.
fn pointers(value: &Value) -> Vec<String> {
    let children: Vec<_> = match value {
        Value::Array(items) => (0..).map(|at: usize| at.to_string()).zip(items).collect(),
        Value::Object(members) => members
            .iter()
            .map(|(key, member)| (key.replace('~', "~0").replace('/', "~1"), member))
            .collect(),
        _ => Vec::new(),
    };
    let inner = children.into_iter().flat_map(|(key, child)| {
        pointers(child)
            .into_iter()
            .map(move |rest| format!("/{key}{rest}"))
    });
    [String::new()].into_iter().chain(inner).collect()
}

fn remove(reply: &mut Value, pointer: &str) {
    let Some((parent, key)) = pointer.rsplit_once('/') else {
        return;
    };
    match reply.pointer_mut(parent) {
        Some(Value::Array(items)) => drop(items.remove(key.parse().unwrap())),
        Some(Value::Object(members)) => {
            members.shift_remove(&key.replace("~1", "/").replace("~0", "~"));
        }
        _ => {}
    }
}
