//! Confidential clients, pushed requests and attestation, against the built-in server.

use super::{TENANT, demo, login, signed_in};
use crate::support::{Sandbox, Server, browser};

/// Signs in with and without PAR, then refreshes and signs out: each needs the client's credentials.
fn use_every_endpoint(sandbox: &Sandbox, server: &Server) {
    for par in [false, true] {
        sandbox.configure(TENANT, &format!("par = {par}"));
        server.reset();
        signed_in(login(sandbox, "password", &[]), "password");
        assert_eq!(server.log().contains("/oauth2/par"), par);
        let token = sandbox.run(&["token", TENANT, "--refresh"]).succeeds();
        assert_eq!(sandbox.run(&["logout", TENANT]).succeeds().stderr, "");
        assert!(!server.accepts(token.stdout.trim()));
    }
}

#[cfg(unix)]
#[test]
fn a_secret_goes_in_a_header_or_in_the_form() {
    for method in ["client_secret_basic", "client_secret_post"] {
        let (sandbox, server) = demo(&format!(
            "client_id = 'authtui-secret'\nclient_auth = '{method}'\n\
             client_secret.command = ['echo', 'demo-secret']"
        ));
        use_every_endpoint(&sandbox, &server);
    }
}

#[test]
fn a_private_key_signs_a_new_assertion_for_each_request() {
    let (sandbox, server) = demo("client_id = 'authtui-jwt'\nclient_key.file = '~/key.pem'");
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
    sandbox.write("key.pem", key.serialize_pem());
    let register = browser().post(format!("{}/_demo/client-key", server.url));
    register.body(key.public_key_pem()).send().unwrap();
    use_every_endpoint(&sandbox, &server);
}

#[cfg(unix)]
#[test]
fn an_attestation_is_forwarded_from_a_command() {
    let (sandbox, _server) = demo("client_id = 'authtui-attested'");
    login(&sandbox, "password", &[]).fails(3, "a terminal cannot make one");
    sandbox.configure(TENANT, "attestation.command = ['false']");
    login(&sandbox, "password", &[]).fails(2, "Cannot read the");
    sandbox.configure(TENANT, "attestation.command = ['echo', 'demo-attestation']");
    signed_in(login(&sandbox, "password", &[]), "password");
}

#[test]
fn a_misconfigured_client_gets_a_hint_with_the_fix() {
    let (sandbox, _server) = demo("");
    for (client, remedy) in [
        ("nobody", "Check `client_id`"),
        ("authtui-secret", "Check `client_secret`"),
        ("authtui-no-native", "Enable app-native authentication API"),
        ("authtui-false-success", "#APIAuth"),
        ("authtui-par", "set `par = true`"),
    ] {
        sandbox.configure(TENANT, &format!("client_id = '{client}'"));
        login(&sandbox, "password", &[]).fails(3, remedy);
    }
    sandbox.configure(TENANT, "par = true");
    signed_in(login(&sandbox, "password", &[]), "password");
}

#[cfg(unix)]
#[test]
fn doctor_tries_the_attestation() {
    let (sandbox, _server) = demo("client_id = 'authtui-attested'");
    for (attestation, is_good) in [("demo-attestation", true), ("stale", false)] {
        sandbox.configure(
            TENANT,
            &format!("attestation.command = ['echo', '{attestation}']"),
        );
        let report = sandbox.run(&["doctor", TENANT]);
        assert_eq!(report.status == Some(0), is_good, "{report:#?}");
    }
}
