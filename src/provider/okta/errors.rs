//! Errors for replies that are not IDX responses, each with a hint: the setting to change or the time
//! to wait.

use std::time::Duration;

use jiff::Timestamp;

use super::{hosted, response};
use crate::base::error::Error;
use crate::base::i18n::{Phrase, phrase};
use crate::http::Reply;
use crate::oauth::OAuthError;

/// The org does not have the feature that the request needs.
const FEATURE_MISSING: &str = "E0000015";
const RATE_LIMITED: &str = "E0000047";
/// A rate limit reset further away than this is ignored as a clock error.
const MAX_RESET_SECONDS: u64 = 3600;

/// The error for an API reply that is not an IDX response.
pub(crate) fn from_api(reply: &Reply) -> Error {
    let body = reply.json().ok();
    let Some(reason) = body.and_then(|body| response::api_error(body.expose())) else {
        return reply.unexpected();
    };
    let is_unlicensed = reason.contains(FEATURE_MISSING);
    let reason = format!("{reason} [HTTP {}]", reply.status);
    let message = phrase!("error-refused", reason = reason);
    match reply.status {
        407 => reply.unexpected(),
        _ if reply.is_transient() => Error::network(message).hint(when_to_retry(reply)),
        _ if is_unlicensed && is_from_custom_server(reply) => {
            Error::refused(message).hint(phrase!("okta-hint-api-access-management"))
        }
        _ if is_unlicensed => Error::refused(message).hint(phrase!("okta-hint-identity-engine")),
        404 => Error::other(message).hint(phrase!("hint-check-url")),
        _ => with_setting_hint(Error::refused(message).hint(phrase!("hint-ask-admin"))),
    }
}

/// The error for a failed `interact` request.
pub(crate) fn from_interact(reply: &Reply) -> Error {
    let code = OAuthError::in_reply(reply).map(|refusal| refusal.code);
    match code.as_deref() {
        Some("unauthorized_client" | "access_denied") => {
            OAuthError::or_unexpected(reply).hint(phrase!("okta-hint-grant-off"))
        }
        Some("invalid_client" | "invalid_scope" | "invalid_request") => {
            OAuthError::or_unexpected(reply)
        }
        _ => from_api(reply),
    }
}

/// The error for a failed request for one of Okta's web pages.
pub(crate) fn from_page(reply: &Reply) -> Error {
    if let Some(refusal) = OAuthError::in_reply(reply) {
        return with_setting_hint(refusal.into());
    }
    let Some(reason) = hosted::explanation(reply).filter(|_| !reply.is_transient()) else {
        return from_api(reply);
    };
    // For an invalid client or redirect URI, Okta shows an error page instead of redirecting.
    let is_about_client = reply.status == 400 && reply.url.path().ends_with("/authorize");
    Error::refused(phrase!("error-refused", reason = reason)).hint(if is_about_client {
        phrase!("okta-hint-check-client")
    } else {
        phrase!("hint-ask-admin")
    })
}

/// Replaces an error's hint with one that names the responsible Okta setting, if the message reveals
/// it.
pub(crate) fn with_setting_hint(error: Error) -> Error {
    match setting_hint(&error.to_string()) {
        Some(setting) => error.hint(setting),
        None => error,
    }
}

/// The hint for an error when only the reply's body is available, as in `render`.
pub(crate) fn hint_for(reason: &str) -> Phrase {
    match setting_hint(reason) {
        Some(setting) => setting,
        None if reason.contains("unauthorized_client") => phrase!("okta-hint-grant-off"),
        None if reason.contains(RATE_LIMITED) => phrase!("hint-wait"),
        None => phrase!("hint-ask-admin"),
    }
}

/// A hint that names the Okta setting behind a message key or an OAuth error. Okta translates neither.
pub(crate) fn setting_hint(error: &str) -> Option<Phrase> {
    let says = |words| error.contains(words);
    if says("no_matching_policy") || says("Policy evaluation failed") {
        Some(phrase!("okta-hint-access-policy"))
    } else if says("user_not_assigned") || says("not assigned to the client") {
        Some(phrase!("okta-hint-assignments"))
    } else {
        None
    }
}

pub(crate) fn when_to_retry(reply: &Reply) -> Phrase {
    match rate_limit_reset(reply) {
        Some(left) => phrase!("okta-hint-retry-in", n = left.as_secs()),
        None => phrase!("hint-wait"),
    }
}

/// For a 429 reply, the time until the rate limit resets.
pub(crate) fn rate_limit_reset(reply: &Reply) -> Option<Duration> {
    let until_reset = || {
        // The header is a Unix time by the server's clock, not a delay.
        let reset: i64 = reply.header("x-rate-limit-reset")?.parse().ok()?;
        let now = Timestamp::now().checked_add(reply.clock_offset().unwrap_or_default());
        u64::try_from(reset.checked_sub(now.ok()?.as_second())?).ok()
    };
    let retry_after = || reply.header("retry-after")?.parse().ok();
    let seconds = until_reset().or_else(retry_after)?;
    (reply.status == 429 && seconds <= MAX_RESET_SECONDS)
        .then(|| Duration::from_secs(seconds.max(1)))
}

fn is_from_custom_server(reply: &Reply) -> bool {
    let path = reply.url.path();
    path.starts_with("/oauth2/") && !path.starts_with("/oauth2/v1/")
}
