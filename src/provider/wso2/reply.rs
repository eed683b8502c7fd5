//! Classifies the server's replies. Neither the HTTP status nor `flowStatus` is sufficient alone.

use serde_json::Value;
use url::Url;

use super::failure::FlowFailure;
use super::stage::FlowStage;
use crate::base::error::Result;
use crate::base::json::Lenient as _;
use crate::http::{Params, Reply};

pub(crate) enum ReplyKind {
    Stage(Box<FlowStage>),
    /// The authorization response: the query parameters that a browser would have been redirected with.
    Completed(Params),
    PushStatus {
        is_answered: bool,
    },
    Failed(FlowFailure),
}

impl ReplyKind {
    /// Classifies a response. `authn` is the default endpoint for a step that does not link to one.
    pub(crate) fn read(reply: &Reply, authn: &Url) -> Result<Self> {
        let answer = match reply.json() {
            Ok(body) => Self::of(body.expose(), authn),
            Err(_) => FlowFailure::in_non_json(reply).map(Self::Failed),
        };
        match answer {
            Some(Self::Failed(failure)) if !reply.is_transient() || failure.is_from_wso2() => {
                Ok(Self::Failed(failure))
            }
            Some(answer) if reply.is_success() => Ok(answer),
            _ => Err(reply.unexpected()),
        }
    }

    /// Classifies a JSON body. Returns `None` if the body is not a WSO2 reply.
    pub(crate) fn of(body: &Value, authn: &Url) -> Option<Self> {
        let status = body.str_at("flowStatus");
        if status == Some("SUCCESS_COMPLETED") || body.at("authData").is_object() {
            return Some(Self::completed(body.at("authData")));
        }
        if status.is_some() || body.at("nextStep").is_object() {
            let stage = FlowStage::read(body, authn);
            return Some(match status {
                Some("FAIL_COMPLETED") => Self::Failed(FlowFailure::of_stage(&stage)),
                _ => Self::Stage(Box::new(stage)),
            });
        }
        if let Some(failure) = FlowFailure::in_json(body) {
            return Some(Self::Failed(failure));
        }
        match body.str_at("status") {
            Some("PENDING") => Some(Self::PushStatus { is_answered: false }),
            Some("COMPLETED") => Some(Self::PushStatus { is_answered: true }),
            // Early builds sent the result with no envelope.
            _ => body.str_at("code").map(|_| Self::completed(body)),
        }
    }

    /// WSO2 reports success whenever it would have redirected a browser, even if the redirect has
    /// an error.
    fn completed(data: &Value) -> Self {
        if let Some(failure) = FlowFailure::in_auth_data(data) {
            return Self::Failed(failure);
        }
        let members = data.as_object().into_iter().flatten();
        let query = members.filter_map(|(name, value)| Some((name, value.as_str()?)));
        Self::Completed(query.collect())
    }
}
