//! Certificates made for one test.

use std::sync::Arc;

use rcgen::{BasicConstraints, CertificateParams, DnType, IsCa, KeyPair};
use rustls::crypto::aws_lc_rs::default_provider;
use rustls::pki_types::PrivateKeyDer;
use rustls::server::WebPkiClientVerifier;
use rustls::server::danger::ClientCertVerifier;
use rustls::{RootCertStore, ServerConfig};

pub struct Certificate {
    params: CertificateParams,
    certificate: rcgen::Certificate,
    key: KeyPair,
}

impl Certificate {
    /// Creates a self-signed CA.
    pub fn authority(name: &str) -> Self {
        let mut params = CertificateParams::default();
        params.distinguished_name.push(DnType::CommonName, name);
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        Self::self_signed(params)
    }

    /// Certificate parameters for a local server, which a test can sign as they are or make invalid first.
    pub fn loopback() -> CertificateParams {
        CertificateParams::new(["127.0.0.1".to_owned(), "localhost".to_owned()]).unwrap()
    }

    pub fn self_signed(params: CertificateParams) -> Self {
        let key = KeyPair::generate().unwrap();
        Self {
            certificate: params.self_signed(&key).unwrap(),
            params,
            key,
        }
    }

    pub fn issue(&self, params: CertificateParams) -> Self {
        let key = KeyPair::generate().unwrap();
        let issuer = rcgen::Issuer::from_params(&self.params, &self.key);
        Self {
            certificate: params.signed_by(&key, &issuer).unwrap(),
            params,
            key,
        }
    }

    pub fn pem(&self) -> String {
        self.certificate.pem()
    }

    pub fn der(&self) -> &[u8] {
        self.certificate.der()
    }

    pub fn key_pem(&self) -> String {
        self.key.serialize_pem()
    }

    /// A server config with this certificate, for [`Mock::start_tls`](super::Mock::start_tls).
    pub fn server(&self) -> Arc<ServerConfig> {
        self.server_with(WebPkiClientVerifier::no_client_auth())
    }

    /// A server config that requires a client certificate from `authority`.
    pub fn server_for_clients_of(&self, authority: &Self) -> Arc<ServerConfig> {
        let mut roots = RootCertStore::empty();
        roots.add(authority.certificate.der().clone()).unwrap();
        let clients =
            WebPkiClientVerifier::builder_with_provider(roots.into(), default_provider().into());
        self.server_with(clients.build().unwrap())
    }

    fn server_with(&self, clients: Arc<dyn ClientCertVerifier>) -> Arc<ServerConfig> {
        let key = PrivateKeyDer::try_from(self.key.serialize_der()).unwrap();
        let config = ServerConfig::builder_with_provider(default_provider().into())
            .with_safe_default_protocol_versions()
            .unwrap()
            .with_client_cert_verifier(clients)
            .with_single_cert(vec![self.certificate.der().clone()], key);
        config.unwrap().into()
    }
}
