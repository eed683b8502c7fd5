//! Adds a page's forms, text, messages and links to a screen.
//!
//! `screen` decides which form is the main one and what each button is for, then calls the builder
//! once for each part. The builder keeps text and fields in reading order, attaches error messages
//! to their fields, and records the request that each form sends.

use scraper::ElementRef;
use url::Url;

use super::action::FormAction;
use super::buttons::{Buttons, SubmitButton};
use super::content::{Item, Link};
use super::control::{Controls, is_text};
use super::document::HtmlDocument;
use super::element::{Element as _, control_type};
use super::setup_code;
use super::vocabulary::Words;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{
    self, ButtonStyle, Choice, Encoding, Field, Form, Level, Message, Method, Path, Purpose, Role,
    Screen,
};
use crate::http::Request;
use crate::provider::page::Page;

/// A login box has only a few links. A longer list is probably unmarked site navigation.
const MAX_LINKS: usize = 20;
const MAX_MESSAGES: usize = 20;
/// A page with more lines than this is a long document, such as the full terms, and becomes a
/// single field.
const MAX_TEXT_FIELDS: usize = 200;

pub(crate) struct PageBuilder<'a, 'd> {
    document: &'d HtmlDocument<'a>,
    items: &'d [Item<'a>],
    /// The controls that belong to no form.
    formless: Controls<'a, 'd>,
    page: Page<FormAction>,
    /// The item indexes of the messages that are already attached to a field.
    attached: Vec<usize>,
}

impl<'a, 'd> PageBuilder<'a, 'd> {
    pub(crate) fn new(document: &'d HtmlDocument<'a>, items: &'d [Item<'a>]) -> Self {
        Self {
            document,
            items,
            formless: Controls::of(document, items, None),
            page: Page::new(Screen::new(title(document, items))),
            attached: Vec::new(),
        }
    }

    /// Adds all of the page's text. Used when the page has no form.
    pub(crate) fn text(&mut self) {
        let fields = self.text_fields(0..self.items.len());
        self.page.screen.push(Form {
            fields,
            ..Form::new("text", Purpose::Other)
        });
    }

    /// Adds the main form, with the page's text between its fields.
    pub(crate) fn main_form(
        &mut self,
        position: usize,
        controls: &Controls<'a, '_>,
        submits: &[SubmitButton<'a>],
        can_refuse: bool,
    ) {
        let asks_for_text = controls
            .inputs()
            .any(|control| is_text(control) || control_type(control) == "password");
        // A consent page can also have inputs, such as how long to remember the decision.
        let is_agreement = submits
            .iter()
            .any(|button| Words::of([button.label.as_str()]).is_agreement());
        let is_yes_or_no = controls
            .inputs()
            .all(|control| control_type(control) == "checkbox")
            || (can_refuse && !asks_for_text)
            || (is_agreement
                && controls
                    .inputs()
                    .all(|control| controls.role(control).is_none()));
        let mut form = self.empty_form(position, Purpose::Main);
        let (mut targets, mut next_item) = (Vec::new(), 0);
        let mut pending = submits.iter().peekable();
        for control in self.document.controls_of(position) {
            let place = self.items.iter().position(|item| match item {
                Item::Input(known, _) => *known == control,
                Item::Tile { field, .. } => control.attr("name") == Some(field),
                _ => false,
            });
            if let Some(place) = place.filter(|&place| place >= next_item) {
                form.fields.extend(self.text_fields(next_item..place));
                next_item = place + 1;
            }
            if let Some(mut field) = controls.field(control) {
                if let Some(place) = place {
                    field.messages = self.messages_about(control, place, field.role);
                }
                // Remove the legend's text if it is already the group's label.
                form.fields
                    .pop_if(|text| text.kind == form::Kind::Static && text.label == field.label);
                form.push(field);
            }
            // A button keeps its document order among the submitted entries, unless an input follows it.
            let is_last = || {
                !self
                    .items
                    .iter()
                    .skip(next_item)
                    .any(|item| self.is_input_of(item, position))
            };
            if let Some(button) =
                pending.next_if(|button| button.element == Some(control) && is_last())
            {
                self.add_closing_text(&mut form, &mut next_item, asks_for_text);
                targets.push((
                    form.push(button_field(button, submits, is_yes_or_no)),
                    button.target.clone(),
                ));
            }
        }
        self.add_closing_text(&mut form, &mut next_item, asks_for_text);
        for button in pending {
            targets.push((
                form.push(button_field(button, submits, is_yes_or_no)),
                button.target.clone(),
            ));
        }

        let is_enrolment = form
            .fields
            .iter()
            .any(|field| matches!(field.kind, form::Kind::Qr { .. }));
        for field in &mut form.fields {
            match field.role {
                // A configured OTP source uses a different secret from the one being enrolled, so
                // it must not fill this field.
                Some(Role::Otp) if is_enrolment => {
                    (field.role, field.has_unknown_role) = (None, true)
                }
                Some(Role::Otp) => drop(self.page.screen.method.get_or_insert(Method::Totp)),
                Some(Role::Password) => self.page.screen.method = Some(Method::Password),
                _ => {}
            }
        }
        self.page.push(form, FormAction::Submit(targets));
    }

    /// Adds the text after the last field. In a form with text inputs, text below the buttons is
    /// dropped because it only introduces the links.
    fn add_closing_text(&self, form: &mut Form, next_item: &mut usize, asks_for_text: bool) {
        let is_button = |item: &Item<'_>| matches!(item, Item::Button(_));
        let end = match self.items.iter().skip(*next_item).position(is_button) {
            _ if !asks_for_text => self.items.len(),
            Some(distance) => *next_item + distance,
            None => *next_item,
        };
        form.fields.extend(self.text_fields(*next_item..end));
        *next_item = self.items.len();
    }

    /// Adds a secondary form with inputs, collapsed behind a link. The form is omitted unless it
    /// posts to the same origin as the main form.
    pub(crate) fn folded_form(
        &mut self,
        controls: &Controls<'a, '_>,
        button: &SubmitButton<'a>,
        recipient: Option<&Url>,
    ) {
        let is_safe = button.target.is_post
            && recipient.is_some_and(|url| url.origin() == button.target.url.origin());
        if !is_safe {
            return;
        }
        let mut form = self.empty_form(button.form, button.purpose);
        form.fields.extend(
            self.document
                .controls_of(button.form)
                .filter_map(|control| controls.field(control)),
        );
        let submit = form.push(button_field(button, &[], false));
        self.page.push(
            form.folded(button.label.clone()),
            FormAction::Submit(vec![(submit, button.target.clone())]),
        );
    }

    /// Adds a menu made from buttons that each select a method, an account or an organization.
    pub(crate) fn menu(&mut self, entries: &[SubmitButton<'a>]) {
        let choices = entries.iter().enumerate().map(|(at, button)| {
            Choice::new(format!("#{at}"), button.label.clone())
                .methods(Words::of([button.label.as_str()]).method())
        });
        let list = Field::select(Path::key("method"), t!("page-choose"), choices.collect());
        let form = Form {
            fields: self.text_fields(0..self.items.len()),
            encoding: Encoding::UrlEncoded,
            ..Form::new("menu", Purpose::Main)
        };
        let form = form
            .with(list.role(Role::Method).required())
            .with(Field::submit(t!("continue")));
        let requests = entries
            .iter()
            .map(|button| button.request_without_answers(self.document));
        self.page.push(form, FormAction::Choose(requests.collect()));
    }

    /// Adds the cancel and deny buttons. Each gets a separate form, so that it requires no answers
    /// and sends none.
    pub(crate) fn refusals(&mut self, buttons: &Buttons<'a>) {
        if let Some(label) = &buttons.local_refusal {
            let close = Field::button(
                label.clone(),
                ButtonStyle::Button,
                form::ButtonAction::Close,
            );
            self.page
                .screen
                .push(Form::new("cancel", Purpose::Other).with(close));
        }
        for button in &buttons.refusals {
            self.offer(
                &button.label,
                Purpose::Other,
                ButtonStyle::Button,
                button.request_without_answers(self.document),
            );
        }
    }

    pub(crate) fn links(&mut self, has_form: bool) {
        let mut links: Vec<&Link> = Vec::new();
        for item in self.items.iter().skip(self.start()) {
            if let Item::Link(link) = item
                && (link.is_action() || !has_form)
                && links.len() < MAX_LINKS
                && links.iter().all(|known| known.url != link.url)
            {
                links.push(link);
            }
        }
        for link in &links {
            // Links with the same label, such as "Click here", are labelled with their whole
            // sentences instead.
            let is_ambiguous = links
                .iter()
                .filter(|other| other.label == link.label)
                .count()
                > 1;
            let sentence = link.sentence.as_ref().filter(|_| is_ambiguous);
            if let Some(sentence) = sentence {
                for form in &mut self.page.screen.forms {
                    form.fields
                        .retain(|field| has_form || field.label != *sentence);
                }
            }
            let label = sentence.unwrap_or(&link.label);
            self.offer(
                label,
                link.words.purpose(),
                ButtonStyle::Link,
                Request::get(link.url.clone()),
            );
        }
    }

    pub(crate) fn offer(
        &mut self,
        label: &Text,
        purpose: Purpose,
        look: ButtonStyle,
        request: Request,
    ) {
        let id = label
            .to_lowercase()
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join("-");
        let button = Field::button(label.clone(), look, form::ButtonAction::Submit);
        self.page.push(
            Form::new(&id, purpose).with(button),
            FormAction::Send(request.into()),
        );
    }

    pub(crate) fn finish(mut self) -> Page<FormAction> {
        for (at, item) in self.items.iter().enumerate() {
            if let Item::Message(message, _) = item
                && !self.attached.contains(&at)
                && self.page.screen.messages.len() < MAX_MESSAGES
                && !self.page.screen.messages.contains(message)
            {
                self.page.screen.messages.push(message.clone());
            }
        }
        self.page
    }

    fn empty_form(&self, position: usize, purpose: Purpose) -> Form {
        let element = self.document.forms.get(position);
        let name =
            element.and_then(|form| form.non_blank_attr("id").or(form.non_blank_attr("name")));
        Form {
            encoding: Encoding::UrlEncoded,
            ..Form::new(name.unwrap_or("form"), purpose)
        }
    }

    /// The index of the login box's heading. Earlier items are the site's name and navigation.
    fn start(&self) -> usize {
        let mut before_form = self
            .items
            .iter()
            .take_while(|item| !matches!(item, Item::Input(..) | Item::Button(_)));
        before_form
            .position(|item| matches!(item, Item::Heading(_)))
            .unwrap_or(0)
    }

    /// The display-only fields for the items in this range.
    fn text_fields(&self, range: std::ops::Range<usize>) -> Vec<Field> {
        let last_code = self
            .items
            .iter()
            .rposition(|item| matches!(item, Item::SetupCode(_)));
        let mut fields = Vec::new();
        for at in range.start.max(self.start())..range.end {
            match self.items.get(at) {
                Some(Item::Heading(text) | Item::Text(text)) if *text != self.page.screen.title => {
                    fields.push(Field::text(text.clone()));
                }
                // A read-only input outside any form, such as the username from the previous page.
                Some(Item::Input(control, _)) => {
                    fields.extend(
                        self.formless
                            .field(*control)
                            .filter(|field| field.read_only && is_text(*control))
                            .map(Field::unsent),
                    );
                }
                Some(Item::SetupCode(_)) if Some(at) == last_code => {
                    fields.extend(setup_code::fields(self.items))
                }
                _ => {}
            }
        }
        if fields.len() > MAX_TEXT_FIELDS {
            let lines: Vec<_> = fields.iter().map(|field| field.label.as_str()).collect();
            return vec![Field::text(lines.join("\n").into())];
        }
        // Join list items to the line that introduces them.
        fields.dedup_by(|next, list| {
            let is_entry = next.label.starts_with("- ")
                && [&next.kind, &list.kind] == [&form::Kind::Static; 2];
            if is_entry {
                list.label = format!("{}\n{}", list.label, next.label).into();
            }
            is_entry
        });
        fields
    }

    fn is_input_of(&self, item: &Item<'a>, form: usize) -> bool {
        matches!(item, Item::Input(control, _) if self.document.owner(*control) == Some(form))
    }

    /// The error for a control marked `aria-invalid`: a message that the control references, or the
    /// message right after it.
    fn messages_about(
        &mut self,
        control: ElementRef<'a>,
        place: usize,
        role: Option<Role>,
    ) -> Vec<Message> {
        // "Wrong username or password" applies to both fields. Attaching it to the username would
        // move the focus away from the password.
        if !control.has_word("aria-invalid", "true") || role == Some(Role::Username) {
            return Vec::new();
        }
        let named: Vec<_> = (["aria-describedby", "aria-errormessage"].into_iter())
            .flat_map(|attribute| self.document.referenced(control, attribute))
            .collect();
        let mut messages = Vec::new();
        for (at, item) in self.items.iter().enumerate() {
            if let Item::Message(message, element) = item
                && message.level == Level::Error
                && (at == place + 1 || named.contains(element))
                && !self.attached.contains(&at)
            {
                self.attached.push(at);
                messages.push(message.clone());
                break;
            }
        }
        messages
    }
}

/// The field for a submit button. On a consent form the button needs an explicit answer, so that a
/// scripted login never agrees or chooses by default.
fn button_field(
    button: &SubmitButton<'_>,
    siblings: &[SubmitButton<'_>],
    is_yes_or_no: bool,
) -> Field {
    let (name, value) = button.entry().unzip();
    let mut field = Field::submit(button.label.clone());
    if is_yes_or_no && siblings.len() > 1 {
        let action = form::ButtonAction::SubmitWith(value.unwrap_or_default().into());
        field = Field::button(button.label.clone(), ButtonStyle::Button, action);
    } else if is_yes_or_no {
        field.role = Some(Role::Consent);
    }
    field.path = name.map(Path::key).unwrap_or_default();
    field.value = value.map(Into::into);
    field
}

fn title(document: &HtmlDocument<'_>, items: &[Item<'_>]) -> Text {
    let heading = items.iter().find_map(|item| match item {
        Item::Heading(text) => Some(text.clone()),
        _ => None,
    });
    let of_window =
        || Some(document.named("title").next()?.label()).filter(|title| !title.is_empty());
    heading.or_else(of_window).unwrap_or_else(|| t!("sign-in"))
}
