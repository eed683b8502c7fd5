//! `authtui secret`: keeps the values that the config names as `{ keyring = "NAME" }`.

use std::io::{self, IsTerminal as _};

use zeroize::Zeroizing;

use super::{Global, output, run_async};
use crate::config::Config;
use crate::error::{Error, Result};
use crate::flow::{self, Arrival, Intent};
use crate::form::{Draft, Field, FieldId, Form, Kind, Path, Purpose, Screen};
use crate::i18n::t;
use crate::secret::Secret;
use crate::text::Text;
use crate::vault::Vault;
use crate::vault::secrets::Named;
use crate::{file, ui};

#[derive(Debug, clap::Subcommand)]
pub enum Command {
    /// Store a value, typed at the terminal or piped to stdin
    Set(Args),
    /// Delete a value
    Remove(Args),
}

#[derive(Debug, clap::Args)]
pub struct Args {
    /// What the config calls it
    #[arg(value_parser = name)]
    name: String,
}

pub fn run(global: &Global, command: &Command) -> anyhow::Result<()> {
    let config = global.config()?;
    let vault = Vault::new(&config)?;
    let outcome = match command {
        Command::Set(Args { name }) => {
            vault.check()?;
            let value = if io::stdin().is_terminal() {
                run_async(|| typed(&config, name))?
            } else {
                piped()?
            };
            let store = vault.save(name, &Named(value))?;
            t!("secret-saved", name = name, store = store.describe())
        }
        Command::Remove(Args { name }) if vault.remove::<Named>(name)? => {
            t!("secret-removed", name = name)
        }
        Command::Remove(Args { name }) => t!("error-no-secret", name = name),
    };
    Ok(output::line(outcome)?)
}

/// Trimmed, as the config trims it.
fn name(argument: &str) -> Result<String, &'static str> {
    match argument.trim() {
        "" => Err("the name is empty"),
        name => Ok(name.to_owned()),
    }
}

async fn typed(config: &Config, name: &str) -> Result<Secret> {
    let setup = ui::Setup {
        host: Text::default(),
        themes: [&config.theme; 2],
        plain: false,
        asides: None,
    };
    let mut ui = ui::open(setup)?.ok_or_else(nothing_given)?;
    let masked = Kind::Password { meter: false };
    let mut form = Form::new("secret", Purpose::Main);
    let field = form.push(Field::new(Path::key("value"), t!("secret-value"), masked).required());
    let mut screen = Screen::new(Text::line(name));
    let form = screen.push(form.with(Field::submit(t!("continue"))));
    let mut draft = Draft::new(screen)?;
    match flow::ask(ui.as_mut(), &mut draft, Arrival::First).await? {
        Intent::Press(_) => Ok(draft.answer(FieldId { form, field }).text().into()),
        Intent::Back => Err(Error::cancelled()),
    }
}

/// All of stdin, since a PEM key has many lines.
fn piped() -> Result<Secret> {
    let text = file::read_bounded(io::stdin())
        .and_then(|bytes| file::decode(&Zeroizing::new(bytes)))
        .map_err(|cause| {
            let cause = cause.to_string();
            Error::usage(t!("error-source", source = "stdin", cause = cause))
        })?;
    match Zeroizing::new(text).trim_end_matches('\n') {
        "" => Err(nothing_given()),
        value => Ok(value.into()),
    }
}

fn nothing_given() -> Error {
    Error::usage(t!("error-stdin-empty", flag = "secret set"))
}
