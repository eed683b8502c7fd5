//! Client authentication and pushed authorization requests.

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;
use serde_json::json;

use super::login;
use crate::support::mock::Reply;
use crate::support::{Issuer, Waiting};

#[test]
fn the_secret_is_sent_in_the_header_or_the_form_and_never_to_the_browser() {
    let issuer = Issuer::start();
    let secret = "client_secret = \"secret-a:b é\\tX-More: 1\"";
    login(&issuer.sandbox(secret)).succeeds();
    login(&issuer.sandbox(&format!("{secret}\nclient_auth = 'client_secret_post'"))).succeeds();

    let sent = issuer.requests_to("/token");
    let pair = BASE64_STANDARD.encode("the-client:secret-a%3Ab%20%C3%A9%09X-More%3A%201");
    assert_eq!(
        sent[0].header("authorization").unwrap(),
        format!("Basic {pair}")
    );
    assert_eq!(sent[0].param("client_secret"), None);
    assert_eq!(sent[1].header("authorization"), None);
    assert_eq!(
        sent[1].param("client_secret").unwrap(),
        "secret-a:b é\tX-More: 1"
    );
    assert!(!format!("{:?}", issuer.requests_to("/authorize")).contains("secret-"));
}

#[test]
fn a_missing_client_credential_is_reported_before_any_request() {
    let issuer = Issuer::start();
    for (keys, saying) in [
        (
            "client_auth = 'client_secret_post'",
            "needs `client_secret`",
        ),
        ("client_auth = 'private_key_jwt'", "needs `client_key`"),
        ("client_auth = 'tls_client_auth'", "needs `client_cert`"),
        ("client_key = 'not a key'", "not a usable private key"),
    ] {
        issuer.sandbox(keys).run(&["login"]).fails(2, saying);
    }
    assert_eq!(issuer.connections(), 0);
}

#[test]
fn a_request_is_pushed_if_the_server_or_the_tenant_says_so() {
    for (is_required, keys) in [(true, ""), (false, "par = true")] {
        let issuer = Issuer::start();
        issuer.describe(json!({
            "pushed_authorization_request_endpoint": format!("{}/par", issuer.url),
            "require_pushed_authorization_requests": is_required,
        }));
        let refusal = Reply::json(400, &json!({"error": "invalid_scope"}));
        issuer.replies(
            "/par",
            [Reply::json(201, &json!({"request_uri": "urn:r1"})), refusal],
        );
        let sandbox = issuer.sandbox(keys);
        let link = Waiting::start(&sandbox, &["login"]).link();
        assert_eq!(
            link.query(),
            Some("client_id=the-client&request_uri=urn%3Ar1")
        );
        assert!(
            issuer.requests_to("/par")[0]
                .param("code_challenge")
                .is_some()
        );
        sandbox
            .run(&["login"])
            .fails(3, "Check the tenant's `scopes`");
    }
}
