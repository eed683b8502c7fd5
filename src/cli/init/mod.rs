//! `authtui init`: adds a tenant to the config, interactively or from flags.
//!
//! `proposal` detects the server at an address and holds the unsaved tenant. `wizard` prompts for what the
//! flags leave out. `verify` tests the tenant against the server and adds any settings it needs. This file
//! runs those steps, saves the result and offers to sign in.

mod proposal;
mod verify;
mod wizard;

use std::path::PathBuf;

use self::proposal::Proposal;
use self::wizard::Wizard;
use super::{Global, block_on, import, obtain, output, sign_in, stdin, summary};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{phrase, t};
use crate::config::Config;
use crate::integration::Invocation;
use crate::provider::{self, ProviderInfo};
use crate::store::secrets;

#[derive(Debug, Default, clap::Args)]
pub(crate) struct Args {
    /// Any address of the tenant: its sign-in page, issuer, discovery document or admin console
    url: Option<String>,
    /// The client id from your administrator
    #[arg(long, value_name = "ID")]
    client_id: Option<String>,
    /// okta, strivacity, wso2, oracle, oidc or saml [default: worked out from the address]
    #[arg(long, value_parser = provider::named)]
    provider: Option<&'static ProviderInfo>,
    /// What to call the tenant [default: taken from the address]
    #[arg(long)]
    name: Option<String>,
    /// The certificate of a private CA, in PEM
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
    /// The redirect URI that the administrator registered, if it is not the usual one
    #[arg(long, value_name = "URI")]
    redirect_uri: Option<String>,
    /// The scopes to ask for, separated by spaces
    #[arg(long)]
    scopes: Option<String>,
    /// Read the client secret from the first line of stdin, and keep it in the token store
    #[arg(long)]
    client_secret_stdin: bool,
    /// Save the tenant without trying its client at the server
    #[arg(long)]
    no_check: bool,
    /// Make tenants and AWS profiles from saml2aws, gimme-aws-creds and okta-aws-cli
    #[arg(long, conflicts_with_all = ["url", "client_id", "provider", "name"])]
    import: bool,
    /// Ask line by line, with no escape codes [env: AUTHTUI_PLAIN]
    #[arg(long)]
    plain: bool,
    /// Never ask, and do not offer to sign in
    #[arg(long)]
    no_input: bool,
}

pub(crate) fn run(global: &Global, args: Args) -> anyhow::Result<()> {
    let config = global.config_or_new()?;
    let options = sign_in::Options {
        plain: args.plain,
        ..sign_in::Options::default()
    };
    block_on(|| add_tenant(&config, args, options))
}

/// Runs `init` on behalf of `login`, when the config has no tenants and there is a terminal.
pub(crate) fn before_first_login(
    config: &Config,
    name: Option<String>,
    options: sign_in::Options,
) -> anyhow::Result<()> {
    let args = Args {
        name,
        plain: options.plain,
        ..Args::default()
    };
    block_on(|| add_tenant(config, args, options))
}

async fn add_tenant(config: &Config, args: Args, options: sign_in::Options) -> anyhow::Result<()> {
    let wizard = Wizard::new(config, args.plain);
    let may_ask = !args.no_input && wizard.is_possible()?;
    if args.import || (args.url.is_none() && wizard.wants_import(may_ask).await?) {
        return import::run(config);
    }
    let secret = if args.client_secret_stdin {
        Some(stdin::line("--client-secret-stdin", &t!("secret-value")).await?)
    } else {
        None
    };

    let found = match (&args.url, may_ask) {
        (_, true) => wizard.address(&args).await?,
        (Some(url), false) => proposal::locate(url, args.provider, args.ca_file.clone()).await?,
        (None, false) => return Err(missing("URL").into()),
    };
    if let Some(detection_error) = &found.detection_error {
        output::note(t!("init-unchecked", reason = detection_error.message()));
    }
    let proposal = Proposal::new(found, &args, secret);
    let is_oauth = proposal.server.provider.is_oauth;
    let proposal = if may_ask && is_oauth {
        wizard.client(proposal).await?
    } else {
        output::note(proposal.instructions());
        if proposal.lacks_client_id() {
            return Err(missing("--client-id").into());
        }
        verify::verify(&proposal, config)
            .await
            .map_err(with_not_saved_hint)?
    };
    proposal.notes.iter().for_each(output::note);

    let replaced = config.tenants.get(&proposal.name(config)?);
    let (name, config) = save(&proposal, config, may_ask)?;
    if let Some(old) = replaced.map(|old| old.provider.identity().client_id)
        && old != proposal.client_id
    {
        output::note(t!("init-client-replaced", name = &name, old = old));
    }
    let tenant = config.tenant(Some(&name))?;
    output::success(t!(
        "init-saved",
        name = &name,
        path = config.path.display().to_string()
    ))?;
    if may_ask && wizard.wants_sign_in(tenant).await? {
        let stored = sign_in::sign_in(&config, tenant, options).await?;
        summary::print(tenant, &stored)?;
        summary::suggest_next_steps(&config, tenant, &stored);
        return Ok(());
    }
    output::note(obtain::login_hint(&config, tenant).to_text());
    if !is_oauth {
        let command = Invocation::new(&config, &["setup", "aws", &name, "--all", "--write"]);
        output::note(t!("init-saml-next", command = command.for_shell()));
    }
    Ok(())
}

/// Stores the client secret, then writes the config. Returns the tenant's name and the updated config.
fn save(proposal: &Proposal, config: &Config, may_ask: bool) -> Result<(String, Config)> {
    let name = proposal.name(config)?;
    let secret_name = proposal::secret_name(&name);
    let edited = config.with_tenant(&name, &proposal.settings(&secret_name))?;
    if let Some(secret) = &proposal.secret {
        let store = config.store(true)?;
        if may_ask {
            store.offer_encryption()?;
        }
        let store = store.save(&secret_name, &secrets::NamedSecret(secret.clone()))?;
        output::note(t!("init-secret-saved", store = store.describe()));
    }
    Ok((name, edited.write()?))
}

/// Adds a hint to a server's refusal, saying that nothing was saved and how to skip the check.
fn with_not_saved_hint(error: Error) -> Error {
    match error.kind {
        ErrorKind::Refused => error.add_hint(phrase!("init-not-saved")),
        _ => error,
    }
}

fn missing(what: &str) -> Error {
    Error::needs_input(phrase!("init-missing", what = what)).hint(phrase!("init-flags"))
}
