//! The sequence of requests in a WSO2 login.
//!
//! An authorization request with `response_mode=direct` returns the first step as JSON. Each answer
//! is posted to `authn`, which returns the next step or the authorization code. Some authenticators
//! take their values from the browser, a passkey or a command instead of a form; those values
//! arrive through the `on_*` callbacks. A push is polled at a separate status URL.

use std::time::{Duration, Instant};

use async_trait::async_trait;
use serde_json::{Value, json};
use url::Url;

use super::action::{self, FormAction};
use super::authenticator::{PromptKind, StepAuthenticator};
use super::failure::FailureCause;
use super::magic_link::PendingLogin;
use super::param::LINK_TOKEN;
use super::reply::ReplyKind;
use super::screen::{self, ScreenContext};
use super::settings::{Settings, Sso};
use super::sso::{self, SavedSession};
use super::stage::FlowStage;
use super::{AUTHN, base, passkey};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::{Secret, SecretJson};
use crate::flow::{BrowserRequest, Journey, SourceLookup, Step};
use crate::form::{Message, Purpose, Role, Submission};
use crate::http::{Http, Params, Reply, Request};
use crate::oauth::{AuthorizationRequest, Endpoint, OAuthError, Tokens};
use crate::passkey::CeremonyResponse;
use crate::provider::{OAuthContext, Page, no_request_error};

/// How long a push may stay pending after a poll whose reply was lost.
const LOST_POLL_GRACE: Duration = Duration::from_secs(20);

pub(crate) struct DirectJourney {
    context: OAuthContext,
    settings: Settings,
    authn: Url,
    /// Has a new cookie jar for each flow. A persistent jar would sign the previous user in again.
    http: Http,
    attempt: Option<AuthorizationRequest>,
    stage: Option<FlowStage>,
    page: Page<FormAction>,
    screen_context: ScreenContext,
    /// The time and error of the last poll that got no reply. That reply may have been the only one
    /// to report that the push was answered.
    lost_poll: Option<(Instant, Error)>,
}

impl DirectJourney {
    pub(crate) fn new(context: OAuthContext, settings: Settings) -> Self {
        Self {
            authn: base(&context.url).at(AUTHN),
            http: context.client.http.with_cookies(),
            attempt: None,
            stage: None,
            page: Page::default(),
            screen_context: ScreenContext {
                username: None,
                has_token_source: settings.idp_tokens.is_some(),
            },
            lost_poll: None,
            context,
            settings,
        }
    }

    async fn authorize(&mut self, attestation: Option<&str>) -> Result<Step> {
        let client = &self.context.client;
        let direct = Params::new().with("response_mode", "direct");
        let saved_session = sso::saved_session(&self.context, self.settings.sso);
        let extra = match &saved_session {
            Some(SavedSession::SessionId(id)) => direct.clone().with(sso::SESSION_ID, id.clone()),
            None if self.context.fresh => direct.clone().with("prompt", "login"),
            _ => direct.clone(),
        };
        let attempt = self.attempt.insert(AuthorizationRequest::new(client)?);
        // With PAR, the response mode and client authentication must be repeated in the
        // authorization request.
        let params = attempt.authorization(client, &extra).await?;
        let endpoint = client.endpoint(Endpoint::Authorize).await?;
        let mut request = client
            .authenticated(endpoint, params.with_all(&direct))
            .await?;
        if let Some(SavedSession::Cookie(value)) = saved_session {
            request = request.header("cookie", format!("{}={}", sso::COOKIE, value.expose()));
        }
        if let Some(attestation) = attestation {
            request = request.header("x-client-attestation", attestation);
        }
        let reply = self.http.send(request).await?;
        match ReplyKind::read(&reply, &self.authn)? {
            ReplyKind::Stage(stage) => self.enter(*stage, &reply).map(|stage| self.show(&stage)),
            ReplyKind::Failed(failure) => Err(failure.into()),
            answer => self.end(answer, &reply),
        }
    }

    /// Resumes the saved flow that requested this magic link.
    async fn resume_magic_link(&mut self, link: &Url) -> Result<Step> {
        let pending = PendingLogin::load(&self.context)?;
        self.stage = Some(pending.stage(&self.authn));
        (self.attempt, self.screen_context.username) = (Some(pending.attempt), pending.username);
        match self.on_callback(link.clone()).await? {
            Step::Show(screen) if screen.has_error() => {
                Err(Error::refused(screen.summary()).hint(phrase!("hint-sign-in-again")))
            }
            step => Ok(step),
        }
    }

    async fn send(&mut self, asked: &StepAuthenticator, values: &Value) -> Result<Step> {
        let request = action::authn_request(self.stage()?, asked, values)?;
        let reply = self.http.send(request).await?;
        let stage = match ReplyKind::read(&reply, &self.authn)? {
            ReplyKind::Stage(stage) => {
                self.enter(stage.merged_with(self.stage()?, asked), &reply)?
            }
            answer => return self.end(answer, &reply),
        };
        // If the user has just chosen a passkey or an external provider, launch it without asking again.
        let was_chosen = |current: &&StepAuthenticator| {
            asked.prompt == PromptKind::Unstarted && current.id == asked.id && !stage.has_failed()
        };
        let launched = stage.prompting().filter(was_chosen);
        match launched.and_then(|current| self.launch(current)) {
            Some(step) => step,
            None => Ok(self.show(&stage)),
        }
    }

    fn enter(&mut self, stage: FlowStage, reply: &Reply) -> Result<FlowStage> {
        // Check the endpoint's origin now, before the user types a password.
        self.http.check_origin(&stage.endpoint)?;
        self.lost_poll = None;
        match (stage.prompting(), &self.attempt) {
            // An error reply may not describe the step, so keep the flow that was saved earlier.
            _ if stage.has_failed() => {}
            (Some(asking), Some(attempt)) if asking.asks_for_link() => {
                let pending = PendingLogin {
                    attempt: attempt.clone(),
                    username: self.screen_context.username.clone(),
                    reply: reply.json()?,
                };
                pending.save(&self.context);
            }
            _ => PendingLogin::delete(&self.context),
        }
        Ok(self.stage.insert(stage).clone())
    }

    fn show(&mut self, stage: &FlowStage) -> Step {
        self.page = screen::stage(stage, &self.screen_context);
        Step::Show(self.page.screen.clone())
    }

    /// Handles a reply that is not a step: the authorization response or an error.
    fn end(&mut self, answer: ReplyKind, reply: &Reply) -> Result<Step> {
        match (answer, &self.attempt) {
            (ReplyKind::Completed(response), Some(attempt)) => {
                attempt.response(&response).map(Step::Granted)
            }
            (ReplyKind::Failed(failure), _) => match failure.cause {
                FailureCause::Expired => Ok(Step::Expired),
                cause if cause == FailureCause::Exhausted || failure.browser_may_help() => {
                    self.page = Page::new(failure.screen());
                    Ok(Step::Show(self.page.screen.clone()))
                }
                _ => Err(failure.into()),
            },
            _ => Err(reply.unexpected()),
        }
    }

    /// The step that gets this authenticator's values from a passkey, the browser or `idp_tokens`.
    /// Returns `None` if the user must type them.
    fn launch(&self, asking: &StepAuthenticator) -> Option<Result<Step>> {
        Some(match &asking.prompt {
            PromptKind::Passkey => passkey::ceremony(asking).map(Step::Passkey),
            PromptKind::Redirect(page) => {
                let mut request = BrowserRequest::hand_off(page.clone());
                if let Some(state) = asking.data("state") {
                    request = request.expecting("state", &state.into());
                }
                Ok(Step::Browse(request))
            }
            PromptKind::Tokens => {
                let data = |key| asking.data(key).unwrap_or_default().into();
                Ok(Step::Read(SourceLookup {
                    source: self.settings.idp_tokens.clone()?,
                    env: vec![
                        ("AUTHTUI_IDP", asking.name.as_str().into()),
                        ("AUTHTUI_IDP_CLIENT_ID", data("clientId")),
                        ("AUTHTUI_IDP_NONCE", data("nonce")),
                        ("AUTHTUI_IDP_SCOPE", data("scope")),
                    ],
                }))
            }
            _ => return None,
        })
    }

    /// Polls the push's status URL. `authn` is never polled, because calling it before the push is
    /// answered counts as a failed attempt.
    async fn poll(&mut self, push: &StepAuthenticator, status: Url) -> Result<Step> {
        let reply = self.http.send(Request::get(status)).await;
        let reply =
            reply.inspect_err(|error| self.lost_poll = Some((Instant::now(), error.clone())))?;
        match (ReplyKind::read(&reply, &self.authn)?, &self.lost_poll) {
            (ReplyKind::PushStatus { is_answered: true }, _) => {
                self.page = screen::push_answered(push)
            }
            (ReplyKind::PushStatus { .. }, Some((at, error))) if at.elapsed() > LOST_POLL_GRACE => {
                return Err(error.clone());
            }
            (ReplyKind::PushStatus { .. }, _) => {}
            (answer, _) => return self.end(answer, &reply),
        }
        Ok(Step::Show(self.page.screen.clone()))
    }

    async fn send_form(
        &mut self,
        asked: &StepAuthenticator,
        submission: &Submission,
    ) -> Result<Step> {
        let username = asked.param_for(Role::Username);
        let username = username.map(|param| submission.text(&param.name));
        if let Some(name) = username.filter(|name| !name.is_empty()) {
            self.screen_context.username = Some(name.into());
        }
        let is_resend = self.page.screen.form_for(Purpose::Resend) == Some(submission.form);
        let mut step = self.send(asked, submission.body.expose()).await?;
        // The reply to a resend is the same prompt, which would look as if nothing had happened.
        if let Step::Show(screen) = &mut step
            && is_resend
            && !screen.has_error()
        {
            screen.messages.push(Message::info(t!("wso2-sent-again")));
        }
        Ok(step)
    }

    fn stage(&self) -> Result<&FlowStage> {
        self.stage.as_ref().ok_or_else(no_request_error)
    }

    /// The authenticator that is waiting for the browser, a passkey or `idp_tokens`.
    fn launched(&self) -> Result<StepAuthenticator> {
        self.stage()?.current.clone().ok_or_else(no_request_error)
    }
}

#[async_trait]
impl Journey for DirectJourney {
    async fn start(&mut self) -> Result<Step> {
        let link = self.context.login.link.take();
        *self = Self::new(self.context.clone(), self.settings.clone());
        if let Some(link) = link {
            return self.resume_magic_link(&link).await;
        }
        match self.settings.attestation.clone() {
            Some(source) => Ok(Step::Read(SourceLookup {
                source,
                env: Vec::new(),
            })),
            None => self.authorize(None).await,
        }
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        match self.page.action(&submission)?.clone() {
            FormAction::Send(asked) => self.send_form(&asked, &submission).await,
            FormAction::Choose => {
                let chosen = action::chosen(self.stage()?, &submission)?.clone();
                self.send(&chosen, &Value::Null).await
            }
            FormAction::Launch(asking) => self.launch(&asking).ok_or_else(no_request_error)?,
            FormAction::Poll(push, status) => self.poll(&push, status).await,
            FormAction::Menu => Ok(self.show(&self.stage()?.menu())),
        }
    }

    fn awaited_link(&self) -> Option<Secret> {
        let asking = self.stage.as_ref()?.prompting()?;
        let state = asking.data("state").filter(|_| asking.asks_for_link());
        state.map(Secret::from)
    }

    async fn on_callback(&mut self, callback: Url) -> Result<Step> {
        let (asked, response) = (self.launched()?, Params::of(&callback));
        if asked.asks_for_link() {
            let values = SecretJson::from(json!({LINK_TOKEN: callback}));
            return self.send(&asked, values.expose()).await;
        }
        let values = SecretJson::from(action::from_callback(&asked, &response)?);
        if let Some(refusal) = OAuthError::in_query(&response) {
            // The external provider returned an error. WSO2's flow is unchanged, so show the same screen.
            let mut screen = self.page.screen.clone();
            screen.messages = vec![Message::error(Error::from(refusal).message().to_text())];
            return Ok(Step::Show(screen));
        }
        self.send(&asked, values.expose()).await
    }

    async fn on_passkey(&mut self, proof: CeremonyResponse) -> Result<Step> {
        let asked = self.launched()?;
        self.send(&asked, &passkey::values(&asked, &proof)?).await
    }

    /// Receives the client attestation before the first step, and an external provider's tokens
    /// after that.
    async fn on_secret(&mut self, value: Secret) -> Result<Step> {
        if self.stage.is_none() {
            return self.authorize(Some(value.expose().trim())).await;
        }
        let values = serde_json::from_str::<SecretJson>(value.expose())
            .ok()
            .and_then(|response| action::from_tokens(response.expose()))
            .map(SecretJson::from)
            .ok_or_else(|| {
                Error::usage(phrase!("wso2-error-idp-tokens")).hint(phrase!("hint-source"))
            })?;
        self.send(&self.launched()?, values.expose()).await
    }

    fn finished(&self, tokens: &Tokens) {
        PendingLogin::delete(&self.context);
        if self.settings.sso == Sso::Off {
            return;
        }
        // A login with no steps reused the saved session, so there is no new session to save.
        if let Some(stage) = &self.stage {
            let cookie = self.http.cookie(&stage.endpoint, sso::COOKIE);
            sso::remember(
                &self.context,
                cookie,
                self.screen_context.username.clone(),
                tokens,
            );
        }
        sso::bind(&self.context);
    }
}
