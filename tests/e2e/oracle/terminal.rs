//! Interactive sign-in and enrollment: each test presses keys on a terminal and checks the screens.

use reqwest::blocking::Client;
use url::Url;

use super::visit::Visit;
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
    let mut visit = Visit::start(&sandbox, &[]);
    visit
        .sees("Password")
        .enter("totp@demo.test")
        .enter("wrong");
    visit.sees("incorrect").enter(PASSWORD);
    visit.sees("Enter your code").enter("000000");
    visit.sees("Invalid passcode.").enter(&totp(TOTP_SECRET));
    visit.ends_as("totp", "totp");
}

#[test]
fn the_username_may_come_first_and_a_question_last() {
    let (sandbox, _server) = demo("app_name = 'identifier-first keep-signed-in'");
    let mut visit = Visit::start(&sandbox, &[]);
    visit.sees("Username").enter("question@demo.test");
    visit.sees("Enter your password").enter(PASSWORD);
    visit.sees("least liked").enter("broccoli");
    visit.ends_as("question", "username_first");
}

#[test]
fn a_backup_is_chosen_left_for_another_and_its_code_sent_again() {
    let (sandbox, server) = demo("");
    let mut visit = Visit::of(&sandbox, "menu");
    visit.activate("Use another method");
    visit.sees("Choose how to verify");
    visit.choose(5).wait_for("my default").press(keys::ENTER);
    visit.sees("Check your phone").press(keys::ESC);
    visit.wait_for("Choose how to verify");
    visit.choose(3).wait_for("my default").press(keys::ENTER);
    visit.sees("sent to +1");
    let code = || server.next_message(r"^sms .*code (\d+)");
    code();
    visit.activate("Send again");
    visit.sees("A new code is on its way.").enter(&code());
    visit.ends_as("menu", "backups");
}

#[test]
fn a_refused_push_can_be_sent_again() {
    let (sandbox, server) = demo("");
    let mut visit = Visit::of(&sandbox, "push-denied");
    server.next_message("^(push) ");
    visit.sees("The notification was declined, or has expired");
    visit.sees("Authentication failed.").press(keys::ENTER);
    server.next_message("^(push) ");
    visit.wait_for("Waiting for approval");
}

#[test]
fn a_push_is_approved() {
    let (sandbox, _server) = demo("");
    let mut visit = Visit::of(&sandbox, "push");
    visit.sees("Approve the notification");
    visit.ends_as("push", "push");
}

#[test]
fn an_app_a_phone_and_questions_are_enrolled_one_after_another() {
    let (sandbox, server) = demo("");
    let mut visit = Visit::of(&sandbox, "enroll");
    visit.sees("Set up a way to verify");
    visit.choose(0);
    let key = visit.sees("Setup key").setup_key();
    visit.enter(&totp(&key));
    visit.sees("is set up.");
    visit.activate("Set up another method");

    visit.wait_for("Set up a way to verify");
    visit
        .choose(1)
        .wait_for("Country code")
        .enter("1")
        .enter("555");
    visit.sees("not a phone number");
    visit.press("\x05\x15").enter("555 010 0199");
    visit
        .sees("Enter the code sent")
        .enter(&server.next_message(r"^sms to \+15550100199.*code (\d+)"));
    visit.activate("Set up another method");

    visit.wait_for("Set up a way to verify");
    visit.choose(3);
    visit
        .sees("Question 2")
        .enter("sprouts")
        .enter("green")
        .enter("Elm Street")
        .enter("");
    visit.wait_for("All set").press(keys::ENTER);
    visit.ends_as("enroll", "enrolment");
}

#[test]
fn push_is_enrolled_by_scanning_a_code() {
    let (sandbox, _server) = demo("");
    let mut visit = Visit::of(&sandbox, "enroll");
    visit.wait_for("Set up a way to verify");
    visit.choose(1);
    assert!(
        visit
            .sees("Oracle Mobile Authenticator")
            .screen()
            .contains('▀')
    );
    visit.sees("All set").press(keys::ENTER);
    visit.ends_as("enroll", "push_enrolment");
}

#[test]
fn a_recovery_address_is_enrolled_and_then_reused() {
    let (sandbox, server) = demo("");
    let mut visit = Visit::of(&sandbox, "recovery-enroll");
    visit.wait_for("Set up account recovery");
    visit.choose(0);
    visit.sees("Recovery email").enter("home@demo.test");
    visit
        .wait_for("Enter the code")
        .enter(&server.next_message(r"^mail to home@.*code (\d+)"));
    visit.wait_for("All set").press(keys::ENTER);
    visit.sees("as for recovery").press(keys::ENTER);
    visit.wait_for("All set").press(keys::ENTER);
    visit.ends_as("recovery-enroll", "recovery_enrolment");
}

#[test]
fn a_passkey_is_enrolled_and_then_asked_for() {
    let sandbox = Sandbox::new();
    let _server = Server::start_with(&sandbox, &["--localhost"]);
    sandbox.configure(TENANT, "authenticator = 'keyring'");
    let mut visit = Visit::of(&sandbox, "passkey");
    visit.wait_for("Set up a way to verify").press(keys::ENTER);
    visit.sees("Have your passkey").press(keys::ENTER);
    visit.wait_for("New PIN").enter("").enter("");
    visit.wait_for("All set").press(keys::ENTER);
    visit.ends_as("passkey", "passkey_enrolment");

    let mut visit = Visit::of(&sandbox, "passkey");
    visit.sees("Have your passkey").press(keys::ENTER);
    visit.wait_for("Use your passkey").press(keys::ENTER);
    visit.ends_as("passkey", "passkey");
}

#[test]
fn terms_are_shown_as_text_and_an_expired_login_begins_again() {
    let (sandbox, _server) = demo("");
    let mut visit = Visit::of(&sandbox, "consent");
    visit.sees("Terms of use").press(keys::ENTER);
    visit.ends_as("consent", "terms");

    let mut visit = Visit::of(&sandbox, "timeout");
    visit.sees("has expired").enter(PASSWORD);
    visit.ends_as("timeout", "timeout");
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
    let mut visit = Visit::of(&sandbox, "duo");
    visit.sees("Open Duo").press(keys::ENTER);
    pass_duo(opened());
    visit.ends_as("duo", "duo");
}

#[test]
fn duo_is_enrolled_in_the_browser() {
    let (mut sandbox, _server) = demo("");
    let opened = watch_browser(&mut sandbox);
    let mut visit = Visit::of(&sandbox, "enroll");
    visit.wait_for("Set up a way to verify");
    visit.choose(8);
    visit.sees("Open Duo").press(keys::ENTER);
    pass_duo(opened());
    visit.sees("All set").press(keys::ENTER);
    visit.ends_as("enroll", "duo_enrolment");
}

#[test]
fn a_federated_user_is_led_to_the_browser() {
    let (mut sandbox, server) = demo("app_name = 'social'");
    let opened = watch_browser(&mut sandbox);
    let mut visit = Visit::of(&sandbox, "federated");
    visit.sees("another identity provider");
    visit.activate("Continue with");
    let answers = [("username", "federated@demo.test"), ("password", PASSWORD)];
    browser().post(opened()).form(&answers).send().unwrap();
    visit.ends_as("federated", "social");
    let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
    assert!(server.accepts(token.stdout.trim()));
}
