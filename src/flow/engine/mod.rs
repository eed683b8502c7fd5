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
use super::poll_schedule::{Due, PollSchedule};
use super::stage::Stage;
use super::{Alternative, Credential, LoginPlan};
use super::{Intent, ScreenChange, Step, Ui, browser, while_busy};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::t;
use crate::base::source::SourceReader;
use crate::base::text::Text;
use crate::form::{
    Action, Cause, Draft, Field, FieldId, FieldKey, Form, Level, Look, Message, Method, Poll,
    Purpose, Role, Screen,
};
use crate::oauth::Client;

/// Enough menu choices for two factors, each with an authenticator and a way to use it.
const MAX_METHODS: usize = 4;

pub(crate) struct Options {
    /// Whether a step may wait for a browser. With no user present, only if a browser login was requested.
    pub may_browse: bool,
    /// Follows the first screen's sign-up link.
    pub register: bool,
    /// The login started from an emailed link. That journey ends without tokens, so a normal login follows.
    pub from_link: bool,
    /// The login method that worked last time, used if the default is rejected before the first screen.
    pub last_way: Option<String>,
    pub passkeys: crate::passkey::WebAuthnClient,
    pub sources: SourceReader,
}

pub(crate) struct Outcome {
    pub credential: Credential,
    pub account_change: Option<AccountChange>,
    /// The last username, to suggest next time.
    pub username: Option<Text>,
    /// The choices made in method menus, one per line and newest first: `SMS`, then `Phone`.
    pub method: Option<Text>,
    /// The login method that worked, unless it is the provider's default.
    pub way: Option<&'static str>,
}

pub(crate) struct Flow<'a> {
    stage: Stage<'a>,
    oauth: Option<Arc<Client>>,
    /// The login method that is being tried.
    way: Alternative,
    alternatives: Vec<Alternative>,
    default_way: Option<&'static str>,
    /// The previous login method, to go back to.
    left: Option<&'static str>,
    options: Options,
    has_expired: bool,
    /// A button pressed while a poll was in flight. It counts if the poll leaves the step unchanged.
    deferred: Option<FieldKey>,
    schedule: PollSchedule,
    account: AccountWatch,
    username: Option<Text>,
    method: Option<Text>,
}

/// What the loop does next. Where a method returns `Err` instead, the login ends.
enum Turn {
    /// Stays on the current screen and waits for an answer or a poll.
    Stay,
    Take(Step),
    /// The step failed, and the user may be able to retry it.
    Report(Error),
}

impl From<Result<Step>> for Turn {
    fn from(outcome: Result<Step>) -> Self {
        outcome.map_or_else(Self::Report, Self::Take)
    }
}

impl<'a> Flow<'a> {
    pub(crate) fn new(ui: &'a mut dyn Ui, plan: LoginPlan, options: Options) -> Self {
        let way = Alternative::standard(plan.method, plan.journey);
        Self {
            stage: Stage::new(ui),
            oauth: plan.oauth,
            default_way: plan.is_default.then_some(way.name),
            way,
            alternatives: plan.alternatives,
            left: None,
            account: AccountWatch::new(options.register),
            options,
            has_expired: false,
            deferred: None,
            schedule: PollSchedule::new(),
            username: None,
            method: None,
        }
    }

    pub(crate) async fn run(mut self) -> Result<Outcome> {
        let oauth = self.oauth.clone();
        let prefetch = OptionFuture::from(oauth.as_deref().map(Client::prefetch));
        let credential = tokio::select! {
            biased;
            credential = self.drive() => credential?,
            Some(Err(error)) = prefetch => return Err(error),
        };
        Ok(Outcome {
            credential,
            account_change: self.account.finish(),
            username: self.username,
            method: self.method,
            way: Some(self.way.name).filter(|&name| Some(name) != self.default_way),
        })
    }

    async fn drive(&mut self) -> Result<Credential> {
        let mut turn = self.start().await;
        loop {
            if !matches!(turn, Turn::Stay | Turn::Take(Step::Show(_))) {
                self.schedule.stepped()?;
            }
            turn = match turn {
                Turn::Stay => self.converse().await?,
                Turn::Report(error) if self.is_refused_at_start(&error) => {
                    let may_retry = is_retryable(&error);
                    self.stuck(error, may_retry).await?
                }
                Turn::Report(error) => self.report(error)?,
                Turn::Take(Step::Stuck(error)) => self.stuck(error, false).await?,
                Turn::Take(Step::Show(screen)) => self.show(screen)?,
                Turn::Take(Step::Expired) => self.expired().await?,
                Turn::Take(Step::Browse(request)) => self.browse(request).await?,
                Turn::Take(Step::Passkey(ceremony)) => self.prove(&ceremony).await?,
                Turn::Take(Step::Read(lookup)) => self.read(&lookup).await?,
                Turn::Take(Step::Granted(grant)) => {
                    let tokens = self.redeem(&grant).await?;
                    self.way.journey.finished(&tokens);
                    return Ok(tokens.into());
                }
                Turn::Take(Step::SignedIn(credential)) => return Ok(credential),
            };
        }
    }

    async fn start(&mut self) -> Turn {
        if self.stage.screen().is_some() {
            self.account.restarted();
        }
        self.deferred = None;
        let step = while_busy(self.stage.ui, self.way.journey.start()).await;
        self.stage.restarted(step.is_err());
        step.into()
    }

    async fn expired(&mut self) -> Result<Turn> {
        let is_final = match self.stage.cause {
            // A login that expires as soon as it starts would expire again after a restart.
            Cause::Restart => true,
            // A script would repeat its answers, and so trigger another push that nobody requested.
            Cause::Poll => !self.stage.ui.is_attended(),
            Cause::Submit(_) | Cause::Local => false,
        };
        if is_final {
            return Err(Error::refused(t!("expired")).hint(t!("hint-sign-in-again")));
        }
        self.has_expired = true;
        Ok(self.start().await)
    }

    fn show(&mut self, screen: Screen) -> Result<Turn> {
        let mut screen = add_exit_actions(screen)?;
        // Offer the other login methods along with the browser, since there may be no browser here.
        let has_warning = screen.messages.iter().any(|it| it.level == Level::Warning);
        let is_blocked = has_warning || screen.form_for(Purpose::Main).is_none();
        if screen.form_for(Purpose::Browser).is_some() && is_blocked {
            self.offer_alternatives(&mut screen);
        }
        let change = self.stage.enter(screen)?;
        self.account.shown(&self.stage.draft, change);
        if change != ScreenChange::Updated {
            self.deferred = None;
            self.schedule.begin_wait();
            self.schedule.stepped()?;
        }
        if std::mem::take(&mut self.has_expired) {
            self.stage.note_expiry()?;
        }
        if let (ScreenChange::First, Some(username)) = (change, &self.username) {
            self.stage.suggest(Role::Username, username);
        }
        self.options.register &= !self.way.journey.began_at_sign_up();
        if self.options.register && self.stage.draft.screen().wait.is_none() {
            self.options.register = false;
            self.deferred = Some(sign_up_button(&self.stage.draft)?);
        } else {
            self.stage.draw(change)?;
        }
        Ok(Turn::Stay)
    }

    /// Shows a retryable error on the form and keeps the typed answers. Any other error, or any error
    /// with no user present, ends the login.
    fn report(&mut self, error: Error) -> Result<Turn> {
        let may_retry = is_retryable(&error) && self.stage.ui.is_attended();
        let Some(mut screen) = self.stage.screen().filter(|_| may_retry).cloned() else {
            return Err(error);
        };
        screen.clear_messages();
        screen.messages.push(Message::error(error.paragraph()));
        if error.kind == ErrorKind::Network && matches!(self.stage.cause, Cause::Submit(_)) {
            screen.messages.push(Message::info(t!("nothing-lost")));
        }
        self.hold(screen)
    }

    /// Handles a wait that timed out. A wait for a link can be resumed, but an expired push must be resent.
    fn give_up(&mut self) -> Result<Turn> {
        let over = |message| Error::other(message).hint(t!("hint-sign-in-again"));
        let is_push = |screen: &&Screen| screen.method == Some(Method::Push);
        let Some(mut screen) = self.stage.screen().filter(is_push).cloned() else {
            return Ok(Turn::Report(over(t!("error-wait-over"))));
        };
        if !self.stage.ui.is_attended() {
            return Err(over(t!("push-expired")));
        }
        screen.clear_messages();
        screen.messages.push(Message::error(t!("push-expired")));
        (screen.wait, self.stage.cause) = (None, Cause::Local);
        self.hold(screen)
    }

    /// Shows a screen that cannot continue, with actions to leave it. Polling resumes only on request.
    fn hold(&mut self, mut screen: Screen) -> Result<Turn> {
        if self.stage.cause == Cause::Poll {
            screen.wait = None;
            screen.offer(retry_form());
        }
        screen.offer(Form::restart());
        self.offer_alternatives(&mut screen);
        self.deferred = None;
        self.schedule.begin_wait();
        self.stage.amend(screen).map(|()| Turn::Stay)
    }

    fn restore(&mut self) -> Result<Turn> {
        self.schedule.begin_wait();
        self.stage.restore().map(|()| Turn::Stay)
    }

    /// Waits for whichever comes first: an answer, a mailed link, a poll, or the end of the wait.
    async fn converse(&mut self) -> Result<Turn> {
        if let Some(button) = self
            .deferred
            .take()
            .and_then(|key| self.stage.draft.find(&key))
        {
            return self.act(Intent::Press(button)).await;
        }
        let wait = self.stage.draft.screen().wait.clone();
        tokio::select! {
            biased;
            intent = self.stage.answer() => self.act(intent?).await,
            link = browser::opened_link(self.oauth.as_deref(), self.way.journey.awaited_link()) => {
                self.stage.cause = Cause::Submit(self.stage.draft.main_form().unwrap_or_default());
                Ok(while_busy(self.stage.ui, self.way.journey.on_callback(link)).await.into())
            }
            due = self.schedule.due(wait) => {
                self.stage.cause = Cause::Poll;
                match due {
                    Due::Poll(poll) => self.poll(poll).await,
                    Due::GiveUp => self.give_up(),
                }
            }
        }
    }

    async fn act(&mut self, intent: Intent) -> Result<Turn> {
        if self.stage.ui.is_attended() {
            self.schedule.person_acted();
        }
        match intent {
            Intent::Press(button) => self.press(button).await,
            Intent::Back if self.stage.is_first() => Err(Error::cancelled()),
            Intent::Back if self.stage.draft.unfolded().is_some() => {
                self.stage.unfold(None).map(|()| Turn::Stay)
            }
            Intent::Back => Ok(match self.stage.draft.screen().form_for(Purpose::Back) {
                Some(form) => self.submit(form, None).await.into(),
                None => self.start().await,
            }),
        }
    }

    async fn press(&mut self, button: FieldId) -> Result<Turn> {
        self.stage
            .carry_username(button.form, self.username.as_ref());
        let screen = self.stage.draft.screen();
        let action = screen.field(button).and_then(Field::action);
        match (
            action,
            screen.forms.get(button.form).map(|form| form.purpose),
        ) {
            (Some(Action::Unfold), _) => self.stage.unfold(Some(button.form)).map(|()| Turn::Stay),
            (Some(Action::Close), _) if !self.options.from_link => {
                let kind = if self.stage.ui.is_attended() {
                    ErrorKind::Cancelled
                } else {
                    ErrorKind::NeedsInput
                };
                Err(Error::new(
                    kind,
                    format!("{}\n{}", screen.summary(), t!("closed")),
                ))
            }
            (Some(Action::Close), _) | (_, Some(Purpose::Restart)) => {
                (self.options.from_link, self.username) = (false, None);
                Ok(self.start().await)
            }
            (_, Some(Purpose::Browser)) => {
                self.stage.cause = Cause::Submit(button.form);
                Ok(self.use_browser().await)
            }
            (_, Some(Purpose::Alternative)) => {
                let name = screen.forms.get(button.form).map(|form| form.id.clone());
                Ok(self.change_to(&name.unwrap_or_default()).await)
            }
            (_, Some(Purpose::Retry)) => self.restore(),
            _ => Ok(self.submit(button.form, Some(button)).await.into()),
        }
    }

    async fn submit(&mut self, form: usize, button: Option<FieldId>) -> Result<Step> {
        self.stage.cause = Cause::Submit(form);
        let username = self.stage.words(form, Role::Username).next();
        self.username = username.or(self.username.take());
        for method in self.stage.words(form, Role::Method) {
            let earlier = self.method.iter().flat_map(|words| words.lines());
            let words: Vec<_> = [method.as_str()]
                .into_iter()
                .chain(earlier)
                .take(MAX_METHODS)
                .collect();
            self.method = Some(words.join("\n").into());
        }
        let submission = self.stage.draft.submission(form, button)?;
        self.account.submitted(&self.stage.draft, form);
        while_busy(self.stage.ui, self.way.journey.submit(submission)).await
    }

    /// Polls once while the user keeps typing. A button press is deferred so that two requests cannot race.
    async fn poll(&mut self, poll: Poll) -> Result<Turn> {
        let (outcome, intent) = {
            let mut request = pin!(
                self.way
                    .journey
                    .submit(self.stage.draft.submission(poll.form, None)?)
            );
            tokio::select! {
                biased;
                outcome = &mut request => (outcome, None),
                intent = self.stage.answer() => {
                    let intent = intent?;
                    (while_busy(self.stage.ui, request).await, Some(intent))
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
                self.act(Intent::Back).await
            }
            (Ok(step), Some(Intent::Press(button))) => {
                self.deferred = self.stage.draft.key(button);
                Ok(Turn::Take(step))
            }
            (Err(_), Some(intent)) if failed => self.act(intent).await,
            (Err(_), None) if failed && goes_on => Ok(Turn::Stay),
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
        return Err(Error::refused(screen.summary()).hint(t!("hint-ask-admin")));
    }
    let close = Field::button(t!("close"), Look::Button, Action::Close);
    Ok(screen
        .with(Form::new("restart", Purpose::Restart).with(Field::submit(t!("sign-in"))))
        .with(Form::new("close", Purpose::Other).with(close)))
}

fn sign_up_button(draft: &Draft) -> Result<FieldKey> {
    let form = draft.screen().form_for(Purpose::Register);
    form.and_then(|form| draft.key(draft.button_of(form)?))
        .ok_or_else(|| Error::refused(t!("error-no-sign-up")).hint(t!("hint-ask-admin")))
}

fn retry_form() -> Form {
    Form::new("retry", Purpose::Retry).with(Field::submit(t!("try-again")))
}
