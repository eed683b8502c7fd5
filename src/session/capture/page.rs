//! Redacting an HTML page: removes handles, scripts, images and personal values, and keeps the forms.

use std::fmt::Write as _;

use regex::Regex;
use scraper::{ElementRef, Html, Node};

use super::redact::{PLACEHOLDER_SETUP_URI, REDACTED, any_of, scrub};
use crate::base::secret::Secret;

/// Elements whose content is dropped. It is not part of a login step, and could contain anything.
const EMPTIED_TAGS: &str = "script style svg template iframe object nav textarea";
const VOID_TAGS: &str = "area base br col embed hr img input link meta source track wbr";
/// Elements whose text is redacted, because it is usually a key or a list of recovery codes.
const CODE_TAGS: &str = "code kbd pre samp tt";
/// The attributes that describe a form. All others are dropped.
const FORM_ATTRIBUTES: &str = "accept-charset aria-describedby aria-errormessage aria-hidden aria-invalid aria-labelledby \
    aria-required autocomplete checked class disabled for form formmethod formnovalidate hidden id lang method \
    multiple name open readonly required role selected tabindex target trmsg type";
const TEXT_ATTRIBUTES: &str = "aria-label label placeholder title trspan";
const URL_ATTRIBUTES: &str = "action formaction href onclick onload style";

fn is_among(list: &str, name: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == name)
}

/// Serializes the page without the values of its fields, or any of the `typed` values.
pub(crate) fn redact(html: &Html, typed: &[Secret]) -> Option<String> {
    let root = html.root_element();
    let shown = (root.descendent_elements())
        .filter(|&input| holds_data(input) && input.attr("type") != Some("hidden"))
        .filter_map(|input| input.attr("value"));
    let mut writer = PageWriter {
        html: "<!doctype html>\n<meta charset=utf-8>\n".to_owned(),
        quoted: any_of(shown.chain(typed.iter().map(Secret::expose))).ok()?,
        grouped_code: Regex::new(
            r"\b[A-Z0-9]{4,}(?:-[A-Z0-9]{4,})+\b|\b(?:[a-z]+[0-9]|[0-9]+[a-z])[a-z0-9-]{5,}",
        )
        .ok()?,
    };
    writer.element(root, false);
    Some(writer.html + "\n")
}

/// Whether the element is an input whose value is data, as opposed to a button, checkbox or radio button.
fn holds_data(element: ElementRef<'_>) -> bool {
    let kind = element
        .attr("type")
        .unwrap_or_default()
        .to_ascii_lowercase();
    element.value().name() == "input" && !is_among("submit button reset checkbox radio", &kind)
}

struct PageWriter {
    html: String,
    quoted: Option<Regex>,
    /// A recovery code: `ABCD-1234-EFGH`, or a word of letters and digits.
    grouped_code: Regex,
}

impl PageWriter {
    fn element(&mut self, element: ElementRef<'_>, is_code: bool) {
        let tag = element.value().name();
        if is_among("link meta", tag) {
            return;
        }
        let _ = write!(self.html, "<{tag}");
        for (name, value) in element.value().attrs() {
            if let Some(value) = self.attribute(element, name, value) {
                let _ = write!(self.html, " {name}=\"{}\"", escape(&value));
            }
        }
        self.html.push('>');
        let is_code = is_code || is_among(CODE_TAGS, tag);
        for child in element.children().filter(|_| !is_among(EMPTIED_TAGS, tag)) {
            match (child.value(), ElementRef::wrap(child)) {
                (Node::Text(_), _) if is_code => self.html.push_str(REDACTED),
                (Node::Text(text), _) => self.html.push_str(&escape(&self.wording(text))),
                (_, Some(child)) => self.element(child, is_code),
                _ => {}
            }
        }
        if !is_among(VOID_TAGS, tag) {
            let _ = write!(self.html, "</{tag}>");
        }
    }

    fn attribute(&self, element: ElementRef<'_>, name: &str, value: &str) -> Option<String> {
        Some(match name {
            "href" if value.starts_with("otpauth:") => PLACEHOLDER_SETUP_URI.to_owned(),
            "value" if holds_data(element) && !value.is_empty() => REDACTED.to_owned(),
            "value" => self.wording(value),
            _ if is_among(FORM_ATTRIBUTES, name) => scrub(value, None),
            _ if is_among(TEXT_ATTRIBUTES, name) => self.wording(value),
            _ if is_among(URL_ATTRIBUTES, name) => {
                let ends = if name == "action" {
                    &['?', '#', ';'][..]
                } else {
                    &['?', '#']
                };
                scrub(value.split(ends).next()?, self.quoted.as_ref())
            }
            _ => return None,
        })
    }

    fn wording(&self, text: &str) -> String {
        let text = self.grouped_code.replace_all(text, REDACTED);
        scrub(&text, self.quoted.as_ref())
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}
