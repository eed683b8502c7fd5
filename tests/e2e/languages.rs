//! authtui's messages in each language. The tests use Oracle, which sends no labels, so all text is
//! authtui's.

use crate::support::mock::Reply;
use crate::support::{Mock, PASSWORD, Sandbox, Server, Terminal, snapshot};

const TAGS: [&str; 8] = ["en", "pt-BR", "es", "de", "it", "da", "nb", "hi"];

/// Waits until the form containing `mark` is drawn down to its key help line, and returns the screen.
fn form(terminal: &Terminal, mark: &str) -> String {
    terminal.wait_until(mark, |screen| {
        screen
            .split_once(mark)
            .is_some_and(|(_, rest)| rest.contains("esc "))
    });
    terminal.screen()
}

#[cfg(unix)]
#[test]
fn forms_and_errors_are_in_each_language() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    for tag in TAGS {
        let terminal = sandbox.terminal(&["login", "oracle", "--lang", tag]);
        let first = form(&terminal, "▌");
        terminal.enter("totp@demo.test").enter(PASSWORD);
        let second = form(&terminal, "◆");
        let error = sandbox
            .run(&["login", "oracle", "--no-input", "--lang", tag])
            .fails(4, "username");
        snapshot!(
            format!("language_{tag}"),
            format!("{first}\n\n{second}\n\n{}", error.stderr)
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn accept_language_follows_the_flag_then_the_config_then_the_locale() {
    let (mock, mut sandbox) = (Mock::start(), Sandbox::new());
    mock.replies(Mock::ANY, [Reply::empty(404)]);
    sandbox.set_env("LANG", "pt_BR.UTF-8");
    let tenant = format!(
        "[tenants.t]\nprovider = 'okta'\nurl = '{}'\nclient_id = 'x'",
        mock.url
    );
    for (top, flags, expected) in [
        ("", &[][..], "pt-BR"),
        ("language = 'da'", &[], "da"),
        ("language = 'da'", &["--lang", "hi"], "hi"),
    ] {
        sandbox.write_config(format!("{top}\n{tenant}"));
        sandbox.run(&[&["login", "--no-input"], flags].concat());
        assert_eq!(
            mock.requests().last().unwrap().header("accept-language"),
            Some(expected)
        );
    }
}

#[cfg(unix)]
#[test]
fn a_file_beside_the_config_overrides_one_message() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    sandbox.write(".config/authtui/de.ftl", "username = Kennung");
    sandbox
        .terminal(&["login", "oracle", "--lang", "de"])
        .wait_for("Kennung")
        .wait_for("Passwort");
}
