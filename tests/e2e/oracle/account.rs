//! Expired and forgotten passwords, sign-up, and the links that the server emails for them.

use super::terminal_login::TerminalLogin;
use super::{NEW_PASSWORD, TENANT, demo, signed_in};
use crate::support::{Output, Sandbox, keys};

/// Starts password recovery and chooses the option at this position.
fn start_recovery(sandbox: &Sandbox, journey: &str, option: usize) -> TerminalLogin {
    let mut login = TerminalLogin::start(sandbox, &[]);
    login.activate("Forgot password?");
    login
        .capture("Reset your password")
        .enter(&format!("{journey}@demo.test"));
    login.capture("Text message");
    login.choose(option);
    login
}

fn choose_password(login: &mut TerminalLogin) {
    login
        .capture("Choose a new password")
        .enter(NEW_PASSWORD)
        .enter(NEW_PASSWORD);
}

/// Runs a scripted login that answers every password field with `NEW_PASSWORD`.
fn script(sandbox: &Sandbox, journey: &str, args: &[&str]) -> Output {
    let answers = format!(
        "[answers]
        username = '{journey}@demo.test'
        password.command = ['echo', '{NEW_PASSWORD}']
        new-password.command = ['echo', '{NEW_PASSWORD}']
        emails.value = '{journey}@demo.test'
        name.givenName = 'Dana'
        consent = 'true'"
    );
    sandbox.configure(TENANT, &answers);
    sandbox.run(&[&["login", TENANT, "--no-input"], args].concat())
}

#[test]
fn an_expired_password_is_replaced_by_one_that_the_policy_allows() {
    let (sandbox, _server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "expired");
    login.capture("has expired").enter("weak").enter("weak");
    login.capture("! ").enter(NEW_PASSWORD).enter(NEW_PASSWORD);
    login.assert_signed_in("expired", "expired");
}

#[test]
fn a_forgotten_password_is_reset_by_a_pasted_link_which_also_unlocks() {
    let (sandbox, server) = demo("");
    let mut login = start_recovery(&sandbox, "locked", 0);
    login.capture("Paste the link").enter("stale");
    login
        .capture("invalid or used")
        .paste(&server.next_link())
        .press(keys::ENTER);
    choose_password(&mut login);
    login.assert_signed_in("locked", "reset_by_email");
}

#[test]
fn a_forgotten_password_is_reset_by_a_texted_code() {
    let (sandbox, server) = demo("");
    let mut login = start_recovery(&sandbox, "recovery", 1);
    login.capture("with a code").enter(&server.next_code());
    choose_password(&mut login);
    login.assert_signed_in("recovery", "reset_by_sms");
}

#[test]
fn a_forgotten_password_is_reset_by_a_question() {
    let (sandbox, _server) = demo("");
    let mut login = start_recovery(&sandbox, "recovery", 2);
    login.capture("least liked").enter("broccoli");
    choose_password(&mut login);
    login.assert_signed_in("recovery", "reset_by_question");
}

#[test]
fn a_reset_link_works_once_from_the_command_line() {
    let (sandbox, server) = demo("");
    let _login = start_recovery(&sandbox, "recovery", 0);
    let args = ["--link", &server.next_link()];
    signed_in(script(&sandbox, "recovery", &args), "recovery");
    script(&sandbox, "recovery", &args).fails(3, "Ask for a new one.");
    script(&sandbox, "recovery", &["--link", &server.url]).fails(2, "not a link");
}

#[test]
fn sign_up_offers_the_active_profiles_and_ends_signed_in_after_activation() {
    let (sandbox, server) = demo("registration_profiles = ['partners', 'closed', 'customers']");
    let mut login = TerminalLogin::start(&sandbox, &["--register"]);
    login.capture("Kind of account");
    login.choose(1);
    login
        .capture("First name")
        .enter("Dana")
        .enter("new@demo.test")
        .enter("new@demo.test");
    login.enter(NEW_PASSWORD).enter(NEW_PASSWORD);
    login.wait_for("space tick").press(" ").press(keys::ENTER);
    login
        .capture("Check your email")
        .paste(&server.next_link())
        .press(keys::ENTER);
    login.assert_signed_in("new", "sign_up");
}

#[test]
fn a_script_signs_up_and_later_follows_the_mailed_link() {
    let (sandbox, server) = demo("");
    script(&sandbox, "new", &["--register"]).fails(4, "link from the email");
    script(&sandbox, "new", &[]).fails(3, "authtui login --link");
    signed_in(
        script(&sandbox, "new", &["--link", &server.next_link()]),
        "new",
    );
    script(&sandbox, "new", &["--register"]).fails(3, "That user name is taken.");

    sandbox.configure(TENANT, "registration_profiles = ['partners']");
    signed_in(script(&sandbox, "partner", &["--register"]), "partner");
    signed_in(
        script(&sandbox, "partner", &["--link", &server.next_link()]),
        "partner",
    );
}

#[test]
fn a_tenant_can_turn_sign_up_off() {
    let (sandbox, _server) = demo("");
    for (profiles, saying) in [
        ("[]", "offers no sign-up"),
        ("['closed']", "offers no sign-up"),
        (
            "['../Users']",
            "`registration_profiles`: The resource does not exist.",
        ),
    ] {
        sandbox.configure(TENANT, &format!("registration_profiles = {profiles}"));
        script(&sandbox, "new", &["--register"]).fails(3, saying);
    }
}
