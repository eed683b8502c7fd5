//! The git credential helper, run directly and by git.

use std::io::Write as _;
use std::path::Path;
use std::process::{Command, Stdio};

use super::credentials;
use crate::support::harness::{Harness, PASSWORD_SENT, REFRESH};
use crate::support::mock::{Reply, Request};
use crate::support::{Mock, keys};

/// A repository served over HTTP, which accepts the demo server's tokens.
struct Remote(Mock);

impl Remote {
    fn start(harness: &Harness, scheme: &'static str) -> Self {
        let create = "git init -q source && cd source && \
                      git -c user.name=a -c user.email=a@a.test commit -q --allow-empty -m first";
        harness.shell(create).succeeds();
        let (mock, accepts) = (Mock::start(), harness.server.token_checker());
        let source = harness.sandbox.path("source");
        mock.on(Mock::ANY, move |request| match credentials(request) {
            Some((_, token)) if accepts(&token) => upload_pack(&source, request),
            _ => Reply::empty(401).header("WWW-Authenticate", &format!("{scheme} realm=\"git\"")),
        });
        harness
            .sandbox
            .configure("work", &format!("git.hosts = '{}'", mock.url));
        Self(mock)
    }

    fn list(&self) -> String {
        format!("git ls-remote {}/team/app.git", self.0.url)
    }

    fn last_credentials(&self) -> Option<(String, String)> {
        credentials(self.0.requests().last()?)
    }
}

/// The server's side of `gitprotocol-http(5)`.
fn upload_pack(repository: &Path, request: &Request) -> Reply {
    let (options, kind, preamble) = match request.method.as_str() {
        "GET" => (
            &["--advertise-refs"][..],
            "advertisement",
            "001e# service=git-upload-pack\n0000",
        ),
        _ => (&[][..], "result", ""),
    };
    let mut git = Command::new("git");
    git.args(["upload-pack", "--stateless-rpc"])
        .args(options)
        .arg(repository);
    let mut git = git
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    git.stdin
        .take()
        .unwrap()
        .write_all(request.body.as_bytes())
        .unwrap();
    let body = [preamble.as_bytes(), &git.wait_with_output().unwrap().stdout].concat();
    Reply::new(200, &format!("application/x-git-upload-pack-{kind}"), body)
}

#[test]
fn the_helper_answers_only_for_configured_hosts_and_known_actions() {
    let harness = Harness::signed_in();
    harness
        .sandbox
        .configure("work", "git.hosts = 'https://git.example'");
    let ask = |args: &[&str], host: &str| {
        let request = format!("protocol=https\nhost={host}\n\n");
        harness
            .sandbox
            .run_with_stdin(&[&["credential", "git"], args].concat(), request)
    };
    let answer = ask(&["get"], "git.example").succeeds().stdout;
    assert!(answer.starts_with(&format!("username=oauth2\npassword={}\n", harness.token())));
    for (args, host) in [
        (&["get"][..], "other.example"),
        (&["home", "get"], "git.example"),
        (&["store"], "git.example"),
        (&["unheard-of"], "git.example"),
    ] {
        let output = ask(args, host).succeeds();
        assert_eq!((&*output.stdout, &*output.stderr), ("", ""));
    }
    assert_eq!(
        ask(&["capability"], "").stdout,
        "version 0\ncapability authtype\n"
    );
    assert_eq!(harness.server.log(), "");

    harness
        .sandbox
        .configure("home", "git.hosts = 'https://git.example'");
    assert_eq!(ask(&["get"], "git.example").stdout, answer);
    harness
        .sandbox
        .write_config(harness.sandbox.config().replace("default_tenant", "#"));
    assert_eq!(
        ask(&["get"], "git.example").fails(2, "home, work").stdout,
        "quit=1\n"
    );
}

#[test]
#[ignore = "needs git 2.46"]
fn the_first_clone_after_expiry_works_in_both_forms_and_no_other_helper_keeps_the_token() {
    for (scheme, name) in [("Basic", "oauth2"), ("Bearer", "Bearer")] {
        let harness = Harness::signed_in();
        let remote = Remote::start(&harness, scheme);
        let mine = "# Mine.\n[credential]\n    helper = store ; Keep.\n";
        harness.sandbox.write(".gitconfig", mine);
        assert!(harness.set_up(&["git"], ".gitconfig").starts_with(mine));
        harness.expire_tokens_in(-1);
        harness
            .shell(&format!("git clone {}/app.git", remote.0.url))
            .succeeds();
        assert_eq!(
            harness.shell("git -C app log --format=%s").stdout,
            "first\n"
        );
        assert_eq!(
            remote.last_credentials(),
            Some((name.into(), harness.token()))
        );
        assert!(!harness.sandbox.path(".git-credentials").exists());
    }
}

#[test]
#[ignore = "needs git 2.46"]
fn a_401_drops_the_access_token_and_keeps_the_login() {
    for scheme in ["Basic", "Bearer"] {
        let harness = Harness::signed_in();
        let remote = Remote::start(&harness, scheme);
        harness.set_up(&["git"], ".gitconfig");
        harness.edit_record(|record| record["access"]["value"] = "withdrawn".into());
        harness
            .shell(&remote.list())
            .fails(128, "Authentication failed");
        harness.shell(&remote.list()).succeeds();
        assert_eq!(
            (harness.requests(REFRESH), harness.requests(PASSWORD_SENT)),
            (1, 0)
        );
    }
}

#[test]
#[ignore = "needs git"]
fn git_gets_nothing_for_another_port_or_path() {
    let harness = Harness::signed_in();
    let remote = Remote::start(&harness, "Basic");
    for host in [
        format!("{}/other", remote.0.url),
        harness.server.url.clone(),
    ] {
        harness
            .sandbox
            .configure("work", &format!("git.hosts = '{host}'"));
        harness.set_up(&["git"], ".gitconfig");
        harness
            .shell("git config --global credential.helper '!authtui credential git'")
            .succeeds();
        harness
            .shell(&remote.list())
            .fails(128, "could not read Username");
    }
    assert_eq!(remote.last_credentials(), None);

    let team = format!(
        "git = {{ hosts = '{}/team', username = 'dana' }}",
        remote.0.url
    );
    harness.sandbox.configure("work", &team);
    harness.set_up(&["git"], ".gitconfig");
    harness.shell(&remote.list()).succeeds();
    assert_eq!(
        remote.last_credentials(),
        Some(("dana".into(), harness.token()))
    );
}

#[test]
#[ignore = "needs git"]
fn git_shows_the_form_and_never_its_own_password_prompt() {
    let harness = Harness::new();
    let remote = Remote::start(&harness, "Basic");
    harness.set_up(&["git"], ".gitconfig");
    let list = remote.list();
    harness.shell(&list).fails(128, "authtui login work");
    let mut forbidden = harness.shell_on_terminal(&format!("GIT_TERMINAL_PROMPT=0 {list}"));
    forbidden.exits(128).wait_for("authtui login work");
    let mut cancelled = harness.shell_on_terminal(&list);
    cancelled.wait_for("Email address").press(keys::CTRL_C);
    cancelled.exits(128).wait_for("told us to quit");

    for mode in ["", "AUTHTUI_PLAIN=1"] {
        assert!(
            harness
                .sign_in_during(&format!("echo | {mode} {list}"))
                .contains("HEAD")
        );
        harness.run(&["logout"]).succeeds();
    }
}

#[test]
#[ignore = "needs git"]
fn special_characters_survive_a_written_or_pasted_git_config() {
    for args in [&["git", "--write"][..], &["git"]] {
        let harness = Harness::new();
        let remote = Remote::start(&harness, "Basic");
        let printed = harness.set_up_with_special_characters(args).stdout;
        if !args.contains(&"--write") {
            harness.sandbox.write(".gitconfig", printed);
        }
        harness.shell(&remote.list()).succeeds();
        assert!(!harness.sandbox.path("injected").exists());
    }
}
