//! Detects relays: pages that only forward the browser, such as a SAML POST, an OAuth `form_post`
//! response or a meta refresh.
//!
//! A consent form also has only hidden fields, so a form is submitted automatically only when there
//! is clear evidence that it is a relay.

use super::buttons::SubmitButton;
use super::content::{self, Item};
use super::document::HtmlDocument;
use super::element::Element as _;
use super::site::Navigation;
use super::vocabulary::{Words, is_listed};
use crate::base::html;
use crate::base::i18n::t;
use crate::http::{Reply, Request};

const PROTOCOL_FIELDS: &str = "SAMLResponse SAMLRequest SAMLart wresult";
/// A longer refresh delay means a page that the user should read, or a session timeout.
const MAX_REFRESH_SECONDS: f32 = 5.0;

/// The request that a browser would send immediately, if this response is a relay page.
pub(crate) fn relay_in(reply: &Reply) -> Option<Navigation> {
    let (text, encoding) = html::decode(reply.bytes(), reply.charset());
    let html = html::parse(&text).ok()?;
    let document = HtmlDocument::new(&html, &reply.url, encoding).ok()?;
    relay(&document, &content::items(&document))
        .as_ref()
        .map(Navigation::from)
}

pub(crate) fn relay<'a>(document: &HtmlDocument<'a>, items: &[Item<'a>]) -> Option<Request> {
    // A `SAMLResponse` means that the login is complete, so ignore other clickable elements in the
    // layout, such as Keycloak's "Restart login".
    let has_response =
        (document.hidden_entries(0, None).iter()).any(|(name, _)| name == "SAMLResponse");
    let is_in_form =
        |button: &SubmitButton<'a>| button.element.is_none_or(|it| document.owner(it).is_some());
    let mut buttons = Vec::new();
    for item in items {
        match item {
            Item::Input(control, _) if document.owner(*control).is_some() => return None,
            Item::Scripted | Item::Tile { .. } if !has_response => return None,
            Item::Button(button) if !has_response || is_in_form(button) => buttons.push(button),
            _ => {}
        }
    }
    match document.forms.len() {
        0 => refresh(document),
        1 => self_submitting(document, &buttons),
        _ => None,
    }
}

fn self_submitting<'a>(
    document: &HtmlDocument<'a>,
    buttons: &[&SubmitButton<'a>],
) -> Option<Request> {
    let entries = document.hidden_entries(0, None);
    let has = |names| entries.iter().any(|(name, _)| is_listed(name, names));
    let is_protocol = has(PROTOCOL_FIELDS)
        || (has("state")
            && has("code error")
            && buttons.iter().all(|button| button.is_in_noscript()));
    let submits = |script: &str| script.contains(".submit()");
    let submits_on_load = document
        .named("body")
        .filter_map(|body| body.attr("onload"))
        .any(submits);
    let has_submit_script = document
        .named("script")
        .flat_map(|script| script.text())
        .any(submits);
    let is_neutral = |button: &SubmitButton<'_>| {
        button.label == t!("continue") || Words::of([button.label.as_str()]).has("continue submit")
    };
    let is_relay = match buttons {
        _ if buttons.iter().any(|button| button.is_refusal) => false,
        [] => is_protocol || submits_on_load || has_submit_script,
        [button] if button.is_in_noscript() => true,
        _ => {
            is_protocol
                && buttons
                    .iter()
                    .all(|button| button.is_in_noscript() || is_neutral(button))
        }
    };
    let target = document.target(0, None).filter(|_| is_relay)?;
    Some(target.request(&entries))
}

/// The target of a meta refresh. A refresh inside `<noscript>` is ignored, because it leads to a
/// "JavaScript is disabled" page.
fn refresh(document: &HtmlDocument<'_>) -> Option<Request> {
    let meta = (document.named("meta"))
        .filter(|meta| meta.parents().all(|parent| parent.tag() != "noscript"))
        .find(|meta| meta.has_word("http-equiv", "refresh"))?;
    let (delay, address) = meta.attr("content")?.split_once([';', ','])?;
    let address = match address.split_once('=') {
        Some((name, value)) if name.trim().eq_ignore_ascii_case("url") => value,
        _ => address,
    };
    let url = document.resolve(address.trim().trim_matches(['\'', '"']))?;
    (delay.trim().parse::<f32>().ok()? <= MAX_REFRESH_SECONDS).then(|| Request::get(url))
}
