//! `authtui init`, from flags and interactively.

use crate::support::mock::Reply;
use crate::support::{Certificate, Mock, PASSWORD, Sandbox, Server, keys, snapshot};

/// Returns a running server, and a sandbox that has no config yet.
fn without_config() -> (Server, Sandbox) {
    (Server::start(&Sandbox::new()), Sandbox::new())
}

fn tenant(sandbox: &Sandbox, name: &str) -> toml::Value {
    sandbox.config().parse::<toml::Table>().unwrap()["tenants"][name].clone()
}

#[test]
fn the_provider_and_url_are_detected_from_any_pasted_address() {
    let (server, _) = without_config();
    let base = &server.url;
    let bare = base.trim_start_matches("http://");
    for (pasted, provider, path) in [
        (format!("{base}/"), "okta", ""),
        (format!("{bare}/admin/dashboard"), "okta", ""),
        (
            format!("{base}/oauth2/default/.well-known/openid-configuration"),
            "okta",
            "/oauth2/default",
        ),
        (
            format!("{base}/strivacity/oauth2/auth?client_id=x"),
            "strivacity",
            "/strivacity",
        ),
        (format!("{base}/t/demo/console"), "wso2", "/t/demo"),
        (
            format!("{base}/t/demo/oauth2/token/.well-known/openid-configuration"),
            "wso2",
            "/t/demo",
        ),
        (
            format!("{base}/oracle/ui/v1/adminconsole"),
            "oracle",
            "/oracle",
        ),
        (format!(" {base}/oidc "), "oidc", "/oidc"),
    ] {
        let sandbox = Sandbox::new();
        sandbox
            .run(&["init", &pasted, "--client-id", "authtui", "--name", "t"])
            .succeeds();
        let saved = tenant(&sandbox, "t");
        assert_eq!(saved["provider"].as_str(), Some(provider), "{pasted}");
        assert_eq!(
            saved["url"].as_str(),
            Some(&*format!("{base}{path}")),
            "{pasted}"
        );
    }
}

#[test]
fn the_rest_of_the_file_is_kept_and_a_second_run_changes_nothing() {
    let (server, sandbox) = without_config();
    let old = "# Mine\n[tenants.work] # the real one\nprovider = 'okta'\nurl = 'https://id.example'\nclient_id = 'x'\n# The end\n";
    sandbox.write_config(old);
    let init = || {
        sandbox
            .run(&["init", &server.url, "--client-id", "authtui"])
            .succeeds()
    };
    init();
    let once = sandbox.config();
    snapshot!("init_config", &once);
    init();
    assert_eq!(sandbox.config(), once);
}

#[test]
fn another_servers_tenant_is_never_replaced() {
    let (server, sandbox) = without_config();
    let old = "[tenants.work]\nprovider = 'okta'\nurl = 'https://id.example'\nclient_id = 'x'\n";
    sandbox.write_config(old);
    sandbox
        .run(&[
            "init",
            &server.url,
            "--client-id",
            "authtui",
            "--name",
            "work",
        ])
        .fails(2, "already another tenant");
    assert_eq!(sandbox.config(), old);
}

#[test]
fn with_no_client_id_it_says_what_to_ask_the_administrator_for() {
    let (server, sandbox) = without_config();
    let output = sandbox.run(&["init", &server.url]).fails(4, "--client-id");
    snapshot!("init_admin_steps", output.stderr);
    assert!(!sandbox.config_path().exists());
}

#[test]
fn a_client_secret_goes_to_the_store_and_signs_in() {
    let (server, sandbox) = without_config();
    let url = format!("{}/t/demo", server.url);
    let args = [
        "init",
        &url,
        "--client-id",
        "authtui-secret",
        "--client-secret-stdin",
    ];
    sandbox.run_with_stdin(&args, "demo-secret\n").succeeds();
    assert!(!sandbox.config().contains("demo-secret"));
    let login = [
        "login",
        "--no-input",
        "--set",
        "username=password@demo.test",
        "--password-stdin",
    ];
    sandbox.run_with_stdin(&login, PASSWORD).succeeds();
}

#[test]
fn a_non_identity_server_is_rejected_unless_the_provider_is_given() {
    let (mock, sandbox) = (Mock::start(), Sandbox::new());
    mock.replies(Mock::ANY, [Reply::new(200, "text/html", "<h1>Shop</h1>")]);
    sandbox
        .run(&["init", &mock.url, "--client-id", "x"])
        .fails(2, "No identity server answers");
    let named = sandbox
        .run(&["init", &mock.url, "--client-id", "x", "--provider", "Okta"])
        .succeeds();
    assert!(named.stderr.contains("could not be checked"), "{named:#?}");
}

#[test]
fn a_private_ca_is_saved_by_its_full_path() {
    let authority = Certificate::authority("Lab");
    let mock = Mock::start_tls(authority.issue(Certificate::loopback()).server());
    let document = serde_json::json!({"issuer": mock.url, "token_endpoint": mock.url});
    mock.replies(
        "/.well-known/openid-configuration",
        [Reply::json(200, &document)],
    );
    let sandbox = Sandbox::new();
    let pem = sandbox.write("ca.pem", authority.pem());
    sandbox
        .run(&["init", &mock.url, "--client-id", "x"])
        .fails(5, "certificate");
    sandbox
        .run(&[
            "init",
            &mock.url,
            "--client-id",
            "x",
            "--ca-file",
            "ca.pem",
            "--no-check",
        ])
        .succeeds();
    assert_eq!(tenant(&sandbox, "oidc")["ca_file"].as_str(), pem.to_str());
}

#[cfg(unix)]
#[test]
fn a_first_login_asks_for_the_tenant_and_ends_with_a_working_token() {
    let (server, sandbox) = without_config();
    let mut terminal = sandbox.terminal(&["login"]);
    terminal.wait_for("Tenant address").enter("ftp://x");
    terminal
        .wait_for("cannot be used")
        .press("\x15")
        .enter(&server.url);
    terminal.wait_for("Client ID");
    snapshot!("init_client", terminal.screen());
    terminal
        .enter("authtui")
        .wait_for("Sign in now?")
        .press(keys::ENTER);
    terminal
        .wait_for("Username")
        .enter("password@demo.test")
        .enter(PASSWORD);
    terminal.wait_for("Signed in");
    terminal.exits(0);

    let call = format!(
        "curl -fsS -H \"$(authtui token --format header)\" {}/userinfo",
        server.url
    );
    let output = sandbox.command("sh").args(["-c", &call]).output().unwrap();
    assert!(
        String::from_utf8_lossy(&output.stdout).contains("password@demo.test"),
        "{output:?}"
    );
}

#[cfg(unix)]
#[test]
fn leaving_to_ask_for_a_client_id_keeps_the_instructions_in_view() {
    let (server, sandbox) = without_config();
    let mut terminal = sandbox.terminal(&["init", &server.url]);
    terminal.wait_for("Client ID").press(keys::CTRL_C);
    assert!(terminal.exits(130).screen().contains("Interaction Code"));
    assert!(!sandbox.config_path().exists());
}

#[test]
fn plain_mode_reads_its_answers_from_stdin() {
    let (server, sandbox) = without_config();
    let output = sandbox
        .run_with_stdin(
            &["init", "--plain"],
            format!("{}\nauthtui\nlab\n", server.url),
        )
        .succeeds();
    assert_eq!(
        tenant(&sandbox, "lab")["client_id"].as_str(),
        Some("authtui")
    );
    assert!(!output.stderr.contains('\x1b'));
}

#[test]
fn a_mistyped_client_id_is_not_saved_and_a_known_address_updates_its_tenant() {
    let (server, sandbox) = without_config();
    let init = |id, more: &[&str]| {
        sandbox.run(&[&["init", &server.url, "--client-id", id], more].concat())
    };
    init("authtiu", &[]).fails(3, "Nothing was saved");
    assert!(!sandbox.config_path().exists());

    init("authtiu", &["--no-check"]).succeeds();
    let corrected = init("authtui", &[]).succeeds();
    assert!(
        corrected.stderr.contains("had the client authtiu"),
        "{corrected:#?}"
    );
    assert_eq!(sandbox.config().matches("[tenants.").count(), 1);
    assert_eq!(
        tenant(&sandbox, "okta")["client_id"].as_str(),
        Some("authtui")
    );
}

#[cfg(unix)]
#[test]
fn a_refused_client_id_is_asked_for_again() {
    let (server, sandbox) = without_config();
    let url = format!("{}/oidc", server.url);
    let mut terminal = sandbox.terminal(&["init", &url, "--client-id", "authtu"]);
    terminal.wait_for("does not accept the client");
    terminal
        .enter("i")
        .press(keys::ENTER)
        .wait_for("Sign in now?")
        .press(keys::CTRL_C);
    terminal.exits(0);
    assert_eq!(
        tenant(&sandbox, "oidc")["client_id"].as_str(),
        Some("authtui")
    );
}
