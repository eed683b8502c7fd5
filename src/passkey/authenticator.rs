//! The [`Authenticator`] trait, and the checks that bind every request to the tenant's origin.

use async_trait::async_trait;
use serde_json::json;
use url::Url;

use super::ceremony::{
    AssertionResponse, AttestationResponse, Ceremony, CreationOptions, RequestOptions, encode,
    malformed,
};
use super::format::{ES256, RS256, sha256};
use super::prompter::{Abort, Prompter};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::Text;

const MAX_USER_ID: usize = 64;

/// Creates passkeys and signs with them (WebAuthn Level 3, section 6.3).
#[async_trait]
pub(crate) trait Authenticator: Send + Sync {
    async fn get(
        &self,
        scope: SigningScope,
        request: &RequestOptions,
        prompter: &mut dyn Prompter,
    ) -> Result<AssertionResponse, Abort>;

    async fn create(
        &self,
        scope: SigningScope,
        creation: &CreationOptions,
        prompter: &mut dyn Prompter,
    ) -> Result<AttestationResponse, Abort>;
}

/// The relying party and client data that a signature is bound to. [`Self::new`] validates the request.
pub(crate) struct SigningScope {
    pub rp_id: String,
    /// Replaces the RP id for a key that was enrolled through U2F (the `appid` extension).
    pub app_id: Option<String>,
    pub client_data: Vec<u8>,
}

impl SigningScope {
    pub(crate) fn new(url: &Url, ceremony: &Ceremony) -> Result<Self> {
        let request = ceremony.request();
        let kind = match ceremony {
            _ if request.challenge.is_empty() => return Err(malformed("challenge")),
            Ceremony::Get(_) => "webauthn.get",
            Ceremony::Create(CreationOptions { user_id, .. }) => match user_id.len() {
                1..=MAX_USER_ID => "webauthn.create",
                _ => return Err(malformed("user.id")),
            },
        };
        // Section 5.8.1.2 lets a server compare bytes, so the members keep this order.
        let client_data = json!({
            "type": kind,
            "challenge": encode(&request.challenge),
            "origin": url.origin().ascii_serialization(),
            "crossOrigin": false,
        });
        Ok(Self {
            rp_id: rp_id(url, request)?,
            app_id: request.app_id.clone().filter(|id| is_own_app_id(url, id)),
            client_data: client_data.to_string().into_bytes(),
        })
    }

    pub(crate) fn hash(&self) -> Vec<u8> {
        sha256(&self.client_data)
    }
}

/// Whether the app id has the tenant's origin. Browsers allow any host under the same domain, but on a
/// vendor's domain another host belongs to another customer.
fn is_own_app_id(url: &Url, app_id: &str) -> bool {
    let is_own = Url::parse(app_id).is_ok_and(|named| named.origin() == url.origin());
    // The URL parser skips line breaks, and libfido2's tools read a line at a time.
    is_own && app_id.chars().all(|c| c.is_ascii_graphic())
}

/// Returns the relying party id, after checking that it is the tenant's host or a registrable parent domain.
/// This check is what makes passkeys resist phishing.
fn rp_id(url: &Url, request: &RequestOptions) -> Result<String> {
    let host = url.domain().ok_or_else(|| {
        let address = url.host_str().unwrap_or_default();
        Error::other(phrase!("passkey-needs-name", host = address))
            .hint(phrase!("hint-passkey-name"))
    })?;
    let claimed = request.rp_id.as_deref().unwrap_or(host);
    let lower = claimed.to_ascii_lowercase();
    let is_registrable_parent = host.ends_with(&format!(".{lower}"))
        && psl::domain_str(host).is_some_and(|registrable| lower.len() >= registrable.len());
    if lower == host || is_registrable_parent {
        return Ok(claimed.to_owned());
    }
    let refusal = phrase!(
        "passkey-other-site",
        site = Text::line(claimed),
        host = host
    );
    Err(Error::other(refusal).hint(phrase!("hint-ask-admin")))
}

/// The server's most preferred algorithm among those that an authenticator supports.
pub(super) fn algorithm(
    creation: &CreationOptions,
    is_supported: impl Fn(i64) -> bool,
) -> Result<i64> {
    let wanted = match creation.algorithms.as_slice() {
        [] => &[ES256, RS256],
        listed => listed,
    };
    let found = wanted.iter().copied().find(|&each| is_supported(each));
    found.ok_or_else(|| {
        let numbers: Vec<_> = wanted.iter().take(8).map(i64::to_string).collect();
        Error::other(phrase!(
            "passkey-algorithm",
            algorithms = numbers.join(", ")
        ))
        .hint(phrase!("hint-passkey-other"))
    })
}
