//! Turns a transport error into a message that names the cause and suggests a fix.

use std::error::Error as StdError;
use std::io;

use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::client::legacy::connect::proxy::Tunnel;
use jiff::Timestamp;
use rustls::pki_types::UnixTime;
use rustls::{AlertDescription, CertificateError};
use url::Url;

use super::proxy_for;
use crate::base::error::Error;
use crate::base::i18n::phrase;

/// Why a proxy did not open a tunnel. hyper-util exports this type only as its connector's error.
type TunnelError = <Tunnel<HttpConnector> as tower_service::Service<::http::Uri>>::Error;

/// The layer at which a request failed without getting a reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FailureLayer {
    Proxy,
    Network,
    Tls,
}

pub(super) fn explain(error: reqwest::Error, url: &Url) -> (FailureLayer, Error) {
    let (layer, explained) = describe(&error, url);
    (layer, explained.caused_by(error.without_url()))
}

fn describe(error: &reqwest::Error, url: &Url) -> (FailureLayer, Error) {
    let host = super::host(url);
    // reqwest's own message contains the full URL, so only its source errors are quoted.
    let causes: Vec<_> = std::iter::successors(error.source(), |&cause| source_of(cause)).collect();
    let cause = causes.last().map(ToString::to_string).unwrap_or_default();
    let tunnel: Option<&TunnelError> = causes.iter().find_map(|cause| cause.downcast_ref());

    // A TLS error that caused a tunnel to fail comes from the proxy.
    if let Some(tls) = causes.iter().find_map(|cause| cause.downcast_ref())
        && tunnel.is_none()
    {
        return (FailureLayer::Tls, tls_failure(tls, &host));
    }
    if matches!(tunnel, Some(TunnelError::ProxyAuthRequired)) {
        return (FailureLayer::Proxy, proxy_refused(url));
    }
    if let Some(proxy) = proxy_for(url).filter(|_| error.is_connect()) {
        let cause = match tunnel {
            Some(TunnelError::TunnelUnsuccessful) => phrase!("proxy-declined"),
            _ => cause.into(),
        };
        let message = phrase!("error-proxy", proxy = proxy, host = host, cause = cause);
        return (
            FailureLayer::Proxy,
            Error::network(message).hint(phrase!("hint-proxy")),
        );
    }
    let message = if error.is_timeout() {
        phrase!("error-timeout", host = host)
    } else if error.is_connect() {
        phrase!("error-connect", host = host, cause = cause)
    } else {
        phrase!("error-connection-lost", host = host, cause = cause)
    };
    (
        FailureLayer::Network,
        Error::network(message).hint(phrase!("hint-network")),
    )
}

pub(super) fn proxy_refused(url: &Url) -> Error {
    // With no proxy configured, the 407 came from a transparent proxy at the server's address.
    let proxy = proxy_for(url).unwrap_or_else(|| super::host(url));
    Error::network(phrase!("error-proxy-auth", proxy = proxy)).hint(phrase!("hint-proxy"))
}

fn tls_failure(error: &rustls::Error, host: &str) -> Error {
    let failed = Error::network(phrase!("error-tls", host = host, cause = error.to_string()));
    match error {
        rustls::Error::InvalidCertificate(problem) => match problem {
            CertificateError::ApplicationVerificationFailure => {
                Error::network(phrase!("error-tls-pin", host = host)).hint(phrase!("hint-tls-pin"))
            }
            CertificateError::UnknownIssuer
            | CertificateError::BadSignature
            | CertificateError::Other(_) => {
                Error::network(phrase!("error-tls-issuer", host = host))
                    .hint(phrase!("hint-tls-issuer"))
            }
            CertificateError::ExpiredContext { time, not_after } => {
                let (date, now) = (date(*not_after), date(*time));
                Error::network(phrase!(
                    "error-tls-expired",
                    host = host,
                    date = date,
                    now = now
                ))
                .hint(phrase!("hint-clock"))
            }
            CertificateError::NotValidYetContext { time, not_before } => {
                let (date, now) = (date(*not_before), date(*time));
                Error::network(phrase!(
                    "error-tls-early",
                    host = host,
                    date = date,
                    now = now
                ))
                .hint(phrase!("hint-clock"))
            }
            CertificateError::Expired | CertificateError::NotValidYet => {
                failed.hint(phrase!("hint-clock"))
            }
            _ => failed.hint(phrase!("hint-check-url")),
        },
        // A certificate alert means that the server rejected our client certificate.
        rustls::Error::AlertReceived(
            AlertDescription::CertificateRequired
            | AlertDescription::BadCertificate
            | AlertDescription::CertificateExpired
            | AlertDescription::CertificateRevoked
            | AlertDescription::CertificateUnknown
            | AlertDescription::UnknownCA,
        ) => failed.hint(phrase!("hint-client-cert")),
        _ => failed.hint(phrase!("hint-check-url")),
    }
}

fn date(time: UnixTime) -> String {
    let seconds = i64::try_from(time.as_secs()).unwrap_or(i64::MAX);
    let time = Timestamp::from_second(seconds).unwrap_or(Timestamp::MAX);
    time.strftime("%F %R UTC").to_string()
}

/// Like `Error::source`, but also descends into an `io::Error`. That type's own `source` skips the
/// error that it wraps, which is the TLS error that we need.
fn source_of<'a>(error: &'a (dyn StdError + 'static)) -> Option<&'a (dyn StdError + 'static)> {
    match error
        .downcast_ref::<io::Error>()
        .and_then(io::Error::get_ref)
    {
        Some(wrapped) => Some(wrapped),
        None => error.source(),
    }
}
