//! Interactive sign-in and enrollment: each test presses keys on a terminal and checks the screens.

use reqwest::blocking::Client;
use url::Url;

use super::terminal_login::TerminalLogin;
use super::{TENANT, demo};
use crate::support::{PASSWORD, Sandbox, Server, TOTP_SECRET, browser, eventually, keys, totp};

/// Sets `BROWSER` to a command that saves its URL, and returns a function that waits for that URL.
pub fn watch_browser(sandbox: &mut Sandbox) -> impl Fn() -> Url + use<> {
    sandbox.set_env(
        "BROWSER",
        r#"sh -c 'echo "$0" > opening; mv opening opened'"#,
    );
    let file = sandbox.path("opened");
    move || eventually(|| std::fs::read_to_string(&file).ok()?.trim().parse().ok()).unwrap()
}

#[test]
fn wrong_answers_are_asked_for_again() {
    let (sandbox, _server) = demo("");
    let mut login = TerminalLogin::start(&sandbox, &[]);
    login
        .capture("Password")
        .enter("totp@demo.test")
        .enter("wrong");
    login.capture("incorrect").enter(PASSWORD);
    login.capture("Enter your code").enter("000000");
    login.capture("Invalid passcode.").enter(&totp(TOTP_SECRET));
    login.assert_signed_in("totp", "totp");
}

#[test]
fn the_username_may_come_first_and_a_question_last() {
    let (sandbox, _server) = demo("app_name = 'identifier-first keep-signed-in'");
    let mut login = TerminalLogin::start(&sandbox, &[]);
    login.capture("Username").enter("question@demo.test");
    login.capture("Enter your password").enter(PASSWORD);
    login.capture("least liked").enter("broccoli");
    login.assert_signed_in("question", "username_first");
}

#[test]
fn the_user_switches_backup_factors_and_resends_the_code() {
    let (sandbox, server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "menu");
    login.activate("Use another method");
    login.capture("Choose how to verify");
    login.choose(5).wait_for("my default").press(keys::ENTER);
    login.capture("Check your phone").press(keys::ESC);
    login.wait_for("Choose how to verify");
    login.choose(3).wait_for("my default").press(keys::ENTER);
    login.capture("sent to +1");
    let code = || server.next_message(r"^sms .*code (\d+)");
    code();
    login.activate("Send again");
    login.capture("A new code is on its way.").enter(&code());
    login.assert_signed_in("menu", "backups");
}

#[test]
fn a_refused_push_can_be_sent_again() {
    let (sandbox, server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "push-denied");
    server.next_message("^(push) ");
    login.capture("The notification was declined, or has expired");
    login.capture("Authentication failed.").press(keys::ENTER);
    server.next_message("^(push) ");
    login.wait_for("Waiting for approval");
}

#[test]
fn a_push_is_approved() {
    let (sandbox, _server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "push");
    login.capture("Approve the notification");
    login.assert_signed_in("push", "push");
}

#[test]
fn an_app_a_phone_and_questions_are_enrolled_one_after_another() {
    let (sandbox, server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "enroll");
    login.capture("Set up a way to verify");
    login.choose(0);
    let key = login.capture("Setup key").setup_key();
    login.enter(&totp(&key));
    login.capture("is set up.");
    login.activate("Set up another method");

    login.wait_for("Set up a way to verify");
    login
        .choose(1)
        .wait_for("Country code")
        .enter("1")
        .enter("555");
    login.capture("not a phone number");
    login.press("\x05\x15").enter("555 010 0199");
    login
        .capture("Enter the code sent")
        .enter(&server.next_message(r"^sms to \+15550100199.*code (\d+)"));
    login.activate("Set up another method");

    login.wait_for("Set up a way to verify");
    login.choose(3);
    login
        .capture("Question 2")
        .enter("sprouts")
        .enter("green")
        .enter("Elm Street")
        .enter("");
    login.wait_for("All set").press(keys::ENTER);
    login.assert_signed_in("enroll", "enrolment");
}

#[test]
fn push_is_enrolled_by_scanning_a_code() {
    let (sandbox, _server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "enroll");
    login.wait_for("Set up a way to verify");
    login.choose(1);
    assert!(
        login
            .capture("Oracle Mobile Authenticator")
            .screen()
            .contains('▀')
    );
    login.capture("All set").press(keys::ENTER);
    login.assert_signed_in("enroll", "push_enrolment");
}

#[test]
fn a_recovery_address_is_enrolled_and_then_reused() {
    let (sandbox, server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "recovery-enroll");
    login.wait_for("Set up account recovery");
    login.choose(0);
    login.capture("Recovery email").enter("home@demo.test");
    login
        .wait_for("Enter the code")
        .enter(&server.next_message(r"^mail to home@.*code (\d+)"));
    login.wait_for("All set").press(keys::ENTER);
    login.capture("as for recovery").press(keys::ENTER);
    login.wait_for("All set").press(keys::ENTER);
    login.assert_signed_in("recovery-enroll", "recovery_enrolment");
}

#[test]
fn a_passkey_is_enrolled_and_then_asked_for() {
    let sandbox = Sandbox::new();
    let _server = Server::start_with(&sandbox, &["--localhost"]);
    sandbox.configure(TENANT, "authenticator = 'keyring'");
    let mut login = TerminalLogin::past_password(&sandbox, "passkey");
    login.wait_for("Set up a way to verify").press(keys::ENTER);
    login.capture("Have your passkey").press(keys::ENTER);
    login.wait_for("New PIN").enter("").enter("");
    login.wait_for("All set").press(keys::ENTER);
    login.assert_signed_in("passkey", "passkey_enrolment");

    let mut login = TerminalLogin::past_password(&sandbox, "passkey");
    login.capture("Have your passkey").press(keys::ENTER);
    login.wait_for("Use your passkey").press(keys::ENTER);
    login.assert_signed_in("passkey", "passkey");
}

#[test]
fn terms_are_shown_as_text_and_an_expired_login_begins_again() {
    let (sandbox, _server) = demo("");
    let mut login = TerminalLogin::past_password(&sandbox, "consent");
    login.capture("Terms of use").press(keys::ENTER);
    login.assert_signed_in("consent", "terms");

    let mut login = TerminalLogin::past_password(&sandbox, "timeout");
    login.capture("has expired").enter(PASSWORD);
    login.assert_signed_in("timeout", "timeout");
}

/// Acts as the browser. Duo redirects to the default callback port, which may be in use during
/// tests, so the redirect is rewritten to the actual port.
fn pass_duo(opened: Url) {
    let client = Client::builder().no_proxy().tls_certs_only([]);
    let client = client
        .redirect(reqwest::redirect::Policy::none())
        .build()
        .unwrap();
    let next = |url: Url| -> Url {
        let reply = client.get(url).send().unwrap();
        reply.headers()["location"]
            .to_str()
            .unwrap()
            .parse()
            .unwrap()
    };
    let port = opened.port();
    let mut back = next(next(opened));
    back.set_port(port).unwrap();
    client.get(back).send().unwrap();
}

#[test]
fn duo_is_visited_in_the_browser_and_the_login_goes_on() {
    let (mut sandbox, _server) = demo("");
    let opened = watch_browser(&mut sandbox);
    let mut login = TerminalLogin::past_password(&sandbox, "duo");
    login.capture("Open Duo").press(keys::ENTER);
    pass_duo(opened());
    login.assert_signed_in("duo", "duo");
}

#[test]
fn duo_is_enrolled_in_the_browser() {
    let (mut sandbox, _server) = demo("");
    let opened = watch_browser(&mut sandbox);
    let mut login = TerminalLogin::past_password(&sandbox, "enroll");
    login.wait_for("Set up a way to verify");
    login.choose(8);
    login.capture("Open Duo").press(keys::ENTER);
    pass_duo(opened());
    login.capture("All set").press(keys::ENTER);
    login.assert_signed_in("enroll", "duo_enrolment");
}

#[test]
fn a_federated_user_is_led_to_the_browser() {
    let (mut sandbox, server) = demo("app_name = 'social'");
    let opened = watch_browser(&mut sandbox);
    let mut login = TerminalLogin::past_password(&sandbox, "federated");
    login.capture("another identity provider");
    login.activate("Continue with");
    let answers = [("username", "federated@demo.test"), ("password", PASSWORD)];
    browser().post(opened()).form(&answers).send().unwrap();
    login.assert_signed_in("federated", "social");
    let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
    assert!(server.accepts(token.stdout.trim()));
}
