//! Changes one value in a JSON or YAML document.
//!
//! JSON is reserialized with its original indentation. YAML is edited as text, to preserve comments, anchors
//! and layout. The result is then parsed again, and rejected unless it differs by exactly the requested
//! change.

use std::ops::Range;

use serde::Serialize as _;
use serde_json::ser::{PrettyFormatter, Serializer};
use serde_json::{Value, json};

use super::yaml::{Node, to_block};

/// An edit. The first field of each variant is the JSON pointer of a collection, such as `/users/0`.
pub(crate) enum Change<'a> {
    /// Adds or replaces a key of a mapping.
    Set(&'a str, &'a str, Value),
    /// Appends an item to a non-empty sequence.
    Push(&'a str, Value),
    /// Removes an item from a sequence of two or more.
    Remove(&'a str, usize),
}

/// Parses JSON or YAML. Empty text parses as null.
pub(crate) fn parse(text: &str) -> Option<Value> {
    let json = serde_json::from_str(text).ok();
    json.or_else(|| Some(Node::parse(text)?.value))
}

/// Returns the edited text, or `None` if the edit cannot be made without changing something else.
pub(crate) fn apply(text: &str, change: &Change<'_>) -> Option<String> {
    let before = parse(text)?;
    let after = changed(before.clone(), change)?;
    if after == before {
        return Some(text.to_owned());
    }
    if serde_json::from_str::<Value>(text).is_ok() {
        return Some(json_like(text, &after));
    }
    let (place, new) = splice(text, &Node::parse(text)?, change)?;
    let (head, tail) = (text.get(..place.start)?, text.get(place.end..)?);
    let edited = format!("{head}{}{tail}", with_line_ends_of(text, &new));
    (parse(&edited)? == after).then_some(edited)
}

/// Serializes JSON with the indentation and line endings of `old`. Defaults to tabs, as Docker does.
pub(crate) fn json_like(old: &str, value: &Value) -> String {
    let second = old.lines().nth(1).unwrap_or_default();
    let indent = second.strip_suffix(second.trim_start());
    let indent = indent.filter(|indent| !indent.is_empty()).unwrap_or("\t");
    let mut text = Vec::new();
    let formatter = PrettyFormatter::with_indent(indent.as_bytes());
    let text = match value.serialize(&mut Serializer::with_formatter(&mut text, formatter)) {
        Ok(()) => String::from_utf8_lossy(&text).into(),
        Err(_) => value.to_string(),
    };
    with_line_ends_of(old, &format!("{text}\n"))
}

fn with_line_ends_of(old: &str, new: &str) -> String {
    if old.contains("\r\n") {
        new.replace('\n', "\r\n")
    } else {
        new.to_owned()
    }
}

fn changed(mut root: Value, change: &Change<'_>) -> Option<Value> {
    match change {
        Change::Set(pointer, key, value) => {
            let mapping = root.pointer_mut(pointer)?.as_object_mut()?;
            mapping.insert((*key).to_owned(), value.clone());
        }
        Change::Push(pointer, item) => root
            .pointer_mut(pointer)?
            .as_array_mut()?
            .push(item.clone()),
        Change::Remove(pointer, index) => {
            let items = root.pointer_mut(pointer)?.as_array_mut()?;
            (*index < items.len()).then(|| items.remove(*index))?;
        }
    }
    Some(root)
}

/// Returns the byte range to replace, and its replacement.
fn splice(text: &str, root: &Node, change: &Change<'_>) -> Option<(Range<usize>, String)> {
    let (Change::Set(pointer, ..) | Change::Push(pointer, _) | Change::Remove(pointer, _)) = change;
    let parent = root.at(pointer)?;
    let (first, last) = (parent.children.first()?, parent.children.last()?);
    let (old, flow, block) = match change {
        Change::Set(_, key, value) => {
            let old = parent.entry(key);
            let old = old.map(|(key, value)| key.span.start..value.span.end);
            (old, format!("{key}: {value}"), json!({*key: value}))
        }
        Change::Push(_, item) => (None, item.to_string(), json!([item])),
        Change::Remove(_, index) => return Some((removal(text, parent, *index)?, String::new())),
    };
    if parent.is_flow {
        let end = last.span.end;
        return Some(old.map_or((end..end, format!(", {flow}")), |old| (old, flow)));
    }
    let start = match parent.value {
        Value::Array(_) => dash_of(text, first)?,
        _ => first.span.start,
    };
    let line_break = format!("\n{}", " ".repeat(start - line_start(text, start)?));
    let block = to_block(&block).replace('\n', &line_break);
    let end = line_end(text, last.span.end)?;
    Some(
        old.map_or((end..end, format!("{line_break}{block}")), |old| {
            (old, block)
        }),
    )
}

fn removal(text: &str, sequence: &Node, index: usize) -> Option<Range<usize>> {
    let item = sequence.children.get(index)?;
    if !sequence.is_flow {
        let end = line_end(text, item.span.end)?;
        let line_break = text.get(end..)?.find('\n').map_or(0, |at| at + 1);
        return Some(line_start(text, dash_of(text, item)?)?..end + line_break);
    }
    Some(match index.checked_sub(1) {
        Some(previous) => sequence.children.get(previous)?.span.end..item.span.end,
        None => item.span.start..sequence.children.get(1)?.span.start,
    })
}

/// Returns the byte offset of the `-` before an item of a block sequence.
fn dash_of(text: &str, item: &Node) -> Option<usize> {
    let mut end = item.span.start;
    loop {
        let start = line_start(text, end)?;
        let content = text.get(start..end)?.trim_start();
        if content.starts_with('-') {
            return Some(end - content.len());
        }
        end = start.checked_sub(1)?;
    }
}

fn line_start(text: &str, at: usize) -> Option<usize> {
    Some(text.get(..at)?.rfind('\n').map_or(0, |end| end + 1))
}

fn line_end(text: &str, at: usize) -> Option<usize> {
    let rest = text.get(at..)?;
    Some(at + rest.find(['\r', '\n']).unwrap_or(rest.len()))
}
