//! Builds the prompt for one field, and parses the line that answers it.

use super::LinePrompt;
use crate::base::i18n::t;
use crate::base::text::{Text, fold};
use crate::form::{Answer, Choice, Draft, Field, FieldId, Kind};
use crate::ui::wording;

/// A longer list is printed only on request.
const MAX_LISTED: usize = 20;
const LIST_ALL: &str = "*";
/// Clears a field. An empty line would keep the current answer.
const CLEAR: &str = "-";

/// Why a line was not accepted as an answer.
pub(crate) enum InvalidInput {
    Problem(Text),
    /// The input matches several choices, which these lines list.
    Ambiguous(Vec<String>),
}

pub(crate) fn prompt(draft: &Draft, id: FieldId, field: &Field) -> LinePrompt {
    let (choices, answer) = (field.choices(), draft.answer(id));
    let mut label = wording::label(draft, id).to_string();
    let mut lead = Vec::from_iter(field.help.iter().map(Text::to_string));
    lead.extend(wording::checklist(field).map(|rule| format!("- {}", rule.wording())));
    match field.kind {
        Kind::Date => label = format!("{label} ({})", t!("date-format")),
        Kind::Checkbox => label = format!("{label} ({}/{})", t!("yes"), t!("no")),
        Kind::Select { .. } | Kind::MultiSelect { .. } => {
            lead.insert(0, label);
            if choices.len() > MAX_LISTED {
                let hint = t!("plain-long-list", total = choices.len(), key = LIST_ALL);
                lead.push(hint.to_string());
            } else {
                lead.extend(numbered(choices, |_| true));
            }
            label = match field.kind {
                Kind::Select { .. } => t!("plain-choose-one").to_string(),
                _ => t!("plain-choose-many").to_string(),
            };
        }
        _ => {}
    }
    LinePrompt {
        lead,
        question: question(&label, &wording::answer(field, answer)),
        is_hidden: field.is_secret(),
    }
}

/// Formats a question as `Label [default]: `.
pub(crate) fn question(label: &str, default: &str) -> String {
    match (label.trim_end_matches([':', ' ']), default) {
        (label, "") if label.ends_with('?') => format!("{label} "),
        (label, "") => format!("{label}: "),
        (label, default) => format!("{label} [{default}]: "),
    }
}

/// Parses the line into the draft, without validating it. An empty line keeps the current answer.
pub(crate) fn answer(draft: &mut Draft, id: FieldId, line: &str) -> Result<(), InvalidInput> {
    let Some(field) = draft.field(id) else {
        return Ok(());
    };
    let answer = match (&field.kind, line.trim()) {
        (Kind::Password { .. }, _) if !line.is_empty() => line.into(),
        (_, "") => return Ok(()),
        (Kind::Checkbox, word) => {
            let unclear = t!("plain-yes-or-no", yes = t!("yes"), no = t!("no"));
            return draft
                .set_word(id, word)
                .map_err(|_| InvalidInput::Problem(unclear));
        }
        (_, CLEAR) if field.is_typed() => "".into(),
        (_, CLEAR) => Answer::Chosen(Vec::new()),
        (Kind::Select { choices, .. }, word) => Answer::Chosen(vec![choice(choices, word)?]),
        (Kind::MultiSelect { choices }, words) => Answer::Chosen(several(choices, words)?),
        _ => line.into(),
    };
    draft.set(id, answer);
    Ok(())
}

fn several(choices: &[Choice], words: &str) -> Result<Vec<usize>, InvalidInput> {
    let has_names = words.contains(char::is_alphabetic);
    let words = words.split(|c| c == ',' || (c == ' ' && !has_names));
    let words = words.map(str::trim).filter(|word| !word.is_empty());
    let chosen = words.map(|word| choice(choices, word));
    let mut chosen = chosen.collect::<Result<Vec<_>, _>>()?;
    chosen.sort_unstable();
    chosen.dedup();
    Ok(chosen)
}

/// Finds a choice by its number in the list, by name, or by a substring that matches only one choice.
fn choice(choices: &[Choice], word: &str) -> Result<usize, InvalidInput> {
    let by_number = position(word, choices.len());
    let by_name = Choice::find(choices, word);
    // A long list is not printed with numbers, so a label such as `1990` or `45` wins over a position.
    let is_label = |at: &usize| choices.get(*at).is_some_and(|choice| choice.label == word);
    let unlisted = by_name.filter(|at| choices.len() > MAX_LISTED && is_label(at));
    if let Some(at) = unlisted.or(by_number).or(by_name) {
        return Ok(at);
    }
    let part = fold(word);
    let holds = |choice: &Choice| word == LIST_ALL || fold(&choice.full_label()).contains(&part);
    let mut matches = choices.iter().enumerate().filter(|(_, each)| holds(each));
    match (matches.next(), matches.next()) {
        (Some((at, _)), None) if word != LIST_ALL => Ok(at),
        (Some(_), _) => Err(InvalidInput::Ambiguous(numbered(choices, holds))),
        (None, _) => Err(InvalidInput::Problem(t!("plain-no-such-choice"))),
    }
}

/// Parses a 1-based number into an index below `count`.
pub(crate) fn position(word: &str, count: usize) -> Option<usize> {
    let number: usize = word.trim_end_matches('.').parse().ok()?;
    number.checked_sub(1).filter(|&at| at < count)
}

fn numbered(choices: &[Choice], is_listed: impl Fn(&Choice) -> bool) -> Vec<String> {
    let (mut lines, mut group) = (Vec::new(), None);
    for (number, choice) in (1..).zip(choices).filter(|(_, choice)| is_listed(choice)) {
        if std::mem::replace(&mut group, choice.group.as_ref()) != group {
            lines.extend(group.map(|heading| format!("  {heading}:")));
        }
        lines.push(format!("  {number}. {}", choice.full_label()));
    }
    lines
}
