//! `authtui demo serve`: runs only the built-in server.

use std::fs::File;
use std::path::PathBuf;

use anyhow::Context as _;

use crate::cli::{block_on, output};
use crate::demo::{Fault, Options, Server};
use crate::error::Error;
use crate::file;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The port to listen on; 0 picks a free one
    #[arg(long, value_name = "N", default_value_t = Options::default().port)]
    port: u16,
    /// How long access and ID tokens last
    #[arg(long, value_name = "SECONDS", default_value_t = Options::default().token_ttl)]
    token_ttl: u32,
    /// Write a configuration with a tenant for each provider, replacing this file
    #[arg(long, value_name = "FILE")]
    write_config: Option<PathBuf>,
    /// Call the server localhost instead of 127.0.0.1, as passkeys need a name
    #[arg(long)]
    localhost: bool,
    /// Fail the Nth request: drop, stall, cut, 429, 500 or html
    #[arg(long, value_name = "KIND@N", hide = true)]
    fault: Vec<Fault>,
    /// Append a line per request, with a hash in place of each credential
    #[arg(long, value_name = "FILE", hide = true)]
    log_requests: Option<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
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
    block_on(async {
        let (server, mut messages) = Server::bind(options).await.map_err(|cause| {
            Error::other(format!("Cannot listen on port {}: {cause}.", args.port))
                .hint("Use --port 0 to pick a free port.")
        })?;
        if let Some(path) = &args.write_config {
            file::write_private(path, server.config().as_bytes())
                .with_context(|| format!("Cannot write {}", path.display()))?;
        }
        output::line(server.base_url())?;
        tokio::spawn(async move {
            // The server outlives a reader that wanted only the URL, such as `head -1`.
            while let Some(message) = messages.recv().await
                && output::line(message).is_ok()
            {}
        });
        Ok(server.run().await?)
    })
}
