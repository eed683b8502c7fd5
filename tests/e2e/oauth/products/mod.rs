//! A first login at an imitation of each well-known product, using only the config that `init` writes.
//!
//! The quirks come from the products' documentation and from bug reports against other clients.

mod server;

use std::sync::atomic::Ordering;

use serde_json::json;

use self::server::{CLIENT_ID, CLIENT_SECRET, Quirks, SecretLocation, Server, USER, UnknownClient};
use super::login;
use crate::support::{Output, Sandbox, Waiting};

fn init(sandbox: &Sandbox, server: &Server, quirks: &Quirks, client_id: &str) -> Output {
    let pasted = server.state.fill(quirks.pasted);
    let redirect = "http://127.0.0.1:0/callback";
    let mut args = vec![
        "init",
        &pasted,
        "--client-id",
        client_id,
        "--redirect-uri",
        redirect,
    ];
    args.extend((quirks.secret != SecretLocation::Nowhere).then_some("--client-secret-stdin"));
    sandbox.run_with_stdin(&args, CLIENT_SECRET)
}

/// Runs `init` with a wrong client id and then the right one, signs in, refreshes and signs out.
/// Returns the second `init`'s stderr.
#[track_caller]
fn assert_lifecycle(quirks: &Quirks) -> String {
    let (server, sandbox) = (Server::start(quirks), Sandbox::new());
    init(&sandbox, &server, quirks, "the-cleint").fails(3, "Nothing was saved");
    assert!(!sandbox.config_path().exists());
    let said = init(&sandbox, &server, quirks, CLIENT_ID).succeeds().stderr;
    sandbox.run(&["doctor"]).succeeds();

    let signed_in = login(&sandbox).succeeds();
    assert!(signed_in.stdout.contains(USER), "{signed_in:#?}");
    sandbox.run(&["token"]).succeeds();
    let status = sandbox.run(&["status", "--json"]).json();
    let is_renewable = quirks.reply.get("refresh_token").is_none();
    assert_eq!(status["tenants"][0]["renewable"], is_renewable);
    if is_renewable {
        sandbox.run(&["token", "--refresh", "--id"]).succeeds();
        server.state.has_ended_grant.store(true, Ordering::SeqCst);
        sandbox
            .run(&["token", "--refresh"])
            .fails(4, "authtui login");
    } else {
        let expiry = status["tenants"][0]["expires_at"].as_str();
        assert!(
            expiry.is_none_or(|expiry| expiry.starts_with("9999")),
            "{status}"
        );
    }

    Waiting::browse(&sandbox, &["login", "--fresh"]).succeeds();
    server.state.revoked.lock().unwrap().clear();
    sandbox.run(&["logout"]).succeeds();
    let can_revoke = quirks.document.get("revocation_endpoint").is_none();
    assert_eq!(server.state.revoked.lock().unwrap().is_empty(), !can_revoke);
    said
}

fn entra() -> Quirks {
    Quirks {
        pasted: "HERE/t1/oauth2/v2.0/authorize?client_id=another&response_type=code",
        discovery: "HERE/t1/v2.0/.well-known/openid-configuration",
        issuer: "HERE/t1/v2.0",
        authorize: "HERE/t1/oauth2/v2.0/authorize",
        document: json!({"revocation_endpoint": null}),
        unknown_client: UnknownClient::Status(200),
        invalid_refresh_token: (400, "interaction_required"),
        ..Quirks::default()
    }
}

#[test]
fn entra_id() {
    assert!(assert_lifecycle(&entra()).contains("only after the password"));
}

#[test]
fn entra_id_for_any_tenant() {
    let common = Quirks {
        pasted: "HERE/common/v2.0",
        discovery: "HERE/common/v2.0/.well-known/openid-configuration",
        issuer: "HERE/{tenantid}/v2.0",
        claims: json!({"iss": "HERE/t1/v2.0", "tid": "t1"}),
        ..entra()
    };
    assert_lifecycle(&common);

    let claims = json!({"iss": "HERE/t1/v2.0", "tid": "t2"});
    let forged = Quirks { claims, ..common };
    let (server, sandbox) = (Server::start(&forged), Sandbox::new());
    init(&sandbox, &server, &forged, CLIENT_ID).succeeds();
    login(&sandbox).fails(3, "its issuer is");
}

#[test]
fn entra_id_v1_with_an_apps_own_keys() {
    let said = assert_lifecycle(&Quirks {
        pasted: "HERE/t1/.well-known/openid-configuration?appid=the-client",
        discovery: "HERE/t1/.well-known/openid-configuration?appid=the-client",
        issuer: "THERE/t1/",
        document: json!({"scopes_supported": ["openid"], "revocation_endpoint": null, "userinfo_endpoint": null}),
        claims: json!({"email": null, "upn": USER, "name": "Dana"}),
        reply: json!({"expires_in": "3599"}),
        offline: &[],
        ..entra()
    });
    assert!(said.contains("`expected_issuer`"), "{said}");
}

#[test]
fn azure_ad_b2c() {
    for (pasted, discovery, authorize) in [
        (
            "HERE/acme/B2C_1_in/v2.0/.well-known/openid-configuration",
            "HERE/acme/B2C_1_in/v2.0/.well-known/openid-configuration",
            "HERE/acme/b2c_1_in/oauth2/v2.0/authorize",
        ),
        (
            "HERE/acme/oauth2/v2.0/authorize?p=B2C_1_in&nonce=defaultNonce",
            "HERE/acme/v2.0/.well-known/openid-configuration?p=B2C_1_in",
            "HERE/acme/oauth2/v2.0/authorize?p=b2c_1_in",
        ),
    ] {
        assert_lifecycle(&Quirks {
            pasted,
            discovery,
            authorize,
            issuer: "HERE/t1/v2.0/",
            document: json!({"scopes_supported": ["openid"], "revocation_endpoint": null, "userinfo_endpoint": null}),
            claims: json!({"email": null, "emails": [USER]}),
            reply: json!({"access_token": null, "expires_in": null}),
            ..entra()
        });
    }
}

#[test]
fn adfs() {
    assert_lifecycle(&Quirks {
        discovery: "HERE/adfs/.well-known/openid-configuration",
        issuer: "HERE/adfs",
        authorize: "HERE/adfs/oauth2/authorize/",
        document: json!({
            "scopes_supported": ["profile", "email", "allatclaims", "openid"],
            "revocation_endpoint": null, "userinfo_endpoint": null,
        }),
        claims: json!({"email": null, "upn": USER}),
        offline: &[],
        unknown_client: UnknownClient::Status(200),
        bad_client: (400, "invalid_client"),
        ..Quirks::default()
    });
}

#[test]
fn google() {
    let said = assert_lifecycle(&Quirks {
        authorize: "HERE/o/oauth2/v2/auth",
        api: "THERE",
        document: json!({"scopes_supported": ["openid", "email", "profile"]}),
        scopes: Some("openid email profile"),
        prompts: &["consent", "select_account consent"],
        offline: &[("access_type", "offline"), ("prompt", "consent")],
        secret: SecretLocation::Anywhere,
        unknown_client: UnknownClient::Redirect("/signin/oauth/error?authError=Cg5p"),
        ..Quirks::default()
    });
    assert!(said.contains("`trusted_origins`"), "{said}");
}

#[test]
fn cognito_with_a_client_that_lacks_a_scope() {
    let said = assert_lifecycle(&Quirks {
        pasted: "HERE/eu-west-1_pool/.well-known/jwks.json",
        discovery: "HERE/eu-west-1_pool/.well-known/openid-configuration",
        issuer: "HERE/eu-west-1_pool",
        authorize: "THERE/oauth2/authorize",
        api: "THERE/oauth2",
        document: json!({"scopes_supported": ["openid", "email", "phone", "profile"]}),
        scopes: Some("openid email phone"),
        offline: &[],
        unknown_client: UnknownClient::Redirect("/error?error=invalid_request"),
        bad_client: (400, "invalid_client"),
        ..Quirks::default()
    });
    assert!(said.contains("asks for `openid email`"), "{said}");
}

#[test]
fn auth0() {
    assert_lifecycle(&Quirks {
        pasted: "HERE/u/login?state=abc",
        issuer: "HERE/",
        secret: SecretLocation::Anywhere,
        bad_client: (401, "access_denied"),
        invalid_refresh_token: (403, "invalid_grant"),
        ..Quirks::default()
    });
}

#[test]
fn keycloak() {
    assert_lifecycle(&Quirks {
        pasted: "HERE/admin/master/console/#/acme/clients",
        discovery: "HERE/realms/acme/.well-known/openid-configuration",
        issuer: "HERE/realms/acme",
        authorize: "HERE/realms/acme/protocol/openid-connect/auth",
        document: json!({"claims_parameter_supported": true}),
        secret: SecretLocation::Anywhere,
        bad_client: (401, "unauthorized_client"),
        ..Quirks::default()
    });
}

#[test]
fn dex() {
    assert_lifecycle(&Quirks {
        discovery: "HERE/dex/.well-known/openid-configuration",
        issuer: "HERE/dex",
        secret: SecretLocation::Anywhere,
        unknown_client: UnknownClient::Status(404),
        invalid_refresh_token: (400, "invalid_request"),
        document: json!({"revocation_endpoint": null}),
        ..Quirks::default()
    });
}

#[test]
fn gitlab() {
    assert_lifecycle(&Quirks {
        pasted: "HERE/users/sign_in",
        document: json!({"scopes_supported": ["api", "read_user", "openid", "profile", "email"]}),
        scopes: Some("openid profile email"),
        offline: &[],
        unknown_client: UnknownClient::Status(200),
        ..Quirks::default()
    });
}

#[test]
fn github() {
    for pasted in [
        "HERE",
        "HERE/.well-known/oauth-authorization-server/login/oauth",
    ] {
        assert_lifecycle(&Quirks {
            pasted,
            discovery: "HERE/.well-known/oauth-authorization-server/login/oauth",
            issuer: "HERE/login/oauth",
            document: json!({
                "scopes_supported": null, "token_endpoint_auth_methods_supported": null,
                "jwks_uri": null, "revocation_endpoint": null,
            }),
            scopes: Some("repo"),
            reply: json!({"id_token": null, "expires_in": null, "refresh_token": null}),
            secret: SecretLocation::Anywhere,
            unknown_client: UnknownClient::Status(200),
            bad_client: (200, "incorrect_client_credentials"),
            ..Quirks::default()
        });
    }
}

#[test]
fn zitadel_with_a_client_that_posts_its_secret() {
    assert_lifecycle(&Quirks {
        pasted: "HERE/ui/console/projects",
        api: "HERE/oauth/v2",
        claims: json!({"aud": ["project", CLIENT_ID], "azp": CLIENT_ID, "email": null}),
        secret: SecretLocation::Form,
        invalid_refresh_token: (400, "invalid_request"),
        ..Quirks::default()
    });
}

#[test]
fn authentik() {
    let authentik = Quirks {
        pasted: "HERE/application/o/cli/",
        discovery: "HERE/application/o/cli/.well-known/openid-configuration",
        issuer: "HERE/application/o/cli/",
        document: json!({"claims_parameter_supported": false}),
        prompts: &["consent", "login consent"],
        offline: &[("scope", "offline_access"), ("prompt", "consent")],
        ..Quirks::default()
    };
    assert_lifecycle(&authentik);

    // Authentik publishes this for a provider that has no signing key.
    let document = json!({"id_token_signing_alg_values_supported": ["HS256"]});
    let keyless = Quirks {
        document,
        ..authentik
    };
    init(
        &Sandbox::new(),
        &Server::start(&keyless),
        &keyless,
        CLIENT_ID,
    )
    .fails(3, "with HS256");
}

#[test]
fn salesforce() {
    assert_lifecycle(&Quirks {
        pasted: "HERE/lightning/page/home",
        api: "HERE/services/oauth2",
        reply: json!({"expires_in": null, "issued_at": "1700000000000"}),
        secret: SecretLocation::Anywhere,
        bad_client: (400, "invalid_client_id"),
        ..Quirks::default()
    });
}

#[test]
fn lemonldap_is_not_detected_as_wso2() {
    let said = assert_lifecycle(&Quirks {
        issuer: "HERE/",
        document: json!({"jwks_uri": "HERE/oauth2/jwks", "scopes_supported": ["openid", "email"]}),
        api: "HERE/oauth2",
        offline: &[],
        unknown_client: UnknownClient::Status(200),
        invalid_refresh_token: (400, "invalid_request"),
        ..Quirks::default()
    });
    assert!(said.contains("Found OpenID Connect"), "{said}");
}
