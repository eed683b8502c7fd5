//! The WebAuthn client, whose role a browser normally plays (WebAuthn Level 3, sections 5.1.3 and 5.1.4).

use url::Url;

use super::authenticator::{Authenticator, Scope};
use super::ceremony::{Ceremony, Proof};
use super::prompter::{Abort, Prompter};

pub(crate) struct Client {
    /// The tenant's address from the config. Nothing that a server sends can change the origin.
    url: Url,
    authenticator: Box<dyn Authenticator>,
}

impl Client {
    pub(crate) fn new(url: Url, authenticator: impl Authenticator + 'static) -> Self {
        Self {
            url,
            authenticator: Box::new(authenticator),
        }
    }

    pub(crate) async fn perform(
        &self,
        ceremony: &Ceremony,
        person: &mut dyn Prompter,
    ) -> Result<Proof, Abort> {
        let scope = Scope::new(&self.url, ceremony)?;
        Ok(match ceremony {
            Ceremony::Get(request) => {
                Proof::Assertion(self.authenticator.get(scope, request, person).await?)
            }
            Ceremony::Create(creation) => {
                Proof::Attestation(self.authenticator.create(scope, creation, person).await?)
            }
        })
    }
}
