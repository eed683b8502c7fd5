//! A parsed page, with the lookups that the HTML standard defines: ids, labels, form owners and URLs.

use std::collections::HashMap;

use encoding_rs::Encoding;
use scraper::{ElementRef, Html};
use url::Url;

use super::action::{Entries, FormTarget};
use super::element::{Element as _, control_type, is_control, is_input_control, one_line};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::text::Text;

/// The maximum number of controls on a page. Several passes are quadratic in this number.
pub(crate) const MAX_CONTROLS: usize = 500;
/// The maximum URL length, which is more than servers accept. It bounds memory use, because every
/// link and button holds a copy of its URL.
const MAX_URL_LEN: usize = 16 << 10;
const MAX_REFERENCES: usize = 8;
const MAX_LABEL_PARTS: usize = 32;

pub(crate) struct HtmlDocument<'a> {
    pub root: ElementRef<'a>,
    pub url: &'a Url,
    pub forms: Vec<ElementRef<'a>>,
    /// Every control in tree order, with the index of its form.
    controls: Vec<(ElementRef<'a>, Option<usize>)>,
    ids: HashMap<&'a str, ElementRef<'a>>,
    /// Each `<label for>`, by the id that it names.
    labels: HashMap<&'a str, ElementRef<'a>>,
    base: Url,
    encoding: &'static Encoding,
}

impl<'a> HtmlDocument<'a> {
    pub(crate) fn new(html: &'a Html, url: &'a Url, encoding: &'static Encoding) -> Result<Self> {
        let root = html.root_element();
        let mut document = Self {
            root,
            url,
            forms: Vec::new(),
            controls: Vec::new(),
            ids: HashMap::new(),
            labels: HashMap::new(),
            base: url.clone(),
            encoding,
        };
        let mut controls = Vec::new();
        for element in document.elements() {
            if let Some(id) = element.attr("id") {
                document.ids.entry(id).or_insert(element);
            }
            match (element.tag(), element.attr("for")) {
                ("form", _) => document.forms.push(element),
                ("label", Some(id)) => drop(document.labels.entry(id).or_insert(element)),
                _ if is_control(element) => {
                    controls.push((element, document.forms.last().copied()))
                }
                _ => {}
            }
        }
        if controls.len() + document.forms.len() > MAX_CONTROLS {
            return Err(Error::other(phrase!(
                "error-too-many-fields",
                n = MAX_CONTROLS
            )));
        }
        document.controls = (controls.into_iter())
            .map(|(control, previous)| (control, document.find_owner(control, previous)))
            .collect();
        let base = document.named("base").find_map(|base| base.attr("href"));
        if let Some(base) = base.and_then(|href| document.resolve(href)) {
            document.base = base;
        }
        Ok(document)
    }

    /// Every element in tree order, except the contents of templates.
    pub(crate) fn elements(&self) -> impl Iterator<Item = ElementRef<'a>> + use<'a> {
        let mut pending = vec![self.root];
        std::iter::from_fn(move || {
            let element = pending.pop()?;
            pending.extend(element.children().rev().filter_map(ElementRef::wrap));
            Some(element)
        })
    }

    pub(crate) fn named(
        &self,
        tag: &'static str,
    ) -> impl Iterator<Item = ElementRef<'a>> + use<'a> {
        self.elements().filter(move |element| element.tag() == tag)
    }

    fn by_id(&self, id: &str) -> Option<ElementRef<'a>> {
        self.ids.get(id).copied()
    }

    /// The label that the markup gives a control: by `<label>`, by ARIA, or as its placeholder.
    pub(crate) fn own_label(&self, control: ElementRef<'a>) -> Option<Text> {
        let referenced = self.referenced(control, "aria-labelledby").next();
        // A placeholder such as `someone@example.com` is an example value, not a label.
        let placeholder = control
            .non_blank_attr("placeholder")
            .filter(|text| !text.contains('@'));
        let elements = [self.label_element(control), referenced]
            .into_iter()
            .flatten();
        let attributes = [control.non_blank_attr("aria-label"), placeholder]
            .into_iter()
            .flatten();
        (elements
            .map(|element| element.label())
            .chain(attributes.map(one_line)))
        .find(|label| !label.is_empty())
    }

    /// Whether the control's label ends in `*`, the usual mark of a required field. `own_label`
    /// often omits the mark as decoration.
    pub(crate) fn is_starred(&self, control: ElementRef<'a>) -> bool {
        let texts = self
            .label_element(control)
            .into_iter()
            .flat_map(|label| label.text());
        texts
            .take(MAX_LABEL_PARTS)
            .any(|text| text.trim_end().ends_with('*'))
    }

    fn label_element(&self, control: ElementRef<'a>) -> Option<ElementRef<'a>> {
        let named = control
            .attr("id")
            .and_then(|id| self.labels.get(id).copied());
        named.or_else(|| control.parents().find(|parent| parent.tag() == "label"))
    }

    /// The elements whose ids are listed in this attribute.
    pub(crate) fn referenced(
        &self,
        element: ElementRef<'a>,
        attribute: &str,
    ) -> impl Iterator<Item = ElementRef<'a>> {
        let ids = element
            .attr(attribute)
            .unwrap_or_default()
            .split_ascii_whitespace();
        ids.take(MAX_REFERENCES).filter_map(|id| self.by_id(id))
    }

    /// Whether this `<label>` belongs to a control, and so should not also be shown as text.
    pub(crate) fn is_attached(&self, label: ElementRef<'a>) -> bool {
        let named = label.attr("for").and_then(|id| self.by_id(id));
        named.is_some_and(is_input_control) || label.contains_element(is_input_control)
    }

    pub(crate) fn owner(&self, control: ElementRef<'a>) -> Option<usize> {
        self.controls.iter().find(|(known, _)| *known == control)?.1
    }

    pub(crate) fn form_around(&self, element: ElementRef<'a>) -> Option<usize> {
        self.position(element.parents().find(|parent| parent.tag() == "form")?)
    }

    /// Finds a form by the index, name or id that a script uses for it.
    pub(crate) fn form_called(&self, name: &str) -> Option<usize> {
        let is_called =
            |form: &ElementRef<'_>| [form.attr("id"), form.attr("name")].contains(&Some(name));
        let position = name
            .parse()
            .ok()
            .filter(|&position| position < self.forms.len());
        position.or_else(|| self.forms.iter().position(is_called))
    }

    pub(crate) fn controls_of(&self, form: usize) -> impl Iterator<Item = ElementRef<'a>> {
        (self.controls.iter())
            .filter_map(move |&(control, owner)| (owner == Some(form)).then_some(control))
    }

    /// The entries that a form sends without user input: its hidden fields and the pressed button.
    pub(crate) fn hidden_entries(&self, form: usize, pressed: Option<ElementRef<'a>>) -> Entries {
        let is_sent = |control: &ElementRef<'a>| match &*control_type(*control) {
            "hidden" => !is_disabled(*control),
            "submit" => Some(*control) == pressed,
            _ => false,
        };
        let entry = |control: ElementRef<'a>| {
            let value = control.attr("value").unwrap_or_default();
            Some((control.non_blank_attr("name")?.to_owned(), value.into()))
        };
        self.controls_of(form)
            .filter(is_sent)
            .filter_map(entry)
            .collect()
    }

    /// The form's target when this button submits it. Returns `None` if `resolve` rejects the action URL.
    pub(crate) fn target(&self, form: usize, button: Option<ElementRef<'a>>) -> Option<FormTarget> {
        let form = *self.forms.get(form)?;
        let of_button = |name| button?.attr(name);
        let url = match of_button("formaction").or(form.attr("action")) {
            None | Some("") => self.url.clone(),
            Some(action) => self.resolve(action)?,
        };
        let method = of_button("formmethod").or(form.attr("method"));
        let mut charsets = form
            .attr("accept-charset")
            .unwrap_or_default()
            .split([' ', ',']);
        let encoding = charsets.find_map(|label| Encoding::for_label(label.as_bytes()));
        let image = button.filter(|&button| control_type(button) == "image");
        let point = image.into_iter().flat_map(|image| {
            let prefix = image
                .non_blank_attr("name")
                .map(|name| format!("{name}."))
                .unwrap_or_default();
            ["x", "y"].map(|axis| (format!("{prefix}{axis}"), "0".into()))
        });
        Some(FormTarget {
            url,
            is_post: method.is_some_and(|method| method.eq_ignore_ascii_case("post")),
            encoding: encoding.unwrap_or(self.encoding).output_encoding(),
            sets: point.collect(),
        })
    }

    /// Resolves a URL against the page's base. Returns `None` if the URL is invalid or too long, or
    /// has the scheme `javascript`, `mailto`, `tel` or `data`.
    pub(crate) fn resolve(&self, reference: &str) -> Option<Url> {
        if reference.len() > MAX_URL_LEN {
            return None;
        }
        let url = self.base.join(reference).ok()?;
        (!matches!(url.scheme(), "javascript" | "mailto" | "tel" | "data")).then_some(url)
    }

    fn find_owner(
        &self,
        control: ElementRef<'a>,
        previous: Option<ElementRef<'a>>,
    ) -> Option<usize> {
        if let Some(id) = control.attr("form") {
            return self.position(self.by_id(id)?);
        }
        // For `<table><form><tr>`, the parser leaves the form empty, but the controls in the rows
        // still belong to it.
        let is_in_table = |form: &ElementRef<'_>| {
            let parent = form.parents().next();
            parent.is_some_and(|parent| matches!(parent.tag(), "table" | "tbody" | "tr"))
        };
        (self.form_around(control)).or_else(|| self.position(previous.filter(is_in_table)?))
    }

    fn position(&self, form: ElementRef<'a>) -> Option<usize> {
        self.forms.iter().position(|known| *known == form)
    }
}

pub(crate) fn is_disabled(control: ElementRef<'_>) -> bool {
    let mut fieldsets = control
        .parents()
        .filter(|parent| parent.tag() == "fieldset");
    control.has("disabled") || fieldsets.any(|fieldset| fieldset.has("disabled"))
}
