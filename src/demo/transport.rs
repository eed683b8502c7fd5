//! HTTP/1 connections, served with hyper. This file knows nothing of logins.

use std::convert::Infallible;
use std::io;

use futures_util::{Stream, TryStreamExt as _};
use http::StatusCode;
use http::request::Parts;
use http_body_util::combinators::UnsyncBoxBody;
use http_body_util::{BodyExt as _, Full, Limited, StreamBody};
use hyper::body::{Bytes, Frame, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;

use super::wire::ServerReply;

const MAX_REQUEST_BYTES: usize = 2 * 1024 * 1024;

pub(super) type Body = UnsyncBoxBody<Bytes, io::Error>;
pub(super) type Response = http::Response<Body>;

/// Answers each request with `handle`, until the future is dropped or the listener fails.
pub(super) async fn serve<H, F>(listener: TcpListener, handle: H) -> io::Result<()>
where
    H: Fn(Parts, Bytes) -> F + Clone + Send + 'static,
    F: Future<Output = Response> + Send + 'static,
{
    loop {
        let socket = match listener.accept().await {
            Ok((socket, _)) => socket,
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => continue,
            Err(error) => return Err(error),
        };
        // Without this, a response is only slower.
        let _ = socket.set_nodelay(true);
        let handle = handle.clone();
        let service = service_fn(move |request| respond(request, handle.clone()));
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(socket), service));
    }
}

async fn respond<F: Future<Output = Response>>(
    request: http::Request<Incoming>,
    handle: impl Fn(Parts, Bytes) -> F,
) -> Result<Response, Infallible> {
    let (head, body) = request.into_parts();
    let Ok(body) = Limited::new(body, MAX_REQUEST_BYTES).collect().await else {
        return Ok(ServerReply::text(413, "The request is too large or incomplete.\n").into());
    };
    Ok(handle(head, body.to_bytes()).await)
}

/// A body that is sent chunk by chunk. An error in place of a chunk closes the connection.
pub(super) fn streamed(chunks: impl Stream<Item = io::Result<Vec<u8>>> + Send + 'static) -> Body {
    StreamBody::new(chunks.map_ok(|chunk| Frame::data(chunk.into()))).boxed_unsync()
}

impl From<ServerReply> for Response {
    fn from(reply: ServerReply) -> Self {
        let head = http::Response::builder().status(reply.status);
        let head = reply
            .headers
            .into_iter()
            .fold(head, |head, (name, value)| head.header(name, value));
        let body = Full::from(reply.body).map_err(|never| match never {});
        // Only text from the request, such as a redirect URI with a line break, can make a header invalid.
        head.body(body.boxed_unsync()).unwrap_or_else(|_| {
            let mut response = Self::default();
            *response.status_mut() = StatusCode::BAD_REQUEST;
            response
        })
    }
}
