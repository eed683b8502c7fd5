//! The trail: a summary of the finished steps, shown above the current step.
//!
//! Servers do not report that a step succeeded. A step counts as finished when its form was submitted
//! or its wait was running, and the next screen is a different step with no error.

use crate::base::i18n::t;
use crate::base::text::Text;
use crate::flow::{Intent, ScreenChange};
use crate::form::{ButtonAction, Draft, Field, FieldId, Kind, Purpose, Role};
use crate::ui::wording;

/// Beyond this many steps the oldest are dropped, except for the first, which names the account.
const MAX_STEPS: usize = 4;

#[derive(Debug, Default)]
pub(crate) struct Trail {
    /// The title of the first finished step.
    title: Option<Text>,
    account: Option<Text>,
    /// Whether one of the steps already shows the username.
    names_account: bool,
    steps: Vec<TrailStep>,
    /// The choice made in a method menu. It becomes the detail of the next step.
    method: Option<Text>,
    /// The entry to add if the current step turns out to have finished.
    pending: Option<PendingStep>,
}

/// One row of the trail. It never contains a secret, or any typed text except the username.
#[derive(Clone, Debug)]
pub(crate) struct TrailStep {
    pub text: Text,
    pub detail: Option<Text>,
}

#[derive(Debug)]
struct PendingStep {
    title: Text,
    account: Option<Text>,
    outcome: StepOutcome,
}

#[derive(Debug)]
enum StepOutcome {
    Identified,
    Password,
    Chose(Text),
    Finished(TrailStep),
}

impl Trail {
    /// `None` while no step is finished.
    pub(crate) fn title(&self) -> Option<&Text> {
        self.title
            .as_ref()
            .filter(|_| self.steps().next().is_some())
    }

    pub(crate) fn steps(&self) -> impl Iterator<Item = TrailStep> {
        let account = self.account.as_ref().filter(|_| !self.names_account);
        let account = account.map(|user| t!("trail-account", user = user).into());
        let method = self.method.clone().map(TrailStep::from);
        account
            .into_iter()
            .chain(self.steps.iter().cloned())
            .chain(method)
    }

    /// Records how the user left the screen.
    pub(crate) fn leave(&mut self, draft: &Draft, intent: Intent) {
        self.pending = match intent {
            Intent::Press(button) => PendingStep::sent(draft, button),
            Intent::Back => None,
        };
    }

    pub(crate) fn on_screen(&mut self, draft: &Draft, change: ScreenChange) {
        match change {
            ScreenChange::First => *self = Self::default(),
            // A screen that submits itself is part of the previous step.
            _ if draft.screen().auto_submits() => return,
            ScreenChange::Updated if !draft.screen().has_error() => return,
            ScreenChange::New => match self.pending.take() {
                Some(pending) if !draft.screen().has_error() => self.add(pending, draft),
                _ => self.method = None,
            },
            ScreenChange::Again | ScreenChange::Updated => {}
        }
        self.pending = PendingStep::waiting(draft);
    }

    fn add(&mut self, pending: PendingStep, next: &Draft) {
        self.title.get_or_insert(pending.title);
        self.account = pending.account.or(self.account.take());
        let method = self.method.take();
        let step = match pending.outcome {
            StepOutcome::Identified => return,
            StepOutcome::Password if ignores_password(next) => return,
            StepOutcome::Chose(method) => return self.method = Some(method),
            StepOutcome::Password => {
                self.names_account = self.account.is_some();
                match &self.account {
                    Some(user) => t!("trail-password-for", user = user).into(),
                    None => t!("trail-password").into(),
                }
            }
            StepOutcome::Finished(TrailStep { text, detail }) => TrailStep {
                detail: detail.or(method.filter(|method| *method != text)),
                text,
            },
        };
        if self.steps.len() == MAX_STEPS {
            self.steps.remove(1);
        }
        self.steps.push(step);
    }
}

impl From<Text> for TrailStep {
    fn from(text: Text) -> Self {
        Self { text, detail: None }
    }
}

impl PendingStep {
    fn new(draft: &Draft, account: Option<Text>, outcome: StepOutcome) -> Self {
        Self {
            title: draft.title().clone(),
            account,
            outcome,
        }
    }

    /// A step that is finished elsewhere, such as a push.
    fn waiting(draft: &Draft) -> Option<Self> {
        let screen = draft.screen();
        let method = screen.wait.as_ref().and(screen.method)?;
        Some(Self::new(
            draft,
            None,
            StepOutcome::Finished(method.label().into()),
        ))
    }

    /// The entry for a submitted form. `None` for a button that leaves the step without answering it.
    fn sent(draft: &Draft, button: FieldId) -> Option<Self> {
        let pressed = draft.field(button)?;
        let is_step = draft.screen().forms.get(button.form)?.purpose == Purpose::Main
            || draft.unfolded() == Some(button.form);
        let is_decision = matches!(pressed.action()?, ButtonAction::SubmitWith(_));
        if !is_step || !(is_decision || draft.first_button(button.form) == Some(button)) {
            return None;
        }
        let mut answered = draft.active(button.form);
        answered.retain(|(id, field)| field.is_input() && !draft.answer(*id).is_empty());
        let answer = |(id, field): &(FieldId, &Field)| wording::answer(field, draft.answer(*id));
        let with_role = |role| answered.iter().find(|(_, field)| field.role == Some(role));
        let finished = |text, detail| StepOutcome::Finished(TrailStep { text, detail });

        let account = with_role(Role::Username).map(answer);
        let typed = answered
            .iter()
            .filter(|(_, field)| field.is_typed())
            .count();
        let title = Text::line(draft.title());
        let outcome = if is_decision && draft.first_button(button.form) != Some(button) {
            finished(title, Some(Text::line(&pressed.label)))
        } else if with_role(Role::NewPassword).is_some() {
            finished(t!("trail-new-password"), None)
        } else if with_role(Role::Password).is_some() {
            StepOutcome::Password
        } else if with_role(Role::Otp).is_some() {
            finished(t!("trail-code"), None)
        } else if let Some(method) = with_role(Role::Method) {
            StepOutcome::Chose(answer(method))
        } else if account.is_some() && typed == 1 {
            StepOutcome::Identified
        } else if is_decision {
            finished(title, Some(Text::line(&pressed.label)))
        } else if answered.is_empty() {
            return None;
        } else {
            finished(title, None)
        };
        Some(Self::new(draft, account, outcome))
    }
}

/// Whether the next step shows that the password was not checked: the step asks for a password again,
/// or hands the login to another site.
fn ignores_password(next: &Draft) -> bool {
    let has = |role| {
        next.screen()
            .fields()
            .any(|(_, field)| field.role == Some(role))
    };
    let is_handed_over = next.screen().method.is_none()
        && next
            .screen()
            .fields()
            .any(|(_, field)| field.kind == Kind::Link);
    is_handed_over || (has(Role::Password) && !has(Role::NewPassword))
}
