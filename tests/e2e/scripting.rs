//! Answers from flags and the config: the same keys on every provider, unattended or interactive.

use std::fs;

use aws_lc_rs::digest::{SHA256, digest};

use crate::support::{
    AUTHTUI, Output, PASSWORD, Sandbox, Server, TOTP_SECRET, Terminal, eventually, journey, keys,
    totp,
};

const PROVIDERS: [&str; 4] = ["okta", "strivacity", "wso2", "oracle"];

/// Runs the test for each provider, in a sandbox whose default tenant has these answers.
#[expect(clippy::print_stdout, reason = "a failure should name its provider")]
fn on_every_provider(answers: &str, test: impl Fn(&Sandbox, &Server)) {
    for provider in PROVIDERS {
        println!("on {provider}");
        let mut sandbox = Sandbox::new();
        let server = Server::start(&sandbox);
        sandbox.set_env("AUTHTUI_TENANT", provider);
        sandbox.set_env("THE_PASSWORD", PASSWORD);
        sandbox.configure(
            provider,
            &format!("redirect_uri = 'http://127.0.0.1:0/callback'\n[answers]\n{answers}"),
        );
        test(&sandbox, &server);
    }
}

fn login(sandbox: &Sandbox, user: &str, stdin: &str, more: &[&str]) -> Output {
    let user = format!("username={user}@demo.test");
    let args = ["login", "--no-input", "--password-stdin", "--set", &user];
    sandbox.run_with_stdin(&[&args, more].concat(), stdin)
}

/// How often the server has been sent exactly this secret.
fn times_sent(server: &Server, secret: &str) -> usize {
    let hash = digest(&SHA256, secret.as_bytes());
    let hex: String = hash
        .as_ref()
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect();
    server.log().matches(&hex).count()
}

fn form(sandbox: &Sandbox, showing: &str) -> Terminal {
    let terminal = sandbox.terminal(&["login", "--fresh"]);
    terminal.wait_for(showing);
    terminal
}

#[test]
fn flags_alone_pass_a_second_factor() {
    on_every_provider("", |sandbox, server| {
        let otp = format!("otp={}", totp(TOTP_SECRET));
        login(sandbox, "totp", PASSWORD, &["--set", &otp]).succeeds();
        assert!(server.accepts(sandbox.run(&["token"]).succeeds().stdout.trim()));
    });
}

#[test]
fn with_no_terminal_the_config_answers_and_the_method_is_a_preference() {
    let answers = "username = 'totp@demo.test'\npassword.env = 'THE_PASSWORD'\nmethod = 'sms'\notp.file = '~/code'";
    on_every_provider(answers, |sandbox, server| {
        sandbox.write("code", format!("{}\r\n", totp(TOTP_SECRET)));
        assert!(server.accepts(sandbox.run(&["token"]).succeeds().stdout.trim()));
    });
}

#[cfg(unix)]
#[test]
fn a_command_runs_once_and_only_when_its_answer_is_needed() {
    let answers = "password.command = ['sh', '-c', 'echo password >> ran; echo $THE_PASSWORD; echo notes']\n\
                   otp.command = ['sh', '-c', 'echo otp >> ran; exit 7']";
    on_every_provider(answers, |sandbox, _| {
        sandbox
            .run(&["login", "--set", "username=password@demo.test"])
            .succeeds();
        assert_eq!(
            fs::read_to_string(sandbox.path("ran")).unwrap(),
            "password\n"
        );
        login(sandbox, "totp", PASSWORD, &["--fresh"]).fails(2, "command `sh`: exit status: 7");
        assert_eq!(
            fs::read_to_string(sandbox.path("ran")).unwrap(),
            "password\notp\n"
        );
    });
}

#[test]
fn a_missing_answer_exits_4_and_is_named() {
    on_every_provider("", |sandbox, _| {
        sandbox.run(&["login", "--no-input"]).fails(4, "(username)");
        sandbox
            .run(&["login", "--set", "username=totp@demo.test"])
            .fails(4, "(password)");
        assert_eq!(
            login(sandbox, "totp", PASSWORD, &[])
                .fails(4, "(otp)")
                .stdout,
            ""
        );
    });
}

#[test]
fn a_refused_answer_is_sent_once_exactly_as_given_and_exits_3() {
    on_every_provider("", |sandbox, server| {
        let password = "@a b$!\"é ";
        let refused = login(sandbox, "password", &format!("{password}\r\n"), &["-v"]);
        assert!(
            !refused
                .fails(3, "password (--password-stdin)")
                .stderr
                .contains(password)
        );
        login(sandbox, "totp", PASSWORD, &["--set", "otp=000 000"]).fails(3, "otp (--set)");
        assert_eq!(
            [password, "000000"].map(|secret| times_sent(server, secret)),
            [1, 1]
        );
    });
}

#[test]
fn a_password_in_the_arguments_or_an_empty_stdin_is_refused_before_any_request() {
    on_every_provider("", |sandbox, server| {
        let refused = sandbox
            .run(&["login", "--set", "password=hunter2"])
            .fails(2, "--password-stdin");
        assert!(!refused.stderr.contains("hunter2"));
        login(sandbox, "password", "\n", &[]).fails(2, "found no line");
        assert_eq!(server.log(), "");
    });
}

#[cfg(unix)]
#[test]
fn on_a_terminal_answers_fill_the_form_and_the_person_sends_it() {
    let answers = "username = 'password@demo.test'\npassword.env = 'THE_PASSWORD'";
    on_every_provider(answers, |sandbox, server| {
        let terminal = form(sandbox, "password@demo.test");
        assert_eq!(times_sent(server, PASSWORD), 0);
        terminal.press(keys::ENTER);
        // Some providers ask for the password on a separate form.
        let is_second_form =
            |screen: &str| screen.contains("Enter your password") && screen.contains('•');
        terminal.wait_until("a reply", |screen| {
            screen.contains("Signed in") || is_second_form(screen)
        });
        if is_second_form(&terminal.screen()) {
            terminal.press(keys::ENTER);
        }
        terminal.wait_for("Signed in");
        assert_eq!(times_sent(server, PASSWORD), 1);
        assert!(!terminal.transcript().contains(PASSWORD));
    });
}

#[cfg(unix)]
#[test]
fn the_last_username_is_offered_to_a_person_and_never_to_a_script() {
    on_every_provider("", |sandbox, _| {
        login(sandbox, "password", PASSWORD, &[]).succeeds();
        sandbox.run(&["logout"]).succeeds();
        form(sandbox, "password@demo.test");
        sandbox.run(&["login", "--no-input"]).fails(4, "(username)");
    });
}

#[cfg(unix)]
#[test]
fn discovery_and_public_keys_are_fetched_while_the_person_types() {
    on_every_provider("username = 'dana'", |sandbox, server| {
        let _typing = form(sandbox, "dana");
        // Oracle gives its keys only to the holder of a token.
        let is_fetched = |log: &String| {
            let has = |path| log.contains(path);
            has("openid-configuration") && (has("/keys") || has("/jwks") || has("/oracle/"))
        };
        assert!(
            eventually(|| Some(server.log()).filter(is_fetched)).is_some(),
            "{}",
            server.log()
        );
    });
}

/// The Strivacity tenant, with this account's name in the config and its password in the store.
fn with_stored_password(journey: &str, password: &str) -> (Sandbox, Server) {
    let answers =
        format!("answers = {{ username = '{journey}@demo.test', password.keyring = 'pw' }}");
    let (sandbox, server) = journey::demo("strivacity", &answers);
    sandbox
        .run_with_stdin(&["secret", "set", "pw"], password)
        .succeeds();
    (sandbox, server)
}

#[cfg(unix)]
#[test]
fn a_stale_password_is_sent_once_until_a_person_signs_in_or_it_is_replaced() {
    let (sandbox, server) = with_stored_password("password", "stale-value");
    let token = || sandbox.run(&["token", "strivacity"]);
    let sent = || server.log().matches(" password=").count();
    token().fails(3, "Wrong email address or password.");
    for _ in 0..4 {
        token().fails(3, "already refused the password from keyring `pw`");
    }
    assert_eq!(sent(), 1);

    let mut terminal = sandbox.terminal(&["login", "strivacity"]);
    terminal.wait_for("password@demo.test").enter("");
    terminal.wait_for("already refused").enter(PASSWORD);
    terminal.exits(0);
    sandbox.run(&["logout", "strivacity"]).succeeds();
    token().fails(3, "Wrong email address or password.");
    assert_eq!(sent(), 3);

    sandbox
        .run_with_stdin(&["secret", "set", "pw"], PASSWORD)
        .succeeds();
    token().succeeds();
    let store = std::fs::read_dir(sandbox.path(".local/state/authtui/store")).unwrap();
    for file in store
        .map(|file| file.unwrap().path())
        .filter(|path| path.is_file())
    {
        assert!(
            !std::fs::read_to_string(file)
                .unwrap()
                .contains("stale-value")
        );
    }
}

#[test]
fn a_changed_password_replaces_the_stored_one_only_for_the_same_account() {
    let with_new =
        "username = 'USER@demo.test', password.keyring = 'pw', new-password = 'Tr0ubadour'";
    for (configured, is_updated) in [("expired", true), ("password", false)] {
        let (sandbox, _server) = with_stored_password(configured, PASSWORD);
        let answers = with_new.replace("USER", configured);
        sandbox.configure("strivacity", &format!("answers = {{ {answers} }}"));
        let login = || sandbox.run(&["login", "strivacity", "--set=username=expired@demo.test"]);
        let said = login().succeeds().stderr;
        assert_eq!(said.contains("saved in keyring `pw`"), is_updated, "{said}");
        // The demo asks again for a new password unless it is sent the new one.
        sandbox.configure("strivacity", "answers = { password.keyring = 'pw' }");
        assert_eq!(login().status, Some(if is_updated { 0 } else { 4 }));
    }
}

#[cfg(unix)]
#[test]
fn a_number_to_match_reaches_the_terminal_when_another_program_has_taken_stderr() {
    let answers =
        format!("answers = {{ username = 'push-number@demo.test', password = '{PASSWORD}' }}");
    let (sandbox, server) = journey::demo("okta", &answers);
    let script = format!("{AUTHTUI} token okta --no-input > /dev/null 2>&1");
    let mut terminal = sandbox.terminal_sized("sh", &["-c", &script], 80, 24);
    let number = server.next_message(r"will choose (\d+)");
    terminal
        .exits(0)
        .wait_for("choose this number")
        .wait_for(&number);
}

#[cfg(unix)]
#[test]
fn a_password_with_a_byte_that_is_not_utf8_is_not_sent() {
    let (sandbox, server) = journey::demo("wso2", "answers.username = 'password@demo.test'");
    let terminal = sandbox.terminal(&["login", "wso2"]);
    terminal
        .wait_for("password@demo.test")
        .press_bytes(b"demo-\xe9password\r");
    terminal.wait_for("not UTF-8");
    assert!(!server.log().contains(" password="));
}
