//! The password of every account, and the rules for a new one.

pub(crate) const PASSWORD: &str = "demo-password";

pub(crate) const MIN_LENGTH: usize = 8;

/// Returns a phrase for each rule that a new password breaks.
pub(crate) fn broken_rules(password: &str) -> Vec<&'static str> {
    let has = |class: fn(char) -> bool| password.chars().any(class);
    [
        (
            password.chars().count() >= MIN_LENGTH,
            "at least 8 characters",
        ),
        (has(char::is_lowercase), "a lowercase letter"),
        (has(char::is_uppercase), "an uppercase letter"),
        (has(char::is_numeric), "a number"),
        // No provider advertises this rule, so it exercises a rejection that a client cannot predict.
        (password != "Password1", "something less common"),
    ]
    .into_iter()
    .filter_map(|(kept, rule)| (!kept).then_some(rule))
    .collect()
}

/// Validates a new password. The error is a sentence that lists the broken rules.
pub(crate) fn check(password: &str) -> Result<(), String> {
    match broken_rules(password).as_slice() {
        [] => Ok(()),
        rules => Err(format!("The password needs {}.", rules.join(", "))),
    }
}
