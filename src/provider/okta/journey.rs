//! Runs an IDX login: starts it, introspects it to get the first step, then posts one form at a time.
//!
//! This file holds the login's state, and decides what each reply means: the next screen, the same form
//! with an error, a pause for a rate limit, or success. `route` handles how the login begins and ends,
//! and `screen` turns a response into a page.

use std::time::Duration;

use async_trait::async_trait;
use serde_json::json;
use url::Url;

use super::action::IdxAction;
use super::fastpass::{CancelReason, Delivery, FastPass};
use super::passkey::PasskeyForm;
use super::post::IdxPost;
use super::response::Response;
use super::route::{Route, StartingPoint};
use super::session::{self, User};
use super::{ending, errors, fastpass, hosted, kinds, screen};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::flow::{BrowserRequest, Context, Journey, Step};
use crate::form::{Form, Level, Message, Method, Purpose, Screen, Submission};
use crate::http::{Http, Params};
use crate::passkey::CeremonyResponse;
use crate::provider::Page;

/// How many FastPass challenges may fail. Okta follows a failed one with another kind, which could
/// loop.
const MAX_ABANDONED: u32 = 4;
/// The org's policy and the application's may each show a sign-in page. Many more than that is a loop.
const MAX_SIGN_IN_PAGES: u32 = 5;
/// Added to a rate limit's reset time, which is in whole seconds and so could be slightly early.
const RESET_MARGIN: Duration = Duration::from_secs(1);

pub(crate) struct IdxJourney {
    context: Context,
    route: Route,
    /// Holds this login's cookies.
    http: Http,
    /// Only the first start resumes a saved session, so that "start over" can escape a broken one.
    has_started: bool,
    /// Whether Okta has refused to begin a login on this route.
    was_refused: bool,
    state: IdxState,
}

/// The state that is reset when the login restarts.
#[derive(Default)]
struct IdxState {
    page: Page<IdxAction>,
    /// A page that repeats the introspect request, for when a browser hands the login back.
    introspection: Page<IdxAction>,
    user: User,
    /// Whether the user picked a method from a menu. If so, going back returns to that menu.
    has_used_menu: bool,
    /// The request to send once the passkey ceremony finishes.
    awaiting_passkey: Option<(IdxPost, PasskeyForm, SecretJson)>,
    delivery: Option<Delivery>,
    /// How many FastPass challenges were abandoned.
    abandoned: u32,
    sign_in_pages: u32,
}

/// Why a form was submitted.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Trigger {
    /// The user or a script answered it, and may correct it and submit again.
    Answer,
    /// A poll, or a step that continues without input.
    Automatic,
}

impl IdxJourney {
    pub(crate) fn new(context: Context, http: Http, route: Route) -> Self {
        Self {
            context,
            route,
            http,
            has_started: false,
            was_refused: false,
            state: IdxState::default(),
        }
    }

    /// Fetches the current step for an interaction handle or a state token. `member` names which it is.
    async fn introspect(&mut self, org: &Url, member: &str, handle: &Secret) -> Result<Step> {
        let post = IdxPost::introspect(org);
        self.state.introspection = screen::introspection(post.clone(), member, handle);
        let body = json!({member: handle.expose()});
        self.send(&post, body.into(), Trigger::Automatic).await
    }

    /// Requests a web page, which is either a sign-in page or the end of the login.
    async fn visit(&mut self, url: Url) -> Result<Step> {
        let is_callback = |url: &Url| self.route.is_callback(url);
        let reply = hosted::follow(&self.http, url, is_callback).await?;
        let Some(token) = hosted::state_token(&reply) else {
            let step = self.route.finish(&reply)?;
            session::save(&self.context, &self.http, &self.state.user);
            return Ok(step);
        };
        self.state.sign_in_pages += 1;
        if self.state.sign_in_pages > MAX_SIGN_IN_PAGES {
            return Err(Error::other(phrase!("okta-sign-in-loop")).hint(phrase!("hint-browser")));
        }
        self.introspect(&reply.url, "stateToken", &token).await
    }

    async fn send(&mut self, post: &IdxPost, body: SecretJson, trigger: Trigger) -> Result<Step> {
        let reply = self.http.send(post.request(body)?).await?;
        let is_answer = trigger == Trigger::Answer;
        let reset = errors::rate_limit_reset(&reply).filter(|_| !is_answer);
        if let Some(screen) = reset.and_then(|left| self.paused(left)) {
            return Ok(Step::Show(screen));
        }
        // Okta rejects an answer with a full IDX response that repeats the form, so read the body
        // first, whatever the status.
        let json = reply.json()?;
        let response =
            Response::recognise(json.expose()).ok_or_else(|| errors::from_api(&reply))?;
        if let Some(identifier) = response.username() {
            self.state.user.identifier = Some(identifier.to_owned());
        }
        if let Some(step) = self.succeeded(response) {
            return Ok(step);
        }
        let is_limited = reply.status == 429 || response.has_message_key("tooManyRequests");
        // A rate-limited poll repeats the step with an error. Do not show that as a rejected answer.
        if screen::steps(response).next().is_some() && (is_answer || !is_limited) {
            return Ok(self.show(if self.state.has_used_menu {
                screen::page_after_menu(response)
            } else {
                screen::page(response)
            }));
        }
        if response.has_message_key("idx.session.expired") {
            return Ok(Step::Expired);
        }
        let mut page = screen::page(response);
        if reply.is_transient() || is_limited {
            return Err(Error::network(page.screen.summary()).hint(errors::when_to_retry(&reply)));
        }
        // A 403 with an API error key, such as "too many text messages", rejects only that request.
        let is_refusal = matches!(reply.status, 400 | 401)
            || (reply.status == 403 && response.has_message_key("errors.E"));
        if is_answer && is_refusal && !ending::is_final(response) {
            return Ok(self.show_again(page.screen.messages));
        }
        // Okta does not say which rule denied access, but a failed FastPass check is a likely cause.
        if self.state.abandoned > 0 && response.has_message_key("security.access_denied") {
            let (problem, download) = (t!("okta-fastpass-may-be-required"), fastpass::download());
            ending::explain_fastpass(&mut page.screen, problem, download);
        }
        Ok(self.show(page))
    }

    /// The step after a response that reports success.
    fn succeeded(&mut self, response: Response) -> Option<Step> {
        if let Some(code) = response.interaction_code() {
            return self.granted(code.into());
        }
        // A denial may also have a `success` link, to a page that only repeats the denial.
        let is_denial = || {
            response
                .messages()
                .iter()
                .any(|it| it.level == Level::Error)
        };
        let url = response.success().filter(|_| !is_denial())?;
        let follows = self.route.follows_success();
        follows.then(|| self.show(screen::redirection(url)))
    }

    fn granted(&self, code: Secret) -> Option<Step> {
        let request = self.route.request()?;
        session::save(&self.context, &self.http, &self.state.user);
        let params = Params::new()
            .with("grant_type", "interaction_code")
            .with("interaction_code", code);
        Some(Step::Granted(request.grant(params)))
    }

    fn show(&mut self, page: Page<IdxAction>) -> Step {
        let mut screen = page.screen.clone();
        let poll = screen.wait.as_mut().and_then(|wait| wait.poll.as_mut());
        let challenge = match poll.as_ref().and_then(|poll| page.action_of(poll.form)) {
            Some(IdxAction::FastPass(_, fastpass)) => Some(&fastpass.challenge),
            _ => None,
        };
        let delivery = &mut self.state.delivery;
        delivery.take_if(|delivery| !challenge.is_some_and(|it| delivery.is_for(it)));
        // The first poll delivers the challenge to Okta Verify, so send it at once.
        if let (Some(poll), Some(_), None) = (poll, challenge, delivery) {
            poll.every = Duration::ZERO;
        }
        self.state.page = page;
        Step::Show(screen)
    }

    /// Shows the last screen with new messages. Some rejections include no form, but the last one is
    /// still valid.
    fn show_again(&self, messages: Vec<Message>) -> Step {
        let mut screen = self.state.page.screen.clone();
        screen.clear_messages();
        screen.messages = messages;
        screen.offer(Form::restart());
        Step::Show(screen)
    }

    /// The last screen, with its next poll delayed until the rate limit resets.
    fn paused(&self, left: Duration) -> Option<Screen> {
        let mut screen = self.state.page.screen.clone();
        let wait = screen.wait.as_mut()?;
        wait.poll.as_mut()?.every = left + RESET_MARGIN;
        wait.label = t!("okta-waiting-rate-limit", n = left.as_secs());
        wait.limit = Some(screen::MAX_WAIT);
        Some(screen)
    }

    /// Polls while Okta Verify may still answer, and cancels FastPass once the delivery has failed.
    async fn fastpass(&mut self, poll: &IdxPost, step: FastPass, body: SecretJson) -> Result<Step> {
        let delivery = match &mut self.state.delivery {
            Some(delivery) => delivery,
            none => none.insert(Delivery::begin(step.challenge, &self.context.url).await),
        };
        let Some(reason) = delivery.failure().await else {
            return self.send(poll, body, Trigger::Automatic).await;
        };
        let mut next = match step.cancel {
            Some(cancel) => self.abandon(cancel, reason, (poll, body)).await?,
            // There is no cancel form, so keep polling. The message added below explains the wait.
            None => self.send(poll, body, Trigger::Automatic).await?,
        };
        let should_report = !step.is_probe || matches!(reason, CancelReason::Refused(_));
        if let Step::Show(screen) = &mut next
            && should_report
            && !screen.auto_submits()
        {
            ending::explain_fastpass(screen, t!("okta-fastpass-failed"), step.download);
        }
        Ok(next)
    }

    async fn abandon(
        &mut self,
        (cancel, handle): (IdxPost, SecretJson),
        reason: CancelReason,
        (poll, body): (&IdxPost, SecretJson),
    ) -> Result<Step> {
        self.state.delivery = None;
        self.state.abandoned += 1;
        if self.state.abandoned > MAX_ABANDONED {
            return Err(Error::other(phrase!("okta-fastpass-failed")).hint(phrase!("hint-browser")));
        }
        let cancelled = self.send(&cancel, reason.add_to(handle), Trigger::Automatic);
        match cancelled.await {
            // The login may have advanced in the meantime. A poll returns the current step.
            Err(error) if error.kind != ErrorKind::Network => {
                self.send(poll, body, Trigger::Automatic).await
            }
            outcome => outcome,
        }
    }

    fn hand_to_browser(&self, url: Url) -> Step {
        let Some(request) = self.route.request() else {
            // The browser would receive the application's final page, and authtui would never see it.
            return Step::Stuck(
                Error::needs_input(phrase!("needs-browser")).hint(phrase!("okta-hint-web-sso")),
            );
        };
        Step::Browse(BrowserRequest::hand_off(url).expecting("state", request.state()))
    }

    /// Records the username from an answered form, and whether that form was a menu.
    fn record_answer(&mut self, form: &str, body: &SecretJson) {
        let state = &mut self.state;
        state.delivery = None;
        state.has_used_menu |= kinds::is_menu(form);
        state.user.has_answered = true;
        if form == "cancel" {
            (state.user.typed, state.user.identifier) = (None, None);
            state.has_used_menu = false;
        } else if let Some(typed) = body.expose().str_at("identifier") {
            state.user.typed = Some(typed.to_owned());
        }
    }
}

#[async_trait]
impl Journey for IdxJourney {
    async fn start(&mut self) -> Result<Step> {
        self.state = IdxState::default();
        self.http = self.http.with_cookies();
        session::set_device_cookie(&self.context, &self.http)?;
        if !std::mem::replace(&mut self.has_started, true) {
            session::resume(&self.context, &self.http);
        }
        let start = self.route.open(&self.http).await;
        self.was_refused = matches!(&start, Err(error) if error.kind == ErrorKind::Refused);
        match start? {
            StartingPoint::Interaction(handle) => {
                let org = Url::clone(&self.context.url);
                self.introspect(&org, "interactionHandle", &handle).await
            }
            StartingPoint::Page(url) => self.visit(url).await,
        }
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        let action = self.state.page.action(&submission)?.clone();
        let Submission { form, body, .. } = submission;
        let screen = &self.state.page.screen;
        let poll = screen.wait.as_ref().and_then(|wait| wait.poll);
        let answered = screen.forms.get(form);
        let answered = answered.filter(|_| poll.is_none_or(|poll| poll.form != form));
        let is_resend = answered.is_some_and(|form| form.purpose == Purpose::Resend);
        let trigger = match answered.map(|form| form.id.clone()) {
            Some(id) => {
                self.record_answer(&id, &body);
                Trigger::Answer
            }
            None => Trigger::Automatic,
        };
        let mut step = match action {
            IdxAction::Post(post) => self.send(&post, body, trigger).await?,
            IdxAction::FastPass(post, fastpass) => self.fastpass(&post, fastpass, body).await?,
            IdxAction::LeaveFastPass(post) => {
                let body = CancelReason::Cancelled.add_to(body);
                self.send(&post, body, trigger).await?
            }
            IdxAction::Passkey(post, passkey) => {
                let ceremony = passkey.ceremony.clone()?;
                self.state.awaiting_passkey = Some((post, passkey, body));
                Step::Passkey(ceremony)
            }
            IdxAction::Browse(url) => self.hand_to_browser(url),
            IdxAction::Visit(url) => self.visit(url).await?,
            IdxAction::Show(page) => self.show(*page),
        };
        if let (true, Step::Show(screen)) = (is_resend, &mut step) {
            confirm_resend(screen);
        }
        Ok(step)
    }

    fn is_available(&self) -> bool {
        !self.was_refused
    }

    async fn on_callback(&mut self, callback: Url) -> Result<Step> {
        let Some(request) = self.route.request() else {
            return Ok(Step::Expired);
        };
        let query = Params::of(&callback);
        let code = query.get("interaction_code");
        let continues = query.get("error").map(Secret::expose) == Some("interaction_required");
        if code.is_none() && !continues {
            let grant = request
                .response(&query)
                .map_err(errors::with_setting_hint)?;
            return Ok(Step::Granted(grant));
        }
        request.check_state(&query)?;
        Ok(match code.and_then(|code| self.granted(code.clone())) {
            Some(granted) => granted,
            None => self.show(self.state.introspection.clone()),
        })
    }

    async fn on_passkey(&mut self, proof: CeremonyResponse) -> Result<Step> {
        let Some((post, passkey, mut body)) = self.state.awaiting_passkey.take() else {
            return Ok(Step::Expired);
        };
        passkey.fill(&mut body, &proof)?;
        self.send(&post, body, Trigger::Answer).await
    }
}

/// Adds a confirmation after "Send again". Okta only repeats the step, with no message.
fn confirm_resend(screen: &mut Screen) {
    if screen.all_messages().next().is_none() {
        screen.messages.push(Message::info(match screen.method {
            Some(Method::Push) => t!("okta-resent-push"),
            Some(Method::Voice) => t!("okta-resent-call"),
            _ => t!("okta-resent"),
        }));
    }
}
