//! Classifies one HTML page as an automatic relay, a login step to show, or a page that a terminal
//! cannot use, such as one that needs JavaScript, a CAPTCHA or a file upload.

use encoding_rs::Encoding;
use scraper::ElementRef;
use url::Url;

use super::action::FormAction;
use super::content::{self, Item};
use super::document::HtmlDocument;
use super::element::{Element as _, control_type, is_hidden, is_input_control};
use super::relay::relay;
use super::screen::{self, FormPage};
use super::vocabulary::Words;
use crate::base::error::{Error, Result};
use crate::base::html;
use crate::base::i18n::{Phrase, phrase, t};
use crate::base::text::Text;
use crate::form::{Form, Message, Method, Purpose, Screen};
use crate::http::{self, Request};
use crate::provider::page::{Page, Preview};

pub(crate) enum PageKind {
    Relay(Box<Request>),
    Step(Box<FormPage>),
    /// The login cannot continue from this page. The error says why, and may quote the page.
    Unusable(Error),
}

pub(crate) fn read(text: &str, encoding: &'static Encoding, url: &Url) -> Result<PageKind> {
    let html = html::parse(text)?;
    let document = HtmlDocument::new(&html, url, encoding)?;
    let items = content::items(&document);
    let uses_webauthn = document
        .named("input")
        .any(|input| Words::of(input.attr("name")).mentions("clientdatajson"));
    if let Some(request) = relay(&document, &items).filter(|_| !uses_webauthn) {
        return Ok(PageKind::Relay(request.into()));
    }
    let step = screen::build(&document, &items);
    let main = step.main.and_then(|form| document.forms.get(form));
    let has_scripts = document.named("script").next().is_some();
    let screen = &step.page.screen;
    let asks_for_text = screen
        .fields()
        .any(|(_, field)| field.is_typed() && field.is_input());
    // Detect pages that need JavaScript: they have scripts but no heading (at most a spinner), or a
    // password input that no form would submit.
    let has_heading = items.iter().any(|item| matches!(item, Item::Heading(_)));
    let has_loose_input = items.iter().any(|item| {
        matches!(item, Item::Input(control, _) if control_type(*control) == "password" && (document.owner(*control).is_none() || control.non_blank_attr("name").is_none()))
    });

    let obstacle = if uses_webauthn && !asks_for_text {
        return Ok(without_webauthn(step));
    } else if main.is_some_and(|&form| has_captcha(form)) {
        phrase!("page-needs-captcha")
    } else if main.is_some_and(|&form| needs_file(form)) {
        phrase!("page-needs-file")
    } else if step.puts_password_in_url {
        phrase!("page-password-in-url")
    } else if screen.form_for(Purpose::Main).is_some() && (asks_for_text || !has_loose_input) {
        return Ok(PageKind::Step(step.into()));
    } else if screen.has_error() {
        return Ok(PageKind::Unusable(Error::refused(screen.summary())));
    } else if has_loose_input || (has_scripts && !has_heading) {
        phrase!("page-needs-scripts")
    } else if screen.is_ending() {
        Phrase::from(excerpt(screen)).then_line(phrase!("page-has-no-form"))
    } else {
        return Ok(PageKind::Step(step.into()));
    };
    Ok(PageKind::Unusable(
        Error::needs_input(obstacle).hint(phrase!("hint-browser")),
    ))
}

/// Handles a passkey page. The passkey needs JavaScript, so only the page's "another method" link
/// is kept.
fn without_webauthn(mut step: FormPage) -> PageKind {
    let screen = &step.page.screen;
    let other = screen.form_for(Purpose::OtherMethod).and_then(|form| {
        Some((
            screen.forms.get(form)?.clone(),
            step.page.action_of(form)?.clone(),
        ))
    });
    let Some((form, action)) = other else {
        return PageKind::Unusable(
            Error::needs_input(phrase!("page-needs-webauthn")).hint(phrase!("hint-browser")),
        );
    };
    let mut page = Page::new(Screen::new(screen.title.clone()));
    page.screen
        .messages
        .push(Message::warning(t!("page-needs-webauthn")));
    page.screen.method = Some(Method::Webauthn);
    page.push(form, action);
    step.page = page;
    PageKind::Step(step.into())
}

fn has_captcha(form: ElementRef<'_>) -> bool {
    form.descendent_elements().any(|element| {
        let is_widget = element.has_word(
            "class",
            "g-recaptcha h-captcha cf-turnstile frc-captcha m-captcha",
        );
        let is_answer =
            is_input_control(element) && Words::of(element.attr("name")).mentions("captcha");
        (is_widget || is_answer) && !element.parents().any(is_hidden)
    })
}

fn needs_file(form: ElementRef<'_>) -> bool {
    (form.descendent_elements())
        .any(|element| element.has_word("type", "file") && element.has("required"))
}

/// The first lines of a page's text. The length is limited because the page could be anything, such
/// as a proxy's error page.
pub(crate) fn excerpt(screen: &Screen) -> Text {
    const MAX_LINES: usize = 6;
    const MAX_CHARS: usize = 600;
    let summary = screen.summary();
    let lines: Vec<_> = summary.lines().take(MAX_LINES).collect();
    lines
        .join("\n")
        .chars()
        .take(MAX_CHARS)
        .collect::<String>()
        .into()
}

/// Builds the screen for a saved page, as a login would.
pub(crate) fn preview(bytes: &[u8]) -> Result<Preview> {
    let (text, encoding) = html::decode(bytes, None);
    if !text.trim_start().starts_with('<') {
        return Err(Error::other(phrase!("page-not-html")).hint(phrase!("hint-page-not-html")));
    }
    let unknown = Preview::unknown_server()?;
    let (page, recipient) = match read(&text, encoding, &unknown)? {
        PageKind::Step(step) => (step.page, step.recipient),
        PageKind::Relay(request) => {
            let recipient = request.url.clone();
            let form = Form::new("relay", Purpose::Other);
            (
                Page::automatic_once(form, FormAction::Send(request)),
                Some(recipient),
            )
        }
        PageKind::Unusable(error) => {
            let mut screen = Screen::new(t!("title-stuck")).with(Form::browser());
            screen
                .messages
                .push(Message::error(error.message().to_text()));
            (Page::new(screen), None)
        }
    };
    Ok(Preview {
        screen: page.screen.clone(),
        host: recipient
            .filter(|url| url.origin() != unknown.origin())
            .map(|url| http::host(&url)),
        request: Box::new(move |submission| page.action(&submission)?.request(&submission)),
    })
}
