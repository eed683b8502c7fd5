//! How to detect an Oracle identity domain, and which parts of its replies `--record` may save.

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::provider::{JsonLocation, ProviderInfo, subdomain};

pub(crate) const PRODUCT: ProviderInfo = ProviderInfo {
    title: "Oracle",
    admin_steps: |redirect| t!("admin-oracle", redirect = redirect),
    needs_secret: true,
    hosted_tenant: |url| {
        subdomain(url, &["identity.oraclecloud.com"])
            .and(url.host_str())
            .map(|host| format!("https://{host}"))
    },
    // Okta uses the same endpoint paths, except for the JWKS.
    matches_document: |document| {
        document
            .str_at("jwks_uri")
            .is_some_and(|keys| keys.ends_with("/admin/v1/SigningCert/jwk"))
    },
    describes_form,
    ..ProviderInfo::STANDARD
};

fn describes_form(place: &JsonLocation<'_>) -> bool {
    const STEPS: &str = "status scenario nextOp nextAuthFactors credentials cause.code cause.message \
        statement locale idpName idpType enrolledAccRecFactorsList userAllowedToSetRecoveryEmail \
        fidoData.name questions.questionId questions.text";
    const OTHERS: &str =
        "schemas detail messageId options.type notificationType error error_description";
    const SIGN_UP: &str = "userAttributes consentText headerText footerText afterSubmitText";
    place.is(STEPS)
        || place.is(OTHERS)
        || place.is("displayName.value")
        || place.is_under(SIGN_UP)
        || place.is_under("secQuesSettings")
}
