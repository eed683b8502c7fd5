//! `authtui store`: manages the key of the encrypted store.

use std::io::{self, IsTerminal as _};

use super::{Global, output, stdin};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::text::Text;
use crate::config::Config;
use crate::session;
use crate::store::{PassphrasePrompt as _, Store, StoreChoice, StoreKey};
use crate::ui::plain::TerminalPrompt;

#[derive(Debug, clap::Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Enter the passphrase now, so that later commands need none
    Unlock,
    /// Forget the passphrase, so that it is asked for again
    Lock,
    /// Encrypt everything with a new passphrase or key, typed at the terminal or piped to stdin
    ChangeKey,
    /// Print a new random key, for AUTHTUI_STORE_KEY or store_key
    GenerateKey,
}

pub(crate) fn run(global: &Global, command: &Command) -> anyhow::Result<()> {
    let message = match command {
        Command::GenerateKey => return Ok(output::line(StoreKey::generate().expose())?),
        Command::Unlock => {
            encrypted_store(global)?.1.unlock_encrypted()?;
            t!("store-unlocked")
        }
        Command::Lock => {
            global.config()?.store(false)?.lock_encrypted()?;
            t!("store-locked")
        }
        Command::ChangeKey => {
            let (config, store) = encrypted_store(global)?;
            change_key(&config, &store)?
        }
    };
    Ok(output::success(message)?)
}

/// Opens the store. Fails if no encrypted store exists and the config selects another kind, because a new one
/// would never be used.
fn encrypted_store(global: &Global) -> Result<(Config, Store)> {
    let config = global.config()?;
    let store = config.store(true)?;
    let is_used = matches!(config.store, StoreChoice::Auto | StoreChoice::Encrypted);
    if !is_used && !store.has_encrypted_store() {
        return Err(Error::usage(phrase!("error-store-not-encrypted"))
            .hint(phrase!("hint-store-encrypted")));
    }
    Ok((config, store))
}

fn change_key(config: &Config, store: &Store) -> Result<Text> {
    let is_new = !store.has_encrypted_store();
    if !is_new {
        store.open_encrypted()?;
    }
    let typed = io::stdin().is_terminal().then(|| {
        let folder = store.encrypted_folder();
        TerminalPrompt.new_passphrase(folder)
    });
    let text = match typed.transpose()?.flatten() {
        Some(passphrase) => passphrase,
        None => stdin::all("store change-key")?,
    };
    session::change_store_key(store, &StoreKey::parse(&text)?)?;
    if config.store_key().is_some() {
        output::note(t!("store-key-update-config"));
    }
    Ok(if is_new {
        t!("store-key-set")
    } else {
        t!("store-key-changed")
    })
}
