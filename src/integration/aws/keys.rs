//! Temporary AWS keys, and the form in which they are cached.

use jiff::{SignedDuration, Timestamp};
use serde::Deserialize;
use serde_json::json;

use crate::base::secret::{Secret, SecretJson};
use crate::session::Token;

/// How long before expiry keys are renewed. With under 15 minutes left, botocore reruns the helper for every
/// request.
const RENEWAL_MARGIN: SignedDuration = SignedDuration::from_mins(16);

/// The credentials that STS issues, with the field names that `credential_process` uses.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "PascalCase")]
pub(crate) struct StsCredentials {
    pub access_key_id: Secret,
    pub secret_access_key: Secret,
    pub session_token: Secret,
    /// The expiry time according to AWS's clock.
    pub expiration: Timestamp,
    pub account_id: String,
}

/// Credentials, with an expiry time adjusted for the local clock.
#[derive(Clone, Debug)]
pub(crate) struct AwsKeys {
    pub credentials: StsCredentials,
    /// The cached form. Its value is the JSON output of `credential_process`.
    pub(super) token: Token,
}

impl AwsKeys {
    pub(super) fn new(credentials: StsCredentials, expires_at: Timestamp) -> Self {
        let answer = SecretJson::from(json!({
            "Version": 1,
            "AccessKeyId": credentials.access_key_id.expose(),
            "SecretAccessKey": credentials.secret_access_key.expose(),
            "SessionToken": credentials.session_token.expose(),
            "Expiration": format!("{:.0}", credentials.expiration),
            "AccountId": credentials.account_id,
        }));
        let token = Token {
            value: answer.expose().to_string().into(),
            issued_at: Timestamp::now(),
            expires_at,
            dpop_key: None,
        };
        Self { credentials, token }
    }

    pub(super) fn from_cache(token: Token) -> Option<Self> {
        let credentials = serde_json::from_str(token.value.expose()).ok()?;
        Some(Self { credentials, token })
    }

    /// The JSON that AWS's tools read from a `credential_process`.
    pub(crate) fn for_credential_process(&self) -> &Secret {
        &self.token.value
    }

    /// Returns true if the keys are not yet due for renewal.
    pub(super) fn is_fresh(&self) -> bool {
        self.token.is_valid_for(RENEWAL_MARGIN)
    }
}
