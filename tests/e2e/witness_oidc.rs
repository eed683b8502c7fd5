//! authtui signs in to npm's `oidc-provider`, which tests the client against an independent server.

use std::collections::HashMap;
use std::fs;
use std::io::{BufRead as _, BufReader};
use std::process::{Child, Stdio};

use regex::Regex;
use url::Url;

use crate::support::dpop::{assert_machine_token_lifecycle, get_with_proof};
use crate::support::{Output, Sandbox, Waiting, browser};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/witnesses/oidc.js");

struct Witness {
    sandbox: Sandbox,
    issuer: String,
    node: Child,
}

impl Witness {
    fn start() -> Self {
        let sandbox = Sandbox::new();
        let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P384_SHA384).unwrap();
        sandbox.write("client.key", key.serialize_pem());
        let mut node = sandbox.command("node");
        node.args([SCRIPT, &key.public_key_pem()]);
        let mut node = node
            .stdin(Stdio::piped())
            .stderr(Stdio::inherit())
            .spawn()
            .unwrap();
        let lines = BufReader::new(node.stdout.as_mut().unwrap()).lines();
        let issuer = lines
            .map_while(Result::ok)
            .find(|line| line.starts_with("http"));
        let issuer = issuer.expect("the server prints its issuer");
        Self {
            sandbox,
            issuer,
            node,
        }
    }

    fn use_client(&self, id: &str, keys: &str) {
        self.sandbox.write_config(format!(
            "[tenants.acme]\nprovider = 'oidc'\nurl = '{}'\nclient_id = '{id}'\n\
             redirect_uri = 'http://127.0.0.1:0/callback'\n{keys}",
            self.issuer
        ));
    }

    fn login(&self, flag: &str) -> Output {
        let mut login = Waiting::start(&self.sandbox, &["login", flag]);
        if let Some(link) = login.next_link() {
            let user_code = (flag == "--device").then(|| login.next_line().unwrap());
            click_through(link, &user_code.unwrap_or_default());
        }
        login.finish()
    }

    fn token(&self, flags: &[&str]) -> String {
        let printed = self.sandbox.run(&[&["token"], flags].concat()).succeeds();
        printed.stdout.trim().to_owned()
    }

    fn accepts(&self, token: &str) -> bool {
        let request = browser()
            .get(format!("{}/me", self.issuer))
            .bearer_auth(token);
        request.send().unwrap().status().is_success()
    }

    /// Signs in, refreshes three times and signs out, checking the token with the server after each
    /// step.
    fn assert_lifecycle(&self, flag: &str) {
        assert!(
            self.login(flag)
                .succeeds()
                .stdout
                .contains("dana@acme.example")
        );
        let mut token = self.token(&[]);
        assert!(self.accepts(&token));
        for _ in 0..3 {
            let old = std::mem::replace(&mut token, self.token(&["--refresh"]));
            assert!(token != old && self.accepts(&token));
        }
        assert_eq!(self.sandbox.run(&["logout"]).succeeds().stderr, "");
        assert!(!self.accepts(&token));
    }

    /// Copies the file store, and returns a function that restores the copy.
    fn backup(&self) -> impl Fn() {
        let find = self
            .sandbox
            .command("find")
            .args([".local", "-type", "f"])
            .output();
        let files: Vec<_> = Output::from(find.unwrap())
            .succeeds()
            .stdout
            .lines()
            .map(|name| self.sandbox.path(name))
            .map(|path| (fs::read(&path).unwrap(), path))
            .collect();
        move || {
            files
                .iter()
                .for_each(|(content, path)| fs::write(path, content).unwrap())
        }
    }
}

impl Drop for Witness {
    fn drop(&mut self) {
        // `wait` first closes the child's stdin, which makes the server exit.
        let _ = self.node.wait();
    }
}

/// Fills in and sends each page's form, until a page has none.
fn click_through(link: Url, user_code: &str) {
    let action = Regex::new(r#"<form[^>]* action="([^"]+)""#).unwrap();
    let hidden = Regex::new(r#"type="hidden" name="(\w+)" value="([^"]*)""#).unwrap();
    let browser = browser();
    let mut request = browser.get(link);
    for _ in 0..10 {
        let page = request.send().unwrap().text().unwrap();
        let Some(form) = action.captures(&page) else {
            return;
        };
        let mut fields = HashMap::from([
            ("login", "dana"),
            ("password", "any"),
            ("user_code", user_code),
        ]);
        fields.extend(
            hidden
                .captures_iter(&page)
                .map(|found| found.extract().1.into())
                .collect::<Vec<(_, _)>>(),
        );
        request = browser.post(&form[1]).form(&fields);
    }
    panic!("the pages do not end");
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn a_browser_login_is_refreshed_and_revoked() {
    let witness = Witness::start();
    witness.use_client("public", "");
    witness.assert_lifecycle("--browser");
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn a_device_login_is_refreshed_and_revoked() {
    let witness = Witness::start();
    witness.use_client("public", "");
    witness.assert_lifecycle("--device");
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn par_works_with_every_client_authentication_method() {
    let witness = Witness::start();
    witness.use_client("pushed", "");
    witness
        .login("--browser")
        .fails(3, "Pushed Authorization Request must be used");
    witness.use_client("basic", "par = true\nclient_secret = 'wrong'");
    witness.login("--browser").fails(3, "`client_secret`");

    let secret = "client_secret = 'a secret: 100% +odd'";
    for (id, keys) in [
        ("pushed", ""),
        ("basic", secret),
        (
            "post",
            &format!("{secret}\nclient_auth = 'client_secret_post'"),
        ),
        ("jwt", "client_key.file = '~/client.key'"),
    ] {
        witness.use_client(id, &format!("par = true\n{keys}"));
        witness.assert_lifecycle("--browser");
    }
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn a_rotated_or_revoked_refresh_token_leads_to_a_new_login() {
    let witness = Witness::start();
    witness.use_client("public", "");
    for spend in [&["token", "--refresh"][..], &["logout"]] {
        witness.login("--browser").succeeds();
        let restore = witness.backup();
        witness.sandbox.run(spend).succeeds();
        restore();
        witness
            .sandbox
            .run(&["token", "--refresh", "--no-input"])
            .fails(4, "authtui login");
    }
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn a_terminal_login_works_with_only_the_config_from_init() {
    let witness = Witness::start();
    let sandbox = &witness.sandbox;
    sandbox
        .run(&["init", &witness.issuer, "--client-id=authtui", "--no-input"])
        .succeeds();
    let mut terminal = sandbox.terminal(&["login"]);
    // The server accepts any password, so a wrong one cannot be tested.
    terminal.wait_for("esc quit").enter("dana").enter("any");
    terminal.wait_for("Authorize").enter("");
    terminal.exits(0);
    let token = witness.token(&["--refresh"]);
    assert!(witness.accepts(&token));
    sandbox.run(&["logout"]).succeeds();
    assert!(!witness.accepts(&token));

    let args = [
        "login",
        "--no-input",
        "--password-stdin",
        "--set=username=fox",
        "--set=consent=true",
    ];
    assert!(
        sandbox
            .run_with_stdin(&args, "any")
            .succeeds()
            .stdout
            .contains("fox")
    );
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn dpop_works_when_asked_for_and_when_the_server_demands_it() {
    let witness = Witness::start();
    let me = format!("{}/me", witness.issuer);
    for (id, keys, flag) in [
        ("public", "dpop = true", "--browser"),
        ("pushed", "dpop = true\npar = true", "--browser"),
        ("dpop", "", "--browser"),
        ("dpop", "", "--device"),
    ] {
        witness.use_client(id, keys);
        let signed_in = witness.login(flag).succeeds().stdout;
        assert!(signed_in.contains("dana@acme.example"), "{signed_in}");
        assert!(!witness.accepts(&witness.token(&["--refresh"])));
        assert_eq!(get_with_proof(&witness.sandbox, &me), 200);
        assert_eq!(witness.sandbox.run(&["logout"]).succeeds().stderr, "");
    }
}

#[test]
#[ignore = "needs Node and `npm install` in tests/witnesses"]
fn a_machine_signs_in_with_every_kind_of_credential() {
    let witness = Witness::start();
    let secret = "client_secret = 'a secret: 100% +odd'";
    let posted = format!("{secret}\nclient_auth = 'client_secret_post'");
    for (id, keys, kind) in [
        ("service", secret, "Bearer"),
        ("service-post", &posted, "Bearer"),
        ("service-jwt", "client_key.file = '~/client.key'", "Bearer"),
        (
            "service-jwt",
            "client_key.file = '~/client.key'\ndpop = true",
            "DPoP",
        ),
        ("service-dpop", secret, "DPoP"),
    ] {
        witness.use_client(id, &format!("login = 'client'\n{keys}"));
        assert_machine_token_lifecycle(&witness.sandbox, kind);
    }
}
