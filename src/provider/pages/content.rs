//! Flattens the visible content of a page's login box into a list of [`Item`]s in reading order.
//!
//! The traversal starts at `<main>` if that holds a form (or the page has none), and otherwise at
//! the root. It skips hidden elements and site navigation, and joins inline text into lines. A
//! second pass gives each unlabelled control the text next to it. Later stages take order and
//! visibility from this list.

use scraper::{ElementRef, Node};
use url::Url;

use super::buttons::SubmitButton;
use super::document::HtmlDocument;
use super::element::{
    Element as _, control_type, is_control, is_decoration, is_heading, is_hidden, is_inline,
    is_input_control, is_navigation, message_level, one_line,
};
use super::products;
use super::vocabulary::Words;
use crate::base::text::Text;
use crate::form::{Level, Message, Purpose};

/// Longer text is treated as a paragraph, not as the label of the adjacent control.
const MAX_LABEL_WORDS: usize = 5;
const MAX_LABEL_CHARS: usize = 48;
/// Links after this many are left out.
const MAX_LINKS: usize = 500;

pub(crate) enum Item<'a> {
    Heading(Text),
    Text(Text),
    /// A message, and the element that marks it as an error, warning or notice.
    Message(Message, ElementRef<'a>),
    /// An input control, and the adjacent text if the control has no label in the markup.
    Input(ElementRef<'a>, Option<Text>),
    Button(SubmitButton<'a>),
    Link(Link),
    /// One of several clickable elements that each set a hidden field to a different value.
    Tile {
        field: &'a str,
        value: &'a str,
        label: Text,
    },
    /// A `data:` image or an `otpauth:` link, which may set up an authenticator app.
    SetupCode(&'a str),
    /// A clickable element that only works with JavaScript.
    Scripted,
}

pub(crate) struct Link {
    pub label: Text,
    pub url: Url,
    pub words: Words,
    /// The whole line, if the link is a part of a sentence.
    pub sentence: Option<Text>,
}

impl Link {
    /// Whether the link is an action, such as "Forgot password?", rather than a reference within a
    /// sentence.
    pub(crate) fn is_action(&self) -> bool {
        let follows_question = |sentence: &Text| sentence.contains('?');
        self.sentence.as_ref().is_none_or(follows_question)
            || self.words.purpose() != Purpose::Other
            || self.words.is_password_reset()
    }
}

pub(crate) fn items<'a>(document: &HtmlDocument<'a>) -> Vec<Item<'a>> {
    let is_main =
        |element: &ElementRef<'_>| element.tag() == "main" || element.has_word("role", "main");
    let holds_a_form = |main: &ElementRef<'a>| {
        let mut forms = document.forms.iter();
        document.forms.is_empty() || forms.any(|form| form.parents().any(|parent| parent == *main))
    };
    let main = document.elements().find(is_main).filter(holds_a_form);
    let mut collector = ItemCollector {
        document,
        items: Vec::new(),
        line: String::new(),
        links: Vec::new(),
        message: None,
        is_muted: false,
        links_seen: 0,
    };
    collector.children(main.unwrap_or(document.root));
    collector.end_line();
    attach_nearby_labels(document, collector.items)
}

struct ItemCollector<'a, 'd> {
    document: &'d HtmlDocument<'a>,
    items: Vec<Item<'a>>,
    /// The text of the line so far, and the links in it.
    line: String,
    links: Vec<Link>,
    /// The innermost message element that encloses the current node.
    message: Option<(Level, ElementRef<'a>)>,
    /// Whether text is currently skipped. Controls and links are still collected.
    is_muted: bool,
    links_seen: usize,
}

impl<'a> ItemCollector<'a, '_> {
    fn children(&mut self, parent: ElementRef<'a>) {
        for child in parent.children() {
            if let Node::Text(text) = child.value() {
                self.write(text);
            } else if let Some(element) = ElementRef::wrap(child)
                && !is_hidden(element)
                && !is_navigation(element)
            {
                self.element(element);
            }
        }
    }

    fn element(&mut self, element: ElementRef<'a>) {
        if let Some(button) = SubmitButton::read(self.document, element) {
            self.push(Item::Button(button));
        } else if let Some((field, value)) = products::tile(element) {
            let label = element.label();
            self.push(Item::Tile {
                field,
                value,
                label,
            });
        } else if is_input_control(element) {
            self.push(Item::Input(element, None));
        } else if let Some(href) = element.attr("href").filter(|_| element.tag() == "a") {
            self.link(element, href.trim());
        } else if is_control(element) || (element.tag() == "a" && self.line.trim().is_empty()) {
            self.scripted(element);
        } else if let Some(source) = element
            .attr("src")
            .filter(|src| src.starts_with("data:image/png"))
        {
            self.push(Item::SetupCode(source));
        } else if is_heading(element) && self.message.is_none() && !self.is_muted {
            let text = element.label();
            if !text.is_empty() {
                self.push(Item::Heading(text));
            }
        } else {
            self.container(element);
        }
    }

    fn container(&mut self, element: ElementRef<'a>) {
        let is_invalid = |item: &Item<'_>| matches!(item, Item::Input(control, _) if control.has_word("aria-invalid", "true"));
        let is_field_error = element.has("aria-live") && self.items.last().is_some_and(is_invalid);
        let level = message_level(element).or(is_field_error.then_some(Level::Error));
        let message = level.map(|level| (level, element));
        let is_block = message.is_some() || !is_inline(element);
        if is_block {
            self.end_line();
        }
        let outer = (self.message, self.is_muted);
        self.message = message.or(self.message);
        // `<noscript>` text asks the user to enable JavaScript, which does not apply in a terminal.
        self.is_muted |= element.tag() == "noscript"
            || is_decoration(element)
            || (element.tag() == "label" && self.document.is_attached(element));
        match element.tag() {
            "li" if self.message.is_none() => self.write("- "),
            "td" | "th" => self.write(" "),
            _ => {}
        }
        match products::scripted_text(element) {
            Some(text) => self.write(&text),
            None => self.children(element),
        }
        if is_block {
            self.end_line();
        }
        (self.message, self.is_muted) = outer;
    }

    fn link(&mut self, element: ElementRef<'a>, href: &'a str) {
        if href.starts_with("otpauth:") {
            return self.push(Item::SetupCode(href));
        }
        self.links_seen += 1;
        if self.links_seen > MAX_LINKS {
            return;
        }
        let is_local = href.is_empty() || href.starts_with('#');
        let Some(url) = self.document.resolve(href).filter(|_| !is_local) else {
            return match self.line.trim() {
                "" if !href.starts_with("mailto:") => self.scripted(element),
                _ => self.write(&element.label()),
            };
        };
        let label = link_label(element);
        // A link that opens a new window is reference material, such as the terms, so show it as text.
        if element.has_word("target", "_blank") {
            self.line.push_str(&format!("{label} ({url})"));
        } else if !label.is_empty() {
            self.write(&label);
            let words = Words::of([&label, url.path()]);
            self.links.push(Link {
                label,
                url,
                words,
                sentence: None,
            });
        }
    }

    fn scripted(&mut self, element: ElementRef<'a>) {
        let is_hidden_field = element.tag() == "input" && control_type(element) == "hidden";
        let has_label = || element.non_blank_attr("value").is_some() || !element.label().is_empty();
        if element.tag() == "a"
            && element.contains_element(|inner| is_heading(inner) || is_control(inner))
        {
            self.container(element);
        } else if !is_hidden_field && has_label() {
            self.push(Item::Scripted);
        }
    }

    fn write(&mut self, text: &str) {
        if !self.is_muted {
            self.line.push_str(text);
        }
    }

    fn push(&mut self, item: Item<'a>) {
        self.end_line();
        self.line.clear();
        self.items.push(item);
    }

    fn end_line(&mut self) {
        let text = one_line(&self.line);
        // Keep a list item's dash until its text arrives, which may be in a nested paragraph.
        if text == "-" {
            return;
        }
        self.line.clear();
        let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).count();
        let in_links: usize = self.links.iter().map(|link| letters(&link.label)).sum();
        let sentence = Some(text).filter(|text| letters(text) > in_links);
        if let Some(text) = sentence.clone() {
            self.items.push(match self.message {
                Some((level, element)) => Item::Message(Message { level, text }, element),
                None => Item::Text(text),
            });
        }
        for link in self.links.drain(..) {
            let sentence = sentence.clone();
            self.items.push(Item::Link(Link { sentence, ..link }));
        }
    }
}

fn link_label(link: ElementRef<'_>) -> Text {
    let button = || link.child_elements().find(|child| child.tag() == "button");
    let text = button().unwrap_or(link).label();
    if !text.is_empty() {
        return text;
    }
    let named = link
        .non_blank_attr("aria-label")
        .or(link.non_blank_attr("title"));
    named.map(one_line).unwrap_or_default()
}

/// Labels each unlabelled control with the short text before it. A checkbox or radio button takes
/// the text after it, if there is any.
fn attach_nearby_labels<'a>(document: &HtmlDocument<'a>, items: Vec<Item<'a>>) -> Vec<Item<'a>> {
    let mut attached = Vec::with_capacity(items.len());
    let mut items = items.into_iter().peekable();
    while let Some(item) = items.next() {
        let Item::Input(control, _) = item else {
            attached.push(item);
            continue;
        };
        let is_box = matches!(&*control_type(control), "checkbox" | "radio");
        let is_label = |item: &Item<'_>| match item {
            Item::Text(text) => is_box || is_short(text),
            _ => false,
        };
        let nearby = if document.own_label(control).is_some() {
            None
        } else if is_box && is_followed_by_text(control) {
            items.next_if(is_label)
        } else {
            attached.pop_if(|item| is_label(item))
        };
        let nearby = nearby.and_then(|item| match item {
            Item::Text(text) => Some(text),
            _ => None,
        });
        attached.push(Item::Input(control, nearby));
    }
    attached
}

fn is_followed_by_text(control: ElementRef<'_>) -> bool {
    let next = control.next_siblings().find_map(|node| match node.value() {
        Node::Text(text) if !text.trim().is_empty() => Some(true),
        Node::Element(element) => Some(matches!(element.name(), "label" | "span")),
        _ => None,
    });
    next.unwrap_or(false)
}

fn is_short(text: &str) -> bool {
    text.split(' ').count() <= MAX_LABEL_WORDS
        && text.chars().count() <= MAX_LABEL_CHARS
        && !text.ends_with('.')
}
