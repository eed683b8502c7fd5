//! Parses an authentication request as strictly as the real server does, and checks its answer.

use serde::Deserialize;
use serde_json::{Map, Value};

use super::error::FlowError;
use super::flow::{AuthFlow, StepOutcome, WRONG_CREDENTIALS};
use super::method::{ActiveMethod, AuthMethod, BADGE_PIN, is_active_session};
use crate::demo::Realm;
use crate::demo::challenge::{ApprovalStatus, Factor};
use crate::demo::util::from_base64url;
use crate::demo::wire::{ServerRequest, text_at};

const MAX_ATTEMPTS: u8 = 3;
const MAX_RESENDS: u8 = 3;
const FAILED: &str = "authentication.fail.message";

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub(crate) struct Selection {
    pub flow_id: String,
    selected_authenticator: Selected,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct Selected {
    #[serde(default)]
    authenticator_id: String,
    /// May be absent, but not `null`.
    #[serde(default)]
    params: Map<String, Value>,
}

impl Selection {
    pub(crate) fn read(request: &ServerRequest) -> Result<Self, FlowError> {
        let body = request.json().ok_or(FlowError::INVALID_REQUEST)?;
        let selection: Self =
            serde_json::from_value(body).map_err(|_| FlowError::INVALID_REQUEST)?;
        let id = from_base64url(&selection.selected_authenticator.authenticator_id);
        match id.map(|id| id.split(|byte| *byte == b':').count()) {
            Some(2) => Ok(selection),
            _ => Err(FlowError::BAD_AUTHENTICATOR_ID),
        }
    }

    /// Returns a string parameter. Like the real server, this silently ignores numbers and booleans.
    fn param(&self, name: &str) -> &str {
        let value = self.selected_authenticator.params.get(name);
        value.and_then(Value::as_str).unwrap_or_default()
    }

    fn list(&self, name: &str) -> impl Iterator<Item = &str> {
        let items = self.selected_authenticator.params.get(name);
        let items = items.and_then(Value::as_array).into_iter().flatten();
        items.filter_map(Value::as_str)
    }
}

impl AuthFlow {
    pub(crate) fn answer(
        &mut self,
        selection: &Selection,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<StepOutcome, FlowError> {
        let Selected {
            authenticator_id,
            params,
        } = &selection.selected_authenticator;
        let mut options = self.options.iter().copied();
        let method = options
            .find(|method| method.id() == *authenticator_id)
            .ok_or(FlowError::INVALID_AUTHENTICATOR)?;
        let is_started = self.prompt.as_ref().map(|prompt| prompt.method) == Some(method);
        let is_ready = method == AuthMethod::Password;
        let is_selection = params.is_empty() && !(is_started && method == AuthMethod::Service);
        if is_selection || !is_started {
            let progress = self.start(method, realm, request);
            if is_selection || !is_ready {
                return Ok(progress);
            }
        }

        if selection.param("resendCode") == "true"
            || selection.param("scenario") == "RESEND_PUSH_NOTIFICATION"
        {
            self.resends += 1;
            return match self.resends {
                ..=MAX_RESENDS => Ok(self.start(method, realm, request)),
                _ => Err(FlowError::TOO_MANY_RESENDS),
            };
        }
        let prompt = self
            .prompt
            .as_ref()
            .ok_or(FlowError::INVALID_AUTHENTICATOR)?;
        let needs_username = match method {
            AuthMethod::Factor(factor) => factor != Factor::Passkey && prompt.challenge.is_none(),
            _ => method == AuthMethod::Identifier,
        };
        if needs_username {
            return Ok(self.identify(method, selection.param("username"), realm, request));
        }
        if method == AuthMethod::SessionLimit {
            if selection.param("promptResp") != "yes"
                || selection.param("promptId") != prompt.handle
            {
                return Err(FlowError::INVALID_REQUEST);
            }
            match selection.param("ActiveSessionsLimitAction") {
                "terminateActiveSessionsAction" => {}
                "refreshActiveSessionsAction" => return Ok(StepOutcome::Prompt),
                _ => {
                    return Err(
                        FlowError::DENIED.with_description("The session limit was reached.")
                    );
                }
            }
        }
        let user = self.user.clone().unwrap_or_default();
        match (check_answer(prompt, user, selection, realm), method) {
            (Ok(user), _) => self.complete_step(&user, realm, request),
            (Err(_), AuthMethod::Factor(Factor::Email | Factor::Sms))
                if self.attempts + 1 >= MAX_ATTEMPTS =>
            {
                Err(FlowError::TOO_MANY_ATTEMPTS)
            }
            (Err(reason), _) => {
                self.attempts = (self.attempts + 1).min(MAX_ATTEMPTS);
                Ok(StepOutcome::Failed(reason))
            }
        }
    }

    /// Accepts any username, so that the response does not reveal which accounts exist.
    fn identify(
        &mut self,
        method: AuthMethod,
        name: &str,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> StepOutcome {
        if method == AuthMethod::Identifier {
            return self.offer(vec![AuthMethod::Password], realm, request);
        }
        self.user = Some(name.to_lowercase());
        self.start(method, realm, request)
    }
}

/// Checks the answer to a prompt. Returns the authenticated user, or the message key of the failure.
fn check_answer(
    prompt: &ActiveMethod,
    user: String,
    selection: &Selection,
    realm: &mut Realm,
) -> Result<String, &'static str> {
    let param = |name| selection.param(name);
    let external_user = |right: bool| prompt.external_user.clone().filter(|_| right).ok_or(FAILED);
    let passes = |right: bool, otherwise| right.then_some(user).ok_or(otherwise);
    match prompt.method {
        AuthMethod::Password | AuthMethod::Identifier => realm
            .users
            .authenticate(param("username"), param("password"))
            .map(|user| user.name.clone())
            .ok_or(WRONG_CREDENTIALS),
        AuthMethod::Factor(Factor::Passkey) => {
            passkey_owner(prompt, param("tokenResponse"), realm).ok_or(FAILED)
        }
        AuthMethod::Factor(Factor::MagicLink) => passes(param("mlt") == prompt.token, FAILED),
        AuthMethod::Factor(push) if push.is_push() => match (param("scenario"), prompt.approval) {
            ("PROCEED_PUSH_AUTHENTICATION", ApprovalStatus::Denied) => {
                Err("error.push.user.denied.consent")
            }
            (scenario, approval) => passes(
                scenario == "PROCEED_PUSH_AUTHENTICATION" && approval == ApprovalStatus::Approved,
                "error.push.authentication.failed",
            ),
        },
        AuthMethod::Factor(factor) => {
            let code = param(prompt.method.code_param());
            let challenge = prompt.challenge.as_ref();
            let right = challenge.is_some_and(|asked| asked.verify(code, &realm.outbox));
            match factor {
                Factor::Totp => passes(right, WRONG_CREDENTIALS),
                _ => passes(right, FAILED),
            }
        }
        AuthMethod::Redirect => {
            external_user(param("code") == prompt.token && param("state") == prompt.handle)
        }
        AuthMethod::Native => {
            external_user(param("idToken") == prompt.token && !param("accessToken").is_empty())
        }
        AuthMethod::Service => external_user(true),
        AuthMethod::Custom => passes(
            param("badge.pin") == BADGE_PIN && matches!(param("onSite"), "true" | "false"),
            "The badge reader did not accept that PIN.",
        ),
        AuthMethod::SessionLimit => passes(
            selection.list("sessionsToTerminate").any(is_active_session),
            FAILED,
        ),
    }
}

fn passkey_owner(prompt: &ActiveMethod, response: &str, realm: &mut Realm) -> Option<String> {
    let response: Value = serde_json::from_slice(&from_base64url(response)?).ok()?;
    let part = |name| from_base64url(text_at(&response, &format!("/credential/{name}")));
    let owner = realm.users.passkey_owner(&part("id")?)?;
    let verified = prompt.ceremony.verify(
        &owner.passkeys,
        &part("response/clientDataJSON")?,
        &part("response/authenticatorData")?,
        &part("response/signature")?,
    );
    let is_complete = text_at(&response, "/requestId") == prompt.handle
        && text_at(&response, "/credential/type") == "public-key"
        && response
            .pointer("/credential/clientExtensionResults")
            .is_some();
    (verified.is_ok() && is_complete).then(|| owner.name.clone())
}
