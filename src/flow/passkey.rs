//! Getting a passkey ceremony done, with the prompts that it needs.

use super::Ui;
use crate::error::{Error, Result};
use crate::i18n::t;
use crate::webauthn::{Ceremony, Proof};

/// `None` means that the person went back.
pub async fn prove(_: &mut dyn Ui, _: &Ceremony) -> Result<Option<Proof>> {
    Err(Error::other(t!("needs-browser")).hint(t!("hint-browser")))
}
