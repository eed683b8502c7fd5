//! Each demo journey with `--no-input`, with answers supplied by field role.

use super::{NEW_PASSWORD, TENANT, demo};
use crate::support::journey::{self, signed_in};
use crate::support::{Output, PASSWORD, Sandbox, Server, TOTP_SECRET, Waiting, totp};

/// Signs in to this journey's account. A one-time code is read from the file `code` once that file
/// exists.
fn login(sandbox: &Sandbox, journey: &str, args: &[&str]) -> Output {
    journey::login(sandbox, TENANT, journey, args)
}

/// Like [`login`], and supplies the codes that the server sends.
fn login_with_codes(
    demo: &(Sandbox, Server),
    journey: &str,
    args: &[&str],
    codes: usize,
) -> Output {
    journey::login_with_codes(demo, TENANT, journey, args, codes)
}

#[cfg(unix)]
#[test]
fn a_password_and_a_code_sign_in_with_either_result_style_and_either_response_mode() {
    for params in ["{}", "{ demo = 'location' }", "{ sdk = 'web-minimal' }"] {
        let demo = demo(&format!("params = {params}"));
        signed_in(login_with_codes(&demo, "totp", &[], 1), "totp");
        login(&demo.0, "denied", &[]).fails(3, "You are not allowed to use this application.");
    }
}

#[cfg(unix)]
#[test]
fn codes_come_by_mail_text_or_call_and_one_factor_may_follow_another() {
    let demo = demo("");
    for (journey, codes) in [("email", 1), ("sms", 1), ("voice", 1), ("two-factors", 2)] {
        signed_in(login_with_codes(&demo, journey, &[], codes), journey);
    }
}

#[cfg(unix)]
#[test]
fn the_method_role_picks_from_the_menu() {
    let (sandbox, server) = demo("");
    let methods = [
        ("email", "mail"),
        ("sms", "sms"),
        ("voice", "call"),
        ("Authenticator app on Spare tablet", "hint"),
    ];
    for (method, channel) in methods {
        let method = format!("method={method}");
        std::thread::scope(|scope| {
            let login = scope.spawn(|| login(&sandbox, "menu", &["--set", &method]));
            let code = server.next_message(&format!(r"^{channel} .*code (\d+)"));
            sandbox.write("code", code);
            signed_in(login.join().unwrap(), "menu");
        });
    }
    login(&sandbox, "menu", &[]).fails(4, "Text me a passcode");
    login(&sandbox, "menu", &["--set=method=totp"])
        .fails(4, "Work phone")
        .fails(4, "Spare tablet");
}

#[test]
fn a_wrong_password_or_code_is_sent_once_and_exits_3() {
    let sandbox = Sandbox::new();
    let _server = Server::start_with(&sandbox, &["--log-requests", "requests"]);
    let args = ["--no-input", "--set", "username=totp@demo.test"];
    let args = [&["login", TENANT, "--password-stdin"], &args[..]].concat();
    sandbox
        .run_with_stdin(&args, "wrong")
        .fails(3, "Wrong email address or password.");
    let requests = || std::fs::read_to_string(sandbox.path("requests")).unwrap();
    assert_eq!(requests().matches("/form/password").count(), 1);

    sandbox.run_with_stdin(&args, PASSWORD).fails(4, "(otp)");
    login(&sandbox, "totp", &["--set", "otp=000000"]).fails(3, "Wrong passcode.");
    assert_eq!(requests().matches("/form/mfaPasscode").count(), 1);
}

#[test]
fn an_expired_password_is_changed_and_an_offer_is_skipped() {
    let (sandbox, _server) = demo("");
    signed_in(login(&sandbox, "expired", &[]), "expired");
    for journey in ["skip", "passkey-offer"] {
        signed_in(login(&sandbox, journey, &[]), journey);
    }
    sandbox.configure(TENANT, "answers = {}");
    for (journey, password) in [("expired", NEW_PASSWORD), ("expiring", PASSWORD)] {
        let username = format!("username={journey}@demo.test");
        let args = ["login", TENANT, "--password-stdin", "--set", &username];
        signed_in(sandbox.run_with_stdin(&args, password), journey);
    }
}

#[test]
fn consent_and_a_profile_are_given_only_by_dot_path() {
    let (sandbox, _server) = demo("");
    let steps = [
        ("consent", "consents.terms", "true"),
        ("profile", "attributes.address.city", "Oslo"),
    ];
    for (journey, path, answer) in steps {
        login(&sandbox, journey, &[]).fails(4, path);
        let set = format!("{path}={answer}");
        signed_in(login(&sandbox, journey, &["--set", &set]), journey);
    }
}

#[cfg(unix)]
#[test]
fn a_phone_is_enrolled() {
    let answers = ["optional=phone", "target=+15550100199", "method=voice"];
    let args = answers.map(|answer| ["--set", answer]).concat();
    signed_in(login_with_codes(&demo(""), "enroll", &args, 1), "enroll");
}

#[cfg(unix)]
#[test]
fn register_creates_an_account() {
    let args = [
        "--register",
        "--set=attributes.name.given=Noor",
        "--set=attributes.name.family=Aziz",
    ];
    let demo = demo("");
    signed_in(login_with_codes(&demo, "noor", &args, 1), "noor");
    login(&demo.0, "noor", &args).fails(3, "That email address is taken.");
    assert!(!demo.1.log().contains("additionalActions/registration"));
}

#[test]
fn a_mailed_link_unlocks_the_account_once() {
    for params in ["{}", "{ demo = 'location' }"] {
        let (sandbox, server) = demo(&format!("params = {params}"));
        login(&sandbox, "locked", &[]).fails(3, "Your account is locked.");
        let link = ["--link", &server.next_link()];
        signed_in(login(&sandbox, "locked", &link), "locked");
        login(&sandbox, "locked", &link).fails(3, "The link has expired");
        login(&sandbox, "locked", &["--link", &server.url]).fails(2, "not a link");
    }
}

#[test]
fn a_step_that_needs_a_person_exits_4_and_says_why() {
    let (sandbox, _server) = demo("");
    login(&sandbox, "hosted", &[]).fails(4, "cannot be done in a terminal");
    login(&sandbox, "federated", &[]).fails(4, "cannot be done in a terminal");
    login(&sandbox, "unknown-widget", &[]).fails(4, "needs a browser: Signature");
    login(&sandbox, "close", &[]).fails(4, "Your account has been updated.");
}

#[test]
fn a_callback_with_only_a_session_id_continues_the_login_in_the_terminal() {
    let (sandbox, _server) = demo(&format!(
        "params.demo = 'no-login-page'
        answers = {{ username = 'password@demo.test', password = '{PASSWORD}' }}"
    ));
    let output = Waiting::browse(&sandbox, &["login", TENANT, "--browser"]);
    signed_in(output, "password");
}

#[test]
fn the_first_request_may_end_in_a_code_or_a_refusal() {
    let (sandbox, _server) = demo("params.demo = 'signed-in'");
    signed_in(sandbox.run(&["login", TENANT]), "password");
    sandbox.configure(TENANT, "params.demo = 'no-native'");
    login(&sandbox, "password", &[]).fails(3, "OIDC (using the Journey Flow API)");
    sandbox.configure(TENANT, "params = {}\nclient_id = 'unknown'");
    login(&sandbox, "password", &[]).fails(3, "Check the tenant's `client_id`");
}

#[test]
fn a_remembered_device_is_asked_for_no_code() {
    let (sandbox, _server) = demo("");
    let code = format!("--set=otp={}", totp(TOTP_SECRET));
    let args = [&code, "--set=rememberDevice=true"];
    signed_in(login(&sandbox, "remember", &args), "remember");
    let wrong = ["--set=otp=000000"];
    signed_in(login(&sandbox, "remember", &wrong), "remember");
    login(&sandbox, "remember", &[wrong[0], "--fresh"]).fails(3, "Wrong passcode.");
}

#[test]
fn keep_me_logged_in_lasts_until_logout() {
    let sandbox = Sandbox::new();
    let _server = Server::start_with(&sandbox, &["--log-requests", "requests"]);
    let keep = ["--set=keepMeLoggedIn=true"];
    signed_in(login(&sandbox, "password", &keep), "password");
    sandbox.configure(TENANT, "answers = {}");
    signed_in(sandbox.run(&["login", TENANT]), "password");

    sandbox.run(&["logout", TENANT]).succeeds();
    let requests = std::fs::read_to_string(sandbox.path("requests")).unwrap();
    for path in ["/oauth2/revoke", "/oauth2/sessions/logout"] {
        assert!(requests.contains(path), "{requests}");
    }
    sandbox.run(&["login", TENANT]).fails(4, "(username)");
}

#[cfg(unix)]
#[test]
fn a_saved_session_is_not_reused_for_another_user() {
    let demo = demo("");
    let keep = ["--set=keepMeLoggedIn=true"];
    signed_in(login(&demo.0, "password", &keep), "password");
    let other = [keep[0], "--set=username=recovery@demo.test"];
    signed_in(login(&demo.0, "password", &other), "recovery");
    let names = ["given", "family"].map(|name| format!("--set=attributes.name.{name}=Noor"));
    let args = ["--register", &names[0], &names[1]];
    signed_in(login_with_codes(&demo, "noor", &args, 1), "noor");
}
