//! Simulates the user's mailbox and phone. Each message becomes one line of text.
//!
//! Tests parse these lines, so the format is fixed: a code always directly follows the word `code`, that word
//! appears nowhere else, and a link is a bare URL.

use tokio::sync::mpsc::UnboundedSender;

#[derive(Clone)]
pub(crate) struct Outbox(pub UnboundedSender<String>);

impl Outbox {
    pub(crate) fn mail(&self, address: &str, text: &str) {
        self.send("mail", address, text);
    }

    pub(crate) fn sms(&self, number: &str, text: &str) {
        self.send("sms", number, text);
    }

    pub(crate) fn call(&self, number: &str, text: &str) {
        self.send("call", number, text);
    }

    pub(crate) fn push(&self, user: &str, text: &str) {
        self.send("push", user, text);
    }

    /// Reveals something that a real user would already have, such as the code in an authenticator app.
    pub(crate) fn hint(&self, user: &str, text: &str) {
        self.send("hint", user, text);
    }

    fn send(&self, channel: &str, recipient: &str, text: &str) {
        // Recipients are user input, so remove characters that could forge a line or control the terminal.
        let line = format!("{channel} to {recipient}: {text}").replace(char::is_control, " ");
        // Sending fails only if nobody is reading the messages, which is harmless.
        let _ = self.0.send(line);
    }
}
