//! Maps the names in a factor's `credentials` list to form fields.
//!
//! The server sends only names, with no types or labels. Depending on the name, the result is a
//! text box, a checkbox, a hidden constant, a group of security questions, or no field at all.

use serde_json::Value;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Answer, Choice, Field, Kind, Path, Role, Rule, looks_secret};
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::offer::{MAX_LIST_LEN, Offer};
use crate::provider::oracle::state::LoginState;

const MASKED: Kind = Kind::Password { meter: false };

pub(crate) fn credential(name: &str) -> Path {
    Path::key("credentials").join(name)
}

pub(crate) fn auth_factor(factor: &Factor) -> Field {
    Field::hidden(Path::key("authFactor"), factor.name())
}

/// The fields for these credential names. `deviceId` gets no field, because devices are chosen on a menu.
pub(crate) fn credentials(state: &LoginState, factor: &Factor, names: &[&str]) -> Vec<Field> {
    let about = state.offer.factor_details(factor);
    let mut fields = match factor {
        Factor::Questions if state.offer.is_enrolling() => new_questions(about),
        Factor::Questions => questions(about),
        _ => Vec::new(),
    };
    let is_question = |name: &str| matches!(name, "questions" | "questionId" | "answer" | "hint");
    let mut names = names.to_vec();
    names.retain(|name| *factor != Factor::Questions || !is_question(name));
    names.sort_by_key(|name| match *name {
        "username" | "countryCode" => 0,
        "preferred" | "landLine" => 2,
        _ => 1,
    });
    fields.extend(names.iter().filter_map(|name| field(state, factor, name)));
    fields
}

/// The "trust this device" checkbox, if the server offers it.
pub(crate) fn trust(offer: &Offer) -> Option<Field> {
    let settings = Some(offer.at("trustedDeviceSettings")).filter(|found| found.is_object())?;
    let label = match settings.number_at::<u32>("trustDurationInDays") {
        Some(days) => t!("oracle-trust-for", days = days),
        None => t!("oracle-trust"),
    };
    Some(Field::new(
        Path::key("trustedDevice"),
        label,
        Kind::Checkbox,
    ))
}

pub(crate) fn keep_signed_in(state: &LoginState) -> Option<Field> {
    let label = t!("oracle-keep-signed-in");
    let field = Field::new(Path::key("keepMeSignedIn"), label, Kind::Checkbox);
    state.may_keep_signed_in.then_some(field)
}

pub(crate) fn secret_answer(path: Path, question: Option<Text>) -> Field {
    Field::new(path, question.unwrap_or_else(|| t!("answer")), MASKED).required()
}

pub(crate) fn code(path: Path, label: Text) -> Field {
    let field = Field::new(path, label, Kind::Passcode { length: None });
    field.role(Role::Otp).required()
}

fn field(state: &LoginState, factor: &Factor, name: &str) -> Option<Field> {
    let path = || credential(name);
    let required = |label, kind| Field::new(path(), label, kind).required();
    let about = state.offer.factor_details(factor);
    Some(match name {
        "deviceId" => return None,
        // These values come from the passkey or the browser, not from the user.
        "fidoAssertion" | "duoSecurityAuthzCode" | "duoSecurityAuthzState" => return None,
        "duoSecurityResponse" => return None,
        "username" => match &state.username {
            Some(known) if state.is_identified && *factor != Factor::Username => {
                Field::hidden(path(), known.as_str())
            }
            known => required(t!("username"), Kind::Input)
                .role(Role::Username)
                .preset(known.as_deref().map(Answer::from).unwrap_or_default()),
        },
        "password" => required(t!("password"), MASKED).role(Role::Password),
        "otpCode" => code(path(), t!("code")),
        "bypassCode" => code(path(), t!("oracle-bypass-code")),
        "preferred" => Field::new(path(), t!("oracle-preferred"), Kind::Checkbox),
        // Without `offlineTotp`, only Oracle's app can read the QR code.
        "offlineTotp" => Field::hidden(path(), true),
        "accountRecoveryFactor" => Field::hidden(path(), true),
        "countryCode" => {
            required(t!("oracle-country-code"), Kind::Phone).help(t!("oracle-country-code-help"))
        }
        "phoneNumber" => {
            let is_whole = !state
                .offer
                .listed_credentials(factor)
                .contains(&"countryCode");
            required(t!("phone-number"), Kind::Phone)
                .help(is_whole.then(|| t!("oracle-phone-help")))
        }
        "landLine" => Field::new(path(), t!("oracle-land-line"), Kind::Checkbox),
        "recoveryEmail" if about.flag_at("userAllowedToSetRecoveryEmail") == Some(false) => {
            return None;
        }
        "recoveryEmail" => {
            let field = Field::new(path(), t!("oracle-recovery-email"), Kind::Input);
            match about.str_at("primaryEmail").map(Text::line) {
                Some(address) => field.help(t!("oracle-recovery-email-help", address = address)),
                None => field.required(),
            }
        }
        "serialNumber" => required(t!("oracle-serial-number"), Kind::Input),
        "publicId" => required(t!("oracle-public-id"), Kind::Input),
        "privateId" => required(t!("oracle-private-id"), MASKED),
        "secretKey" => required(t!("oracle-secret-key"), MASKED),
        _ => unknown(name),
    })
}

/// The field for an unknown credential. It is masked if the name suggests a secret. Unless the name
/// suggests a one-time code, it is optional, so that the server decides whether it is needed.
fn unknown(name: &str) -> Field {
    let label = Text::from_identifier(name);
    let lower = label.to_lowercase();
    if (lower.split(' ')).any(|word| matches!(word, "otp" | "passcode")) {
        return code(credential(name), label);
    }
    let kind = if looks_secret(name) {
        MASKED
    } else {
        Kind::Input
    };
    Field::new(credential(name), label, kind)
}

fn question_path(position: usize, key: &str) -> Path {
    credential("questions")
        .join(&position.to_string())
        .join(key)
}

fn questions(about: &Value) -> Vec<Field> {
    let asked = about.list_at("questions").iter().take(MAX_LIST_LEN);
    let pair = |(at, question): (usize, &Value)| {
        let hint = question.str_at("hint").map(Text::line);
        [
            Field::hidden(
                question_path(at, "questionId"),
                question.at("questionId").clone(),
            ),
            secret_answer(question_path(at, "answer"), question.text_at("text"))
                .help(hint.map(|hint| t!("oracle-hint-is", hint = hint))),
        ]
    };
    asked.enumerate().flat_map(pair).collect()
}

/// The fields for enrolling security questions. Answers are not masked, because an unnoticed typo
/// would lock the user out later.
fn new_questions(about: &Value) -> Vec<Field> {
    let choice = |question: &Value| {
        let id = question.str_at("questionId")?;
        let text = question.text_at("text");
        Some(Choice::new(
            id,
            text.unwrap_or_else(|| Text::from_identifier(id)),
        ))
    };
    let choices: Vec<_> = about
        .list_at("questions")
        .iter()
        .filter_map(choice)
        .collect();
    let settings = about.at("secQuesSettings");
    let count = settings.number_at("numQuestionsToSetup").unwrap_or(1_usize);
    let least = settings.number_at("minAnswerLength").map(Rule::MinLength);
    let most = settings.number_at("maxFieldLength").map(Rule::MaxLength);

    let mut fields = Vec::new();
    for at in 0..count.clamp(1, MAX_LIST_LEN).min(choices.len()) {
        let new = |key, label, kind| Field::new(question_path(at, key), label, kind);
        let unlike_earlier = |key| (0..at).map(move |at| Rule::DiffersFrom(question_path(at, key)));
        let select = Kind::Select {
            choices: choices.clone(),
            dropdown: true,
        };
        let mut question = new("questionId", t!("oracle-question", n = at + 1), select)
            .required()
            .preset(Answer::Chosen(vec![at]));
        question.rules.extend(unlike_earlier("questionId"));
        let mut answer = new("answer", t!("answer"), Kind::Input).required();
        answer.rules.extend(least.iter().chain(&most).cloned());
        answer.rules.extend(unlike_earlier("answer"));
        let mut hint = new("hint", t!("oracle-answer-hint"), Kind::Input)
            .rule(Rule::DiffersFrom(answer.path.clone()));
        hint.rules.extend(most.clone());
        fields.extend([question, answer, hint]);
    }
    fields
}
