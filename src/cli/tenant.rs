//! `authtui tenant`: lists the config's tenants, removes one, or chooses the default.

use serde_json::json;
use unicode_width::UnicodeWidthStr as _;

use super::{Global, logout, output};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// List the tenants; * marks the default
    #[command(alias = "ls")]
    List {
        /// Print them as JSON
        #[arg(long)]
        json: bool,
    },
    /// Sign out of a tenant, and remove it from the config
    #[command(alias = "rm")]
    Remove {
        /// A tenant from the config
        tenant: String,
    },
    /// Choose the tenant for commands that name none, or print it
    Default {
        /// A tenant from the config
        tenant: Option<String>,
    },
}

pub(crate) fn run(global: &Global, command: &Command) -> anyhow::Result<()> {
    let config = global.config()?;
    match command {
        Command::List { json } => list(&config, *json)?,
        Command::Remove { tenant } => remove(global, &config, config.tenant(Some(tenant))?)?,
        Command::Default { tenant: None } => output::line(Text::line(&config.tenant(None)?.name))?,
        Command::Default { tenant: Some(name) } => {
            let name = &config.tenant(Some(name))?.name;
            config.with_default(name)?.write()?;
            output::success(t!("tenant-default", tenant = name))?;
        }
    }
    Ok(())
}

fn list(config: &Config, as_json: bool) -> anyhow::Result<()> {
    let default = config.tenant_name(None);
    let is_default = |tenant: &TenantConfig| match &default {
        Some(name) => *name == tenant.name,
        None => config.tenants.len() == 1,
    };
    let tenants = || config.tenants.values();
    if let Some(name) = default.as_ref().filter(|_| !tenants().any(is_default)) {
        tracing::warn!("{}", t!("warning-tenant-default", tenant = name));
    }
    if as_json {
        let describe = |tenant: &TenantConfig| {
            json!({
                "name": tenant.name,
                "provider": tenant.info.name,
                "url": tenant.url.as_str(),
                "default": is_default(tenant),
            })
        };
        return Ok(output::json(&Vec::from_iter(tenants().map(describe)))?);
    }
    if config.tenants.is_empty() {
        output::note(t!("tenant-none"));
    }
    let names = tenants().map(|it| it.name.width()).max().unwrap_or(0);
    let providers = tenants().map(|it| it.info.name.len()).max().unwrap_or(0);
    for tenant in tenants() {
        let mark = if is_default(tenant) { '*' } else { ' ' };
        let (name, provider) = (Text::line(&tenant.name), tenant.info.name);
        let gap = " ".repeat(names.saturating_sub(name.width()));
        let url = &tenant.url;
        output::line(format_args!(
            "{mark} {name}{gap}  {provider:providers$}  {url}"
        ))?;
    }
    Ok(())
}

/// Signs out and then removes the tenant, in that order because revocation needs the tenant's settings.
fn remove(global: &Global, config: &Config, tenant: &TenantConfig) -> anyhow::Result<()> {
    let edited = config.without_tenant(&tenant.name)?;
    logout::run(global, &logout::Args::of(&tenant.name))?;
    let backup = edited.back_up()?.display().to_string();
    edited.write()?;
    output::success(t!("tenant-removed", tenant = &tenant.name))?;
    output::note(t!("setup-backed-up", path = backup));
    output::note(t!("tenant-undo-tools", tenant = &tenant.name));
    Ok(())
}
