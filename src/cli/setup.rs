//! `authtui setup`: prints what another tool's configuration needs, writes it there, or removes it.

use std::path::PathBuf;

use super::printer::Tone;
use super::{Global, ask, aws, output};
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::config::{Config, Registry, RoleArn, with_scheme};
use crate::http::ServerUrl;
use crate::integration::setup::{AwsSetup, DockerSetup, GitSetup, KubectlSetup, ToolSetup};

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Add a user to the kubeconfig
    Kubectl {
        #[command(flatten)]
        common: Common,
        /// The user's name in the kubeconfig [default: authtui-TENANT]
        #[arg(long, value_name = "NAME")]
        user: Option<String>,
        /// Give the cluster the access token, not the ID token
        #[arg(long)]
        access: bool,
        /// Show a form even when kubectl's stdin is in use, as by `apply -f -`
        #[arg(long)]
        ask: bool,
    },
    /// Become git's credential helper for the tenant's git.hosts
    Git {
        #[command(flatten)]
        common: Common,
        /// Add this server, or the server of this remote, to git.hosts
        #[arg(long, value_name = "URL", value_parser = git_host, conflicts_with = "undo")]
        host: Option<String>,
    },
    /// Become Docker's credential helper for the tenant's docker.registries
    Docker {
        #[command(flatten)]
        common: Common,
        /// Add this registry to docker.registries
        #[arg(long, value_name = "HOST", value_parser = registry, conflicts_with = "undo")]
        registry: Option<String>,
        /// A folder on PATH for the link docker-credential-authtui
        #[arg(long, value_name = "DIR")]
        bin_dir: Option<PathBuf>,
    },
    /// Add a profile to AWS's config
    Aws {
        #[command(flatten)]
        common: Common,
        /// The profile's name [default: the tenant's]
        #[arg(long, value_name = "NAME")]
        profile: Option<String>,
        /// The role to assume [default: the tenant's aws.role_arn]
        #[arg(long, value_name = "ARN", value_parser = RoleArn::parse)]
        role_arn: Option<RoleArn>,
        /// Add a profile for each of your roles, named ACCOUNT-ROLE
        #[arg(long, conflicts_with_all = ["profile", "role_arn"])]
        all: bool,
    },
}

#[derive(Debug, clap::Args)]
pub(crate) struct Common {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    /// Change the tool's configuration, and not only print it
    #[arg(long)]
    write: bool,
    /// Remove what --write added, and restore what it replaced
    #[arg(long)]
    undo: bool,
}

pub(crate) fn run(global: &Global, tool: &Command) -> anyhow::Result<()> {
    let config = global.config()?;
    let (Command::Kubectl { common, .. }
    | Command::Git { common, .. }
    | Command::Docker { common, .. }
    | Command::Aws { common, .. }) = tool;
    if common.undo {
        return undo(&config, tool, common);
    }
    let config = save_host_or_registry(config, tool, common)?;
    let tenant = config.tenant(common.tenant.as_deref())?;
    let setup: &dyn ToolSetup = match tool {
        Command::Kubectl {
            user, access, ask, ..
        } => {
            let options = [access.then_some("--access"), ask.then_some("--ask")];
            let options: Vec<_> = options.into_iter().flatten().collect();
            &KubectlSetup::new(&config, tenant, user.as_deref(), &options)?
        }
        Command::Git { .. } => &GitSetup::new(&config, tenant)?,
        Command::Docker { bin_dir, .. } => &DockerSetup::new(&config, tenant, bin_dir.as_deref())?,
        Command::Aws { all: true, .. } => &AwsSetup::new(
            &config,
            tenant,
            aws::AwsAccess::of(&config, tenant).profiles()?,
        )?,
        Command::Aws {
            profile, role_arn, ..
        } => {
            let profile = aws::AwsAccess::of(&config, tenant)
                .profile(profile.as_deref(), role_arn.clone())?;
            &AwsSetup::new(&config, tenant, vec![profile])?
        }
    };

    let path = setup.path().display().to_string();
    if common.write {
        setup.write()?;
        output::success(t!("setup-written", path = path))?;
    } else {
        output::line(setup.text())?;
        output::note(t!("setup-printed", path = path));
    }
    for warning in setup.warnings() {
        output::message(Tone::Warning, warning);
    }
    setup.next_step().into_iter().for_each(output::note);
    Ok(())
}

fn undo(config: &Config, tool: &Command, common: &Common) -> anyhow::Result<()> {
    // An explicitly named tenant may already have been removed from the config.
    let tenant = match &common.tenant {
        Some(name) => name,
        None => &config.tenant(None)?.name,
    };
    let changed = match tool {
        Command::Kubectl { user, .. } => KubectlSetup::undo(tenant, user.as_deref()),
        Command::Git { .. } => GitSetup::undo(tenant),
        Command::Docker { .. } => DockerSetup::undo(config, tenant),
        Command::Aws { profile, .. } => AwsSetup::undo(tenant, profile.as_deref()),
    }?;
    if changed.is_empty() {
        config.tenant(Some(tenant))?;
        output::outcome(Tone::Absent, t!("setup-nothing-to-undo", tenant = tenant))?;
    }
    for path in changed {
        let path = path.display().to_string();
        output::success(t!("setup-undone", tenant = tenant, path = path))?;
    }
    Ok(())
}

/// Saves a git host or Docker registry from the flags to the config. Prompts for one if the tenant has none.
fn save_host_or_registry(config: Config, tool: &Command, common: &Common) -> Result<Config> {
    let tenant = config.tenant(common.tenant.as_deref())?;
    let title = t!("setup-ask-title", tenant = &tenant.name);
    let (key, mut listed, new): (_, Vec<_>, _) = match tool {
        Command::Git { host, .. } => {
            let hosts = &tenant.git.hosts;
            let new = if host.is_none() && hosts.is_empty() {
                let (label, help) = (t!("setup-ask-git"), t!("setup-ask-git-help"));
                ask::line(&config, title, label, help, git_host)?
            } else {
                host.clone()
            };
            let listed = hosts.iter().map(ServerUrl::as_str);
            ("git.hosts", listed.collect(), new)
        }
        Command::Docker { registry: flag, .. } => {
            let registries = &tenant.docker.registries;
            let new = if flag.is_none() && registries.is_empty() {
                let (label, help) = (t!("setup-ask-docker"), t!("setup-ask-docker-help"));
                ask::line(&config, title, label, help, registry)?
            } else {
                flag.clone()
            };
            let listed = registries.iter().map(Registry::as_str);
            ("docker.registries", listed.collect(), new)
        }
        _ => return Ok(config),
    };
    let Some(new) = new.filter(|new| !listed.contains(&new.as_str())) else {
        return Ok(config);
    };
    listed.push(&new);
    let settings = [(key, listed.into_iter().collect())];
    let saved = config.with_tenant(&tenant.name, &settings)?.write()?;
    let path = saved.path.display().to_string();
    output::note(t!("setup-saved", value = &new, key = key, path = path));
    Ok(saved)
}

/// Parses a git server's address, with or without a scheme. A repository URL is reduced to its origin.
fn git_host(typed: &str) -> Result<String, String> {
    if typed.starts_with("git@") || typed.starts_with("ssh://") {
        return Err("git uses keys for SSH remotes; give the server's https address".into());
    }
    let url = ServerUrl::parse(&with_scheme(typed.trim()))?;
    Ok(if url.path().ends_with(".git") {
        url.origin().ascii_serialization()
    } else {
        url.to_string()
    })
}

fn registry(typed: &str) -> Result<String, String> {
    Registry::try_from(typed.to_owned()).map(|registry| registry.as_str().to_owned())
}
