//! `--record`: saved replies can be rendered again, and contain no secrets or personal values.

use std::fs;
use std::path::PathBuf;

use crate::support::{PASSWORD, Sandbox, Server, TOTP_SECRET, snapshot, totp};

fn recordings(sandbox: &Sandbox) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(sandbox.path("bug"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths
}

#[test]
fn a_recorded_login_renders_without_personal_values() {
    for provider in ["okta", "strivacity", "wso2", "oracle"] {
        let sandbox = Sandbox::new();
        let _server = Server::start(&sandbox);
        let otp = format!("otp={}", totp(TOTP_SECRET));
        let login = [
            "login",
            provider,
            "--no-input",
            "--record",
            "bug",
            "--password-stdin",
            "--set",
            "username=totp@demo.test",
            "--set",
            &otp,
        ];
        sandbox.run_with_stdin(&login, PASSWORD).succeeds();

        let mut screens = String::new();
        for path in recordings(&sandbox) {
            let saved = fs::read_to_string(&path).unwrap();
            assert!(
                !saved.contains("totp@") && !saved.contains("eyJ"),
                "{saved}"
            );
            let drawn = sandbox
                .run(&["render", "--provider", provider, path.to_str().unwrap()])
                .succeeds();
            screens += &format!(
                "== {}\n{}\n",
                path.file_name().unwrap().display(),
                drawn.stdout
            );
        }
        snapshot!(format!("record_{provider}"), screens);
    }
}

#[test]
fn a_failed_login_is_recorded_and_a_second_one_replaces_nothing() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    let login = [
        "login",
        "okta",
        "--no-input",
        "--record",
        "bug",
        "--password-stdin",
        "--set",
        "username=totp@demo.test",
    ];
    sandbox.run_with_stdin(&login, "wrong").fails(3, "");
    let first = recordings(&sandbox).len();
    assert_eq!(first, 2);
    sandbox.run_with_stdin(&login, "wrong").fails(3, "");
    assert_eq!(recordings(&sandbox).len(), 2 * first);
}

#[test]
fn a_folder_that_cannot_be_made_is_refused_before_the_login() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    sandbox.write("file", "");
    sandbox
        .run(&["login", "okta", "--record", "file/bug"])
        .fails(2, "Cannot record to");
}
