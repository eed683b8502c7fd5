//! Ceremonies on a USB security key.
//!
//! CTAP is left to libfido2's command-line tools, so that the build needs no system library. `tool` runs
//! them, `output` parses what they print, `key` wraps each operation, and `scan` finds the keys. This file
//! chooses a key and an account, and handles PIN prompts and retries.

mod key;
mod output;
mod scan;
#[cfg(test)]
mod tests;
mod tool;

use async_trait::async_trait;

use self::key::{Check, Key};
use self::tool::Fault;
use super::authenticator::{self, Authenticator, Scope};
use super::format::{self, Statement};
use super::prompter::{pick, with_status};
use super::{
    Abort, Assertion, Attestation, ChoiceKind, Creation, PinPrompt, Prompter, Request,
    Verification, Waiting,
};
use crate::base::error::Error;
use crate::base::i18n::t;

/// The authenticator that uses any security key that is plugged in.
pub(crate) struct UsbKeys;

impl UsbKeys {
    /// Whether libfido2's tools are installed, and can be used on this system.
    pub(crate) async fn are_supported() -> bool {
        let version = tool::run("fido2-token", &["-V"], &[], None).await;
        !matches!(version, Err(Fault::NoTools | Fault::Unsupported))
    }
}

#[async_trait]
impl Authenticator for UsbKeys {
    async fn get(
        &self,
        mut scope: Scope,
        request: &Request,
        person: &mut dyn Prompter,
    ) -> Result<Assertion, Abort> {
        let keys = scan::keys(person).await?;
        let (mut session, credential_id, user_handle) = if request.credentials.is_empty() {
            let mut session = Session::with_one_of(keys, person).await?;
            let account = session.account(&scope.rp_id).await?;
            (session, account.credential_id, Some(account.user_id))
        } else {
            let (session, id) = holder(keys, &mut scope, &request.credentials, person).await?;
            (session, id.to_vec(), None)
        };
        session.verify(request.verification).await?;
        let sign = |key: Key, check: Check| {
            let (scope, id) = (&scope, &credential_id);
            async move { key.sign(scope, id, &check).await }
        };
        let signed = session.run(Touch::Needed, sign).await?;
        ensure_verified(request, &signed.authenticator_data)?;
        Ok(Assertion {
            credential_id,
            client_data: scope.client_data,
            authenticator_data: signed.authenticator_data,
            signature: signed.signature,
            user_handle,
        })
    }

    async fn create(
        &self,
        scope: Scope,
        creation: &Creation,
        person: &mut dyn Prompter,
    ) -> Result<Attestation, Abort> {
        let request = &creation.request;
        let keys = scan::keys(person).await?;
        let mut session = Session::with_one_of(keys, person).await?;
        let algorithm = authenticator::algorithm(creation, |each| session.key.supports(each))?;
        session.verify(request.verification).await?;
        let excluded = session.find(&scope.rp_id, &request.credentials).await?;
        if excluded.is_some() {
            let refusal = Error::other(t!("usb-excluded")).hint(t!("hint-usb-other"));
            return Err(refusal.into());
        }
        let make = |key: Key, check: Check| {
            let scope = &scope;
            async move { key.make(scope, creation, algorithm, &check).await }
        };
        let made = session.run(Touch::Needed, make).await?;
        ensure_verified(request, &made.authenticator_data)?;
        let statement = if creation.wants_attestation {
            made.statement
        } else {
            Statement::None
        };
        Ok(Attestation {
            credential_id: made.credential_id,
            client_data: scope.client_data,
            attestation_object: format::attestation_object(made.authenticator_data, statement),
            transport: "usb",
        })
    }
}

/// Finds a key that holds one of the allowed credentials, and returns that credential's id too. If the
/// credential was enrolled through U2F, sets the scope's RP id to its app id.
async fn holder<'p, 'id>(
    keys: Vec<Key>,
    scope: &mut Scope,
    allowed: &'id [Vec<u8>],
    person: &'p mut dyn Prompter,
) -> Result<(Session<'p>, &'id [u8]), Abort> {
    let mut locked = Vec::new();
    for key in keys {
        for name in [Some(scope.rp_id.clone()), scope.app_id.clone()]
            .into_iter()
            .flatten()
        {
            let found = with_status(person, Waiting::Answer, key.find(&name, allowed, None));
            if let Some(id) = found.await?? {
                scope.rp_id = name;
                return Ok((Session::new(key, person), id));
            }
        }
        if key.info.has_pin && person.is_there() {
            locked.push(key);
        }
    }
    // A key hides protected credentials (CTAP 2.1, section 12.1) until it is given the PIN.
    let mut session = Session::with_one_of(locked, person).await?;
    session.ask_pin(false).await?;
    let id = session.find(&scope.rp_id, allowed).await?;
    Ok((session, id.ok_or(Fault::NoCredential)?))
}

fn ensure_verified(request: &Request, authenticator_data: &[u8]) -> Result<(), Fault> {
    if request.verification == Verification::Required && !format::is_verified(authenticator_data) {
        return Err(Fault::NeedsPin);
    }
    Ok(())
}

/// A security key, with the PIN or other verification method chosen for it.
struct Session<'p> {
    key: Key,
    check: Check,
    person: &'p mut dyn Prompter,
}

#[derive(Clone, Copy)]
enum Touch {
    Needed,
    NotNeeded,
}

impl<'p> Session<'p> {
    fn new(key: Key, person: &'p mut dyn Prompter) -> Self {
        Self {
            key,
            check: Check::None,
            person,
        }
    }

    async fn with_one_of(keys: Vec<Key>, person: &'p mut dyn Prompter) -> Result<Self, Abort> {
        let label = |key: &Key| format!("{} ({})", key.name, key.path).into();
        let key = pick(person, ChoiceKind::Keys, keys, label).await?;
        Ok(Self::new(key.ok_or(Fault::NoCredential)?, person))
    }

    /// Prepares the user verification that the server wants, if this key supports any.
    async fn verify(&mut self, wanted: Verification) -> Result<(), Abort> {
        let (info, is_required) = (&self.key.info, wanted == Verification::Required);
        if wanted == Verification::Discouraged || self.check.pin().is_some() {
            Ok(())
        } else if info.has_fingerprint {
            self.check = Check::Fingerprint;
            Ok(())
        } else if info.has_pin && (is_required || self.person.is_there()) {
            self.ask_pin(false).await
        } else if is_required {
            Err(Fault::NeedsPin.into())
        } else {
            Ok(())
        }
    }

    /// Picks one of the discoverable credentials that the key holds for this site.
    async fn account(&mut self, rp_id: &str) -> Result<output::Account, Abort> {
        if !(self.key.info.lists_accounts && self.key.info.has_pin) {
            let refusal = Error::other(t!("usb-cannot-list")).hint(t!("hint-usb-username"));
            return Err(refusal.into());
        }
        self.ask_pin(false).await?;
        let list = |key: Key, check: Check| async move { key.accounts(rp_id, check.pin()).await };
        let accounts = self.run(Touch::NotNeeded, list).await?;
        let name = |account: &output::Account| account.name.clone();
        let account = pick(self.person, ChoiceKind::Accounts, accounts, name).await?;
        Ok(account.ok_or(Fault::NoCredential)?)
    }

    async fn find<'id>(
        &mut self,
        rp_id: &str,
        ids: &'id [Vec<u8>],
    ) -> Result<Option<&'id [u8]>, Abort> {
        let find = |key: Key, check: Check| async move { key.find(rp_id, ids, check.pin()).await };
        self.run(Touch::NotNeeded, find).await
    }

    /// Calls the key. If a PIN is needed or was wrong, asks the user for it and retries. A wrong PIN is never
    /// resent automatically.
    async fn run<T, F: Future<Output = Result<T, Fault>>>(
        &mut self,
        touch: Touch,
        call: impl Fn(Key, Check) -> F,
    ) -> Result<T, Abort> {
        loop {
            let waiting = match touch {
                Touch::NotNeeded => Waiting::Answer,
                Touch::Needed => Waiting::Touch {
                    key: self.key.name.clone(),
                    fingerprint: matches!(self.check, Check::Fingerprint),
                },
            };
            match with_status(
                self.person,
                waiting,
                call(self.key.clone(), self.check.clone()),
            )
            .await?
            {
                Err(Fault::WrongPin) => {
                    let reopened = Key::open(&self.key.path, self.key.name.clone());
                    self.key = with_status(self.person, Waiting::Answer, reopened).await??;
                    self.ask_pin(true).await?;
                }
                Err(Fault::NeedsPin) if self.key.info.has_pin && self.check.pin().is_none() => {
                    self.ask_pin(false).await?;
                }
                outcome => return Ok(outcome?),
            }
        }
    }

    async fn ask_pin(&mut self, last_was_wrong: bool) -> Result<(), Abort> {
        let tries_left = self.key.info.tries_left;
        if tries_left == Some(0) {
            return Err(Fault::PinBlocked.into());
        }
        let prompt = PinPrompt {
            owner: self.key.name.clone(),
            tries_left,
            last_was_wrong,
        };
        self.check = Check::Pin(self.person.pin(prompt).await?);
        Ok(())
    }
}

impl From<Fault> for Abort {
    fn from(fault: Fault) -> Self {
        Self::Failed(fault.into())
    }
}
