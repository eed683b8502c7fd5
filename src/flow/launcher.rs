//! Starts the user's browser.

use std::process::{Child, Command, Stdio};
use std::time::Duration;

use url::Url;

use crate::base::env::variable;
use crate::base::error::Result;
use crate::oauth::RedirectUri;

/// How long a browser may take to start and request its first page.
const START_TIMEOUT: Duration = Duration::from_secs(20);

/// Starts a browser without waiting for it. Returns false if no browser could be started.
pub(crate) fn launch(url: &Url) -> bool {
    launch_watched(url).is_some()
}

/// Like [`launch`], but returns a future that completes only if the program exits with an error. An
/// opener such as `xdg-open` does that when no application handles the URL's scheme.
pub(crate) fn launch_watched(url: &Url) -> Option<impl Future<Output = ()> + use<>> {
    let commands = match variable("BROWSER") {
        Some(list) => std::env::split_paths(&list)
            .filter_map(|entry| command_for(entry.to_str()?, url))
            .collect(),
        None if is_remote() || !has_desktop() => Vec::new(),
        None => open::commands(url.as_str()),
    };
    let mut child = commands.into_iter().find_map(start)?;
    let (sender, status) = tokio::sync::oneshot::channel();
    std::thread::spawn(move || sender.send(child.wait()));
    Some(async {
        if !matches!(status.await, Ok(Ok(status)) if !status.success()) {
            std::future::pending().await
        }
    })
}

/// Opens a secret URL through a loopback relay, which keeps it out of the browser's arguments. Returns
/// whether a browser fetched the relay page.
pub(crate) async fn open_privately(url: Url) -> Result<bool> {
    let loopback = RedirectUri::new("http://127.0.0.1:0/")?;
    let listener = loopback.listen()?;
    let Some(failure) = launch_watched(&listener.relay(url, None)?) else {
        return Ok(false);
    };
    Ok(tokio::select! {
        opened = tokio::time::timeout(START_TIMEOUT, listener.relayed()) => opened.is_ok(),
        () = failure => false,
    })
}

/// Whether this is an SSH session, in which the user's browser is on another computer.
pub(crate) fn is_remote() -> bool {
    any_is_set(&["SSH_CONNECTION", "SSH_TTY"])
}

/// Without a desktop, `xdg-open` would start a text browser, which needs the terminal.
fn has_desktop() -> bool {
    cfg!(any(windows, target_os = "macos"))
        || any_is_set(&["DISPLAY", "WAYLAND_DISPLAY", "WSL_DISTRO_NAME"])
}

fn any_is_set(names: &[&str]) -> bool {
    names.iter().any(|name| variable(name).is_some())
}

fn start(mut command: Command) -> Option<Child> {
    // Ctrl+C must end the login, and not the browser with all its tabs.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    command
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    command.spawn().ok()
}

/// Parses one entry of `BROWSER`: a program, or a command line with `%s` in place of the URL.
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
