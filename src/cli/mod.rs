//! The command line: a file per command, which wires the other modules together.

mod ask;
mod aws;
mod credential;
#[cfg(feature = "demo")]
mod demo;
mod doctor;
mod exec;
mod exit;
mod help;
mod hints;
mod import;
mod init;
mod log;
mod login;
mod logout;
mod manual;
mod obtain;
mod output;
mod passkey;
mod printer;
mod render;
mod secret;
mod setup;
mod sign_in;
mod status;
mod stdin;
mod store;
mod summary;
mod tenant;
mod token;

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args as _, CommandFactory as _, FromArgMatches as _, Parser, Subcommand};

use self::printer::Tone;
use crate::base::error::{Error, Result};
use crate::base::i18n::{self, Language, LanguageIdentifier, t};
use crate::base::process;
use crate::config::Config;
use crate::integration::docker;
use crate::ui;

/// Sign in from the terminal, and hand the tokens to your tools
#[derive(Parser)]
#[command(name = "authtui", version, after_long_help = exit::STATUSES)]
struct Cli {
    #[command(flatten)]
    global: Global,
    #[command(subcommand)]
    command: Command,
}

/// The options that every command takes.
#[derive(Default, clap::Args)]
#[command(next_help_heading = "Global options")]
struct Global {
    /// The configuration file [env: AUTHTUI_CONFIG]
    #[arg(long, global = true, value_name = "FILE")]
    config: Option<PathBuf>,
    /// The language of forms and messages, such as de or pt-BR
    #[arg(long, global = true, value_name = "TAG", value_parser = language)]
    lang: Option<LanguageIdentifier>,
    /// Trace requests on stderr, without their secrets
    #[arg(short, long, global = true)]
    verbose: bool,
    /// The language that the command runs in, once the config has been read.
    #[arg(skip)]
    language: Language,
    #[arg(skip)]
    core_limit: process::CoreLimit,
}

impl Global {
    /// Loads the config. A file that a flag or a variable names must exist.
    fn config(&self) -> Result<Config> {
        let config = self.config_or_new()?;
        config.check_exists(self.config.as_deref())?;
        Ok(config)
    }

    /// Loads the config, and picks the language: the flag's, then the config's, then the system's.
    fn config_or_new(&self) -> Result<Config> {
        let path = Config::locate(self.config.as_deref())?;
        let config = Config::load(&path);
        let configured = config
            .as_ref()
            .ok()
            .and_then(|config| config.language.clone());
        if config.as_ref().is_ok_and(|config| config.theme.is_ascii()) {
            printer::use_ascii();
        }
        self.language.prefer(i18n::Preference {
            language: self.lang.clone().or(configured),
            folder: path.parent().map(PathBuf::from),
        });
        if let Some(language) = &self.lang
            && !i18n::is_translated()
        {
            output::message(
                Tone::Warning,
                t!(
                    "warning-no-translation",
                    language = language.to_string(),
                    known = i18n::built_in_tags().join(", ")
                ),
            );
        }
        config
    }
}

// Deferred, so that no command pays for describing every other's options.
#[derive(Debug, Subcommand)]
#[command(defer = true)]
enum Command {
    /// Sign in, and store the tokens
    Login(login::Args),
    /// Print a valid token, refreshing it or signing in if need be
    Token(token::Args),
    /// Show who is signed in, and until when
    Status(status::Args),
    /// Revoke and delete the stored tokens
    Logout(logout::Args),
    /// Run a command with a token in AUTHTUI_TOKEN
    Exec(exec::Args),
    /// Connect kubectl, git, Docker or the AWS tools
    #[command(subcommand)]
    Setup(setup::Command),
    /// List AWS roles, put keys in a shell, or open the console
    #[command(subcommand)]
    Aws(aws::Command),
    /// Give credentials to git, Docker or AWS, which run this themselves
    #[command(subcommand)]
    Credential(credential::Command),
    /// Store a value that the config names as { keyring = "NAME" }
    #[command(subcommand)]
    Secret(secret::Command),
    /// Unlock or lock the encrypted store, or change its key
    #[command(subcommand)]
    Store(store::Command),
    /// List or remove the passkeys saved on this computer
    #[command(subcommand)]
    Passkey(passkey::Command),
    /// Add a tenant to the config
    Init(init::Args),
    /// List or remove tenants, or choose the default
    #[command(subcommand)]
    Tenant(tenant::Command),
    /// Find out why a login would fail, and what to do about it
    Doctor(doctor::Args),
    /// Draw one saved reply, offline
    Render(render::Args),
    /// Try authtui against its built-in server
    #[cfg(feature = "demo")]
    Demo(demo::Args),
    /// Print a shell's completion script
    Completions(manual::CompletionsArgs),
    /// Print the man page
    Man(manual::ManArgs),
}

/// Runs the command that the process's arguments name, and returns its exit status.
pub fn main() -> ExitCode {
    if let Some(error) = process::become_detached() {
        output::note(&error);
        return match error.kind() {
            std::io::ErrorKind::NotFound => process::NOT_FOUND.into(),
            _ => ExitCode::FAILURE,
        };
    }
    let Cli {
        mut global,
        command,
    } = parse(arguments());
    log::install(global.verbose);
    global.core_limit = process::CoreLimit::current();
    if let Err(error) = process::forbid_dumps() {
        tracing::debug!("core dumps are still on: {error}");
    }
    global
        .language
        .sync_scope(|| exit::report(run(&global, command)))
}

/// Parses the arguments, or prints the help or a usage error and exits.
fn parse(words: Vec<OsString>) -> Cli {
    let named = words.get(1).and_then(|name| parser_for(name));
    let matches = named.and_then(|parser| parser.try_get_matches_from(&words).ok());
    // Help, usage errors and options before the command's name need the list of all commands.
    let matches = matches.unwrap_or_else(|| {
        let parsed = help::with_groups(Cli::command()).try_get_matches_from(&words);
        parsed.unwrap_or_else(|error| help::with_likely_command(error).exit())
    });
    let plain = matches
        .subcommand()
        .map(|(_, options)| options.try_get_one("plain"));
    if matches!(plain, Some(Ok(Some(&true)))) || ask::style(false) != ui::Style::Drawn {
        printer::use_plain();
    }
    Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
}

/// A parser with only the named command. clap would otherwise prepare every command before it parses.
fn parser_for(name: &OsStr) -> Option<clap::Command> {
    let root = || clap::Command::new("authtui");
    let commands = Command::augment_subcommands(root());
    let named = commands.find_subcommand(name)?.clone();
    Some(Global::augment_args(root()).subcommand(named))
}

/// Docker can be told only a name for a helper, so under that name we supply the command.
fn arguments() -> Vec<OsString> {
    let mut words: Vec<_> = std::env::args_os().collect();
    if words.first().is_some_and(|name| docker::is_program(name)) {
        words.splice(..1, ["authtui", "credential", "docker"].map(OsString::from));
    }
    words
}

fn run(global: &Global, command: Command) -> anyhow::Result<()> {
    match command {
        Command::Login(args) => login::run(global, args),
        Command::Token(args) => token::run(global, &args),
        Command::Status(args) => status::run(global, &args),
        Command::Logout(args) => logout::run(global, &args),
        Command::Exec(args) => exec::run(global, &args),
        Command::Setup(tool) => setup::run(global, &tool),
        Command::Aws(command) => aws::run(global, &command),
        Command::Credential(tool) => credential::run(global, &tool),
        Command::Secret(command) => secret::run(global, &command),
        Command::Store(command) => store::run(global, &command),
        Command::Passkey(command) => passkey::run(global, &command),
        Command::Init(args) => init::run(global, args),
        Command::Tenant(command) => tenant::run(global, &command),
        Command::Doctor(args) => doctor::run(global, &args),
        Command::Render(args) => render::run(global, &args),
        #[cfg(feature = "demo")]
        Command::Demo(args) => demo::run(global, args),
        Command::Completions(args) => manual::completions(&args),
        Command::Man(args) => manual::man(&args),
    }
}

/// Runs the part of a command that needs the network. Commands that need none never start a runtime.
fn block_on<T>(work: impl AsyncFnOnce() -> anyhow::Result<T>) -> anyhow::Result<T> {
    run_async(work)
}

/// As [`block_on`], for work with any kind of error.
fn run_async<T, E: From<Error>>(work: impl AsyncFnOnce() -> Result<T, E>) -> Result<T, E> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build();
    let runtime = runtime
        .map_err(|cause| Error::other(format!("The async runtime did not start: {cause}.")))?;
    let outcome = runtime.block_on(work());
    // A blocked read of the terminal or of DNS must not hold up the exit.
    runtime.shutdown_background();
    outcome
}

fn language(tag: &str) -> Result<LanguageIdentifier, &'static str> {
    i18n::parse_tag(tag).ok_or("expected a language tag, such as de or pt-BR")
}

/// Parses `KEY=VALUE`. clap's own error would quote the argument, which may be a secret.
#[derive(Clone)]
struct KeyValue;

impl clap::builder::TypedValueParser for KeyValue {
    type Value = (String, String);

    fn parse_ref(
        &self,
        command: &clap::Command,
        _: Option<&clap::Arg>,
        argument: &OsStr,
    ) -> Result<Self::Value, clap::Error> {
        let pair = argument
            .to_str()
            .and_then(|argument| argument.split_once('='));
        pair.map(|(key, value)| (key.trim().to_owned(), value.to_owned()))
            .ok_or_else(|| {
                command.clone().error(
                    clap::error::ErrorKind::InvalidValue,
                    "--set takes KEY=VALUE",
                )
            })
    }
}
