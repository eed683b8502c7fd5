//! A first login at an imitation of each well-known product, using only the config that `init` writes.
//!
//! The quirks come from the products' documentation and from bug reports against other clients.

mod server;

use std::sync::atomic::Ordering;

use serde_json::json;

use self::server::{CLIENT_ID, CLIENT_SECRET, Habits, SecretIn, Server, USER, UnknownClient};
use super::login;
use crate::support::{Output, Sandbox, Waiting};

fn init(sandbox: &Sandbox, server: &Server, habits: &Habits, client_id: &str) -> Output {
    let pasted = server.state.fill(habits.pasted);
    let redirect = "http://127.0.0.1:0/callback";
    let mut args = vec![
        "init",
        &pasted,
        "--client-id",
        client_id,
        "--redirect-uri",
        redirect,
    ];
    args.extend((habits.secret != SecretIn::Nowhere).then_some("--client-secret-stdin"));
    sandbox.run_with_stdin(&args, CLIENT_SECRET)
}

/// Runs `init` with a wrong client id and then the right one, signs in, refreshes and signs out.
/// Returns the second `init`'s stderr.
#[track_caller]
fn works(habits: &Habits) -> String {
    let (server, sandbox) = (Server::start(habits), Sandbox::new());
    init(&sandbox, &server, habits, "the-cleint").fails(3, "Nothing was saved");
    assert!(!sandbox.config_path().exists());
    let said = init(&sandbox, &server, habits, CLIENT_ID).succeeds().stderr;
    sandbox.run(&["doctor"]).succeeds();

    let signed_in = login(&sandbox).succeeds();
    assert!(signed_in.stdout.contains(USER), "{signed_in:#?}");
    sandbox.run(&["token"]).succeeds();
    let status = sandbox.run(&["status", "--json"]).json();
    let is_renewable = habits.reply.get("refresh_token").is_none();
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
    let can_revoke = habits.document.get("revocation_endpoint").is_none();
    assert_eq!(server.state.revoked.lock().unwrap().is_empty(), !can_revoke);
    said
}

fn entra() -> Habits {
    Habits {
        pasted: "HERE/t1/oauth2/v2.0/authorize?client_id=another&response_type=code",
        discovery: "HERE/t1/v2.0/.well-known/openid-configuration",
        issuer: "HERE/t1/v2.0",
        authorize: "HERE/t1/oauth2/v2.0/authorize",
        document: json!({"revocation_endpoint": null}),
        unknown_client: UnknownClient::Status(200),
        dead_token: (400, "interaction_required"),
        ..Habits::default()
    }
}

#[test]
fn entra_id() {
    assert!(works(&entra()).contains("only after the password"));
}

#[test]
fn entra_id_for_any_tenant() {
    let common = Habits {
        pasted: "HERE/common/v2.0",
        discovery: "HERE/common/v2.0/.well-known/openid-configuration",
        issuer: "HERE/{tenantid}/v2.0",
        claims: json!({"iss": "HERE/t1/v2.0", "tid": "t1"}),
        ..entra()
    };
    works(&common);

    let claims = json!({"iss": "HERE/t1/v2.0", "tid": "t2"});
    let forged = Habits { claims, ..common };
    let (server, sandbox) = (Server::start(&forged), Sandbox::new());
    init(&sandbox, &server, &forged, CLIENT_ID).succeeds();
    login(&sandbox).fails(3, "its issuer is");
}

#[test]
fn entra_id_v1_with_an_apps_own_keys() {
    let said = works(&Habits {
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
        works(&Habits {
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
    works(&Habits {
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
        ..Habits::default()
    });
}

#[test]
fn google() {
    let said = works(&Habits {
        authorize: "HERE/o/oauth2/v2/auth",
        api: "THERE",
        document: json!({"scopes_supported": ["openid", "email", "profile"]}),
        scopes: Some("openid email profile"),
        prompts: &["consent", "select_account consent"],
        offline: &[("access_type", "offline"), ("prompt", "consent")],
        secret: SecretIn::Anywhere,
        unknown_client: UnknownClient::Redirect("/signin/oauth/error?authError=Cg5p"),
        ..Habits::default()
    });
    assert!(said.contains("`trusted_origins`"), "{said}");
}

#[test]
fn cognito_with_a_client_that_lacks_a_scope() {
    let said = works(&Habits {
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
        ..Habits::default()
    });
    assert!(said.contains("asks for `openid email`"), "{said}");
}

#[test]
fn auth0() {
    works(&Habits {
        pasted: "HERE/u/login?state=abc",
        issuer: "HERE/",
        secret: SecretIn::Anywhere,
        bad_client: (401, "access_denied"),
        dead_token: (403, "invalid_grant"),
        ..Habits::default()
    });
}

#[test]
fn keycloak() {
    works(&Habits {
        pasted: "HERE/admin/master/console/#/acme/clients",
        discovery: "HERE/realms/acme/.well-known/openid-configuration",
        issuer: "HERE/realms/acme",
        authorize: "HERE/realms/acme/protocol/openid-connect/auth",
        document: json!({"claims_parameter_supported": true}),
        secret: SecretIn::Anywhere,
        bad_client: (401, "unauthorized_client"),
        ..Habits::default()
    });
}

#[test]
fn dex() {
    works(&Habits {
        discovery: "HERE/dex/.well-known/openid-configuration",
        issuer: "HERE/dex",
        secret: SecretIn::Anywhere,
        unknown_client: UnknownClient::Status(404),
        dead_token: (400, "invalid_request"),
        document: json!({"revocation_endpoint": null}),
        ..Habits::default()
    });
}

#[test]
fn gitlab() {
    works(&Habits {
        pasted: "HERE/users/sign_in",
        document: json!({"scopes_supported": ["api", "read_user", "openid", "profile", "email"]}),
        scopes: Some("openid profile email"),
        offline: &[],
        unknown_client: UnknownClient::Status(200),
        ..Habits::default()
    });
}

#[test]
fn github() {
    for pasted in [
        "HERE",
        "HERE/.well-known/oauth-authorization-server/login/oauth",
    ] {
        works(&Habits {
            pasted,
            discovery: "HERE/.well-known/oauth-authorization-server/login/oauth",
            issuer: "HERE/login/oauth",
            document: json!({
                "scopes_supported": null, "token_endpoint_auth_methods_supported": null,
                "jwks_uri": null, "revocation_endpoint": null,
            }),
            scopes: Some("repo"),
            reply: json!({"id_token": null, "expires_in": null, "refresh_token": null}),
            secret: SecretIn::Anywhere,
            unknown_client: UnknownClient::Status(200),
            bad_client: (200, "incorrect_client_credentials"),
            ..Habits::default()
        });
    }
}

#[test]
fn zitadel_with_a_client_that_posts_its_secret() {
    works(&Habits {
        pasted: "HERE/ui/console/projects",
        api: "HERE/oauth/v2",
        claims: json!({"aud": ["project", CLIENT_ID], "azp": CLIENT_ID, "email": null}),
        secret: SecretIn::Form,
        dead_token: (400, "invalid_request"),
        ..Habits::default()
    });
}

#[test]
fn authentik() {
    let authentik = Habits {
        pasted: "HERE/application/o/cli/",
        discovery: "HERE/application/o/cli/.well-known/openid-configuration",
        issuer: "HERE/application/o/cli/",
        document: json!({"claims_parameter_supported": false}),
        prompts: &["consent", "login consent"],
        offline: &[("scope", "offline_access"), ("prompt", "consent")],
        ..Habits::default()
    };
    works(&authentik);

    // Authentik publishes this for a provider that has no signing key.
    let document = json!({"id_token_signing_alg_values_supported": ["HS256"]});
    let keyless = Habits {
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
    works(&Habits {
        pasted: "HERE/lightning/page/home",
        api: "HERE/services/oauth2",
        reply: json!({"expires_in": null, "issued_at": "1700000000000"}),
        secret: SecretIn::Anywhere,
        bad_client: (400, "invalid_client_id"),
        ..Habits::default()
    });
}

#[test]
fn lemonldap_is_not_taken_for_wso2() {
    let said = works(&Habits {
        issuer: "HERE/",
        document: json!({"jwks_uri": "HERE/oauth2/jwks", "scopes_supported": ["openid", "email"]}),
        api: "HERE/oauth2",
        offline: &[],
        unknown_client: UnknownClient::Status(200),
        dead_token: (400, "invalid_request"),
        ..Habits::default()
    });
    assert!(said.contains("Found OpenID Connect"), "{said}");
}
