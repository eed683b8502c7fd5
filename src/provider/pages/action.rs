//! Builds the request for a button or link, following the HTML standard's form submission rules.

use encoding_rs::Encoding;
use url::Url;

use crate::base::error::Result;
use crate::base::secret::Secret;
use crate::form::Submission;
use crate::http::{Params, Request};
use crate::provider::page::no_request_error;

pub(crate) type Entries = Vec<(String, Secret)>;

/// The URL, method and encoding with which a form is submitted.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FormTarget {
    pub url: Url,
    pub is_post: bool,
    pub encoding: &'static Encoding,
    /// Values that the button sets, in place of any entries with the same names.
    pub sets: Entries,
}

impl FormTarget {
    pub(crate) fn request(&self, entries: &[(String, Secret)]) -> Request {
        let set = |name: &str| self.sets.iter().find(|(known, _)| known == name);
        let kept = entries.iter().map(|entry| set(&entry.0).unwrap_or(entry));
        let added =
            (self.sets.iter()).filter(|(name, _)| entries.iter().all(|entry| entry.0 != *name));
        let params: Params = (kept.chain(added))
            .map(|(name, value)| {
                (
                    name,
                    value.expose().replace("\r\n", "\n").replace('\n', "\r\n"),
                )
            })
            .collect();
        if self.is_post {
            return Request::form(self.url.clone(), params).encoded_as(self.encoding);
        }
        let mut url = self.url.clone();
        url.set_query(Some(&params.encode(self.encoding)));
        Request::get(url)
    }
}

/// What submitting one of a screen's forms does.
#[derive(Clone)]
pub(crate) enum FormAction {
    /// Sends the answers to the pressed button's target. Each target is paired with the button's
    /// field index.
    Submit(Vec<(usize, FormTarget)>),
    /// Sends a fixed request with no answers: a link, or a form with nothing to fill in.
    Send(Box<Request>),
    /// Sends the request chosen from a menu. The menu's values are indexes into this list, such as `#0`.
    Choose(Vec<Request>),
}

impl FormAction {
    pub(crate) fn request(&self, submission: &Submission) -> Result<Request> {
        let request = match self {
            Self::Submit(buttons) => (buttons.iter())
                .find(|(button, _)| Some(*button) == submission.button)
                .map(|(_, target)| target.request(&submission.entries)),
            Self::Send(request) => Some(Request::clone(request)),
            Self::Choose(requests) => (submission.entries.first())
                .and_then(|(_, position)| position.expose().strip_prefix('#')?.parse().ok())
                .and_then(|position: usize| requests.get(position).cloned()),
        };
        request.ok_or_else(no_request_error)
    }
}
