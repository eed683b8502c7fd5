//! Classifies single HTML elements from their markup alone, without stylesheets or scripts.

use scraper::{ElementRef, Node};

use super::products;
use super::vocabulary::{Words, is_listed};
use crate::base::text::Text;
use crate::form::Level;

const NEVER_SHOWN: &str =
    "head script style template svg iframe object datalist canvas video audio";
const HIDING_CLASSES: &str = "hidden hide d-none tw-hidden is-hidden ng-hide invisible";
const SCREEN_READER_CLASSES: &str = "sr-only visually-hidden pf-screen-reader";
const NAVIGATION_NAMES: &str = "nav navbar navigation footer page-footer site-footer sidebar breadcrumb \
    copyright language languages languagebar language-menu locale kc-locale cookie-banner";
const INLINE: &str =
    "a abbr b big cite code em font i kbd mark s small span strong sub sup td th tt u";
/// The maximum number of nodes searched for one label, so that a page with many labels stays cheap.
const MAX_SEARCHED: usize = 300;
const MAX_LABEL_CHARS: usize = 400;

pub(crate) trait Element<'a>: Copy {
    fn tag(self) -> &'a str;
    /// An attribute's value, unless it is missing or blank.
    fn non_blank_attr(self, attribute: &str) -> Option<&'a str>;
    fn has(self, attribute: &str) -> bool;
    /// Whether the attribute contains any word of the space-separated `list`.
    fn has_word(self, attribute: &str, list: &str) -> bool;
    fn parents(self) -> impl Iterator<Item = ElementRef<'a>>;
    /// Whether this element or one of its first descendants (`MAX_SEARCHED` nodes in all) passes
    /// the test.
    fn contains_element(self, test: impl Fn(ElementRef<'a>) -> bool) -> bool;
    /// The element's visible text, on one line.
    fn label(self) -> Text;
}

impl<'a> Element<'a> for ElementRef<'a> {
    fn tag(self) -> &'a str {
        self.value().name()
    }

    fn non_blank_attr(self, attribute: &str) -> Option<&'a str> {
        self.attr(attribute)
            .filter(|value| !value.trim().is_empty())
    }

    fn has(self, attribute: &str) -> bool {
        self.attr(attribute).is_some()
    }

    fn has_word(self, attribute: &str, list: &str) -> bool {
        let mut words = self
            .attr(attribute)
            .unwrap_or_default()
            .split_ascii_whitespace();
        words.any(|word| is_listed(word, list))
    }

    fn parents(self) -> impl Iterator<Item = ElementRef<'a>> {
        self.ancestors().filter_map(ElementRef::wrap)
    }

    fn contains_element(self, test: impl Fn(ElementRef<'a>) -> bool) -> bool {
        let nodes = self.descendants().take(MAX_SEARCHED);
        nodes.filter_map(ElementRef::wrap).any(test)
    }

    fn label(self) -> Text {
        let (mut text, mut budget) = (String::new(), MAX_SEARCHED);
        gather(self, &mut text, &mut budget);
        one_line(
            &text
                .trim()
                .chars()
                .take(MAX_LABEL_CHARS)
                .collect::<String>(),
        )
    }
}

fn gather(element: ElementRef<'_>, text: &mut String, budget: &mut usize) {
    if let Some(scripted) = products::scripted_text(element) {
        return text.push_str(&scripted);
    }
    for child in element.children() {
        let Some(left) = budget.checked_sub(1) else {
            return;
        };
        *budget = left;
        if let Node::Text(part) = child.value() {
            for word in part
                .split_inclusive(char::is_whitespace)
                .take(MAX_LABEL_CHARS * 2)
            {
                if !(word.trim().is_empty() && text.ends_with(char::is_whitespace)) {
                    text.extend(word.chars().take(MAX_LABEL_CHARS));
                }
            }
        } else if let Some(child) = ElementRef::wrap(child)
            && !is_hidden(child)
            && !is_decoration(child)
            && !is_control(child)
        {
            let gap = if is_inline(child) { "" } else { " " };
            text.push_str(gap);
            gather(child, text, budget);
            text.push_str(gap);
        }
    }
}

/// Text with its white space collapsed, as a browser shows it.
pub(crate) fn one_line(text: &str) -> Text {
    Text::line(&text.split_whitespace().collect::<Vec<_>>().join(" "))
}

pub(crate) fn is_inline(element: ElementRef<'_>) -> bool {
    is_listed(element.tag(), INLINE)
}

pub(crate) fn is_heading(element: ElementRef<'_>) -> bool {
    matches!(element.tag(), "h1" | "h2" | "h3" | "h4" | "h5" | "h6")
}

pub(crate) fn is_control(element: ElementRef<'_>) -> bool {
    matches!(element.tag(), "input" | "select" | "textarea" | "button")
}

/// A control's type in lower case. For `<select>` and `<textarea>` this is the tag name.
pub(crate) fn control_type(control: ElementRef<'_>) -> String {
    let declared = control.non_blank_attr("type").map(str::to_ascii_lowercase);
    match control.tag() {
        "input" => declared.unwrap_or_else(|| "text".to_owned()),
        "button" => (declared.filter(|kind| is_listed(kind, "button reset")))
            .unwrap_or_else(|| "submit".to_owned()),
        tag => tag.to_owned(),
    }
}

pub(crate) fn is_submit(element: ElementRef<'_>) -> bool {
    is_control(element) && is_listed(&control_type(element), "submit image")
}

/// Whether the element is a control that the user types in or selects from.
pub(crate) fn is_input_control(element: ElementRef<'_>) -> bool {
    is_control(element) && !is_listed(&control_type(element), "hidden submit image button reset")
}

/// Whether the element's tag, attributes, classes or inline style hide it. Ancestors are not checked.
pub(crate) fn is_hidden(element: ElementRef<'_>) -> bool {
    // Pages hide their whole body until a script has checked that they are not in a frame.
    if matches!(element.tag(), "html" | "body") {
        return false;
    }
    let style = element
        .attr("style")
        .unwrap_or_default()
        .to_ascii_lowercase();
    let style: String = style.split_whitespace().collect();
    // Bootstrap's `d-none d-md-block` hides an element on phones only.
    let is_responsive = || {
        let mut classes = element.value().classes();
        classes.any(|class| class.starts_with("d-") && !class.ends_with("none"))
    };
    is_listed(element.tag(), NEVER_SHOWN)
        || element.has("hidden")
        || (matches!(element.tag(), "dialog" | "details")
            && !element.has("open")
            && !element.contains_element(is_input_control))
        || ["display:none", "visibility:hidden", "left:-999"]
            .iter()
            .any(|rule| style.contains(rule))
        || (element.has_word("class", HIDING_CLASSES) && !is_responsive())
        || products::is_hidden(element)
}

/// Whether the element is an icon, a mark such as `*`, or a prefix for screen readers.
pub(crate) fn is_decoration(element: ElementRef<'_>) -> bool {
    element.has_word("aria-hidden", "true") || element.has_word("class", SCREEN_READER_CLASSES)
}

/// Whether the element is part of the site around the login box, such as a menu, footer or search box.
pub(crate) fn is_navigation(element: ElementRef<'_>) -> bool {
    let is_marked = matches!(element.tag(), "nav" | "footer" | "aside")
        || element.has_word("role", "navigation contentinfo search menu menubar")
        || element.has_word("id", NAVIGATION_NAMES)
        || element.has_word("class", NAVIGATION_NAMES);
    let signs_in = |inner: ElementRef<'_>| {
        inner.has_word("type", "password")
            || inner.has_word("autocomplete", "username one-time-code")
            || is_submit_of_outer_form(element, inner)
    };
    is_marked && element.tag() != "body" && !element.contains_element(signs_in)
}

/// A card's footer may hold the buttons of the form around it.
fn is_submit_of_outer_form(area: ElementRef<'_>, inner: ElementRef<'_>) -> bool {
    is_submit(inner) && area.parents().any(|parent| parent.tag() == "form")
}

/// The message level, if the element's class, id or role marks it as a message.
pub(crate) fn message_level(element: ElementRef<'_>) -> Option<Level> {
    let words = Words::of(
        ["class", "id"]
            .into_iter()
            .filter_map(|name| element.attr(name)),
    );
    let level = if words.has("error errors errorlist errormsg errornote danger negative invalid") {
        Level::Error
    } else if words.has("warning warn") {
        Level::Warning
    } else if words.has("success positive info notice") && words.has("alert message flash") {
        Level::Info
    } else if element.has_word("role", "alert") {
        Level::Error
    } else {
        return None;
    };
    // `has-error` on a field's wrapper only colours the label, so a wrapper of controls is not a message.
    (!element.contains_element(|inner| is_input_control(inner) || is_submit(inner)))
        .then_some(level)
}
