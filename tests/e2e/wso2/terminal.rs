//! Interactive logins: each test presses keys on a terminal and checks the screen.

use std::fs;

use super::{TENANT, demo, signed_in};
use crate::support::keys::{DOWN, ENTER, ESC, TAB};
use crate::support::{PASSWORD, Sandbox, Terminal, browser, eventually, snapshot};

/// Starts a login, and passes the password step of this journey's account.
fn begin(sandbox: &Sandbox, journey: &str) -> Terminal {
    let terminal = sandbox.terminal(&["login", TENANT]);
    terminal.wait_for("Username");
    terminal
        .enter(&format!("{journey}@demo.test"))
        .enter(PASSWORD);
    terminal
}

/// Waits until the screen has this text and is fully drawn, down to the help line, and returns it.
#[track_caller]
fn settled(terminal: &Terminal, text: &str) -> String {
    let is_whole = |screen: &str| screen.ends_with("esc back") || screen.ends_with("esc quit");
    terminal.wait_until(text, |screen| screen.contains(text) && is_whole(screen));
    terminal.screen()
}

#[track_caller]
fn finishes(mut terminal: Terminal, journey: &str) {
    terminal
        .exits(0)
        .wait_for(&format!("as {journey}@demo.test"));
    assert!(!terminal.transcript().contains(PASSWORD));
}

#[test]
fn a_wrong_password_keeps_the_name_and_the_alternatives_that_the_reply_drops() {
    let (sandbox, server) = demo("params.demo = 'social passkey'");
    let terminal = sandbox.terminal(&["login", TENANT]);
    terminal
        .wait_for("Username")
        .enter("totp@demo.test")
        .enter("wrong");
    snapshot!("wso2_wrong_password", settled(&terminal, "Wrong username"));
    terminal.enter(PASSWORD).wait_for("Enter your code");
    terminal.enter(&server.next_code());
    finishes(terminal, "totp");
}

#[test]
fn a_name_given_first_is_not_typed_again() {
    let (sandbox, _server) = demo("params.demo = 'identifier-first'");
    let terminal = sandbox.terminal(&["login", TENANT]);
    terminal.wait_for("Username").enter("password@demo.test");
    snapshot!("wso2_identifier_first", settled(&terminal, "▌ Password"));
    terminal.enter(PASSWORD);
    finishes(terminal, "password");
}

#[test]
fn a_code_can_be_sent_again() {
    for journey in ["email", "sms"] {
        let (sandbox, server) = demo("");
        let terminal = begin(&sandbox, journey);
        server.next_code();
        terminal
            .wait_for("Send again")
            .press(TAB)
            .press(TAB)
            .press(ENTER);
        snapshot!(
            format!("wso2_{journey}_resent"),
            settled(&terminal, "Sent again.")
        );
        terminal.enter(&server.next_code());
        finishes(terminal, journey);
    }
}

#[test]
fn too_many_wrong_codes_end_the_flow_and_offer_a_new_one_in_plain_mode_too() {
    let (sandbox, _server) = demo("");
    let lines =
        format!("email@demo.test\n{PASSWORD}\nx\nx\nx\n1\npassword@demo.test\n{PASSWORD}\n");
    let args = ["login", TENANT, "--plain", "--record", "kept"];
    let output = sandbox.run_with_stdin(&args, lines);
    assert!(output.stderr.contains("(ABA-60013)"), "{output:#?}");
    signed_in(output, "password");
    let recorded = fs::read_to_string(sandbox.path("kept/005-authn.json")).unwrap();
    assert!(recorded.contains("ABA-60013"), "{recorded}");
}

#[test]
fn the_user_can_switch_methods_and_an_unenrolled_method_returns_to_the_menu() {
    let (sandbox, server) = demo("");
    let terminal = begin(&sandbox, "menu");
    snapshot!("wso2_menu", settled(&terminal, "Choose how to verify"));
    terminal
        .press(DOWN)
        .press(ENTER)
        .wait_for("Use another method");
    terminal.press(ESC).wait_for("Choose how to verify");
    terminal
        .press(&DOWN.repeat(5))
        .press(ENTER)
        .wait_for("has no passkey");
    terminal.press(DOWN).press(ENTER).wait_for("[ Verify ]");
    terminal.enter(&server.next_message(r"backup code (\d+)"));
    finishes(terminal, "menu");
}

#[test]
fn a_refused_push_waits_to_be_sent_again() {
    let (sandbox, server) = demo("");
    let terminal = begin(&sandbox, "push-denied");
    snapshot!("wso2_push_denied", settled(&terminal, "declined"));
    assert_eq!(server.log().matches("/authn").count(), 2);
    terminal.press(ENTER);
    for _ in 0..2 {
        server.next_message("^(push) to");
    }
}

#[test]
fn a_magic_link_is_pasted_or_opened() {
    for is_pasted in [true, false] {
        let (sandbox, server) = demo("");
        let terminal = begin(&sandbox, "magic-link");
        let link = server.next_link();
        terminal.wait_for("Check your email");
        if is_pasted {
            terminal
                .paste("http://x/?mlt=1&state=2")
                .press(ENTER)
                .wait_for("not the link");
            terminal.press("\x15").paste(&link).press(ENTER);
        } else {
            let stray = link.replace("state=", "state=0");
            let turned_away = eventually(|| browser().get(&stray).send().ok()).unwrap();
            assert_eq!(turned_away.status(), 400);
            browser().get(link).send().unwrap();
        }
        finishes(terminal, "magic-link");
    }
}

#[test]
fn the_session_limit_is_a_choice_of_sessions_to_end() {
    let (sandbox, _server) = demo("");
    let terminal = begin(&sandbox, "sessions");
    terminal
        .wait_for("Too many active sessions")
        .press(DOWN)
        .press(" ");
    snapshot!("wso2_session_limit", settled(&terminal, "☑"));
    terminal.press(ENTER);
    finishes(terminal, "sessions");

    let (sandbox, _server) = demo("");
    let mut terminal = begin(&sandbox, "sessions");
    terminal
        .wait_for("Decline")
        .press(&TAB.repeat(3))
        .press(ENTER);
    terminal.exits(3).wait_for("ABA-60002");
}

#[test]
fn an_unknown_authenticator_is_drawn_from_its_parameters() {
    let (sandbox, _server) = demo("");
    let terminal = begin(&sandbox, "custom");
    terminal.wait_for("Badge PIN").enter("1111");
    snapshot!("wso2_custom", settled(&terminal, "did not accept"));
    terminal.enter("2468");
    finishes(terminal, "custom");
}

#[test]
fn an_outside_service_is_visited_and_then_confirmed() {
    let (sandbox, _server) = demo("");
    let terminal = begin(&sandbox, "service");
    let screen = settled(&terminal, "[ Continue ]");
    let (_, address) = screen.split_once("http").unwrap();
    let address = address.split('│').next().unwrap().replace('\n', "");
    browser().get(format!("http{address}")).send().unwrap();
    terminal.press(ENTER);
    finishes(terminal, "service");
}

#[test]
fn an_external_provider_takes_the_browser_and_the_login_goes_on_in_the_terminal() {
    for is_first_step in [true, false] {
        let (mut sandbox, server) = demo("params.demo = 'social'");
        sandbox.set_env("BROWSER", "sh -c 'echo $0 > opening; mv opening opened'");
        let terminal = if is_first_step {
            let terminal = sandbox.terminal(&["login", TENANT]);
            terminal
                .wait_for("Continue with Partner")
                .press(&TAB.repeat(3));
            terminal
        } else {
            let terminal = begin(&sandbox, "federated-totp");
            snapshot!("wso2_federated", settled(&terminal, "in your browser"));
            terminal
        };
        terminal.press(ENTER);
        let opened = eventually(|| fs::read_to_string(sandbox.path("opened")).ok()).unwrap();
        let page = browser().get(opened.trim()).send().unwrap().url().clone();
        let account = [
            ("username", "federated-totp@demo.test"),
            ("password", PASSWORD),
        ];
        browser().post(page).form(&account).send().unwrap();
        terminal
            .wait_for("Enter your code")
            .enter(&server.next_code());
        finishes(terminal, "federated-totp");
    }
}

#[test]
fn an_expired_flow_begins_again_with_the_name_kept() {
    let (sandbox, _server) = demo("");
    let terminal = begin(&sandbox, "timeout");
    snapshot!("wso2_expired", settled(&terminal, "has expired"));
    terminal.enter(PASSWORD);
    finishes(terminal, "timeout");
}

#[test]
fn a_method_with_no_api_offers_the_browser() {
    let (sandbox, _server) = demo("");
    let terminal = begin(&sandbox, "unsupported");
    terminal
        .wait_for("#APIAuth")
        .wait_for("▌ Use the browser")
        .press(ENTER);
    terminal.wait_for("Continue in your browser");
}

#[test]
fn what_the_api_cannot_do_leads_to_the_browser() {
    for (journey, why, way) in [
        ("expired", "Password has expired", "Use the browser"),
        ("unconfirmed", "not confirmed yet", "Use the browser"),
        ("totp", "Enter your code", "No app yet?"),
    ] {
        let (sandbox, _server) = demo("");
        let terminal = begin(&sandbox, journey);
        terminal.wait_for(why).activate(way);
        terminal.wait_for("Waiting for the browser");
    }
}
