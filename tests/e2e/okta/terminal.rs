//! Interactive logins: each test presses keys in a terminal and checks the screen.

use super::{NEW_PASSWORD, TENANT, demo};
use crate::support::keys::{DOWN, ENTER, ESC, TAB};
use crate::support::{
    AUTHTUI, PASSWORD, Sandbox, TOTP_SECRET, Terminal, browser, eventually, snapshot, totp,
};

fn first_form(sandbox: &Sandbox) -> Terminal {
    let terminal = sandbox.terminal_sized(AUTHTUI, &["login", TENANT], 80, 50);
    terminal.wait_for("Unlock account");
    terminal
}

pub fn after_password(sandbox: &Sandbox, journey: &str) -> Terminal {
    let terminal = first_form(sandbox);
    terminal
        .enter(&format!("{journey}@demo.test"))
        .enter(PASSWORD);
    terminal
}

/// Picks the entry at this position of the list that has the focus.
fn choose(terminal: &Terminal, position: usize) -> &Terminal {
    terminal.press(&DOWN.repeat(position)).press(ENTER)
}

#[track_caller]
fn signed_in(terminal: &mut Terminal, journey: &str) {
    let screen = terminal.exits(0).screen();
    assert!(
        screen.contains(&format!("as {journey}@demo.test")),
        "{screen}"
    );
    assert!(!terminal.transcript().contains(PASSWORD));
}

/// Waits until `text` is shown and no request is pending, then returns the screen.
#[track_caller]
fn settled(terminal: &Terminal, text: &str) -> String {
    terminal.wait_for(text).wait_for("· esc ").screen()
}

fn choose_password(terminal: &Terminal) {
    terminal.wait_for("Confirm password");
    terminal.enter(NEW_PASSWORD).enter(NEW_PASSWORD);
}

#[test]
fn a_wrong_password_and_a_wrong_code_can_be_corrected() {
    let (sandbox, _server) = demo("");
    let mut terminal = first_form(&sandbox);
    terminal.enter("totp@demo.test").enter("wrong");
    snapshot!(
        "okta_wrong_password",
        settled(&terminal, "Authentication failed")
    );
    terminal
        .enter(PASSWORD)
        .wait_for("Enter code")
        .enter("000000");
    snapshot!("okta_wrong_code", settled(&terminal, "Invalid code"));
    terminal.enter(&totp(TOTP_SECRET));
    signed_in(&mut terminal, "totp");
}

#[test]
fn esc_goes_back_to_the_first_form_and_then_quits() {
    let (sandbox, server) = demo("params.demo = 'identifier-first'");
    let mut terminal = first_form(&sandbox);
    terminal.enter("password@demo.test");
    snapshot!("okta_password", settled(&terminal, "Enter your password"));
    terminal
        .press(ESC)
        .wait_for("Unlock account")
        .wait_for("esc quit")
        .press(ESC);
    terminal.exits(130);
    assert!(server.log().contains("/idp/idx/cancel"));
}

#[test]
fn the_menu_leads_to_a_code_that_can_be_sent_again_and_is_remembered() {
    let (sandbox, server) = demo("");
    let mut terminal = after_password(&sandbox, "menu");
    snapshot!("okta_menu", settled(&terminal, "Choose how to verify"));
    choose(&terminal, 3).wait_for("▌ Phone");
    choose(&terminal, 1).wait_for("Enter the code sent to");
    server.next_message(r"^call .*code (\d+)");
    terminal.activate("Send again");
    let code = server.next_message(r"^call .*code (\d+)");
    terminal.wait_for("will ring again");
    terminal.wait_for("▌ Enter code").enter(&code);
    signed_in(&mut terminal, "menu");

    let mut terminal = sandbox.terminal(&["login", TENANT, "--fresh"]);
    terminal.wait_for("menu@demo.test").enter(PASSWORD);
    terminal.wait_for("● 4 Phone").wait_for("● Voice call");
    choose(&terminal, 0).wait_for("▌ Phone");
    choose(&terminal, 0).wait_for("Enter the code sent to");
    terminal.enter(&server.next_message(r"^call .*code (\d+)"));
    signed_in(&mut terminal, "menu");
}

#[test]
fn esc_goes_back_from_a_method_to_its_menu_and_keeps_the_login() {
    let (sandbox, server) = demo("");
    let mut terminal = after_password(&sandbox, "menu");
    choose(terminal.wait_for("Choose how to verify"), 2).wait_for("Enter code");
    terminal.press(ESC).wait_for("Choose how to verify");
    choose(&terminal, 0).wait_for("Enter code");
    terminal.enter(&totp(TOTP_SECRET));
    signed_in(&mut terminal, "menu");
    assert!(!server.log().contains("/cancel"));
}

#[test]
fn a_mailed_link_finishes_the_step_and_polls_keep_what_was_typed() {
    let (sandbox, server) = demo("");
    let mut terminal = after_password(&sandbox, "magic-link");
    terminal
        .wait_for("open the link in that email")
        .press("4071");
    let polls = || server.log().matches("/challenge/poll").count();
    let before = polls();
    eventually(|| (polls() > before + 1).then_some(())).unwrap();
    let typed = terminal.screen().replace(' ', "");
    assert!(typed.contains("4071"), "{typed}");
    browser().get(server.next_link()).send().unwrap();
    signed_in(&mut terminal, "magic-link");
}

#[test]
fn the_number_to_match_appears_once_a_poll_brings_it() {
    let (sandbox, server) = demo("");
    let mut terminal = after_password(&sandbox, "push-number");
    let number = server.next_message(r"choose (\d+)");
    signed_in(&mut terminal, "push-number");
    let transcript = terminal.transcript();
    let (_, after) = transcript.split_once("number:").unwrap();
    assert!(after.contains(&number), "{transcript}");
}

#[test]
fn a_code_can_be_used_after_a_denied_push() {
    let (sandbox, _server) = demo("");
    let mut terminal = after_password(&sandbox, "push-denied");
    snapshot!("okta_push_denied", settled(&terminal, "chosen to reject"));
    terminal.press("m").wait_for("Enter a code").press(TAB);
    choose(&terminal, 1).wait_for("Enter code from Okta Verify");
    terminal.enter(&totp(TOTP_SECRET));
    signed_in(&mut terminal, "push-denied");
}

#[test]
fn an_app_a_mailbox_a_phone_and_a_question_are_enrolled() {
    let (sandbox, server) = demo("");
    let mut terminal = after_password(&sandbox, "enroll");
    snapshot!(
        "okta_enroll_menu",
        settled(&terminal, "Set up a way to verify")
    );
    choose(&terminal, 0)
        .wait_for("Setup key")
        .wait_for("Enter code");
    let key = terminal.setup_key();
    terminal
        .enter(&totp(&key))
        .wait_for("Set up a way to verify");

    choose(&terminal, 0).wait_for("Set up Email");
    terminal.enter(&server.next_message(r"^mail .*code (\d+)"));

    choose(terminal.wait_for("Set up a way to verify"), 0).wait_for("Phone number");
    choose(&terminal, 0)
        .enter("+1 555 010 0199")
        .wait_for("Enter code");
    terminal.enter(&server.next_message(r"^sms to \+15550100199.*code (\d+)"));

    choose(terminal.wait_for("Set up a way to verify"), 1);
    snapshot!("okta_enroll_question", settled(&terminal, "Create my own"));
    choose(&terminal, 1)
        .enter("Blur")
        .wait_for("Set up a way to verify");
    terminal.activate("Skip");
    signed_in(&mut terminal, "enroll");
}

#[test]
fn okta_verify_is_enrolled_by_qr_code_or_by_an_emailed_link() {
    let (sandbox, server) = demo("");
    let terminal = after_password(&sandbox, "enroll");
    choose(terminal.wait_for("Set up a way to verify"), 3);
    choose(terminal.wait_for("▌ Set up by"), 0);
    terminal.wait_for("scan this code").wait_for("▄▄▄▄▄");
    terminal.wait_for("Skip");

    let terminal = after_password(&sandbox, "enroll");
    choose(terminal.wait_for("Set up a way to verify"), 3).wait_for("▌ Set up by");
    choose(&terminal, 1)
        .wait_for("Set up Okta Verify")
        .enter("dana@demo.test");
    server.next_message("^(mail) to dana@demo.test");
    terminal.wait_for("Skip");
}

#[test]
fn a_new_password_is_checked_locally_and_then_by_the_server() {
    let (sandbox, _server) = demo("");
    let mut terminal = after_password(&sandbox, "expired");
    snapshot!("okta_expired", settled(&terminal, "Confirm password"));
    terminal
        .enter("Password1")
        .enter("Password1")
        .wait_for("! ");
    choose_password(&terminal);
    signed_in(&mut terminal, "expired");
}

#[test]
fn changing_a_password_that_expires_soon_can_be_skipped() {
    let (sandbox, _server) = demo("");
    let mut terminal = after_password(&sandbox, "expiring");
    terminal.wait_for("It expires in 4 days.").activate("Skip");
    signed_in(&mut terminal, "expiring");
}

#[test]
fn a_forgotten_password_is_reset_by_mail() {
    let (sandbox, server) = demo("");
    let mut terminal = first_form(&sandbox);
    terminal
        .press("recovery@demo.test")
        .activate("Forgot password")
        .wait_for("Reset your password");
    terminal
        .wait_for("recovery@demo.test")
        .press(ENTER)
        .wait_for("Verify with Email")
        .press(ENTER);
    terminal.wait_for("Enter code").enter(&server.next_code());
    choose_password(&terminal);
    signed_in(&mut terminal, "recovery");
}

#[test]
fn a_locked_account_is_unlocked_by_mail() {
    let (sandbox, server) = demo("");
    let mut terminal = after_password(&sandbox, "locked");
    terminal.wait_for("Your account is locked").press(ENTER);
    terminal.wait_for("Enter code").enter(&server.next_code());
    terminal.wait_for("successfully unlocked").enter(PASSWORD);
    signed_in(&mut terminal, "locked");
}

#[test]
fn a_new_user_signs_up() {
    let (sandbox, server) = demo("");
    let mut terminal = first_form(&sandbox);
    terminal.activate("Sign up");
    snapshot!("okta_sign_up", settled(&terminal, "Create your account"));
    terminal.enter("Noor").enter("Aziz").enter("noor@demo.test");
    choose_password(&terminal);
    terminal.wait_for("Enter code").enter(&server.next_code());
    signed_in(&mut terminal, "noor");
}

#[test]
fn consent_shows_what_is_asked_for() {
    for journey in ["consent", "consent-granular"] {
        let (sandbox, _server) = demo("");
        let mut terminal = after_password(&sandbox, journey);
        let name = format!("okta_{}", journey.replace('-', "_"));
        snapshot!(name, settled(&terminal, "Your decision"));
        choose(&terminal, 0);
        signed_in(&mut terminal, journey);
    }
}

#[test]
fn an_expired_login_begins_again_with_the_username() {
    let (sandbox, _server) = demo("");
    let mut terminal = after_password(&sandbox, "timeout");
    terminal.wait_for("has expired").enter(PASSWORD);
    signed_in(&mut terminal, "timeout");
}

#[test]
fn an_external_provider_finishes_the_login_or_hands_it_back() {
    for journey in ["federated", "federated-totp"] {
        let (sandbox, _server) = demo("");
        let mut terminal = sandbox.terminal_sized(AUTHTUI, &["login", TENANT], 200, 30);
        let username = format!("{journey}@demo.test");
        terminal
            .wait_for("Username")
            .enter(&username)
            .enter(PASSWORD);
        terminal
            .wait_for("Continue with Partner")
            .press(ENTER)
            .wait_for("Final address");
        let screen = terminal.screen();
        let link = screen
            .split_whitespace()
            .find(|word| word.contains("/sso/idps/"));
        let form = [("username", &*username), ("password", PASSWORD)];
        browser().post(link.unwrap()).form(&form).send().unwrap();
        if journey == "federated-totp" {
            terminal.wait_for("Enter code").enter(&totp(TOTP_SECRET));
        }
        signed_in(&mut terminal, journey);
    }
}

#[test]
fn a_login_prints_a_summary_and_a_second_login_says_already_signed_in() {
    let (sandbox, _server) = demo("");
    let mut terminal = after_password(&sandbox, "expired");
    terminal
        .wait_for("New password")
        .enter("Tr0ub4dor-and-3")
        .enter("Tr0ub4dor-and-3");
    terminal.wait_for("Your password has been changed.");
    terminal.wait_for("✓ Signed in to okta as expired@demo.test");
    terminal.wait_for("Next, `authtui token okta` prints the token");
    terminal.exits(0);

    sandbox
        .terminal(&["status", TENANT])
        .wait_for(" min · renews by itself");
    let mut again = sandbox.terminal(&["login", TENANT]);
    again.wait_for("already signed in to okta");
    assert!(!again.exits(0).screen().contains("Next,"));
}
