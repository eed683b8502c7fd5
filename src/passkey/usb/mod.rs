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

use self::key::{SecurityKey, VerificationMethod};
use self::tool::UsbError;
use super::authenticator::{self, Authenticator, SigningScope};
use super::format::{self, Statement};
use super::prompter::{pick, with_status};
use super::{
    Abort, AssertionResponse, AttestationResponse, ChoiceKind, CreationOptions, PinPrompt,
    Prompter, RequestOptions, Verification, WaitReason,
};
use crate::base::error::Error;
use crate::base::i18n::phrase;

/// The authenticator that uses any security key that is plugged in.
pub(crate) struct UsbKeys;

impl UsbKeys {
    /// Whether libfido2's tools are installed, and can be used on this system.
    pub(crate) async fn are_supported() -> bool {
        let version = tool::run("fido2-token", &["-V"], &[], None).await;
        !matches!(version, Err(UsbError::NoTools | UsbError::Unsupported))
    }
}

#[async_trait]
impl Authenticator for UsbKeys {
    async fn get(
        &self,
        mut scope: SigningScope,
        request: &RequestOptions,
        prompter: &mut dyn Prompter,
    ) -> Result<AssertionResponse, Abort> {
        let keys = scan::keys(prompter).await?;
        let (mut session, credential_id, user_handle) = if request.credentials.is_empty() {
            let mut session = KeySession::with_one_of(keys, prompter).await?;
            let account = session.account(&scope.rp_id).await?;
            (session, account.credential_id, Some(account.user_id))
        } else {
            let (session, id) =
                find_key_with_credential(keys, &mut scope, &request.credentials, prompter).await?;
            (session, id.to_vec(), None)
        };
        session.verify(request.verification).await?;
        let sign = |key: SecurityKey, method: VerificationMethod| {
            let (scope, id) = (&scope, &credential_id);
            async move { key.sign(scope, id, &method).await }
        };
        let signed = session.run(Touch::Needed, sign).await?;
        ensure_verified(request, &signed.authenticator_data)?;
        Ok(AssertionResponse {
            credential_id,
            client_data: scope.client_data,
            authenticator_data: signed.authenticator_data,
            signature: signed.signature,
            user_handle,
        })
    }

    async fn create(
        &self,
        scope: SigningScope,
        creation: &CreationOptions,
        prompter: &mut dyn Prompter,
    ) -> Result<AttestationResponse, Abort> {
        let request = &creation.request;
        let keys = scan::keys(prompter).await?;
        let mut session = KeySession::with_one_of(keys, prompter).await?;
        let algorithm = authenticator::algorithm(creation, |each| session.key.supports(each))?;
        session.verify(request.verification).await?;
        let excluded = session.find(&scope.rp_id, &request.credentials).await?;
        if excluded.is_some() {
            let refusal = Error::other(phrase!("usb-excluded")).hint(phrase!("hint-usb-other"));
            return Err(refusal.into());
        }
        let make = |key: SecurityKey, method: VerificationMethod| {
            let scope = &scope;
            async move { key.make(scope, creation, algorithm, &method).await }
        };
        let made = session.run(Touch::Needed, make).await?;
        ensure_verified(request, &made.authenticator_data)?;
        let statement = if creation.wants_attestation {
            made.statement
        } else {
            Statement::None
        };
        Ok(AttestationResponse {
            credential_id: made.credential_id,
            client_data: scope.client_data,
            attestation_object: format::attestation_object(made.authenticator_data, statement),
            transport: "usb",
        })
    }
}

/// Finds a key that holds one of the allowed credentials, and returns that credential's id too. If the
/// credential was enrolled through U2F, sets the scope's RP id to its app id.
async fn find_key_with_credential<'p, 'id>(
    keys: Vec<SecurityKey>,
    scope: &mut SigningScope,
    allowed: &'id [Vec<u8>],
    prompter: &'p mut dyn Prompter,
) -> Result<(KeySession<'p>, &'id [u8]), Abort> {
    let mut locked = Vec::new();
    for key in keys {
        for name in [Some(scope.rp_id.clone()), scope.app_id.clone()]
            .into_iter()
            .flatten()
        {
            let found = with_status(prompter, WaitReason::Answer, key.find(&name, allowed, None));
            if let Some(id) = found.await?? {
                scope.rp_id = name;
                return Ok((KeySession::new(key, prompter), id));
            }
        }
        if key.info.has_pin && prompter.is_attended() {
            locked.push(key);
        }
    }
    // A key hides protected credentials (CTAP 2.1, section 12.1) until it is given the PIN.
    let mut session = KeySession::with_one_of(locked, prompter).await?;
    session.ask_pin(false).await?;
    let id = session.find(&scope.rp_id, allowed).await?;
    Ok((session, id.ok_or(UsbError::NoCredential)?))
}

fn ensure_verified(request: &RequestOptions, authenticator_data: &[u8]) -> Result<(), UsbError> {
    if request.verification == Verification::Required && !format::is_verified(authenticator_data) {
        return Err(UsbError::NeedsPin);
    }
    Ok(())
}

/// A security key, with the PIN or other verification method chosen for it.
struct KeySession<'p> {
    key: SecurityKey,
    method: VerificationMethod,
    prompter: &'p mut dyn Prompter,
}

#[derive(Clone, Copy)]
enum Touch {
    Needed,
    NotNeeded,
}

impl<'p> KeySession<'p> {
    fn new(key: SecurityKey, prompter: &'p mut dyn Prompter) -> Self {
        Self {
            key,
            method: VerificationMethod::None,
            prompter,
        }
    }

    async fn with_one_of(
        keys: Vec<SecurityKey>,
        prompter: &'p mut dyn Prompter,
    ) -> Result<Self, Abort> {
        let label = |key: &SecurityKey| format!("{} ({})", key.name, key.path).into();
        let key = pick(prompter, ChoiceKind::Keys, keys, label).await?;
        Ok(Self::new(key.ok_or(UsbError::NoCredential)?, prompter))
    }

    /// Prepares the user verification that the server wants, if this key supports any.
    async fn verify(&mut self, wanted: Verification) -> Result<(), Abort> {
        let (info, is_required) = (&self.key.info, wanted == Verification::Required);
        if wanted == Verification::Discouraged || self.method.pin().is_some() {
            Ok(())
        } else if info.has_fingerprint {
            self.method = VerificationMethod::Fingerprint;
            Ok(())
        } else if info.has_pin && (is_required || self.prompter.is_attended()) {
            self.ask_pin(false).await
        } else if is_required {
            Err(UsbError::NeedsPin.into())
        } else {
            Ok(())
        }
    }

    /// Picks one of the discoverable credentials that the key holds for this site.
    async fn account(&mut self, rp_id: &str) -> Result<output::Account, Abort> {
        if !(self.key.info.lists_accounts && self.key.info.has_pin) {
            let refusal =
                Error::other(phrase!("usb-cannot-list")).hint(phrase!("hint-usb-username"));
            return Err(refusal.into());
        }
        self.ask_pin(false).await?;
        let list = |key: SecurityKey, method: VerificationMethod| async move {
            key.accounts(rp_id, method.pin()).await
        };
        let accounts = self.run(Touch::NotNeeded, list).await?;
        let name = |account: &output::Account| account.name.clone();
        let account = pick(self.prompter, ChoiceKind::Accounts, accounts, name).await?;
        Ok(account.ok_or(UsbError::NoCredential)?)
    }

    async fn find<'id>(
        &mut self,
        rp_id: &str,
        ids: &'id [Vec<u8>],
    ) -> Result<Option<&'id [u8]>, Abort> {
        let find = |key: SecurityKey, method: VerificationMethod| async move {
            key.find(rp_id, ids, method.pin()).await
        };
        self.run(Touch::NotNeeded, find).await
    }

    /// Calls the key. If a PIN is needed or was wrong, asks the user for it and retries. A wrong PIN is never
    /// resent automatically.
    async fn run<T, F: Future<Output = Result<T, UsbError>>>(
        &mut self,
        touch: Touch,
        call: impl Fn(SecurityKey, VerificationMethod) -> F,
    ) -> Result<T, Abort> {
        loop {
            let waiting = match touch {
                Touch::NotNeeded => WaitReason::Answer,
                Touch::Needed => WaitReason::Touch {
                    key: self.key.name.clone(),
                    fingerprint: matches!(self.method, VerificationMethod::Fingerprint),
                },
            };
            match with_status(
                self.prompter,
                waiting,
                call(self.key.clone(), self.method.clone()),
            )
            .await?
            {
                Err(UsbError::WrongPin) => {
                    let reopened = SecurityKey::open(&self.key.path, self.key.name.clone());
                    self.key = with_status(self.prompter, WaitReason::Answer, reopened).await??;
                    self.ask_pin(true).await?;
                }
                Err(UsbError::NeedsPin) if self.key.info.has_pin && self.method.pin().is_none() => {
                    self.ask_pin(false).await?;
                }
                outcome => return Ok(outcome?),
            }
        }
    }

    async fn ask_pin(&mut self, last_was_wrong: bool) -> Result<(), Abort> {
        let tries_left = self.key.info.tries_left;
        if tries_left == Some(0) {
            return Err(UsbError::PinBlocked.into());
        }
        let prompt = PinPrompt {
            owner: self.key.name.clone(),
            tries_left,
            last_was_wrong,
        };
        self.method = VerificationMethod::Pin(self.prompter.pin(prompt).await?);
        Ok(())
    }
}

impl From<UsbError> for Abort {
    fn from(error: UsbError) -> Self {
        Self::Failed(error.into())
    }
}
