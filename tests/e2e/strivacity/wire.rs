//! Exact requests, and replies that the demo server never sends, tested against a mock.

use serde_json::{Value, json};

use super::TENANT;
use crate::support::mock::{Mock, Reply};
use crate::support::{Output, Sandbox};

const AUTHORIZE: &str = "/oauth2/auth";
const INIT: &str = "/flow/api/v1/init";
const FORM: &str = "/flow/api/v1/form/genericAction/next";
const CALLBACK: &str = "app://native-flow";

/// A tenant with no discovery document, whose journey begins with this state.
fn tenant(state: impl FnOnce(&str) -> Value) -> Mock {
    let mock = Mock::start();
    let result = format!("{CALLBACK}?session_id=HANDLE&language=sv-SE\n");
    let result = Reply::new(200, "text/plain", result).header("Set-Cookie", "sid=1; Path=/");
    mock.replies(AUTHORIZE, [result]);
    mock.replies(INIT, [Reply::json(200, &state(&mock.url))]);
    mock
}

fn one_button(_: &str) -> Value {
    json!({"forms": [{"id": "genericAction/next", "widgets": [{"type": "submit", "id": "submit"}]}]})
}

fn login(mock: &Mock) -> Output {
    login_with(mock, &[])
}

fn login_with(mock: &Mock, args: &[&str]) -> Output {
    let sandbox = Sandbox::new();
    sandbox.write_config(format!(
        "[tenants.{TENANT}]\nprovider = 'strivacity'\nurl = '{}'\nclient_id = 'app'\nredirect_uri = '{CALLBACK}'",
        mock.url
    ));
    let output = sandbox.run(&[&["-v", "login", "--no-input"], args].concat());
    assert!(!format!("{output:?}").contains("HANDLE"), "{output:#?}");
    output
}

#[test]
fn a_post_carries_the_session_its_language_and_its_cookies() {
    let mock = tenant(one_button);
    let refusal = json!({"messages": {"global": {"type": "error", "text": "Nej."}}});
    mock.replies(
        FORM,
        [Reply::json(400, &refusal).header("X-Event-ID", "e-17")],
    );
    login(&mock).fails(3, "Nej.").fails(3, "event e-17");

    let authorize = &mock.requests_to(AUTHORIZE)[0];
    assert_eq!(authorize.param("sdk").unwrap(), "web");
    assert_eq!(authorize.param("code_challenge_method").unwrap(), "S256");
    let post = &mock.requests_to(FORM)[0];
    assert_eq!(post.header("authorization"), Some("Bearer HANDLE"));
    assert_eq!(post.header("accept-language"), Some("sv-SE"));
    assert_eq!(post.header("cookie"), Some("sid=1"));
    assert_eq!(post.json(), json!({}));
}

#[test]
fn nothing_is_sent_to_another_origin() {
    let other = Mock::start();
    let away = format!("{}/finish?challenge=HANDLE", other.url);
    login(&tenant(|_| json!({"finalizeUrl": away}))).fails(1, "another origin");

    for path in [AUTHORIZE, "/finish"] {
        let mock = tenant(|url| json!({"finalizeUrl": format!("{url}/finish")}));
        mock.replies(path, [Reply::redirect(&away)]);
        login(&mock).fails(1, "another origin");
    }
    let mock = tenant(one_button);
    mock.replies(FORM, [Reply::empty(307).header("Location", &away)]);
    login(&mock).fails(1, "HTTP 307");
    assert_eq!(other.connections(), 0);
}

#[test]
fn a_code_is_accepted_only_at_our_redirect_uri_and_with_our_state() {
    let results = [
        (CALLBACK, "`state` is wrong"),
        ("app://native-flow.other", "without giving a code"),
    ];
    for (address, complaint) in results {
        let mock = tenant(|url| json!({"finalizeUrl": format!("{url}/finish")}));
        let result = format!("{address}?code=HANDLE&state=theirs");
        mock.replies("/finish", [Reply::new(200, "text/plain", result)]);
        login(&mock).fails(3, complaint);
        assert!(mock.requests_to("/oauth2/token").is_empty());
    }
}

#[test]
fn finalizing_may_lead_to_a_new_session_but_not_for_ever() {
    let mock = tenant(|url| json!({"finalizeUrl": format!("{url}/finish")}));
    let again = format!("{CALLBACK}?session_id=HANDLE2");
    mock.replies("/finish", [Reply::redirect(&again)]);
    login(&mock).fails(1, "without finishing");
    let second = &mock.requests_to(INIT)[1];
    assert_eq!(second.header("authorization"), Some("Bearer HANDLE2"));
}

#[test]
fn each_failed_post_has_its_cause_and_status_and_is_not_repeated() {
    let failures = [
        (Reply::empty(401), 1, "HTTP 401"),
        (Reply::empty(429), 5, "too many requests"),
        (Reply::json(500, &one_button("")), 5, "HTTP 500"),
        (Reply::new(200, "text/html", "<p>Wi-Fi"), 1, "text/html"),
        (Reply::json(400, &json!({"errorKey": "oops"})), 3, "Oops."),
    ];
    for (reply, status, cause) in failures {
        let mock = tenant(one_button);
        mock.replies(FORM, [reply]);
        login(&mock).fails(status, cause);
        assert_eq!(mock.requests_to(FORM).len(), 1);
    }
}

#[test]
fn a_login_that_cannot_begin_says_why() {
    let mock = tenant(one_button);
    mock.replies(INIT, [Reply::empty(403)]);
    login(&mock).fails(3, "has expired");
    mock.replies(AUTHORIZE, [Reply::new(200, "text/html", "<h1>Log in</h1>")]);
    login(&mock).fails(1, "OIDC (using the Journey Flow API)");
    let error = "/oauth2/error?error=invalid_request&error_description=No+such+callback";
    mock.replies(AUTHORIZE, [Reply::redirect(error)]);
    login(&mock).fails(3, "No such callback");
}

#[test]
fn register_asks_for_the_sign_up_form_and_is_refused_where_there_is_none() {
    let mock = tenant(|url| {
        let mut state = one_button(url);
        state["screen"] = "identification".into();
        state
    });
    assert_eq!(login_with(&mock, &["--register"]).status, Some(3));
    let prompt = mock.requests_to(AUTHORIZE)[0].param("prompt");
    assert_eq!(prompt.unwrap(), "create");
    assert!(mock.requests_to(FORM).is_empty());
}

#[test]
fn a_500_from_the_entry_endpoint_names_the_missing_setting() {
    let mock = tenant(one_button);
    mock.replies("/provider/flow/entry", [Reply::empty(500)]);
    login_with(&mock, &["--link", "https://app.example/?challenge=c"]).fails(5, "\"Entry URL\"");
}
