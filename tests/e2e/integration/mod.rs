//! kubectl, git, skopeo and the AWS CLI get credentials from authtui and use them against loopback servers.
//!
//! Each tool has a file, and `undo` covers `setup --undo`. This file has the shared helpers and the `setup`
//! tests that apply to every tool.

mod aws;
mod docker;
mod git;
mod kubectl;
mod undo;

use std::fs;

use base64::prelude::{BASE64_STANDARD, Engine as _};

use crate::support::harness::Harness;
use crate::support::mock::Request;
use crate::support::{AUTHTUI, Output, PASSWORD, Terminal};

/// A name full of characters that are special to a shell, YAML, INI or git's config.
const SPECIAL_NAME: &str = r#"a b'c"d\e,f;$(touch injected)`touch injected`#%s: é"#;

impl Harness {
    fn shell_on_terminal(&self, script: &str) -> Terminal {
        self.sandbox.terminal_sized("sh", &["-c", script], 200, 30)
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.sandbox.path(path)).unwrap()
    }

    /// Runs `setup --write` twice, and returns the file, which the second run must not change.
    #[track_caller]
    fn set_up(&self, args: &[&str], path: &str) -> String {
        let [first, second] = [(); 2].map(|()| {
            self.run(&[&["setup"], args, &["--write"]].concat())
                .succeeds();
            self.read(path)
        });
        assert_eq!(first, second);
        second
    }

    /// Runs `setup` with [`SPECIAL_NAME`] as the name of the tenant and of the folder of the program and config.
    fn set_up_with_special_characters(&self, args: &[&str]) -> Output {
        self.give_answers(PASSWORD);
        let mut config: toml::Table = self.sandbox.config().parse().unwrap();
        let tenant = (SPECIAL_NAME.to_owned(), config["tenants"]["work"].clone());
        config["tenants"] = toml::Table::from_iter([tenant]).into();
        let config = self
            .sandbox
            .write(&format!("{SPECIAL_NAME}/config.toml"), config.to_string());
        fs::remove_file(self.sandbox.config_path()).unwrap();

        // Copy with `cp`. If this process wrote the file, another test's child could inherit the open
        // descriptor, and running the copy would fail with `ETXTBSY`.
        let program = config.with_file_name("authtui");
        let copied = self
            .sandbox
            .command("cp")
            .arg(AUTHTUI)
            .arg(&program)
            .output();
        Output::from(copied.unwrap()).succeeds();
        let mut command = self.sandbox.command(program.to_str().unwrap());
        command
            .arg("setup")
            .args(args)
            .args([SPECIAL_NAME, "--config"])
            .arg(config);
        Output::from(command.output().unwrap()).succeeds()
    }

    /// Runs a tool while signed out, with none of its streams on the terminal, and answers the form.
    #[track_caller]
    fn sign_in_during(&self, script: &str) -> String {
        let mut terminal = self.shell_on_terminal(&format!("{script} >out 2>err"));
        terminal
            .wait_for("Email address")
            .enter("password@demo.test");
        terminal.wait_for("Password").enter(PASSWORD);
        terminal.exits(0);
        assert!(!self.read("err").contains('\x1b'));
        self.read("out")
    }
}

/// Returns a request's username and token. For bearer authentication the username is `Bearer`.
fn credentials(request: &Request) -> Option<(String, String)> {
    let (scheme, value) = request.header("authorization")?.split_once(' ')?;
    if scheme == "Bearer" {
        return Some((scheme.into(), value.into()));
    }
    let pair = String::from_utf8(BASE64_STANDARD.decode(value).ok()?).ok()?;
    let (name, token) = pair.split_once(':')?;
    Some((name.into(), token.into()))
}

#[cfg(unix)]
#[test]
fn setup_prints_and_changes_nothing_unless_told_to_write() {
    let harness = Harness::new();
    for (tool, missing) in [
        ("git", "git.hosts"),
        ("docker", "docker.registries"),
        ("aws", "aws.role_arn"),
    ] {
        harness.run(&["setup", tool, "--write"]).fails(2, missing);
    }
    let tools = "git.hosts = 'https://git.example'\ndocker.registries = 'registry.example'\n\
                 aws.role_arn = 'arn:aws:iam::1:role/r'";
    harness.sandbox.configure("work", tools);
    for tool in ["kubectl", "git", "docker", "aws"] {
        let printed = harness.run(&["setup", tool]).fails(0, "`--write`").stdout;
        let printed = printed.replace(AUTHTUI, "/bin/authtui");
        crate::support::snapshot!(format!("setup_{tool}"), printed);
    }
    assert_eq!(harness.shell("ls -A").stdout, ".config\n");
}

#[cfg(unix)]
#[test]
fn setup_refuses_a_name_that_would_add_a_line_or_an_option() {
    let harness = Harness::new();
    let tools = "git.hosts = 'https://git.example'\naws.role_arn = 'arn:aws:iam::1:role/r'";
    harness.sandbox.configure("work", tools);
    let refuses = |args: &[&str]| harness.run(args).fails(2, "cannot be written");
    refuses(&["setup", "aws", "--write", "--profile", "a]\n[default"]);
    refuses(&["setup", "kubectl", "--write", "--user", "a\nb"]);

    let config = harness.sandbox.config();
    for (key, name) in [(r#""a\nb""#, "a\nb"), ("--help", "--help")] {
        harness
            .sandbox
            .write_config(config.replace("tenants.work", &format!("tenants.{key}")));
        for tool in ["kubectl", "git", "aws"] {
            refuses(&["setup", tool, "--write", "--", name]);
        }
    }
    assert_eq!(harness.shell("ls -A").stdout, ".config\n");
}

#[cfg(target_os = "linux")]
#[test]
fn setup_preserves_symlinks_permissions_and_files_that_it_cannot_edit() {
    let harness = Harness::new();
    harness
        .shell("mkdir .kube; touch real; chmod 640 real; ln -s ../real .kube/config")
        .succeeds();
    assert!(
        harness
            .set_up(&["kubectl"], "real")
            .contains("authtui-work")
    );
    assert_eq!(harness.shell("stat -c %a real").stdout, "640\n");

    for (content, mode, reason) in [
        ("\u{0}u\u{0}", 600, "not UTF-8"),
        ("{\"users\": [", 600, "not a kubeconfig"),
        ("kind: Config\n", 400, "read-only"),
    ] {
        harness.sandbox.write("real", content);
        harness
            .shell(&format!("chmod {mode} real; authtui setup kubectl --write"))
            .fails(1, reason);
        assert_eq!(harness.read("real"), content);
    }
}
