//! Checks a posted body against the validators of its form's widgets.

use jiff::civil::Date;
use regex::Regex;
use serde_json::Value;

use crate::demo::wire::text_at;

/// Returns the validation error for a widget's answer, if any. The answer for a dotted id such as `a.b` must
/// be a nested object; a flat `"a.b"` key is ignored.
pub(crate) fn validation_error(widget: &Value, body: &Value) -> Option<&'static str> {
    let pointer = format!("/{}", text_at(widget, "/id").replace('.', "/"));
    let answer = body
        .pointer(&pointer)
        .filter(|answer| !answer.is_null() && *answer != "");
    let rules = Validator(widget.get("validator").unwrap_or(&Value::Null));
    match (text_at(widget, "/type"), answer) {
        ("static" | "submit" | "close", _) => None,
        ("checkbox", None | Some(Value::Bool(false))) if rules.required() => {
            Some("This must be accepted.")
        }
        ("multiSelect", None) => selection(widget, &rules, &[]),
        ("password" | "passcode", None) => Some("This field is required."),
        (_, None) => rules.required().then_some("This field is required."),
        ("checkbox", Some(Value::Bool(_))) => None,
        ("multiSelect", Some(Value::Array(picked))) => selection(widget, &rules, picked),
        ("select", Some(picked)) => {
            (!offers(widget, picked)).then_some("Choose one of the options.")
        }
        ("date", Some(Value::String(date))) => rules.date(date),
        ("phone", Some(Value::String(number))) => {
            (number.matches(char::is_numeric).count() < 7).then_some("Enter a valid phone number.")
        }
        ("input" | "password" | "passcode", Some(Value::String(text))) => rules.text(text),
        (
            "passkeyLogin" | "passkeyEnroll" | "webauthnLogin" | "webauthnEnroll",
            Some(Value::Object(_)),
        ) => None,
        _ => Some("The value has the wrong type."),
    }
}

fn selection(widget: &Value, rules: &Validator, picked: &[Value]) -> Option<&'static str> {
    first_error([
        (
            picked.iter().any(|one| !offers(widget, one)),
            "Choose among the options.",
        ),
        (
            rules
                .limit("minSelectable")
                .is_some_and(|least| picked.len() < least),
            "Choose more options.",
        ),
        (
            rules
                .limit("maxSelectable")
                .is_some_and(|most| picked.len() > most),
            "Choose fewer options.",
        ),
    ])
}

/// Whether a widget or group has this value among its options, at any depth.
fn offers(parent: &Value, picked: &Value) -> bool {
    let mut options = parent
        .get("options")
        .and_then(Value::as_array)
        .into_iter()
        .flatten();
    options.any(|option| option.get("value") == Some(picked) || offers(option, picked))
}

fn first_error<const N: usize>(checks: [(bool, &'static str); N]) -> Option<&'static str> {
    checks
        .into_iter()
        .find_map(|(failed, error)| failed.then_some(error))
}

struct Validator<'a>(&'a Value);

impl Validator<'_> {
    fn required(&self) -> bool {
        self.0.get("required") == Some(&Value::Bool(true))
    }

    fn limit(&self, name: &str) -> Option<usize> {
        self.0.get(name)?.as_u64()?.try_into().ok()
    }

    fn date(&self, text: &str) -> Option<&'static str> {
        let bound = |pointer| text_at(self.0, pointer).parse::<Date>().ok();
        let Ok(date) = Date::strptime("%F", text) else {
            return Some("Enter a date as YYYY-MM-DD.");
        };
        first_error([
            (
                bound("/notBefore").is_some_and(|first| date < first),
                "The date is too early.",
            ),
            (
                bound("/notAfter").is_some_and(|last| date > last),
                "The date is too late.",
            ),
        ])
    }

    fn text(&self, text: &str) -> Option<&'static str> {
        let characters: Vec<char> = text.chars().collect();
        let length = characters.len();
        let has_run = |limit, banned: fn(&[char]) -> bool| {
            self.limit(limit)
                .is_some_and(|most| characters.windows(most + 1).any(banned))
        };
        let lacks = |class: &Value| match class.as_str() {
            Some("LOWERCASE") => !text.contains(char::is_lowercase),
            Some("UPPERCASE") => !text.contains(char::is_uppercase),
            Some("NUMERIC") => !text.contains(char::is_numeric),
            _ => text.chars().all(char::is_alphanumeric),
        };
        first_error([
            (
                self.limit("length")
                    .is_some_and(|exactly| length != exactly),
                "The passcode has the wrong length.",
            ),
            (
                self.limit("minLength").is_some_and(|least| length < least),
                "This is too short.",
            ),
            (
                self.limit("maxLength").is_some_and(|most| length > most),
                "This is too long.",
            ),
            (
                Regex::new(text_at(self.0, "/regex")).is_ok_and(|pattern| !pattern.is_match(text)),
                "This has the wrong format.",
            ),
            (
                self.0
                    .get("mustContain")
                    .and_then(Value::as_array)
                    .is_some_and(|classes| classes.iter().any(lacks)),
                "This needs more kinds of character.",
            ),
            (
                text.contains(|one| text_at(self.0, "/restrictedCharacters").contains(one)),
                "This has a character that is not allowed.",
            ),
            (
                has_run("maxRepeatedCharacters", is_repetition),
                "This repeats a character too often.",
            ),
            (
                has_run("maxNumericCharacterSequences", is_sequence),
                "This has too many digits in sequence.",
            ),
        ])
    }
}

fn is_repetition(run: &[char]) -> bool {
    run.iter().all(|one| Some(one) == run.first())
}

fn is_sequence(run: &[char]) -> bool {
    let run = String::from_iter(run);
    "01234567890".contains(&run) || "09876543210".contains(&run)
}
