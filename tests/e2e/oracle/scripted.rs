//! Each demo journey with `--no-input`, with answers supplied by field role.

use std::fs;

use super::{NEW_PASSWORD, TENANT, demo, signed_in};
use crate::support::{Output, PASSWORD, Sandbox, Server, TOTP_SECRET, journey, totp};

const SPARE_SECRET: &str = "MFRGGZDFMZTWQ2LKMFRGGZDFMZTWQ2LK";

/// Signs in to this journey's account. A one-time code is read from the file `code` once that file
/// exists.
fn login(sandbox: &Sandbox, journey: &str, sets: &[&str]) -> Output {
    let args = Vec::from_iter(sets.iter().flat_map(|set| ["--set", set]));
    journey::login(sandbox, TENANT, journey, &args)
}

/// Like [`login`], and supplies the next code that the server sends on each of these channels.
fn login_with_codes(
    (sandbox, server): &(Sandbox, Server),
    journey: &str,
    sets: &[&str],
    channels: &[&str],
) -> Output {
    std::thread::scope(|scope| {
        let login = scope.spawn(|| login(sandbox, journey, sets));
        for channel in channels {
            sandbox.write(
                "code",
                server.next_message(&format!(r"^{channel} .*code (\w+)")),
            );
        }
        login.join().unwrap()
    })
}

fn otp(secret: &str) -> String {
    format!("otp={}", totp(secret))
}

#[test]
fn a_login_gives_tokens_that_work_refresh_and_are_revoked() {
    let (sandbox, server) = demo("");
    signed_in(login(&sandbox, "totp", &[&otp(TOTP_SECRET)]), "totp");
    let token = |args: &[&str]| sandbox.run(&[&["token", TENANT], args].concat());
    let first = token(&[]).succeeds().stdout;
    let second = token(&["--refresh"]).succeeds().stdout;
    assert!(first != second && server.accepts(second.trim()));
    sandbox.run(&["logout", TENANT]).succeeds();
    assert!(!server.accepts(second.trim()));
}

#[test]
fn an_id_token_is_verified_with_keys_that_require_a_bearer_token() {
    let (sandbox, _server) = demo("");
    login(&sandbox, "password", &[]).succeeds();
    let id = sandbox.run(&["token", TENANT, "--id", "--refresh"]);
    assert!(id.succeeds().stdout.starts_with("eyJ"));
}

#[cfg(unix)]
#[test]
fn codes_come_by_mail_text_call_or_key_and_one_factor_may_follow_another() {
    let demo = demo("app_name = 'identifier-first'");
    for (journey, channels) in [
        ("email", &["mail"][..]),
        ("sms", &["sms"]),
        ("voice", &["call"]),
        ("yubikey", &["hint"]),
        ("two-factors", &["hint", "mail"]),
    ] {
        signed_in(login_with_codes(&demo, journey, &[], channels), journey);
    }
}

#[cfg(unix)]
#[test]
fn the_method_answer_switches_from_the_default_factor_to_a_backup() {
    let demo = demo("");
    for (method, channel) in [("email", "mail"), ("sms", "sms"), ("voice", "call")] {
        let sets = [&*format!("method={method}"), "credentials.preferred=true"];
        signed_in(login_with_codes(&demo, "menu", &sets, &[channel]), "menu");
    }
    for sets in [
        &["method=totp", &otp(TOTP_SECRET)][..],
        &["method=Dana's tablet", &otp(SPARE_SECRET)],
        &["method=backup-code", "otp=20481632"],
        &["method=question", "credentials.questions.0.answer=broccoli"],
        &["method=push"],
    ] {
        signed_in(login(&demo.0, "menu", sets), "menu");
    }
}

#[test]
fn a_wrong_password_or_code_is_sent_once_and_exits_3() {
    let (sandbox, server) = demo("");
    let args = [
        "login",
        TENANT,
        "--password-stdin",
        "--set",
        "username=totp@demo.test",
    ];
    sandbox
        .run_with_stdin(&args, "wrong")
        .fails(3, "incorrect user name or password");
    assert_eq!(server.log().matches("password=").count(), 1);
    sandbox.run_with_stdin(&args, PASSWORD).fails(4, "(otp)");
    login(&sandbox, "totp", &["otp=000000"]).fails(3, "Invalid passcode.");
    assert_eq!(server.log().matches("otpCode=").count(), 1);
}

#[test]
fn a_refused_push_ends_the_login() {
    let (sandbox, _server) = demo("");
    login(&sandbox, "push-denied", &[]).fails(3, "Authentication failed.");
}

#[test]
fn the_applications_token_is_renewed_in_the_middle_of_a_login() {
    let (sandbox, server) = demo("");
    signed_in(login(&sandbox, "renewal", &[&otp(TOTP_SECRET)]), "renewal");
    assert_eq!(server.log().matches("=client_credentials").count(), 2);
}

#[test]
fn an_expired_password_is_changed_and_an_optional_enrolment_is_skipped() {
    let (sandbox, _server) = demo("");
    for journey in ["skip", "recovery-offer", "session"] {
        signed_in(login(&sandbox, journey, &[]), journey);
    }
    signed_in(login(&sandbox, "expired", &[]), "expired");
    let args = ["login", TENANT, "--password-stdin"];
    signed_in(sandbox.run_with_stdin(&args, NEW_PASSWORD), "expired");
}

#[cfg(unix)]
#[test]
fn a_script_enrolls_factors_that_need_no_qr_code() {
    let demo = demo("");
    for sets in [&[][..], &["method=push"]] {
        login(&demo.0, "enroll", sets).fails(4, "A QR code must be scanned");
    }
    login(&demo.0, "recovery-enroll", &[]).fails(4, "(method)");
    let call = ["method=voice", "credentials.phoneNumber=+15550100199"];
    signed_in(
        login_with_codes(&demo, "enroll", &call, &["call"]),
        "enroll",
    );
    let key = [
        "method=Yubico OTP",
        "credentials.serialNumber=1",
        "credentials.publicId=cc",
        "credentials.privateId=00",
        "credentials.secretKey=11",
    ];
    signed_in(login_with_codes(&demo, "enroll", &key, &["hint"]), "enroll");
    // A single code enrolls the address both for recovery and as the second factor.
    let reused = login_with_codes(&demo, "recovery-enroll", &["method=email"], &["mail"]);
    signed_in(reused, "recovery-enroll");
}

#[test]
fn terms_are_accepted_only_by_an_answer() {
    let (sandbox, _server) = demo("");
    login(&sandbox, "consent", &[]).fails(4, "credentials.consent");
    login(&sandbox, "consent", &["credentials.consent=false"]).fails(3, "AUTH-3035");
    signed_in(
        login(&sandbox, "consent", &["credentials.consent=true"]),
        "consent",
    );
}

#[test]
fn a_scripted_login_that_cannot_finish_reports_the_cause_and_the_fix() {
    let (sandbox, _server) = demo("");
    for (journey, status, saying) in [
        ("locked", 3, "Resetting your password may unlock"),
        ("denied", 3, "denies access. (AUTH-3033, Demo0000000000000)"),
        ("federated", 3, "authtui login --browser"),
        ("duo", 4, "cannot be done in a terminal"),
    ] {
        login(&sandbox, journey, &[]).fails(status, saying);
    }
    for (keys, status, saying) in [
        ("app_name = 'Payroll'", 2, "`app_name`"),
        ("client_secret = 'wrong'", 3, "`client_secret`"),
        ("client_auth = 'none'", 2, "`--browser` or `--device`"),
    ] {
        sandbox.configure(TENANT, keys);
        login(&sandbox, "password", &[]).fails(status, saying);
    }
}

#[test]
fn a_trusted_device_survives_logout_and_applies_to_one_user() {
    let (sandbox, _server) = demo("");
    login(&sandbox, "remember", &[&otp(TOTP_SECRET)]).succeeds();
    login(&sandbox, "remember", &["otp=000000"]).fails(3, "Invalid passcode.");
    login(
        &sandbox,
        "remember",
        &[&otp(TOTP_SECRET), "trustedDevice=true"],
    )
    .succeeds();
    sandbox.run(&["logout", TENANT]).succeeds();
    signed_in(login(&sandbox, "remember", &["otp=000000"]), "remember");
    login(&sandbox, "totp", &["otp=000000"]).fails(3, "Invalid passcode.");
}

#[test]
fn keep_me_signed_in_replaces_the_password_until_logout_or_another_login() {
    let (sandbox, _server) = demo("app_name = 'keep-signed-in'");
    let keep = |journey| {
        login(
            &sandbox,
            journey,
            &["keepMeSignedIn=true", &otp(TOTP_SECRET)],
        )
        .succeeds();
        sandbox.configure(TENANT, "answers = {}");
    };
    let bare = |args: &[&str]| sandbox.run(&[&["login", TENANT, "--no-input"], args].concat());
    keep("password");
    // The token rotates, so the second login needs the token that the first login received.
    signed_in(bare(&[]), "password");
    signed_in(bare(&[]), "password");
    bare(&["--fresh"]).fails(4, "(username)");
    sandbox.configure(TENANT, "answers.username = 'Password@demo.test'");
    signed_in(bare(&[]), "password");
    sandbox.configure(TENANT, "answers.username = 'totp@demo.test'");
    bare(&[]).fails(4, "(password)");
    sandbox.configure(TENANT, "answers = {}");
    sandbox.run(&["logout", TENANT]).succeeds();
    bare(&[]).fails(4, "(username)");

    keep("totp");
    bare(&[]).fails(4, "(otp)");
    // That attempt consumed the token, so the next login starts from the username again.
    bare(&[]).fails(4, "(username)");

    keep("password");
    login(&sandbox, "skip", &["keepMeSignedIn=false"]).succeeds();
    sandbox.configure(TENANT, "answers = {}");
    bare(&[]).fails(4, "(username)");
}

#[test]
fn the_device_grant_uses_oracles_parameters_and_reports_the_user() {
    let (sandbox, _server) = demo("");
    signed_in(journey::by_device(&sandbox, TENANT, "totp"), "totp");
}

#[test]
fn a_recording_draws_again_and_holds_nothing_personal() {
    let (sandbox, _server) = demo("");
    let (code, folder) = (otp(SPARE_SECRET), sandbox.path("record"));
    let sets = ["username=menu@demo.test", "method=Dana's tablet", &code];
    let mut args = vec!["login", TENANT, "--password-stdin", "--record", "record"];
    args.extend(sets.into_iter().flat_map(|set| ["--set", set]));
    sandbox.run_with_stdin(&args, PASSWORD).succeeds();
    let mut drawn = String::new();
    for path in fs::read_dir(folder)
        .unwrap()
        .map(|file| file.unwrap().path())
    {
        let saved = fs::read_to_string(&path).unwrap();
        for private in ["Dana", "demo.test", "0142", "+/~", "eyJ", "green"] {
            assert!(!saved.contains(private), "{private} in {saved}");
        }
        let args = ["render", "--provider", "oracle", path.to_str().unwrap()];
        drawn += &sandbox.run(&args).succeeds().stdout;
    }
    for words in ["Password", "Enter your code", "Bypass code"] {
        assert!(drawn.contains(words), "no {words} in {drawn}");
    }
}
