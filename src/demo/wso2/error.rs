//! The errors that end a flow.

use std::borrow::Cow;

use serde_json::json;

use crate::demo::util::{hex, random_bytes};
use crate::demo::wire::ServerReply;

pub(crate) struct FlowError {
    status: u16,
    code: &'static str,
    message: &'static str,
    description: Cow<'static, str>,
}

#[rustfmt::skip]
impl FlowError {
    pub(crate) const INVALID_REQUEST: Self = Self::new(400, "ABA-60001", "Invalid authentication request.", "The request could not be read.");
    pub(crate) const DENIED: Self = Self::new(400, "ABA-60002", "Authentication failure.", "This account may not use the application.");
    pub(crate) const BAD_AUTHENTICATOR_ID: Self = Self::new(400, "ABA-60004", "Invalid authenticatorId.", "The id does not name an authenticator and a connection.");
    pub(crate) const UNSUPPORTED: Self = Self::new(501, "ABA-60006", "Authenticator not supported.", "SAMLSSOAuthenticator has no API support.");
    pub(crate) const NOT_ENABLED: Self = Self::new(400, "ABA-60007", "App native authentication is not enabled.", "The application does not allow it.");
    pub(crate) const TIMED_OUT: Self = Self::new(400, "ABA-60008", "Authentication flow time out.", "The flow took too long.");
    pub(crate) const UNKNOWN_FLOW: Self = Self::new(400, "ABA-60009", "Invalid flow identifier.", "No flow has this flowId.");
    pub(crate) const INVALID_LOGOUT: Self = Self::new(400, "ABA-60010", "Invalid logout request.", "The request names no session.");
    pub(crate) const INVALID_AUTHENTICATOR: Self = Self::new(400, "ABA-60012", "Invalid authenticator.", "The authenticator is not part of this step.");
    pub(crate) const TOO_MANY_ATTEMPTS: Self = Self::new(400, "ABA-60013", "Maximum retry attempts exceeded.", "Too many wrong codes were sent.");
    pub(crate) const TOO_MANY_RESENDS: Self = Self::new(400, "ABA-60014", "Maximum resend attempts exceeded.", "Too many codes were asked for.");
    pub(crate) const UNAUTHORIZED: Self = Self::new(401, "401", "Unauthorized", "Client authentication failed.");
}

impl FlowError {
    const fn new(
        status: u16,
        code: &'static str,
        message: &'static str,
        description: &'static str,
    ) -> Self {
        Self {
            status,
            code,
            message,
            description: Cow::Borrowed(description),
        }
    }

    pub(crate) fn with_description(self, description: impl Into<Cow<'static, str>>) -> Self {
        Self {
            description: description.into(),
            ..self
        }
    }
}

impl From<FlowError> for ServerReply {
    fn from(error: FlowError) -> Self {
        let body = json!({
            "code": error.code,
            "message": error.message,
            "description": error.description,
            "traceId": hex(&random_bytes::<8>()),
        });
        let reply = ServerReply::json(error.status, &body);
        match error.status {
            401 => reply.with_header("www-authenticate", "Basic realm=demo"),
            _ => reply,
        }
    }
}
