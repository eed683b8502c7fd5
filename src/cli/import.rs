//! `authtui init --import`: creates tenants and AWS profiles from other tools' config files.
//!
//! `integration::aws::import` parses those files. This module offers the import, chooses names, writes the
//! results and reports what was skipped. Running it again adds nothing twice.

use super::output;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::text::Text;
use crate::config::Config;
use crate::flow::{self, Intent, ScreenChange, Ui};
use crate::form::{ButtonAction, ButtonStyle, Draft, Field, Form, Purpose, Screen};
use crate::integration::aws::import::{ImportedAccount, ToolConfig};
use crate::integration::setup::{AwsSetup, Profile, ToolSetup as _};

/// Returns the files that hold an importable account with no tenant yet.
pub(crate) fn pending(config: &Config) -> Vec<ToolConfig> {
    let is_new = |account: &ImportedAccount| {
        account.skip_reason.is_none() && existing(config, account).is_none()
    };
    let mut sources = ToolConfig::find_all();
    sources.retain(|source| source.accounts.iter().flatten().any(is_new));
    sources
}

/// Prints what could be imported, for when the user cannot be prompted.
pub(crate) fn mention(sources: &[ToolConfig]) {
    sources
        .iter()
        .map(describe)
        .chain([t!("import-hint")])
        .for_each(output::note);
}

fn describe(source: &ToolConfig) -> Text {
    t!(
        "import-found",
        tool = source.tool,
        count = source.accounts.iter().flatten().count(),
        path = source.path.display().to_string()
    )
}

/// Asks whether to import these files.
pub(crate) async fn offer(ui: &mut dyn Ui, sources: &[ToolConfig]) -> Result<bool> {
    let mut form = Form::new("import", Purpose::Main);
    for line in sources.iter().map(describe).chain([t!("import-offer")]) {
        form.push(Field::text(line));
    }
    form.push(Field::submit(t!("import-accept")));
    form.push(Field::button(
        t!("import-decline"),
        ButtonStyle::Button,
        ButtonAction::Close,
    ));
    let mut draft = Draft::new(Screen::new(t!("import-title")).with(form))?;
    match flow::ask(ui, &mut draft, ScreenChange::First).await? {
        Intent::Press(button) => {
            Ok(draft.field(button).and_then(Field::action) == Some(&ButtonAction::Submit))
        }
        Intent::Back => Err(Error::cancelled()),
    }
}

/// Imports every account that it can, and reports the outcome for each.
pub(crate) fn run(config: &Config) -> anyhow::Result<()> {
    let mut import = Import {
        config: Config::load(&config.path)?,
        profiles: Vec::new(),
        has_tenant: false,
    };
    for source in ToolConfig::find_all() {
        match &source.accounts {
            Ok(accounts) => accounts
                .iter()
                .try_for_each(|account| import.account(source.tool, account))?,
            Err(cause) => {
                let path = source.path.display().to_string();
                tracing::warn!(
                    "{}",
                    t!("import-unreadable", path = path, cause = cause.clone())
                );
            }
        }
    }
    if !import.has_tenant {
        return Err(Error::usage(phrase!("error-import-nothing"))
            .hint(phrase!("hint-import-nothing"))
            .into());
    }
    if let Some(profile) = import.profiles.first() {
        output::hint(t!("import-next", profile = profile));
    }
    Ok(())
}

struct Import {
    /// The config, including the tenants imported so far.
    config: Config,
    /// The AWS profiles that have been written.
    profiles: Vec<String>,
    has_tenant: bool,
}

impl Import {
    fn account(&mut self, tool: &str, account: &ImportedAccount) -> anyhow::Result<()> {
        let skip = |reason: Text| {
            tracing::warn!(
                "{}",
                t!(
                    "import-skipped",
                    tool = tool,
                    account = account.name.clone(),
                    reason = reason
                )
            );
            Ok(())
        };
        if let Some(skip_reason) = &account.skip_reason {
            return skip(skip_reason.clone());
        }
        if let Some(tenant) = existing(&self.config, account) {
            self.has_tenant = true;
            output::note(t!(
                "import-exists",
                tool = tool,
                account = account.name.clone(),
                tenant = tenant
            ));
            return Ok(());
        }
        let mut names = names(account);
        let name = names
            .find(|name| !self.config.tenants.contains_key(name))
            .unwrap_or_default();
        self.config = match self.config.with_tenant(&name, &account.tenant) {
            Ok(edited) => edited.write()?,
            Err(error) => return skip(error.message().to_text()),
        };
        self.has_tenant = true;

        match self.write_profile(&name, account) {
            Ok(profile) => {
                let account = account.name.clone();
                output::success(t!(
                    "import-added",
                    tool = tool,
                    account = account,
                    tenant = &name,
                    profile = &profile
                ))?;
                self.profiles.push(profile);
            }
            Err(error) => tracing::warn!(
                "{} {}",
                t!("import-no-profile", tenant = &name),
                error.paragraph()
            ),
        }
        let keys =
            Vec::from_iter(account.unconverted_keys().map(|key| format!("`{key}`"))).join(", ");
        if !keys.is_empty() {
            tracing::warn!(
                "{}",
                t!("import-left", account = account.name.clone(), keys = keys)
            );
        }
        if account.setting("aws.role_arn").is_none() {
            output::note(t!("import-no-role", tenant = &name));
        }
        Ok(())
    }

    /// Writes the tenant's AWS profile and returns its name.
    ///
    /// The other tool may have used one profile for several accounts. The first account keeps that name, and
    /// later ones use their tenant's name.
    fn write_profile(&self, tenant: &str, account: &ImportedAccount) -> Result<String> {
        let tenant = self.config.tenant(Some(tenant))?;
        let numbered = (2..).map(|n| format!("{}-{n}", tenant.name));
        let mut names = account
            .profile
            .iter()
            .chain([&tenant.name])
            .cloned()
            .chain(numbered);
        let name = names
            .find(|name| !self.profiles.contains(name))
            .unwrap_or_default();
        let profile = Profile {
            name: name.clone(),
            role: None,
            region: tenant.aws.region.clone(),
        };
        let setup = AwsSetup::new(&self.config, tenant, vec![profile])?;
        setup.write()?;
        for warning in setup.warnings() {
            tracing::warn!("{warning}");
        }
        Ok(name)
    }
}

/// Returns the name of the tenant that an earlier import created for this account.
fn existing(config: &Config, account: &ImportedAccount) -> Option<String> {
    let tenants = names(account).map_while(|name| config.tenants.get(&name));
    let mut same = tenants.filter(|tenant| {
        let url = account.setting("url").map(|url| url.trim_end_matches('/'));
        url == Some(tenant.url.as_str())
            && account.setting("aws.okta_app") == tenant.saml_app.as_deref()
    });
    same.next().map(|tenant| tenant.name.clone())
}

/// Yields candidate tenant names in order of preference. None of them needs quoting in a shell.
fn names(account: &ImportedAccount) -> impl Iterator<Item = String> {
    let words = account
        .name
        .split(|c: char| !c.is_alphanumeric() && c != '_');
    let stem = match Vec::from_iter(words.filter(|word| !word.is_empty())).join("-") {
        stem if stem.is_empty() || stem == "DEFAULT" => "default".to_owned(),
        stem => stem,
    };
    (1..).map(move |n| {
        if n == 1 {
            stem.clone()
        } else {
            format!("{stem}-{n}")
        }
    })
}
