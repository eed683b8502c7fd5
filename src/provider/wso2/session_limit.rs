//! The active-sessions limit. WSO2 describes it as a form of text parameters, but it is shown as a
//! list of sessions to end.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde_json::Value;

use super::action::FormAction;
use super::authenticator::StepAuthenticator;
use super::param::SESSION_LIMIT_ACTION;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{ButtonAction, ButtonStyle, Choice, Field, Form, Kind, Path, Purpose};
use crate::provider::Page;

pub(crate) fn draw(page: &mut Page<FormAction>, limit: &StepAuthenticator) {
    let form = |id, purpose, action| {
        Form::new(id, purpose)
            .with(Field::hidden(Path::key("promptResp"), "yes"))
            .with(Field::hidden(Path::key("promptId"), limit.data("promptId")))
            .with(Field::hidden(Path::key(SESSION_LIMIT_ACTION), action))
    };
    let link = |label| Field::button(label, ButtonStyle::Link, ButtonAction::Submit);

    page.screen.title = t!("wso2-title-sessions");
    let mut end = form(&limit.id, Purpose::Main, "terminateActiveSessionsAction");
    if let Some(most) = limit.all_data().number_at::<u32>("MaxSessionCount") {
        end.push(Field::text(t!("wso2-session-limit", n = most)));
    }
    let sessions = Kind::MultiSelect {
        choices: sessions(limit),
    };
    let path = Path::key("sessionsToTerminate");
    end.push(Field::new(path, t!("wso2-sessions"), sessions).required());
    for form in [
        end.with(Field::submit(t!("wso2-end-sessions"))),
        form("refresh", Purpose::Other, "refreshActiveSessionsAction").with(link(t!("try-again"))),
        form("deny", Purpose::Other, "denyLimitActiveSessionsAction").with(link(t!("decline"))),
    ] {
        page.push(form, FormAction::Send(limit.clone()));
    }
}

/// The active sessions. WSO2 usually sends the list as JSON inside a string.
fn sessions(limit: &StepAuthenticator) -> Vec<Choice> {
    let parsed = limit
        .data("sessions")
        .and_then(|text| serde_json::from_str::<Vec<Value>>(text).ok());
    let sessions = parsed
        .as_deref()
        .unwrap_or(limit.all_data().list_at("sessions"));
    sessions.iter().filter_map(choice).collect()
}

fn choice(session: &Value) -> Option<Choice> {
    let mut names: Vec<_> = ["browser", "platform", "device"]
        .into_iter()
        .filter_map(|key| session.str_at(key).filter(|name| *name != "Other"))
        .collect();
    names.dedup();
    let label = match names.as_slice() {
        [] => t!("wso2-unknown-device"),
        names => Text::line(&names.join(", ")),
    };
    let last_used = session
        .number_at("lastAccessTime")
        .and_then(|millis| Timestamp::from_millisecond(millis).ok())
        .map(|time| {
            time.to_zoned_datetime(TimeZone::system())
                .strftime("%F %R")
                .to_string()
        });
    Some(Choice::new(session.str_at("sessionId")?, label).detail(last_used.map(Text::from)))
}
