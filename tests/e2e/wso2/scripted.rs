//! Each demo journey with `--no-input`, with answers supplied by field role.

use super::{LOGIN, TENANT, demo, login, signed_in};
use crate::support::{Output, PASSWORD, Sandbox, Server, TOTP_SECRET, journey, totp};

/// Config that reads each one-time code from the file `code` once that file exists.
const CODES: &str = "answers.otp.command = ['sh', '-c', 'for _ in $(seq 3000); do [ -s code ] && break; sleep .02; done; cat code && rm code']";

/// Signs in, and answers each code prompt with the capture from the next message that matches the
/// pattern.
fn login_reading(
    (sandbox, server): &(Sandbox, Server),
    journey: &str,
    answers: &[&str],
    patterns: &[&str],
) -> Output {
    std::thread::scope(|scope| {
        let login = scope.spawn(|| login(sandbox, journey, answers));
        for pattern in patterns {
            sandbox.write("code", server.next_message(pattern));
        }
        login.join().unwrap()
    })
}

const APP: &str = r"^hint .*app shows code (\d+)";
const BACKUP: &str = r"^hint .*backup.* code (\d+)";
const MAIL: &str = r"^mail .*code (\d+)";
const SMS: &str = r"^sms .*code (\d+)";
const LINK: &str = r"^mail .*(http\S+)";

#[test]
fn a_password_and_a_code_give_tokens_that_work_and_refresh() {
    for variant in [
        "",
        "identifier-first",
        "flat",
        "social passkey",
        "identifier-first social",
    ] {
        let (sandbox, server) = demo(&format!("params.demo = '{variant}'"));
        let otp = format!("otp={}", totp(TOTP_SECRET));
        signed_in(login(&sandbox, "totp", &[&otp]), "totp");
        let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
        assert!(server.accepts(token.stdout.trim()));
    }
}

#[cfg(unix)]
#[test]
fn every_factor_is_answered_by_the_otp_role() {
    let demo = demo(CODES);
    let journeys: [(_, &[_]); 6] = [
        ("email", &[MAIL]),
        ("sms", &[SMS]),
        ("backup-code", &[BACKUP]),
        ("magic-link", &[LINK]),
        ("two-factors", &[APP, MAIL]),
        ("push", &[]),
    ];
    for (journey, patterns) in journeys {
        signed_in(login_reading(&demo, journey, &[], patterns), journey);
    }
}

#[cfg(unix)]
#[test]
fn the_method_role_picks_from_the_menu_by_kind_or_by_the_servers_name() {
    let demo = demo(CODES);
    let methods = [
        ("totp", APP),
        ("email", MAIL),
        ("sms", SMS),
        ("Magic Link", LINK),
        ("Backup Code", BACKUP),
    ];
    for (method, pattern) in methods {
        let method = format!("method={method}");
        signed_in(login_reading(&demo, "menu", &[&method], &[pattern]), "menu");
    }
    demo.0.configure(TENANT, "answers = {}");
    login(&demo.0, "menu", &[]).fails(4, "Push notification");
}

#[cfg(unix)]
#[test]
fn the_method_role_picks_an_alternative_to_the_password() {
    let (sandbox, server) = demo(&format!("params.demo = 'passwordless social'\n{CODES}"));
    let answers = [
        "--set",
        "username=password@demo.test",
        "--set",
        "method=email",
    ];
    std::thread::scope(|scope| {
        let login = scope.spawn(|| sandbox.run(&[&LOGIN[..], &answers].concat()));
        sandbox.write("code", server.next_message(MAIL));
        signed_in(login.join().unwrap(), "password");
    });
    login(&sandbox, "password", &["method=Partner"]).fails(4, "--browser");
}

#[test]
fn a_refused_answer_is_sent_once_and_a_missing_one_is_named() {
    let (sandbox, server) = demo("");
    let args = ["--password-stdin", "--set", "username=totp@demo.test"];
    let wrong = || sandbox.run_with_stdin(&[&LOGIN[..], &args].concat(), "wrong");
    let submits = || server.log().matches("/oauth2/authn").count();
    wrong().fails(3, "Wrong username or password.");
    assert_eq!(submits(), 1);
    login(&sandbox, "totp", &["otp=000000"]).fails(3, "That code is wrong");
    assert_eq!(submits(), 3);
    login(&sandbox, "totp", &[]).fails(4, "(otp)");

    // With this server option, `flowStatus` no longer reports the failure.
    sandbox.configure(TENANT, "params.demo = 'reasons social'");
    wrong().fails(3, "Wrong username or password. 4 tries are left.");
    assert_eq!(submits(), 5);
}

#[test]
fn each_dead_end_gives_its_cause() {
    let (sandbox, server) = demo("");
    for (journey, status, cause) in [
        ("locked", 3, "The account is locked."),
        ("expired", 3, "changes a password only on its own pages"),
        ("unconfirmed", 3, "not confirmed yet"),
        ("denied", 3, "may not use the application. (ABA-60002)"),
        ("unsupported", 3, "#APIAuth"),
        ("passkey", 3, "This account has no passkey."),
        ("federated", 4, "--browser"),
        ("service", 4, "(done)"),
        ("sessions", 4, "Firefox, Linux"),
    ] {
        login(&sandbox, journey, &[]).fails(status, cause);
    }
    server.reset();
    login(&sandbox, "push-denied", &[]).fails(3, "The notification was declined.");
    assert_eq!(server.log().matches("/oauth2/authn").count(), 2);
}

#[test]
fn fields_with_no_role_are_answered_by_name() {
    let (sandbox, _server) = demo("");
    signed_in(login(&sandbox, "custom", &["badge.pin=2468"]), "custom");
    let oldest = "sessionsToTerminate=#0";
    signed_in(login(&sandbox, "sessions", &[oldest]), "sessions");
}

#[test]
fn a_magic_link_finishes_the_login_that_asked_for_it_and_no_other() {
    let (sandbox, server) = demo("");
    let follow =
        |link: &str| sandbox.run_with_stdin(&[&LOGIN[..], &["--link", "-"]].concat(), link);
    follow("http://127.0.0.1/callback?mlt=1").fails(2, "takes a magic link");
    let ask = || {
        login(&sandbox, "magic-link", &[]).fails(4, "Magic Link Token");
        server.next_link()
    };
    let (stale, link) = (ask(), ask());
    follow(&stale).fails(1, "not the link that was mailed for this sign-in");
    follow(&link.replace("mlt=", "mlt=0")).fails(3, "wrong or has expired");
    signed_in(follow(&link), "magic-link");
    follow(&link).fails(2, "takes a magic link");
}

#[test]
#[ignore = "needs curl"]
fn a_command_gets_the_nonce_and_supplies_an_external_providers_tokens() {
    let (sandbox, server) = demo("");
    let fetch = format!(
        "curl -s {}/t/demo/partner/token -d username=federated-native@demo.test \
         -d password={PASSWORD} -d nonce=$AUTHTUI_IDP_NONCE",
        server.url
    );
    sandbox.configure(
        TENANT,
        &format!("idp_tokens.command = ['sh', '-c', '{fetch}']"),
    );
    signed_in(login(&sandbox, "federated-native", &[]), "federated-native");
}

#[cfg(unix)]
#[test]
fn external_tokens_that_are_missing_malformed_or_refused_are_explained() {
    let (sandbox, _server) = demo("");
    let attempt = || login(&sandbox, "federated-native", &[]);
    attempt().fails(4, "(accessToken)");
    sandbox.configure(TENANT, "idp_tokens.command = ['echo', 'secret-garbage']");
    let said = attempt().fails(2, "`access_token` and `id_token`").stderr;
    assert!(!said.contains("secret-garbage"), "{said}");
    sandbox.write("tokens", r#"{"access_token": "a", "id_token": "i"}"#);
    sandbox.configure(TENANT, "idp_tokens.file = '~/tokens'");
    attempt().fails(3, "The sign-in did not succeed.");
}

#[test]
fn a_recording_draws_and_holds_no_flow_id_or_code() {
    let (sandbox, _server) = demo("params.demo = 'flat'");
    let answers = [
        "--set",
        "username=sessions@demo.test",
        "--set",
        "sessionsToTerminate=#0",
    ];
    let args = [
        &LOGIN[..],
        &answers,
        &["--password-stdin", "--record", "kept"],
    ]
    .concat();
    sandbox.run_with_stdin(&args, PASSWORD).succeeds();
    for (file, secret, title) in [
        ("kept/001-authorize.json", "flowId", "Password"),
        ("kept/002-authn.json", "flowId", "Sessions to end"),
        ("kept/003-authn.json", "code", "accepted"),
    ] {
        let saved = std::fs::read_to_string(sandbox.path(file)).unwrap();
        assert!(
            saved.contains(&format!(r#""{secret}": "REDACTED"#)),
            "{saved}"
        );
        let drawn = sandbox
            .run(&["render", "--provider", "wso2", file])
            .succeeds()
            .stdout;
        assert!(drawn.contains(title), "{drawn}");
    }
}

#[test]
fn the_device_grant_signs_in_a_public_or_a_confidential_client() {
    let confidential = "client_id = 'authtui-secret'\nclient_secret = 'demo-secret'";
    for keys in ["", confidential] {
        let (sandbox, server) = demo(keys);
        signed_in(journey::by_device(&sandbox, TENANT, "totp"), "totp");
        assert!(server.log().contains("/t/demo/oauth2/device_authorize"));
        let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
        assert!(server.accepts(token.stdout.trim()));
    }
}
