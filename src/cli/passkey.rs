//! `authtui passkey`: lists and removes the passkeys that `authenticator = "keyring"` has saved.

use serde_json::json;
use unicode_width::UnicodeWidthStr as _;

use super::{Global, output};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::text::Text;
use crate::passkey::{KeyringAuthenticator, Passkey};

/// How many characters of an id `list` shows, and the shortest prefix that `remove` accepts.
const SHORT_ID: usize = 8;

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Show each passkey's id, site, account, date and PIN state
    List {
        /// Print JSON, with whole ids
        #[arg(long)]
        json: bool,
    },
    /// Delete a passkey from this computer, for good
    Remove {
        /// The id, as `list` shows it
        #[arg(allow_hyphen_values = true)]
        id: String,
    },
}

pub(crate) fn run(global: &Global, command: &Command) -> anyhow::Result<()> {
    let keyring = KeyringAuthenticator::new(global.config()?.store(true)?);
    let passkeys = keyring.list()?;
    match command {
        Command::List { json: true } => {
            output::json(&passkeys.iter().map(to_json).collect::<Vec<_>>())?;
        }
        Command::List { .. } if passkeys.is_empty() => output::note(t!("passkey-list-empty")),
        Command::List { .. } => table(&passkeys).try_for_each(output::line)?,
        Command::Remove { id } => {
            let passkey = named(&passkeys, id.trim())?;
            keyring.remove(&passkey.id)?;
            let (account, site) = (&passkey.user_name, &passkey.rp_id);
            output::success(t!("passkey-removed", account = account, site = site))?;
        }
    }
    Ok(())
}

fn named<'a>(passkeys: &'a [Passkey], id: &str) -> Result<&'a Passkey> {
    let fits = |passkey: &&Passkey| id.len() >= SHORT_ID && passkey.id.starts_with(id);
    match *passkeys.iter().filter(fits).collect::<Vec<_>>() {
        [passkey] => Ok(passkey),
        _ => Err(
            Error::usage(phrase!("passkey-unknown", id = Text::line(id)))
                .hint(phrase!("hint-run", command = "authtui passkey list")),
        ),
    }
}

fn table(passkeys: &[Passkey]) -> impl Iterator<Item = String> {
    let padded = |cell: fn(&Passkey) -> &str, passkey| {
        let width = passkeys.iter().map(|each| cell(each).width()).max();
        let gap = width.unwrap_or(0).saturating_sub(cell(passkey).width());
        format!("{}{:gap$}", cell(passkey), "")
    };
    passkeys.iter().map(move |passkey| {
        let site = padded(|passkey| &passkey.rp_id, passkey);
        let account = padded(|passkey| &passkey.user_name, passkey);
        let pin = match passkey.tries_left() {
            None => t!("passkey-without-pin"),
            Some(0) => t!("passkey-pin-blocked"),
            Some(_) => t!("passkey-with-pin"),
        };
        let (id, made) = (&passkey.id, passkey.created_local());
        format!("{id:.SHORT_ID$}  {site}  {account}  {made}  {pin}")
    })
}

fn to_json(passkey: &Passkey) -> serde_json::Value {
    json!({
        "id": passkey.id,
        "rp_id": passkey.rp_id,
        "user": passkey.user_name,
        "created": passkey.created,
        "pin_tries_left": passkey.tries_left(),
    })
}
