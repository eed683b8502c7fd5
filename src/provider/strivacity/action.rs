//! What each form does when it is submitted, and how its answers become an HTTP request.

use serde_json::{Value, json};
use url::Url;

use crate::base::error::Result;
use crate::base::secret::SecretJson;
use crate::form::Path;
use crate::http::Request;
use crate::http::ServerUrl;
use crate::passkey::Ceremony;

/// The body key that records which WebAuthn button was pressed, in a form with several buttons. It
/// is removed before the body is sent.
pub(crate) const PRESSED: &str = "webauthn";

#[derive(Clone)]
pub(crate) enum FormAction {
    /// Asks for the current step.
    Init,
    Post(FormPost),
    Finalize(Url),
}

#[derive(Clone)]
pub(crate) struct FormPost {
    pub form: String,
    pub keys: Vec<WebAuthnButton>,
}

/// A button that runs a WebAuthn ceremony, and then posts its form with the result.
#[derive(Clone)]
pub(crate) struct WebAuthnButton {
    pub id: String,
    /// Malformed options are reported only if the user presses this button.
    pub ceremony: Result<Ceremony>,
    /// Whether this is the form's only submit button.
    pub is_alone: bool,
}

impl FormAction {
    /// The request, without the session's headers.
    pub(crate) fn request(&self, server: &ServerUrl, mut body: SecretJson) -> Request {
        match self {
            Self::Init => Request::json(server.at_origin("/flow/api/v1/init"), json!({})),
            Self::Post(post) => {
                post.take_pressed(&mut body);
                // The id is not percent-encoded, because its slashes are part of the path.
                let path = format!("/flow/api/v1/form/{}", post.form);
                Request::json(server.at_origin(&path), body)
            }
            Self::Finalize(url) => Request::get(url.clone()).header("accept", "*/*"),
        }
    }
}

impl FormPost {
    /// Returns the WebAuthn button that was pressed, if any, and removes the [`PRESSED`] marker
    /// from the body.
    pub(crate) fn take_pressed(&self, body: &mut SecretJson) -> Option<&WebAuthnButton> {
        let members = body.expose_mut().as_object_mut()?;
        let mark = members.get(PRESSED).and_then(Value::as_str);
        let is_pressed = |key: &&WebAuthnButton| key.is_alone || Some(key.id.as_str()) == mark;
        let pressed = self.keys.iter().find(is_pressed)?;
        if !pressed.is_alone {
            members.shift_remove(PRESSED);
        }
        Some(pressed)
    }
}

impl WebAuthnButton {
    /// Where the credential goes in the body.
    pub(crate) fn path(&self) -> Path {
        Path::dotted(&self.id)
    }
}
