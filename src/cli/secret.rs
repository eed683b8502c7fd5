//! `authtui secret`: stores and deletes the values that the config refers to as `{ keyring = "NAME" }`.

use std::io::{self, IsTerminal as _};

use super::ask;
use super::{Global, output, run_async, stdin};
use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::config::Config;
use crate::flow::{self, Intent, ScreenChange};
use crate::form::{Draft, Field, FieldId, Form, Kind, Path, Purpose, Screen};
use crate::store::secrets::NamedSecret;
use crate::ui;

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Store a value, typed at the terminal or piped to stdin
    Set(Args),
    /// Delete a value
    Remove(Args),
}

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// What the config calls it
    #[arg(value_parser = name)]
    name: String,
}

pub(crate) fn run(global: &Global, command: &Command) -> anyhow::Result<()> {
    let config = global.config()?;
    let store = config.store(true)?;
    let outcome = match command {
        Command::Set(Args { name }) => {
            if io::stdin().is_terminal() {
                store.offer_encryption()?;
            }
            let store = store.opened_for_saving()?;
            store.check()?;
            let value = if io::stdin().is_terminal() {
                run_async(|| prompt_for_value(&config, name))?
            } else {
                stdin::all("secret set")?
            };
            let store = store.save(name, &NamedSecret(value))?;
            t!("secret-saved", name = name, store = store.describe())
        }
        Command::Remove(Args { name }) if store.remove::<NamedSecret>(name)? => {
            t!("secret-removed", name = name)
        }
        Command::Remove(Args { name }) => t!("error-no-secret", name = name),
    };
    Ok(output::success(outcome)?)
}

/// Parses a secret's name, trimming it as the config does.
fn name(argument: &str) -> Result<String, &'static str> {
    match argument.trim() {
        "" => Err("the name is empty"),
        name => Ok(name.to_owned()),
    }
}

async fn prompt_for_value(config: &Config, name: &str) -> Result<Secret> {
    let setup = ui::Setup {
        host: Text::default(),
        themes: [&config.theme; 2],
        style: ask::style(false),
        asides: None,
    };
    let mut ui = ui::open(setup)?.ok_or_else(|| stdin::empty("secret set"))?;
    let masked = Kind::Password { meter: false };
    let mut form = Form::new("secret", Purpose::Main);
    let field = form.push(Field::new(Path::key("value"), t!("secret-value"), masked).required());
    let mut screen = Screen::new(Text::line(name));
    let form = screen.push(form.with(Field::submit(t!("continue"))));
    let mut draft = Draft::new(screen)?;
    match flow::ask(ui.as_mut(), &mut draft, ScreenChange::First).await? {
        Intent::Press(_) => Ok(draft.answer(FieldId { form, field }).text().into()),
        Intent::Back => Err(Error::cancelled()),
    }
}
