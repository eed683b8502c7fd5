//! `authtui render`: draws a saved server response offline, or prints the request that one of its forms would
//! send.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::ask;
use super::{Global, output};
use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::json;
use crate::form::{Draft, Field, FieldId, Kind, Submission};
use crate::provider::{self, Preview, ProviderInfo};
use crate::ui;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// okta, strivacity, wso2, oracle, or oidc for an HTML page
    #[arg(long, value_parser = provider::named)]
    provider: &'static ProviderInfo,
    /// A saved reply or page; - reads stdin
    file: PathBuf,
    /// The window to draw in; with no height, it is as tall as needed
    #[arg(long, value_name = "WxH", default_value = "80", value_parser = size, conflicts_with_all = ["json", "submit"])]
    size: (u16, Option<u16>),
    /// Print the line prompts of plain mode
    #[arg(long, group = "format")]
    plain: bool,
    /// Print the neutral screen as JSON
    #[arg(long, group = "format")]
    json: bool,
    /// Print the request that this form would make, and send nothing
    #[arg(long, value_name = "FORM", group = "format")]
    submit: Option<String>,
    /// Answer a field of that form, by dot path or role
    #[arg(long, value_name = "PATH=VALUE", requires = "submit", num_args = 1, value_parser = super::KeyValue)]
    set: Vec<(String, String)>,
}

pub(crate) fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    // Only the language and theme come from the config, so a broken config is ignored.
    let config = global.config().unwrap_or_default();
    let Preview {
        screen,
        host,
        request,
    } = preview(args.provider, &args.file)?;
    let mut draft = Draft::new(screen)?;
    match &args.submit {
        Some(form) => output::json(&request(submission(&mut draft, form, &args.set)?)?.expose())?,
        None if args.json => output::json(draft.screen())?,
        None => {
            let setup = ui::Setup {
                host: host.unwrap_or_default().into(),
                themes: [&config.theme; 2],
                style: ask::style(args.plain),
                asides: None,
            };
            let (width, height) = args.size;
            output::line(if args.plain {
                ui::plain::render(&setup, &draft)
            } else {
                ui::tui::render(&setup, &draft, width, height)
            })?;
        }
    }
    Ok(())
}

fn size(argument: &str) -> Result<(u16, Option<u16>), &'static str> {
    let cells = |number: &str| {
        let cells = number.trim().parse().ok().filter(|&cells| cells > 0);
        cells.ok_or("expected columns by rows, such as 80x24, or columns alone")
    };
    match argument.split_once(['x', 'X', '×']) {
        Some((width, height)) => Ok((cells(width)?, Some(cells(height)?))),
        None => Ok((cells(argument)?, None)),
    }
}

fn preview(provider: &ProviderInfo, path: &Path) -> Result<Preview> {
    let (name, bytes) = if path == Path::new("-") {
        ("stdin".into(), file::read_bounded(io::stdin()))
    } else {
        (
            path.display().to_string(),
            File::open(path).and_then(file::read_bounded),
        )
    };
    let unreadable = |error| Error::other(format!("Cannot read {name}: {error}."));
    let bytes = bytes.map_err(unreadable)?;
    if provider.reads_pages {
        return provider::pages::preview(&bytes);
    }
    (provider.preview)(&parse_json(
        &name,
        &file::decode(&bytes).map_err(unreadable)?,
    )?)
}

fn parse_json(name: &str, text: &str) -> Result<Value> {
    json::check_size(text)?;
    serde_json::from_str(text).map_err(|error| {
        let line = text
            .lines()
            .nth(error.line().saturating_sub(1))
            .unwrap_or_default();
        let cause = match text.trim_start().chars().next() {
            None => "it is empty".to_owned(),
            Some('<') => "it looks like HTML".to_owned(),
            _ if line.contains(['“', '”']) => format!("line {} has curly quotes", error.line()),
            _ => error.to_string(),
        };
        Error::other(format!("{name} is not JSON: {cause}."))
            .hint("Save the body of one reply, as `login --record` does.")
    })
}

fn submission(draft: &mut Draft, name: &str, set: &[(String, String)]) -> Result<Submission> {
    let forms = &draft.screen().forms;
    let form = forms
        .iter()
        .position(|form| form.id == name)
        .ok_or_else(|| {
            let names: Vec<_> = forms.iter().map(|form| form.id.as_str()).collect();
            Error::usage(format!("The reply has no form `{name}`."))
                .hint(format!("Its forms: {}.", listed(&names)))
        })?;
    let mut pressed = None;
    let mut pending: Vec<_> = set.iter().collect();
    // Selecting an option can reveal more fields, so apply the answers in field order.
    while let Some((at, id, is_button)) = next_answer(draft, form, &pending) {
        let (key, word) = pending.remove(at);
        if is_button {
            pressed = Some(id);
        } else {
            draft
                .set_word(id, word)
                .map_err(|problem| Error::usage(format!("--set {key}: {problem}")))?;
        }
    }
    if let Some((key, _)) = pending.first() {
        let fields = draft
            .active(form)
            .into_iter()
            .filter(|(_, field)| field.is_input());
        let paths: Vec<_> = fields.map(|(_, field)| field.path.to_string()).collect();
        let paths: Vec<_> = paths.iter().map(String::as_str).collect();
        return Err(
            Error::usage(format!("The form `{name}` has no field `{key}`."))
                .hint(format!("Its fields: {}.", listed(&paths))),
        );
    }
    draft.submission(form, pressed.or_else(|| draft.first_button(form)))
}

/// Finds the first field with a pending answer. Returns the answer's index, the field, and whether it is a
/// button.
fn next_answer(
    draft: &Draft,
    form: usize,
    pending: &[&(String, String)],
) -> Option<(usize, FieldId, bool)> {
    let takes = |field: &Field, word: &str| {
        field.is_input() || field.is_pressed_by(word) || matches!(field.kind, Kind::Hidden { .. })
    };
    draft.active(form).into_iter().find_map(|(id, field)| {
        let at = pending
            .iter()
            .position(|(key, word)| field.matches_key(key) && takes(field, word))?;
        Some((at, id, field.action().is_some()))
    })
}

fn listed(names: &[&str]) -> String {
    if names.is_empty() {
        "none".to_owned()
    } else {
        names.join(", ")
    }
}
