//! Fault injection, so that tests can check how the client handles network and server failures.

use std::io;
use std::str::FromStr;
use std::time::Duration;

use axum::body::Body;
use axum::response::Response;
use futures_util::{StreamExt, stream};
use serde_json::json;

use super::util::now;
use super::wire::Reply;

/// A failure of the Nth request from now, written `KIND@N`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fault {
    kind: Kind,
    countdown: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    Drop,
    Stall,
    Cut,
    RateLimit,
    ServerError,
    Html,
}

impl FromStr for Fault {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const USAGE: &str = "expected drop, stall, cut, 429, 500 or html, then @N with N from 1";
        let (kind, count) = text.trim().split_once('@').ok_or(USAGE)?;
        let kind = match kind {
            "drop" => Kind::Drop,
            "stall" => Kind::Stall,
            "cut" => Kind::Cut,
            "429" => Kind::RateLimit,
            "500" => Kind::ServerError,
            "html" => Kind::Html,
            _ => return Err(USAGE),
        };
        let countdown = count.parse().ok().filter(|count| *count > 0).ok_or(USAGE)?;
        Ok(Self { kind, countdown })
    }
}

/// Counts one request against the armed faults, and returns the fault that applies to it, if any.
pub(super) fn due(armed: &mut Vec<Fault>) -> Option<Kind> {
    let due = armed
        .iter()
        .find(|fault| fault.countdown == 1)
        .map(|fault| fault.kind);
    armed.retain_mut(|fault| {
        fault.countdown -= 1;
        fault.countdown > 0
    });
    due
}

impl Kind {
    /// Produces the failure. Only `Cut` calls `act` to process the request first: it simulates a server whose
    /// state has changed without the client receiving the response.
    pub(super) async fn strike(self, act: impl FnOnce() -> Reply) -> Response {
        match self {
            Self::Stall => std::future::pending().await,
            // A body that fails immediately closes the connection before the headers are flushed.
            Self::Drop => Response::new(Body::from_stream(stream::iter([hang_up()]))),
            Self::Cut => cut(act()),
            Self::RateLimit => Reply::json(
                429,
                &json!({"error": "too_many_requests", "error_description": "Too many requests."}),
            )
            .with_header("retry-after", "1")
            .with_header("x-rate-limit-reset", (now() + 1).to_string())
            .into(),
            Self::ServerError => Reply::json(
                500,
                &json!({"error": "server_error", "error_description": "Something went wrong."}),
            )
            .into(),
            Self::Html => Reply::new(
                200,
                "text/html",
                "<!doctype html><title>Guest network</title><h1>Accept the terms to go online</h1>",
            )
            .into(),
        }
    }
}

fn cut(mut reply: Reply) -> Response {
    let mut half = std::mem::take(&mut reply.body).into_bytes();
    let promised = half.len().max(1);
    half.truncate(promised / 2);
    let rest = async {
        // Lets the first half reach the socket.
        tokio::time::sleep(Duration::from_millis(10)).await;
        hang_up()
    };
    let body = Body::from_stream(stream::iter([Ok(half)]).chain(stream::once(rest)));
    Response::from(reply.with_header("content-length", promised.to_string())).map(|_| body)
}

fn hang_up() -> io::Result<Vec<u8>> {
    Err(io::ErrorKind::ConnectionAborted.into())
}
