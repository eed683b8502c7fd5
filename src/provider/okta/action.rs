//! What submitting a form does, and the request that it makes.

use url::Url;

use super::fastpass::{CancelReason, FastPass};
use super::passkey::PasskeyForm;
use super::post::IdxPost;
use crate::base::error::Result;
use crate::base::secret::SecretJson;
use crate::http::Request;
use crate::provider::{Page, no_request_error};

#[derive(Clone)]
pub(crate) enum IdxAction {
    Post(IdxPost),
    /// Runs a WebAuthn ceremony, puts the result in the form's hidden fields, and posts the form.
    Passkey(IdxPost, PasskeyForm),
    /// Delivers the challenge to the local Okta Verify app, and polls Okta.
    FastPass(IdxPost, FastPass),
    /// Cancels FastPass, giving "user cancelled" as the reason.
    LeaveFastPass(IdxPost),
    /// Hands the step to a browser.
    Browse(Url),
    /// Requests one of Okta's web pages directly, without a browser.
    Visit(Url),
    /// Shows another view of the same response, with no request.
    Show(Box<Page<Self>>),
}

impl IdxAction {
    pub(crate) fn request(&self, body: SecretJson) -> Result<Request> {
        match self {
            Self::Post(post) | Self::Passkey(post, _) | Self::FastPass(post, _) => {
                post.request(body)
            }
            Self::LeaveFastPass(post) => post.request(CancelReason::Cancelled.add_to(body)),
            Self::Browse(url) | Self::Visit(url) => Ok(Request::get(url.clone())),
            Self::Show(_) => Err(no_request_error()),
        }
    }
}
