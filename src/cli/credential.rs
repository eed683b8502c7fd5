//! `authtui credential`: the credential helpers for git, Docker and the AWS tools.

use std::io;

use zeroize::Zeroizing;

use super::exit::SilentExit;
use super::obtain::{self, Need};
use super::{Global, aws, output};
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};
use crate::integration::{docker, git};

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// git's credential helper
    #[command(override_usage = "authtui credential git [TENANT] <ACTION>")]
    Git {
        /// get, store, erase or capability. With no tenant before it, git.hosts picks one
        #[arg(required = true, value_name = "ACTION")]
        words: Vec<String>,
    },
    /// Docker's credential helper, also run as docker-credential-authtui
    Docker { action: DockerAction },
    /// AWS's credential_process
    Aws {
        #[command(flatten)]
        target: aws::TenantOptions,
        #[command(flatten)]
        keys: aws::KeyOptions,
    },
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(crate) enum DockerAction {
    Get,
    Store,
    Erase,
    List,
    Version,
}

pub(crate) fn run(global: &Global, tool: &Command) -> anyhow::Result<()> {
    match tool {
        Command::Git { words } => match words.as_slice() {
            [action] => git(global, None, action),
            [tenant, action] => git(global, Some(tenant), action),
            _ => Err(Error::usage("Expected `credential git [TENANT] ACTION`.").into()),
        },
        // Docker's protocol expects the error message on stdout, and exit status 1 for every failure.
        Command::Docker { action } => docker(global, *action).or_else(|error| {
            let message = error.downcast_ref().map(Error::paragraph);
            output::line(message.unwrap_or_else(|| error.to_string().into()))?;
            Err(SilentExit(1).into())
        }),
        Command::Aws { target, keys } => aws::credential_process(global, target, keys),
    }
}

fn git(global: &Global, named: Option<&str>, action: &str) -> anyhow::Result<()> {
    if action == "capability" {
        return Ok(output::line(git::CAPABILITIES)?);
    }
    let request = git::GitRequest::read(io::stdin().lock())?;
    match action {
        "get" => match git_get(global, named, &request) {
            Ok(None) => {}
            Ok(Some(answer)) => output::line(answer.expose())?,
            Err(error) => {
                output::line(git::QUIT)?;
                return Err(error.into());
            }
        },
        "erase" => git_erase(global, named, &request)?,
        // `store` has nothing to do, and helpers must ignore unknown actions.
        _ => {}
    }
    Ok(())
}

fn git_get(
    global: &Global,
    named: Option<&str>,
    request: &git::GitRequest,
) -> Result<Option<Secret>> {
    let config = global.config()?;
    let Some(tenant) = git_tenant(&config, named, request)? else {
        return Ok(None);
    };
    let need = Need {
        may_ask: git::may_prompt(),
        ..Need::of(tenant.git.token)
    };
    let token = obtain::token(&config, tenant, need)?;
    request.answer(tenant, &token).map(Some)
}

fn git_erase(global: &Global, named: Option<&str>, request: &git::GitRequest) -> Result<()> {
    let config = global.config()?;
    let Some(tenant) = git_tenant(&config, named, request)? else {
        return Ok(());
    };
    config
        .client(tenant, false)?
        .stored_login()
        .discard(tenant.git.token, request.secret.as_ref())
}

fn git_tenant<'a>(
    config: &'a Config,
    named: Option<&str>,
    request: &git::GitRequest,
) -> Result<Option<&'a TenantConfig>> {
    if named.is_some() {
        let tenant = config.tenant(named)?;
        return Ok(request.match_length(tenant).map(|_| tenant));
    }
    let closest = config
        .tenants
        .values()
        .filter_map(|tenant| request.match_length(tenant))
        .max();
    let serves =
        |tenant: &TenantConfig| closest.is_some() && request.match_length(tenant) == closest;
    tenant_for_address(config, &request.address(), serves)
}

fn docker(global: &Global, action: DockerAction) -> anyhow::Result<()> {
    let config = global.config()?;
    let input = || {
        file::read_bounded(io::stdin())
            .and_then(|bytes| file::decode(&Zeroizing::new(bytes)).map(Zeroizing::new))
    };
    let tenant_of = |request: &docker::DockerRequest| {
        tenant_for_address(&config, &request.address, |tenant| request.is_for(tenant))
    };
    match action {
        DockerAction::Get => {
            let request = docker::DockerRequest::for_address(&input()?);
            let tenant = tenant_of(&request)?.ok_or_else(|| Error::other(docker::NOT_FOUND))?;
            let token = obtain::token(&config, tenant, Need::of(tenant.docker.token))?;
            output::json_line(&request.answer(tenant, &token))?;
        }
        // `docker login` sends back the token that `get` returned, so there is nothing to save. For any other
        // registry, fail rather than silently drop the credentials.
        DockerAction::Store => {
            let request = docker::DockerRequest::for_credentials(&input()?);
            if tenant_of(&request)?.is_none() {
                let registry = Text::line(&request.address);
                return Err(
                    Error::usage(phrase!("error-docker-store", registry = registry)).into(),
                );
            }
        }
        DockerAction::Erase => {
            if let Some(tenant) = tenant_of(&docker::DockerRequest::for_address(&input()?))? {
                config
                    .client(tenant, false)?
                    .stored_login()
                    .discard(tenant.docker.token, None)?;
            }
        }
        DockerAction::List => output::json_line(&docker::list(config.tenants.values()))?,
        DockerAction::Version => {
            output::line(format_args!(
                "{} {}",
                docker::PROGRAM,
                env!("CARGO_PKG_VERSION")
            ))?;
        }
    }
    Ok(())
}

/// Finds the tenant that serves an address. If several do, the default tenant must be one of them and is
/// chosen.
fn tenant_for_address<'a>(
    config: &'a Config,
    address: &str,
    serves: impl Fn(&TenantConfig) -> bool,
) -> Result<Option<&'a TenantConfig>> {
    let tenants: Vec<_> = config
        .tenants
        .values()
        .filter(|tenant| serves(tenant))
        .collect();
    if tenants.len() < 2 {
        return Ok(tenants.first().copied());
    }
    let default = config.tenant(None).ok().filter(|tenant| serves(tenant));
    default.map(Some).ok_or_else(|| {
        let names = Vec::from_iter(tenants.iter().map(|tenant| tenant.name.as_str())).join(", ");
        Error::usage(phrase!(
            "error-several-tenants",
            address = address,
            tenants = names
        ))
        .hint(phrase!("hint-several-tenants"))
    })
}
