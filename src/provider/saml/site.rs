//! Tells the page-based login where a SAML sign-in starts and which request ends it.

use async_trait::async_trait;
use url::Url;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::flow::{Assertion, Credential, Step};
use crate::provider::pages::{Navigation, Site};
use crate::provider::saml_response;

pub(crate) struct AwsSignIn {
    pub start: Url,
}

#[async_trait]
impl Site for AwsSignIn {
    async fn start(&mut self) -> Result<Url> {
        Ok(self.start.clone())
    }

    /// A failed or unreadable SAML response also ends the login. Nothing is ever sent to AWS.
    fn is_end(&self, to: &Navigation) -> bool {
        saml_response::is_aws_sign_in(&to.url) || !matches!(saml_response::in_request(to), Ok(None))
    }

    async fn finish(&mut self, at: Navigation) -> Result<Step> {
        signed_in(saml_response::in_request(&at)?)
    }
}

/// The last step of a login. Fails if the final page had no assertion.
pub(crate) fn signed_in(assertion: Option<Assertion>) -> Result<Step> {
    let missing =
        || Error::other(phrase!("error-saml-no-assertion")).hint(phrase!("hint-saml-url"));
    let assertion = assertion.ok_or_else(missing)?;
    Ok(Step::SignedIn(Credential::Assertion(assertion.into())))
}
