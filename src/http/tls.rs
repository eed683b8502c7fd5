//! TLS trust: the system's roots, plus a CA file or one pinned certificate. Verification cannot be
//! turned off.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use aws_lc_rs::digest::{SHA256, digest};
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{self, WebPkiSupportedAlgorithms};
use rustls::pki_types::pem::PemObject as _;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{
    CertificateError, ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme,
};
use serde::Deserialize;

use crate::base::error::{Error, Result};
use crate::base::file;
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;

#[derive(Clone, Debug, Default)]
pub(crate) struct TlsTrust {
    /// Adds to the system's roots.
    pub ca_file: Option<PathBuf>,
    /// A host, and the only certificate that is accepted for it.
    pub pin: Option<(String, Pin)>,
    pub identity: Option<TlsIdentity>,
}

/// The client certificate and its PEM key, for mutual TLS.
#[derive(Clone, Debug)]
pub(crate) struct TlsIdentity {
    pub certificate: PathBuf,
    pub key: Secret,
}

/// A certificate's SHA-256 fingerprint, as `openssl x509 -fingerprint -sha256` prints it.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Pin(Vec<u8>);

impl TryFrom<String> for Pin {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let hex = text
            .rsplit('=')
            .next()
            .unwrap_or_default()
            .replace([':', ' '], "");
        let bytes = hex
            .as_bytes()
            .chunks(2)
            .map(|pair| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok());
        let bytes: Option<Vec<u8>> = bytes.collect();
        bytes
            .filter(|_| hex.len() == 64)
            .map(Self)
            .ok_or("expected a SHA-256 fingerprint of 64 hex digits")
    }
}

impl TlsTrust {
    pub(super) fn client_config(&self) -> Result<ClientConfig> {
        let provider = Arc::new(crypto::aws_lc_rs::default_provider());
        let ca_certificates = self
            .ca_file
            .as_deref()
            .map(certificates)
            .transpose()?
            .unwrap_or_default();
        let verifier = Verifier {
            roots: rustls_platform_verifier::Verifier::new_with_extra_roots(
                ca_certificates.clone(),
                provider.clone(),
            ),
            ca_certificates,
            pin: self.pin.clone(),
            algorithms: provider.signature_verification_algorithms,
        };
        let builder =
            ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
        let builder = builder.map_err(|error| Error::other(error.to_string()))?;
        let builder = builder
            .dangerous()
            .with_custom_certificate_verifier(Arc::new(verifier));
        let Some(TlsIdentity { certificate, key }) = &self.identity else {
            return Ok(builder.with_no_client_auth());
        };
        let unusable =
            || Error::usage(phrase!("error-client-key")).hint(phrase!("hint-client-key"));
        let key = PrivateKeyDer::from_pem_slice(key.expose().as_bytes()).map_err(|_| unusable())?;
        builder
            .with_client_auth_cert(certificates(certificate)?, key)
            .map_err(|_| unusable())
    }
}

/// Reads a PEM bundle, or a single DER certificate such as Windows exports.
fn certificates(path: &Path) -> Result<Vec<CertificateDer<'static>>> {
    let unusable = |cause: String| {
        Error::usage(phrase!(
            "error-certificate-file",
            path = path.display().to_string(),
            cause = cause
        ))
        .hint(phrase!("hint-certificate-file"))
    };
    let bytes = std::fs::File::open(path)
        .and_then(file::read_bounded)
        .map_err(|error| unusable(error.to_string()))?;
    let text = file::decode(&bytes).unwrap_or_default();
    let found: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(text.as_bytes()).collect();
    let mut found = found.map_err(|error| unusable(error.to_string()))?;
    if found.is_empty() {
        found.push(bytes.into());
    }
    // A single invalid certificate would make the platform verifier discard all roots, including the
    // system's.
    match RootCertStore::empty().add_parsable_certificates(found.iter().cloned()) {
        (_, 0) => Ok(found),
        _ => Err(unusable(t!("no-certificate").to_string())),
    }
}

#[derive(Debug)]
struct Verifier {
    /// A failure to load roots is kept for later, so that a container without any can still use a pin.
    roots: Result<rustls_platform_verifier::Verifier, rustls::Error>,
    ca_certificates: Vec<CertificateDer<'static>>,
    pin: Option<(String, Pin)>,
    algorithms: WebPkiSupportedAlgorithms,
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        leaf: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        if let Some((_, Pin(pin))) = self
            .pin
            .as_ref()
            .filter(|(host, _)| host.trim_matches(['[', ']']) == name.to_str())
        {
            let matches = digest(&SHA256, leaf).as_ref() == pin;
            return matches
                .then(ServerCertVerified::assertion)
                .ok_or(CertificateError::ApplicationVerificationFailure.into());
        }
        let roots = self
            .roots
            .as_ref()
            .map_err(|_| CertificateError::UnknownIssuer)?;
        match roots.verify_server_cert(leaf, intermediates, name, ocsp, now) {
            // `openssl req -x509` marks a self-signed certificate as a CA. webpki checks its dates and
            // then rejects it as a leaf. Accept it if the CA file contains this exact certificate.
            Err(rustls::Error::InvalidCertificate(CertificateError::Other(_)))
                if self.ca_certificates.contains(leaf) =>
            {
                rustls::client::verify_server_name(&ParsedCertificate::try_from(leaf)?, name)?;
                Ok(ServerCertVerified::assertion())
            }
            result => result,
        }
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        leaf: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls12_signature(message, leaf, signed, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        leaf: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls13_signature(message, leaf, signed, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
