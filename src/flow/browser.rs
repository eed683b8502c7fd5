//! Hands a login step to a browser and receives the callback.
//!
//! The callback arrives at a loopback listener, or the user pastes its URL, which also works when the
//! browser is on another computer. A URL that contains a login handle is never passed as a process
//! argument. The browser opens a relay page on the listener instead.

use std::pin::pin;

use url::Url;

use super::launcher::is_remote;
use super::poll_schedule::DEFAULT_WAIT;
use super::{BrowserRequest, Intent, ScreenChange, Ui};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::base::text::strip_quotes;
use crate::form::{
    Draft, Field, FieldId, Form, Kind, Message, Path, Purpose, Screen, ScreenCause, Wait,
};
use crate::http::{self, Params};
use crate::oauth::Client;

/// Runs a browser step. Returns the callback URL, or `None` if the user went back.
pub(crate) async fn visit(
    ui: &mut dyn Ui,
    client: &Client,
    request: BrowserRequest,
    change: ScreenChange,
    launch: impl Fn(&Url) -> bool,
) -> Result<Option<Url>> {
    http::check_link(&request.url)?;
    let redirect = &client.redirect;
    // If the browser could not reach the listener anyway, or the login is half done, fall back to pasting.
    let may_only_paste =
        ui.is_attended() && (is_remote() || !redirect.is_loopback() || request.holds_handle);
    let (listener, warning) = match redirect.listen() {
        Ok(listener) => (Some(listener), None),
        Err(error) if may_only_paste => (None, Some(Message::warning(error.message().to_text()))),
        Err(error) => return Err(error),
    };
    let relay = listener.as_ref().filter(|_| request.holds_handle);
    let relay = relay.map(|listener| listener.relay(request.url.clone(), request.form.clone()));
    let relay = relay.transpose()?;
    // A POST cannot be expressed as a link, so a form can only be sent through the relay.
    let link = match (&request.form, &relay) {
        (None, _) => &request.url,
        (Some(_), Some(relay)) if !is_remote() => relay,
        (Some(_), _) => return Err(Error::other(phrase!("error-needs-local-browser"))),
    };
    let is_launched = match &relay {
        Some(relay) => launch(relay),
        None => !request.holds_handle && launch(&request.url),
    };
    let (mut screen, paste) = screen(link, is_launched, client.offers_device_login());
    screen.messages.extend(warning);

    let is_result = |url: &Url| redirect.matches(url) && request.is_answered_by(url);
    let is_ours = |url: &Url| redirect.matches(url) && request.owns(url);
    let mut callback = pin!(tokio::time::timeout(DEFAULT_WAIT, async {
        match &listener {
            Some(listener) => listener.callback(is_ours).await,
            None => std::future::pending().await,
        }
    }));
    let mut draft = Draft::new(screen.clone())?;
    ui.show(&mut draft, change)?;
    loop {
        let intent = tokio::select! {
            intent = ui.answer(&mut draft) => intent?,
            callback = &mut callback => {
                let silent = |_| Error::other(phrase!("error-browser-silent")).hint(phrase!("hint-device"));
                return callback.map(Some).map_err(silent);
            }
        };
        if intent == Intent::Back {
            return Ok(None);
        }
        if let Some(url) = candidate_urls(draft.answer(paste).text()).find(is_result) {
            return Ok(Some(url));
        }
        screen.messages = vec![Message::error(t!(
            "problem-not-callback",
            uri = redirect.uri()
        ))];
        draft.advance(screen.clone(), ScreenCause::Submit(paste.form))?;
        ui.show(&mut draft, ScreenChange::Again)?;
    }
}

/// Waits for a browser on this computer to open the emailed link that has this `state`.
pub(crate) async fn opened_link(client: Option<&Client>, state: Option<Secret>) -> Url {
    let awaited = client.map(|client| &client.redirect).zip(state);
    // The link can also be pasted, so a port that is in use is not an error.
    match awaited.and_then(|(redirect, state)| Some((redirect, state, redirect.listen().ok()?))) {
        Some((redirect, state, listener)) => {
            let is_link =
                |url: &Url| redirect.matches(url) && Params::of(url).get("state") == Some(&state);
            listener.callback(is_link).await
        }
        None => std::future::pending().await,
    }
}

/// The URLs that pasted text may stand for. Some address bars leave the scheme out of a copied URL.
fn candidate_urls(pasted: &str) -> impl Iterator<Item = Url> {
    let pasted = strip_quotes(pasted);
    let schemes = ["", "http://", "https://"].into_iter();
    schemes.filter_map(move |scheme| Url::parse(&format!("{scheme}{pasted}")).ok())
}

fn screen(url: &Url, is_launched: bool, has_device_login: bool) -> (Screen, FieldId) {
    let instruction = if is_launched {
        t!("browser-opened")
    } else {
        t!("browser-open")
    };
    let mut form = Form::new("browser", Purpose::Main)
        .with(Field::text(instruction))
        .with(Field::link(url.as_str()));
    // The URL contains an authorization code, so the field is masked.
    let paste = Field::new(
        Path::key("callback"),
        t!("browser-paste"),
        Kind::Password { meter: false },
    );
    let field = form.push(paste.help(t!("browser-paste-help")));
    form.push(Field::submit(t!("continue")));
    if has_device_login && !is_launched {
        form.push(Field::text(t!("browser-or-device")));
    }
    let mut screen = Screen::new(t!("title-browser"));
    let form = screen.push(form);
    screen.wait = Some(Wait::new(t!("waiting-browser")).limit(DEFAULT_WAIT));
    (screen, FieldId { form, field })
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::cell::RefCell;

    use tokio::net::TcpSocket;

    use super::*;
    use crate::flow::test_support::{FakeUser, client};

    #[tokio::test(start_paused = true)]
    async fn the_launch_url_has_no_handle_and_a_timeout_frees_the_port() {
        // On Linux this reserves the port, and lets one socket at a time listen on it.
        let held = TcpSocket::new_v4().unwrap();
        held.set_reuseaddr(true).unwrap();
        held.bind("127.0.0.1:0".parse().unwrap()).unwrap();
        let origin = format!("http://{}", held.local_addr().unwrap());
        let client = client(&origin, &format!("{origin}/callback"));

        let launched = RefCell::new(String::new());
        let launch = |url: &Url| {
            assert!(client.redirect.listen().is_err());
            launched.replace(url.to_string());
            true
        };
        let request = BrowserRequest::hand_off(format!("{origin}/?handle=1").parse().unwrap());
        let outcome = visit(
            &mut FakeUser::new(&[]),
            &client,
            request,
            ScreenChange::First,
            launch,
        )
        .await;
        assert!(
            outcome
                .unwrap_err()
                .to_string()
                .contains("did not come back")
        );
        let launched = launched.take();
        assert!(launched.starts_with(&origin) && !launched.contains("handle"));
        assert!(client.redirect.listen().is_ok());
    }
}
