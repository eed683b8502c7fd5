//! The operations on one security key. The input formats are from the man pages of libfido2's tools.

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;

use super::output::{self, Account, KeyInfo, NewCredential, SignedData};
use super::tool::{self, UsbError};
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::passkey::CreationOptions;
use crate::passkey::authenticator::SigningScope;
use crate::passkey::format::{EDDSA, ES256, RS256};

/// The algorithms that `fido2-cred` has a name for.
const ALGORITHMS: [(i64, &str); 3] = [(ES256, "es256"), (EDDSA, "eddsa"), (RS256, "rs256")];

#[derive(Clone, Debug)]
pub(crate) struct SecurityKey {
    pub path: String,
    pub name: Text,
    pub info: KeyInfo,
}

/// How the key should verify the user.
#[derive(Clone, Debug)]
pub(crate) enum VerificationMethod {
    None,
    Fingerprint,
    Pin(Secret),
}

impl VerificationMethod {
    pub(crate) fn pin(&self) -> Option<&Secret> {
        match self {
            Self::Pin(pin) => Some(pin),
            Self::None | Self::Fingerprint => None,
        }
    }
}

impl SecurityKey {
    pub(crate) async fn open(path: &str, name: Text) -> Result<Self, UsbError> {
        let info = tool::run("fido2-token", &["-I", path], &[], None).await?;
        Ok(Self {
            path: path.to_owned(),
            name,
            info: KeyInfo::read(&info),
        })
    }

    /// Returns the first of `ids` that the key holds. Needs no touch.
    ///
    /// The tools take no allow or exclude list, so each credential is tried in a separate call.
    pub(crate) async fn find<'a>(
        &self,
        rp_id: &str,
        ids: &'a [Vec<u8>],
        pin: Option<&Secret>,
    ) -> Result<Option<&'a [u8]>, UsbError> {
        let mut args = vec!["-G", "-t", "up=false"];
        args.extend(pin.map(|_| ["-t", "pin=true"]).into_iter().flatten());
        args.push(&self.path);
        // The key signs this hash without user presence, so it must not be the server's challenge.
        let no_hash = base64(&[0; 32]);
        for id in ids {
            match tool::run("fido2-assert", &args, &[&no_hash, rp_id, &base64(id)], pin).await {
                Ok(_) | Err(UsbError::NeedsTouch) => return Ok(Some(id)),
                // Keys differ in how they refuse an id that another authenticator made.
                Err(UsbError::NoCredential | UsbError::NeedsPin) => {}
                Err(UsbError::Other(_)) if pin.is_none() => {}
                Err(error) => return Err(error),
            }
        }
        Ok(None)
    }

    /// The discoverable credentials for a site.
    ///
    /// `fido2-assert -r` would sign with them, but does not print the id that a server needs.
    pub(crate) async fn accounts(
        &self,
        rp_id: &str,
        pin: Option<&Secret>,
    ) -> Result<Vec<Account>, UsbError> {
        let listed = tool::run("fido2-token", &["-L", "-k", rp_id, &self.path], &[], pin).await?;
        Ok(listed.lines().filter_map(Account::read).collect())
    }

    pub(crate) async fn sign(
        &self,
        scope: &SigningScope,
        id: &[u8],
        method: &VerificationMethod,
    ) -> Result<SignedData, UsbError> {
        let mut args = vec!["-G", "-t", "up=true"];
        match method {
            VerificationMethod::None => {}
            VerificationMethod::Fingerprint => args.extend(["-t", "uv=true"]),
            VerificationMethod::Pin(_) => args.extend(["-t", "pin=true"]),
        }
        args.push(&self.path);
        let (hash, id) = (base64(&scope.hash()), base64(id));
        let input = [hash.as_str(), &scope.rp_id, &id];
        let printed = tool::run("fido2-assert", &args, &input, method.pin()).await?;
        SignedData::read(&printed).ok_or_else(|| output::unreadable("fido2-assert"))
    }

    pub(crate) async fn make(
        &self,
        scope: &SigningScope,
        creation: &CreationOptions,
        algorithm: i64,
        method: &VerificationMethod,
    ) -> Result<NewCredential, UsbError> {
        // `fido2-cred` asks for a PIN only once the key demands one. A CTAP 2.0 key always demands it, and
        // rejects `-v`. A CTAP 2.1 key may demand it only with `-v`, but `-v` prefers a fingerprint reader.
        let asks_to_verify = match method {
            VerificationMethod::None => false,
            VerificationMethod::Fingerprint => true,
            VerificationMethod::Pin(_) => {
                self.info.has_pin_uv_auth_token && !self.info.has_fingerprint
            }
        };
        let mut args = vec!["-M"];
        args.extend(asks_to_verify.then_some("-v"));
        args.extend((creation.discoverable && self.info.keeps_accounts).then_some("-r"));
        args.push(&self.path);
        args.extend(name_of(algorithm));
        let (hash, user_id) = (base64(&scope.hash()), base64(&creation.user_id));
        let user_name = Text::line(&creation.user_name);
        let input = [hash.as_str(), &scope.rp_id, &user_name, &user_id];
        let printed = tool::run("fido2-cred", &args, &input, method.pin()).await?;
        NewCredential::read(&printed, algorithm).ok_or_else(|| output::unreadable("fido2-cred"))
    }

    /// A key that lists no algorithms is assumed to support only ES256, which every key has.
    pub(crate) fn supports(&self, algorithm: i64) -> bool {
        match self.info.algorithms.as_slice() {
            [] => algorithm == ES256,
            listed => name_of(algorithm).is_some_and(|name| listed.iter().any(|has| has == name)),
        }
    }
}

fn name_of(algorithm: i64) -> Option<&'static str> {
    let mut known = ALGORITHMS.into_iter();
    known.find_map(|(number, name)| (number == algorithm).then_some(name))
}

fn base64(bytes: &[u8]) -> String {
    BASE64_STANDARD.encode(bytes)
}
