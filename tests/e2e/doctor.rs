//! `authtui doctor`: each failure is on its own line, with a remedy.

use serde_json::Value;

use crate::support::mock::Reply;
use crate::support::{AUTHTUI, Certificate, Issuer, Mock, Sandbox, Server, snapshot};

const NATIVE: [&str; 4] = ["okta", "strivacity", "wso2", "oracle"];

/// Asserts the exit status and the first failing check, and returns that check's detail and remedy.
#[track_caller]
fn failure(sandbox: &Sandbox, tenant: &str, status: i32, check: &str) -> String {
    let output = sandbox.run(&["doctor", tenant, "--json"]);
    let report = output.json();
    assert_eq!(
        (output.status, &report["ok"]),
        (Some(status), &Value::Bool(false)),
        "{report:#}"
    );
    let failed = report["checks"]
        .as_array()
        .unwrap()
        .iter()
        .find(|line| line["status"] == "fail")
        .unwrap();
    assert_eq!(failed["name"], check, "{report:#}");
    format!(
        "{}\n{}",
        failed["detail"].as_str().unwrap(),
        failed["remedy"].as_str().expect("a remedy")
    )
}

fn pointed_at(url: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write_config(format!(
        "[tenants.t]\nprovider = 'oidc'\nurl = '{url}'\nclient_id = 'x'\n"
    ));
    sandbox
}

#[cfg(unix)]
#[test]
fn a_valid_tenant_passes_every_check_with_no_password() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    for tenant in NATIVE.into_iter().chain(["oidc"]) {
        sandbox.configure(tenant, "authenticator = 'keyring'");
        let report = sandbox.run(&["doctor", tenant]).succeeds().stdout;
        assert!(
            report.lines().all(|line| line.starts_with("ok ")),
            "{report}"
        );
    }
    snapshot!("doctor_sound", sandbox.run(&["doctor", "okta"]).stdout);
}

#[cfg(unix)]
#[test]
fn a_client_that_may_not_log_in_natively_gets_the_administrators_steps() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    for tenant in NATIVE {
        sandbox.configure(tenant, "client_id = 'nobody'");
        let report = sandbox.run(&["doctor", tenant]);
        assert_ne!(report.status, Some(0));
        assert!(
            report.stdout.contains("fail  client") && report.stdout.contains("Your administrator"),
            "{report:#?}"
        );
    }
    sandbox.configure(
        "okta",
        "client_id = 'authtui-no-native'\nauthenticator = 'keyring'",
    );
    snapshot!("doctor_no_native", sandbox.run(&["doctor", "okta"]).stdout);
}

#[test]
fn a_broken_config_is_the_first_line() {
    let sandbox = Sandbox::new();
    sandbox.write_config("[tenants.t]\nprovder = 'okta'\n");
    assert!(failure(&sandbox, "t", 2, "config").contains("`provider`"));
}

#[test]
fn a_plaintext_password_gets_a_warning_that_does_not_quote_it() {
    let sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    sandbox.configure("okta", "answers.password = 'hunter2'");
    let report = sandbox.run(&["doctor", "okta"]).succeeds().stdout;
    assert!(
        report.starts_with("warn  config") && !report.contains("hunter2"),
        "{report}"
    );
}

#[test]
fn the_proxy_the_network_and_tls_are_told_apart() {
    let untrusted = Mock::start_tls(Certificate::self_signed(Certificate::loopback()).server());
    assert!(failure(&pointed_at(&untrusted.url), "t", 5, "tls").contains("ca_file"));

    let gone = Server::start(&Sandbox::new()).url.clone();
    failure(&pointed_at(&gone), "t", 5, "network");

    let proxy = Mock::start();
    proxy.replies(Mock::ANY, [Reply::empty(407)]);
    let mut sandbox = pointed_at("https://id.example");
    sandbox.set_env("HTTPS_PROXY", &proxy.url);
    failure(&sandbox, "t", 5, "proxy");
}

#[test]
fn a_wrong_clock_fails_the_clock_check() {
    let mock = Mock::start();
    mock.replies(
        Mock::ANY,
        [Reply::empty(404).header("Date", "Sat, 01 Jan 2000 00:00:00 GMT")],
    );
    let report = pointed_at(&mock.url).run(&["doctor"]).stdout;
    assert!(
        report.contains("fail  clock") && report.contains("fail  discovery"),
        "{report}"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn an_unavailable_store_fails_the_store_check() {
    let mut sandbox = Sandbox::new();
    let _server = Server::start(&sandbox);
    sandbox.set_env("AUTHTUI_STORE", "keyring");
    sandbox.set_env(
        "DBUS_SESSION_BUS_ADDRESS",
        &format!("unix:path={}", sandbox.path("no-bus").display()),
    );
    failure(&sandbox, "okta", 6, "store");
}

#[test]
fn a_server_that_accepts_any_client_id_gets_a_warning() {
    let issuer = Issuer::start();
    let report = issuer.sandbox("").run(&["doctor"]).succeeds().stdout;
    assert!(report.contains("warn  client"), "{report}");
    let page = &issuer.requests_to("/authorize")[0];
    assert!(page.header("accept").unwrap().starts_with("text/html"));
}

#[test]
fn a_wrong_address_gets_the_right_one_and_never_the_advice_to_run_doctor() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    sandbox.configure("oidc", &format!("url = '{}/t/demo'", server.url));
    assert!(failure(&sandbox, "oidc", 1, "discovery").contains("looks like WSO2"));

    let nothing = Mock::start();
    assert!(!failure(&pointed_at(&nothing.url), "t", 1, "discovery").contains("doctor"));
}

#[cfg(target_os = "linux")]
#[test]
fn the_tools_for_security_keys_are_looked_for() {
    let issuer = Issuer::start();
    let mut sandbox = issuer.sandbox("");
    let tools = sandbox.path("bin");
    std::fs::create_dir(&tools).unwrap();
    let link = |name| std::os::unix::fs::symlink("/usr/bin/setsid", tools.join(name)).unwrap();
    link("setsid");
    sandbox.set_env("PATH", tools.to_str().unwrap());
    assert!(sandbox.run(&["doctor"]).stdout.contains("warn  passkey"));
    link("fido2-token");
    assert!(sandbox.run(&["doctor"]).stdout.contains("ok    passkey"));
}

#[test]
fn a_hint_names_the_tenant_where_there_are_several() {
    let (sandbox, nothing) = (Sandbox::new(), Mock::start());
    let _server = Server::start(&sandbox);
    sandbox.configure("oidc", &format!("url = '{}'", nothing.url));
    sandbox
        .run(&["login", "oidc"])
        .fails(1, "`authtui doctor oidc`");
}

#[cfg(unix)]
#[test]
fn on_a_terminal_the_report_breaks_at_spaces_and_keeps_its_columns() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("authenticator = 'keyring'");
    let mut terminal = sandbox.terminal_sized(AUTHTUI, &["doctor"], 60, 30);
    let screen = terminal.exits(0).screen();
    let from_client = screen
        .lines()
        .skip_while(|row| !row.starts_with("warn  client"));
    let rows: Vec<_> = from_client.skip(1).take(2).collect();
    let is_aligned = |row: &&str| row.find(|c| c != ' ') == Some(17);
    assert!(rows.len() == 2 && rows.iter().all(is_aligned), "{screen}");
}

#[test]
fn terminal_login_gets_a_warning_if_the_page_has_no_form() {
    let issuer = Issuer::start();
    let page = Reply::new(
        200,
        "text/html",
        "<div id=app></div><script src=app.js></script>",
    );
    issuer.replies("/authorize", [page]);
    let report = issuer.sandbox("login = 'terminal'").run(&["doctor"]).stdout;
    assert!(report.contains("is not a form"), "{report}");
}
