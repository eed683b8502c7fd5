//! `login`, `token`, `status`, `logout` and `exec` against the file store.

use std::fs;
#[cfg(unix)]
use std::os::unix::fs::PermissionsExt as _;

use super::{Harness, LOGIN};
use crate::support::{AUTHTUI, Output, PASSWORD, Sandbox};

#[cfg(unix)]
#[test]
fn login_reports_the_user_and_store_and_writes_only_private_files() {
    let harness = Harness::new();
    let said = harness.login().succeeds().stdout;
    assert!(
        said.contains("as password@demo.test; tokens saved in a private file in /")
            && said.ends_with("/authtui/store (not encrypted).\n"),
        "{said}"
    );
    for path in harness.stored_files() {
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
        assert!(!fs::read_to_string(path).unwrap().contains(PASSWORD));
    }
}

#[test]
fn a_failed_login_leaves_the_stored_one_alone() {
    let harness = Harness::signed_in();
    let before = harness.record();
    harness.sandbox.run_with_stdin(LOGIN, "wrong").fails(3, "");
    assert_eq!(harness.record(), before);
}

#[test]
fn token_prints_each_format_without_the_network() {
    let harness = Harness::signed_in();
    let record = harness.record();
    let [access, id] = ["access", "id"].map(|kind| record["data"][kind]["value"].as_str().unwrap());
    let print = |args: &[&str]| harness.run(&[&["token"], args].concat()).succeeds();
    assert_eq!(print(&[]).stdout, format!("{access}\n"));
    assert_eq!(print(&["--id"]).stdout, format!("{id}\n"));
    assert_eq!(
        print(&["--format=header"]).stdout,
        format!("Authorization: Bearer {access}\n")
    );
    let json = print(&["--format=json"]).json();
    assert_eq!(json["access_token"], access);
    assert!((3000..=3600).contains(&json["expires_in"].as_i64().unwrap()));
    assert_eq!(print(&["--format=kubectl"]).json()["status"]["token"], id);
    assert_eq!(
        print(&["--format=kubectl", "--access"]).json()["status"]["token"],
        access
    );
    assert_eq!(harness.server.log(), "");
    assert!(harness.server.accepts(access));
}

#[cfg(unix)]
#[test]
fn token_suggests_the_login_command_when_it_cannot_prompt() {
    let mut harness = Harness::new();
    let hint = "Run `authtui login work`";
    assert_eq!(harness.run(&["token"]).fails(4, hint).stdout, "");
    harness
        .sandbox
        .terminal(&["token", "--no-input"])
        .exits(4)
        .wait_for(hint);
    harness
        .sandbox
        .set_env("KUBERNETES_EXEC_INFO", r#"{"spec":{"interactive":false}}"#);
    harness
        .sandbox
        .terminal(&["token", "--format=kubectl"])
        .exits(4)
        .wait_for(hint);
    assert_eq!(harness.server.log(), "");
}

#[test]
fn status_shows_no_token_and_uses_no_network() {
    let harness = Harness::signed_in();
    let token = harness.token();
    let text = harness.run(&["status"]).succeeds().stdout;
    for part in ["as password@demo.test", "valid until", "a private file"] {
        assert!(text.contains(part), "{text}");
    }
    harness.expire_tokens_in(-1);
    let all = harness.run(&["status", "--all", "--json"]).succeeds();
    assert!(!text.contains(&token) && !all.stdout.contains(&token));
    for tenant in all.json()["tenants"].as_array().unwrap() {
        assert_eq!(tenant["signed_in"], tenant["name"] == "work");
    }
    harness
        .run(&["status", "home"])
        .fails(4, "authtui login home");
    assert_eq!(harness.server.log(), "");
}

#[test]
fn a_tenant_of_the_same_name_in_another_config_has_its_own_login() {
    let harness = Harness::signed_in();
    harness
        .sandbox
        .write("other.toml", harness.sandbox.config());
    harness
        .run(&["token", "--config=other.toml"])
        .fails(4, "other.toml`");
    harness
        .run(&["token", "--config=.config/../.config/authtui/config.toml"])
        .succeeds();
}

#[test]
fn logout_revokes_and_deletes() {
    let harness = Harness::signed_in();
    let (token, path) = (harness.token(), harness.record_path());
    let record = fs::read(&path).unwrap();
    let logout = harness.run(&["logout"]).succeeds();
    assert_eq!(
        (&*logout.stdout, &*logout.stderr),
        ("Signed out of work.\n", "")
    );
    assert!(!harness.server.accepts(&token) && !path.exists());
    assert_eq!(
        harness.run(&["logout"]).succeeds().stdout,
        "Not signed in to work.\n"
    );

    // A copy of the record from before the logout can no longer be refreshed.
    fs::write(path, record).unwrap();
    harness.run(&["token", "--refresh"]).fails(4, "has expired");
}

#[test]
fn logout_deletes_every_login_although_the_server_is_down() {
    let harness = Harness::signed_in();
    let other = [&["login", "home"], &LOGIN[2..]].concat();
    harness.sandbox.run_with_stdin(&other, PASSWORD).succeeds();
    let Harness { server, sandbox } = harness;
    drop(server);
    let logout = sandbox.run(&["logout", "--all"]).succeeds();
    assert_eq!(logout.stdout.matches("Signed out of").count(), 2);
    assert!(
        logout.stderr.contains("may still accept them"),
        "{logout:?}"
    );
    for tenant in ["work", "home"] {
        sandbox.run(&["status", tenant]).fails(4, "");
    }
}

#[test]
fn logout_ends_the_remembered_session_and_keeps_the_device() {
    let harness = Harness::signed_in();
    let is_memory = |path: &std::path::PathBuf| path.to_str().unwrap().contains("memory-");
    let path = harness.stored_files().into_iter().find(is_memory).unwrap();
    let memory = r#"{"version":1,"data":{"device":{"a":"kept"},"session":{"b":"ended"}}}"#;
    fs::write(&path, memory).unwrap();
    harness.run(&["logout"]).succeeds();
    let left = fs::read_to_string(path).unwrap();
    assert!(left.contains("kept") && !left.contains("ended"), "{left}");
}

#[cfg(unix)]
#[test]
fn exec_passes_the_token_and_propagates_the_exit_status() {
    let harness = Harness::signed_in();
    let output = harness.run(&["exec", "--", "sh", "-c", "echo $AUTHTUI_TOKEN; exit 42"]);
    assert_eq!(output.fails(42, "").stdout.trim_end(), harness.token());
    harness
        .run(&["exec", "--", "./missing"])
        .fails(127, "Cannot run ./missing");
    harness
        .run(&["exec", "home", "--", "touch", "ran"])
        .fails(4, "authtui login home");
    assert!(!harness.sandbox.path("ran").exists());
}

#[test]
fn a_record_that_is_empty_or_cut_short_is_reported_and_a_login_replaces_it() {
    let harness = Harness::signed_in();
    let whole = fs::read(harness.record_path()).unwrap();
    for length in [0, whole.len() / 2] {
        fs::write(harness.record_path(), &whole[..length]).unwrap();
        harness.run(&["token"]).fails(4, "is damaged");
        assert!(
            harness
                .run(&["status"])
                .fails(4, "")
                .stdout
                .contains("is damaged")
        );
        harness.login().succeeds();
        assert!(harness.server.accepts(&harness.token()));
    }
}

#[test]
fn a_record_from_a_newer_release_stops_a_login_before_it_begins() {
    let harness = Harness::signed_in();
    fs::write(harness.record_path(), r#"{"version":2}"#).unwrap();
    for output in [
        harness.login(),
        harness.run(&["token"]),
        harness.run(&["logout"]),
    ] {
        output.fails(6, "newer authtui");
    }
    assert_eq!(harness.record()["version"], 2);
    assert_eq!(harness.server.log(), "");
}

#[test]
#[ignore = "needs strace"]
fn a_valid_token_is_printed_with_no_thread_socket_or_certificate() {
    let harness = Harness::signed_in();
    let trace = system_calls(&harness.sandbox, &["token"]);
    for sign in ["clone", "socket(", "epoll_create", "/ssl", ".ftl"] {
        assert!(!trace.contains(sign), "{sign} is in:\n{trace}");
    }
    assert!(system_calls(&harness.sandbox, &["token", "--refresh"]).contains("epoll_create"));
}

#[test]
#[ignore = "needs strace"]
fn each_line_on_stderr_is_one_write_so_that_commands_can_share_it() {
    let harness = Harness::new();
    let mut command = harness.sandbox.command("strace");
    command.args(["-s999", "--trace=write", "-o", "calls", AUTHTUI, "token"]);
    let said = Output::from(command.output().unwrap()).fails(4, "hint: ");
    let calls = std::fs::read_to_string(harness.sandbox.path("calls")).unwrap();
    assert_eq!(
        calls.matches("write(2,").count(),
        said.stderr.lines().count(),
        "{calls}"
    );
}

fn system_calls(sandbox: &Sandbox, args: &[&str]) -> String {
    let mut command = sandbox.command("strace");
    command.args(["-f", AUTHTUI]).args(args);
    Output::from(command.output().unwrap()).succeeds().stderr
}
