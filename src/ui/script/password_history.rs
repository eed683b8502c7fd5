//! Tracks whether the server rejected the stored password, or the user changed it.
//!
//! Sending a stale password on every run would lock the account, so a rejection is remembered between
//! runs. Only a salted PBKDF2 hash is stored, never the password.

use std::num::NonZeroU32;
use std::sync::Arc;

use aws_lc_rs::pbkdf2::{self, PBKDF2_HMAC_SHA256};
use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;
use parking_lot::Mutex;

use crate::base::secret::{Secret, random_bytes};
use crate::flow::{Memory, ScreenChange};
use crate::form::{Draft, Role, Screen};

const SALT_LENGTH: usize = 16;
const ITERATIONS: NonZeroU32 = NonZeroU32::new(200_000).unwrap();

/// A shared handle: the front end writes to it, and the login reads it at the end.
#[derive(Clone, Default)]
pub(crate) struct PasswordHistory {
    memory: Memory,
    /// The key in `memory` for the hash of this tenant's rejected password.
    key: String,
    state: Arc<Mutex<HistoryState>>,
}

#[derive(Default)]
struct HistoryState {
    /// The last username that was sent.
    username: Option<Secret>,
    /// The last value that was read from the config's source.
    stored: Option<Secret>,
    /// Whether `stored` has been sent for this username.
    was_stored_sent: bool,
    /// The password in the request that is in flight.
    pending: Option<SentPassword>,
    change: Option<PasswordChange>,
}

enum SentPassword {
    Stored(Secret),
    New(Secret),
}

/// A new password that the server has accepted.
pub(crate) struct PasswordChange {
    pub username: Option<Secret>,
    pub password: Secret,
    /// Whether the stored password was sent for the same account.
    pub follows_stored: bool,
}

impl PasswordHistory {
    pub(crate) fn new(memory: Memory, tenant: &str) -> Self {
        Self {
            memory,
            key: format!("refused-password/{tenant}"),
            state: Arc::default(),
        }
    }

    pub(crate) fn forget_refusal(&self) {
        self.memory.forget_device(&self.key);
    }

    /// The password that this login has set, whether or not the login then succeeded.
    pub(crate) fn take_change(&self, is_signed_in: bool) -> Option<PasswordChange> {
        let mut state = self.state.lock();
        if let Some(SentPassword::New(password)) = state.pending.take().filter(|_| is_signed_in) {
            state.accept(password);
        }
        state.change.take()
    }

    /// Records a password read from the config's source. Returns true if the server has rejected it before.
    pub(super) fn was_refused(&self, password: &Secret, draft: &Draft, form: usize) -> bool {
        let mut state = self.state.lock();
        state.stored = Some(password.clone());
        let username = answer(draft, form, Role::Username).or_else(|| state.username.clone());
        let saved = self.memory.device(&self.key);
        let saved = saved.and_then(|saved| BASE64_STANDARD.decode(saved.expose()).ok());
        saved.is_some_and(|saved| {
            let salt = saved.get(..SALT_LENGTH).unwrap_or_default();
            saved == salted_hash(salt, username.as_ref(), password)
        })
    }

    /// Records the username and password that a form is about to send.
    pub(super) fn sending(&self, draft: &Draft, form: usize) {
        let mut state = self.state.lock();
        if let Some(username) = answer(draft, form, Role::Username) {
            state.was_stored_sent &= state.username.as_ref() == Some(&username);
            state.username = Some(username);
        }
        let stored =
            answer(draft, form, Role::Password).filter(|it| Some(it) == state.stored.as_ref());
        state.was_stored_sent |= stored.is_some();
        let new = answer(draft, form, Role::NewPassword);
        state.pending = new
            .map(SentPassword::New)
            .or(stored.map(SentPassword::Stored));
    }

    /// Records whether the server's response accepted or rejected the password that was sent.
    pub(super) fn shown(&self, screen: &Screen, change: ScreenChange) {
        let mut state = self.state.lock();
        match (state.pending.take(), change) {
            (pending, ScreenChange::Updated) if !screen.has_error() => state.pending = pending,
            (Some(SentPassword::New(password)), ScreenChange::New) if !screen.has_error() => {
                state.accept(password)
            }
            (Some(SentPassword::Stored(password)), ScreenChange::New | ScreenChange::Again)
                if refuses_password(screen, change) =>
            {
                // Without a salt the rejection is not remembered, but the login need not fail.
                if let Ok(salt) = random_bytes::<SALT_LENGTH>() {
                    let hash = salted_hash(&salt, state.username.as_ref(), &password);
                    self.memory
                        .set_device(&self.key, BASE64_STANDARD.encode(hash).into());
                }
            }
            _ => {}
        }
    }
}

impl HistoryState {
    fn accept(&mut self, password: Secret) {
        self.change = Some(PasswordChange {
            username: self.username.clone(),
            password,
            follows_stored: self.was_stored_sent,
        });
    }
}

/// Whether the server rejected the password: it asks for it again, with no error on a one-time code.
fn refuses_password(screen: &Screen, change: ScreenChange) -> bool {
    let with_role = |role| {
        screen
            .fields()
            .filter(move |(_, field)| field.role == Some(role))
    };
    let asks = |role| with_role(role).next().is_some();
    let blames_code = with_role(Role::Otp).any(|(_, field)| field.has_error());
    let is_refusal = screen.has_error() || change == ScreenChange::Again;
    // A server that asks for the username first may return to that step.
    let asks_again = asks(Role::Password) || asks(Role::Username);
    is_refusal && asks_again && !asks(Role::NewPassword) && !blames_code
}

fn answer(draft: &Draft, form: usize, role: Role) -> Option<Secret> {
    let fields = draft.active(form).into_iter();
    let mut answers = fields
        .filter(|(_, field)| field.role == Some(role))
        .map(|(id, _)| draft.answer(id).text());
    answers.find(|text| !text.is_empty()).map(Secret::from)
}

/// Returns the salt followed by the hash. The username is hashed too, so correcting it allows a retry.
fn salted_hash(salt: &[u8], username: Option<&Secret>, password: &Secret) -> Vec<u8> {
    let username = username.map_or("", Secret::expose).trim().to_lowercase();
    let input = Secret::from(format!("{username}\n{}", password.expose()));
    let mut hash = [0; 32];
    pbkdf2::derive(
        PBKDF2_HMAC_SHA256,
        ITERATIONS,
        salt,
        input.expose().as_bytes(),
        &mut hash,
    );
    [salt, &hash].concat()
}
