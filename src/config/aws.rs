//! A tenant's `aws` table.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::RangeInclusive;

use jiff::SignedDuration;
use serde::{Deserialize, Serialize};
use url::Url;

use crate::http::ServerUrl;
use crate::session::TokenKind;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct AwsSettings {
    pub role_arn: Option<RoleArn>,
    /// The SAML provider's ARN, for when the assertion is encrypted and it cannot be read from there.
    pub principal_arn: Option<PrincipalArn>,
    pub okta_app: Option<OktaApp>,
    pub region: Option<Region>,
    pub sts_url: Option<ServerUrl>,
    pub federation_url: Option<ServerUrl>,
    pub session_name: Option<String>,
    pub duration: Option<KeyDuration>,
    token: Option<TokenKind>,
    /// Display names for AWS accounts, by account id.
    pub accounts: BTreeMap<String, String>,
    pub roles: BTreeMap<RoleArn, RoleSettings>,
}

/// Settings for one role, which override the tenant's.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct RoleSettings {
    pub name: Option<String>,
    pub duration: Option<KeyDuration>,
    pub principal_arn: Option<PrincipalArn>,
}

impl AwsSettings {
    pub(super) fn default_to(&mut self, kind: TokenKind) {
        self.token.get_or_insert(kind);
    }

    /// Returns which token to send to STS. The default is the ID token, because STS accepts only JWTs and an
    /// access token may be opaque.
    pub(crate) fn token(&self) -> TokenKind {
        self.token.unwrap_or(TokenKind::Id)
    }

    pub(crate) fn duration_of(&self, role: &RoleArn) -> Option<KeyDuration> {
        let own = self.roles.get(role).and_then(|role| role.duration);
        own.or(self.duration)
    }

    pub(crate) fn principal_of(&self, role: &RoleArn) -> Option<&PrincipalArn> {
        let own = self
            .roles
            .get(role)
            .and_then(|role| role.principal_arn.as_ref());
        own.or(self.principal_arn.as_ref())
    }
}

/// An IAM role: `arn:PARTITION:iam::ACCOUNT:role/NAME`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct RoleArn(String);

impl RoleArn {
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        iam_arn(text, "role/")
            .map(Self)
            .ok_or("expected a role's ARN, such as arn:aws:iam::123456789012:role/developer")
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn partition(&self) -> &str {
        self.0.split(':').nth(1).unwrap_or_default()
    }

    pub(crate) fn account(&self) -> &str {
        account_of(&self.0)
    }

    /// Returns the role's name, including its path if it has one: `team/admin`.
    pub(crate) fn name(&self) -> &str {
        self.0.split_once(":role/").map_or("", |(_, name)| name)
    }
}

impl TryFrom<String> for RoleArn {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(&text)
    }
}

/// An AWS region. It is inserted into a host name, so it must be a single DNS label.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Region(String);

impl TryFrom<String> for Region {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let name = text.trim().to_ascii_lowercase();
        if name.is_empty() || !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') {
            return Err("expected a region, such as eu-west-1");
        }
        Ok(Self(name))
    }
}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The SAML provider that an account trusts: `arn:PARTITION:iam::ACCOUNT:saml-provider/NAME`.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct PrincipalArn(String);

impl PrincipalArn {
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        iam_arn(text, "saml-provider/").map(Self).ok_or(
            "expected a SAML provider's ARN, such as arn:aws:iam::123456789012:saml-provider/acme",
        )
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn account(&self) -> &str {
        account_of(&self.0)
    }
}

impl TryFrom<String> for PrincipalArn {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(&text)
    }
}

/// The id of an AWS app in Okta, which may be written as the app's embed link.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct OktaApp(String);

impl OktaApp {
    pub(crate) fn id(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for OktaApp {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let link = Url::parse(text.trim()).ok();
        let id = match &link {
            Some(link) => link
                .path()
                .strip_prefix("/home/")
                .and_then(|rest| rest.split('/').nth(1)),
            None => Some(text.trim()),
        };
        id.filter(|id| !id.is_empty() && id.chars().all(|c| c.is_ascii_alphanumeric()))
            .map(|id| Self(id.to_owned()))
            .ok_or("expected the app's id, or its link: https://ORG/home/amazon_aws/ID/272")
    }
}

/// The lifetime to request for keys, within the range that STS accepts. A role may have a lower maximum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "toml::Value")]
pub(crate) struct KeyDuration(u32);

impl KeyDuration {
    /// The longest duration that every role allows.
    pub(crate) const ONE_HOUR: Self = Self(3600);
    const RANGE: RangeInclusive<u32> = 900..=43_200;

    /// Reads seconds, or a time with units: `90m`, `8h`.
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        let text = text.trim();
        let with_units = || {
            text.parse::<SignedDuration>()
                .ok()?
                .as_secs()
                .try_into()
                .ok()
        };
        let seconds = text.parse().ok().or_else(with_units);
        seconds
            .filter(|seconds| Self::RANGE.contains(seconds))
            .map(Self)
            .ok_or("expected from 900 to 43200 seconds, or a time from 15m to 12h")
    }

    pub(crate) fn seconds(self) -> u32 {
        self.0
    }
}

impl TryFrom<toml::Value> for KeyDuration {
    type Error = &'static str;

    fn try_from(value: toml::Value) -> Result<Self, Self::Error> {
        match value {
            toml::Value::String(text) => Self::parse(&text),
            other => Self::parse(&other.to_string()),
        }
    }
}

fn account_of(arn: &str) -> &str {
    arn.split(':').nth(4).unwrap_or_default()
}

/// Returns the trimmed ARN if it names an IAM resource of this kind.
fn iam_arn(text: &str, kind: &str) -> Option<String> {
    let text = text.trim();
    let parts: Vec<_> = text.splitn(6, ':').collect();
    let is_of_kind =
        matches!(parts[..], ["arn", _, "iam", _, _, resource] if resource.starts_with(kind));
    (is_of_kind && text.len() <= 2048 && text.bytes().all(|b| b.is_ascii_graphic()))
        .then(|| text.to_owned())
}
