//! A screen paired with the provider's action for each of its forms.

use std::time::Duration;

use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::text::Text;
use crate::form::{Form, Screen, Submission, Wait};
use crate::http::Request;
use crate::http::ServerUrl;

/// A screen and its actions. `A` is the provider's type for what submitting a form does.
#[derive(Clone, Debug)]
pub(crate) struct Page<A> {
    pub screen: Screen,
    actions: Vec<(usize, A)>,
}

impl<A> Page<A> {
    pub(crate) fn new(screen: Screen) -> Self {
        Self {
            screen,
            actions: Vec::new(),
        }
    }

    /// A page that automatically submits a form containing no user input. It is a separate screen so
    /// that a retry does not repeat an earlier request.
    pub(crate) fn automatic(label: Text, form: Form, action: A) -> Self {
        let mut page = Self::new(Screen::new(t!("sign-in")));
        let form = page.push(form, action);
        page.screen.wait = Some(Wait::polling(label, form, Duration::ZERO));
        page
    }

    /// Like [`Self::automatic`], for a form that contains an answer. It is sent again only if the user
    /// asks.
    pub(crate) fn automatic_once(form: Form, action: A) -> Self {
        let mut page = Self::new(Screen::new(t!("sign-in")));
        let form = page.push(form, action);
        page.screen.wait = Some(Wait::sending(t!("waiting-server"), form));
        page
    }

    /// Adds a form with its action, and returns its index. For a form with no action, use
    /// `screen.push`.
    pub(crate) fn push(&mut self, form: Form, action: A) -> usize {
        let position = self.screen.push(form);
        self.actions.push((position, action));
        position
    }

    pub(crate) fn action(&self, submission: &Submission) -> Result<&A> {
        self.action_of(submission.form).ok_or_else(no_request_error)
    }

    pub(crate) fn action_of(&self, form: usize) -> Option<&A> {
        let mut actions = self.actions.iter();
        actions.find_map(|(position, action)| (*position == form).then_some(action))
    }
}

impl<A> Default for Page<A> {
    fn default() -> Self {
        Self::new(Screen::default())
    }
}

/// A saved reply, drawn offline.
pub(crate) struct Preview {
    pub screen: Screen,
    /// The server's host, if the reply contains it.
    pub host: Option<String>,
    /// The request that a form of the screen would make.
    pub request: Box<dyn Fn(Submission) -> Result<Request>>,
}

impl Preview {
    /// A placeholder for the tenant's URL, for a reply that does not contain it.
    pub(crate) fn unknown_server() -> Result<ServerUrl> {
        ServerUrl::parse("https://tenant.invalid").map_err(Error::other)
    }

    /// The error for JSON with none of the members that mark this provider's replies.
    pub(crate) fn wrong_provider(provider: &str, members: &str) -> Error {
        Error::other(format!(
            "This is not {provider} reply: it has no {members}."
        ))
        .hint("Check `--provider`.")
    }
}

/// The error for submitting a form that has no request.
pub(crate) fn no_request_error() -> Error {
    Error::usage(phrase!("error-form-sends-nothing"))
}
