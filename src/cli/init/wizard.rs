//! The interactive part of `init`: forms for the server's address and the OAuth client.
//!
//! The forms are ordinary `Screen`s, so they work in both the drawn and the plain UI. When an answer fails
//! its check, the form is shown again with the error.

use std::path::PathBuf;

use super::Args;
use super::proposal::{self, DetectedServer, Proposal};
use super::verify::verify;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;
use crate::cli::ask;
use crate::cli::import;
use crate::config::{Config, TenantConfig};
use crate::flow::{self, Intent, ScreenChange, Ui};
use crate::form::{
    Answer, ButtonAction, ButtonStyle, Choice, Draft, Field, Form, Kind, Message, Path, Purpose,
    Screen,
};
use crate::http;
use crate::provider;
use crate::ui;

pub(crate) struct Wizard<'a> {
    config: &'a Config,
    plain: bool,
}

impl<'a> Wizard<'a> {
    pub(crate) fn new(config: &'a Config, plain: bool) -> Self {
        Self { config, plain }
    }

    pub(crate) fn is_possible(&self) -> Result<bool> {
        Ok(self.open(String::new())?.is_some())
    }

    /// Offers to import other tools' accounts, if there are any. Unless `may_ask`, it only mentions them.
    pub(crate) async fn wants_import(&self, may_ask: bool) -> Result<bool> {
        match import::pending(self.config).as_slice() {
            [] => Ok(false),
            sources if may_ask => {
                import::offer(self.terminal(String::new())?.as_mut(), sources).await
            }
            sources => {
                import::mention(sources);
                Ok(false)
            }
        }
    }

    /// Prompts for an address until a server is found there. An address from the command line is tried first.
    pub(crate) async fn address(&self, args: &Args) -> Result<DetectedServer> {
        let mut failure = None;
        if let Some(url) = &args.url {
            match proposal::locate(url, args.provider, args.ca_file.clone()).await {
                Ok(found) => return Ok(found),
                Err(error) => failure = Some(error),
            }
        }
        let mut ui = self.terminal(String::new())?;
        let mut pasted = args.url.clone().unwrap_or_default();
        loop {
            let mut draft = Draft::new(address_screen(&pasted, failure.as_ref()))?;
            let answers = answers(ui.as_mut(), &mut draft, ScreenChange::First).await?;
            let answer = |key| answers.expose().str_at(key);
            answer("url").unwrap_or_default().clone_into(&mut pasted);
            let provider = answer("provider").and_then(|word| provider::named(word).ok());
            let ca_file = answer("ca_file")
                .map(PathBuf::from)
                .or_else(|| args.ca_file.clone());
            let search = proposal::locate(&pasted, provider.or(args.provider), ca_file);
            match flow::while_busy(ui.as_mut(), search).await {
                Err(error) if error.kind != ErrorKind::Cancelled && ui.is_attended() => {
                    failure = Some(error)
                }
                outcome => return outcome,
            }
        }
    }

    /// Prompts for the client id and any secret until the server accepts them. Values from the command line
    /// are tried first.
    pub(crate) async fn client(&self, mut proposal: Proposal) -> Result<Proposal> {
        let mut ui = self.terminal(http::host(&proposal.server.url))?;
        let suggested = proposal.suggested_name(self.config);
        let mut failure = None;
        if proposal.is_complete() {
            failure = match flow::while_busy(ui.as_mut(), verify(&proposal, self.config)).await {
                Err(error) if error.kind == ErrorKind::Refused && ui.is_attended() => Some(error),
                outcome => {
                    ui.suspend();
                    super::output::note(proposal.headline());
                    return outcome.map_err(super::with_not_saved_hint);
                }
            };
        }
        let mut change = ScreenChange::First;
        loop {
            let name = proposal.name.as_ref().unwrap_or(&suggested);
            let mut draft = Draft::new(client_screen(&proposal, name, failure.as_ref()))?;
            let answers = answers(ui.as_mut(), &mut draft, change)
                .await
                .inspect_err(|_| {
                    // A user who quits to ask an administrator for a client id needs the instructions to stay
                    // on the screen.
                    ui.suspend();
                    super::output::note(proposal.instructions());
                })?;
            let answer = |key| answers.expose().str_at(key).map(str::trim);
            proposal.client_id = answer("client_id").unwrap_or_default().to_owned();
            proposal.secret = answer("client_secret")
                .map(Into::into)
                .or(proposal.secret.take());
            proposal.name = answer("name")
                .filter(|name| *name != suggested)
                .map(str::to_owned);
            let outcome = match proposal.name(self.config) {
                Ok(_) => flow::while_busy(ui.as_mut(), verify(&proposal, self.config)).await,
                Err(taken) => Err(Error::usage(taken.message())),
            };
            failure = match outcome {
                Err(error) if error.kind != ErrorKind::Cancelled && ui.is_attended() => Some(error),
                outcome => return outcome.map_err(super::with_not_saved_hint),
            };
            change = ScreenChange::Again;
        }
    }

    /// Asks whether to sign in now. The tenant is already saved, so cancelling counts as "no" and is not an
    /// error.
    pub(crate) async fn wants_sign_in(&self, tenant: &TenantConfig) -> Result<bool> {
        let later = Field::button(t!("init-later"), ButtonStyle::Button, ButtonAction::Close);
        let form = Form::new("sign-in", Purpose::Main)
            .with(Field::submit(t!("sign-in")))
            .with(later);
        let mut draft = Draft::new(Screen::new(t!("init-sign-in-now")).with(form))?;
        match flow::ask(
            self.terminal(tenant.host())?.as_mut(),
            &mut draft,
            ScreenChange::First,
        )
        .await
        {
            Ok(Intent::Press(button)) => {
                Ok(draft.field(button).and_then(Field::action) == Some(&ButtonAction::Submit))
            }
            Err(error) if error.kind != ErrorKind::Cancelled => Err(error),
            _ => Ok(false),
        }
    }

    fn terminal(&self, host: String) -> Result<Box<dyn Ui>> {
        self.open(host)?.ok_or_else(Error::cancelled)
    }

    fn open(&self, host: String) -> Result<Option<Box<dyn Ui>>> {
        ui::open(ui::Setup {
            host: host.into(),
            themes: [&self.config.theme; 2],
            style: ask::style(self.plain),
            asides: None,
        })
    }
}

async fn answers(ui: &mut dyn Ui, draft: &mut Draft, change: ScreenChange) -> Result<SecretJson> {
    match flow::ask(ui, draft, change).await? {
        Intent::Press(button) => Ok(draft.submission(button.form, Some(button))?.body),
        Intent::Back => Err(Error::cancelled()),
    }
}

/// Builds the address form. After a failure it adds a provider selector and, for a network error, a CA file
/// field.
fn address_screen(pasted: &str, failure: Option<&Error>) -> Screen {
    let mut url = input("url", t!("init-url")).preset(pasted).required();
    url.help = failure.is_none().then(|| t!("init-url-help"));
    url.messages
        .extend(failure.map(|failure| Message::error(failure.paragraph())));
    let mut form = Form::new("address", Purpose::Main).with(url);
    if let Some(failure) = failure {
        let known = provider::ALL
            .iter()
            .map(|info| Choice::new(info.name, info.title.into()));
        let choices = [Choice::new("", t!("init-detect"))]
            .into_iter()
            .chain(known)
            .collect();
        form.push(
            Field::select(Path::dotted("provider"), t!("init-provider"), choices)
                .preset(Answer::Chosen(vec![0])),
        );
        if failure.kind == ErrorKind::Network {
            form.push(input("ca_file", t!("init-ca-file")));
        }
    }
    Screen::new(t!("init-title")).with(form.with(Field::submit(t!("continue"))))
}

/// Builds the client form. After a refusal it also asks for a secret, because servers report a missing secret
/// and a wrong client id in the same way.
fn client_screen(proposal: &Proposal, name: &str, failure: Option<&Error>) -> Screen {
    let was_refused = failure.is_some_and(|failure| failure.kind == ErrorKind::Refused);
    let mut client_id = input("client_id", t!("init-client-id"))
        .preset(proposal.client_id.as_str())
        .required();
    let mut name = input("name", t!("init-name")).preset(name);
    let is_about_name = failure.is_some_and(|failure| failure.kind == ErrorKind::Usage);
    let blamed = if is_about_name {
        &mut name
    } else {
        &mut client_id
    };
    blamed
        .messages
        .extend(failure.map(|failure| Message::error(failure.paragraph())));
    let mut form = Form::new("client", Purpose::Main)
        .with(Field::text(proposal.headline()))
        .with(Field::text(proposal.admin_steps()))
        .with(client_id);
    if proposal.lacks_secret() || was_refused {
        let secret = Field::new(
            Path::dotted("client_secret"),
            t!("init-client-secret"),
            Kind::Password { meter: false },
        );
        let secret = secret.help(t!("init-client-secret-help"));
        form.push(if proposal.lacks_secret() {
            secret.required()
        } else {
            secret
        });
    }
    form.push(name);
    Screen::new(t!("init-title")).with(form.with(Field::submit(t!("init-save"))))
}

fn input(key: &str, label: Text) -> Field {
    Field::new(Path::dotted(key), label, Kind::Input)
}
