//! Redacts the vendors' published replies, and checks that each leaks nothing and renders the same form.

use std::fs;
use std::path::Path;

use regex::Regex;
use serde_json::Value;

use super::redact::redact;
use crate::base::json::Lenient as _;
use crate::form::{Field, Kind};
use crate::provider::{self, Preview};

/// The names, in lower case, of members and fields whose values are secret or personal.
const PRIVATE: &str = "statehandle statetoken interaction_code sharedsecret signedtoken challenge \
    challengerequest credentialid identifier phonenumber otp setupnfcurl flowid session_state nonce state \
    requeststate authntoken trusttoken content imagedata requestid deviceid latitude longitude";

/// Collects every private value in a reply, and the query string of every URL in it.
fn private_values(json: &Value, name: &str) -> Vec<String> {
    let is_private = PRIVATE.split(' ').any(|it| it.eq_ignore_ascii_case(name));
    match json {
        Value::Array(items) => items
            .iter()
            .flat_map(|it| private_values(it, name))
            .collect(),
        Value::Object(members) => {
            let named = members.iter().map(|(key, member)| match key.as_str() {
                "value" => (member, json.str_at("name").unwrap_or(key)),
                _ => (member, key.as_str()),
            });
            named
                .flat_map(|(member, name)| private_values(member, name))
                .collect()
        }
        Value::String(text) if is_private => vec![text.clone()],
        Value::Number(number) if is_private => vec![number.to_string()],
        Value::String(text) if text.starts_with("http") => {
            Vec::from_iter(text.split_once('?').map(|(_, query)| query.to_owned()))
        }
        _ => Vec::new(),
    }
}

/// Describes each form and field in a line, leaving out any text that could contain personal data.
fn shape(Preview { screen, host, .. }: &Preview) -> Vec<String> {
    let describe = |field: &Field| {
        let Field {
            path,
            role,
            required,
            read_only,
            ..
        } = field;
        let kind = match field.kind {
            // Redaction removes a QR code that comes only as an image, and static text takes its place.
            Kind::Qr { .. } => "static".into(),
            _ => serde_json::to_value(field).unwrap()["kind"].take(),
        };
        let label = field.is_input().then_some(&field.label);
        let methods = Vec::from_iter(field.choices().iter().map(|choice| &choice.methods));
        let counts = (field.rules.len(), field.messages.len());
        format!("{path} {kind} {label:?} {role:?} {required} {read_only} {methods:?} {counts:?}")
    };
    let forms = screen.forms.iter().flat_map(|form| {
        let heading = format!("{:?}", form.purpose);
        [heading]
            .into_iter()
            .chain(form.fields.iter().map(describe))
    });
    let levels = Vec::from_iter(screen.messages.iter().map(|message| message.level));
    let whole = format!(
        "{host:?} {:?} {levels:?} {}",
        screen.method,
        screen.wait.is_some()
    );
    forms.chain([whole]).collect()
}

#[test]
#[ignore = "needs the corpus"]
fn a_redacted_reply_leaks_nothing_and_renders_the_same_form() {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/corpus");
    let address = Regex::new(r"[\w*.+-]+@[\w*-]+\.[\w*]+").unwrap();
    let mut faults = Vec::new();
    for (name, count) in [
        ("okta", 398),
        ("strivacity", 9),
        ("wso2", 12),
        ("oracle", 48),
    ] {
        let provider = provider::named(name).unwrap();
        let files = Vec::from_iter(fs::read_dir(corpus.join(name)).unwrap());
        assert!(files.len() >= count, "{name}");
        for file in files {
            let path = file.unwrap().path();
            let reply: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
            let safe = redact(&reply, provider.describes_form, &[]);
            let mut fault = |what| faults.push(format!("{}: {what}", path.display()));

            let saved = safe.to_string();
            let mut private = private_values(&reply, "");
            // Some fixtures use a plain word as a value, and the same word appears in their labels.
            private.retain(|value| {
                value.len() > 5 && !value.chars().all(|c| c.is_alphabetic() || c == '_')
            });
            let kept = private
                .iter()
                .map(String::as_str)
                .filter(|it| saved.contains(it));
            for value in kept.chain(address.find(&saved).map(|found| found.as_str())) {
                fault(format!("keeps {value}"));
            }

            let [before, after] = [&reply, &safe].map(|json| {
                let preview = (provider.preview)(json);
                preview.map_or_else(|_| Vec::new(), |preview| shape(&preview))
            });
            if before.is_empty() || before != after {
                let same = before
                    .iter()
                    .zip(&after)
                    .take_while(|(a, b)| a == b)
                    .count();
                fault(format!(
                    "{:?} became {:?}",
                    before.get(same),
                    after.get(same)
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
