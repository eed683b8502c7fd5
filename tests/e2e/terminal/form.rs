//! The drawn form.

use std::fs;
use std::sync::{Mutex, mpsc};
use std::time::Duration;

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use serde_json::json;

use super::{
    AWKWARD_PASSWORD, RefusingTenant, SUBMIT, assert_restored, demo, shell, signal, watched,
};
use crate::support::mock::Reply;
use crate::support::{PASSWORD, TOTP_SECRET, eventually, keys, totp};

#[test]
fn a_login_leaves_only_a_summary_below_earlier_output() {
    let (sandbox, _server) = demo();
    let mut terminal = shell(&sandbox, "printf earlier; authtui login strivacity");
    terminal.wait_for("Email address").enter("totp@demo.test");
    terminal.wait_for("▌ Password").enter(PASSWORD);
    terminal.wait_for("▌ Passcode").enter(&totp(TOTP_SECRET));
    let screen = terminal.exits(0).screen();
    let (earlier, summary) = screen.split_once('\n').unwrap();
    assert_eq!(earlier, "earlier");
    assert!(summary.starts_with("✓ Signed in to"), "{screen}");
    assert!(
        !screen.contains("esc") && !screen.contains("Passcode"),
        "{screen}"
    );
    let transcript = terminal.transcript();
    assert!(!transcript.contains(PASSWORD));
    assert!(
        !transcript.contains("\x1b[6n"),
        "a terminal may never answer"
    );
    assert!(!transcript.contains("\x1b[?1049h") && !transcript.contains("\x1b[2J"));
}

#[test]
fn pipes_get_the_result_alone_while_the_form_is_on_the_terminal() {
    let (sandbox, _server) = demo();
    let mut terminal = shell(
        &sandbox,
        "echo x | authtui token strivacity 2>err | cat >out",
    );
    terminal
        .wait_for("Email address")
        .enter("password@demo.test");
    terminal.wait_for("▌ Password").enter(PASSWORD);
    terminal.exits(0);
    let read = |name| fs::read_to_string(sandbox.path(name)).unwrap();
    let token = sandbox.run(&["token", "strivacity"]).succeeds().stdout;
    assert_eq!(read("out"), token);
    assert!(!read("err").contains('\x1b'));
}

#[test]
fn a_whole_login_can_be_typed_ahead() {
    let (sandbox, _server) = demo();
    let mut terminal = sandbox.terminal(&["login", "strivacity"]);
    terminal.enter("totp@demo.test").enter(PASSWORD);
    terminal.enter(&totp(TOTP_SECRET));
    terminal.exits(0);
}

#[test]
fn a_password_arrives_exactly_typed_or_pasted_whatever_else_the_terminal_sends() {
    let tenant = RefusingTenant::new();
    let terminal = tenant.login(&[]);
    terminal
        .press("da\x1b]11;rgb:1e1e/1e1e/1e1e\x1b\\\x1b[12;1R")
        .enter("na");
    terminal.enter(AWKWARD_PASSWORD).wait_for("Not today.");
    terminal
        .paste(&format!("{AWKWARD_PASSWORD}\r\n"))
        .enter("!");
    eventually(|| (tenant.sent().len() == 2).then_some(()));
    let sent = |password: &str| json!({"user": "dana", "password": password});
    let pasted = format!("{AWKWARD_PASSWORD}!");
    assert_eq!(tenant.sent(), [sent(AWKWARD_PASSWORD), sent(&pasted)]);
}

#[test]
fn while_a_request_is_out_a_spinner_shows_and_nothing_typed_is_sent_after_a_refusal() {
    let tenant = RefusingTenant::new();
    let (release, released) = mpsc::channel::<()>();
    let released = Mutex::new(released);
    tenant.server.on(SUBMIT, move |_| {
        let _ = released.lock().unwrap().recv();
        let refusal = json!({"messages": {"global": {"type": "error", "text": "Not today."}}});
        Reply::json(200, &refusal)
    });
    let mut terminal = tenant.login(&[]);
    terminal.press("dana\rpw\r\r047113\r");
    terminal.wait_for("Waiting for the server");
    release.send(()).unwrap();
    terminal.wait_for("Not today.").enter("again");
    eventually(|| (tenant.sent().len() == 2).then_some(()));
    terminal.wait_for("ctrl+c quit").press(keys::CTRL_C);
    terminal.exits(130);
    let passwords: Vec<_> = tenant
        .sent()
        .iter()
        .map(|body| body["password"].clone())
        .collect();
    assert_eq!(passwords, ["pw", "again"]);
}

#[test]
fn ctrl_c_and_esc_restore_the_terminal_and_leave_a_line() {
    let tenant = RefusingTenant::new();
    for key in [keys::CTRL_C, keys::ESC] {
        let mut terminal = watched(&tenant.sandbox, "login");
        terminal.wait_for("Username").enter("dana").press("pw");
        terminal.wait_for("••").press(key);
        assert_restored(&mut terminal, 130);
        assert_eq!(terminal.screen(), "Cancelled.\nstatus 130\nrestored");
    }
}

#[test]
fn a_signal_restores_the_terminal() {
    let tenant = RefusingTenant::new();
    for (name, status) in [("INT", 130), ("TERM", 143), ("HUP", 129), ("QUIT", 131)] {
        let mut terminal = watched(&tenant.sandbox, "login");
        terminal
            .wait_for("Username")
            .press(keys::BACK_TAB)
            .wait_for("▌ [ Enter ]");
        signal(&tenant.sandbox, name);
        assert_restored(&mut terminal, status);
        assert!(!terminal.screen().contains("Username"), "{name}");
    }
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_brings_the_form_back() {
    let tenant = RefusingTenant::new();
    let script = r#"set -m; before=$(stty -g); authtui login
        [ "$before" = "$(stty -g)" ] && echo restored; read -r line; fg"#;
    let mut terminal = shell(&tenant.sandbox, script);
    terminal.wait_for("Username").press("dana").wait_for("dana");
    terminal.press("\x1a").wait_for("restored");
    assert!(!terminal.screen().contains("Username"));
    terminal
        .enter("")
        .wait_for("dana")
        .press("h")
        .wait_for("danah");
    terminal.press(keys::CTRL_C);
    terminal.exits(130);
}

#[test]
fn a_resize_redraws_the_form_once_with_what_was_typed() {
    let tenant = RefusingTenant::new();
    let terminal = tenant.login(&[]);
    terminal.press("日本語").wait_for("日本語");
    let host = tenant.server.host();
    for (width, height) in [(30, 10), (70, 30)] {
        terminal.resize(width, height);
        terminal.wait_until("one form of that width", |screen| {
            screen.contains(&host)
                && screen.contains("tab next") == (width == 70)
                && screen.matches("Username").count() == 1
                && screen.contains("日本語")
                && screen.ends_with("esc quit")
        });
    }
}

#[test]
fn a_setup_key_is_on_the_alternate_screen_and_never_in_the_scrollback() {
    let (sandbox, _server) = demo();
    let mut terminal = shell(&sandbox, "echo earlier; authtui login okta");
    terminal
        .wait_for("Username")
        .enter("enroll@demo.test")
        .enter(PASSWORD);
    terminal.wait_for("Set up a way to verify").press("1");
    let key = terminal.wait_for("Enter code").setup_key();
    terminal.resize(60, 24);
    terminal.wait_for("ctrl+o");
    assert!(terminal.inspect(vt100::Screen::alternate_screen));
    terminal.enter(&totp(&key)).wait_for("Code accepted");
    terminal.wait_for("earlier").press(keys::CTRL_C);
    terminal.exits(130);
    assert!(!terminal.inspect(vt100::Screen::alternate_screen));
    assert!(!terminal.history().contains("Setup key"));
}

#[test]
fn a_key_copies_the_browsers_link() {
    let (sandbox, _server) = demo();
    let terminal = sandbox.terminal(&["login", "oidc", "--browser"]);
    terminal.wait_for("ctrl+y copy link").press("\x19");
    let transcript = terminal.wait_for("Link copied").transcript();
    let (_, copied) = transcript.split_once("\x1b]52;c;").unwrap();
    let link = STANDARD
        .decode(copied.split('\x07').next().unwrap())
        .unwrap();
    let link = String::from_utf8(link).unwrap();
    assert!(link.contains("code_challenge="), "{link}");
    assert!(terminal.screen().replace('\n', "").contains(&link));
}

#[test]
fn a_code_typed_ahead_does_not_choose_from_a_menu() {
    let (sandbox, _server) = demo();
    let terminal = sandbox.terminal(&["login", "okta"]);
    terminal.press(&format!("menu@demo.test\r{PASSWORD}\r314159\r"));
    terminal.wait_for("● 1 ").press(keys::DOWN).wait_for("● 2 ");
}

#[test]
fn trace_lines_go_above_the_form() {
    let tenant = RefusingTenant::new();
    let terminal = tenant
        .sandbox
        .terminal_sized("authtui", &["-v", "login"], 200, 60);
    terminal.wait_for("Username").enter("dana").enter("pw");
    let screen = terminal
        .wait_for("Not today.")
        .wait_for("esc quit")
        .screen();
    let (above, form) = screen.split_once("Username").unwrap();
    assert!(above.contains(SUBMIT) && !form.contains("* "), "{screen}");
}

#[cfg(target_os = "linux")]
#[test]
fn an_idle_form_is_never_woken() {
    let tenant = RefusingTenant::new();
    let terminal = tenant.login(&[]);
    let wakings = || {
        let threads = fs::read_dir(format!("/proc/{}/task", terminal.pid())).unwrap();
        let status = threads.flat_map(|thread| fs::read_to_string(thread?.path().join("status")));
        let status: String = status.collect();
        let counts = status.lines().filter(|line| line.contains("ctxt_switches"));
        (counts.collect::<String>(), status.contains("(running)"))
    };
    let stays_asleep = || {
        let before = wakings();
        std::thread::sleep(Duration::from_millis(1200));
        (!before.1 && before == wakings()).then_some(())
    };
    assert!(eventually(stays_asleep).is_some());
}
