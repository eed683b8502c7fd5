//! Parsing HTML from a server, within limits.
//!
//! The standard algorithm takes quadratic time on deep nesting and on a tag with very many
//! attributes. So the parser is fed a little at a time, and stopped once a limit is passed.

use std::time::{Duration, Instant};

use encoding_rs::{Encoding, UTF_8};
use html5ever::driver::{self, ParseOpts};
use html5ever::tendril::TendrilSink as _;
use scraper::{Html, HtmlTreeSink};

/// The deepest nesting allowed. It also bounds the recursion of everything that walks a document.
pub(crate) const MAX_DEPTH: usize = 128;
pub(crate) const MAX_NODES: usize = 30_000;
/// A real page takes a few milliseconds, or many times that in an unoptimized build.
const TIME_LIMIT: Duration = Duration::from_secs(if cfg!(debug_assertions) { 5 } else { 1 });
const CHUNK_CHARS: usize = 1024;
/// How far into a page browsers look for `<meta charset>`.
const PRESCAN_BYTES: usize = 1024;

/// The limit that a page exceeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    Time,
    Nodes,
    Depth,
}

/// Parses a document as a browser with scripts turned off does, so `<noscript>` has elements in it.
pub(crate) fn parse(text: &str) -> Result<Html, Limit> {
    let mut options = ParseOpts::default();
    options.tree_builder.scripting_enabled = false;
    let mut parser = driver::parse_document(HtmlTreeSink::new(Html::new_document()), options);
    let (began, mut chars, mut checked) = (Instant::now(), text.chars(), 0);
    while !chars.as_str().is_empty() {
        parser.process(chars.by_ref().take(CHUNK_CHARS).collect::<String>().into());
        checked = check(&parser.tokenizer.sink.sink.0.borrow(), checked)?;
        if began.elapsed() > TIME_LIMIT {
            return Err(Limit::Time);
        }
    }
    // Recovering from misnested tags moves nodes that have been checked.
    let html = parser.finish();
    check(&html, 0).map(|_| html)
}

/// Checks the limits on every node after the first `checked`, and returns the total node count.
fn check(html: &Html, checked: usize) -> Result<usize, Limit> {
    let count = html.tree.nodes().len();
    let mut new = html.tree.nodes().rev().take(count - checked);
    if count > MAX_NODES {
        Err(Limit::Nodes)
    } else if new.any(|node| node.ancestors().nth(MAX_DEPTH).is_some()) {
        Err(Limit::Depth)
    } else {
        Ok(count)
    }
}

/// Decodes a page. The encoding comes from a byte order mark, the header or `<meta>`, in that order, and
/// defaults to UTF-8.
pub(crate) fn decode(bytes: &[u8], header_charset: Option<&str>) -> (String, &'static Encoding) {
    let in_header = header_charset.and_then(|label| Encoding::for_label(label.as_bytes()));
    let declared = in_header.or_else(|| meta_encoding(bytes));
    let (text, encoding, _) = declared.unwrap_or(UTF_8).decode(bytes);
    (text.into_owned(), encoding)
}

fn meta_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(bytes.get(..PRESCAN_BYTES).unwrap_or(bytes));
    let html = parse(&start).ok()?;
    let elements = html.root_element().descendent_elements();
    let label = (elements.filter(|element| element.value().name() == "meta")).find_map(|meta| {
        meta.attr("charset")
            .or_else(|| charset_of(meta.attr("content")?))
    })?;
    // If the `<meta>` tag was readable as ASCII, the page is not UTF-16, whatever the tag says.
    Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
}

/// The `charset` parameter of a `Content-Type`.
pub(crate) fn charset_of(content_type: &str) -> Option<&str> {
    let mut parameters = content_type
        .split(';')
        .filter_map(|part| part.split_once('='));
    let (_, label) = parameters.find(|(name, _)| name.trim().eq_ignore_ascii_case("charset"))?;
    Some(label.trim().trim_matches(['"', '\'']))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_header_charset_overrides_the_meta_tag() {
        let page = b"<meta http-equiv=Content-Type content='text/html; charset=ISO-8859-1'>\xE6";
        assert!(decode(page, None).0.ends_with('æ'));
        assert!(decode(page, Some("windows-1251")).0.ends_with('ж'));
        assert!(decode(page, Some("no such")).0.ends_with('æ'));
        assert_eq!(decode("æ".as_bytes(), None).0, "æ");
    }

    #[test]
    fn deep_and_endless_pages_are_refused() {
        let refusal = |text: String| parse(&text).unwrap_err();
        assert_eq!(refusal("<div>".repeat(400_000)), Limit::Depth);
        assert_eq!(refusal("<b><div>".repeat(300_000)), Limit::Depth);
        assert_eq!(refusal("<br>".repeat(500_000)), Limit::Nodes);
        assert!(parse(&"<div>".repeat(MAX_DEPTH - 3)).is_ok());
    }
}
