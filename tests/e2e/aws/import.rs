//! `init` with a SAML address, and with another tool's files.

use std::fs;

use super::mocks::{Account, CREDENTIAL, DEV};
use crate::support::{Sandbox, keys};

/// Returns an account with no config, and the SAML URL to pass to `init`.
fn without_config() -> (Account, String) {
    let account = Account::with_roles(&[DEV]);
    fs::remove_file(account.sandbox.config_path()).unwrap();
    let url = format!("{}/start?sp=urn:amazon:webservices", account.idp.url);
    (account, url)
}

#[test]
fn init_recognises_a_saml_address_and_asks_for_no_client_id() {
    let (account, url) = without_config();
    account
        .run(&["init", &url, "--name=work"])
        .fails(0, "setup aws work");
    assert_eq!(
        account.sandbox.config(),
        format!("[tenants.work]\nprovider = \"saml\"\nurl = \"{url}\"\n")
    );
    account.login().succeeds();
    account.run(CREDENTIAL).succeeds();

    let wrong = url.replace("/start", "/mistyped");
    assert_ne!(
        account.run(&["init", &wrong, "--name=other"]).status,
        Some(0)
    );
    assert!(!account.sandbox.config().contains("other"));
}

#[test]
fn import_is_idempotent_and_reports_skipped_settings() {
    let (account, url) = without_config();
    let saml2aws = format!(
        "[default]\nurl = {url}\nprovider = KeyCloak\nusername = dana\nskip_verify = true\n\
         aws_profile = saml\nregion = eu-west-1\nrole_arn = {DEV}\n\
         [second]\nurl = {url}&other\nprovider = KeyCloak\naws_profile = saml\n\
         [google]\nurl = {url}\nprovider = GoogleApps\n"
    );
    let path = account.sandbox.write(".saml2aws", &saml2aws);
    account.sandbox.write(".okta/okta.yaml", "awscli: [");
    account
        .sandbox
        .write(".aws/credentials", "[saml]\naws_access_key_id = ASIA1\n");
    account.run(&["init"]).fails(4, "init --import");

    let output = account.run(&["init", "--import"]);
    [
        "skip_verify",
        "GoogleApps",
        "not valid YAML",
        "`aws_access_key_id` of the profile saml",
    ]
    .into_iter()
    .fold(output, |output, named| output.fails(0, named));
    let read = |path| fs::read_to_string(account.sandbox.path(path)).unwrap();
    let (config, profiles) = (account.sandbox.config(), read(".aws/config"));
    assert!(profiles.starts_with("[profile saml]\n") && profiles.contains("[profile second]\n"));
    assert!(profiles.contains("region = eu-west-1\n"));

    account
        .run(&["init", "--import"])
        .fails(0, "already the tenant default");
    assert_eq!(
        (account.sandbox.config(), read(".aws/config")),
        (config, profiles)
    );
    assert_eq!(fs::read_to_string(path).unwrap(), saml2aws);
    account.login().succeeds();
    account.run(&["credential", "aws", "default"]).succeeds();
}

#[cfg(unix)]
#[test]
fn a_person_is_offered_the_import() {
    let (account, url) = without_config();
    account.sandbox.write(
        ".okta_aws_login_config",
        format!("[DEFAULT]\napp_url = {url}\n"),
    );
    let mut terminal = account.sandbox.terminal(&["init"]);
    terminal
        .wait_for("gimme-aws-creds has one account")
        .press(keys::ENTER);
    terminal.wait_for("get-caller-identity");
    terminal.exits(0);
    assert!(account.sandbox.config().contains("[tenants.default]"));
    Sandbox::new()
        .run(&["init", "--import"])
        .fails(2, "~/.saml2aws");
}
