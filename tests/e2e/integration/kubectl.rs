//! The exec credential plugin, run directly and by kubectl.

use serde_json::json;

use super::credentials;
use crate::support::harness::{Harness, PASSWORD_SENT};
use crate::support::mock::Reply;
use crate::support::{Certificate, Mock, PASSWORD};

const V1: &str = "client.authentication.k8s.io/v1";
const V1_BETA: &str = "client.authentication.k8s.io/v1beta1";
const KUBECONFIG: &str = ".kube/config";
const GET: &str = "kubectl get --raw /whoami";

/// Starts an API server that echoes the token it receives, and writes a kubeconfig for it.
fn cluster(harness: &Harness) -> Mock {
    let authority = Certificate::authority("cluster");
    let cluster = Mock::start_tls(authority.issue(Certificate::loopback()).server());
    cluster.on("/whoami", |request| match credentials(request) {
        Some((_, token)) => Reply::new(200, "text/plain", token),
        None => Reply::json(401, &json!({})),
    });
    harness.sandbox.write(".kube/ca.pem", authority.pem());
    let kubeconfig = format!(
        "# Mine.\napiVersion: v1\nkind: Config\ncurrent-context: here\n\
         clusters:\n- name: here\n  cluster: {{server: '{}', certificate-authority: ca.pem}}\n\
         contexts:\n- name: here\n  context: {{cluster: here, user: authtui-work}}\n\
         users:\n- name: admin # Keep.\n  user:\n    token: other\n",
        cluster.url
    );
    harness.sandbox.write(KUBECONFIG, kubeconfig);
    cluster
}

fn id_token(harness: &Harness) -> String {
    harness
        .run(&["token", "--id"])
        .succeeds()
        .stdout
        .trim_end()
        .into()
}

#[test]
fn the_answer_is_in_the_version_that_was_asked_for() {
    let mut harness = Harness::signed_in();
    let asking = |version| json!({"apiVersion": version}).to_string();
    for (info, version) in [
        (String::new(), V1),
        (asking(V1), V1),
        (asking(V1_BETA), V1_BETA),
    ] {
        harness.sandbox.set_env("KUBERNETES_EXEC_INFO", &info);
        let answer = harness
            .run(&["token", "--format=kubectl"])
            .succeeds()
            .json();
        assert_eq!(answer["apiVersion"], version);
    }
    for (info, reason) in [(asking("v9"), "asked for v9"), ("{".into(), "not JSON")] {
        harness.sandbox.set_env("KUBERNETES_EXEC_INFO", &info);
        harness.run(&["token", "--format=kubectl"]).fails(2, reason);
    }
}

#[test]
#[ignore = "needs kubectl"]
fn kubectl_sends_the_token_in_both_versions() {
    let harness = Harness::signed_in();
    let _cluster = cluster(&harness);
    let before = harness.read(KUBECONFIG);
    let after = harness.set_up(&["kubectl"], KUBECONFIG);
    assert!(after.starts_with(&before), "{after}");
    for version in [V1, V1_BETA] {
        harness
            .sandbox
            .write(KUBECONFIG, after.replace(V1, version));
        harness.expire_tokens_in(-1);
        assert_eq!(harness.shell(GET).succeeds().stdout, id_token(&harness));
    }

    // `setup` still finds its entry after kubectl has reformatted the file.
    harness
        .shell("kubectl config set-credentials zed --token=z")
        .succeeds();
    let after = harness.set_up(&["kubectl", "--access"], KUBECONFIG);
    assert_eq!(after.matches("exec:").count(), 1, "{after}");
    assert_eq!(harness.shell(GET).succeeds().stdout, harness.token());
}

#[test]
#[ignore = "needs kubectl"]
fn kubectl_shows_the_form_unless_it_is_not_interactive() {
    let harness = Harness::new();
    let _cluster = cluster(&harness);
    harness.set_up(&["kubectl"], KUBECONFIG);
    let piped = format!("echo | {GET}");
    harness
        .shell_on_terminal(&piped)
        .exits(1)
        .wait_for("authtui login work");
    assert_eq!(harness.sign_in_during(GET), id_token(&harness));

    harness.run(&["logout"]).succeeds();
    harness.set_up(&["kubectl", "--ask"], KUBECONFIG);
    assert_eq!(harness.sign_in_during(&piped), id_token(&harness));
}

#[test]
#[ignore = "needs kubectl"]
fn three_kubectl_commands_share_one_login() {
    let harness = Harness::new();
    let _cluster = cluster(&harness);
    harness.give_answers(PASSWORD);
    harness.set_up(&["kubectl"], KUBECONFIG);
    let three = harness.shell(&format!("{GET} & {GET} & {GET} & wait"));
    assert_eq!(three.stdout, id_token(&harness).repeat(3));
    assert_eq!(harness.requests(PASSWORD_SENT), 1);
}

#[test]
#[ignore = "needs kubectl"]
fn special_characters_survive_the_kubeconfig() {
    let harness = Harness::new();
    let _cluster = cluster(&harness);
    harness.set_up_with_special_characters(&[
        "kubectl",
        "--write",
        "--access",
        "--user=authtui-work",
    ]);
    assert!(
        harness
            .server
            .accepts(&harness.shell(GET).succeeds().stdout)
    );
}
