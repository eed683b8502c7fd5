//! The keys that override or replace discovery, and an issuer that is not the tenant's address.

use serde_json::json;

use super::login;
use crate::support::issuer::DISCOVERY;
use crate::support::mock::Reply;
use crate::support::{Issuer, Mock, Sandbox};

#[test]
fn endpoint_keys_replace_a_missing_document() {
    let issuer = Issuer::start();
    issuer.replies(DISCOVERY, [Reply::new(200, "text/html", "<h1>Home</h1>")]);
    let url = &issuer.url;
    let sandbox = issuer.sandbox(&format!(
        "authorization_endpoint = '{url}/authorize'\ntoken_endpoint = '{url}/token'\n\
         device_authorization_endpoint = '{url}/device'\njwks_uri = '{url}/keys'\n\
         revocation_endpoint = '{url}/revoke'"
    ));
    sandbox.run(&["login", "--device"]).succeeds();
    login(&sandbox).succeeds();
    sandbox.run(&["logout"]).succeeds();
    assert!(!issuer.requests_to("/revoke").is_empty());

    issuer.issue_claims(json!({"iss": "https://other.example"}));
    login(&sandbox).fails(3, "its issuer is");
}

#[test]
fn a_configured_endpoint_wins_over_the_document_and_its_origin_is_trusted() {
    let (issuer, other) = (Issuer::start(), Mock::start());
    other.replies(
        "/t",
        [Reply::json(200, &json!({"access_token": "secret-other"}))],
    );
    let sandbox = issuer.sandbox(&format!("token_endpoint = '{}/t'", other.url));
    login(&sandbox).succeeds();
    assert_eq!(sandbox.run(&["token"]).stdout, "secret-other\n");

    for bad in ["/token", "http://id.example/token"] {
        let sandbox = issuer.sandbox(&format!("token_endpoint = '{bad}'"));
        sandbox.run(&["login"]).fails(2, "https");
    }
}

#[test]
fn a_document_at_another_address_must_still_name_the_expected_issuer() {
    let issuer = Issuer::start();
    let url = &issuer.url;
    let moved = format!("url = '{url}/acme'\ndiscovery_url = '{url}{DISCOVERY}?x=1'");
    login(&issuer.sandbox(&moved)).fails(2, "calls itself");
    login(&issuer.sandbox(&format!("{moved}\nexpected_issuer = '{url}/'")))
        .fails(2, "calls itself");
    login(&issuer.sandbox(&format!("{moved}\nexpected_issuer = '{url}'"))).succeeds();
    assert!(
        issuer
            .requests_to(DISCOVERY)
            .iter()
            .all(|request| request.query == "x=1")
    );
}

#[test]
fn init_does_not_save_a_server_that_claims_another_servers_issuer() {
    let (honest, pretender) = (Issuer::start(), Issuer::start());
    pretender.describe(json!({"issuer": honest.url}));
    let sandbox = Sandbox::new();
    for _ in 0..2 {
        let args = ["init", &pretender.url, "--client-id", Issuer::CLIENT_ID];
        sandbox.run(&args).succeeds();
    }
    let config = sandbox.config();
    assert_eq!(config.matches(&honest.url).count(), 1, "{config}");
    assert!(!config.contains(&pretender.url) && pretender.requests_to("/token").is_empty());
}

#[test]
fn an_okta_apps_issuer_mismatch_is_reported_before_the_password() {
    let issuer = Issuer::start();
    let url = issuer.url.clone();
    issuer.on(DISCOVERY, move |request| {
        let name = request
            .param("client_id")
            .map_or(url.as_str(), |_| "https://acme.example");
        Reply::json(
            200,
            &json!({"issuer": name, "token_endpoint": format!("{url}/token")}),
        )
    });
    issuer.on("/oauth2/v1/interact", |_| {
        loop {
            std::thread::park()
        }
    });
    let sandbox = issuer.sandbox("provider = 'okta'");
    login(&sandbox).fails(2, "calls itself https://acme.example");
}

#[test]
fn the_resource_parameter_is_sent_with_every_grant() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("params.resource = 'urn:api'");
    sandbox.run(&["login", "--device"]).succeeds();
    login(&sandbox).succeeds();
    sandbox.run(&["token", "--refresh"]).succeeds();
    let sent = issuer.requests_to("/token");
    let resources: Vec<_> = sent
        .iter()
        .filter_map(|request| request.param("resource"))
        .collect();
    assert_eq!(resources, ["urn:api"; 3]);
}
