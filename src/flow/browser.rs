//! Handing a step to a browser, and getting its result back: on loopback, or pasted.

use std::pin::pin;
use std::process::{Command, Stdio};

use url::Url;

use super::pace::DEFAULT_WAIT;
use super::{Arrival, Errand, Intent, Ui};
use crate::config::variable;
use crate::error::{Error, Result};
use crate::form::{
    Answer, Cause, Draft, Field, FieldId, Form, Kind, Message, Path, Purpose, Screen, Wait,
};
use crate::http;
use crate::i18n::t;
use crate::oauth::Redirect;
use crate::trace::trace;

/// The address that the browser ended at, or `None` if the person went back.
pub async fn visit(ui: &mut dyn Ui, redirect: &Redirect, errand: Errand) -> Result<Option<Url>> {
    if !http::is_protected(&errand.url) {
        return Err(
            Error::other(t!("error-link-scheme", scheme = errand.url.scheme()))
                .hint(t!("hint-ask-admin")),
        );
    }
    let (mut screen, paste) = screen(&errand.url);
    let listener = match redirect.listen() {
        Ok(listener) => Some(listener),
        // A person can still paste the address that the browser fails to load.
        Err(error) if ui.is_attended() => {
            screen.messages.push(Message::warning(error.message));
            None
        }
        Err(error) => return Err(error),
    };
    match &listener {
        Some(listener) if errand.holds_handle => launch(&listener.relay(errand.url)),
        Some(_) => launch(&errand.url),
        // Whoever holds the port would get the result, so opening the link is left to the person.
        None => {}
    }

    let mut callback = pin!(tokio::time::timeout(DEFAULT_WAIT, async {
        match &listener {
            Some(listener) => listener.callback().await,
            None => std::future::pending().await,
        }
    }));
    let mut draft = Draft::new(screen.clone())?;
    ui.show(&mut draft, Arrival::New)?;
    loop {
        let intent = tokio::select! {
            intent = ui.answer(&mut draft) => intent?,
            callback = &mut callback => {
                return callback.map(Some).map_err(|_| Error::other(t!("error-browser-silent")).hint(t!("hint-device")));
            }
        };
        if intent == Intent::Back {
            return Ok(None);
        }
        let pasted = draft
            .answer(paste)
            .text()
            .trim()
            .trim_matches(['<', '>', '"', '\'']);
        // An address bar may hide the scheme, and then leave it out of what is copied.
        let mut readings = [pasted.to_owned(), format!("http://{pasted}")]
            .into_iter()
            .filter_map(|text| Url::parse(&text).ok());
        if let Some(url) = readings.find(|url| redirect.matches(url) && url.query().is_some()) {
            return Ok(Some(url));
        }
        screen.messages = vec![Message::error(t!(
            "problem-not-callback",
            uri = redirect.uri()
        ))];
        draft.advance(screen.clone(), Cause::Submit(paste.form))?;
        draft.set(paste, Answer::Empty);
        ui.show(&mut draft, Arrival::Again)?;
    }
}

fn screen(url: &Url) -> (Screen, FieldId) {
    let mut form = Form::new("browser", Purpose::Main)
        .with(Field::text(t!("browser-open")))
        .with(Field::link(url.as_str()));
    // The address holds a code, so it is a secret like one.
    let paste = Field::new(
        Path::key("callback"),
        t!("browser-paste"),
        Kind::Passcode { length: None },
    );
    let field = form.push(paste.help(t!("browser-paste-help")));
    let mut screen = Screen::new(t!("title-browser"));
    let form = screen.push(form.with(Field::submit(t!("continue"))));
    screen.wait = Some(Wait::new(t!("waiting-browser")).limit(DEFAULT_WAIT));
    (screen, FieldId { form, field })
}

/// Starts a browser if there is one to start, and does not wait for it. The link is on the screen anyway.
fn launch(url: &Url) {
    let is_remote = variable("SSH_CONNECTION")
        .or_else(|| variable("SSH_TTY"))
        .is_some();
    let has_desktop = ["DISPLAY", "WAYLAND_DISPLAY", "WSL_DISTRO_NAME"]
        .into_iter()
        .any(|name| variable(name).is_some());
    let commands = match variable("BROWSER") {
        Some(list) => std::env::split_paths(&list)
            .filter_map(|entry| command_for(entry.to_str()?, url))
            .collect(),
        None if is_remote || (cfg!(all(unix, not(target_os = "macos"))) && !has_desktop) => {
            Vec::new()
        }
        None => open::commands(url.as_str()),
    };
    let start = |mut command: Command| {
        command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .ok()
    };
    match commands.into_iter().find_map(start) {
        Some(mut child) => drop(std::thread::spawn(move || child.wait())),
        None => trace!("no browser was started"),
    }
}

/// One entry of `BROWSER`: a program, or a command line in which `%s` stands for the address.
fn command_for(entry: &str, url: &Url) -> Option<Command> {
    let words = if std::path::Path::new(entry).is_file() {
        vec![entry.to_owned()]
    } else {
        shlex::split(entry)?
    };
    let (program, args) = words.split_first()?;
    let mut command = Command::new(program);
    command.args(args.iter().map(|arg| arg.replace("%s", url.as_str())));
    if !args.iter().any(|arg| arg.contains("%s")) {
        command.arg(url.as_str());
    }
    Some(command)
}
