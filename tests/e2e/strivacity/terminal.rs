//! Interactive logins: each test presses keys on a terminal and checks the screen.

use super::{NEW_PASSWORD, TENANT, demo};
use crate::support::{
    AUTHTUI, PASSWORD, Sandbox, Terminal, browser, eventually, keys, snapshot, totp,
};

/// Starts a login in a terminal wide enough for a link to fit on one row.
fn start(sandbox: &Sandbox, args: &[&str]) -> Terminal {
    let args = [&["login", TENANT], args].concat();
    sandbox.terminal_sized(AUTHTUI, &args, 200, 70)
}

fn identified(sandbox: &Sandbox, journey: &str) -> Terminal {
    let terminal = start(sandbox, &[]);
    terminal.wait_for("▌ Email address");
    terminal.enter(&format!("{journey}@demo.test"));
    terminal
}

fn past_the_password(sandbox: &Sandbox, journey: &str) -> Terminal {
    let terminal = identified(sandbox, journey);
    terminal.wait_for("▌ Password").enter(PASSWORD);
    terminal
}

#[track_caller]
fn signed_in(mut terminal: Terminal, journey: &str) {
    terminal
        .exits(0)
        .wait_for(&format!("as {journey}@demo.test"));
}

/// Signs in on the page that the screen links to, and returns the callback URL.
fn use_the_browser(terminal: &Terminal, journey: &str) -> String {
    let screen = terminal.wait_for("Waiting for the browser").screen();
    let link = screen
        .split_whitespace()
        .find(|word| word.contains("/provider/flow"));
    let form = [
        ("username", &*format!("{journey}@demo.test")),
        ("password", PASSWORD),
    ];
    let browser = reqwest::blocking::Client::builder().no_proxy();
    let browser = browser.redirect(reqwest::redirect::Policy::none());
    let request = browser.build().unwrap().post(link.unwrap()).form(&form);
    let reply = request.send().unwrap();
    reply.headers()["location"].to_str().unwrap().to_owned()
}

fn open_url(address: &str) {
    browser().get(address).send().unwrap();
}

#[test]
fn a_refused_password_or_code_is_a_message_on_its_form() {
    let (sandbox, server) = demo("");
    let terminal = sandbox.terminal(&["login", TENANT]);
    let shown = |terminal: &Terminal, text| terminal.wait_for(text).wait_for("tab next").screen();
    snapshot!("strivacity_identify", shown(&terminal, "▌ Email address"));
    terminal
        .enter("sms@demo.test")
        .wait_for("▌ Password")
        .enter("wrong");
    snapshot!("strivacity_wrong_password", shown(&terminal, "! Wrong"));
    terminal.enter(PASSWORD).wait_for("▌ Passcode");
    server.next_code();
    terminal.enter("000000");
    snapshot!("strivacity_wrong_code", shown(&terminal, "! Wrong"));
    terminal.activate("Resend");
    let code = server.next_code();
    terminal.wait_until("the form again", |screen| !screen.contains("! Wrong"));
    terminal.wait_for("▌ Passcode").enter(&code);
    signed_in(terminal, "sms");
}

#[test]
fn escape_goes_back_to_the_username_and_then_quits() {
    let (sandbox, _server) = demo("");
    let mut terminal = identified(&sandbox, "password");
    terminal.wait_for("▌ Password").press(keys::ESC);
    terminal.wait_for("▌ Email address").press(keys::ESC);
    terminal.exits(130);
}

#[test]
fn the_user_can_switch_to_another_method() {
    let (sandbox, server) = demo("");
    let terminal = past_the_password(&sandbox, "menu");
    terminal.wait_for("Call me").press(keys::ENTER);
    terminal.wait_for("Open your authenticator app");
    terminal.activate("Use a different method");
    terminal
        .wait_for("Call me")
        .press(&keys::DOWN.repeat(2))
        .press(keys::ENTER);
    let code = server.next_message(r"^mail .*code (\d+)");
    terminal.wait_for("▌ Passcode").enter(&code);
    signed_in(terminal, "menu");
}

#[test]
fn a_magic_link_is_opened_and_then_confirmed() {
    let (sandbox, server) = demo("");
    let terminal = past_the_password(&sandbox, "magic-link");
    terminal
        .wait_for("I have opened the link")
        .press(keys::ENTER);
    terminal.wait_for("not been opened yet");
    open_url(&server.next_link());
    terminal.press(keys::ENTER);
    signed_in(terminal, "magic-link");
}

#[test]
fn an_authenticator_app_is_enrolled_from_a_qr_code() {
    let (sandbox, _server) = demo("");
    let terminal = past_the_password(&sandbox, "enroll");
    terminal.wait_for("Security key").enter(" ");
    let key = terminal.wait_for("▌ Passcode").wait_for("█").setup_key();
    terminal.enter(&totp(&key));
    signed_in(terminal, "enroll");
}

#[test]
fn a_forgotten_password_is_reset_by_text_or_by_a_mailed_link() {
    let (sandbox, server) = demo("");
    let forget = |way| {
        let terminal = identified(&sandbox, "recovery");
        terminal.activate("Forgot your password?");
        terminal.activate(way);
        terminal
    };
    let choose = |terminal: &Terminal| {
        terminal.wait_for("▌ New password").enter(NEW_PASSWORD);
        terminal.enter(NEW_PASSWORD);
    };
    let terminal = forget("Text me a passcode");
    terminal.wait_for("▌ Passcode").enter(&server.next_code());
    choose(&terminal);
    signed_in(terminal, "recovery");

    let mut terminal = forget("Email me a link");
    terminal
        .wait_for("we have sent it a link")
        .press(keys::ENTER);
    terminal.exits(130).wait_for("we have sent it a link");
    let terminal = start(&sandbox, &["--link", &server.next_link()]);
    choose(&terminal);
    terminal.wait_for("has been updated").press(keys::ENTER);
    terminal
        .wait_for("▌ Email address")
        .enter("recovery@demo.test");
    terminal.wait_for("▌ Password").enter(NEW_PASSWORD);
    signed_in(terminal, "recovery");
}

#[test]
fn signing_up_takes_only_typing_and_enter() {
    let (sandbox, server) = demo("");
    let terminal = sandbox.terminal_sized(AUTHTUI, &["login", TENANT, "--register"], 80, 40);
    let form = terminal.wait_for("Confirm password").wait_for("tab next");
    snapshot!("strivacity_sign_up", form.screen());
    for answer in ["noor@demo.test", "Noor", "Aziz", NEW_PASSWORD, NEW_PASSWORD] {
        terminal.enter(answer);
    }
    terminal.wait_for("▌ Passcode").enter(&server.next_code());
    signed_in(terminal, "noor");
}

#[test]
fn the_server_accepts_what_every_widget_sends() {
    let (sandbox, _server) = demo("");
    let terminal = past_the_password(&sandbox, "widgets");
    terminal.wait_for("▌ Nickname").enter("D");
    terminal.wait_for("! At least 3 characters").press("\x15");
    let answers = [
        "dana",
        "+15550100",
        "Tr0ub-adour",
        "042042",
        "1990-02-03",
        "",
        "jap",
        " ",
        " ",
    ];
    for answer in answers {
        terminal.enter(answer);
    }
    signed_in(terminal, "widgets");
}

#[test]
fn a_login_that_expires_begins_again_with_its_username() {
    let (sandbox, _server) = demo("");
    let terminal = past_the_password(&sandbox, "timeout");
    terminal.wait_for("has expired").press(keys::ENTER);
    terminal.wait_for("▌ Password").enter(PASSWORD);
    signed_in(terminal, "timeout");
}

#[test]
fn the_browser_may_finish_the_login_or_hand_it_back() {
    let (sandbox, server) = demo("");
    let terminal = past_the_password(&sandbox, "hosted");
    open_url(&use_the_browser(&terminal, "hosted"));
    signed_in(terminal, "hosted");

    let terminal = identified(&sandbox, "federated-totp");
    open_url(&use_the_browser(&terminal, "federated-totp"));
    terminal.wait_for("▌ Passcode").enter(&server.next_code());
    signed_in(terminal, "federated-totp");
}

#[test]
fn an_unknown_widget_opens_the_browser_and_the_callback_url_can_be_pasted() {
    let (sandbox, _server) = demo("");
    let terminal = past_the_password(&sandbox, "unknown-widget");
    terminal
        .wait_for("needs a browser: Signature")
        .press(keys::ENTER);
    let address = use_the_browser(&terminal, "unknown-widget");
    terminal.paste(&address).press(keys::ENTER);
    signed_in(terminal, "unknown-widget");
}

#[test]
fn a_password_whose_reply_was_lost_is_not_sent_again() {
    let (sandbox, server) = demo("");
    let terminal = identified(&sandbox, "totp");
    terminal.wait_for("▌ Password");
    eventually(|| server.log().contains("jwks").then_some(()));
    server.fail("cut@1");
    terminal
        .enter(PASSWORD)
        .wait_for("was lost")
        .press(keys::ENTER);
    terminal.wait_for("▌ Passcode").enter(&server.next_code());
    signed_in(terminal, "totp");
    assert_eq!(server.log().matches(" password=").count(), 1);
}

#[test]
fn a_fingerprint_step_continues_in_the_browser() {
    let (sandbox, _server) = demo("");
    let terminal = past_the_password(&sandbox, "biometrics");
    terminal
        .wait_for("fingerprint or face reader")
        .activate("Use the browser");
    open_url(&use_the_browser(&terminal, "biometrics"));
    signed_in(terminal, "biometrics");
}
