//! A software authenticator, whose private keys are kept in the store.
//!
//! The flags that it reports are accurate. It signs only after a key press, claims user verification only
//! when a PIN has just decrypted the key, and provides no attestation. `store` saves the list of passkeys,
//! and `seal` encrypts a private key with its PIN.

mod seal;
mod store;
#[cfg(test)]
mod tests;

use async_trait::async_trait;
use aws_lc_rs::rand::SystemRandom;
use aws_lc_rs::signature::{ECDSA_P256_SHA256_ASN1_SIGNING as P256, EcdsaKeyPair, KeyPair as _};
use jiff::Timestamp;
use jiff::tz::TimeZone;

pub(crate) use store::{KeyringAuthenticator, Passkey};

use self::seal::{MAX_TRIES, Pkcs8, Sealed, StoredKey};
use super::authenticator::{self, Authenticator, SigningScope};
use super::format::{self, ES256, Statement};
use super::prompter::pick;
use super::{
    Abort, AssertionResponse, AttestationResponse, ChoiceKind, CreationOptions, PinPrompt,
    Prompter, RequestOptions, Verification, decode, encode,
};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::secret::{Secret, random_bytes};
use crate::base::text::Text;

#[async_trait]
impl Authenticator for KeyringAuthenticator {
    async fn get(
        &self,
        scope: SigningScope,
        request: &RequestOptions,
        prompter: &mut dyn Prompter,
    ) -> Result<AssertionResponse, Abort> {
        let mut matching = self.of_site(&scope.rp_id)?;
        matching.retain(|passkey| request.credentials.is_empty() || passkey.is_in(request));
        let passkey = pick(prompter, ChoiceKind::Accounts, matching, Passkey::label).await?;
        let passkey = passkey.ok_or_else(|| {
            Error::other(phrase!("passkey-none", site = &scope.rp_id))
                .hint(phrase!("hint-passkey-other"))
        })?;
        let (document, is_verified) = match &passkey.key {
            StoredKey::Sealed(sealed) => (self.unlock(&passkey, sealed, prompter).await?, true),
            StoredKey::Bare(_) if request.verification == Verification::Required => {
                let refusal =
                    Error::other(phrase!("passkey-has-no-pin")).hint(phrase!("hint-passkey-anew"));
                return Err(refusal.into());
            }
            StoredKey::Bare(bare) => {
                prompter.approve_use(&passkey.user_name).await?;
                (
                    decode(bare.expose()).ok_or_else(unusable_key_error)?.into(),
                    false,
                )
            }
        };
        let authenticator_data = format::authenticator_data(&scope.rp_id, is_verified, None);
        let message = [authenticator_data.as_slice(), &scope.hash()].concat();
        Ok(AssertionResponse {
            credential_id: decode(&passkey.id).ok_or_else(unusable_key_error)?,
            client_data: scope.client_data,
            authenticator_data,
            signature: sign(&document, &message).ok_or_else(unusable_key_error)?,
            user_handle: decode(&passkey.user_id),
        })
    }

    async fn create(
        &self,
        scope: SigningScope,
        creation: &CreationOptions,
        prompter: &mut dyn Prompter,
    ) -> Result<AttestationResponse, Abort> {
        let request = &creation.request;
        authenticator::algorithm(creation, |algorithm| algorithm == ES256)?;
        let known = self.of_site(&scope.rp_id)?;
        if known.iter().any(|passkey| passkey.is_in(request)) {
            let refusal =
                Error::other(phrase!("passkey-excluded")).hint(phrase!("hint-passkey-other"));
            return Err(refusal.into());
        }
        let needs_pin = request.verification == Verification::Required;
        let pin = prompter.approve_new(&creation.user_name, needs_pin).await?;

        let id = random_bytes::<32>()?;
        let (key, credential) = generate(&id, pin.as_ref()).ok_or_else(unusable_key_error)?;
        let passkey = Passkey {
            id: encode(&id),
            rp_id: scope.rp_id.clone(),
            user_name: creation.user_name.clone(),
            created: Timestamp::now(),
            user_id: encode(&creation.user_id),
            key,
        };
        // Keep the account's older passkeys, because the server may still reject this one.
        self.change(|all| all.push(passkey))?;
        let data = format::authenticator_data(&scope.rp_id, pin.is_some(), Some(&credential));
        Ok(AttestationResponse {
            credential_id: id.to_vec(),
            client_data: scope.client_data,
            attestation_object: format::attestation_object(data, Statement::None),
            transport: "internal",
        })
    }
}

impl KeyringAuthenticator {
    /// The passkeys for a relying party, newest first.
    fn of_site(&self, rp_id: &str) -> Result<Vec<Passkey>> {
        let all = self.list()?.into_iter().rev();
        Ok(all.filter(|passkey| passkey.rp_id == rp_id).collect())
    }

    async fn unlock(
        &self,
        passkey: &Passkey,
        sealed: &Sealed,
        prompter: &mut dyn Prompter,
    ) -> Result<Pkcs8, Abort> {
        let (mut tries_left, mut last_was_wrong) = (sealed.tries_left, false);
        while tries_left > 0 {
            let prompt = PinPrompt {
                owner: passkey.user_name.clone(),
                tries_left: Some(tries_left),
                last_was_wrong,
            };
            let pin = prompter.pin(prompt).await?;
            // The attempt is counted first, so that killing the process does not give a free guess.
            let Some(left) = self.count_tries(passkey, |left| left.checked_sub(1))? else {
                break;
            };
            if let Some(document) = sealed.open(&pin) {
                self.count_tries(passkey, |_| Some(MAX_TRIES))?;
                return Ok(document);
            }
            (tries_left, last_was_wrong) = (left, true);
        }
        let refusal = Error::other(phrase!("passkey-blocked")).hint(phrase!("hint-passkey-anew"));
        Err(refusal.into())
    }

    /// Updates the number of PIN attempts left, and returns it. Returns `None` if `count` does, or if the
    /// passkey is gone or has no PIN.
    fn count_tries(
        &self,
        passkey: &Passkey,
        count: impl FnOnce(u8) -> Option<u8>,
    ) -> Result<Option<u8>> {
        self.change(|all| {
            let stored = all.iter_mut().find(|stored| stored.id == passkey.id)?;
            let StoredKey::Sealed(sealed) = &mut stored.key else {
                return None;
            };
            sealed.tries_left = count(sealed.tries_left)?;
            Some(sealed.tries_left)
        })
    }
}

impl Passkey {
    /// The creation time, in the local time zone.
    pub(crate) fn created_local(&self) -> String {
        let local = self.created.to_zoned_datetime(TimeZone::system());
        local.strftime("%Y-%m-%d %H:%M").to_string()
    }

    fn label(&self) -> Text {
        format!("{} ({})", self.user_name, self.created_local()).into()
    }

    fn is_in(&self, request: &RequestOptions) -> bool {
        request.credentials.iter().any(|id| encode(id) == self.id)
    }
}

/// Generates a private key, and the attested credential data to send to the server.
fn generate(id: &[u8], pin: Option<&Secret>) -> Option<(StoredKey, Vec<u8>)> {
    let pair = EcdsaKeyPair::generate(&P256).ok()?;
    let key = StoredKey::new(pair.to_pkcs8v1().ok()?.as_ref(), pin)?;
    let credential = format::es256_credential(id, pair.public_key().as_ref())?;
    Some((key, credential))
}

fn sign(document: &[u8], message: &[u8]) -> Option<Vec<u8>> {
    let pair = EcdsaKeyPair::from_pkcs8(&P256, document).ok()?;
    let signature = pair.sign(&SystemRandom::new(), message).ok()?;
    Some(signature.as_ref().to_vec())
}

fn unusable_key_error() -> Error {
    Error::other(phrase!("passkey-broken")).hint(phrase!("hint-passkey-anew"))
}
