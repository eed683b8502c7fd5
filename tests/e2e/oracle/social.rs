//! `continue_social`: the browser visits the provider, and the login comes back to the terminal.

use regex::Regex;
use reqwest::blocking::Response;
use url::Url;

use super::terminal::watch_browser;
use super::{TENANT, demo};
use crate::support::{AUTHTUI, PASSWORD, Sandbox, Server, TOTP_SECRET, Terminal, browser, totp};

/// Starts a login and chooses the provider. Also returns the URL that was opened in the browser.
fn choose_provider() -> (Terminal, Url, (Sandbox, Server)) {
    let free = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = free.local_addr().unwrap().port();
    let (mut sandbox, server) = demo(&format!(
        "app_name = 'social port={port}'
        redirect_uri = 'http://127.0.0.1:{port}/callback'
        continue_social = true"
    ));
    let opened = watch_browser(&mut sandbox);
    let terminal = sandbox.terminal_sized(AUTHTUI, &["login", TENANT], 100, 40);
    drop(free);
    terminal.activate("Continue with Demo Social");
    (terminal, opened(), (sandbox, server))
}

/// Submits a page's hidden form, as the page's script would.
fn submit(page: Response) -> Response {
    let html = page.text().unwrap();
    let action = Regex::new(r#"action="([^"]+)""#).unwrap();
    let input = Regex::new(r#"name="([^"]+)" value="([^"]*)""#).unwrap();
    let fields = Vec::from_iter(
        input
            .captures_iter(&html)
            .map(|found| found.extract::<2>().1),
    );
    let action = action
        .captures(&html)
        .unwrap_or_else(|| panic!("no form in {html}"));
    browser().post(&action[1]).form(&fields).send().unwrap()
}

fn sign_in_at_provider(opened: Url, username: &str) {
    let provider = submit(browser().get(opened).send().unwrap()).url().clone();
    let answers = [("username", username), ("password", PASSWORD)];
    let result = browser().post(provider).form(&answers).send().unwrap();
    assert!(submit(result).status().is_success());
}

#[track_caller]
fn confirm(mut terminal: Terminal, username: &str) {
    terminal
        .wait_for(&format!("The browser has signed in as {username}."))
        .enter("");
    terminal.exits(0).wait_for(&format!("as {username}"));
}

#[test]
fn a_known_user_is_signed_in_once_they_confirm_the_account() {
    let (terminal, opened, _demo) = choose_provider();
    sign_in_at_provider(opened, "federated@demo.test");
    confirm(terminal, "federated@demo.test");
}

#[test]
fn a_second_factor_is_asked_for_in_the_terminal() {
    let (terminal, opened, _demo) = choose_provider();
    sign_in_at_provider(opened, "totp@demo.test");
    terminal
        .wait_for("Enter your code")
        .enter(&totp(TOTP_SECRET));
    confirm(terminal, "totp@demo.test");
}

#[test]
fn a_new_user_is_offered_an_account_with_the_providers_details() {
    let (terminal, opened, _demo) = choose_provider();
    sign_in_at_provider(opened, "sam@social.test");
    terminal
        .wait_for("You have no account here yet")
        .wait_for("Sam")
        .enter("");
    confirm(terminal, "sam@social.test");
}

#[test]
fn a_step_that_oracle_has_not_signed_is_refused_and_the_form_stays() {
    let (terminal, opened, _demo) = choose_provider();
    let unsigned = [("loginCtx", "AAAA"), ("signature", "AAAA")];
    browser()
        .post(opened.join("/callback").unwrap())
        .form(&unsigned)
        .send()
        .unwrap();
    terminal
        .wait_for("could not be verified")
        .wait_for("Password");
}
