//! Each journey with `--no-input`, answered by role.

use super::{TENANT, demo, login, signed_in};
use crate::support::{Output, Sandbox, Server, TOTP_SECRET, journey, totp};

/// Signs in, passing on the codes that the server sends.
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
fn a_password_and_a_code_sign_in_on_either_server_and_either_first_form() {
    for (server, params) in [
        ("", "{}"),
        ("/oauth2/default", "{ demo = 'identifier-first' }"),
    ] {
        let demo = demo(&format!("params = {params}"));
        demo.0
            .configure(TENANT, &format!("url = '{}{server}'", demo.1.url));
        signed_in(login_with_codes(&demo, "totp", &[], 1), "totp");
        let token = demo.0.run(&["token", TENANT, "--refresh"]).succeeds();
        assert!(demo.1.accepts(token.stdout.trim()));
    }
}

#[cfg(unix)]
#[test]
fn a_confidential_client_signs_in() {
    let (sandbox, _server) =
        demo("client_id = 'authtui-secret'\nclient_secret.command = ['echo', 'demo-secret']");
    signed_in(login(&sandbox, "password", &[]), "password");
}

#[cfg(unix)]
#[test]
fn codes_come_by_mail_text_or_call_and_one_factor_may_follow_another() {
    let demo = demo("");
    for (journey, codes) in [("email", 1), ("sms", 1), ("voice", 1), ("two-factors", 2)] {
        signed_in(login_with_codes(&demo, journey, &[], codes), journey);
    }
}

#[test]
fn the_method_role_picks_an_authenticator_and_its_method() {
    let (sandbox, server) = demo("");
    for (method, channel) in [
        ("Google Authenticator (Work phone)", "hint"),
        ("email", "mail"),
        ("sms", "sms"),
        ("voice", "call"),
        ("Spare tablet", "hint"),
    ] {
        let method = format!("--set=method={method}");
        std::thread::scope(|scope| {
            let login = scope.spawn(|| login(&sandbox, "menu", &[&method]));
            let code = server.next_message(&format!(r"^{channel} .*code (\d+)"));
            sandbox.write("code", code);
            signed_in(login.join().unwrap(), "menu");
        });
    }
    login(&sandbox, "menu", &["--fresh"]).fails(4, "Google Authenticator (Spare tablet)");
    login(&sandbox, "menu", &["--set=method=totp"])
        .fails(4, "fits more than one choice")
        .fails(4, "Okta Verify");
}

#[test]
fn a_push_is_waited_for_and_its_number_is_printed() {
    let (sandbox, server) = demo("");
    let said = signed_in(login(&sandbox, "push-number", &[]), "push-number");
    let number = server.next_message(r"choose (\d+)");
    assert!(said.lines().any(|line| line == number), "{said}");
}

#[test]
fn a_denied_push_is_not_sent_again() {
    let (sandbox, server) = demo("");
    login(&sandbox, "push-denied", &[]).fails(3, "You have chosen to reject this login.");
    assert!(!server.log().contains("resend"));
}

#[cfg(unix)]
#[test]
fn a_script_can_switch_from_a_push_to_a_code() {
    let demo = demo("");
    let output = login_with_codes(&demo, "push-denied", &["--set=method=totp"], 1);
    signed_in(output, "push-denied");
}

#[test]
fn a_wrong_password_or_code_is_sent_once_and_exits_3() {
    let (sandbox, server) = demo("");
    let args = [
        "login",
        TENANT,
        "--no-input",
        "--password-stdin",
        "--set=username=totp@demo.test",
    ];
    sandbox
        .run_with_stdin(&args, "wrong")
        .fails(3, "Authentication failed");
    assert_eq!(server.log().matches("/idp/idx/identify").count(), 1);
    login(&sandbox, "totp", &["--set=otp=000000"]).fails(3, "Invalid code.");
    assert_eq!(server.log().matches("/challenge/answer").count(), 1);
}

#[test]
fn other_fields_are_answered_by_path_and_named_when_missing() {
    let (sandbox, _server) = demo("");
    for (journey, path, answer) in [
        ("question", "credentials.answer", "broccoli"),
        ("consent", "consent", "true"),
        ("consent-granular", "consent", "true"),
        ("profile", "userProfile.department", "Finance"),
    ] {
        login(&sandbox, journey, &[]).fails(4, &format!("--set {path}="));
        let set = format!("--set={path}={answer}");
        signed_in(login(&sandbox, journey, &[&set]), journey);
    }
    login(&sandbox, "consent", &["--set=consent=false"]).fails(3, "You declined");
}

#[test]
fn an_expired_password_is_changed_and_optional_steps_are_skipped() {
    let (sandbox, server) = demo("");
    for journey in ["expired", "skip", "timeout"] {
        server.reset();
        let output = login(&sandbox, journey, &[]);
        if journey == "timeout" {
            // Beginning again would send the password a second time.
            output.fails(3, "tried once already");
        } else {
            signed_in(output, journey);
        }
        assert_eq!(server.log().contains("/skip"), journey == "skip");
    }
}

#[cfg(unix)]
#[test]
fn a_phone_is_enrolled() {
    let args = [
        "--set=method=voice",
        "--set=authenticator.phoneNumber=+1 555 010 0199",
    ];
    let demo = demo("");
    signed_in(login_with_codes(&demo, "enroll", &args, 1), "enroll");
}

#[cfg(unix)]
#[test]
fn register_creates_an_account() {
    let args = [
        "--register",
        "--set=userProfile.firstName=Noor",
        "--set=userProfile.lastName=Aziz",
        "--set=userProfile.email=noor@demo.test",
    ];
    let demo = demo("params.demo = 'fastpass'");
    signed_in(login_with_codes(&demo, "noor", &args, 1), "noor");
    login(&demo.0, "noor", &args).fails(3, "A user with this Email already exists");
}

#[test]
fn a_mailed_link_sets_a_password_and_is_never_fetched() {
    let (sandbox, server) = demo("");
    let follow = |path| {
        login(
            &sandbox,
            "unused",
            &["--link", &format!("{}{path}", server.url)],
        )
    };
    signed_in(follow("/welcome/demo-token"), "recovery");
    signed_in(follow("/reset_password/demo-token"), "recovery");
    follow("/welcome/stale").fails(3, "This link is no longer valid.");
    follow("/").fails(2, "not a link");
    assert!(!server.log().contains("/welcome"));
}

#[test]
fn a_step_that_needs_a_browser_exits_4_and_a_refusal_3() {
    let (sandbox, server) = demo("");
    login(&sandbox, "federated", &[]).fails(4, "cannot be done in a terminal");
    login(&sandbox, "denied", &[]).fails(3, "You do not have permission");
    sandbox.configure(TENANT, "params.demo = 'no-native'");
    login(&sandbox, "password", &[]).fails(3, "allow the Interaction Code grant");
    sandbox.configure(TENANT, "params.demo = 'captcha'");
    server.reset();
    login(&sandbox, "password", &[]).fails(4, "CAPTCHA");
    assert!(!server.log().contains("/identify"));
}

#[test]
fn logout_ends_the_session_but_the_device_stays_remembered() {
    let (sandbox, server) = demo("");
    let code = format!("--set=otp={}", totp(TOTP_SECRET));
    signed_in(
        login(&sandbox, "remember", &[&code, "--set=rememberMe=true"]),
        "remember",
    );
    sandbox.run(&["logout", TENANT]).succeeds();
    let ended = server.next_message("to (.*): Your session has ended");
    assert_eq!(ended, "remember@demo.test");

    let wrong = ["--set=otp=000000"];
    signed_in(login(&sandbox, "remember", &wrong), "remember");
    let other_computer = Sandbox::new();
    other_computer.write_config(sandbox.config());
    login(&other_computer, "remember", &wrong).fails(3, "Invalid code.");
}
