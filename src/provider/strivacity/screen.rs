//! Builds the screen for the current step: its forms, layout and messages.
//!
//! The main form comes first, and the other forms follow as secondary actions. `widget` converts
//! each widget to fields. The builder records which fields came from which widget, because the
//! server's layout and messages refer to widgets by id. If part of the step cannot be shown in a
//! terminal, the screen says so and offers the browser.

use std::collections::HashMap;

use serde_json::Value;
use url::Url;

use super::action::{FormAction, FormPost, PRESSED, WebAuthnButton};
use super::state::StepState;
use super::{names, picture, setup_code, widget};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{
    self, Branding, ButtonStyle, Field, FieldId, Form, Kind, Layout, Message, Method, Path,
    Purpose, Screen,
};
use crate::provider::Page;

pub(crate) fn page(state: &StepState) -> Page<FormAction> {
    let view = state.view.expose();
    let forms = view.list_at("forms");
    let branding = branding(&state.branding);
    let host = state.hosted_url.as_ref().and_then(Url::host_str);
    let issuer = branding.name.as_deref().or(host).unwrap_or("Strivacity");
    let main = main_form(view);
    let is_enrolling = main.is_some_and(|main| names::is_enrollment(id_of(main)));
    let setup_code = setup_code::find(forms, issuer, is_enrolling);
    let mut builder = StepBuilder {
        shows_pictures: setup_code.is_some(),
        setup_code,
        ..StepBuilder::default()
    };
    if let Some(main) = main {
        builder.add_form(main, Purpose::Main);
    }
    let is_main = |form| main.is_some_and(|main| std::ptr::eq(main, form));
    for form in forms.iter().filter(|&form| !is_main(form)) {
        // A script's `method` selects how to verify, so it must not switch away from an enrollment.
        let purpose =
            side_purpose(form).filter(|&it| !(is_enrolling && it == Purpose::OtherMethod));
        builder.add_form(form, purpose.unwrap_or(Purpose::Other));
    }
    let layout = builder.layout(view.at("layout"));
    builder.add_messages(state);

    let mut page = builder.page;
    let screen = &mut page.screen;
    (screen.layout, screen.branding) = (layout, branding);
    if screen.title.is_empty() {
        screen.title = names::title(view.str_at("screen"));
    }
    if let Some(main) = screen.forms.first() {
        screen.method = screen.method.or_else(|| names::method(main, forms));
    }
    let is_dead_end = screen.is_ending() && state.has_forms() && !screen.has_error();
    if builder.is_incomplete || (is_dead_end && state.hosted_url.is_some()) {
        offer_browser(screen);
    }
    page
}

/// Offers the browser. If the screen has no main form, the offer goes first so that Enter selects it.
fn offer_browser(screen: &mut Screen) {
    let form = screen.push(Form::browser());
    if screen.form_for(Purpose::Main).is_none() {
        let offer = Layout::Field(FieldId { form, field: 0 });
        let rows = [offer].into_iter().chain(screen.layout.take());
        screen.layout = Some(Layout::Vertical(rows.collect()));
    }
}

/// The preview of a reply that has only a `hostedUrl`. A real login opens the browser instead.
pub(crate) fn hosted() -> Page<FormAction> {
    let mut screen = Screen::new(t!("title-browser")).with(Form::browser());
    screen.messages.push(Message::info(t!("needs-browser")));
    Page::new(screen)
}

/// The preview of a reply that has a `finalizeUrl`. A real login fetches the tokens instead.
pub(crate) fn accepted(url: Url) -> Page<FormAction> {
    let mut page = finishing(url);
    let news = Message::info(t!("strivacity-accepted"));
    (page.screen.messages, page.screen.wait) = (vec![news], None);
    page
}

pub(crate) fn finishing(url: Url) -> Page<FormAction> {
    let form = Form::new("finalize", Purpose::Other);
    Page::automatic(t!("finishing"), form, FormAction::Finalize(url))
}

pub(crate) fn resuming() -> Page<FormAction> {
    let form = Form::new("init", Purpose::Other);
    Page::automatic(t!("waiting-server"), form, FormAction::Init)
}

/// The last screen after an emailed link, if the server sends no closing screen.
pub(crate) fn link_done() -> Page<FormAction> {
    Page::new(Screen::new(t!("strivacity-link-done")))
}

#[derive(Default)]
struct StepBuilder<'a> {
    page: Page<FormAction>,
    /// The fields of each widget, keyed by form id and widget id. The title widget has no fields.
    widget_fields: HashMap<(&'a str, &'a str), Vec<FieldId>>,
    setup_code: Option<(&'a Value, Vec<Field>)>,
    /// Whether the step's images have been handled, by drawing a QR code or by adding a warning.
    shows_pictures: bool,
    /// Whether a browser would show something that we cannot.
    is_incomplete: bool,
}

impl<'a> StepBuilder<'a> {
    fn add_form(&mut self, json: &'a Value, purpose: Purpose) {
        let id = id_of(json);
        let position = self.page.screen.forms.len();
        let mut form = Form::new(id, purpose);
        let mut keys = Vec::new();
        let mut widgets: Vec<_> = json.list_at("widgets").iter().collect();
        let is_alone = widgets.iter().filter(|widget| submits_form(widget)).count() == 1;
        // Enter presses a form's first button, so sort close and WebAuthn buttons after the
        // ordinary ones.
        widgets.sort_by_key(|widget| {
            let is_key = !is_alone && widget::ceremony(widget).is_some();
            (widget.at("type") == "close", is_key)
        });
        for widget in widgets {
            let mut fields = self.fields(widget, &mut form);
            if let Some((ceremony, button)) = widget::ceremony(widget).zip(fields.first_mut()) {
                let id = id_of(widget).to_owned();
                if !is_alone {
                    mark_when_pressed(button, &id);
                } else if purpose == Purpose::Main {
                    self.page.screen.method = Some(Method::Webauthn);
                }
                keys.push(WebAuthnButton {
                    id,
                    ceremony,
                    is_alone,
                });
            }
            let ids = fields.into_iter().map(|field| FieldId {
                form: position,
                field: form.push(field),
            });
            self.widget_fields
                .entry((id, id_of(widget)))
                .or_default()
                .extend(ids);
        }
        names::assign_roles(&mut form);
        let post = FormPost {
            form: id.to_owned(),
            keys,
        };
        self.page.push(form, FormAction::Post(post));
    }

    fn fields(&mut self, widget: &Value, form: &mut Form) -> Vec<Field> {
        let look = match form.purpose {
            Purpose::Main => ButtonStyle::Button,
            _ => ButtonStyle::Link,
        };
        let Some(mut fields) = widget::fields(widget, look) else {
            self.omit_widget(widget, form);
            return Vec::new();
        };
        let screen = &mut self.page.screen;
        if names::is_title(widget) && screen.title.is_empty() {
            screen.title = fields
                .pop()
                .map(|title| Text::line(&title.label))
                .unwrap_or_default();
        }
        let is_holder = |(holder, _): &mut (&Value, _)| std::ptr::eq(*holder, widget);
        if let Some((_, code)) = self.setup_code.take_if(is_holder) {
            fields.splice(..0, code);
        }
        if !self.shows_pictures && !picture::sources(widget).is_empty() {
            self.shows_pictures = true;
            self.needs_browser(Message::warning(t!("strivacity-picture")));
        }
        if widget::needs_biometrics(widget) {
            self.needs_browser(Message::info(t!("strivacity-biometrics")));
        }
        fields
    }

    /// Omits an unsupported widget, with a warning. The form stops being the main form, so a user
    /// can still submit it but a script does not.
    fn omit_widget(&mut self, widget: &Value, form: &mut Form) {
        let kind = widget.str_at("type").unwrap_or("?");
        tracing::debug!(
            "Strivacity sent a widget of the unknown type {:.64}",
            Text::line(kind)
        );
        let label = widget.text_at("label");
        self.warn_missing(label.unwrap_or_else(|| Text::from_identifier(kind)));
        if form.purpose == Purpose::Main {
            form.purpose = Purpose::Other;
        }
    }

    fn warn_missing(&mut self, name: Text) {
        self.needs_browser(Message::warning(t!(
            "strivacity-unknown-widget",
            name = name
        )));
    }

    fn needs_browser(&mut self, why: Message) {
        self.page.screen.messages.push(why);
        self.is_incomplete = true;
    }

    fn layout(&mut self, node: &'a Value) -> Option<Layout> {
        if let Some(widget) = node.str_at("widgetId") {
            let form = node.str_at("formId").unwrap_or_default();
            let Some(ids) = self.widget_fields.get(&(form, widget)) else {
                self.warn_missing(Text::from_identifier(widget));
                return None;
            };
            return match ids.as_slice() {
                [] => None,
                [only] => Some(Layout::Field(*only)),
                several => Some(Layout::Vertical(
                    several.iter().copied().map(Layout::Field).collect(),
                )),
            };
        }
        let items = node.list_at("items").iter();
        let items: Vec<_> = items.filter_map(|item| self.layout(item)).collect();
        match node.str_at("type") {
            _ if items.is_empty() => None,
            Some("horizontal") => Some(Layout::Horizontal(items)),
            _ => Some(Layout::Vertical(items)),
        }
    }

    fn add_messages(&mut self, state: &StepState) {
        let screen = &mut self.page.screen;
        for note in &state.notes {
            let field = note.about.as_ref().and_then(|(form, widget)| {
                let ids = self.widget_fields.get(&(form.as_str(), widget.as_str()))?;
                screen
                    .field_mut(*ids.first()?)
                    .filter(|field| field.is_input())
            });
            match field {
                Some(field) => field.messages.push(note.message.clone()),
                None => screen.messages.push(note.message.clone()),
            }
        }
    }
}

/// Picks the main form. Prefers a form with a button, then the form named after the screen, then a
/// form with inputs.
fn main_form(view: &Value) -> Option<&Value> {
    let rank = |form: &Value| {
        let widgets = || form.list_at("widgets").iter();
        let is_button = |widget: &Value| submits_form(widget) || widget.at("type") == "close";
        (
            !widgets().any(is_button),
            form.at("id") != view.at("screen"),
            widgets().all(|widget| is_button(widget) || widget.at("type") == "static"),
        )
    };
    let forms = view.list_at("forms").iter();
    forms
        .filter(|form| side_purpose(form).is_none())
        .min_by_key(|form| rank(form))
}

fn side_purpose(form: &Value) -> Option<Purpose> {
    names::side_purpose(id_of(form))
}

fn id_of(json: &Value) -> &str {
    json.str_at("id").unwrap_or_default()
}

/// Whether the widget posts its form.
fn submits_form(widget: &Value) -> bool {
    widget.at("type") == "submit" || widget::ceremony(widget).is_some()
}

/// Makes a WebAuthn button add its id to the body under [`PRESSED`].
fn mark_when_pressed(field: &mut Field, id: &str) {
    if let Kind::Button(button) = &mut field.kind {
        button.action = form::ButtonAction::SubmitWith(id.into());
        field.path = Path::key(PRESSED);
    }
}

fn branding(json: &Value) -> Branding {
    let address = |key| json.str_at(key).map(Text::line);
    // The documentation and the OpenAPI file spell this key differently, and both spellings occur.
    let terms = address("siteTermsUrl").or_else(|| address("siteTermUrl"));
    let links = [
        terms.map(|url| (t!("strivacity-terms"), url)),
        address("privacyPolicyUrl").map(|url| (t!("strivacity-privacy"), url)),
    ];
    Branding {
        name: json.text_at("brandName"),
        copyright: json.text_at("copyright"),
        links: links.into_iter().flatten().collect(),
    }
}
