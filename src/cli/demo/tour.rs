//! The default `authtui demo`: runs the demo server and signs in to it, in one process.

use anyhow::Context as _;
use tokio::sync::mpsc::{self, UnboundedReceiver, UnboundedSender};

use super::accounts;
use crate::base::file;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::base::word::Word as _;
use crate::cli::ask;
use crate::cli::{Global, block_on, output, sign_in, summary};
use crate::config::{Config, TenantConfig};
use crate::demo::{self, Options, Server};
use crate::flow::Memory;
use crate::form::Role;
use crate::integration::Invocation;
use crate::provider::{self, ProviderInfo};
use crate::session::{AuthenticatorKind, Client};
use crate::store::Store;
use crate::ui;

#[derive(Debug, clap::Args)]
#[group(id = "tour")]
pub(crate) struct Args {
    /// okta, strivacity, wso2, oracle or oidc
    #[arg(default_value = "okta", value_parser = provider::named)]
    provider: &'static ProviderInfo,
    /// Where passkeys live: usb or keyring
    #[arg(long, value_name = "KIND", default_value = "usb", value_parser = AuthenticatorKind::from_word)]
    authenticator: AuthenticatorKind,
    #[command(flatten)]
    options: sign_in::Options,
}

pub(crate) fn run(global: &Global, mut args: Args) -> anyhow::Result<()> {
    // Use the user's language, theme and store. A broken config must not stop the demo, so fall back to the
    // defaults.
    let own = global
        .config()
        .or_else(|_| Config::default().with_environment())?;
    block_on(async || {
        // A WebAuthn relying party id cannot be an IP address, so passkeys need `localhost`.
        let (server, messages) = Server::bind(Options {
            localhost: true,
            ..Options::default()
        })
        .await
        .context("The built-in server did not start")?;
        let kept = file::state_folder().map(|folder| folder.join("demo.toml"));
        let path = kept.as_ref().cloned().unwrap_or_default();
        let config = Config {
            tenants: Config::parse(&server.config(), &path)?.tenants,
            path,
            ..own
        };
        let mut tenant = config.tenant(Some(args.provider.name))?.clone();
        tenant.tenant.authenticator = args.authenticator;
        tenant.tenant.login = Some(crate::flow::LoginMethod::Terminal);
        // This file lets `status` and `token` find the demo's login. The demo works without it.
        let _ = kept.and_then(|path| file::write_private(&path, server.config().as_bytes()));

        let (to_form, asides) = mpsc::unbounded_channel();
        tokio::spawn(forward(messages, to_form.clone()));
        args.options.asides = Some(asides);
        tokio::select! {
            outcome = server.run() => outcome.context("The built-in server stopped"),
            outcome = sign_in(&config, &tenant, args, &to_form) => outcome,
        }
    })
}

async fn sign_in(
    config: &Config,
    tenant: &TenantConfig,
    args: Args,
    to_form: &UnboundedSender<Text>,
) -> anyhow::Result<()> {
    let (provider, mut options) = (args.provider, args.options);
    // The demo must run even if no store is available, for example with no home directory.
    let scratch = tempfile::tempdir();
    let (client, checked) = match (config.client(tenant, !options.no_input), &scratch) {
        (Ok(client), _) => (client.clone(), client.with_checked_store().await),
        (Err(error), Ok(folder)) => (
            Client::new(tenant.tenant.clone(), Store::in_folder(folder)),
            Err(error),
        ),
        (Err(error), Err(_)) => return Err(error.into()),
    };
    let is_drawn = !options.no_input && ui::can_draw(ask::style(options.plain));
    if !is_drawn {
        let (list, suggestion) = (accounts::list(provider), accounts::suggestion(provider));
        output::note(format!("{list}\n{suggestion}\n"));
    }
    let mut login = options.for_login().await?;
    let mut ui = options.open_ui(config, tenant)?;
    if let Some(ui) = ui.as_deref_mut().filter(|_| is_drawn) {
        let hint = if asks_for_username(&options) {
            let username = accounts::pick(ui, provider).await?;
            login
                .answers
                .push((Role::Username.name().to_owned(), username));
            t!("demo-password", password = demo::PASSWORD)
        } else {
            accounts::suggestion(provider)
        };
        // This cannot fail: the open form holds the receiver.
        let _ = to_form.send(hint);
    }
    // Each run uses a new port, so nothing is worth remembering for the next login.
    let mut credential = client
        .authenticate(sign_in::borrow(&mut ui), login, &Memory::default())
        .await?;
    drop(ui);
    let user = credential.user_mut().clone().unwrap_or_default();
    let saved = async { checked?.stored_login().save(credential).await };
    match saved.await {
        Ok((stored, _)) => {
            summary::print(tenant, &stored)?;
            let command = Invocation::new(config, &["token", &tenant.name]);
            output::note(t!("demo-token", command = command.for_person()));
        }
        Err(error) => {
            output::success(t!("signed-in-as", host = tenant.host(), user = user))?;
            output::note(t!("demo-not-kept", reason = error.paragraph()));
        }
    }
    output::note(t!("demo-next"));
    Ok(())
}

/// Returns true if the login starts by asking for a username that the flags do not supply.
fn asks_for_username(options: &sign_in::Options) -> bool {
    let is_in_browser = options.browser || options.device;
    let is_scripted = !options.set.is_empty() || options.password_stdin;
    !(is_in_browser || is_scripted || options.register || options.link.is_some())
}

/// Forwards the server's simulated emails and hints to the form.
async fn forward(mut messages: UnboundedReceiver<String>, to_form: UnboundedSender<Text>) {
    while let Some(message) = messages.recv().await
        && to_form.send(Text::line(&message)).is_ok()
    {}
}
