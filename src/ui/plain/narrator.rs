//! Turns a screen's title, text and messages into lines of output. `question` handles the inputs.

use std::collections::HashSet;

use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Draft, Field, FieldId, Kind, Level, Message};
use crate::ui::theme::Theme;
use crate::ui::{Setup, qr, wording};

pub(crate) struct Narrator {
    host: Text,
    theme: Theme,
    /// The lines already printed for this screen, which are not repeated after a poll.
    printed: HashSet<String>,
    /// The lines that have not been written yet.
    lines: Vec<String>,
    /// Toggles each time a QR code is shown, because the background may be dark or light.
    inverts_qr: bool,
}

impl Narrator {
    pub(crate) fn new(setup: &Setup<'_>) -> Self {
        Self {
            host: Text::line(&setup.host),
            theme: Theme::layered(setup.themes),
            printed: HashSet::new(),
            lines: Vec::new(),
            inverts_qr: false,
        }
    }

    pub(crate) fn take_lines(&mut self) -> Vec<String> {
        std::mem::take(&mut self.lines)
    }

    pub(crate) fn say(&mut self, lines: impl IntoIterator<Item = String>) {
        let lines = lines.into_iter().filter(|line| !line.is_empty());
        self.lines.extend(lines);
    }

    pub(crate) fn begin(&mut self, draft: &Draft, is_first: bool) {
        self.printed.clear();
        // A screen that submits itself gets only its progress line, with no heading.
        if !draft.screen().auto_submits() {
            let title = wording::title(draft, draft.title(), self.theme.title.as_deref(), " - ");
            self.say([match (title.as_str(), wording::host(draft, &self.host)) {
                ("", alone) | (alone, "") => alone.to_owned(),
                (title, host) => format!("{title} ({host})"),
            }]);
        }
        if is_first {
            self.say(wording::legal_lines(&draft.screen().branding));
        }
        self.print_changes(draft);
    }

    pub(crate) fn print_changes(&mut self, draft: &Draft) {
        let lines = overview(draft);
        let printed = std::mem::replace(&mut self.printed, lines.iter().cloned().collect());
        self.say(lines.into_iter().filter(|line| !printed.contains(line)));
    }

    pub(crate) fn press(&mut self, draft: &Draft, button: FieldId) {
        let label = draft.field(button).map(|field| Text::line(&field.label));
        self.say(label.map(|label| format!("[{label}]")));
        // If the server returns the same message after this submit, print it again.
        for message in draft.screen().all_messages() {
            self.printed
                .retain(|line| !line.contains(message.text.as_str()));
        }
    }

    pub(crate) fn print_error(&mut self, problem: Text) {
        self.say([message(&Message::error(problem))]);
    }

    pub(crate) fn qr_code(&mut self, draft: &Draft, id: FieldId) {
        if let Some(Kind::Qr { content }) = draft.field(id).map(|field| &field.kind) {
            let rows = qr::rows(content.expose(), self.theme.is_ascii(), self.inverts_qr);
            self.say(rows.into_iter().flatten());
            self.say([t!("plain-invert-qr").to_string()]);
            self.inverts_qr = !self.inverts_qr;
        }
    }
}

fn overview(draft: &Draft) -> Vec<String> {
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
        // Prefix the field's label, since plain text has no other way to tie a message to its field.
        lines.extend(field.messages.iter().map(|said| {
            let text = Text::from(format!("{}: {}", field.label, said.text));
            message(&Message { text, ..*said })
        }));
    }
    lines.extend(screen.wait.iter().map(|wait| wait.label.to_string()));
    lines
}

fn message(message: &Message) -> String {
    let text = &message.text;
    match message.level {
        Level::Error => t!("plain-error", text = text).to_string(),
        Level::Warning => t!("plain-warning", text = text).to_string(),
        Level::Info => text.to_string(),
    }
}

/// Formats a field as `Label: answer`.
pub(crate) fn statement(draft: &Draft, id: FieldId, field: &Field) -> String {
    match wording::answer(field, draft.answer(id)) {
        nothing if nothing.is_empty() => field.label.to_string(),
        answer => format!("{}: {answer}", field.label),
    }
}
