//! The login loop: turns the user's actions and the server's responses into the next request.
//!
//! Each round shows a screen and waits for whichever comes first: an answer, a mailed link, the
//! next poll, or the end of the wait. The result goes to the journey, which returns the next step.
//! `external_steps` runs the steps that are not forms, and `alternatives` switches to another login
//! method when this one cannot continue.

mod alternatives;
mod external_steps;

use std::pin::pin;
use std::sync::Arc;

use futures_util::future::OptionFuture;

use super::account_change::{AccountChange, AccountWatch};
use super::poll_schedule::{PollEvent, PollSchedule};
use super::presenter::Presenter;
use super::{Alternative, Credential, LoginPlan};
use super::{Intent, ScreenChange, Step, Ui, browser, while_busy};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{Phrase, phrase, t};
use crate::base::source::SourceReader;
use crate::base::text::Text;
use crate::form::{
    ButtonAction, ButtonStyle, Draft, Field, FieldId, FieldKey, Form, Level, Message, Method, Poll,
    Purpose, Role, Screen, ScreenCause,
};
use crate::oauth::Client;

/// Enough menu choices for two factors, each with an authenticator and a way to use it.
const MAX_METHODS: usize = 4;

pub(crate) struct FlowOptions {
    /// Whether a step may wait for a browser. With no user present, only if a browser login was requested.
    pub may_browse: bool,
    /// Follows the first screen's sign-up link.
    pub register: bool,
    /// The login started from an emailed link. That journey ends without tokens, so a normal login follows.
    pub from_link: bool,
    /// The login method that worked last time, used if the default is rejected before the first screen.
    pub last_login_method: Option<String>,
    pub passkeys: crate::passkey::WebAuthnClient,
    pub sources: SourceReader,
}

pub(crate) struct FlowOutcome {
    pub credential: Credential,
    pub account_change: Option<AccountChange>,
    /// The last username, to suggest next time.
    pub username: Option<Text>,
    /// The choices made in method menus, one per line and newest first: `SMS`, then `Phone`.
    pub method: Option<Text>,
    /// The login method that worked, unless it is the provider's default.
    pub login_method: Option<&'static str>,
}

pub(crate) struct Flow<'a> {
    presenter: Presenter<'a>,
    oauth: Option<Arc<Client>>,
    /// The login method that is being tried.
    current: Alternative,
    alternatives: Vec<Alternative>,
    default_name: Option<&'static str>,
    /// The previous login method, to go back to.
    previous: Option<&'static str>,
    options: FlowOptions,
    has_expired: bool,
    /// A button pressed while a poll was in flight. It counts if the poll leaves the step unchanged.
    deferred: Option<FieldKey>,
    schedule: PollSchedule,
    account: AccountWatch,
    username: Option<Text>,
    method: Option<Text>,
}

/// What the loop does next. Where a method returns `Err` instead, the login ends.
#[allow(clippy::large_enum_variant, reason = "only one exists at a time")]
enum Next {
    /// Stays on the current screen and waits for an answer or a poll.
    Wait,
    Run(Step),
    /// The step failed, and the user may be able to retry it.
    Failed(Error),
}

impl From<Result<Step>> for Next {
    fn from(outcome: Result<Step>) -> Self {
        outcome.map_or_else(Self::Failed, Self::Run)
    }
}

impl<'a> Flow<'a> {
    pub(crate) fn new(ui: &'a mut dyn Ui, plan: LoginPlan, options: FlowOptions) -> Self {
        let current = Alternative::standard(plan.method, plan.journey);
        Self {
            presenter: Presenter::new(ui),
            oauth: plan.oauth,
            default_name: plan.is_default.then_some(current.name),
            current,
            alternatives: plan.alternatives,
            previous: None,
            account: AccountWatch::new(options.register),
            options,
            has_expired: false,
            deferred: None,
            schedule: PollSchedule::new(),
            username: None,
            method: None,
        }
    }

    pub(crate) async fn run(mut self) -> Result<FlowOutcome> {
        let oauth = self.oauth.clone();
        let prefetch = OptionFuture::from(oauth.as_deref().map(Client::prefetch));
        let credential = tokio::select! {
            biased;
            credential = self.drive() => credential?,
            Some(Err(error)) = prefetch => return Err(error),
        };
        Ok(FlowOutcome {
            credential,
            account_change: self.account.finish(),
            username: self.username,
            method: self.method,
            login_method: Some(self.current.name).filter(|&name| Some(name) != self.default_name),
        })
    }

    async fn drive(&mut self) -> Result<Credential> {
        let mut next = self.start().await;
        loop {
            if !matches!(next, Next::Wait | Next::Run(Step::Show(_))) {
                self.schedule.stepped()?;
            }
            next = match next {
                Next::Wait => self.wait_for_event().await?,
                Next::Failed(error) if self.is_refused_at_start(&error) => {
                    let may_retry = is_retryable(&error);
                    self.choose_alternative(error, may_retry).await?
                }
                Next::Failed(error) => self.report(error)?,
                Next::Run(Step::Stuck(error)) => self.choose_alternative(error, false).await?,
                Next::Run(Step::Show(screen)) => self.show(screen)?,
                Next::Run(Step::Expired) => self.expired().await?,
                Next::Run(Step::Browse(request)) => self.browse(request).await?,
                Next::Run(Step::Passkey(ceremony)) => self.run_ceremony(&ceremony).await?,
                Next::Run(Step::Read(lookup)) => self.read(&lookup).await?,
                Next::Run(Step::Granted(grant)) => {
                    let tokens = self.redeem(&grant).await?;
                    self.current.journey.finished(&tokens);
                    return Ok(tokens.into());
                }
                Next::Run(Step::SignedIn(credential)) => return Ok(credential),
            };
        }
    }

    async fn start(&mut self) -> Next {
        if self.presenter.screen().is_some() {
            self.account.restarted();
        }
        self.deferred = None;
        let step = while_busy(self.presenter.ui, self.current.journey.start()).await;
        self.presenter.restarted(step.is_err());
        step.into()
    }

    async fn expired(&mut self) -> Result<Next> {
        let is_final = match self.presenter.cause {
            // A login that expires as soon as it starts would expire again after a restart.
            ScreenCause::Restart => true,
            // A script would repeat its answers, and so trigger another push that nobody requested.
            ScreenCause::Poll => !self.presenter.ui.is_attended(),
            ScreenCause::Submit(_) | ScreenCause::Local => false,
        };
        if is_final {
            return Err(Error::refused(phrase!("expired")).hint(phrase!("hint-sign-in-again")));
        }
        self.has_expired = true;
        Ok(self.start().await)
    }

    fn show(&mut self, screen: Screen) -> Result<Next> {
        let mut screen = add_exit_actions(screen)?;
        // Offer the other login methods along with the browser, since there may be no browser here.
        let has_warning = screen.messages.iter().any(|it| it.level == Level::Warning);
        let is_blocked = has_warning || screen.form_for(Purpose::Main).is_none();
        if screen.form_for(Purpose::Browser).is_some() && is_blocked {
            self.offer_alternatives(&mut screen);
        }
        let change = self.presenter.enter(screen)?;
        self.account.shown(&self.presenter.draft, change);
        if change != ScreenChange::Updated {
            self.deferred = None;
            self.schedule.begin_wait();
            self.schedule.stepped()?;
        }
        if std::mem::take(&mut self.has_expired) {
            self.presenter.note_expiry()?;
        }
        if let (ScreenChange::First, Some(username)) = (change, &self.username) {
            self.presenter.suggest(Role::Username, username);
        }
        self.options.register &= !self.current.journey.began_at_sign_up();
        if self.options.register && self.presenter.draft.screen().wait.is_none() {
            self.options.register = false;
            self.deferred = Some(sign_up_button(&self.presenter.draft)?);
        } else {
            self.presenter.draw(change)?;
        }
        Ok(Next::Wait)
    }

    /// Shows a retryable error on the form and keeps the typed answers. Any other error, or any error
    /// with no user present, ends the login.
    fn report(&mut self, error: Error) -> Result<Next> {
        let may_retry = is_retryable(&error) && self.presenter.ui.is_attended();
        let Some(mut screen) = self.presenter.screen().filter(|_| may_retry).cloned() else {
            return Err(error);
        };
        screen.clear_messages();
        screen.messages.push(Message::error(error.paragraph()));
        if error.kind == ErrorKind::Network
            && matches!(self.presenter.cause, ScreenCause::Submit(_))
        {
            screen.messages.push(Message::info(t!("nothing-lost")));
        }
        self.show_with_exits(screen)
    }

    /// Handles a wait that timed out. A wait for a link can be resumed, but an expired push must be resent.
    fn time_out(&mut self) -> Result<Next> {
        let over = |message| Error::other(message).hint(phrase!("hint-sign-in-again"));
        let is_push = |screen: &&Screen| screen.method == Some(Method::Push);
        let Some(mut screen) = self.presenter.screen().filter(is_push).cloned() else {
            return Ok(Next::Failed(over(phrase!("error-wait-over"))));
        };
        if !self.presenter.ui.is_attended() {
            return Err(over(phrase!("push-expired")));
        }
        screen.clear_messages();
        screen.messages.push(Message::error(t!("push-expired")));
        (screen.wait, self.presenter.cause) = (None, ScreenCause::Local);
        self.show_with_exits(screen)
    }

    /// Shows a screen that cannot continue, with actions to leave it. Polling resumes only on request.
    fn show_with_exits(&mut self, mut screen: Screen) -> Result<Next> {
        if self.presenter.cause == ScreenCause::Poll {
            screen.wait = None;
            screen.offer(retry_form());
        }
        screen.offer(Form::restart());
        self.offer_alternatives(&mut screen);
        self.deferred = None;
        self.schedule.begin_wait();
        self.presenter.amend(screen).map(|()| Next::Wait)
    }

    fn restore(&mut self) -> Result<Next> {
        self.schedule.begin_wait();
        self.presenter.restore().map(|()| Next::Wait)
    }

    /// Waits for whichever comes first: an answer, a mailed link, a poll, or the end of the wait.
    async fn wait_for_event(&mut self) -> Result<Next> {
        if let Some(button) = self
            .deferred
            .take()
            .and_then(|key| self.presenter.draft.find(&key))
        {
            return self.handle_intent(Intent::Press(button)).await;
        }
        let wait = self.presenter.draft.screen().wait.clone();
        tokio::select! {
            biased;
            intent = self.presenter.answer() => self.handle_intent(intent?).await,
            link = browser::opened_link(self.oauth.as_deref(), self.current.journey.awaited_link()) => {
                self.presenter.cause = ScreenCause::Submit(self.presenter.draft.main_form().unwrap_or_default());
                Ok(while_busy(self.presenter.ui, self.current.journey.on_callback(link)).await.into())
            }
            due = self.schedule.due(wait) => {
                self.presenter.cause = ScreenCause::Poll;
                match due {
                    PollEvent::Poll(poll) => self.poll(poll).await,
                    PollEvent::TimedOut => self.time_out(),
                }
            }
        }
    }

    async fn handle_intent(&mut self, intent: Intent) -> Result<Next> {
        if self.presenter.ui.is_attended() {
            self.schedule.user_acted();
        }
        match intent {
            Intent::Press(button) => self.press(button).await,
            Intent::Back if self.presenter.is_first() => Err(Error::cancelled()),
            Intent::Back if self.presenter.draft.unfolded().is_some() => {
                self.presenter.unfold(None).map(|()| Next::Wait)
            }
            Intent::Back => Ok(
                match self.presenter.draft.screen().form_for(Purpose::Back) {
                    Some(form) => self.submit(form, None).await.into(),
                    None => self.start().await,
                },
            ),
        }
    }

    async fn press(&mut self, button: FieldId) -> Result<Next> {
        self.presenter
            .carry_username(button.form, self.username.as_ref());
        let screen = self.presenter.draft.screen();
        let action = screen.field(button).and_then(Field::action);
        match (
            action,
            screen.forms.get(button.form).map(|form| form.purpose),
        ) {
            (Some(ButtonAction::Unfold), _) => self
                .presenter
                .unfold(Some(button.form))
                .map(|()| Next::Wait),
            (Some(ButtonAction::Close), _) if !self.options.from_link => {
                let kind = if self.presenter.ui.is_attended() {
                    ErrorKind::Cancelled
                } else {
                    ErrorKind::NeedsInput
                };
                Err(Error::new(
                    kind,
                    Phrase::from(screen.summary()).then_line(phrase!("closed")),
                ))
            }
            (Some(ButtonAction::Close), _) | (_, Some(Purpose::Restart)) => {
                (self.options.from_link, self.username) = (false, None);
                Ok(self.start().await)
            }
            (_, Some(Purpose::Browser)) => {
                self.presenter.cause = ScreenCause::Submit(button.form);
                Ok(self.use_browser().await)
            }
            (_, Some(Purpose::Alternative)) => {
                let name = screen.forms.get(button.form).map(|form| form.id.clone());
                Ok(self.switch_to(&name.unwrap_or_default()).await)
            }
            (_, Some(Purpose::Retry)) => self.restore(),
            _ => Ok(self.submit(button.form, Some(button)).await.into()),
        }
    }

    async fn submit(&mut self, form: usize, button: Option<FieldId>) -> Result<Step> {
        self.presenter.cause = ScreenCause::Submit(form);
        let username = self.presenter.words(form, Role::Username).next();
        self.username = username.or(self.username.take());
        for method in self.presenter.words(form, Role::Method) {
            let earlier = self.method.iter().flat_map(|words| words.lines());
            let words: Vec<_> = [method.as_str()]
                .into_iter()
                .chain(earlier)
                .take(MAX_METHODS)
                .collect();
            self.method = Some(words.join("\n").into());
        }
        let submission = self.presenter.draft.submission(form, button)?;
        self.account.submitted(&self.presenter.draft, form);
        while_busy(self.presenter.ui, self.current.journey.submit(submission)).await
    }

    /// Polls once while the user keeps typing. A button press is deferred so that two requests cannot race.
    async fn poll(&mut self, poll: Poll) -> Result<Next> {
        let (outcome, intent) = {
            let mut request = pin!(
                self.current
                    .journey
                    .submit(self.presenter.draft.submission(poll.form, None)?)
            );
            tokio::select! {
                biased;
                outcome = &mut request => (outcome, None),
                intent = self.presenter.answer() => {
                    let intent = intent?;
                    (while_busy(self.presenter.ui, request).await, Some(intent))
                }
            }
        };
        let failed = outcome
            .as_ref()
            .is_err_and(|error| error.kind == ErrorKind::Network);
        let goes_on = self.schedule.polled(poll, failed);
        match (outcome, intent) {
            (Ok(Step::Show(screen)), Some(Intent::Back)) => {
                self.show(screen)?;
                self.handle_intent(Intent::Back).await
            }
            (Ok(step), Some(Intent::Press(button))) => {
                self.deferred = self.presenter.draft.key(button);
                Ok(Next::Run(step))
            }
            (Err(_), Some(intent)) if failed => self.handle_intent(intent).await,
            (Err(_), None) if failed && goes_on => Ok(Next::Wait),
            (outcome, _) => Ok(outcome.into()),
        }
    }
}

/// Whether a retry could succeed. Captive portals give `Other`, so that kind is retryable.
fn is_retryable(error: &Error) -> bool {
    matches!(error.kind, ErrorKind::Network | ErrorKind::Other)
}

/// Handles a screen with no action. An error screen ends the login, and a success message gets buttons
/// to sign in or close.
fn add_exit_actions(screen: Screen) -> Result<Screen> {
    if !screen.is_ending() {
        return Ok(screen);
    }
    if screen.has_error() {
        return Err(Error::refused(screen.summary()).hint(phrase!("hint-ask-admin")));
    }
    let close = Field::button(t!("close"), ButtonStyle::Button, ButtonAction::Close);
    Ok(screen
        .with(Form::new("restart", Purpose::Restart).with(Field::submit(t!("sign-in"))))
        .with(Form::new("close", Purpose::Other).with(close)))
}

fn sign_up_button(draft: &Draft) -> Result<FieldKey> {
    let form = draft.screen().form_for(Purpose::Register);
    form.and_then(|form| draft.key(draft.first_button(form)?))
        .ok_or_else(|| Error::refused(phrase!("error-no-sign-up")).hint(phrase!("hint-ask-admin")))
}

fn retry_form() -> Form {
    Form::new("retry", Purpose::Retry).with(Field::submit(t!("try-again")))
}
