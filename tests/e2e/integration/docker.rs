//! The Docker credential helper, run directly and by skopeo.

use serde_json::json;

use super::credentials;
use crate::support::harness::{Harness, REFRESH};
use crate::support::mock::Reply;
use crate::support::{Certificate, Mock, Output};

const CONFIG: &str = ".docker/config.json";
const NOT_FOUND: &str = "credentials not found in native keychain\n";

/// Starts a registry that accepts the demo server's tokens. Also returns a skopeo command that lists its
/// tags.
fn registry(harness: &Harness) -> (Mock, String) {
    let authority = Certificate::authority("registry");
    let registry = Mock::start_tls(authority.issue(Certificate::loopback()).server());
    let accepts = harness.server.token_checker();
    registry.on(Mock::ANY, move |request| match credentials(request) {
        Some((_, token)) if accepts(&token) => Reply::json(200, &json!({"tags": ["private"]})),
        _ => Reply::json(401, &json!({})).header("WWW-Authenticate", "Basic realm=\"r\""),
    });
    harness.sandbox.write("certs/ca.crt", authority.pem());
    let host = registry.host();
    harness
        .sandbox
        .configure("work", &format!("docker.registries = '{host}'"));
    let env = "PATH=$HOME/.local/bin:$PATH XDG_RUNTIME_DIR=$HOME";
    (
        registry,
        format!("{env} skopeo list-tags --cert-dir certs docker://{host}/app"),
    )
}

fn ask(harness: &Harness, action: &str, input: &str) -> Output {
    harness
        .sandbox
        .run_with_stdin(&["credential", "docker", action], input)
}

#[test]
fn the_helper_supports_every_action() {
    let harness = Harness::signed_in();
    let docker =
        "docker = { registries = ['Registry.example:5000', 'docker.io'], username = 'dana' }";
    harness.sandbox.configure("work", docker);
    let hub = "https://index.docker.io/v1/";
    for address in [
        "registry.example:5000",
        "https://registry.example:5000/v2/",
        hub,
    ] {
        let answer = ask(&harness, "get", &format!("{address}\n")).succeeds();
        let expected = json!({"ServerURL": address, "Username": "dana", "Secret": harness.token()});
        assert_eq!(answer.json(), expected);
        assert_eq!(ask(&harness, "store", &answer.stdout).succeeds().stdout, "");
    }
    let listed = ask(&harness, "list", "").succeeds().json();
    assert_eq!(
        listed,
        json!({"registry.example:5000": "dana", hub: "dana"})
    );

    let foreign = json!({"ServerURL": "other.example", "Username": "u", "Secret": "hunter2"});
    let refusal = ask(&harness, "store", &foreign.to_string())
        .fails(1, "")
        .stdout;
    assert!(refusal.contains("other.example") && !refusal.contains("hunter2"));

    assert_eq!(ask(&harness, "erase", hub).succeeds().stdout, "");
    assert_eq!(harness.server.log(), "");
    ask(&harness, "get", hub).succeeds();
    assert_eq!(harness.requests(REFRESH), 1);
}

#[cfg(unix)]
#[test]
fn another_registry_is_not_found_with_no_prompt_and_an_error_goes_to_stdout() {
    let harness = Harness::new();
    harness
        .sandbox
        .configure("work", "docker.registries = 'registry.example'");
    for address in [
        "other.example",
        "registry.example:5000",
        "http://registry.example",
        "registry.example@other.example",
        "",
    ] {
        let mut terminal = harness.shell_on_terminal(&format!(
            "echo {address} | authtui credential docker get >out"
        ));
        assert_eq!(terminal.exits(1).screen(), "");
        assert_eq!(harness.read("out"), NOT_FOUND);
    }
    let signed_out = ask(&harness, "get", "registry.example").fails(1, "").stdout;
    assert!(signed_out.contains("authtui login work"), "{signed_out}");
    assert_eq!(harness.server.log(), "");
}

#[cfg(unix)]
#[test]
fn setup_adds_the_helper_and_its_link_and_keeps_the_rest() {
    let harness = Harness::signed_in();
    harness
        .sandbox
        .configure("work", "docker.registries = 'registry.example'");
    let file = |more: &str| {
        format!(
            "{{\n  \"psFormat\": \"é\",\n  \"credHelpers\": {{\n    \"z.example\": \"z\"{more}\n  }},\n  \"auths\": {{}}\n}}\n"
        )
    };
    harness.sandbox.write(CONFIG, file(""));
    assert_eq!(
        harness.set_up(&["docker"], CONFIG),
        file(",\n    \"registry.example\": \"authtui\"")
    );
    let answer = harness.shell("echo registry.example | .local/bin/docker-credential-authtui get");
    assert_eq!(answer.succeeds().json()["Secret"], harness.token());
    harness
        .run(&["setup", "docker"])
        .fails(0, ".local/bin is on `PATH`");

    harness.sandbox.write(CONFIG, "{,");
    harness
        .run(&["setup", "docker", "--write"])
        .fails(1, "not the JSON");
    assert_eq!(harness.read(CONFIG), "{,");
    harness.sandbox.write(CONFIG, "");
    harness
        .sandbox
        .write("bin/docker-credential-authtui", "mine");
    harness.set_up(&["docker", "--bin-dir=bin"], CONFIG);
    assert_eq!(harness.read("bin/docker-credential-authtui"), "mine");
}

#[test]
#[ignore = "needs skopeo"]
fn skopeo_shows_the_form_and_later_refreshes_without_prompting() {
    let harness = Harness::new();
    let (registry, list) = registry(&harness);
    harness.set_up(&["docker"], CONFIG);
    harness.shell(&list).fails(1, "authtui login work");
    assert!(
        harness
            .sign_in_during(&format!("echo | {list}"))
            .contains("private")
    );

    harness.expire_tokens_in(-1);
    assert!(harness.shell(&list).succeeds().stdout.contains("private"));
    let sent = credentials(registry.requests().last().unwrap());
    assert_eq!(sent, Some(("oauth2".into(), harness.token())));
}

#[test]
#[ignore = "needs skopeo"]
fn skopeo_carries_on_without_credentials_for_another_registry() {
    let harness = Harness::signed_in();
    let (registry, list) = registry(&harness);
    harness.set_up(&["docker"], CONFIG);
    harness.sandbox.configure("work", "docker.registries = []");
    registry.replies(Mock::ANY, [Reply::json(200, &json!({"tags": ["public"]}))]);
    assert!(harness.shell(&list).succeeds().stdout.contains("public"));
    assert!(
        registry
            .requests()
            .iter()
            .all(|request| credentials(request).is_none())
    );
}
