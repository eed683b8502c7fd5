//! The WebAuthn client, whose role a browser normally plays (WebAuthn Level 3, sections 5.1.3 and 5.1.4).

use url::Url;

use super::authenticator::{Authenticator, SigningScope};
use super::ceremony::{Ceremony, CeremonyResponse};
use super::prompter::{Abort, Prompter};

pub(crate) struct WebAuthnClient {
    /// The tenant's address from the config. Nothing that a server sends can change the origin.
    url: Url,
    authenticator: Box<dyn Authenticator>,
}

impl WebAuthnClient {
    pub(crate) fn new(url: Url, authenticator: impl Authenticator + 'static) -> Self {
        Self {
            url,
            authenticator: Box::new(authenticator),
        }
    }

    pub(crate) async fn perform(
        &self,
        ceremony: &Ceremony,
        prompter: &mut dyn Prompter,
    ) -> Result<CeremonyResponse, Abort> {
        let scope = SigningScope::new(&self.url, ceremony)?;
        Ok(match ceremony {
            Ceremony::Get(request) => {
                CeremonyResponse::Assertion(self.authenticator.get(scope, request, prompter).await?)
            }
            Ceremony::Create(creation) => CeremonyResponse::Attestation(
                self.authenticator.create(scope, creation, prompter).await?,
            ),
        })
    }
}
