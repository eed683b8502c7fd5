//! Prompts for a single value that a command needs and was not given.

use super::run_async;
use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::{Text, strip_quotes};
use crate::config::Config;
use crate::flow::{self, Intent, ScreenChange};
use crate::form::{Draft, Field, Form, Kind, Message, Path, Purpose, Screen, ScreenCause};
use crate::ui;

const KEY: &str = "value";

/// Prompts until `parse` accepts the answer. Returns `None` if there is no terminal to prompt on.
pub(crate) fn line<T>(
    config: &Config,
    title: Text,
    label: Text,
    help: Text,
    parse: impl Fn(&str) -> Result<T, String>,
) -> Result<Option<T>> {
    let field = Field::new(Path::key(KEY), label, Kind::Input);
    let form = Form::new("question", Purpose::Main)
        .with(field.help(help).required())
        .with(Field::submit(t!("continue")));
    let mut screen = Screen::new(title).with(form);
    run_async(async || {
        let setup = ui::Setup {
            host: Text::default(),
            themes: [&config.theme; 2],
            style: style(false),
            asides: None,
        };
        let Some(mut ui) = ui::open(setup)? else {
            return Ok(None);
        };
        let (mut draft, mut change) = (Draft::new(screen.clone())?, ScreenChange::First);
        loop {
            let Intent::Press(button) = flow::ask(ui.as_mut(), &mut draft, change).await? else {
                return Err(Error::cancelled());
            };
            let body = draft.submission(button.form, Some(button))?.body;
            match parse(strip_quotes(body.expose().str_at(KEY).unwrap_or_default())) {
                Ok(value) => return Ok(Some(value)),
                Err(problem) => {
                    screen.messages = vec![Message::error(t!("ask-refused", problem = problem))];
                }
            }
            draft.advance(screen.clone(), ScreenCause::Local)?;
            change = ScreenChange::Again;
        }
    })
}

/// Chooses between drawn forms and plain prompts, from the `--plain` flag and `AUTHTUI_PLAIN`.
pub(crate) fn style(has_plain_flag: bool) -> ui::Style {
    let is_on = |value: String| !matches!(value.to_lowercase().as_str(), "0" | "false" | "no");
    if has_plain_flag {
        ui::Style::PlainOrPiped
    } else if variable("AUTHTUI_PLAIN").is_some_and(is_on) {
        ui::Style::Plain
    } else {
        ui::Style::Drawn
    }
}
