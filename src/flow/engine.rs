//! The loop itself.

use std::pin::pin;

use super::pace::{Due, Pace};
use super::{Arrival, Intent, Journey, Step, Ui, ask, browser, passkey, while_busy};
use crate::error::{Error, ErrorKind, Result};
use crate::form::{
    Action, Cause, Draft, Field, FieldId, FieldKey, Form, Look, Message, Purpose, Role, Screen,
};
use crate::i18n::t;
use crate::oauth::{Client, Grant, Tokens};
use crate::text::Text;

pub struct Options {
    /// The ordinary browser login, for a step that a terminal cannot do.
    pub fallback: Option<Box<dyn Journey>>,
    /// Whether a step may wait for a browser. Without a person, only if one was asked for.
    pub may_browse: bool,
    /// Takes the first screen's way to sign up.
    pub register: bool,
    /// The login began at a mailed link, whose journey closes without tokens: an ordinary one follows.
    pub from_link: bool,
}

pub struct Outcome {
    pub tokens: Tokens,
    /// The last answers with these roles, to suggest next time.
    pub username: Option<Text>,
    pub method: Option<Text>,
}

pub struct Flow<'a> {
    ui: &'a mut dyn Ui,
    client: &'a Client,
    journey: Box<dyn Journey>,
    options: Options,
    /// The last screen as the journey gave it. The draft may show it with a failure added.
    screen: Option<Screen>,
    draft: Draft,
    /// What the next screen answers, or `None` at the start.
    cause: Option<Cause>,
    is_first: bool,
    /// Goes on the next screen.
    notice: Option<Message>,
    /// A button pressed while a poll was out. It counts if the poll leaves the step as it was.
    deferred: Option<FieldKey>,
    pace: Pace,
    username: Option<Text>,
    method: Option<Text>,
}

impl<'a> Flow<'a> {
    pub fn new(
        ui: &'a mut dyn Ui,
        client: &'a Client,
        journey: Box<dyn Journey>,
        options: Options,
    ) -> Self {
        Self {
            ui,
            client,
            journey,
            options,
            screen: None,
            draft: Draft::default(),
            cause: None,
            is_first: true,
            notice: None,
            deferred: None,
            pace: Pace::new(),
            username: None,
            method: None,
        }
    }

    pub async fn run(mut self) -> Result<Outcome> {
        let client = self.client;
        let prefetch = async {
            client.prefetch().await;
            std::future::pending().await
        };
        let tokens = tokio::select! {
            biased;
            tokens = self.drive() => tokens?,
            never = prefetch => never,
        };
        Ok(Outcome {
            tokens,
            username: self.username,
            method: self.method,
        })
    }

    async fn drive(&mut self) -> Result<Tokens> {
        let mut outcome = self.start().await;
        loop {
            if self.cause != Some(Cause::Poll) || !matches!(outcome, Ok(Step::Show(_))) {
                self.pace.stepped()?;
            }
            outcome = match outcome {
                Ok(Step::Show(screen)) => {
                    self.show(screen)?;
                    self.converse().await
                }
                // A login that has expired as it begins would only expire again.
                Ok(Step::Expired) if self.cause.is_none() => {
                    return Err(Error::refused(t!("expired")).hint(t!("hint-sign-in-again")));
                }
                Ok(Step::Expired) => {
                    self.notice = Some(Message::warning(t!("expired")));
                    self.start().await
                }
                Ok(Step::Browse(_)) if !self.options.may_browse => {
                    return Err(Error::needs_input(t!("needs-browser")).hint(t!("hint-browser")));
                }
                Ok(Step::Browse(errand)) => {
                    match browser::visit(self.ui, &self.client.redirect, errand).await {
                        Ok(Some(callback)) => {
                            while_busy(self.ui, self.journey.returned(callback)).await
                        }
                        Ok(None) => self.resume().await,
                        Err(error) => Err(error),
                    }
                }
                Ok(Step::Passkey(ceremony)) => match passkey::prove(self.ui, &ceremony).await {
                    Ok(Some(proof)) => while_busy(self.ui, self.journey.proved(proof)).await,
                    Ok(None) => self.resume().await,
                    Err(error) => Err(error),
                },
                Ok(Step::Granted(grant)) => return self.redeem(&grant).await,
                Ok(Step::SignedIn(tokens)) => return Ok(*tokens),
                Err(error) => {
                    self.report(error)?;
                    self.converse().await
                }
            };
        }
    }

    async fn start(&mut self) -> Result<Step> {
        (self.cause, self.deferred) = (None, None);
        let step = while_busy(self.ui, self.journey.start()).await;
        // The old screen's forms are no longer the journey's, so all that is left of it is to try again.
        if self.screen.take().is_some() && step.is_err() {
            self.screen = Some(Screen::new(t!("sign-in")).with(Form::restart()));
        }
        step
    }

    fn show(&mut self, mut screen: Screen) -> Result<()> {
        if screen.is_ending() {
            if screen.has_error() {
                return Err(Error::refused(screen.summary()).hint(t!("hint-ask-admin")));
            }
            screen.push(Form::new("restart", Purpose::Restart).with(Field::submit(t!("sign-in"))));
            screen.push(Form::new("close", Purpose::Other).with(Field::button(
                t!("close"),
                Look::Button,
                Action::Close,
            )));
        }
        screen.messages.splice(..0, self.notice.take());
        self.screen = Some(screen.clone());

        let is_same = self
            .draft
            .advance(screen, self.cause.unwrap_or(Cause::Restart))?;
        let arrival = match self.cause {
            Some(Cause::Poll) if is_same => Arrival::Updated,
            Some(_) if is_same => Arrival::Again,
            // A first screen that only waits, as for a device probe, is not a step to go back to.
            Some(Cause::Poll) if self.is_first => Arrival::First,
            Some(_) => Arrival::New,
            None => Arrival::First,
        };
        if arrival != Arrival::Updated {
            self.deferred = None;
            self.pace.begin_wait();
        }
        if matches!(arrival, Arrival::First | Arrival::New) {
            self.is_first = arrival == Arrival::First;
            if self.cause == Some(Cause::Poll) {
                self.pace.stepped()?;
            }
        }
        if self.options.register && self.draft.screen().wait.is_none() {
            self.options.register = false;
            let button = self
                .draft
                .screen()
                .form_for(Purpose::Register)
                .and_then(|form| self.draft.button_of(form));
            let key = button.and_then(|button| self.draft.key(button));
            self.deferred = Some(key.ok_or_else(|| {
                Error::refused(t!("error-no-sign-up")).hint(t!("hint-ask-admin"))
            })?);
            return Ok(());
        }
        self.ui.show(&mut self.draft, arrival)
    }

    /// Puts a failure on the form, with all that was typed, if there is a person to try again.
    fn report(&mut self, error: Error) -> Result<()> {
        let may_pass =
            matches!(error.kind, ErrorKind::Network | ErrorKind::Other) && self.ui.is_attended();
        let Some(mut screen) = self.screen.clone().filter(|_| may_pass) else {
            return Err(error);
        };
        screen.clear_messages();
        screen.messages.push(Message::error(error.paragraph()));
        if self.cause == Some(Cause::Poll) {
            screen.wait = None;
            screen.offer(retry_form());
        } else if error.kind == ErrorKind::Network {
            screen.messages.push(Message::info(t!("nothing-lost")));
        }
        screen.offer(Form::restart());
        if self.options.fallback.is_some() {
            screen.offer(Form::browser());
        }
        self.draft.advance(screen, Cause::Local)?;
        self.ui.show(&mut self.draft, Arrival::Updated)
    }

    /// Goes back to the last screen as the journey gave it.
    async fn resume(&mut self) -> Result<Step> {
        self.restore()?;
        self.converse().await
    }

    fn restore(&mut self) -> Result<()> {
        self.draft.advance(
            self.screen.clone().ok_or_else(Error::cancelled)?,
            Cause::Local,
        )?;
        self.pace.begin_wait();
        self.show_anew()
    }

    fn show_anew(&mut self) -> Result<()> {
        let is_first = self.is_first && self.draft.unfolded().is_none();
        self.ui.show(
            &mut self.draft,
            if is_first {
                Arrival::First
            } else {
                Arrival::New
            },
        )
    }

    /// Stays on the screen until the journey has something new.
    async fn converse(&mut self) -> Result<Step> {
        loop {
            let step = if let Some(button) =
                self.deferred.take().and_then(|key| self.draft.find(&key))
            {
                self.press(button).await?
            } else {
                let wait = self.draft.screen().wait.clone();
                tokio::select! {
                    biased;
                    intent = self.ui.answer(&mut self.draft) => self.act(intent?).await?,
                    due = self.pace.due(wait) => match due {
                        Due::Poll(form) => self.poll(form).await?,
                        Due::GiveUp => {
                            self.cause = Some(Cause::Poll);
                            return Err(Error::other(t!("error-wait-over")).hint(t!("hint-sign-in-again")));
                        }
                    },
                }
            };
            if let Some(step) = step {
                return Ok(step);
            }
        }
    }

    async fn act(&mut self, intent: Intent) -> Result<Option<Step>> {
        if self.ui.is_attended() {
            self.pace.person_acted();
        }
        match intent {
            Intent::Press(button) => self.press(button).await,
            Intent::Back if self.draft.unfolded().is_some() => self.unfold(None),
            Intent::Back => match self.draft.screen().form_for(Purpose::Back) {
                _ if self.is_first => Err(Error::cancelled()),
                Some(form) => self.submit(form, None).await.map(Some),
                None => self.start().await.map(Some),
            },
        }
    }

    async fn press(&mut self, button: FieldId) -> Result<Option<Step>> {
        let screen = self.draft.screen();
        let action = screen.field(button).and_then(Field::action);
        match (
            action,
            screen.forms.get(button.form).map(|form| form.purpose),
        ) {
            (Some(Action::Unfold), _) => self.unfold(Some(button.form)),
            (Some(Action::Close), _) if !self.options.from_link => {
                let kind = if self.ui.is_attended() {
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
                self.options.from_link = false;
                self.start().await.map(Some)
            }
            (_, Some(Purpose::Browser)) => {
                if let Some(fallback) = self.options.fallback.take() {
                    self.journey = fallback;
                }
                self.start().await.map(Some)
            }
            (_, Some(Purpose::Retry)) => self.restore().map(|()| None),
            _ => self.submit(button.form, Some(button)).await.map(Some),
        }
    }

    fn unfold(&mut self, form: Option<usize>) -> Result<Option<Step>> {
        self.draft.unfold(form);
        self.show_anew().map(|()| None)
    }

    async fn submit(&mut self, form: usize, button: Option<FieldId>) -> Result<Step> {
        self.cause = Some(Cause::Submit(form));
        for (id, field) in self.draft.active(form) {
            let answer = self.draft.answer(id);
            match (
                field.role,
                answer
                    .chosen()
                    .first()
                    .and_then(|&at| field.choices().get(at)),
            ) {
                (Some(Role::Username), _) if !answer.is_empty() => {
                    self.username = Some(Text::line(answer.text()))
                }
                (Some(Role::Method), Some(choice)) if field.when.is_none() => {
                    self.method = Some(choice.full_label())
                }
                _ => {}
            }
        }
        let submission = self.draft.submission(form, button)?;
        while_busy(self.ui, self.journey.submit(submission)).await
    }

    /// Polls once, while the person goes on typing. A second request would race it, so a press waits.
    async fn poll(&mut self, form: usize) -> Result<Option<Step>> {
        self.cause = Some(Cause::Poll);
        let (outcome, intent) = {
            let mut request = pin!(self.journey.submit(self.draft.submission(form, None)?));
            tokio::select! {
                biased;
                outcome = &mut request => (outcome, None),
                intent = self.ui.answer(&mut self.draft) => {
                    let intent = intent?;
                    (while_busy(self.ui, request).await, Some(intent))
                }
            }
        };
        let failed = outcome
            .as_ref()
            .is_err_and(|error| error.kind == ErrorKind::Network);
        let goes_on = self.pace.polled(failed);
        match (outcome, intent) {
            (Ok(Step::Show(screen)), Some(Intent::Back)) => {
                self.show(screen)?;
                self.act(Intent::Back).await
            }
            (Err(_), Some(intent)) if failed => self.act(intent).await,
            (Err(_), None) if failed && goes_on => Ok(None),
            (outcome, intent) => {
                if let Some(Intent::Press(button)) = intent.filter(|_| outcome.is_ok()) {
                    self.deferred = self.draft.key(button);
                }
                outcome.map(Some)
            }
        }
    }

    /// Trades the grant for tokens. Nobody should have to pass MFA again over one lost packet.
    async fn redeem(&mut self, grant: &Grant) -> Result<Tokens> {
        loop {
            let error = match while_busy(self.ui, self.client.redeem(grant)).await {
                Err(error) if error.kind == ErrorKind::Network && self.ui.is_attended() => error,
                outcome => return outcome,
            };
            let mut screen = Screen::new(t!("finishing")).with(retry_form());
            screen.messages.push(Message::error(error.paragraph()));
            if ask(self.ui, &mut Draft::new(screen)?, Arrival::First).await? == Intent::Back {
                return Err(error);
            }
        }
    }
}

fn retry_form() -> Form {
    Form::new("retry", Purpose::Retry).with(Field::submit(t!("try-again")))
}
