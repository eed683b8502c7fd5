//! Switches to another login method when the current one cannot continue.
//!
//! A server may reject a login method, or ask for a step that a terminal cannot perform. The user
//! is then offered the provider's other methods, such as the browser or a device code. The one that
//! works is remembered, and is used next time if the default is rejected before any question.

use std::mem;

use super::{Flow, Next};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::t;
use crate::base::word::Word as _;
use crate::flow::journey::Step;
use crate::flow::provider::{Alternative, LoginMethod};
use crate::flow::ui::{Intent, ScreenChange, ask, while_busy};
use crate::form::{Draft, Field, Form, Message, Purpose, Screen};

impl Flow<'_> {
    /// Continues this login in the browser if the journey can, and otherwise restarts it there.
    pub(super) async fn use_browser(&mut self) -> Next {
        match self.current.journey.hand_off() {
            Some(request) => Next::Run(Step::Browse(request)),
            None => self.switch_to(Alternative::BROWSER).await,
        }
    }

    /// Restarts with the named alternative, or with the current login method if there is none.
    pub(super) async fn switch_to(&mut self, name: &str) -> Next {
        self.swap_in(name);
        self.start().await
    }

    pub(super) fn swap_in(&mut self, name: &str) {
        if let Some(other) = self
            .alternatives
            .iter_mut()
            .find(|alternative| alternative.name == name)
        {
            mem::swap(&mut self.current, other);
            self.previous = Some(other.name);
            // A different user may sign in with the new method.
            (self.username, self.method) = (None, None);
        }
    }

    pub(super) fn has_browser(&self) -> bool {
        self.available()
            .any(|alternative| alternative.name == Alternative::BROWSER)
    }

    /// Adds a link for each alternative that the screen does not offer yet.
    pub(super) fn offer_alternatives(&self, screen: &mut Screen) {
        for alternative in self.available() {
            let link = Form::link(
                alternative.name,
                Purpose::Alternative,
                alternative.label.clone(),
            );
            if alternative.name == Alternative::BROWSER {
                screen.offer(Form::browser());
            } else if !screen.forms.contains(&link) {
                screen.push(link);
            }
        }
    }

    /// Whether the server rejected this login method before any question, so that another may work.
    pub(super) fn is_refused_at_start(&self, error: &Error) -> bool {
        self.presenter.screen().is_none()
            && matches!(error.kind, ErrorKind::Refused | ErrorKind::Other)
    }

    /// Uses the login method that worked last time, or else lets the user choose one.
    ///
    /// `may_retry` is for a failure that may be temporary, such as a captive portal's page.
    pub(super) async fn choose_alternative(
        &mut self,
        error: Error,
        may_retry: bool,
    ) -> Result<Next> {
        let (has_started, is_attended) = (
            self.presenter.screen().is_some(),
            self.presenter.ui.is_attended(),
        );
        let last_login_method = self
            .options
            .last_login_method
            .take()
            .filter(|_| !has_started);
        if !is_attended && last_login_method.is_none() {
            return Err(error);
        }
        // Discovery reports which alternatives the server supports. If it fails, they would fail too.
        if let Some(client) = self.oauth.clone() {
            match while_busy(self.presenter.ui, client.metadata()).await {
                Ok(_) => {}
                Err(failure) if failure.kind == ErrorKind::Cancelled => return Err(failure),
                Err(_) => return Err(error),
            }
        }
        let remembered = self.available().find(|alternative| {
            let needs_person = alternative.method != LoginMethod::Terminal;
            last_login_method.as_deref() == Some(alternative.name) && (is_attended || !needs_person)
        });
        if let Some(name) = remembered.map(|alternative| alternative.name) {
            tracing::info!("{}", t!("using-last-way", reason = error.message()));
            return Ok(self.switch_to(name).await);
        }

        let mut choices: Vec<_> = (self.available())
            .map(|alternative| (alternative.name, alternative.label.clone()))
            .collect();
        if has_started {
            // A refusal is worth retrying. A step that a terminal cannot perform would only come up again.
            let is_first = error.kind == ErrorKind::Refused;
            let at = if is_first { 0 } else { choices.len() };
            choices.insert(at, (self.current.name, t!("start-over")));
        } else if may_retry && !choices.is_empty() {
            choices.insert(0, (self.current.name, t!("try-again")));
        }
        if !is_attended || choices.is_empty() {
            return Err(error);
        }
        let mut screen = Screen::new(t!("title-stuck"));
        screen.messages.push(Message::error(error.paragraph()));
        for (name, label) in &choices {
            screen.push(if screen.forms.is_empty() {
                Form::new(name, Purpose::Main).with(Field::submit(label.clone()))
            } else {
                Form::link(name, Purpose::Alternative, label.clone())
            });
        }
        let mut draft = Draft::new(screen)?;
        match ask(self.presenter.lend_ui(), &mut draft, ScreenChange::First).await? {
            Intent::Press(button) => {
                let (name, _) = choices.get(button.form).ok_or(error)?;
                self.schedule.user_acted();
                Ok(self.switch_to(name).await)
            }
            Intent::Back => Err(error),
        }
    }

    fn available(&self) -> impl Iterator<Item = &Alternative> {
        let has_started = self.presenter.screen().is_some();
        let is_custom = |alternative: &Alternative| alternative.name != alternative.method.word();
        (self.alternatives.iter()).filter(move |alternative| {
            alternative.journey.is_available() && !(has_started && is_custom(alternative))
        })
    }
}
