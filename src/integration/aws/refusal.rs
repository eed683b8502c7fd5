//! Classifies STS's errors, and gives each a hint.

use crate::base::error::Error;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::config::RoleArn;

/// An error reply from STS.
#[derive(Debug)]
pub(crate) struct Refusal {
    pub cause: Cause,
    /// STS's own code and message.
    reason: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The token or assertion is too old.
    Expired,
    DurationTooLong,
    RegionDisabled,
    Throttled,
    /// STS could not fetch the identity provider's signing keys.
    ProviderUnreachable,
    /// STS could not verify the token or assertion.
    Unverified,
    ClaimRejected,
    /// The role does not trust this identity, or does not exist.
    Denied,
    TagsTooLarge,
    BadPolicy,
    InvalidRequest,
    ServerFault,
    Unknown,
}

impl Refusal {
    /// `is_transient` is whether the HTTP status says that the same request may work later.
    pub(crate) fn new(code: &str, message: &str, is_transient: bool) -> Self {
        let mentions = |word| message.to_ascii_lowercase().contains(word);
        let cause = match code.strip_suffix("Exception").unwrap_or(code) {
            "ExpiredToken" => Cause::Expired,
            "InvalidIdentityToken" | "IDPRejectedClaim"
                if mentions("has expired")
                    || mentions("token expired")
                    || mentions("is expired") =>
            {
                Cause::Expired
            }
            "ValidationError" if mentions("duration") => Cause::DurationTooLong,
            "RegionDisabled" => Cause::RegionDisabled,
            "Throttling" | "RequestLimitExceeded" => Cause::Throttled,
            "IDPCommunicationError" => Cause::ProviderUnreachable,
            "InvalidIdentityToken" => Cause::Unverified,
            "IDPRejectedClaim" => Cause::ClaimRejected,
            "AccessDenied" => Cause::Denied,
            "PackedPolicyTooLarge" => Cause::TagsTooLarge,
            "MalformedPolicyDocument" => Cause::BadPolicy,
            "ValidationError" | "InvalidParameterValue" => Cause::InvalidRequest,
            _ if is_transient => Cause::ServerFault,
            _ => Cause::Unknown,
        };
        let reason = Text::line(&format!("{:.400}", format!("{code}: {message}")));
        Self { cause, reason }
    }

    /// Converts to the error that the user sees, once retries and fallbacks are exhausted.
    pub(crate) fn explain(self, role: &RoleArn, by_saml: bool) -> Error {
        let message = t!(
            "error-aws-refused",
            role = role.as_str(),
            reason = self.reason
        );
        let hint = match self.cause {
            Cause::Throttled | Cause::ServerFault => {
                return Error::network(message).hint(t!("hint-wait"));
            }
            Cause::ProviderUnreachable => {
                return Error::network(message).hint(t!("hint-aws-provider-unreachable"));
            }
            Cause::Expired => t!("hint-aws-expired"),
            Cause::DurationTooLong => t!("hint-aws-duration"),
            Cause::RegionDisabled => t!("hint-aws-region"),
            Cause::Unverified if by_saml => t!("hint-aws-saml-provider"),
            Cause::Unverified => t!("hint-aws-oidc-provider"),
            Cause::ClaimRejected => t!("hint-aws-claim"),
            Cause::Denied if by_saml => t!("hint-aws-saml-trust"),
            Cause::Denied => t!("hint-aws-trust"),
            Cause::TagsTooLarge => t!("hint-aws-tags"),
            Cause::BadPolicy => t!("hint-aws-policy"),
            Cause::InvalidRequest => t!("hint-aws-request"),
            Cause::Unknown => t!("hint-aws-unknown"),
        };
        Error::refused(message).hint(hint)
    }
}
