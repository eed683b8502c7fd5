//! What each form does when it is submitted, and how its answers become an HTTP request.

use serde_json::{Map, Value, json};
use url::Url;

use super::authenticator::StepAuthenticator;
use super::magic_link;
use super::param::{LINK_TOKEN, Param};
use super::stage::FlowStage;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::form::Submission;
use crate::http::{Params, Request};
use crate::provider::no_request_error;

/// The path of the menu's field, whose value is the chosen authenticator's id.
pub(crate) const CHOICE: &str = "authenticatorId";

#[derive(Clone, Debug)]
pub(crate) enum FormAction {
    /// Sends the form's values. Sending no values starts the authenticator.
    Send(StepAuthenticator),
    /// Starts the authenticator that is selected in the menu.
    Choose,
    /// Gets the values from the browser, a passkey or the `idp_tokens` source.
    Launch(StepAuthenticator),
    /// Polls this URL to learn whether a push has been answered.
    Poll(StepAuthenticator, Url),
    /// Returns to the menu of authenticators without sending a request.
    Menu,
}

impl FormAction {
    pub(crate) fn request(&self, stage: &FlowStage, submission: &Submission) -> Result<Request> {
        match self {
            Self::Send(authenticator) | Self::Launch(authenticator) => {
                authn_request(stage, authenticator, submission.body.expose())
            }
            Self::Choose => authn_request(stage, chosen(stage, submission)?, &Value::Null),
            Self::Poll(_, status) => Ok(Request::get(status.clone())),
            Self::Menu => Err(no_request_error()),
        }
    }
}

pub(crate) fn chosen<'a>(
    stage: &'a FlowStage,
    submission: &Submission,
) -> Result<&'a StepAuthenticator> {
    let mut options = stage.options.iter();
    options
        .find(|option| option.id == submission.text(CHOICE))
        .ok_or_else(no_request_error)
}

/// Builds the `authn` request that submits these values to an authenticator.
pub(crate) fn authn_request(
    stage: &FlowStage,
    authenticator: &StepAuthenticator,
    values: &Value,
) -> Result<Request> {
    let mut params = Map::new();
    for (name, value) in values.as_object().into_iter().flatten() {
        let is_list = || authenticator.param(name).is_some_and(Param::is_list);
        let sent = match value {
            Value::String(pasted) if name == LINK_TOKEN => {
                magic_link::token(authenticator, pasted)?.expose().into()
            }
            Value::String(items) if is_list() => {
                let items = items.split(',').map(str::trim);
                items.filter(|item| !item.is_empty()).collect()
            }
            Value::Array(items) if items.is_empty() => continue,
            // The server silently ignores booleans and numbers, so send them as strings.
            Value::Bool(_) | Value::Number(_) => value.to_string().into(),
            _ => value.clone(),
        };
        params.insert(name.clone(), sent);
    }
    let mut selected = Map::from_iter([(CHOICE.to_owned(), authenticator.id.as_str().into())]);
    if !params.is_empty() {
        selected.insert("params".to_owned(), params.into());
    }
    let body = json!({"flowId": stage.flow_id.expose(), "selectedAuthenticator": selected});
    Ok(Request::json(stage.endpoint.clone(), body))
}

/// Extracts the values from an external provider's callback, after checking its `state`.
pub(crate) fn from_callback(authenticator: &StepAuthenticator, callback: &Params) -> Result<Value> {
    let state = callback.get("state").map(Secret::expose);
    if authenticator
        .data("state")
        .is_some_and(|expected| state != Some(expected))
    {
        return Err(
            Error::refused(phrase!("error-wrong-state")).hint(phrase!("hint-sign-in-again"))
        );
    }
    let asked = authenticator.params.iter().map(|param| param.name.as_str());
    Ok(asked
        .chain(["code", "state"])
        .filter_map(|name| Some((name, callback.get(name)?.expose())))
        .collect())
}

/// Extracts the tokens from the output of `idp_tokens`, which may use OAuth's or WSO2's member names.
pub(crate) fn from_tokens(response: &Value) -> Option<Value> {
    let token = |oauth, wso2| response.str_at(oauth).or_else(|| response.str_at(wso2));
    Some(json!({
        "accessToken": token("access_token", "accessToken")?,
        "idToken": token("id_token", "idToken")?,
    }))
}
