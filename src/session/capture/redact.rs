//! Redacting a JSON reply: removes handles, tokens, secrets, QR codes and personal values.
//!
//! The structure is kept, so that the reply still renders. A first pass sorts every string into kept or
//! removed, by the provider's allow list. A second pass replaces the removed strings with placeholders, and
//! scrubs the kept ones of removed values, typed values and anything that looks personal or secret.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use regex::{Captures, Regex, RegexBuilder};
use serde_json::Value;
use url::Url;

use crate::base::secret::Secret;
use crate::provider::JsonLocation;

pub(crate) const REDACTED: &str = "REDACTED";
/// Replaces an authenticator app's setup URI, so that a QR code is still drawn.
pub(crate) const PLACEHOLDER_SETUP_URI: &str = "otpauth://totp/REDACTED?secret=REDACTED";
/// Shorter values are too likely to be a part of ordinary words.
const MIN_QUOTED: usize = 3;
const MAX_QUOTED: usize = 100;

/// Patterns for personal or secret values in any text. The first capture group, if any, is kept.
static SENSITIVE_PATTERNS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let patterns = [
        // Embedded images and authenticator links.
        r#"((?:data|otpauth|[a-z-]*authenticator):)[^\s"'<>]+"#,
        // A query or fragment.
        r#"(://[^\s"'<>?#]*[?#])[^\s"'<>]+"#,
        // An email address, masked or not.
        r"[\w.*•+%-]+@[\w*•-]+(?:\.[\w*•-]+)*",
        // A phone number, masked or not, or a code.
        r"\+?[\dX*•][\dX*• ()-]{2,}\d\d",
        // A Base32 key, whole or in groups.
        r"\b(?:[A-Z2-7]{4}[ -]?){4,}[A-Z2-7]*",
    ];
    patterns
        .into_iter()
        .filter_map(|pattern| Regex::new(pattern).ok())
        .collect()
});
/// Matches codes such as `ABA-60007` or `errors.E0000035`, whose digits would be taken for a phone number.
static ERROR_CODE: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"^(errors\.)?[A-Z]{1,5}-?\d{3,7}$").ok());
static LONG_WORD: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"[A-Za-z0-9_+=~-]{16,}").ok());

/// Replaces every string that `is_kept` rejects. Kept strings are scrubbed of the `typed` values and of
/// values removed elsewhere in the reply.
///
/// Placeholders are numbered, so equal values stay equal and different values stay different.
pub(crate) fn redact(
    reply: &Value,
    is_kept: fn(&JsonLocation<'_>) -> bool,
    typed: &[Secret],
) -> Value {
    let (mut kept, mut removed) = (BTreeSet::new(), BTreeMap::new());
    rewrite(reply, &mut Vec::new(), reply, &mut |place, text| {
        if is_kept(place) {
            kept.insert(text.to_owned());
        } else {
            let number = removed.len() + 1;
            removed.entry(text.to_owned()).or_insert(number);
        }
        String::new()
    });
    // A removed word that is also a kept name or option, such as `email`, is not private.
    let is_vocabulary = |text: &&String| kept.contains(*text) && !text.contains([' ', '\'']);
    // The tenant's address also appears as the issuer and the relying party. Keep it in the forms' URLs.
    let addresses = kept.iter().filter_map(|text| Url::parse(text).ok());
    let hosts: BTreeSet<_> = addresses
        .filter_map(|url| Some(url.host_str()?.to_owned()))
        .collect();
    let is_site = |text: &str| match Url::parse(text) {
        Ok(url) => {
            url.path() == "/"
                && url.query().is_none()
                && url.host_str().is_some_and(|host| hosts.contains(host))
        }
        Err(_) => hosts.contains(text),
    };
    let private = removed
        .keys()
        .filter(|text| !is_vocabulary(text) && !is_site(text))
        .map(String::as_str);
    let quoted = any_of(private.chain(typed.iter().map(Secret::expose)));
    rewrite(
        reply,
        &mut Vec::new(),
        reply,
        &mut |place, text| match (&quoted, removed.get(text)) {
            _ if is_kept(place) && is_error_code(place, text) => text.to_owned(),
            (Ok(quoted), _) if is_kept(place) || text.is_empty() => scrub(text, quoted.as_ref()),
            _ if text.starts_with("otpauth:") => PLACEHOLDER_SETUP_URI.to_owned(),
            (_, Some(number)) => format!("{REDACTED}{number:04}"),
            _ => REDACTED.to_owned(),
        },
    )
}

fn is_error_code(place: &JsonLocation<'_>, text: &str) -> bool {
    place.is("code errorCode messageId i18n.key")
        && ERROR_CODE.as_ref().is_some_and(|code| code.is_match(text))
}

/// Copies `value`, passing each string through `replace`. Recurses into JSON that is encoded in a string.
fn rewrite(
    value: &Value,
    path: &mut Vec<String>,
    parent: &Value,
    replace: &mut dyn FnMut(&JsonLocation<'_>, &str) -> String,
) -> Value {
    match value {
        Value::String(text) => match serde_json::from_str(text) {
            Ok(inner @ (Value::Array(_) | Value::Object(_))) => {
                rewrite(&inner, path, parent, replace).to_string().into()
            }
            _ => replace(&JsonLocation { path, parent }, text).into(),
        },
        Value::Array(items) => items
            .iter()
            .map(|item| rewrite(item, path, parent, replace))
            .collect(),
        Value::Object(members) => {
            let members = members.iter().map(|(key, member)| {
                path.push(key.clone());
                let member = rewrite(member, path, value, replace);
                path.pop();
                (key.clone(), member)
            });
            Value::Object(members.collect())
        }
        // Forms never use fractional numbers, but a latitude or longitude does.
        Value::Number(number) if number.as_f64().is_some_and(|it| it.fract() != 0.0) => 0.into(),
        Value::Null | Value::Bool(_) | Value::Number(_) => value.clone(),
    }
}

/// Matches any of the values as a whole word.
pub(crate) fn any_of<'a>(
    values: impl Iterator<Item = &'a str>,
) -> Result<Option<Regex>, regex::Error> {
    let mut values: Vec<_> = values
        .filter(|value| (MIN_QUOTED..=MAX_QUOTED).contains(&value.len()))
        .collect();
    values.sort_by_key(|value| std::cmp::Reverse(value.len()));
    let choices = values
        .into_iter()
        .map(regex::escape)
        .collect::<Vec<_>>()
        .join("|");
    let pattern = format!(r"\b{{start-half}}(?:{choices})\b{{end-half}}");
    (!choices.is_empty())
        .then(|| RegexBuilder::new(&pattern).build())
        .transpose()
}

pub(crate) fn scrub(text: &str, quoted: Option<&Regex>) -> String {
    let patterns = SENSITIVE_PATTERNS.iter().chain(quoted);
    let text = patterns.fold(text.to_owned(), |text, pattern| {
        pattern
            .replace_all(&text, format!("${{1}}{REDACTED}"))
            .into_owned()
    });
    let Some(long_word) = &*LONG_WORD else {
        return REDACTED.to_owned();
    };
    let unless_opaque = |found: &Captures<'_>| {
        let word = found.get_match().as_str();
        if word.bytes().filter(u8::is_ascii_digit).count() > 1 {
            REDACTED.to_owned()
        } else {
            word.to_owned()
        }
    };
    let text = long_word.replace_all(&text, unless_opaque);
    text.replace("otpauth:REDACTED", PLACEHOLDER_SETUP_URI)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn redacted(reply: &Value) -> Value {
        redact(reply, |place| place.is("label"), &["dana s".into()])
    }

    #[test]
    fn only_what_describes_the_form_is_kept() {
        let reply = json!({"handle": "h", "new": {"label": "Code", "n": 6, "list": r#"[{"label":"A","id":"s"}]"#}});
        let expected = json!({"handle": "REDACTED0001", "new": {"label": "Code", "n": 6, "list": r#"[{"label":"A","id":"REDACTED0002"}]"#}});
        assert_eq!(redacted(&reply), expected);
    }

    #[test]
    fn the_tenant_url_is_kept_and_coordinates_are_removed() {
        let reply = json!({"issuer": "https://id.example", "rp": "id.example", "label": "https://id.example/go", "latitude": 59.9});
        let safe = redacted(&reply);
        assert_eq!(safe["label"], reply["label"]);
        assert_eq!(safe["latitude"], 0);
    }

    #[test]
    fn personal_values_are_taken_out_of_kept_text() {
        for (label, expected) in [
            ("Sent to d***a@acme.example.", "Sent to REDACTED."),
            ("Call +1 XXX-XXX-0142 now", "Call REDACTED now"),
            ("otpauth://totp/dana?secret=k", PLACEHOLDER_SETUP_URI),
            ("Key: GEZD GNBV GY3T QOJQ", "Key: REDACTED"),
            (
                "<img src=\"data:image/png;base64,iVBO\">",
                "<img src=\"data:REDACTED\">",
            ),
            (
                "https://id.example/sso?stateToken=abc",
                "https://id.example/sso?REDACTED",
            ),
            (
                "https://id.example/f/a1b2c3d4e5f6g7h8i9/x",
                "https://id.example/f/REDACTED/x",
            ),
            (
                "Welcome, Scully; not dana s?",
                "Welcome, REDACTED; not REDACTED?",
            ),
            (
                "select-authenticator-authenticate in 30 days",
                "select-authenticator-authenticate in 30 days",
            ),
        ] {
            assert_eq!(
                redacted(&json!({"label": label, "lastName": "Scully"}))["label"],
                expected
            );
        }
    }
}
