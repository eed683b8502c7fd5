//! How to recognise an Okta org, and which strings in its replies `--record` may keep.

use url::Url;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::provider::{JsonLocation, ProviderInfo, subdomain};

const DOMAINS: [&str; 5] = [
    "okta.com",
    "oktapreview.com",
    "okta-emea.com",
    "okta-gov.com",
    "okta.mil",
];

pub(crate) const PRODUCT: ProviderInfo = ProviderInfo {
    title: "Okta",
    admin_steps: |redirect| t!("admin-okta", redirect = redirect),
    hosted_tenant,
    matches_document: |document| {
        document
            .str_at("jwks_uri")
            .is_some_and(|keys| keys.contains("/oauth2/") && keys.ends_with("/v1/keys"))
    },
    describes_form,
    ..ProviderInfo::STANDARD
};

/// The tenant URL for any URL on Okta's domains. Maps the admin console (`acme-admin`) to its org, and
/// keeps the `/oauth2/ID` of a custom authorization server.
fn hosted_tenant(url: &Url) -> Option<String> {
    let org = subdomain(url, &DOMAINS)?;
    let domain = url.host_str()?.strip_prefix(org)?;
    let org = org.strip_suffix("-admin").unwrap_or(org);
    let server = url
        .path()
        .strip_prefix("/oauth2/")
        .and_then(|rest| rest.split('/').next());
    Some(match server {
        None | Some("" | "v1") => format!("https://{org}{domain}"),
        Some(server) => format!("https://{org}{domain}/oauth2/{server}"),
    })
}

fn describes_form(location: &JsonLocation<'_>) -> bool {
    let is_protocol_constant = matches!(
        location.parent.str_at("name"),
        Some("methodType" | "channel")
    );
    match () {
        // These values are ordinary words. Redacting them would also remove them from every label and
        // name.
        () if location.is("request.scope request.display request.response_type request.response_mode") => true,
        () if location.is_under("user profile location requestInfo enrolledQuestion request activationData") => location.is("type"),
        () if location.is("value") => is_protocol_constant || location.is("options.value"),
        () => location.is(
            "version intent step type rel name label href method accepts produces relatesTo key class message desc \
             description displayName authenticatorName methodType factorType inputType format hint buttonLabel challengeMethod selectedChannel \
             questions.question questions.questionKey questionKeys excludeAttributes ports \
             error error_description errorCode errorSummary",
        ),
    }
}
