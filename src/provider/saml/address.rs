//! Recognising an address that starts a SAML sign-in.

use url::Url;

/// Lower-case path fragments of Keycloak, ADFS, Shibboleth, PingFederate, LemonLDAP and (the last two)
/// SimpleSAMLphp.
const PATHS: [&str; 7] = [
    "/protocol/saml/",
    "/idpinitiatedsignon",
    "/saml2/unsolicited/",
    "/startsso.ping",
    "/saml/singlesignon",
    "/saml2/idp/",
    "/saml/idp/",
];

/// Whether the URL matches a known pattern for starting a SAML sign-in.
pub(crate) fn starts_sign_in(url: &Url) -> bool {
    let path = url.path().to_ascii_lowercase();
    is_okta_app_link(url)
        || PATHS.iter().any(|known| path.contains(known))
        || url
            .query_pairs()
            .any(|(_, value)| value.starts_with("urn:amazon:webservices"))
}

/// Whether this is an Okta app's embed link or SSO URL. The host is ignored, because orgs can use
/// custom domains.
pub(crate) fn is_okta_app_link(url: &Url) -> bool {
    let segments: Vec<_> = url.path().trim_matches('/').split('/').collect();
    match segments.as_slice() {
        ["home", "amazon_aws", _, ..] | ["app", _, _, "sso", "saml"] => true,
        ["home", _, app, _] => app.starts_with("0oa"),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_addresses_are_recognised_and_issuers_are_not() {
        let starts =
            |path| starts_sign_in(&Url::parse(&format!("https://a.example{path}")).unwrap());
        for path in [
            "/home/amazon_aws/0oa1/272?fromHome=true",
            "/home/acme_aws_1/0oa1/aln2",
            "/app/amazon_aws/exk1/sso/saml",
            "/auth/realms/r/protocol/saml/clients/aws",
            "/adfs/ls/IdpInitiatedSignOn.aspx",
            "/simplesaml/saml2/idp/SSOService.php?spentityid=x",
            "/sso?sp=urn%3Aamazon%3Awebservices",
        ] {
            assert!(starts(path), "{path}");
        }
        for path in [
            "/",
            "/realms/saml",
            "/oauth2/default",
            "/app/UserHome",
            "/adfs",
        ] {
            assert!(!starts(path), "{path}");
        }
    }
}
