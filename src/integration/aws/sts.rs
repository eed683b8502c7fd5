//! Calls STS's `AssumeRoleWithSAML` and `AssumeRoleWithWebIdentity`.
//!
//! Neither call is signed, so no AWS SDK is needed. This module retries when STS is throttled, asks for one
//! hour if the role rejects a longer duration, and changes region if STS is disabled in the first. Replacing
//! an expired token or assertion is left to the broker.

use std::time::Duration;

use jiff::Timestamp;
use roxmltree::Document;

use super::endpoint::{self, StsEndpoint};
use super::keys::{AwsKeys, StsCredentials};
use super::sts_error::{StsError, StsErrorKind};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::config::{KeyDuration, PrincipalArn, RoleArn, TenantConfig};
use crate::flow::Assertion;
use crate::http::{self, Params, Reply, Request};
use crate::oauth::{MAX_CLOCK_SKEW, clock_error};

/// The maximum length of the base64 `SAMLAssertion` parameter.
const MAX_ASSERTION: usize = 100_000;
/// The delay before each retry, when STS is throttling or cannot reach the identity provider.
const RETRY_AFTER: [Duration; 2] = [Duration::from_millis(200), Duration::from_millis(800)];

/// The assertion or token that identifies the user to STS.
pub(crate) enum IdentityProof {
    Saml {
        assertion: Assertion,
        principal: PrincipalArn,
    },
    WebIdentity {
        token: Secret,
        user: Option<Text>,
    },
}

impl IdentityProof {
    fn secret(&self) -> &Secret {
        match self {
            Self::Saml { assertion, .. } => &assertion.encoded,
            Self::WebIdentity { token, .. } => token,
        }
    }

    /// Returns the `SessionDuration` that the administrator put in the assertion.
    fn suggested_duration(&self) -> Option<KeyDuration> {
        let Self::Saml { assertion, .. } = self else {
            return None;
        };
        KeyDuration::parse(assertion.aws_attribute("SessionDuration").first()?).ok()
    }
}

/// A request to assume a role.
pub(crate) struct AssumeRoleRequest<'a> {
    pub tenant: &'a TenantConfig,
    pub role: RoleArn,
    pub endpoint: StsEndpoint,
    /// The duration from the command line or the config.
    pub duration: Option<KeyDuration>,
}

impl AssumeRoleRequest<'_> {
    /// Sends the request, with retries and fallbacks. The inner error is STS's final error response.
    pub(crate) async fn send(&self, proof: &IdentityProof) -> Result<Result<AwsKeys, StsError>> {
        let mut duration = self.duration.or_else(|| proof.suggested_duration());
        let (mut url, mut fallback) = (&self.endpoint.url, self.endpoint.fallback.as_ref());
        let mut pauses = RETRY_AFTER.into_iter();
        loop {
            let request = Request::form(url.at("/"), self.params(proof, duration));
            let http = endpoint::client(self.tenant, url);
            let reply = http.send(request.header("accept", "text/xml")).await?;
            let error = match self.read(&reply, proof)? {
                Ok(keys) => return Ok(Ok(keys)),
                Err(error) => error,
            };
            match error.kind {
                StsErrorKind::DurationTooLong if duration > Some(KeyDuration::ONE_HOUR) => {
                    self.warn_of_shorter_keys();
                    duration = Some(KeyDuration::ONE_HOUR);
                }
                StsErrorKind::RegionDisabled if let Some(default_url) = fallback.take() => {
                    let (host, other) = (http::host(url), http::host(default_url));
                    tracing::warn!("{}", t!("warning-aws-region", host = host, other = other));
                    url = default_url;
                }
                StsErrorKind::Throttled | StsErrorKind::ProviderUnreachable
                    if let Some(pause) = pauses.next() =>
                {
                    tokio::time::sleep(pause).await;
                }
                _ => return Ok(Err(error)),
            }
        }
    }

    fn warn_of_shorter_keys(&self) {
        let role = self.role.as_str();
        match self.duration.map(|duration| duration.seconds().to_string()) {
            Some(seconds) => {
                tracing::warn!(
                    "{}",
                    t!("warning-aws-duration", role = role, seconds = seconds)
                );
            }
            // No warning: the assertion has one duration for all its roles, and the user cannot change it.
            None => tracing::debug!("{role} does not allow the assertion's SessionDuration"),
        }
    }

    fn params(&self, proof: &IdentityProof, duration: Option<KeyDuration>) -> Params {
        let mut params = Params::new()
            .with("Version", "2011-06-15")
            .with("RoleArn", self.role.as_str());
        if let Some(duration) = duration {
            params = params.with("DurationSeconds", duration.seconds().to_string());
        }
        match proof {
            IdentityProof::Saml {
                assertion,
                principal,
            } => params
                .with("Action", "AssumeRoleWithSAML")
                .with("PrincipalArn", principal.as_str())
                .with("SAMLAssertion", assertion.encoded.clone()),
            IdentityProof::WebIdentity { token, user } => {
                let name = self.tenant.aws.session_name.as_deref().or(user.as_deref());
                params
                    .with("Action", "AssumeRoleWithWebIdentity")
                    .with("RoleSessionName", session_name(name))
                    .with("WebIdentityToken", token.clone())
            }
        }
    }

    fn read(&self, reply: &Reply, proof: &IdentityProof) -> Result<Result<AwsKeys, StsError>> {
        let unexpected = || match reply.unexpected() {
            error if reply.is_transient() => error,
            error => error.hint(phrase!("hint-aws-endpoint")),
        };
        let document = Document::parse(reply.text()).map_err(|_| unexpected())?;
        let text = |name: &str| {
            let node = document.descendants().find(|node| node.has_tag_name(name));
            let text = node.and_then(|node| node.text()).map(str::trim);
            text.filter(|text| !text.is_empty()).ok_or_else(unexpected)
        };
        if !reply.is_success() {
            let secret = proof.secret().expose();
            let message = text("Message").unwrap_or_default().replace(secret, "***");
            let error = StsError::new(text("Code")?, &message, reply.is_transient());
            if error.kind == StsErrorKind::InvalidRequest && secret.len() > MAX_ASSERTION {
                return Err(Error::refused(phrase!("error-saml-too-large"))
                    .hint(phrase!("hint-saml-too-large")));
            }
            return Ok(Err(error));
        }

        let expiration: Timestamp = text("Expiration")?.parse().map_err(|_| unexpected())?;
        let offset = reply.clock_offset().unwrap_or_default();
        if expiration <= Timestamp::now() {
            let is_our_clock = offset.abs() > MAX_CLOCK_SKEW;
            return Err(if is_our_clock {
                clock_error(offset)
            } else {
                unexpected()
            });
        }
        // Reject control characters, because keys go into environment variables and may be shown on a
        // terminal.
        let key = |name| match text(name)? {
            key if key.contains(char::is_control) => Err(unexpected()),
            key => Ok(Secret::from(key)),
        };
        let credentials = StsCredentials {
            access_key_id: key("AccessKeyId")?,
            secret_access_key: key("SecretAccessKey")?,
            session_token: key("SessionToken")?,
            expiration,
            account_id: self.role.account().to_owned(),
        };
        // If the local clock is behind AWS's, move the expiry earlier so that the keys are not used past it.
        let expires_at = expiration.min(expiration.checked_sub(offset).unwrap_or(expiration));
        Ok(Ok(AwsKeys::new(credentials, expires_at)))
    }
}

/// Builds the `RoleSessionName`, which CloudTrail shows. STS requires 2 to 64 characters from a limited set.
fn session_name(wanted: Option<&str>) -> String {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "_+=,.@-".contains(c);
    let name = wanted.unwrap_or_default().chars().take(64);
    match String::from_iter(name.map(|c| if is_allowed(c) { c } else { '-' })) {
        name if name.len() >= 2 => name,
        _ => "authtui".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_user_name_makes_a_session_name() {
        assert_eq!(session_name(Some("Zoë o'k@a.example")), "Zo--o-k@a.example");
        assert_eq!(session_name(Some(&"x".repeat(99))).len(), 64);
        assert_eq!(session_name(Some("x")), "authtui");
    }
}
