//! A SAML assertion, one possible result of a login.

use std::collections::BTreeMap;

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use crate::base::secret::{self, Secret};
use crate::base::text::Text;

/// The time allowed for an assertion to reach its service provider.
const DELIVERY_TIME: SignedDuration = SignedDuration::from_secs(10);

/// A SAML response and its parsed contents. Checking the signature is left to the service that receives it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Assertion {
    /// The whole response in base64, as the identity provider sent it.
    #[serde(serialize_with = "secret::serialize")]
    pub encoded: Secret,
    /// Measured on the local clock, so it is correct even if the identity provider's clock differs.
    pub expires_at: Timestamp,
    /// When the identity provider's session ends, if the assertion states it.
    pub session_ends_at: Option<Timestamp>,
    /// The user's name, for display.
    pub user: Option<Text>,
    /// The values of each attribute, by name. Empty for an encrypted assertion.
    pub attributes: BTreeMap<String, Vec<String>>,
    pub is_encrypted: bool,
}

impl Assertion {
    /// The values of the attribute that AWS defines under this name, such as `Role`.
    pub(crate) fn aws_attribute(&self, name: &str) -> &[String] {
        let name = format!("https://aws.amazon.com/SAML/Attributes/{name}");
        self.attributes.get(&name).map_or(&[], Vec::as_slice)
    }

    /// Whether the assertion will still be valid when it reaches the service provider.
    pub(crate) fn is_fresh(&self) -> bool {
        Timestamp::now().duration_until(self.expires_at) > DELIVERY_TIME
    }
}
