//! AWS keys through web identity, and the AWS CLI's use of `credential_process`.

use aws_lc_rs::digest::{SHA256, digest};
use jiff::{SignedDuration, Timestamp};

use crate::aws::mocks::{sts_error, use_endpoint};
use crate::aws::moto::Moto;
use crate::support::harness::{Harness, PASSWORD_SENT, REFRESH};
use crate::support::mock::Reply;
use crate::support::{Certificate, Mock, Output};

const ROLE: &str = "arn:aws:iam::123456789012:role/developer";
const CONFIG: &str = ".aws/config";
const WHO_AM_I: &str = "aws sts get-caller-identity --profile work --query Arn --output text";

fn with_moto() -> (Harness, Moto) {
    let mut harness = Harness::new();
    let moto = Moto::start(&mut harness.sandbox);
    harness
        .sandbox
        .configure("work", &format!("aws.role_arn = '{ROLE}'"));
    (harness, moto)
}

fn with_sts(sts: Mock) -> (Harness, Mock) {
    let mut harness = Harness::signed_in();
    use_endpoint(&mut harness.sandbox, &sts.url);
    harness.sandbox.configure(
        "work",
        &format!("aws = {{ role_arn = '{ROLE}', sts_url = '{}' }}", sts.url),
    );
    sts.replies("/", [keys_until(in_minutes(60))]);
    (harness, sts)
}

fn in_minutes(minutes: i64) -> Timestamp {
    Timestamp::now() + SignedDuration::from_mins(minutes)
}

fn keys_until(expiration: impl std::fmt::Display) -> Reply {
    let body = format!(
        "<R xmlns='https://sts.amazonaws.com/doc/2011-06-15/'><Credentials><AccessKeyId>ASIA1</AccessKeyId>\
         <SecretAccessKey>s&amp;k</SecretAccessKey><SessionToken>\n  st\n</SessionToken>\
         <Expiration>{expiration}</Expiration></Credentials></R>"
    );
    Reply::new(200, "text/xml", body)
}

fn credential(harness: &Harness) -> Output {
    harness.run(&["credential", "aws"])
}

#[test]
fn the_id_token_is_exchanged_once_per_role_until_logout() {
    let (harness, sts) = with_sts(Mock::start());
    sts.replies("/", [keys_until("2099-01-01T02:00:00.5+02:00")]);
    let keys = credential(&harness).succeeds();
    assert_eq!(
        keys.json(),
        serde_json::json!({
            "Version": 1, "AccessKeyId": "ASIA1", "SecretAccessKey": "s&k", "SessionToken": "st",
            "Expiration": "2099-01-01T00:00:00Z", "AccountId": "123456789012",
        })
    );
    let sent = |name| sts.requests().last().unwrap().param(name).unwrap();
    assert_eq!(
        sent("WebIdentityToken"),
        harness.record()["data"]["id"]["value"].as_str().unwrap()
    );
    assert_eq!(
        [sent("RoleArn"), sent("RoleSessionName")],
        [ROLE, "password@demo.test"]
    );

    harness.run(&["token", "--refresh"]).succeeds();
    assert_eq!(credential(&harness).stdout, keys.stdout);
    assert_eq!(sts.requests().len(), 1);
    harness
        .run(&["credential", "aws", "--role-arn=arn:aws:iam::2:role/admin"])
        .succeeds();
    assert_eq!(sent("RoleArn"), "arn:aws:iam::2:role/admin");

    harness.run(&["logout"]).succeeds();
    assert_eq!(
        credential(&harness).fails(4, "authtui login work").stdout,
        ""
    );
}

/// Stores hour-old keys in the login record, as format 1 did. Returns the output expected for them.
fn store_old_keys(harness: &Harness, sts: &Mock, minutes_left: i64) -> String {
    let settings = serde_json::json!([sts.url, null, null]).to_string();
    let hash = digest(&SHA256, settings.as_bytes());
    let mark = String::from_iter(hash.as_ref()[..8].iter().map(|byte| format!("{byte:02x}")));
    let keys = serde_json::json!({
        "Version": 1, "AccessKeyId": "OLD", "SecretAccessKey": "k", "SessionToken": "t",
        "Expiration": in_minutes(minutes_left), "AccountId": "123456789012",
    });
    harness.edit_record(|record| {
        record["traded"][format!("{ROLE} {mark}")] = serde_json::json!({
            "value": keys.to_string(), "issued_at": in_minutes(-60), "expires_at": in_minutes(minutes_left),
        });
    });
    format!("{keys}\n")
}

#[test]
fn keys_are_renewed_before_botocores_margin_and_reused_during_an_outage() {
    let (harness, sts) = with_sts(Mock::start());
    let old = store_old_keys(&harness, &sts, 17);
    assert_eq!(
        (credential(&harness).stdout, sts.requests().len()),
        (old, 0)
    );

    sts.replies("/", [Reply::empty(503)]);
    store_old_keys(&harness, &sts, -1);
    assert_eq!(credential(&harness).fails(5, "HTTP 503").stdout, "");
    let old = store_old_keys(&harness, &sts, 15);
    assert_eq!(credential(&harness).fails(0, "HTTP 503").stdout, old);

    sts.replies("/", [keys_until(in_minutes(60))]);
    assert_eq!(
        credential(&harness).succeeds().json()["AccessKeyId"],
        "ASIA1"
    );
}

#[test]
fn a_token_that_sts_finds_expired_is_refreshed_once() {
    let (harness, sts) = with_sts(Mock::start());
    sts.replies(
        "/",
        [
            sts_error("ExpiredTokenException", "Token expired"),
            keys_until(in_minutes(60)),
        ],
    );
    credential(&harness).succeeds();
    assert_eq!((sts.requests().len(), harness.requests(REFRESH)), (2, 1));
}

#[test]
fn the_roles_of_a_web_identity_are_those_in_the_config() {
    let (harness, _sts) = with_sts(Mock::start());
    let roles = format!("aws.roles = {{ '{ROLE}' = {{}}, '{ROLE}2' = {{ name = 'two' }} }}");
    harness.sandbox.configure("work", &roles);
    credential(&harness).fails(4, &format!("{ROLE}2"));
    let profiles = harness.run(&["setup", "aws", "--all"]).succeeds().stdout;
    assert!(profiles.contains("[profile 123456789012-two]"));
    let role = format!("--role-arn={ROLE}");
    let id = harness.run(&[
        "exec",
        "--aws",
        &role,
        "--",
        "printenv",
        "AWS_ACCESS_KEY_ID",
    ]);
    assert_eq!(id.succeeds().stdout, "ASIA1\n");
}

#[test]
fn a_reply_without_good_keys_gives_its_cause_and_never_the_token() {
    let (harness, sts) = with_sts(Mock::start());
    let token = harness.record()["data"]["id"]["value"]
        .as_str()
        .unwrap()
        .to_owned();
    let error = |code| {
        let body = format!("<E><Code>{code}</Code><Message>Not {token}\u{9b}2J</Message></E>");
        Reply::new(400, "text/xml", body)
    };
    let behind = in_minutes(-900).strftime("%a, %d %b %Y %T GMT").to_string();
    for (reply, status, cause) in [
        (
            error("InvalidIdentityToken"),
            3,
            "InvalidIdentityToken: Not ***",
        ),
        (error("IDPCommunicationError"), 5, "try again"),
        (Reply::new(200, "text/html", "<html><p>"), 1, "aws.sts_url"),
        (
            Reply::new(200, "text/xml", "<a>".repeat(500_000)),
            1,
            "aws.sts_url",
        ),
        (Reply::redirect(&harness.server.url), 1, "HTTP 302"),
        (keys_until("soon"), 1, "aws.sts_url"),
        (keys_until(in_minutes(-1)), 1, "aws.sts_url"),
        (
            keys_until(in_minutes(-840)).header("Date", &behind),
            1,
            "clock is 15h ahead",
        ),
    ] {
        sts.replies("/", [reply]);
        let output = credential(&harness).fails(status, cause);
        assert!(output.stdout.is_empty() && !output.stderr.contains('\u{9b}'));
    }
    assert_eq!(harness.server.log(), "");
}

#[cfg(target_os = "linux")]
#[test]
fn the_call_to_sts_obeys_the_proxy_and_ca_variables() {
    let authority = Certificate::authority("sts");
    let (mut harness, sts) = with_sts(Mock::start_tls(
        authority.issue(Certificate::loopback()).server(),
    ));
    let proxy = Mock::start();
    proxy.replies(Mock::ANY, [Reply::empty(407)]);
    harness.sandbox.set_env("HTTPS_PROXY", &proxy.url);
    credential(&harness).fails(5, "HTTP 407");
    harness.sandbox.set_env("NO_PROXY", "127.0.0.1");
    credential(&harness).fails(5, "not from an issuer");
    harness.sandbox.write("ca.pem", authority.pem());
    harness.sandbox.set_env("AWS_CA_BUNDLE", "ca.pem");
    credential(&harness).succeeds();
    assert_eq!((proxy.requests().len(), sts.requests().len()), (1, 1));
}

#[test]
fn setup_warns_of_settings_that_override_it() {
    let (harness, _sts) = with_sts(Mock::start());
    let setup = || harness.run(&["setup", "aws", "--write"]);
    harness
        .sandbox
        .write(".aws/credentials", "[other]\naws_access_key_id = AKIA1\n");
    assert!(!setup().succeeds().stderr.contains("warning"));
    harness
        .sandbox
        .write(".aws/credentials", "[work]\naws_access_key_id = AKIA1\n");
    harness
        .sandbox
        .write(CONFIG, "[profile work]\nsso_session = old\n");
    setup()
        .fails(0, "`aws_access_key_id` of the profile work")
        .fails(0, "`sso_session` of the profile work");
}

#[test]
#[ignore = "needs the AWS CLI and moto"]
fn the_aws_cli_shows_the_form_once_for_two_commands() {
    let (harness, _moto) = with_moto();
    let mine = "# Mine.\n[default]\nregion = eu-west-1\n";
    harness.sandbox.write(CONFIG, mine);
    assert!(harness.set_up(&["aws"], CONFIG).starts_with(mine));
    let unattended = harness.shell(WHO_AM_I);
    assert!(
        unattended.stderr.contains("authtui login work"),
        "{unattended:?}"
    );

    let caller = "arn:aws:sts::123456789012:assumed-role/developer/password@demo.test\n";
    assert_eq!(
        harness.sign_in_during(&format!("echo | {WHO_AM_I}")),
        caller
    );
    let keys = credential(&harness).succeeds().stdout;
    assert_eq!(harness.shell(WHO_AM_I).succeeds().stdout, caller);
    // moto issues new keys on every request, so equal keys must come from the cache.
    assert_eq!(credential(&harness).stdout, keys);
    assert_eq!(harness.requests(PASSWORD_SENT), 1);
}

#[test]
#[ignore = "needs the AWS CLI and moto"]
fn special_characters_survive_the_aws_cli_and_a_shell() {
    let (harness, _moto) = with_moto();
    let role = "--role-arn=arn:aws:iam::123456789012:role/a=b,c";
    harness.set_up_with_special_characters(&["aws", "--write", "--profile=work", role]);
    assert!(
        harness
            .shell(WHO_AM_I)
            .succeeds()
            .stdout
            .contains("assumed-role/a=b,c/")
    );
    // The Go SDK hands the line to `sh`.
    let config = harness.read(CONFIG);
    assert_eq!(
        harness
            .shell(config.split_once(" = ").unwrap().1)
            .succeeds()
            .json()["Version"],
        1
    );
    assert!(!harness.sandbox.path("injected").exists());
}
