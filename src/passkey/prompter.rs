//! How an authenticator prompts the user.

use async_trait::async_trait;

use crate::base::error::Error;
use crate::base::secret::Secret;
use crate::base::text::Text;

/// Prompts that only a real key press can answer. Scripts and configured answers cannot.
#[async_trait]
pub(crate) trait Prompter: Send {
    /// Whether a user is present to answer prompts.
    fn is_attended(&self) -> bool;

    /// Shows a waiting status. The future completes only if the user aborts.
    async fn wait(&mut self, waiting: WaitReason) -> Abort;

    /// Asks the user to pick one of the labels, and returns its index.
    async fn choose(&mut self, kind: ChoiceKind, labels: Vec<Text>) -> Result<usize, Abort>;

    async fn pin(&mut self, prompt: PinPrompt) -> Result<Secret, Abort>;

    /// Asks for permission to sign with this account's passkey.
    async fn approve_use(&mut self, account: &Text) -> Result<(), Abort>;

    /// Asks for permission to create a passkey for this account, and for a PIN to protect it.
    async fn approve_new(
        &mut self,
        account: &Text,
        needs_pin: bool,
    ) -> Result<Option<Secret>, Abort>;
}

/// Why a ceremony ended without a result.
#[derive(Debug)]
pub(crate) enum Abort {
    Back,
    /// The user chose to sign in with the browser instead.
    Browser,
    Failed(Error),
}

impl From<Error> for Abort {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

#[derive(Clone, Debug)]
pub(crate) enum WaitReason {
    /// Waiting for the key to respond. The user has nothing to do.
    Answer,
    /// Waiting for a key to be plugged in. `trouble` says why a key that is plugged in cannot be used.
    Key { problem: Option<Text> },
    /// Waiting for the user to touch the named key.
    Touch { key: Text, fingerprint: bool },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ChoiceKind {
    Keys,
    Accounts,
}

#[derive(Clone, Debug)]
pub(crate) struct PinPrompt {
    /// The name of the security key or passkey that the PIN unlocks.
    pub owner: Text,
    pub tries_left: Option<u8>,
    pub last_was_wrong: bool,
}

/// Runs `work` while showing a waiting status. If the user aborts, `work` is dropped.
pub(super) async fn with_status<T>(
    prompter: &mut dyn Prompter,
    waiting: WaitReason,
    work: impl Future<Output = T>,
) -> Result<T, Abort> {
    tokio::select! {
        biased;
        outcome = work => Ok(outcome),
        abort = prompter.wait(waiting) => Err(abort),
    }
}

/// Picks one of the items, asking the user only if there are several. Returns `None` if there are none.
pub(super) async fn pick<T>(
    prompter: &mut dyn Prompter,
    kind: ChoiceKind,
    items: Vec<T>,
    label: impl Fn(&T) -> Text,
) -> Result<Option<T>, Abort> {
    let position = match items.len() {
        0 | 1 => 0,
        _ => {
            let labels = items.iter().map(label).collect();
            prompter.choose(kind, labels).await?
        }
    };
    Ok(items.into_iter().nth(position))
}
