//! Classifies STS's errors, and gives each a hint.

use crate::base::error::Error;
use crate::base::i18n::phrase;
use crate::base::text::Text;
use crate::config::RoleArn;

/// An error reply from STS.
#[derive(Debug)]
pub(crate) struct StsError {
    pub kind: StsErrorKind,
    /// STS's own code and message.
    reason: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StsErrorKind {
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

impl StsError {
    /// `is_transient` is whether the HTTP status says that the same request may work later.
    pub(crate) fn new(code: &str, message: &str, is_transient: bool) -> Self {
        let mentions = |word| message.to_ascii_lowercase().contains(word);
        let kind = match code.strip_suffix("Exception").unwrap_or(code) {
            "ExpiredToken" => StsErrorKind::Expired,
            "InvalidIdentityToken" | "IDPRejectedClaim"
                if mentions("has expired")
                    || mentions("token expired")
                    || mentions("is expired") =>
            {
                StsErrorKind::Expired
            }
            "ValidationError" if mentions("duration") => StsErrorKind::DurationTooLong,
            "RegionDisabled" => StsErrorKind::RegionDisabled,
            "Throttling" | "RequestLimitExceeded" => StsErrorKind::Throttled,
            "IDPCommunicationError" => StsErrorKind::ProviderUnreachable,
            "InvalidIdentityToken" => StsErrorKind::Unverified,
            "IDPRejectedClaim" => StsErrorKind::ClaimRejected,
            "AccessDenied" => StsErrorKind::Denied,
            "PackedPolicyTooLarge" => StsErrorKind::TagsTooLarge,
            "MalformedPolicyDocument" => StsErrorKind::BadPolicy,
            "ValidationError" | "InvalidParameterValue" => StsErrorKind::InvalidRequest,
            _ if is_transient => StsErrorKind::ServerFault,
            _ => StsErrorKind::Unknown,
        };
        let reason = Text::line(&format!("{:.400}", format!("{code}: {message}")));
        Self { kind, reason }
    }

    /// Converts to the error that the user sees, once retries and fallbacks are exhausted.
    pub(crate) fn explain(self, role: &RoleArn, by_saml: bool) -> Error {
        let message = phrase!(
            "error-aws-refused",
            role = role.as_str(),
            reason = self.reason
        );
        let hint = match self.kind {
            StsErrorKind::Throttled | StsErrorKind::ServerFault => {
                return Error::network(message).hint(phrase!("hint-wait"));
            }
            StsErrorKind::ProviderUnreachable => {
                return Error::network(message).hint(phrase!("hint-aws-provider-unreachable"));
            }
            StsErrorKind::Expired => phrase!("hint-aws-expired"),
            StsErrorKind::DurationTooLong => phrase!("hint-aws-duration"),
            StsErrorKind::RegionDisabled => phrase!("hint-aws-region"),
            StsErrorKind::Unverified if by_saml => phrase!("hint-aws-saml-provider"),
            StsErrorKind::Unverified => phrase!("hint-aws-oidc-provider"),
            StsErrorKind::ClaimRejected => phrase!("hint-aws-claim"),
            StsErrorKind::Denied if by_saml => phrase!("hint-aws-saml-trust"),
            StsErrorKind::Denied => phrase!("hint-aws-trust"),
            StsErrorKind::TagsTooLarge => phrase!("hint-aws-tags"),
            StsErrorKind::BadPolicy => phrase!("hint-aws-policy"),
            StsErrorKind::InvalidRequest => phrase!("hint-aws-request"),
            StsErrorKind::Unknown => phrase!("hint-aws-unknown"),
        };
        Error::refused(message).hint(hint)
    }
}
