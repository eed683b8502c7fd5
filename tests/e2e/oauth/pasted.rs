//! A browser on another computer: the user opens the link there, and pastes the final address back.

use std::net::TcpListener;

use regex::Regex;
use reqwest::blocking::Client;
use reqwest::redirect::Policy;
use serde_json::json;

use crate::support::mock::Reply;
use crate::support::{AUTHTUI, Issuer, Sandbox, Terminal, eventually, keys};

/// A login over SSH, in a window so wide that the link is one line.
fn over_ssh(sandbox: &mut Sandbox, flags: &[&str]) -> Terminal {
    sandbox.set_env("SSH_TTY", "/dev/pts/0");
    let terminal = sandbox.terminal_sized(AUTHTUI, &[&["login"], flags].concat(), 500, 24);
    terminal.wait_for("Final address");
    terminal
}

/// Follows the link on the screen, and returns the redirect URL that the user would paste.
fn final_address(terminal: &Terminal) -> String {
    let screen = terminal.inspect(vt100::Screen::contents);
    let link = Regex::new(r"http://\S+/authorize\S+")
        .unwrap()
        .find(&screen)
        .unwrap();
    follow(link.as_str())
}

fn follow(link: &str) -> String {
    let browser = Client::builder()
        .no_proxy()
        .redirect(Policy::none())
        .build();
    let reply = browser.unwrap().get(link).send().unwrap();
    reply.headers()["location"].to_str().unwrap().to_owned()
}

#[test]
fn the_final_address_can_be_pasted_with_or_without_its_scheme_and_is_never_shown() {
    let issuer = Issuer::start();
    for (flags, dropped) in [(&[][..], ""), (&["--plain"], "http://")] {
        let mut sandbox = issuer.sandbox("");
        let mut terminal = over_ssh(&mut sandbox, flags);
        let address = final_address(&terminal);
        terminal.enter(address.strip_prefix(dropped).unwrap());
        terminal.exits(0).wait_for(Issuer::USER);
        assert!(!terminal.transcript().contains("secret-"));
    }
}

#[test]
fn a_wrong_pasted_address_is_rejected_and_the_login_continues() {
    let issuer = Issuer::start();
    let mut sandbox = issuer.sandbox("");
    let mut terminal = over_ssh(&mut sandbox, &[]);
    let address = final_address(&terminal);
    terminal
        .enter(&issuer.url)
        .wait_for("That is not the final address");
    terminal.paste(&format!("{address}\r\n")).press(keys::ENTER);
    terminal.exits(0);
}

#[test]
fn the_address_of_another_login_is_refused() {
    let issuer = Issuer::start();
    let mut sandbox = issuer.sandbox("");
    let mut terminal = over_ssh(&mut sandbox, &[]);
    terminal.enter(&final_address(&terminal).replace("state=", "state=x"));
    terminal.exits(3).wait_for("`state` is wrong");
    assert!(issuer.requests_to("/token").is_empty());
}

#[test]
fn a_small_window_shows_the_whole_link_as_one_line() {
    let issuer = Issuer::start();
    let mut sandbox = issuer.sandbox("");
    sandbox.set_env("SSH_TTY", "/dev/pts/0");
    for (width, height) in [(40, 16), (80, 10), (200, 7)] {
        let mut terminal = sandbox.terminal_sized(AUTHTUI, &["login"], width, height);
        terminal.wait_for("esc quit");
        terminal.enter(&final_address(&terminal));
        assert!(!terminal.exits(0).history().contains("/authorize"));
    }
}

#[test]
fn a_link_too_long_for_the_window_is_printed_whole_by_ctrl_o() {
    let issuer = Issuer::start();
    let mut sandbox = issuer.sandbox("");
    sandbox.set_env("SSH_TTY", "/dev/pts/0");
    let mut terminal = sandbox.terminal_sized(AUTHTUI, &["login"], 30, 10);
    terminal.wait_for("ctrl+o");
    assert!(!terminal.transcript().contains("/authorize"));
    terminal.press("\x0f");
    let line = Regex::new(r"(http://\S+/authorize\S+)\r\n").unwrap();
    let link = eventually(|| Some(line.captures(&terminal.transcript())?[1].to_owned()));
    terminal.enter(&follow(&link.unwrap()));
    assert!(terminal.exits(0).history().contains("Signed in"));
}

#[test]
fn an_html_reply_for_tokens_or_keys_can_be_retried_without_a_new_login() {
    for (path, grants) in [("/token", 2), ("/keys", 1)] {
        let issuer = Issuer::start();
        issuer.replies(
            path,
            [Reply::new(200, "text/html", "<h1>Guest network</h1>")],
        );
        let mut sandbox = issuer.sandbox("");
        let mut terminal = over_ssh(&mut sandbox, &[]);
        terminal.enter(&final_address(&terminal));
        terminal.wait_for("text/html").wait_for("[ Try again ]");
        issuer.replies("/keys", [issuer.key.published()]);
        issuer.issue_claims(json!({}));
        terminal.press(keys::ENTER);
        terminal.exits(0);
        assert_eq!(issuer.requests_to("/authorize").len(), 1);
        assert_eq!(issuer.requests_to("/token").len(), grants);
    }
}

#[test]
fn pasting_needs_no_port() {
    let (issuer, holder) = (Issuer::start(), TcpListener::bind("127.0.0.1:0").unwrap());
    let taken = format!("http://{}/callback", holder.local_addr().unwrap());
    for redirect in [&taken, "com.acme.app:/done"] {
        let mut sandbox = issuer.sandbox(&format!("redirect_uri = '{redirect}'"));
        let mut terminal = over_ssh(&mut sandbox, &[]);
        terminal.enter(&final_address(&terminal));
        terminal.exits(0);
    }
}

#[test]
fn esc_and_ctrl_c_end_the_wait() {
    let issuer = Issuer::start();
    for key in [keys::ESC, keys::CTRL_C] {
        let mut sandbox = issuer.sandbox("");
        let mut terminal = over_ssh(&mut sandbox, &[]);
        terminal.press(key);
        terminal.exits(130);
    }
}
