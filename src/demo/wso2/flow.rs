//! The state machine of one WSO2 login, and the response for its current step.
//!
//! A step offers one or more [`AuthMethod`]s. Selecting a method creates an [`ActiveMethod`], whose response
//! `answer` checks. When a step passes, the user's policy supplies the next one.

use std::collections::VecDeque;

use serde_json::{Value, json};

use super::AUTHN;
use super::error::FlowError;
use super::message::message;
use super::method::{ActiveMethod, AuthMethod, FlowInfo};
use crate::demo::Realm;
use crate::demo::accounts::PolicyStep;
use crate::demo::challenge::Factor;
use crate::demo::oauth::Authorization;
use crate::demo::util::random_id;
use crate::demo::wire::{ServerRequest, set};

pub(crate) const SESSION_LIMIT: &str = "session-limit";
pub(crate) const CUSTOM: &str = "custom";
pub(crate) const SERVICE: &str = "service";
pub(crate) const NATIVE: &str = "native";
pub(crate) const UNSUPPORTED: &str = "unsupported";

pub(crate) const WRONG_CREDENTIALS: &str = "login.fail.message";
pub(crate) const LOCKED: &str = "user.account.locked";
pub(crate) const PASSWORD_EXPIRED: &str = "Password has expired";
pub(crate) const UNCONFIRMED: &str = "email.verification.pending";
pub(crate) const NO_PASSKEY: &str = "no.enrolled.passkey.found";

pub(crate) enum StepOutcome {
    Prompt,
    /// The attempt failed, with this message key. The flow continues.
    Failed(&'static str),
    Done(String),
}

pub(crate) struct AuthFlow {
    pub id: String,
    pub authorization: Authorization,
    pub user: Option<String>,
    /// The methods that the current step offers.
    pub options: Vec<AuthMethod>,
    /// The method that has been started, if any.
    pub prompt: Option<ActiveMethod>,
    /// The steps after the current one. Empty until the user is known.
    pub policy: VecDeque<PolicyStep>,
    /// The numbers of wrong codes and of resends in the current step.
    pub attempts: u8,
    pub resends: u8,
}

impl AuthFlow {
    pub(crate) fn new(
        authorization: Authorization,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Self {
        let first = if authorization.wants("identifier-first") {
            AuthMethod::Identifier
        } else {
            AuthMethod::Password
        };
        let others = [
            ("passwordless", AuthMethod::Factor(Factor::Email)),
            ("passkey", AuthMethod::Factor(Factor::Passkey)),
            ("social", AuthMethod::Redirect),
        ];
        let others = others
            .into_iter()
            .filter_map(|(variant, method)| authorization.wants(variant).then_some(method));
        let options = [first].into_iter().chain(others).collect();
        let mut flow = Self {
            id: random_id(),
            authorization,
            user: None,
            options: Vec::new(),
            prompt: None,
            policy: VecDeque::new(),
            attempts: 0,
            resends: 0,
        };
        flow.offer(options, realm, request);
        flow
    }

    /// Starts a step that offers these methods. If there is only one, starts it too.
    pub(crate) fn offer(
        &mut self,
        options: Vec<AuthMethod>,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> StepOutcome {
        (self.options, self.prompt) = (options, None);
        (self.attempts, self.resends) = (0, 0);
        match *self.options.as_slice() {
            [only] => self.start(only, realm, request),
            _ => StepOutcome::Prompt,
        }
    }

    /// Starts a method, which sends its code, link or push.
    pub(crate) fn start(
        &mut self,
        method: AuthMethod,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> StepOutcome {
        let user = self.user.as_ref().and_then(|name| realm.users.find(name));
        let passkeys = user.map(|user| user.passkeys.clone()).unwrap_or_default();
        if let (AuthMethod::Factor(Factor::Passkey), Some(user), []) =
            (method, &self.user, passkeys.as_slice())
        {
            let advice =
                "WSO2 cannot enrol a passkey. Enrol one on this server's okta tenant first";
            realm.outbox.hint(user, advice);
            self.prompt = None;
            return StepOutcome::Failed(NO_PASSKEY);
        }
        let flow = FlowInfo {
            id: &self.id,
            user: self.user.as_deref(),
            redirect_uri: &self.authorization.redirect_uri,
        };
        self.prompt = Some(ActiveMethod::start(
            method,
            &flow,
            &passkeys,
            &realm.outbox,
            request,
        ));
        StepOutcome::Prompt
    }

    /// Records that the user `name` passed the current step, and advances to the next one.
    pub(crate) fn complete_step(
        &mut self,
        name: &str,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<StepOutcome, FlowError> {
        let user = realm.users.find(name).ok_or(FlowError::DENIED)?;
        if self.user.as_ref().is_some_and(|known| *known != user.name) {
            return Err(
                FlowError::DENIED.with_description("The steps were passed by different users.")
            );
        }
        if user.locked {
            return Ok(StepOutcome::Failed(LOCKED));
        }
        if user.steps.contains(&PolicyStep::ChangePassword) {
            return Ok(StepOutcome::Failed(PASSWORD_EXPIRED));
        }
        if user.steps.contains(&PolicyStep::Vendor(UNCONFIRMED)) {
            return Ok(StepOutcome::Failed(UNCONFIRMED));
        }
        if self.user.replace(user.name.clone()).is_none() {
            self.policy = user.steps.iter().copied().collect();
        }
        let options = loop {
            let method = match self.policy.pop_front() {
                None => return Ok(StepOutcome::Done(user.name.clone())),
                Some(PolicyStep::Verify(factors)) => {
                    break factors.iter().copied().map(AuthMethod::Factor).collect();
                }
                Some(PolicyStep::Federate) => AuthMethod::Redirect,
                Some(PolicyStep::Vendor(NATIVE)) => AuthMethod::Native,
                Some(PolicyStep::Vendor(CUSTOM)) => AuthMethod::Custom,
                Some(PolicyStep::Vendor(SERVICE)) => AuthMethod::Service,
                Some(PolicyStep::Vendor(SESSION_LIMIT)) => {
                    self.id = random_id();
                    AuthMethod::SessionLimit
                }
                Some(PolicyStep::Vendor(UNSUPPORTED)) => return Err(FlowError::UNSUPPORTED),
                Some(PolicyStep::Deny) => return Err(FlowError::DENIED),
                Some(PolicyStep::Timeout) if user.times_out() => return Err(FlowError::TIMED_OUT),
                Some(_) => continue,
            };
            // Skip a method that the user has just passed, such as an external provider on the first form.
            if self
                .prompt
                .as_ref()
                .is_none_or(|last| last.method != method)
            {
                break vec![method];
            }
        };
        Ok(self.offer(options, realm, request))
    }

    /// Builds the response for the current step. Like the real server, it omits empty members.
    pub(crate) fn describe(&self, failure: Option<&str>, request: &ServerRequest) -> Value {
        let several = self.options.len() > 1;
        let is_menu = several && self.prompt.is_none() && failure.is_none();
        let authenticators: Vec<_> = match (&self.prompt, failure) {
            (_, Some(NO_PASSKEY)) => vec![AuthMethod::Factor(Factor::Passkey).entry()],
            (_, Some(PASSWORD_EXPIRED)) => Vec::new(),
            // After a failure in a step with several options, the real server lists none of them.
            (_, Some(_)) if several => Vec::new(),
            (Some(prompt), _) => vec![prompt.entry()],
            (None, _) => self.options.iter().map(|method| method.entry()).collect(),
        };
        let kind = match is_menu {
            true => "MULTI_OPTIONS_PROMPT",
            false => "AUTHENTICATOR_PROMPT",
        };
        let mut step = json!({"stepType": kind});
        if !authenticators.is_empty() {
            set(&mut step, "authenticators", authenticators);
        }
        let message = match failure {
            Some(key) => Some(self.error_message(key)),
            None => self
                .prompt
                .as_ref()
                .and_then(ActiveMethod::code_sent_message),
        };
        if let Some(message) = message {
            set(&mut step, "messages", vec![message]);
        }
        let failed = failure.is_some() && !self.authorization.wants("reasons");
        json!({
            "flowId": self.id,
            "flowStatus": if failed { "FAIL_INCOMPLETE" } else { "INCOMPLETE" },
            "flowType": "AUTHENTICATION",
            "nextStep": step,
            "links": [{"name": "authentication", "href": request.url(AUTHN), "method": "POST"}],
        })
    }

    /// Builds the error message for a failure. The `reasons` variant simulates the server option
    /// `showAuthFailureReason`.
    fn error_message(&self, key: &str) -> Value {
        let (id, context) = match (self.authorization.wants("reasons"), key) {
            (true, WRONG_CREDENTIALS) => ("17002", Some(("remainingAttempts", "4"))),
            (true, LOCKED) => ("17003", Some(("lockedReason", "MAX_ATTEMPTS_EXCEEDED"))),
            _ => ("ABA-60003", None),
        };
        message("ERROR", id, key, context)
    }
}
