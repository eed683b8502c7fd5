//! Finding the config file, checking its permissions, and editing its tenants.

use crate::support::Sandbox;
use crate::support::harness::Harness;

fn tenant(name: &str) -> String {
    format!(
        "[tenants.{name}]\nprovider = 'oidc'\nurl = 'https://{name}.example'\nclient_id = 'c'\n"
    )
}

#[test]
fn a_mistyped_file_name_is_an_error_that_suggests_the_right_one() {
    let sandbox = Sandbox::new();
    sandbox.write("work.toml", tenant("a"));
    for command in [&["logout", "--all"][..], &["status", "--all"], &["login"]] {
        sandbox
            .run(&[command, &["--config", "wrok.toml"]].concat())
            .fails(2, "Did you mean work.toml?");
    }
}

#[cfg(unix)]
#[test]
fn a_config_that_others_can_write_gets_a_warning_and_fails_doctor() {
    let harness = Harness::signed_in();
    for (open, place) in [("o+w", "config.toml"), ("o+w", "")] {
        let chmod = |mode| harness.shell(&format!("chmod {mode} .config/authtui/{place}"));
        chmod(open).succeeds();
        harness.run(&["token"]).fails(0, "chmod go-w");
        assert_eq!(harness.run(&["doctor"]).status, Some(2));
        chmod("o-w").succeeds();
        assert_eq!(harness.run(&["token"]).succeeds().stderr, "");
    }
}

#[cfg(unix)]
#[test]
fn exec_passes_on_the_callers_core_limit() {
    let harness = Harness::signed_in();
    let limits = "ulimit -Sc $(ulimit -Hc); ulimit -Sc; authtui exec -- sh -c 'ulimit -Sc'";
    let limits = harness.shell(limits).succeeds().stdout;
    let (callers, childs) = limits.trim().split_once('\n').unwrap();
    assert_eq!(callers, childs);
}

#[test]
fn tenants_are_listed_chosen_and_removed_with_the_rest_of_the_file_kept() {
    let sandbox = Sandbox::new();
    let windows = |text: String| format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let kept = format!("# Mine.\n{}", tenant("a"));
    sandbox.write_config(windows(format!("{kept}\n# Old.\n{}", tenant("bb"))));
    sandbox
        .run(&["tenant", "default", "b"])
        .fails(2, "no tenant");
    sandbox.run(&["tenant", "default", "bb"]).succeeds();
    assert_eq!(
        sandbox.run(&["tenant", "list"]).succeeds().stdout,
        "  a   oidc  https://a.example\n* bb  oidc  https://bb.example\n"
    );
    sandbox.run(&["tenant", "remove", "bb"]).succeeds();
    assert_eq!(sandbox.config(), windows(kept));
    assert_eq!(sandbox.run(&["tenant", "default"]).stdout, "a\n");
}

#[test]
fn removing_a_tenant_signs_it_out() {
    let harness = Harness::signed_in();
    let (token, record) = (harness.token(), harness.record_path());
    harness.run(&["tenant", "remove", "work"]).succeeds();
    assert!(!harness.server.accepts(&token) && !record.exists());
}

#[test]
fn comments_that_are_not_about_a_removed_tenant_stay_in_place() {
    let (sandbox, [a, b]) = (Sandbox::new(), ["a", "b"].map(tenant));
    let old =
        format!("# Top.\n\ndefault_tenant = 'a'\n[theme]\n#ascii = true\n\n# About a.\n{a}{b}");
    sandbox.write_config(old);
    sandbox.run(&["tenant", "remove", "a"]).succeeds();
    assert_eq!(
        sandbox.config(),
        format!("# Top.\n[theme]\n#ascii = true\n{b}")
    );
}
