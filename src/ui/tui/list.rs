//! The highlight and the type-to-filter state of a list of choices.

use super::editor::{Edit, Motion};
use crate::base::text::{Text, fold};
use crate::form::{Answer, Choice, Field, Kind};

/// How many choices of a long list are in view at once.
pub(crate) const PAGE: usize = 10;
/// A list with at most this many choices has a digit key for each.
const MAX_NUMBERED: usize = 9;
const MAX_FILTER: usize = 200;

#[derive(Debug, Default)]
pub(crate) struct List {
    filter: String,
    /// The indexes of the choices that match the filter.
    matches: Vec<usize>,
    /// The highlight's index in `matches`.
    at: usize,
    /// The choice that was highlighted at first.
    initial: usize,
}

impl List {
    pub(crate) fn new(choices: &[Choice], answer: &Answer) -> Self {
        let chosen = answer.chosen().first().copied();
        let at = chosen.filter(|&at| at < choices.len()).unwrap_or(0);
        Self {
            filter: String::new(),
            matches: (0..choices.len()).collect(),
            at,
            initial: at,
        }
    }

    pub(crate) fn filter(&self) -> &str {
        &self.filter
    }

    pub(crate) fn matches(&self) -> &[usize] {
        &self.matches
    }

    pub(crate) fn at(&self) -> usize {
        self.at
    }

    /// The highlight's position among all the choices.
    pub(crate) fn highlighted(&self) -> Option<usize> {
        self.matches.get(self.at).copied()
    }

    /// The highlighted choice, if the user has moved the highlight or typed a filter.
    pub(crate) fn moved_to(&self) -> Option<usize> {
        let has_moved = |&at: &usize| at != self.initial || !self.filter.is_empty();
        self.highlighted().filter(has_moved)
    }

    /// Whether digit keys pick choices. Once there is a filter, digits are added to it instead.
    pub(crate) fn is_numbered(&self) -> bool {
        self.filter.is_empty() && (2..=MAX_NUMBERED).contains(&self.matches.len())
    }

    /// Highlights the choice with this number. Returns false if there is none.
    pub(crate) fn go_to_number(&mut self, digit: char) -> bool {
        let at = digit
            .to_digit(10)
            .and_then(|number| usize::try_from(number).ok()?.checked_sub(1));
        let at = at.filter(|&at| self.is_numbered() && at < self.matches.len());
        self.at = at.unwrap_or(self.at);
        at.is_some()
    }

    /// Moves the highlight. Returns false if it could not move.
    pub(crate) fn step(&mut self, by: isize) -> bool {
        let last = self.matches.len().saturating_sub(1);
        let to = self.at.saturating_add_signed(by).min(last);
        std::mem::replace(&mut self.at, to) != to
    }

    pub(crate) fn turn_page(&mut self, pages: isize) -> bool {
        self.matches.len() > PAGE && self.step(pages * PAGE.cast_signed())
    }

    /// Applies an editing key, and returns the new answer if the key changes it.
    pub(crate) fn edit(&mut self, field: &Field, answer: &Answer, edit: &Edit) -> Option<Answer> {
        let is_multiple = matches!(field.kind, Kind::MultiSelect { .. });
        match edit {
            Edit::Type(' ') if is_multiple => return Some(toggled(answer, self.highlighted()?)),
            Edit::Type(' ') if self.filter.is_empty() => {
                return Some(Answer::Chosen(vec![self.highlighted()?]));
            }
            Edit::Delete(_) if self.filter.is_empty() => {
                return (!is_multiple && !field.required).then_some(Answer::Empty);
            }
            Edit::Move(Motion::Start) => self.at = 0,
            Edit::Move(Motion::End) => self.at = self.matches.len().saturating_sub(1),
            Edit::Move(_) => {}
            Edit::Type(_) | Edit::Paste(_) | Edit::Delete(_) => {
                let (filter, _) = edit.apply(&self.filter, self.filter.len());
                let filter = filter.expose().chars().take(MAX_FILTER);
                self.filter = filter
                    .filter(|&c| crate::base::text::is_inline(c))
                    .collect();
                self.refresh(field.choices());
                self.at = self.best_match(field.choices());
            }
        }
        None
    }

    /// Reapplies the filter, such as after a poll has changed the choices.
    pub(crate) fn refresh(&mut self, choices: &[Choice]) {
        let wanted = fold(self.filter.trim());
        let holds = |text: &Text| fold(text).contains(&wanted);
        let matches = choices.iter().enumerate().filter(|(_, choice)| {
            holds(&choice.label) || choice.detail.iter().chain(&choice.group).any(holds)
        });
        self.matches = matches.map(|(at, _)| at).collect();
        self.step(0);
    }

    /// Prefers an exact match, then a prefix: "in" finds India before Argentina, and "guinea" finds
    /// Guinea before Guinea-Bissau.
    fn best_match(&self, choices: &[Choice]) -> usize {
        let wanted = fold(self.filter.trim());
        let ranks = self
            .matches
            .iter()
            .filter_map(|&at| choices.get(at))
            .map(|choice| {
                let label = fold(&choice.label);
                (label != wanted, !label.starts_with(&wanted))
            });
        ranks
            .enumerate()
            .min_by_key(|&(_, rank)| rank)
            .map_or(0, |(at, _)| at)
    }
}

fn toggled(answer: &Answer, choice: usize) -> Answer {
    let mut chosen = answer.chosen().to_vec();
    if chosen.contains(&choice) {
        chosen.retain(|&other| other != choice);
    } else {
        chosen.push(choice);
        chosen.sort_unstable();
    }
    Answer::Chosen(chosen)
}
