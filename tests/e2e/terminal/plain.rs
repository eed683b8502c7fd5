//! Line prompts.

use serde_json::json;

use super::{AWKWARD_PASSWORD, RefusingTenant, assert_restored, demo, shell, watched};
use crate::support::{PASSWORD, TOTP_SECRET, eventually, keys, snapshot, totp};

const CTRL_D: &str = "\x04";

#[test]
fn a_login_is_appended_line_by_line_with_no_escape_code_and_no_secret() {
    let (sandbox, _server) = demo();
    let mut terminal = sandbox.terminal(&["login", "strivacity", "--plain"]);
    terminal.wait_for("Email address:").enter("totp@demo.test");
    terminal.wait_for("Password:").enter(PASSWORD);
    terminal.wait_for("Passcode:").enter(&totp(TOTP_SECRET));
    let transcript = terminal.exits(0).transcript().replace("\r\n", "\n");
    assert!(!transcript.contains(['\x1b', '\r', '\x08']));
    let (prompts, _) = transcript.split_once("Signed in").unwrap();
    snapshot!("ui-plain-login", prompts.replace(" \n", "\n"));
}

#[test]
fn the_variable_or_a_dumb_terminal_selects_plain_mode_without_reading_stdin() {
    let tenant = RefusingTenant::new();
    for variable in ["AUTHTUI_PLAIN=1", "TERM=dumb"] {
        let script = format!("echo protocol=https | {variable} authtui login");
        let mut terminal = shell(&tenant.sandbox, &script);
        terminal.wait_for("Username:").enter("dana");
        terminal.wait_for("Password:").enter(AWKWARD_PASSWORD);
        terminal.wait_for("Error: Not today.").press(CTRL_D);
        assert!(!terminal.exits(130).transcript().contains('\x1b'));
    }
    let sent = json!({"user": "dana", "password": AWKWARD_PASSWORD});
    assert_eq!(tenant.sent(), [sent.clone(), sent]);
}

#[test]
fn ctrl_c_and_ctrl_d_at_the_password_cancel_and_turn_echo_back_on() {
    let tenant = RefusingTenant::new();
    for key in [keys::CTRL_C, CTRL_D] {
        let mut terminal = watched(&tenant.sandbox, "login --plain");
        terminal.wait_for("Username:").enter("dana");
        terminal.wait_for("Password:").press(key);
        assert_restored(&mut terminal, 130);
        assert!(terminal.screen().contains("Password:\nCancelled."));
    }
    assert!(tenant.sent().is_empty());
}

#[test]
fn a_pipe_answers_line_by_line_and_stdout_gets_no_prompt() {
    let (sandbox, _server) = demo();
    let lines = format!("totp@demo.test\n{PASSWORD}\n{}", totp(TOTP_SECRET));
    let output = sandbox.run_with_stdin(&["login", "strivacity", "--plain"], lines);
    let output = output.succeeds();
    assert!(output.stderr.contains("Passcode: \n") && !output.stderr.contains(PASSWORD));
    assert!(!output.stdout.contains("Passcode"));
}

#[test]
fn a_push_is_announced_once_and_outlasts_the_pipe() {
    let (sandbox, _server) = demo();
    let lines = format!("push-number@demo.test\n{PASSWORD}\n");
    let output = sandbox.run_with_stdin(&["login", "okta", "--plain"], lines);
    let said = output.succeeds().stderr;
    assert_eq!(said.matches("Waiting for approval").count(), 1, "{said}");
    assert_eq!(said.matches("choose this number").count(), 1, "{said}");
}

#[test]
fn the_trace_of_a_poll_waits_until_the_question_is_answered() {
    let (sandbox, server) = demo();
    let mut terminal = sandbox.terminal(&["-v", "login", "okta", "--plain"]);
    terminal.wait_for("Username:").enter("email@demo.test");
    terminal.wait_for("Password:").enter(PASSWORD);
    let code = server.next_code();
    eventually(|| (server.log().matches("/poll").count() > 1).then_some(())).unwrap();
    let asking = terminal.transcript();
    assert!(asking.ends_with(": "), "{asking}");
    terminal.enter(&code);
    let transcript = terminal.exits(0).transcript();
    let mut polls = transcript.lines().filter(|line| line.contains("/poll"));
    assert!(polls.next().unwrap().starts_with("* POST"), "{transcript}");
}

#[test]
fn a_password_for_stdin_is_asked_for_and_not_echoed_if_that_is_the_terminal() {
    let (sandbox, _server) = demo();
    let login = "login okta --no-input --password-stdin --set username=password@demo.test";
    for (typed, status) in [(&*format!("{PASSWORD}\r"), 0), (keys::CTRL_C, 130)] {
        let mut terminal = watched(&sandbox, login);
        terminal.wait_for("Password:").press(typed);
        assert_restored(&mut terminal, status);
        assert!(!terminal.transcript().contains(PASSWORD));
    }
}

#[test]
fn a_field_answered_by_a_flag_reads_no_input_line() {
    let (sandbox, _server) = demo();
    let args = "login strivacity --plain --password-stdin --set username=totp@demo.test";
    let args: Vec<_> = args.split(' ').collect();
    let lines = format!("{PASSWORD}\n{}\n", totp(TOTP_SECRET));
    sandbox.run_with_stdin(&args, lines).succeeds();
}

#[test]
fn a_piped_password_arrives_exactly_from_a_file_saved_on_windows() {
    let tenant = RefusingTenant::new();
    let lines = format!("\u{feff}dana\r\n{AWKWARD_PASSWORD}\r\n");
    let output = tenant.sandbox.run_with_stdin(&["login", "--plain"], lines);
    output.fails(130, "Error: Not today.");
    assert_eq!(
        tenant.sent(),
        [json!({"user": "dana", "password": AWKWARD_PASSWORD})]
    );
}

#[test]
fn truncated_or_invalid_input_sends_nothing() {
    let tenant = RefusingTenant::new();
    let endless = [&b"dana\n"[..], &[b'x'; 300_000], b"\n"].concat();
    for (lines, saying) in [
        (&b""[..], "Cancelled."),
        (b"dana\n", "Cancelled."),
        (b"dana\n\n", "This field is required."),
        (b"dana\ncaf\xe9\n", "not UTF-8"),
        (&endless, "At most 16384 characters"),
    ] {
        let output = tenant.sandbox.run_with_stdin(&["login", "--plain"], lines);
        output.fails(130, saying);
    }
    assert!(tenant.sent().is_empty());
}

#[test]
fn render_prints_the_prompts_of_a_saved_reply() {
    let reply = json!({"screen": "identification", "forms": [{"id": "f", "widgets": [
        {"type": "input", "id": "email", "label": "Email"},
        {"type": "submit", "id": "submit", "label": "Next"},
    ]}]});
    let args = ["render", "--provider", "strivacity", "--plain", "-"];
    let output = RefusingTenant::new()
        .sandbox
        .run_with_stdin(&args, reply.to_string());
    assert_eq!(output.succeeds().stdout, "Sign in\nEmail:\n[Next]\n");
}
