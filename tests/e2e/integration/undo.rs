//! What `setup` replaces, asks for and undoes.

use crate::support::harness::Harness;

#[test]
fn a_replaced_docker_helper_is_named_backed_up_and_restored() {
    let harness = Harness::new();
    let before = "{\n  \"credHelpers\": {\n    \"a.example\": \"ecr-login\"\n  }\n}\n";
    harness.sandbox.write(".docker/config.json", before);
    for registry in ["https://a.example/v2/", "b.example"] {
        let output = harness.run(&["setup", "docker", "--write", "--registry", registry]);
        let is_named = output.succeeds().stderr.contains("`ecr-login`");
        assert_eq!(is_named, registry != "b.example");
    }
    assert_eq!(harness.read(".docker/config.json.authtui-backup"), before);
    assert_eq!(
        harness
            .read(".docker/config.json")
            .matches("authtui")
            .count(),
        2
    );
    harness.run(&["setup", "docker", "--undo"]).succeeds();
    assert_eq!(harness.read(".docker/config.json"), before);
}

#[cfg(unix)]
#[test]
fn a_user_in_a_later_kubeconfig_is_never_shadowed() {
    let mut harness = Harness::new();
    harness.sandbox.set_env("KUBECONFIG", "second");
    harness
        .sandbox
        .write("second", "users:\n- name: admin\n  user: {token: t}\n");
    harness.set_up(&["kubectl"], "second");
    harness.sandbox.set_env("KUBECONFIG", "first:second");
    harness
        .run(&["setup", "kubectl", "--write", "--user", "admin"])
        .fails(1, "would hide");
    assert!(
        harness
            .set_up(&["kubectl", "--ask"], "second")
            .contains("--ask")
    );

    harness.run(&["tenant", "remove", "work"]).succeeds();
    harness
        .run(&["setup", "kubectl", "work", "--undo"])
        .succeeds();
    assert!(!harness.read("second").contains("authtui") && !harness.sandbox.path("first").exists());
    harness
        .run(&["setup", "kubectl", "work", "--undo"])
        .fails(2, "no tenant `work`");
}

#[cfg(unix)]
#[test]
fn a_missing_host_is_asked_for_and_saved() {
    let harness = Harness::new();
    let mut terminal = harness.sandbox.terminal(&["setup", "git"]);
    terminal.wait_for("Git server").enter("http://git.example");
    terminal.wait_for("https").press("\x15");
    terminal.enter("git.example/team/app.git");
    terminal.exits(0);
    let config = harness.sandbox.config();
    assert!(
        config.contains("hosts = [\"https://git.example\"]"),
        "{config}"
    );
}

#[test]
#[ignore = "needs git"]
fn no_helper_in_an_included_file_gets_the_token_and_undo_brings_it_back() {
    let harness = Harness::signed_in();
    let before =
        "[credential \"https://git.example\"]\n\tusername = me\n[include]\n\tpath = more\n";
    harness.sandbox.write(".gitconfig", before);
    harness
        .sandbox
        .write("more", "[credential]\n\thelper = store\n");
    let set_up = "authtui setup git --write --host git.example";
    harness
        .shell(set_up)
        .fails(0, "no longer uses the helper `store`");
    let fetch =
        "echo url=https://git.example | git credential fill | tee got | git credential approve";
    harness.shell(fetch).succeeds();
    assert!(harness.read("got").contains(&harness.token()));
    assert!(!harness.sandbox.path(".git-credentials").exists());
    harness.run(&["setup", "git", "--undo"]).succeeds();
    assert_eq!(harness.read(".gitconfig"), before);

    harness
        .shell(&format!(
            "git init -q; git config credential.helper cache; {set_up}"
        ))
        .fails(1, "`cache`, which is set in .git/config");
    assert_eq!(harness.read(".gitconfig"), before);
}
