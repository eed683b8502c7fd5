//! A loopback HTTP or HTTPS server that returns the responses that a test sets up.

use std::collections::HashMap;
use std::io::{self, BufRead as _, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use rustls::{ServerConfig, ServerConnection, StreamOwned};
use serde_json::Value;
use url::form_urlencoded;

type Handler = Arc<dyn Fn(&Request) -> Reply + Send + Sync>;

pub struct Mock {
    /// The base URL, without a trailing slash.
    pub url: String,
    state: Arc<State>,
    listener: Listener,
}

#[derive(Default)]
struct State {
    routes: Mutex<HashMap<String, Handler>>,
    requests: Mutex<Vec<Request>>,
}

impl Mock {
    /// The path of the fallback route. Without one, unmatched requests get a 404.
    pub const ANY: &str = "*";

    pub fn start() -> Self {
        Self::serving("http", |stream, state| state.serve(stream))
    }

    pub fn start_tls(config: Arc<ServerConfig>) -> Self {
        Self::serving("https", move |stream, state| {
            let session = ServerConnection::new(config.clone()).unwrap();
            let mut stream = StreamOwned::new(session, stream);
            let outcome = state.serve(&mut stream);
            // Closing with unread input would reset the connection, and the client could miss a TLS alert.
            io::copy(&mut stream.sock, &mut io::sink())?;
            outcome
        })
    }

    /// Answers requests for this path from now on.
    pub fn on(&self, path: &str, handler: impl Fn(&Request) -> Reply + Send + Sync + 'static) {
        let mut routes = self.state.routes.lock().unwrap();
        routes.insert(path.to_owned(), Arc::new(handler));
    }

    /// Returns these replies in order, and then repeats the last one.
    pub fn replies(&self, path: &str, replies: impl Into<Vec<Reply>>) {
        let (replies, next) = (replies.into(), AtomicUsize::new(0));
        self.on(path, move |_| {
            replies[next.fetch_add(1, Ordering::SeqCst).min(replies.len() - 1)].clone()
        });
    }

    pub fn requests(&self) -> Vec<Request> {
        self.state.requests.lock().unwrap().clone()
    }

    pub fn requests_to(&self, path: &str) -> Vec<Request> {
        let mut requests = self.requests();
        requests.retain(|request| request.path == path);
        requests
    }

    pub fn connections(&self) -> usize {
        self.listener.connections()
    }

    /// The host as it appears in authtui's messages: `127.0.0.1:PORT`.
    pub fn host(&self) -> String {
        self.listener.address.to_string()
    }

    fn serving(
        scheme: &str,
        serve: impl Fn(TcpStream, &State) -> io::Result<()> + Send + Sync + 'static,
    ) -> Self {
        let state = Arc::new(State::default());
        let shared = state.clone();
        let listener = Listener::start(move |stream| serve(stream, &shared));
        Self {
            url: format!("{scheme}://{}", listener.address),
            state,
            listener,
        }
    }
}

impl State {
    fn serve(&self, mut stream: impl Read + Write) -> io::Result<()> {
        let request = Request::read(&mut stream)?;
        self.requests.lock().unwrap().push(request.clone());
        let handler = {
            let routes = self.routes.lock().unwrap();
            routes.get(&request.path).or(routes.get(Mock::ANY)).cloned()
        };
        let reply = handler.map_or(Reply::empty(404), |handler| handler(&request));
        reply.write(&mut stream)
    }
}

/// A loopback listener that serves each connection on a new thread, until it is dropped.
pub struct Listener {
    pub address: SocketAddr,
    connections: Arc<AtomicUsize>,
    is_closed: Arc<AtomicBool>,
}

impl Listener {
    pub fn start(serve: impl Fn(TcpStream) -> io::Result<()> + Send + Sync + 'static) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").unwrap();
        let listener = Self {
            address: socket.local_addr().unwrap(),
            connections: Arc::default(),
            is_closed: Arc::default(),
        };
        let (count, is_closed) = (listener.connections.clone(), listener.is_closed.clone());
        let serve = Arc::new(serve);
        std::thread::spawn(move || {
            let streams = socket.incoming().flatten();
            for stream in streams.take_while(|_| !is_closed.load(Ordering::SeqCst)) {
                count.fetch_add(1, Ordering::SeqCst);
                let serve = serve.clone();
                std::thread::spawn(move || serve(stream));
            }
        });
        listener
    }

    pub fn connections(&self) -> usize {
        self.connections.load(Ordering::SeqCst)
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.is_closed.store(true, Ordering::SeqCst);
        // Wakes the thread that waits to accept.
        let _ = TcpStream::connect(self.address);
    }
}

#[derive(Clone, Debug)]
pub struct Request {
    pub method: String,
    pub path: String,
    pub query: String,
    /// Header values by lowercase name.
    pub headers: HashMap<String, String>,
    pub body: String,
}

impl Request {
    pub fn read(stream: impl Read) -> io::Result<Self> {
        let mut stream = BufReader::new(stream);
        let lines = (&mut stream).lines();
        let head = lines.take_while(|line| !line.as_ref().is_ok_and(String::is_empty));
        let head = head.collect::<io::Result<Vec<_>>>()?;
        let (first, headers) = head.split_first().ok_or(io::ErrorKind::UnexpectedEof)?;
        let mut words = first.split(' ');
        let (method, target) = (words.next().unwrap(), words.next().unwrap_or_default());
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let headers: HashMap<_, _> = headers
            .iter()
            .filter_map(|line| line.split_once(':'))
            .map(|(name, value)| (name.to_lowercase(), value.trim().to_owned()))
            .collect();
        let length = headers.get("content-length").map(|n| n.parse().unwrap());
        Ok(Self {
            method: method.into(),
            path: path.into(),
            query: query.into(),
            body: io::read_to_string(stream.take(length.unwrap_or(0)))?,
            headers,
        })
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(String::as_str)
    }

    /// A value from the query or the form.
    pub fn param(&self, name: &str) -> Option<String> {
        [&self.query, &self.body]
            .into_iter()
            .flat_map(|encoded| form_urlencoded::parse(encoded.as_bytes()))
            .find_map(|(found, value)| (found == name).then(|| value.into()))
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }
}

#[derive(Clone, Debug)]
pub struct Reply {
    status: u16,
    headers: String,
    body: Vec<u8>,
}

impl Reply {
    pub fn empty(status: u16) -> Self {
        Self {
            status,
            headers: String::new(),
            body: Vec::new(),
        }
    }

    pub fn new(status: u16, media_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self {
            body: body.into(),
            ..Self::empty(status).header("Content-Type", media_type)
        }
    }

    pub fn json(status: u16, body: &Value) -> Self {
        Self::new(status, "application/json", body.to_string())
    }

    /// Closes the connection with no reply.
    pub fn dropped() -> Self {
        Self::empty(0)
    }

    pub fn redirect(location: &str) -> Self {
        Self::empty(302).header("Location", location)
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers += &format!("{name}: {value}\r\n");
        self
    }

    pub fn write(&self, mut stream: impl Write) -> io::Result<()> {
        if self.status == 0 {
            return Ok(());
        }
        let (status, headers, length) = (self.status, &self.headers, self.body.len());
        let head = format!(
            "HTTP/1.1 {status} Mock\r\n{headers}Content-Length: {length}\r\nConnection: close\r\n\r\n"
        );
        stream.write_all(&[head.as_bytes(), &self.body].concat())?;
        stream.flush()
    }
}
