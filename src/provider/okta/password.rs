//! Converts Okta's password policy into rules that are checked as the user types.

use serde_json::Value;

use super::response::Response;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::form::{Class, Rule};

/// Parts of a name shorter than this are allowed in a password.
const MIN_BANNED_PART: usize = 4;

pub(crate) fn settings(response: Response<'_>) -> &Value {
    let mut settings = response.enrolling().map(|holder| holder.at("settings"));
    let found = settings.find(|settings| settings.is_object());
    found.unwrap_or(&Value::Null)
}

pub(crate) fn rules(response: Response) -> Vec<Rule> {
    let settings = settings(response);
    let complexity = settings.at("complexity");
    // Zero turns a rule off.
    let count = |holder: &Value, key| holder.number_at::<usize>(key).filter(|&count| count > 0);
    let is_on = |key| complexity.flag_at(key) == Some(true);

    let mut rules = Vec::from_iter(count(complexity, "minLength").map(Rule::MinLength));
    if is_on("useADComplexityRequirements") {
        rules.push(Rule::Classes(3));
    } else {
        let keys = ["minLowerCase", "minUpperCase", "minNumber", "minSymbol"];
        let classes = Class::ALL.into_iter().zip(keys);
        rules.extend(
            classes.filter_map(|(class, key)| Some(Rule::Contains(class, count(complexity, key)?))),
        );
    }
    rules.extend(count(complexity, "maxConsecutiveRepeatingCharacters").map(Rule::MaxRepeated));
    if is_on("excludeUsername") {
        rules.push(Rule::Excludes {
            says: t!("okta-rule-username"),
            parts: username_parts(response.username().unwrap_or_default()),
        });
    }
    let names = [
        ("firstName", "excludeFirstName", t!("okta-rule-first-name")),
        ("lastName", "excludeLastName", t!("okta-rule-last-name")),
    ];
    for (attribute, flag, says) in names {
        let excluded = complexity.list_at("excludeAttributes");
        if is_on(flag) || excluded.iter().any(|listed| listed == attribute) {
            let name = response.object("user").at("profile").str_at(attribute);
            let parts = name.into_iter().filter_map(banned).collect();
            rules.push(Rule::Excludes { says, parts });
        }
    }
    let history = count(settings.at("age"), "historyCount");
    rules.extend(history.map(|n| Rule::Note(t!("okta-rule-history", n = n))));
    rules
}

/// The parts of a username that a password must not contain. The top-level domain is left for the
/// server to check, because an over-strict rule here would block a valid password.
fn username_parts(username: &str) -> Vec<String> {
    let stem = match username.rsplit_once('.') {
        Some((stem, _)) if stem.contains('@') => stem,
        _ => username,
    };
    let parts = stem.split([',', '.', '-', '_', '#', '@']);
    parts.filter_map(banned).collect()
}

fn banned(part: &str) -> Option<String> {
    (part.chars().count() >= MIN_BANNED_PART).then(|| part.to_owned())
}
