//! A TCP proxy in front of the built-in server, which records the traffic in both directions.

use std::io::{self, Read as _, Write as _};
use std::net::{Shutdown, TcpStream};
use std::sync::{Arc, Mutex};

use super::mock::Listener;
use super::{Sandbox, Server};

/// One buffer per direction of each connection, so that interleaved traffic cannot split a word.
type Streams = Mutex<Vec<Vec<u8>>>;

pub struct Tap {
    pub url: String,
    streams: Arc<Streams>,
    _listener: Listener,
}

impl Tap {
    /// Starts the proxy, and points the sandbox's tenants at it.
    pub fn insert(sandbox: &Sandbox, server: &Server) -> Self {
        let address = server.url.trim_start_matches("http://").to_owned();
        let streams = Arc::<Streams>::default();
        let shared = streams.clone();
        let listener = Listener::start(move |client| {
            let server = TcpStream::connect(&address)?;
            std::thread::scope(|scope| {
                scope.spawn(|| relay(&client, &server, &shared));
                relay(&server, &client, &shared)
            })
        });
        let url = format!("http://{}", listener.address);
        sandbox.write_config(sandbox.config().replace(&server.url, &url));
        Self {
            url,
            streams,
            _listener: listener,
        }
    }

    pub fn traffic(&self) -> String {
        String::from_utf8_lossy(&self.streams.lock().unwrap().join(&b'\n')).into()
    }
}

fn relay(mut from: &TcpStream, mut to: &TcpStream, streams: &Streams) -> io::Result<()> {
    let at = {
        let mut streams = streams.lock().unwrap();
        streams.push(Vec::new());
        streams.len() - 1
    };
    to.set_nodelay(true)?;
    let mut buffer = vec![0; 1 << 16];
    while let Ok(count @ 1..) = from.read(&mut buffer) {
        streams.lock().unwrap()[at].extend(&buffer[..count]);
        to.write_all(&buffer[..count])?;
    }
    to.shutdown(Shutdown::Write)
}
