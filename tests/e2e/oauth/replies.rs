//! Wrong, malformed or missing replies. Each error must name its cause and leave a valid stored login
//! intact.

use serde_json::json;

use super::{assert_signed_out, closed_port, login};
use crate::support::Issuer;
use crate::support::issuer::DISCOVERY;
use crate::support::mock::{Listener, Reply, Request};

#[test]
fn an_unexpected_reply_is_reported_with_its_status_and_a_hint() {
    let page = |status| Reply::new(status, "text/html", "<h1>secret-page</h1>");
    let nested = format!("{}1{}", r#"{"a":"#.repeat(50_000), "}".repeat(50_000));
    for (reply, status, saying) in [
        (page(200), 1, "(HTTP 200, text/html)"),
        (page(404), 1, "(HTTP 404, text/html)"),
        (page(503), 5, "(HTTP 503, text/html)"),
        (page(429), 5, "too many requests"),
        (page(429).header("Retry-After", "90"), 5, "again in 90 s"),
        (Reply::empty(200), 1, "(HTTP 200, empty body)"),
        (
            Reply::json(200, &json!([])),
            1,
            "(HTTP 200, application/json)",
        ),
        (
            Reply::new(200, "application/json", [0xff, 0xfe]),
            1,
            "HTTP 200",
        ),
        (Reply::new(200, "application/json", nested), 1, "64 levels"),
        (
            Reply::new(200, "application/json", vec![b' '; 3 << 20]),
            1,
            "larger than 2 MiB",
        ),
    ] {
        for path in [DISCOVERY, "/keys", "/token"] {
            let issuer = Issuer::start();
            issuer.replies(path, [reply.clone()]);
            issuer.replies("/.well-known/oauth-authorization-server", [reply.clone()]);
            login(&issuer.sandbox(""))
                .fails(status, saying)
                .fails(status, "hint: ");
            assert!(issuer.requests_to("/token").len() <= 1);
        }
    }
}

#[test]
fn a_refused_silent_or_dropped_connection_names_the_server() {
    let issuer = Issuer::start();
    let (_held, down) = closed_port();
    let silent =
        Listener::start(|mut stream| std::io::copy(&mut stream, &mut std::io::sink()).map(drop));
    let hangs_up = Listener::start(|stream| Request::read(stream).map(drop));
    for (address, keys, saying) in [
        (down, "", format!("Cannot reach {down}")),
        (
            silent.address,
            "timeout = 1",
            format!("{} did not answer", silent.address),
        ),
        (
            hangs_up.address,
            "",
            format!("{} was lost", hangs_up.address),
        ),
    ] {
        login(&issuer.sandbox(&format!("url = 'http://{address}'\n{keys}"))).fails(5, &saying);
    }
}

#[test]
fn a_redirect_loop_is_an_error() {
    let issuer = Issuer::start();
    issuer.replies(DISCOVERY, [Reply::redirect(DISCOVERY)]);
    login(&issuer.sandbox("")).fails(1, "redirected more than 10 times");
}

#[test]
fn the_issuer_check_ignores_a_trailing_slash_and_shows_both_on_a_mismatch() {
    let issuer = Issuer::start();
    let (url, slashed) = (&issuer.url, format!("{}/", issuer.url));
    login(&issuer.sandbox(&format!("url = '{slashed}'"))).succeeds();
    issuer.describe(json!({"issuer": slashed}));
    issuer.issue_claims(json!({"iss": slashed}));
    login(&issuer.sandbox("")).succeeds();

    issuer.describe(json!({"issuer": format!("{url}/other")}));
    login(&issuer.sandbox("")).fails(2, &format!("calls itself {url}/other, but {url}"));
}

#[test]
fn a_plain_oauth_server_is_found_by_rfc_8414_and_needs_no_id_token() {
    let issuer = Issuer::start();
    let url = &issuer.url;
    let document = json!({
        "issuer": format!("{url}/acme"),
        "authorization_endpoint": format!("{url}/authorize?tenant=acme"),
        "token_endpoint": format!("{url}/token"),
    });
    issuer.replies(
        "/.well-known/oauth-authorization-server/acme",
        [Reply::json(200, &document)],
    );
    issuer.issue_tokens(json!({"id_token": null, "expires_in": "600", "token_type": "bearer"}));
    login(&issuer.sandbox(&format!("url = '{url}/acme'"))).succeeds();
    assert_eq!(
        issuer.requests_to("/authorize")[0].param("tenant").unwrap(),
        "acme"
    );
}

#[test]
fn a_token_with_control_characters_or_an_unexpected_type_is_not_stored() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    issuer.issue_tokens(json!({"access_token": "secret-a\r\nX-Admin: 1"}));
    login(&sandbox).fails(1, "not part of the sign-in");
    issuer.issue_tokens(json!({"token_type": "DPoP"}));
    login(&sandbox).fails(1, "DPoP");
    assert_signed_out(&sandbox);
}

#[test]
fn a_token_error_redacts_the_grant_and_keeps_the_stored_login() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    login(&sandbox).succeeds();
    let refusal = json!({"error": "invalid_grant", "error_description": "Bad code secret-code"});
    issuer.replies("/token", [Reply::json(400, &refusal)]);
    login(&sandbox).fails(3, "Bad code [redacted] (invalid_grant)");
    assert_eq!(sandbox.run(&["token"]).succeeds().stdout, "secret-access\n");
}

#[test]
fn a_refresh_that_names_no_scope_keeps_the_one_that_was_granted() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    issuer.issue_tokens(json!({"scope": "openid"}));
    login(&sandbox).succeeds();
    issuer.issue_tokens(json!({}));
    sandbox.run(&["token", "--refresh"]).succeeds();
    let status = sandbox.run(&["status", "acme", "--json"]).succeeds();
    assert_eq!(status.json()["tenants"][0]["scope"], "openid");
}

#[test]
fn the_access_token_is_revoked_even_if_revoking_the_refresh_token_fails() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    login(&sandbox).succeeds();
    let refusal = Reply::json(400, &json!({"error": "invalid_request"}));
    issuer.replies("/revoke", [refusal, Reply::empty(200)]);
    assert!(
        sandbox
            .run(&["logout"])
            .succeeds()
            .stderr
            .contains("invalid_request")
    );
    let revoked = issuer
        .requests_to("/revoke")
        .into_iter()
        .filter_map(|sent| sent.param("token"));
    assert_eq!(
        revoked.collect::<Vec<_>>(),
        ["secret-refresh", "secret-access"]
    );
}

#[test]
fn a_refused_refresh_ends_the_login_only_if_a_new_one_could_help() {
    let refusal = |status, code| Reply::json(status, &json!({"error": code}));
    for (reply, status) in [
        (refusal(400, "invalid_request"), 4),
        (refusal(200, "bad_refresh_token"), 4),
        (refusal(400, "unauthorized_client"), 4),
        (Reply::empty(400), 4),
        (refusal(401, "invalid_client"), 3),
        (refusal(401, "unauthorized_client"), 3),
        (refusal(400, "temporarily_unavailable"), 5),
        (refusal(503, "invalid_grant"), 5),
        (Reply::new(400, "text/html", "<h1>Proxy</h1>"), 1),
    ] {
        let issuer = Issuer::start();
        let sandbox = issuer.sandbox("");
        login(&sandbox).succeeds();
        issuer.replies("/token", [reply.clone()]);
        sandbox.run(&["token", "--refresh"]).fails(status, "");
        let is_kept = sandbox.run(&["token"]).status == Some(0);
        assert_eq!(is_kept, status != 4, "{reply:?}");
    }
}

#[test]
fn an_id_token_never_takes_the_place_of_an_access_token_in_a_refresh() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    login(&sandbox).succeeds();
    issuer.issue_tokens(json!({"access_token": null}));
    sandbox
        .run(&["token", "--refresh"])
        .fails(1, "no access token");
    assert_eq!(sandbox.run(&["token"]).stdout, "secret-access\n");
}
