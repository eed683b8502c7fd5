//! The screens that reset a forgotten password: username, recovery method, verification, new password.
//!
//! The server keeps no state between these calls, so each form carries earlier values in hidden fields.

use serde_json::Value;

use super::account::{hidden, mailed_link, new_password, scim_page};
use super::{Page, fields, message_page};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Answer, Choice, Field, Form, Kind, Message, Method, Path, Role, When};
use crate::provider::oracle::offer::MAX_LIST_LEN;
use crate::provider::oracle::scim::Resource;

pub(crate) fn ask_username(username: Option<&str>) -> Page {
    let name = Field::new(Path::key("userName"), t!("username"), Kind::Input)
        .role(Role::Username)
        .required()
        .preset(username.map(Answer::from).unwrap_or_default());
    step(Resource::RecoveryOptions, vec![name])
}

pub(crate) fn options(username: &Value, reply: &Value) -> Page {
    let mut choices = Vec::new();
    let mut addresses = Vec::new();
    for option in reply.list_at("options") {
        let (kind, value) = (option.at("type"), option.str_at("value"));
        let method = match kind.as_str() {
            Some("email") => Method::Email,
            Some("sms") => Method::Sms,
            Some("secquestions") => Method::Question,
            _ => continue,
        };
        if method == Method::Email {
            let (field, choice) = (0, choices.len());
            addresses.push(hidden("notificationEmailAddress", value).when(When { field, choice }));
        }
        let choice = Choice::new(kind.clone(), method.label()).methods([method]);
        choices.push(choice.detail(value.map(Text::line)));
    }
    if choices.is_empty() {
        let mut page = message_page(Message::error(t!("oracle-no-recovery")));
        page.screen.offer(Form::restart());
        return page;
    }
    let select = Field::select(Path::key("notificationType"), t!("method"), choices);
    let mut fields = vec![select.role(Role::Method).required()];
    fields.extend(addresses);
    fields.push(hidden("userName", username.clone()));
    step(Resource::RequestReset, fields)
}

/// The verification form. `sent` is the body of the reset request. The wording does not reveal
/// whether the account exists.
pub(crate) fn verification(sent: &Value, reply: &Value) -> Page {
    let kind = sent.at("notificationType");
    let mut asked = vec![hidden("type", kind.clone())];
    let username = hidden("userName", sent.at("userName").clone());
    match kind.as_str() {
        Some("sms") => {
            asked.push(username);
            asked.extend(["deviceId", "requestId"].map(|key| hidden(key, reply.at(key).clone())));
            asked.push(Field::text(t!("oracle-reset-texted")));
            asked.push(fields::code(Path::key("otpCode"), t!("code")));
        }
        Some("secquestions") => {
            asked.push(username);
            let questions = reply.list_at("secquestions").iter().take(MAX_LIST_LEN);
            for (at, question) in questions.enumerate() {
                let path = Path::key("securityQuestions").join(&at.to_string());
                let (id, text) = (
                    question.at("questionId"),
                    question.text_at("localizedQuestionText"),
                );
                asked.push(Field::hidden(path.join("questionId"), id.clone()));
                asked.push(fields::secret_answer(path.join("securityAnswer"), text));
            }
        }
        _ => asked.extend([
            Field::text(t!("oracle-reset-mailed")),
            mailed_link("emailToken"),
        ]),
    }
    step(Resource::ProveFactor, asked)
}

pub(crate) fn reset(token: &str) -> Page {
    let mut fields = vec![hidden("token", token)];
    fields.extend(new_password());
    let mut page = step(Resource::ResetPassword, fields);
    page.screen.title = t!("title-new-password");
    page
}

fn step(resource: Resource, fields: Vec<Field>) -> Page {
    scim_page(t!("title-reset-password"), resource, fields)
}
