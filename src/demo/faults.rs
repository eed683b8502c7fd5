//! Fault injection, so that tests can check how the client handles network and server failures.

use std::io;
use std::str::FromStr;
use std::time::Duration;

use futures_util::{StreamExt, stream};
use serde_json::json;

use super::transport::{Response, streamed};
use super::util::now;
use super::wire::ServerReply;

/// A failure of the Nth request from now, written `KIND@N`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InjectedFault {
    kind: FaultKind,
    countdown: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum FaultKind {
    Drop,
    Stall,
    Cut,
    RateLimit,
    ServerError,
    Html,
}

impl FromStr for InjectedFault {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const USAGE: &str = "expected drop, stall, cut, 429, 500 or html, then @N with N from 1";
        let (kind, count) = text.trim().split_once('@').ok_or(USAGE)?;
        let kind = match kind {
            "drop" => FaultKind::Drop,
            "stall" => FaultKind::Stall,
            "cut" => FaultKind::Cut,
            "429" => FaultKind::RateLimit,
            "500" => FaultKind::ServerError,
            "html" => FaultKind::Html,
            _ => return Err(USAGE),
        };
        let countdown = count.parse().ok().filter(|count| *count > 0).ok_or(USAGE)?;
        Ok(Self { kind, countdown })
    }
}

/// Counts one request against the armed faults, and returns the fault that applies to it, if any.
pub(super) fn count_request(armed: &mut Vec<InjectedFault>) -> Option<FaultKind> {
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

impl FaultKind {
    /// Produces the failure. Only `Cut` calls `act` to process the request first: it simulates a server whose
    /// state has changed without the client receiving the response.
    pub(super) async fn inject(self, act: impl FnOnce() -> ServerReply) -> Response {
        match self {
            Self::Stall => std::future::pending().await,
            // A body that fails immediately closes the connection before the headers are flushed.
            Self::Drop => Response::new(streamed(stream::iter([hang_up()]))),
            Self::Cut => cut(act()),
            Self::RateLimit => ServerReply::json(
                429,
                &json!({"error": "too_many_requests", "error_description": "Too many requests."}),
            )
            .with_header("retry-after", "1")
            .with_header("x-rate-limit-reset", (now() + 1).to_string())
            .into(),
            Self::ServerError => ServerReply::json(
                500,
                &json!({"error": "server_error", "error_description": "Something went wrong."}),
            )
            .into(),
            Self::Html => ServerReply::new(
                200,
                "text/html",
                "<!doctype html><title>Guest network</title><h1>Accept the terms to go online</h1>",
            )
            .into(),
        }
    }
}

fn cut(mut reply: ServerReply) -> Response {
    let mut half = std::mem::take(&mut reply.body).into_bytes();
    let promised = half.len().max(1);
    half.truncate(promised / 2);
    let rest = async {
        // Lets the first half reach the socket.
        tokio::time::sleep(Duration::from_millis(10)).await;
        hang_up()
    };
    let body = streamed(stream::iter([Ok(half)]).chain(stream::once(rest)));
    Response::from(reply.with_header("content-length", promised.to_string())).map(|_| body)
}

fn hang_up() -> io::Result<Vec<u8>> {
    Err(io::ErrorKind::ConnectionAborted.into())
}
