//! How to detect a WSO2 server or an Asgardeo organization, and which parts of its replies
//! `--record` may save.

use url::Url;

use super::ISSUER;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::provider::{JsonLocation, ProviderInfo, subdomain};

pub(crate) const PRODUCT: ProviderInfo = ProviderInfo {
    title: "WSO2",
    admin_steps: |redirect| t!("admin-wso2", redirect = redirect),
    hosted_tenant,
    discovery_path: ISSUER,
    // The JWKS path is not enough, because LemonLDAP::NG and Spring Authorization Server use it too.
    matches_document: |document| {
        let ends = |key, ending| {
            document
                .str_at(key)
                .is_some_and(|url| url.ends_with(ending))
        };
        ends("jwks_uri", "/oauth2/jwks")
            && (ends("issuer", ISSUER) || document.str_at("webfinger_endpoint").is_some())
    },
    describes_form,
    ..ProviderInfo::STANDARD
};

/// Maps any Asgardeo URL to the API host. The console and the sign-in pages use other hosts, with
/// the same `/t/ORGANIZATION` path.
fn hosted_tenant(url: &Url) -> Option<String> {
    let region = if subdomain(url, &["asgardeo.io"])?.ends_with(".eu") {
        "eu."
    } else {
        ""
    };
    let organization = url
        .path()
        .strip_prefix("/t/")?
        .split('/')
        .next()
        .filter(|name| !name.is_empty())?;
    Some(format!("https://api.{region}asgardeo.io/t/{organization}"))
}

fn describes_form(place: &JsonLocation<'_>) -> bool {
    if place.is_under("authData additionalData") {
        return place.is("MaxSessionCount");
    }
    // With no message beside it, a `code` is an authorization code.
    if place.is("code") {
        return place.parent.str_at("message").is_some();
    }
    place.is(
        "flowStatus flowType stepType authenticator idp requiredParams i18nKey promptType param type \
         displayName messageId message context.key context.value links.name links.href links.method \
         description status error error_description",
    )
}
