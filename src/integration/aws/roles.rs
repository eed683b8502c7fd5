//! Lists the roles that a user may assume, from a SAML assertion or the config, and names their profiles.

use std::collections::{BTreeMap, HashMap};

use serde_json::{Value, json};

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::Text;
use crate::base::word::nearest;
use crate::config::{AwsSettings, PrincipalArn, RoleArn, TenantConfig};
use crate::flow::Assertion;
use crate::store::fingerprint;

#[derive(Clone, Debug)]
pub(crate) struct AwsRole {
    pub arn: RoleArn,
    /// The SAML provider through which the role is assumed. `None` for web identity.
    pub principal: Option<PrincipalArn>,
    /// The display name from the config, or else the name in the ARN.
    pub name: Text,
    pub account_name: Option<Text>,
}

impl AwsRole {
    fn new(arn: RoleArn, principal: Option<PrincipalArn>, settings: &AwsSettings) -> Self {
        let name = settings
            .roles
            .get(&arn)
            .and_then(|role| role.name.as_deref());
        Self {
            name: Text::line(name.unwrap_or(arn.name())),
            account_name: settings
                .accounts
                .get(arn.account())
                .map(|name| Text::line(name)),
            arn,
            principal,
        }
    }

    /// Returns `production (123456789012)`, or only the id if the account has no name.
    pub(crate) fn account_label(&self) -> Text {
        match &self.account_name {
            Some(name) => format!("{name} ({})", self.arn.account()).into(),
            None => self.arn.account().into(),
        }
    }

    /// Scripts rely on every key being present, with null where it does not apply.
    pub(crate) fn to_json(&self) -> Value {
        json!({
            "role_arn": self.arn.as_str(),
            "principal_arn": self.principal.as_ref().map(PrincipalArn::as_str),
            "name": self.name,
            "account_id": self.arn.account(),
            "account_name": self.account_name,
        })
    }

    fn profile_name(&self) -> String {
        let account = self.account_name.as_deref().unwrap_or(self.arn.account());
        let name = format!("{account}-{}", self.name);
        let words = name.split(|c: char| !c.is_alphanumeric() && !"_.@+".contains(c));
        Vec::from_iter(words.filter(|word| !word.is_empty())).join("-")
    }
}

/// Returns the roles in the config. Unlike a SAML assertion, a web identity token does not list any.
pub(crate) fn configured(tenant: &TenantConfig) -> Result<Vec<AwsRole>> {
    let settings = &tenant.aws;
    let arns = settings.role_arn.iter().chain(settings.roles.keys());
    let roles = sorted(arns.map(|arn| (arn.clone(), None)).collect(), settings);
    if roles.is_empty() {
        return Err(no_role(tenant));
    }
    Ok(roles)
}

/// Returns the roles that an assertion offers. The list is never empty.
pub(crate) fn offered(assertion: &Assertion, settings: &AwsSettings) -> Result<Vec<AwsRole>> {
    let values = assertion.aws_attribute("Role");
    let pairs = if values.is_empty() && assertion.is_encrypted {
        let arns = settings.role_arn.iter().chain(settings.roles.keys());
        let pair = |arn: &RoleArn| Some((arn.clone(), Some(settings.principal_of(arn)?.clone())));
        arns.filter_map(pair).collect()
    } else {
        let pairs = values.iter().filter_map(|value| split_pair(value));
        let mut chosen = BTreeMap::new();
        for (role, principal) in pairs {
            // A role can be offered through several providers. The config may say which to use.
            if !chosen.contains_key(&role) || settings.principal_of(&role) == Some(&principal) {
                chosen.insert(role, Some(principal));
            }
        }
        chosen
    };
    match (sorted(pairs, settings), values.first()) {
        (roles, _) if !roles.is_empty() => Ok(roles),
        (_, Some(value)) => {
            let value = Text::line(&format!("{value:.200}"));
            Err(
                Error::refused(phrase!("error-saml-bad-roles", value = value))
                    .hint(phrase!("hint-saml-no-roles")),
            )
        }
        (_, None) => Err(encrypted()),
    }
}

/// The SAML provider through which this assertion may assume the role.
pub(crate) fn principal(
    role: &RoleArn,
    assertion: &Assertion,
    settings: &AwsSettings,
) -> Result<PrincipalArn> {
    if assertion.aws_attribute("Role").is_empty() {
        return settings.principal_of(role).cloned().ok_or_else(encrypted);
    }
    let roles = offered(assertion, settings)?;
    let found = roles.iter().find(|offered| offered.arn == *role);
    found
        .and_then(|role| role.principal.clone())
        .ok_or_else(|| {
            let arns = roles.iter().map(|role| role.arn.as_str());
            // All ARNs look alike, so suggest a near match only from the same account.
            let hint = match nearest(
                role.as_str(),
                arns.filter(|arn| arn.contains(role.account())),
            ) {
                Some(near) => phrase!("hint-aws-nearest-role", role = near),
                None => phrase!("hint-aws-list-roles"),
            };
            Error::refused(phrase!("error-aws-role-not-offered", role = role.as_str())).hint(hint)
        })
}

/// A profile name for each role: `ACCOUNT-ROLE`.
///
/// If names collide, each gets a suffix hashed from its ARN, so that no name depends on the order of the
/// roles.
pub(crate) fn profile_names(roles: &[AwsRole]) -> Vec<String> {
    let names: Vec<_> = roles.iter().map(AwsRole::profile_name).collect();
    let mut uses = HashMap::<&str, usize>::new();
    for name in &names {
        *uses.entry(name).or_default() += 1;
    }
    let unique = |(name, role): (&String, &AwsRole)| match uses.get(name.as_str()) {
        Some(1) if !name.is_empty() && name != "default" => name.clone(),
        _ => format!("{name}-{:.6}", fingerprint(role.arn.as_str().as_bytes())),
    };
    names.iter().zip(roles).map(unique).collect()
}

pub(crate) fn no_role(tenant: &TenantConfig) -> Error {
    Error::usage(phrase!("error-aws-no-role", tenant = &tenant.name)).hint(phrase!("hint-aws-role"))
}

fn encrypted() -> Error {
    Error::usage(phrase!("error-saml-encrypted")).hint(phrase!("hint-saml-encrypted"))
}

/// Builds the roles, sorted by account and then by name.
fn sorted(pairs: BTreeMap<RoleArn, Option<PrincipalArn>>, settings: &AwsSettings) -> Vec<AwsRole> {
    let mut roles: Vec<_> = pairs
        .into_iter()
        .map(|(arn, principal)| AwsRole::new(arn, principal, settings))
        .collect();
    roles.sort_by_cached_key(|role| {
        let account = role.account_label().to_lowercase();
        (
            role.account_name.is_none(),
            account,
            role.name.to_lowercase(),
        )
    });
    roles
}

/// Splits a `Role` attribute into its two ARNs, which may come in either order. A role's name may contain
/// commas.
fn split_pair(value: &str) -> Option<(RoleArn, PrincipalArn)> {
    let (comma, _) = value.match_indices(',').find(|&(at, _)| {
        value
            .get(at + 1..)
            .is_some_and(|rest| rest.trim_start().starts_with("arn:"))
    })?;
    let (first, second) = (value.get(..comma)?, value.get(comma + 1..)?);
    let pair = |role, principal| {
        RoleArn::parse(role)
            .ok()
            .zip(PrincipalArn::parse(principal).ok())
    };
    pair(first, second).or_else(|| pair(second, first))
}

#[cfg(test)]
mod tests {
    use super::*;

    const PRINCIPAL: &str = "arn:aws-cn:iam::1:saml-provider/idp";

    #[test]
    fn a_pair_is_read_in_either_order_with_spaces_paths_and_commas() {
        for role in [
            "arn:aws-cn:iam::1:role/a",
            "arn:aws-cn:iam::1:role/team/a,b=c",
        ] {
            for value in [
                format!("{role},{PRINCIPAL}"),
                format!(" {PRINCIPAL} ,\n {role} "),
            ] {
                let (found, principal) = split_pair(&value).unwrap();
                assert_eq!((found.as_str(), principal.as_str()), (role, PRINCIPAL));
            }
        }
        for value in [
            "",
            ",",
            "offline_access",
            PRINCIPAL,
            &format!("{PRINCIPAL},{PRINCIPAL}"),
        ] {
            assert!(split_pair(value).is_none(), "{value}");
        }
    }

    #[test]
    fn profile_names_are_plain_and_distinct() {
        let settings: AwsSettings = toml::from_str("accounts.1 = 'Big Shop'").unwrap();
        let roles = ["1:role/x]$(y)", "2:role/a/b", "2:role/a-b", ":role/default"].map(|rest| {
            let arn = RoleArn::parse(&format!("arn:aws:iam::{rest}")).unwrap();
            AwsRole::new(arn, None, &settings)
        });
        let names = profile_names(&roles);
        assert_eq!(names[0], "Big-Shop-x-y");
        assert!(names[1].starts_with("2-a-b-") && names[1] != names[2]);
        assert_ne!(names[3], "default");
    }
}
