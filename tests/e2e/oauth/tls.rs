//! Which TLS certificates are trusted, and the errors for those that are not.

use aws_lc_rs::digest::{SHA256, digest};
use rcgen::{BasicConstraints, CertificateParams, IsCa, date_time_ymd};
use serde_json::json;

use super::{behind_tls, login, serving};
use crate::support::{Certificate, Issuer, Mock, Output};

/// As `openssl x509 -fingerprint -sha256` prints it.
fn pin(certificate: &Certificate) -> String {
    let hash = digest(&SHA256, certificate.der());
    let pairs: Vec<_> = hash
        .as_ref()
        .iter()
        .map(|byte| format!("{byte:02X}"))
        .collect();
    format!("pin_sha256 = 'sha256 Fingerprint={}'", pairs.join(":"))
}

fn login_trusting(issuer: &Issuer, ca_file: impl AsRef<[u8]>) -> Output {
    let sandbox = issuer.sandbox("ca_file = '~/ca.pem'");
    sandbox.write("ca.pem", ca_file);
    login(&sandbox)
}

/// What `openssl req -x509` makes: a server's certificate that is marked as a CA.
fn marked_as_ca(mut params: CertificateParams) -> Certificate {
    params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    Certificate::self_signed(params)
}

#[test]
fn an_unknown_issuer_names_the_host_and_the_setting() {
    let issued = Certificate::authority("Acme CA").issue(Certificate::loopback());
    for certificate in [issued, marked_as_ca(Certificate::loopback())] {
        let issuer = serving(&certificate);
        let saying = format!("{} is not from an issuer", issuer.host());
        login(&issuer.sandbox(""))
            .fails(5, &saying)
            .fails(5, "`ca_file`");
        login_trusting(&issuer, Certificate::authority("Acme CA").pem()).fails(5, &saying);
        assert!(issuer.requests().is_empty());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_ca_file_adds_to_the_systems_roots() {
    let (issuer, mut sandbox) = behind_tls();
    let public = Certificate::authority("Public CA");
    let roots = sandbox.write("roots.pem", public.pem());
    sandbox.set_env("SSL_CERT_FILE", roots.to_str().unwrap());
    let keys = Mock::start_tls(public.issue(Certificate::loopback()).server());
    keys.replies("/keys", [issuer.key.published()]);
    issuer.describe(json!({"jwks_uri": format!("{}/keys", keys.url)}));
    login(&sandbox).succeeds();
    assert!(!keys.requests().is_empty());
}

#[test]
fn a_ca_file_may_be_a_bundle_der_or_the_servers_own_certificate() {
    let authority = Certificate::authority("Acme CA");
    let issuer = serving(&authority.issue(Certificate::loopback()));
    let bundle = format!(
        "# Ours\n{}{}",
        Certificate::authority("Old CA").pem(),
        authority.pem()
    );
    login_trusting(&issuer, bundle.replace('\n', "\r\n")).succeeds();
    login_trusting(&issuer, authority.der()).succeeds();
    for own in [
        Certificate::self_signed(Certificate::loopback()),
        marked_as_ca(Certificate::loopback()),
    ] {
        login_trusting(&serving(&own), own.pem()).succeeds();
    }
}

#[test]
fn a_ca_file_that_is_missing_or_holds_no_certificate_is_named() {
    let authority = Certificate::authority("Acme CA");
    let issuer = serving(&authority.issue(Certificate::loopback()));
    login(&issuer.sandbox("ca_file = 'absent.pem'")).fails(2, "absent.pem");
    for content in [
        String::new(),
        authority.key_pem(),
        authority.pem().replacen("MII", "AAA", 1),
    ] {
        login_trusting(&issuer, content).fails(2, "ca.pem: it holds no certificate");
    }
}

#[test]
fn dates_and_host_names_are_still_checked_with_a_ca_file() {
    let dated = |from, until| {
        let mut params = Certificate::loopback();
        (params.not_before, params.not_after) =
            (date_time_ymd(from, 1, 1), date_time_ymd(until, 1, 1));
        params
    };
    let authority = Certificate::authority("Acme CA");
    for (params, saying) in [
        (dated(2000, 2001), "expired at 2001-01-01"),
        (dated(2200, 2201), "not valid before 2200-01-01"),
        (
            CertificateParams::new(["localhost".to_owned()]).unwrap(),
            "not valid for name",
        ),
    ] {
        login_trusting(&serving(&authority.issue(params.clone())), authority.pem())
            .fails(5, saying);
        let own = marked_as_ca(params);
        login_trusting(&serving(&own), own.pem()).fails(5, saying);
    }
}

#[test]
fn a_pin_admits_that_certificate_and_no_other() {
    let own = Certificate::self_signed(Certificate::loopback());
    let pinned = serving(&own);
    login(&pinned.sandbox(&pin(&own))).succeeds();

    let (issuer, sandbox) = behind_tls();
    sandbox.configure("acme", &pin(&own));
    login(&sandbox).fails(5, "not the one in `pin_sha256`");
    assert!(issuer.requests().is_empty());
}

#[test]
fn a_client_certificate_is_presented_and_a_missing_one_is_reported() {
    let authority = Certificate::authority("Acme CA");
    let [server, client] = [(); 2].map(|()| authority.issue(Certificate::loopback()));
    let issuer = Issuer::serving(Mock::start_tls(server.server_for_clients_of(&authority)));
    login_trusting(&issuer, authority.pem()).fails(5, "`client_cert`");

    let sandbox = issuer
        .sandbox("ca_file = '~/ca.pem'\nclient_cert = '~/me.pem'\nclient_key.file = '~/me.key'");
    sandbox.write("ca.pem", authority.pem());
    sandbox.write("me.pem", client.pem());
    sandbox.write("me.key", server.key_pem());
    login(&sandbox).fails(2, "`client_key`");
    sandbox.write("me.key", client.key_pem());
    issuer.describe(
        json!({"mtls_endpoint_aliases": {"token_endpoint": format!("{}/token?mtls", issuer.url)}}),
    );
    sandbox.run(&["login", "--device"]).succeeds();
    assert_eq!(issuer.requests_to("/token")[0].query, "mtls");
}

#[test]
fn another_origin_never_gets_the_client_certificate() {
    let authority = Certificate::authority("Acme CA");
    let [server, client] = [(); 2].map(|()| authority.issue(Certificate::loopback()));
    let [own, other] = [(); 2].map(|()| Mock::start_tls(server.server_for_clients_of(&authority)));
    let issuer = Issuer::serving(own);
    let elsewhere = crate::support::mock::Reply::redirect(&other.url);
    issuer.replies(crate::support::issuer::DISCOVERY, [elsewhere]);
    let sandbox = issuer
        .sandbox("ca_file = '~/ca.pem'\nclient_cert = '~/me.pem'\nclient_key.file = '~/me.key'");
    sandbox.write("ca.pem", authority.pem());
    sandbox.write("me.pem", client.pem());
    sandbox.write("me.key", client.key_pem());
    assert_eq!(sandbox.run(&["login", "--device"]).status, Some(5));
    // It accepts no request without a certificate.
    assert!(other.connections() > 0 && other.requests().is_empty());
}
