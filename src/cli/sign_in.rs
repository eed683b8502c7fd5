//! The options shared by every command that signs in, and the UI that they select.

use std::path::PathBuf;

use url::Url;

use super::ask;
use super::hints;
use super::stdin;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::text::{Text, strip_quotes};
use crate::config::{Config, TenantConfig};
use crate::flow::{LoginMethod, Ui};
use crate::session::{LoginOptions, StoredRecord};
use crate::ui;
use crate::ui::script::Answers;

// How to sign in. The default is a form on the terminal, or `[answers]` if there is no terminal. This is not
// a doc comment, because clap would use it as the summary of each command with these options.
#[derive(Debug, Default, clap::Args)]
pub(crate) struct Options {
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
    /// Sign in with forms in the terminal; for `oidc`, through the server's own pages
    #[arg(long, conflicts_with_all = ["browser", "device"])]
    pub terminal: bool,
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

impl Options {
    /// Converts the flags to [`LoginOptions`], reading the password or link from stdin if requested.
    pub(crate) async fn for_login(&self) -> Result<LoginOptions> {
        // Reject an obvious password in `--set` before sending any request. `Answers` catches other field
        // names later.
        let names_password = |key: &str| {
            let name = key.rsplit('.').next();
            name.is_some_and(|name| matches!(name, "password" | "new-password"))
        };
        if let Some((key, _)) = self.set.iter().find(|(key, _)| names_password(key)) {
            return Err(Answers::password_in_arguments(key));
        }
        let password = if self.password_stdin {
            Some(stdin::line("--password-stdin", &t!("password")).await?)
        } else {
            None
        };
        let link = match &self.link {
            Some(argument) => Some(link(argument).await?),
            None => None,
        };
        let methods = [
            (self.terminal, LoginMethod::Terminal),
            (self.browser, LoginMethod::Browser),
            (self.device, LoginMethod::Device),
        ];
        Ok(LoginOptions {
            method: methods
                .into_iter()
                .find_map(|(is_set, method)| is_set.then_some(method)),
            answers: self.set.clone(),
            password,
            link,
            fresh: self.fresh,
            register: self.register,
            may_browse: self.browser || !self.no_input,
            record: self.record.clone(),
        })
    }

    /// Opens the interactive UI. Returns `None` if prompting is impossible or not allowed.
    pub(crate) fn open_ui(
        &mut self,
        config: &Config,
        tenant: &TenantConfig,
    ) -> Result<Option<Box<dyn Ui>>> {
        let names_method = self.terminal || self.browser || self.device;
        if self.no_input || (tenant.is_machine() && !names_method) {
            return Ok(None);
        }
        ui::open(ui::Setup {
            host: tenant.host().into(),
            themes: [&config.theme, &tenant.theme],
            style: ask::style(self.plain),
            asides: self.asides.take(),
        })
    }
}

/// Signs in and stores the tokens.
pub(crate) async fn sign_in(
    config: &Config,
    tenant: &TenantConfig,
    mut options: Options,
) -> Result<StoredRecord> {
    let client = config.client(tenant, !options.no_input)?;
    let login = options.for_login().await?;
    let mut ui = options.open_ui(config, tenant)?;
    let stored = client.login_with(borrow(&mut ui), login).await;
    stored.map_err(|error| hints::name_tenant(error, config, tenant))
}

pub(crate) fn borrow(ui: &mut Option<Box<dyn Ui>>) -> Option<&mut dyn Ui> {
    Some(ui.as_mut()?.as_mut())
}

/// Formats one sentence with the user, the host and the store that holds the tokens.
pub(crate) fn summary(tenant: &TenantConfig, stored: &StoredRecord) -> Text {
    t!(
        "signed-in-and-saved",
        host = tenant.host(),
        user = stored.record.user.as_deref().unwrap_or("?"),
        store = stored.store.describe()
    )
}

async fn link(argument: &str) -> Result<Url> {
    let text = if argument == "-" {
        stdin::line("--link -", &t!("paste-link")).await?
    } else {
        argument.into()
    };
    Url::parse(strip_quotes(text.expose()))
        .map_err(|_| Error::usage(phrase!("error-link-unknown")).hint(phrase!("hint-open-link")))
}
