//! The sequence of requests in an Oracle login.
//!
//! A GET to the authenticate endpoint starts the login. Each submitted form is then posted there as
//! an `op`, until a reply contains an `authnToken`. This file runs that loop. `finish` exchanges
//! the `authnToken` for OAuth tokens, `self_service` handles password changes, recovery and
//! sign-up, and `social` handles logins at a social or SAML provider.

mod finish;
mod self_service;
mod social;

use async_trait::async_trait;
use serde_json::{Value, json};
use url::Url;

use super::action::{AUTHENTICATE, FormAction, Op};
use super::api::{Api, CHANGE_PASSWORD, FORGOT_PASSWORD};
use super::factor::Factor;
use super::failure::{AuthFailure, Reaction};
use super::remember_me::RememberMeTokens;
use super::scim::EmailLink;
use super::screen::{self, Page, SignInOptions, account, recovery};
use super::settings::Settings;
use super::state::{self, LoginStage, LoginState, ReplyOutcome};
use super::{duo, fido};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::base::text::Text;
use crate::flow::{Journey, Step};
use crate::form::{self, Form, Message, Path, Purpose, Submission};
use crate::http::{Params, Reply, Request};
use crate::oauth::ClientSettings;
use crate::passkey::CeremonyResponse;
use crate::provider::OAuthContext;

pub(crate) struct OracleJourney {
    context: OAuthContext,
    client_settings: ClientSettings,
    settings: Settings,
    api: Api,
    remember_me: RememberMeTokens,
    link: Option<EmailLink>,
    /// Whether the saved "keep me signed in" token may replace the password. It is cleared by the
    /// first start, so starting over asks for the password.
    may_resume: bool,
    state: LoginState,
    page: Page,
    /// The body of a `credSubmit` that is waiting for a passkey, for Duo, or for a new password.
    pending_answers: SecretJson,
    /// A message about a change to the account, such as a new password, to show on the next login screen.
    notice: Option<Text>,
    /// Whether the browser has been sent to a social or SAML provider.
    is_social: bool,
    /// The `userData` and `requestState` for a user who signed in at a provider but has no account
    /// here yet.
    unknown_user: Option<(Secret, Secret)>,
    /// The token endpoint's response, kept so that verification can be retried without a second exchange.
    issued: Option<Reply>,
}

impl OracleJourney {
    pub(crate) fn new(
        context: OAuthContext,
        client_settings: ClientSettings,
        settings: Settings,
    ) -> Result<Self> {
        if !context.client.is_confidential() {
            return Err(
                Error::usage(phrase!("oracle-error-secret")).hint(phrase!("oracle-hint-secret"))
            );
        }
        let remember_me = RememberMeTokens::new(context.memory.clone(), &context.tenant);
        Ok(Self {
            api: Api::new(context.client.clone(), remember_me.device_cookies()),
            remember_me,
            link: context.link.as_ref().map(EmailLink::read).transpose()?,
            may_resume: true,
            state: LoginState::default(),
            page: Page::default(),
            pending_answers: SecretJson::default(),
            notice: None,
            is_social: false,
            unknown_user: None,
            issued: None,
            client_settings,
            context,
            settings,
        })
    }

    async fn begin(&mut self) -> Result<Step> {
        let mut url = self.context.url.at(AUTHENTICATE);
        if let Some(name) = &self.settings.app_name {
            url = Params::new().with("appName", name.as_str()).append_to(url);
        }
        // Oracle's examples send a content type even on this GET.
        let request = Request::get(url).header("content-type", "application/json");
        let reply = self.call(request).await?;
        self.state = LoginState {
            username: self.state.username.take(),
            ..LoginState::default()
        };
        let outcome = self.state.apply_reply(&Value::Null, reply.expose());
        self.next_step(outcome)
    }

    /// Signs in with the saved `kmsiToken` instead of a password. Returns `None` if there is no
    /// usable token or the server rejects it.
    async fn resume(&mut self) -> Result<Option<Step>> {
        let Some((token, username)) = self.remember_me.kmsi_token() else {
            return Ok(None);
        };
        if !self.context.may_resume(username.as_deref()) {
            return Ok(None);
        }
        let mut body = SecretJson::from(json!({"authFactor": "KMSI", "kmsiToken": token.expose()}));
        if let Some(name) = &self.settings.app_name {
            add(&mut body, "appName", name.as_str())?;
        }
        self.state.username = username;
        Ok(match self.post(Op::CredSubmit, body).await? {
            ReplyOutcome::Stop(error) if error.kind != ErrorKind::Refused => return Err(error),
            outcome @ (ReplyOutcome::Done(_) | ReplyOutcome::Show)
                if self.state.failure.is_none() =>
            {
                Some(self.next_step(outcome)?)
            }
            _ => {
                self.remember_me.forget_kmsi_token();
                self.state = LoginState::default();
                None
            }
        })
    }

    async fn send(&mut self, op: Op, answers: SecretJson) -> Result<Step> {
        match self.post(op, answers.clone()).await? {
            ReplyOutcome::ChangePassword(why) => {
                let credentials = answers.expose().at("credentials");
                let page = if self.api.may_have_role(CHANGE_PASSWORD) {
                    account::change_password(credentials, &why)
                } else {
                    account::change_password_elsewhere(credentials, &why)
                };
                self.pending_answers = answers;
                Ok(self.show(page))
            }
            // The state still describes the first screen, so show the error on the current form
            // instead of rebuilding the screen.
            ReplyOutcome::Show
                if op == Op::SocialRegister
                    && let Some(failure) = self.state.failure.take() =>
            {
                Ok(self.ask_again(failure.display_text(), false))
            }
            outcome => self.next_step(outcome),
        }
    }

    async fn post(&mut self, op: Op, answers: SecretJson) -> Result<ReplyOutcome> {
        let server = &self.context.url;
        let body = op.body(server, &self.state.request_state, answers)?;
        let request = Request::json(server.at(AUTHENTICATE), body.clone());
        let reply = self.call(request).await?;
        let (sent, reply) = (body.expose(), reply.expose());
        let outcome = self.state.apply_reply(sent, reply);
        self.remember_me
            .update(self.state.username.as_deref(), sent, reply);
        Ok(outcome)
    }

    /// Returns the response body even for an HTTP error status, because Oracle reports login errors
    /// there.
    async fn call(&mut self, request: Request) -> Result<SecretJson> {
        let reply = self.api.send(request).await?;
        let json = reply.json()?;
        // A transient status is an outage, not a rejection, unless the body has a known error code.
        let failure = AuthFailure::in_reply(json.expose());
        let is_outage = reply.is_transient()
            && failure.is_none_or(|failure| failure.reaction() == Reaction::Report);
        match reply.status {
            401 | 403 if !state::is_reply(json.expose()) => {
                Err(Error::refused(phrase!("oracle-error-app-token"))
                    .hint(phrase!("oracle-hint-roles")))
            }
            _ if !state::is_reply(json.expose()) || is_outage => Err(reply.unexpected()),
            _ => Ok(json),
        }
    }

    fn next_step(&mut self, outcome: ReplyOutcome) -> Result<Step> {
        match outcome {
            ReplyOutcome::Show => {
                let mut page = screen::page(&self.state, &self.options());
                let notice = self.notice.take().map(Message::info);
                page.screen.messages.extend(notice);
                Ok(self.show(page))
            }
            ReplyOutcome::Done(token) if self.is_social => {
                Ok(self.show(screen::social::confirm(token)))
            }
            ReplyOutcome::Done(token) => {
                let form = Form::new("exchange", Purpose::Other);
                Ok(self.show(Page::automatic(
                    t!("finishing"),
                    form,
                    FormAction::Exchange(token),
                )))
            }
            ReplyOutcome::ChangePassword(why) => Err(why.refusal()),
            ReplyOutcome::Expired(_) => {
                // Some of the "expired" codes refer to the application's token, so get a new one.
                self.api.forget_token();
                Ok(Step::Expired)
            }
            ReplyOutcome::Stop(error) => Err(error),
        }
    }

    /// Sends the `credSubmit` that was waiting for these credentials.
    async fn send_pending(&mut self, credentials: SecretJson) -> Result<Step> {
        let mut answers = std::mem::take(&mut self.pending_answers);
        add(&mut answers, "credentials", credentials.expose().clone())?;
        self.send(Op::CredSubmit, answers).await
    }

    fn options(&self) -> SignInOptions {
        let (settings, roles) = (&self.settings, self.api.excess_roles());
        SignInOptions {
            app_name: settings.app_name.as_deref().map(Text::line),
            forgot_password: self.api.may_have_role(FORGOT_PASSWORD),
            continue_social: settings.continue_social,
            sign_up: !settings.registration_profiles.is_empty(),
            warning: (!roles.is_empty())
                .then(|| t!("oracle-needless-roles", roles = roles.join(", "))),
        }
    }

    fn show(&mut self, page: Page) -> Step {
        self.page = page;
        Step::Show(self.page.screen.clone())
    }
}

#[async_trait]
impl Journey for OracleJourney {
    async fn start(&mut self) -> Result<Step> {
        (
            self.state,
            self.pending_answers,
            self.notice,
            self.is_social,
            self.issued,
        ) = Default::default();
        let may_resume = std::mem::take(&mut self.may_resume);
        if let Some(link) = self.link.take() {
            return self.follow_link(link).await;
        }
        if may_resume && let Some(step) = self.resume().await? {
            return Ok(step);
        }
        self.begin().await
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        match self.page.action(&submission)?.clone() {
            FormAction::Op(Op::CreateSession) => self.create_session().await,
            FormAction::Exchange(authn_token) => self.exchange(&authn_token).await,
            FormAction::ChooseProvider(provider) => self.choose_provider(&provider).await,
            FormAction::Op(op) => self.send(op, submission.body).await,
            FormAction::Passkey(ceremony) => {
                self.pending_answers = submission.body;
                ceremony.map(Step::Passkey)
            }
            FormAction::Duo(url) => {
                self.pending_answers = submission.body;
                Ok(Step::Browse(duo::browser_request(url)))
            }
            FormAction::Post(resource) => self.submit_scim(resource, submission.body).await,
            FormAction::ForgotPassword => {
                Ok(self.show(recovery::ask_username(self.state.username.as_deref())))
            }
            FormAction::ListProfiles => self.list_profiles().await,
            FormAction::ChooseProfile(mut profiles) => {
                profiles.retain(|profile| profile.id() == submission.text("profile"));
                Ok(self.offer_profiles(profiles))
            }
            FormAction::Register(profile) => self.register(&profile, submission.body).await,
            FormAction::Begin => self.begin_after_change().await,
        }
    }

    async fn on_callback(&mut self, callback: Url) -> Result<Step> {
        if self.is_social && self.state.stage == LoginStage::SignIn {
            return self.on_provider_result(&callback).await;
        }
        let factor = self.state.offer.factor_details(&Factor::Duo);
        self.send_pending(duo::credentials(factor, &callback)?)
            .await
    }

    async fn on_secret(&mut self, client_secret: Secret) -> Result<Step> {
        self.offer_account(&client_secret)
    }

    async fn on_passkey(&mut self, proof: CeremonyResponse) -> Result<Step> {
        self.send_pending(fido::credentials(&proof)).await
    }
}

fn add(body: &mut SecretJson, key: &str, value: impl Into<Value>) -> Result<()> {
    form::insert(body.expose_mut(), &Path::key(key), value.into())
}
