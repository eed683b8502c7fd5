//! All that a screen says, as opposed to what it asks.

use crate::form::{Draft, Field, FieldId, Kind, Level, Message};
use crate::i18n::t;
use crate::text::Text;
use crate::ui::wording;

pub fn lines(draft: &Draft) -> Vec<String> {
    let screen = draft.screen();
    let mut lines: Vec<_> = screen.messages.iter().map(message).collect();
    for id in draft.layout().fields() {
        let Some(field) = draft.field(id) else {
            continue;
        };
        match field.kind {
            Kind::Static | Kind::Callout | Kind::Link | Kind::Qr { .. } => {
                lines.push(field.label.to_string());
            }
            _ if field.read_only => lines.push(statement(draft, id, field)),
            _ => {}
        }
        // Nothing but the label can tie a message to its field.
        lines.extend(field.messages.iter().map(|said| {
            let text = Text::from(format!("{}: {}", field.label, said.text));
            message(&Message { text, ..*said })
        }));
    }
    lines.extend(screen.wait.iter().map(|wait| wait.label.to_string()));
    lines.retain(|line| !line.is_empty());
    lines
}

pub fn message(message: &Message) -> String {
    let text = &message.text;
    match message.level {
        Level::Error => t!("plain-error", text = text).to_string(),
        Level::Warning => t!("plain-warning", text = text).to_string(),
        Level::Info => text.to_string(),
    }
}

/// A field and its answer.
pub fn statement(draft: &Draft, id: FieldId, field: &Field) -> String {
    match wording::answer(field, draft.answer(id)) {
        nothing if nothing.is_empty() => field.label.to_string(),
        answer => format!("{}: {answer}", field.label),
    }
}
