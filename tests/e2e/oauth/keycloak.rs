//! The client-credentials grant and DPoP, against a real Keycloak.

use crate::support::Sandbox;
use crate::support::dpop::{assert_machine_token_lifecycle, get_with_proof};
use crate::support::real::{KEYCLOAK, PASSWORD};

fn tenant(client_id: &str, keys: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write_config(format!(
        "[tenants.acme]\nprovider = 'oidc'\nurl = '{}'\nclient_id = '{client_id}'\n{keys}",
        KEYCLOAK.url
    ));
    sandbox
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn dpop_works_when_asked_for_and_when_keycloak_demands_it() {
    let user_info = format!("{}/protocol/openid-connect/userinfo", KEYCLOAK.url);
    for (id, keys) in [("authtui", "dpop = true"), ("authtui-dpop", "")] {
        let sandbox = tenant(id, keys);
        let login = [
            "login",
            "--terminal",
            "--no-input",
            "--password-stdin",
            "--set=username=bob",
        ];
        sandbox.run_with_stdin(&login, PASSWORD).succeeds();
        sandbox.run(&["token", "--refresh"]).succeeds();
        assert_eq!(get_with_proof(&sandbox, &user_info), 200);
        sandbox.run(&["token", "--format=kubectl"]).succeeds();
        assert_eq!(sandbox.run(&["logout"]).succeeds().stderr, "");
    }
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn a_machine_signs_in_to_keycloak_with_every_kind_of_credential() {
    let secret = "client_secret = 'client-secret'";
    let posted = format!("{secret}\nclient_auth = 'client_secret_post'");
    let key = format!("client_key = {:?}", KEYCLOAK.file("client-key.pem"));
    for (id, keys, kind) in [
        ("service", secret, "Bearer"),
        ("service", &posted, "Bearer"),
        ("service-jwt", &key, "Bearer"),
        ("service-dpop", secret, "DPoP"),
    ] {
        assert_machine_token_lifecycle(&tenant(id, &format!("login = 'client'\n{keys}")), kind);
    }
}
