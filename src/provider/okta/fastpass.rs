//! Okta FastPass: delivers a challenge to the Okta Verify app on this computer.
//!
//! The challenge goes to the app's loopback server, or in a custom URI that starts the app. The app
//! answers Okta directly, and `journey` learns the result by polling Okta. The server chooses the ports
//! to try, so only loopback is ever contacted, with no proxy and no cookies.

use std::pin::Pin;
use std::time::Duration;

use futures_util::FutureExt as _;
use futures_util::future::join_all;
use serde_json::{Value, json};
use tokio::time::timeout;
use url::Url;

use super::post::IdxPost;
use super::response::{Response, href};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::base::text::Text;
use crate::flow;
use crate::http::{self, Http, Params, Request};
use crate::oauth::unverified_claims;

const APP_SCHEME: &str = "com-okta-authenticator";
/// Okta's page with the downloads for every system.
const DOWNLOADS: &str = "https://help.okta.com/eu/en-us/content/topics/end-user/ov-overview.htm";
const MAX_PORTS: usize = 16;
/// Bounds on the probe timeout. A closed port fails at once, so they matter only for a silent one.
const MIN_PROBE_TIMEOUT: Duration = Duration::from_millis(500);
const MAX_PROBE_TIMEOUT: Duration = Duration::from_secs(3);
/// The timeout of the challenge request. Okta Verify replies only after the user gives a fingerprint or
/// PIN.
const APPROVAL_TIMEOUT: Duration = Duration::from_mins(5);
/// How long each poll first waits for Okta Verify's reply. A key press can be delayed by this much.
const REPLY_WAIT: Duration = Duration::from_millis(250);

/// The FastPass details of a polled form.
#[derive(Clone)]
pub(crate) struct FastPass {
    pub challenge: Challenge,
    /// Whether Okta is only checking for Okta Verify, as many orgs do at every login. If so, a missing
    /// app is not reported to the user.
    pub is_probe: bool,
    /// The sentence that says where to get Okta Verify.
    pub download: Text,
    /// The request that cancels FastPass, if the server offers one.
    pub cancel: Option<(IdxPost, SecretJson)>,
}

#[derive(Clone)]
pub(crate) enum Challenge {
    Loopback {
        request: Secret,
        /// The URLs that the server listed, keeping only loopback ones.
        listeners: Vec<Url>,
        probe_limit: Duration,
    },
    CustomUri(Url),
    /// A challenge that authtui cannot deliver, such as one for a phone or a managed browser.
    Unusable,
}

impl Challenge {
    /// The descriptor of a response's challenge, if it has one.
    pub(crate) fn descriptor(response: Response<'_>) -> Option<&Value> {
        let places = [
            response.context("challenge").at("value"),
            response.object("authenticatorChallenge"),
        ];
        let has_method = |json: &&Value| json.str_at("challengeMethod").is_some();
        places.into_iter().find(has_method)
    }

    pub(crate) fn read(json: &Value) -> Self {
        let request = json.str_at("challengeRequest");
        match (json.str_at("challengeMethod"), request, href(json)) {
            (Some("LOOPBACK"), Some(request), _) => Self::Loopback {
                request: request.into(),
                listeners: listeners(json),
                probe_limit: Duration::from_millis(
                    json.number_at("probeTimeoutMillis").unwrap_or(0),
                )
                .clamp(MIN_PROBE_TIMEOUT, MAX_PROBE_TIMEOUT),
            },
            // Any other scheme would let a server start any program.
            (Some("CUSTOM_URI"), _, Some(uri)) if uri.scheme() == APP_SCHEME => {
                Self::CustomUri(uri)
            }
            _ => Self::Unusable,
        }
    }

    /// Identifies the challenge across polls. A re-signed challenge keeps its nonce, so that is used.
    fn identity(&self) -> Secret {
        let (kind, request) = match self {
            Self::Loopback { request, .. } => ("loopback", request.clone()),
            Self::CustomUri(uri) => {
                let request = Params::of(uri).get("challengeRequest").cloned();
                ("uri", request.unwrap_or_else(|| uri.as_str().into()))
            }
            Self::Unusable => return Secret::default(),
        };
        let claims = unverified_claims(request.expose());
        let nonce = claims.as_ref().and_then(|it| it.expose().str_at("nonce"));
        format!("{kind} {}", nonce.unwrap_or(request.expose())).into()
    }
}

/// The Okta Verify download link in `holder`, or else Okta's general download page.
pub(crate) fn download_link(holder: &Value) -> &str {
    holder.str_at("downloadHref").unwrap_or(DOWNLOADS)
}

/// A sentence that gives the [`download_link`].
pub(crate) fn download_for(holder: &Value) -> Text {
    t!("okta-download", link = Text::line(download_link(holder)))
}

pub(crate) fn download() -> Text {
    download_for(&Value::Null)
}

fn listeners(json: &Value) -> Vec<Url> {
    let domain = json.str_at("domain").and_then(|text| text.parse().ok());
    let domain = domain.filter(|url: &Url| url.scheme() == "http" && http::is_loopback(url));
    let listener = |port: &Value| {
        let port = port.to_string().trim_matches('"').parse::<u16>().ok()?;
        let host = domain.as_ref()?.host_str()?;
        format!("http://{host}:{port}").parse().ok()
    };
    let ports = json.list_at("ports").iter();
    ports.filter_map(listener).take(MAX_PORTS).collect()
}

/// Why FastPass is being cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CancelReason {
    Unreachable,
    Refused(u16),
    Cancelled,
}

impl CancelReason {
    /// Adds `reason` and `statusCode`, which the cancel form expects but does not declare.
    pub(crate) fn add_to(self, mut body: SecretJson) -> SecretJson {
        let (reason, status) = match self {
            Self::Unreachable => ("OV_UNREACHABLE_BY_LOOPBACK", None),
            Self::Refused(status) => ("OV_RETURNED_ERROR", Some(status)),
            Self::Cancelled => ("USER_CANCELED", None),
        };
        if let Some(members) = body.expose_mut().as_object_mut() {
            members.insert("reason".into(), reason.into());
            members.insert("statusCode".into(), status.into());
        }
        body
    }
}

/// The delivery of one challenge to Okta Verify. Dropping it closes the connection.
pub(crate) struct Delivery {
    identity: Secret,
    state: DeliveryState,
}

enum DeliveryState {
    Pending(Pin<Box<dyn Future<Output = Result<(), CancelReason>> + Send>>),
    Finished(Result<(), CancelReason>),
}

impl Delivery {
    pub(crate) async fn begin(challenge: Challenge, org: &Url) -> Self {
        let state = match &challenge {
            Challenge::Loopback {
                request,
                listeners,
                probe_limit,
            } => {
                let app = OktaVerify::new(listeners, org);
                let probes = listeners.iter().map(|url| app.probe(url, *probe_limit));
                let found = join_all(probes).await.into_iter().flatten().collect();
                DeliveryState::Pending(Box::pin(app.challenge(found, request.clone())))
            }
            Challenge::CustomUri(uri) if let Some(failure) = flow::launch_watched(uri) => {
                DeliveryState::Pending(Box::pin(failure.map(|()| Err(CancelReason::Cancelled))))
            }
            Challenge::CustomUri(_) | Challenge::Unusable => {
                DeliveryState::Finished(Err(CancelReason::Cancelled))
            }
        };
        Self {
            identity: challenge.identity(),
            state,
        }
    }

    /// Whether this delivers `challenge`. Every poll repeats the challenge, and only a new one should
    /// start Okta Verify again.
    pub(crate) fn is_for(&self, challenge: &Challenge) -> bool {
        self.identity == challenge.identity()
    }

    /// Waits briefly for the delivery. Returns the reason if it has failed.
    pub(crate) async fn failure(&mut self) -> Option<CancelReason> {
        let outcome = match &mut self.state {
            DeliveryState::Pending(reply) => timeout(REPLY_WAIT, reply).await.ok()?,
            DeliveryState::Finished(outcome) => *outcome,
        };
        self.state = DeliveryState::Finished(outcome);
        outcome.err()
    }
}

/// Okta Verify's local server.
struct OktaVerify {
    http: Http,
    /// The `Origin` header that a browser would send. Okta Verify uses it to detect phishing sites.
    origin: String,
}

impl OktaVerify {
    fn new(listeners: &[Url], org: &Url) -> Self {
        Self {
            http: Http::new(http::Settings {
                origins: listeners.iter().map(Url::origin).collect(),
                timeout: APPROVAL_TIMEOUT,
                ..http::Settings::for_server(org)
            }),
            origin: org.origin().ascii_serialization(),
        }
    }

    /// Returns the URL to post the challenge to, if Okta Verify is listening at `listener`.
    async fn probe(&self, listener: &Url, limit: Duration) -> Option<Url> {
        let status = self.status(Request::get(listener.join("probe").ok()?));
        let status = timeout(limit, status).await.ok()??;
        let url = listener.join("challenge").ok();
        url.filter(|_| (200..300).contains(&status))
    }

    async fn challenge(self, found: Vec<Url>, request: Secret) -> Result<(), CancelReason> {
        for url in found {
            let body = json!({"challengeRequest": request.expose()});
            match self.status(Request::json(url, body)).await {
                Some(200..300) => return Ok(()),
                // A 503 comes from an Okta Verify that belongs to another local user.
                Some(503) | None => {}
                Some(status) => return Err(CancelReason::Refused(status)),
            }
        }
        Err(CancelReason::Unreachable)
    }

    async fn status(&self, request: Request) -> Option<u16> {
        let request = request.header("origin", self.origin.as_str());
        Some(self.http.send(request).await.ok()?.status)
    }
}
