//! Converts an account from another tool into the settings of a tenant and an AWS profile.
//!
//! An [`ImportedAccount`] starts with all of the tool's settings unread. The tool's parser removes each one
//! that it converts or can safely ignore, and the rest are reported to the user as not imported.

use std::collections::BTreeMap;

use toml_edit::Value;

use crate::base::i18n::t;
use crate::base::text::Text;
use crate::config::{KeyDuration, OktaApp, Region, RoleArn, with_scheme};
use crate::form::Method;
use crate::http::ServerUrl;

/// Another tool's settings, keyed by that tool's names for them.
pub(super) type Settings = BTreeMap<String, String>;

#[derive(Debug)]
pub(crate) struct ImportedAccount {
    /// The account's name in the other tool.
    pub name: Text,
    /// The tenant's settings, by dotted key.
    pub tenant: Vec<(&'static str, Value)>,
    /// The AWS profile that the tool wrote keys to.
    pub profile: Option<String>,
    /// Why the account cannot be imported, if it cannot.
    pub skip_reason: Option<Text>,
    /// The tool's settings that have not been converted.
    unread: Settings,
}

impl ImportedAccount {
    /// Builds an account. `read` converts the settings, or returns the reason why the account cannot be
    /// imported.
    pub(super) fn new(
        name: &str,
        mut settings: Settings,
        read: impl FnOnce(&mut Self) -> Result<(), Text>,
    ) -> Self {
        // The tools write out every setting, so drop those that are empty or turned off.
        settings.retain(|_, value| {
            !matches!(
                value.to_ascii_lowercase().as_str(),
                "" | "0" | "false" | "n" | "no" | "none"
            )
        });
        let mut account = Self {
            name: Text::line(name),
            tenant: Vec::new(),
            profile: None,
            skip_reason: None,
            unread: settings,
        };
        account.skip_reason = read(&mut account).err();
        account
    }

    /// Returns the names of the settings that were not converted. Their values may be secrets, so they are
    /// omitted.
    pub(crate) fn unconverted_keys(&self) -> impl Iterator<Item = Text> {
        self.unread.keys().map(|key| Text::line(key))
    }

    /// Returns one of the tenant's settings, if it is a string.
    pub(crate) fn setting(&self, key: &str) -> Option<&str> {
        let (_, value) = self.tenant.iter().find(|(known, _)| *known == key)?;
        value.as_str()
    }

    pub(super) fn take(&mut self, key: &str) -> Option<String> {
        self.unread.remove(key)
    }

    pub(super) fn require(&mut self, key: &str) -> Result<String, Text> {
        self.take(key)
            .ok_or_else(|| t!("import-missing", key = key))
    }

    /// Removes and converts a setting. If `convert` rejects the value, the setting stays unread.
    pub(super) fn take_if<T>(
        &mut self,
        key: &str,
        convert: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        let converted = convert(self.unread.get(key)?)?;
        self.unread.remove(key);
        Some(converted)
    }

    /// Discards a setting if it has one of `values`, which describe what authtui does anyway.
    pub(super) fn drop_if(&mut self, key: &str, values: &[&str]) {
        self.take_if(key, |value| {
            values
                .iter()
                .find(|usual| usual.eq_ignore_ascii_case(value))
        });
    }

    pub(super) fn set(&mut self, key: &'static str, value: Option<impl Into<Value>>) {
        self.tenant.extend(value.map(|value| (key, value.into())));
    }

    pub(super) fn use_saml(&mut self, url: &str) -> Result<(), Text> {
        let url = ServerUrl::parse_page(&with_scheme(url)).map_err(bad_address)?;
        self.set("provider", Some("saml"));
        self.set("url", Some(url::Url::as_str(&url)));
        Ok(())
    }

    /// Configures an Okta tenant for the web SSO exchange. It signs in with the device grant, because the
    /// other tools use that grant and the client may have no other.
    pub(super) fn use_web_sso(
        &mut self,
        org: &str,
        client_id: &str,
        app: String,
    ) -> Result<(), Text> {
        // okta-aws-cli accepts the admin console's host too.
        let org = with_scheme(org).replace("-admin.okta", ".okta");
        let org = ServerUrl::parse(&org).map_err(bad_address)?;
        let app = OktaApp::try_from(app).map_err(bad_address)?;
        self.set("provider", Some("okta"));
        self.set("url", Some(org.origin().ascii_serialization()));
        self.set("client_id", Some(client_id));
        self.set("login", Some("device"));
        self.set("aws.okta_app", Some(app.id()));
        Ok(())
    }

    pub(super) fn convert_role(&mut self, key: &str) {
        // gimme-aws-creds also takes a list of roles.
        let role = self.take_if(key, |arn| {
            RoleArn::parse(arn).ok().filter(|_| !arn.contains(",arn:"))
        });
        self.set("aws.role_arn", role.as_ref().map(RoleArn::as_str));
    }

    pub(super) fn convert_duration(&mut self, key: &str) {
        let duration = self.take_if(key, |seconds| KeyDuration::parse(seconds).ok());
        self.set(
            "aws.duration",
            duration.map(|duration| i64::from(duration.seconds())),
        );
    }

    pub(super) fn convert_region(&mut self, key: &str) {
        let region = self.take_if(key, |name| Region::try_from(name.to_owned()).ok());
        self.set("aws.region", region.map(|region| region.to_string()));
    }

    pub(super) fn convert_username(&mut self, key: &str) {
        let username = self.take(key);
        self.set("answers.username", username);
    }

    /// Converts the preferred second factor. `methods` maps the tool's names to authtui's methods.
    pub(super) fn convert_method(&mut self, key: &str, methods: &[(&str, Method)]) {
        let found = self.take_if(key, |value| {
            methods
                .iter()
                .find(|(word, _)| word.eq_ignore_ascii_case(value))
        });
        self.set("answers.method", found.map(|(_, method)| method.name()));
    }
}

fn bad_address(problem: impl Into<String>) -> Text {
    t!("import-bad-address", problem = problem.into())
}
