//! Classifies a page's buttons as continuing or refusing, and removes those the server cannot tell apart.

use scraper::ElementRef;

use super::action::FormTarget;
use super::document::HtmlDocument;
use super::element::{Element as _, control_type, is_heading, is_submit, one_line};
use super::products;
use super::vocabulary::Words;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::Purpose;
use crate::http::Request;

/// An element that submits a form.
#[derive(Clone)]
pub(crate) struct SubmitButton<'a> {
    /// `None` for the default button that is added to a form without one.
    pub element: Option<ElementRef<'a>>,
    pub form: usize,
    pub label: Text,
    pub target: FormTarget,
    pub is_refusal: bool,
    pub purpose: Purpose,
}

impl<'a> SubmitButton<'a> {
    /// Parses a submit button. Disabled buttons count, because the page's script would enable them.
    pub(crate) fn read(document: &HtmlDocument<'a>, element: ElementRef<'a>) -> Option<Self> {
        let click = products::click(element);
        let form = match click.as_ref().map(|click| click.form) {
            Some(Some(name)) => document.form_called(name)?,
            Some(None) => document.form_around(element)?,
            None if is_submit(element) => document.owner(element)?,
            None => return None,
        };
        let mut target = document.target(form, Some(element))?;
        let sets = click.and_then(|click| click.sets);
        target
            .sets
            .extend(sets.map(|(name, value)| (name.to_owned(), value.into())));

        let label = label(element);
        let names = || {
            ["name", "id", "value"]
                .into_iter()
                .filter_map(|name| element.attr(name))
        };
        let names = || {
            names()
                .chain(sets.map(|(name, _)| name))
                .chain([label.as_str()])
        };
        Some(Self {
            element: Some(element),
            form,
            target,
            is_refusal: names().any(|name| Words::of([name]).is_refusal())
                || element.has_word("class", "cancel deny"),
            purpose: Words::of(names()).purpose(),
            label,
        })
    }

    pub(crate) fn default_for(document: &HtmlDocument<'a>, form: usize) -> Option<Self> {
        Some(Self {
            element: None,
            form,
            label: t!("continue"),
            target: document.target(form, None)?,
            is_refusal: false,
            purpose: Purpose::Other,
        })
    }

    /// The name and value that this button adds to the form's entries.
    pub(crate) fn entry(&self) -> Option<(&'a str, &'a str)> {
        let element = self
            .element
            .filter(|&element| control_type(element) == "submit")?;
        Some((
            element.non_blank_attr("name")?,
            element.attr("value").unwrap_or_default(),
        ))
    }

    /// The request that this button sends with only the form's hidden fields.
    pub(crate) fn request_without_answers(&self, document: &HtmlDocument<'a>) -> Request {
        self.target
            .request(&document.hidden_entries(self.form, self.element))
    }

    /// Whether both buttons send the same request, so that the server cannot tell which was pressed.
    pub(crate) fn sends_same(&self, other: &Self, document: &HtmlDocument<'a>) -> bool {
        let hidden = |form| document.hidden_entries(form, None);
        (&self.target, self.entry()) == (&other.target, other.entry())
            && (self.form == other.form || hidden(self.form) == hidden(other.form))
    }

    pub(crate) fn is_in_noscript(&self) -> bool {
        (self.element)
            .is_some_and(|element| element.parents().any(|parent| parent.tag() == "noscript"))
    }

    pub(crate) fn is_primary(&self) -> bool {
        let class = self.element.and_then(|element| element.attr("class"));
        Words::of(class).has("primary")
    }
}

fn label(button: ElementRef<'_>) -> Text {
    // A menu entry has a heading followed by a description. Only the heading is the label.
    let mut inner = button.descendent_elements().take(30);
    let text = inner
        .find(|&element| is_heading(element))
        .unwrap_or(button)
        .label();
    let value = button
        .non_blank_attr("value")
        .filter(|_| button.tag() == "input");
    let named = ["aria-label", "alt", "title"]
        .into_iter()
        .find_map(|name| button.non_blank_attr(name));
    let labels = [Some(text), value.map(one_line), named.map(one_line)];
    (labels.into_iter().flatten().find(|label| !label.is_empty())).unwrap_or_else(|| t!("continue"))
}

/// A page's buttons, grouped by what they do.
#[derive(Default)]
pub(crate) struct Buttons<'a> {
    pub forward: Vec<SubmitButton<'a>>,
    /// Cancel and deny buttons whose request differs from that of every forward button.
    pub refusals: Vec<SubmitButton<'a>>,
    /// The label of a cancel button that would send the same request as a forward button. It must
    /// close the login locally and send nothing.
    pub local_refusal: Option<Text>,
}

impl<'a> Buttons<'a> {
    /// Groups the buttons and merges those that send the same request, which only JavaScript can
    /// tell apart.
    pub(crate) fn sort(document: &HtmlDocument<'a>, all: Vec<SubmitButton<'a>>) -> Self {
        let (refusals, forward): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|button| button.is_refusal);
        let mut sorted = Self::default();
        for button in forward {
            let is_twin = |kept: &&mut SubmitButton<'a>| {
                kept.form == button.form && kept.sends_same(&button, document)
            };
            match sorted.forward.iter_mut().find(is_twin) {
                None => sorted.forward.push(button),
                Some(twin) if twin.label == button.label => {}
                // One of the two may mean "no" in a language that we do not recognize, so use
                // neutral labels.
                Some(twin) => {
                    twin.label = t!("continue");
                    sorted.local_refusal = Some(t!("page-cancel"));
                }
            }
        }
        for button in refusals {
            if sorted
                .forward
                .iter()
                .any(|kept| kept.sends_same(&button, document))
            {
                sorted.local_refusal = Some(button.label);
            } else {
                sorted.refusals.push(button);
            }
        }
        sorted
    }
}
