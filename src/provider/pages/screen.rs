//! Decides which of a page's forms is the main one, and how the other forms and buttons are offered.
//!
//! Forms with inputs are ranked, and a password field ranks highest. If no form has inputs, the
//! page's buttons become a menu or a single form. The remaining buttons become links, and the
//! remaining forms are collapsed behind links. `builder` then creates the fields.

use url::Url;

use super::action::FormAction;
use super::builder::PageBuilder;
use super::buttons::{Buttons, SubmitButton};
use super::content::Item;
use super::control::{Controls, is_text};
use super::document::HtmlDocument;
use super::element::{Element as _, control_type};
use super::vocabulary::Words;
use crate::base::text::Text;
use crate::form::{ButtonStyle, Message, Purpose, Role};
use crate::provider::page::Page;

/// The maximum number of buttons on a page. Each holds a copy of its form's hidden fields.
const MAX_BUTTONS: usize = 50;

/// A page that is a step of the login.
pub(crate) struct FormPage {
    pub page: Page<FormAction>,
    /// The index of the main form in the document.
    pub main: Option<usize>,
    /// The URL that receives the main form's answers.
    pub recipient: Option<Url>,
    pub puts_password_in_url: bool,
    /// Every line of text in the login box, including lines that are not shown. A line that is new
    /// when the form comes back may be an unmarked error.
    pub lines: Vec<Text>,
}

/// What a page mainly asks for.
enum MainContent<'a> {
    /// A form's index and its buttons, with the default button first.
    Form(usize, Vec<SubmitButton<'a>>),
    /// A choice among buttons that each send a different request.
    Menu(Vec<SubmitButton<'a>>),
    Nothing,
}

pub(crate) fn build<'a>(document: &HtmlDocument<'a>, items: &[Item<'a>]) -> FormPage {
    let forms: Vec<_> = (0..document.forms.len())
        .map(|form| Controls::of(document, items, Some(form)))
        .collect();
    let mut buttons = buttons(document, items, &forms);
    let mut builder = PageBuilder::new(document, items);
    let (mut main, mut recipient, mut puts_password_in_url) = (None, None, false);
    match take_main(&mut buttons.forward, &forms) {
        MainContent::Form(form, own) => {
            if let Some(controls) = forms.get(form) {
                let (submits, others) = split_off_side_actions(own, controls);
                main = Some(form);
                recipient = submits.first().map(|button| button.target.url.clone());
                puts_password_in_url = controls.passwords().next().is_some()
                    && submits.iter().any(|button| !button.target.is_post);
                let can_refuse = buttons.local_refusal.is_some() || !buttons.refusals.is_empty();
                builder.main_form(form, controls, &submits, can_refuse);
                buttons.forward.extend(others);
            }
        }
        MainContent::Menu(entries) => {
            main = entries.first().map(|button| button.form);
            builder.menu(&entries);
        }
        MainContent::Nothing => builder.text(),
    }

    builder.refusals(&buttons);
    for button in buttons
        .forward
        .iter()
        .filter(|button| !button.is_in_noscript())
    {
        let controls = forms.get(button.form).filter(|_| Some(button.form) != main);
        match controls.filter(|controls| controls.inputs().next().is_some()) {
            Some(controls) => builder.folded_form(controls, button, recipient.as_ref()),
            None => builder.offer(
                &button.label,
                button.purpose,
                ButtonStyle::Link,
                button.request_without_answers(document),
            ),
        }
    }
    builder.links(main.is_some());
    FormPage {
        page: builder.finish(),
        main,
        recipient,
        puts_password_in_url,
        lines: items.iter().filter_map(line).cloned().collect(),
    }
}

/// Picks the highest-ranked form, or else the buttons of forms without inputs. Removes the chosen
/// buttons from `forward`.
fn take_main<'a>(
    forward: &mut Vec<SubmitButton<'a>>,
    forms: &[Controls<'a, '_>],
) -> MainContent<'a> {
    // Reversed because `max_by_key` returns the last of equal ranks, and the first form should win.
    let asking = (forms.iter().enumerate().rev())
        .filter(|(form, _)| forward.iter().any(|button| button.form == *form))
        .filter_map(|(form, controls)| Some((form, rank(controls)?)))
        .max_by_key(|&(_, rank)| rank)
        .map(|(form, _)| form);
    let is_step = |button: &SubmitButton<'_>| {
        button.purpose != Purpose::OtherMethod && !button.is_in_noscript()
    };
    let steps = || forward.iter().filter(|button| is_step(button));
    let Some(form) = asking.or_else(|| Some(steps().next()?.form)) else {
        return MainContent::Nothing;
    };
    let is_menu = asking.is_none()
        && steps().count() > 1
        && steps().any(|button| button.form != form || !button.target.sets.is_empty());
    if is_menu {
        MainContent::Menu(forward.extract_if(.., |button| is_step(button)).collect())
    } else {
        let own = forward.extract_if(.., |button| button.form == form);
        MainContent::Form(form, default_first(own.collect()))
    }
}

/// Collects the page's buttons, and adds a default button to each form that has inputs but no way
/// to submit.
fn buttons<'a>(
    document: &HtmlDocument<'a>,
    items: &[Item<'a>],
    controls: &[Controls<'a, '_>],
) -> Buttons<'a> {
    let mut all: Vec<_> = items
        .iter()
        .filter_map(|item| match item {
            Item::Button(button) => Some(button.clone()),
            _ => None,
        })
        .take(MAX_BUTTONS)
        .collect();
    for (form, controls) in controls.iter().enumerate() {
        let has_submit = all.iter().any(|button| {
            button.form == form && !button.is_refusal && button.purpose != Purpose::Resend
        });
        if controls.inputs().next().is_some() && rank(controls).is_none() {
            all.retain(|button| button.form != form);
        } else if controls.inputs().next().is_some() && !has_submit {
            all.extend(SubmitButton::default_for(document, form));
        }
    }
    Buttons::sort(document, all)
}

/// How likely a form is to be the login form. Returns `None` for a search box or a language menu.
fn rank(controls: &Controls<'_, '_>) -> Option<u8> {
    let ranks = controls.inputs().filter_map(|control| {
        let name = Words::of(control.attr("name"));
        match controls.role(control) {
            Some(Role::Password) => Some(4),
            _ if control_type(control) == "password" => Some(3),
            _ if control_type(control) == "search"
                || name.has("q query search lang language locale") =>
            {
                None
            }
            Some(_) => Some(2),
            None => Some(u8::from(is_text(control))),
        }
    });
    ranks.max()
}

/// Sorts the buttons so that the default button, which Enter presses, comes first.
fn default_first(mut buttons: Vec<SubmitButton<'_>>) -> Vec<SubmitButton<'_>> {
    buttons.sort_by_key(|button| (button.purpose != Purpose::Other, !button.is_primary()));
    buttons
}

/// Splits the buttons into those that submit the answers and side actions, such as "Send again".
///
/// A button whose target has a different origin from the first button's is treated as a side
/// action, so it never receives the answers.
fn split_off_side_actions<'a>(
    buttons: Vec<SubmitButton<'a>>,
    controls: &Controls<'a, '_>,
) -> (Vec<SubmitButton<'a>>, Vec<SubmitButton<'a>>) {
    let asks = controls.inputs().next().is_some();
    let mut buttons = buttons.into_iter();
    let Some(first) = buttons.next() else {
        return Default::default();
    };
    let (mut submits, others): (Vec<_>, Vec<_>) = buttons.partition(|button| {
        let skips_checks = button
            .element
            .is_some_and(|element| element.has("formnovalidate"));
        button.target.url.origin() == first.target.url.origin()
            && !(asks && (skips_checks || button.purpose != Purpose::Other))
    });
    submits.insert(0, first);
    (submits, others)
}

fn line<'i>(item: &'i Item<'_>) -> Option<&'i Text> {
    match item {
        Item::Heading(text) | Item::Text(text) | Item::Message(Message { text, .. }, _) => {
            Some(text)
        }
        _ => None,
    }
}
