//! The [`Ui`] trait, which a front end implements.

use async_trait::async_trait;

use crate::base::error::{Error, Result};
use crate::form::{Draft, FieldId};

/// A front end, which collects the answers for a [`Draft`].
///
/// Any error that it returns ends the login. Ctrl+C is reported as an error of kind `Cancelled`.
#[async_trait]
pub trait Ui: Send {
    /// Called once at the start of each login, with the host that will receive the answers.
    fn begin(&mut self, _host: &str) -> Result<()> {
        Ok(())
    }

    /// Shows a screen. Called before [`Self::answer`] whenever the draft has changed.
    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()>;

    /// Edits the draft until the user presses a button or goes back. A button may be pressed only if
    /// [`Draft::problems`] returns nothing for it.
    ///
    /// This future must be cancel-safe, because the flow drops it whenever a poll is due.
    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent>;

    /// Runs while a request is in flight. It takes no answers, and returns only if the user cancels.
    async fn busy(&mut self) -> Error {
        std::future::pending().await
    }

    /// Whether a user is present, who can be offered a retry.
    fn is_attended(&self) -> bool;

    /// Releases the terminal until the next `show`, so that another program can use it.
    fn suspend(&mut self) {}
}

/// How a screen relates to the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScreenChange {
    /// The first step of a login. Going back from it quits.
    First,
    /// A different step, or a different view of the same step.
    New,
    /// The same step after a submit, as for a wrong password or a resend. Submitted secrets are cleared.
    Again,
    /// The same step after a poll or a failed request. Typing continues uninterrupted, though fields
    /// may have moved.
    Updated,
}

/// What the user did on a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Intent {
    /// Pressed this button.
    Press(FieldId),
    /// Asked to go back a step, or to quit from the first step.
    Back,
}

/// Shows a locally built screen and waits for the user to act.
pub(crate) async fn ask(
    ui: &mut dyn Ui,
    draft: &mut Draft,
    change: ScreenChange,
) -> Result<Intent> {
    ui.show(draft, change)?;
    ui.answer(draft).await
}

/// Awaits `work` while the front end shows a busy indicator. Fails early if the user cancels.
pub(crate) async fn while_busy<T>(
    ui: &mut dyn Ui,
    work: impl Future<Output = Result<T>>,
) -> Result<T> {
    tokio::select! {
        biased;
        outcome = work => outcome,
        cancelled = ui.busy() => Err(cancelled),
    }
}
