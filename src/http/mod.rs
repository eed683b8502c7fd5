//! The HTTP client that every request goes through.
//!
//! [`Http`] sends a [`Request`] and returns a fully read [`Reply`]. It limits time and size, keeps
//! cookies, logs a redacted trace, and restricts requests to trusted origins unless a method says
//! otherwise. `tls` and `proxy` configure the connection, and `failure` explains transport errors.
//!
//! Redirects are followed only on request, and nothing is retried, because either could resend a
//! password.

mod cookies;
mod failure;
mod proxy;
mod reply;
mod request;
mod server_url;
mod tls;

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use reqwest::header::{self, HeaderValue};
use url::{Host, Origin, Url};
use zeroize::Zeroizing;

pub(crate) use failure::FailureLayer;
pub(crate) use proxy::proxy_for;
pub use reply::Reply;
pub(crate) use request::Params;
pub use request::Request;
pub(crate) use server_url::ServerUrl;
pub(crate) use tls::{Pin, TlsIdentity, TlsTrust};

use self::cookies::Jar;
use crate::base::error::{Error, Result};
use crate::base::i18n::{self, phrase};
use crate::base::json;
use crate::base::secret::Secret;

pub(crate) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
/// Shorter than most servers' idle timeout, so that a request is seldom sent on a closing connection.
const IDLE_TIMEOUT: Duration = Duration::from_secs(4);
pub(crate) const MAX_REPLY_BYTES: usize = 2 << 20;
pub(crate) const MAX_REDIRECTS: usize = 10;

/// A callback that is given every reply. `--record` uses it.
pub(crate) type Observer = Arc<dyn Fn(&Reply) + Send + Sync>;

#[derive(Clone)]
pub(crate) struct Settings {
    /// The only origins that [`Http::send`] talks to.
    pub origins: Vec<Origin>,
    pub trust: TlsTrust,
    pub timeout: Duration,
    pub observer: Option<Observer>,
}

impl Settings {
    pub(crate) fn for_server(url: &Url) -> Self {
        Self {
            origins: vec![url.origin()],
            trust: TlsTrust::default(),
            timeout: DEFAULT_TIMEOUT,
            observer: None,
        }
    }
}

/// Cheap to clone: clones share their connections.
#[derive(Clone)]
pub(crate) struct Http {
    shared: Arc<Shared>,
    cookies: Option<Arc<Jar>>,
}

struct Shared {
    settings: Settings,
    /// Built on first use, because loading the system's roots takes milliseconds.
    https: OnceLock<reqwest::Client>,
    /// Presents no client certificate. Used for origins that are not trusted.
    anonymous: OnceLock<reqwest::Client>,
    loopback: OnceLock<reqwest::Client>,
}

impl Http {
    /// A client that keeps no cookies.
    pub(crate) fn new(settings: Settings) -> Self {
        Self {
            shared: Arc::new(Shared {
                settings,
                https: OnceLock::new(),
                anonymous: OnceLock::new(),
                loopback: OnceLock::new(),
            }),
            cookies: None,
        }
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.shared.settings
    }

    /// The same client with a new, empty cookie jar. Each login uses a separate jar.
    #[must_use]
    pub(crate) fn with_cookies(&self) -> Self {
        Self {
            shared: self.shared.clone(),
            cookies: Some(Arc::default()),
        }
    }

    /// The same client with a new cookie jar, loaded from the output of [`Self::persistent_cookies`].
    #[must_use]
    pub(crate) fn with_saved_cookies(&self, saved: Option<Secret>) -> Self {
        let jar = saved.as_ref().map(Jar::load).unwrap_or_default();
        Self {
            shared: self.shared.clone(),
            cookies: Some(jar.into()),
        }
    }

    /// Serializes all persistent cookies. Use this when a server does not document its cookie names.
    pub(crate) fn persistent_cookies(&self) -> Option<Secret> {
        self.cookies.as_ref()?.persistent()
    }

    /// Serializes every cookie, so that [`Self::with_saved_cookies`] can resume the server's session.
    pub(crate) fn all_cookies(&self) -> Option<Secret> {
        self.cookies.as_ref()?.all()
    }

    pub(crate) fn set_cookie(&self, url: &Url, name: &str, value: &Secret) {
        if let Some(jar) = &self.cookies {
            jar.set(url, &format!("{name}={}; Path=/", value.expose()));
        }
    }

    /// The cookie that a request to `url` would carry under this name.
    pub(crate) fn cookie(&self, url: &Url, name: &str) -> Option<Secret> {
        self.cookies.as_ref()?.get(url, name)
    }

    pub(crate) fn is_trusted(&self, url: &Url) -> bool {
        self.shared.settings.origins.contains(&url.origin())
    }

    /// Fails if [`Self::send`] would reject this URL. Lets a login fail before the user types anything.
    pub(crate) fn check_origin(&self, url: &Url) -> Result<()> {
        check_secure(url)?;
        if self.is_trusted(url) {
            Ok(())
        } else {
            Err(other_origin(url))
        }
    }

    /// Sends a request to a trusted origin. An HTTP error status is returned as a reply, not as an
    /// error.
    pub(crate) async fn send(&self, request: Request) -> Result<Reply> {
        self.check_origin(&request.url)?;
        self.exchange(request).await
    }

    /// Sends a request and follows redirects with GET. Stops before requesting a URL that `is_end`
    /// accepts.
    pub(crate) async fn follow(
        &self,
        request: Request,
        is_end: impl Fn(&Url) -> bool,
    ) -> Result<Reply> {
        let mut reply = self.send(request).await?;
        let mut hops = 0..MAX_REDIRECTS;
        while let Some(next) = reply.redirect().filter(|next| !is_end(next)) {
            hops.next().ok_or_else(|| too_many_redirects(&reply))?;
            reply = self.send(Request::get(next)).await?;
        }
        Ok(reply)
    }

    /// Requests a page from any origin, with that origin's cookies, as a browser would.
    ///
    /// The caller must ensure that no answer goes to an origin that the user has not agreed to.
    pub(crate) async fn visit(&self, request: Request) -> Result<Reply> {
        self.check_visit(&request.url)?;
        self.exchange(request).await
    }

    /// Refuses plain HTTP, and stops a remote server from directing requests to programs on this computer.
    pub(crate) fn check_visit(&self, url: &Url) -> Result<()> {
        let is_local = |origin: &Origin| {
            Url::parse(&origin.ascii_serialization()).is_ok_and(|url| is_loopback(&url))
        };
        if is_loopback(url) && !self.shared.settings.origins.iter().any(is_local) {
            return Err(other_origin(url));
        }
        check_secure(url)
    }

    /// Fetches a public document, such as signing keys, from any origin. It sends no credential or cookie.
    pub(crate) async fn fetch(&self, mut url: Url) -> Result<Reply> {
        let anonymous = Self {
            shared: self.shared.clone(),
            cookies: None,
        };
        let mut hops = 0..MAX_REDIRECTS;
        loop {
            check_secure(&url)?;
            // Any local user can listen on loopback, so plain HTTP is allowed only to a trusted origin.
            // Otherwise that user could supply an HTTPS server's keys.
            if url.scheme() != "https" {
                self.check_origin(&url)?;
            }
            let reply = anonymous.exchange(Request::get(url)).await?;
            let Some(next) = reply.redirect() else {
                return Ok(reply);
            };
            hops.next().ok_or_else(|| too_many_redirects(&reply))?;
            url = next;
        }
    }

    /// Like [`Self::send`] with a GET, but an error also reports the layer that failed.
    pub(crate) async fn probe(&self, url: Url) -> Result<Reply, (FailureLayer, Error)> {
        self.check_origin(&url)
            .map_err(|error| (FailureLayer::Network, error))?;
        self.try_exchange(Request::get(url)).await
    }

    async fn exchange(&self, request: Request) -> Result<Reply> {
        self.try_exchange(request).await.map_err(|(_, error)| error)
    }

    async fn try_exchange(&self, request: Request) -> Result<Reply, (FailureLayer, Error)> {
        let (method, url) = (request.method.clone(), request.url.clone());
        let client = self.client(&url)?;
        let sent = request.form_params();
        let mut outgoing = request
            .build()
            .map_err(|error| (FailureLayer::Network, error))?;
        let headers = outgoing.headers_mut();
        if let Ok(language) = HeaderValue::from_str(&i18n::language().to_string()) {
            headers.entry(header::ACCEPT_LANGUAGE).or_insert(language);
        }
        let cookies = self.cookies.as_ref().and_then(|jar| jar.header(&url));
        if let Some(Ok(cookies)) = cookies.map(|text| HeaderValue::from_str(text.expose())) {
            headers.insert(header::COOKIE, cookies);
        }

        let started = Instant::now();
        let outcome = self.receive(client, outgoing, &url, sent).await;
        tracing::debug!(
            "{method} {}{} -> {} ({} ms)",
            host(&url),
            redact_path(url.path()),
            outcome
                .as_ref()
                .map_or_else(|(_, error)| error.message(), Reply::describe)
                .to_text(),
            started.elapsed().as_millis()
        );
        if let (Ok(reply), Some(observer)) = (&outcome, &self.shared.settings.observer) {
            observer(reply);
        }
        outcome
    }

    async fn receive(
        &self,
        client: &reqwest::Client,
        request: reqwest::Request,
        url: &Url,
        sent: Params,
    ) -> Result<Reply, (FailureLayer, Error)> {
        let failed = |error| failure::explain(error, url);
        let mut response = client.execute(request).await.map_err(failed)?;
        if let Some(jar) = &self.cookies {
            for cookie in response.headers().get_all(header::SET_COOKIE) {
                jar.set(url, &String::from_utf8_lossy(cookie.as_bytes()));
            }
        }
        let mut body = Zeroizing::new(Vec::new());
        while let Some(chunk) = response.chunk().await.map_err(failed)? {
            if body.len() + chunk.len() > MAX_REPLY_BYTES {
                let message = phrase!(
                    "error-reply-too-large",
                    host = host(url),
                    mib = MAX_REPLY_BYTES >> 20
                );
                return Err((
                    FailureLayer::Network,
                    Error::other(message).hint(phrase!("hint-check-url")),
                ));
            }
            body.extend_from_slice(&chunk);
        }
        let reply = Reply {
            url: url.clone(),
            status: response.status().as_u16(),
            headers: std::mem::take(response.headers_mut()),
            body,
            sent,
            received: Instant::now(),
        };
        json::check_size(reply.text()).map_err(|error| (FailureLayer::Network, error))?;
        Ok(reply)
    }

    fn client(&self, url: &Url) -> Result<&reqwest::Client, (FailureLayer, Error)> {
        let Shared {
            settings,
            https,
            anonymous,
            loopback,
        } = &*self.shared;
        let is_https = url.scheme() == "https";
        let hides_identity = settings.trust.identity.is_some() && !self.is_trusted(url);
        let slot = match (is_https, hides_identity) {
            (true, false) => https,
            (true, true) => anonymous,
            (false, _) => loopback,
        };
        if let Some(client) = slot.get() {
            return Ok(client);
        }
        let builder = reqwest::Client::builder()
            .user_agent(user_agent())
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .connect_timeout(CONNECT_TIMEOUT)
            .pool_idle_timeout(IDLE_TIMEOUT)
            .timeout(settings.timeout);
        let builder = if is_https {
            let mut trust = settings.trust.clone();
            trust.identity.take_if(|_| hides_identity);
            let tls = trust
                .client_config()
                .map_err(|error| (FailureLayer::Tls, error))?;
            let builder =
                proxy::configure(builder).map_err(|error| (FailureLayer::Proxy, error))?;
            builder.tls_backend_preconfigured(tls)
        } else {
            // Plain HTTP is safe only while it stays on this machine, so it never goes to a proxy.
            builder.no_proxy().tls_certs_only([])
        };
        let client = builder
            .build()
            .map_err(|error| failure::explain(error, url))?;
        Ok(slot.get_or_init(|| client))
    }
}

/// Names the operating system as browsers do. Sign-on policies and new-device emails read it from here.
fn user_agent() -> String {
    let system = match std::env::consts::OS {
        "linux" => "X11; Linux",
        "macos" => "Macintosh; Mac OS X",
        "windows" => "Windows NT 10.0",
        other => other,
    };
    let (version, processor) = (env!("CARGO_PKG_VERSION"), std::env::consts::ARCH);
    format!("authtui/{version} ({system}; {processor})")
}

/// Whether the connection is safe from eavesdropping: HTTPS, or plain HTTP on loopback.
pub(crate) fn is_secure(url: &Url) -> bool {
    url.scheme() == "https" || (url.scheme() == "http" && is_loopback(url))
}

/// Rejects a link that is unsafe to open: a scheme that could start a program, or plain HTTP off
/// loopback.
pub(crate) fn check_link(url: &Url) -> Result<()> {
    if is_secure(url) {
        return Ok(());
    }
    Err(
        Error::other(phrase!("error-link-scheme", scheme = url.scheme()))
            .hint(phrase!("hint-ask-admin")),
    )
}

pub(crate) fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost",
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}

/// The host, and the port if it is not the usual one.
pub(crate) fn host(url: &Url) -> String {
    let host = url.host_str().unwrap_or_default();
    url.port()
        .map_or_else(|| host.to_owned(), |port| format!("{host}:{port}"))
}

fn check_secure(url: &Url) -> Result<()> {
    if is_secure(url) {
        return Ok(());
    }
    Err(Error::other(phrase!("error-plain-http", host = host(url))).hint(phrase!("hint-ask-admin")))
}

fn other_origin(url: &Url) -> Error {
    let origin = url.origin().ascii_serialization();
    Error::other(phrase!("error-other-origin", origin = origin)).hint(phrase!("hint-other-origin"))
}

fn too_many_redirects(last: &Reply) -> Error {
    Error::other(phrase!(
        "error-redirects",
        host = host(&last.url),
        n = MAX_REDIRECTS
    ))
    .hint(phrase!("hint-check-url"))
}

/// Masks long path segments that contain digits, because some servers put a session handle in the path.
fn redact_path(path: &str) -> String {
    let is_opaque =
        |segment: &str| segment.len() > 12 && segment.contains(|c: char| c.is_ascii_digit());
    path.split('/')
        .map(|segment| if is_opaque(segment) { "*" } else { segment })
        .collect::<Vec<_>>()
        .join("/")
}
