//! `authtui aws`: lists roles, and hands keys to a shell or to the console.
//!
//! `credential aws`, `exec --aws` and `setup aws` also get their keys and roles through this module.

use unicode_width::UnicodeWidthStr as _;

use super::{Global, ask, hints, obtain, output, run_async, sign_in, summary};
use crate::base::error::Result;
use crate::base::i18n::{Phrase, t};
use crate::base::word::Word as _;
use crate::config::{Config, KeyDuration, RoleArn, TenantConfig};
use crate::flow::{self, Ui};
use crate::integration::aws::{
    AwsKeys, AwsRole, Broker, Environment, Frontend, KeyRequest, Shell, console, no_role,
    profile_names,
};
use crate::integration::setup::Profile;
use crate::session::StoredRecord;

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// List the roles that you may assume
    Roles {
        #[command(flatten)]
        target: TenantOptions,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Print keys as variables, for a shell to evaluate
    #[command(after_help = "sh, bash, zsh:  eval \"$(authtui aws env)\"\n\
                            fish:           authtui aws env | source\n\
                            PowerShell:     authtui aws env --shell powershell | Invoke-Expression")]
    Env {
        #[command(flatten)]
        target: TenantOptions,
        #[command(flatten)]
        keys: KeyOptions,
        /// sh, fish or powershell [default: by SHELL]
        #[arg(long, value_parser = Shell::from_word)]
        shell: Option<Shell>,
    },
    /// Open the AWS console as a role
    Console {
        #[command(flatten)]
        target: TenantOptions,
        #[command(flatten)]
        keys: KeyOptions,
        /// Print the link, and open no browser
        #[arg(long)]
        print: bool,
    },
}

#[derive(Debug, clap::Args)]
pub(crate) struct TenantOptions {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    pub tenant: Option<String>,
    /// Never show a form
    #[arg(long)]
    pub no_input: bool,
}

#[derive(Debug, clap::Args)]
pub(crate) struct KeyOptions {
    /// The role to assume [default: the tenant's aws.role_arn, your only role, or your choice]
    #[arg(long, value_name = "ARN", value_parser = RoleArn::parse)]
    role_arn: Option<RoleArn>,
    /// How long the keys are to last: seconds, or a time such as 8h
    #[arg(long, value_name = "TIME", value_parser = KeyDuration::parse)]
    duration: Option<KeyDuration>,
    /// Get new keys even if the cached ones are good
    #[arg(long)]
    refresh: bool,
}

pub(crate) fn run(global: &Global, command: &Command) -> anyhow::Result<()> {
    let (Command::Roles { target, .. }
    | Command::Env { target, .. }
    | Command::Console { target, .. }) = command;
    let config = global.config()?;
    let access = AwsAccess::new(&config, target)?;
    match command {
        Command::Roles { json: true, .. } => {
            output::json(&Vec::from_iter(
                access.roles()?.iter().map(AwsRole::to_json),
            ))?;
        }
        Command::Roles { .. } => output::line(table(&access.roles()?))?,
        Command::Env { keys, shell, .. } => {
            let script = access
                .environment(keys)?
                .script(shell.unwrap_or_else(Shell::detect));
            output::line(script.expose())?;
        }
        Command::Console { keys, print, .. } => open_console(&access, keys, *print)?,
    }
    Ok(())
}

/// Runs `authtui credential aws`.
pub(crate) fn credential_process(
    global: &Global,
    target: &TenantOptions,
    options: &KeyOptions,
) -> anyhow::Result<()> {
    let config = global.config()?;
    let (_, keys) = AwsAccess::new(&config, target)?.keys(options)?;
    Ok(output::line(keys.for_credential_process().expose())?)
}

/// Blocking access to a tenant's AWS roles and keys. Shows a form on the terminal if one is needed and
/// allowed.
pub(crate) struct AwsAccess<'a> {
    config: &'a Config,
    tenant: &'a TenantConfig,
    may_ask: bool,
}

impl<'a> AwsAccess<'a> {
    pub(crate) fn new(config: &'a Config, target: &TenantOptions) -> Result<Self> {
        let tenant = config.tenant(target.tenant.as_deref())?;
        Ok(Self {
            may_ask: !target.no_input,
            ..Self::of(config, tenant)
        })
    }

    pub(crate) fn of(config: &'a Config, tenant: &'a TenantConfig) -> Self {
        Self {
            config,
            tenant,
            may_ask: true,
        }
    }

    pub(crate) fn roles(&self) -> Result<Vec<AwsRole>> {
        let broker = self.broker()?;
        self.wait_for(broker.roles())
    }

    /// Returns a profile for each role that the user may assume.
    pub(crate) fn profiles(&self) -> Result<Vec<Profile>> {
        let roles = self.roles()?;
        let profile = |(name, role): (String, AwsRole)| Profile {
            name,
            role: Some(role.arn),
            region: None,
        };
        Ok(profile_names(&roles)
            .into_iter()
            .zip(roles)
            .map(profile)
            .collect())
    }

    /// Builds a single profile. If neither `role` nor the config names a role, it is chosen now, so that the
    /// AWS tools never have to prompt for it.
    pub(crate) fn profile(&self, name: Option<&str>, role: Option<RoleArn>) -> Result<Profile> {
        let role = match role {
            None if self.tenant.aws.role_arn.is_none() => Some(self.ask_for_role()?),
            named => named,
        };
        let name = name.unwrap_or(&self.tenant.name).to_owned();
        Ok(Profile {
            name,
            role,
            region: None,
        })
    }

    fn ask_for_role(&self) -> Result<RoleArn> {
        if self.tenant.uses_saml() || !self.tenant.aws.roles.is_empty() {
            let broker = self.broker()?;
            return self.wait_for(broker.role(&KeyRequest::default()));
        }
        let title = t!("setup-ask-title", tenant = &self.tenant.name);
        let parse = |typed: &str| RoleArn::parse(typed).map_err(str::to_owned);
        ask::line(
            self.config,
            title,
            t!("aws-role"),
            t!("setup-ask-aws-help"),
            parse,
        )?
        .ok_or_else(|| no_role(self.tenant))
    }

    pub(crate) fn environment(&self, options: &KeyOptions) -> Result<Environment> {
        let (_, keys) = self.keys(options)?;
        Ok(Environment::new(&keys, self.tenant.aws.region.as_ref()))
    }

    /// Checks the cache before starting an async runtime, because the AWS tools request keys for every
    /// command.
    fn keys(&self, options: &KeyOptions) -> Result<(RoleArn, AwsKeys)> {
        let request = KeyRequest {
            role: options.role_arn.clone(),
            duration: options.duration,
            refresh: options.refresh,
        };
        let broker = self.broker()?;
        match broker.cached_keys(&request)? {
            Some(cached) => Ok(cached),
            None => self.wait_for(broker.keys(&request)),
        }
    }

    fn wait_for<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        run_async(|| work).map_err(|error| hints::name_tenant(error, self.config, self.tenant))
    }

    fn broker(&self) -> Result<Broker<'_>> {
        let client = self.config.client(self.tenant, self.may_ask)?;
        Broker::new(self.tenant, client, self)
    }
}

impl Frontend for AwsAccess<'_> {
    fn open_ui(&self) -> Result<Option<Box<dyn Ui>>> {
        let mut options = sign_in::Options {
            no_input: !self.may_ask,
            ..sign_in::Options::default()
        };
        options.open_ui(self.config, self.tenant)
    }

    fn signed_in(&self, login: &StoredRecord) {
        summary::note(self.tenant, login);
    }

    fn login_hint(&self) -> Phrase {
        obtain::login_hint(self.config, self.tenant)
    }
}

fn open_console(access: &AwsAccess<'_>, options: &KeyOptions, print: bool) -> anyhow::Result<()> {
    let (role, keys) = access.keys(options)?;
    let link = run_async(|| console::link(access.tenant, &role, &keys))?;
    if !print && run_async(|| flow::open_privately(link.clone()))? {
        output::note(t!("aws-console-opened", role = role.as_str()));
    } else {
        output::note(t!("aws-console-link", role = role.as_str()));
        output::line(link)?;
    }
    Ok(())
}

/// Formats a row for each role, with its account, name and ARN.
fn table(roles: &[AwsRole]) -> String {
    let widest = |width: fn(&AwsRole) -> usize| roles.iter().map(width).max().unwrap_or_default();
    let accounts = widest(|role| role.account_label().width());
    let names = widest(|role| role.name.width());
    let padded = |text: &str, width: usize| format!("{text}{}", " ".repeat(width - text.width()));
    let rows = roles.iter().map(|role| {
        let account = padded(&role.account_label(), accounts);
        format!(
            "{account}  {}  {}",
            padded(&role.name, names),
            role.arn.as_str()
        )
    });
    Vec::from_iter(rows).join("\n")
}
