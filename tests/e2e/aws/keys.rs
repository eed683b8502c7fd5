//! Handling of STS's responses, and the commands that use the keys.

use std::fs;

use super::mocks::{ADMIN, AUDIT, Account, CREDENTIAL, DEV, keys, keys_with, response, sts_error};
use crate::support::mock::Reply;
use crate::support::{Output, eventually};

const TOO_LONG: &str =
    "The requested DurationSeconds exceeds the MaxSessionDuration set for this role.";

fn shell(account: &Account, script: &str) -> Output {
    account
        .sandbox
        .command("sh")
        .args(["-c", script])
        .output()
        .unwrap()
        .into()
}

#[test]
fn duration_precedence_is_flag_then_role_then_tenant_then_assertion() {
    let account = Account::with_roles(&[]);
    let attribute = "<a:Attribute Name='https://aws.amazon.com/SAML/Attributes/SessionDuration'>\
                <a:AttributeValue>7200</a:AttributeValue></a:Attribute></a:Assertion>";
    account.issues(response(&[DEV, ADMIN]).replace("</a:Assertion>", attribute));
    account.login().succeeds();
    account.keys_for(DEV).succeeds();
    account.sandbox.configure(
        "work",
        &format!("aws = {{ duration = '8h', roles.'{ADMIN}'.duration = 900 }}"),
    );
    account.keys_for(DEV).succeeds();
    account.keys_for(ADMIN).succeeds();
    account
        .run(&["aws", "env", "--role-arn", ADMIN, "--duration=90m"])
        .succeeds();
    assert_eq!(
        account.sent_to_sts("DurationSeconds"),
        ["7200", "28800", "900", "5400"]
    );
    account
        .run(&["aws", "env", "--duration=60"])
        .fails(2, "from 900");
}

#[test]
fn a_duration_that_is_too_long_falls_back_with_one_warning() {
    let account = Account::signed_in(&[DEV]);
    account.sandbox.configure("work", "aws.duration = 43200");
    account
        .sts
        .on("/", |call| match call.param("DurationSeconds").as_deref() {
            Some("3600") => keys(call),
            _ => sts_error("ValidationError", TOO_LONG),
        });
    account
        .run(CREDENTIAL)
        .fails(0, "does not allow 43200 seconds");
    assert_eq!(account.run(CREDENTIAL).succeeds().stderr, "");
    assert_eq!(account.sent_to_sts("DurationSeconds"), ["43200", "3600"]);
}

#[test]
fn an_expired_assertion_is_renewed_with_no_password() {
    let account = Account::signed_in(&[DEV, ADMIN]);
    account.keys_for(ADMIN).succeeds();
    let expired = sts_error(
        "ExpiredTokenException",
        "Token must be redeemed within 5 minutes",
    );
    account.sts.replies("/", [expired, keys_with("id", "t")]);
    assert_eq!(account.keys_for(DEV).succeeds().stderr, "");
    // The other role's cached keys survive the new assertion.
    account.keys_for(ADMIN).succeeds();
    let sent = account.sent_to_sts("SAMLAssertion");
    assert!(sent.len() == 3 && sent[1] != sent[2]);
    assert_eq!(account.passwords_sent(), 1);
}

#[test]
fn each_sts_error_has_its_own_hint() {
    let account = Account::signed_in(&[DEV]);
    for (code, message, status, remedy, calls) in [
        ("ExpiredTokenException", "", 3, "clock", 2),
        (
            "InvalidIdentityToken",
            "Response signature invalid",
            3,
            "metadata",
            1,
        ),
        ("AccessDenied", "", 3, "trust policy", 1),
        ("IDPRejectedClaim", "", 3, "--fresh", 1),
        ("RegionDisabledException", "", 3, "aws.region", 1),
        ("PackedPolicyTooLarge", "", 3, "session tags", 1),
        ("MalformedPolicyDocument", "", 3, "session policy", 1),
        ("ValidationError", TOO_LONG, 3, "--duration", 1),
        (
            "ValidationError",
            "Request ARN is invalid",
            3,
            "role's ARN",
            1,
        ),
        ("Throttling", "Rate exceeded", 5, "try again", 3),
        ("SomethingNew", "", 3, "administrator", 1),
    ] {
        let before = account.sts.requests().len();
        account.sts.replies("/", [sts_error(code, message)]);
        let output = account
            .run(CREDENTIAL)
            .fails(status, code)
            .fails(status, remedy);
        assert_eq!(
            (
                output.stdout.as_str(),
                account.sts.requests().len() - before
            ),
            ("", calls),
            "{code}"
        );
    }
}

#[cfg(unix)]
#[test]
fn a_shell_and_a_command_get_the_keys_as_text() {
    let mut account = Account::signed_in(&[DEV]);
    let awkward = r#"a'b"\$(touch injected)`touch injected` ;"#;
    account.sts.replies("/", [keys_with("id", awkward)]);
    account.sandbox.set_env("AWS_SECURITY_TOKEN", "old");
    let show = r#"printf %s "$AWS_ACCESS_KEY_ID $AWS_SECRET_ACCESS_KEY $AWS_SESSION_TOKEN$AWS_SECURITY_TOKEN""#;
    let evaluated = shell(&account, &format!("eval \"$(authtui aws env)\"; {show}"));
    let executed = account.run(&["exec", "--aws", "--", "sh", "-c", show]);
    for output in [evaluated, executed] {
        assert_eq!(output.succeeds().stdout, format!("id secret-key {awkward}"));
    }
    assert!(!account.sandbox.path("injected").exists());

    account.sandbox.set_env("SHELL", "/usr/bin/fish");
    assert!(
        account
            .run(&["aws", "env"])
            .stdout
            .starts_with("set -gx AWS_ACCESS_KEY_ID 'id';")
    );
    assert!(
        account
            .run(&["aws", "env", "--shell=pwsh"])
            .stdout
            .starts_with("$Env:AWS_ACCESS_KEY_ID = 'id'")
    );
    account
        .run(&["exec", "--role-arn", DEV, "--", "true"])
        .fails(2, "--aws");
}

#[cfg(unix)]
#[test]
fn the_console_link_is_printed_or_reaches_the_browser_but_not_its_arguments() {
    let mut account = Account::signed_in(&[DEV]);
    account
        .run(&["aws", "console"])
        .fails(2, "aws.federation_url");
    let federation = format!("{}/federation", account.sts.url);
    account
        .sandbox
        .configure("work", &format!("aws.federation_url = '{federation}'"));
    let token = Reply::json(200, &serde_json::json!({"SigninToken": "sign+in"}));
    account.sts.replies("/federation", [token]);

    let link = account
        .run(&["aws", "console"])
        .fails(0, "15 minutes")
        .stdout;
    assert!(
        link.starts_with(&format!("{federation}?Action=login&"))
            && link.contains("SigninToken=sign%2Bin")
    );
    let asked = account.sts.requests_to("/federation").remove(0);
    assert!(asked.query.is_empty() && asked.param("Session").unwrap().contains("secret-key"));

    account
        .sandbox
        .set_env("BROWSER", "sh -c 'echo \"$0\" > draft; mv draft opened' %s");
    std::thread::scope(|scope| {
        let console = scope.spawn(|| account.run(&["aws", "console"]));
        let opened =
            eventually(|| fs::read_to_string(account.sandbox.path("opened")).ok()).unwrap();
        assert!(!opened.contains("sign"), "{opened}");
        let browser = reqwest::blocking::Client::builder()
            .no_proxy()
            .tls_certs_only([])
            .build()
            .unwrap();
        assert_eq!(
            browser.get(opened.trim()).send().unwrap().url().as_str(),
            link.trim()
        );
        assert_eq!(console.join().unwrap().fails(0, "Opened").stdout, "");
    });

    account.sts.replies("/federation", [Reply::empty(400)]);
    account
        .run(&["aws", "console", "--print"])
        .fails(3, "HTTP 400");
}

#[cfg(unix)]
#[test]
fn setup_all_writes_a_working_profile_per_role_and_undo_removes_them() {
    let awkward = "arn:aws:iam::123456789012:role/x]'$(touch${IFS}injected)#";
    let account = Account::signed_in(&[DEV, AUDIT, awkward]);
    account
        .sandbox
        .configure("work", "aws.accounts.210987654321 = 'security'");
    let mine = "[default]\nregion = eu-west-1\n";
    account.sandbox.write(".aws/config", mine);
    let read = || fs::read_to_string(account.sandbox.path(".aws/config")).unwrap();
    account
        .run(&["setup", "aws", "--write"])
        .fails(4, "--role-arn");
    let [first, second] = [(); 2].map(|()| {
        account
            .run(&["setup", "aws", "--all", "--write"])
            .succeeds();
        read()
    });
    assert_eq!(first, second);

    let headers = Vec::from_iter(first.lines().filter(|line| line.starts_with("[profile")));
    let names = [
        "security-audit",
        "123456789012-dev",
        "123456789012-x-touch-IFS-injected",
    ];
    assert_eq!(headers, names.map(|name| format!("[profile {name}]")));
    for command in first
        .lines()
        .filter_map(|line| line.strip_prefix("credential_process = "))
    {
        shell(&account, command).succeeds();
    }
    assert_eq!(account.sent_to_sts("RoleArn"), [AUDIT, DEV, awkward]);
    assert!(!account.sandbox.path("injected").exists());

    account.run(&["setup", "aws", "--undo"]).succeeds();
    assert_eq!(read(), mine);
}

#[test]
fn undoing_setup_brings_back_the_helper_that_it_replaced() {
    let account = Account::signed_in(&[DEV]);
    let mine = "[profile work]\ncredential_process = saml2aws login --credential-process\nregion = eu-west-1\n";
    account.sandbox.write(".aws/config", mine);
    let read = || fs::read_to_string(account.sandbox.path(".aws/config")).unwrap();
    account
        .run(&["setup", "aws", "--write"])
        .fails(0, "credential_process");
    assert!(!read().contains("saml2aws"));
    account.run(&["setup", "aws", "--undo"]).succeeds();
    assert_eq!(read(), mine);
}
