//! A simulated user who signs in to any provider on the built-in server by reading the prompts.

use regex::Regex;

use super::{PASSWORD, TOTP_SECRET, Terminal, eventually, totp};

/// Waits for the next `--plain` prompt, and returns the output from byte `read` through that prompt. Advances
/// `read`. Returns `None` if the program exits.
#[track_caller]
pub fn next_prompt(terminal: &mut Terminal, read: &mut usize) -> Option<String> {
    let question = Regex::new(r"\n[^*\n][^\n]*: $").unwrap();
    let prompt = eventually(|| {
        let has_ended = terminal.status().is_some();
        let said = terminal.transcript().split_off(*read);
        let is_asking = question.is_match(&said);
        (has_ended || is_asking).then(|| Some(said).filter(|_| !has_ended))
    });
    let said = prompt.unwrap_or_else(|| panic!("it hangs after:\n{}", terminal.transcript()))?;
    *read += said.len();
    Some(said)
}

/// Returns the answer to the prompt on the last line. For anything but a credential the answer is empty,
/// which accepts the default.
pub fn answer_to(prompt: &str, journey: &str) -> String {
    let line = prompt.lines().next_back();
    let question = line
        .unwrap()
        .split([':', '['])
        .next()
        .unwrap()
        .to_lowercase();
    let asks = |word| question.contains(word) && !question.contains("a number");
    if asks("code") || asks("token") {
        totp(TOTP_SECRET)
    } else if asks("password") {
        PASSWORD.to_owned()
    } else if asks("name") || asks("email") {
        format!("{journey}@demo.test")
    } else {
        String::new()
    }
}
