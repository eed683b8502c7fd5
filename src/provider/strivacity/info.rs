//! How to detect a Strivacity instance, and which parts of its replies `--record` may save.

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::provider::{JsonLocation, ProviderInfo, subdomain};

pub(crate) const PRODUCT: ProviderInfo = ProviderInfo {
    title: "Strivacity",
    admin_steps: |redirect| t!("admin-strivacity", redirect = redirect),
    hosted_tenant: |url| {
        subdomain(url, &["strivacity.com"])
            .and(url.host_str())
            .map(|host| format!("https://{host}"))
    },
    // Other products use this path too, so detection also checks that `required_path` exists.
    matches_document: |document| {
        document
            .str_at("authorization_endpoint")
            .is_some_and(|endpoint| endpoint.ends_with("/oauth2/auth"))
    },
    required_path: Some("/flow/api/v1/init"),
    describes_form,
    ..ProviderInfo::STANDARD
};

fn describes_form(place: &JsonLocation<'_>) -> bool {
    match () {
        () if place.is_under("enrollOptions assertionOptions") => place.is("type"),
        () if place.is("widgets.value") => place.parent.str_at("type") == Some("static"),
        () => {
            place.is_under("branding layout render validator qualityIndicator")
                || place.is("screen id type label text placeholder autocomplete inputmode options.value errorKey error error_description hostedUrl finalizeUrl")
        }
    }
}
