//! Parses typed input: codes with spaces, phone numbers with separators, and dates in common formats.

use jiff::civil::Date;

use super::{Answer, Choice, Field, Kind};
use crate::base::i18n::t;
use crate::base::text::{Text, fold};

/// Accepted in every language, and tried after the month names of the current language.
const ENGLISH_MONTHS: &str =
    "january,february,march,april,may,june,july,august,september,october,november,december";

/// Normalizes an answer for sending. Passwords are never changed.
pub(crate) fn normalize(kind: &Kind, answer: &Answer) -> Answer {
    let Answer::Text(text) = answer else {
        return answer.clone();
    };
    let text = text.expose();
    match kind {
        Kind::Input => text.trim().into(),
        Kind::Passcode { .. } => without_separators(text, "", ""),
        // "(0)" is the trunk prefix, which is not dialled after a country code. "x" starts an extension.
        Kind::Phone if text.contains('+') => {
            without_separators(&text.replace("(0)", ""), "()./", "+x")
        }
        Kind::Phone => without_separators(text, "()./", "+x"),
        Kind::Date => date(text).map_or_else(
            |_| text.trim().into(),
            |date| date.to_string().as_str().into(),
        ),
        _ => answer.clone(),
    }
}

/// Removes spaces, dashes and `separators` if only digits and `marks` remain. Otherwise only trims.
fn without_separators(text: &str, separators: &str, marks: &str) -> Answer {
    let is_dash = |c| matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}');
    let is_separator = |c: char| c.is_whitespace() || is_dash(c) || separators.contains(c);
    let kept = || normalized_characters(text).filter(|&c| !is_separator(c));
    if kept().all(|c| c.is_ascii_digit() || marks.contains(c)) {
        Answer::Text(kept().collect::<String>().into())
    } else {
        text.trim().into()
    }
}

/// Converts other scripts' digits to ASCII, and removes invisible marks that get copied with a number.
fn normalized_characters(text: &str) -> impl Iterator<Item = char> {
    /// The digit zero in Arabic, Persian, Devanagari and full-width forms.
    const ZEROS: [char; 4] = ['\u{0660}', '\u{06F0}', '\u{0966}', '\u{FF10}'];
    let is_invisible = |c| matches!(c, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}');
    text.chars().filter(move |&c| !is_invisible(c)).map(|c| {
        let value = |zero: char| u32::from(c).checked_sub(zero.into());
        let digit = |zero| char::from_digit(value(zero)?, 10);
        ZEROS.into_iter().find_map(digit).unwrap_or(c)
    })
}

/// Parses text from a script or a prompt as the field's answer. A multi-select adds it to `current`.
pub(crate) fn answer(field: &Field, current: &Answer, word: &str) -> Result<Answer, Text> {
    let position = |choices: &[Choice]| {
        Choice::find(choices, word)
            .ok_or_else(|| t!("problem-choice", choices = Choice::list(choices)))
    };
    match &field.kind {
        Kind::Checkbox => flag(word)
            .map(Answer::Flag)
            .ok_or_else(|| t!("problem-flag")),
        Kind::Select { choices, .. } => match position(choices) {
            Err(_) if field.takes_unlisted => Ok(word.trim().into()),
            found => Ok(Answer::Chosen(vec![found?])),
        },
        Kind::MultiSelect { choices } => {
            let mut chosen = [current.chosen(), &[position(choices)?]].concat();
            chosen.sort_unstable();
            chosen.dedup();
            Ok(Answer::Chosen(chosen))
        }
        Kind::Hidden { .. } => Ok(word.parse().map_or_else(|_| word.into(), Answer::Flag)),
        _ => Ok(word.into()),
    }
}

fn flag(word: &str) -> Option<bool> {
    let word = fold(word.trim());
    let is = |words: [&str; 5], local: Text| {
        words.contains(&word.as_str()) || (!word.is_empty() && fold(&local).starts_with(&word))
    };
    if is(["true", "yes", "y", "on", "1"], t!("yes")) {
        Some(true)
    } else {
        is(["false", "no", "n", "off", "0"], t!("no")).then_some(false)
    }
}

/// Parses a date. An ambiguous date such as `01/02/2024` is an error that names both interpretations.
pub(crate) fn date(text: &str) -> Result<Date, Text> {
    let text = fold(&normalized_characters(text).collect::<String>());
    let words: Vec<_> = text
        .split(|c: char| c.is_whitespace() || c.is_ascii_punctuation() || c == '\u{2013}')
        .filter(|word| !matches!(*word, "" | "of" | "de"))
        .collect();
    let candidates = match *words.as_slice() {
        [compact] if compact.len() == 8 => vec![Date::strptime("%Y%m%d", compact).ok()],
        [year, month, day] if year.len() == 4 && year.parse::<i16>().is_ok() => {
            vec![date_from_parts(year, month, day)]
        }
        [first, second, year] if year.len() == 4 => {
            vec![
                date_from_parts(year, second, first),
                date_from_parts(year, first, second),
            ]
        }
        _ => Vec::new(),
    };
    match *candidates.into_iter().flatten().collect::<Vec<_>>() {
        [one, other] if one != other => Err(t!(
            "problem-date-ambiguous",
            one = one.to_string(),
            other = other.to_string()
        )),
        [date, ..] => Ok(date),
        [] => Err(t!("problem-date")),
    }
}

fn date_from_parts(year: &str, month: &str, day: &str) -> Option<Date> {
    let among = |names: &str| {
        let is_meant = |name: &str| month.len() >= 3 && fold(name.trim()).starts_with(month);
        let mut names = (1..=12).zip(names.split(','));
        names.find_map(|(number, name)| is_meant(name).then_some(number))
    };
    let named = || among(&t!("date-months")).or_else(|| among(ENGLISH_MONTHS));
    let month = month.parse().ok().or_else(named)?;
    let day = ["st", "nd", "rd", "th"]
        .iter()
        .find_map(|ending| day.strip_suffix(ending))
        .unwrap_or(day);
    Date::new(year.parse().ok()?, month, day.parse().ok()?).ok()
}
