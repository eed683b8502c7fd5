//! Parses gimme-aws-creds' `~/.okta_aws_login_config`. Each section is a profile, and may inherit from
//! another.

use super::account::{ImportedAccount, Settings};
use super::ini;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::Method;

const DEFAULT_SECTION: &str = "DEFAULT";
/// Values of `cred_profile` that are patterns and not names.
const PROFILE_PATTERNS: [&str; 3] = ["role", "acc", "acc-role"];
const METHODS: [(&str, Method); 6] = [
    ("push", Method::Push),
    ("token:software:totp", Method::Totp),
    ("sms", Method::Sms),
    ("call", Method::Voice),
    ("email", Method::Email),
    ("webauthn", Method::Webauthn),
];

pub(crate) fn read(text: &str) -> Result<Vec<ImportedAccount>, Text> {
    let sections = ini::sections(text)?;
    let is_inherited = |name: &str| {
        let mut others = sections.iter().filter(|(other, _)| other != name);
        others.any(|(_, other)| {
            name == DEFAULT_SECTION || other.get("inherits").is_some_and(|parent| parent == name)
        })
    };
    let accounts = sections
        .iter()
        .filter(|(_, settings)| !settings.is_empty())
        .map(|(name, _)| ImportedAccount::new(name, resolve(name, &sections), convert));
    // Skip a section that is incomplete and exists only to be inherited from.
    Ok(accounts
        .filter(|account| account.skip_reason.is_none() || !is_inherited(&account.name))
        .collect())
}

/// Merges a section's settings with its ancestors' and then `DEFAULT`'s. The nearest definition wins.
fn resolve<'a>(name: &'a str, sections: &'a [(String, Settings)]) -> Settings {
    let section = |name: &str| {
        sections
            .iter()
            .find(|(known, _)| known == name)
            .map(|(_, settings)| settings)
    };
    let ancestry = std::iter::successors(section(name), |child| section(child.get("inherits")?));
    let mut resolved = Settings::new();
    // The limit guards against an inheritance cycle.
    for settings in ancestry.take(16).chain(section(DEFAULT_SECTION)) {
        for (key, value) in settings {
            resolved.entry(key.clone()).or_insert_with(|| value.clone());
        }
    }
    resolved.remove("inherits");
    resolved
}

fn convert(account: &mut ImportedAccount) -> Result<(), Text> {
    let link = account
        .take("app_url")
        .ok_or_else(|| t!("import-no-app-link"))?;
    let is_classic = account
        .take("force_classic")
        .or_else(|| account.take("force-classic"))
        .is_some();
    // With a client id the tool uses the web SSO exchange, unless it is forced to use Okta Classic.
    let client_id = account.take_if("client_id", |id| (!is_classic).then(|| id.to_owned()));
    let org = account.take("okta_org_url");
    match client_id {
        Some(client_id) => {
            account.use_web_sso(org.as_ref().unwrap_or(&link), &client_id, link.clone())?
        }
        None => account.use_saml(&link)?,
    }
    account.convert_username("okta_username");
    account.convert_method("preferred_mfa_type", &METHODS);
    account.convert_role("aws_rolename");
    account.convert_duration("aws_default_duration");
    account.convert_region("aws_region");
    account.profile = account.take_if("cred_profile", |name| {
        (!PROFILE_PATTERNS.contains(&name.to_lowercase().as_str())).then(|| name.to_owned())
    });
    account.drop_if("gimme_creds_server", &["appurl"]);
    for key in ["write_aws_creds", "remember_device", "open_browser"] {
        account.drop_if(key, &["true", "y"]);
    }
    Ok(())
}
