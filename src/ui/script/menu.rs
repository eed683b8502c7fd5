//! How a script chooses from a list.

use crate::form::{Choice, Field, Kind, Method, Role};

/// The choices that `word` matches, if there are several. Guessing the wrong one would waste an attempt.
pub(crate) fn ambiguous(choices: &[Choice], word: &str) -> Option<Vec<Choice>> {
    let word = word.trim();
    let matching = |test: &dyn Fn(&Choice) -> bool| {
        Vec::from_iter(choices.iter().filter(|it| test(it)).cloned())
    };
    let is_word = |label: &str| label.to_lowercase() == word.to_lowercase();
    // The same order of precedence as in `Choice::find`.
    let readings = [
        matching(&|choice| choice.value == word),
        matching(&|choice| Method::named(word).is_some_and(|it| choice.methods.contains(&it))),
        matching(&|choice| is_word(&choice.full_label())),
        matching(&|choice| is_word(&choice.label)),
        matching(&|choice| choice.detail.as_deref().is_some_and(is_word)),
    ];
    let named = readings.into_iter().find(|named| !named.is_empty());
    named.filter(|named| named.len() > 1)
}

/// The only choice, or else the only password or authenticator-app choice that has a configured answer.
///
/// `may_assume_app` is false while the script has a `method` that no menu has offered yet.
pub(crate) fn obvious(
    field: &Field,
    has_answer: impl Fn(Role) -> bool,
    may_assume_app: bool,
) -> Option<usize> {
    let Kind::Select { choices, .. } = &field.kind else {
        return None;
    };
    let leading_to = |method, role| {
        let mut fitting = (0..)
            .zip(choices)
            .filter(|(_, choice)| choice.methods.contains(&method));
        let (only, _) = fitting.next()?;
        (has_answer(role) && fitting.next().is_none()).then_some(only)
    };
    let is_only = choices.len() == 1 && (field.required || field.role == Some(Role::Method));
    is_only
        .then_some(0)
        .or_else(|| leading_to(Method::Password, Role::Password))
        .or_else(|| leading_to(Method::Totp, Role::Otp).filter(|_| may_assume_app))
}
