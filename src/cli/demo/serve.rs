//! `authtui demo serve`: runs only the built-in server.

use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::Context as _;

use crate::base::error::Error;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::base::{file, user_file};
use crate::cli::{block_on, output};
use crate::demo::{self, InjectedFault, Options, Server};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The port to listen on; 0 picks a free one
    #[arg(long, value_name = "N", default_value_t = Options::default().port)]
    port: u16,
    /// How long access and ID tokens last
    #[arg(long, value_name = "SECONDS", default_value_t = Options::default().token_ttl)]
    token_ttl: u32,
    /// Write a configuration with a tenant for each provider
    #[arg(long, value_name = "FILE")]
    write_config: Option<PathBuf>,
    /// Call the server localhost instead of 127.0.0.1, as passkeys need a name
    #[arg(long)]
    localhost: bool,
    /// Fail the Nth request: drop, stall, cut, 429, 500 or html
    #[arg(long, value_name = "KIND@N", hide = true)]
    fault: Vec<InjectedFault>,
    /// Append a line per request, with a hash in place of each credential
    #[arg(long, value_name = "FILE", hide = true)]
    log_requests: Option<PathBuf>,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let open = |path: PathBuf| {
        let log = File::options().create(true).append(true).open(&path);
        log.with_context(|| format!("Cannot open {}", path.display()))
    };
    let options = Options {
        port: args.port,
        token_ttl: args.token_ttl,
        localhost: args.localhost,
        faults: args.fault,
        request_log: args.log_requests.map(open).transpose()?,
    };
    block_on(async || {
        let (server, mut messages) = Server::bind(options).await.map_err(|cause| {
            Error::other(format!("Cannot listen on port {}: {cause}.", args.port))
                .hint("Use --port 0 to pick a free port.")
        })?;
        if let Some(path) = &args.write_config {
            write_config(path, &server.config())?;
        }
        output::line(server.base_url())?;
        output::note(next_step(args.write_config.as_deref()));
        // Print from a separate thread, so that a full stdout pipe cannot block the server.
        std::thread::spawn(move || {
            // If stdout fails, stop printing but keep serving.
            while let Some(message) = messages.blocking_recv()
                && output::line(message).is_ok()
            {}
        });
        Ok(server.run().await?)
    })
}

fn next_step(config: Option<&Path>) -> Text {
    let Some(config) = config else {
        return t!("demo-serve-no-config");
    };
    // The user runs the suggested command in another terminal, which may have another working directory.
    let config = std::path::absolute(config).unwrap_or_else(|_| config.to_owned());
    let config = config.to_string_lossy();
    let config = shlex::try_quote(&config).unwrap_or_else(|_| config.clone());
    t!(
        "demo-serve-next",
        config = &*config,
        password = demo::PASSWORD
    )
}

/// Writes the demo config. Overwrites one from an earlier run, but never a file that the user wrote or
/// edited.
fn write_config(path: &Path, config: &str) -> anyhow::Result<()> {
    let is_disposable = match file::read_text(path) {
        Ok(old) => old.trim().is_empty() || is_from_earlier_run(&old, config),
        Err(error) => error.kind() == ErrorKind::NotFound,
    };
    if !is_disposable {
        let message = format!("{} holds more than demo tenants.", path.display());
        return Err(Error::usage(message)
            .hint("Give --write-config another file, and pass that as --config.")
            .into());
    }
    user_file::write(path, config.as_bytes())
        .with_context(|| format!("Cannot write {}", path.display()))
}

/// Returns true if every line of `old` is also in `new`, ignoring the server's host and port.
fn is_from_earlier_run(old: &str, new: &str) -> bool {
    let without_address = |line: &str| match line.split_once("http://") {
        Some((key, rest)) => {
            let path = rest.trim_start_matches(|c| c != '/' && c != '"');
            format!("{key}{path}")
        }
        None => line.to_owned(),
    };
    let ours: Vec<_> = new.lines().map(without_address).collect();
    old.lines()
        .all(|line| ours.contains(&without_address(line)))
}
