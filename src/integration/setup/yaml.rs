//! Parses YAML into a tree that records each node's position in the text, and writes values in block style.
//!
//! The positions let `tree` replace one node and leave the rest of the text untouched.

use std::collections::HashMap;
use std::ops::Range;

use saphyr_parser::{Event, Parser, ScalarStyle};
use serde_json::{Map, Value};

const MAX_DEPTH: usize = 64;
/// Limits alias expansion, because nested aliases can turn a small file into a huge value.
const MAX_ALIASED_BYTES: usize = 16 << 20;

pub(crate) struct Node {
    /// The value, with aliases resolved. Every scalar except null, true and false is a string.
    pub value: Value,
    /// The byte range in the text. A block collection ends where its last child ends.
    pub span: Range<usize>,
    /// Whether it is a collection in `{}` or `[]`.
    pub is_flow: bool,
    /// The items of a sequence, or the alternating keys and values of a mapping.
    pub children: Vec<Node>,
}

impl Node {
    /// `None` unless the text is one valid document.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let mut reader = YamlReader::new(text)?;
        let root = match reader.events.len() {
            0 => Self::leaf(Value::Null, text.len()..text.len()),
            _ => reader.node(0)?,
        };
        (reader.events.len() == 0).then_some(root)
    }

    /// The key and the value of a mapping's entry.
    pub(crate) fn entry(&self, key: &str) -> Option<(&Self, &Self)> {
        let (entries, _) = self.children.as_chunks();
        let [key, value] = entries.iter().find(|[name, _]| name.value == key)?;
        Some((key, value))
    }

    /// The node at a JSON pointer, such as `/users/0`.
    pub(crate) fn at(&self, pointer: &str) -> Option<&Self> {
        let mut steps = pointer.split('/').skip(1);
        steps.try_fold(self, |node, step| match node.value {
            Value::Array(_) => node.children.get(step.parse::<usize>().ok()?),
            _ => node.entry(step).map(|(_, value)| value),
        })
    }

    fn leaf(value: Value, span: Range<usize>) -> Self {
        Self {
            value,
            span,
            is_flow: false,
            children: Vec::new(),
        }
    }
}

struct YamlReader<'a> {
    text: &'a str,
    events: std::vec::IntoIter<(Event<'a>, Range<usize>)>,
    anchors: HashMap<usize, Value>,
    aliased_bytes: usize,
    /// Where the last scalar, alias or bracket ended.
    position: usize,
}

impl<'a> YamlReader<'a> {
    fn new(text: &'a str) -> Option<Self> {
        // The parser reports positions in characters, so map them to byte offsets.
        let offsets: Vec<_> = text.char_indices().map(|(offset, _)| offset).collect();
        let offset = |index: usize| offsets.get(index).copied().unwrap_or(text.len());
        let mut events = Vec::new();
        for parsed in Parser::new_from_str(text) {
            match parsed.ok()? {
                (Event::StreamEnd, _) => break,
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
                (event, span) => {
                    events.push((event, offset(span.start.index())..offset(span.end.index())));
                }
            }
        }
        Some(Self {
            text,
            events: events.into_iter(),
            anchors: HashMap::new(),
            aliased_bytes: 0,
            position: 0,
        })
    }

    fn node(&mut self, depth: usize) -> Option<Node> {
        let (event, span) = self.events.next().filter(|_| depth < MAX_DEPTH)?;
        let (node, anchor) = match event {
            Event::Scalar(text, style, anchor, _) => (self.scalar(&text, style, span)?, anchor),
            Event::Alias(anchor) => {
                let value = self.anchors.get(&anchor)?.clone();
                self.aliased_bytes += value.to_string().len();
                (Node::leaf(value, span), 0)
            }
            Event::SequenceStart(anchor, _) => (self.collection(false, span, depth)?, anchor),
            Event::MappingStart(anchor, _) => (self.collection(true, span, depth)?, anchor),
            _ => return None,
        };
        if anchor != 0 {
            self.anchors.insert(anchor, node.value.clone());
        }
        self.position = node.span.end;
        (self.aliased_bytes <= MAX_ALIASED_BYTES).then_some(node)
    }

    fn scalar(&self, text: &str, style: ScalarStyle, span: Range<usize>) -> Option<Node> {
        let value = match (style, text) {
            // An omitted value has no span, so give it an empty one just after its key's colon.
            (ScalarStyle::Plain, "") => {
                let rest = self.text.get(self.position..)?;
                let end = self.position + usize::from(rest.starts_with(':'));
                return Some(Node::leaf(Value::Null, end..end));
            }
            (ScalarStyle::Plain, "~" | "null") => Value::Null,
            (ScalarStyle::Plain, "true" | "false") => Value::Bool(text == "true"),
            _ => text.into(),
        };
        let length = self.text.get(span.clone())?.trim_end().len();
        Some(Node::leaf(value, span.start..span.start + length))
    }

    fn collection(&mut self, is_mapping: bool, start: Range<usize>, depth: usize) -> Option<Node> {
        let bracket = if is_mapping { '{' } else { '[' };
        let is_flow = self.text.get(start.start..)?.starts_with(bracket);
        let is_end = |event: &Event| matches!(event, Event::SequenceEnd | Event::MappingEnd);
        let mut children = Vec::new();
        while !is_end(&self.events.as_slice().first()?.0) {
            children.push(self.node(depth + 1)?);
        }
        let (_, closing) = self.events.next()?;
        let end = if is_flow {
            closing.start + self.text.get(closing.start..)?.find([']', '}'])? + 1
        } else {
            self.position
        };
        let values = children.iter().map(|child| child.value.clone());
        let value = if is_mapping {
            let entry = |[key, value]: &[Node; 2]| {
                Some((key.value.as_str()?.to_owned(), value.value.clone()))
            };
            let entries = children.as_chunks().0.iter().map(entry);
            entries.collect::<Option<Map<_, _>>>()?.into()
        } else {
            values.collect()
        };
        Some(Node {
            value,
            span: start.start..end,
            is_flow,
            children,
        })
    }
}

/// Writes a value in block style. Scalars and other lists are written as JSON, which is valid YAML.
pub(crate) fn to_block(value: &Value) -> String {
    let indented = |value| to_block(value).replace('\n', "\n  ");
    let is_nested = |value: &Value| value.as_object().is_some_and(|entries| !entries.is_empty());
    let is_list = |value: &Value| value.get(0).is_some_and(is_nested);
    let lines: Vec<_> = match value {
        Value::Object(entries) if is_nested(value) => {
            let entry = |(key, value)| match value {
                _ if is_nested(value) => format!("{key}:\n  {}", indented(value)),
                _ if is_list(value) => format!("{key}:\n{}", to_block(value)),
                _ => format!("{key}: {}", to_block(value)),
            };
            entries.iter().map(entry).collect()
        }
        Value::Array(items) if is_list(value) => {
            let item = |item| format!("- {}", indented(item));
            items.iter().map(item).collect()
        }
        Value::String(text) if is_plain(text) => vec![text.clone()],
        _ => vec![value.to_string()],
    };
    lines.join("\n")
}

/// Returns true if a string needs no quotes. Short strings are always quoted, to cover `null`, `false` and
/// `off`.
fn is_plain(text: &str) -> bool {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || "./".contains(c);
    text.len() > 5 && text.starts_with(char::is_alphabetic) && text.chars().all(is_safe)
}
