//! Running a login, for every command that may need one: picks the journey and the front end.

use std::path::PathBuf;
use std::rc::Rc;

use url::Url;

use super::{output, stdin};
use crate::config::{self, Config, ProviderName, Tenant};
use crate::error::{Error, Result};
use crate::flow::{self, Flow, Journey, Memory, Ui};
use crate::form::Role;
use crate::i18n::t;
use crate::oauth::Tokens;
use crate::provider::oidc::{BrowserJourney, DeviceJourney};
use crate::provider::{self, Context};
use crate::record::Recorder;
use crate::text::{Text, unwrapped};
use crate::ui;
use crate::ui::script::{Answers, Prefill, Script};
use crate::vault::Vault;
use crate::webauthn::{self, Authenticator, Keyring};

// How to sign in. The default is a form on the terminal, or `[answers]` if there is none.
// As a doc comment, this would replace the summary of each command that takes these options.
#[derive(Debug, Default, clap::Args)]
pub struct Options {
    /// Ask line by line, with no escape codes; reads stdin if it is no terminal [env: AUTHTUI_PLAIN]
    #[arg(long)]
    pub plain: bool,
    /// Never ask: use only --set, --password-stdin and the config's answers
    #[arg(long)]
    pub no_input: bool,
    /// Answer a field, by role (username, otp, method) or dot path; not for passwords
    #[arg(long, value_name = "KEY=VALUE", value_parser = super::KeyValue)]
    pub set: Vec<(String, String)>,
    /// Read the password from the first line of stdin
    #[arg(long)]
    pub password_stdin: bool,
    /// Sign in with the browser
    #[arg(long, conflicts_with_all = ["device", "link"])]
    pub browser: bool,
    /// Sign in on another device, with a code
    #[arg(long, conflicts_with_all = ["register", "link"])]
    pub device: bool,
    /// Create an account
    #[arg(long, conflicts_with = "link")]
    pub register: bool,
    /// Follow a link from an activation or password reset email; - reads it from stdin
    #[arg(long, value_name = "URL")]
    pub link: Option<String>,
    /// Ask for the password even if the server would sign you straight in
    #[arg(long, visible_alias = "force")]
    pub fresh: bool,
    /// Save each reply here, without secrets or personal values, for `render` to draw
    #[arg(long, value_name = "DIR")]
    pub record: Option<PathBuf>,
    #[arg(skip)]
    pub asides: Option<tokio::sync::mpsc::UnboundedReceiver<Text>>,
}

/// Gets tokens. Checking the store before, and saving to it after, is left to the caller.
pub async fn sign_in(
    config: &Config,
    tenant: &Tenant,
    options: Options,
    memory: &Memory,
) -> Result<Tokens> {
    let recorder = options
        .record
        .as_deref()
        .map(|folder| Recorder::new(folder, provider::named(tenant.provider)));
    let recorder = recorder.transpose()?.map(Rc::new);
    let outcome = run(config, tenant, options, memory, recorder.clone()).await;
    if let Some(failure) = recorder.and_then(|recorder| recorder.failure()) {
        output::note(format_args!("warning: {failure}"));
    }
    outcome
}

async fn run(
    config: &Config,
    tenant: &Tenant,
    options: Options,
    memory: &Memory,
    recorder: Option<Rc<Recorder>>,
) -> Result<Tokens> {
    let answers = answers(tenant, &options).await?;
    let link = match &options.link {
        Some(argument) => Some(link(argument).await?),
        None => None,
    };
    let from_link = link.is_some();
    let context = Context {
        link,
        // Somebody who wants a new account must not be signed straight in to the old one.
        fresh: options.fresh || options.register,
        has_arguments: options.password_stdin || !options.set.is_empty(),
        ..Context::new(
            tenant,
            memory.clone(),
            recorder.clone().map(Recorder::observer),
        )?
    };
    let client = context.client.clone();

    let is_browser = options.browser || (tenant.provider == ProviderName::Oidc && !from_link);
    let browser = BrowserJourney::new(context.clone());
    let (journey, fallback): (Box<dyn Journey>, Option<Box<dyn Journey>>) = match options {
        Options { device: true, .. } => (Box::new(DeviceJourney::new(context)), None),
        Options { register: true, .. } if is_browser => (Box::new(browser.registering()), None),
        _ if is_browser => (Box::new(browser), None),
        _ => (
            provider::named(tenant.provider).journey(context)?,
            Some(Box::new(browser)),
        ),
    };

    let setup = ui::Setup {
        host: tenant.host().into(),
        themes: [&config.theme, &tenant.theme],
        plain: options.plain,
        asides: options.asides,
    };
    let person = if options.no_input {
        None
    } else {
        ui::open(setup)?
    };
    let may_browse = person.is_some() || options.browser || (is_browser && !options.no_input);
    let last = |role: Role| format!("{}/{}", role.name(), tenant.name);
    let mut ui: Box<dyn Ui> = match person {
        Some(ui) => {
            let roles = [Role::Username, Role::Method]
                .into_iter()
                .filter(|_| ui.is_attended() && !options.register);
            let suggestions = roles
                .filter_map(|role| Some((role, memory.device(&last(role))?)))
                .collect();
            Box::new(Prefill::new(ui, answers, suggestions))
        }
        None => Box::new(Script::new(answers)),
    };
    if let Some(recorder) = recorder {
        ui = recorder.watch(ui);
    }

    let options = flow::Options {
        fallback,
        may_browse,
        register: options.register && !is_browser,
        from_link,
        passkeys: passkeys(config, tenant, ui.is_attended())?,
    };
    let flow::Outcome {
        mut tokens,
        username,
        method,
    } = Flow::new(ui.as_mut(), &client, journey, options)
        .run()
        .await?;
    drop(ui);
    for (role, answer) in [(Role::Username, &username), (Role::Method, &method)] {
        if let Some(answer) = answer {
            memory.set_device(&last(role), answer.as_str().into());
        }
    }
    tokens.user = match tokens.user.take().or(username) {
        None => client
            .user_info(&tokens)
            .await
            .or_else(|| tokens.subject.as_deref().map(Text::line)),
        known => known,
    };
    Ok(tokens)
}

fn passkeys(config: &Config, tenant: &Tenant, is_attended: bool) -> Result<webauthn::Client> {
    let open = if is_attended {
        Vault::new
    } else {
        Vault::unattended
    };
    let authenticator = match tenant.authenticator {
        config::Authenticator::Usb => Authenticator::Usb,
        config::Authenticator::Keyring => {
            Authenticator::Keyring(Keyring::new(open(config)?).into())
        }
    };
    Ok(webauthn::Client::new(
        Url::clone(&tenant.url),
        authenticator,
    ))
}

async fn answers(tenant: &Tenant, options: &Options) -> Result<Answers> {
    // What is plainly a password is refused before any request. `Answers` catches other spellings.
    let names_password = |key: &str| {
        key.rsplit('.')
            .next()
            .is_some_and(|name| matches!(name, "password" | "new-password"))
    };
    if let Some((key, _)) = options.set.iter().find(|(key, _)| names_password(key)) {
        return Err(Answers::password_in_arguments(key));
    }
    let password = if options.password_stdin {
        Some(stdin::line("--password-stdin", &t!("password")).await?)
    } else {
        None
    };
    Ok(Answers::new(&options.set, password, &tenant.answers))
}

async fn link(argument: &str) -> Result<Url> {
    let text = if argument == "-" {
        stdin::line("--link -", &t!("paste-link")).await?
    } else {
        argument.into()
    };
    Url::parse(unwrapped(text.expose()))
        .map_err(|_| Error::usage(t!("error-link-unknown")).hint(t!("hint-open-link")))
}
