//! Tests the limits in `docs/limits.md`.
//!
//! Each run has a cap on memory and CPU time. Unlike a wall-clock timeout, these do not depend on machine
//! load.

use std::io::Write as _;
use std::time::Instant;

use serde_json::{Value, json};

use crate::support::mock::{Listener, Reply, Request};
use crate::support::{AUTHTUI, Mock, Output, Sandbox};

const CAPS: [&str; 2] = ["--data=268435456", "--cpu=20"];
const PROVIDERS: [&str; 4] = ["okta", "strivacity", "wso2", "oracle"];
/// The providers that can reach the form size limit. Oracle's lists are truncated well below it.
const UNTRUNCATED: [&str; 3] = ["okta", "strivacity", "wso2"];

fn capped(sandbox: &Sandbox, args: &[&str]) -> Output {
    let mut command = sandbox.command("prlimit");
    command.args(CAPS).arg(AUTHTUI).args(args);
    command.output().unwrap().into()
}

fn render(provider: &str, reply: impl ToString, args: &[&str]) -> Output {
    let sandbox = Sandbox::new();
    sandbox.write("reply.json", reply.to_string());
    let render = ["render", "--provider", provider, "reply.json"];
    capped(&sandbox, &[&render, args].concat())
}

fn login(provider: &str, url: &str, args: &[&str]) -> Output {
    let sandbox = Sandbox::new();
    sandbox.write_config(format!(
        "[tenants.acme]\nprovider = '{provider}'\nurl = '{url}'\nclient_id = 'app'\nclient_secret = 's3cret'"
    ));
    capped(&sandbox, &[&["login", "--no-input"], args].concat())
}

/// Signs in to a server that returns `reply` for every request.
fn login_to(provider: &str, reply: Reply) -> (Output, Mock) {
    let mock = Mock::start();
    mock.replies(Mock::ANY, [reply]);
    (login(provider, &mock.url, &[]), mock)
}

/// Starts a mock Strivacity server that returns this state at every step.
fn journey(state: impl FnOnce(&str) -> Value) -> Mock {
    let mock = Mock::start();
    let result = Reply::new(200, "text/plain", "app://flow?session_id=1");
    mock.replies("/.well-known/openid-configuration", [Reply::empty(404)]);
    mock.replies("/oauth2/auth", [result]);
    mock.replies(Mock::ANY, [Reply::json(200, &state(&mock.url))]);
    mock
}

fn many(count: usize, item: impl Fn(String) -> Value) -> Value {
    (0..count).map(|n| item(format!("item{n}"))).collect()
}

fn widgets(widgets: Value) -> Value {
    json!({"forms": [{"id": "form", "widgets": widgets}]})
}

fn with_fields(provider: &str, count: usize) -> Value {
    match provider {
        "okta" => {
            let fields = many(count, |name| json!({"name": name, "label": name}));
            let form = json!({"name": "form", "href": "https://id.example/f", "value": fields});
            json!({"version": "1.0.0", "remediation": {"value": [form]}})
        }
        "strivacity" => widgets(many(count, |id| json!({"type": "input", "id": id}))),
        "wso2" => {
            let params = many(count, |name| json!({"param": name}));
            let entry = json!({"authenticatorId": "form", "metadata": {"params": params}});
            json!({"flowStatus": "INCOMPLETE", "nextStep": {"authenticators": [entry]}})
        }
        _ => json!({
            "status": "success", "requestState": "s", "nextOp": ["credSubmit"],
            "nextAuthFactors": ["FORM"], "FORM": {"credentials": many(count, Value::from)},
        }),
    }
}

fn with_choices(provider: &str, count: usize) -> Value {
    let options = || many(count, |name| json!({"label": name, "value": name}));
    match provider {
        "okta" => {
            let field = json!({"name": "pick", "label": "Pick", "options": options()});
            let form = json!({"name": "form", "href": "https://id.example/f", "value": [field]});
            json!({"version": "1.0.0", "remediation": {"value": [form]}})
        }
        "strivacity" => widgets(json!([{"type": "select", "id": "pick", "options": options()}])),
        "wso2" => {
            let entries = many(count, |id| json!({"authenticatorId": id, "idp": id}));
            json!({"flowStatus": "INCOMPLETE", "nextStep": {"authenticators": entries}})
        }
        _ => json!({
            "status": "success", "requestState": "s", "nextOp": ["enrollment"],
            "nextAuthFactors": many(count, Value::from),
        }),
    }
}

#[test]
fn an_endless_reply_or_file_is_rejected() {
    let endless = Listener::start(|mut stream| {
        Request::read(&mut stream)?;
        stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
        loop {
            stream.write_all(&[b' '; 1 << 16])?;
        }
    });
    for provider in PROVIDERS {
        login(provider, &format!("http://{}", endless.address), &[]).fails(1, "larger than 2 MiB");
    }
    let render = ["render", "--provider", "strivacity", "/dev/zero"];
    capped(&Sandbox::new(), &render).fails(1, "larger than 4 MiB");
}

#[test]
fn a_reply_that_is_too_deep_or_has_too_many_values_is_not_parsed() {
    let replies = [
        ("{\"a\":".repeat(300_000), "nested more than 64 levels"),
        (format!("[{}0]", "0,".repeat(1_000_000)), "more than 200"),
    ];
    for (reply, limit) in replies {
        for provider in PROVIDERS {
            render(provider, &reply, &[]).fails(1, limit);
            let reply = Reply::new(200, "application/json", reply.as_str());
            login_to(provider, reply).0.fails(1, limit);
        }
    }
}

#[test]
fn a_deep_layout_renders_and_brackets_in_text_do_not_count_as_nesting() {
    let text = format!("\\\"{}", "[{,".repeat(100));
    let mut reply = widgets(json!([{"type": "static", "id": "text", "value": text}]));
    reply["layout"] = json!({"formId": "form", "widgetId": "text"});
    for kind in ["horizontal", "vertical"].into_iter().cycle().take(31) {
        reply["layout"] = json!({"type": kind, "items": [reply["layout"].take()]});
    }
    let drawn = render("strivacity", &reply, &[]).succeeds().stdout;
    assert_eq!(drawn.matches("[{,").count().min(90), 90, "{drawn}");
    reply["layout"] = json!({"items": [reply["layout"].take()]});
    render("strivacity", &reply, &[]).fails(1, "nested more than 64 levels");
}

#[test]
fn a_body_is_nested_32_deep_at_most() {
    let submit = |depth| {
        let id = vec!["a"; depth].join(".");
        let reply = widgets(json!([{"type": "checkbox", "id": id}]));
        render("strivacity", reply, &["--submit", "form"])
    };
    let request = submit(32).succeeds().json();
    assert_eq!(
        request["body"].pointer(&"/a".repeat(32)),
        Some(&json!(false))
    );
    submit(100_000).fails(1, "nested more than 32 levels");
}

#[test]
fn the_largest_form_draws_and_a_larger_one_is_refused() {
    for provider in UNTRUNCATED {
        let drawn = render(provider, with_fields(provider, 1_990), &[]).succeeds();
        assert!(drawn.stdout.contains("tem1989"), "{provider}");
        for count in [2_001, 50_000] {
            render(provider, with_fields(provider, count), &[]).fails(1, "fields or messages");
        }
    }
    let unknown = widgets(many(50_000, |kind| json!({"type": kind})));
    render("strivacity", unknown, &[]).fails(1, "fields or messages");
    let mock = journey(|_| with_fields("strivacity", 2_001));
    login("strivacity", &mock.url, &[]).fails(1, "fields or messages");
}

#[test]
fn the_longest_list_draws_and_a_longer_one_is_refused() {
    // Each WSO2 choice is a separate form.
    render("wso2", with_choices("wso2", 20_001), &[]).fails(1, "fields or messages");
    for provider in ["okta", "strivacity"] {
        let drawn = render(provider, with_choices(provider, 20_000), &[]).succeeds();
        assert!(drawn.stdout.contains("tem0"), "{provider}");
        render(provider, with_choices(provider, 20_001), &[]).fails(1, "choices");
    }
}

#[test]
fn a_long_text_renders_unless_it_is_repeated_for_each_choice() {
    let long = "word ".repeat(200_000);
    let text = widgets(json!([{"type": "static", "id": "text", "value": long}]));
    let drawn = render("strivacity", text, &[]).succeeds().stdout;
    assert_eq!(drawn.matches("word").count(), 200_000);

    let group =
        json!({"label": long, "options": many(20_000, |id| json!({"value": id + "/passcode"}))});
    let menu = json!({"type": "select", "id": "id", "options": [group]});
    let reply = json!({"forms": [{"id": "mfaMethod", "widgets": [menu]}]});
    render("strivacity", reply, &[]).fails(1, "larger than 4 MiB");
}

#[test]
fn oracles_lists_are_truncated() {
    for reply in [with_fields, with_choices].map(|make| make("oracle", 100_000)) {
        let screen = render("oracle", reply, &["--json"]).succeeds().stdout;
        assert!(screen.contains("Item31") && !screen.contains("Item32"));
    }
}

#[test]
fn an_okta_value_is_not_copied_for_each_reference_to_it() {
    let long = "a".repeat(500_000);
    let reply = |field| {
        let form = json!({"name": "form", "href": "https://id.example/f", "value": [field]});
        json!({"remediation": {"value": [form]}})
    };
    let members = many(20_000, |name| json!({"name": name}));
    let nested = reply(json!({"name": long, "form": {"value": members}}));
    render("okta", nested, &[]).fails(1, "fields or messages");

    let option = |_| json!({"relatesTo": "$.app", "value": {"form": {}}});
    let mut menu = reply(json!({"name": "authenticator", "options": many(10_000, option)}));
    menu["app"] = json!({"value": {"key": long, "displayName": long, "nickname": long}});
    render("okta", menu, &[]).succeeds();

    let causes = many(50_000, |cause| json!({"errorSummary": cause}));
    let error = json!({"errorCode": "E0000001", "errorCauses": causes});
    assert!(
        render("okta", error, &["--json"])
            .succeeds()
            .stdout
            .contains("item49999")
    );
}

#[test]
fn redirects_are_followed_ten_times() {
    // The other providers begin with a POST, and POSTs do not follow redirects.
    for provider in ["strivacity", "oidc"] {
        let (output, mock) = login_to(provider, Reply::redirect("/again"));
        output.fails(1, "redirected more than 10 times");
        // Discovery and the first step can each follow the redirects.
        assert!(mock.requests().len() <= 3 * 11, "{provider}");
    }
}

#[test]
fn a_login_that_never_finishes_fails_after_30_steps() {
    let mock = journey(|url| json!({"finalizeUrl": format!("{url}/oauth2/auth")}));
    login("strivacity", &mock.url, &[]).fails(1, "30 steps without finishing");
    assert!(mock.requests_to("/flow/api/v1/init").len() <= 30);
}

#[test]
fn a_server_cannot_ask_to_be_polled_without_a_pause() {
    let issuer = crate::support::Issuer::start();
    issuer.authorize_device(json!({"interval": 0, "expires_in": 3}));
    issuer.issue(|_| Reply::json(400, &json!({"error": "authorization_pending"})));
    let began = Instant::now();
    let output = capped(&issuer.sandbox(""), &["login", "--device"]);
    output.fails(1, "No answer came in time");
    // Machine load can only reduce the number of polls, so this bound is not flaky.
    let polls = issuer.requests_to("/token").len();
    assert!(polls as u64 <= began.elapsed().as_secs() + 1, "{polls}");
}

#[test]
fn patterns_do_not_backtrack_and_expensive_ones_are_skipped() {
    let answer = |pattern: &str, count, preset: String| {
        let input = |id| json!({"type": "input", "id": id, "value": preset, "validator": {"regex": pattern}});
        let mut reply = widgets(many(count, input));
        let widgets = reply["forms"][0]["widgets"].as_array_mut().unwrap();
        widgets.push(json!({"type": "submit", "id": "submit"}));
        let mock = journey(|_| reply);
        let refusal = json!({"messages": {"global": {"text": "The server judged it."}}});
        mock.replies("/flow/api/v1/form/form", [Reply::json(400, &refusal)]);
        login("strivacity", &mock.url, &[])
    };
    // A backtracking matcher would take exponential time on this input.
    answer("^(a+)+$", 100, "a".repeat(200) + "!").fails(4, "item0");
    answer("^(a+)+$", 101, "a".into()).fails(1, "more than 100 patterns");
    for (pattern, length) in [
        ("((b{1000}){1000}){1000}", 1),
        (&"(?i:[\\s\\S]b)".repeat(10_000), 1),
        ("(a|aa){1,2000}b", 1_000_000),
    ] {
        answer(pattern, 1, "a".repeat(length)).fails(3, "The server judged it.");
    }
}
