//! The requests that authtui sends, and its handling of replies that the built-in server never gives.

use std::sync::OnceLock;

use serde_json::{Value, json};

use super::mock_org;
use crate::support::mock::{Mock, Reply};
use crate::support::{Issuer, Output, Sandbox};

const INTROSPECT: &str = "/idp/idx/introspect";

fn username_form(href: &str) -> Reply {
    let form = json!({
        "name": "identify", "href": href, "accepts": "json",
        "value": [{"name": "identifier", "label": "Username"}],
    });
    let reply = json!({"stateHandle": "secret-handle", "remediation": {"value": [form]}});
    Reply::json(200, &reply)
}

fn error_reply(status: u16, key: &str, text: &str) -> Reply {
    let message = json!({"message": text, "class": "ERROR", "i18n": {"key": key}});
    Reply::json(status, &json!({"messages": {"value": [message]}}))
}

fn success() -> Reply {
    let code = json!({"name": "interaction_code", "value": "secret-code"});
    let issue = json!({"href": "https://other.invalid/token", "value": [code]});
    Reply::json(200, &json!({"successWithInteractionCode": issue}))
}

/// A mock org that asks for a username, and answers the submissions with these replies.
fn org_replying(replies: impl Into<Vec<Reply>>) -> (Sandbox, Issuer) {
    let (sandbox, org) = mock_org();
    org.replies(
        INTROSPECT,
        [username_form(&format!("{}/identify", org.url))],
    );
    org.replies("/identify", replies);
    (sandbox, org)
}

fn login(sandbox: &Sandbox) -> Output {
    let output = sandbox.run(&["-v", "login", "--no-input", "--set=username=dana"]);
    assert!(!output.stderr.contains("secret-"), "{output:#?}");
    output
}

#[test]
fn each_request_has_the_media_type_the_handle_and_the_device_cookie() {
    let (sandbox, org) = org_replying([success()]);
    login(&sandbox).succeeds();
    let [interact, introspect, identify, token] =
        ["/oauth2/v1/interact", INTROSPECT, "/identify", "/token"]
            .map(|path| org.requests_to(path).remove(0));
    assert_eq!(interact.param("code_challenge_method").unwrap(), "S256");
    assert_eq!(
        introspect.json(),
        json!({"interactionHandle": "secret-interaction"})
    );
    let ion = "application/ion+json; okta-version=1.0.0";
    assert_eq!(introspect.header("content-type"), Some(ion));
    assert_eq!(
        identify.header("content-type"),
        Some("application/json; okta-version=1.0.0")
    );
    assert_eq!(
        identify.json(),
        json!({"identifier": "dana", "stateHandle": "secret-handle"})
    );
    assert_eq!(interact.header("cookie").unwrap().len(), "DT=".len() + 32);
    assert_eq!(identify.header("cookie"), interact.header("cookie"));
    assert_eq!(token.param("interaction_code").unwrap(), "secret-code");
    assert!(token.param("code_verifier").is_some());
}

#[test]
fn a_reply_without_a_step_gives_its_cause_and_the_right_exit_status() {
    let json = |status, body: Value| Reply::json(status, &body);
    let limit = json!({"errorCode": "E0000047", "errorSummary": "Rate limit exceeded."});
    let soon = (jiff::Timestamp::now().as_second() + 3000).to_string();
    for (reply, status, saying) in [
        (
            Reply::new(200, "text/html", "<p>Guest network"),
            1,
            "HTTP 200, text/html",
        ),
        (Reply::empty(502), 5, "HTTP 502, empty body"),
        (
            json(429, limit).header("X-Rate-Limit-Reset", &soon),
            5,
            "Try again in ",
        ),
        (
            error_reply(429, "tooManyRequests", "Slow down."),
            5,
            "Slow down.",
        ),
        (
            json(
                403,
                json!({"error": "Forbidden", "message": "Not from here"}),
            ),
            3,
            "Not from here",
        ),
        (
            json(
                200,
                json!({"success": {"href": "https://a.invalid/secret-"}}),
            ),
            3,
            "gave no tokens",
        ),
        (
            json(200, json!({"stateHandle": "secret-handle"})),
            3,
            "without saying why",
        ),
    ] {
        login(&org_replying([reply]).0).fails(status, saying);
    }
}

#[test]
fn nothing_is_posted_to_another_origin() {
    let (sandbox, org) = mock_org();
    let other = Mock::start();
    org.replies(INTROSPECT, [username_form(&other.url)]);
    login(&sandbox).fails(1, "another origin");
    assert_eq!(other.connections(), 0);
}

#[cfg(unix)]
#[test]
fn a_refusal_with_no_form_or_a_lost_connection_keeps_the_last_form() {
    let refusal = error_reply(400, "errors.E0000001", "Check that name.");
    let (sandbox, org) = org_replying([refusal, Reply::dropped(), success()]);
    let mut terminal = sandbox.terminal(&["login"]);
    terminal.wait_for("Username").enter("dana");
    terminal.wait_for("Check that name.").enter("");
    terminal.wait_for("Nothing you typed is lost").enter("");
    terminal.exits(0);
    let sent = org.requests_to("/identify");
    assert_eq!(sent.len(), 3);
    assert!(sent.iter().all(|it| it.json()["identifier"] == "dana"));
}

#[test]
fn endless_fastpass_probes_end_in_an_error() {
    let (sandbox, org) = mock_org();
    let form = |name| json!({"name": name, "href": format!("{}/{name}", org.url), "refresh": 1});
    let challenge = json!({
        "challengeMethod": "LOOPBACK", "challengeRequest": "secret-jwt", "ports": [], "cancel": form("cancel"),
    });
    let probe = json!({
        "stateHandle": "secret-handle",
        "remediation": {"value": [form("device-challenge-poll")]},
        "authenticatorChallenge": {"value": challenge},
    });
    org.replies(Mock::ANY, [Reply::json(200, &probe)]);
    login(&sandbox).fails(1, "Okta Verify on this computer did not confirm");
    let expected = json!({
        "stateHandle": "secret-handle", "reason": "OV_UNREACHABLE_BY_LOOPBACK", "statusCode": null,
    });
    assert_eq!(org.requests_to("/cancel")[0].json(), expected);
}

/// A step with no fields, and a message.
fn step(org: &Issuer, status: u16, name: &str, key: &str) -> Reply {
    let form = json!({"name": name, "href": format!("{}/{name}", org.url)});
    let message = json!({"message": "Mind this.", "i18n": {"key": key}});
    let reply = json!({"remediation": {"value": [form]}, "messages": {"value": [message]}});
    Reply::json(status, &reply)
}

#[test]
fn a_poll_that_is_rate_limited_is_tried_again() {
    let (sandbox, org) = mock_org();
    let form = json!({"name": "poll", "href": format!("{}/poll", org.url), "refresh": 1});
    let waiting = json!({"remediation": {"value": [form]}});
    org.replies(INTROSPECT, [Reply::json(200, &waiting)]);
    org.replies(
        "/poll",
        [step(&org, 429, "poll", "tooManyRequests"), success()],
    );
    login(&sandbox).succeeds();
}

#[cfg(unix)]
#[test]
fn a_limit_on_text_messages_does_not_end_the_login() {
    let (sandbox, _org) =
        org_replying([error_reply(403, "errors.E0000150", "Too many."), success()]);
    let mut terminal = sandbox.terminal(&["login"]);
    terminal.wait_for("Username").enter("dana");
    terminal.wait_for("Too many.").enter("");
    terminal.exits(0);
}

#[test]
fn a_script_does_not_request_an_activation_email() {
    let (sandbox, org) = mock_org();
    org.replies(
        INTROSPECT,
        [step(&org, 200, "request-activation-email", "")],
    );
    login(&sandbox).fails(3, "Mind this.");
    assert!(org.requests_to("/request-activation-email").is_empty());
}

#[test]
fn a_script_prints_a_grace_period_warning_and_continues() {
    let (sandbox, org) = mock_org();
    org.replies(
        INTROSPECT,
        [step(&org, 200, "device-assurance-grace-period", "")],
    );
    org.replies("/device-assurance-grace-period", [success()]);
    assert!(login(&sandbox).succeeds().stderr.contains("Mind this."));
}

#[test]
fn a_rate_limited_poll_waits_once_until_the_reset() {
    let (sandbox, org) = mock_org();
    let form = json!({"name": "poll", "href": format!("{}/poll", org.url), "refresh": 1});
    let waiting = json!({"remediation": {"value": [form]}});
    org.replies(INTROSPECT, [Reply::json(200, &waiting)]);
    let reset = OnceLock::new();
    org.on("/poll", move |_| {
        let now = jiff::Timestamp::now().as_second();
        match *reset.get_or_init(|| now + 2) {
            reset if now >= reset => success(),
            reset => Reply::json(429, &json!({"errorCode": "E0000047"}))
                .header("X-Rate-Limit-Reset", &reset.to_string()),
        }
    });
    let said = login(&sandbox).succeeds().stderr;
    assert!(said.contains("Okta is limiting requests"), "{said}");
    assert_eq!(org.requests_to("/poll").len(), 2);
}

#[cfg(unix)]
#[test]
fn a_retryable_failure_offers_to_try_again() {
    let timed_out = error_reply(
        404,
        "core.system.transaction_resource_not_found",
        "Timed out.",
    );
    let (sandbox, _org) = org_replying([timed_out, success()]);
    let mut terminal = sandbox.terminal(&["login"]);
    terminal.wait_for("Username").enter("dana");
    terminal
        .wait_for("Timed out.")
        .wait_for("Try again")
        .enter("");
    terminal.wait_for("Username").enter("dana");
    terminal.exits(0);
}

#[test]
fn a_refusal_names_the_setting_behind_it() {
    let key = "idx.error.code.no_matching_policy";
    let output = login(&org_replying([error_reply(400, key, key)]).0).fails(3, "Access Policies");
    assert!(!output.stderr.contains(key), "{output:#?}");

    let missing = json!({"errorCode": "E0000015", "errorSummary": "You do not have permission."});
    let (sandbox, org) = mock_org();
    org.replies("/oauth2/v1/interact", [Reply::json(401, &missing)]);
    login(&sandbox).fails(3, "Identity Engine");
    sandbox.configure("acme", &format!("url = '{}/oauth2/default'", org.url));
    org.replies(Mock::ANY, [Reply::json(401, &missing)]);
    login(&sandbox).fails(3, "API Access Management");

    let (sandbox, org) = org_replying([success()]);
    org.replies(
        "/token",
        [Reply::json(400, &json!({"error": "invalid_dpop_proof"}))],
    );
    login(&sandbox).fails(3, "dpop");
}

#[cfg(unix)]
#[test]
fn interact_names_the_os_and_omits_client_id_with_basic_auth() {
    let (sandbox, org) = org_replying([success()]);
    sandbox.configure("acme", "client_secret.command = ['echo', 'secret-client']");
    login(&sandbox).succeeds();
    let interact = org.requests_to("/oauth2/v1/interact").remove(0);
    assert!(interact.header("user-agent").unwrap().contains("Linux"));
    assert!(interact.header("authorization").is_some());
    assert_eq!(interact.param("client_id"), None);
}
