//! Parses the `awscli` section of `~/.okta/okta.yaml`: its `profiles`, and the display names in `idps` and
//! `roles`.

use serde_json::Value;
use toml_edit::InlineTable;

use super::account::{ImportedAccount, Settings};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::config::{PrincipalArn, RoleArn};
use crate::integration::setup::parse_yaml;

/// YAML's merge key, whose entries are merged into the enclosing mapping.
const MERGE: &str = "<<";

pub(crate) fn read(text: &str) -> Result<Vec<ImportedAccount>, Text> {
    let document = parse_yaml(text).ok_or_else(|| t!("import-bad-yaml"))?;
    // The rest of the file belongs to Okta's SDKs.
    let awscli = document.at("awscli");
    let (mut accounts, mut roles) = (InlineTable::new(), InlineTable::new());
    // A key may be a regular expression, which authtui's config does not support.
    let mut patterns = Settings::new();
    for (arn, name) in settings(awscli.at("idps")) {
        match PrincipalArn::parse(&arn) {
            Ok(idp) if !arn.contains('*') => _ = accounts.insert(idp.account(), name.into()),
            _ => _ = patterns.insert(format!("idps.{arn}"), name),
        }
    }
    for (arn, name) in settings(awscli.at("roles")) {
        if RoleArn::parse(&arn).is_ok() && !arn.contains('*') {
            roles.insert(arn, InlineTable::from_iter([("name", name)]).into());
        } else {
            patterns.insert(format!("roles.{arn}"), name);
        }
    }
    let account = |(name, profile): (&String, &Value)| {
        let mut settings = settings(profile);
        settings.extend(patterns.clone());
        ImportedAccount::new(name, settings, |account| {
            account.profile = Some(name.clone());
            convert(account)?;
            for (key, names) in [("aws.accounts", &accounts), ("aws.roles", &roles)] {
                account.set(key, (!names.is_empty()).then(|| names.clone()));
            }
            Ok(())
        })
    };
    let profiles = awscli.at("profiles").as_object().into_iter().flatten();
    let accounts: Vec<_> = profiles.map(account).collect();
    if accounts.is_empty() && !awscli.is_null() {
        return Err(t!("import-no-profiles"));
    }
    Ok(accounts)
}

/// Converts a mapping's values to strings, applying any merge key.
fn settings(mapping: &Value) -> Settings {
    let entries = [mapping.at(MERGE), mapping]
        .into_iter()
        .filter_map(Value::as_object)
        .flatten();
    let as_text = |(key, value): (&String, &Value)| match value {
        Value::String(text) => (key.clone(), text.clone()),
        Value::Null => (key.clone(), String::new()),
        other => (key.clone(), other.to_string()),
    };
    entries
        .filter(|(key, _)| *key != MERGE)
        .map(as_text)
        .collect()
}

fn convert(account: &mut ImportedAccount) -> Result<(), Text> {
    let (org, client_id) = (
        account.require("org-domain")?,
        account.require("oidc-client-id")?,
    );
    let app = account
        .take("aws-acct-fed-app-id")
        .ok_or_else(|| t!("import-no-app-id"))?;
    account.use_web_sso(&org, &client_id, app)?;
    account.convert_role("aws-iam-role");
    let principal = account.take_if("aws-iam-idp", |arn| PrincipalArn::parse(arn).ok());
    account.set(
        "aws.principal_arn",
        principal.as_ref().map(PrincipalArn::as_str),
    );
    for key in ["aws-session-duration", "session-duration"] {
        account.convert_duration(key);
    }
    account.convert_region("aws-region");
    for key in [
        "write-aws-credentials",
        "open-browser",
        "qr-code",
        "cache-access-token",
    ] {
        account.drop_if(key, &["true"]);
    }
    Ok(())
}
