//! Getting an assertion, and choosing one of its roles.

use base64::prelude::{BASE64_STANDARD, Engine as _};

use super::mocks::{ADMIN, AUDIT, Account, CREDENTIAL, DEV, PRINCIPAL, response};
use crate::support::mock::Reply;
use crate::support::{PASSWORD, keys};

#[test]
fn the_only_role_is_assumed_with_the_unmodified_assertion() {
    let account = Account::with_roles(&[DEV]);
    account.run(CREDENTIAL).fails(4, "authtui login work");
    assert!(account.login().succeeds().stdout.contains("dana"));
    assert_eq!(
        account.run(CREDENTIAL).succeeds().json()["AccessKeyId"],
        "dev"
    );

    let [call] = &account.sts.requests()[..] else {
        panic!("only STS is called, once")
    };
    let sent = ["Action", "RoleArn", "PrincipalArn"].map(|name| call.param(name).unwrap());
    assert_eq!(sent, ["AssumeRoleWithSAML", DEV, PRINCIPAL]);
    let issued = BASE64_STANDARD.encode(response(&[DEV]).replace("@ID@", "0"));
    assert_eq!(call.param("SAMLAssertion").unwrap(), issued);
    assert_eq!(account.idp.requests()[0].query, "sp=urn:amazon:webservices");
}

#[cfg(unix)]
#[test]
fn other_commands_handle_a_saml_tenant() {
    let account = Account::with_roles(&[DEV]);
    account.run(&["token"]).fails(2, "authtui aws env");
    account
        .run(&["login", "--browser"])
        .fails(2, "only in the terminal");
    assert!(
        account
            .run(&["doctor"])
            .succeeds()
            .stdout
            .contains("starts a login")
    );
    account.login().succeeds();
    account
        .run(&["exec", "--", "true"])
        .fails(2, "AWS keys and no token");
    assert!(
        account
            .run(&["status"])
            .succeeds()
            .stdout
            .contains("AWS keys")
    );
    account.sandbox.configure("work", "client_id = 'x'");
    account.run(&["status"]).fails(0, "no effect");
}

#[cfg(unix)]
#[test]
fn the_assertion_is_never_traced_recorded_or_stored_in_clear() {
    let account = Account::with_roles(&[DEV]);
    let args = [
        "login",
        "-v",
        "--record=seen",
        "--no-input",
        "--password-stdin",
        "--set=username=dana",
    ];
    let login = account.sandbox.run_with_stdin(&args, PASSWORD).succeeds();
    let keys = account.run(&["credential", "aws", "-v"]).succeeds();
    let assertion = account.sent_to_sts("SAMLAssertion").remove(0);
    let piece = assertion
        .split('+')
        .max_by_key(|piece| piece.len())
        .unwrap()
        .trim_end_matches('=');
    assert!(!login.stderr.contains(piece) && !keys.stderr.contains(piece));
    let mut grep = account.sandbox.command("grep");
    let found = grep
        .args(["-rlF", "-e", piece, "-e", "secret-key", "."])
        .output()
        .unwrap();
    assert_eq!(found.status.code(), Some(1), "{found:?}");
}

#[test]
fn a_bad_response_ends_the_login_with_its_cause() {
    let account = Account::with_roles(&[]);
    for (xml, status, cause) in [
        (response(&[]), 3, "no AWS role"),
        (
            response(&[DEV]).replace(":Success", ":AuthnFailed"),
            3,
            "AuthnFailed",
        ),
        (
            response(&[DEV]).replace("</a:Assertion>", ""),
            1,
            "not well-formed",
        ),
        (
            format!("<!DOCTYPE r [<!ENTITY a 'a'>]>{}", response(&[DEV])),
            1,
            "DTD",
        ),
        (
            response(&[DEV]).replace("dana", &"x".repeat(900_000)),
            1,
            "too large",
        ),
    ] {
        account.issues(xml);
        account.login().fails(status, cause);
    }
    account.issues(response(&["dev"]));
    account.login().succeeds();
    account.run(CREDENTIAL).fails(3, "no usable AWS role");
    assert!(account.sts.requests().is_empty());
}

#[test]
fn a_page_that_needs_scripts_does_not_suggest_a_browser_login() {
    let account = Account::with_roles(&[DEV]);
    let page = Reply::new(
        200,
        "text/html",
        "<div id=app></div><script src=app.js></script>",
    );
    account.idp.replies("/start", [page]);
    account.login().fails(4, "has no browser login");
}

#[test]
fn an_encrypted_assertion_needs_both_arns_from_the_config() {
    let account = Account::with_roles(&[]);
    account.issues("<Response Destination='https://signin.aws.amazon.com/saml'><EncryptedAssertion/></Response>".into());
    account.login().succeeds();
    account.run(CREDENTIAL).fails(2, "encrypted");
    account.keys_for(DEV).fails(2, "aws.principal_arn");
    account.sandbox.configure(
        "work",
        &format!("aws = {{ role_arn = '{DEV}', principal_arn = '{PRINCIPAL}' }}"),
    );
    account.run(CREDENTIAL).succeeds();
    assert_eq!(account.sent_to_sts("PrincipalArn"), [PRINCIPAL]);
}

#[test]
fn an_assertion_for_another_provider_is_relayed() {
    let account = Account::with_roles(&[DEV]);
    let relay = format!(
        "<form method=post action=/broker><input type=hidden name=SAMLResponse value='{}'></form>",
        BASE64_STANDARD.encode("<Response><Audience>broker</Audience></Response>")
    );
    account
        .idp
        .replies("/login", [Reply::new(200, "text/html", relay)]);
    account.idp.replies(
        "/broker",
        [Reply::redirect("/start").header("Set-Cookie", "session=live")],
    );
    account.login().succeeds();
    assert!(
        account.idp.requests_to("/broker")[0]
            .param("SAMLResponse")
            .is_some()
    );
    account.run(CREDENTIAL).succeeds();
}

#[test]
fn a_script_with_several_roles_gets_the_list() {
    let account = Account::signed_in(&[DEV, AUDIT, ADMIN, DEV]);
    account.sandbox.configure(
        "work",
        &format!("aws = {{ accounts.210987654321 = 'security', roles.'{ADMIN}'.name = 'root' }}"),
    );
    let listed = account.run(CREDENTIAL).fails(4, "--role-arn");
    assert!(
        [DEV, ADMIN, AUDIT]
            .iter()
            .all(|role| listed.stderr.contains(role))
    );
    account.keys_for(&DEV.replace("dev", "dew")).fails(3, DEV);

    crate::support::snapshot!(
        "aws_roles",
        account.run(&["aws", "roles"]).succeeds().stdout
    );
    assert_eq!(
        account.run(&["aws", "roles", "--json"]).json()[0],
        serde_json::json!({
            "role_arn": AUDIT, "principal_arn": PRINCIPAL, "name": "audit",
            "account_id": "210987654321", "account_name": "security",
        })
    );
}

#[cfg(unix)]
#[test]
fn a_person_filters_five_hundred_roles_and_finds_the_last_choice_first() {
    let arns = Vec::from_iter((0..500).map(|n| format!("arn:aws:iam::{:012}:role/r{n}", n / 5)));
    let account = Account::with_roles(&Vec::from_iter(arns.iter().map(String::as_str)));
    account
        .sandbox
        .configure("work", "aws.accounts.000000000077 = 'billing'");

    let mut terminal = account.sandbox.terminal(&["aws", "env"]);
    terminal.wait_for("Username").enter("dana").enter(PASSWORD);
    terminal.wait_for("billing (000000000077)").press("r432");
    terminal.wait_for("000000000086").press(keys::ENTER);
    terminal.exits(0);

    let mut terminal = account.sandbox.terminal(&["aws", "env", "--refresh"]);
    terminal
        .wait_for("Last used")
        .wait_for("r432")
        .press(keys::ENTER);
    terminal.exits(0);
    assert_eq!(account.sent_to_sts("RoleArn"), [arns[432].as_str(); 2]);
}
