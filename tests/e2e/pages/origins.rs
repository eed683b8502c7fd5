//! A login that moves to another origin.

use super::site::{LOGIN_FORM, PASSWORD, Site, page};
use crate::support::Mock;
use crate::support::mock::Reply;

/// Starts the tenant's server, which redirects to a second server that asks for the password.
fn brokered() -> (Site, Mock) {
    let partner = Mock::start();
    partner.replies("/", [page(LOGIN_FORM)]);
    let site = Site::starting_with(Reply::redirect(&partner.url));
    partner.on(
        "/login",
        site.with_request(|url| Reply::redirect(url.as_str())),
    );
    (site, partner)
}

#[test]
fn a_script_needs_trusted_origins_and_stored_answers_need_answer_origins() {
    let (site, partner) = brokered();
    site.script(&[]).fails(4, "trusted_origins");
    site.sandbox
        .configure("acme", &format!("trusted_origins = ['{}']", partner.url));
    site.script(&[]).fails(4, "answer_origins");
    assert!(partner.requests_to("/login").is_empty());

    let args = [
        "login",
        "--no-input",
        "--set=username=guest",
        "--password-stdin",
    ];
    site.sandbox.run_with_stdin(&args, "typed").succeeds();
    site.sandbox
        .configure("acme", &format!("answer_origins = ['{}']", partner.url));
    site.script(&[]).succeeds();
    let bodies: Vec<_> = partner
        .requests_to("/login")
        .into_iter()
        .map(|sent| sent.body)
        .collect();
    assert_eq!(
        bodies,
        [
            "user=guest&pass=typed".to_owned(),
            format!("user=dana&pass={PASSWORD}")
        ]
    );
}

#[cfg(unix)]
#[test]
fn a_person_is_asked_first_and_may_save_the_origin() {
    let (site, partner) = brokered();
    let mut terminal = site.sandbox.terminal(&["login"]);
    terminal
        .wait_for("Always trust it")
        .activate("Always trust it");
    let screen = terminal.wait_for("Password").screen();
    assert!(
        screen.contains(&partner.host()) && !screen.contains("dana"),
        "{screen}"
    );
    terminal.enter("guest").enter("typed");
    terminal.exits(0);
    assert!(
        site.sandbox
            .config()
            .contains(&format!("trusted_origins = [\"{}\"]", partner.url))
    );
}

#[test]
fn answers_follow_neither_a_form_nor_a_redirect_to_a_new_origin() {
    let other = Mock::start();
    let elsewhere = format!("{}/login", other.url);
    let site = Site::starting_with(page(&LOGIN_FORM.replace("/login", &elsewhere)));
    site.script(&[]).fails(4, "trusted_origins");

    let site = Site::starting_with(page(LOGIN_FORM));
    site.replies("/login", [Reply::empty(307).header("Location", &elsewhere)]);
    site.sandbox
        .configure("acme", &format!("trusted_origins = ['{}']", other.url));
    site.script(&[]).fails(1, "answer_origins");
    assert!(other.requests().is_empty());
}
