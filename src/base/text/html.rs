//! HTML to plain text, for the small fragments that servers put in labels and messages.

use scraper::{ElementRef, Node};

use crate::base::html;

const BLOCKS: &str = "address article blockquote br dd div dl dt footer h1 h2 h3 h4 h5 h6 header hr \
                      li ol p pre section table tr ul";
const INLINE: &str = "a abbr b big body button center cite code del em font head html i iframe img \
                      input ins label link mark meta s small span strong sub sup svg tbody td th \
                      thead u";
const HIDDEN: &str = "script style template title";

/// Drops tags and decodes entities. Text that only looks like a tag, such as `<dana@acme.example>`, is kept.
///
/// Markup that exceeds the parser's limits is returned unchanged.
pub(crate) fn to_text(fragment: &str) -> String {
    let mut writer = TextWriter::default();
    let mut parts = fragment.split('<');
    let mut escaped = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let is_end_tag = part.starts_with('/');
        let name = part.split([' ', '\t', '\r', '\n', '/', '>']).next();
        let is_start_tag = name.is_some_and(is_known) && part.contains('>');
        writer.is_markup |= is_start_tag;
        let is_markup = is_start_tag || is_end_tag || part.starts_with('!');
        escaped.push_str(if is_markup { "<" } else { "&lt;" });
        escaped.push_str(part);
    }
    match html::parse(&escaped) {
        Ok(document) => writer.element(document.root_element()),
        Err(_) => return fragment.to_owned(),
    }
    writer.text
}

fn is_among(names: &str, tag: &str) -> bool {
    names.split(' ').any(|name| name.eq_ignore_ascii_case(tag))
}

fn is_known(tag: &str) -> bool {
    [BLOCKS, INLINE, HIDDEN]
        .iter()
        .any(|names| is_among(names, tag))
}

#[derive(Default)]
struct TextWriter {
    text: String,
    /// Runs of white space collapse in markup, but not in plain text that merely holds an `&`.
    is_markup: bool,
}

impl TextWriter {
    fn element(&mut self, element: ElementRef<'_>) {
        let tag = element.value().name();
        if is_among(HIDDEN, tag) {
            return;
        }
        self.separate(tag);
        if tag == "li" {
            self.text.push_str("- ");
        }
        let start = self.text.len();
        for child in element.children() {
            if let Node::Text(text) = child.value() {
                self.write(text);
            } else if let Some(child) = ElementRef::wrap(child) {
                self.element(child);
            }
        }
        self.separate(tag);
        if let Some(target) = element.attr("href").filter(|_| tag == "a")
            && !target.is_empty()
            && !target.starts_with('#')
            && (self.text.get(start..)).is_none_or(|label| label.trim() != target)
        {
            self.write(&format!(" ({target})"));
        }
    }

    fn separate(&mut self, tag: &str) {
        if is_among(BLOCKS, tag) {
            self.text.truncate(self.text.trim_end_matches(' ').len());
            if !self.text.ends_with('\n') {
                self.text.push('\n');
            }
        } else if matches!(tag, "td" | "th") {
            self.write(" ");
        }
    }

    fn write(&mut self, text: &str) {
        for c in text.chars() {
            if !(self.is_markup && c.is_ascii_whitespace()) {
                self.text.push(c);
            } else if !self.text.ends_with([' ', '\n']) {
                self.text.push(' ');
            }
        }
    }
}
