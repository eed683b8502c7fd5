//! Logins at real servers, configured only by `authtui init`.

use crate::support::real::{ALLAUTH, GITEA, GLEWLWYD, KEYCLOAK, LEMONLDAP, PASSWORD};
use crate::support::{AUTHTUI, Output, Sandbox, TOTP_SECRET, Terminal, keys, totp};

/// Starts a login in a terminal large enough for a QR code, and waits for the first form.
fn login(sandbox: &Sandbox) -> Terminal {
    let terminal = sandbox.terminal_sized(AUTHTUI, &["login"], 100, 70);
    terminal.wait_for("esc quit");
    terminal
}

fn script(sandbox: &Sandbox, user: &str, args: &[&str]) -> Output {
    let name = format!("--set=username={user}");
    let args = [&["login", "--no-input", "--password-stdin", &name], args].concat();
    sandbox.run_with_stdin(&args, PASSWORD)
}

/// The text that a server shows during an ordinary login.
struct Wording {
    wrong_password: &'static str,
    code: &'static str,
    consent: Option<&'static str>,
}

/// Runs an interactive login with one wrong password, a refresh, a login from the saved session, a
/// logout and a scripted login.
fn run_login_lifecycle(sandbox: &Sandbox, secret: &str, wording: &Wording) {
    let mut terminal = login(sandbox);
    terminal.enter("alice").enter("wrong-password");
    terminal.wait_for(wording.wrong_password).enter(PASSWORD);
    terminal.wait_for(wording.code).enter(&totp(secret));
    if let Some(consent) = wording.consent {
        terminal.wait_for(consent).press(keys::ENTER);
    }
    terminal.exits(0);

    let token = |args: &[&str]| sandbox.run(&[&["token"], args].concat()).succeeds().stdout;
    let first = token(&[]);
    // Two tokens that are issued in one second may be equal.
    std::thread::sleep(std::time::Duration::from_millis(1100));
    assert_ne!(first, token(&["--refresh"]));

    sandbox.configure("acme", "answers.consent = true");
    sandbox.run(&["login", "--no-input"]).succeeds();
    sandbox.run(&["logout"]).succeeds();
    sandbox.run(&["login", "--no-input"]).fails(4, "username");
    assert!(
        script(sandbox, "bob", &[])
            .succeeds()
            .stdout
            .contains("bob")
    );
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_from_init_to_logout() {
    let wording = Wording {
        wrong_password: "Invalid username or password",
        code: "One-time code",
        consent: None,
    };
    run_login_lifecycle(&KEYCLOAK.init(), TOTP_SECRET, &wording);
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn allauth_from_init_to_logout() {
    let wording = Wording {
        wrong_password: "not correct",
        code: "Two-Factor",
        consent: Some("Grant permissions"),
    };
    run_login_lifecycle(&ALLAUTH.init(), TOTP_SECRET, &wording);
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn gitea_from_init_to_logout() {
    let wording = Wording {
        wrong_password: "is incorrect",
        code: "Passcode",
        consent: Some("Authorize Application"),
    };
    run_login_lifecycle(&GITEA.init(), &GITEA.file("totp/alice"), &wording);
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn lemonldap_from_init_to_logout() {
    let wording = Wording {
        wrong_password: "Wrong username or password",
        code: "authenticator app",
        consent: Some("Refuse"),
    };
    run_login_lifecycle(&LEMONLDAP.init(), TOTP_SECRET, &wording);
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_enrols_an_authenticator_app() {
    let sandbox = KEYCLOAK.init();
    let mut terminal = login(&sandbox);
    terminal.enter("enrol").enter(PASSWORD);
    let screen = terminal.wait_for("Device Name").screen();
    assert!(screen.contains('▀'), "{screen}");
    terminal.enter(&totp(&terminal.setup_key())).enter("laptop");
    terminal.exits(0);
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_offers_another_way_and_a_choice_of_devices() {
    let args = [
        "--set=method=backup-code",
        "--set=recoveryCodeInput=CODE-CODE-0001",
    ];
    script(&KEYCLOAK.init(), "another", &args).succeeds();
    let code = format!("--set=otp={}", totp("MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U"));
    script(
        &KEYCLOAK.init(),
        "devices",
        &["--set=selectedCredentialId=tablet", &code],
    )
    .succeeds();
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_has_a_password_and_a_profile_changed() {
    let sandbox = KEYCLOAK.init();
    script(&sandbox, "expired", &[]).fails(4, "new-password");
    let mut terminal = login(&sandbox);
    terminal.enter("expired").enter(PASSWORD);
    terminal
        .wait_for("New Password")
        .enter("Another-horse-7")
        .enter("Another-horse-7");
    terminal.exits(0);
    script(&sandbox, "profile", &["--set=lastName=Scully"]).succeeds();
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_gets_terms_and_consent_only_from_a_script_that_agrees() {
    let sandbox = KEYCLOAK.init_client("authtui-consent");
    script(&sandbox, "terms", &[]).fails(4, "Terms and Conditions");
    script(
        &sandbox,
        "terms",
        &["--set=submit=Accept", "--set=submit=No"],
    )
    .fails(3, "access_denied");
    script(&sandbox, "terms", &["--set=consent=true"]).succeeds();
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_asks_for_name_and_password_on_two_pages() {
    script(&KEYCLOAK.init_client("authtui-steps"), "bob2", &[]).succeeds();
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn keycloak_brokers_a_login_to_a_realm_at_another_origin() {
    let sandbox = KEYCLOAK.init();
    script(&sandbox, "guest", &["--set=submit=Partner"]).fails(4, "trusted_origins");
    sandbox.configure(
        "acme",
        &format!("trusted_origins = ['http://localhost:{}']", KEYCLOAK.port),
    );
    assert!(
        script(&sandbox, "guest", &["--set=submit=Partner"])
            .succeeds()
            .stdout
            .contains("guest")
    );
}

#[test]
#[ignore = "needs the servers that .ci/install installs, and git 2.46"]
fn gitea_is_cloned_from_and_pushed_to_with_the_form_appearing_mid_command() {
    let sandbox = GITEA.init();
    let host = format!("http://127.0.0.1:{}", GITEA.port);
    sandbox.configure("acme", &format!("git.hosts = '{host}'"));
    sandbox.run(&["setup", "git", "--write"]).succeeds();
    let commands = format!(
        "git clone {host}/bob2/demo.git && cd demo && \
         git -c user.name=b -c user.email=b@b.test commit --allow-empty -m new && git push origin HEAD:pushed"
    );
    let mut terminal = sandbox.terminal_sized("sh", &["-c", &commands], 100, 40);
    terminal.wait_for("esc quit").enter("bob2").enter(PASSWORD);
    terminal
        .wait_for("Authorize Application")
        .press(keys::ENTER);
    assert!(terminal.exits(0).screen().contains("new branch"));
}

#[test]
#[ignore = "needs the servers that .ci/install installs, Node and Chromium"]
fn glewlwyd_moves_to_a_real_browser() {
    let mut sandbox = GLEWLWYD.init();
    assert!(!sandbox.config().contains("terminal"));
    let driver = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/witnesses/chromium.js");
    sandbox.set_env("BROWSER", &format!("node {driver} bob {PASSWORD} %s"));
    let mut terminal = sandbox.terminal(&["login", "--terminal"]);
    terminal
        .wait_for("drawn by scripts")
        .wait_for("Use the browser")
        .press(keys::ENTER);
    terminal.exits(0);
    sandbox.run(&["token"]).succeeds();
}
