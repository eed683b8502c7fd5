//! The HTTP server, which passes each request to the provider that handles its path.
//!
//! All state is behind one mutex. A request is logged and counted against the armed faults, and then offered
//! to each provider in turn. The server itself handles the `/_demo/` control endpoints, and a `/userinfo`
//! endpoint that accepts any provider's token.

use std::fs::File;
use std::io;
use std::net::Ipv4Addr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use http::request::Parts;
use hyper::body::Bytes;
use jsonwebtoken::DecodingKey;
use tokio::net::TcpListener;
use tokio::sync::mpsc::{self, UnboundedReceiver};

use super::accounts::Directory;
use super::faults::{self, InjectedFault};
use super::oauth::{Oauth, Signer};
use super::outbox::Outbox;
use super::request_log::RequestLog;
use super::transport::{self, Response};
use super::wire::{Params, ServerReply, ServerRequest};
use super::{PROVIDERS, Protocol, ProviderSpec, Realm};

pub(crate) struct Options {
    /// The port to listen on, or 0 for any free port.
    pub port: u16,
    /// The lifetime of access and ID tokens, in seconds.
    pub token_ttl: u32,
    /// Uses `localhost` in URLs instead of `127.0.0.1`, because passkeys need a host name.
    pub localhost: bool,
    pub faults: Vec<InjectedFault>,
    /// Receives a line per request.
    pub request_log: Option<File>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            port: 0,
            token_ttl: 3600,
            localhost: false,
            faults: Vec::new(),
            request_log: None,
        }
    }
}

pub(crate) struct Server {
    listener: TcpListener,
    state: ServerState,
}

impl Server {
    /// Listens on 127.0.0.1. The receiver gets each mail, text message and push as one line.
    pub(crate) async fn bind(options: Options) -> io::Result<(Self, UnboundedReceiver<String>)> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, options.port)).await?;
        let host = if options.localhost {
            "localhost"
        } else {
            "127.0.0.1"
        };
        let signer = Arc::new(
            Signer::generate().map_err(|_| io::Error::other("no signing key could be made"))?,
        );
        let (sender, messages) = mpsc::unbounded_channel();
        let tenant = |provider: &ProviderSpec| {
            let realm = Realm {
                users: Directory::new(provider.accounts),
                oauth: Oauth::new(Arc::clone(&signer), options.token_ttl.into()),
                outbox: Outbox(sender.clone()),
            };
            ((provider.protocol)(), realm)
        };
        let state = ServerState {
            base: format!("http://{host}:{}", listener.local_addr()?.port()),
            tenants: PROVIDERS.iter().map(tenant).collect(),
            faults: options.faults,
            request_log: RequestLog {
                text: String::new(),
                file: options.request_log,
            },
        };
        Ok((Self { listener, state }, messages))
    }

    pub(crate) fn base_url(&self) -> &str {
        &self.state.base
    }

    /// A config file with a tenant for each provider, named after it.
    pub(crate) fn config(&self) -> String {
        let base = self.base_url();
        let tenant = |ProviderSpec {
                          name,
                          path,
                          client_id,
                          settings,
                          ..
                      }: &ProviderSpec| {
            format!(
                "[tenants.{name}]\n\
                 provider = \"{name}\"\n\
                 url = \"{base}{path}\"\n\
                 client_id = \"{client_id}\"\n\
                 {settings}"
            )
        };
        PROVIDERS.iter().map(tenant).collect::<Vec<_>>().join("\n")
    }

    /// Serves until the future is dropped.
    pub(crate) async fn run(self) -> io::Result<()> {
        let state = Arc::new(Mutex::new(self.state));
        let handle = move |head, body| answer(Arc::clone(&state), head, body);
        transport::serve(self.listener, handle).await
    }
}

struct ServerState {
    base: String,
    tenants: Vec<(Box<dyn Protocol>, Realm)>,
    faults: Vec<InjectedFault>,
    request_log: RequestLog,
}

async fn answer(state: Arc<Mutex<ServerState>>, head: Parts, body: Bytes) -> Response {
    let request = lock(&state).read(head, &body);
    if let Some(reply) = lock(&state).control(&request) {
        return reply.into();
    }
    lock(&state).request_log.record(&request);
    let fault = faults::count_request(&mut lock(&state).faults);
    let act = || lock(&state).serve(&request);
    match fault {
        Some(fault) => fault.inject(act).await,
        None => act().into(),
    }
}

fn lock(state: &Mutex<ServerState>) -> MutexGuard<'_, ServerState> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

impl ServerState {
    fn read(&self, head: Parts, body: &[u8]) -> ServerRequest {
        let is_ours = |host: &&str| {
            let (name, port) = host.split_once(':').unwrap_or((host, "80"));
            matches!(name, "127.0.0.1" | "localhost") && port.parse::<u16>().is_ok()
        };
        let host = head
            .headers
            .get("host")
            .and_then(|host| host.to_str().ok())
            .filter(is_ours);
        ServerRequest {
            base: host.map_or_else(|| self.base.clone(), |host| format!("http://{host}")),
            path: head.uri.path().to_owned(),
            query: Params::parse(head.uri.query().unwrap_or_default().as_bytes()),
            method: head.method,
            headers: head.headers,
            body: body.to_vec(),
        }
    }

    fn serve(&mut self, request: &ServerRequest) -> ServerReply {
        if request.path == "/userinfo" {
            let mut issuers = self.tenants.iter().map(|(_, realm)| &realm.oauth);
            let issuer = issuers
                .clone()
                .find(|oauth| oauth.bearer_grant(request).is_some());
            if let Some(oauth) = issuer.or(issuers.next()) {
                return oauth.userinfo(request).unwrap_or_else(ServerReply::from);
            }
        }
        self.share_passkeys();
        self.tenants
            .iter_mut()
            .find_map(|(protocol, realm)| protocol.serve(realm, request))
            .unwrap_or_else(|| ServerReply::text(404, "The demo server has no such endpoint.\n"))
    }

    /// Copies passkeys to the providers that cannot enroll them. All providers share one relying party id, so
    /// the others can take the place of an account portal.
    fn share_passkeys(&mut self) {
        let (sources, targets): (Vec<_>, Vec<_>) = self
            .tenants
            .iter_mut()
            .partition(|(protocol, _)| protocol.enrolls_passkeys());
        for (_, target) in targets {
            for (_, source) in &sources {
                target.users.copy_passkeys(&source.users);
            }
        }
    }

    /// Handles the `/_demo/` control endpoints for tests. They are not logged, and do not count towards
    /// faults.
    fn control(&mut self, request: &ServerRequest) -> Option<ServerReply> {
        match request.route() {
            ("GET", "/_demo/log") => {
                return Some(ServerReply::text(200, self.request_log.text.as_str()));
            }
            ("POST", "/_demo/reset") => {
                self.faults.clear();
                self.request_log.text.clear();
            }
            ("POST", "/_demo/fault") => match String::from_utf8_lossy(&request.body).parse() {
                Ok(fault) => self.faults.push(fault),
                Err(usage) => return Some(ServerReply::text(400, usage)),
            },
            ("POST", "/_demo/client-key") => {
                let pem = &request.body;
                let Ok(key) =
                    DecodingKey::from_ec_pem(pem).or_else(|_| DecodingKey::from_rsa_pem(pem))
                else {
                    return Some(ServerReply::text(
                        400,
                        "expected an EC or RSA public key in PEM",
                    ));
                };
                for (_, realm) in &mut self.tenants {
                    realm.oauth.client_key = Some(key.clone());
                }
            }
            _ => return None,
        }
        Some(ServerReply::empty(204))
    }
}
