//! Holds the current screen and shows it on the front end.
//!
//! Each new screen is compared with the previous one to produce a [`ScreenChange`], from which a front
//! end decides what to keep. This module also tracks whether going back quits, and carries the username
//! over to screens such as "Forgot password?". It sends no requests.

use super::{Intent, ScreenChange, Ui};
use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Draft, FieldId, Form, Message, Purpose, Role, Screen, ScreenCause};

pub(crate) struct Presenter<'a> {
    pub ui: &'a mut dyn Ui,
    pub draft: Draft,
    /// The event that produces the next screen.
    pub cause: ScreenCause,
    /// The last screen as the journey returned it. The draft's copy may have an error added.
    screen: Option<Screen>,
    /// The step at which this login began.
    first: Option<Screen>,
    is_first: bool,
    /// Whether the front end is showing the draft, as opposed to a browser or passkey screen.
    is_drawn: bool,
    /// The username to fill in on the next screen, after a link such as "Forgot password?".
    carried: Option<Text>,
}

impl<'a> Presenter<'a> {
    pub(crate) fn new(ui: &'a mut dyn Ui) -> Self {
        Self {
            ui,
            draft: Draft::default(),
            cause: ScreenCause::Restart,
            screen: None,
            first: None,
            is_first: true,
            is_drawn: false,
            carried: None,
        }
    }

    /// The last screen as the journey returned it.
    pub(crate) fn screen(&self) -> Option<&Screen> {
        self.screen.as_ref()
    }

    /// Whether going back quits.
    pub(crate) fn is_first(&self) -> bool {
        self.is_first && self.draft.unfolded().is_none()
    }

    /// Records a restart of the login, which may have failed.
    pub(crate) fn restarted(&mut self, has_failed: bool) {
        (self.cause, self.is_first) = (ScreenCause::Restart, true);
        // The old screen's forms are no longer valid, so the only action left is to try again.
        let again = || Screen::new(t!("sign-in")).with(Form::restart());
        self.screen = (self.screen.is_some() && has_failed).then(again);
    }

    /// Lends the front end to a step that draws its own screens.
    pub(crate) fn lend_ui(&mut self) -> &mut dyn Ui {
        self.is_drawn = false;
        self.ui
    }

    /// Advances to the journey's next screen. Call [`Self::draw`] to show it.
    pub(crate) fn enter(&mut self, screen: Screen) -> Result<ScreenChange> {
        let is_back_at_first = match (self.cause, &self.first) {
            (ScreenCause::Submit(form), Some(first)) => {
                self.draft.screen().form_for(Purpose::Back) == Some(form)
                    && first.is_same_step(&screen)
            }
            _ => false,
        };
        let is_same = self.draft.advance(screen.clone(), self.cause)?;
        let change = match self.cause {
            ScreenCause::Restart => ScreenChange::First,
            ScreenCause::Poll if is_same && self.is_drawn => ScreenChange::Updated,
            _ if is_same => ScreenChange::Again,
            // A first screen that only waits, as for a device probe, is not a step to go back to.
            ScreenCause::Poll if self.is_first => ScreenChange::First,
            _ if is_back_at_first => ScreenChange::First,
            _ => ScreenChange::New,
        };
        match change {
            ScreenChange::First => (self.is_first, self.first) = (true, Some(screen.clone())),
            ScreenChange::New => self.is_first = false,
            ScreenChange::Again | ScreenChange::Updated => {}
        }
        if !screen.auto_submits() {
            self.fill_in_carried();
        }
        self.screen = Some(screen);
        self.is_drawn = false;
        Ok(change)
    }

    pub(crate) fn draw(&mut self, change: ScreenChange) -> Result<()> {
        self.is_drawn = true;
        self.ui.show(&mut self.draft, change)
    }

    /// Shows a locally modified version of the last screen, and keeps the typed answers.
    pub(crate) fn amend(&mut self, screen: Screen) -> Result<()> {
        if self.draft.advance(screen, ScreenCause::Local)? && self.is_drawn {
            self.draw(ScreenChange::Updated)
        } else {
            self.draw_as_new()
        }
    }

    /// Shows the journey's last screen again, unmodified. Cancels the login if there is no such screen.
    pub(crate) fn restore(&mut self) -> Result<()> {
        let screen = self.screen.clone().ok_or_else(Error::cancelled)?;
        self.draft.advance(screen, ScreenCause::Local)?;
        self.draw_as_new()
    }

    pub(crate) fn unfold(&mut self, form: Option<usize>) -> Result<()> {
        self.draft.unfold(form);
        self.fill_in_carried();
        self.draw_as_new()
    }

    pub(crate) async fn answer(&mut self) -> Result<Intent> {
        self.ui.answer(&mut self.draft).await
    }

    pub(crate) fn note_expiry(&mut self) -> Result<()> {
        let mut screen = self.draft.screen().clone();
        screen.messages.insert(0, Message::warning(t!("expired")));
        self.draft.advance(screen, ScreenCause::Local).map(drop)
    }

    /// Suggests an earlier answer, if the main form has a field with this role.
    pub(crate) fn suggest(&mut self, role: Role, word: &str) {
        if let Some(field) = self
            .draft
            .main_form()
            .and_then(|form| self.with_role(form, role).next())
        {
            self.draft.suggest(field, word);
        }
    }

    /// Call when a form is submitted. For a secondary form such as "Forgot password?", saves the
    /// username typed on this screen, or else the `earlier` one, to fill in on the next screen.
    pub(crate) fn carry_username(&mut self, pressed: usize, earlier: Option<&Text>) {
        let main = self.draft.main_form();
        let purpose = self.draft.screen().forms.get(pressed).map(|it| it.purpose);
        let is_secondary = purpose == Some(Purpose::Other) && main != Some(pressed);
        let typed = main.and_then(|form| self.words(form, Role::Username).next());
        self.carried = typed.or(earlier.cloned()).filter(|_| is_secondary);
    }

    fn fill_in_carried(&mut self) {
        let form = self.draft.main_form();
        let field = form.and_then(|form| self.with_role(form, Role::Username).next());
        let field = field.filter(|&field| self.draft.answer(field).is_empty());
        if let (Some(username), Some(field)) = (self.carried.take(), field) {
            self.draft.set(field, username.as_str().into());
        }
    }

    /// The form's answers for a role, as text that would select the same answers again.
    pub(crate) fn words(&self, form: usize, role: Role) -> impl Iterator<Item = Text> {
        self.with_role(form, role).filter_map(|id| self.word(id))
    }

    fn word(&self, id: FieldId) -> Option<Text> {
        let answer = self.draft.answer(id);
        let word = match answer.chosen().first() {
            Some(&at) => self.draft.field(id)?.choices().get(at)?.full_label(),
            None => Text::line(answer.text()),
        };
        Some(word).filter(|word| !word.is_empty())
    }

    fn with_role(&self, form: usize, role: Role) -> impl Iterator<Item = FieldId> {
        let fields = self.draft.active(form).into_iter();
        fields.filter_map(move |(id, field)| (field.role == Some(role)).then_some(id))
    }

    fn draw_as_new(&mut self) -> Result<()> {
        self.draw(if self.is_first() {
            ScreenChange::First
        } else {
            ScreenChange::New
        })
    }
}
