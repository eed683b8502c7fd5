//! What submitting a form does, and the request that it makes.

use url::Url;

use super::fastpass::{FastPass, Reason};
use super::passkey::Passkey;
use super::post::Post;
use crate::base::error::Result;
use crate::base::secret::SecretJson;
use crate::http::Request;
use crate::provider::{Page, sends_nothing};

#[derive(Clone)]
pub(crate) enum Action {
    Post(Post),
    /// Runs a WebAuthn ceremony, puts the result in the form's hidden fields, and posts the form.
    Passkey(Post, Passkey),
    /// Delivers the challenge to the local Okta Verify app, and polls Okta.
    FastPass(Post, FastPass),
    /// Cancels FastPass, giving "user cancelled" as the reason.
    LeaveFastPass(Post),
    /// Hands the step to a browser.
    Browse(Url),
    /// Requests one of Okta's web pages directly, without a browser.
    Visit(Url),
    /// Shows another view of the same response, with no request.
    Show(Box<Page<Self>>),
}

impl Action {
    pub(crate) fn request(&self, body: SecretJson) -> Result<Request> {
        match self {
            Self::Post(post) | Self::Passkey(post, _) | Self::FastPass(post, _) => {
                post.request(body)
            }
            Self::LeaveFastPass(post) => post.request(Reason::Cancelled.add_to(body)),
            Self::Browse(url) | Self::Visit(url) => Ok(Request::get(url.clone())),
            Self::Show(_) => Err(sends_nothing()),
        }
    }
}
