//! Parses an authentication request as strictly as the real server does, and checks its answer.

use serde::Deserialize;
use serde_json::{Map, Value};

use super::error::Fatal;
use super::flow::{Flow, Progress, WRONG_CREDENTIALS};
use super::method::{BADGE_PIN, Method, Prompt, is_active_session};
use crate::demo::Realm;
use crate::demo::challenge::{Factor, Verdict};
use crate::demo::util::from_base64url;
use crate::demo::wire::{Request, text_at};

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
    pub(crate) fn read(request: &Request) -> Result<Self, Fatal> {
        let body = request.json().ok_or(Fatal::INVALID_REQUEST)?;
        let selection: Self = serde_json::from_value(body).map_err(|_| Fatal::INVALID_REQUEST)?;
        let id = from_base64url(&selection.selected_authenticator.authenticator_id);
        match id.map(|id| id.split(|byte| *byte == b':').count()) {
            Some(2) => Ok(selection),
            _ => Err(Fatal::BAD_AUTHENTICATOR_ID),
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

impl Flow {
    pub(crate) fn answer(
        &mut self,
        selection: &Selection,
        realm: &mut Realm,
        request: &Request,
    ) -> Result<Progress, Fatal> {
        let Selected {
            authenticator_id,
            params,
        } = &selection.selected_authenticator;
        let mut options = self.options.iter().copied();
        let method = options
            .find(|method| method.id() == *authenticator_id)
            .ok_or(Fatal::NOT_ON_OFFER)?;
        let is_started = self.prompt.as_ref().map(|prompt| prompt.method) == Some(method);
        let is_ready = method == Method::Password;
        let is_selection = params.is_empty() && !(is_started && method == Method::Service);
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
                _ => Err(Fatal::TOO_MANY_RESENDS),
            };
        }
        let prompt = self.prompt.as_ref().ok_or(Fatal::NOT_ON_OFFER)?;
        let asks_who = match method {
            Method::Factor(factor) => factor != Factor::Passkey && prompt.challenge.is_none(),
            _ => method == Method::Identifier,
        };
        if asks_who {
            return Ok(self.identify(method, selection.param("username"), realm, request));
        }
        if method == Method::SessionLimit {
            if selection.param("promptResp") != "yes"
                || selection.param("promptId") != prompt.handle
            {
                return Err(Fatal::INVALID_REQUEST);
            }
            match selection.param("ActiveSessionsLimitAction") {
                "terminateActiveSessionsAction" => {}
                "refreshActiveSessionsAction" => return Ok(Progress::Prompt),
                _ => return Err(Fatal::DENIED.because("The session limit was reached.")),
            }
        }
        let user = self.user.clone().unwrap_or_default();
        match (judge(prompt, user, selection, realm), method) {
            (Ok(user), _) => self.pass(&user, realm, request),
            (Err(_), Method::Factor(Factor::Email | Factor::Sms))
                if self.attempts + 1 >= MAX_ATTEMPTS =>
            {
                Err(Fatal::TOO_MANY_ATTEMPTS)
            }
            (Err(reason), _) => {
                self.attempts = (self.attempts + 1).min(MAX_ATTEMPTS);
                Ok(Progress::Failed(reason))
            }
        }
    }

    /// Accepts any username, so that the response does not reveal which accounts exist.
    fn identify(
        &mut self,
        method: Method,
        name: &str,
        realm: &mut Realm,
        request: &Request,
    ) -> Progress {
        if method == Method::Identifier {
            return self.offer(vec![Method::Password], realm, request);
        }
        self.user = Some(name.to_lowercase());
        self.start(method, realm, request)
    }
}

/// Checks the answer to a prompt. Returns the authenticated user, or the message key of the failure.
fn judge(
    prompt: &Prompt,
    user: String,
    selection: &Selection,
    realm: &mut Realm,
) -> Result<String, &'static str> {
    let param = |name| selection.param(name);
    let vouched = |right: bool| prompt.vouched.clone().filter(|_| right).ok_or(FAILED);
    let passes = |right: bool, otherwise| right.then_some(user).ok_or(otherwise);
    match prompt.method {
        Method::Password | Method::Identifier => realm
            .users
            .authenticate(param("username"), param("password"))
            .map(|user| user.name.clone())
            .ok_or(WRONG_CREDENTIALS),
        Method::Factor(Factor::Passkey) => {
            passkey_owner(prompt, param("tokenResponse"), realm).ok_or(FAILED)
        }
        Method::Factor(Factor::MagicLink) => passes(param("mlt") == prompt.token, FAILED),
        Method::Factor(push) if push.is_push() => match (param("scenario"), prompt.verdict) {
            ("PROCEED_PUSH_AUTHENTICATION", Verdict::Denied) => {
                Err("error.push.user.denied.consent")
            }
            (scenario, verdict) => passes(
                scenario == "PROCEED_PUSH_AUTHENTICATION" && verdict == Verdict::Approved,
                "error.push.authentication.failed",
            ),
        },
        Method::Factor(factor) => {
            let code = param(prompt.method.code_param());
            let challenge = prompt.challenge.as_ref();
            let right = challenge.is_some_and(|asked| asked.verify(code, &realm.outbox));
            match factor {
                Factor::Totp => passes(right, WRONG_CREDENTIALS),
                _ => passes(right, FAILED),
            }
        }
        Method::Redirect => {
            vouched(param("code") == prompt.token && param("state") == prompt.handle)
        }
        Method::Native => {
            vouched(param("idToken") == prompt.token && !param("accessToken").is_empty())
        }
        Method::Service => vouched(true),
        Method::Custom => passes(
            param("badge.pin") == BADGE_PIN && matches!(param("onSite"), "true" | "false"),
            "The badge reader did not accept that PIN.",
        ),
        Method::SessionLimit => passes(
            selection.list("sessionsToTerminate").any(is_active_session),
            FAILED,
        ),
    }
}

fn passkey_owner(prompt: &Prompt, response: &str, realm: &mut Realm) -> Option<String> {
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
