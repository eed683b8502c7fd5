//! Decides which origins may receive answers.
//!
//! A login can redirect to any server, but a form from a new origin is shown only after the user
//! trusts that origin. Configured answers, such as a stored password, follow a stricter rule: they
//! are filled in only for the tenant's origin and the origins in `answer_origins`.

use url::{Origin, Url};

use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::flow::Context;
use crate::form::{ButtonAction, ButtonStyle, Field, Form, Message, Purpose, Screen};
use crate::http;

/// The index of the "Always trust" form on the confirmation screen.
const ALWAYS: usize = 1;

/// The origins that the user has trusted during this login.
#[derive(Default)]
pub(crate) struct TrustedOrigins {
    agreed: Vec<Origin>,
}

impl TrustedOrigins {
    pub(crate) fn allows(&self, context: &Context, url: &Url) -> bool {
        context.http.is_trusted(url) || self.agreed.contains(&url.origin())
    }

    /// Trusts the origin, and saves it if the user chose "Always trust". A failure to save is
    /// returned as a warning and does not stop the login.
    pub(crate) fn agree(&mut self, context: &Context, url: &Url, form: usize) -> Option<Message> {
        self.agreed.push(url.origin());
        let save = context.save_origin.as_ref().filter(|_| form == ALWAYS)?;
        save(&url.origin().ascii_serialization())
            .err()
            .map(|error| Message::warning(error.message().to_text()))
    }
}

/// The screen that asks whether to trust an origin. Returns an error if the login is not interactive.
pub(crate) fn question(context: &Context, url: &Url) -> Result<Screen> {
    let (origin, tenant) = (url.origin().ascii_serialization(), http::host(&context.url));
    if !context.is_attended {
        return Err(
            Error::needs_input(phrase!("error-new-origin", origin = &origin))
                .hint(phrase!("hint-new-origin", origin = &origin)),
        );
    }
    let once = Form::new("trust-once", Purpose::Main)
        .with(Field::text(t!(
            "new-origin",
            origin = &origin,
            tenant = tenant
        )))
        .with(Field::submit(t!("trust-once")));
    let mut screen = Screen::new(t!("title-new-origin", host = http::host(url))).with(once);
    if context.save_origin.is_some() {
        screen.push(
            Form::new("trust-always", Purpose::Other).with(Field::submit(t!("trust-always"))),
        );
    }
    let cancel = Field::button(t!("page-cancel"), ButtonStyle::Button, ButtonAction::Close);
    screen.origin = Some(http::host(url).into());
    Ok(screen.with(Form::new("cancel", Purpose::Other).with(cancel)))
}

/// Sets the origin that the screen displays, and marks the screen as third-party if configured
/// answers must not be used on it.
///
/// Both the page's origin and the form's target are checked, because a third-party page could
/// direct a password into any field of a trusted server.
pub(crate) fn label(context: &Context, screen: &mut Screen, page: &Url, recipient: &Url) {
    screen.is_third_party = !(may_get_configured_answers(context, page)
        && may_get_configured_answers(context, recipient));
    let is_named = screen.is_third_party || recipient.origin() != context.url.origin();
    screen.origin = is_named.then(|| http::host(recipient).into());
}

/// Checks a 307 or 308 redirect, which would resend the answers, possibly to a different origin
/// from the one that the screen displayed.
pub(crate) fn check_forward(context: &Context, from: &Url, to: &Url) -> Result<()> {
    if from.origin() == to.origin() || may_get_configured_answers(context, to) {
        return Ok(());
    }
    let origin = to.origin().ascii_serialization();
    Err(Error::other(phrase!("error-other-origin", origin = origin))
        .hint(phrase!("hint-forwarded")))
}

fn may_get_configured_answers(context: &Context, url: &Url) -> bool {
    url.origin() == context.url.origin() || context.answer_origins.contains(&url.origin())
}
