//! Parses `~/.saml2aws`, which has a section for each account.

use super::account::ImportedAccount;
use super::ini;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::Method;

const DEFAULT_URN: &str = "urn:amazon:webservices";
const DEFAULT_PROFILE: &str = "saml";
const METHODS: [(&str, Method); 6] = [
    ("PUSH", Method::Push),
    ("TOTP", Method::Totp),
    ("OKTA", Method::Totp),
    ("SMS", Method::Sms),
    ("EMAIL", Method::Email),
    ("FIDO", Method::Webauthn),
];

pub(crate) fn read(text: &str) -> Result<Vec<ImportedAccount>, Text> {
    let sections = ini::sections(text)?.into_iter();
    let sections = sections.filter(|(_, settings)| !settings.is_empty());
    Ok(sections
        .map(|(name, settings)| ImportedAccount::new(&name, settings, convert))
        .collect())
}

fn convert(account: &mut ImportedAccount) -> Result<(), Text> {
    let (provider, url) = (account.require("provider")?, account.require("url")?);
    // For these providers `url` is only the server's address, and saml2aws appends the login path.
    let start = match provider.to_ascii_lowercase().as_str() {
        "adfs" | "adfs2" => Some("adfs/ls/IdpInitiatedSignOn.aspx?loginToRp"),
        "shibboleth" => Some("idp/profile/SAML2/Unsolicited/SSO?providerId"),
        "ping" => Some("idp/startSSO.ping?PartnerSpId"),
        "okta" | "keycloak" | "browser" => None,
        _ => return Err(t!("import-provider", provider = Text::line(&provider))),
    };
    match start.filter(|_| !url.contains('?')) {
        Some(start) => {
            let urn = account.take("aws_urn");
            let urn = urn.as_deref().unwrap_or(DEFAULT_URN);
            account.use_saml(&format!("{}/{start}={urn}", url.trim_end_matches('/')))?;
        }
        None => {
            account.take("aws_urn");
            account.use_saml(&url)?;
        }
    }
    account.convert_username("username");
    account.convert_method("mfa", &METHODS);
    account.convert_role("role_arn");
    account.convert_duration("aws_session_duration");
    account.convert_region("region");
    account.profile = account.take("aws_profile").or(Some(DEFAULT_PROFILE.into()));
    account.take("name");
    account.drop_if("mfa", &["Auto"]);
    account.drop_if("saml_cache", &["true"]);
    account.drop_if("http_attempts_count", &["1"]);
    account.drop_if("http_retry_delay", &["1"]);
    Ok(())
}
