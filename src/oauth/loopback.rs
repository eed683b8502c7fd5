//! The redirect URI, and the loopback listener that receives the browser's callback (RFC 8252 section
//! 7.3).
//!
//! The listener is a minimal HTTP server. It serves connections concurrently and ignores requests that
//! the caller does not recognise, so a stray request cannot end a login. It can also serve a single-use
//! relay URL, which keeps a secret URL off the browser's command line.

use parking_lot::Mutex;
use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;

use futures_util::StreamExt as _;
use futures_util::stream::FuturesUnordered;
use tokio::io::{AsyncReadExt as _, AsyncWriteExt as _};
use tokio::net::{TcpListener, TcpStream};
use tokio::time::timeout;
use url::{Host, Url};

use super::peer;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::http::{self, Params};

const MAX_REQUEST_BYTES: usize = 64 << 10;
const MAX_CONNECTIONS: usize = 64;
/// The time limit for each connection. Browsers open spare connections and send nothing on them.
const CONNECTION_TIMEOUT: Duration = Duration::from_secs(10);
const RELAY_PATH: &str = "/authtui/continue/";

pub(crate) struct RedirectUri {
    uri: String,
    url: Url,
    /// Set if the configured port is 0 (any port). The port must be bound before it is sent to the
    /// server.
    reserved: Option<std::net::TcpListener>,
}

impl RedirectUri {
    pub(crate) fn new(uri: &str) -> Result<Self> {
        let url =
            Url::parse(uri).map_err(|error| Error::usage(format!("redirect_uri: {error}.")))?;
        let mut redirect = Self {
            uri: uri.to_owned(),
            url,
            reserved: None,
        };
        if let Some(address) = redirect.address().filter(|address| address.port() == 0) {
            let listener = bind(address)?;
            let port = listener
                .local_addr()
                .map_err(|error| port_error(address, &error))?
                .port();
            if redirect.url.set_port(Some(port)).is_ok() {
                redirect.uri = redirect.url.to_string();
            }
            redirect.reserved = Some(listener);
        }
        Ok(redirect)
    }

    pub(crate) fn uri(&self) -> &str {
        &self.uri
    }

    /// Whether `url` is this redirect URI, ignoring the query. A prefix does not match.
    pub(crate) fn matches(&self, url: &Url) -> bool {
        fn place(url: &Url) -> impl PartialEq {
            (
                url.scheme(),
                url.host(),
                url.port_or_known_default(),
                url.path().trim_end_matches('/'),
            )
        }
        place(url) == place(&self.url)
    }

    /// Whether this is an HTTP loopback URI, which authtui can listen on.
    pub(crate) fn is_loopback(&self) -> bool {
        self.address().is_some()
    }

    pub(crate) fn listen(&self) -> Result<Listener<'_>> {
        let address = self.address().ok_or_else(|| {
            Error::usage(phrase!("error-not-loopback", uri = &self.uri))
                .hint(phrase!("hint-redirect"))
        })?;
        let socket = match &self.reserved {
            Some(reserved) => reserved.try_clone(),
            None => Ok(bind(address)?),
        };
        let socket = socket
            .and_then(TcpListener::from_std)
            .map_err(|error| port_error(address, &error))?;
        Ok(Listener {
            redirect: self,
            socket,
            relay: Mutex::new(None),
        })
    }

    fn address(&self) -> Option<SocketAddr> {
        let ip = match self
            .url
            .host()
            .filter(|_| self.url.scheme() == "http" && http::is_loopback(&self.url))?
        {
            Host::Domain(_) => Ipv4Addr::LOCALHOST.into(),
            Host::Ipv4(ip) => ip.into(),
            Host::Ipv6(ip) => ip.into(),
        };
        Some(SocketAddr::new(ip, self.url.port_or_known_default()?))
    }
}

pub(crate) struct Listener<'a> {
    redirect: &'a RedirectUri,
    socket: TcpListener,
    relay: Mutex<Option<Relay>>,
}

/// A path on the listener that forwards the browser to `target`, by a redirect or by posting `form`.
struct Relay {
    path: String,
    target: Url,
    form: Option<Params>,
}

impl Listener<'_> {
    /// Returns a loopback URL that forwards to `target`, to pass to a browser that authtui starts.
    ///
    /// Any local user can read a running browser's arguments, so they must not include `target`, which
    /// contains a flow handle. The returned URL is unguessable and single-use. On Linux it also rejects
    /// other users.
    pub(crate) fn relay(&self, target: Url, form: Option<Params>) -> Result<Url> {
        let path = format!("{RELAY_PATH}{}", Secret::random()?.expose());
        let mut url = self.redirect.url.clone();
        url.set_path(&path);
        url.set_query(None);
        *self.relay.lock() = Some(Relay { path, target, form });
        Ok(url)
    }

    /// Waits until a browser has followed [`Self::relay`].
    pub(crate) async fn relayed(&self) {
        while self.relay.lock().is_some() {
            self.callback(|url| url.path().starts_with(RELAY_PATH))
                .await;
        }
    }

    /// Waits for a request that `is_result` accepts. Other requests get an error status.
    pub(crate) async fn callback(&self, is_result: impl Fn(&Url) -> bool) -> Url {
        let mut visits = FuturesUnordered::new();
        loop {
            tokio::select! {
                accepted = self.socket.accept(), if visits.len() < MAX_CONNECTIONS => match accepted {
                    Ok((stream, _)) => visits.push(timeout(CONNECTION_TIMEOUT, self.serve(stream, &is_result))),
                    Err(_) => tokio::time::sleep(Duration::from_millis(100)).await,
                },
                Some(visit) = visits.next() => {
                    if let Ok(Some(url)) = visit {
                        return url;
                    }
                }
            }
        }
    }

    async fn serve(&self, mut stream: TcpStream, is_result: impl Fn(&Url) -> bool) -> Option<Url> {
        let (target, body) = read_request(&mut stream).await?;
        let mut url = self.redirect.url.join(&target).ok()?;
        // Treat posted parameters like query parameters.
        if !body.is_empty() {
            url.query_pairs_mut()
                .extend_pairs(url::form_urlencoded::parse(&body));
        }
        let is_callback = is_result(&url);
        let relay = self.take_relay(&url, &stream);
        let is_form = relay.as_ref().is_some_and(|relay| relay.form.is_some());
        let media_type = if is_form { "text/html" } else { "text/plain" };
        // No response echoes the request, so markup cannot be injected.
        let (head, page) = match relay {
            Some(Relay {
                target,
                form: Some(form),
                ..
            }) => ("200 OK".to_owned(), form_page(&target, &form)),
            Some(Relay { target, .. }) => {
                (format!("302 Found\r\nLocation: {target}"), String::new())
            }
            None if is_callback => ("200 OK".to_owned(), format!("{}\n", t!("browser-done"))),
            None if self.redirect.matches(&url) && url.query().is_some() => {
                let page = format!("{}\n", t!("browser-foreign"));
                ("400 Bad Request".to_owned(), page)
            }
            None => ("404 Not Found".to_owned(), String::new()),
        };
        let response = format!(
            "HTTP/1.1 {head}\r\nContent-Type: {media_type}; charset=utf-8\r\nContent-Length: {}\r\n\
             X-Content-Type-Options: nosniff\r\nCache-Control: no-store\r\n\
             Referrer-Policy: no-referrer\r\nConnection: close\r\n\r\n{page}",
            page.len()
        );
        // The callback is valid even if the browser disconnects before reading the response.
        let _ = stream.write_all(response.as_bytes()).await;
        is_callback.then_some(url)
    }

    fn take_relay(&self, url: &Url, visitor: &TcpStream) -> Option<Relay> {
        let is_match =
            |relay: &mut Relay| relay.path == url.path() && !peer::is_other_user(visitor);
        self.relay.lock().take_if(is_match)
    }
}

/// An HTML page that posts the form as soon as it loads.
fn form_page(target: &Url, form: &Params) -> String {
    let escape = |text: &str| {
        text.replace('&', "&amp;")
            .replace('"', "&quot;")
            .replace('<', "&lt;")
    };
    let input = |(name, value)| {
        format!(
            r#"<input type="hidden" name="{}" value="{}">"#,
            escape(name),
            escape(value)
        )
    };
    format!(
        r#"<!doctype html><body onload="document.forms[0].submit()"><form method="post" action="{}">{}<button>{}</button></form>"#,
        escape(target.as_str()),
        String::from_iter(form.expose().map(input)),
        escape(&t!("continue")),
    )
}

/// The path and query of a GET or POST request, and its body.
async fn read_request(stream: &mut TcpStream) -> Option<(String, Vec<u8>)> {
    let mut received = Vec::with_capacity(4096);
    while received.len() < MAX_REQUEST_BYTES && stream.read_buf(&mut received).await.ok()? > 0 {
        let mut headers = [httparse::EMPTY_HEADER; 100];
        let mut request = httparse::Request::new(&mut headers);
        let httparse::Status::Complete(head) = request.parse(&received).ok()? else {
            continue;
        };
        let length = match request.method? {
            "GET" => 0,
            "POST" => content_length(request.headers)?,
            _ => return None,
        };
        if let Some(body) = received.get(head..)?.get(..length) {
            return Some((request.path?.to_owned(), body.to_vec()));
        }
    }
    None
}

fn content_length(headers: &[httparse::Header<'_>]) -> Option<usize> {
    let is_length =
        |header: &&httparse::Header<'_>| header.name.eq_ignore_ascii_case("content-length");
    str::from_utf8(headers.iter().find(is_length)?.value)
        .ok()?
        .trim()
        .parse()
        .ok()
}

fn bind(address: SocketAddr) -> Result<std::net::TcpListener> {
    let listener = std::net::TcpListener::bind(address)
        .and_then(|listener| listener.set_nonblocking(true).map(|()| listener));
    listener.map_err(|error| port_error(address, &error))
}

fn port_error(address: SocketAddr, error: &std::io::Error) -> Error {
    Error::other(phrase!(
        "error-port",
        port = address.port().to_string(),
        cause = error.to_string()
    ))
    .hint(phrase!("hint-port"))
}
