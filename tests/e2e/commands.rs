//! Behaviour shared by all commands: help, errors, option precedence and exit statuses.

use crate::support::{AUTHTUI, Output, Sandbox, Server};

#[test]
fn an_unknown_command_is_a_usage_error() {
    Sandbox::new().run(&["lgoin"]).fails(2, "lgoin");
}

#[test]
fn global_options_work_before_and_after_the_command() {
    let sandbox = Sandbox::new();
    for line in [
        "--config missing.toml tenant list",
        "tenant --config missing.toml list",
        "tenant list --config missing.toml",
    ] {
        let output = sandbox.run(&Vec::from_iter(line.split(' ')));
        output.fails(2, "missing.toml does not exist");
    }
}

#[test]
fn a_synonym_of_a_command_gets_a_suggestion() {
    for (typed, ours) in [
        ("signin", "'authtui login'"),
        ("whoami", "'authtui status'"),
    ] {
        Sandbox::new().run(&[typed]).fails(2, ours);
    }
}

#[test]
fn the_help_opens_with_how_to_start_and_groups_the_commands() {
    let help = Sandbox::new().run(&["--help"]).succeeds().stdout;
    let lines: Vec<_> = help.lines().collect();
    assert_eq!(lines[2], "Start here:");
    assert!(lines[3].starts_with("  authtui init URL"), "{help}");
    assert!(help.contains("Every day:\n  login "), "{help}");
    assert!(lines.iter().all(|line| line.len() <= 100), "{help}");
}

#[test]
fn an_untranslated_language_gets_a_warning() {
    let sandbox = Sandbox::new();
    sandbox
        .run(&["status", "--lang", "fr"])
        .fails(2, "no messages in `fr`");
    for tag in ["de-CH", "en-GB"] {
        assert!(
            !sandbox
                .run(&["status", "--lang", tag])
                .stderr
                .contains("warning"),
            "{tag}"
        );
    }
}

#[cfg(unix)]
#[test]
fn an_error_is_wrapped_and_coloured_on_a_terminal_and_is_one_line_in_a_pipe() {
    let mut sandbox = Sandbox::new();
    let keys = "provider = 'oidc', url = 'http://127.0.0.1:1', client_id = 'c'";
    sandbox.write(
        "c.toml",
        format!("tenants.first = {{ {keys} }}\ntenants.second = {{ {keys} }}"),
    );
    let args = ["token", "--config", "c.toml"];
    sandbox
        .run(&args)
        .fails(2, "error: c.toml has several tenants: first, second.\n");

    let mut terminal = sandbox.terminal_sized(AUTHTUI, &args, 40, 10);
    assert_eq!(
        terminal.exits(2).screen(),
        "error: c.toml has several tenants:\n       first, second.\nhint: Name one, or set `default_tenant`\n      or AUTHTUI_TENANT."
    );
    assert!(terminal.transcript().contains("\x1b[31merror:"));
    sandbox.set_env("NO_COLOR", "1");
    assert!(
        !sandbox
            .terminal(&args)
            .exits(2)
            .transcript()
            .contains('\x1b')
    );
}

#[test]
fn precedence_is_arguments_then_environment_then_config() {
    let tenants = |default: &str| {
        let keys = "provider = 'oidc', url = 'http://127.0.0.1:1', client_id = 'c'";
        let lines = [default, "variable", "argument"].map(|name| format!("{name} = {{ {keys} }}"));
        format!(
            "default_tenant = '{default}'\n[tenants]\n{}",
            lines.join("\n")
        )
    };
    let mut sandbox = Sandbox::new();
    sandbox.write_config(tenants("usual"));
    sandbox.write("named.toml", tenants("named"));
    sandbox.write("flagged.toml", tenants("flagged"));
    let picks = |sandbox: &Sandbox, args: &[&str], tenant: &str| {
        let output = sandbox.run(&[&["token"], args].concat());
        output.fails(4, &format!("Not signed in to {tenant}."));
    };
    picks(&sandbox, &[], "usual");
    sandbox.set_env("AUTHTUI_CONFIG", "named.toml");
    picks(&sandbox, &[], "named");
    picks(&sandbox, &["--config", "flagged.toml"], "flagged");
    sandbox.set_env("AUTHTUI_TENANT", "variable");
    picks(&sandbox, &[], "variable");
    picks(&sandbox, &["argument"], "argument");
}

#[test]
fn without_a_terminal_login_sends_no_empty_answer_and_suggests_set() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let output = sandbox.run_with_stdin(&["login", "okta"], "\n\n");
    output.fails(4, "`--set username=...`");
    assert!(!server.log().contains("/identify"));
}

#[test]
fn a_closed_stdout_does_not_change_the_exit_status() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    for (args, status) in [
        (&["status", "okta"][..], 4),
        (&["doctor", "nope"], 2),
        (&["man"], 0),
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let output = sandbox.command(AUTHTUI).args(args).stdout(closed).output();
        let output = Output::from(output.unwrap());
        assert_eq!(output.status, Some(status), "{output:#?}");
        assert!(!output.stderr.contains("error"), "{output:#?}");
    }
}

#[test]
fn completions_know_the_commands_in_every_shell() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Sandbox::new()
            .run(&["completions", shell])
            .succeeds()
            .stdout;
        assert!(
            script.contains("login") && script.contains("password-stdin"),
            "{shell}"
        );
    }
}

#[test]
fn the_man_page_is_one_page_or_one_per_command() {
    let sandbox = Sandbox::new();
    let page = sandbox.run(&["man"]).succeeds().stdout;
    for part in [
        ".TH authtui 1",
        "authtui demo serve",
        r"\-\-password\-stdin",
        "130 cancelled",
        "Sign in, and store the tokens",
    ] {
        assert!(page.contains(part), "{part} is missing from:\n{page}");
    }
    sandbox.run(&["man", "--out", "man1"]).succeeds();
    assert!(sandbox.path("man1/authtui-login.1").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn core_dumps_are_off_while_it_runs() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    // The secret's command prints the limits of its parent process, which is authtui.
    let report =
        r#"client_secret = { command = ["sh", "-c", "grep core /proc/$PPID/limits >&2; exit 1"] }"#;
    sandbox.configure("oidc", report);
    let login = "ulimit -Sc $(ulimit -Hc); exec authtui login oidc";
    let output = Output::from(sandbox.command("sh").args(["-c", login]).output().unwrap());
    let limits = output.fails(2, "Max core file size").stderr;
    assert_eq!(limits.split_whitespace().nth(4), Some("0"), "{limits}");
}
