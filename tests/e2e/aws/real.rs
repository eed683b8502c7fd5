//! Real identity providers, moto as STS, and the real AWS CLI.

use std::fs;

use super::mocks::{ADMIN, AUDIT, DEV, mock_sts};
use super::moto::Moto;
use crate::support::real::{KEYCLOAK, LEMONLDAP, PASSWORD, RealServer};
use crate::support::{Mock, Output, Sandbox, TOTP_SECRET, totp};

const WHO_AM_I: &str = "aws sts get-caller-identity --query Arn --output text --profile";

/// An account whose tenant `work` was made by `init` from the address alone.
struct Account {
    sandbox: Sandbox,
    _moto: Moto,
    /// Catches any HTTPS request. These providers' final forms post to the real AWS, and must never be
    /// submitted.
    proxy: Mock,
}

impl Account {
    fn new(url: &str) -> Self {
        let (mut sandbox, proxy) = (Sandbox::new(), Mock::start());
        let moto = Moto::start(&mut sandbox);
        sandbox.set_env("HTTPS_PROXY", &proxy.url);
        sandbox.run(&["init", url, "--name=work"]).succeeds();
        Self {
            sandbox,
            _moto: moto,
            proxy,
        }
    }

    fn login(&self, user: &str) -> Output {
        let user = format!("--set=username={user}");
        let args = [
            "login",
            "--no-input",
            "--password-stdin",
            "--set=consent=true",
            &user,
        ];
        self.sandbox.run_with_stdin(&args, PASSWORD)
    }

    fn shell(&self, script: &str) -> Output {
        self.sandbox
            .command("sh")
            .args(["-c", script])
            .output()
            .unwrap()
            .into()
    }

    /// Deletes the cached assertion, so that the next one must come from the identity provider's session.
    fn forget_assertion(&self) {
        fs::remove_dir_all(self.sandbox.path(".local/state/authtui/sealed")).unwrap();
    }

    /// Uses the mock STS, because moto cannot read an assertion with several roles.
    fn gets_a_profile_for_each_of_three_roles(&mut self) {
        let sts = mock_sts(&mut self.sandbox);
        self.login("aws-many").succeeds();
        self.forget_assertion();
        self.sandbox
            .run(&["setup", "aws", "--all", "--write"])
            .succeeds();
        for profile in [
            "123456789012-dev",
            "123456789012-admin",
            "210987654321-audit",
        ] {
            let listed = self.shell(&format!("aws configure list --profile {profile}"));
            assert!(listed.succeeds().stdout.contains("custom-process"));
        }
        let assumed = sts
            .requests()
            .into_iter()
            .map(|call| call.param("RoleArn").unwrap());
        assert_eq!(Vec::from_iter(assumed), [DEV, ADMIN, AUDIT]);
        assert_eq!(self.proxy.connections(), 0);
    }
}

fn keycloak() -> Account {
    Account::new(&format!("{}/protocol/saml/clients/aws", KEYCLOAK.url))
}

#[test]
#[ignore = "needs Keycloak, moto and the AWS CLI"]
fn keycloaks_form_appears_in_the_middle_of_an_aws_command() {
    let account = keycloak();
    account
        .sandbox
        .run(&["setup", "aws", "--write", "--role-arn", DEV])
        .succeeds();
    let script = format!("echo | {WHO_AM_I} work >out 2>err");
    let mut terminal = account
        .sandbox
        .terminal_sized("sh", &["-c", &script], 100, 30);
    terminal
        .wait_for("Username")
        .enter("aws-totp")
        .enter(PASSWORD);
    terminal.wait_for("One-time code").enter(&totp(TOTP_SECRET));
    terminal.exits(0);
    let caller = fs::read_to_string(account.sandbox.path("out")).unwrap();
    assert!(
        caller.starts_with("arn:aws:sts::123456789012:assumed-role/dev/"),
        "{caller}"
    );

    account.forget_assertion();
    assert_eq!(
        account.shell(&format!("{WHO_AM_I} work")).succeeds().stdout,
        caller
    );
    assert_eq!(account.proxy.connections(), 0);
}

#[test]
#[ignore = "needs Keycloak, moto and the AWS CLI"]
fn keycloak_gives_three_roles() {
    keycloak().gets_a_profile_for_each_of_three_roles();
}

#[test]
#[ignore = "needs SimpleSAMLphp, moto and the AWS CLI"]
fn simplesamlphp_gives_one_role_or_three_or_none() {
    let server = RealServer::start("simplesamlphp");
    let mut account = Account::new(&server.url);
    account.sandbox.configure("work", "answers.consent = true");
    account.login("aws-one").succeeds();
    account.sandbox.run(&["setup", "aws", "--write"]).succeeds();
    let caller = account.shell(&format!("{WHO_AM_I} work")).succeeds().stdout;
    assert!(caller.contains("assumed-role/dev/"), "{caller}");
    account.gets_a_profile_for_each_of_three_roles();
    account.login("bob").fails(3, "no AWS role");
}

#[test]
#[ignore = "needs LemonLDAP::NG, moto and the AWS CLI"]
fn lemonldap_gives_keys_to_a_command() {
    let start = "/saml/singleSignOn?IDPInitiated=1&sp=urn:amazon:webservices";
    let account = Account::new(&format!("{}{start}", LEMONLDAP.url.trim_end_matches('/')));
    account.login("bob6").succeeds();
    let caller = account.shell("authtui exec --aws -- aws sts get-caller-identity");
    assert!(caller.succeeds().stdout.contains("assumed-role/dev/"));
    assert_eq!(account.proxy.connections(), 0);
}
