//! The request log. Tests use it to count requests and refreshes, and to detect credentials sent twice.
//!
//! Each request adds a line with the method, the path, any `grant_type=NAME`, and `KEY=SHA256` for each
//! credential.

use std::fs::File;
use std::io::Write;

use serde_json::Value;

use super::util::{hex, sha256};
use super::wire::ServerRequest;

/// The field names, in lowercase, in which any provider receives a password, code or token.
const CREDENTIALS: &[&str] = &[
    "answer",
    "backupcode",
    "bypasscode",
    "code",
    "interaction_code",
    "mlt",
    "oldpassword",
    "otpcode",
    "passcode",
    "password",
    "refresh_token",
    "securityanswer",
    "token",
    "totp",
];

pub(crate) struct RequestLog {
    pub text: String,
    pub file: Option<File>,
}

impl RequestLog {
    pub(crate) fn record(&mut self, request: &ServerRequest) {
        let mut words = vec![request.method.to_string(), request.path.clone()];
        let form = request.form();
        words.extend(
            form.get("grant_type")
                .map(|name| format!("grant_type={}", name.escape_default())),
        );
        words.extend(
            form.0
                .iter()
                .filter_map(|(key, value)| fingerprint(key, value)),
        );
        if let Some(body) = request.json() {
            collect("", &body, &mut words);
        }
        let line = words.join(" ") + "\n";
        if let Some(file) = &mut self.file {
            // A failed log write should not fail the login.
            let _ = file.write_all(line.as_bytes());
        }
        self.text.push_str(&line);
    }
}

fn collect(key: &str, value: &Value, words: &mut Vec<String>) {
    match value {
        Value::String(text) => words.extend(fingerprint(key, text)),
        Value::Array(items) => items.iter().for_each(|item| collect(key, item, words)),
        Value::Object(members) => members
            .iter()
            .for_each(|(key, member)| collect(key, member, words)),
        _ => {}
    }
}

fn fingerprint(key: &str, value: &str) -> Option<String> {
    CREDENTIALS
        .contains(&key.to_ascii_lowercase().as_str())
        .then(|| format!("{key}={}", hex(&sha256(value))))
}
