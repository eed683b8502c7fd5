//! The standard OAuth logins and the HTTP client beneath them.
//!
//! Most tests start a mock issuer and alter one part of its behaviour. `products` imitates well-known
//! servers, and `keycloak` and `real` run against real ones.

mod browser;
mod client;
mod device;
mod discovery;
mod dpop;
mod id_token;
mod keycloak;
mod machine;
mod origins;
#[cfg(unix)]
mod pasted;
mod products;
mod proxy;
mod real;
mod replies;
mod tls;

use std::net::SocketAddr;

use tokio::net::TcpSocket;

use crate::support::{Certificate, Issuer, Mock, Output, Sandbox, Waiting};

/// Runs a browser login that is approved at once, and asserts that its output contains no secret.
#[track_caller]
fn login(sandbox: &Sandbox) -> Output {
    let output = Waiting::browse(sandbox, &["-v", "login"]);
    assert!(!format!("{output:?}").contains("secret-"), "{output:#?}");
    output
}

#[track_caller]
fn assert_signed_out(sandbox: &Sandbox) {
    assert_eq!(sandbox.run(&["status", "acme"]).status, Some(4));
}

/// An HTTPS issuer, and a sandbox whose `ca_file` holds the issuer's CA.
fn behind_tls() -> (Issuer, Sandbox) {
    let authority = Certificate::authority("Acme CA");
    let issuer = serving(&authority.issue(Certificate::loopback()));
    let sandbox = issuer.sandbox("ca_file = '~/ca.pem'");
    sandbox.write("ca.pem", authority.pem());
    (issuer, sandbox)
}

fn serving(certificate: &Certificate) -> Issuer {
    Issuer::serving(Mock::start_tls(certificate.server()))
}

/// A port that refuses connections. It stays reserved until the socket is dropped.
fn closed_port() -> (TcpSocket, SocketAddr) {
    let socket = TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let address = socket.local_addr().unwrap();
    (socket, address)
}
