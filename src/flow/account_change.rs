//! Detects that a login also created an account or changed a password, so that the user can be told.

use super::ui::ScreenChange;
use crate::form::{Draft, Purpose, Role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AccountChange {
    Created,
    NewPassword,
}

/// Watches submitted forms. A new password counts as accepted unless the server returns the same form
/// or an error.
#[derive(Default)]
pub(super) struct AccountWatch {
    is_signing_up: bool,
    sent: Option<AccountChange>,
    accepted: Option<AccountChange>,
}

impl AccountWatch {
    pub(super) fn new(is_signing_up: bool) -> Self {
        Self {
            is_signing_up,
            ..Self::default()
        }
    }

    pub(super) fn submitted(&mut self, draft: &Draft, form: usize) {
        match draft.screen().forms.get(form).map(|form| form.purpose) {
            Some(Purpose::Register) => self.is_signing_up = true,
            Some(Purpose::Back) => self.is_signing_up = false,
            _ => {}
        }
        let mut fields = draft.active(form).into_iter();
        let has_new_password = fields.any(|(id, field)| {
            field.role == Some(Role::NewPassword) && !draft.answer(id).is_empty()
        });
        self.sent = has_new_password.then_some(match self.is_signing_up {
            true => AccountChange::Created,
            false => AccountChange::NewPassword,
        });
    }

    pub(super) fn shown(&mut self, draft: &Draft, change: ScreenChange) {
        let sent = self.sent.take();
        if matches!(change, ScreenChange::First | ScreenChange::New) && !draft.screen().has_error()
        {
            self.accepted = self.accepted.or(sent);
        }
    }

    /// Discards any unconfirmed change, because the login has restarted.
    pub(super) fn restarted(&mut self) {
        (self.is_signing_up, self.sent) = (false, None);
    }

    /// The change that was made. Call this only after the login has succeeded.
    pub(super) fn finish(&self) -> Option<AccountChange> {
        self.accepted.or(self.sent)
    }
}
