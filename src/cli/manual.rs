//! `authtui completions` and `authtui man`: both generated from the command line's definition.

use std::path::PathBuf;

use anyhow::Context as _;
use clap::CommandFactory as _;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use super::{Cli, output};

#[derive(Debug, clap::Args)]
pub(crate) struct CompletionsArgs {
    shell: clap_complete::Shell,
}

#[derive(Debug, clap::Args)]
pub(crate) struct ManArgs {
    /// Write a page for each command into this folder instead
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub(crate) fn completions(args: &CompletionsArgs) -> anyhow::Result<()> {
    // The generator panics on a write error, so give it a buffer rather than stdout.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "authtui", &mut script);
    Ok(output::bytes(&script)?)
}

pub(crate) fn man(args: &ManArgs) -> anyhow::Result<()> {
    let mut command = Cli::command().disable_help_subcommand(true);
    if let Some(folder) = &args.out {
        let written = std::fs::create_dir_all(folder)
            .and_then(|()| clap_mangen::generate_to(command, folder));
        return written.with_context(|| format!("Cannot write to {}", folder.display()));
    }
    command.build();
    let (top, mut page) = (Man::new(command.clone()), Vec::new());
    top.render_title(&mut page)?;
    top.render_name_section(&mut page)?;
    top.render_synopsis_section(&mut page)?;
    top.render_options_section(&mut page)?;
    let mut commands = Roff::new();
    commands.control("SH", ["COMMANDS"]);
    describe(&command, &mut commands);
    commands.to_writer(&mut page)?;
    top.render_extra_section(&mut page)?;
    Ok(output::bytes(&page)?)
}

/// Appends every subcommand and its options, recursively, so that the single man page is complete.
fn describe(parent: &clap::Command, page: &mut Roff) {
    let text = |help: Option<&clap::builder::StyledStr>| {
        roman(help.map(ToString::to_string).unwrap_or_default())
    };
    for command in parent
        .get_subcommands()
        .filter(|command| !command.is_hide_set())
    {
        page.control("SS", [command.get_bin_name().unwrap_or(command.get_name())]);
        page.text([text(command.get_about())]);
        let own = |argument: &&clap::Arg| {
            !(argument.is_global_set() || argument.is_hide_set() || argument.get_id() == "help")
        };
        for argument in command.get_arguments().filter(own) {
            page.control("TP", [])
                .text([bold(argument.to_string())])
                .text([text(argument.get_help())]);
        }
        describe(command, page);
    }
}
